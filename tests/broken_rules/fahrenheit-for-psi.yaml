# says: :7: | design_drop | pressure difference (psi) | temperature
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 4 °F
    because: We like it.
    source: Us
