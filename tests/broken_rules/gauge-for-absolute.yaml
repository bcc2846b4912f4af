# says: :5: | absolute pressure | gauge pressure
rules:
  - id: ours
    when:
      - vapour_pressure < inlet_pressure
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
