title: "Reading a schedule: what a note says"

rules:
  - id: note-for-every-table
    when: [note_is is general]
    then: {reaches: all_rows}
    overrides: [note-of-another-table]
    because: It stands under general notes.
    source: ValveSage
    examples:
      - {given: {note_is: general}, expect: {reaches: all_rows}}

  - id: note-of-another-table
    when: [note_stands is other_table]
    then: {reaches: no_rows}
    overrides: [note-for-all]
    because: It belongs to another table.
    source: ValveSage
    examples:
      - {given: {note_is: numbered, note_stands: other_table}, expect: {reaches: no_rows}}

  - id: note-for-all
    when:
      - note_is is known
      - note_stands is here
      - note_is is unnumbered or not rows_cite_notes or has_general or names_tags
    then: {reaches: all_rows}
    overrides: [note-that-nobody-cites]
    because: It says which rows it is for, or no row cites any note.
    source: ValveSage
    examples:
      - {given: {note_is: numbered, note_stands: here}, expect: {reaches: all_rows}}

  - id: note-that-nobody-cites
    when: [note_is is known]
    then: {reaches: question}
    because: No row cites it, though other notes are cited.
    source: ValveSage
    examples:
      - {given: {note_is: numbered, note_stands: here, rows_cite_notes: yes}, expect: {reaches: question}}

  - id: no-glycol
    when: [mention is glycol, has_no_glycol or (about is other and not has_percent and not has_fluid_is)]
    assume: {note_gives: ignore}
    overrides: [glycol-in-a-note]
    because: It puts no glycol in the coil.
    source: ValveSage
    examples:
      - {given: {clause: NEAR GLYCOL TANK, mention: glycol}, expect: {note_gives: ignore}}

  - id: glycol-in-a-note
    when: [mention is glycol]
    assume: {note_gives: medium}
    because: It names the coil's fluid.
    source: ValveSage
    examples:
      - {given: {clause: SELECTED WITH 40% PROPYLENE GLYCOL, mention: glycol}, expect: {note_gives: medium}}

  - id: glycol-is-unclear
    when:
      - mention is glycol
      - note_gives is medium
      - not glycol_is_clear or sentence_has_provisos or (has_conditions and not has_percent)
        or (strange_words > 1 and not has_percent and not has_fluid_is)
    then: {is_unclear: yes}
    because: It speaks of antifreeze, and does not say which, or where.
    source: ValveSage
    examples:
      - {given: {clause: ADD GLYCOL TO SUIT THE SITE, mention: glycol}, expect: {is_unclear: yes}}

  - id: fluid-in-a-note
    when: [mention is choice, named is medium, has_fluid_is, strange_words = 0, about is nothing]
    assume: {note_gives: medium}
    overrides: [fluid-in-passing]
    because: It says what the fluid is.
    source: ValveSage
    examples:
      - {given: {clause: FLUID IS HOT WATER, mention: choice}, expect: {note_gives: medium}}

  - id: fluid-in-passing
    when: [mention is choice, named is medium]
    assume: {note_gives: ignore}
    overrides: [valve-left-off-at-the-factory]
    because: It names a fluid only in passing.
    source: ValveSage
    examples:
      - {given: {clause: ROUTE STEAM ABOVE CEILING, mention: choice}, expect: {note_gives: ignore}}

  - id: valve-left-off-at-the-factory
    when:
      - mention is choice
      - named is no_valve
      - anywhere_has_by_controls or (has_harmless and about is valve and not has_staying)
    assume: {note_gives: ignore}
    overrides: [no-valve]
    because: It says who fits the valve, and not that there is none.
    source: ValveSage
    examples:
      - given: {clause: "NO VALVE PACKAGE, VALVE IS FIELD INSTALLED", mention: choice, named: no_valve}
        expect: {note_gives: ignore}

  - id: no-valve
    when:
      - mention is choice
      - named is no_valve
      - about is valve or (about is nothing and stands is not general and strange_words < 3)
    assume: {note_gives: no_valve}
    overrides: [existing-unit]
    because: It says that there is no valve to choose.
    source: ValveSage
    examples:
      - {given: {clause: EXISTING VALVE TO REMAIN, mention: choice, named: no_valve}, expect: {note_gives: no_valve}}

  - id: existing-unit
    when:
      - mention is choice
      - named is maybe_no_valve
      - about is one of nothing, valve
      - strange_words = 0
      - not (has_no_valve or states_ways or states_control or has_new_valve)
    assume: {note_gives: maybe_no_valve}
    overrides: [new-valve]
    because: It says that the unit is not new.
    source: ValveSage
    examples:
      - {given: {clause: UNIT IS EXISTING, mention: choice}, expect: {note_gives: maybe_no_valve}}

  - id: new-valve
    when: [mention is choice, named is new_valve, about is valve]
    assume: {note_gives: new_valve}
    overrides: [furnished-with-the-unit]
    because: It calls for a new valve.
    source: ValveSage
    examples:
      - {given: {clause: PROVIDE A NEW VALVE, mention: choice}, expect: {note_gives: new_valve}}

  - id: furnished-with-the-unit
    when: [mention is choice, named is by_maker, about is valve, not anywhere_has_by_controls]
    assume: {note_gives: by_maker}
    overrides: [furnished-by-controls]
    because: Someone else furnishes the valve.
    source: ValveSage
    examples:
      - {given: {clause: CONTROL VALVE FURNISHED BY UNIT MANUFACTURER, mention: choice}, expect: {note_gives: by_maker}}

  - id: furnished-by-controls
    when: [mention is choice, named is by_controls, about is valve]
    assume: {note_gives: by_controls}
    overrides: [pair-of-valves]
    because: The controls contractor furnishes the valve.
    source: ValveSage
    examples:
      - {given: {clause: VALVE BY CONTROLS CONTRACTOR, mention: choice}, expect: {note_gives: by_controls}}

  - id: pair-of-valves
    when: [mention is choice, named is pair, about is valve or (stands is not general and strange_words = 0)]
    assume: {note_gives: pair}
    overrides: [figures-for-each-coil]
    because: It calls for a one-third and a two-thirds valve.
    source: ValveSage
    examples:
      - {given: {clause: PROVIDE 1/3 - 2/3 CONTROL VALVES, mention: choice}, expect: {note_gives: pair}}

  - id: figures-for-each-coil
    when: [mention is choice, named is per_coil, has_figures, about is not valve, strange_words < 2]
    assume: {note_gives: per_coil}
    overrides: [pressure-is-the-coils]
    because: It says that the figures are for one coil of several.
    source: ValveSage
    examples:
      - {given: {clause: GPM SHOWN IS PER COIL, mention: choice}, expect: {note_gives: per_coil}}

  - id: pressure-is-the-coils
    when:
      - mention is choice
      - named is pressure_in_coil
      - has_pressure
      - around_steam
      - not around_psig
      - not has_ahead_of_valve
    assume: {note_gives: pressure_in_coil}
    overrides: [remark-in-passing]
    because: It says where the scheduled pressure is measured.
    source: ValveSage
    examples:
      - given: {clause: STEAM PRESSURE SHOWN IS IN THE COIL, mention: choice, named: pressure_in_coil}
        expect: {note_gives: pressure_in_coil}

  - id: remark-in-passing
    when:
      - mention is choice
      - named is one of no_valve, maybe_no_valve, new_valve, by_maker, by_controls, pair, per_coil, pressure_in_coil
    assume: {note_gives: ignore}
    overrides: [limit-from-the-line-size]
    because: It is about something other than the control valve.
    source: ValveSage
    examples:
      - {given: {clause: EXISTING THERMOSTAT TO REMAIN, mention: choice}, expect: {note_gives: ignore}}

  - id: limit-from-the-line-size
    when: [mention is choice, named is line_size, has_conditions]
    assume: {note_gives: ignore}
    overrides: [said-in-an-answer]
    because: It limits the size, and does not call for the line's.
    source: ValveSage
    examples:
      - given: {clause: VALVE SHALL NOT BE TWO SIZES BELOW LINE SIZE, mention: choice, named: line_size}
        expect: {note_gives: ignore}

  - id: said-in-an-answer
    when: [mention is choice, stands is answer]
    assume: {note_gives: named}
    overrides: [said-of-something-else]
    because: You said so.
    source: ValveSage
    examples:
      - {given: {clause: pressure independent, mention: choice, stands: answer}, expect: {note_gives: style}}

  - id: said-of-something-else
    when:
      - mention is choice
      - about is other
        or (about is other_valve and (has_other_subjects or has_other_fluids or not named is one of ways, control))
    assume: {note_gives: ignore}
    overrides: [style-of-a-stop-valve]
    because: It is about something other than the control valve.
    source: ValveSage
    examples:
      - {given: {clause: PROVIDE A 2-POSITION OUTSIDE AIR DAMPER, mention: choice}, expect: {note_gives: ignore}}

  - id: style-of-a-stop-valve
    when:
      - mention is choice
      - named is style
      - not names_subject or not (choice is "pressure_independent" or has_control_word or states_ways or states_control)
      - not (about is valve and choice is "pressure_independent" and sentence_states_ways)
    assume: {note_gives: ignore}
    overrides: [supply-of-the-unit]
    because: A ball valve alone is a stop valve, and an air terminal is pressure-independent too.
    source: ValveSage
    examples:
      - {given: {clause: PROVIDE BALL VALVE AND UNION, mention: choice}, expect: {note_gives: ignore}}

  - id: supply-of-the-unit
    when:
      - mention is choice
      - named is one of power, signal, spring_return, line_size, characteristic
      - about is not valve or (named is one of power, signal and has_harmless and not names_subject)
    assume: {note_gives: ignore}
    overrides: [said-with-no-subject]
    because: It is not said of the valve.
    source: ValveSage
    examples:
      - {given: {clause: PROVIDE 120V CONNECTION, mention: choice}, expect: {note_gives: ignore}}

  - id: said-with-no-subject
    when:
      - mention is choice
      - about is nothing
      - has_noise
        or (strange_words > 0 and named is not ways and named is not fail_position and choice is not "two_position")
    assume: {note_gives: ignore}
    overrides: [said-of-the-valve]
    because: Nothing ties it to the valve.
    source: ValveSage
    examples:
      - {given: {clause: MAXIMUM NC 30, mention: choice}, expect: {note_gives: ignore}}

  - id: said-of-the-valve
    when: [mention is choice]
    assume: {note_gives: named}
    because: It describes the control valve.
    source: ValveSage
    examples:
      - {given: {clause: PROVIDE 3-WAY CONTROL VALVE, mention: choice}, expect: {note_gives: ways}}

  - id: holds-only-sometimes
    when:
      - mention is choice
      - stands is not answer
      - not note_gives is one of ignore, no_valve, maybe_no_valve, new_valve, by_controls, per_coil, medium
      - has_conditions or sentence_has_provisos
        or ((singles_out or sentence_has_places) and stands is one of general, cited_by_all)
    then: {is_unclear: yes}
    because: It holds only for some rows, or says what not to do.
    source: ValveSage
    examples:
      - given: {clause: PROVIDE 3-WAY VALVE AT END OF EACH RUN, mention: choice, stands: general}
        expect: {is_unclear: yes}

  - id: may-not-be-the-control-valve
    when:
      - mention is choice
      - stands is not answer
      - note_gives is one of ways, control, fail_position
      - (about is other_valve and not has_other_subjects and not has_other_fluids)
        or (about is nothing and (strange_words > 1 or (strange_words > 0 and stands is general)))
    then: {is_unclear: yes}
    because: It may be about the control valve.
    source: ValveSage
    examples:
      - {given: {clause: PROVIDE A 2-POSITION ISOLATION VALVE, mention: choice}, expect: {is_unclear: yes}}

  - id: says-more-than-no-valve
    when:
      - note_gives is no_valve
      - stands is not answer
      - strange_words > 0 or states_ways or states_control or states_style or has_spring_return or sentence_has_provisos
        or sentence_states_fail_position or sentence_has_noise
    then: {is_unclear: yes}
    because: It may rule out only one sort of valve.
    source: ValveSage
    examples:
      - {given: {clause: 3-WAY VALVE NOT REQUIRED, mention: choice, named: no_valve}, expect: {is_unclear: yes}}

  - id: restates-a-column
    when: [note_gives is pressure_in_coil, stands is not answer]
    then: {is_unclear: yes}
    because: It says that a column is not what its heading says.
    source: ValveSage
    examples:
      - given: {clause: STEAM PRESSURE SHOWN IS IN THE COIL, mention: choice, named: pressure_in_coil}
        expect: {is_unclear: yes}

  - id: specifies-the-valve
    when:
      - mention is words
      - stands is not answer
      - about is valve
      - not is_used
      - not (has_removing or has_line_size)
      - has_bearing or has_specifying
      - not (has_drop and has_excluding)
      - not has_ahead_of_valve
      - has_specifying or strange_words > 0 or has_conditions or not (has_harmless or has_staying)
      - has_specifying or names_subject or has_valve_matters
    then: {is_unclear: yes}
    because: It would change the valve, and is not understood.
    source: ValveSage
    examples:
      - {given: {clause: CONTROL VALVE SHALL HAVE A QUILLON TRIM, mention: words}, expect: {is_unclear: yes}}

  - id: can-only-be-the-valve
    when:
      - mention is words
      - stands is not answer
      - about is nothing
      - not is_used
      - has_valve_matters
      - strange_words < 5
    then: {is_unclear: yes}
    because: It can only be about the valve, and is not understood.
    source: ValveSage
    examples:
      - {given: {clause: FAILS TO FULL HEAT, mention: words}, expect: {is_unclear: yes}}

  - id: valve-only-sometimes
    when:
      - mention is words
      - stands is not answer
      - about is valve
      - names_subject
      - not is_used
      - has_provisos
      - has_control_word or not has_harmless
    then: {is_unclear: yes}
    because: It may leave some rows with no valve.
    source: ValveSage
    examples:
      - {given: {clause: PROVIDE CONTROL VALVE WHERE SHOWN, mention: words}, expect: {is_unclear: yes}}

  - id: yields-to-the-row
    when:
      - not note_gives is one of ignore, medium
      - sentence_has_others or (mention is choice and stands is general)
        or (mention is figure and (anywhere_has_fluid_is or sentence_has_at_most
        or (near_psig and not around_steam) or note_gives is one of pipe_size, flow, steam_flow) and about is not valve)
    then: {gives_way: yes}
    because: A general rule, or the basis of a rating, gives way to the row's own cell.
    source: ValveSage
    examples:
      - {given: {clause: CAPACITY BASED ON 2 PSIG STEAM, mention: figure}, expect: {gives_way: yes}}

  - id: speaks-of-the-valve
    when:
      - mention is words
      - about is valve
      - ((names_subject or has_bearing or has_line_size) and not is_used and not has_ahead_of_valve) or has_specifying
        or (stands is answer and strange_words > 0)
    then: {is_listed: yes}
    because: It speaks of the valve, and gives no input.
    source: ValveSage
    examples:
      - {given: {clause: VERIFY VALVE SIZE IN FIELD, mention: words}, expect: {is_listed: yes}}
