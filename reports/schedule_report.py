"""A sized schedule as a terminal table, Markdown, or an HTML submittal."""

from typing import Any

from valvesage.engine.inference.wording import Wording
from valvesage.engine.values.numerals import show_number
from valvesage.knowledge import reference

from .bill import bill_of_materials
from .calculation import title_of
from .rendering import render
from .schedule_rows import Asked, Row, Value, figure_columns, figure_headings, tally


def shown(value: Value) -> str:
    return value if isinstance(value, str) else show_number(value)


def schedule_context(rows: list[Row], wording: Wording) -> dict[str, Any]:
    facts = wording.vocabulary.facts
    names = [name for name in reference("report")["brief_columns"] if any(row.figure(name) is not None for row in rows)]
    titles = dict(zip(figure_columns(), figure_headings(wording), strict=True))

    def cell(row: Row, name: str) -> str:
        value, kind = row.figure(name), facts[name].kind
        if value is None:
            return ""
        return shown(wording.number(value, kind)) if kind else wording.value(facts[name], value)

    headings, lines = bill_of_materials(rows, wording)
    used = [index for index in range(len(headings)) if any(line[index] != "" for line in lines)]
    return {
        "rows": [(row, [cell(row, name) for name in names]) for row in rows],
        "headings": [titles[name] for name in names],
        "tally": tally(rows),
        "attention": sorted(
            (row for row in rows if row.needs_attention and not row.answer.questions),
            key=lambda row: row.answer.status == "selected",
        ),
        "unchecked": sorted({title_of(one) for row in rows for one in row.answer.not_checked.split(", ") if one}),
        "bill": [[shown(line[index]) for index in used] for line in [list[Value](headings), *lines]] if lines else [],
    }


def render_schedule(
    kind: str,
    title: str,
    rows: list[Row],
    wording: Wording,
    basis: list[tuple[str, str]],
    reading: list[tuple[str, str]],
    questions: list[Asked],
) -> str:
    return render(
        "schedule",
        kind,
        title=title,
        basis=basis,
        reading=reading,
        questions=questions,
        **schedule_context(rows, wording),
    )
