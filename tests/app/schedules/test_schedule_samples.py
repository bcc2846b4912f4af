"""Made-up schedules, each of a kind that is easy to misread. The right readings are worked out from their cells."""

import openpyxl
import pytest
import xlsxwriter

from tests.helpers import HERE, about

SAMPLES = HERE / "schedules"
FT = 1 / 2.31
HW, CHW, PG = "hot_water", "chilled_water", "propylene_glycol"

RIGHT = {
    "misread/01a": ("load flow", {"BB-1": (20_400, 2.04), "BB-2": (6000, 0.6)}),
    "misread/01b": ("flow", {"CNV-1": (1.5,), "CNV-2": (1,)}),
    "misread/02a": ("flow pipe_size", {"RB-11": (2.4, 0.75), "RB-12": (1.2, 0.5)}),
    "misread/03": ("flow quantity", {"CB-1": (150, None), "CB-2": (84, None)}),
    "misread/04a": ("flow", {"BCU-1 heating": (3.2,), "BCU-1 cooling": (9.5,), "BCU-2 heating": (1.8,),
                             "BCU-2 cooling": (6,)}),
    "misread/04b": ("available_pressure required_cv", {"TV-21": (16, 6.36), "TV-22": (20, 12.6)}),
    "misread/04c": ("medium flow", {"V-1": (HW, 35), "V-2": (HW, 12), "V-3": (CHW, 60)}),
    "misread/04d": ("medium flow", {"RT-4": (HW, 8), "RT-5": (HW, 5)}),
    "misread/04e": ("flow", {"TU-1": (1.6,)}),
    "misread/06a": ("control ways", {"CH-1": ("two_position", 2), "CH-2": ("modulating", 3)}),
    "misread/06b": ("flow ways", {"HC-41": (6, 3)}),
    "misread/06c": ("medium glycol_percent flow", {"PC-1": (PG, 50, 44.5)}),
    "misread/07": ("scheduled_size", {"TCV-5": (2,), "TCV-6": (1.5,)}),
    "misread/08": ("flow", {"DC-101": (3.5,), "DC-102": (1.5,)}),
    "misread/09a": ("flow", {"UH-21": (2.5,), "UH-22": (4,)}),
    "misread/09b": ("flow", {"RH-1": (1.5,), "RH-2": (2.5,)}),
    "misread/09c": ("flow", {"DH-11": (7,), "DH-12": (4.5,)}),
    "misread/10a": ("temperature flow", {"DH-1": (170, 6), "DH-2": (170, 3)}),
    "misread/10b": ("flow", {"WH-1": (2,), "WH-2": (3,), "WH-3": (3,)}),
    "misread/10c": ("medium steam_flow inlet_pressure flow", {"CVT-1": ("steam", 1450, 25, None)}),
    "misread/11a": ("control pipe_size", {"CS-1": ("two_position", 1.25), "CS-2": ("two_position", 1)}),
    "misread/11b": ("temperature flow", {"PH-1": (190, 20), "PH-2": (190, 7.5)}),
    "misread/12b": ("required_cv", {"HV-1": (17.3,), "HV-2": (6,)}),
    "misread/13": ("flow", {"AH-1 cooling": (52,), "AH-1 heating": (14,), "AH-2 cooling": (30,), "AH-2 heating": (8,),
                            "AH-3 cooling": (81,)}),
    "misread/14": ("flow", {"HC-1": (6,)}),
    "misread/15": ("flow", {"RP-1": (0.32,)}),
    "misread/16": ("coil_drop", {"CC-21": (24 * FT,)}),
    "misread/17": ("steam_flow inlet_pressure least_outlet_pressure", {"SC-1": (600, 30, 5)}),
    "misread/18a": ("flow", {"CC-61": (90,), "CC-62": (40,)}),
    "misread/18b": ("flow coil_drop", {"FC-31": (4, 6 * FT)}),
    "misread/18c": ("flow", {"ZV-1": (4,), "ZV-2": (1.5,)}),
    "misread/19a": ("quantity", {"FC-1 thru FC-8": (8,), "FC-9, 10, 11": (3,), "FC-12 & FC-13": (2,)}),
    "misread/21": ("flow coil_drop", {"CC-1": (48, 12 * FT)}),
    "misread/22a": ("medium flow", {"RP-1": (HW, 1.2)}),
    "misread/22b": ("steam_flow inlet_pressure", {"CV-1": (1550, 15)}),
    "misread/22c": ("medium flow", {"AC-1": (HW, 7)}),
    "misread/23": ("medium ways coil_drop", {"V-71": (HW, 3, 4 * FT), "V-72": (HW, 3, 4 * FT)}),
    "cells/braces": ("flow", {"V1": (20,)}),
    "cells/raised-mark.xls": ("flow", {"V1": (18,)}),
    "cells/raised-mark.ods": ("flow", {"V1": (18,)}),
    "cells/unit-in-format.xls": ("flow", {"V1": (63.4,), "V2": (17.6,), "V3": (63.4,)}),
    "cells/unit-in-format.ods": ("flow", {"V1": (63.4,), "V2": (17.6,), "V3": (63.4,)}),
    "cells/unit-in-general": ("flow", dict.fromkeys(["V1", "V2", "V3", "V4"], (63.4,))),
    "drawings/air-handlers": ("flow coil_drop temperature ways fail_position", {
        "AHU-1 preheat": (26, 4.5 * FT, 180, 2, "open"), "AHU-1 cooling": (85, 14.2 * FT, 44, 3, None),
        "AHU-2 cooling": (35, 9.8 * FT, 44, 2, None)}),
    "drawings/terminal-units": ("flow pipe_size ways style", {
        "VAV-101": (0.9, 0.75, 2, None), "VAV-102": (2.4, 0.75, 3, None), "VAV-201": (5, 1, 2, None)}),
    "drawings/two-unit-systems": ("steam_flow inlet_pressure converter_pressure", {
        "1-SHC1": (515, 30, 10), "1-SHC2": (228, 30, 10), "1-SWHX1": (1900, 60, 15)}),
    "drawings/fan-coils-flat": ("flow temperature pipe_size quantity", {
        "FCU-1A & 1B cooling": (2.3, 45, 0.75, 2), "FCU-1A & 1B heating": (1.4, 160, 0.5, 2),
        "FCU-2 cooling": (7.6, 45, 1.25, None), "FCU-2 heating": (4.2, 160, 1, None)}),
    "drawings/plant": ("flow coil_drop steam_flow", {"HX-1": (40, 3, None), "H-1": (None, None, 140)}),
    "drawings/valve-schedule": ("ways design_drop scheduled_size pipe_size", {
        "TCV-1": (2, 5, 2, 3), "TCV-2": (3, 4, 1, 2), "TCV-3A": (2, 10, 1.25, 3), "TCV-3B": (2, 10, 2, 3)}),
    "drawings/one-unit-to-a-column": ("medium flow ways", {
        "DOAS-1 cooling": (CHW, 50, 2), "DOAS-1 heating": (PG, 18.3, 2), "DOAS-2 cooling": (CHW, 29, 3),
        "DOAS-2 heating": (PG, 10.6, 3)}),
    "drawings/metric": ("flow temperature", {
        "FCU/01 cooling": (1.9, 42.8), "FCU/01 heating": (0.317, 158), "FCU/02 cooling": (3.49, 42.8),
        "FCU/02 heating": (0.634, 158)}),
}  # fmt: skip


