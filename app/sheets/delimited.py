"""Reads CSV and its kin, and cells pasted from a spreadsheet."""

import csv
import io
import re

from valvesage.engine.errors import Slip

from .grid import Cell, Sheet, check_extent, tidy

END = "\ue000"  # a last line of our own: if it turns up inside a cell, a quotation mark was left open


def read_delimited(text: str) -> Sheet:
    """The separator is the one that is declared, or else the one that splits the text most regularly."""
    declared = re.match(r'"?sep=(.)"?[,;\t]*\n', text, re.IGNORECASE)
    separator = declared.group(1) if declared else max(",;\t|", key=lambda mark: _regularity(text[:30_000], mark))
    # The 'sep=' line gives way to nothing, as in Excel, so that row numbers agree with what it shows.
    body = _with_dittos_quoted(text[declared.end() if declared else 0 :], separator).rstrip(f"\n {separator}")
    reader = csv.reader(io.StringIO(f"{body}\n{END}"), delimiter=separator, skipinitialspace=True)
    rows: list[list[Cell]] = []
    widest = 0
    try:
        for cells in reader:
            while cells and not cells[-1]:
                cells.pop()
            if cells == [END]:
                break
            if any(_swallows_rows(cell, separator, widest) for cell in cells if "\n" in cell):
                raise Slip(f"A quotation mark in row {len(rows) + 1} is never closed, and swallows what is below it.")
            rows.append([_unguarded(tidy(cell)) for cell in cells])
            widest = max(widest, len(cells))
            if cells:
                check_extent(len(rows), widest)
    except csv.Error as error:
        raise Slip(
            f"Row {len(rows) + 1} cannot be read as CSV ({error}). Look for an unclosed quotation mark."
        ) from None
    while rows and not rows[-1]:
        rows.pop()
    return Sheet("", rows, separator=separator)


def _with_dittos_quoted(text: str, separator: str) -> str:
    """Excel's clipboard leaves a lone quotation mark bare, where its CSV quotes it."""
    return re.sub(r'(?m)(?<=\t)"(?=\t|$)|^"(?=\t)', '""""', text) if separator == "\t" else text


def _swallows_rows(cell: str, separator: str, width: int) -> bool:
    """A cell may hold several lines of prose, but not lines that read like the table's rows.

    Prose and lists have a space after each comma, and a row has none.
    """
    if cell.endswith(END):
        return True
    lines = (re.split(f"{re.escape(separator)}(?! )", line) for line in cell.split("\n"))
    return width > 1 and any(
        len(fields) >= max(2, (width + 1) // 2, min(width, 3)) and len(" ".join(fields).split()) <= 2 * len(fields)
        for fields in lines
    )


def _unguarded(cell: str) -> str:
    """Undo what keeps a cell as text in Excel: a leading apostrophe, or ="..."."""
    if cell[:1] == "'" and cell[1:2] in ("=", "+", "-", "@"):
        return cell[1:]
    return cell[2:-1] if cell[:2] == '="' and cell.count('"') == 2 and cell[-1] == '"' else cell


def _regularity(text: str, separator: str) -> tuple[int, int]:
    """How well a separator splits the text: cells with letters in the best row (the headings), then all cells."""
    try:
        reader = csv.reader(io.StringIO(_with_dittos_quoted(text, separator)), delimiter=separator)
        rows = [row for row in reader if len(row) > 1]
    except csv.Error:
        return 0, 0
    lengths = [len(row) for row in rows]
    usual = max(set(lengths), key=lambda length: (lengths.count(length), length), default=0)
    worded = (sum(bool(re.search(r"[^\W\d]", cell)) for cell in row) for row in rows[:50] if len(row) >= usual)
    return min(max(worded, default=0), usual) * lengths.count(usual), sum(lengths)
