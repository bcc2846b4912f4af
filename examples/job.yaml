# A made-up job. Paths are relative to this file.
format: 1
project: {name: Made-up Clinic, number: "0417", revision: B, date: 2026-03-02, prepared_by: Controls department}
schedules: [schedule.csv]
set: {signal: 2-10 V, power: 24 VAC}
systems:
  - {name: Chilled water, when: medium is chilled_water, set: {pump_head: 80 ft, fail_position: closed}}
  - {name: Heating water, when: medium is hot_water, set: {pump_head: 55 ft, fail_position: open}}
valves:
  CV-6: {flow: 2}   # from the coil's submittal
  CV-1: {valve_model: SDS2-J029, because: It matches the spare in stock.}
