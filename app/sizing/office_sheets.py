"""Hands the sheets of an office's workbook to the engine, as text."""

import datetime
from functools import lru_cache

from valvesage.engine.errors import InputError, Slip
from valvesage.engine.loading.folders import Grid
from valvesage.sheets.cells import as_text, size_from_date
from valvesage.sheets.files import read_sheets
from valvesage.sheets.finder import fill_merges
from valvesage.sheets.folding import ditto_marks
from valvesage.sheets.grid import Cell


@lru_cache(maxsize=16)
def grids_of(data: bytes) -> tuple[Grid, ...]:
    """Hidden sheets and rows count too."""
    try:
        sheets = read_sheets(data, "")
    except InputError as error:
        raise Slip(str(error).removeprefix(": ")) from None
    grids = []
    for sheet in sheets:
        if sheet.unread:
            raise Slip(sheet.why_unread)
        width = max(map(len, sheet.rows), default=0)
        for row in sheet.rows:
            row += [""] * (width - len(row))
        fill_merges(sheet)
        rows = [("",) * width]
        for row in sheet.rows:
            cells = zip(map(_text, row), rows[-1], strict=True)
            rows.append(tuple(above if text in ditto_marks() and above else text for text, above in cells))
        struck = {spot[0] + 1: sheet.cell_name(spot) for spot in sorted(sheet.struck, reverse=True)}
        grids.append(Grid(sheet.name, tuple(rows[1:]), tuple(sorted(struck.items()))))
    return tuple(grids)


def _text(cell: Cell) -> str:
    if isinstance(cell, datetime.date):
        return size_from_date(cell) or f"the date {cell}"
    return as_text(cell)
