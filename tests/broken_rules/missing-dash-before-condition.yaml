# says: :5: | dash
rules:
  - id: ours
    when:
      - medium is steam
        control is modulating
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
