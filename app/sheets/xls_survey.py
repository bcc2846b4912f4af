"""Looks an xls workbook over before calamine reads it."""

import io
from itertools import pairwise
from typing import Any

import xlrd

from .survey import Dress, Survey, dress_of_code, with_mark

RAISED = 1  # a font's escapement


def survey_xls(data: bytes) -> list[Survey]:
    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True, formatting_info=True)
    codes = {key: entry.format_str or "" for key, entry in book.format_map.items()}
    dresses = [dress_of_code(codes.get(style.format_key, "")) for style in book.xf_list]
    return [_of_sheet(book, sheet, dresses) for sheet in book.sheets()]


def _of_sheet(book: Any, sheet: Any, dresses: list[Dress | None]) -> Survey:
    found = Survey(hidden_rows=[row for row, about in sheet.rowinfo_map.items() if about.hidden])
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind == xlrd.XL_CELL_ERROR:
                found.texts.append((row, column, xlrd.error_text_from_code[sheet.cell_value(row, column)]))
            elif kind == xlrd.XL_CELL_NUMBER and (dress := dresses[sheet.cell_xf_index(row, column)]):
                found.dresses.append((row, column, dress))
    for (row, column), changes in sheet.rich_text_runlist_map.items():
        text = sheet.cell_value(row, column)
        runs = [
            (text[start:stop], font is not None and book.font_list[font].escapement == RAISED)
            for (start, font), (stop, _) in pairwise([(0, None), *changes, (len(text), None)])
            if text[start:stop]
        ]
        if marked := with_mark(runs):
            found.texts.append((row, column, marked))
    return found
