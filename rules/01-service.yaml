title: The service
step: information

rules:
  - id: medium-sort
    then:
      fluid: lookup(media.fluid, medium)
      family: lookup(media.family, medium)
    because: The table of media files {medium} as {fluid}.
    source: ValveSage
    examples:
      - {given: {medium: hot_water}, expect: {fluid: liquid, family: water}}
      - {given: {medium: air}, expect: {fluid: gas}}

  - id: assume-modulating
    assume:
      control: modulating
    because: The valve is taken to modulate, since no control mode is given.
    brief: modulating
    source: ValveSage
    examples:
      - {given: {medium: water}, expect: {control: modulating}}

  - id: assume-two-position-by-its-signal
    when:
      - signal is known
      - signal is on_off
    assume:
      control: two_position
    overrides: [assume-modulating]
    because: An on/off signal only opens and closes a valve.
    brief: two-position, by its on/off signal
    source: ValveSage
    examples:
      - {given: {medium: water, signal: on/off}, expect: {control: two_position}}

  - id: assume-two-way
    assume:
      ways: 2
    because: The valve is taken to be two-way.
    brief: two-way
    source: ValveSage
    examples:
      - {given: {medium: water}, expect: {ways: 2}}

  - id: assume-three-way
    when:
      - ports is given or three_way_service is given or circuit is one of cooling_tower, changeover
    assume:
      ways: 3
    overrides: [assume-two-way]
    because: The port arrangement or the circuit calls for a three-way valve.
    brief: three-way
    source: Schneider Electric, Control Valve Sizing, Three-Way Valves
    examples:
      - {given: {ports: diverting}, expect: {ways: 3}}
      - {given: {three_way_service: constant_flow}, expect: {ways: 3}}
      - {given: {circuit: cooling_tower}, expect: {ways: 3}}

  - id: changeover-is-two-position
    when:
      - circuit is changeover
    assume:
      control: two_position
    overrides: [assume-modulating]
    because: A summer/winter changeover valve only switches over, so it is sized as two-position.
    brief: two-position, for changeover
    source: Schneider Electric, Control Valve Sizing, Three-Way Valves, Two-Position
    examples:
      - {given: {circuit: changeover}, expect: {control: two_position, ways: 3}}

  - id: assume-mixing
    when:
      - ways is 3
    assume:
      ports: mixing
    because: The three-way body is taken to be a mixing one.
    brief: a mixing body
    source: ValveSage
    examples:
      - {given: {ways: 3}, expect: {ports: mixing}}

  - id: assume-bypass
    when:
      - ways is 3
      - control is modulating
    assume:
      three_way_service: bypass
    because: The three-way valve is taken to bypass its load. The word mixing names a body, not a service.
    brief: bypassing its load
    source: ValveSage
    examples:
      - {given: {ways: 3, ports: mixing}, expect: {three_way_service: bypass}}

  - id: duty-of-hot-water
    when:
      - medium is hot_water
    then:
      duty: heating
    because: Hot water heats.
    source: ValveSage
    examples:
      - {given: {medium: hot_water}, expect: {duty: heating}}

  - id: duty-by-temperature
    when:
      - fluid is liquid
      - medium is not one of chilled_water, cooling_water
      - temperature > heating_above
    assume:
      duty: heating
    because: At {temperature} the liquid is taken to be on heating duty.
    brief: heating duty
    source: ValveSage
    examples:
      - {given: {medium: water, temperature: 101 F}, expect: {duty: heating}}
      - {given: {medium: water, temperature: 100 F}, expect: {duty: unknown}}

  - id: steam-is-two-way
    when:
      - fluid is steam
      - ways is 3
    reject: ways
    because: Steam is controlled with two-way valves only.
    remedy: Ask for a two-way valve.
    source: Schneider Electric, Control Valve Sizing, Steam Valve Sizing
    examples:
      - {given: {medium: steam, ways: 3}, expect: {verdict: fail}}
      - {given: {medium: steam}, expect: {verdict: silent}}
