# says: :7: | 'design_drop' must be a pressure difference
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: NO
    because: We like it.
    source: Us
