# What is measured of a heading and its cells, and what the reading rules make of it.
# The facts with an 'ask' are measured; the others are set by rules.

facts:
  heading:
    kind: text
    ask: The heading's lines, from the top, with / between them.
    group: Columns
  unit_kind:
    choices: [none, flow, mass_flow, gas_flow, heat, temperature, pressure, head, air_pressure, size, cv, other]
    ask: The kind of the heading's unit.
    group: Columns
  unknown_words:
    kind: number
    ask: How many of the heading's words are in no list.
    group: Columns
  named:
    choices: [ignore]  # and every input and meaning
    ask: What a list of headings, or a note's words, name outright.
    group: Columns
  named_by:
    choices: [list, own_name, exact_name]
    ask: Whether it is named by a list, by an input's name in words, or by that name exactly.
    group: Columns
  cells:
    choices: [empty, numbers, ranges, ticks, codes, words]
    ask: What most of the column's cells are.
    group: Columns
  cells_give:
    choices: [ignore]  # and every input and meaning
    ask: The input of which the cells are choices.
    group: Columns
  cells_have_figures:
    kind: yes_no
    ask: Whether any cell has a figure, or says that one is to come.
    group: Columns
  cells_differ:
    kind: yes_no
    ask: Whether most cells differ from one another.
    group: Columns
  cells_are_two_or_three:
    kind: yes_no
    ask: Whether every cell is 2 or 3.
    group: Columns
  cells_are_fractions:
    kind: yes_no
    ask: Whether a cell is written as a pipe size is, such as 3/4.
    group: Columns
  cells_describe:
    kind: yes_no
    ask: Whether most cells describe a valve or a fluid.
    group: Columns
  cells_say_more:
    kind: yes_no
    ask: Whether a cell has words that describe no valve or fluid.
    group: Columns
  cells_speak_of_valve:
    kind: yes_no
    ask: Whether a cell names a valve, a pair of them, or a glycol.
    group: Columns
  cells_are_valve_tags:
    kind: yes_no
    ask: Whether the cells start as control valves' tags do.
    group: Columns
  heading_describes:
    kind: yes_no
    ask: Whether the heading's lowest line describes a valve, as 3-WAY does.
    group: Columns
  is_first:
    kind: yes_no
    ask: Whether it is the first column with anything in it.
    group: Columns
  tags_are_headed:
    kind: yes_no
    ask: Whether some column is headed as the units' tags.
    group: Columns
  part_of_tag:
    choices: [letters, number]
    ask: Its part, where a tag's letters and its number are in two columns.
    group: Columns
  suggested:
    choices: [ignore]  # and every input and meaning
    ask: What the column's own heading and cells suggest.
    group: Columns
  surer_beside:
    kind: yes_no
    ask: Whether its coil has a better column for what it suggests.
    group: Columns
  waters_beside:
    kind: yes_no
    ask: Whether its coil has a column for what it suggests that is headed as the water's.
    group: Columns
  balance:
    choices: [agrees, near, far]
    ask: How load, flow and temperatures agree, if it is what it suggests.
    group: Columns
  is_with_a_flow:
    kind: yes_no
    ask: Whether a row has both it and its coil's flow.
    group: Columns
  matches_cv:
    kind: yes_no
    ask: Whether it is the drop that the flow and the Cv give.
    group: Columns
  suits_flow:
    choices: [well, barely, badly]
    ask: How well the flow suits a pipe of this size.
    group: Columns
  water_goes:
    choices: [up, down]
    ask: Which way the temperature goes, from entering to leaving.
    group: Columns
  output_per_foot:
    choices: [likely, unlikely]
    ask: Whether the load over the length is a likely output for each foot.
    group: Columns
  measures:
    choices: [nothing, named, notes, kind_of_unit, case, rating, length, mass_flow, heat, cv, temperature, drop, pressure, flow, gas_flow, size, count]
    label: quantity measured
  names_owner:
    kind: yes_no
    label: the heading says whose it is
  meaning:
    choices: [ignore]  # and every input and meaning
    label: meaning
  grade:
    kind: number
    label: grade
  rival_stands:
    choices: [same_coil, shared]
    ask: Whether the two columns are one coil's, or the lesser is outside the coil.
    group: Columns
  rival_is_better:
    kind: yes_no
    ask: Whether the other column has a better grade.
    group: Columns
  rival_is_hidden:
    kind: yes_no
    ask: Whether the other column is hidden on its sheet, and this one is not.
    group: Columns
  rival_is_mapped:
    kind: yes_no
    ask: Whether the user said what the other column is, and not this one.
    group: Columns
  rival_figures:
    choices: [twin, lower, other]
    ask: Whether its figures are the other column's in another unit, are all lower, or neither.
    group: Columns
  lesser_is:
    choices: [spare, ignore, question, converter_pressure]
    label: the lesser column
  unit_in_note:
    kind: text
    ask: The unit that a note gives for it.
    group: Columns
  unit_by_physics:
    kind: text
    ask: The one likely unit that agrees with the other columns.
    group: Columns
  unit_of_sibling:
    kind: text
    ask: The unit of another coil's column for the same thing.
    group: Columns
  strange_unit:
    kind: text
    ask: Something in the heading that looks like a unit, and is not known.
    group: Columns
  sheet_is_metric:
    kind: yes_no
    ask: Whether every unit that the table states is metric.
    group: Columns
  bare_numbers:
    kind: yes_no
    ask: Whether it has numbers with no unit, of a kind whose US and SI units differ.
    group: Columns
  unit_from:
    choices: [unit_in_note, unit_by_physics, unit_of_sibling, default, question, nowhere]
    label: source of the unit
