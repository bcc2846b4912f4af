"""What a workbook's cells show, whichever program wrote it. All are made up."""

import datetime
import io
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from valvesage import InputError
from valvesage.sheets.files import read_sheets
from valvesage.sheets.grid import UNSAVED
from valvesage.sheets.number_formats import shown
from valvesage.sheets.xlsx_cells import with_cells

from .writers import Drawn, Typed, as_ods, by_xlsxwriter, every_way, rewritten, with_prefix

# What is typed, what the grid holds, and what is left of it if any is struck.
CELLS = [
    (Typed(18), 18.0, None),
    (Typed(2.5, struck=True), 2.5, ""),
    (Typed("CV-1"), "CV-1", None),
    (Typed('1" <A&B>'), '1" <A&B>', None),
    (Typed("FLOW\n(GPM) °F"), "FLOW\n(GPM) °F", None),
    (Typed("CV-2", struck=True), "CV-2", ""),
    (Typed(3, '0.0" L/s"'), "3 L/s", None),
    (Typed(12000, '0.0," MBH"'), "12 MBH", None),
    (Typed(8500, "#,##0,"), 8.5, None),
    (Typed(7, '"CV-"000'), "CV-007", None),
    (Typed(0.3, "0%"), "30 %", None),
    (Typed((("18", ""), ("2", "raised"))), "18 (2)", None),
    (Typed((("18", ""), ("2", "raised"), (" gpm", ""))), "18 (2) gpm", None),
    (Typed((("4 m", ""), ("3", "raised"), ("/h", ""))), "4 m3/h", None),
    (Typed((("1", ""), ("1", "raised"), ("/2", ""))), "1 1/2", None),
    (Typed((("1", "raised"), ("Three-way", ""))), "1 Three-way", None),
    (Typed((("20", "struck"), (" 35", ""))), "20 35", "35"),
]
LINE = st.integers(0, 5)
LINES = st.lists(LINE, unique=True, max_size=2).map(sorted)


@settings(max_examples=25)
@given(st.dictionaries(st.tuples(LINE, LINE), st.sampled_from(CELLS), min_size=6), LINES, LINES)
def test_a_sheet_gives_the_same_grid_however_it_is_written(cells, hidden_rows, hidden_columns):
    cells = cells | {(6, 0): CELLS[2], (7, 6): CELLS[0]}
    merges, comments = [((6, 0), (7, 1))], {min(cells): "Three-way"}
    drawn = Drawn({spot: cell[0] for spot, cell in cells.items()}, hidden_rows, hidden_columns, merges, comments)
    rows = [[cells[row, at][1] if (row, at) in cells else "" for at in range(7)] for row in range(8)]
    struck = {spot: cell[2] for spot, cell in cells.items() if cell[2] is not None}
    for way, data in every_way(drawn).items():
        (sheet,) = read_sheets(data, way)
        assert (sheet.name, sheet.rows, sheet.struck, sheet.merges) == ("Valves", rows, struck, merges), way
        assert (sheet.hidden_rows, sheet.hidden_columns) == (hidden_rows, hidden_columns), way
        assert sheet.comments == ({} if way == "xls" else comments), way


@pytest.mark.parametrize(
    ("value", "code", "expected"),
    [
        (1_500_000, '0.0,," MW"', "1.5000 MW"),
        (12000, "#,##0", 12000),
        (1_500_000, '0.0,," MMBH"', "1.5000 MMBH"),
        (12000, '0," thousand"', "12 thousand"),
        (12000, '[>=1000]0," MBH";0" Btu/h"', "12 MBH"),
        (900, '[>=1000]0," MBH";0" Btu/h"', "900 Btu/h"),
        (20, '[Red]0" gpm";"-"', "20 gpm"),
        (50, '"DN "0', "50 DN"),
        (20, '"$"#,##0.00_)', 20),
        (1.25, "# ?/?", 1.25),
        (2, "0.00\\ [$L/s-409]", "2 L/s"),
        (20, "#,##0.00\\ [$€-407]", 20),
        (500, '[<10]0" L/s";0" mL/s"', "500 mL/s"),
        (250, '0",000"', "250,000"),
        (400_000, "0,;0,;0;@", 400),
        (1, '"3-way";;"2-way"', "3-way"),
        (0, '"3-way";;"2-way"', "2-way"),
        (0, '0.0;-0.0;"-"', 0),
        (7, "000", "007"),
        (1.1, '"CV-"0.00', "CV-1.10"),
        (45355, "d-mmm", datetime.date(2024, 3, 4)),
        (50 / 24 + 1 / 1440, "[h]:mm:ss", "50:01"),
    ],
)
def test_a_number_format(value, code, expected):
    assert shown(value, code) == expected


