"""Made-up schedules, each of a kind met on real drawings. The right readings are worked out from their cells."""

import pytest

from tests.helpers import HERE, about

from .test_schedule_traps import given

KINDS = HERE / "schedules/kinds"
FT = 1 / 2.31
HW, CHW = "hot_water", "chilled_water"

RIGHT = {
    "drop-headed-psig": ("steam_flow inlet_pressure", {"SC-31": (1100, 10)}),
    "water-temperature-in-note-lost": ("medium temperature", {"UH-55": (HW, 320)}),
    "pressure-independent-in-a-note": (
        "style fail_position power", {"HC-8": ("pressure_independent", "closed", "24_vac")}),
    "spaced-abbreviation": ("coil_drop", {"CUH-12": (14 * FT,)}),
    "one-heading-on-three-rows": ("flow load temperature", {"BB-1": (1, 9800, 150)}),
    "tags-stacked-in-a-cell": ("quantity", {"FC-2-1, FC-3-1": (2,), "FC-4-1, -2, FC-5-1, -2, -3": (5,)}),
    "table-in-two-parts": ("flow", {"FC-81": (6,)}),
    "valve-furnished-with-unit": ("furnished_by_others", {"VAV-1": (True,), "VAV-2": (True,)}),
    "tag-starts-with-hash": ("flow", {"CV-1": (10,), "#2: AHU": (20,), "CV-3": (30,)}),
    "glycol-unnamed": ("glycol_percent flow", {"CC-61": (25, 88), "CC-62": (25, 61)}),
    "harmless-note": ("flow", {"UH-21": (4,)}),
    "title-repeated-in-column": ("medium", {"V-90": (CHW,), "V-91": (CHW,)}),
    "flow-range-beside-flow": ("flow", {"V-61": (12,)}),
    "bare-degree-sign": ("temperature leaving_temperature", {"RHC-33": (150, 130)}),
    "merged-notes-spoil-pairs": ("temperature leaving_temperature", {"CC-44": (42, 56)}),
    "fluid-leaks-to-steam-coil": (
        "medium flow steam_flow inlet_pressure",
        {"AH-52 loop": ("ethylene_glycol", 38, None, None), "AH-52 steam": ("steam", None, 140, 12)},
    ),
    "one-coil-several-duties": ("medium glycol_percent flow", {"AH-9": ("propylene_glycol", 35, 60)}),
    "exchanger-fed-by-chilled-water": ("medium flow", {"HX-14": (CHW, 75)}),
    "heat-pump-with-valve-note": ("ways control flow", {"HP-40": (2, "two_position", 9)}),
    "reference-only-but-one-new-valve": ("flow", {"AH-4 cooling": (70,)}),
    "evaporative-humidifier": ("flow", {"AH-77 heating": (18,)}),
    "design-load-beside-maximum": ("load", {"CC-27": (600_000,)}),
    "position-under-spring-return": ("fail_position", {"HC-71": ("open",), "HC-72": ("open",)}),
    "spring-return-ticked": ("fail_position", {"HC-73": (None,), "HC-74": (None,)}),
    "heat-pump-load-check": ("flow load", {"HP-62": (12, None)}),
}  # fmt: skip


def sample(name):
    (path,) = KINDS.glob(f"{name}.*")
    return path


@pytest.mark.parametrize("name", RIGHT)
def test_it_is_read_right_with_no_question(schedule, name):
    names, expected = RIGHT[name]
    sized = schedule(sample(name))
    assert given(sized, *names.split()) == about(expected)
    assert sized.questions == []


@pytest.mark.parametrize(
    ("name", "label", "names", "expected"),
    [
        ("two-notes-two-pressures", "15 psig", "inlet_pressure", {"HC-1": (15,)}),
        ("figures-for-each-coil", "for each coil", "flow quantity", {"CC-19": (52, 3)}),
        ("figures-for-each-coil", "sum of their flows", "flow quantity", {"CC-19": (156, None)}),
        ("two-duties-one-tag", "One valve", "flow", {"HC-71": (16,)}),
        ("plant-heat-pump", "Yes", "flow", {"(N) HP-R2-4": (260,)}),
        ("heat-pump-loop-in-air-handler", "Yes", "flow", {"RTU-31": (33,)}),
    ],
)
def test_one_question_is_asked_and_its_choice_gives_the_right_valves(schedule, name, label, names, expected):
    asked = schedule(sample(name))
    assert (asked.status, len(asked.questions)) == (2, 1)
    answered = schedule(sample(name), *asked.option(label))
    assert given(answered, *names.split()) == expected
    assert answered.questions == []


