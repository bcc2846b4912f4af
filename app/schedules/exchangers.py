"""Finds the source side of a heat exchanger, which is where its one valve goes."""

from collections.abc import Mapping, Sequence

from valvesage.engine.values.facts import Values
from valvesage.reading.questions import Question
from valvesage.sheets.words import words_of

from .branches import Group
from .columns import STEAM, of
from .layout import Layout
from .physics import temperature_evidence


def side_of(group: Group) -> str:
    """In the schedule's own words."""
    marks, tops = group.marks, {column.heading.lines[0] for column in group.columns if len(column.heading.lines) > 1}
    if marks.carries == STEAM and not marks.side:
        return STEAM
    own = " ".join(word for word in words_of(tops.pop()) if word != "side") if len(tops) == 1 else ""
    return own or marks.side or "".join(marks.names[:1]) or "water"


def sides_named(layout: Layout, label: str) -> tuple[str, ...]:
    """Its names in the word lists."""
    return layout.reader.lexicon.side_names.find((*words_of(label), "side"))


def fluid_of_side(layout: Layout, group: Group) -> str:
    """As its heading names it."""
    return STEAM if group.marks.carries == STEAM else layout.reader.describer.medium_in(group.columns[0].heading.text)


def source_of_table(layout: Layout, groups: Sequence[Group]) -> str | None:
    """The side that has every row's valve: empty if the table does not show it, and None if each row must say."""
    sides = {side_of(group): _rows_of(layout, group) for group in groups}
    if len(sides) == 1 and STEAM not in sides and STEAM in words_of(layout.table.title):
        return "" if groups[0].has("flow") and not groups[0].has("medium") else None
    found = {source_among(layout, dict(zip(sides, row, strict=True))) for row in zip(*sides.values(), strict=True)}
    if len(sides) > 1 and (answer := layout.instructions.answer(which_side(layout, [*sides]))):
        found = {answer, *found - {None}} if None in found else {answer}  # for the rows in doubt, or else for all
    return found.pop() if len(found) == 1 else None


def _rows_of(layout: Layout, group: Group) -> list[Values]:
    figures, medium_in = layout.figures(group.columns), layout.reader.describer.medium_in
    cells = ("".join(str(row[c.index]) for c in of(group.columns, "medium")[:1]) for _, row, _ in layout.body.sample)
    media = (medium_in(text) or fluid_of_side(layout, group) for text in cells)
    rows = zip(media, figures.of("temperature"), figures.of("leaving_temperature"), strict=True)
    return [dict(zip(("medium", "temperature", "leaving_temperature"), row, strict=True)) for row in rows]


def source_among(layout: Layout, sides: Mapping[str, Values]) -> str | None:
    """Of one exchanger's sides, each with its figures. Empty if the only one is the load's; None if nothing tells."""
    signs = {}
    for label, facts in sides.items():
        evidence = {"side": (*sides_named(layout, label), label)[0], "side_fluid": facts.get("medium")}
        signs[label] = (
            layout.reader.judge.read(evidence | temperature_evidence(layout.reader, facts))["source_sign"] or 0
        )
    surest = [label for label, sign in signs.items() if sign == max(signs.values())]
    if len(sides) == 1 and signs[surest[0]] < 0:
        return ""
    return surest[0] if len(surest) == 1 else None


def which_side(layout: Layout, labels: list[str]) -> Question:
    text = "An exchanger has one control valve, on the side that comes from the plant. Which side is that?"
    return layout.ask("side", text, {label: f"The {label} side" for label in labels})
