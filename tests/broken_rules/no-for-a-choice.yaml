# says: :5: | 'NO' is not a choice of control
rules:
  - id: ours
    when:
      - control is NO
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
