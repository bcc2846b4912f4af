"""Leaves out what is struck through on a sheet, as whoever revised it meant."""

from valvesage.engine.errors import listing, shorten

from .cells import as_text
from .folding import ditto_marks
from .grid import Sheet, Spot
from .row_shapes import first_filled, starts_with_code

MOST_NAMED = 8


def leave_out_struck(sheet: Sheet) -> None:
    """Its merges must be filled in already. Each row and cell that goes is named in its remarks."""
    left = dict(sheet.struck)
    for first, (bottom, right) in (merge for merge in sheet.merges if merge[0] in sheet.struck):
        for row in range(first[0], min(bottom + 1, len(sheet.rows))):
            left |= {(row, at): left[first] for at in range(first[1], min(right + 1, len(sheet.rows[row])))}
    gone = [row for row in sorted({row for row, _ in left}) if _is_deleted(sheet, row, left)]
    named = [f"row {row + 1} ({_start_of(sheet, row)})" for row in gone]
    named += [f"cell {sheet.cell_name(spot)}" for spot in sorted(sheet.struck) if spot[0] not in gone]
    for (row, at), text in left.items():
        if row not in gone:
            sheet.rows[row][at] = text
    for row in gone:
        _delete(sheet, row)
    if named:
        more = [f"{len(named) - MOST_NAMED} more"] if len(named) > MOST_NAMED else []
        sheet.remarks.append(
            f"Sheet '{sheet.name}': Struck-through text is left out, in {listing(named[:MOST_NAMED] + more)}."
        )
    sheet.was_struck, sheet.struck = {*sheet.struck}, {}


def _is_deleted(sheet: Sheet, number: int, left: dict[Spot, str]) -> bool:
    """A row goes whole if it starts with a struck tag, or if it is struck from its start for most of its length."""
    row = sheet.rows[number]
    struck = [left.get((number, at)) == "" for at, cell in enumerate(row) if cell != ""]
    return bool(struck) and struck[0] and (starts_with_code(row) or 2 * sum(struck) > len(struck))


def _start_of(sheet: Sheet, number: int) -> str:
    row = sheet.rows[number]
    return shorten(as_text(row[first_filled(row)]), 30)


def _delete(sheet: Sheet, number: int) -> None:
    """A ditto mark under it still means what it held."""
    row = sheet.rows[number]
    for below in sheet.rows[number + 1 : number + 2]:
        for at, cell in enumerate(below[: len(row)]):
            below[at] = row[at] if cell in ditto_marks() and row[at] != "" else cell
    row[:] = [""] * len(row)
