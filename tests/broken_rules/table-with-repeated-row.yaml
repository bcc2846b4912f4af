# says: :7: | two rows for water
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: lookup(t.drop, medium)
    because: We like it.
    source: Us
tables:
  t: {source: Us, columns: {medium: text, drop: psi}, rows: [[water, 4], [water, 5]]}
