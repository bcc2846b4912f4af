"""A CSV file or a workbook as plain grids of cells."""

import csv
import datetime
import io
import re
from dataclasses import dataclass, field
from pathlib import Path

from ..engine.errors import InputError, Slip
from ..engine.textfile import decode, read_bytes

MAX_FILE_BYTES = 50_000_000
MAX_ROWS = 200_000
MAX_COLUMNS = 500
MAX_CELLS = 10_000_000
END = "\ue000"  # a last line of our own: if it turns up inside a cell, a quotation mark was left open

Cell = str | float | datetime.date  # "" is empty
Merge = tuple[tuple[int, int], tuple[int, int]]


@dataclass
class Sheet:
    name: str  # empty for a text file
    rows: list[list[Cell]]
    merges: list[Merge] = field(default_factory=list)
    separator: str = ""
    hidden: bool = False
    hidden_rows: list[int] = field(default_factory=list)


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def check_extent(rows: int, columns: int, where: str = "") -> None:
    for count, limit, what in (
        (rows, MAX_ROWS, "rows"),
        (columns, MAX_COLUMNS, "columns"),
        (rows * columns, MAX_CELLS, "cells"),
    ):
        if count > limit:
            raise Slip(f"A sheet has more {what} than the limit of {limit:,}.{where} Look for a stray cell.")


def load_file(path: Path) -> bytes:
    try:
        return read_bytes(path, MAX_FILE_BYTES)
    except Slip as slip:
        raise InputError(f"{path}: {slip}") from None


def read_sheets(data: bytes, label: str) -> list[Sheet]:
    """The content decides the format, since files are often misnamed."""
    try:
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            from .workbook import read_workbook

            return read_workbook(data)
        if not (text := decode(data)).strip():
            raise Slip("The file is empty.")
        return [_read_text(text)]
    except Slip as slip:
        raise InputError(f"{label}: {slip}") from None


def _read_text(text: str) -> Sheet:
    declared = re.match(r'"?sep=(.)"?[,;\t]*\n', text, re.IGNORECASE)
    separator = declared.group(1) if declared else max(",;\t|", key=lambda mark: _regularity(text[:30_000], mark))
    # The 'sep=' line gives way to nothing, as in Excel, so that row numbers agree with what it shows.
    body = text[declared.end() if declared else 0 :]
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
            rows.append([_unguarded(cell.strip()) for cell in cells])
            widest = max(widest, len(cells))
            check_extent(len(rows), widest)
    except csv.Error as error:
        raise Slip(
            f"Row {len(rows) + 1} cannot be read as CSV ({error}). Look for an unclosed quotation mark."
        ) from None
    return Sheet("", rows, separator=separator)


def _swallows_rows(cell: str, separator: str, width: int) -> bool:
    """A cell may hold several lines of prose, but not lines that read like the table's rows."""
    tight = len(re.findall(re.escape(separator) + r"(?! )", cell))
    return cell.endswith(END) or (width > 1 and (tight > 1 or cell.count(separator) >= max(2, width - 1)))


def _unguarded(cell: str) -> str:
    """Undo what keeps a cell as text in Excel: a leading apostrophe, or ="..."."""
    if cell[:1] == "'" and cell[1:2] in ("=", "+", "-", "@"):
        return cell[1:]
    return cell[2:-1] if cell[:2] == '="' and cell.count('"') == 2 and cell[-1] == '"' else cell


def _regularity(text: str, separator: str) -> tuple[int, int]:
    """How well a separator splits the text: cells with letters in the best row (the headings), then all cells."""
    try:
        rows = [row for row in csv.reader(io.StringIO(text), delimiter=separator) if len(row) > 1]
    except csv.Error:
        return 0, 0
    lengths = [len(row) for row in rows]
    usual = max(set(lengths), key=lambda length: (lengths.count(length), length), default=0)
    worded = (sum(bool(re.search(r"[^\W\d]", cell)) for cell in row) for row in rows[:50] if len(row) >= usual)
    return min(max(worded, default=0), usual) * lengths.count(usual), sum(lengths)