def valves(path, more=lambda book, sheet: None):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Valves")
        for row, cells in enumerate([["Tag", "Medium", "GPM"], ["CV-1", "CHW", 65], ["CV-2", "CHW", 20]]):
            sheet.write_row(row, 0, cells)
        more(book, sheet)
    return path


def test_a_formula_that_was_never_worked_out_is_not_zero_or_blank(tmp_path):
    def formulas(book, sheet):
        sheet.write_formula("D2", "=15*2")
        sheet.write_formula("D3", "=15*2", value=30)

    data = valves(tmp_path / "a.xlsx", formulas).read_bytes()
    shared = rewritten(data, lambda xml: xml.replace("<f>15*2</f><v>0</v>", '<f t="shared" si="0"/><v/>'))
    calculated = rewritten(data, lambda xml: xml.replace(' fullCalcOnLoad="1"', ""))
    drops = [[row[3] for row in read_sheets(one, "")[0].rows[1:]] for one in (data, shared, calculated)]
    assert drops == [[UNSAVED, 30], [UNSAVED, 30], [0, 30]]


@pytest.mark.parametrize(("look", "is_said"), [({"font_strikeout": True}, True), ({"bold": True}, False)])
def test_a_conditional_format_that_strikes_text_out_is_named(schedule, tmp_path, look, is_said):
    def by_condition(book, sheet):
        sheet.conditional_format("A2:C9", {"type": "formula", "criteria": "=$C2<30", "format": book.add_format(look)})

    notes = schedule(valves(tmp_path / "a.xlsx", by_condition)).notes
    assert any("conditional format may strike text out in A2:C9" in note for note in notes) == is_said


def test_so_is_one_in_an_ods_file():
    mapped = '<s:style s:name="c0False"><s:map s:condition="cell-content()=0" s:apply-style-name="struck"/></s:style>'
    data = as_ods(Drawn({(1, 0): Typed("CV-1"), (2, 1): Typed(20)}))
    data = rewritten(data, lambda xml: xml.replace("</o:automatic-styles>", f"{mapped}</o:automatic-styles>"))
    assert "may strike text out in A2:B3" in read_sheets(data, "")[0].remarks[0]


@pytest.mark.parametrize("heading", ["Rev B GPM", "MAX GPM", "GPM"])
def test_a_hidden_flow_never_beats_a_visible_one_in_silence(schedule, tmp_path, heading):
    def revised(book, sheet):
        sheet.write_column("D1", [heading, 25, 8])
        sheet.set_column("C:C", options={"hidden": True})

    (question,) = schedule(valves(tmp_path / "a.xlsx", revised)).questions
    assert f"Use column D ({heading})" in [choice["label"] for choice in question["choices"]]


def test_a_hidden_column_that_is_used_is_named(schedule, tmp_path):
    sized = schedule(valves(tmp_path / "a.xlsx", lambda book, sheet: sheet.set_column("C:C", 0)))
    assert [row["inputs"]["flow"] for row in sized.rows] == [65, 20]
    assert any("Hidden columns are read like the rest: column C (GPM)" in note for note in sized.notes)


def test_a_sheet_that_is_too_large_is_named_and_the_others_are_read(schedule, tmp_path):
    path = valves(tmp_path / "a.xlsx", lambda book, sheet: book.add_worksheet("Scratch").write("XFD1048576", 1))
    sized = schedule(path)
    assert [row["tag"] for row in sized.rows] == ["CV-1", "CV-2"]
    assert any("'Scratch' is not read" in note and "XFD1048576" in note for note in sized.notes)
    assert "XFD1048576" in schedule(path, "--sheet", "Scratch").err


def test_a_dimension_that_is_no_range_does_not_matter():
    data = by_xlsxwriter(Drawn({(0, 0): Typed(5)}))
    odd = rewritten(data, lambda xml: xml.replace('<dimension ref="A1"/>', '<dimension ref="1:4"/>'))
    assert b'"1:4"' in zipfile.ZipFile(io.BytesIO(odd)).read("xl/worksheets/sheet1.xml")
    assert read_sheets(odd, "")[0].rows == [[5]]


@pytest.mark.parametrize("write", [by_xlsxwriter, as_ods])
@pytest.mark.parametrize(("length", "limit"), [(40_000, "32,767 characters"), (13_000_000, "12 MB")])
def test_a_huge_cell_is_refused(write, length, limit):
    data = rewritten(write(Drawn({(0, 0): Typed("HUGE")})), lambda xml: xml.replace("HUGE", "x" * length))
    with pytest.raises(InputError, match=f"limit of {limit}"):
        read_sheets(data, "a")


def test_entities_are_refused():
    data = by_xlsxwriter(Drawn({(0, 0): Typed("a")}))
    with pytest.raises(InputError, match="declares entities"):
        read_sheets(rewritten(data, lambda xml: xml.replace("<sst ", '<!DOCTYPE sst [<!ENTITY a "b">]><sst ')), "a")


