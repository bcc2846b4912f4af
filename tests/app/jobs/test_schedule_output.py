import csv
import errno
import json
import os

import openpyxl
import pytest

from tests.helpers import HERE, ROOT
from valvesage.jobs import workers

SAMPLES = [*sorted((HERE / "schedules").rglob("*.*")), ROOT / "examples/schedule.csv"]
# These have no valves, or none that can be sized until a question is answered.
UNSIZED = (
    "05",
    "02b",
    "19b",
    "existing-",
    "figures-",
    "flue-",
    "heat-pump-loop",
    "humidifier-",
    "plant-h",
    "two-",
    "wash-",
)
SAMPLES = [path for path in SAMPLES if not path.name.startswith(UNSIZED)]
FAN_COILS = HERE / "schedules/fan-coils.xlsx"
RISKY = "Tag,Notes,Medium,GPM\n=1+1,@SUM(A1),CHW,10\n+A,-B,CHW,10\n<b>x</b>,\x1b[2J,CHW,10\n"


def answers(cli, path, *options):
    rows = json.loads(cli("schedule", path, "--format", "json", *options).out)["rows"]
    return [
        (row["tag"], row["status"], row["valve"] and row["valve"]["model"], pytest.approx(row.get("inputs", {})))
        for row in rows
    ]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize("sample", SAMPLES, ids=[path.name for path in SAMPLES])
def test_our_own_output_reads_back_in_twice_over(cli, tmp_path, sample, suffix):
    first, second = tmp_path / f"first.{suffix}", tmp_path / f"second.{suffix}"
    cli("schedule", sample, "-o", first, "--units", "si", "--set", "pump_head=200 ft")
    cli("schedule", first, "-o", second)
    expected = answers(cli, sample, "--set", "pump_head=200 ft")
    assert [(*row[:3], row[3].expected) for row in answers(cli, second)] == expected


def test_a_map_travels_with_the_output(cli, file, tmp_path):
    cli(
        "schedule",
        file("Tag,Medium,Menge,PD\nA,CHW,1,8\n"),
        "--map",
        "Menge=flow (L/s)",
        "--map",
        "PD=coil_drop",
        "-o",
        tmp_path / "out.csv",
    )
    assert answers(cli, tmp_path / "out.csv")[0][3] == {
        "tag": "A",
        "medium": "chilled_water",
        "flow": 15.850323,
        "coil_drop": 8,
    }


def test_the_workbook_keeps_the_users_columns_and_holds_numbers_as_numbers(cli, tmp_path):
    cli("schedule", FAN_COILS, "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.sheetnames == [
        *("Schedule", "Valve schedule", "Bill of materials", "Basis of design", "Needs attention", "Reasons", "Basis")
    ]
    assert {sheet.freeze_panes for sheet in book if sheet.title != "Valve schedule"} == {"B2"}
    first = dict(zip(*list(book["Schedule"].values)[:2], strict=True))
    assert (first["AREA SERVED"], first["COOLING COIL / GPM"], first["Required Cv"]) == (
        "Lobby",
        6.5,
        pytest.approx(2.66, abs=0.005),
    )
    assert [row[0] for row in book["Needs attention"].values][1:] == ["FCU-4 cooling", "FCU-2 heating"]
    assert "digest" in dict(book["Basis"].values)["Rules"]


def test_the_bill_of_materials_counts_quantities_and_keeps_services_apart(cli, file, tmp_path):
    text = "Tag,Medium,GPM,LBS/HR,PSIG,Qty,Style\nA,CHW,65,,,3,globe\nB,CHW,66,,,,globe\nC,LPS,,950,15,2,\n"
    cli("schedule", file(text), "-o", tmp_path / "out.xlsx")
    lines = list(openpyxl.load_workbook(tmp_path / "out.xlsx")["Bill of materials"].values)[1:]
    assert [(line[0], line[1], line[-2], line[-1]) for line in lines] == [
        (4, "SDS2-J029", "not known", "A, B"),
        (2, "SDS2-J029", 15, "C"),
    ]


def test_text_that_looks_like_a_formula_stays_text(cli, file, tmp_path):
    for suffix in ("xlsx", "csv"):
        cli("schedule", file(RISKY), "-o", tmp_path / f"out.{suffix}")
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx") for row in sheet for cell in row]
    assert "f" not in {cell.data_type for cell in cells}
    assert {"=1+1", "@SUM(A1)"} <= {cell.value for cell in cells}
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as written:
        assert [cell for row in csv.reader(written) for cell in row if cell[:1] and cell[0] in "=+-@"] == []
    assert [row[0] for row in answers(cli, tmp_path / "out.csv")] == ["=1+1", "+A", "<b>x</b>"]


