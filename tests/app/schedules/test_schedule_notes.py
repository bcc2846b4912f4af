"""Notes and remarks: obeyed where they are clear, asked about where they bear on the valve, and otherwise let be."""

import openpyxl
import pytest

COILS = "Hot water coils\nTag,GPM,Pipe size,Notes\nHC-1,6,1,1\nHC-2,4,1,\nNotes:\n"
UNITS = "Fan coils\nTag,Cooling GPM,Heating GPM\nFC-1,6,2\nFC-2,4,1\n"
STATED = {"ways", "control", "fail_position", "glycol_percent", "style", "design_drop", "close_off", "scheduled_size"}


def stated(row):
    return {name: value for name, value in row.get("inputs", {}).items() if name in STATED}


@pytest.mark.parametrize(
    ("note", "facts"),
    [
        ("PROVIDE 3-WAY CONTROL VALVE.", {"ways": 3}),
        (
            "Provide a two-way, modulating, normally open control valve.",
            {"ways": 2, "control": "modulating", "fail_position": "open"},
        ),
        (
            "Provide with 2-position N.C. valve and a wall thermostat.",
            {"control": "two_position", "fail_position": "closed"},
        ),
        ("Control valve shall fail to the open position.", {"fail_position": "open"}),
        ("Provide a 2-way valve and a 2-position, spring return damper.", {"ways": 2}),
        ("Selected with a 40% propylene glycol solution.", {"glycol_percent": 40}),
        ("Provide a pressure independent control valve.", {"style": "pressure_independent"}),
        ("Size the control valve for a 3 psi maximum pressure drop.", {"design_drop": 3}),
        ("Valve shall close off against 50 psi.", {"close_off": 50}),
        ("Provide a line size control valve.", {"scheduled_size": 1}),
        ("Provide a 2-position outside air damper.", {}),
        ("Provide 3-way throw diffusers.", {}),
        ("Provide isolation valves, a strainer and a balancing valve.", {}),
        ("Provide ball valve and union.", {}),
        ("Control valve by the controls contractor.", {}),
        ("Modulating gas valve.", {}),
        ("Pressure independent controls.", {}),
        ("Maximum NC 30.", {}),
    ],
)
def test_a_note_reaches_the_rows_that_cite_it(schedule, note, facts):
    sized = schedule(f'{COILS}"1. {note}"\n')
    assert ([stated(row) for row in sized.rows], sized.questions) == ([facts, {}], [])
    assert all(note in sized.rows[0]["sources"][name] for name in facts)


@pytest.mark.parametrize(
    "note",
    [
        "Provide a 3-way valve where the unit is at the end of a run.",
        "Provide a 2-way or 3-way valve.",
        "Do not provide a 3-way valve.",
        "Control valve shall have a quillon trim.",
        "Provide a 6-way valve.",
        "Provide a 2-position isolation valve.",
        "Add glycol to suit the site.",
    ],
)
def test_a_note_that_bears_on_the_valve_and_is_not_understood_holds_back_only_its_rows(schedule, note):
    asked = schedule(f'{COILS}"1. {note}"\n')
    assert (asked.status, [row["status"] for row in asked.rows]) == (1, ["needs_input", "selected"])
    assert [note in question["text"] for question in asked.questions] == [True]
    assert schedule(f'{COILS}"1. {note}"\n', *asked.option("changes nothing")).status == 0


@pytest.mark.parametrize(
    ("note", "ways"),
    [
        ("Provide 3-way valves.", [3, 3, 3, 3]),
        ("Provide 3-way valves on cooling coils.", [3, 2, 3, 2]),
        ("Hot water coils: provide three-way valves.", [2, 3, 2, 3]),
        ("Provide 3-way valves on heating and cooling coils.", [3, 3, 3, 3]),
        ("Provide 3-way valves for FC-2.", [2, 2, 3, 3]),
        ("Provide 2-way valves unless noted otherwise. Provide 3-way valves for FC-1.", [3, 3, 2, 2]),
    ],
)
def test_a_general_note_reaches_the_coils_and_tags_that_it_names(schedule, note, ways):
    assert [one for (one,) in schedule(f'{UNITS}"Note: {note}"\n').facts("ways").values()] == ways


