"""What is asked of a schedule, how it is answered, and how many valves a row stands for."""

import shlex

import openpyxl
import pytest

from tests.helpers import about

EXCHANGER = "Heat exchangers\nTag,{},,,{},,\n,GPM,EWT,LWT,GPM,EWT,LWT\nHX-1,{}\n"
DOUBTFUL = {
    "drop": "Tag,Medium,GPM,PD (psi)\nA,CHW,10,4\nB,CHW,20,\n",
    "second flow": "Chilled water coils\nTag,GPM,WPD (ft),GPM,WPD (ft)\nA,10,5,4,2\n",
    "size": "Tag,Medium,GPM,Size\nA,CHW,10,1\n",
    "flow against load": "Hot water coils\nTag,MBH,GPM,EWT,LWT\nA,400,4,180,160\n",
    "temperature against medium": "Chilled water coils\nTag,GPM,EWT,PSIG\nA,10,45,20\nB,10,250,20\n",
    "untagged row": "Chilled water coils\nTag,GPM\nA-1,90\n,35\n",
    "side": EXCHANGER.format("Side A", "Side B", "100,44,54,250,50,46"),
    "unknown equipment": "Chilled water widget schedule\nTag,GPM\nW-1,10\n",
    "no flow": "Chilled water coils\nTag,Menge\nCC-1,10\n",
}


@pytest.mark.parametrize("text", DOUBTFUL.values(), ids=DOUBTFUL)
def test_every_choice_settles_its_question_and_loses_no_valve_in_silence(schedule, text):
    asked = schedule(text)
    (question,) = asked.questions
    assert len(question["choices"]) > 1
    for choice in question["choices"]:
        assert choice["options"] in [
            shlex.split(line[line.index("--") :]) for line in asked.err.splitlines() if "  --" in line
        ]
        answered = schedule(text, *choice["options"])
        assert question["text"] not in [other["text"] for other in answered.questions]
        for row in asked.rows[len(answered.rows) :]:
            assert "is passed over" in answered.err or "has one valve for several duties" in answered.err, row["tag"]


def test_a_doubt_holds_back_only_its_own_rows(schedule):
    sized = schedule(DOUBTFUL["drop"])
    assert (sized.status, [(row["status"], row["questions"]) for row in sized.rows]) == (
        1,
        [("needs_input", [1]), ("selected", [])],
    )


def test_where_every_row_waits_the_status_is_2_and_an_earlier_output_stays(cli, file):
    earlier = file("earlier", "out.xlsx")
    assert (cli("schedule", file(DOUBTFUL["size"]), "-o", earlier).status, earlier.read_text()) == (2, "earlier")


def test_a_question_is_asked_once_for_all_the_tables_that_raise_it(schedule):
    text = "Chilled water coils\nTag,GPM,WPD\nA-1,40,12\n\nHot water coils\nTag,GPM,WPD\nB-1,25,6\n"
    asked = schedule(text)
    assert len(asked.questions) == 1
    assert schedule(text, *asked.option("Feet")).facts("coil_drop") == about({"A-1": (5.2,), "B-1": (2.6,)})


def test_an_answer_reaches_no_other_table(schedule):
    text = "Tag,Medium,GPM,PD (psi)\nA,CHW,10,4\n\nControl valves\nTag,Medium,GPM,PD (psi)\nV-1,CHW,10,3\n"
    answered = schedule(text, *schedule(text).option("The coil's drop"))
    assert [row["inputs"].keys() & {"coil_drop", "design_drop"} for row in answered.rows] == [
        {"coil_drop"},
        {"design_drop"},
    ]


def test_a_second_coil_takes_the_columns_that_repeat(schedule):
    text = DOUBTFUL["second flow"]
    answered = schedule(text, *schedule(text).option("second coil"))
    assert answered.rows[0]["inputs"]["coil_drop"] == about(5 / 2.31)
    assert answered.facts("flow", "coil_drop")["A second coil"] == about((4, 2 / 2.31))


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_row_that_waits_still_waits_when_our_output_is_read_back(cli, schedule, file, tmp_path, suffix):
    text = "Tag,Medium,GPM,Notes\nA,HW,6,1\nB,HW,4,\n1. Provide a 2-way or 3-way valve.\n"
    cli("schedule", file(text), "-o", tmp_path / f"out.{suffix}")
    assert [row["status"] for row in schedule(tmp_path / f"out.{suffix}").rows] == ["needs_input", "selected"]


def test_the_workbook_lists_each_choice_with_its_option(cli, file, tmp_path):
    cli("schedule", file(DOUBTFUL["drop"]), "-o", tmp_path / "out.xlsx")
    listed = [row[3:] for row in openpyxl.load_workbook(tmp_path / "out.xlsx")["Questions"].values]
    assert ("The coil's drop", '--map "PD (psi)=coil_drop"') in listed


def test_a_wrong_answer_names_the_choices_and_an_idle_one_is_reported(schedule):
    assert "valves or no valves" in schedule(DOUBTFUL["unknown equipment"], "--answer", "table A2=maybe").err
    assert "'note Z9' fits nothing" in schedule(DOUBTFUL["drop"], "--answer", "note Z9=ignore").err


