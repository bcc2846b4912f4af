# The words of notes and remarks. A note is cut into clauses, and each clause is searched for these lists.
# The rules in rules/reading/ then say what it means.

heading_words:
  note_words:
    valve: [valve, valves, control valve, control valves, tcv, picv, picvs]
    # Valves and fittings that are not the control valve.
    other_valves: [balancing valve, balance valve, isolation valve, isolating valve, shutoff valve, shut off valve,
                   stop valve, service valve, check valve, relief valve, safety valve, drain valve, vent valve, gas valve,
                   expansion valve, reversing valve, solenoid valve, reducing valve, manual valve, flow control valve,
                   flow limiting valve, autoflow valve, auto flow valve, air valve, blowdown valve, blow down valve,
                   fill valve, hose end valve, combination valve, triple duty valve, hot gas bypass valve, ball valves]
    other_fluids: [gas, air, refrigerant, expansion, reversing, drain, fill]  # a valve for one is never the coil's
    # "Two-position" or "3-way" in a clause with one of these, and no valve, is about something else.
    other_subjects: [damper, dampers, fan, fans, motor, motors, switch, switches, throw, discharge, diffuser, diffusers,
                     louver, louvers, burner, gas, electric, scr, compressor, economizer, hot gas, air, thermostat,
                     contact, contacts, relay, grille, pattern, blow, vfd, ecm, filter, wheel, deflection, nc level,
                     communication, communications, interface, tank, feeder, ductwork, trap, tubing, pump, hood, sensor,
                     aquastat, freezestat, setpoint, set point, set at, alarm]
    # With no other subject, one of these can only be about the valve.
    valve_matters: [fail, fails, wild, uncontrolled, in series, thermostatic operator, thermostatic head, trv]
    # The row has no valve to choose, if the note says nothing else about one.
    no_valve: [no valve, no control valve, no valves, no control valves,
               valve not required, valve is not required, valves not required, wild coil, runs wild,
               run wild, wild flow, existing valve to remain, existing control valve to remain, existing valves to remain,
               valve to remain, valve shall remain, valve is existing, reuse existing valve, reuse existing control valve,
               re use existing valve, re use existing control valve, deleted, not used, not in contract, nic, omitted, void,
               to be removed, to be demolished, cancelled]
    # A remark that says little more than one of these may mean that.
    maybe_no_valve: [existing, future, spare, relocated, demolish, demo, removed, etr, reuse, abandoned, reference only,
                     balancing only, information only, rebalance]
    staying: [remain, remains, reused, relocated, equipment, addendum, bulletin, revision, rev, data, shown, listed,
              scheduled, values, figures, info]
    new_valve: [new, replace, replacement]
    # Who furnishes the valve.
    by_maker: [by unit manufacturer, by the unit manufacturer, by manufacturer, by the manufacturer, by unit mfr, by mfr,
               by equipment manufacturer, by the equipment manufacturer, by coil manufacturer, by box manufacturer,
               by terminal manufacturer, by terminal unit manufacturer, by unit supplier, by equipment supplier, furnished by owner,
               owner furnished, furnished with unit, furnished with the unit, supplied with unit, supplied with the unit,
               provided with the unit, factory furnished, factory supplied, factory provided, manufacturer furnished,
               manufacturer supplied, manufacturer provided, manufacturer shall furnish, manufacturer shall provide,
               manufacturer to provide, manufacturer to furnish, integral]
    by_controls: [controls contractor, control contractor, tcc, atc, bas contractor, ddc contractor, bms contractor,
                  controls manufacturer, controls vendor, by controls, field installed, field furnished, field mounted]
    spring_return: [spring return]
    # "The steam pressure is at the valve's inlet" is what is assumed anyway.
    ahead_of_valve: [inlet of the control valve, inlet of control valve, inlet of the valve, inlet of valve, valve inlet,
                     inlet to the control valve, inlet to control valve, ahead of the control valve, ahead of control valve,
                     ahead of the valve, upstream of the control valve, upstream of control valve, upstream of the valve,
                     entering the control valve, entering control valve, before the control valve, before control valve,
                     ahead of that valve, ahead of this valve, ahead of valve, upstream of valve]
    # A full stop before one of these ends a sentence; otherwise one after an abbreviation does not.
    sentence_starts: [provide, furnish, install, see, all, refer, unit, units, valve, valves, control, coil, coils, capacity,
                      capacities, ratings, select, size, hw, chw]
    abbreviations: [typ, f, deg, max, min, temp, ent, lvg, approx, press, prop, wtr, htg, clg, incl, pos, conn, mfr, auto, elec]
    # "Coil drop excludes the valve" is what is assumed anyway.
    drop: [drop, drops, wpd, pd, loss]
    excluding: [not include, not including, exclude, excludes, excluding, exclusive of, without]
    # A clause with one of these figures, and one of the next two lists, says that a column is not what it seems.
    figures: [gpm, flow, flows, lb hr, lbs hr, capacity, capacities, figures, values, data, performance, row, rows]
    per_coil: [per coil, each coil, per section, each section, single coil, one coil]
    pressure_in_coil: [in the coil, at the coil, in coil, at coil, after the valve, downstream]
    pressure: [pressure, pressures]
    coils: [coils, sections]
    counting: [typ, typical, qty, quantity, required, reqd, req d]  # beside a number of units
    # A pressure or temperature beside one of these is a rating, and not the fluid's.
    ratings: [rated for, rated to, suitable for, tested, test, working pressure, rating, withstand, relief, design pressure,
              stamped, asme, mawp, designed for, constructed for]
    others: [all others, all other, otherwise 2, otherwise two, noted otherwise, otherwise noted, otherwise indicated,
             indicated otherwise, otherwise specified, otherwise shown, unless noted, uno, uon]  # the rows that do not cite the note
    # A clause with one of these holds only for some rows, or says what not to do.
    conditions: [not, "no", except, unless, where, wherever, if, when, larger, smaller, greater, less, over, above, below, under, than, up to, or, either, at least one,
                 one of, some, other than, instead, in lieu, alternate, option, optional, as indicated, as shown,
                 as noted, as scheduled, as required, may, was, were, formerly, previously, replaces, replacing,
                 existing]
    # One of these limits the whole of its sentence.
    provisos: [except, unless, where, wherever, if, when, larger, smaller, either,
               at least one, one of, alternate, option, optional, other than]
    settings: [aquastat, freezestat, setpoint, set point, set at, alarm]
    either: [or]
    excepting: [except]
    removing: [remove, demolish, disconnect, replace, salvage]  # so the valve that is spoken of is the old one
    # These single out some rows, unless the rows that cite the note have done so already.
    places: [last, end of, ends of, farthest, furthest, remote, top of]
    # These only say that a row's own cells come first.
    by_default: [unless noted otherwise, unless otherwise noted, unless otherwise indicated, unless indicated otherwise,
                 unless otherwise specified, unless otherwise shown, unless noted, uno, uon, or equal, or approved equal,
                 or equivalent, all others, all other, not to exceed, not exceed, no more than, not more than]
    # One of these starts to say which rows are meant; and so does a word before one of those.
    limiting: [at, "on", for, in, serving, per]
    limited: [unit, units, coil, coils, boxes, heaters]
    # A note with one of these is for every row, even if others are cited one by one.
    general: [all, each, every, typical, based on, unless, uno]
    # A clause about the valve that has one of these would change it, so it must be understood.
    bearing: [size, sized, sizing, cv, kv, kvs, drop, pd, authority, close off, closeoff, fail, fails, normally, parallel,
              sequenced, bypass, existing, common, shared, single, two, 2, three, 3, six, 6, way, position, pressure, psi,
              psig, rated, rating, leakage, trim, stainless, bronze, flanged, rangeability, turndown, self contained,
              thermostatic, spring return, pneumatic, characteristic]
    # These specify something that no input can hold.
    specifying: [stainless, bronze, brass, flanged, trim, leakage, rangeability, turndown, pneumatic, thermostatic,
                 self contained, ansi, class]
    # These speak of who supplies or fits a thing, and single out no rows.
    harmless: [by, furnished, furnish, provided, supplied, installed, mounted, factory, field, contractor, division, div,
               thermostat, sensor, interlock, interlocked, wiring, wired, transformer, enclosure, access, package, packages,
               kit, detail, details, diagram, diagrams, sequence, sequences, specification, specifications, spec, see, refer,
               coordinate, locate, located, insulate, ddc, bas, bms, controller, strainer, union, unions, drip, pan,
               cycle, label, tag, compartment, pocket, accommodate, connect, verify]
    # These add nothing.
    plain: [which, provide, provides, shall, be, is, are, to, a, an, the, all, each, every, unit, units, with, and, of, for, type,
            control, controls, automatic, motorized, temperature, coil, coils, water, use, install, include, includes, have,
            has, this, these, only, except, new, its, complete, required, typical, line, size, sized, electric, electronic, operation,
            action, arrangement, piping, piped, actuator, actuated, operator, connection, per, one, equipped, w, "on", at, in, system,
            plant, supply, schedule, table, takes, gets, receives]
    percent: ["%"]
    noise: [nc]  # alone, it is a sound level
    control_word: [control valve, control valves, tcv, motorized, automatic]
    glycol: [glycol, pg, eg, antifreeze, anti freeze, brine, dowtherm, methanol, ethanol]
    no_glycol: [no glycol, without glycol, 0 % glycol, glycol free]
    # A clause that states the fluid has one of these, or says nothing else.
    fluid_is: [based on, fluid, solution, mixture, mix, selected, selection, selections, rated, sized, contains, filled,
               capacity, capacities, performance, using, medium]
    # Choices of a fact that mean other things in a note.
    not_choices: ["no", zone, plug, gate, fl, fc, fo, flp, mix, lin, mod, 2 w, 3 w, air, gas, floating, 3 point]
    line_size: [line size, line sized, full line size]
    at_most: [max, maximum, exceed, more than, at most, or less]
    close_off: [close off, closeoff, close against, shut off against]
    pair: [1 3 2 3, 1 3 and 2 3, one third two thirds, one third and two thirds]
    general_notes: [general, all schedules]  # over a list of notes, it makes them apply to every table on the sheet
    all_notes: [all, all notes, see notes, see below]
    # The lists that are a remark in themselves, and those whose phrases leave their words free for other lists.
    remarks: [no_valve, maybe_no_valve, new_valve, by_maker, by_controls, spring_return, pair, line_size, per_coil,
              pressure_in_coil]
    overlapping: [no_valve, maybe_no_valve, by_maker, by_controls, per_coil, pressure_in_coil, ahead_of_valve, excluding,
                  general, others, at_most, ratings, fluid_is, no_glycol, staying, other_fluids]

  # Other wordings of a choice, in a note or a cell.
  note_phrases:
    fail to open: fail open
    fails open: fail open
    failing open: fail open
    failing closed: fail closed
    fail to the open: fail open
    fail in the open: fail open
    fail safe open: fail open
    spring open: fail open
    spring return to open: fail open
    spring return to closed: fail closed
    spring return to close: fail closed
    spring return open: fail open
    fail to closed: fail closed
    fails closed: fail closed
    fail close: fail closed
    fail to the closed: fail closed
    fail in the closed: fail closed
    fail safe closed: fail closed
    spring closed: fail closed
    spring return closed: fail closed
    fail in last position: fail last
    fail to last position: fail last
    degree: deg
    degrees: deg
    dowfrost: propylene glycol
    piping package: valve package
    glyc: glycol
    gly: glycol
    p gly: propylene glycol
    p glycol: propylene glycol
    e gly: ethylene glycol
    e glycol: ethylene glycol
    h water: hot water
    c water: chilled water
    prop glycol: propylene glycol
    propylene: propylene glycol
    ethylene: ethylene glycol
    percent: "%"
    way cv: way valve
    2 w cv: 2 way valve
    3 w cv: 3 way valve
    2 w valve: 2 way valve
    3 w valve: 3 way valve
    no valve shall exceed: valve max
    no valve shall be: valve shall not be
    verify valve size: verify valve
    pressure independant: pressure independent
    end of cycle: cycle
    24 v: 24 vac
    24 volt: 24 vac
    24 v dc: 24 vdc
    24 v ac: 24 vac
    two coils: 2 coils
    three coils: 3 coils
    four coils: 4 coils
    one valve: valve

  # What is offered when a note is not understood, besides "no bearing" and "no valve".
  note_answers: [two-way modulating, three-way modulating, two-way two-position, three-way two-position]