def sample(name):
    (path,) = SAMPLES.glob(f"{name}*")
    return path


@pytest.mark.parametrize("name", RIGHT)
def test_it_is_read_right_with_no_question(schedule, name):
    facts, expected = RIGHT[name]
    sized = schedule(sample(name))
    assert (sized.status, sized.questions, len(sized.rows)) == (0, [], len(expected))
    assert sized.facts(*facts.split()) == about(expected)


@pytest.mark.parametrize(
    ("name", "choice", "facts", "expected"),
    [
        ("02b", "Feet of water", "coil_drop", {"BC-1": (16 * FT,), "BC-2": (13.5 * FT,)}),
        ("19b", "One valve", "flow quantity", {"CC-31": (120, None)}),
        ("19b", "for each coil", "flow quantity", {"CC-31": (40, 3)}),
        ("20b", "Hot water", "medium flow", {"OA-2 cooling": (CHW, 60), "OA-2 recovery": (HW, 35)}),
    ],
)
def test_one_question_is_asked_and_its_choice_gives_the_right_valves(schedule, name, choice, facts, expected):
    asked = schedule(sample(f"misread/{name}"))
    answered = schedule(sample(f"misread/{name}"), *asked.option(choice))
    assert (len(asked.questions), answered.status, answered.questions) == (1, 0, [])
    assert answered.facts(*facts.split()) == about(expected)