def test_a_table_that_is_passed_over_can_be_sized_all_the_same(schedule):
    text = "Chilled water pumps\nTag,GPM,HP\nP-1,300,10\n"
    option = shlex.split(schedule(text).err.partition("To size it, add ")[2])
    assert schedule(text, *option).facts("flow") == {"P-1": (300,)}


@pytest.mark.parametrize(
    ("scope", "expected"),
    [
        ("", [40, 40, None]),
        (" for B", [None, 40, None]),
        (" for chilled water", [40, None, None]),
        (" for C", [None, None, 40]),
    ],
)
def test_set_may_be_for_one_tag_or_one_medium(schedule, scope, expected):
    sized = schedule("Tag,Medium,GPM,PSIG\nA,CHW,5,\nB,HW,5,\nC,HW,5,TBD\n", "--set", f"inlet_pressure=40{scope}")
    assert [row["inputs"].get("inlet_pressure") for row in sized.rows] == expected


@pytest.mark.parametrize(
    ("first", "second", "cells", "flow"),
    [
        ("Primary", "Secondary", "80,42,54,100,56,46", 80),
        ("Building side", "District side", "100,56,46,80,42,54", 80),
        ("Cold side", "Hot side", "60,110,130,40,180,150", 40),
    ],
)
def test_an_exchanger_has_one_valve_on_its_source_side(schedule, first, second, cells, flow):
    assert schedule(EXCHANGER.format(first, second, cells)).facts("flow") == {"HX-1": (flow,)}


def test_a_converter_with_no_steam_flow_is_sized_from_its_water(schedule):
    sized = schedule("Steam converters\nTag,GPM,EWT,LWT,Steam psig\nHX-1,100,150,180,15\n")
    assert sized.facts("steam_flow", "flow") == {"HX-1": (1500, None)}


@pytest.mark.parametrize(
    "text",
    [
        "Steam valves\nTag,Stage,lb/hr,psig\nSV-1,1/3,300,15\n,2/3,600,\n",
        "Steam valves\nTag,Stage,lb/hr,psig\nSV-1,1/3,300,15\nSV-1,2/3,600,15\n",
        "Steam coils\nTag,psig,Total lb/hr,1/3 valve,2/3 valve\n,,,lb/hr,lb/hr\nSV-1,15,900,300,600\n",
    ],
)
def test_a_pair_is_two_valves(schedule, text):
    sized = schedule(text)
    assert (list(sized.facts("steam_flow", "inlet_pressure").values()), sized.status) == ([(300, 15), (600, 15)], 0)


def test_a_units_coils_may_be_in_rows_of_their_own(schedule):
    sized = schedule("Air handlers\nTag,Coil,GPM\nAH-1,Cooling,50\n,Heating,12\n")
    assert sized.facts("medium", "flow") == {"AH-1 cooling": ("chilled_water", 50), "AH-1 heating": ("hot_water", 12)}


def test_a_coil_whose_name_is_in_no_list_keeps_its_valve(schedule):
    sized = schedule("Chilled water units\nTag,Cooling coil,,Quench coil,\n,GPM,Rows,GPM,Rows\nU-1,60,8,35,6\n")
    assert sized.facts("medium", "flow") == {"U-1 cooling": ("chilled_water", 60), "U-1 quench coil": (None, 35)}


@pytest.mark.parametrize(
    ("tag", "count"),
    [
        ("FC-1A thru 1D", 4),
        ("FC-01 to FC-12", 12),
        ("FC-1 & 2", 2),
        ("FC-7 (typ. of 5)", 5),
        ("FC-1-8", None),
        ("Fan coil 2", None),
    ],
)
def test_a_tag_may_stand_for_several_units(schedule, tag, count):
    assert schedule(f"Tag,Medium,GPM\n{tag},CHW,5\n").facts("quantity") == {tag: (count,)}


def test_tables_side_by_side_are_read_apart(schedule):
    text = "Hot water coil schedule,,,Pump schedule,\nTag,GPM,,Tag,GPM\nHC-1,6,,P-1,300\nHC-2,4,,,\n"
    assert schedule(text).facts("flow") == {"HC-1": (6,), "HC-2": (4,)}


def test_physics_settles_a_unit_that_is_not_given(schedule):
    sized = schedule("Hot water coils\nTag,Capacity,GPM,EWT,LWT\nA,60,6,180,160\n")
    assert (sized.facts("load"), sized.questions) == ({"A": (60_000,)}, [])


def test_an_office_names_its_own_equipment_and_notes(schedule, office):
    words = office(
        head="heading_words:\n  equipment:\n    pumps: {words: [Pumpen]}\n  note_phrases: {Mischer: 3-way valve}\n"
    )
    text = "Tag,Medium,GPM,Notes\nA,HW,5,Mischer\n\nPumpen\nTag,Medium,GPM\nX-1,HW,50\n"
    assert schedule(text, "--rules", words).facts("ways") == {"A": (3,)}
