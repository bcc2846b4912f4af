# says: :7: | power must be
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 9^99999 * 1 psi
    because: We like it.
    source: Us
