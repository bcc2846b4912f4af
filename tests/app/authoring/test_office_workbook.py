"""Figures, decision tables and look-up tables in an office's workbook. The clauses are made up."""

import json
import shutil
import subprocess

import openpyxl
import pytest

import valvesage
from tests.helpers import HERE, ROOT, about, fact, model, size
from valvesage.sizing import rulebooks

WATER = {"medium": "chilled_water", "flow": 20, "coil_drop": 2}
STEAM = {"medium": "steam", "flow": 950, "inlet_pressure": 15}
DROPS = ["if medium", "if flow", "then design_drop (ft)", "because", "source"]
SMALL = ["chilled water", "< 20 gpm", 10, "A small coil takes {design_drop}.", "Spec 2.5"]
LARGE = ["chilled water", "20 to 200 gpm", 15, "An air handler takes {design_drop}.", "Spec 2.6"]


def checked(cli, folder):
    return json.loads(cli("rules", "check", folder, "--format", "json").out)


def test_a_new_folder_changes_nothing_and_lists_every_figure(cli, tmp_path):
    cli("rules", "init", tmp_path)
    (tmp_path / "~$standard.xlsx").write_bytes(b"\x05Excel")
    assert "changes in 0 of" in (text := cli("rules", "diff", "--rules", tmp_path).text)
    assert "With the same valve" not in text
    assert size(WATER, rules=tmp_path)["digest"] == size(WATER)["digest"]
    book = openpyxl.load_workbook(tmp_path / "standard.xlsx")
    names = {name for name, one in rulebooks.rulebook().vocabulary.constants.items() if one.figure}
    assert {row[1] for row in list(book["Figures"].values)[1:]} == names
    assert len(book["Drops"].data_validations.dataValidation) == 3


def test_every_figure_is_read_by_a_rule_and_is_itself_sensible():
    book = rulebooks.rulebook()
    read = {name for rule in book.rules.values() for name in rule.constants}
    for name, one in book.vocabulary.constants.items():
        if one.figure:
            assert (name in read, one.words or one.figure.lowest <= one.value <= one.figure.highest) in [
                (True, True),
                (True, one.words),
            ], name


@pytest.mark.parametrize("typed", ["60%", 0.6, 60, "60 %"])
def test_formula_prose_and_citation_follow_a_figure(cli, figures, typed):
    text = cli(
        "size", "medium=steam", "flow=950", "inlet_pressure=15", "--rules", figures(low_steam_share=typed), "--full"
    ).text
    assert ("60% of 15 psig is 9 psi" in text, "80%" in text, "[Spec 9, for 60%" in text) == (True, False, True)


def test_the_fallback_follows_the_floor_unless_it_has_a_value_of_its_own(figures):
    bare = {"medium": "water", "flow": 20}
    assert fact("design_drop", bare, rules=figures(water_drop_floor=4)) == 4
    assert fact("design_drop", bare, rules=figures(water_drop_floor=4, assumed_water_drop="6 psi")) == 6


def test_the_order_of_styles_and_the_sizes_below_the_pipe_are_figures(figures):
    duty = WATER | {"flow": 35, "pipe_size": 1.5}
    assert size(duty)["valve"]["style"] == "ball"
    assert size(duty, rules=figures(modulating_styles="globe, ball"))["valve"]["style"] == "globe"
    assert size(duty, rules=figures(most_sizes_below=0))["valve"]["size"] == 1.5


def test_a_decision_table_is_ordinary_rules(cli, workbook):
    folder = workbook(Drops=[["Our drops"], [], DROPS, SMALL, LARGE])
    drops = [fact("design_drop", WATER | {"flow": flow}, rules=folder) for flow in (19, 20, 200, 201)]
    assert drops == [about(feet / 2.31) for feet in (10, 15, 15)] + [5]
    name = size(WATER, rules=folder)["facts"]["design_drop"]["rule"]
    for command in (("why", "design_drop", "flow=50"), ("why-not", name, "flow=5")):
        assert "ours.xlsx:Drops!A5" in cli(*command, "medium=chw", "--rules", folder).text
    assert all(
        name in cli("rules", *command, "--rules", folder).text for command in (["book"], ["diff"], ["show", name])
    )
    assert checked(cli, folder)["passed"]
    workbook(Drops=[DROPS, ["steam", None, 3], SMALL, [*LARGE[:2], 16]])
    assert size(WATER, rules=folder)["facts"]["design_drop"]["rule"] == name


