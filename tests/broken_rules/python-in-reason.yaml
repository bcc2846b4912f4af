# says: :8: | name of a fact and nothing else
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 4 psi
    because: See {flow.__class__.__mro__}.
    source: Us
