# says: :7: | 'eval' is not a function
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: eval("1")
    because: We like it.
    source: Us
