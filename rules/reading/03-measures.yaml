title: "Reading a schedule: what a heading measures"

rules:
  - id: measures-what-is-named
    when: [named is known, heading is known]
    assume: {measures: named}
    overrides: [measures-notes]
    because: A list names '{heading}'.
    source: ValveSage
    examples:
      - {given: {heading: FAIL POSITION}, expect: {measures: named}}

  - id: measures-notes
    when: [says_notes]
    assume: {measures: notes}
    overrides: [measures-the-kind-of-unit]
    because: It is headed as notes.
    source: ValveSage
    examples:
      - {given: {heading: REMARKS}, expect: {measures: notes}}

  - id: measures-the-kind-of-unit
    when: [says_what]
    assume: {measures: kind_of_unit}
    overrides: [measures-a-case]
    because: It is headed as a description.
    source: ValveSage
    examples:
      - {given: {heading: UNIT TYPE}, expect: {measures: kind_of_unit}}

  - id: measures-a-case
    when: [says_case]
    assume: {measures: case}
    overrides: [measures-pipe-sizes]
    because: It is headed as an operating case.
    source: ValveSage
    examples:
      - {given: {heading: SEASON}, expect: {measures: case}}

  - id: measures-pipe-sizes
    when:
      - cells_are_fractions
      - unit_kind is one of none, size
      - says_water or says_steam or says_branch or says_weak or says_entering or says_leaving
      - not says_length
    assume: {measures: size}
    overrides: [measures-a-rating]
    because: Its cells are written as pipe sizes are.
    source: ValveSage
    examples:
      - {given: {heading: CHWS/R, cells_are_fractions: yes}, expect: {measures: size}}

  - id: measures-a-rating
    when: [says_per_length, unit_kind is heat or (unit_kind is none and (says_load or says_rating))]
    assume: {measures: rating}
    overrides: [measures-a-length]
    because: It is an output for each length.
    source: ValveSage
    examples:
      - {given: {heading: BTUH PER FT}, expect: {measures: rating}}

  - id: measures-a-length
    when:
      - says_length
      - unit_kind is one of none, head, size, other
    assume: {measures: length}
    overrides: [measures-a-mass-flow]
    because: It is a length.
    source: ValveSage
    examples:
      - {given: {heading: ACTIVE LENGTH (FT)}, expect: {measures: length}}

  - id: measures-a-mass-flow
    when:
      - unit_kind is mass_flow or (unit_kind is none and not says_size and (says_mass
        or ((says_steam or says_condensate) and (says_flow or says_load))))
    assume: {measures: mass_flow}
    overrides: [measures-heat]
    because: It is a flow by weight.
    source: ValveSage
    examples:
      - {given: {heading: STEAM CAPACITY}, expect: {measures: mass_flow}}

  - id: measures-heat
    when: [unit_kind is heat]
    assume: {measures: heat}
    overrides: [measures-a-cv]
    because: Its unit is one of heat.
    source: ValveSage
    examples:
      - {given: {heading: MBH}, expect: {measures: heat}}

  - id: measures-a-cv
    when: [unit_kind is cv]
    assume: {measures: cv}
    overrides: [measures-a-temperature]
    because: It is a flow coefficient.
    source: ValveSage
    examples:
      - {given: {heading: Kvs}, expect: {measures: cv}}

  - id: measures-a-temperature
    when: [unit_kind is temperature or (unit_kind is none and says_temperature)]
    assume: {measures: temperature}
    overrides: [measures-a-drop]
    because: It is a temperature.
    source: ValveSage
    examples:
      - {given: {heading: EWT}, expect: {measures: temperature}}

  - id: measures-a-drop
    when:
      - says_drop
        or (unit_kind is head and (says_water or says_head or has_words(heading, "hd") or has_words(heading, "wc") or
        has_words(heading, "h2o"))
        and not (says_pipe or says_size or says_flow))
      - unit_kind is one of none, pressure, head, air_pressure
    assume: {measures: drop}
    overrides: [measures-a-pressure]
    because: It is a loss of pressure.
    source: ValveSage
    examples:
      - {given: {heading: PRESS. LOSS (PSIG)}, expect: {measures: drop}}

  - id: measures-a-pressure
    when:
      - unit_kind is pressure or (unit_kind is one of none, head and (says_pressure or says_head))
    assume: {measures: pressure}
    overrides: [measures-a-flow]
    because: It is a pressure.
    source: ValveSage
    examples:
      - {given: {heading: STEAM PSIG}, expect: {measures: pressure}}

  - id: measures-a-flow
    when:
      - unit_kind is flow or (unit_kind is none and not says_size and (says_flow or (says_load and cells_give is flow)))
    assume: {measures: flow}
    overrides: [measures-a-gas-flow]
    because: It is a flow.
    source: ValveSage
    examples:
      - {given: {heading: GPM}, expect: {measures: flow}}

  - id: measures-a-gas-flow
    when: [unit_kind is gas_flow]
    assume: {measures: gas_flow}
    overrides: [measures-a-size]
    because: It is a flow of gas.
    source: ValveSage
    examples:
      - {given: {heading: SCFH}, expect: {measures: gas_flow}}

  - id: measures-a-size
    when: [unit_kind is size or (unit_kind is none and (says_pipe or says_weak or says_size))]
    assume: {measures: size}
    overrides: [measures-a-count]
    because: It is a size.
    source: ValveSage
    examples:
      - {given: {heading: RUNOUT}, expect: {measures: size}}

  - id: measures-a-count
    when: [says_count, unit_kind is none]
    assume: {measures: count}
    overrides: [measures-a-bare-load]
    because: It is a count.
    source: ValveSage
    examples:
      - {given: {heading: QTY}, expect: {measures: count}}

  - id: measures-a-bare-load
    when: [says_load, unit_kind is none]
    assume: {measures: heat}
    overrides: [measures-water-in-or-out]
    because: It is a load with no unit.
    source: ValveSage
    examples:
      - {given: {heading: CAPACITY}, expect: {measures: heat}}

  - id: measures-water-in-or-out
    when: [says_water, says_entering or says_leaving, unit_kind is none]
    assume: {measures: temperature}
    overrides: [measures-nothing]
    because: Water in or out, with no more said, is a temperature.
    source: ValveSage
    examples:
      - {given: {heading: WATER IN}, expect: {measures: temperature}}

  - id: measures-nothing
    when: [heading is known]
    assume: {measures: nothing}
    because: Nothing in it names a quantity.
    source: ValveSage
    examples:
      - {given: {heading: FINISH}, expect: {measures: nothing}}

  - id: drop-says-whose
    when: [measures is drop]
    then:
      names_owner: says_branch or says_mains or says_answer or says_valve or says_coil or says_water or says_coil_name or says_load or says_steam
    because: A drop's heading may say whose it is.
    source: ValveSage
    examples:
      - {given: {heading: WPD}, expect: {names_owner: yes}}

  - id: size-says-whose
    when: [measures is size]
    then:
      names_owner: says_pipe or says_existing or says_valve or says_branch or says_water or says_steam or says_entering or says_leaving or says_weak or says_dn or says_coil or says_nominal
    because: A size's heading may say whose it is.
    source: ValveSage
    examples:
      - {given: {heading: SIZE}, expect: {names_owner: no}}

  - id: the-valves-own-tag
    when: [meaning is tag, cells_are_valve_tags, says_valve]
    then: {grade: 0}
    overrides: [a-rows-number]
    because: A valve's own tag beats its unit's.
    source: ValveSage
    examples:
      - {given: {heading: VALVE TAG, cells_are_valve_tags: yes}, expect: {grade: 0}}

  - id: a-rows-number
    when: [meaning is tag, cells is numbers, part_of_tag is unknown]
    then: {grade: 4}
    overrides: [the-least-figure]
    because: A row's number gives way to a real tag.
    source: ValveSage
    examples:
      - {given: {heading: ITEM, cells: numbers}, expect: {grade: 4}}

  - id: the-least-figure
    when:
      - says_least or says_sensible or says_condensate or (meaning is pipe_size and says_leaving and not says_entering)
    then: {grade: 6}
    overrides: [the-valves-own-figure]
    because: A minimum, a part of the load or a return is not what a valve is sized for.
    source: ValveSage
    examples:
      - {given: {heading: MIN GPM}, expect: {grade: 6}}

  - id: the-valves-own-figure
    when:
      - says_valve
      - meaning is one of flow, steam_flow, inlet_pressure
    then: {grade: 0}
    overrides: [a-figure-in-passing]
    because: It is headed as the valve's own.
    source: ValveSage
    examples:
      - {given: {heading: VALVE GPM}, expect: {grade: 0}}

  - id: a-figure-in-passing
    when:
      - meaning is one of flow, steam_flow, load
      - says_answer or says_nominal or (says_watts and not says_load)
    then: {grade: 4}
    overrides: [a-steam-rating]
    because: A nominal or a selected figure gives way to the design's.
    source: ValveSage
    examples:
      - {given: {heading: NOMINAL TONS}, expect: {grade: 4}}

  - id: a-steam-rating
    when: [meaning is inlet_pressure, says_design or says_most]
    then: {grade: 4}
    overrides: [the-design-figure]
    because: A design or greatest pressure may be a rating.
    source: ValveSage
    examples:
      - {given: {heading: MAX STEAM PSIG}, expect: {grade: 4}}

  - id: the-design-figure
    when: [says_design or (says_total and not says_each)]
    then: {grade: 1}
    overrides: [a-limit-or-a-share]
    because: It is headed as the design figure, or the whole.
    source: ValveSage
    examples:
      - {given: {heading: DESIGN MBH}, expect: {grade: 1}}

  - id: a-limit-or-a-share
    when: [says_most or says_each]
    then: {grade: 3}
    overrides: [a-connection]
    because: A maximum, or a figure for each part, gives way to the plain one.
    source: ValveSage
    examples:
      - {given: {heading: MAX WPD (FT)}, expect: {grade: 3}}

  - id: a-connection
    when: [says_weak or (meaning is pipe_size and not says_pipe and not says_branch)]
    then: {grade: 4}
    overrides: [plainly-headed]
    because: A coil's connection gives way to its pipe.
    source: ValveSage
    examples:
      - {given: {heading: CONN. SIZE}, expect: {grade: 4}}

  - id: plainly-headed
    when:
      - (measures is temperature and says_water and (says_entering or says_leaving))
        or (meaning is inlet_pressure and says_entering)
    then: {grade: 1}
    overrides: [an-ordinary-column]
    because: Its heading says just where it is measured.
    source: ValveSage
    examples:
      - {given: {heading: EWT}, expect: {grade: 1}}

  - id: an-ordinary-column
    when: [heading is known]
    then: {grade: 2}
    because: Nothing makes it better or worse than another.
    source: ValveSage
    examples:
      - {given: {heading: GPM}, expect: {grade: 2}}
