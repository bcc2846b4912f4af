title: The required Cv
step: cv

coverage:
  - fact: required_cv
    given: {medium: water, flow: 20 gpm, design_drop: 4 psi}
    across: [control, ways]
  - fact: required_cv
    given: {medium: steam, steam_flow: 500 lb/h, design_drop: 0.2 psi}
    across: [control, inlet_pressure]
    when: [inlet_pressure > 0 psig]

rules:
  - id: liquid-cv
    when:
      - fluid is liquid
    then:
      required_cv: sizing_flow / liquid_factor * sqrt(specific_gravity / sizing_drop)
    because: Passing {sizing_flow} at {sizing_drop} needs {required_cv}.
    source: Bray Controls, Valve Sizing, Valve Sizing Formulas
    examples:
      - {given: {medium: water, flow: 90, design_drop: 4}, expect: {required_cv: 45}}
      - {given: {medium: ethyl_alcohol, flow: 90, design_drop: 4}, expect: {required_cv: 40}}

  - id: outlet-pressure
    when:
      - fluid is one of steam, gas
    then:
      outlet_pressure: absolute(inlet_pressure) - sizing_drop
    because: At that drop the outlet is at {outlet_pressure}.
    source: Bray Controls, Valve Sizing, Valve Sizing Information for Steam
    examples:
      - {given: {medium: steam, inlet_pressure: 15}, expect: {outlet_pressure: 17.7 psia}}

  - id: steam-cv
    when:
      - fluid is steam
    then:
      required_cv: sizing_steam_flow * superheat_factor / (steam_factor * sqrt(sizing_drop * outlet_pressure))
    because: Passing {sizing_steam_flow} at {sizing_drop} needs {required_cv}.
    source: Schneider Electric, Control Valve Sizing, Formula Method
    examples:
      - {given: {medium: steam, steam_flow: 950, inlet_pressure: 15}, expect: {required_cv: 21.7}}
      - {given: {medium: steam, steam_flow: 214, inlet_pressure: 5}, expect: {required_cv: 9}}

  - id: steam-cv-at-critical-drop
    when:
      - fluid is steam
    then:
      critical_cv: >
        sizing_steam_flow * superheat_factor / (steam_factor * sqrt(critical_drop * (absolute(inlet_pressure) - critical_drop)))
    because: Even at the critical drop the flow needs {critical_cv}, so no smaller valve can pass it.
    source: Schneider Electric, Control Valve Sizing, Appendix C
    examples:
      - {given: {medium: steam, steam_flow: 214, inlet_pressure: 5}, expect: {critical_cv: 7.34}}

  - id: gas-cv
    when:
      - fluid is gas
    then:
      required_cv: sizing_gas_flow * gas_temperature_factor / gas_factor * sqrt(specific_gravity / (outlet_pressure * sizing_drop))
    because: Passing {sizing_gas_flow} at {sizing_drop} needs {required_cv}.
    source: ABZ, Rated Flow Coefficient, Basic Sizing Formula
    examples:
      - {given: {medium: air, gas_flow: 10000, inlet_pressure: 50, design_drop: 10}, expect: {required_cv: 7.01}}

  - id: gas-cv-at-critical-drop
    when:
      - fluid is gas
    then:
      critical_cv: >
        sizing_gas_flow * gas_temperature_factor / gas_factor
        * sqrt(specific_gravity / ((absolute(inlet_pressure) - critical_drop) * critical_drop))
    because: Even at the critical drop the flow needs {critical_cv}, so no smaller valve can pass it.
    source: ABZ, Rated Flow Coefficient, Basic Sizing Formula
    examples:
      - {given: {medium: air, gas_flow: 10000, inlet_pressure: 50}, expect: {critical_cv: 5.07}}

  - id: gas-service
    when:
      - medium is known
      - fluid is gas
      - medium is not air
    warn: gas-service
    because: Only the flow capacity is worked out. Nothing shows that this valve is approved for fuel gas or refrigerant.
    remedy: Ask its maker.
    source: ValveSage
    examples:
      - {given: {medium: gas}, expect: {verdict: warn}}
      - {given: {medium: air}, expect: {verdict: silent}}
      - {given: {flow: 20}, expect: {verdict: silent}}
