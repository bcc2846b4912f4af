title: "Reading a schedule: two columns for one thing, and columns with no unit"

rules:
  - id: lower-pressure-is-the-coils
    when:
      - rival_figures is lower
      - suggested is inlet_pressure
      - carries is steam
      - (rival_says_valve and not says_valve) or (rival_says_entering and says_coil and not says_entering)
      - not (says_water or says_mains)
    then: {lesser_is: converter_pressure}
    overrides: [twin-in-another-unit]
    because: The pressure ahead of the valve is beside it, and this is lower.
    source: ValveSage
    examples:
      - given: {rival_figures: lower, suggested: inlet_pressure, carries: steam, rival_says_valve: yes}
        expect: {lesser_is: converter_pressure}

  - id: twin-in-another-unit
    when: [rival_figures is twin or rival_is_mapped]
    then: {lesser_is: spare}
    overrides: [hidden-beside-visible]
    because: It is read only where the better column is empty.
    source: ValveSage
    examples:
      - {given: {rival_figures: twin}, expect: {lesser_is: spare}}

  - id: hidden-beside-visible
    when: [rival_is_hidden, rival_stands is same_coil]
    then: {lesser_is: question}
    overrides: [sum-of-the-flows]
    because: The better column is hidden, and may be out of date.
    source: ValveSage
    examples:
      - given: {rival_is_hidden: yes, rival_stands: same_coil, rival_is_better: yes, rival_figures: other, suggested: flow, unknown_words: 0}
        expect: {lesser_is: question}

  - id: sum-of-the-flows
    when:
      - rival_stands is shared
      - suggested is one of flow, steam_flow, load
      - says_total or suggested is load or rival_says_valve or rival_figures is other
    then: {lesser_is: ignore}
    overrides: [another-load]
    because: It is the sum for the coils or valves beside it.
    source: ValveSage
    examples:
      - {given: {rival_stands: shared, suggested: flow, says_total: yes}, expect: {lesser_is: ignore}}

  - id: another-load
    when:
      - rival_figures is known
      - suggested is one of load, stated_cv, average_temperature, length
      - beside_flow or beside_steam_flow or suggested is not load
    then: {lesser_is: ignore}
    overrides: [not-the-design-flow]
    because: The flow is given, and a better column checks it.
    source: ValveSage
    examples:
      - {given: {rival_figures: other, suggested: load, beside_flow: yes}, expect: {lesser_is: ignore}}

  - id: not-the-design-flow
    when:
      - rival_is_better
      - suggested is one of flow, steam_flow, design_drop
      - unknown_words = 0
      - rival_stands is same_coil
    then: {lesser_is: ignore}
    overrides: [another-case]
    because: The design figure is beside it.
    source: ValveSage
    examples:
      - given: {rival_is_better: yes, suggested: flow, rival_stands: same_coil, unknown_words: 0}
        expect: {lesser_is: ignore}

  - id: another-case
    when:
      - rival_figures is known
      - says_cases
      - rival_says_cases
      - suggested is not flow
      - suggested is not steam_flow
      - suggested is not load
    then: {lesser_is: ignore}
    overrides: [a-lesser-column]
    because: It is for another duty of the same coil.
    source: ValveSage
    examples:
      - given: {rival_figures: other, says_cases: yes, rival_says_cases: yes, suggested: temperature}
        expect: {lesser_is: ignore}

  - id: a-lesser-column
    when: [rival_is_better or rival_stands is shared, suggested is not flow, suggested is not steam_flow]
    then: {lesser_is: spare}
    overrides: [two-columns-alike]
    because: It is read only where the better column is empty.
    source: ValveSage
    examples:
      - {given: {rival_is_better: yes, suggested: pipe_size}, expect: {lesser_is: spare}}

  - id: two-columns-alike
    when: [rival_figures is known]
    then: {lesser_is: question}
    because: Another column looks like the same thing.
    source: ValveSage
    examples:
      - {given: {rival_figures: other, suggested: flow}, expect: {lesser_is: question}}

  - id: unit-is-not-known
    when: [strange_unit is known]
    then: {unit_from: question}
    overrides: [unit-from-a-note]
    because: I do not know the unit '{strange_unit}'.
    source: ValveSage
    examples:
      - {given: {strange_unit: hl/h}, expect: {unit_from: question}}

  - id: unit-from-a-note
    when: [bare_numbers, unit_in_note is known]
    then: {unit_from: unit_in_note}
    overrides: [unit-from-the-physics]
    because: A note gives its unit as {unit_in_note}.
    source: ValveSage
    examples:
      - {given: {bare_numbers: yes, unit_in_note: MBH}, expect: {unit_from: unit_in_note}}

  - id: unit-from-the-physics
    when: [bare_numbers, unit_by_physics is known]
    then: {unit_from: unit_by_physics}
    overrides: [unit-from-the-other-coil]
    because: In {unit_by_physics} it agrees with the other columns.
    source: ValveSage
    examples:
      - {given: {bare_numbers: yes, unit_by_physics: MBH}, expect: {unit_from: unit_by_physics}}

  - id: unit-from-the-other-coil
    when:
      - bare_numbers
      - has_words(unit_of_sibling, "ft")
      - suggested is coil_drop
    then: {unit_from: unit_of_sibling}
    overrides: [load-with-no-unit]
    because: The other coil's drop is in {unit_of_sibling}.
    source: ValveSage
    examples:
      - {given: {bare_numbers: yes, unit_of_sibling: ft, suggested: coil_drop}, expect: {unit_from: unit_of_sibling}}

  - id: load-with-no-unit
    when:
      - bare_numbers
      - suggested is load
      - beside_flow or beside_steam_flow
      - named is unknown
      - not fits_load or sheet_is_metric
    then: {unit_from: nowhere}
    overrides: [unit-among-metric]
    because: It has no unit, and the flow is given.
    source: ValveSage
    examples:
      - {given: {bare_numbers: yes, suggested: load, beside_flow: yes}, expect: {unit_from: nowhere}}

  - id: unit-among-metric
    when: [bare_numbers, sheet_is_metric]
    then: {unit_from: question}
    overrides: [drop-in-feet-or-psi]
    because: "'{heading}' has no unit, and the rest of the table is metric."
    source: ValveSage
    examples:
      - {given: {heading: Flow, bare_numbers: yes, sheet_is_metric: yes}, expect: {unit_from: question}}

  - id: drop-in-feet-or-psi
    when: [bare_numbers, suggested is coil_drop, named is unknown]
    then: {unit_from: question}
    overrides: [load-too-small]
    because: The coil's drop has no unit, and that is given in feet as often as in psi.
    source: ValveSage
    examples:
      - {given: {bare_numbers: yes, suggested: coil_drop}, expect: {unit_from: question}}

  - id: load-too-small
    when: [bare_numbers, suggested is load, not fits_load, named is unknown]
    then: {unit_from: question}
    overrides: [length-with-no-unit]
    because: "'{heading}' has no unit, and is too small to be in Btu/h."
    source: ValveSage
    examples:
      - {given: {heading: CAPACITY, bare_numbers: yes, suggested: load}, expect: {unit_from: question}}

  - id: length-with-no-unit
    when: [bare_numbers, suggested is length]
    then: {unit_from: question}
    overrides: [usual-unit]
    because: "'{heading}' has no unit."
    source: ValveSage
    examples:
      - {given: {heading: LENGTH, bare_numbers: yes, suggested: length}, expect: {unit_from: question}}

  - id: usual-unit
    when: [bare_numbers]
    then: {unit_from: default}
    because: It has no unit, so its numbers are in the usual US one.
    source: ValveSage
    examples:
      - {given: {bare_numbers: yes, suggested: temperature}, expect: {unit_from: default}}
