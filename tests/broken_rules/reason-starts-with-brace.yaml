# says: :8: | in quotes
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 4 psi
    because: {design_drop} is what we like.
    source: Us
