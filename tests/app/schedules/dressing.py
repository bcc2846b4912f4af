"""Dresses made-up valves, whose duties are known, in random layouts such as drawings have."""

import csv
import io
import random
from dataclasses import dataclass, field

import xlsxwriter

FEET_PER_PSI, LPS_PER_GPM, KPA_PER_FOOT = 2.31, 0.0630902, 2.98598
PIPES = {0.75: "3/4", 1: "1", 1.25: "1-1/4", 1.5: "1-1/2", 2: "2", 2.5: "2-1/2", 3: "3", 4: "4"}
MOST_GPM = {0.75: 4, 1: 8, 1.25: 16, 1.5: 24, 2: 48, 2.5: 75, 3: 140, 4: 280}

# A title, the letters of its tags, the coils that it may have, and its greatest flow.
UNITS = [
    ("Air handling unit schedule", "AHU", ["cooling heating", "preheat cooling", "cooling steam", "cooling"], 250),
    ("Fan coil units", "FCU", ["cooling heating", "heating cooling"], 15),
    ("Blower coil schedule", "BCU", ["cooling heating", "cooling"], 30),
    ("VAV terminal unit schedule", "VAV", ["reheat"], 6),
    ("Hot water unit heater schedule", "UH", ["heating"], 12),
    ("Rooftop units", "RTU", ["dx heating", "cooling gas", "cooling electric"], 60),
    ("Make-up air unit schedule", "MAU", ["steam", "preheat cooling reheat"], 120),
    ("Chilled water coil schedule", "CC", ["cooling"], 200),
    ("", "AH", ["cooling heating"], 100),
]
NAMES = {
    "cooling": ["Cooling coil", "Chilled water coil", "CHW coil", "Cooling", "Chilled water cooling coil data"],
    "heating": ["Heating coil", "Hot water coil", "HW coil", "Heating", "Hydronic heating"],
    "preheat": ["Preheat coil", "Pre-heat coil", "Hot water preheat coil"],
    "reheat": ["Reheat coil", "Hot water reheat coil", "Re-heat"],
    "steam": ["Steam coil", "Steam preheat coil", "Steam heating coil"],
    "dx": ["DX cooling coil", "Direct expansion cooling", "Cooling"],
    "gas": ["Gas heat", "Gas furnace"],
    "electric": ["Electric heat", "Electric heating coil"],
}
CLUTTER = [
    (["Supply fan", "Fan", "Fan data"], [("CFM", 400, 20000), ("ESP (in. w.g.)", 0.2, 3), ("RPM", 700, 2400),
     ("Qty", 1, 4), ("Size", 10, 30), ("BHP", 0.5, 20), ("Type", "FC", "AF"), ("Control", "VFD", "2-position")]),
    (["Electrical", "Motor"], [("HP", 1, 25), ("kW", 1, 20), ("Volts", 120, 480), ("V/Ph/Hz", "460/3/60", "208/1/60"),
     ("MCA", 5, 60), ("W", 60, 900)]),
    (["Filters", "Filter"], [("MERV", 8, 14), ("PD (in wg)", 0.2, 1), ("Qty", 2, 12), ("Size", "24x24", "20x25")]),
    (["Dimensions (in)", "Unit size"], [("L", 30, 200), ("W", 20, 90), ("H", 10, 90)]),
    (["Outside air"], [("Min. CFM", 50, 4000), ("Temp (F)", 5, 95), ("Flow (L/s)", 30, 2000)]),
    (["Sound power", "Max NC"], [("Disch.", 20, 40), ("Rad.", 20, 40)]),
    (["Condensate pump"], [("GPH", 2, 20), ("Head (ft)", 5, 20)]),
    ([""], [("Weight (lbs)", 50, 9000), ("Manufacturer", "Made-up Co.", "Example Ltd"), ("Model", "XA-12", "XB-30")]),
    ([""], [("Location", "Roof", "Boiler room"), ("Serves", "Ball room", "East wing"), ("Inlet size", 6, 16)]),
]  # fmt: skip
HARMLESS = [
    "Provide a disconnect switch.",
    "Provide a two-position outside air damper.",
    "Control valves are furnished by the controls contractor.",
    "Provide a strainer, balancing valve and ball valves.",
    "Provide a 3-speed fan switch.",
]
OTHER_TABLES = [
    [["Pump schedule"], ["Tag", "Service", "GPM", "Head (ft)", "HP"], ["P-1", "CHW", 300, 60, 10]],
    [["Exhaust fans"], ["Mark", "CFM", "SP", "RPM"], ["EF-1", 450, 0.5, 1200]],
    [["Boilers"], ["Tag", "Input MBH", "Output MBH", "GPM", "EWT", "LWT"], ["B-1", 1000, 940, 94, 160, 180]],
    [["Electric unit heater schedule"], ["Tag", "CFM", "kW", "MBH"], ["EUH-1", 400, 5, 17]],
]


