# says: :7: | tags
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: !!python/name:os.getpid 4
    because: We like it.
    source: Us
