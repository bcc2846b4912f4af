title: "Reading a schedule: what a table lists"

rules:
  - id: known-by-its-title
    when: [titled_as is known]
    assume: {known_by: title, listed_as: titled_as}
    overrides: [tags-of-what-the-valves-serve]
    because: The title '{title}' says what it lists.
    source: ValveSage
    examples:
      - {given: {title: BOILER ROOM UNIT HEATERS}, expect: {known_by: title, listed_as: units}}

  - id: tags-of-what-the-valves-serve
    when:
      - tagged_as is one of exchangers, plant
      - gives_medium or gives_description
    assume: {known_by: nothing, listed_as: unnamed}
    overrides: [tags-of-air-units]
    because: In a list with a fluid on each row, the tags may be those of what the valves serve.
    source: ValveSage
    examples:
      - {given: {tagged_as: exchangers, gives_medium: yes}, expect: {known_by: nothing, listed_as: unnamed}}

  - id: tags-of-air-units
    when: [tagged_as is valves, table_says_air]
    assume: {known_by: nothing, listed_as: unnamed}
    overrides: [known-by-its-tags]
    because: Its tags could be valves', but its rows move air.
    source: ValveSage
    examples:
      - {given: {tagged_as: valves, table_says_air: yes}, expect: {known_by: nothing, listed_as: unnamed}}

  - id: known-by-its-tags
    when: [tagged_as is not other]
    assume: {known_by: tags, listed_as: tagged_as}
    overrides: [valve-columns-outweigh-signs]
    because: Its tags say what it lists.
    source: ValveSage
    examples:
      - {given: {tagged_as: units}, expect: {listed_as: units}}

  - id: valve-columns-outweigh-signs
    when: [has_valve_columns]
    assume: {known_by: nothing, listed_as: unnamed}
    overrides: [tags-borne-out]
    because: It has columns about a valve, whatever its other headings suggest.
    source: ValveSage
    examples:
      - {given: {has_valve_columns: yes, signed_as: other}, expect: {known_by: nothing, listed_as: unnamed}}

  - id: tags-borne-out
    when: [tagged_as is other, table_says_electrical or table_says_head or signed_as is known]
    assume: {known_by: tags, listed_as: other}
    overrides: [known-by-its-signs]
    because: Its tags and its headings agree on what it lists.
    source: ValveSage
    examples:
      - {given: {tagged_as: other, table_says_electrical: yes}, expect: {known_by: tags, listed_as: other}}

  - id: known-by-its-signs
    when:
      - signed_as is known
      - not table_says_air
      - not (gives_ways or gives_close_off or gives_fail_position or gives_available_pressure)
    assume: {known_by: signs, listed_as: signed_as}
    overrides: [nothing-names-the-equipment]
    because: A heading gives away what it lists.
    source: ValveSage
    examples:
      - {given: {signed_as: other}, expect: {listed_as: other}}

  - id: nothing-names-the-equipment
    when: [has_valve_columns is known]
    assume: {known_by: nothing, listed_as: unnamed}
    because: Nothing says what it lists.
    source: ValveSage
    examples:
      - {given: {title: Level 2}, expect: {known_by: nothing, listed_as: unnamed}}

  - id: other-equipment-with-a-coil
    when: [listed_as is other, has_coil_flow]
    then: {lists: units}
    overrides: [other-equipment-with-a-valve]
    because: It has a flow for a coil, so that coil has a valve.
    source: ValveSage
    examples:
      - {given: {title: FAN SCHEDULE, has_coil_flow: yes}, expect: {lists: units}}

  - id: other-equipment-with-a-valve
    when: [listed_as is other, has_valve_columns, not title_says_valve, not table_says_consumed]
    then: {lists: plant}
    because: It has columns about a valve, though such equipment seldom has one.
    source: ValveSage
    examples:
      - {given: {title: BOILER SCHEDULE, has_valve_columns: yes}, expect: {lists: plant}}

  - id: plant-heated-by-steam
    when: [listed_as is plant, table_says_steam or gives_steam_flow]
    then: {lists: exchangers}
    because: Steam heats it, so it is an exchanger.
    source: ValveSage
    examples:
      - {given: {title: WATER HEATER SCHEDULE, gives_steam_flow: yes}, expect: {lists: exchangers}}

  - id: two-sides-make-an-exchanger
    when: [listed_as is unnamed, sides_with_flows >= 2 or steam_heats_water]
    then: {lists: exchangers}
    because: Its figures are those of the two sides of an exchanger.
    source: ValveSage
    examples:
      - {given: {sides_with_flows: 2}, expect: {lists: exchangers}}

  - id: lists-what-is-named
    when: [listed_as is known]
    assume: {lists: listed_as}
    because: It lists what its title, tags or headings name.
    source: ValveSage
    examples:
      - {given: {title: FAN COIL SCHEDULE}, expect: {lists: units}}

  - id: table-has-valves-as-you-said
    when: [table_answer is valves]
    then: {has_valves: sure}
    overrides: [table-has-none-as-you-said]
    because: You said that it has control valves.
    source: ValveSage
    examples:
      - {given: {table_answer: valves}, expect: {has_valves: sure}}

  - id: table-has-none-as-you-said
    when: [table_answer is no_valves]
    then: {has_valves: none}
    overrides: [equipment-with-no-valves]
    because: You said that it has no control valves.
    source: ValveSage
    examples:
      - {given: {table_answer: no_valves}, expect: {has_valves: none}}

  - id: equipment-with-no-valves
    when: [duties is known, lists is other]
    then: {has_valves: none}
    overrides: [makes-its-own-heat]
    because: It lists {equipment}, which have no control valves.
    source: ValveSage
    examples:
      - {given: {title: PUMP SCHEDULE, duties: piped}, expect: {has_valves: none}}

  - id: makes-its-own-heat
    when: [title_says_self_heated, lists is not valves, duties is not piped or lists is plant]
    then: {has_valves: none}
    overrides: [no-water-or-steam]
    because: Its title says that the heat or the steam is made in the unit.
    source: ValveSage
    examples:
      - {given: {title: ELECTRIC UNIT HEATERS, duties: dry}, expect: {has_valves: none}}

  - id: no-water-or-steam
    when: [duties is dry]
    then: {has_valves: none}
    overrides: [flows-may-be-missing]
    because: It shows no water or steam to control.
    source: ValveSage
    examples:
      - {given: {title: VAV BOXES, duties: dry}, expect: {has_valves: none}}

  - id: flows-may-be-missing
    when:
      - duties is none
      - lists is one of valves, coils or names_a_fluid or (lists is not unnamed and (gives_medium or gives_coil_drop
        or (has_valve_columns and not table_says_air)))
        or (gives_medium and (gives_ways or gives_coil_drop or gives_pipe_size))
    then: {has_valves: sure}
    overrides: [nothing-to-control]
    because: It lists valves or coils, though no flow is found.
    source: ValveSage
    examples:
      - {given: {title: CONTROL VALVES, duties: none}, expect: {has_valves: sure}}

  - id: nothing-to-control
    when: [duties is none]
    then: {has_valves: none}
    overrides: [plant-may-have-no-valves]
    because: It shows no water or steam to control.
    source: ValveSage
    examples:
      - {given: {title: FAN COILS, duties: none}, expect: {has_valves: none}}

  - id: plant-may-have-no-valves
    when: [duties is piped, lists is plant, not has_valve_columns or listed_as is other]
    then: {has_valves: doubtful}
    overrides: [coil-or-valve-is-named]
    because: It lists {equipment}, which may have no control valves.
    source: ValveSage
    examples:
      - {given: {title: HEAT PUMP SCHEDULE, duties: piped}, expect: {has_valves: doubtful}}

  - id: coil-or-valve-is-named
    when:
      - duties is piped
      - (lists is not unnamed and (known_by is not tags or not title_is_strange or table_says_air)) or gives_medium or
        table_says_valve or table_says_coil or gives_ways or gives_control or gives_design_drop or gives_installed_cv or
        is_mapped
    then: {has_valves: sure}
    overrides: [unknown-equipment]
    because: It lists coils or valves, with water or steam.
    source: ValveSage
    examples:
      - {given: {title: FAN COILS, duties: piped}, expect: {has_valves: sure}}

  - id: unknown-equipment
    when:
      - duties is piped
      - (title_is_strange and not (gives_description and names_a_fluid and not title_says_water))
        or (has_tags_of_others and not names_a_fluid)
    then: {has_valves: doubtful}
    overrides: [a-list-of-flows]
    because: Nothing shows what '{title}' lists.
    source: ValveSage
    examples:
      - {given: {title: WIDGET SCHEDULE, duties: piped}, expect: {has_valves: doubtful}}

  - id: a-list-of-flows
    when: [duties is piped]
    then: {has_valves: sure}
    because: It is a plain list of flows or loads.
    source: ValveSage
    examples:
      - {given: {title: Level 2, duties: piped}, expect: {has_valves: sure}}

  - id: a-further-part
    when:
      - titles_are is same or (titles_are is missing and tags_are is same)
      - tags_are is same or (tags_are is missing and has_as_many_rows)
      - not has_same_flows
    then: {is_part: yes}
    because: It has the title and the units of the table before it, with other columns.
    source: ValveSage
    examples:
      - {given: {titles_are: same, tags_are: missing, has_as_many_rows: yes}, expect: {is_part: yes}}

  - id: a-table-of-its-own
    when: [titles_are is known]
    assume: {is_part: no}
    because: It has a title or units of its own.
    source: ValveSage
    examples:
      - {given: {titles_are: different, tags_are: same}, expect: {is_part: no}}
