title: A drop that is stated, or that other typed figures fix
step: cv

rules:
  - id: drop-is-stated
    when:
      - design_drop is given or sizing_drop is given or required_cv is given or downstream_pressure is known
    then:
      drop_is_stated: yes
    because: A drop that is stated, or that follows from what is typed, is not chosen by a rule.
    source: ValveSage
    examples:
      - {given: {downstream_pressure: 5}, expect: {drop_is_stated: yes}}
      - {given: {inlet_pressure: 5}, expect: {drop_is_stated: unknown}}

  - id: outlet-as-gauge-pressure
    then:
      downstream_pressure: gauge(given(outlet_pressure))
    because: The outlet is at {downstream_pressure}.
    source: Bray Controls, Valve Sizing, Control Valve Terminology
    examples:
      - {given: {outlet_pressure: 27.7 psia}, expect: {downstream_pressure: 13 psig}}

  - id: drop-from-inlet-and-outlet
    when:
      - given(inlet_pressure) > downstream_pressure
    then:
      design_drop: given(inlet_pressure) - downstream_pressure
    always: yes
    overrides: [drop-from-sizing-drop]
    because: From {inlet_pressure} at the inlet to {downstream_pressure} at the outlet is a drop of {design_drop}.
    source: Bray Controls, Valve Sizing, Control Valve Terminology
    examples:
      - {given: {medium: steam, steam_flow: 1000, inlet_pressure: 15, downstream_pressure: 13}, expect: {required_cv: 44.8}}
      - {given: {inlet_pressure: 15, downstream_pressure: 15}, expect: {verdict: silent}}

  - id: inlet-from-outlet-and-drop
    then:
      inlet_pressure: downstream_pressure + given(design_drop)
    always: yes
    because: A drop of {design_drop} to {downstream_pressure} starts from {inlet_pressure}.
    source: Bray Controls, Valve Sizing, Control Valve Terminology
    examples:
      - {given: {downstream_pressure: 13, design_drop: 2}, expect: {inlet_pressure: 15}}

  - id: drop-from-sizing-drop
    then:
      design_drop: given(sizing_drop)
    always: yes
    overrides: [liquid-drop-from-cv, steam-drop-from-cv]
    because: The drop is stated as {design_drop}.
    source: ValveSage
    examples:
      - {given: {medium: water, sizing_drop: 3}, expect: {design_drop: 3}}

  - id: liquid-drop-from-cv
    when:
      - fluid is liquid
    then:
      design_drop: specific_gravity * (sizing_flow / liquid_factor / given(required_cv))^2
    always: yes
    because: Through the stated {required_cv}, {sizing_flow} takes {design_drop}.
    source: Bray Controls, Valve Sizing, Valve Sizing Formulas
    examples:
      - {given: {medium: water, flow: 60, required_cv: 30}, expect: {design_drop: 4}}

  - id: steam-drop-from-cv
    when:
      - fluid is one of steam, gas
      - given(required_cv) >= critical_cv
    then:
      design_drop: >
        absolute(inlet_pressure) / 2 - sqrt(max((absolute(inlet_pressure) / 2)^2
        - critical_drop * (absolute(inlet_pressure) - critical_drop) * (critical_cv / given(required_cv))^2, 0))
    always: yes
    because: Through the stated {required_cv}, the flow takes {design_drop}.
    source: Schneider Electric, Control Valve Sizing, Formula Method; ABZ, Rated Flow Coefficient, for gas
    examples:
      - {given: {medium: steam, steam_flow: 1951, inlet_pressure: 15, required_cv: 100}, expect: {design_drop: 1.5}}
      - {given: {medium: air, critical_cv: 5, inlet_pressure: 5.3, required_cv: 5}, expect: {design_drop: 10}}

  - id: stated-steam-drop-is-a-ceiling
    when:
      - fluid is steam
      - drop_is_stated is yes
    then:
      drop_is_maximum: yes
    because: Steam that is given a drop needs what is left at the outlet, so the valve may take no more.
    source: ValveSage
    examples:
      - {given: {medium: steam, design_drop: 2}, expect: {drop_is_maximum: yes}}
      - {given: {medium: water, design_drop: 2}, expect: {drop_is_maximum: unknown}}

  - id: maximum-water-drop
    when:
      - fluid is liquid
      - drop_is_maximum is yes
    then:
      largest_drop: sizing_drop
    always: yes
    step: select
    because: The drop is given as a maximum, so no valve may take over {largest_drop}.
    source: ValveSage
    examples:
      - {given: {medium: water, design_drop: 4, drop_is_maximum: yes}, expect: {largest_drop: 4}}

  - id: within-the-stated-drop
    when:
      - drop_is_maximum is known
      - drop_is_maximum is yes
      - fluid is not liquid or valve.family is pressure_independent
      - valve.actual_drop is known
    check: stated-drop
    require:
      - valve.actual_drop <= sizing_drop
    step: select
    because: It takes {valve.actual_drop}, and may take no more than {sizing_drop}.
    brief: "takes {valve.actual_drop}; sized for {sizing_drop}"
    remedy: It would need a higher drop or less flow.
    source: ValveSage
    examples:
      - {given: {medium: steam, inlet_pressure: 10, design_drop: 2, valve.actual_drop: 2}, expect: {verdict: pass}}
      - {given: {medium: steam, inlet_pressure: 10, design_drop: 2, valve.actual_drop: 2.1}, expect: {verdict: fail}}

  - id: no-cavitation-between-the-stated-pressures
    when:
      - fluid is liquid
      - downstream_pressure is known and valve.cavitation_limit is known
    check: cavitation
    require:
      - inlet_pressure - downstream_pressure < valve.cavitation_limit
    otherwise: warn
    step: cavitation
    because: Throttling from {inlet_pressure} to {downstream_pressure}, it takes {design_drop}; cavitation starts at {valve.cavitation_limit}.
    brief: "{design_drop} as stated; starts at {valve.cavitation_limit}"
    remedy: Expect noise and wear, unless the outlet's pressure is raised or the drop is taken in two stages.
    source: Bray Controls, Valve Sizing, Step 5 - Cavitation Check
    examples:
      - {given: {medium: water, inlet_pressure: 60, downstream_pressure: 30, valve.cavitation_limit: 30}, expect: {verdict: warn}}
      - {given: {medium: water, inlet_pressure: 60, downstream_pressure: 30.1, valve.cavitation_limit: 30}, expect: {verdict: pass}}

  - id: flashing-at-the-stated-outlet
    when:
      - fluid is liquid
      - downstream_pressure is known and vapour_pressure is known
      - absolute(downstream_pressure) <= vapour_pressure
    reject: flashing
    step: cavitation
    because: The outlet is stated as {downstream_pressure}, and the liquid flashes to vapour below {vapour_pressure}, in any valve.
    remedy: Raise the outlet's pressure, or lower the temperature.
    source: Bray Controls, Valve Sizing, Control Valve Terminology
    examples:
      - {given: {medium: water, downstream_pressure: 20 psia, vapour_pressure: 20}, expect: {verdict: fail}}
      - {given: {medium: water, downstream_pressure: 20.1 psia, vapour_pressure: 20}, expect: {verdict: silent}}

  - id: refuse-cv-that-cannot-pass-the-flow
    when:
      - given(required_cv) < critical_cv
    refuse: required_cv
    because: Even at the critical drop the flow needs {critical_cv}, so {required_cv} cannot pass it.
    source: ValveSage
    examples:
      - {given: {critical_cv: 5, required_cv: 4.9}, expect: {verdict: applies}}
      - {given: {critical_cv: 5, required_cv: 5}, expect: {verdict: silent}}

  - id: refuse-outlet-above-inlet
    when:
      - downstream_pressure >= inlet_pressure
    refuse: outlet_pressure
    because: The outlet, at {downstream_pressure}, is not below the inlet, at {inlet_pressure}. A bare number is read as gauge.
    source: ValveSage
    examples:
      - {given: {inlet_pressure: 15, downstream_pressure: 15}, expect: {verdict: applies}}
      - {given: {inlet_pressure: 15, downstream_pressure: 14.9}, expect: {verdict: silent}}

  - id: refuse-three-pressures-that-disagree
    when:
      - abs(inlet_pressure - downstream_pressure - design_drop) > 1% * design_drop
    refuse: design_drop
    because: From {inlet_pressure} to {downstream_pressure} is not a drop of {design_drop}. Give two of the three.
    source: ValveSage
    examples:
      - {given: {inlet_pressure: 115, downstream_pressure: 13.95, design_drop: 100}, expect: {verdict: applies}}
      - {given: {inlet_pressure: 115, downstream_pressure: 14, design_drop: 100}, expect: {verdict: silent}}

  - id: refuse-outlet-below-the-return
    when:
      - return_pressure is given or converter_pressure is known
      - downstream_pressure < least_outlet_pressure
    refuse: outlet_pressure
    because: The outlet, at {downstream_pressure}, is below the {least_outlet_pressure} that the return or the converter needs.
    source: ValveSage
    examples:
      - {given: {medium: steam, converter_pressure: 5, downstream_pressure: 4.9}, expect: {verdict: applies}}
      - {given: {medium: steam, converter_pressure: 5, downstream_pressure: 5}, expect: {verdict: silent}}

  - id: refuse-outlet-that-the-system-cannot-give
    when:
      - fluid is liquid
      - downstream_pressure is known
      - design_drop > sizing_drop
    refuse: outlet_pressure
    because: The inlet and outlet are {design_drop} apart, but the system can spare only {sizing_drop} for the valve.
    source: ValveSage
    examples:
      - {given: {medium: water, inlet_pressure: 30, downstream_pressure: 20, available_pressure: 9}, expect: {verdict: applies}}
      - {given: {medium: water, inlet_pressure: 30, downstream_pressure: 20, available_pressure: 10}, expect: {verdict: silent}}

  - id: refuse-line-size-for-modulating
    when:
      - given(sizing_basis) is line_size
      - control is modulating or pipe_size is unknown
    refuse: sizing_basis
    because: Only a two-position valve in a known pipe is chosen at line size.
    source: ValveSage
    examples:
      - {given: {sizing_basis: line_size, pipe_size: 2}, expect: {verdict: applies}}

  - id: refuse-largest-drop-below-the-aim
    when:
      - given(largest_drop) < sizing_drop
    refuse: largest_drop
    because: The largest drop, {largest_drop}, is below the {sizing_drop} aimed for. Give it as design_drop, with 'max' after it.
    source: ValveSage
    examples:
      - {given: {medium: water, largest_drop: 4.9}, expect: {verdict: applies}}
      - {given: {medium: water, largest_drop: 5}, expect: {verdict: silent}}

  - id: refuse-critical-drop-past-the-inlet
    when:
      - absolute(inlet_pressure) - given(critical_drop) <= 0 psia
    refuse: critical_drop
    because: A drop of {critical_drop} would leave no pressure at all from an inlet at {inlet_pressure}.
    source: ValveSage
    examples:
      - {given: {inlet_pressure: 30 psia, critical_drop: 30}, expect: {verdict: applies}}
      - {given: {inlet_pressure: 30 psia, critical_drop: 29.9}, expect: {verdict: silent}}

  - id: ask-inlet-for-outlet
    when:
      - downstream_pressure is known and inlet_pressure is unknown
    ask: inlet_pressure
    because: With the outlet's {downstream_pressure}, it fixes the drop.
    source: ValveSage
    examples:
      - {given: {medium: water, downstream_pressure: 20}, expect: {verdict: applies}}
