title: Choked and viscous flow
step: cv

# The publishers' formula holds for a turbulent liquid that does not boil in the valve. These rules find its limits.

rules:
  - id: factors-of-the-named-style
    when:
      - style is one of globe, butterfly, ball, characterized_ball, full_port_ball
    then:
      factor_style: style
    because: Typical factors are those of a {factor_style} valve.
    source: ValveSage
    examples:
      - {given: {style: butterfly}, expect: {factor_style: butterfly}}
      - {given: {style: zone}, expect: {verdict: silent}}

  - id: factors-of-a-ball
    when:
      - fluid is liquid
      - factor_style is unknown
    then:
      factor_style: characterized_ball
    because: With no listed style named, a liquid's factors are those of the usual choice, a {factor_style}.
    source: ValveSage
    examples:
      - {given: {medium: water}, expect: {factor_style: characterized_ball}}

  - id: factors-of-a-globe
    when:
      - fluid is one of steam, gas
      - factor_style is unknown
    then:
      factor_style: globe
    because: With no listed style named, the factors for steam or gas are those of a {factor_style}.
    source: ValveSage
    examples:
      - {given: {medium: steam}, expect: {factor_style: globe}}

  - id: typical-fl
    when:
      - fluid is liquid
    assume:
      fl: lookup(typical_factors.fl, factor_style)
    because: A {factor_style} valve typically has an FL of {fl}.
    brief: FL {fl}, typical of a {factor_style}
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, style: butterfly}, expect: {fl: 0.7}}

  - id: typical-style-modifier
    when:
      - kinematic_viscosity is known
    assume:
      style_modifier: lookup(typical_factors.fd, factor_style)
    because: A {factor_style} valve typically has an Fd of {style_modifier}.
    brief: Fd {style_modifier}
    source: IEC 60534-2-1
    examples:
      - {given: {style: globe, kinematic_viscosity: 5}, expect: {style_modifier: 0.46}}

  - id: flashing-margin
    when:
      - fluid is liquid
      - absolute(inlet_pressure) > vapour_pressure
    then:
      flashing_margin: absolute(inlet_pressure) - (0.96 - 0.28 * sqrt(vapour_pressure / water_critical_pressure)) * vapour_pressure
    overrides: [flashing-margin-however-cold]
    because: The flow chokes once the pressure in the valve's throat has fallen by {flashing_margin}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, inlet_pressure: 680 kPaa, vapour_pressure: 70.1 kPaa}, expect: {flashing_margin: 613.8 kPa}, tolerance: 0.05%}
      - {given: {medium: water, inlet_pressure: 10 psia, vapour_pressure: 10 psia}, expect: {verdict: silent}}
      - {given: {medium: water, inlet_pressure: 1000 psia, vapour_pressure: 800}, expect: {flashing_margin: 344}, tolerance: 0.1%}

  - id: flashing-margin-however-cold
    when:
      - fluid is liquid
    then:
      flashing_margin: absolute(inlet_pressure) - 0 psia
    because: With no vapour pressure known, the flow chokes at the latest when the throat's pressure has fallen by {flashing_margin}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, inlet_pressure: 30 psia}, expect: {flashing_margin: 30}}

  - id: choking-drop
    then:
      choking_drop: fl^2 * flashing_margin
    because: Past {choking_drop} the liquid boils in the valve, and more drop passes no more.
    source: IEC 60534-2-1
    examples:
      - {given: {fl: 0.6, flashing_margin: 100}, expect: {choking_drop: 36}}

  - id: choked-liquid-cv
    when:
      - fluid is liquid
      - fl is given or style is given   # otherwise the valve is yet to be chosen, and cavitation limits it first
      - sizing_drop > choking_drop
    then:
      required_cv: sizing_flow / liquid_factor * sqrt(specific_gravity / choking_drop)
    overrides: [liquid-cv]
    because: The flow chokes at {choking_drop}, so passing {sizing_flow} needs {required_cv}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, style: globe, flow: 60, design_drop: 49, choking_drop: 36}, expect: {required_cv: 10}}
      - {given: {medium: water, style: globe, flow: 60, design_drop: 36, choking_drop: 36}, expect: {verdict: silent}}
      - {given: {medium: water, flow: 60, design_drop: 49, choking_drop: 36}, expect: {required_cv: 8.571}}

  - id: choked-liquid-capacity
    when:
      - fluid is liquid
      - sizing_drop > choking_drop
    then:
      capacity: installed_effective_cv * liquid_factor * sqrt(choking_drop / specific_gravity)
    overrides: [liquid-capacity]
    because: The flow chokes at {choking_drop}, so a valve of {installed_effective_cv} passes only {capacity}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, installed_cv: 10, design_drop: 49, choking_drop: 36}, expect: {capacity: 60}}
      - {given: {medium: water, installed_cv: 10, design_drop: 36, choking_drop: 36}, expect: {verdict: silent}}

  - id: loss-at-the-inlet-reducer
    when:
      - valve.size < pipe_size
    then:
      valve.inlet_loss: 0.5 * (1 - (valve.size / pipe_size)^2)^2 + 1 - (valve.size / pipe_size)^4
    step: piping
    because: The reducer ahead of the valve lowers its inlet's pressure by {valve.inlet_loss} velocity heads.
    source: IEC 60534-2-1
    examples:
      - {given: {pipe_size: 2, valve.size: 1}, expect: {valve.inlet_loss: 1.21875}, tolerance: 0.1%}
      - {given: {pipe_size: 2, valve.size: 2}, expect: {valve.inlet_loss: unknown}}

  - id: valve-fl-as-given
    then:
      valve.fl: given(fl)
    because: The valve's FL is given as {valve.fl}.
    source: ValveSage
    examples:
      - {given: {fl: 0.8, valve.size: 1}, expect: {valve.fl: 0.8}}

  - id: valve-choking-drop
    when:
      - fluid is liquid
    then:
      valve.choking_drop: >
        valve.fl^2 * flashing_margin * (valve.cv / valve.effective_cv)^2
        / (1 + valve.fl^2 * first_known(valve.inlet_loss, 0) * (valve.cv / valve.size^2)^2 / reducer_factor)
    step: cavitation
    because: In its pipe, this valve chokes at {valve.choking_drop}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, flashing_margin: 100, valve.fl: 0.6, valve.size: 1, valve.cv: 20}, expect: {valve.choking_drop: 36}}
      - given: {medium: water, flashing_margin: 100, valve.fl: 0.6, valve.size: 1, valve.cv: 20, pipe_size: 2}
        expect: {valve.choking_drop: 41.47}

  - id: not-choked
    when:
      - fluid is liquid
      - valve.choking_drop is known and valve.actual_drop is known
    check: choking
    require:
      - valve.actual_drop <= valve.choking_drop
    step: cavitation
    because: It needs {valve.actual_drop} to pass the flow, and chokes at {valve.choking_drop}.
    brief: "{valve.actual_drop}; chokes at {valve.choking_drop}"
    remedy: It would need less flow or a higher inlet pressure.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, valve.choking_drop: 9, valve.actual_drop: 9}, expect: {verdict: pass}}
      - {given: {medium: water, valve.choking_drop: 9, valve.actual_drop: 9.1}, expect: {verdict: fail}}

  - id: glycol-viscosity
    when:
      - family is glycol
    then:
      kinematic_viscosity: glycol_viscosity(medium, mixture_percent, property_temperature)
    step: information
    because: A {mixture_percent} mixture of {medium} at {property_temperature} has a viscosity of {kinematic_viscosity}.
    source: SecondaryCoolantProps (Melinder's correlations)
    examples:
      - {given: {medium: ethylene_glycol, glycol_percent: 50, temperature: 20 C}, expect: {kinematic_viscosity: 3.5}, tolerance: 3%}

  - id: turbulent-cv
    when:
      - fluid is liquid
      - kinematic_viscosity is known and sizing_drop is known
    then:
      turbulent_cv: sizing_flow / liquid_factor * sqrt(specific_gravity / least_known(sizing_drop, choking_drop))
    because: A thin liquid would need {turbulent_cv}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, flow: 60, design_drop: 4, kinematic_viscosity: 9}, expect: {turbulent_cv: 30}}

  - id: viscous-cv
    then:
      viscous_cv_factor: >
        viscous_factor(sizing_flow, kinematic_viscosity, turbulent_cv, first_known(pipe_size, likely_pipe), fl, style_modifier)
    because: At {kinematic_viscosity} the liquid needs {viscous_cv_factor} times the Cv of a thin one.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, flow: 500, kinematic_viscosity: 1}, expect: {viscous_cv_factor: 1}}

  - id: cv-with-viscosity
    then:
      viscous_cv: turbulent_cv * viscous_cv_factor
    because: With its viscosity, the liquid needs {viscous_cv}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: propylene_glycol, glycol_percent: 50, temperature: 20, flow: 3}, expect: {viscous_cv: 1.6}, tolerance: 3%}

  - id: viscosity-adds-to-the-cv
    when:
      - viscous_cv is known
      - viscous_cv_factor > most_viscous_allowance
    warn: viscosity
    because: The liquid is viscous ({kinematic_viscosity}), so by IEC 60534 it needs about {viscous_cv}, not {turbulent_cv}.
    remedy: The practice iec sizes for that.
    source: IEC 60534-2-1; ValveSage for the margin
    examples:
      - {given: {turbulent_cv: 1, viscous_cv_factor: 1.051}, expect: {verdict: warn}}
      - {given: {turbulent_cv: 1, viscous_cv_factor: 1.05}, expect: {verdict: silent}}

  - id: drop-with-viscosity
    when:
      - viscous_cv_factor > most_viscous_allowance
    then:
      valve.viscous_drop: valve.actual_drop * viscous_cv_factor^2
    step: piping
    because: With the viscosity, the valve would take about {valve.viscous_drop}.
    source: IEC 60534-2-1
    examples:
      - {given: {viscous_cv_factor: 2, valve.actual_drop: 3}, expect: {valve.viscous_drop: 12}}
      - {given: {viscous_cv_factor: 1.05, valve.actual_drop: 3}, expect: {valve.viscous_drop: unknown}}

  - id: viscous-drop-within-a-firm-limit
    when:
      - valve.viscous_drop is known
      - >
        (spare_pressure is known and valve.viscous_drop > spare_pressure)
        or (drop_is_maximum is known and drop_is_maximum is yes and valve.viscous_drop > sizing_drop)
    reject: capacity
    step: select
    because: With the viscosity it would take about {valve.viscous_drop}, which is more than is stated or available.
    remedy: It would need a higher drop or less flow.
    source: IEC 60534-2-1; ValveSage for the limit
    examples:
      - {given: {spare_pressure: 3, valve.viscous_drop: 3.1}, expect: {verdict: fail}}
      - {given: {spare_pressure: 3, valve.viscous_drop: 3}, expect: {verdict: silent}}
      - {given: {sizing_drop: 3, drop_is_maximum: yes, valve.viscous_drop: 3.1}, expect: {verdict: fail}}
      - {given: {sizing_drop: 3, drop_is_maximum: yes, valve.viscous_drop: 3}, expect: {verdict: silent}}

  - id: viscous-drop-is-high
    when:
      - valve.viscous_drop is known and largest_drop is known
      - valve.viscous_drop > largest_drop
    warn: capacity
    step: select
    because: With the viscosity this valve would take about {valve.viscous_drop}; the most accepted is {largest_drop}.
    source: IEC 60534-2-1
    examples:
      - {given: {largest_drop: 6, valve.viscous_drop: 6.1}, expect: {verdict: warn}}
      - {given: {largest_drop: 6, valve.viscous_drop: 6}, expect: {verdict: silent}}

  - id: installed-valve-and-viscosity
    when:
      - viscous_cv is known and installed_effective_cv is known
      - viscous_cv_factor > most_viscous_allowance
      - installed_effective_cv < viscous_cv
    warn: installed-size
    step: installed
    because: The audit leaves out the viscosity, with which the installed {installed_effective_cv} is short of {viscous_cv}.
    source: IEC 60534-2-1
    examples:
      - {given: {turbulent_cv: 1, viscous_cv_factor: 2, installed_cv: 1.9}, expect: {verdict: warn}}
      - {given: {turbulent_cv: 1, viscous_cv_factor: 2, installed_cv: 2}, expect: {verdict: silent}}
      - {given: {turbulent_cv: 1, viscous_cv_factor: 1.05, installed_cv: 1}, expect: {verdict: silent}}

  - id: rotary-valve-chokes-early
    when:
      - fluid is one of steam, gas
      - valve.actual_drop is known and valve.family is one of ball, butterfly
      - valve.actual_drop > rotary_choking_margin * first_known(valve.xt, given(xt), lookup(typical_factors.xt, valve.type)) * absolute(inlet_pressure)
    warn: choking
    step: select
    because: A {valve.family} valve chokes sooner than the formula allows for, so at {valve.actual_drop} it may fall short.
    remedy: The practice iec sizes for that.
    source: IEC 60534-2-1; ValveSage for the margin
    examples:
      - {given: {medium: air, inlet_pressure: 100 psia, valve.style: butterfly, valve.actual_drop: 21.1}, expect: {verdict: warn}}
      - {given: {medium: air, inlet_pressure: 100 psia, valve.style: butterfly, valve.actual_drop: 21}, expect: {verdict: silent}}
