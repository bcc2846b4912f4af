# says: :7: | cannot read
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: __import__('os').getpid()
    because: We like it.
    source: Us
