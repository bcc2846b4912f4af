title: The drop for steam and gas
step: cv

coverage:
  - fact: design_drop
    across: [medium, control, inlet_pressure]
    when: [fluid is steam, inlet_pressure > 0 psig]

rules:
  - id: steam-drop-two-position
    when:
      - fluid is one of steam, gas
      - control is two_position
      - inlet_pressure > 0 psig
    then:
      design_drop: on_off_share * inlet_pressure
    because: A two-position valve may take {on_off_share} of the inlet's {inlet_pressure}, which is {design_drop}.
    source: Bray Controls, Valve Sizing, Valve Sizing Information for Steam; ValveSage for gas
    examples:
      - {given: {medium: steam, control: two_position, inlet_pressure: 50 psig}, expect: {design_drop: 5 psi}}
      - {given: {medium: steam, control: two_position, inlet_pressure: 0.5 psig}, expect: {design_drop: 0.05 psi}}
      - {given: {medium: steam, control: two_position, inlet_pressure: 0 psig}, expect: {design_drop: unknown}}

  - id: steam-drop-up-to-15-psig
    when:
      - medium is steam
      - control is modulating
      - inlet_pressure > 0 psig
      - inlet_pressure <= low_steam_limit
    then:
      design_drop: low_steam_share * inlet_pressure
    because: Up to {low_steam_limit} a modulating valve takes {low_steam_share} of the inlet pressure, and {low_steam_share} of {inlet_pressure} is {design_drop}.
    source: Schneider Electric, Control Valve Sizing, Low Pressure Steam
    examples:
      - {given: {medium: steam, inlet_pressure: 15 psig}, expect: {design_drop: 12 psi}}
      - {given: {medium: steam, inlet_pressure: 0.5 psig}, expect: {design_drop: 0.4 psi}}
      - {given: {medium: steam, inlet_pressure: 0 psig}, expect: {design_drop: unknown}}

  - id: steam-drop-above-15-psig
    when:
      - medium is steam
      - control is modulating
      - inlet_pressure > low_steam_limit
    then:
      design_drop: critical_ratio * absolute(inlet_pressure)
    because: Above {low_steam_limit} a modulating valve is sized at the critical drop, here {design_drop}.
    source: Schneider Electric, Control Valve Sizing, High Pressure Steam
    examples:
      - {given: {medium: steam, control: modulating, inlet_pressure: 40 psig}, expect: {design_drop: 23 psi}}
      - {given: {medium: steam, control: modulating, inlet_pressure: 16 psig}, expect: {design_drop: 12.9 psi}}
      - {given: {medium: steam, control: modulating, inlet_pressure: 15.1 psig}, expect: {verdict: applies}}

  - id: steam-critical-drop
    when:
      - fluid is steam
    then:
      critical_drop: critical_ratio * absolute(inlet_pressure)
    because: Past {critical_ratio} of the absolute inlet pressure, {critical_drop}, more drop passes no more steam.
    source: Schneider Electric, Control Valve Sizing, Critical Pressure
    examples:
      - {given: {medium: steam, inlet_pressure: 50 psig}, expect: {critical_drop: 27.17 psi}}

  - id: gas-critical-drop
    when:
      - fluid is gas
    then:
      critical_drop: gas_critical_ratio * absolute(inlet_pressure)
    because: The gas formula holds up to {gas_critical_ratio} of the absolute inlet pressure, {critical_drop}.
    source: ABZ, Rated Flow Coefficient, Basic Sizing Formula
    examples:
      - {given: {medium: air, inlet_pressure: 50 psig}, expect: {critical_drop: 32.35 psi}}

  - id: assume-return-pressure
    when:
      - fluid is steam
    assume:
      return_pressure: 0 psig
    because: The condensate return is taken to be at atmospheric pressure.
    brief: condensate return at {return_pressure}
    source: ValveSage
    examples:
      - {given: {medium: steam}, expect: {return_pressure: 0 psig}}

  - id: least-outlet-pressure
    when:
      - fluid is steam
    then:
      least_outlet_pressure: greatest_known(return_pressure, converter_pressure)
    because: The steam must leave the valve at {least_outlet_pressure} or more, for the return and any converter.
    source: Schneider Electric, Control Valve Sizing, Outlet Pressure Limitation; ValveSage for the return
    examples:
      - {given: {medium: steam, converter_pressure: 15}, expect: {least_outlet_pressure: 15}}

  - id: steam-sizing-drop
    when:
      - fluid is one of steam, gas
    then:
      sizing_drop: min(design_drop, critical_drop)
    because: The design drop, held to the critical drop, is {sizing_drop}.
    source: Bray Controls, Valve Sizing, Valve Sizing Information for Steam; ABZ, Rated Flow Coefficient, for gas
    examples:
      - {given: {medium: steam, inlet_pressure: 50, design_drop: 35}, expect: {sizing_drop: 27.17}}

  - id: steam-sizing-drop-with-back-pressure
    when:
      - fluid is steam
      - converter_pressure is known or return_pressure is given
      - inlet_pressure > least_outlet_pressure
    then:
      sizing_drop: min(design_drop, critical_drop, inlet_pressure - least_outlet_pressure)
    overrides: [steam-sizing-drop]
    because: Held to the critical drop, and so that {least_outlet_pressure} is left at the outlet, the drop is {sizing_drop}.
    source: Schneider Electric, Control Valve Sizing, Outlet Pressure Limitation
    examples:
      - {given: {medium: steam, inlet_pressure: 25, converter_pressure: 15}, expect: {sizing_drop: 10}}
      - {given: {medium: steam, inlet_pressure: 15, return_pressure: 5}, expect: {sizing_drop: 10}}
      - {given: {medium: steam, inlet_pressure: 15, converter_pressure: 15}, expect: {verdict: silent}}

  - id: steam-drop-cut
    when:
      - fluid is one of steam, gas
      - sizing_drop is known and design_drop is known
      - sizing_drop < design_drop
    warn: sizing-drop
    because: >
      The valve is sized at {sizing_drop}, not {design_drop}. More would pass the critical drop of {critical_drop},
      or leave too little pressure at the outlet.
    source: Schneider Electric, Control Valve Sizing, Critical Pressure
    examples:
      - {given: {medium: steam, inlet_pressure: 50, design_drop: 35}, expect: {verdict: warn}}
      - {given: {medium: steam, inlet_pressure: 50}, expect: {verdict: silent}}

  - id: steam-drop-below-the-return
    when:
      - fluid is steam
      - sizing_drop is known
      - inlet_pressure - sizing_drop < least_outlet_pressure
    warn: sizing-drop
    because: A drop of {sizing_drop} would take the outlet below the return's {return_pressure}.
    remedy: If the return is under vacuum, give its pressure. The valve chosen keeps its outlet above the return.
    source: ValveSage
    examples:
      - {given: {medium: steam, inlet_pressure: 2, design_drop: 5}, expect: {verdict: warn}}
      - {given: {medium: steam, inlet_pressure: 2, design_drop: 2}, expect: {verdict: silent}}