@pytest.mark.parametrize(
    ("heading", "cell", "inside", "outside"),
    [
        ("flow (gpm)", "20-200", [20, 200], [19, 201]),
        ("flow (L/s)", "between 1 and 2", [16, 31], [15, 32]),
        ("flow", "over 1 up to 2 L/s", [16, 31], [15, 32]),
        ("flow", "> 20 and ≤ 30", [21, 30], [20, 31]),
        ("flow", "1,200 gpm or more", [1200], [1199]),
        ("flow (gpm)", "under 7,5", [7], [8]),
        ("flow", "not over 30", [30], [31]),
        ("flow", "not 10 to 20", [9, 21], [10, 20]),
        ("flow", "<10 or >100", [9, 101], [10, 100]),
        ("tag", "AHU*, FC-1", ["AHU-1", "ahu2", "FC-1 cooling"], ["FC-10", "VAV"]),
        ("tag", "starts with AH", ["AHU-1"], ["FC"]),
        ("pipe_size", "2-1/2 and larger", [2.5, 3], [2]),
        ("pipe_size", '1/2" to 1-1/4"', [0.5, 1.25], [1.5]),
        ("pipe_size", "1-1/2", [1.5], [1, 2]),
        ("pipe_size", "1/2-2", [0.5, 2], [2.5]),
        ("pipe_size", "DN15, DN50", [0.5, 2], [1]),
        ("inlet_pressure (psi)", "16 to 50", [16, 50], [15, 51]),
        ("temperature (°C)", "-5 to 10", [33, 50], [51]),
        ("medium", "CHW, hot water", ["chw", "hw"], ["water"]),
        ("medium", "not hot water", ["chw"], ["hw"]),
        ("ways", "3-way", [3], [2]),
        ("leakage_class", "IV or better", [4, 5], [3]),
        ("turndown", ">= 50:1", ["50:1"], [49]),
        ("flow", "> 10 * coil drop / 1 psi * 1 gpm", [21], [20]),
    ],
)
def test_conditions_as_a_specification_words_them(workbook, heading, cell, inside, outside):
    folder, name = workbook(Rows=[[f"if {heading}", "then design_drop"], [cell, 3]]), heading.split()[0]
    drops = [fact("design_drop", WATER | {name: value}, rules=folder) == 3 for value in inside + outside]
    assert drops == [True] * len(inside) + [False] * len(outside)


@pytest.mark.parametrize(
    ("cell", "kind", "low", "high"), [("10 to 200", "overlap", 10, 20), ("30 to 200", "gap", 20, 30)]
)
def test_overlapping_rows_and_gaps_come_with_a_case(cli, workbook, cell, kind, low, high):
    (found,) = checked(cli, workbook(Drops=[DROPS, SMALL, ["chilled water", cell, 15]]))["problems"]
    assert (found["kind"], low <= found["application"]["flow"] < high, found["cell"][:6]) == (kind, True, "Drops!")


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([DROPS, ["chiled water", "< 20", 10]], "Drops!A2: 'chiled water' is not a choice of medium. Did you mean"),
        ([DROPS, ["steam", "< 20 psi", 10]], "Drops!B2: 'psi' is a unit of"),
        ([DROPS, ["HPS", None, 3]], "Drops!A2: 'HPS' would be read as any steam"),
        ([DROPS, ["steam", None, "#REF!"]], "Drops!C2"),
        ([["if medium", "then desing_drop"], ["steam", 3]], "Drops!B1: 'desing_drop' is not a known fact"),
        ([["medium", "then design_drop"], ["steam", 3]], "Drops!A1: This column would be passed over"),
        ([["when medium", "then design_drop"], ["steam", 3]], "Drops!A1: This column would be passed over"),
        ([["name", "our value"], ["water_drop_floor", "7 gpm"]], "Drops!B2: 'water_drop_floor' must keep"),
        ([["name", "our value"], ["modulating_styles", "glob"]], "Drops!B2: 'glob' has no place"),
    ],
)
def test_a_mistake_is_placed_by_sheet_and_cell(workbook, rows, words):
    with pytest.raises(valvesage.RuleError, match=words):
        size(WATER, rules=workbook(Drops=rows))


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([DROPS, ["steam", "< 20"]], "This row does nothing"),
        ([[*DROPS, "sorce"], [*SMALL, "x"]], "Did you mean 'source'"),
        ([["if you change this", "then tell us"], ["a", ""]], "is not a known fact"),
        ([["then leakage_class", "because"], ["III", "Leakage is class IV."]], "says class IV"),
        ([["require rangeability", "because"], [">= 100:1", "At least 50:1."]], "says 50:1"),
        ([DROPS], "no rows"),
        ([], "nothing in it"),
        ([["constant", "value"], ["water_drop_floor", 7]], "Nothing reads this sheet"),
        ([["name", "our value"], ["water_drop_flor", "7 psi"]], "'water_drop_floor'"),
    ],
)
def test_what_is_passed_over_is_said(workbook, rows, words):
    assert [words in one for one in size(WATER, rules=workbook(Ours=rows))["rule_warnings"]] == [True]


def test_a_workbook_that_cannot_be_opened_is_a_warning(office):
    folder = office(head="disable: [flow-direction]")
    (folder / "old.xlsx").write_bytes(b"PK\x03\x04 broken")
    assert "old.xlsx" in size(WATER, rules=folder)["rule_warnings"][0]


