"""Sizes every valve of a schedule, and puts each answer beside its row."""

import json
from functools import partial
from typing import Any

from valvesage.engine.values.facts import Values
from valvesage.progress import counting
from valvesage.reports.calculation import Line
from valvesage.reports.schedule_rows import Answer, Row
from valvesage.schedules.columns import DUTIES
from valvesage.schedules.entry import Entry
from valvesage.schedules.job_values import ways_to_give
from valvesage.sizing.result import FORMAT
from valvesage.sizing.sizer import Sizer

from .row_sizing import size_row
from .schedules import Schedules
from .workers import Workers


def size_schedules(sizer: Sizer, schedules: Schedules, detail: str, workers: Workers | None = None) -> list[Row]:
    if workers and workers.start_for(schedules.row_count):
        answers = workers.answers(schedules.entries(), facts_of, detail)
    else:
        answers = ((entry, size_row(sizer, facts_of(entry), detail)) for entry in schedules.entries())
    rows = [row_of(schedules, entry, answer) for entry, answer in counting("Sizing", answers, schedules.row_count)]
    _say_how_to_give(rows, in_a_job=schedules.job.path is not None)
    return rows


def row_of(schedules: Schedules, entry: Entry, answer: Answer) -> Row:
    table, number_of = entry.layout.table, partial(schedules.number_of, entry)
    if entry.problems:
        answer.message = " ".join(entry.problems)
    elif entry.held_by:
        answer.status, answer.questions = "needs_input", tuple(map(number_of, entry.held_by))
        asked = (f"Question {number_of(question)}: {question.text}" for question in entry.held_by)
        answer.message = f"{entry.place()}: {' '.join(asked)}"
    elif answer.message:
        answer.message = f"{entry.place(*answer.about)}: {answer.message}"
        if entry.asks and "medium" in answer.about and answer.status == "needs_input":
            answer.message += f" Answer question {number_of(entry.asks)}."
    if answer.reasons and entry.sources:
        label = schedules.book.facts.__getitem__
        sources = [
            Line(source, label=label(name).label) for name, source in entry.sources.items() if name in entry.given
        ]
        answer.reasons.insert(1, ("Not from a cell", sources))
    return Row(
        entry.tag,
        table.sheet.name,
        table.first_row if table.turned else entry.row,
        entry.notes,
        answer,
        entry,
        table.line(entry.row),
        schedules.file_name(entry),
    )


def _say_how_to_give(rows: list[Row], in_a_job: bool) -> None:
    lacking: dict[str, list[Row]] = {}
    for row in rows:
        for name in row.answer.about if row.answer.status == "needs_input" else ():
            lacking.setdefault(name, []).append(row)
    for name, asking in lacking.items():
        options = ways_to_give(name, [row.entry for row in asking], [row.entry for row in rows])
        for row, option in zip(asking, options, strict=True):
            way = (
                f"in the job, under valves, as '{row.entry.scope}: {{{name}: VALUE}}'" if in_a_job else f"with {option}"
            )
            row.answer.message += f" Give it in the schedule, or {way}"
            if name == "flow" and not any(column.fact in DUTIES for column in row.entry.layout.columns):
                row.answer.message += ', or name its column with --map "HEADING=flow"'
            row.answer.message += "."


def facts_of(entry: Entry) -> Values | None:
    return None if entry.problems or entry.held_by else entry.given


def row_record(row: Row) -> dict[str, Any]:
    """One valve of a schedule, as plain data."""
    record: dict[str, Any] = json.loads(row_json(row))
    return record


def row_json(row: Row) -> str:
    answer = row.answer
    blank = {
        "format": FORMAT,
        "status": answer.status,
        "valve": None,
        "facts": {},
        "checks": [],
        "alternatives": [],
        "missing": [],
    }
    where = {"tag": row.tag or None, "sheet": row.sheet or None, "row": row.number, "file": row.file or None}
    sources = {name: source for name, source in row.entry.sources.items() if name in row.entry.given}
    remarks = {"message": answer.message or None, "notes": list(row.notes), "sources": sources}
    parts = json.dumps(where), answer.record or json.dumps(blank), json.dumps(remarks | {"questions": answer.questions})
    return "{" + ", ".join(part[1:-1] for part in parts) + "}"
