# How makers head their columns and word their cells. A fact's own name or alias, from ../valves.yaml, always works.

# Each word or phrase of a heading is looked up here. Case and punctuation are ignored.
terms:
  most: [max, maximum, allowable, allowed, permissible, permitted, upper, highest, to, qhigh]
  least: [min, minimum, lower, lowest, from, start up, starting]
  range: [range, limits]
  nominal: [nom, nominal, rated, qnom, vnom, q nom, v nom, qn, q 100, v 100]
  temperature: [t, temp, temperature, tmax, tmin, tma, tmo]
  ambient: [ambient, amb]
  medium: [medium, media, fluid, fluids, liquid]
  pressure: [pressure, press, ps, pma, pmo, cwp]
  rating: [rating, rated, static, working, operating, class, wog, design conditions]
  drop: [dp, delta p, differential, diff, pressure drop, dpmax, delta pmax, dpmin, delta pmin, delta pvmax,
         delta pvmin, delta pv, psid, delta pm, delta pmx]
  close_off: [close off, closeoff, closing, shut off, shutoff, delta ps, dps, delta p s, delta pc, close offs]
  mixing: [mixing, mix, converging]
  diverting: [diverting, divert, diverging]
  water: [water, liquid]
  steam: [steam]
  inlet: [inlet]
  glycol: [glycol, antifreeze]
  flow: [flow, gpm, q, qnom, vnom, q nom, v nom, qn, q 100, v 100, qmax, qmin, vmax, vmin, qhigh]
  coefficient: [cv, kv, kvs]
  velocity: [velocity]
  setting: [setting, settings, presetting, pre setting, preset]
  code: [code, order, ordering, stock, article, art, part, item, catalog, catalogue, cat, sku, number, "no"]
  model: [model, product]
  type: [type, series, family, designation, name, reference]
  description: [description, design, construction]
  maker: [maker, manufacturer, make, brand, mfr]
  source: [source, document, data sheet, datasheet]
  remark: [note, notes, remark, remarks, comment, comments]
  size: [size, sizes, dn, nps, diameter, dim]
  ways: [ways, way, ports, port]
  pn: [pn]
  ansi: [ansi, asme]
  body: [body, housing]
  trim: [trim, cone, plug, ball]
  ends: [connection, connections, ends, end, fitting, fittings, thread]
  characteristic: [characteristic, characteristics, curve]
  characterized: [characterizing, characterising, characterized]
  rangeability: [rangeability, control range, turndown, sv, control ratio]
  leakage: [leakage, leak, leakrate]
  cavitation: [cavitation]
  stem: [stem, spindle]
  action: [action, position, direction, function]
  actuator: [actuator, actuators, operator]
  power: [power, supply, voltage]
  signal: [signal, signals, control, input]
  failure: [power loss, power failure, loss of power, fail, failsafe, failure, safety function, emergency, de energized]
  normal: [normal position, normally]
  spring: [spring, sr, nsr]
  time: [time, running, runtime, timing, speed]
  adapter: [adapter, adaptor, linkage, mounting kit, bracket]
  force: [force, thrust, actuating power]
  torque: [torque]
  stroke: [stroke, lift, travel]
  service: [service, duty, application]
  fits: [fits, for, suitable, compatible, valve, valves]
  price: [price, cost]
  # Headings that are about something else, whatever stands beside them.
  other: [weight, storage, transport, test pressure, consumption, va, noise, height, length,
          feedback, output, bypass, b ab, port b, cable, ip, packing, seal]

# Some terms carry a second.
implies:
  most: [tmax, delta pvmax, dpmax, delta pmax, qmax, vmax, tma, tmo, pma, pmo, delta pm, delta pmx]
  least: [tmin, delta pvmin, dpmin, delta pmin, qmin, vmin]

