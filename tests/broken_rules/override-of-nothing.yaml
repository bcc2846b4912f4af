# says: :10: | no such rule | Did you mean 'water-drop-assumed'
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
    overrides: [water-drop-asumed]
