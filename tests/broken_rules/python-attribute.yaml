# says: :5: | cannot read
rules:
  - id: ours
    when:
      - flow.__class__ is known
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
