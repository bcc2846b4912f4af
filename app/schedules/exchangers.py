"""Finds the source side of a heat exchanger, which is where its one valve goes."""

from collections.abc import Mapping, Sequence

from valvesage.engine.values.facts import Values
from valvesage.reading.questions import Question
from valvesage.reading.reader import Reader
from valvesage.sheets.cells import as_text
from valvesage.sheets.tables import Table
from valvesage.sheets.words import words_of

from .branches import Group
from .columns import STEAM, of
from .instructions import Instructions
from .layout import about_table
from .physics import Figures, temperature_evidence
from .records import Body, Record


def side_of(group: Group) -> str:
    """In the schedule's own words."""
    marks, tops = group.marks, {column.heading.lines[0] for column in group.columns if len(column.heading.lines) > 1}
    own = " ".join(word for word in words_of(tops.pop()) if word != "side") if len(tops) == 1 else ""
    return (
        STEAM if marks.carries == STEAM and not marks.side else own or marks.side or "".join(marks.names[:1]) or "water"
    )


def sides_named(reader: Reader, label: str) -> tuple[str, ...]:
    """Its names in the word lists."""
    return reader.lexicon.side_names.find((*words_of(label), "side"))


def fluid_of_side(reader: Reader, group: Group) -> str:
    """As its heading names it."""
    return STEAM if group.marks.carries == STEAM else reader.describer.medium_in(group.columns[0].heading.text)


def source_of_table(reader: Reader, body: Body, groups: Sequence[Group], instructions: Instructions) -> str | None:
    """The side that has every row's valve: empty if the table does not show it, and None if each row must say."""
    sides = {side_of(group): group for group in groups}
    if [*sides] != [STEAM] and len(sides) == 1 and "steam" in words_of(body.table.title):
        return "" if groups[0].has("flow") and not groups[0].has("medium") else None
    answer = instructions.answer(which_side(body.table, [*sides])) if len(sides) > 1 else ""
    rows = ({label: _figures(reader, group, record) for label, group in sides.items()} for record in body.sample)
    found = {source_among(reader, row) for row in rows if row}
    if answer:  # it is for the rows that were asked about, or else for all
        found = {answer, *found - {None}} if None in found else {answer}
    return found.pop() if len(found) == 1 else None


def _figures(reader: Reader, group: Group, record: Record) -> Values:
    figures = Figures(reader, [record], group.columns)
    named = (reader.describer.medium_in(as_text(record.cells[column.index])) for column in of(group.columns, "medium"))
    ends: Values = {name: figures.of(name)[0] for name in ("temperature", "leaving_temperature")}
    return ends | {"medium": next(filter(None, named), fluid_of_side(reader, group))}


def source_among(reader: Reader, sides: Mapping[str, Values]) -> str | None:
    """Of one exchanger's sides, each with its figures. Empty if the only one is the load's; None if nothing tells."""
    signs = {label: _sign(reader, label, facts) for label, facts in sides.items()}
    surest = [label for label, sign in signs.items() if sign == max(signs.values())]
    if len(sides) == 1 and signs[surest[0]] < 0:
        return ""
    return surest[0] if len(surest) == 1 else None


def _sign(reader: Reader, label: str, facts: Values) -> float:
    evidence = {"side": (*sides_named(reader, label), label)[0], "side_fluid": facts.get("medium")}
    temperatures = temperature_evidence(reader, facts.get("temperature"), facts.get("leaving_temperature"))
    return float(reader.judge.read(evidence | temperatures)["source_sign"] or 0)


def which_side(table: Table, labels: list[str]) -> Question:
    text = "An exchanger has one control valve, on the side that comes from the plant. Which side is that?"
    return about_table(table, "side", text, {label: f"The {label} side" for label in labels})
