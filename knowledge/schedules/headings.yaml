# What a schedule's headings mean. Case, punctuation and note marks are ignored, and a fact's own name always works.
# An office adds to any list in this folder with the same sections in a file of its rules folder.
# The words for cell values (CHW, ON/OFF, N.C.) are the choices of each fact, in ../inputs.yaml.

# The facts that have names of their own. Among columns of text, an earlier entry beats a later one.
headings:
  tag: [valve tag, valve mark, valve number, valve no, valve id, valve ref, valve name, valve symbol, valve designation,
        tag, mark, symbol, designation, plan mark, tag no, tag number, mark no, id, ref, reference, item, item no, valve,
        control valve, unit tag, unit mark, unit no, unit number, unit id, equipment tag, equipment no, equipment id,
        equip no, equip tag, equip id, coil tag, coil no, plan code, plan tag, identification, label, callout,
        unit, name, "no", number]
  medium: [medium, media, fluid, fluid type, controlled medium, working fluid, liquid]
  control: [control, control type, control mode, type of control]
  ways: [ways, way, number of ports, no of ports]
  available_pressure: [available pressure, available head, avail pressure]
  close_off: [close off, closeoff, close off pressure, closeoff pressure, close off rating, shutoff pressure,
              shut off pressure, shut off, shutoff]
  pump_head: [pump shutoff head, pump shut off head, shutoff head, shut off head, dead head]
  inlet_pressure: [p 1]
  return_pressure: [p 2]
  specific_gravity: [specific gravity, sg, sp gr]
  glycol_percent: [glycol, glycol concentration, percent glycol, pg, eg, propylene glycol, ethylene glycol, prop glycol]
  fail_position: [fail position, fail pos, fail, fail safe, fail safe position, failsafe, normal position, fail mode, normal pos,
                  failure position, failure mode, spring return position, no nc, nc no]
  signal: [signal, control signal, input signal]
  ignore: [l, w, h, d, ht, wt, nc, v, ph, hz, a]

