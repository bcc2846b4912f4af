# says: :3: | no 'source'
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 4 psi
    because: We like it.
