# says: :7: | above 0 psi
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: -4 psi
    because: We like it.
    source: Us
