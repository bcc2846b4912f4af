"""Undoes a table's shorthand: ditto marks, and two values in one cell."""

import re
from collections.abc import Callable
from functools import cache

from valvesage.engine.values.units import Units
from valvesage.knowledge import reference

from .cells import as_text, is_bare, is_blank
from .grid import Cell, texts_of
from .headings import Heading, make_heading
from .tables import Table
from .words import layout_words, words_of

SAMPLE = 50
_FRACTION = re.compile(r"(\d+[ -])?[1357]/(2|4|8)\b\W*")
_HALVES = re.compile(r"(.*?)([^\s/()\[\]]+) ?/ ?([^\s/()\[\]]+)(.*)")


@cache
def ditto_marks() -> frozenset[str]:
    words = reference("sheets")["ditto"]
    return frozenset(spelt for word in words for spelt in (word, word.upper(), word.capitalize(), word.title()))


def fold_dittos(table: Table) -> None:
    """Each ditto mark takes the value above it."""
    marks = ditto_marks()
    above: list[Cell] = []
    for _, row in table.rows:
        if above and not marks.isdisjoint(row):
            row[:] = [
                earlier if cell in marks and earlier != "" else cell for cell, earlier in zip(row, above, strict=True)
            ]
        if len(set(row)) > 2:
            above = row


def join_units(table: Table, units: Units) -> None:
    """A column headed 'Units', with GPM in one row and LB/HR in the next, gives the unit of the number before it."""
    for heading in table.headings[1:]:
        index = heading.index
        if words_of(heading.text) not in layout_words("unit_columns"):
            continue
        filled = [row for _, row in table.rows if not is_blank(row[index])]
        if all(units.kinds_of(as_text(row[index])) and is_bare(row[index - 1]) for row in filled):
            for row in filled:
                row[index - 1], row[index] = f"{as_text(row[index - 1])} {row[index]}", ""


def split_pairs(table: Table, units: Units, known: Callable[[Heading], bool]) -> None:
    """A column such as 'EWT/LWT', with cells such as 170/140, becomes two."""
    records = [row for _, row in table.rows[:SAMPLE] if len(texts_of(row)) > 1]  # a merged note fills every column
    for heading in reversed(table.headings.copy()):
        index = heading.index
        filled = [as_text(row[index]) for row in records if not is_blank(row[index])]
        pairs = [text for text in filled if _halves(text)]
        halves = _halved_heading(heading, units) if pairs and 2 * len(pairs) >= len(filled) else []
        if not any(map(known, halves)):
            continue
        table.headings[index : index + 1] = halves
        for _, row in table.rows:
            row[index : index + 1] = _halves(as_text(row[index])) or [row[index]] * 2
        table.merged = {(row, at + (at > index)) for row, at in table.merged}
        for number, other in enumerate(table.headings):
            other.index = number


def _halves(text: str) -> list[Cell]:
    parts = text.split(" / ") if text.count("/") > 1 else [part.strip() for part in text.split("/")]
    is_pair = len(parts) == 2 and all(re.match(r"-?\.?\d", part) or (part and is_blank(part)) for part in parts)
    return [*parts] if is_pair and not _FRACTION.fullmatch(text) else []


def _halved_heading(heading: Heading, units: Units) -> list[Heading]:
    for at in reversed(range(len(heading.lines))):
        line = heading.lines[at]
        found = _HALVES.fullmatch(line)
        if found is None or units.kinds_of(f"{found.group(2)}/{found.group(3)}"):
            continue
        start, first, second, end = found.groups()
        first, second = reference("sheets")["initials"].get(f"{first}/{second}".lower(), (first, second))
        guessed = frozenset(heading.lines[:at]) if any(heading.guessed) else frozenset()
        halves = [
            make_heading(0, [*heading.lines[:at], f"{start}{half}{end}", *heading.lines[at + 1 :]], units, guessed)
            for half in (first, second)
        ]
        for half in halves:
            half.at, half.turned = heading.at, heading.turned
        return halves
    return []
