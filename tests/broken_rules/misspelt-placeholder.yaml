# says: :8: | Did you mean 'design_drop'
rules:
  - id: ours
    when:
      - medium is steam
    then:
      design_drop: 4 psi
    because: It is {desing_drop}.
    source: Us
