# says: :3: | circle | design_drop → sizing_drop → design_drop
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: sizing_drop
    because: We like it.
    source: Us
