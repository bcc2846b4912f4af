"""Puts a sized schedule into each format, with the user's own columns kept."""

import codecs
import datetime
import json
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any

from valvesage.engine.inference.wording import Wording
from valvesage.progress import begin
from valvesage.reports.csv_output import csv_text
from valvesage.reports.schedule_report import Front, render_schedule
from valvesage.reports.schedule_rows import Asked, Row, result_cells, result_headings
from valvesage.schedules.columns import HELD, Column
from valvesage.schedules.meanings import meanings_of
from valvesage.schedules.summary import column_readings, in_full
from valvesage.sheets.headings import make_heading
from valvesage.sizing.report_contents import basis_of
from valvesage.sizing.result import FORMAT
from valvesage.sizing.sizer import Sizer

from .batch_sizing import row_json
from .job_file import PROJECT_KEYS
from .schedules import Schedules

PROJECT_LABELS = {"number": "Project number", "prepared_by": "Prepared by"}


def schedule_bytes(kind: str, schedules: Schedules, rows: list[Row], sizer: Sizer, full: bool = False) -> bytes:
    """A sized job as the content of a file in one format."""
    begin("Writing")
    wording = sizer.wording
    if kind == "json":
        # A row to a line: readable, and far quicker and smaller than indenting it all.
        lines = b",\n".join(row_json(row).encode() for row in rows)
        return b'%b, "rows": [\n%b\n]}\n' % (json.dumps(record_head(schedules))[:-1].encode(), lines)
    if kind == "csv":
        text = csv_text(_Grid(schedules, rows, wording).lines())
        return codecs.BOM_UTF8 + text.encode(errors="replace")  # the mark is for Excel
    front = _front(schedules, sizer)
    if kind == "xlsx":
        from valvesage.reports.workbook import workbook_bytes

        grid = _Grid(schedules, rows, wording)
        own_columns = len(grid.own) + len(grid.supplied) + grid.has_held
        return workbook_bytes(rows, list(grid.lines()), own_columns, wording, front)
    return render_schedule(kind, front, rows, wording, full).encode(errors="replace")


def record_head(schedules: Schedules) -> dict[str, Any]:
    """The JSON, but for its rows."""
    files = schedules.files
    return {
        "format": FORMAT,
        "project": schedules.job.project,
        "columns": [reading for file in files for reading in column_readings(file)],
        "notes": schedules.notes,
        "questions": [one.to_dict() | {"file": PurePath(files[at].label).name} for at, one in schedules.questions],
    }


def _front(schedules: Schedules, sizer: Sizer) -> Front:
    job = schedules.job
    stated = {"date": datetime.date.today().isoformat()} | job.project
    project = [(PROJECT_LABELS.get(key, key.capitalize()), stated[key]) for key in PROJECT_KEYS[1:] if key in stated]
    questions = [
        Asked(number, one.text, one.where, [(choice.label, choice.typed) for choice in one.choices])
        for number, (_, one) in enumerate(schedules.questions, 1)
    ]
    basis = [("Schedule", ", ".join(PurePath(file.label).name for file in schedules.files)), *basis_of(sizer)]
    reading = [line for file in schedules.files for line in in_full(file)]
    return Front(job.title, project, basis, reading, questions, schedules.strays)


class _Grid:
    """The user's columns, then any facts that came from no cell, then ours. It reads back in the same way."""

    def __init__(self, schedules: Schedules, rows: list[Row], wording: Wording) -> None:
        self.rows = rows
        self.wording = wording
        self.meanings = meanings_of(schedules.files[0].lexicon)
        self.ours = result_headings(wording)
        self.own: dict[tuple[str, int], int] = {}
        self.places: dict[int, list[tuple[int, int]]] = {}
        for layout in schedules.layouts:
            seen: list[str] = []
            self.places[id(layout)] = []
            for column in layout.columns:
                index = column.heading.index
                if (
                    not column.ours
                    and (column.heading.lines or any(record.cells[index] != "" for record in layout.records))
                    and column.fact != HELD
                ):
                    seen.append(heading := self._heading(column))
                    self.places[id(layout)].append(
                        (index, self.own.setdefault((heading, seen.count(heading)), len(self.own)))
                    )
        self.supplied = sorted({name for row in rows for name in row.entry.sources if name in row.entry.given})
        self.has_held = any(row.entry.held_by for row in rows)

    def _heading(self, column: Column) -> str:
        text = column.heading.text or f"Column {column.heading.letter}"
        if text.lower() in map(str.lower, self.ours):
            text += " (as given)"
        if column.mapped:
            carried = f" {{{column.mapped.split(' decimal-')[0]}}}"
            return text if text.endswith(carried) or column.supplied else text + carried
        # With its title and its branch gone, the heading alone may no longer give the reading.
        alone = self.meanings.column(make_heading(0, [text], self.wording.vocabulary.units))
        differs = (
            column.settled or (alone.fact, alone.unit) != (column.fact, column.unit) or (column.fact and not alone.sure)
        )
        return (
            f"{text} {{{column.target}}}"
            if differs and column.filled and not column.question and (alone.fact or column.fact)
            else text
        )

    def lines(self) -> Iterator[list[object]]:
        units = ((name, self.wording.vocabulary.facts[name].unit) for name in self.supplied)
        supplied = [f"Supplied {{{name} ({unit})}}" if unit else f"Supplied {{{name}}}" for name, unit in units]
        held = [f"Open question {{{HELD}}}"] if self.has_held else []
        yield [*(heading for heading, _ in self.own), *supplied, *held, *self.ours]
        for row in self.rows:
            entry = row.entry
            cells: list[object] = [""] * len(self.own)
            for index, place in self.places[id(entry.layout)]:
                cells[place] = entry.cells[index]
            extra = [entry.given.get(name, "") if name in entry.sources else "" for name in self.supplied]
            extra += [" ".join(question.text for question in entry.held_by) for _ in held]
            results = [float(f"{one:.5g}") if type(one) is float else one for one in result_cells(row, self.wording)]
            yield [
                *cells,
                *({True: "yes", False: "no"}[value] if isinstance(value, bool) else value for value in extra),
                *results,
            ]
