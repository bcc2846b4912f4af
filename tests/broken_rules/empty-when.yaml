# says: :4: | no condition
rules:
  - id: ours
    when:
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