@pytest.mark.parametrize("cell", ["2", '"1,2"', "1-3", "1 thru 3", "See note 2", "(1)(2)", "ALL", "①②"])
def test_the_ways_of_citing_a_note(schedule, cell):
    text = f"Hot water coils\nTag,GPM,Notes\nA,6,{cell}\nB,4,1\n1. Add a curb.\n2. Use a 3-way valve.\n3. Paint it.\n"
    assert schedule(text).facts("ways") == {"A": (3,), "B": (2,)}


def test_a_mark_on_a_value_or_a_heading_cites_a_note(schedule):
    notes = "1. Provide a 3-way valve.\n2. Based on 30% ethylene glycol.\n"
    sized = schedule(f"Fan coils\nTag,Cooling GPM (2),Heating GPM\nFC-1,6,2 (Note 1)\nFC-2,4,1\n{notes}")
    assert list(sized.facts("ways", "glycol_percent").values()) == [(2, 30), (3, None), (2, 30), (2, None)]


def test_a_note_that_no_row_cites_is_asked_about(schedule):
    text = f"{COILS}1. Provide a curb.\n2. Provide a 3-way valve.\n"
    asked = schedule(text)
    assert asked.status == 2
    assert schedule(text, *asked.option("every row")).facts("ways") == {"HC-1": (3,), "HC-2": (3,)}


def test_a_cell_beats_a_general_note_but_a_cited_one_that_differs_is_a_question(schedule):
    table = "Tag,Medium,GPM,Ways,Notes\nA,HW,6,2,{}\nB,HW,4,,\n1. Provide a 3-way valve.\n"
    assert schedule(table.format("")).facts("ways") == {"A": (2,), "B": (3,)}
    asked = schedule(table.format("1"))
    assert schedule(table.format("1"), *asked.option("This note")).facts("ways") == {"A": (3,), "B": (2,)}


def test_a_note_gives_the_temperatures_for_a_load(schedule):
    text = (
        "Hot water unit heaters\nTag,MBH\nUH-1,40\nNote: Capacity is based on 180°F EWT and 160°F LWT with 60°F EAT.\n"
    )
    assert schedule(text).facts("temperature", "flow") == {"UH-1": (180, 4)}


def test_a_note_for_a_pair_gives_two_valves(schedule):
    sized = schedule("Steam coils\nTag,lb/hr,psig,Remarks\nSC-1,900,15,Provide 1/3 - 2/3 control valves\n")
    assert sized.facts("steam_flow") == {"SC-1 1/3": (pytest.approx(300),), "SC-1 2/3": (pytest.approx(600),)}


def test_a_row_that_a_remark_takes_out_is_named(schedule):
    sized = schedule("Tag,Medium,GPM,Remarks\nA,HW,6,\nB,HW,4,Existing valve to remain\n")
    assert ([row["tag"] for row in sized.rows], "B (row 3)" in sized.err) == (["A"], True)


def test_notes_on_a_sheet_of_their_own_are_not_lost(schedule, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Tag", "Medium", "GPM"], ["A", "HW", 5]):
        book.active.append(row)
    notes = book.create_sheet("Notes")
    for line in ("General notes:", "1. All hot water is 30% propylene glycol."):
        notes.append([line])
    book.save(tmp_path / "job.xlsx")
    assert schedule(tmp_path / "job.xlsx").facts("glycol_percent") == {"A": (30,)}


def test_the_workbook_shows_the_note_as_the_values_source(cli, file, tmp_path):
    cli("schedule", file(f"{COILS}1. Provide a 3-way valve.\n"), "-o", tmp_path / "out.xlsx")
    reasons = [row for row in openpyxl.load_workbook(tmp_path / "out.xlsx")["Reasons"].values if row[3] == "ways"]
    assert [(row[0], row[4]) for row in reasons] == [("HC-1", "Note 1 at row 6: “Provide a 3-way valve.”")]
