# says: :8: | 'becuase' | Did you mean 'because'
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 4 psi
    becuase: We like it.
    source: Us
