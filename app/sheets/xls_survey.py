"""Looks an xls workbook over before calamine reads it."""

import io
from itertools import pairwise
from typing import Any

import xlrd

from .survey import Dress, Run, Survey, dress_of_code

RAISED = 1  # a font's escapement


def survey_xls(data: bytes) -> list[Survey]:
    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True, formatting_info=True)
    codes = {key: entry.format_str or "" for key, entry in book.format_map.items()}
    dresses = [dress_of_code(codes.get(style.format_key, "")) for style in book.xf_list]
    return [_of_sheet(book, sheet, dresses) for sheet in book.sheets()]


def _of_sheet(book: Any, sheet: Any, dresses: list[Dress | None]) -> Survey:
    found = Survey(hidden_rows=[row for row, about in sheet.rowinfo_map.items() if about.hidden])
    found.comments = {spot: note.text for spot, note in sheet.cell_note_map.items()}
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            style = sheet.cell_xf_index(row, column)
            own_font = book.xf_list[style].font_index
            if changes := sheet.rich_text_runlist_map.get((row, column)):
                found.add_runs((row, column), _runs(book, sheet.cell_value(row, column), [(0, own_font), *changes]))
            elif book.font_list[own_font].struck_out:
                found.struck[row, column] = ""
            elif kind == xlrd.XL_CELL_ERROR:
                found.texts.append((row, column, xlrd.error_text_from_code[sheet.cell_value(row, column)]))
            elif kind == xlrd.XL_CELL_NUMBER and (dress := dresses[style]):
                found.dresses.append((row, column, dress))
    return found


def _runs(book: Any, text: str, changes: list[tuple[int, int]]) -> list[Run]:
    """`changes` gives each font with the place where it starts."""
    return [
        Run(text[start:stop], book.font_list[font].escapement == RAISED, bool(book.font_list[font].struck_out))
        for (start, font), (stop, _) in pairwise([*changes, (len(text), 0)])
        if text[start:stop]
    ]
