title: Input that looks like a slip
step: information

rules:
  - id: chilled-water-is-warm
    when:
      - medium is known and temperature is known
      - medium is chilled_water
      - temperature > warmest_chilled_water
    warn: likely-slip
    because: Chilled water at {temperature} is unlikely.
    remedy: Is it hot water, or is this the air's temperature?
    source: ValveSage
    examples:
      - {given: {medium: chw, temperature: 71}, expect: {verdict: warn}}
      - {given: {medium: chw, temperature: 70}, expect: {verdict: silent}}

  - id: hot-water-is-cool
    when:
      - medium is known and temperature is known
      - medium is hot_water
      - temperature < coolest_hot_water
    warn: likely-slip
    because: Hot water at {temperature} is unlikely.
    remedy: Was it meant in Celsius, or is it chilled water?
    source: ValveSage
    examples:
      - {given: {medium: hw, temperature: 89}, expect: {verdict: warn}}
      - {given: {medium: hw, temperature: 90}, expect: {verdict: silent}}

  - id: coil-drop-is-high
    when:
      - coil_drop is known
      - coil_drop > most_usual_coil_drop
    warn: likely-slip
    because: A coil drop of {coil_drop} is unusually high.
    remedy: A bare number is read as psi. Was it meant in kPa, or in feet of water? Type the unit after it.
    source: ValveSage
    examples:
      - {given: {coil_drop: 20.5}, expect: {verdict: warn}}
      - {given: {coil_drop: 20}, expect: {verdict: silent}}

  - id: available-pressure-is-high
    when:
      - available_pressure is known
      - available_pressure > most_usual_available
    warn: likely-slip
    because: An available pressure of {available_pressure} is unusually high.
    remedy: A bare number is read as psi. Was it meant in kPa, or is it the system's pressure and not the difference between the mains?
    source: ValveSage
    examples:
      - {given: {available_pressure: 101}, expect: {verdict: warn}}
      - {given: {available_pressure: 100}, expect: {verdict: silent}}

  - id: stated-drop-is-low
    when:
      - design_drop is given and water_service is known
      - water_service is throttling
      - design_drop < least_useful_drop
      - coil_drop is unknown or design_drop < least_authority * coil_drop
    warn: likely-slip
    because: A drop of {design_drop} is very little for a modulating valve to control with.
    remedy: Was it meant in a larger unit, such as bar?
    source: ValveSage
    examples:
      - {given: {medium: water, design_drop: 0.95}, expect: {verdict: warn}}
      - {given: {medium: water, design_drop: 1}, expect: {verdict: silent}}
      - {given: {medium: water, design_drop: 0.5, coil_drop: 2}, expect: {verdict: silent}}
      - {given: {medium: water, design_drop: 0.2, coil_drop: 4}, expect: {verdict: warn}}

  - id: pump-head-below-available
    when:
      - pump_head is known and available_pressure is known
      - pump_head < available_pressure
    warn: likely-slip
    because: The pump's shut-off head of {pump_head} is below the {available_pressure} that it is to give between the mains.
    remedy: Check the unit of each.
    source: ValveSage
    examples:
      - {given: {pump_head: 20, available_pressure: 21}, expect: {verdict: warn}}
      - {given: {pump_head: 20, available_pressure: 20}, expect: {verdict: silent}}
