"""Says how a schedule was read: in a few lines for each table, or in full."""

from valvesage.engine.errors import counted, listing, shorten

from .columns import Column
from .entry import Entry
from .layout import Layout
from .questions import Question
from .schedule_file import ScheduleFile

MOST_NAMED = 6


def _is_shown(layout: Layout, column: Column) -> bool:
    return bool(column.heading.lines) or any(record.cells[column.index] != "" for record in layout.records)


def column_readings(file: ScheduleFile) -> list[dict[str, str]]:
    """How every column is read, for the JSON."""
    return [
        {
            "sheet": layout.table.sheet.name,
            "column": column.heading.letter,
            "heading": column.heading.text,
            "read_as": column.reading,
        }
        for layout in file.layouts
        for column in layout.columns
        if _is_shown(layout, column)
    ]


def in_full(file: ScheduleFile) -> list[tuple[str, str]]:
    """Each table and each of its columns, then what was passed over."""
    lines = []
    for layout in file.layouts:
        lines.append(("Table", _headline(file, layout)))
        for column in (column for column in layout.columns if _is_shown(layout, column)):
            lines.append((f"{column.heading.letter}  {column.heading.text or '(no heading)'}", column.reading))
        lines += [("Also from", source) for source in layout.relied_on]
    return lines + [("Note", note) for note in file.notes]


def in_brief(file: ScheduleFile) -> list[str]:
    lines = []
    for layout in file.layouts:
        shown = [column for column in layout.columns if _is_shown(layout, column) and not column.ours]
        lines.append(_headline(file, layout))
        for coil in ("", *layout.coils):
            read = [c for c in shown if c.fact and c.filled and c.coil == coil and not c.question]
            if read:
                lines.append(
                    f"  {coil.capitalize() or 'Read'}: " + ", ".join(f"{c.heading.letter} {c.target}" for c in read)
                )
        if sources := layout.relied_on:
            lines.append(f"  Also from: {_some([shorten(source, 110) for source in sources], '; ')}")
        if unread := [column for column in shown if not column.fact]:
            strange = [
                c.heading.text or c.heading.label
                for c in unread
                if c.filled and (c.unknown or not c.heading.lines) and not c.mapped
            ]
            count = counted(len(unread), "column")
            lines.append(
                f"  Passed over: {count}"
                + (f", of which I do not know {_some(strange, ', ')}" if strange else "")
                + ". --full lists them."
            )
    return lines


def _headline(file: ScheduleFile, layout: Layout) -> str:
    count = file.valves.get(layout, 0)
    kind = f", read as {layout.equipment.name}" if layout.equipment.name else ""
    return f"{shorten(layout.name, 70) or 'The table'} ({layout.place}){kind}: {counted(count, 'valve')}"


def _some(texts: list[str], separator: str) -> str:
    more = len(texts) - MOST_NAMED
    return separator.join(texts[:MOST_NAMED]) + (f" and {more} more" if more > 0 else "")


def waiting_for(question: Question, entries: list[Entry]) -> str:
    """The valves that a question touches."""
    touched = (e for e in entries if any(one and one.topic == question.topic for one in (*e.held_by, e.asks)))
    names = [entry.scope for entry in touched]
    return listing(names) if len(names) <= MOST_NAMED else _some(names, ", ")


def question_lines(number: int, question: Question, entries: list[Entry]) -> list[str]:
    """A question for the terminal, with the option that gives each choice."""
    width = max(len(choice.label) for choice in question.choices)
    choices = [f"    {choice.label:<{width}}  {choice.typed}" for choice in question.choices]
    place = f"  At {question.where}. It holds back {waiting_for(question, entries)}."
    return [f"Question {number}. {question.text}", place, *choices]