@pytest.mark.parametrize(
    ("name", "named"),
    [
        ("wash-water", "KITCHEN EXHAUST SCRUBBER"),
        ("humidifier-makes-own-steam", "HUMIDIFIER SCHEDULE"),
        ("flue-gas-exchanger", "STACK ECONOMIZER"),
        ("existing-across-the-coil", "FC-17 (row 4)"),
    ],
)
def test_it_has_no_valve_and_is_named(schedule, name, named):
    sized = schedule(sample(name))
    assert sized.rows == []
    assert "It has no control valves to size" in sized.err
    assert named in sized.err


def test_a_maximum_coil_drop_is_not_multiplied(schedule):
    assert schedule(sample("maximum-coil-drop-tripled")).facts("required_cv") == {
        "VB-6": (pytest.approx(1.2, abs=0.1),)
    }


@pytest.mark.parametrize(
    "wording",
    [
        "RATINGS BASED ON 320 DEG. F. ENTERING WATER TEMPERATURE AND 60 DEG. F. ENTERING AIR.",
        "EWT = 320°F, EAT = 60°F.",
        "CAPACITY AT 320F EWT.",
        "ENTERING WATER TEMPERATURE IS 320 DEGREES F.",
        "HIGH TEMPERATURE HOT WATER SUPPLY AT 320 F.",
        "BASED ON 320/270°F WATER.",
        "HEATING WATER: 320 °F SUPPLY, 270 °F RETURN.",
        "SELECT FOR 160 °C ENTERING WATER.",
        "EWT 320, LWT 270.",
        "AVERAGE WATER TEMPERATURE 320°F.",
        "60°F AIR AND 320°F WATER.",
    ],
)
def test_the_ways_to_state_a_water_temperature(schedule, wording):
    sized = schedule(f'UNIT HEATER SCHEDULE\nMARK,GPM\nUH-1,8\n"1. {wording}"\n')
    assert given(sized, "temperature") == about({"UH-1": (320,)})


def test_water_that_is_used_up_has_no_valve_whatever_the_equipment(schedule):
    text = "AIR HANDLER SCHEDULE\nMARK,CHW GPM,FILTER WASH,\n,,HOT WATER GPM,PSIG\nAH-1,40,12,50\n"
    assert given(schedule(text), "flow") == {"AH-1": (40,)}


def test_a_coil_that_two_tables_list_has_one_valve(schedule):
    units = "AIR HANDLER SCHEDULE\nMARK,COOLING COIL,,HEATING COIL,\n,GPM,WPD (FT),GPM,WPD (FT)\nAH-1,60,9,20,4\n\n"
    valves = "CONTROL VALVE SCHEDULE\nTAG,SERVES,MEDIUM,GPM,TYPE\nCV-1,AH-1,CHW,60,3-WAY\n"
    sized = schedule(units + valves)
    assert given(sized, "flow", "coil_drop", "ways") == about(
        {"AH-1 heating": (20, 4 * FT, None), "CV-1": (60, 9 * FT, 3)}
    )
    assert [note for note in sized.notes if "adds no valve: it is that of CV-1" in note]


def test_a_coil_that_is_split_over_two_parts_keeps_each_cells_place(schedule):
    first = "FAN COIL SCHEDULE\nMARK,CFM,CHW GPM\nFC-1,400,4\nFC-2,600,6\n\n"
    second = "FAN COIL SCHEDULE (CONTINUED)\nMARK,CHW WPD (FT),VOLTS\nFC-2,#REF!,120\nFC-1,5,120\n"
    sized = schedule(first + second)
    assert given(sized, "coil_drop")["FC-1"] == about((5 * FT,))
    assert sized.rows[1]["message"].startswith("row 8, column B")


