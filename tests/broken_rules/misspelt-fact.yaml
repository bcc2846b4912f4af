# says: :5: | 'inlet_presure' | Did you mean 'inlet_pressure'
rules:
  - id: ours
    when:
      - inlet_presure > 15 psig
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
