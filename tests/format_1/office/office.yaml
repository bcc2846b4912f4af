# Made up, to use every section and every kind of rule that format 1 has.
format: 1
title: A stored office
step: cv
disable: [flow-direction]

facts:
  building:
    choices: {hospital: [clinic], school: []}
    ask: What is the building?
    group: Service
    label: kind of building
    aliases: [premises]
  office_drop: {kind: pressure_difference, above: 0, at_most: 50, show: working}
  valve.lead_time: {kind: number, at_least: 0, ask: Weeks to deliver.}
constants:
  margin: {value: 10%, source: Made up}
tables:
  drops:
    source: Made up
    columns: {building: text, drop: kPa}
    rows: [[hospital, 30], [school, 25]]
headings:
  flow: [Durchfluss]
heading_words:
  pending: [offen]
coverage:
  - {fact: office_drop, across: [building], given: {medium: water}, when: [building is known]}
companions:
  Spare: {flow: flow / 2, building: school}

rules:
  - id: office-drop
    when: [fluid is liquid]
    then:
      office_drop: lookup(drops.drop, building) * (1 + margin)
      design_drop: office_drop
    because: A {building} is sized at {design_drop}.
    source: Made up
    examples:
      - {given: {medium: water, building: hospital}, expect: {design_drop: 33 kPa}, tolerance: 0.1%}
  - {id: office-assume, assume: {pump_head: 60 ft}, because: Our usual pump., source: Made up}
  - id: office-delivery
    check: delivery
    require: [valve.lead_time <= 4]
    otherwise: warn
    because: It takes {valve.lead_time} weeks.
    remedy: Order early.
    unchecked: Ask.
    source: Made up
  - {id: office-reject, when: [valve.size > 12 in], reject: too-large, because: Too large., source: Made up}
  - {id: office-warn, when: [flow > 500 gpm], warn: large-flow, because: A large flow., source: Made up}
  - {id: office-quiet, when: [flow > 900 gpm], advise: large-flow, overrides: [office-warn], because: Call us., source: Made up}
  - {id: office-exclude, when: [valve.style is gate], exclude: style, because: No gates., source: Made up}
  - {id: office-refuse, when: [flow > 90000 gpm], refuse: flow, because: Not ours., source: Made up}
  - {id: office-ask, when: [building is unknown, flow > 5000 gpm], ask: building, because: We need it., source: Made up}
  - {id: office-quick, prefer: lowest valve.lead_time, before: [prefer-higher-drop], because: Sooner., source: Made up}
  - {id: office-style, prefer: valve.family, order: [globe, ball], after: [prefer-nearer-pipe-size], because: Ours., source: Made up}
