"""Turns a table that has its headings down the side, and one record to a column."""

from collections.abc import Callable

from valvesage.engine.values.units import Units

from .cells import as_text, is_blank
from .grid import Cell, Sheet, texts_of
from .heading_tree import heading_tree
from .row_shapes import cell_at, first_filled, is_caption, is_number, starts_with_code
from .tables import Table
from .words import has_title_word, is_code

MOST_LINES = 300


def turned_table(
    sheet: Sheet, top: int, units: Units, known: Callable[[Cell], bool], has_charts: bool
) -> tuple[Table, int] | None:
    """The turned table whose first line is this row, and the row to go on from; None if it is not one."""
    head = sheet.rows[top]
    left = first_filled(head)
    names = [
        i for i, cell in enumerate(head) if cell not in ("", head[left]) and (is_code(str(cell)) or not known(cell))
    ]
    coded = [index for index in names if is_code(str(head[index]))]
    start = min(coded or names, default=0)
    tagged = bool(coded) and len(coded) >= len([index for index in names if index >= start]) - 1
    if not tagged and (len(names) < 2 or len(names) < len(texts_of(head)) - 1 or not known(head[left])):
        return None
    stop = _end(sheet.rows, top, start, known, tagged and has_charts)
    lines = [number for number in range(top + 1, stop) if _has_values(sheet.rows[number], start)]
    labelled = sum(any(cell != "" and known(cell) for cell in sheet.rows[number][:start]) for number in lines)
    numeric = sum(any(is_number(cell, units) for cell in sheet.rows[number][start:]) for number in lines)
    if not numeric or labelled < max(1 if tagged else 2, len(lines) / 4):
        return None
    return _turn(sheet, [top, *lines], start, units), stop


def _has_values(row: list[Cell], start: int) -> bool:
    return any(cell != "" and cell not in row[:start] for cell in row[start:])


def _end(rows: list[list[Cell]], top: int, start: int, known: Callable[[Cell], bool], is_chart: bool) -> int:
    """The row after the last line of values."""
    stop = top + 1
    for number in range(top + 1, min(len(rows), top + MOST_LINES)):
        row, texts = rows[number], texts_of(rows[number])
        if not texts:
            continue
        values = [cell for cell in row[start:] if not is_blank(cell)]
        heads_another = len(values) > 1 and 2 * sum(map(known, values)) > len(values) and number > stop
        # A chart may go straight on from its actuators' figures to a line for each valve.
        goes_on = is_chart and number == stop > top + 1
        if (starts_with_code(row[:start]) and not goes_on) or heads_another or texts[0] == texts_of(rows[top])[0]:
            break
        if _has_values(row, start) and not (is_caption(row) and len(values) < 2):
            stop = number + 1
        elif is_caption(row) or has_title_word(texts[0]):
            break
    return stop


def _turn(sheet: Sheet, lines: list[int], start: int, units: Units) -> Table:
    rows = sheet.rows
    # A line with no values, such as 'Cooling coil', heads the lines under it.
    sections: list[Cell] = []
    for before, number in zip([lines[0], *lines], lines, strict=False):
        between = [texts[0] for row in rows[before + 1 : number] if (texts := texts_of(row))]
        sections.append(between[-1] if between else "")
    tiers = [sections, *([cell_at(rows[number], index) for number in lines] for index in range(start))]
    headings = heading_tree(tiers, False, units)
    for heading, number in zip(headings, lines, strict=True):
        heading.at, heading.turned = number, True
    width = max(len(rows[number]) for number in lines)
    records = [(index + 1, [cell_at(rows[number], index) for number in lines]) for index in range(start, width)]
    filled = [(number, cells) for number, cells in records if any(map(as_text, cells))]
    return Table(sheet, "", start, headings, filled, turned=True, first_row=lines[0] + 1)
