# yaml-language-server: $schema=rules.schema.json
#
# Your office's rules. They are laid over the built-in ones, and beat them wherever they apply.
# Most changes are easier in standard.xlsx, beside this file. A line that starts with # is a comment.
# Indent with spaces, never tabs. After an edit, run:
#
#   valvesage rules check --rules FOLDER     mistakes, overlaps and gaps
#   valvesage rules test --rules FOLDER      the examples below
#   valvesage rules diff --rules FOLDER      which valves change
format: 1
title: Our office's rules

# These rules are switched off. To use one of the two made-up examples below, take its id out of the list.
# To switch a built-in rule off, add its id. 'valvesage rules list' shows them.
disable: [office-close-off, office-no-three-way]

rules:
  # 'then' sets a fact, when every condition under 'when' is true.
  - id: office-close-off
    when:
      - fluid is liquid
    then:
      close_off: 150% * pump_head
    because: We specify close-off with a margin over the pump's shut-off head of {pump_head}, so {close_off}.
    source: Office standard (made-up example)
    examples:
      - given: {medium: chilled_water, pump_head: 40 psi}
        expect: {close_off: 60 psi}

  # 'reject' fails a check. Write 'warn' in its place to allow the valve with a warning.
  - id: office-no-three-way
    when:
      - valve.ways is 3
    reject: office-three-way
    because: We design variable-flow systems, with no three-way valves.
    remedy: Use a two-way valve.
    source: Office standard (made-up example)
    examples:
      - given: {valve.ways: 3}
        expect: {verdict: fail}
      - given: {valve.ways: 2}
        expect: {verdict: silent}
