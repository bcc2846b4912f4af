title: "Reading a schedule: what a column is, by its cells"

rules:
  - id: letters-of-the-tag
    when: [part_of_tag is letters]
    then: {meaning: tag}
    overrides: [number-of-the-tag]
    because: With the number beside it, it makes the tag.
    source: ValveSage
    examples:
      - {given: {heading: TYPE, part_of_tag: letters}, expect: {meaning: tag}}

  - id: number-of-the-tag
    when: [part_of_tag is number]
    then: {meaning: tag_number}
    overrides: [ticks-under-a-description]
    because: With the letters beside it, it makes the tag.
    source: ValveSage
    examples:
      - {given: {heading: NO., part_of_tag: number}, expect: {meaning: tag_number}}

  - id: ticks-under-a-description
    when:
      - cells is ticks
      - heading_describes
      - not (says_air or says_electrical or says_other or says_unpiped or says_apart)
    then: {meaning: ticks}
    overrides: [ticks-for-a-valve]
    because: A tick gives the words of its heading.
    source: ValveSage
    examples:
      - {given: {heading: 3-WAY VALVE, cells: ticks, heading_describes: yes}, expect: {meaning: ticks}}

  - id: ticks-for-a-valve
    when:
      - cells is ticks
      - own_valve
      - not says_position
      - unknown_words = 0
      - not (says_air or says_electrical or says_other or says_unpiped or says_apart)
      - named is unknown or named is tag
    then: {meaning: has_valve}
    overrides: [cells-are-ways]
    because: It says which rows have a valve.
    source: ValveSage
    examples:
      - {given: {heading: CONTROL VALVE, cells: ticks}, expect: {meaning: has_valve}}

  - id: cells-are-ways
    when: [cells_are_two_or_three, says_ways]
    then: {meaning: ways}
    overrides: [cells-name-an-actuators-choice]
    because: Its cells are the number of ways.
    source: ValveSage
    examples:
      - {given: {heading: 2 OR 3 WAY, cells_are_two_or_three: yes}, expect: {meaning: ways}}

  - id: cells-name-an-actuators-choice
    when:
      - cells_give is one of signal, power, fail_position
      - says_valve or lists is valves
      - not (says_air or says_apart)
      - cells is not ticks or says_position
      - named is unknown or named is one of control, actuator_type
        or (named is description and cells_give is fail_position)
      - named_by is unknown or named_by is not exact_name
      - named is unknown or not cells_state_control
    then: {meaning: cells_give}
    overrides: [model-of-the-valve]
    because: Its cells are choices for the actuator.
    source: ValveSage
    examples:
      - {given: {heading: ACTUATOR, cells_give: signal, lists: valves, cells: codes}, expect: {meaning: signal}}

  - id: model-of-the-valve
    when:
      - says_models
      - not says_not_models
      - cells_have_figures
      - (says_valve and not (says_air or says_apart or says_unpiped))
        or (lists is valves and not says_models_of_equipment)
      - equipment is unknown or equipment is not "air valves"
    then: {meaning: valve_model}
    overrides: [cells-are-remarks]
    because: It names the valve to check.
    source: ValveSage
    examples:
      - {given: {heading: MODEL, cells_have_figures: yes, lists: valves}, expect: {meaning: valve_model}}

  - id: cells-are-remarks
    when:
      - (cells_speak_of_valve and not cells_describe and (named is description
        or (measures is nothing and not says_serves
        and not (says_air or says_electrical or says_other or says_unpiped or says_apart))))
        or (says_pipe and cells_state_ways and cells is not numbers)
    then: {meaning: notes}
    overrides: [cells-describe-the-valve]
    because: Its cells speak of the valve or the fluid.
    source: ValveSage
    examples:
      - {given: {heading: PIPING DETAIL, cells_state_ways: yes, cells: words}, expect: {meaning: notes}}

  - id: cells-describe-the-valve
    when:
      - cells_describe
      - not (says_air or says_electrical or says_other or says_unpiped or says_apart)
      - (says_valve and (measures is nothing or named is tag)) or (measures is cv and cells_state_control)
        or (not measures is one of named, notes and cells_state_ways and not cells_say_more)
    then: {meaning: description}
    overrides: [cells-name-fluids]
    because: Its cells describe the valve.
    source: ValveSage
    examples:
      - {given: {heading: CONTROL VALVE, cells_describe: yes}, expect: {meaning: description}}

  - id: cells-name-fluids
    when:
      - cells_give is medium
      - measures is nothing
      - not (says_air or says_electrical or says_other or says_unpiped or says_apart)
      - not says_serves or not cells_say_more
    then: {meaning: medium}
    overrides: [cells-name-the-rows]
    because: Its cells name fluids.
    source: ValveSage
    examples:
      - {given: {heading: LOOP, cells_give: medium}, expect: {meaning: medium}}

  - id: cells-name-the-rows
    when:
      - not tags_are_headed
      - cells_differ
      - not measures is one of named, notes or (named is description and is_first)
      - (is_first and cells is one of codes, words) or (cells is codes and unknown_words > 0 and measures is nothing)
    then: {meaning: tag}
    overrides: [of-the-air, of-the-wiring, of-no-concern, of-another-source, of-other-piping, water-that-is-used-up, words-under-a-quantity, drop-in-air-units, air-in-litres]
    because: Its cells name the rows.
    source: ValveSage
    examples:
      - {given: {heading: ROOM, cells: codes, cells_differ: yes, is_first: yes}, expect: {meaning: tag}}

  - id: a-fluid-in-numbers
    when:
      - named is medium
      - cells is numbers or (cells is words and table_says_air and not (gives_flow or gives_steam_flow))
      - not cells_state_medium
    then: {meaning: ignore}
    overrides: [load-side-gives-the-load]
    because: Its cells name no fluid.
    source: ValveSage
    examples:
      - {given: {heading: LIQUID, cells: numbers}, expect: {meaning: ignore}}

  - id: words-under-a-quantity
    when:
      - measures is one of heat, flow, mass_flow, temperature, drop, pressure, count, size
      - unit_kind is none
      - cells is one of words, ticks
      - not cells_have_figures or (measures is size and not says_size and not cells_are_fractions)
      - not cells_state_ways
    then: {meaning: ignore}
    overrides: [load-side-gives-the-load]
    because: It holds no numbers.
    source: ValveSage
    examples:
      - {given: {heading: CAPACITY CONTROL, cells: words}, expect: {meaning: ignore}}

  - id: a-range-of-settings
    when:
      - cells is ranges
      - measures is one of flow, heat, drop
      - says_adjustable or surer_beside
    then: {meaning: ignore}
    overrides: [load-side-gives-the-load]
    because: It is a range, and no figure to size for.
    source: ValveSage
    examples:
      - {given: {heading: ADJUSTABLE RANGE (GPM), cells: ranges}, expect: {meaning: ignore}}
