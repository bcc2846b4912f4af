# The made-up applications that 'valvesage rules diff' sizes when it is given no schedule.
# Each family stands for every combination of its lists. An entry in braces gives several facts that go together.
- service:
    - {medium: chilled_water, temperature: 44, water_temp_change: 12}
    - {medium: hot_water, temperature: 180, water_temp_change: 20}
  ways: [2, 3]
  size:
    - {flow: 2, pipe_size: 0.75}
    - {flow: 8, pipe_size: 1}
    - {flow: 24, pipe_size: 1.5}
    - {flow: 65, pipe_size: 2.5}
    - {flow: 220, pipe_size: 4}
    - {flow: 900, pipe_size: 8}
  pressures: [{}, {coil_drop: 2}, {coil_drop: 6, available_pressure: 20, pump_head: 35}]
  inlet_pressure: 45
- medium: chilled_water
  control: two_position
  ways: [2, 3]
  size: [{flow: 8, pipe_size: 1}, {flow: 65, pipe_size: 2.5}, {flow: 900, pipe_size: 8}, {flow: 40}]
  available_pressure: 25
- medium: hot_water
  three_way_service: constant_flow
  size: [{flow: 24, pipe_size: 1.5}, {flow: 220, pipe_size: 4}]
  pressures: [{coil_drop: 8}, {available_pressure: 20, coil_drop: 8}]
- medium: [ethylene_glycol, propylene_glycol]
  glycol_percent: 30
  size: [{flow: 12, pipe_size: 1.25}, {load: 60 tons, water_temp_change: 10, pipe_size: 4}]
  temperature: 42
- medium: steam
  control: [modulating, two_position]
  inlet_pressure: [5, 15, 30, 100]
  size: [{steam_flow: 120, pipe_size: 1.25}, {steam_flow: 950, pipe_size: 3}, {load: 4000 MBH}]
