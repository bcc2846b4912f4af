# says: :5: | is one of
rules:
  - id: ours
    when:
      - medium is steam or air
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
