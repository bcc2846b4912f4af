# What is measured of a note, and what the reading rules make of it.
# The facts with an 'ask' are measured; the others are set by rules.

facts:
  clause:
    kind: text
    ask: The words of the note.
    group: Notes
  mention:
    choices: [words, choice, glycol, figure]
    ask: Which part of a clause is being read.
    group: Notes
  about:
    choices: [valve, other_valve, other, nothing]
    ask: What the clause is about.
    group: Notes
  names_subject:
    kind: yes_no
    ask: Whether the clause itself names that.
    group: Notes
  is_whole_sentence:
    kind: yes_no
    ask: Whether the clause is a sentence by itself.
    group: Notes
  strange_words:
    kind: number
    ask: How many of the clause's words are in no list.
    group: Notes
  singles_out:
    kind: yes_no
    ask: Whether words that are in no list say which units are meant.
    group: Notes
  choice:
    kind: text
    ask: The value that the words give.
    group: Notes
  glycol_is_clear:
    kind: yes_no
    ask: Whether it names one glycol, and any percentage is that glycol's.
    group: Notes
  figure_kind:
    choices: [none, flow, mass_flow, gas_flow, heat, temperature, pressure, head, air_pressure, size, cv, other]
    ask: The kind of the figure's unit.
    group: Notes
  place_in_pair:
    choices: [alone, first, second]
    ask: Its place in a pair such as 180/160.
    group: Notes
  stands:
    choices: [cited, cited_by_all, general, answer]
    ask: Whether some rows or all cite the note, it is for all, or it is the user's answer.
    group: Notes
  is_used:
    kind: yes_no
    ask: Whether anything else in the clause gives a value or a doubt.
    group: Notes
  note_gives:
    choices: [ignore]  # and every input and meaning
    label: value given
  is_unclear:
    kind: yes_no
    label: it is unclear
  gives_way:
    kind: yes_no
    label: it gives way to a cell
  is_listed:
    kind: yes_no
    label: it is listed
  note_is:
    choices: [numbered, unnumbered, general]
    ask: Whether a note that nothing cites has a number, or stands under General notes.
    group: Notes
  rows_cite_notes:
    kind: yes_no
    ask: Whether the table's rows cite any notes.
    group: Notes
  note_stands:
    choices: [here, other_table, other_sheet]
    ask: Where the note is.
    group: Notes
  names_tags:
    kind: yes_no
    ask: Whether it names a tag of the table.
    group: Notes
  reaches:
    choices: [no_rows, all_rows, question]
    label: note's reach
