# says: :5: | no colon | medium is steam
rules:
  - id: ours
    when:
      - medium: steam
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
