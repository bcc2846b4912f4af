"""Figures in a rule's reason that its formulas do not use."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from valvesage.engine.errors import Slip
from valvesage.engine.rulebook.rule import PLACEHOLDER, Rule
from valvesage.engine.values.expression import OF_TABLES, walk
from valvesage.engine.values.facts import in_own_unit, normal
from valvesage.engine.values.numerals import read_numeral
from valvesage.engine.values.units import Dimensions, Kind, Units

ROUNDING = 0.02
MULTIPLES = {"twice": 2.0, "double": 2.0, "half": 0.5}
COUNTS = ("times", "×", "x", "sizes", "size", ":1", "to 1")

_QUANTITY = re.compile(
    r"(?<![\w.,/-])((?:\d+-)?\d+/\d+|\d+(?:,\d{3})*(?:\.\d+)?) ?"
    r"(%|×|:1\b|to 1\b(?! ?[-/.%]\d)|(?:°\s?)?[A-Za-z][\w³]*(?:/\w+)?|°)"
    r"|\b(twice|double|half)\b(?!-)",
    re.IGNORECASE,
)


class Figure(NamedTuple):
    value: float
    dimensions: Dimensions
    is_size: bool = False


def _figure(value: float, kind: Kind) -> Figure:
    return Figure(value, kind.measure.dimensions, kind.measure.level == "nominal")


def _used(rule: Rule) -> list[Figure]:
    vocabulary, found = rule.vocabulary, []
    for part in (part for tree in rule.expressions for part in walk(tree)):
        if part.op == "literal" and part.value.kind:
            found.append(_figure(*part.value))
        elif part.op == "constant" and (one := vocabulary.constants[part.value]).kind:
            found.append(_figure(one.value, one.kind))
        elif part.op in OF_TABLES:
            table = vocabulary.tables[part.value[0]]
            cells = ((row[title], kind) for row in table.rows for title, kind in table.columns.items())
            found += [_figure(value, kind) for value, kind in cells if kind and value is not None]
    return found


def _said(text: str, units: Units) -> Iterator[tuple[str, list[Figure]]]:
    """Each quantity, with what it could mean."""
    for found in _QUANTITY.finditer(PLACEHOLDER.sub(" ", text)):
        numeral, unit, word = found.groups()
        readings = [Figure(MULTIPLES[word.lower()], ())] if word else []
        with suppress(Slip):
            number = 0 if word else read_numeral(numeral, ".")
            readings += [Figure(number, ())] if unit in COUNTS else []
            for kind in units.kinds_of(unit or "?"):
                readings.append(_figure(in_own_unit(number, unit, kind, units), kind))
        if readings:
            yield found.group(), readings


def _agrees(said: Figure, used: Figure, units: Units) -> bool:
    if said.dimensions != used.dimensions:
        return False
    if said.is_size and used.is_size and {said.value, used.value} <= units.nominal_sizes.keys():
        sizes = sorted(units.nominal_sizes)  # 'over 2 in' is '2-1/2 in and larger'
        return abs(sizes.index(said.value) - sizes.index(used.value)) <= 1
    # 10% more is 110%, and a half is a division by 2.
    same = [used.value] if said.dimensions else [used.value, used.value - 1, 1 / (used.value or math.inf)]
    return any(math.isclose(said.value, one, rel_tol=ROUNDING) for one in same)


def _unused(rule: Rule) -> Iterator[tuple[str, list[Figure]]]:
    units, used = rule.vocabulary.units, _used(rule)
    facts = [rule.vocabulary.facts[name] for name in rule.reads] + [setting.fact for setting in rule.sets]
    classes = {word: value for fact in facts if fact.kind for word, value in fact.choices.items()}
    parts = (part for tree in rule.expressions for part in walk(tree))
    tested = [value for part in parts if part.op == "one_of" for value in part.value] + [one.value for one in used]
    for found in re.finditer(r"(?i)\bclass \w+", rule.because):
        named = classes.get(normal(found.group()), classes.get(found.group()[6:]))
        if named is not None and named not in tested:
            yield found.group(), [Figure(named, ())]
    for text, readings in _said(rule.because, units):
        if not any(_agrees(said, one, units) for said in readings for one in used):
            yield text, readings


def stale_numbers(rule: Rule, replaced: Rule | None) -> list[str]:
    """One that is only background is let be: the rule has no figure of its sort, and the one it copies had none."""
    sorts = {one.dimensions for one in (*_used(rule), *(_used(replaced) if replaced else ()))}
    background = {text for text, _ in _unused(replaced)} if replaced and replaced.because == rule.because else set()
    stale = (
        text
        for text, readings in _unused(rule)
        if text not in background
        and ((text.endswith("%") and bool(rule.sets)) or any(one.dimensions in sorts for one in readings))
    )
    return [] if rule.action in ("advise", "ask") else list(dict.fromkeys(stale))
