title: "Reading a schedule: what a column is, by its heading"

rules:
  - id: glycol-by-volume
    when: [named is glycol_percent, says_by_volume]
    assume: {meaning: glycol_by_volume}
    overrides: [named-in-a-list]
    because: It is a concentration by volume.
    source: ValveSage
    examples:
      - {given: {heading: GLYCOL % BY VOL}, expect: {meaning: glycol_by_volume}}

  - id: named-in-a-list
    when: [measures is named]
    assume: {meaning: named}
    because: "'{heading}' is a known name for it."
    source: ValveSage
    examples:
      - {given: {heading: PLAN MARK}, expect: {meaning: tag}}

  - id: column-of-notes
    when: [measures is notes]
    assume: {meaning: notes}
    because: It cites notes, or holds remarks.
    source: ValveSage
    examples:
      - {given: {heading: REMARKS}, expect: {meaning: notes}}

  - id: column-of-kinds
    when: [measures is kind_of_unit]
    assume: {meaning: what}
    because: It says what each unit is.
    source: ValveSage
    examples:
      - {given: {heading: UNIT TYPE}, expect: {meaning: what}}

  - id: column-of-cases
    when: [measures is case]
    assume: {meaning: case}
    because: It says which of a coil's duties each row is.
    source: ValveSage
    examples:
      - {given: {heading: SEASON}, expect: {meaning: case}}

  - id: output-for-each-length
    when: [measures is rating]
    assume: {meaning: load_per_length}
    because: It is an output for each foot or metre of element.
    source: ValveSage
    examples:
      - {given: {heading: BTUH PER FT}, expect: {meaning: load_per_length}}

  - id: length-of-element
    when: [measures is length]
    assume: {meaning: length}
    because: It may be the length of the element.
    source: ValveSage
    examples:
      - {given: {heading: ACTIVE LENGTH (FT)}, expect: {meaning: length}}

  - id: steam-by-weight
    when: [measures is mass_flow]
    assume: {meaning: steam_flow}
    because: A flow by weight is steam's, unless the row names water.
    source: ValveSage
    examples:
      - {given: {heading: LBS/HR}, expect: {meaning: steam_flow}}

  - id: heat-is-the-load
    when: [measures is heat]
    assume: {meaning: load}
    because: It is the heat that the coil passes.
    source: ValveSage
    examples:
      - {given: {heading: TOTAL MBH}, expect: {meaning: load}}

  - id: liquid-flow
    when: [measures is flow]
    assume: {meaning: flow}
    because: It is the flow through the valve.
    source: ValveSage
    examples:
      - {given: {heading: GPM}, expect: {meaning: flow}}

  - id: flow-of-gas
    when: [measures is gas_flow]
    assume: {meaning: gas_flow}
    because: It is the gas through the valve.
    source: ValveSage
    examples:
      - {given: {heading: SCFH}, expect: {meaning: gas_flow}}

  - id: a-coils-cv
    when: [measures is cv, says_coil]
    assume: {meaning: ignore}
    overrides: [a-required-cv]
    because: It is the coil's Cv, and no valve's.
    source: ValveSage
    examples:
      - {given: {heading: COIL CV}, expect: {meaning: ignore}}

  - id: a-required-cv
    when: [measures is cv, says_design or says_calculated or says_least]
    assume: {meaning: stated_cv}
    overrides: [a-valves-cv]
    because: A required Cv only tests the other columns.
    source: ValveSage
    examples:
      - {given: {heading: REQUIRED CV}, expect: {meaning: stated_cv}}

  - id: a-valves-cv
    when: [measures is cv]
    assume: {meaning: installed_cv}
    because: It is the Cv of a valve to audit.
    source: ValveSage
    examples:
      - {given: {heading: ACTUAL CV}, expect: {meaning: installed_cv}}

  - id: temperature-change
    when: [measures is temperature, says_change or says_drop, not (says_entering or says_leaving)]
    assume: {meaning: water_temp_change}
    overrides: [average-temperature]
    because: It is a change of temperature.
    source: ValveSage
    examples:
      - {given: {heading: WTD (F)}, expect: {meaning: water_temp_change}}

  - id: average-temperature
    when: [measures is temperature, says_average]
    assume: {meaning: average_temperature}
    overrides: [leaving-temperature]
    because: It is the water's average temperature.
    source: ValveSage
    examples:
      - {given: {heading: AWT}, expect: {meaning: average_temperature}}

  - id: leaving-temperature
    when: [measures is temperature, says_leaving]
    assume: {meaning: leaving_temperature}
    overrides: [entering-temperature]
    because: It is the temperature that leaves.
    source: ValveSage
    examples:
      - {given: {heading: LWT}, expect: {meaning: leaving_temperature}}

  - id: entering-temperature
    when:
      - measures is temperature
      - says_entering or says_flow or ((says_temperature or says_water or says_steam)
        and not (says_least or says_rating))
    assume: {meaning: temperature}
    overrides: [another-temperature]
    because: It is the temperature that enters.
    source: ValveSage
    examples:
      - {given: {heading: EWT}, expect: {meaning: temperature}}

  - id: another-temperature
    when: [measures is temperature]
    assume: {meaning: ignore}
    because: It is a limit, or is not said to be the fluid's.
    source: ValveSage
    examples:
      - {given: {heading: MIN TEMP}, expect: {meaning: ignore}}

  - id: drop-of-the-branch
    when: [measures is drop, says_branch or says_mains]
    assume: {meaning: available_pressure}
    overrides: [drop-that-results]
    because: It is the pressure across coil and valve together.
    source: ValveSage
    examples:
      - {given: {heading: BRANCH DP (PSI)}, expect: {meaning: available_pressure}}

  - id: drop-that-results
    when: [measures is drop, says_answer, says_valve or not (says_coil or says_water or says_coil_name)]
    assume: {meaning: ignore}
    overrides: [drop-of-the-valve]
    because: It is the drop that some valve was found to take.
    source: ValveSage
    examples:
      - {given: {heading: ACTUAL VALVE PD}, expect: {meaning: ignore}}

  - id: drop-of-the-valve
    when: [measures is drop, says_valve, (own_valve and not says_coil) or not (says_water or says_coil)]
    assume: {meaning: design_drop}
    overrides: [drop-of-the-coil]
    because: It is headed as the valve's drop.
    source: ValveSage
    examples:
      - {given: {heading: VALVE PD (PSI)}, expect: {meaning: design_drop}}

  - id: drop-of-the-coil
    when:
      - measures is drop
      - says_coil or says_water or says_coil_name or says_load
      - not (says_steam and not says_water)
    assume: {meaning: coil_drop}
    because: It is the drop of the water through the coil.
    source: ValveSage
    examples:
      - {given: {heading: WPD (FT)}, expect: {meaning: coil_drop}}

  - id: drop-may-be-the-valves
    when:
      - measures is drop
      - not (says_branch or says_mains or says_answer)
      - (says_valve and (says_coil or (says_water and not own_valve)))
        or (says_steam and not says_water and not says_valve)
    assume: {meaning: design_drop}
    because: It may be the valve's drop.
    source: ValveSage
    examples:
      - {given: {heading: STEAM PD (PSI)}, expect: {meaning: design_drop}}

  - id: drop-may-be-the-steam-coils
    when:
      - measures is drop
      - says_steam
      - not (says_water or says_valve or says_branch or says_mains or says_answer)
    assume: {meaning: ignore}
    because: It may be the steam coil's own loss, which sizes no valve.
    source: ValveSage
    examples:
      - {given: {heading: STEAM PD (PSI)}, expect: {meaning: ignore}}

  - id: bare-drop-may-be-the-coils
    when: [measures is drop, not names_owner]
    assume: {meaning: coil_drop}
    because: It may be the coil's drop.
    source: ValveSage
    examples:
      - {given: {heading: PD (PSI)}, expect: {meaning: coil_drop}}

  - id: bare-drop-may-be-the-valves
    when: [measures is drop, not names_owner]
    assume: {meaning: design_drop}
    because: It may be the valve's drop.
    source: ValveSage
    examples:
      - {given: {heading: PD (PSI)}, expect: {meaning: design_drop}}

  - id: bare-drop-may-be-the-branchs
    when: [measures is drop, not names_owner]
    assume: {meaning: available_pressure}
    because: It may be the pressure across coil and valve together.
    source: ValveSage
    examples:
      - {given: {heading: PD (PSI)}, expect: {meaning: available_pressure}}

  - id: pressure-rating
    when: [measures is pressure, says_rating]
    assume: {meaning: ignore}
    overrides: [pressure-in-the-coil]
    because: It is a rating, and no pressure in service.
    source: ValveSage
    examples:
      - {given: {heading: RATED PSIG}, expect: {meaning: ignore}}

  - id: pressure-in-the-coil
    when: [measures is pressure, says_in_coil, own_in_coil or not own_valve]
    assume: {meaning: converter_pressure}
    overrides: [pressure-that-leaves]
    because: It is the pressure that must be left after the valve.
    source: ValveSage
    examples:
      - {given: {heading: PRESS ENT COIL (PSIG)}, expect: {meaning: converter_pressure}}

  - id: pressure-that-leaves
    when: [measures is pressure, says_leaving]
    assume: {meaning: return_pressure}
    overrides: [gauge-pressure-on-steam]
    because: It is the pressure in the return.
    source: ValveSage
    examples:
      - {given: {heading: RETURN PSIG}, expect: {meaning: return_pressure}}

  - id: gauge-pressure-on-steam
    when:
      - measures is pressure
      - unit_kind is not head
      - says_psig or says_steam or says_entering or says_mains or says_pipe or (says_pressure and not says_coil)
    assume: {meaning: inlet_pressure}
    overrides: [psi-of-a-coil]
    because: It is the pressure ahead of the valve.
    source: ValveSage
    examples:
      - {given: {heading: STEAM PSIG}, expect: {meaning: inlet_pressure}}

  - id: psi-of-a-coil
    when: [measures is pressure, says_coil]
    assume: {meaning: coil_drop}
    overrides: [another-pressure]
    because: A coil's psi is its drop.
    source: ValveSage
    examples:
      - {given: {heading: COIL (PSI)}, expect: {meaning: coil_drop}}

  - id: another-pressure
    when: [measures is pressure]
    assume: {meaning: ignore}
    because: It is not said to be a drop or a supply.
    source: ValveSage
    examples:
      - {given: {heading: HEAD}, expect: {meaning: ignore}}

  - id: size-of-the-pipe
    when: [measures is size, says_pipe]
    assume: {meaning: pipe_size}
    overrides: [size-of-an-existing-valve]
    because: It is the pipe's size.
    source: ValveSage
    examples:
      - {given: {heading: RUNOUT SIZE}, expect: {meaning: pipe_size}}

  - id: size-of-an-existing-valve
    when: [measures is size, says_existing]
    assume: {meaning: installed_size}
    overrides: [size-of-the-valve]
    because: It is the size of the valve that is there.
    source: ValveSage
    examples:
      - {given: {heading: EXISTING SIZE}, expect: {meaning: installed_size}}

  - id: size-of-the-valve
    when: [measures is size, says_valve, says_size or says_inches]
    assume: {meaning: scheduled_size}
    overrides: [size-of-a-connection]
    because: It is the valve's size.
    source: ValveSage
    examples:
      - {given: {heading: VALVE SIZE}, expect: {meaning: scheduled_size}}

  - id: size-of-a-connection
    when:
      - measures is size
      - says_branch or says_water or says_steam or says_entering or says_leaving
        or (says_weak and (says_size or says_inches)) or (says_dn and not says_size)
    assume: {meaning: pipe_size}
    overrides: [another-size]
    because: A connection shows the pipe's size.
    source: ValveSage
    examples:
      - {given: {heading: CONN. SIZE}, expect: {meaning: pipe_size}}

  - id: another-size
    when: [measures is size, says_coil or says_nominal or not says_size]
    assume: {meaning: ignore}
    because: It is no size of a pipe or a valve.
    source: ValveSage
    examples:
      - {given: {heading: COIL SIZE}, expect: {meaning: ignore}}

  - id: bare-size-may-be-the-valves
    when: [measures is size, says_size, not names_owner]
    assume: {meaning: scheduled_size}
    because: It may be the valve's size.
    source: ValveSage
    examples:
      - {given: {heading: SIZE}, expect: {meaning: scheduled_size}}

  - id: bare-size-may-be-the-pipes
    when: [measures is size, says_size, not names_owner]
    assume: {meaning: pipe_size}
    because: It may be the pipe's size.
    source: ValveSage
    examples:
      - {given: {heading: SIZE}, expect: {meaning: pipe_size}}

  - id: count-of-coils
    when: [measures is count, says_coil or says_coil_name, not says_valve]
    assume: {meaning: coil_count}
    overrides: [count-of-units]
    because: It is the number of coils in a bank.
    source: ValveSage
    examples:
      - {given: {heading: NO. OF COILS}, expect: {meaning: coil_count}}

  - id: count-of-units
    when: [measures is count]
    assume: {meaning: quantity}
    because: It is the number of units or valves.
    source: ValveSage
    examples:
      - {given: {heading: QTY}, expect: {meaning: quantity}}

  - id: not-known
    when: [measures is nothing]
    assume: {meaning: ignore}
    because: Its heading names nothing that sizes a valve.
    source: ValveSage
    examples:
      - {given: {heading: QUILLON}, expect: {meaning: ignore}}

  - id: of-the-air
    when:
      - says_air
      - not measures is one of named, notes, kind_of_unit, case
      - not (says_btu and (says_coil or says_coil_name) and not says_sensible)
    then: {meaning: ignore}
    overrides: [load-side-gives-the-load]
    because: It is about the air.
    source: ValveSage
    examples:
      - {given: {heading: EAT (F)}, expect: {meaning: ignore}}

  - id: of-the-wiring
    when:
      - says_electrical
      - not measures is one of named, notes, kind_of_unit, case
    then: {meaning: ignore}
    overrides: [load-side-gives-the-load]
    because: It is electrical.
    source: ValveSage
    examples:
      - {given: {heading: MOTOR KW}, expect: {meaning: ignore}}

  - id: of-no-concern
    when:
      - says_other or (says_revision and measures is nothing) or (says_per and measures is not rating)
      - not measures is one of named, notes, kind_of_unit, case
      - measures is not rating
      - measures is not length or not says_active
    then: {meaning: ignore}
    overrides: [load-side-gives-the-load]
    because: It is no concern of a valve's.
    source: ValveSage
    examples:
      - {given: {heading: WEIGHT (LBS)}, expect: {meaning: ignore}}

  - id: of-another-source
    when:
      - says_unpiped
      - not measures is one of named, notes, kind_of_unit, case
    then: {meaning: ignore}
    overrides: [load-side-gives-the-load]
    because: It is about gas, refrigerant or electric heat.
    source: ValveSage
    examples:
      - {given: {heading: DX COIL / MBH}, expect: {meaning: ignore}}

  - id: of-other-piping
    when:
      - says_apart or (says_condensate and measures is not mass_flow)
      - not measures is one of named, notes, kind_of_unit, case
    then: {meaning: ignore}
    overrides: [load-side-gives-the-load]
    because: It is about a pump, a trap, a drain or another fitting.
    source: ValveSage
    examples:
      - {given: {heading: TRAP LBS/HR}, expect: {meaning: ignore}}

  - id: water-that-is-used-up
    when:
      - says_consumed
      - not measures is one of named, notes, kind_of_unit, case
    then: {meaning: ignore}
    overrides: [load-side-gives-the-load]
    because: It is water that is used up, and passes no coil.
    source: ValveSage
    examples:
      - {given: {heading: WASH CYCLE / HOT WATER GPM}, expect: {meaning: ignore}}

  - id: air-in-litres
    when: [measures is flow, says_entering or says_leaving, not (says_water or says_flow)]
    then: {meaning: ignore}
    overrides: [load-side-gives-the-load]
    because: A supply or a return in these units is the air's.
    source: ValveSage
    examples:
      - {given: {heading: SUPPLY (L/s)}, expect: {meaning: ignore}}

  - id: drop-in-air-units
    when:
      - measures is drop
      - unit_kind is air_pressure
      - not (says_water and (cells is unknown or fits_drop_in_air_units))
    then: {meaning: ignore}
    overrides: [load-side-gives-the-load]
    because: In that unit, so small a drop is the air's.
    source: ValveSage
    examples:
      - {given: {heading: PD (IN WC)}, expect: {meaning: ignore}}
