# says: :5: | 'stream' | Did you mean 'steam'
rules:
  - id: ours
    when:
      - medium is stream
    then:
      design_drop: 4 psi
    because: We like it.
    source: Us
