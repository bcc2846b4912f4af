title: "Reading a schedule: what a figure in a note is"

rules:
  - id: close-off-in-a-note
    when:
      - figure_kind is one of pressure, head
      - has_close_off
      - about is not other
      - about is not other_valve
    assume: {note_gives: close_off}
    overrides: [a-rating-in-a-note]
    because: It is what the valve must close against.
    source: ValveSage
    examples:
      - {given: {clause: VALVE SHALL CLOSE OFF AGAINST 50 PSI, mention: figure}, expect: {note_gives: close_off}}

  - id: a-rating-in-a-note
    when:
      - mention is figure
      - has_ratings or (near_rating and about is valve)
        or (anywhere_has_ratings and figure_kind is pressure and not near_steam)
    assume: {note_gives: ignore}
    overrides: [units-counted-in-a-note]
    because: It is a rating, and not the fluid's.
    source: ValveSage
    examples:
      - {given: {clause: COILS RATED FOR 150 PSIG STEAM, mention: figure}, expect: {note_gives: ignore}}

  - id: units-counted-in-a-note
    when:
      - figure_kind is none
      - has_counting
      - strange_words = 0
      - is_whole_sentence
      - about is nothing
      - stands is not general
      - place_in_pair is alone
    assume: {note_gives: quantity}
    overrides: [coils-counted-in-a-note]
    because: It counts the units.
    source: ValveSage
    examples:
      - {given: {clause: TYP. FOR 8, mention: figure}, expect: {note_gives: quantity}}

  - id: coils-counted-in-a-note
    when: [figure_kind is none, has_coils, fits_coils_in_a_bank, near_coil, not near_other, strange_words = 0]
    assume: {note_gives: coil_count}
    overrides: [figure-of-the-air]
    because: It counts the coils in a bank.
    source: ValveSage
    examples:
      - {given: {clause: UNIT HAS 3 COILS, mention: figure}, expect: {note_gives: coil_count}}

  - id: figure-of-the-air
    when: [mention is figure, near_air, not (near_water or near_steam)]
    assume: {note_gives: ignore}
    overrides: [a-setting-in-a-note]
    because: It is about the air.
    source: ValveSage
    examples:
      - {given: {clause: 60 F ENTERING AIR, mention: figure}, expect: {note_gives: ignore}}

  - id: a-setting-in-a-note
    when: [mention is figure, has_settings]
    assume: {note_gives: ignore}
    overrides: [temperature-change-in-a-note]
    because: It is a control's setting, and no design figure.
    source: ValveSage
    examples:
      - {given: {clause: AQUASTAT SET AT 90 F WATER TEMPERATURE, mention: figure}, expect: {note_gives: ignore}}

  - id: temperature-change-in-a-note
    when:
      - figure_kind is temperature
        or (figure_kind is none and near_temperature and near_water and fits_liquid_temperature)
      - near_change or near_drop
      - near_water or around_water or not around_air
    assume: {note_gives: water_temp_change}
    overrides: [temperature-of-no-water]
    because: It is the water's change of temperature.
    source: ValveSage
    examples:
      - {given: {clause: 20 F WATER TEMPERATURE DROP, mention: figure}, expect: {note_gives: water_temp_change}}

  - id: temperature-of-no-water
    when:
      - figure_kind is temperature
        or (figure_kind is none and near_temperature and near_water and fits_liquid_temperature)
      - not near_water
      - not fits_hotter_than_air or about is one of other, other_valve or near_other
      - not around_water or around_air or near_other or about is other
      - not fits_chilled_water or around_air or near_other or about is not nothing or not has_fluid_is
    assume: {note_gives: ignore}
    overrides: [average-temperature-in-a-note]
    because: Nothing ties it to the water.
    source: ValveSage
    examples:
      - {given: {clause: SET THERMOSTAT AT 55 F, mention: figure}, expect: {note_gives: ignore}}

  - id: average-temperature-in-a-note
    when:
      - figure_kind is temperature
        or (figure_kind is none and near_temperature and near_water and fits_liquid_temperature)
      - near_average
    assume: {note_gives: average_temperature}
    overrides: [leaving-temperature-in-a-note]
    because: It is the water's average temperature.
    source: ValveSage
    examples:
      - {given: {clause: 170 F AVERAGE WATER TEMPERATURE, mention: figure}, expect: {note_gives: average_temperature}}

  - id: leaving-temperature-in-a-note
    when:
      - figure_kind is temperature
        or (figure_kind is none and near_temperature and near_water and fits_liquid_temperature)
      - place_in_pair is second or (near_leaving and place_in_pair is alone)
    assume: {note_gives: leaving_temperature}
    overrides: [entering-temperature-in-a-note]
    because: It is the temperature of the water that leaves.
    source: ValveSage
    examples:
      - {given: {clause: 160 F LWT, mention: figure}, expect: {note_gives: leaving_temperature}}

  - id: entering-temperature-in-a-note
    when:
      - figure_kind is temperature
        or (figure_kind is none and near_temperature and near_water and fits_liquid_temperature)
    assume: {note_gives: temperature}
    overrides: [figure-of-something-else]
    because: It is the temperature of the water that enters.
    source: ValveSage
    examples:
      - given: {clause: RATINGS BASED ON 320 DEG. F. ENTERING WATER, mention: figure}
        expect: {note_gives: temperature}

  - id: figure-of-something-else
    when:
      - mention is figure
      - about is one of other, other_valve or near_apart or near_unpiped or near_consumed or near_condensate
      - not (near_steam and figure_kind is pressure and not near_apart)
    assume: {note_gives: ignore}
    overrides: [valves-drop-in-a-note]
    because: It is about something other than the coil or its valve.
    source: ValveSage
    examples:
      - {given: {clause: BALANCING VALVE DROP IS 2 PSI, mention: figure}, expect: {note_gives: ignore}}

  - id: valves-drop-in-a-note
    when:
      - figure_kind is one of pressure, head
      - about is valve
      - sentence_has_drop or near_drop
      - not (near_coil and not near_valve)
    assume: {note_gives: design_drop}
    overrides: [coils-drop-in-a-note]
    because: It is the valve's drop.
    source: ValveSage
    examples:
      - {given: {clause: SIZE THE CONTROL VALVE FOR A 3 PSI DROP, mention: figure}, expect: {note_gives: design_drop}}

  - id: coils-drop-in-a-note
    when:
      - figure_kind is one of pressure, head
      - near_drop
      - not around_steam
    assume: {note_gives: coil_drop}
    overrides: [coils-steam-in-a-note]
    because: It is the coil's drop.
    source: ValveSage
    examples:
      - {given: {clause: MAXIMUM WATER PRESSURE DROP 10 FT, mention: figure}, expect: {note_gives: coil_drop}}

  - id: coils-steam-in-a-note
    when: [figure_kind is pressure, near_in_coil, not near_drop]
    assume: {note_gives: converter_pressure}
    overrides: [steam-pressure-in-a-note]
    because: It is the steam's pressure in the coil.
    source: ValveSage
    examples:
      - {given: {clause: 2 PSIG STEAM AT COIL, mention: figure}, expect: {note_gives: converter_pressure}}

  - id: steam-pressure-in-a-note
    when: [figure_kind is pressure, not near_drop, around_steam or near_psig, not near_water or near_steam]
    assume: {note_gives: inlet_pressure}
    overrides: [another-pressure-in-a-note]
    because: It is the steam's pressure ahead of the valve.
    source: ValveSage
    examples:
      - {given: {clause: 15 PSIG STEAM AT CONTROL VALVE, mention: figure}, expect: {note_gives: inlet_pressure}}

  - id: another-pressure-in-a-note
    when: [figure_kind is pressure, about is valve, not around_steam]
    assume: {note_gives: design_drop}
    overrides: [threshold-in-a-note]
    because: It may be the valve's drop.
    source: ValveSage
    examples:
      - {given: {clause: SIZE VALVES FOR 5 PSI, mention: figure}, expect: {note_gives: design_drop}}

  - id: threshold-in-a-note
    when:
      - figure_kind is one of flow, mass_flow, size
      - has_provisos or (has_conditions and not has_either)
    assume: {note_gives: ignore}
    overrides: [flow-in-a-note]
    because: It is a threshold, and no coil's own figure.
    source: ValveSage
    examples:
      - {given: {clause: WHERE FLOW EXCEEDS 10 GPM, mention: figure}, expect: {note_gives: ignore}}

  - id: flow-in-a-note
    when: [figure_kind is flow, not (near_least or near_per or near_per_length)]
    assume: {note_gives: flow}
    overrides: [steam-flow-in-a-note]
    because: It may be the flow.
    source: ValveSage
    examples:
      - {given: {clause: DESIGN FLOW IS 4 GPM, mention: figure}, expect: {note_gives: flow}}

  - id: steam-flow-in-a-note
    when: [figure_kind is mass_flow, not near_least]
    assume: {note_gives: steam_flow}
    overrides: [valve-size-in-a-note]
    because: It may be the steam's flow.
    source: ValveSage
    examples:
      - {given: {clause: 400 LB/HR, mention: figure}, expect: {note_gives: steam_flow}}

  - id: valve-size-in-a-note
    when: [figure_kind is size, near_valve, about is valve]
    assume: {note_gives: scheduled_size}
    overrides: [pipe-size-in-a-note]
    because: It may be the valve's size.
    source: ValveSage
    examples:
      - {given: {clause: PROVIDE 3/4" CONTROL VALVE, mention: figure}, expect: {note_gives: scheduled_size}}

  - id: pipe-size-in-a-note
    when: [figure_kind is size, near_pipe, fits_never_a_duct, not near_other]
    assume: {note_gives: pipe_size}
    overrides: [figure-of-no-concern]
    because: It is the pipe's size.
    source: ValveSage
    examples:
      - given: {clause: RUNOUTS SHALL BE 3/4" UNLESS NOTED OTHERWISE, mention: figure}
        expect: {note_gives: pipe_size}

  - id: figure-of-no-concern
    when: [mention is figure]
    assume: {note_gives: ignore}
    because: It is nothing that sizes a valve.
    source: ValveSage
    examples:
      - {given: {clause: MOUNT 10 FT ABOVE FLOOR, mention: figure}, expect: {note_gives: ignore}}

  - id: figure-may-not-be-the-valves
    when:
      - mention is figure
      - stands is not answer
      - note_gives is one of flow, steam_flow, scheduled_size
        or (note_gives is pipe_size and (near_least or strange_words > 1 or has_conditions))
        or (note_gives is design_drop and not (sentence_has_drop or near_drop)) or (note_gives is temperature
        and not (near_water or around_water or fits_hotter_than_air))
    then: {is_unclear: yes}
    because: It may not be what it seems.
    source: ValveSage
    examples:
      - {given: {clause: DESIGN FLOW IS 4 GPM, mention: figure}, expect: {is_unclear: yes}}

  - id: figure-holds-only-sometimes
    when:
      - mention is figure
      - stands is not answer
      - not note_gives is one of ignore, quantity, coil_count
      - sentence_has_provisos or (has_either and not has_at_most)
    then: {is_unclear: yes}
    because: It holds only for some rows.
    source: ValveSage
    examples:
      - {given: {clause: USE 140 F EWT WHERE SERVED BY THE NEW BOILER, mention: figure}, expect: {is_unclear: yes}}

  - id: figure-is-set-aside
    when:
      - note_gives is ignore
      - figure_kind is one of temperature, pressure, flow, mass_flow
      - about is one of valve, nothing
      - figure_kind is flow or not (near_air or around_air or near_apart or near_unpiped or near_consumed)
    then: {is_listed: yes}
    because: It may be the fluid's, and gives no input.
    source: ValveSage
    examples:
      - {given: {clause: COILS RATED FOR 150 PSIG STEAM, mention: figure}, expect: {is_listed: yes}}
