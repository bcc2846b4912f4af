# says: :8: | starts a comment
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 4 psi
    because: Item #4 asks for it.
    source: Us
