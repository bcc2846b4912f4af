# says: :5: | gauge pressure (psig) | pressure difference (psi)
rules:
  - id: ours
    when:
      - inlet_pressure > 15 psi
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
