# What is measured of a table and of each branch of its headings, and what the reading rules make of it.
# The facts with an 'ask' are measured; the others are set by rules.

facts:
  title:
    kind: text
    ask: The table's title, or else its sheet's name.
    group: Tables
  titled_as:
    choices: [valves, coils, units, exchangers, plant, other]
    ask: The sort of equipment that the title names.
    group: Tables
  tagged_as:
    choices: [valves, coils, units, exchangers, plant, other]
    ask: The sort of equipment that the tags name.
    group: Tables
  signed_as:
    choices: [valves, coils, units, exchangers, plant, other]
    ask: The sort of equipment that a heading gives away.
    group: Tables
  title_is_strange:
    kind: yes_no
    ask: Whether the title names something that is in no list.
    group: Tables
  names_a_fluid:
    kind: yes_no
    ask: Whether the title, a description or --set names a fluid.
    group: Tables
  has_valve_columns:
    kind: yes_no
    ask: Whether a column that is read is headed as the valve's.
    group: Tables
  has_coil_flow:
    kind: yes_no
    ask: Whether a flow is headed as a coil's.
    group: Tables
  sides_with_flows:
    kind: number
    ask: How many named sides of an exchanger have a flow.
    group: Tables
  steam_heats_water:
    kind: yes_no
    ask: Whether the steam gives just the heat that the water takes.
    group: Tables
  equipment:
    kind: text
    ask: The table's entry in knowledge/schedules/equipment.yaml.
    group: Tables
  known_by:
    choices: [title, tags, signs, nothing]
    label: what shows the equipment
  listed_as:
    choices: [valves, coils, units, exchangers, plant, other, unnamed]
    label: equipment named
  lists:
    choices: [valves, coils, units, exchangers, plant, other, unnamed]
    label: sort of table
  duties:
    choices: [none, dry, piped]
    ask: Whether it has flows or loads, and whether water or steam is piped to any.
    group: Tables
  has_tags_of_others:
    kind: yes_no
    ask: Whether a tag starts as those of equipment with no control valve do.
    group: Tables
  table_answer:
    choices: [valves, no_valves]
    ask: What the user said of the table.
    group: Tables
  is_mapped:
    kind: yes_no
    ask: Whether the user said which column is the flow or the load.
    group: Tables
  has_valves:
    choices: [sure, doubtful, none]
    label: need for valves
  titles_are:
    choices: [same, missing, different]
    ask: How its title compares with the earlier table's.
    group: Tables
  tags_are:
    choices: [same, missing, different]
    ask: How its tags compare with the earlier table's.
    group: Tables
  has_as_many_rows:
    kind: yes_no
    ask: Whether it has as many rows as the earlier table.
    group: Tables
  has_same_flows:
    kind: yes_no
    ask: Whether its flows are headed as the earlier table's are.
    group: Tables
  is_part:
    kind: yes_no
    label: it is a further part
  coil:
    kind: text
    ask: The name of the branch's coil, in knowledge/schedules/headings.yaml.
    group: Tables
  duty:
    choices: [heating, cooling, humidifying, recovery]
    ask: What the coil is there to do.
    group: Tables
  carries:
    choices: [steam, liquid]
    ask: What the units and words of its flows or pressures show.
    group: Tables
  is_in_branch:
    kind: yes_no
    ask: Whether the column is one branch's alone.
    group: Tables
  other_flows:
    choices: [none, shared, own]
    ask: Whether another branch has a flow, and if so whether its heading names a coil.
    group: Tables
  fluid_suits:
    kind: yes_no
    ask: Whether the title or --set names a fluid that suits its duty.
    group: Tables
  branch:
    choices: [water_coil, steam_coil, heat_pump, exchanger_side, air_side, other]
    label: branch
  is_piped:
    kind: yes_no
    label: it is piped
  called:
    kind: text
    label: branch's name
  side:
    kind: text
    ask: The name of an exchanger's side.
    group: Tables
  side_fluid:
    kind: text
    ask: The fluid that a cell or a heading names for the side.
    group: Tables
  source_sign:
    kind: number
    label: sign of the source side
  is_load_side:
    kind: yes_no
    ask: Whether the valve is on the exchanger's other side.
    group: Tables
  source_has_duty:
    kind: yes_no
    ask: Whether the valve's side has a flow or a load of its own.
    group: Tables
