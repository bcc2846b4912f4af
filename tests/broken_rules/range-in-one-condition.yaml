# says: :5: | point one way
rules:
  - id: ours
    when:
      - 10 gpm < flow > 20 gpm
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
