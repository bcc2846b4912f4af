"""A finite set of values for each fact, rich enough to tell apart every test that a rule makes of it."""

import operator
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from valvesage.engine.language.codegen import TOLERANCE
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.values.expression import Expr, walk
from valvesage.engine.values.facts import Fact

ORDINARY = (10.0, 2.0, 50.0, 100.0, 0.5, 1000.0)
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "="}
_HOLDS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}


def fixed_value(book: Rulebook, tree: Expr) -> Any:
    """The value of an expression that reads no fact, if it is a plain one."""
    if tree.op in ("literal", "constant"):
        return (tree.value if tree.op == "literal" else book.vocabulary.constants[tree.value]).value
    return tree.value if tree.op == "value" else None


def threshold_test(book: Rulebook, tree: Expr) -> tuple[str, str, float] | None:
    """'15 psig < inlet_pressure' as (inlet_pressure, >, 15)."""
    if tree.op in MIRRORED:
        for (one, other), op in ((tree.args, tree.op), (tree.args[::-1], MIRRORED[tree.op])):
            if one.op == "fact" and (limit := fixed_value(book, other)) is not None:
                return one.value, op, limit
    return None


def holds(value: float, op: str, limit: float) -> bool:
    """A comparison with a limit, with the tolerance that the rules have."""
    return bool(_HOLDS[op](limit if abs(value - limit) <= TOLERANCE else value, limit))


def thresholds(book: Rulebook, trees: Iterable[Expr]) -> dict[str, set[float]]:
    """For each fact, the numbers that these expressions compare it with."""
    found: dict[str, set[float]] = {}
    for part in (part for tree in trees for part in walk(tree)):
        if test := threshold_test(book, part):
            found.setdefault(test[0], set()).add(test[2])
    return found


def values_of(book: Rulebook, fact: Fact, limits: set[float], ordinary: tuple[float, ...] = ORDINARY) -> list[Any]:
    """The most everyday values first; then each threshold, and a value in each stretch between them."""
    if fact.choices:
        return fact.allowed
    if fact.kind is None or fact.along:
        return ["example" if fact.kind is None else ((1.0, 1.0), (90.0, 100.0))]
    if fact.kind.measure.level == "nominal":
        return sorted(book.vocabulary.units.nominal_sizes, key=lambda size: abs(size - 2))
    marks = sorted(limits | {bound for bound in (fact.above, fact.at_least, fact.at_most) if bound is not None})
    between = [_roundest(low, high) for low, high in pairwise(marks)]
    beyond = [marks[0] - 1, _roundest(marks[-1], 2 * abs(marks[-1]) + 10)] if marks else []
    return [value for value in dict.fromkeys((*ordinary, *marks, *between, *beyond)) if not fact.out_of_range(value)]


def _roundest(low: float, high: float) -> float:
    middle = (low + high) / 2
    return next((value for digits in range(1, 12) if low < (value := float(f"{middle:.{digits}g}")) < high), middle)
