# The words of the workbook that 'valvesage rules init' writes. Its figures come from knowledge/figures.yaml.
instructions:
  - Your office's standard
  - Untouched, this workbook changes nothing. Save it, and add --rules FOLDER to any valvesage command.
  - "To change a figure: on the sheet Figures, type yours under 'our value', and your document and clause under 'our source'. A bare number is in the unit of the built-in value."
  - "To add a rule: on the sheet Drops, set 'use' to yes and edit the row. Each row is one rule. Copy the sheet for another subject."
  - "A heading starts with 'if' for a condition, 'then' for a value to use, or 'require' for what the valve must be. A name from the sheet Lists follows, and then any unit in brackets."
  - "A condition may read: chilled water, hot water; not steam; < 20; 20 to 200; over 200; 2-1/2 and larger. A blank one means any. A value may be a formula, such as 150% * pump_head."
  - "Reports print 'because', with the value of any {name} filled in, and cite 'source'. A column whose heading starts with 'note', and a sheet whose name starts with #, are for readers only."
  - "After an edit, run 'valvesage rules check FOLDER' for mistakes, overlaps and gaps, and 'valvesage rules diff --rules FOLDER' for the valves that change."
example:
  name: Drops
  headings: [use, if medium, if control, if flow (gpm), then design_drop (ft), because, source]
  rows:
    - ["no", chilled water, modulating, "< 20", "10", "A small coil's valve takes {design_drop}.", Made-up example]
    - ["no", chilled water, modulating, ">= 20", "15", "An air handler's valve takes {design_drop}.", Made-up example]