# The first line that fits says what a column is. It fits if the heading has every term of 'if' (| means or), none of
# 'unless', and a unit that suits. Where a line gives two facts, each cell is a range, such as 2...130. With 'cells', it
# fits only if the cells are ranges, or codes such as model numbers, or name media. 'ignore' is no fact.
valve:
  - {means: ignore, if: [time]}
  - {means: max_velocity, if: [velocity]}
  - {means: close_off_diverting, if: [close_off, diverting], unless: [mixing]}
  - {means: close_off_mixing, if: [close_off, mixing], unless: [diverting]}
  - {means: close_off, if: [close_off]}
  - {means: [min_drop, max_drop], if: [drop, range], unless: [most, least]}
  - {means: [min_drop, max_drop], if: [drop, least, most], cells: ranges}
  - {means: min_drop, if: [drop, least]}
  - {means: max_drop_diverting, if: [drop, diverting], unless: [mixing]}
  - {means: max_drop_mixing, if: [drop, mixing], unless: [diverting]}
  - {means: max_drop_steam, if: [drop, steam], unless: [water]}
  - {means: max_drop_water, if: [drop, water], unless: [steam]}
  - {means: max_drop, if: [drop, most]}
  - {means: [min_drop, max_drop], if: [drop], cells: ranges}
  - {means: ignore, if: [drop]}
  - {means: steam_rating, if: [steam, most|inlet|rating|pressure], unless: [temperature]}
  - {means: max_glycol, if: [glycol]}
  - {means: pn, if: [pn]}
  - {means: flange_class, if: [ansi], unless: [leakage]}
  - {means: rated_up_to, if: [rating, temperature, most, pressure]}
  - {means: max_pressure, if: [pressure, temperature], unless: [ambient, least]}
  - {means: max_pressure, if: [pressure|rating], unless: [temperature, leakage, least, drop, flow]}
  - {means: max_temperature, if: [temperature, most], unless: [ambient, steam, least]}
  - {means: min_temperature, if: [temperature, least], unless: [ambient, most]}
  - {means: [min_temperature, max_temperature], if: [temperature], unless: [ambient, steam]}
  - {means: characterized, if: [characterized]}
  - {means: characteristic, if: [characteristic]}
  - {means: min_setting, if: [setting, least]}
  - {means: max_setting, if: [setting, most]}
  - {means: [min_setting, max_setting], if: [setting]}
  - {means: [min_flow, max_flow], if: [flow|setting, least, most], cells: ranges}
  - {means: min_flow, if: [flow|setting, least]}
  - {means: max_flow, if: [flow|setting, most]}
  - {means: nominal_flow, if: [flow, nominal]}
  - {means: [min_flow, max_flow], if: [flow|setting]}
  - {means: rangeability, if: [rangeability]}
  - {means: leakage_share, if: [leakage], unit: "%"}
  - {means: leakage_class, if: [leakage]}
  - {means: cavitation_factor, if: [cavitation]}
  - {means: stem_action, if: [action], unless: [failure, actuator]}
  - {means: torque, if: [torque]}
  - {means: stroke, if: [stroke]}
  - {means: actuators, if: [actuator]}
  - {means: size, if: [size]}
  - {means: end_connection, if: [ends]}
  - {means: ways, if: [ways]}
  - {means: model, if: [model]}
  - {means: number, if: [code]}
  - {means: model, if: [body|fits], cells: codes}
  - {means: body, if: [body], unless: [type]}
  - {means: trim, if: [trim]}
  - {means: media, if: [medium]}
  - {means: media, if: [service], cells: media}
  - {means: maker, if: [maker]}
  - {means: source, if: [source]}
  - {means: series, if: [type]}
  - {means: description, if: [description]}
  - {means: remark, if: [remark]}
  - {means: price, if: [price]}

actuator:
  - {means: spring_return, if: [spring|failure, time]}
  - {means: ignore, if: [time|velocity]}
  - {means: close_off, if: [close_off]}
  - {means: max_drop, if: [drop, most]}
  - {means: on_power_loss, if: [failure]}
  - {means: on_power_loss, if: [spring]}
  - {means: on_power_loss, if: [normal]}
  - {means: max_ambient, if: [ambient, most], unless: [least]}
  - {means: min_ambient, if: [ambient, least], unless: [most]}
  - {means: [min_ambient, max_ambient], if: [ambient]}
  - {means: max_medium, if: [medium, most]}
  - {means: min_size, if: [size, least], unless: [most]}
  - {means: max_size, if: [size, most], unless: [least]}
  - {means: [min_size, max_size], if: [size]}
  - {means: adapter, if: [adapter]}
  - {means: force, if: [force]}
  - {means: signal, if: [signal]}
  - {means: power, if: [power]}
  - {means: torque, if: [torque]}
  - {means: stroke, if: [stroke]}
  - {means: service, if: [service]}
  - {means: valve, if: [fits]}
  - {means: model, if: [model]}
  - {means: number, if: [code]}
  - {means: maker, if: [maker]}
  - {means: source, if: [source]}
  - {means: model, if: [actuator]}
  - {means: model, if: [type], cells: codes}
  - {means: remark, if: [remark|description]}
  - {means: price, if: [price]}

# A heading of only these words and a unit is the Cv or the size, as its unit says.
beside_a_unit: [rated, valve, value, nominal, size, pipe, flow, coefficient, capacity, a, ab, m, "3", h]

# A heading with Cv or Kvs is the rated one, unless it has a term that is not among these.
beside_a_coefficient: [coefficient, flow, most, nominal, rating, fits, ways]
# Letters that look like an actuator's name in a heading, and are not.
not_actuators: [dn, pn, ansi, asme, nps, npt, en, iso, din, iec, ac, dc, ip, rp, nema, "no", nc, ab, at, and, or, with, "off",
                hot, air, eq, lin, std, mod, epdm, ptfe, buna, ss, wog]