heading_words:
  # Words too common to trust beside others: they name the fact only with nothing but filler around them.
  alone:
    flow: [q]

  # Columns whose cells describe the valve in words, such as "3-WAY MIXING, GLOBE". Each cell may give several facts.
  descriptions: [service, system, type, configuration, config, cfg, ports, pattern, style, body style, body type, action,
                 operation, function, mode, application, arrangement, system and or service]
  described_facts: [medium, control, ways, ports, three_way_service, style, fail_position, characteristic]
  # Choices that count only as a whole cell of their own column: among other words "open" could mean anything, and a
  # "bypass" valve is often two-way.
  not_in_phrases: [open, closed, last, "no", "=%", bypass]

  # Any other heading is put into terms: abbreviations are spelt out, and each word or phrase is looked up below.
  spelt_out:
    ewt: entering water temperature
    eft: entering fluid temperature
    egt: entering fluid temperature
    lwt: leaving water temperature
    lft: leaving fluid temperature
    lgt: leaving fluid temperature
    awt: average water temperature
    mwt: average water temperature
    wtd: water temperature drop
    wtr td: water temperature drop
    wpd: water pressure drop
    fpd: fluid pressure drop
    delta pw: water pressure drop
    delta tw: water temperature change
    delta pa: air drop
    delta ps: air drop
    delta ta: air temperature change
    eat: entering air temperature
    lat: leaving air temperature
    apd: air drop
    dt: temperature change
    td: temperature change
    delta t: temperature change

  # These start a heading that is the fluid's. Anywhere else they are a phase and a humidity.
  before_a_fluid: {ph: preheat, rh: reheat}

  terms:
    # What is measured
    flow: [flow, flow rate, flowrate, volume flow, volumetric flow, flows]
    mass: [mass, mass flow]
    load: [load, capacity, cap, duty, output, heat, heat output, heat loss, heat transfer, heat exchanged]
    temperature: [temp, temps, temperature, temperatures, deg, degrees]
    change: [change, rise, diff, difference, delta, range]
    pressure: [pressure, press, pres]
    drop: [pd, dp, delta p, pressure drop, press drop, pres drop, pressure loss, press loss, head loss, drop, loss, p drop,
           differential pressure, pressure differential, diff pressure, diff press, differential, resistance]
    of_pressure: [pd, dp, delta p, pressure drop, press drop, pres drop, pressure loss, press loss, head loss]
    head: [head, hd]
    size: [size, sizes, dia, diameter]
    length: [length, lgth, len, lineal feet, linear feet]
    count: [qty, quantity, quan, count, no of, number of, no reqd, no req d, no required, number required]
    notes: [note, notes, remark, remarks, comment, comments, accessories, options, keynotes, key notes, footnotes]
    what: [description, equipment type, equipment description, unit type]
    case: [case, scenario, season, operating mode, operating condition, design case, load case, operating point]

    # Whose it is
    water: [water, wtr, waterside, water side, fluid, liquid, hydronic, glycol, pg, eg, brine, chw, hw, hhw, chws, chwr,
            hws, hwr, hhws, hhwr, hws r, chws r, hhws r, h 2 o, lthw, lphw, cw, condenser water, circulating water,
            dts, dtr, dtw, dtws, dtwr]
    steam: [steam, stm, lps, mps, hps, steam coil]
    valve: [valve, valves, control valve, cv, tcv, vlv, control vlv, cont valve, ctrl valve, atc valve]
    coil: [coil, coils, sections, consumer, terminal, exchanger, heat exchanger, hx, element, steam coil, tube side, shell side,
           tubes, shell]
    in_coil: [at coil, in coil, ent coil, entering coil, coil pressure, coil press, coil inlet, coil entering, to coil,
              in shell, at shell, ent shell, entering shell, shell pressure, ent heat exchanger, entering heat exchanger, ent hx, ent unit,
              entering unit, at unit, ent humidifier, at humidifier, ent manifold, manifold, after valve,
              after control valve, downstream of valve, downstream of control valve, lvg valve, leaving valve, lvg control valve,
              leaving control valve, valve outlet, ent heater, entering heater, at heater, ent radiator,
              ent convector, ent converter, entering converter, ent equipment, at equipment]
    pipe: [pipe, piping, pipes, line, runout, runouts, run out, branch pipe, branch piping, s r size,
           supply return size, supply and return size]
    branch: [branch]
    weak: [conn, conns, connection, connections]  # a coil's connection gives way to its pipe
    mains: [available, avail, system, mains, circuit]
    condensate: [condensate, cond, cd]

    # Which one
    entering: [entering, ent, enter, inlet, in, supply, sup, upstream, ahead of, before, on]
    leaving: [leaving, lvg, lv, leav, outlet, out, return, ret, exit, ext, downstream, "off"]
    average: [average, avg, mean]
    least: [min, minimum]
    most: [max, maximum, peak, allowable]
    total: [total, tot]
    design: [design, required, reqd, req, req d, desired, target, specified]
    answer: [actual, selected, calculated, calc, provided]
    calculated: [calculated, calc]
    nominal: [nominal, nom]
    sensible: [sensible, sens, sen, sh, shc]
    each: [each, ea, per coil, per section, per unit]
    per_length: [per ft, per foot, per lf, per lin ft, per lineal foot, per linear foot, per linear ft, per lineal ft,
                 per m, per meter, per metre, lf]
    per: [per]
    active: [active, finned, fin length, element, heated, effective]
    existing: [existing, installed, exist]
    by_mass: [by mass, by weight, by wt]
    by_volume: [by volume, by vol, vol, v v]
    rating: [rating, rated]
    filler: [control, conditions, condition, data, performance, side, the, of, at, rate, as, given, unit, units, and, or,
             coefficient, value, full, operating, oper, general, information, info, section, fan coil, air handler,
             air handling unit, ahu, fcu, vav, heater, selection, characteristics, hot, chilled, cold, s, r,
             concentration, equipment, box, see, net, gross, "%", body, low, high, approx, consumption,
             fin tube, tube, dual temp, dual temperature, battery, building, primary, secondary, source, application]

    # What is no concern of a valve's
    air: [air, airflow, airside, cfm, db, wb, edb, ewb, ldb, lwb, dry bulb, wet bulb, oa, sa, ra, esp, tsp, sp,
          static pressure, ext static, duct, outside, outdoor, exhaust, discharge, neck, damper, rh, humidity, dew point,
          face, primary air, primary inlet, ambient, amb, room, space, zone, ventilation, throw, mixed]
    electrical: [electrical, elec, volt, volts, voltage, phase, ph, hz, amps, amp, fla, mca, mocp, mop, rla, lra, hp, bhp,
                 watts, power, motor, motors, vfd, starter, disconnect, ecm]
    other: [fan, fans, blower, rpm, speed, filter, filters, prefilter, merv, sound, nc, noise, dba, octave, radiated,
            weight, lbs, dimensions, dimension, height, width, depth, ht, velocity, vel, fpm, fps, rows, row, fpi, fins, fin,
            circuits, circuiting, passes, model, manufacturer, mfr, mfg, make, basis of design, serves, served, serving,
            location, area, floor, level, leakage, latent, lh, input, efficiency, eff, eer, seer, cop, fouling, surface,
            material, finish, color, mounting, cabinet, enclosure, cover, casing, wheel, drive, volume, test, working pressure,
            pressure rating, pressure class, stages, steps, unit size, box size, tube size, tube dia, tube diameter,
            face area, absorption, moisture, removal, plates, lmtd, bypass, setpoint, set point, set, actuator, torque,
            sequence, detail, drawing, sheet, revision, rev, price, cost, tiers, elevation, altitude, thickness,
            supply volume, class, spring, authority, rangeability]
    unpiped: [dx, direct expansion, refrigerant, refrig, electric, gas, gas fired, furnace, burner, compressor, hot gas,
              suction, fuel, oil, heat pump, heat pipe, resistance heat]
    apart: [pump, pumps, circulator, trap, traps, drain, strainer, balancing, balance, relief, vent, makeup water,
            make up water, feed water, feedwater, blowdown, spray, circuit setter, flow meter, prv, overflow, makeup,
            make up, evaporative cooler, evap cooler, bleed, hose, triple duty, multi purpose, check, isolation]

  # A heading's unit gives terms too. Each entry is a kind of quantity, or one unit.
  unit_terms:
    flow_unit: [liquid_flow]
    gallons: [gpm, gph, igpm, L/min, L/h]  # never air
    water: [gpm, gph, igpm, L/min, L/h]
    mass_unit: [steam_flow]
    gas_unit: [scfh]
    heat_unit: [heat_flow]
    btu: [Btu/h, MBH, tons]
    watts: [W, kW, MW]
    degrees: [temperature]
    psig: [gauge_pressure, absolute_pressure]
    psi: [psi, kPa, bar, MPa]
    feet: [ft, m]
    air_unit: [in wg, Pa]
    air: [cfm]
    inches: [pipe_size]
    dn: [DN]
    cv_unit: [flow_coefficient]

  # A term in an upper line does not reach a column whose lower lines have one of these: EWT under FAN is the water's.
  overruled_by:
    air: [water, steam, valve, pipe, coil_name, btu, notes, mass_unit, feet, psi, psig, weak]
    electrical: [water, steam, valve, pipe, coil_name, btu, notes, mass_unit, feet, psi, psig, weak]
    other: [water, steam, valve, pipe, coil_name, btu, notes, mass_unit, feet, psi, psig, weak]
    unpiped: [water, steam, valve, pipe, notes]
    apart: [valve, coil_name, notes]
    condensate: [water, steam, valve, notes]
    valve: [coil, notes]
    coil: [valve]
    water: [valve, air, steam]
    steam: [water]
    temperature: [of_pressure, gallons, heat_unit, load, size, pipe]
    entering: [leaving, of_pressure]
    leaving: [entering, of_pressure]
    sensible: [total]
    total: [sensible, each]
    least: [most, design]
    most: [least]
    notes: [flow, flow_unit, heat_unit, drop, temperature, size]

  # Where merges are lost, a group's reach is a guess. One that measures something reaches no column that measures
  # something of its own, or whose unit is not one of these: PIPE SIZE is not under TEMPERATURE, nor PSIG under LAT.
  measures:
    flow: [flow_unit, mass_unit, air]
    load: [heat_unit, mass_unit]
    temperature: [degrees]
    pressure: [psi, psig, feet, air_unit]
    drop: [psi, feet, air_unit, degrees]
    head: [psi, feet]
    size: [inches]
    length: [feet, inches]
    count: []
    notes: []

  # With one of these terms, a heading names no fact by the lists at the top.
  vetoes: [air, electrical, other, unpiped, apart]
  # These say little, so they may stand beside a name from those lists.
  soft: [filler, valve, coil, coil_name, water, steam, most, least, total, design, existing, by_mass, by_volume]

  # These show that a column is the fluid's, whatever unknown words stand beside them.
  of_fluid: [water, steam, valve, pipe, mass_unit]

  # The first line that fits says what the column may be; where it gives several facts, the table settles which, or the
  # user does. A line fits if the heading has a term from each entry of 'if', none of 'unless', and a unit that suits.
  # Of two columns for one fact the lower rank wins. One that is not 'sure' is read only if the physics bears it out.
  # 'own_' before a term means that it is in the heading's lowest line, coil_name that a coil below is named,
  # and water_side that the water is named apart from any coil.
  # Besides facts: notes, what (the kind of equipment), case, length, load_per_length, coil_count, stated_cv and
  # average_temperature.
  readings:
    - {means: notes, if: [notes]}
    - {means: what, if: [what]}
    - {means: case, if: [case]}
    - {means: load_per_length, if: [heat_unit|load|rating, per_length], unless: [unpiped, electrical]}
    - {means: length, if: [length, active]}
    - {means: length, if: [length], unless: [other], rank: 1}
    - {means: length, if: [length], rank: 2, sure: no}
    - {means: load, if: [btu, air, coil|coil_name], unless: [sensible, other, unpiped], rank: 2, sure: no}
    - {means: ignore, if: [air|electrical|other|unpiped|apart|per]}

    - {means: steam_flow, if: [mass_unit, condensate], rank: 3}
    - {means: steam_flow, if: [condensate, load], rank: 3}
    - {means: ignore, if: [condensate]}
    - {means: steam_flow, if: [mass_unit, valve]}
    - {means: steam_flow, if: [mass_unit, least|answer], rank: 2}
    - {means: steam_flow, if: [mass_unit|mass], rank: 1}

    - {means: load, if: [heat_unit|load, sensible], rank: 5, sure: no}
    - {means: load, if: [heat_unit, nominal], rank: 4}
    - {means: load, if: [watts], unless: [load, total], rank: 3}
    - {means: load, if: [heat_unit, total]}
    - {means: load, if: [heat_unit, answer|each], rank: 2}
    - {means: load, if: [heat_unit], rank: 1}

    - {means: installed_cv, if: [cv_unit], unless: [design, calculated, coil, least, flow_unit]}
    - {means: stated_cv, if: [cv_unit], unless: [coil]}
    - {means: ignore, if: [cv_unit]}

    - {means: water_temp_change, if: [temperature|degrees, change|drop], unless: [entering, leaving]}
    - {means: average_temperature, if: [temperature|degrees, average]}
    - {means: leaving_temperature, if: [temperature|degrees, leaving, water]}
    - {means: leaving_temperature, if: [temperature|degrees, leaving], rank: 1}
    - {means: temperature, if: [temperature|degrees, entering|flow, water]}
    - {means: temperature, if: [temperature|degrees, entering|flow], rank: 1}
    - {means: ignore, if: [temperature|degrees, least|rating]}
    - {means: temperature, if: [temperature], rank: 2}
    - {means: temperature, if: [degrees, water|steam], rank: 2}
    - {means: ignore, if: [degrees]}

    - {means: coil_drop, if: [drop, air_unit, water], rank: 3, sure: no}
    - {means: ignore, if: [air_unit]}
    - {means: available_pressure, if: [drop, branch|mains]}
    - {means: design_drop, if: [drop, own_valve], unless: [coil, answer, least]}
    - {means: [design_drop, coil_drop], if: [drop, valve, water|coil]}
    - {means: design_drop, if: [drop, valve], unless: [answer, least]}
    - {means: design_drop, if: [drop, valve, least], rank: 1}
    - {means: ignore, if: [drop, valve]}
    - {means: [design_drop, ignore], if: [drop, steam]}
    - {means: coil_drop, if: [drop, coil|water|coil_name|load, most], rank: 1}
    - {means: coil_drop, if: [drop, coil|water|coil_name|load]}
    - {means: ignore, if: [drop, answer]}
    - {means: [coil_drop, design_drop, available_pressure], if: [drop], rank: 2}

    - {means: ignore, if: [pressure|psig|psi, rating]}
    - {means: converter_pressure, if: [pressure|psig|psi, in_coil]}
    - {means: return_pressure, if: [pressure|psig|psi, leaving]}
    - {means: inlet_pressure, if: [pressure|psig|psi, valve, entering|steam|psig]}
    - {means: inlet_pressure, if: [pressure|psig, design|most], unless: [steam, entering], rank: 3, sure: no}
    - {means: inlet_pressure, if: [pressure|psig|psi, design|most|least, steam], rank: 3}
    - {means: inlet_pressure, if: [pressure|psig|psi, entering|mains|pipe], rank: 1}
    - {means: [inlet_pressure, converter_pressure], if: [pressure|psig, coil], unless: [feet], rank: 2}
    - {means: inlet_pressure, if: [pressure|psig], unless: [feet], rank: 2}
    - {means: inlet_pressure, if: [psi, steam], rank: 2}
    - {means: coil_drop, if: [psi, coil], rank: 2}
    - {means: coil_drop, if: [feet, water], unless: [pipe, size, flow], rank: 2}
    - {means: [coil_drop, design_drop, available_pressure], if: [head|pressure|psi], rank: 3, sure: no}

    - {means: ignore, if: [flow_unit, entering|leaving], unless: [water, flow]}  # supply or return air, in L/s
    - {means: flow, if: [flow_unit|flow, least], unless: [size, inches], rank: 4}
    - {means: flow, if: [flow_unit|flow, answer|nominal], unless: [size, inches], rank: 3}
    - {means: flow, if: [flow_unit|flow, most|each], unless: [size, inches, total], rank: 2}
    - {means: flow, if: [flow_unit|flow, valve], unless: [size, inches]}
    - {means: steam_flow, if: [steam, flow|load], unless: [size, inches], rank: 1}
    - {means: flow, if: [flow_unit|flow], unless: [size, inches], rank: 1}
    - {means: gas_flow, if: [gas_unit]}

    - {means: pipe_size, if: [pipe|weak|size|inches, leaving], unless: [entering, valve], rank: 4, sure: no}
    - {means: pipe_size, if: [pipe, weak], rank: 2}
    - {means: pipe_size, if: [pipe]}
    - {means: installed_size, if: [size|inches, existing]}
    - {means: scheduled_size, if: [size|inches, valve]}
    - {means: pipe_size, if: [weak, size|inches|water|steam], rank: 2}
    - {means: pipe_size, if: [size|inches, branch], rank: 1, sure: no}
    - {means: pipe_size, if: [size|inches, water|steam], rank: 3, sure: no}
    - {means: pipe_size, if: [dn], unless: [size], rank: 3}
    - {means: pipe_size, if: [size|inches, entering], rank: 4, sure: no}
    - {means: ignore, if: [size, coil|nominal]}
    - {means: [scheduled_size, pipe_size], if: [size], rank: 4, sure: no}

    - {means: quantity, if: [count, valve]}
    - {means: coil_count, if: [count, coil|coil_name]}
    - {means: quantity, if: [count], rank: 1}
    - {means: load, if: [load], rank: 2}
    - {means: temperature, if: [entering, water], rank: 3, sure: no}
    - {means: leaving_temperature, if: [leaving, water], rank: 3, sure: no}
    - {means: ignore, if: [inches]}

  # Several coils in a row: the words that head each, and the medium that they suggest. A coil with no medium here has
  # its fluid asked for.
  coils:
    cooling: {words: [cooling, clg, cool, chilled water, chw, chilled, chws, chwr, cooler battery, cc], medium: chilled_water}
    heating: {words: [heating, htg, hot water, hw, hhw, hws, hwr, hhws, hhwr, lthw, lphw, heater battery, hc], medium: hot_water}
    preheat: {words: [preheat, pre heat, preheating, pre heating, frost, phc], medium: hot_water}
    reheat: {words: [reheat, re heat, reheating, rhc], medium: hot_water}
    postheat: {words: [postheat, post heat, post heating, afterheat], medium: hot_water}
    precool: {words: [precool, pre cool, precooling, pre cooling], medium: chilled_water}
    steam: {words: [steam, stm], medium: steam}
    humidifier: {words: [humidifier, humidification], medium: steam}
    condenser: {words: [condenser water, cw], medium: cooling_water}
    recovery: {words: [recovery, run around, runaround, reclaim, economizer]}

  # The two sides of an exchanger. The valve goes on the source side.
  sides:
    source: [primary, source, boiler, district, campus, utility, plant, heating medium]
    load: [secondary, load side, building, domestic, dhw, potable, process, system side, heated, clean steam]
    hot: [hot side, hot fluid, warm side]
    cold: [cold side, cold fluid, cool side]
    shell: [shell]
    tube: [tube side, tubes, tube]
    first: [side 1, side a, circuit 1, circuit a, fluid 1]
    second: [side 2, side b, circuit 2, circuit b, fluid 2]

  # Cells that say a value is still to come, and rows that are sums.
  pending: [tbd, tbc, tba, "?", "??", "???", by others, unknown, varies, verify, see note, see notes, see plans, see plan,
            see drawings, see dwgs, per plans, per plan, see detail, see spec, see specs, by mfr, per mfr]
  totals: [total, totals, subtotal, sub total, grand total, sum]
  # Such a column names the valve to check: if its heading says that it is the valve's, or the table lists valves.
  models: [model, part number, part no, catalog number, catalog no, catalogue number, code no, order number,
           code number, product number, product no]
  not_models: [actuator, operator, linkage, positioner, damper, sensor, controller, thermostat, strainer, balancing]
  # So is one with any of these, unless its heading also says valve.
  models_of_equipment: [unit, coil, equipment, served, fcu, fc, ahu, vav, cav, rtu, cuh, uh, hx, doas, mau, erv, crah, box,
                        terminal, heater, handler, fan, pump, exchanger, converter, radiator, radiation, beam, humidifier,
                        chiller, boiler]
  # The first of these that heads a column gives what a valve serves, for the submittal.
  serves: [serves, served, serving, service, application, system, description, location, room]
  # In a list of valves, or under a valve's heading, a column whose cells are choices of one of these gives that fact.
  told_by_cells: [signal, power, fail_position]
  # A column of ticks, under a heading such as "3-way", and what says no.
  ticks: [x, "yes", "y", ●, •, ✓, ✔, ■]
  crosses: ["no", "n", not required, not reqd]
  # A description under such a word may hold the name of a place, so "BALL ROOM" is no style.
  of_places: [service, system, application, function]
  # One coil's duties at different times. It has one valve, for the greatest flow.
  cases: [peak, design, occupied, unoccupied, summer, winter, day, night, normal, emergency, part load, full load, min,
          minimum, max, maximum, future, present, current, setback, warm up, warmup, standby]
  # One coil that both heats and cools, and what says that there are two.
  changeover: [two pipe, 2 pipe, changeover, change over, dual temp, dual temperature, dtw, one coil, single coil,
               common coil]
  four_pipe: [four pipe, 4 pipe]
  # Between the first and last of a run of tags, and before a count of units.
  through: [thru, through, to]
  typical: [typ, typ of, typical of, typical, qty, quantity, x]

  # A value from --set is left out of a row that has all the facts of one of these groups, since they imply it.
  implied_by:
    water_temp_change: [[temperature, leaving_temperature], [load, flow]]
    leaving_temperature: [[temperature, water_temp_change], [temperature, load, flow]]
    temperature: [[leaving_temperature, water_temp_change]]
    flow: [[load, water_temp_change], [load, temperature, leaving_temperature], [mass_flow], [steam_flow], [radiation]]
    steam_flow: [[load], [flow], [secondary_flow], [radiation]]
    load: [[flow], [steam_flow]]
    specific_gravity: [[glycol_percent], [glycol_by_volume]]
    glycol_percent: [[glycol_by_volume]]
    glycol_by_volume: [[glycol_percent]]
    ways: [[ports], [three_way_service]]

  # The fluids offered when a coil's is asked for.
  usual_fluids: [chilled_water, hot_water, propylene_glycol, ethylene_glycol, steam]
  # Names of a fluid that may mean several. Its flow's unit or its temperature settles which, or the user does.
  vague_fluids:
    cw: [chilled_water, cooling_water]
    cws: [chilled_water, cooling_water]
    cwr: [chilled_water, cooling_water]
    pcw: [chilled_water, cooling_water]
    clg: [chilled_water]
    cooling: [chilled_water]
    htg: [hot_water, steam]
    heating: [hot_water, steam]
