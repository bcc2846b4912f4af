title: Properties of the medium
step: information

coverage:
  - fact: vapour_pressure
    given: {medium: water}
    across: [temperature]
    when: [temperature <= 400 F]

rules:
  - id: gravity-of-water
    when:
      - medium is one of water, chilled_water, hot_water, cooling_water, distilled_water, deionized_water
    then:
      specific_gravity: lookup(common_liquids.specific_gravity, "water")
    overrides: [gravity-of-common-liquid, gravity-of-compound]
    because: Water is sized at specific gravity {specific_gravity}.
    source: Bray Controls, Valve Sizing, Specific Gravity of Common Liquids
    examples:
      - {given: {medium: chilled_water}, expect: {specific_gravity: 1}}

  - id: gravity-of-other-water
    when:
      - fluid is liquid
      - family is water
    assume:
      specific_gravity: lookup(common_liquids.specific_gravity, "water")
    because: No source gives a specific gravity for {medium}, so that of fresh water is used.
    brief: the gravity of fresh water
    source: ValveSage
    examples:
      - {given: {medium: sea_water}, expect: {specific_gravity: 1}}

  - id: gravity-of-common-liquid
    when:
      - family is other
    then:
      specific_gravity: lookup(common_liquids.specific_gravity, medium)
    overrides: [gravity-of-compound]
    because: The specific gravity of {medium} is {specific_gravity}.
    source: Bray Controls, Valve Sizing, Specific Gravity of Common Liquids
    examples:
      - {given: {medium: vinegar}, expect: {specific_gravity: 1.08}}

  - id: gravity-of-compound
    when:
      - family is other
    then:
      specific_gravity: lookup(compounds.specific_gravity, medium)
    because: The specific gravity of pure {medium} is {specific_gravity}.
    source: Neptronic, Valve Application, Specific Gravity
    examples:
      - {given: {medium: glycerol}, expect: {specific_gravity: 1.26}}

  - id: gravity-of-air
    when:
      - medium is air
    then:
      specific_gravity: 1
    because: Gases are measured against air, whose specific gravity is 1.
    source: ABZ, Rated Flow Coefficient, Basic Sizing Formula
    examples:
      - {given: {medium: air}, expect: {specific_gravity: 1}}

  - id: gravity-of-unspecified-glycol
    when:
      - medium is ethylene_glycol
      - glycol_percent is unknown
    assume:
      specific_gravity: lookup(common_liquids.specific_gravity, medium)
    because: With no concentration given, the glycol is taken as the usual 50% mixture, specific gravity {specific_gravity}.
    brief: specific gravity {specific_gravity}
    source: Bray Controls, Valve Sizing, Specific Gravity of Common Liquids
    examples:
      - {given: {medium: ethylene_glycol}, expect: {specific_gravity: 1.05}}

  - id: gravity-of-pure-glycol
    when:
      - glycol_percent >= 100%
    then:
      specific_gravity: lookup(compounds.specific_gravity, medium)
    overrides: [glycol-gravity, gravity-of-water, gravity-of-common-liquid, gravity-of-compound, gravity-of-air]
    because: The specific gravity of pure {medium} is {specific_gravity}.
    source: Neptronic, Valve Application, Specific Gravity
    examples:
      - {given: {medium: ethylene_glycol, glycol_percent: 100}, expect: {specific_gravity: 1.113}}
      - {given: {medium: ethylene_glycol, glycol_percent: 99}, expect: {specific_gravity: unknown}}

  - id: glycol-temperature
    when:
      - family is glycol
    then:
      property_temperature: temperature
    because: The mixture's properties are taken at the valve, {temperature}.
    source: ValveSage
    examples:
      - {given: {medium: propylene_glycol, temperature: 40 F}, expect: {property_temperature: 40 F}}

  - id: assume-glycol-temperature
    when:
      - family is glycol
    assume:
      property_temperature: 60 F
    because: With no temperature given, the mixture's properties are taken at {property_temperature}, where Cv is defined.
    brief: glycol at {property_temperature}
    source: ValveSage
    examples:
      - {given: {medium: propylene_glycol}, expect: {property_temperature: 60 F}}

  - id: glycol-by-volume
    when:
      - medium is one of ethylene_glycol, propylene_glycol
    then:
      glycol_percent: >
        glycol_by_volume * lookup(pure_glycols.specific_gravity, medium)
        / (1 + (lookup(pure_glycols.specific_gravity, medium) - 1) * (glycol_by_volume / full_strength))
    because: Glycol is denser than water, so {glycol_by_volume} by volume is {glycol_percent} by mass.
    source: ValveSage
    examples:
      - {given: {medium: ethylene_glycol, glycol_by_volume: 20}, expect: {glycol_percent: 21.776}, tolerance: 0.1%}
      - {given: {medium: propylene_glycol, glycol_by_volume: 50}, expect: {glycol_percent: 50.886}, tolerance: 0.1%}
      - {given: {medium: ethylene_glycol, glycol_by_volume: 100}, expect: {glycol_percent: 100}}

  - id: glycol-concentration
    then:
      mixture_percent: glycol_percent
    because: The mixture is {mixture_percent} glycol, by mass.
    source: ValveSage
    examples:
      - {given: {glycol_percent: 30}, expect: {mixture_percent: 30}}

  - id: assume-glycol-concentration
    when:
      - medium is ethylene_glycol
    assume:
      mixture_percent: 50%
    because: For its specific heat and freezing point, the glycol is taken as a {mixture_percent} mixture.
    brief: "{mixture_percent} glycol"
    source: Bray Controls, Valve Sizing, Specific Gravity of Common Liquids
    examples:
      - {given: {medium: ethylene_glycol}, expect: {mixture_percent: 50}}

  - id: glycol-gravity
    when:
      - medium is one of ethylene_glycol, propylene_glycol
    then:
      specific_gravity: glycol_gravity(medium, glycol_percent, property_temperature)
    because: A {glycol_percent} mixture of {medium} at {property_temperature} has specific gravity {specific_gravity}.
    source: SecondaryCoolantProps (Melinder's correlations)
    examples:
      - {given: {medium: ethylene_glycol, glycol_percent: 50, temperature: 20 C}, expect: {specific_gravity: 1.066}}

  - id: glycol-specific-heat
    then:
      specific_heat: glycol_specific_heat(medium, mixture_percent, property_temperature)
    because: A {mixture_percent} mixture of {medium} at {property_temperature} has specific heat {specific_heat}.
    source: SecondaryCoolantProps (Melinder's correlations)
    examples:
      - {given: {medium: ethylene_glycol, temperature: 20 C}, expect: {specific_heat: 3.31 kJ/kg K}}

  - id: glycol-freezing-point
    then:
      freezing_point: glycol_freezing_point(medium, mixture_percent)
    because: A {mixture_percent} mixture of {medium} freezes at {freezing_point}.
    source: SecondaryCoolantProps (Melinder's correlations)
    examples:
      - {given: {medium: ethylene_glycol, glycol_percent: 30}, expect: {freezing_point: -14.6 C}, tolerance: 10%}

  - id: glycol-near-freezing
    when:
      - freezing_point is known
      - temperature is known
      - least_known(temperature, leaving_temperature) - freezing_point < freezing_margin
    warn: freezing
    because: The mixture freezes at {freezing_point}, and is given as {temperature} at the valve.
    remedy: Use more glycol. Cold glycol is also viscous, which the Cv formula does not allow for.
    source: ValveSage
    examples:
      - {given: {freezing_point: 5 F, temperature: 14.9 F}, expect: {verdict: warn}}
      - {given: {freezing_point: 5 F, temperature: 15 F}, expect: {verdict: silent}}

  - id: glycol-within-the-data
    when:
      - family is glycol
      - glycol_percent is known
    check: glycol-properties
    require:
      - glycol_gravity(medium, glycol_percent, property_temperature) > 0
    because: The mixture lies within the property data.
    unchecked: The data cover ethylene and propylene glycol up to 60%, from the freezing point to 212 °F.
    source: SecondaryCoolantProps (Melinder's correlations)
    examples:
      - {given: {medium: propylene_glycol, glycol_percent: 70}, expect: {verdict: not_checked}}
      - {given: {medium: propylene_glycol, glycol_percent: 60}, expect: {verdict: pass}}
      - {given: {medium: propylene_glycol, glycol_percent: 20, temperature: 210 F}, expect: {verdict: pass}}

  - id: water-near-freezing
    when:
      - family is water
      - temperature is known
      - temperature <= 32 F
    warn: freezing
    because: Water freezes at {temperature}.
    remedy: Check the temperature's unit, or name the glycol that is in it.
    source: ValveSage
    examples:
      - {given: {medium: water, temperature: 32 F}, expect: {verdict: warn}}
      - {given: {medium: water, temperature: 33 F}, expect: {verdict: silent}}

  - id: vapour-pressure-of-water
    when:
      - fluid is liquid
      - family is one of water, glycol
      - temperature <= greatest_in(water_vapour.temperature)
    then:
      vapour_pressure: interpolate(water_vapour.pressure, max(temperature, least_in(water_vapour.temperature)))
    step: cavitation
    because: >
      Water at {temperature} has a vapour pressure of {vapour_pressure}. Colder than the table goes, or with glycol in
      it, the true figure is a little lower, which is on the safe side.
    source: Schneider Electric, Control Valve Sizing, Appendix E
    examples:
      - {given: {medium: water, temperature: 231 F}, expect: {verdict: silent}}
      - {given: {medium: water, temperature: 200 F}, expect: {vapour_pressure: 11.53 psia}}
      - {given: {medium: water, temperature: 35 F}, expect: {vapour_pressure: 0.12 psia}}
      - {given: {medium: water, temperature: 230 F}, expect: {vapour_pressure: 20.78 psia, verdict: applies}}

  - id: vapour-pressure-of-very-hot-water
    when:
      - fluid is liquid
      - family is one of water, glycol
      - temperature > greatest_in(water_vapour.temperature)
    then:
      vapour_pressure: absolute(interpolate(saturated_steam.pressure, temperature = temperature))
    step: cavitation
    because: Water at {temperature} boils at {vapour_pressure}, by the steam table.
    source: Neptronic, Valve Application, Steam Table
    examples:
      - {given: {medium: water, temperature: 239 F}, expect: {vapour_pressure: 24.7 psia}}
      - {given: {medium: water, temperature: 410 F}, expect: {vapour_pressure: unknown}}

  - id: saturation-temperature
    then:
      saturation_temperature: interpolate(saturated_steam.temperature, inlet_pressure)
    because: Steam at {inlet_pressure} is saturated at {saturation_temperature}.
    source: Neptronic, Valve Application, Steam Table
    examples:
      - {given: {inlet_pressure: 15 psig}, expect: {saturation_temperature: 249.7 F}}

  - id: saturation-temperature-in-vacuum
    when:
      - inlet_pressure < 0 psig
    then:
      saturation_temperature: interpolate(water_vapour.temperature, pressure = absolute(inlet_pressure))
    overrides: [saturation-temperature]
    because: Steam at {inlet_pressure} is saturated at {saturation_temperature}.
    source: Schneider Electric, Control Valve Sizing, Appendix E
    examples:
      - {given: {inlet_pressure: 11.53 psia}, expect: {saturation_temperature: 200 F}}
      - {given: {inlet_pressure: 0 psig}, expect: {verdict: silent}}

  - id: steam-temperature
    when:
      - fluid is steam
    then:
      temperature: saturation_temperature + first_known(given(superheat), 0 F)
    because: The steam is at {temperature}.
    source: Neptronic, Valve Application, Steam Table
    examples:
      - {given: {medium: steam, inlet_pressure: 50 psig}, expect: {temperature: 297.7 F}, tolerance: 0.1%}
      - {given: {medium: steam, inlet_pressure: 50 psig, superheat: 100 F}, expect: {temperature: 397.7 F}}

  - id: superheat-from-temperature
    when:
      - fluid is steam
    then:
      superheat: max(given(temperature) - saturation_temperature, 0 F)
    because: Steam at {temperature} is superheated by {superheat}.
    source: Bray Controls, Valve Sizing, Control Valve Terminology
    examples:
      - {given: {medium: steam, inlet_pressure: 50 psig, temperature: 397.7 F}, expect: {superheat: 100 F}}
      - {given: {medium: steam, inlet_pressure: 50 psig, temperature: 200 F}, expect: {superheat: 0 F}}

  - id: superheat-factor
    then:
      superheat_factor: 1 + superheat_rate * superheat
    step: cv
    because: Superheated steam is less dense, so the Cv is raised by K = {superheat_factor}.
    source: Schneider Electric, Control Valve Sizing, Formula Method; ValveSage for the usual rate of K
    examples:
      - {given: {superheat: 1000 F}, expect: {superheat_factor: 1.7}}

  - id: assume-saturated
    when:
      - fluid is steam
    assume:
      superheat_factor: 1
    step: cv
    because: The steam is taken to be saturated.
    brief: saturated steam
    source: Schneider Electric, Control Valve Sizing, Formula Method
    examples:
      - {given: {medium: steam}, expect: {superheat_factor: 1}}

  - id: gas-temperature-factor
    when:
      - fluid is gas
    then:
      gas_temperature_factor: sqrt((temperature - absolute_zero) / (standard_temperature - absolute_zero))
    step: cv
    because: A gas's density falls as it warms, so at {temperature} the Cv is multiplied by {gas_temperature_factor}.
    source: ValveSage, from the ideal gas law
    examples:
      - {given: {medium: air, temperature: 350}, expect: {gas_temperature_factor: 1.2482}, tolerance: 0.1%}

  - id: assume-gas-at-room-temperature
    when:
      - fluid is gas
    assume:
      gas_temperature_factor: 1
    step: cv
    because: The gas is taken to be at {standard_temperature}.
    brief: gas at {standard_temperature}
    source: ValveSage
    examples:
      - {given: {medium: air}, expect: {gas_temperature_factor: 1}}

  - id: steam-colder-than-saturation
    when:
      - fluid is steam
      - temperature is given
      - inlet_pressure is known
      - saturation_temperature - temperature > 2 F
    warn: steam-temperature
    because: Steam at {inlet_pressure} cannot be colder than {saturation_temperature}, but {temperature} is given.
    remedy: Check both. The body is rated for the hotter of the two.
    unchecked: The steam is sized as saturated unless superheat is given.
    source: Neptronic, Valve Application, Steam Table; ValveSage for the margin
    examples:
      - {given: {medium: steam, inlet_pressure: 0 psig, temperature: 209.9 F}, expect: {verdict: warn}}
      - {given: {medium: steam, inlet_pressure: 0 psig, temperature: 210 F}, expect: {verdict: silent}}
      - {given: {medium: steam, inlet_pressure: 300 psig, temperature: 500 F}, expect: {verdict: not_checked}}

  - id: superheat-disagrees
    when:
      - superheat is given
      - temperature is given
      - saturation_temperature is known
      - abs(temperature - saturation_temperature - superheat) > 5 F
    warn: superheat
    because: Steam saturated at {saturation_temperature} with {superheat} of superheat is not at {temperature}.
    remedy: Check both. The Cv uses the superheat as given.
    source: ValveSage
    examples:
      - {given: {inlet_pressure: 0 psig, superheat: 20 F, temperature: 237.2 F}, expect: {verdict: warn}}
      - {given: {inlet_pressure: 0 psig, superheat: 20 F, temperature: 237 F}, expect: {verdict: silent}}
