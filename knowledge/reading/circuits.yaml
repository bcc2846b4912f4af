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
  valve_cell:
    choices: [figure, no_coil, dash, empty, none]
    ask: What its cells for a drop or a Cv hold.
    group: Circuits
  water_cell:
    choices: [figure, no_coil, dash, empty, none]
    ask: What its other cells hold that are headed as the water's or the steam's.
    group: Circuits
  watts_cell:
    choices: [figure, no_coil, dash, empty, none]
    ask: What its cell for electric heat holds.
    group: Circuits
  dry_cell:
    choices: [figure, no_coil, dash, empty, none]
    ask: What the row's cells for air and for power hold.
    group: Circuits
  row_says_none:
    kind: yes_no
    ask: Whether a cell of the row says only that there is no valve.
    group: Circuits
  is_one_of_several:
    kind: yes_no
    ask: Whether the table has other coils.
    group: Circuits
  fitted:
    choices: [present, absent, unstated]
    label: the coil
  cell_equipment:
    kind: text
    ask: The equipment with no control valve that a cell names.
    group: Circuits
  cell_says_none:
    kind: yes_no
    ask: Whether the cell says no, or none.
    group: Circuits
  kind_cell:
    choices: [no_valve, other_equipment, self_heated]
    label: what a cell says of the row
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
    choices: [same_row, same_table, other_table, coil_list, valve_list]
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
  fluids_differ:
    kind: yes_no
    ask: Whether one has steam and the other a liquid.
    group: Circuits
  duties_differ:
    kind: yes_no
    ask: Whether they are there to do different things, such as to heat and to cool.
    group: Circuits
  names_differ:
    kind: yes_no
    ask: Whether they have different names, such as preheat and reheat, or 1/3 and 2/3.
    group: Circuits
  either_is_named:
    kind: yes_no
    ask: Whether either has such a name.
    group: Circuits
  columns_differ:
    kind: yes_no
    ask: Whether they stand under different branches of one table.
    group: Circuits
  are_cases:
    kind: yes_no
    ask: Whether they are labelled as cases, such as summer and winter.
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
