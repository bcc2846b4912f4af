# Made-up office rules that read an extra catalogue column, lead_time in catalogue/made-up-valves.csv.
format: 1
title: Delivery

facts:
  valve.lead_time: {kind: number, label: lead time, ask: Weeks from order to delivery.}
  weeks_to_site: {kind: number, above: 0, ask: In how many weeks must the valve be on site?}

rules:
  - id: delivered-in-time
    when:
      - weeks_to_site is known
    check: delivery
    require:
      - valve.lead_time <= weeks_to_site
    because: It takes {valve.lead_time} weeks to deliver, and is wanted in {weeks_to_site}.
    source: Office standard (made-up example)
    examples:
      - given: {weeks_to_site: 4, valve.lead_time: 6}
        expect: {verdict: fail}
