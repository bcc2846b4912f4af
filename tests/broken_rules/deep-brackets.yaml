# says: :7: | nested deeper
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: ((((((((((((((4 psi))))))))))))))
    because: We like it.
    source: Us