def test_tables_side_by_side_under_a_wider_one_are_read_apart(schedule):
    wide = "BOILER SCHEDULE\nTAG,INPUT MBH,GPM,EWT,LWT,FUEL\nB-1,2000,120,150,180,GAS\n"
    beside = "PUMP SCHEDULE,,,,UNIT HEATER SCHEDULE\nTAG,GPM,HP,,TAG,HW GPM\nP-1,240,5,,UH-1,3\n"
    assert given(schedule(wide + beside), "flow") == {"UH-1": (3,)}


AHU = "AIR HANDLER SCHEDULE\nTAG,CFM,CHW GPM,HW GPM\nAHU-1,8000,60,20\n"


@pytest.mark.parametrize(
    ("table", "tag"),
    [
        ("COOLING COIL SCHEDULE\nMARK,SERVES,GPM,EWT,LWT\nCC-1,AHU-1,60,44,56", "CC-1"),
        ("COOLING COIL SCHEDULE\nMARK,SYSTEM AND/OR SERVICE,GPM\nCC-1,AHU-1,60", "CC-1"),
        ("CONTROL VALVE SCHEDULE\nTAG,FLUID,GPM\nCV-AHU1-C,CHW,60", "CV-AHU1-C"),
    ],
)
def test_a_row_that_names_a_unit_and_has_its_coils_flow_is_that_coil(schedule, table, tag):
    assert given(schedule(f"{AHU}\n{table}\n"), "flow") == {"AHU-1 heating": (20,), tag: (60,)}


def test_reheat_coils_that_only_name_their_system_keep_their_valves(schedule):
    sized = schedule(f"{AHU}\nREHEAT COIL SCHEDULE\nMARK,SYSTEM,GPM\nRH-1,AHU-1,2\nRH-2,AHU-1,2\n")
    assert given(sized, "flow") == {"AHU-1 cooling": (60,), "AHU-1 heating": (20,), "RH-1": (2,), "RH-2": (2,)}


@pytest.mark.parametrize(
    ("note", "names", "cooling", "heating"),
    [
        ("COOLING COIL: 25% E.G. HEATING COIL: WATER.", "glycol_percent", 25, None),
        ("30% PROPYLENE GLYCOL IN ALL COILS EXCEPT COOLING COIL.", "glycol_percent", None, 30),
        ("FLUID: 70/30 WATER/PROPYLENE GLYCOL.", "glycol_percent", 30, 30),
        ("HWS = 150F, HWR = 120F.", "leaving_temperature", None, 120),
        ("HOT WATER SUPPLY IS 82°C (180°F), RETURN 71°C (160°F).", "leaving_temperature", None, 160),
        ("AQUASTAT SHALL STOP FAN WHEN WATER TEMPERATURE IS BELOW 100°F.", "temperature", None, None),
    ],
)
def test_a_note_gives_each_coil_only_its_own(schedule, note, names, cooling, heating):
    sized = schedule(f'{AHU}NOTES:\n"1. {note}"\n')
    assert given(sized, names) == about({"AHU-1 cooling": (cooling,), "AHU-1 heating": (heating,)})


def test_zeros_with_units_and_a_counted_total_are_no_valves(schedule):
    heads = "VAV SCHEDULE\nMark,Airflow,Heating Coil Flow,Heating Coil EWT\n"
    rows = "VAV-1,400 CFM,1.2 GPM,180 °F\nVAV-2,300 CFM,0.0 GPM,0 °F\nGrand total: 2,700 CFM,1.2 GPM,\n"
    assert given(schedule(heads + rows), "flow") == {"VAV-1": (1.2,)}


def test_notes_beside_a_table_are_its_notes(schedule):
    text = (
        "FAN COIL SCHEDULE\nTAG,CHW GPM,REMARKS,,REMARKS:\nFC-1,2,1,,1. PROVIDE 3-WAY VALVE.\nFC-2,2,2,,2. PAINT IT.\n"
    )
    assert given(schedule(text), "ways") == {"FC-1": (3,), "FC-2": (None,)}


def test_a_general_note_that_names_a_tag_and_disagrees_with_its_cell_is_a_question(schedule):
    text = "HOT WATER COILS\nTAG,GPM,VALVE\nHC-1,9,2-WAY\nHC-2,9,2-WAY\nNOTE: PROVIDE 3-WAY VALVE FOR HC-2.\n"
    assert [row["questions"] for row in schedule(text).rows] == [[], [1]]
