# How the headings of a schedule are read. Case, punctuation and note marks are ignored, and a fact's own name
# always works. An office adds its own words with the same sections in any file of its rules folder.
# The words for cell values (CHW, ON/OFF, N.C.) are the choices of each fact, in inputs.yaml.
title: Schedule headings

# For each fact, the words that name it. Among columns of text, an earlier entry beats a later one.
headings:
  tag: [valve tag, valve mark, valve number, valve no, valve id, valve ref, valve name, valve symbol, valve designation,
        tag, mark, symbol, designation, plan mark, tag no, tag number, id, ref, reference, item, item no, valve,
        control valve, unit tag, unit mark, unit no, unit number, unit id, equipment tag, equipment no, coil tag,
        unit, name, "no", number]
  medium: [medium, media, fluid, fluid type, controlled medium, working fluid, liquid]
  control: [control, control type, control mode, type of control]
  ways: [ways, way, number of ports, no of ports]
  flow: [flow, flow rate, flowrate, design flow, water flow, fluid flow, volume flow, volumetric flow]
  steam_flow: [steam flow, steam load, steam rate, steam capacity, condensate load, mass flow]
  load: [total load, total capacity, heating load, cooling load, heating capacity, cooling capacity]
  water_temp_change: [delta t, dt, td, wtd, temp drop, temp rise, temp diff, temperature drop, temperature rise,
                      temperature difference, temp change, temperature change]
  temperature: [ewt, eft, inlet temp, inlet temperature, supply temp, supply temperature, ent temp, entering temp,
                entering temperature, ent wtr temp, ent water temp, entering water temp, entering water temperature,
                entering water, flow temp, flow temperature, temp in]
  leaving_temperature: [lwt, lft, outlet temp, outlet temperature, return temp, return temperature, lvg temp,
                        leaving temp, leaving temperature, ext wtr temp, lvg wtr temp, lvg water temp, exit temp,
                        leaving water temp, leaving water temperature, leaving water, temp out]
  inlet_pressure: [inlet pressure, inlet press, steam pressure, steam press, supply pressure, entering pressure,
                   ent pressure, upstream pressure, operating pressure, line pressure, system pressure, p 1]
  return_pressure: [outlet pressure, outlet press, leaving pressure, downstream pressure, p 2]
  available_pressure: [available pressure, available head, available dp, available pd, available delta p,
                       available differential pressure, avail dp, avail pd, avail pressure, system dp]
  close_off: [close off, closeoff, close off pressure, closeoff pressure, close off dp, close off delta p,
              min close off, minimum close off, min close off pressure, shutoff pressure, shut off pressure]
  pump_head: [pump shutoff head, pump shut off head, shutoff head, shut off head, dead head]
  pipe_size: [pipe size, line size, pipe dia, pipe diameter, runout, run out, runout size, branch size, pipe, piping,
              line, conn size, coil conn size, piping size, run out size, connection size, pipe conn, pipe connection]
  installed_cv: [existing cv, installed cv, existing kv, existing kvs, installed kv, installed kvs]
  installed_size: [valve size, existing size, installed size]
  specific_gravity: [specific gravity, sg, sp gr]
  glycol_percent: [glycol, glycol concentration, percent glycol, pg, eg, propylene glycol, ethylene glycol]
  fail_position: [fail position, fail pos, fail, fail safe, fail safe position, failsafe, normal position, fail mode]
  signal: [signal, control signal]
  quantity: [qty, quantity]

heading_words:
  # Words too common to trust beside others: they name the fact only with nothing but filler around them.
  alone:
    load: [load, capacity, duty, output]
    temperature: [temp, temperature]
    inlet_pressure: [pressure, press]
    flow: [q]

  # Columns whose cells describe the valve in words, such as "3-WAY MIXING, GLOBE". Each cell may give several facts.
  descriptions: [service, system, type, configuration, config, ports, pattern, style, body style, body type, action,
                 operation, function, mode, application, arrangement]
  described_facts: [medium, control, ways, ports, three_way_service, style, fail_position, characteristic]
  # Choices that count only as a whole cell of their own column: among other words "open" could mean anything, and a
  # "bypass" valve is often two-way.
  not_in_phrases: [open, closed, last, "no", "=%", bypass]

  # A drop belongs to the coil or to the valve. If no word says which, the reader asks.
  drop: [pd, dp, delta p, wpd, pressure drop, press drop, pressure loss, head loss, differential pressure, drop, loss,
         resistance]
  drop_of:
    design_drop: [valve, cv, tcv]
    coil_drop: [coil, consumer, load, terminal, exchanger, hx, water, wtr, waterside, fluid, wpd, hydronic]

  # A heading that is only a unit, by the unit's kind.
  by_unit:
    liquid_flow: flow
    steam_flow: steam_flow
    gas_flow: gas_flow
    heat_flow: load
    gauge_pressure: inlet_pressure
    flow_coefficient: installed_cv
  by_unit_words:
    pipe_size: [dn, nps]

  # A heading that holds one of these is about something else.
  other: [air, airflow, airside, condensate, coil cv, design cv, supply volume, apd, eat, lat, db, wb, esp, tsp, fan, motor, electric, electrical, pump, trap, drain, filter,
          sensible, sens, latent, min, minimum, required cv, req cv, reqd cv, calculated, calc, selected, actual, rating,
          duct, sound, ambient, room, space, balancing, strainer, bypass, test, weight, velocity, model, serves, served,
          leakage, compressor, input]
  filler: [design, max, maximum, total, tot, water, wtr, fluid, coil, valve, control, conditions, condition, data,
           performance, side, waterside, the, of, at, in, per, rate, nominal, nom, inlet, existing, installed, exist,
           rated, allowable, each, ea, required, reqd, as, given, flow, hydronic, unit, coefficient, value, full]

  # Of two columns for one fact, the one with such a word gives way: a coil's connection is not its pipe.
  weak: [conn, connection]
  # A temperature under such a word is the heated water's, even on a steam row.
  of_water: [water, wtr, waterside, ewt, lwt, tube]
  # A description under such a word may hold the name of a place, so "BALL ROOM" is no style.
  of_places: [service, system, application, function]

  # Two coils in a row: the words that head each, and the medium that they suggest.
  coils:
    cooling: {words: [cooling, clg, chilled water, chw, chilled], medium: chilled_water}
    heating: {words: [heating, htg, hot water, hw, hhw], medium: hot_water}
    preheat: {words: [preheat, pre heat], medium: hot_water}
    reheat: {words: [reheat, re heat], medium: hot_water}
    steam: {words: [steam], medium: steam}
    humidifier: {words: [humidifier], medium: steam}

  # Cells that say a value is still to come, and rows that are sums.
  pending: [tbd, tbc, tba, "?", "??", "???", by others, unknown, varies, verify, see note, see notes, see plans]
  totals: [total, totals, subtotal, sub total, grand total, sum]