def test_the_submittal_has_each_valves_working_only_when_asked_and_keeps_text_as_text(cli, file):
    short, full = (cli("schedule", file(RISKY), "--format", "html", *flag).out for flag in ([], ["--full"]))
    working = "Passing 10 gpm at 5 psi needs Cv 4.47"
    assert ("<b>x" in short + full, working in short) == (False, False)
    order = [full.index(words) for words in ("Valve schedule", "Bill of mat", "Basis of design", "Exceptions", working)]
    assert order == sorted(order)


def test_json_has_a_justification_only_when_asked(cli, file):
    plain, full = (
        json.loads(cli("schedule", file(RISKY), "--format", "json", *flag).out) for flag in ([], ["--justification"])
    )
    assert (plain["format"], "justification" in plain["rows"][0], "justification" in full["rows"][0]) == (
        1,
        False,
        True,
    )


def test_what_was_read_takes_a_few_lines_unless_all_is_asked_for(cli, file, tmp_path):
    path = HERE / "schedules/drawings/air-handlers.csv"
    brief, full = (cli("schedule", path, "-o", tmp_path / "out.xlsx", *flag) for flag in ([], ["--full"]))
    assert len(brief.err.splitlines()) < 12
    assert "Passed over: 25 columns" in brief.text
    assert ("B LOCATION ignored" in brief.text, "B LOCATION ignored" in full.text) == (False, True)
    basis = dict(openpyxl.load_workbook(tmp_path / "out.xlsx")["Basis"].values)
    assert basis["B  LOCATION"] == "ignored: It is no concern of a valve's. (Rule of-no-concern)"


def test_there_is_no_progress_bar_off_a_terminal(cli, file, tmp_path):
    path = file("Tag,Medium,GPM\n" + "".join(f"V{n},CHW,5\n" for n in range(400)))
    assert "Sizing" not in cli("schedule", path, "-o", tmp_path / "out.csv").text


def test_the_input_is_never_overwritten(cli, file, tmp_path):
    path = file(RISKY)
    os.link(path, tmp_path / "other-name.csv")
    assert [cli("schedule", path, "-o", output).status for output in (path, tmp_path / "other-name.csv")] == [2, 2]
    assert path.read_text() == RISKY


@pytest.mark.parametrize(
    ("fault", "status"), [(KeyboardInterrupt(), 130), (OSError(errno.ENOSPC, "No space left on device"), 2)]
)
def test_an_interrupt_or_a_full_disk_leaves_the_earlier_file_whole(cli, file, tmp_path, monkeypatch, fault, status):
    def fail(descriptor):
        raise fault

    earlier = file("earlier", "out.xlsx")
    monkeypatch.setattr(os, "fsync", fail)
    assert cli("schedule", FAN_COILS, "-o", earlier).status == status
    assert (earlier.read_text(), list(tmp_path.iterdir())) == ("earlier", [earlier])


def test_several_processes_give_the_same_as_one(cli, file, monkeypatch):
    path = file("Tag,Medium,GPM\n" + "".join(f"V{n},CHW,{n * 3 - 5}\n" for n in range(250)))
    alone = cli("schedule", path, "--format", "csv").out
    monkeypatch.setattr(workers, "PARALLEL_FROM", 1)
    assert cli("schedule", path, "--format", "csv").out == alone


def test_an_unclear_number_is_still_unclear_when_read_back(cli, file, tmp_path):
    cli("schedule", file("Tag;Medium;Flow (l/h)\nA;CHW;1.200\nB;CHW;900\n"), "-o", tmp_path / "out.csv")
    assert [answer[1] for answer in answers(cli, tmp_path / "out.csv")] == ["needs_input", "selected"]


@pytest.mark.parametrize("text", ["<r>a & b</r>", "<r><t>x</t></r>"])
def test_text_that_looks_like_the_workbooks_own_markup_stays_text(cli, file, tmp_path, text):
    cli("schedule", file(f"Tag,Medium,GPM\n{text},CHW,5\n"), "-o", tmp_path / "out.xlsx")
    assert openpyxl.load_workbook(tmp_path / "out.xlsx")["Schedule"]["A2"].value == text


def test_the_workbook_gives_each_valves_sums_and_the_whole_working_when_asked(cli, file, tmp_path):
    def reasons(*flags):
        cli("schedule", file("Tag,Medium,GPM\nA,CHW,10\n"), "-o", tmp_path / "out.xlsx", *flags)
        return [row[4] for row in openpyxl.load_workbook(tmp_path / "out.xlsx")["Reasons"].values][1:]

    (short,), full = reasons(), reasons("--full")
    assert ("Passing 10 gpm at 5 psi needs Cv 4.47." in short, len(full) > 8) == (True, True)


def test_a_valve_that_others_furnish_is_sized_and_marked_but_not_on_the_bill(cli, file, tmp_path):
    cli("schedule", file("Tag,Medium,GPM,furnished_by_others\nA,CHW,10,yes\nB,CHW,10,\n"), "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert [(line[0], line[-1]) for line in book["Bill of materials"].values][1:] == [(1, "B")]
    assert [line[-1] for line in book["Valve schedule"].values][-2:] == ["furnished by others", "selected"]
