# says: :5: | gauge pressure | no unit
rules:
  - id: ours
    when:
      - inlet_pressure > 15
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