def test_a_merged_condition_holds_for_each_of_its_rows(workbook):
    folder = workbook(Drops=[DROPS, SMALL, [None, *LARGE[1:]]])
    book = openpyxl.load_workbook(folder / "ours.xlsx")
    book["Drops"].merge_cells("A2:A3")
    book.save(folder / "ours.xlsx")
    assert [fact("design_drop", WATER | {"medium": one}, rules=folder) for one in ("chw", "water")] == [about(6.5), 5]


def test_a_csv_is_a_decision_table_too_with_examples_that_are_run(cli, tmp_path):
    text = "if flow;then design_drop (kPa);example;expect\n< 50;27,6;medium=chw flow=10;design_drop={}\n"
    statuses = []
    for expected in (4, 5):
        (tmp_path / "drops.csv").write_text(text.format(expected), encoding="utf-16")
        statuses.append(cli("rules", "test", tmp_path).status)
    assert statuses == [0, 1]


def test_a_sheet_is_a_look_up_table_with_units_in_its_headings(workbook):
    by_size = [["size (in)", "close off (kPa)"], [1, 689.5], [2, None], [6, 345]]
    folder = workbook(Sizes=by_size, Rows=[["then close_off"], ["next_row(sizes.close_off, valve.size)"]])
    results = [size(WATER | {"flow": flow}, rules=folder) for flow in (5, 65, 400)]
    assert [one["valve"].get("close_off_needed") for one in results] == [about(100), None, about(50)]
    assert [one["compliance"][0]["outcome"] for one in results] == ["met", "not_checked", "met"]


def test_a_sheet_may_replace_a_built_in_table(workbook):
    rows = [["temperature_drop (F)", "share_of_available (%)", "times_coil_drop"], [20, 60, 2], [60, 60, 2]]
    duty = {"medium": "hw", "flow": 9, "water_temp_change": 20, "available_pressure": 20}
    assert fact("design_drop", duty, rules=workbook(heating_drop=rows)) == about(12)


def test_a_stored_workbook_opens_whole():
    folder = HERE / "workbook_format_1"
    result = size(WATER | {"flow": 10, "pump_head": 40}, rules=folder)
    assert (result["rule_warnings"], {one["outcome"] for one in result["compliance"]}) == (
        [],
        {"met", "not_applicable"},
    )
    assert (result["facts"]["design_drop"]["value"], result["valve"]["close_off_needed"]) == about((10 / 2.31, 100))
    assert fact("design_drop", STEAM, rules=folder) == about(9)


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
@pytest.mark.parametrize("suffix", ["xlsx", "ods", "xls"])
def test_it_means_the_same_once_libreoffice_has_saved_it(tmp_path, suffix):
    profile, stored = f"-env:UserInstallation={(tmp_path / '.profile').as_uri()}", HERE / "workbook_format_1"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", tmp_path, stored / "standard.xlsx"]
    subprocess.run(command, check=True, capture_output=True)
    assert size(WATER, rules=tmp_path)["digest"] == size(WATER, rules=stored)["digest"]


def test_the_example_specification_passes_its_checks_and_is_obeyed(cli):
    folder = ROOT / "examples/specification"
    assert checked(cli, folder)["passed"]
    large = {"medium": "chw", "flow": 900, "pipe_size": 8, "available_pressure": 8, "pump_head": 30}
    valve = size(large | {"flow": 500}, rules=folder)["valve"]
    assert (valve["style"], valve["ends_needed"], valve["close_off_needed"]) == ("globe", "flanged", 45)
    assert model(large | {"style": "butterfly"}, rules=folder) is None


@pytest.mark.parametrize(
    ("heading", "cell", "chosen"),
    [
        ("close_off", "50 psi", "GOOD"),
        ("close_off", "under 50 psi", "POOR"),
        ("leakage class", "IV", "GOOD"),
        ("leakage class", "= IV", "POOR"),
        ("rangeability", "60:1", "GOOD"),
        ("trim", "stainless steel", "GOOD"),
        ("trim", "not stainless steel", "POOR"),
    ],
)
def test_a_better_rating_and_a_fuller_name_meet_what_is_required(workbook, file, heading, cell, chosen):
    valves = "model,style,ways,size,cv,close_off (psi),leakage_class,rangeability,trim\n"
    valves += "GOOD,globe,2,1,9,100,6,100,316 stainless steel\nPOOR,globe,2,1,10,40,4,50,brass\n"
    assert model(WATER, rules=workbook(Valves=[[f"require {heading}"], [f" {cell}"]]), catalog=file(valves)) == chosen


def test_plain_water_is_pointed_to_the_wider_word(cli, workbook):
    (note,) = checked(cli, workbook(Drops=[["if medium", "then design_drop"], ["water", 8]]))["notes"]
    assert "'if family'" in note["message"]
