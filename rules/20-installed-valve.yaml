title: A valve that is already installed
step: installed

rules:
  - id: installed-cv-as-rated
    when:
      - valve_model is unknown   # a named valve is checked in full
    then:
      installed_effective_cv: installed_cv
    because: With no reducers known, the installed valve gives its rated {installed_cv}.
    source: Bray Controls, Valve Sizing, Step 4 - Correct for Fp
    examples:
      - {given: {installed_cv: 25}, expect: {installed_effective_cv: 25}}

  - id: installed-cv-between-reducers
    when:
      - valve_model is unknown
      - installed_size < pipe_size
    then:
      installed_effective_cv: >
        installed_cv / sqrt(1 + 1.5 * (1 - (installed_size / pipe_size)^2)^2 * (installed_cv / installed_size^2)^2 / reducer_factor)
    overrides: [installed-cv-as-rated]
    because: Reducers cut the installed valve's {installed_cv} to {installed_effective_cv}.
    source: ValveSage, fitted to Bray Controls, Valve Sizing, Adjusted Cv for Piping Geometry Factor
    examples:
      - {given: {installed_cv: 841, installed_size: 4, pipe_size: 6}, expect: {installed_effective_cv: 538}}
      - {given: {installed_cv: 841, installed_size: 4, pipe_size: 4}, expect: {verdict: silent}}

  - id: installed-liquid-drop
    when:
      - fluid is liquid
    then:
      installed_drop: specific_gravity * (sizing_flow / liquid_factor / installed_effective_cv)^2
    because: With an effective {installed_effective_cv}, the installed valve takes {installed_drop} at {sizing_flow}.
    source: Bray Controls, Valve Sizing, Valve Sizing Formulas
    examples:
      - {given: {medium: water, flow: 90, installed_cv: 51}, expect: {installed_drop: 3.11}}

  - id: installed-steam-drop
    when:
      - fluid is one of steam, gas
      - installed_effective_cv >= critical_cv
    then:
      installed_drop: >
        absolute(inlet_pressure) / 2 - sqrt(max((absolute(inlet_pressure) / 2)^2
        - critical_drop * (absolute(inlet_pressure) - critical_drop) * (critical_cv / installed_effective_cv)^2, 0))
    because: With an effective {installed_effective_cv}, the installed valve takes {installed_drop}.
    source: Schneider Electric, Control Valve Sizing, Formula Method; ABZ, Rated Flow Coefficient, for gas
    examples:
      - {given: {medium: steam, steam_flow: 1951, inlet_pressure: 15, installed_cv: 100}, expect: {installed_drop: 1.5}}
      - {given: {medium: air, critical_cv: 5, inlet_pressure: 5.3, installed_cv: 5}, expect: {installed_drop: 10}}

  - id: installed-authority
    when:
      - water_service is one of throttling, low_head, tower
    then:
      installed_authority: installed_drop / first_known(available_pressure, booster_head, installed_drop + coil_drop)
    because: The installed valve has an authority of {installed_authority}.
    source: Bray Controls, Valve Sizing, Control Valve Terminology
    examples:
      - {given: {medium: water, coil_drop: 4, installed_drop: 6}, expect: {installed_authority: 0.6}}

  - id: installed-too-small-for-liquid
    when:
      - fluid is liquid
      - installed_drop > least_known(largest_drop, spare_pressure)
    then:
      installed_verdict: undersized
    overrides: [installed-too-large]
    because: The installed valve is undersized. It takes {installed_drop}, against a sizing drop of {sizing_drop}.
    source: Schneider Electric, Control Valve Sizing, Improper Sizing; ValveSage for the limit
    examples:
      - {given: {medium: water, flow: 10.1, installed_cv: 4}, expect: {installed_verdict: undersized}}
      - {given: {medium: water, flow: 10, installed_cv: 4}, expect: {installed_verdict: right}}

  - id: installed-too-small-for-steam
    when:
      - fluid is one of steam, gas
      - >
        installed_effective_cv < critical_cv or inlet_pressure - installed_drop < least_outlet_pressure
        or ((control is two_position or fluid is gas or drop_is_maximum is yes) and installed_effective_cv < required_cv)
    then:
      installed_verdict: undersized
    overrides: [installed-too-large]
    because: The installed valve is undersized. Its effective {installed_effective_cv} cannot pass the flow at the drop allowed; {required_cv} is required.
    source: Schneider Electric, Control Valve Sizing, Improper Sizing
    examples:
      - {given: {medium: steam, steam_flow: 950, inlet_pressure: 15, installed_cv: 18.5}, expect: {installed_verdict: undersized}}
      - {given: {medium: steam, steam_flow: 214, inlet_pressure: 5, installed_cv: 7.4}, expect: {installed_verdict: undersized}}
      - {given: {medium: steam, critical_cv: 9, inlet_pressure: 5, installed_cv: 9, installed_drop: 5}, expect: {verdict: silent}}
      - {given: {medium: air, required_cv: 7, installed_cv: 7}, expect: {verdict: silent}}
      - {given: {medium: air, required_cv: 7, installed_cv: 6.9}, expect: {installed_verdict: undersized}}

  - id: installed-too-large
    when:
      - control is modulating
      - installed_effective_cv > oversize_ratio * required_cv or installed_authority < least_authority
    then:
      installed_verdict: oversized
    overrides: [installed-is-right]
    because: The installed valve is oversized. It has an effective {installed_effective_cv} where {required_cv} is required, and takes only {installed_drop}.
    source: Schneider Electric, Control Valve Sizing, Improper Sizing; ValveSage for the limits
    examples:
      - {given: {medium: water, flow: 10, design_drop: 4, installed_cv: 10.1}, expect: {installed_verdict: oversized}}
      - {given: {medium: water, flow: 10, design_drop: 4, installed_cv: 10}, expect: {installed_verdict: right}}
      - {given: {installed_authority: 0.24}, expect: {installed_verdict: oversized}}
      - {given: {installed_authority: 0.25}, expect: {verdict: silent}}

  - id: installed-is-right
    when:
      - installed_drop is known and required_cv is known
    then:
      installed_verdict: right
    because: The installed valve is the right size. It has an effective {installed_effective_cv} where {required_cv} is required.
    source: ValveSage
    examples:
      - {given: {medium: chw, flow: 65, coil_drop: 13.8 ft, installed_cv: 25}, expect: {installed_verdict: right}}

  - id: installed-size-is-right
    when:
      - installed_cv is known and valve_model is unknown
    check: installed-size
    require:
      - installed_verdict is right
    otherwise: warn
    because: For this duty the installed valve is {installed_verdict}.
    remedy: The valve that the rules choose would replace it.
    source: Schneider Electric, Control Valve Sizing, Improper Sizing
    examples:
      - {given: {medium: water, flow: 11, installed_cv: 32}, expect: {verdict: warn}}

  - id: assume-installed-cavitation-index
    when:
      - installed_cv is known and valve_model is unknown
      - style is unknown
    assume:
      cavitation_index: lookup(styles.cavitation_index, "ball")
    because: The installed valve's style is not given, so it is checked as the style that cavitates soonest.
    brief: the installed valve is of the style that cavitates soonest
    source: ValveSage
    examples:
      - {given: {installed_cv: 25}, expect: {cavitation_index: 0.22}}

  - id: installed-cavitation
    when:
      - installed_cv is known and valve_model is unknown
      - fluid is liquid
    check: installed-cavitation
    require:
      - installed_drop < cavitation_limit
    otherwise: warn
    because: The installed valve takes {installed_drop}, and cavitation starts at {cavitation_limit}.
    brief: "{installed_drop}; starts at {cavitation_limit}"
    source: Bray Controls, Valve Sizing, Step 5 - Cavitation Check
    examples:
      - {given: {medium: water, installed_cv: 5, flow: 10, cavitation_limit: 4}, expect: {verdict: warn}}
      - {given: {medium: water, installed_cv: 5, flow: 10, cavitation_limit: 4.1}, expect: {verdict: pass}}

  - id: installed-not-above-pipe-size
    when:
      - installed_size is known and valve_model is unknown
    check: installed-line-size
    require:
      - installed_size <= pipe_size
    otherwise: warn
    because: The installed valve is {installed_size}, and its pipe is {pipe_size}.
    source: Bray Controls, Valve Sizing, Step 4 - Correct for Fp
    examples:
      - {given: {installed_size: 2, pipe_size: 2}, expect: {verdict: pass}}
      - {given: {installed_size: 3, pipe_size: 2}, expect: {verdict: warn}}

  - id: liquid-capacity
    when:
      - fluid is liquid
    then:
      capacity: installed_effective_cv * liquid_factor * sqrt(sizing_drop / specific_gravity)
    because: At {sizing_drop}, a valve of {installed_effective_cv} passes {capacity}.
    source: Bray Controls, Valve Sizing, Valve Sizing Formulas
    examples:
      - {given: {medium: water, installed_cv: 51, design_drop: 4}, expect: {capacity: 102}}

  - id: steam-valve-capacity
    when:
      - fluid is steam
    then:
      steam_capacity: steam_factor * installed_effective_cv * sqrt(sizing_drop * outlet_pressure) / superheat_factor
    because: From {inlet_pressure} at a drop of {sizing_drop}, a valve of {installed_effective_cv} passes {steam_capacity}.
    source: Schneider Electric, Control Valve Sizing, Formula Method
    examples:
      - {given: {medium: steam, installed_cv: 75, inlet_pressure: 15}, expect: {steam_capacity: 3279}}

  - id: gas-valve-capacity
    when:
      - fluid is gas
    then:
      gas_capacity: gas_factor * installed_effective_cv * sqrt(sizing_drop * outlet_pressure / specific_gravity) / gas_temperature_factor
    because: From {inlet_pressure} at a drop of {sizing_drop}, a valve of {installed_effective_cv} passes {gas_capacity}.
    source: ABZ, Rated Flow Coefficient, Basic Sizing Formula
    examples:
      - {given: {medium: air, installed_cv: 7.01, inlet_pressure: 50, design_drop: 10}, expect: {gas_capacity: 10000}}
