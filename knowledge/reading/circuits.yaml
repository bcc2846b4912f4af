# What is measured of one row's coil, and what the reading rules make of it.
# The facts with an 'ask' are measured; the others are set by rules.

facts:
  flow_cell:
    choices: [figure, no_coil, dash, empty, none]
    ask: What the coil's flow cell holds; none if there is no such column.
    group: Circuits
  load_cell:
    choices: [figure, no_coil, dash, empty, none]
    ask: What its load cell holds.
    group: Circuits
  has_valve_figures:
    kind: yes_no
    ask: Whether it has a drop or a Cv.
    group: Circuits
  has_water_figures:
    kind: yes_no
    ask: Whether it has another figure that is headed as the water's or the steam's.
    group: Circuits
  has_watts:
    kind: yes_no
    ask: Whether it has electric heat.
    group: Circuits
  row_says_none:
    kind: yes_no
    ask: Whether a cell of the row says only that there is no valve.
    group: Circuits
  has_dry_figures:
    kind: yes_no
    ask: Whether the row has figures for air or for power.
    group: Circuits
  is_one_of_several:
    kind: yes_no
    ask: Whether the table has other coils.
    group: Circuits
  fitted:
    choices: [present, absent, unstated]
    label: the coil
  kind_cell:
    choices: [no_valve, other_equipment, self_heated]
    ask: What a cell says that the row is.
    group: Circuits
  describes_valve:
    kind: yes_no
    ask: Whether a cell or a note gives its valve's ways, control or style.
    group: Circuits
  is_supplied:
    kind: yes_no
    ask: Whether it has a liquid's flow or a steam pressure.
    group: Circuits
  is_overruled:
    kind: yes_no
    ask: Whether the user said that the table has valves.
    group: Circuits
  valve_needed:
    choices: [sure, doubtful, none]
    label: need for a valve
  heading_fluid:
    kind: text
    ask: The fluid that the coil's heading suggests.
    group: Circuits
  set_fluid:
    kind: text
    ask: The fluid that --set gives it.
    group: Circuits
  set_is_for_it:
    kind: yes_no
    ask: Whether that is for this tag or coil alone.
    group: Circuits
  title_fluid:
    kind: text
    ask: The fluid that a title or a section's label names.
    group: Circuits
  served_fluid:
    kind: text
    ask: The fluid of what the valve serves.
    group: Circuits
  may_hold_glycol:
    kind: yes_no
    ask: Whether it is a coil that has no usual fluid.
    group: Circuits
  has_temperature:
    kind: yes_no
    ask: Whether its entering temperature is given.
    group: Circuits
  coil_fluid:
    kind: text
    label: fluid
  found_in:
    choices: [same_row, same_table, other_table, valve_list]
    ask: Where the later duty stands, from the earlier.
    group: Circuits
  tag_is:
    choices: [repeated, missing, merged, another]
    ask: How the later row gives its tag.
    group: Circuits
  flow_is:
    choices: [merged, same, different, missing]
    ask: How its flow compares with the earlier.
    group: Circuits
  differs_by:
    choices: [fluid, duty, name, case, nothing]
    ask: What tells the two apart.
    group: Circuits
  piping_said:
    choices: [two_pipe, four_pipe, both]
    ask: What the row, its notes or the title say of the pipes.
    group: Circuits
  is_invalid:
    kind: yes_no
    ask: Whether either has a faulty cell.
    group: Circuits
  same_valve:
    choices: [sure, doubtful, none]
    label: sharing of one valve
