title: A margin on the flow
step: information

rules:
  - id: usual-sizing-margin
    when:
      - medium is known
      - sizing_margin is unknown
    then:
      sizing_margin: usual_sizing_margin
    because: The usual margin on a flow is {sizing_margin}.
    source: ValveSage
    examples:
      - {given: {medium: water}, expect: {sizing_margin: 0%}}

  - id: flow-with-margin
    when:
      - fluid is liquid
      - sizing_margin > 0
    then:
      flow_with_margin: flow * (1 + sizing_margin)
    because: With a margin of {sizing_margin}, {flow} is sized as {flow_with_margin}.
    source: ValveSage
    examples:
      - {given: {medium: water, flow: 50, sizing_margin: 10%}, expect: {flow_with_margin: 55}}
      - {given: {medium: water, flow: 50}, expect: {flow_with_margin: unknown}}

  - id: flow-to-size-for
    then:
      sizing_flow: first_known(flow_with_margin, flow)
    because: The valve is sized for {sizing_flow}.
    source: ValveSage
    examples:
      - {given: {medium: water, flow: 50}, expect: {sizing_flow: 50}}

  - id: steam-flow-with-margin
    when:
      - sizing_margin > 0
    then:
      steam_flow_with_margin: steam_flow * (1 + sizing_margin)
    because: With a margin of {sizing_margin}, {steam_flow} is sized as {steam_flow_with_margin}.
    source: ValveSage
    examples:
      - {given: {medium: steam, steam_flow: 50, sizing_margin: 10%}, expect: {steam_flow_with_margin: 55}}
      - {given: {medium: steam, steam_flow: 50}, expect: {steam_flow_with_margin: unknown}}

  - id: steam-flow-to-size-for
    then:
      sizing_steam_flow: first_known(steam_flow_with_margin, steam_flow)
    because: The valve is sized for {sizing_steam_flow}.
    source: ValveSage
    examples:
      - {given: {medium: steam, steam_flow: 50}, expect: {sizing_steam_flow: 50}}

  - id: gas-flow-with-margin
    when:
      - sizing_margin > 0
    then:
      gas_flow_with_margin: gas_flow * (1 + sizing_margin)
    because: With a margin of {sizing_margin}, {gas_flow} is sized as {gas_flow_with_margin}.
    source: ValveSage
    examples:
      - {given: {medium: air, gas_flow: 50, sizing_margin: 10%}, expect: {gas_flow_with_margin: 55}}
      - {given: {medium: air, gas_flow: 50}, expect: {gas_flow_with_margin: unknown}}

  - id: gas-flow-to-size-for
    then:
      sizing_gas_flow: first_known(gas_flow_with_margin, gas_flow)
    because: The valve is sized for {sizing_gas_flow}.
    source: ValveSage
    examples:
      - {given: {medium: air, gas_flow: 50}, expect: {sizing_gas_flow: 50}}