@dataclass
class Dressed:
    valves: list = field(default_factory=list)  # each a unit's tag, with the facts that a right reading gives
    rows: list = field(default_factory=list)
    merges: list = field(default_factory=list)

    def csv(self):
        out = io.StringIO()
        csv.writer(out).writerows(self.rows)
        return out.getvalue().encode()

    def xlsx(self):
        out = io.BytesIO()
        with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
            sheet = book.add_worksheet("M-601")
            for top, left, bottom, right in self.merges:
                sheet.merge_range(top, left, bottom, right, "")
            for number, row in enumerate(self.rows):
                sheet.write_row(number, 0, row)
        return out.getvalue()


def _duty(dice, coil, most):
    if coil == "steam":
        return {"medium": "steam", "steam_flow": dice.randrange(100, 1500), "inlet_pressure": dice.choice([10, 15, 30])}
    flow = round(dice.uniform(0.1, 1) * most, 1)
    entering, change = (dice.choice([42, 45]), 12) if coil == "cooling" else (dice.choice([140, 180]), -20)
    return {
        "medium": "chilled_water" if coil == "cooling" else "hot_water",
        "flow": flow,
        "temperature": entering,
        "leaving_temperature": entering + change,
        "coil_drop": round(dice.uniform(1, 15), 1) / FEET_PER_PSI,
        "pipe_size": next(size for size, limit in MOST_GPM.items() if flow <= limit),
    }


def _water_columns(dice):
    """Each is a path of headings under the coil's name, and a function of the duty; then the facts that they show."""
    pick, shown = dice.choice, {"medium", "flow"}

    def feet(duty):
        return round(duty["coil_drop"] * FEET_PER_PSI, 1)

    def mbh(duty):
        return round(duty["flow"] * abs(duty["temperature"] - duty["leaving_temperature"]) / 2, 1)

    side = pick([[], ["Water"], ["Water side"], ["Fluid"]])
    load = pick([["MBH"], ["Total MBH"], ["Capacity (MBH)"], ["Capacity", "Total", "MBH"], ["Min. capacity", "MBH"]])
    columns = [[(load, mbh)] if dice.random() < 0.8 else [(["Btu/h"], lambda duty: round(mbh(duty) * 1000))]]
    flow = pick([["GPM"], ["Flow (gpm)"], ["Flow", "GPM"], ["Flow rate (GPM)"], ["Max. GPM"], ["G.P.M."]])
    style = dice.random()
    if style < 0.1:
        columns.append([([*side, "GPM [L/s]"], lambda duty: f"{duty['flow']} [{duty['flow'] * LPS_PER_GPM:.2f}]")])
    elif style < 0.2:
        twin = ([*side, "Flow", "[L/s]"], lambda duty: f"[{duty['flow'] * LPS_PER_GPM:.2f}]")
        columns.append([([*side, "Flow", "GPM"], lambda duty: duty["flow"]), twin])
    elif style < 0.9:
        columns.append([([*side, *flow], lambda duty: duty["flow"])])
    if style >= 0.9 or dice.random() < 0.85:
        shown |= {"temperature", "leaving_temperature"}
        pairs = [(["EWT"], ["LWT"]), (["EWT (°F)"], ["LWT (°F)"]), (["E.W.T.", "°F"], ["L.W.T.", "°F"])]
        pairs += [(["Ent. water temp."], ["Lvg. water temp."]), (["Water temp (F)", "In"], ["Water temp (F)", "Out"])]
        pairs += [(["Entering (F)"], ["Leaving (F)"]), (["Temp.", "Ent."], ["Temp.", "Lvg."])] if side else []
        first, last = pick(pairs)
        ends = [
            ([*side, *first], lambda duty: duty["temperature"]),
            ([*side, *last], lambda duty: duty["leaving_temperature"]),
        ]
        both = [([*side, "EWT/LWT (°F)"], lambda duty: f"{duty['temperature']}/{duty['leaving_temperature']}")]
        columns.append(pick([ends, ends, ends, both]))
    if dice.random() < 0.85:
        shown.add("coil_drop")
        drops = [(["WPD (ft)"], feet), (["Max. W.P.D.", "ft. hd."], feet), (["P.D. (ft. w.g.)"], feet), (["WPD"], feet)]
        drops += [(["Water pressure drop", "ft H2O"], feet), (["ΔP (psi)"], lambda duty: round(duty["coil_drop"], 2))]
        drops += [(["WPD (kPa)"], lambda duty: round(feet(duty) * KPA_PER_FOOT, 1))]
        path, value = pick(drops)
        columns.append([([*side, *path], value)])
    if dice.random() < 0.5:
        shown.add("pipe_size")
        path, mark = pick([["Pipe size"], ["Runout (in)"], ["Branch pipe", "Size"], ["Conn. size"]]), pick(["", '"'])
        columns.append([(path, lambda duty: PIPES[duty["pipe_size"]] + mark)])
    return columns, shown


