# A made-up job, as format 1 stores it. It is never regenerated.
format: 1
project: {name: Made-up School, number: "0417", client: Made-up Board, revision: B, date: 2026-03-02, prepared_by: Controls}
schedules:
  - file: coils.csv
    map: {WPD: coil_drop (ft)}
  - file: steam.csv
    content: |
      VGFnLE1lZGl1bSxMQlMvSFIsUFNJRwpQSEMtMSxMUFMsOTUwLDE1Cg==
catalog: [bundled]
practice: default
units: us
set: {signal: 2-10 V, inlet_pressure: 30}
systems:
  - {name: Chilled water, when: medium is chilled_water, set: {pump_head: 80 ft, inlet_pressure: 45}}
valves:
  FC-2: {flow: 5}
  FC-1: {valve_model: SDS2-J012, because: It matches the spare in stock.}
