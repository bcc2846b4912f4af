"""Finds the figures in a clause, each with its unit and the terms of the words that go with it."""

import re
from typing import NamedTuple

from valvesage.sheets.words import Words

from .clauses import Clause
from .heading_terms import HeadingTerms

MOST_UNIT_WORDS = 3
TELLING = frozenset(("entering", "leaving", "average", "change", "drop", "in_coil", "temperature", "pressure", "pipe"))


class Figure(NamedTuple):
    number: float
    unit: str
    start: int  # among the clause's words
    stop: int
    pair: str = ""  # 'first' or 'second', in 180/160
    near: frozenset[str] = frozenset()

    @property
    def text(self) -> str:
        return f"{self.number:g} {self.unit}".strip()


def figures_in(clause: Clause, terms: HeadingTerms) -> list[Figure]:
    words, found = clause.words, _paired(_numbers(clause, terms))
    singles = [figure for figure in found if figure.pair != "second"]
    stops = [0, *(figure.stop for figure in singles)]
    starts = [*(figure.start for figure in singles), len(words)]
    gaps = [words[stop:start] for stop, start in zip(stops, starts, strict=True)]
    before = [_nearest_terms(gap, terms, backward=True) for gap in gaps[:-1]]
    after = [_nearest_terms(gap, terms, backward=False) for gap in gaps[1:]]
    owners = {*terms.lexicon.lists["owners"]}
    # 'EWT 180 LWT 160' names each figure before it, and '180 EWT 160 LWT' after it.
    is_named_before = len(singles) > 1 and not after[-1] & (TELLING | owners)
    near = {}
    for at, figure in enumerate(singles):
        left = before[at] if is_named_before or at == 0 or not after[at] & (TELLING | owners) else frozenset()
        right = frozenset() if is_named_before and at < len(singles) - 1 else after[at]
        near[figure.start] = right | (left - owners - TELLING if right & owners and right & TELLING else left)
        near[figure.start] -= owners - right if right & owners else set()
    return [figure._replace(near=near[figure.start] | terms.unit_terms(figure.unit)) for figure in found]


def _numbers(clause: Clause, terms: HeadingTerms) -> list[Figure]:
    """Not those that are part of a phrase, as the 3 of '3 way' is."""
    words, found, at = clause.words, list[Figure](), 0
    for hit in clause.hits:
        if len(hit.words) == 1 and re.fullmatch(r"[\d.]+", words[at]) and at >= (found[-1].stop if found else 0):
            unit, length = _unit_at(words[at + 1 : at + 1 + MOST_UNIT_WORDS], terms)
            sign = -1 if words[max(at - 1, 0)] == "minus" else 1
            found.append(Figure(sign * float(words[at]), unit, at, at + 1 + length))
        at += len(hit.words)
    return found


def _unit_at(words: Words, terms: HeadingTerms) -> tuple[str, int]:
    for length in range(len(words), 0, -1):
        for text in (" ".join(words[:length]), "/".join(words[:length])):
            if terms.units.kinds_of(text) and text not in ("in", "w", "k", "m"):
                return text, length
    return "", 0


def _paired(figures: list[Figure]) -> list[Figure]:
    """Two with nothing between them are a fraction of an inch, or a pair in one unit. Both then span the two."""
    found: list[Figure] = []
    for figure in figures:
        last = found[-1] if found and not found[-1].pair and found[-1].stop == figure.start else None
        if last and figure.unit == "inch" and figure.number in (2, 4, 8) and not last.unit:
            found[-1] = figure._replace(number=last.number / figure.number, start=last.start)
            if len(found) > 1 and found[-2].stop == last.start and not found[-2].unit:
                whole = found.pop(-2)
                found[-1] = found[-1]._replace(number=whole.number + found[-1].number, start=whole.start)
        elif last and last.unit in ("", figure.unit, "deg"):
            span = {"start": last.start, "stop": figure.stop, "unit": figure.unit}
            found[-1:] = [last._replace(pair="first", **span), figure._replace(pair="second", **span)]  # type: ignore[arg-type]
        else:
            found.append(figure)
    return found


def _nearest_terms(words: Words, terms: HeadingTerms, backward: bool) -> frozenset[str]:
    """Of air, water and steam only the nearest counts, as in '45 °F water for the air units'."""
    owners, found = {*terms.lexicon.lists["owners"]}, set[str]()
    hits = terms.scanner.cut(words)
    for hit in hits[::-1] if backward else hits:
        own = terms.terms_of(hit) if hit.words not in (("on",), ("in",), ("off",)) else set()
        own -= {"entering", "leaving"} if found & {"entering", "leaving"} else set()
        found |= own - owners if found & owners else own
    return frozenset(found)
