"""The types that an expression can have, and what arithmetic does to them."""

from typing import NamedTuple

from valvesage.engine.errors import Slip
from valvesage.engine.values.expression import Expr, walk
from valvesage.engine.values.facts import Fact
from valvesage.engine.values.units import Kind, Measure, combine


class Words(NamedTuple):
    """The type of a choice, or of free text when `options` is None."""

    options: frozenset[str] | None = None


class CurveOf(NamedTuple):
    along: Measure
    of: Measure
    curve: bool = True


class Literal(NamedTuple):
    value: float
    kind: Kind


TRUTH = "yes or no"
NUMBER = Measure()
Type = Measure | Words | CurveOf | str
Readings = dict[Type, Expr]


def type_of(fact: Fact) -> Type:
    if fact.kind:
        return CurveOf(fact.along.measure, fact.kind.measure) if fact.along else fact.kind.measure
    return TRUTH if fact.form == "yes_no" else Words(frozenset(fact.allowed) or None)


def results_of(op: str, one: Measure, other: Measure) -> list[Type]:
    """The types that an operation on two measures may give; none if it makes no sense."""
    if op in ("*", "/"):
        if "temperature" in (one.level, other.level):
            return []
        plain = Measure(combine(one.dimensions, other.dimensions, 1 if op == "*" else -1))
        # 80% of a gauge pressure may be meant as a drop or as another gauge pressure.
        if other == NUMBER:
            return [plain, one]
        return [plain, other if one == NUMBER and op == "*" else plain]
    if one.dimensions != other.dimensions:
        return []
    if op == "+":
        if one.level and other.level:
            return []
        return [one if one.level else other]
    if op == "-":
        if one.level == other.level:
            return [Measure(one.dimensions)]
        return [] if other.level else [one]
    return [TRUTH] if one.level == other.level else []


def keep(readings: Readings, found: Type, typed: Expr) -> None:
    """Adds one way of reading an expression, and refuses a °C that could be read in two."""
    kept = readings.setdefault(found, typed)
    if kept is not typed:
        for one, other in zip(walk(kept), walk(typed), strict=True):
            differ = one.op == "literal" and one.value.value != other.value.value
            if differ and "temperature" in (one.value.kind.measure.level, other.value.kind.measure.level):
                raise Slip("°C could mean a temperature or a change of one here. Write a change in K.")
