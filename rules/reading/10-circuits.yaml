title: "Reading a schedule: which coils have a valve, and what flows through it"

rules:
  - id: words-in-place-of-the-flow
    when: [flow_cell is no_coil or (load_cell is no_coil and flow_cell is not figure)]
    then: {fitted: absent}
    overrides: [coil-with-a-flow]
    because: A cell says that there is no new coil.
    source: ValveSage
    examples:
      - {given: {flow_cell: no_coil, load_cell: no_coil}, expect: {fitted: absent}}

  - id: coil-with-a-flow
    when:
      - flow_cell is figure or (flow_cell is one of empty, none and valve_cell is figure)
    then: {fitted: present}
    overrides: [coil-with-a-load]
    because: It has a flow or a drop.
    source: ValveSage
    examples:
      - {given: {flow_cell: figure}, expect: {fitted: present}}

  - id: coil-with-a-load
    when:
      - load_cell is figure
      - lists is valves or flow_cell is none or water_cell is figure or valve_cell is figure
        or (flow_cell is empty and watts_cell is not figure)
    then: {fitted: present}
    overrides: [row-is-not-used]
    because: It has a load, and nothing says that it is dry.
    source: ValveSage
    examples:
      - {given: {load_cell: figure, flow_cell: none}, expect: {fitted: present}}

  - id: row-is-not-used
    when: [row_says_none]
    then: {fitted: absent}
    overrides: [no-water-coil]
    because: The row says that there is no valve.
    source: ValveSage
    examples:
      - {given: {row_says_none: yes, flow_cell: empty}, expect: {fitted: absent}}

  - id: no-water-coil
    when:
      - flow_cell is known
      - lists is units or (is_one_of_several and lists is not valves)
      - flow_cell is dash or load_cell is one of dash, figure or dry_cell is figure
      - flow_cell is not none or load_cell is not none
    then: {fitted: absent}
    overrides: [flow-is-missing]
    because: It has no water or steam coil.
    source: ValveSage
    examples:
      - {given: {flow_cell: dash, load_cell: dash, lists: units}, expect: {fitted: absent}}

  - id: flow-is-missing
    when: [flow_cell is known]
    then: {fitted: unstated}
    because: Its flow may only be missing.
    source: ValveSage
    examples:
      - {given: {flow_cell: empty, lists: coils}, expect: {fitted: unstated}}

  - id: cell-denies-the-valve
    when: [cell_says_none, own_valve]
    then: {kind_cell: no_valve}
    overrides: [cell-names-other-equipment]
    because: It says no, under a heading for the valve.
    source: ValveSage
    examples:
      - {given: {heading: CONTROL VALVE, cell_says_none: yes}, expect: {kind_cell: no_valve}}

  - id: cell-names-other-equipment
    when:
      - cell_equipment is "other valves" or (cell_equipment is known and ((lists is valves and cell_says_valve)
        or (lists is unnamed and not gives_medium)))
      - not says_of_places
    then: {kind_cell: other_equipment}
    overrides: [cell-names-another-source]
    because: It names equipment that is no control valve and has none.
    source: ValveSage
    examples:
      - {given: {heading: TYPE, cell_equipment: other valves}, expect: {kind_cell: other_equipment}}

  - id: cell-names-another-source
    when:
      - cell_says_self_heated
      - lists is not valves
      - not (says_valve or says_of_places)
      - not names_a_fluid or equipment is "humidifiers" or coil is "humidifier"
    then: {kind_cell: self_heated}
    because: It names a source of heat, cold or moisture that needs no valve.
    source: ValveSage
    examples:
      - {given: {heading: TYPE, cell_says_self_heated: yes, lists: units}, expect: {kind_cell: self_heated}}

  - id: cell-says-no-valve
    when: [kind_cell is no_valve]
    then: {valve_needed: none}
    overrides: [note-says-no-valve]
    because: A cell says that there is no control valve.
    source: ValveSage
    examples:
      - {given: {kind_cell: no_valve}, expect: {valve_needed: none}}

  - id: note-says-no-valve
    when: [said_no_valve, not (said_new_valve or said_by_controls)]
    then: {valve_needed: none}
    overrides: [valves-as-you-said]
    because: A note says that there is no valve to choose.
    source: ValveSage
    examples:
      - {given: {said_no_valve: yes}, expect: {valve_needed: none}}

  - id: valves-as-you-said
    when: [is_overruled, describes_valve is known]
    then: {valve_needed: sure}
    overrides: [row-of-other-equipment]
    because: You said that the table has valves.
    source: ValveSage
    examples:
      - {given: {is_overruled: yes}, expect: {valve_needed: sure}}

  - id: row-of-other-equipment
    when: [kind_cell is other_equipment]
    then: {valve_needed: none}
    overrides: [row-makes-its-own-heat]
    because: A cell names equipment that is no control valve and has none.
    source: ValveSage
    examples:
      - {given: {kind_cell: other_equipment}, expect: {valve_needed: none}}

  - id: row-makes-its-own-heat
    when: [kind_cell is self_heated, not is_supplied]
    then: {valve_needed: none}
    overrides: [new-valve-on-this-coil]
    because: A cell says that it makes its own heat, cold or moisture.
    source: ValveSage
    examples:
      - {given: {kind_cell: self_heated}, expect: {valve_needed: none}}

  - id: new-valve-on-this-coil
    when: [said_new_valve]
    then: {valve_needed: sure}
    overrides: [new-valve-on-another-coil]
    because: A note calls for a new valve.
    source: ValveSage
    examples:
      - {given: {said_new_valve: yes, said_maybe_no_valve: yes}, expect: {valve_needed: sure}}

  - id: new-valve-on-another-coil
    when: [said_maybe_no_valve, row_said_new_valve]
    then: {valve_needed: none}
    overrides: [unit-is-not-new]
    because: The unit is existing, and its new valve is on another coil.
    source: ValveSage
    examples:
      - {given: {said_maybe_no_valve: yes, row_said_new_valve: yes}, expect: {valve_needed: none}}

  - id: unit-is-not-new
    when: [said_maybe_no_valve, lists is not valves or not gives_installed_cv, not describes_valve]
    then: {valve_needed: doubtful}
    overrides: [valve-is-described]
    because: The schedule marks these units as existing, future or for reference.
    source: ValveSage
    examples:
      - {given: {said_maybe_no_valve: yes, lists: units}, expect: {valve_needed: doubtful}}

  - id: valve-is-described
    when: [describes_valve or said_by_controls or said_by_maker]
    then: {valve_needed: sure}
    overrides: [table-may-have-no-valves]
    because: A cell or a note describes its valve.
    source: ValveSage
    examples:
      - {given: {describes_valve: yes, has_valves: doubtful}, expect: {valve_needed: sure}}

  - id: table-may-have-no-valves
    when: [describes_valve is known, has_valves is doubtful]
    then: {valve_needed: doubtful}
    overrides: [loop-of-a-heat-pump]
    because: The table may have no control valves.
    source: ValveSage
    examples:
      - {given: {has_valves: doubtful}, expect: {valve_needed: doubtful}}

  - id: loop-of-a-heat-pump
    when: [describes_valve is known, branch is heat_pump, not has_valve_columns]
    then: {valve_needed: doubtful}
    overrides: [coil-has-a-valve]
    because: The water serves a heat pump, which may have no control valve.
    source: ValveSage
    examples:
      - {given: {branch: heat_pump}, expect: {valve_needed: doubtful}}

  - id: coil-has-a-valve
    when: [describes_valve is known]
    then: {valve_needed: sure}
    because: Each water or steam coil has a valve.
    source: ValveSage
    examples:
      - {given: {branch: water_coil}, expect: {valve_needed: sure}}

  - id: fluid-by-its-flow
    when: [has_temperature is known, carries is steam]
    then: {coil_fluid: steam}
    overrides: [fluid-set-for-it]
    because: Its flow or pressure is steam's.
    source: ValveSage
    examples:
      - {given: {carries: steam}, expect: {coil_fluid: steam}}

  - id: fluid-set-for-it
    when: [set_is_for_it]
    then: {coil_fluid: set_fluid}
    overrides: [fluid-of-a-heat-pump]
    because: It was set for this valve.
    source: ValveSage
    examples:
      - {given: {set_is_for_it: yes, set_fluid: water}, expect: {coil_fluid: water}}

  - id: fluid-of-a-heat-pump
    when:
      - branch is heat_pump
      - set_fluid is unknown
      - title_fluid is unknown or title_fluid is "water"
      - not gives_medium
      - has_temperature is known
      - not (entering_fits_chilled_water and water_goes is known and water_goes is down)
    then: {coil_fluid: cooling_water}
    overrides: [fluid-by-its-heading]
    because: Assumed from what the valve serves.
    source: ValveSage
    examples:
      - {given: {branch: heat_pump}, expect: {coil_fluid: cooling_water}}

  - id: fluid-by-its-heading
    when: [heading_fluid is not "steam" or carries is unknown]
    then: {coil_fluid: heading_fluid}
    overrides: [fluid-that-was-set]
    because: The heading of its coil.
    source: ValveSage
    examples:
      - {given: {heading_fluid: hot_water}, expect: {coil_fluid: hot_water}}

  - id: fluid-that-was-set
    when: [set_fluid is known]
    then: {coil_fluid: set_fluid}
    overrides: [fluid-by-the-title]
    because: It was set for every valve.
    source: ValveSage
    examples:
      - {given: {set_fluid: water}, expect: {coil_fluid: water}}

  - id: fluid-by-the-title
    when:
      - not gives_medium
      - title_fluid is not "water"
      - not may_hold_glycol or not is_one_of_several
      - title_fluid is not "steam" or carries is unknown or lists is valves
      - not is_one_of_several or duty is known or coil is unknown
    then: {coil_fluid: title_fluid}
    overrides: [hot-by-its-temperature]
    because: A title, a label or the sheet's name.
    source: ValveSage
    examples:
      - {given: {title_fluid: chilled_water}, expect: {coil_fluid: chilled_water}}

  - id: hot-by-its-temperature
    when: [not may_hold_glycol, entering_fits_hot_water, water_goes is unknown or water_goes is down]
    then: {coil_fluid: hot_water}
    overrides: [chilled-by-its-temperature]
    because: Assumed from the water's temperatures.
    source: ValveSage
    examples:
      - {given: {entering_fits_hot_water: yes}, expect: {coil_fluid: hot_water}}

  - id: chilled-by-its-temperature
    when: [not may_hold_glycol, entering_fits_chilled_water, water_goes is unknown or water_goes is up]
    then: {coil_fluid: chilled_water}
    overrides: [fluid-by-what-it-serves]
    because: Assumed from the water's temperatures.
    source: ValveSage
    examples:
      - {given: {entering_fits_chilled_water: yes}, expect: {coil_fluid: chilled_water}}

  - id: fluid-by-what-it-serves
    when:
      - not (may_hold_glycol or gives_medium or is_one_of_several)
      - not has_temperature or (served_fluid is "hot_water" and not entering_fits_not_hot)
      - carries is liquid
      - served_fluid is not "steam"
    then: {coil_fluid: served_fluid}
    overrides: [plain-water-by-the-title]
    because: Assumed from what the valve serves.
    source: ValveSage
    examples:
      - {given: {served_fluid: hot_water, carries: liquid}, expect: {coil_fluid: hot_water}}

  - id: plain-water-by-the-title
    when: [title_fluid is "water", not (gives_medium or may_hold_glycol), has_temperature is known]
    then: {coil_fluid: water}
    because: The title names water.
    source: ValveSage
    examples:
      - {given: {title_fluid: water}, expect: {coil_fluid: water}}

  - id: valves-of-their-own
    when: [fluids_differ or names_differ or is_invalid or (columns_differ and found_in is same_table)]
    then: {same_valve: none}
    overrides: [flow-merged-over-several-tags]
    because: They have different fluids or names.
    source: ValveSage
    examples:
      - {given: {names_differ: yes}, expect: {same_valve: none}}

  - id: flow-merged-over-several-tags
    when: [flow_is is merged, tag_is is another]
    then: {same_valve: doubtful}
    overrides: [flow-merged-over-rows]
    because: A flow is merged over several tags.
    source: ValveSage
    examples:
      - {given: {flow_is: merged, tag_is: another}, expect: {same_valve: doubtful}}

  - id: flow-merged-over-rows
    when: [flow_is is merged, found_in is same_table]
    then: {same_valve: sure}
    overrides: [units-of-their-own]
    because: Its flow is merged with the row above.
    source: ValveSage
    examples:
      - {given: {flow_is: merged, tag_is: missing, found_in: same_table}, expect: {same_valve: sure}}

  - id: units-of-their-own
    when: [tag_is is another, found_in is same_table]
    then: {same_valve: none}
    overrides: [duties-of-one-coil]
    because: They have tags of their own.
    source: ValveSage
    examples:
      - {given: {tag_is: another, found_in: same_table}, expect: {same_valve: none}}

  - id: duties-of-one-coil
    when:
      - are_cases
      - not (duties_differ and found_in is same_row)
      - found_in is one of same_row, same_table
    then: {same_valve: sure}
    overrides: [two-pipe-changeover]
    because: They are one coil's duties at different times.
    source: ValveSage
    examples:
      - {given: {are_cases: yes, found_in: same_table}, expect: {same_valve: sure}}

  - id: two-pipe-changeover
    when:
      - duties_differ
      - not either_is_named or branch is heat_pump
      - found_in is one of same_row, same_table, other_table
      - piping_said is two_pipe or branch is heat_pump
    then: {same_valve: sure}
    overrides: [may-be-two-pipe]
    because: One coil both heats and cools.
    source: ValveSage
    examples:
      - {given: {duties_differ: yes, piping_said: two_pipe, found_in: same_row}, expect: {same_valve: sure}}

  - id: may-be-two-pipe
    when:
      - duties_differ
      - not either_is_named
      - found_in is one of same_row, same_table, other_table
      - piping_said is both
    then: {same_valve: doubtful}
    overrides: [heating-and-cooling-coils]
    because: The schedule speaks of two-pipe units, which heat and cool with one coil.
    source: ValveSage
    examples:
      - {given: {duties_differ: yes, piping_said: both, found_in: same_row}, expect: {same_valve: doubtful}}

  - id: heating-and-cooling-coils
    when: [duties_differ or found_in is same_row]
    then: {same_valve: none}
    overrides: [coil-in-two-tables]
    because: They are different coils.
    source: ValveSage
    examples:
      - {given: {duties_differ: yes, found_in: same_table}, expect: {same_valve: none}}

  - id: coil-in-two-tables
    when:
      - found_in is one of other_table, coil_list, valve_list
      - flow_is is same
    then: {same_valve: sure}
    overrides: [another-coil-on-the-system]
    because: Two tables give the same flow for it.
    source: ValveSage
    examples:
      - {given: {found_in: other_table, flow_is: same}, expect: {same_valve: sure}}

  - id: another-coil-on-the-system
    when: [found_in is coil_list]
    then: {same_valve: none}
    overrides: [row-that-adds-no-duty]
    because: The coil only names the system that it is on.
    source: ValveSage
    examples:
      - {given: {found_in: coil_list, flow_is: different}, expect: {same_valve: none}}

  - id: row-that-adds-no-duty
    when: [flow_is is missing, found_in is not same_table or tag_is is not repeated]
    then: {same_valve: sure}
    overrides: [two-flows-in-two-tables]
    because: It has no flow of its own.
    source: ValveSage
    examples:
      - {given: {flow_is: missing, found_in: same_table, tag_is: missing}, expect: {same_valve: sure}}

  - id: two-flows-in-two-tables
    when:
      - found_in is one of other_table, valve_list
    then: {same_valve: doubtful}
    overrides: [row-with-no-tag]
    because: Two tables give different flows for one unit.
    source: ValveSage
    examples:
      - {given: {found_in: other_table, flow_is: different}, expect: {same_valve: doubtful}}

  - id: row-with-no-tag
    when:
      - tag_is is one of missing, merged
    then: {same_valve: doubtful}
    overrides: [tag-is-repeated]
    because: Some rows have no tag of their own.
    source: ValveSage
    examples:
      - {given: {tag_is: missing, found_in: same_table}, expect: {same_valve: doubtful}}

  - id: tag-is-repeated
    when: [tag_is is known]
    then: {same_valve: doubtful}
    because: A tag is on more than one row.
    source: ValveSage
    examples:
      - {given: {tag_is: repeated, found_in: same_table}, expect: {same_valve: doubtful}}
