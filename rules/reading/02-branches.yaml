title: "Reading a schedule: what a branch of the headings is"

rules:
  - id: air-outside-any-coil
    when: [not is_in_branch, says_air]
    then: {branch: air_side}
    overrides: [outside-any-coil]
    because: It is about the air.
    source: ValveSage
    examples:
      - {given: {heading: SUPPLY FAN / CFM, is_in_branch: no}, expect: {branch: air_side}}

  - id: outside-any-coil
    when: [not is_in_branch]
    then: {branch: other}
    overrides: [side-of-an-exchanger]
    because: It is no one coil's.
    source: ValveSage
    examples:
      - {given: {heading: REMARKS, is_in_branch: no}, expect: {branch: other}}

  - id: side-of-an-exchanger
    when: [is_in_branch, lists is exchangers]
    then: {branch: exchanger_side}
    overrides: [steam-coil]
    because: The table lists exchangers.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, lists: exchangers}, expect: {branch: exchanger_side}}

  - id: steam-coil
    when: [is_in_branch, carries is steam]
    then: {branch: steam_coil}
    overrides: [heat-pump-loop]
    because: Its figures are steam's.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, carries: steam}, expect: {branch: steam_coil}}

  - id: heat-pump-loop
    when:
      - is_in_branch
      - branch_says_heat_pump or equipment is "water-cooled units"
      - not branch_says_coil_word or branch_says_heat_pump
    then: {branch: heat_pump}
    overrides: [water-coil]
    because: Its water serves a compressor, and no coil.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, branch_says_heat_pump: yes}, expect: {branch: heat_pump}}

  - id: water-coil
    when: [is_in_branch]
    then: {branch: water_coil}
    because: It is a coil, with water unless the row says otherwise.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, lists: units}, expect: {branch: water_coil}}

  - id: piped-as-you-said
    when: [is_in_branch, is_mapped or is_overruled]
    assume: {is_piped: yes}
    overrides: [not-the-coil]
    because: You said that it has a valve.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, is_mapped: yes}, expect: {is_piped: yes}}

  - id: not-the-coil
    when: [is_in_branch, listed_as is other, lists is units, not branch_says_coil]
    assume: {is_piped: no}
    overrides: [valves-are-piped]
    because: It is the equipment's own flow, and no coil's.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, listed_as: other, lists: units, beside_flow: yes}, expect: {is_piped: no}}

  - id: valves-are-piped
    when:
      - is_in_branch
      - lists is one of valves, exchangers
    assume: {is_piped: yes}
    overrides: [humidifier-makes-its-steam]
    because: Every row has water or steam.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, lists: valves}, expect: {is_piped: yes}}

  - id: humidifier-makes-its-steam
    when:
      - is_in_branch
      - duty is humidifying or equipment is "humidifiers"
      - not (beside_inlet_pressure or beside_converter_pressure)
        or (title_says_self_heated and equipment is "humidifiers")
      - branch_says_watts or branch_says_unpiped or branch_says_electrical or title_says_self_heated
    assume: {is_piped: no}
    overrides: [steam-that-is-made]
    because: The humidifier has power or gas, and no steam supply.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, duty: humidifying, branch_says_watts: yes}, expect: {is_piped: no}}

  - id: steam-that-is-made
    when:
      - is_in_branch
      - equipment is "humidifiers"
      - table_says_source
      - not branch_says_source
      - other_flows is not none
    assume: {is_piped: no}
    overrides: [a-flow-is-piped]
    because: It is the steam that the humidifier makes, and not the plant's.
    source: ValveSage
    examples:
      - given: {is_in_branch: yes, equipment: humidifiers, table_says_source: yes, other_flows: own}
        expect: {is_piped: no}

  - id: a-flow-is-piped
    when: [is_in_branch, beside_flow or beside_steam_flow or beside_mass_flow or beside_gas_flow]
    assume: {is_piped: yes}
    overrides: [mode-of-a-heat-pump]
    because: It has a flow of water or steam.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, beside_flow: yes}, expect: {is_piped: yes}}

  - id: mode-of-a-heat-pump
    when: [branch is heat_pump, other_flows is not none]
    assume: {is_piped: no}
    overrides: [another-duty-of-the-coil]
    because: A heat pump heats and cools on one loop.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, branch_says_heat_pump: yes, other_flows: own}, expect: {is_piped: no}}

  - id: another-duty-of-the-coil
    when:
      - is_in_branch
      - other_flows is shared
      - not branch_says_drop
      - carries is not steam or carries is unknown
    assume: {is_piped: no}
    overrides: [headed-as-water-or-steam]
    because: The table has one flow, so this is another duty of the same coil, or has no water.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, other_flows: shared, beside_load: yes}, expect: {is_piped: no}}

  - id: headed-as-water-or-steam
    when:
      - is_in_branch
      - branch_says_water or branch_says_steam or beside_medium or (fluid_suits and not title_says_self_heated)
    assume: {is_piped: yes}
    overrides: [a-coil-is-piped]
    because: Its headings or its title name water or steam.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, branch_says_water: yes}, expect: {is_piped: yes}}

  - id: a-coil-is-piped
    when:
      - is_in_branch
      - other_flows is none
      - not (title_says_self_heated or table_says_unpiped or branch_says_electrical)
      - lists is coils or (lists is unnamed and not table_says_air and not table_says_electrical)
    assume: {is_piped: yes}
    overrides: [a-load-alone]
    because: The table lists coils, and shows no other source of heat.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, other_flows: none, lists: coils}, expect: {is_piped: yes}}

  - id: a-load-alone
    when: [is_in_branch]
    assume: {is_piped: no}
    because: A load alone may be a burner's, a heater's or a refrigerant coil's.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, beside_load: yes, lists: units}, expect: {is_piped: no}}

  - id: cw-is-chilled-water
    when:
      - coil is "condenser"
      - not branch_says_condenser
      - entering_fits_chilled_water or (not has_temperature and branch_says_coil)
    then: {called: cooling}
    overrides: [called-as-headed]
    because: CW is chilled water on a coil, unless it enters warm.
    source: ValveSage
    examples:
      - {given: {coil: condenser, entering_fits_chilled_water: yes}, expect: {called: cooling}}

  - id: called-as-headed
    when: [coil is known]
    then: {called: coil}
    overrides: [unnamed-steam]
    because: Its headings name it.
    source: ValveSage
    examples:
      - {given: {coil: preheat}, expect: {called: preheat}}

  - id: unnamed-steam
    when: [is_in_branch, carries is steam]
    then: {called: steam}
    overrides: [unnamed-chilled-water]
    because: It has no name, and carries steam.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, carries: steam}, expect: {called: steam}}

  - id: unnamed-chilled-water
    when: [is_in_branch, entering_fits_chilled_water]
    then: {called: cooling}
    overrides: [unnamed-hot-water]
    because: It has no name, and its water enters cold.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, entering_fits_chilled_water: yes}, expect: {called: cooling}}

  - id: unnamed-hot-water
    when: [is_in_branch, entering_fits_hot_water]
    then: {called: heating}
    overrides: [unnamed-water]
    because: It has no name, and its water enters hot.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes, entering_fits_hot_water: yes}, expect: {called: heating}}

  - id: unnamed-water
    when: [is_in_branch]
    then: {called: water}
    because: It has no name.
    source: ValveSage
    examples:
      - {given: {is_in_branch: yes}, expect: {called: water}}

  - id: clean-steam-is-the-load
    when: [side is "load"]
    then: {source_sign: -2}
    overrides: [named-as-the-source]
    because: It is named as what the exchanger serves.
    source: ValveSage
    examples:
      - {given: {side: load}, expect: {source_sign: -2}}

  - id: named-as-the-source
    when: [side is "source"]
    then: {source_sign: 5}
    overrides: [steam-is-the-source]
    because: It is named as the plant's side.
    source: ValveSage
    examples:
      - {given: {side: source}, expect: {source_sign: 5}}

  - id: steam-is-the-source
    when: [side is known, side_fluid is "steam"]
    then: {source_sign: 4}
    overrides: [hot-water-that-gives-heat]
    because: Steam is the source of the heat.
    source: ValveSage
    examples:
      - {given: {side: shell, side_fluid: steam}, expect: {source_sign: 4}}

  - id: hot-water-that-gives-heat
    when:
      - side is known
      - entering_fits_heating_source
      - water_goes is down or (water_goes is unknown and side is "hot")
    then: {source_sign: 3}
    overrides: [chilled-water-that-takes-heat]
    because: Its water enters hot enough to be there to heat.
    source: ValveSage
    examples:
      - {given: {side: hot, entering_fits_heating_source: yes, water_goes: down}, expect: {source_sign: 3}}

  - id: chilled-water-that-takes-heat
    when:
      - side is known
      - side_fluid is "chilled_water"
      - water_goes is up or (water_goes is unknown and side is "cold")
    then: {source_sign: 2}
    overrides: [water-that-is-served]
    because: It is the plant's chilled water, and takes up the heat.
    source: ValveSage
    examples:
      - {given: {side: cold, side_fluid: chilled_water, water_goes: up}, expect: {source_sign: 2}}

  - id: water-that-is-served
    when:
      - side is known
      - (water_goes is up and leaving_fits_hot_water)
        or (water_goes is down and leaving_fits_chilled_water and side is "water")
    then: {source_sign: -1}
    overrides: [no-sign-of-the-source]
    because: Water that is heated, or chilled, is what the exchanger serves.
    source: ValveSage
    examples:
      - {given: {side: tube, water_goes: up, leaving_fits_hot_water: yes}, expect: {source_sign: -1}}

  - id: no-sign-of-the-source
    when: [side is known]
    then: {source_sign: 0}
    because: Nothing shows whether it comes from the plant.
    source: ValveSage
    examples:
      - {given: {side: first}, expect: {source_sign: 0}}