def test_a_web_page_named_as_a_workbook_is_explained():
    with pytest.raises(InputError, match=r"web page.*save it as xlsx"):
        read_sheets(b"<html><body><table><tr><td>Tag</td></tr></table></body></html>", "a.xls")


@pytest.mark.parametrize("change", [str, with_prefix])
def test_a_cell_is_changed_and_the_rest_stay(tmp_path, change):
    data = rewritten(valves(tmp_path / "a.xlsx").read_bytes(), change)
    changed = with_cells(data, {"Valves!B2": "<HW>", "Valves!E3": "new", "Valves!A3": ""})
    assert list(openpyxl.load_workbook(io.BytesIO(changed)).active.values)[1:] == [
        ("CV-1", "<HW>", 65, None, None),
        (None, "CHW", 20, None, "new"),
    ]


def test_a_text_format_adds_its_words(schedule, tmp_path):
    def in_litres(book, sheet):
        sheet.write("C1", "Flow", book.add_format({"num_format": '@" (L/s)"'}))

    assert schedule(valves(tmp_path / "a.xlsx", in_litres)).rows[0]["inputs"]["flow"] == pytest.approx(
        65 * 15.8503, 1e-4
    )


@pytest.mark.parametrize("cells", ["#REF!,#REF!,#REF!,", "#REF!,CHW,9,", "CV-2,CHW,9,#N/A"])
def test_an_error_anywhere_that_is_read_holds_its_row(schedule, cells):
    rows = schedule(f"Tag,Medium,GPM,Notes\nCV-1,CHW,20,\n{cells}\n").rows
    assert [row["status"] for row in rows] == ["selected", "invalid"]


def test_an_array_formula_with_no_saved_values_fills_its_range(tmp_path):
    path = valves(tmp_path / "a.xlsx", lambda book, sheet: sheet.write_array_formula("D2:D3", "{=C2:C3/10}"))
    assert [row[3] for row in read_sheets(path.read_bytes(), "")[0].rows[1:]] == [UNSAVED, UNSAVED]


def test_a_comment_reaches_all_that_its_cell_heads_or_spans(schedule, tmp_path):
    def commented(book, sheet):
        sheet.write("C1", "Flow")
        sheet.write_comment("C1", "Flow in L/min")
        sheet.write_comment("A1", "All valves shall fail open")
        sheet.merge_range("B2:B3", "CHW")
        sheet.write_comment("B2", "30% propylene glycol")

    sized = schedule(valves(tmp_path / "a.xlsx", commented))
    found = [[row["inputs"][name] for name in ("flow", "fail_position", "glycol_percent")] for row in sized.rows]
    assert found == [[pytest.approx(litres / 3.78541, 1e-4), "open", 30] for litres in (65, 20)]
    assert not any("changes nothing" in note for note in sized.notes)


def test_a_note_whose_only_citation_is_struck_does_not_reach_every_row(schedule, tmp_path):
    def revised(book, sheet):
        sheet.write("D1", "Notes")
        sheet.write("D2", 1, book.add_format({"font_strikeout": True}))
        sheet.write("A5", "1. Provide 3-way valve.")

    rows = schedule(valves(tmp_path / "a.xlsx", revised)).rows
    assert len(rows) == 2
    assert not any(row.get("inputs", {}).get("ways") == 3 for row in rows)


def test_a_raised_mark_cites_its_note_and_is_no_part_of_the_tag(schedule, tmp_path):
    def marked(book, sheet):
        sheet.write_rich_string("A3", "CV-2", book.add_format({"font_script": 1}), "1")
        sheet.write("A5", "1. Provide 3-way valve.")

    rows = schedule(valves(tmp_path / "a.xlsx", marked)).rows
    assert [(row["tag"], row["inputs"].get("ways")) for row in rows] == [("CV-1", None), ("CV-2", 3)]


def test_a_comment_that_contradicts_its_headings_unit_is_named(schedule, tmp_path):
    notes = schedule(valves(tmp_path / "a.xlsx", lambda book, sheet: sheet.write_comment("C1", "In L/s"))).notes
    assert any("gives the unit as L/s, but it is read in GPM" in note for note in notes)


def test_a_jobs_standard_is_not_replaced_when_other_rules_are_given(cli, tmp_path):
    for name in ("office", "other"):
        cli("rules", "init", tmp_path / name)
    valves(tmp_path / "a.xlsx")
    (tmp_path / "job.yaml").write_text("schedules: [a.xlsx]\nrules: [office]\n")
    before = (standard := tmp_path / "office/standard.xlsx").read_bytes()
    assert cli("schedule", tmp_path / "job.yaml", "--rules", tmp_path / "other", "-o", standard).status == 2
    assert standard.read_bytes() == before