@pytest.mark.parametrize("name", ["05a", "05b", "05c", "05d", "05e"])
def test_other_equipment_gives_no_valves_and_no_questions(schedule, name):
    path = sample(f"misread/{name}")
    sized = schedule(path)
    assert (sized.status, sized.rows, "no control valves" in sized.err, "Question" in sized.err) == (2, [], True, False)
    assert path.read_text().splitlines()[0] in sized.err


def test_the_scheduled_size_is_kept_or_the_difference_is_a_warning(schedule):
    assert [row["valve"]["size"] for row in schedule(sample("misread/07")).rows] == [2, 1.5]
    (row,) = schedule("Tag,Medium,GPM,Valve size\nA,CHW,90,1/2\n").rows
    (check,) = (check for check in row["checks"] if check["id"] == "scheduled-size")
    assert (row["valve"]["size"] > 0.5, check["verdict"], "scheduled size is 1/2 in" in check["message"]) == (
        True,
        "warn",
        True,
    )


def test_a_catalogue_with_no_pressure_independent_valves_says_so(schedule):
    assert ["catalogue has none" in row["message"] for row in schedule(sample("misread/12a")).rows] == [True, True]


def test_a_missing_input_names_an_option_that_reaches_only_the_rows_that_asked(schedule):
    assert '--set "inlet_pressure=VALUE where asked"' in schedule(sample("misread/20a")).rows[0]["message"]
    sized = schedule(sample("misread/20a"), "--set", "inlet_pressure=15 where asked")
    assert sized.facts("steam_flow", "flow", "inlet_pressure") == {
        "OA-1 steam": (500, None, 15),
        "OA-1 cooling": (None, 60, None),
    }


def test_set_never_beats_what_a_rows_own_cells_imply(schedule):
    assert "--set water_temp_change=VALUE" in schedule(sample("misread/24")).rows[1]["message"]
    assert schedule(sample("misread/24"), "--set", "water_temp_change=20").facts("flow") == {
        "HC-51": (15,),
        "HC-52": (5,),
    }


def test_a_percentage_is_what_the_cell_shows(schedule):
    assert schedule(sample("cells/percent")).facts("glycol_percent") == {"V1": (30,), "V2": (100,), "V3": (30,)}


def test_glycol_by_volume_is_converted_to_mass(schedule):
    assert "frozen" in schedule(sample("cells/glycol")).rows[0]["message"]
    sized = schedule("Tag,Fluid,GPM\nA,20% EG by volume,10\n")
    assert sized.facts("glycol_percent") == {"A": (pytest.approx(100 * 0.2 * 1.1135 / (0.2 * 1.1135 + 0.8)),)}


def test_a_tag_is_what_the_cell_shows(schedule, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "job.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Tag", "Medium", "GPM"])
        sheet.write_row(1, 1, ["CHW", 5])
        sheet.write(1, 0, 7, book.add_format({"num_format": '"CV-"000'}))
    assert schedule(tmp_path / "job.xlsx").facts("flow") == {"CV-007": (5,)}


def test_runs_of_spaces_and_of_empty_rows_mean_nothing(schedule, tmp_path):
    assert schedule("Tag,Medium,GPM\nA,CHW,5" + " " * 30_000 + "gpm\n" + ",,\n" * 1_000_000).facts("flow") == {
        "A": (5,)
    }
    book = openpyxl.Workbook()
    for row in (["Tag", "Medium", "GPM"], ["A", "CHW", 5]):
        book.active.append(row)
    book.active["A1048576"].number_format = "0.0"
    book.save(tmp_path / "job.xlsx")
    assert schedule(tmp_path / "job.xlsx").facts("flow") == {"A": (5,)}
