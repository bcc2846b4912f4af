# A made-up application. Size it with: valvesage size examples/steam-coil.yaml
tag: TCV-1
medium: steam
control: modulating
flow: 950 lb/h
inlet_pressure: 15 psig
pipe_size: 2 in
