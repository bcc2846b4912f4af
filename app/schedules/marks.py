"""What in a column's heading tells whose it is: which coil's, which side's, and which fluid's."""

import re
from functools import lru_cache
from typing import NamedTuple

from valvesage.reading.lexicon import Lexicon
from valvesage.sheets.words import Words, words_of

from .columns import LIQUID, NOTES, STEAM, Column, may_be_water
from .layout import Layout

SHARE = re.compile(r"(?<![\d/-])([12]) ?/ ?3(?![\d/])")  # of a one-third and two-thirds pair


class Marks(NamedTuple):
    names: tuple[str, ...] = ()  # of coils, from the top of the heading down
    duty: str = ""
    side: str = ""
    carries: str = ""
    groups: tuple[Words, ...] = ()  # the lines above its own
    words: Words = ()  # all of them, but for those that only name or grade the figure
    given: str = ""  # the coil that --map gives it

    def with_name_of(self, other: "Marks") -> "Marks":
        return self._replace(names=tuple(dict.fromkeys(self.names + other.names)), duty=self.duty or other.duty)

    def clashes(self, other: "Marks", broad: frozenset[str]) -> bool:
        """Whether the two cannot be one coil's. Any coil may also go by one of the `broad` names."""
        if self.given:
            return self.given not in (other.given, *other.names)
        is_together = self.groups[:1] == other.groups[:1] != ()
        pairs = [(self.duty, other.duty), (self.side, other.side), *[(self.carries, other.carries)] * (not is_together)]
        own, theirs = {*self.names} - broad, {*other.names} - broad
        return any(all(pair) and pair[0] != pair[1] for pair in pairs) or bool(own and theirs and not own & theirs)

    def likeness(self, other: "Marks") -> tuple[int, int, bool]:
        """By what they stand under and are called; then by their other words; then by their fluid."""
        is_together = self.groups[:1] == other.groups[:1]
        depth = sum(one == two for one, two in zip(self.groups, other.groups, strict=False)) if is_together else 0
        alike = depth + len({*self.names} & {*other.names}) + _agree(self.side, other.side)
        return alike, 0 if other.names else len({*self.words} & {*other.words}), _agree(self.carries, other.carries)


def _agree(one: object, other: object) -> bool:
    return bool(one) and one == other


def marks_of(layout: Layout, column: Column) -> Marks:
    lexicon, is_exchanger = layout.reader.lexicon, layout.lists == "exchangers"
    # Notes stand last, where a group whose reach is a guess would always take them in.
    lines = [line for line in column.worded.lines if not (line.is_guessed and column.fact == NOTES)]
    names = _coil_names(lexicon, [(line.words, line.is_guessed) for line in lines])
    duties = [lexicon.coils[name].duty for name in names if name != STEAM]
    is_of_both = len(lines) == 1 and {*duties} >= {"heating", "cooling"}
    shares = tuple(f"{share}/3" for share in SHARE.findall(column.heading.text))
    sides = (side for line in lines for side in lexicon.side_names.find(line.words))
    return Marks(
        names,
        "" if is_exchanger or is_of_both else "".join(duties[:1]),
        next(sides, "") if is_exchanger else "",
        _carries(layout, column),
        tuple(line.words for line in lines[: len(column.heading.lines) - 1] if column.fact != NOTES),
        shares or tuple(word for word in column.words if word not in _plain_words(lexicon)),
        column.coil if " of " in column.mapped else "",
    )


def _coil_names(lexicon: Lexicon, lines: list[tuple[Words, bool]]) -> tuple[str, ...]:
    """A group whose reach is a guess gives way to a line below it that names the opposite duty."""
    names: list[str] = []
    for words, _ in lines:
        own = lexicon.coil_names_in(words)
        is_opposite = {lexicon.coils[name].duty for name in (*names, *own)} >= {"heating", "cooling"}
        names = [*own] if own and is_opposite and lines[0][1] else [*names, *own]
    return tuple(dict.fromkeys(names))


def _carries(layout: Layout, column: Column) -> str:
    terms, describer = column.terms, layout.reader.describer
    if column.fact == "steam_flow":
        return "" if may_be_water(layout.reader, column) else STEAM
    if column.fact == "medium":
        fluids = {describer.fluid_of(describer.medium_in(text)) for text in layout.body.texts_of(column.index)}
        return fluids.pop() if len(fluids) == 1 else ""
    if "gallons" in terms or (column.fact == "flow" and column.unit):
        return LIQUID
    if "steam" in terms and "water" not in column.worded.own:
        return STEAM
    return LIQUID if "water" in terms or column.fact.startswith("glycol") else ""


@lru_cache(maxsize=8)
def _plain_words(lexicon: Lexicon) -> frozenset[str]:
    terms = (*lexicon.lists["of_any_flow"], *lexicon.lists["grades"])
    return frozenset(word for term in terms for text in lexicon.groups["terms"][term] for word in words_of(text))