def _steam_columns(dice):
    pick = dice.choice
    columns = [
        [
            (
                pick([["lb/hr"], ["Steam", "Flow (lbs/hr)"], ["Condensate (lb/hr)"], ["#/hr"]]),
                lambda duty: duty["steam_flow"],
            )
        ],
        [
            (
                pick([["PSIG"], ["Steam", "Pressure (psig)"], ["Ent. control valve", "psig"]]),
                lambda duty: duty["inlet_pressure"],
            )
        ],
        [(["MBH"], lambda duty: round(duty["steam_flow"] * 0.96))],
    ]
    if dice.random() < 0.4:
        columns.append(
            [(["Trap", "lb/hr"], lambda duty: duty["steam_flow"] * 2), (["Trap", "Size"], lambda duty: "3/4")]
        )
    return columns, {"medium", "steam_flow", "inlet_pressure"}


def _air_columns(dice, coil):
    entering, leaving = (80, 55) if coil in ("cooling", "dx") else (dice.choice([10, 55]), dice.choice([60, 95, 105]))
    side = dice.choice([[], ["Air"], ["Air side"]])
    options = [
        [([*side, "EAT", "DB"], entering), ([*side, "EAT", "WB"], entering - 12), ([*side, "LAT", "DB"], leaving)],
        [([*side, "EAT (F)"], entering), ([*side, "LAT (F)"], leaving)],
        [(["Air", "Entering (F)"], entering), (["Air", "Leaving (F)"], leaving)],
    ]
    extras = [[([*side, "APD (in wg)"], 0.45)], [([*side, "P.D. (in. w.c.)"], 0.3)], [(["Rows"], 4), (["FPI"], 10)]]
    extras += [[(["Face vel. (fpm)"], 480)], [(["Sens. MBH"], 77)], [(["Size"], "24x48")], [(["Temp. rise (F)"], 40)]]
    groups = [dice.choice(options), *dice.sample(extras, dice.randrange(4))]
    return [[(path, lambda duty, value=value: value) for path, value in group] for group in groups]


def _coil_columns(dice, coil):
    fixed = {"dx": [(["Total MBH"], 120), (["Stages"], 2)], "gas": [(["Input MBH"], 250), (["Output MBH"], 200)]}
    fixed["electric"] = [(["kW"], 15), (["Steps"], 2)]
    if coil in fixed:
        groups, shown = [[(path, lambda duty, value=value: value) for path, value in fixed[coil]]], set()
    else:
        groups, shown = _steam_columns(dice) if coil == "steam" else _water_columns(dice)
    groups += _air_columns(dice, coil)
    dice.shuffle(groups)
    # Columns of one branch stand together.
    tops = list(dict.fromkeys(group[0][0][0] for group in groups))
    groups.sort(key=lambda group: (group[0][0][0] == "Trap", tops.index(group[0][0][0])))
    return [column for group in groups for column in group], shown


def _clutter(dice, count):
    for names, columns in dice.sample(CLUTTER, dice.randrange(3, 7)):
        name = dice.choice(names)
        chosen = dice.sample(columns, dice.randint(2, len(columns)))
        yield [
            ([name, heading] if name else [heading], [_value(dice, low, high) for _ in range(count)])
            for heading, low, high in chosen
        ]