# Where several columns or figures give one of these, and nothing tells which applies, the cautious one is taken.
cautious:
  least: [valve.close_off, valve.close_off_mixing, valve.close_off_diverting, valve.max_drop, valve.max_drop_water,
          valve.max_drop_steam, valve.max_drop_mixing, valve.max_drop_diverting, valve.max_pressure,
          valve.max_temperature, valve.steam_rating, actuator.close_off, actuator.max_drop, actuator.torque]
  greatest: [valve.min_drop, valve.min_temperature, valve.torque, valve.leakage_share]

# Wordings of a style in a title, a type name or a data sheet's name, besides the style's own choices.
styles:
  globe: [seated valve, seated valves, seat valve, seat valves, globes]
  characterized_ball: [characterized control valve, characterized control valves, characterised control valve,
                       characterised control valves, control ball, characterized ball]
  pressure_independent: [picvs, pibcv, piccv, piqcv, pressure independant]
# A column of one of these gives the style away, where nothing names it.
style_by_column: {stem_action: globe, characterized: ball, nominal_flow: pressure_independent,
                  min_drop: pressure_independent}

# What a cell about power loss says. Each entry gives facts of the actuator; the first that fits each fact is taken.
power_loss:
  - {words: [non fail safe, non failsafe, no fail safe, not fail safe, without fail safe], spring_return: no, fail_safe: no,
     on_power_loss: stays}
  - {words: [non spring, no spring, nsr, without spring], spring_return: no}
  - {words: [battery, capacitor, supercap, electronic], spring_return: no, fail_safe: yes}
  - {words: [stays, stay, in place, last position, holds], on_power_loss: stays}
  - {words: [reversible, selectable, adjustable, configurable, cw ccw, no nc, nc no, open or closed, opens or closes,
             open closed, open close, either], on_power_loss: reversible}
  - {words: [stem up, spindle up, up, retracts, retract, retracted], on_power_loss: stem_up}
  - {words: [stem down, spindle down, down, extends, extend, extended], on_power_loss: stem_down}
  - {words: [opens, open, normally open], on_power_loss: opens}
  - {words: [closes, closed, close, nc, normally closed], on_power_loss: closes}
  - {words: [spring, sr], spring_return: yes}
  - {words: [fail safe, failsafe], fail_safe: yes}

# Signals that modulate, but name no range.
modulating: [modulating, proportional, analog, analogue, mft, bacnet, modbus, pwm]
# In a list of media, each of these stands for the media after it.
media:
  water: [water]
  glycol: [glycol, ethylene_glycol, propylene_glycol]
  steam: [steam]
# A cell of a matrix that says an actuator fits, and gives no close-off.
ticks: [x, "yes", ●, •, ✓, ✔, ■, "y", ○, ◆, ▪]
# Beside a size, these say that an actuator fits the valves up to it, or from it; the second of each leaves it out.
size_bounds:
  up to: [up to, max, ≤, <=, and smaller, and below, or less]
  under: [<, below, under, smaller than]
  from: [from, min, ≥, ">=", and larger, and above, and up]
  over: [">", above, over, larger than]

# Makers whose name in a title or a file's name says whose range it is.
makers: [ABZ, Belimo, Bray Controls, Bray, Caleffi, Danfoss, Delta, ESBE, Flow Control Industries, Frese, Griswold,
         Honeywell, IMI, Johnson Controls, KMC, Neptronic, Oventrop, Regin, Samson, Sauter, Schneider Electric, Siemens,
         Spirax Sarco, Warren Controls]
# If a file's heading says this, so does every report that uses it.
provenance: [transcribed by a model, made up]

# For 'catalog check': the check that a valve or an actuator can settle if it has one of these facts.
settles:
  close-off: [valve.close_off, valve.close_off_mixing, actuator.close_off]
  body rating: [valve.max_pressure, valve.pn, valve.pressure_by_temperature]
  maximum differential: [valve.max_drop, valve.max_drop_water, valve.max_drop_mixing, actuator.max_drop]
  steam rating: [valve.steam_rating]
  wetted materials: [valve.media, valve.max_glycol]
  glycol limit: [valve.max_glycol]
  turndown: [valve.rangeability]
  leakage: [valve.leakage_class, valve.leakage_share]
  characteristic: [valve.characteristic]
  end connection: [valve.end_connection]
  fail position: [actuator.on_power_loss]
  actuator's signal: [actuator.signal, actuator.signals]
  actuator's supply: [actuator.power, actuator.supplies]

# A butterfly's Cv by disc angle.
disc_angles:
  fewest_points: 4   # to find a disc angle from
  widest_step: 10    # degrees; a straight line across more than this overstates the Cv
