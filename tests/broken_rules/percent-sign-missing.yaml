# says: :3: | must keep the kind of unit (%)
constants:
  critical_ratio: {value: 50, source: Us}