def _value(dice, low, high):
    if isinstance(low, str):
        return dice.choice([low, high])
    return dice.randint(low, high) if isinstance(low + high, int) else round(dice.uniform(low, high), 2)


def _tiers(paths, at_bottom, top):
    """The rows of headings, and their merges. A leaf stands at the bottom of its cell's merge, or at the top."""
    depth = max(map(len, paths))
    rows, merges = [[""] * len(paths) for _ in range(depth)], []
    for index, path in enumerate(paths):
        for level, text in enumerate(path[:-1]):
            same = [other[: level + 1] == path[: level + 1] and len(other) > level + 1 for other in paths]
            if index == 0 or not same[index - 1]:
                rows[level][index] = text
                last = index + [*same[index:], False].index(False) - 1
                merges += [(top + level, index, top + level, last)] if last > index else []
        level = len(path) - 1
        rows[depth - 1 if at_bottom else level][index] = path[-1]
        merges += [(top + level, index, top + depth - 1, index)] if level < depth - 1 and not at_bottom else []
    return rows, merges


def dress(seed):
    dice, dressed = random.Random(seed), Dressed()
    title, letters, arrangements, most = dice.choice(UNITS)
    coils, count = dice.choice(arrangements).split(), dice.randint(1, 5)
    tags = [f"{letters}-{number + 1}" for number in range(count)]
    notes = dice.sample(HARMLESS, dice.randrange(3))
    three_way = [number for number in range(count) if dice.random() < 0.4] if "steam" not in coils else []
    glycol = dice.random() < 0.15
    branches = list(_clutter(dice, count))
    for coil in coils:
        name = dice.choice(NAMES[coil])
        columns, shown = _coil_columns(dice, coil)
        fitted = [number == 0 or len(coils) < 2 or coil == coils[0] or dice.random() < 0.8 for number in range(count)]
        duties = [_duty(dice, coil, most) for _ in range(count)]
        dash = dice.choice(["-", "", "N/A", "--"])
        cells = [
            [value(duty) if has else dash for duty, has in zip(duties, fitted, strict=True)] for _, value in columns
        ]
        branches.insert(
            dice.randint(0, len(branches)),
            [([name, *path], row) for (path, _), row in zip(columns, cells, strict=True)],
        )
        for number in (number for number in range(count) if fitted[number] and shown):
            facts = {fact: duties[number][fact] for fact in shown}
            facts |= {"ways": 3 if number in three_way else 2}
            facts |= {"medium": "propylene_glycol", "glycol_percent": 30} if glycol and coil != "steam" else {}
            dressed.valves.append((tags[number], facts))
    cited = [
        [str(n + 1) for n in range(len(notes))] + [str(len(notes) + 1)] * (row in three_way) for row in range(count)
    ]
    columns = [([dice.choice(["Mark", "Tag", "Unit no.", "Symbol", "Equip. ID"])], tags)]
    columns += [column for branch in branches for column in branch]
    columns.append(([dice.choice(["Notes", "Remarks"])], [", ".join(numbers) for numbers in cited]))
    notes += ["Provide a 3-way control valve."] if three_way else []
    footnotes = [[f"{number}. {note}"] for number, note in enumerate(notes, 1)]
    footnotes += [["All coil selections are based on 30% propylene glycol."]] if glycol else []

    rows = dressed.rows
    rows += [*dice.choice(OTHER_TABLES), []] if dice.random() < 0.25 else []
    rows += [[title]] if title else []
    if dice.random() < 0.1:
        depth = max(len(path) for path, _ in columns)
        labels = _tiers([path for path, _ in columns], False, 0)[0]
        rows += [[*(tier[at] for tier in labels[:depth]), *values] for at, (_, values) in enumerate(columns)]
    else:
        tiers, dressed.merges = _tiers([path for path, _ in columns], dice.random() < 0.4, len(rows))
        rows += [*tiers, *([values[number] for _, values in columns] for number in range(count))]
    rows += [["Notes:"], *footnotes] if footnotes else []
    rows += [[], *dice.choice(OTHER_TABLES)] if dice.random() < 0.25 else []
    if dice.random() < 0.6:
        dressed.rows = [[cell.upper() if isinstance(cell, str) else cell for cell in row] for row in rows]
    return dressed
