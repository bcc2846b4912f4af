tag: OLD-1
medium: chilled water
flow: 1.3 L/s
pipe_size: DN32
building: clinic
