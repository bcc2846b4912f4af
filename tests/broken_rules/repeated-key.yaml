# says: :10: | 'because' is repeated | line 8
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
    because: Twice.
