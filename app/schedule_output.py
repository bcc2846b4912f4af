"""Puts a sized schedule into each format, with the user's own columns kept."""

import codecs
import json
from collections.abc import Iterator
from pathlib import PurePath

from .engine.wording import Wording
from .reporting import basis_of, wording_of
from .reports.csv_output import csv_text
from .reports.schedule_report import render_schedule
from .reports.schedule_rows import Row, result_cells, result_headings
from .result import FORMAT
from .schedule import FIGURES, REASONS, RECORD, row_record
from .sheets.layout import Column
from .sheets.schedule_file import ScheduleFile
from .sizing import Sizer

DETAIL = {"text": FIGURES, "csv": FIGURES, "markdown": FIGURES, "xlsx": REASONS, "html": REASONS, "json": RECORD}


def how_read(file: ScheduleFile) -> list[tuple[str, str]]:
    def name(column: dict[str, str]) -> str:
        return (
            f"{column['sheet']}{'!' * bool(column['sheet'])}{column['column']}  {column['heading'] or '(no heading)'}"
        )

    return [(name(column), column["read_as"]) for column in file.readings] + [("Note", note) for note in file.notes]


def schedule_bytes(kind: str, file: ScheduleFile, rows: list[Row], sizer: Sizer) -> bytes:
    wording = wording_of(sizer)
    if kind == "json":
        # A row to a line: readable, and far quicker and smaller than indenting it all.
        head = json.dumps({"format": FORMAT, "columns": file.readings, "notes": file.notes})
        lines = ",\n".join(json.dumps(row_record(row), allow_nan=False) for row in rows)
        return f'{head[:-1]}, "rows": [\n{lines}\n]}}\n'.encode()
    if kind == "csv":
        return codecs.BOM_UTF8 + csv_text(_Grid(file, rows, wording).lines()).encode(
            errors="replace"
        )  # the mark is for Excel
    if kind == "xlsx":
        from .reports.workbook import workbook_bytes

        grid = _Grid(file, rows, wording)
        basis = [("Schedule", PurePath(file.label).name), *basis_of(sizer), *how_read(file)]
        return workbook_bytes(rows, list(grid.lines()), len(grid.own) + len(grid.supplied), wording, basis)
    return render_schedule(kind, PurePath(file.label).name, rows, wording, basis_of(sizer), how_read(file)).encode(
        errors="replace"
    )


class _Grid:
    """The user's columns, then any facts that came from --set or a title, then ours. It reads back in the same way."""

    def __init__(self, file: ScheduleFile, rows: list[Row], wording: Wording) -> None:
        self.rows = rows
        self.wording = wording
        self.ours = result_headings(wording)
        self.own: dict[tuple[str, int], int] = {}
        self.places: dict[int, list[tuple[int, int]]] = {}
        for layout in file.layouts:
            seen: list[str] = []
            self.places[id(layout)] = []
            for column in layout.columns:
                index = column.heading.index
                if not column.ours and (column.heading.lines or any(row[index] != "" for _, row in layout.table.rows)):
                    seen.append(heading := self._heading(column))
                    self.places[id(layout)].append(
                        (index, self.own.setdefault((heading, seen.count(heading)), len(self.own)))
                    )
        self.supplied = sorted({name for row in rows for name in row.entry.supplied})

    def _heading(self, column: Column) -> str:
        text = column.heading.text or f"Column {column.heading.letter}"
        if text.lower() in map(str.lower, self.ours):
            text += " (as given)"
        carried = f" {{{column.mapped.split(' decimal-')[0]}}}" if column.mapped and not text.endswith("}") else ""
        return text + carried

    def lines(self) -> Iterator[list[object]]:
        units = ((name, self.wording.vocabulary.facts[name].unit) for name in self.supplied)
        supplied = [f"Supplied {{{name} ({unit})}}" if unit else f"Supplied {{{name}}}" for name, unit in units]
        yield [*(heading for heading, _ in self.own), *supplied, *self.ours]
        for row in self.rows:
            entry = row.entry
            cells: list[object] = [""] * len(self.own)
            for index, place in self.places[id(entry.layout)]:
                cells[place] = entry.cells[index]
            extra = [entry.given.get(name, "") if name in entry.supplied else "" for name in self.supplied]
            results = [
                float(f"{value:.5g}") if isinstance(value, float) else value
                for value in result_cells(row, self.wording)
            ]
            yield [
                *cells,
                *({True: "yes", False: "no"}[value] if isinstance(value, bool) else value for value in extra),
                *results,
            ]
