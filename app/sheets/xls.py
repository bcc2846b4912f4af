"""Reads an xls workbook."""

import io
from itertools import pairwise
from typing import Any

import xlrd

from .filling import Filling, Run
from .grid import Cell, Sheet
from .number_formats import EPOCH, EPOCH_1904, shown

RAISED = 1  # a font's escapement


def xls_sheets(data: bytes) -> list[Sheet]:
    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True, formatting_info=True)
    return [_sheet(book, source) for source in book.sheets()]


def _sheet(book: Any, source: Any) -> Sheet:
    filling = Filling(source.name)
    sheet = filling.sheet
    sheet.hidden = bool(source.visibility)
    sheet.hidden_rows = sorted(row for row, about in source.rowinfo_map.items() if about.hidden)
    sheet.hidden_columns = sorted(at for at, about in source.colinfo_map.items() if about.hidden or not about.width)
    sheet.merges = [((top, left), (below - 1, beyond - 1)) for top, below, left, beyond in source.merged_cells]
    for spot, note in source.cell_note_map.items():
        filling.comment(spot, note.text)
    for row in range(source.nrows):
        for column, cell in enumerate(source.row(row)):
            if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                style = book.xf_list[cell.xf_index]
                fonts = [(0, style.font_index), *source.rich_text_runlist_map.get((row, column), ())]
                value = _runs(book, cell.value, fonts) if cell.ctype == xlrd.XL_CELL_TEXT else _value(book, cell, style)
                filling.put((row, column), value, bool(book.font_list[style.font_index].struck_out), _code(book, style))
    return filling.finished()


def _code(book: Any, style: Any) -> str:
    return getattr(book.format_map.get(style.format_key), "format_str", "") or ""


def _value(book: Any, cell: Any, style: Any) -> Cell:
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "yes" if cell.value else "no"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#ERROR!"))
    # The date formats of some countries come with no code.
    code = _code(book, style) or ("d-m" if cell.ctype == xlrd.XL_CELL_DATE else "")
    return shown(float(cell.value), code, EPOCH_1904 if book.datemode else EPOCH)


def _runs(book: Any, text: str, fonts: list[tuple[int, int]]) -> list[Run]:
    """`fonts` gives each with the place where it starts."""
    return [
        Run(
            text[start:stop],
            len(fonts) > 1 and book.font_list[font].escapement == RAISED,
            bool(book.font_list[font].struck_out),
        )
        for (start, font), (stop, _) in pairwise([*fonts, (len(text), 0)])
        if text[start:stop]
    ]
