# says: :7: | 'pis' | Did you mean 'psi'
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 4 pis
    because: We like it.
    source: Us
