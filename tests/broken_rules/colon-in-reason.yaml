# says: :8: | in quotes
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 4 psi
    because: Note: we like it.
    source: Us
