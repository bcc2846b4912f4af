# says: :7: | 'chiled_water' | Did you mean 'chilled_water'
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: lookup(t.drop, medium)
    because: We like it.
    source: Us
tables:
  t: {source: Us, columns: {medium: text, drop: psi}, rows: [[chiled_water, 4]]}
