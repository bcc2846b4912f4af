"""Struck-through text and comments, as a revised workbook has them. All the data are made up."""

from pathlib import Path

import pytest
import xlsxwriter

CELLS = Path(__file__).parents[2] / "schedules/cells"


def revised(path, inline=False):
    with xlsxwriter.Workbook(path, {"constant_memory": inline}) as book:
        sheet, struck = book.add_worksheet("Valves"), book.add_format({"font_strikeout": True})
        sheet.write_comment(3, 0, "Reviewer:\nProvide 3-way valve.")
        sheet.write_comment(5, 2, "Flow awaits the coil selection")
        sheet.write_row(0, 0, ["Tag", "Medium", "GPM", "Coil drop (psi)"])
        sheet.write_row(1, 0, ["V-1", "CHW", 10, 4], struck)
        sheet.write_row(2, 0, ["V-2", '"'])
        sheet.write_rich_string(2, 2, struck, "12", book.add_format({"bold": True}), "15")
        sheet.write(2, 3, 3)
        sheet.write_row(3, 0, ["V-3", "HW", 6])
        sheet.write(3, 3, 9, struck)
        sheet.write(4, 0, "V-4", struck)
        sheet.write_row(4, 1, ["HW", 7, 2])
        sheet.write_row(5, 0, ["V-5", "HW", 8, 2])
        sheet.write(6, 0, "1. All valves shall be 3-way.", struck)
    return path


# The last two are the first as LibreOffice saves it.
@pytest.fixture(params=["shared strings", "inline strings", "revised.xls", "revised.ods"])
def sized(request, schedule, tmp_path):
    name = request.param
    return schedule(CELLS / name if "." in name else revised(tmp_path / "job.xlsx", "inline" in name))


def test_what_is_struck_through_is_left_out(sized):
    facts = {row["tag"]: [row["inputs"].get(name) for name in ("medium", "flow", "coil_drop")] for row in sized.rows}
    assert facts == {"V-2": ["chilled_water", 15, 3], "V-3": ["hot_water", 6, None], "V-5": ["hot_water", 8, 2]}


def test_what_is_struck_through_is_named(sized):
    (note,) = [note for note in sized.notes if "Struck" in note]
    assert all(place in note for place in ("row 2 (V-1)", "row 5 (V-4)", "row 7", "cell C3", "cell D4"))


def test_a_comment_is_obeyed_as_a_remark_or_else_is_listed(sized):
    assert {row["tag"]: row["inputs"].get("ways") for row in sized.rows} == {"V-2": None, "V-3": 3, "V-5": None}
    (note,) = [note for note in sized.notes if "comment" in note]
    assert "cell C6" in note
    assert "Flow awaits the coil selection" in note


def test_a_struck_valve_is_not_offered_from_a_catalogue(cli, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "ours.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["model", "style", "ways", "size", "cv"])
        sheet.write_row(1, 0, ["G-10", "globe", 2, 1, 10], book.add_format({"font_strikeout": True}))
        sheet.write_row(2, 0, ["G-12", "globe", 2, 1, 12])
    ran = cli("size", "medium=chw", "flow=22", "--catalog", tmp_path / "ours.xlsx")
    assert ran.out.startswith("G-12")
    assert "row 2 (G-10)" in cli("catalog", "check", tmp_path / "ours.xlsx").out


def test_a_struck_rule_is_a_finding_since_it_still_counts(cli, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "standard.xlsx") as book:
        sheet = book.add_worksheet("Drops")
        sheet.write_row(0, 0, ["if medium", "then design_drop (psi)", "because", "source"])
        sheet.write_row(1, 0, ["chw", 4, "Made up.", "Made up"], book.add_format({"font_strikeout": True}))
    ran = cli("rules", "check", "--rules", tmp_path)
    assert ran.status == 1
    assert "standard.xlsx:Drops!A2: Text here is struck through" in " ".join(ran.out.split())
