title: IEC 60534-2-1

# The standard says what Cv a drop needs, and not what drop to choose, so that stays as in the default practice.
disable:
  - viscosity-adds-to-the-cv   # these four are allowed for here
  - drop-with-viscosity
  - installed-valve-and-viscosity
  - rotary-valve-chokes-early
  - cv-as-printed              # a printed Cv counts only where it is below the formula's
  - steam-critical-drop
  - gas-critical-drop
  - steam-cv
  - gas-cv
  - steam-cv-at-critical-drop
  - gas-cv-at-critical-drop
  - steam-drop-from-cv
  - steam-actual-drop
  - installed-steam-drop
  - steam-valve-capacity
  - gas-valve-capacity
  - steam-capacity
  - assume-saturated
  - superheat-factor

constants:
  iec_mass_factor:
    value: 63.3 lb/h per Cv per psi^0.5 per lb/ft3^0.5
    source: IEC 60534-2-1, the constant N6
  iec_gas_factor:
    value: 59.66 scfh per Cv per psi
    source: IEC 60534-2-1, the constant N7 of 1360, at 60 °F
  iec_reducer_factor:
    value: 1000 Cv^2 per in^4
    source: IEC 60534-2-1, the constant N5

rules:
  - id: iec-gravity-of-water
    when:
      - medium is one of water, chilled_water, hot_water, cooling_water, distilled_water, deionized_water
    then:
      specific_gravity: interpolate(liquid_water.specific_gravity, temperature)
    step: information
    because: Water at {temperature} has specific gravity {specific_gravity}.
    source: IAPWS-IF97
    examples:
      - {given: {medium: water, temperature: 90 C}, expect: {specific_gravity: 0.9663}, tolerance: 0.1%}

  - id: iec-viscosity-of-water
    when:
      - fluid is liquid and family is water
      - pipe_size is known
    then:
      kinematic_viscosity: interpolate(liquid_water.viscosity, temperature)
    step: information
    because: Water at {temperature} has a viscosity of {kinematic_viscosity}.
    source: IAPWS-IF97
    examples:
      - {given: {medium: water, temperature: 90 C, pipe_size: 6}, expect: {kinematic_viscosity: 0.326}}

  - id: iec-choked-cv
    when:
      - fluid is liquid
      - sizing_drop > choking_drop
    then:
      required_cv: sizing_flow / liquid_factor * sqrt(specific_gravity / choking_drop)
    step: cv
    because: The flow chokes at {choking_drop}, so passing {sizing_flow} needs {required_cv}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, flow: 60, design_drop: 49, choking_drop: 36}, expect: {required_cv: 10}}
      - {given: {medium: water, flow: 60, design_drop: 36, choking_drop: 36}, expect: {verdict: silent}}

  - id: iec-viscous-cv
    when:
      - fluid is liquid
      - viscous_cv_factor > 1
    then:
      required_cv: viscous_cv
    overrides: [iec-choked-cv]
    step: cv
    because: Passing {sizing_flow} at {sizing_drop} needs {required_cv}, which is {viscous_cv_factor} times a thin liquid's.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, turbulent_cv: 10, viscous_cv_factor: 1.01}, expect: {required_cv: 10.1}, tolerance: 0.1%}
      - {given: {medium: water, turbulent_cv: 10, viscous_cv_factor: 1}, expect: {verdict: silent}}

  - id: iec-viscous-drop
    when:
      - fluid is liquid
      - viscous_cv_factor > 1
    then:
      valve.actual_drop: specific_gravity * (viscous_cv_factor * sizing_flow / liquid_factor / valve.effective_cv)^2
    step: piping
    because: This valve has {valve.effective_cv} as piped, and takes {valve.actual_drop} when open.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, flow: 10, viscous_cv_factor: 1.2, valve.effective_cv: 6}, expect: {valve.actual_drop: 4}}
      - {given: {medium: water, flow: 10, viscous_cv_factor: 1, valve.effective_cv: 6}, expect: {verdict: silent}}

  - id: iec-installed-viscous
    when:
      - fluid is liquid
      - viscous_cv_factor > 1
    then:
      installed_drop: specific_gravity * (viscous_cv_factor * sizing_flow / liquid_factor / installed_effective_cv)^2
      capacity: sizing_flow * installed_effective_cv / viscous_cv
    step: installed
    because: With an effective {installed_effective_cv}, the installed valve takes {installed_drop} of this viscous liquid.
    source: IEC 60534-2-1
    examples:
      - given: {medium: water, flow: 10, viscous_cv_factor: 1.2, turbulent_cv: 10, installed_cv: 6}
        expect: {installed_drop: 4, capacity: 5}
      - {given: {medium: water, flow: 10, viscous_cv_factor: 1, installed_cv: 6}, expect: {verdict: silent}}

  - id: iec-typical-fl-of-valve
    when:
      - fluid is liquid
    assume:
      valve.fl: lookup(typical_factors.fl, valve.type)
    step: cavitation
    because: The catalogue gives no FL, and a {valve.type} valve typically has {valve.fl}.
    brief: FL {valve.fl}, typical of a {valve.type}
    source: IEC 60534-2-1
    examples:
      - {given: {medium: water, valve.style: butterfly}, expect: {valve.fl: 0.7}}

  - id: iec-typical-xt
    when:
      - fluid is one of steam, gas
    assume:
      xt: lookup(typical_factors.xt, factor_style)
    step: cv
    because: A {factor_style} valve typically has an xT of {xt}.
    brief: xT {xt}, typical of a {factor_style}
    source: IEC 60534-2-1
    examples:
      - {given: {medium: steam}, expect: {xt: 0.72}}

  - id: iec-valve-xt-as-given
    then:
      valve.xt: given(xt)
    step: piping
    because: The valve's xT is given as {valve.xt}.
    source: ValveSage
    examples:
      - {given: {xt: 0.5, valve.size: 1}, expect: {valve.xt: 0.5}}

  - id: iec-typical-xt-of-valve
    when:
      - fluid is one of steam, gas
    assume:
      valve.xt: first_known(lookup(typical_factors.xt, valve.type), xt)
    step: piping
    because: The catalogue gives no xT, and a {valve.type} valve is taken to have {valve.xt}.
    brief: xT {valve.xt}, typical of a {valve.type}
    source: IEC 60534-2-1
    examples:
      - {given: {medium: air, valve.style: butterfly}, expect: {valve.xt: 0.42}}

  - id: iec-heat-capacity-ratio-of-steam
    when:
      - fluid is steam
    assume:
      heat_capacity_ratio: 1.3
    step: information
    because: The steam's ratio of specific heats is taken as {heat_capacity_ratio}.
    brief: ratio of specific heats {heat_capacity_ratio}
    source: ValveSage
    examples:
      - {given: {medium: steam}, expect: {heat_capacity_ratio: 1.3}}

  - id: iec-heat-capacity-ratio-of-gas
    when:
      - fluid is gas
    assume:
      heat_capacity_ratio: 1.4
    step: information
    because: The gas's ratio of specific heats is taken as air's, {heat_capacity_ratio}.
    brief: ratio of specific heats {heat_capacity_ratio}, as for air
    source: IEC 60534-2-1
    examples:
      - {given: {medium: air}, expect: {heat_capacity_ratio: 1.4}}

  - id: iec-saturated-density
    when:
      - fluid is steam
      - superheat is unknown
    assume:
      steam_inlet_density: interpolate(dry_steam.density, absolute(inlet_pressure))
    step: information
    because: The steam is taken to be saturated, with a density of {steam_inlet_density}.
    brief: saturated steam
    source: IAPWS-IF97
    examples:
      - {given: {medium: steam, inlet_pressure: 100 psia}, expect: {steam_inlet_density: 0.2256}}

  - id: iec-superheated-density
    when:
      - fluid is steam
    then:
      steam_inlet_density: >
        interpolate(dry_steam.density, absolute(inlet_pressure))
        * ((saturation_temperature - absolute_zero) / (saturation_temperature + superheat - absolute_zero))
    step: information
    because: With {superheat} of superheat, the steam's density is {steam_inlet_density}.
    source: IAPWS-IF97; ValveSage for the superheat, from the ideal gas law
    examples:
      - {given: {medium: steam, inlet_pressure: 20 psia, superheat: 172}, expect: {steam_inlet_density: 0.0394}, tolerance: 2%}

  - id: iec-critical-drop
    when:
      - fluid is one of steam, gas
    then:
      critical_drop: heat_capacity_ratio / 1.4 * xt * absolute(inlet_pressure)
    step: cv
    because: Past {critical_drop} the flow chokes, and more drop passes no more.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: steam, xt: 0.7, inlet_pressure: 100 psia}, expect: {critical_drop: 65}, tolerance: 0.1%}

  - id: iec-expansion-factor
    when:
      - fluid is one of steam, gas
    then:
      gas_expansion_factor: 1 - sizing_drop / (3 * critical_drop)
    step: cv
    because: The fluid expands through the valve, which cuts the flow by a factor of {gas_expansion_factor}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: air, critical_drop: 10, design_drop: 3}, expect: {gas_expansion_factor: 0.9}, tolerance: 0.1%}

  - id: iec-steam-cv
    when:
      - fluid is steam
    then:
      required_cv: sizing_steam_flow / (iec_mass_factor * gas_expansion_factor * sqrt(sizing_drop * steam_inlet_density))
    step: cv
    because: Passing {sizing_steam_flow} at {sizing_drop} needs {required_cv}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: steam, steam_flow: 633, steam_inlet_density: 0.25, critical_drop: 16, design_drop: 16}, expect: {required_cv: 7.5}}

  - id: iec-gas-cv
    when:
      - fluid is gas
    then:
      required_cv: >
        sizing_gas_flow * gas_temperature_factor / (iec_gas_factor * gas_expansion_factor)
        * sqrt(specific_gravity / (absolute(inlet_pressure) * sizing_drop))
    step: cv
    because: Passing {sizing_gas_flow} at {sizing_drop} needs {required_cv}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: air, gas_flow: 5966, inlet_pressure: 100 psia, xt: 0.3, design_drop: 9}, expect: {required_cv: 3.704}}

  - id: iec-cv-at-critical-drop
    when:
      - fluid is steam
    then:
      critical_cv: sizing_steam_flow / (iec_mass_factor * 2 / 3 * sqrt(critical_drop * steam_inlet_density))
    step: cv
    because: Even choked, the flow needs {critical_cv}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: steam, steam_flow: 633, steam_inlet_density: 0.25, critical_drop: 16}, expect: {critical_cv: 7.5}}

  - id: iec-gas-cv-at-critical-drop
    when:
      - fluid is gas
    then:
      critical_cv: >
        sizing_gas_flow * gas_temperature_factor / (iec_gas_factor * 2 / 3)
        * sqrt(specific_gravity / (absolute(inlet_pressure) * critical_drop))
    step: cv
    because: Even choked, the flow needs {critical_cv}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: air, gas_flow: 5966, inlet_pressure: 100 psia, xt: 0.25}, expect: {critical_cv: 3}}

  - id: iec-drop-from-cv
    when:
      - fluid is one of steam, gas
    then:
      design_drop: critical_drop * share_of_choked_drop(critical_cv / given(required_cv))
    always: yes
    step: cv
    because: Through the stated {required_cv}, the flow takes {design_drop}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: air, critical_drop: 40, critical_cv: 11, required_cv: 16}, expect: {design_drop: 10}}

  - id: iec-valve-choking-drop
    when:
      - fluid is one of steam, gas
    then:
      valve.choking_drop: >
        min(heat_capacity_ratio / 1.4 * valve.xt * (valve.cv / valve.effective_cv)^2
        / (1 + valve.xt * first_known(valve.inlet_loss, 0) * (valve.cv / valve.size^2)^2 / iec_reducer_factor), 1)
        * absolute(inlet_pressure)
    step: piping
    because: In its pipe, this valve chokes at {valve.choking_drop}.
    source: IEC 60534-2-1
    examples:
      - given: {medium: air, inlet_pressure: 100 psia, pipe_size: 2, valve.xt: 0.5, valve.size: 1, valve.cv: 20}
        expect: {valve.choking_drop: 55.45}

  - id: iec-valve-choked-cv
    when:
      - fluid is one of steam, gas
    then:
      valve.choked_cv: critical_cv * sqrt(critical_drop / valve.choking_drop)
    step: piping
    because: Choked, a valve of this sort needs {valve.choked_cv}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: air, critical_cv: 10, critical_drop: 36, valve.choking_drop: 9}, expect: {valve.choked_cv: 20}}

  - id: iec-actual-drop
    then:
      valve.actual_drop: valve.choking_drop * share_of_choked_drop(valve.choked_cv / valve.effective_cv)
    overrides: [iec-viscous-drop]
    step: piping
    because: This valve has {valve.effective_cv} as piped, and takes {valve.actual_drop} when open.
    source: IEC 60534-2-1
    examples:
      - {given: {valve.choking_drop: 40, valve.choked_cv: 11, valve.effective_cv: 16}, expect: {valve.actual_drop: 10}}

  - id: iec-passes-the-flow
    when:
      - fluid is one of steam, gas
    check: capacity
    require:
      - valve.effective_cv >= valve.choked_cv
    step: select
    because: It has an effective {valve.effective_cv}; even choked, the flow needs {valve.choked_cv}.
    brief: "{valve.effective_cv}; at least {valve.choked_cv}"
    remedy: It would need less flow or a higher inlet pressure.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: air, valve.choked_cv: 10, valve.effective_cv: 10}, expect: {verdict: pass}}
      - {given: {medium: air, valve.choked_cv: 10, valve.effective_cv: 9.9}, expect: {verdict: fail}}

  - id: iec-installed-drop
    when:
      - fluid is one of steam, gas
    then:
      installed_drop: critical_drop * share_of_choked_drop(critical_cv / installed_effective_cv)
    step: installed
    because: With an effective {installed_effective_cv}, the installed valve takes {installed_drop}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: air, critical_drop: 40, critical_cv: 11, installed_cv: 16}, expect: {installed_drop: 10}}

  - id: iec-steam-capacity
    when:
      - fluid is steam
    then:
      steam_capacity: iec_mass_factor * installed_effective_cv * gas_expansion_factor * sqrt(sizing_drop * steam_inlet_density)
    step: installed
    because: From {inlet_pressure} at a drop of {sizing_drop}, a valve of {installed_effective_cv} passes {steam_capacity}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: steam, installed_cv: 7.5, steam_inlet_density: 0.25, critical_drop: 16, design_drop: 16}, expect: {steam_capacity: 633}}

  - id: iec-gas-capacity
    when:
      - fluid is gas
    then:
      gas_capacity: >
        iec_gas_factor * installed_effective_cv * gas_expansion_factor
        * sqrt(sizing_drop * absolute(inlet_pressure) / specific_gravity) / gas_temperature_factor
    step: installed
    because: From {inlet_pressure} at a drop of {sizing_drop}, a valve of {installed_effective_cv} passes {gas_capacity}.
    source: IEC 60534-2-1
    examples:
      - {given: {medium: air, installed_cv: 3.704, inlet_pressure: 100 psia, xt: 0.3, design_drop: 9}, expect: {gas_capacity: 5966}}
