title: "Reading a schedule: what a column is, by its table and its coil"

rules:
  - id: load-side-gives-the-load
    when: [is_load_side, not source_has_duty, suggested is flow]
    then: {meaning: secondary_flow}
    overrides: [load-side-enters]
    because: It is the load side's flow, which gives the load.
    source: ValveSage
    examples:
      - {given: {suggested: flow, is_load_side: yes}, expect: {meaning: secondary_flow}}

  - id: load-side-enters
    when: [is_load_side, not source_has_duty, suggested is temperature]
    then: {meaning: secondary_entering}
    overrides: [load-side-leaves]
    because: It is the load side's temperature, which gives the load.
    source: ValveSage
    examples:
      - {given: {suggested: temperature, is_load_side: yes}, expect: {meaning: secondary_entering}}

  - id: load-side-leaves
    when: [is_load_side, not source_has_duty, suggested is leaving_temperature]
    then: {meaning: secondary_leaving}
    overrides: [load-side-changes]
    because: It is the load side's temperature, which gives the load.
    source: ValveSage
    examples:
      - {given: {suggested: leaving_temperature, is_load_side: yes}, expect: {meaning: secondary_leaving}}

  - id: load-side-changes
    when: [is_load_side, not source_has_duty, suggested is water_temp_change]
    then: {meaning: secondary_temp_change}
    overrides: [on-the-load-side]
    because: It is the load side's change of temperature, which gives the load.
    source: ValveSage
    examples:
      - {given: {suggested: water_temp_change, is_load_side: yes}, expect: {meaning: secondary_temp_change}}

  - id: on-the-load-side
    when: [is_load_side, suggested is not ignore, suggested is not load]
    then: {meaning: ignore}
    overrides: [in-a-dry-branch]
    because: It is on the exchanger's load side, and the valve is on the other.
    source: ValveSage
    examples:
      - {given: {suggested: coil_drop, is_load_side: yes}, expect: {meaning: ignore}}

  - id: in-a-dry-branch
    when: [not is_piped, suggested is not ignore, suggested is not tag, suggested is not notes]
    then: {meaning: ignore}
    overrides: [of-the-air-valve]
    because: Nothing shows that water or steam is piped to it through a valve of its own.
    source: ValveSage
    examples:
      - {given: {suggested: load, is_piped: no}, expect: {meaning: ignore}}

  - id: of-the-air-valve
    when:
      - equipment is "air valves"
      - suggested is one of scheduled_size, installed_cv, design_drop, close_off, control, fail_position, signal, power,
        ways, description
      - not (says_coil or says_coil_name or says_water or says_steam or says_control_valve)
    then: {meaning: ignore}
    overrides: [what-an-exchanger-serves]
    because: It is the air valve's.
    source: ValveSage
    examples:
      - {given: {heading: FAIL POSITION, equipment: air valves, suggested: fail_position}, expect: {meaning: ignore}}

  - id: what-an-exchanger-serves
    when:
      - lists is exchangers
      - suggested is one of description, what
      - not says_valve
      - says_of_places or sides_with_flows > 0 or gives_medium or gives_steam_flow
    then: {meaning: ignore}
    overrides: [describes-the-unit]
    because: It names what the exchanger serves, which is on the load side.
    source: ValveSage
    examples:
      - {given: {heading: SERVICE, lists: exchangers, suggested: description}, expect: {meaning: ignore}}

  - id: describes-the-unit
    when:
      - suggested is one of description, control
      - not says_valve
      - lists is one of coils, units, exchangers, plant or (lists is unknown and table_says_air)
      - cells_state_style or cells_state_fail_position or cells_state_characteristic
        or ((cells_state_ways or cells_state_control) and (cells_say_more or equipment is "air outlets with coils"))
        or not (cells_state_medium or cells_state_ways or cells_state_control)
    then: {meaning: what}
    overrides: [the-units-and-not-the-valves]
    because: In a table of equipment it describes the unit, and not its valve.
    source: ValveSage
    examples:
      - given: {heading: TYPE, suggested: description, lists: units, cells_state_fail_position: yes}
        expect: {meaning: what}

  - id: the-units-and-not-the-valves
    when:
      - named_by is own_name
      - says_air or says_electrical or says_other or says_unpiped or says_apart
      - (lists is one of coils, units, exchangers, plant
        or (lists is unknown and table_says_air)) or table_says_electrical
    then: {meaning: ignore}
    overrides: [a-burners-gas]
    because: In a table of equipment, it is not the valve's.
    source: ValveSage
    examples:
      - {given: {heading: PUMP HEAD (FT), lists: units, suggested: pump_head}, expect: {meaning: ignore}}

  - id: a-burners-gas
    when: [suggested is gas_flow, lists is not valves, not gives_medium]
    then: {meaning: ignore}
    overrides: [flow-that-balances]
    because: It is a burner's gas.
    source: ValveSage
    examples:
      - {given: {suggested: gas_flow, lists: units}, expect: {meaning: ignore}}

  - id: flow-that-balances
    when: [suggested is flow, balance is agrees, not waters_beside]
    then: {meaning: flow}
    overrides: [the-airs-flow]
    because: It agrees with the load and the temperatures.
    source: ValveSage
    examples:
      - {given: {heading: FLOW, suggested: flow, balance: agrees}, expect: {meaning: flow}}

  - id: the-airs-flow
    when:
      - suggested is flow
      - not says_water
      - not own_valve
      - waters_beside or (table_says_air and balance is one of near, far)
    then: {meaning: ignore}
    overrides: [electric-heat]
    because: It is the air's flow, and not the water's.
    source: ValveSage
    examples:
      - {given: {heading: FLOW (L/s), suggested: flow, waters_beside: yes}, expect: {meaning: ignore}}

  - id: electric-heat
    when:
      - suggested is load
      - says_watts
      - table_says_us_unit or balance is far
      - table_says_btu or gives_steam_flow or (table_says_electrical and not says_load)
        or (gives_flow and not is_with_a_flow) or balance is far
      - balance is unknown or balance is not agrees
    then: {meaning: ignore}
    overrides: [load-of-no-one-coil]
    because: Among US units, these kilowatts are electric.
    source: ValveSage
    examples:
      - {given: {heading: KW, suggested: load, table_says_btu: yes, table_says_us_unit: yes}, expect: {meaning: ignore}}

  - id: load-of-no-one-coil
    when: [suggested is load, not is_in_branch, lists is not exchangers, gives_flow or gives_steam_flow]
    then: {meaning: ignore}
    overrides: [load-of-a-heat-pump]
    because: It belongs to no one coil.
    source: ValveSage
    examples:
      - {given: {suggested: load, is_in_branch: no, lists: units, gives_flow: yes}, expect: {meaning: ignore}}

  - id: load-of-a-heat-pump
    when: [suggested is load, branch is heat_pump, beside_flow]
    then: {meaning: ignore}
    overrides: [part-of-the-load]
    because: A heat pump's loop carries the compressor's heat too, so its load does not check its flow.
    source: ValveSage
    examples:
      - {given: {suggested: load, branch: heat_pump, beside_flow: yes}, expect: {meaning: ignore}}

  - id: part-of-the-load
    when:
      - suggested is load
      - says_sensible or says_air
      - surer_beside or beside_flow or beside_steam_flow
        or (says_sensible and gives_medium and (duty is unknown or duty is not heating))
    then: {meaning: ignore}
    overrides: [the-airs-temperature]
    because: It may not be the coil's whole load.
    source: ValveSage
    examples:
      - {given: {heading: SENSIBLE MBH, suggested: load, beside_flow: yes}, expect: {meaning: ignore}}

  - id: the-airs-temperature
    when:
      - suggested is one of temperature, leaving_temperature, water_temp_change
      - table_says_air
      - not (own_water or says_water_side
        or (says_water and not says_coil and not waters_beside and suggested is not water_temp_change))
      - waters_beside or (suggested is water_temp_change and (balance is unknown or balance is not agrees))
        or (suggested is not water_temp_change
        and not (entering_fits_hot_water and (water_goes is unknown or water_goes is down))
        and not (entering_fits_chilled_water and duty is known and duty is cooling and (water_goes is unknown or
        water_goes is up)))
    then: {meaning: ignore}
    overrides: [temperature-of-something-else]
    because: Among air columns, these temperatures are not a liquid's.
    source: ValveSage
    examples:
      - {given: {heading: ENTERING (F), suggested: temperature, table_says_air: yes}, expect: {meaning: ignore}}

  - id: temperature-of-something-else
    when:
      - suggested is one of temperature, leaving_temperature, water_temp_change
      - unknown_words > 0
      - surer_beside or not says_water
        or (cells is numbers and suggested is not water_temp_change and not fits_liquid_temperature)
    then: {meaning: ignore}
    overrides: [drop-that-matches-the-cv]
    because: It is not plainly the water's temperature.
    source: ValveSage
    examples:
      - {given: {heading: QUILLON TEMP, suggested: temperature}, expect: {meaning: ignore}}

  - id: drop-that-matches-the-cv
    when:
      - suggested is one of coil_drop, design_drop
      - matches_cv
      - not names_owner or (lists is valves and known_by is title and not says_coil)
      - not beside_design_drop
    then: {meaning: design_drop}
    overrides: [psi-of-a-steam-coil]
    because: It agrees with the flow and the Cv.
    source: ValveSage
    examples:
      - {given: {heading: PD (PSI), suggested: coil_drop, matches_cv: yes}, expect: {meaning: design_drop}}

  - id: psi-of-a-steam-coil
    when: [suggested is coil_drop, branch is steam_coil, measures is pressure]
    then: {meaning: inlet_pressure}
    overrides: [loss-of-a-steam-coil]
    because: A steam coil's psi is its supply.
    source: ValveSage
    examples:
      - {given: {heading: COIL (PSI), suggested: coil_drop, branch: steam_coil}, expect: {meaning: inlet_pressure}}

  - id: loss-of-a-steam-coil
    when: [measures is drop, carries is steam, lists is not valves, not says_valve]
    then: {meaning: ignore}
    overrides: [bare-drop-beside-the-waters]
    because: A steam coil's own loss does not size its valve.
    source: ValveSage
    examples:
      - {given: {heading: PRESS. LOSS (PSIG), carries: steam, lists: coils}, expect: {meaning: ignore}}

  - id: bare-drop-beside-the-waters
    when:
      - measures is drop
      - lists is one of coils, units, exchangers, plant or (lists is unknown and table_says_air)
      - not (says_valve or says_branch or says_mains)
      - not says_water or unit_kind is none
      - waters_beside or (unit_kind is none and not says_water and table_says_air and not fits_water_drop)
    then: {meaning: ignore}
    overrides: [bare-drop-of-a-coil]
    because: It is not the water's drop.
    source: ValveSage
    examples:
      - {given: {heading: PD, lists: units, waters_beside: yes}, expect: {meaning: ignore}}

  - id: bare-drop-of-a-coil
    when:
      - measures is drop
      - not names_owner
      - lists is one of coils, units, exchangers, plant or (lists is unknown and table_says_air)
      - unit_kind is not none or not table_says_air
    then: {meaning: coil_drop}
    overrides: [bare-drop-of-a-valve]
    because: The table lists coils, so a drop is the coil's.
    source: ValveSage
    examples:
      - {given: {heading: PD (FT), lists: coils}, expect: {meaning: coil_drop}}

  - id: bare-drop-of-a-valve
    when: [measures is drop, not names_owner, lists is valves, known_by is title]
    then: {meaning: design_drop}
    overrides: [drop-beside-the-coils]
    because: The table lists valves, so a drop is the valve's.
    source: ValveSage
    examples:
      - {given: {heading: PD (PSI), title: VALVE SCHEDULE}, expect: {meaning: design_drop}}

  - id: drop-beside-the-coils
    when: [measures is drop, says_valve, not says_answer, beside_coil_drop]
    then: {meaning: design_drop}
    overrides: [pressure-of-no-steam]
    because: The coil's drop is beside it.
    source: ValveSage
    examples:
      - {given: {heading: CONTROL VALVE / WPD (FT), beside_coil_drop: yes}, expect: {meaning: design_drop}}

  - id: pressure-of-no-steam
    when:
      - suggested is one of converter_pressure, inlet_pressure
      - is_in_branch is known
      - not (table_says_steam or gives_steam_flow or gives_medium or gives_description or title_says_steam)
      - suggested is converter_pressure or says_design or says_most or unknown_words > 0
    then: {meaning: ignore}
    overrides: [pressure-rating-of-a-unit]
    because: With no steam in the table, it is a rating or no concern of the valve's.
    source: ValveSage
    examples:
      - given: {heading: MAX PSIG, suggested: inlet_pressure, is_in_branch: yes, is_piped: yes}
        expect: {meaning: ignore}

  - id: pressure-rating-of-a-unit
    when:
      - suggested is inlet_pressure
      - says_design or says_most
      - not (says_steam or says_entering or says_valve)
      - surer_beside or carries is liquid or lists is exchangers
    then: {meaning: ignore}
    overrides: [bare-size-of-a-valve]
    because: It is a rating.
    source: ValveSage
    examples:
      - given: {heading: DESIGN PSIG, suggested: inlet_pressure, surer_beside: yes, table_says_steam: yes}
        expect: {meaning: ignore}

  - id: bare-size-of-a-valve
    when:
      - measures is size
      - says_size
      - not names_owner
      - lists is valves
      - unknown_words = 0
      - not beside_scheduled_size
    then: {meaning: scheduled_size}
    overrides: [size-of-the-unit]
    because: The table lists valves.
    source: ValveSage
    examples:
      - {given: {heading: SIZE, lists: valves}, expect: {meaning: scheduled_size}}

  - id: size-of-the-unit
    when:
      - measures is size
      - not names_owner
      - (lists is one of coils, units, exchangers, plant or (lists is unknown and table_says_air)) or unknown_words > 0
      - not (cells_are_fractions and suits_flow is known and suits_flow is well and unknown_words = 0)
    then: {meaning: ignore}
    overrides: [size-of-a-duct]
    because: It is the size of the unit.
    source: ValveSage
    examples:
      - {given: {heading: SIZE, lists: units}, expect: {meaning: ignore}}

  - id: size-of-a-duct
    when:
      - suggested is pipe_size
      - table_says_air
      - says_entering or says_leaving or says_branch or (says_weak and not says_coil and not says_coil_name)
      - not (says_pipe or own_water or own_steam or says_water_side)
      - not fits_never_a_duct or waters_beside
    then: {meaning: ignore}
    overrides: [size-of-the-condensate]
    because: It is a duct's size.
    source: ValveSage
    examples:
      - {given: {heading: INLET SIZE, suggested: pipe_size, table_says_air: yes}, expect: {meaning: ignore}}

  - id: size-of-the-condensate
    when: [suggested is pipe_size, says_leaving, not says_entering, carries is steam]
    then: {meaning: ignore}
    overrides: [no-size-for-this-flow]
    because: It is the size of the condensate's pipe.
    source: ValveSage
    examples:
      - {given: {heading: RETURN SIZE, suggested: pipe_size, carries: steam}, expect: {meaning: ignore}}

  - id: no-size-for-this-flow
    when:
      - suggested is pipe_size
      - not own_pipe or says_weak
      - (suits_flow is known and (suits_flow is badly or (suits_flow is barely and not says_weak)))
        or (suits_flow is unknown and is_in_branch is known
        and not (fits_never_a_duct or says_water or says_steam or says_weak or says_pipe)) or (unknown_words > 0
        and not (says_water or says_steam or says_pipe))
    then: {meaning: ignore}
    overrides: [count-of-something-else]
    because: It is no size of pipe for this flow.
    source: ValveSage
    examples:
      - {given: {heading: INLET SIZE, suggested: pipe_size, suits_flow: badly}, expect: {meaning: ignore}}

  - id: count-of-something-else
    when: [measures is count, unknown_words > 0]
    then: {meaning: ignore}
    overrides: [size-of-the-valve-that-is-there]
    because: It counts something that is no valve.
    source: ValveSage
    examples:
      - {given: {heading: NO. OF QUILLONS}, expect: {meaning: ignore}}

  - id: size-of-the-valve-that-is-there
    when: [suggested is scheduled_size, named is unknown, beside_installed_cv, table_says_existing]
    then: {meaning: installed_size}
    overrides: [close-off-of-the-model]
    because: It stands beside the Cv of an existing valve.
    source: ValveSage
    examples:
      - given: {heading: VALVE SIZE, suggested: scheduled_size, beside_installed_cv: yes, table_says_existing: yes}
        expect: {meaning: installed_size}

  - id: close-off-of-the-model
    when:
      - suggested is close_off
      - gives_valve_model
      - not (says_design or says_least)
      - named_by is not exact_name
    then: {meaning: installed_close_off}
    overrides: [length-that-is-not-needed]
    because: Beside a valve's model, a close-off is what it is rated for.
    source: ValveSage
    examples:
      - given: {heading: CLOSE-OFF (PSI), suggested: close_off, gives_valve_model: yes}
        expect: {meaning: installed_close_off}

  - id: length-that-is-not-needed
    when:
      - suggested is length
      - is_in_branch is known
      - (not gives_load_per_length and (gives_flow or gives_steam_flow or not gives_load or equipment is unknown or
        equipment is not "radiation")) or surer_beside
    then: {meaning: ignore}
    because: No output for each foot needs it.
    source: ValveSage
    examples:
      - {given: {suggested: length, is_in_branch: yes, is_piped: yes}, expect: {meaning: ignore}}

  - id: flow-may-be-the-airs
    when:
      - suggested is flow
      - not (says_water or own_valve)
      - (table_says_air and not says_coil and not says_coil_name) or unknown_words > 0
      - is_in_branch is known
    assume: {meaning: ignore}
    because: It may be the air's flow, or another that passes no valve.
    source: ValveSage
    examples:
      - given: {heading: FLOW (L/s), suggested: flow, table_says_air: yes, is_in_branch: yes, lists: units, is_piped: yes}
        expect: {meaning: ignore}

  - id: load-may-be-a-part
    when:
      - suggested is load
      - (says_sensible and (duty is unknown or duty is not heating)) or (unknown_words > 0 and unit_kind is none)
      - is_in_branch is known
    assume: {meaning: ignore}
    because: It may not be the coil's whole load.
    source: ValveSage
    examples:
      - {given: {heading: SENSIBLE MBH, suggested: load, is_in_branch: yes, is_piped: yes}, expect: {meaning: ignore}}

  - id: load-may-be-for-each-foot
    when:
      - suggested is load
      - equipment is "radiation"
      - output_per_foot is unlikely
      - not (says_total or beside_flow or beside_steam_flow or gives_load_per_length)
    assume: {meaning: load_per_length}
    because: It is too small to be the whole output.
    source: ValveSage
    examples:
      - given: {heading: BTUH, suggested: load, equipment: radiation, output_per_foot: unlikely}
        expect: {meaning: load_per_length}

  - id: pipe-may-be-something-else
    when: [suggested is pipe_size, suits_flow is badly]
    assume: {meaning: ignore}
    because: Its sizes do not suit the flows.
    source: ValveSage
    examples:
      - {given: {heading: PIPE SIZE, suggested: pipe_size, suits_flow: badly}, expect: {meaning: ignore}}

  - id: drop-may-be-something-else
    when:
      - measures is drop
      - unknown_words > 0
      - unit_kind is none or not (says_water or says_valve)
      - is_in_branch is known
    assume: {meaning: ignore}
    because: Its heading has words that are not known.
    source: ValveSage
    examples:
      - {given: {heading: QUILLON PD, is_in_branch: yes}, expect: {meaning: ignore}}

  - id: numbers-may-be-the-flow
    when:
      - measures is nothing
      - cells is numbers
      - unknown_words > 0
      - unit_kind is none
      - is_in_branch is known
      - not (beside_flow or beside_steam_flow)
      - (says_water and not beside_load) or (balance is known and balance is agrees)
        or (not (gives_flow or gives_steam_flow or gives_load or gives_load_per_length) and (lists is one of valves,
        coils or names_a_fluid or gives_medium))
    assume: {meaning: flow}
    because: No other column gives the flow.
    source: ValveSage
    examples:
      - {given: {heading: Menge, cells: numbers, lists: coils, is_in_branch: yes}, expect: {meaning: flow}}

  - id: numbers-may-be-the-coils-drop
    when:
      - measures is nothing
      - cells is numbers
      - unknown_words > 0
      - unit_kind is none
      - is_in_branch is known
      - says_water
      - not (says_valve or beside_coil_drop)
      - beside_flow or beside_load
    assume: {meaning: coil_drop}
    because: It stands among the water's figures, and no other column gives the coil's drop.
    source: ValveSage
    examples:
      - given: {heading: WATER / QUILLON, cells: numbers, beside_flow: yes, is_in_branch: yes}
        expect: {meaning: coil_drop}

  - id: numbers-may-be-the-valves-drop
    when:
      - measures is nothing
      - cells is numbers
      - unknown_words > 0
      - unit_kind is none
      - is_in_branch is known
      - says_valve
      - not beside_design_drop
    assume: {meaning: design_drop}
    because: It stands among the valve's figures, and no other column gives its drop.
    source: ValveSage
    examples:
      - {given: {heading: VALVE / QUILLON, cells: numbers, is_in_branch: yes}, expect: {meaning: design_drop}}

  - id: numbers-may-be-the-steams-pressure
    when:
      - measures is nothing
      - cells is numbers
      - unknown_words > 0
      - unit_kind is none
      - is_in_branch is known
      - says_steam
      - not (says_valve or beside_inlet_pressure)
    assume: {meaning: inlet_pressure}
    because: It stands among the steam's figures, and no other column gives its pressure.
    source: ValveSage
    examples:
      - {given: {heading: STEAM / QUILLON, cells: numbers, is_in_branch: yes}, expect: {meaning: inlet_pressure}}
