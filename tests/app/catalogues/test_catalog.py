import openpyxl
import pytest

import valvesage
from tests.helpers import MADE_UP, ROOT, STEAM, check, model, size

HEADINGS = "model,style,ways,size,cv\n"
WATER = {"medium": "chilled_water", "flow": 22, "temperature": 44, "inlet_pressure": 50}


def test_five_columns_are_enough_and_the_formula_corrects_for_the_pipe(file):
    result = size({"medium": "water", "flow": 1000, "pipe_size": 6}, catalog=file(HEADINGS + "A,butterfly,2,4,841\n"))
    assert result["valve"]["effective_cv"] == pytest.approx(538, abs=1)  # as Bray prints for this Cv
    assert check(result, "close-off")["verdict"] == "not_checked"


def test_a_catalogue_replaces_the_bundled_one_until_that_is_named(file):
    ours = file(HEADINGS + "A,globe,2,1,2\n")
    assert (model(STEAM, catalog=ours), model(STEAM, catalog=[ours, "bundled"])) == (None, "SDS2-J029")


def test_a_metric_catalogue_with_a_title_and_decimal_commas(file):
    text = "Price list;;;;\n\nModel;Style;Ways;DN;Kvs;Close-off (kPa)\nVé-25;Globe;2-way;25;8,5;690\n"
    valve = size(WATER, catalog=file(text, encoding="cp1252"))["valve"]
    assert (valve["model"], valve["size"], valve["cv"], valve["close_off"]) == (
        "Vé-25",
        1,
        pytest.approx(9.827, abs=0.001),
        pytest.approx(100.08, abs=0.01),
    )


def test_a_row_of_units_may_hold_only_a_currency_sign(file):
    text = "model,style,ways,size,cv,price\n,,-,-,-,$\nA,globe,2,1,10,$90\n"
    assert size(WATER, catalog=file(text))["valve"]["price"] == 90


def test_a_workbook_holds_valves_and_actuators_on_two_sheets(tmp_path):
    book = openpyxl.Workbook()
    for row in (["model", "style", "ways", "size", "cv"], [1001, "globe", 2, 1, 10]):
        book.active.append(row)
    actuators = book.create_sheet("Actuators")
    for row in (["actuator", "valve", "close_off"], ["M1", 1001, 30], ["M2", 1001, 90]):
        actuators.append(row)
    book.save(tmp_path / "list.xlsx")
    assert size(WATER | {"close_off": 50}, catalog=tmp_path / "list.xlsx")["valve"]["actuator"] == "M2"


def test_optional_columns_make_the_checks_real():
    result = size(
        WATER | {"close_off": 50, "pipe_size": 1.5, "coil_drop": 4, "leakage_class": "IV", "turndown": 20},
        catalog=MADE_UP,
    )
    assert {one["verdict"] for one in result["checks"]} == {"pass"}


@pytest.mark.parametrize(
    ("facts", "valve", "actuator"),
    [
        (WATER | {"close_off": 50}, "EX-B25", "EX-R1"),
        (WATER | {"close_off": 101}, "EX-B25", "EX-R2"),
        (WATER | {"close_off": 50, "fail_position": "NC"}, "EX-B25", "EX-R2S"),
        # No spring-return actuator modulates the ball against 120 psi, so the choice moves to the globe.
        (WATER | {"close_off": 120, "fail_position": "NC", "power": "24 VAC"}, "EX-G25", "EX-L2S"),
        (WATER | {"close_off": 50, "ambient_temperature": 150}, "EX-G25", "EX-A1"),
        (STEAM, "EX-G40", "EX-L1"),
        (STEAM | {"inlet_pressure": 50, "flow": 2200}, "EX-G40S", "EX-A1"),
        (WATER | {"flow": 60, "ports": "diverting", "close_off": 30}, "EX-D40", "EX-L1"),
        (WATER | {"flow": 6, "style": "PICV", "close_off": 30, "available_pressure": 20}, "EX-P20", "EX-R1"),
        (WATER | {"flow": 6, "style": "PICV", "close_off": 30, "available_pressure": 4.8}, "EX-P32", "EX-R1"),
    ],
)
def test_the_least_actuator_that_will_do_or_else_another_valve(facts, valve, actuator):
    chosen = size(facts, catalog=MADE_UP)["valve"]
    assert (chosen["model"], chosen["actuator"]) == (valve, actuator)


def test_an_extra_column_is_read_by_the_offices_rules():
    options = {"catalog": MADE_UP, "rules": ROOT / "examples/office-rules"}
    assert (model(WATER | {"flow": 60}, **options), model(WATER | {"flow": 60, "weeks_to_site": 3}, **options)) == (
        "EX-B40",
        "EX-G40",
    )


def test_a_column_that_is_not_read_is_said(cli, file):
    ran = cli(
        "size", "medium=water", "flow=22", "--catalog", file("model,style,ways,size,cv,clos_off\nA,globe,2,1,10,50\n")
    )
    assert "Column F (clos_off) is not read. Did you mean 'close_off'" in ran.err


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEADINGS + "A,globe,2,1,ten\n", r"file.csv, row 2, column E \(cv\): .*not a number"),
        (
            HEADINGS + "A,globe,2,1,-1\nB,glob,2,1,4\n",
            r"(?s)row 2, column E.*above 0.*row 3, column B.*Did you mean 'globe'",
        ),
        (HEADINGS + "A,globe,2,,4\n", r"row 2, column D \(size\): The size is missing"),
        (HEADINGS + "A,globe,2,1,4\nA,globe,2,1,5\n", "row 3: The model A is already listed"),
        (HEADINGS + "A,picv,2,1,\n", "max_flow is missing"),
        ("model,style,ways,size\nA,globe,2,1\n", "no column cv"),
        (HEADINGS, "lists no valves"),
        (HEADINGS + "A,butterfly,2,8,1,250\n", "row 2: The row has more cells"),
        ("model,style,ways,DN,kvs,max_temperature\nA,globe,2,25,10,120\n", "column F .*other columns are metric"),
        (
            HEADINGS + "A,globe,2,1,4\n\nactuator,valve,close_off\nM,B,30\n",
            "row 5, column valve: No valve in the catalogue is 'B'",
        ),
    ],
)
def test_a_bad_row_is_reported_with_file_row_and_column(file, text, words):
    with pytest.raises(valvesage.InputError, match=words):
        valvesage.size(WATER, catalog=file(text))
