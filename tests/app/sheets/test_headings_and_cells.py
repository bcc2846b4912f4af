"""How drawings print a heading or a figure. All the data are made up."""

import pytest

from valvesage.knowledge import units
from valvesage.sheets.delimited import read_delimited
from valvesage.sheets.finder import TableFinder
from valvesage.sheets.grid import Sheet
from valvesage.sheets.headings import make_heading


def test_a_cell_may_hold_lists_on_several_lines():
    rows = read_delimited('MARK,EWT,GPM,WPD\n"FC-4, -2\nFC-5, -2, -3",44,3.4,5\n').rows
    assert rows[1] == ["FC-4, -2\nFC-5, -2, -3", "44", "3.4", "5"]


@pytest.mark.parametrize(("lines", "unit"), [(["FLOW", "GP", "M"], "GP M"), (["WPD", "FT", "H2O"], "FT H2O")])
def test_a_unit_that_is_broken_over_two_lines_is_whole(lines, unit):
    heading = make_heading(0, lines, units())
    assert (heading.unit, heading.named) == (unit, [(lines[0].lower(),)])


def test_merged_notes_do_not_outvote_a_pair_of_figures():
    rows = [["MARK", "EWT/LWT", "GPM"], ["C-1", "42/56", 30.0], ["1. A pan.", "", ""], ["2. Fins.", "", ""]]
    sheet = Sheet("", rows, [((2, 0), (2, 2)), ((3, 0), (3, 2))])
    (table,) = TableFinder(units(), lambda heading: True).find(sheet)
    assert table.rows[0][1] == ["C-1", "42", "56", 30.0]


@pytest.mark.parametrize(("heading", "cell"), [("EWT (F)", "150°"), ("EWT (˚F)", "150"), ("EWT", "150 ˚F")])
def test_the_ways_of_printing_degrees(schedule, heading, cell):
    assert schedule(f"Tag,Medium,GPM,{heading}\nA,HW,3,{cell}\n").facts("temperature") == {"A": (150,)}
