"""Gaps: inputs for which no rule supplies a fact that a `coverage` section says must be supplied."""

import math
import random
from collections.abc import Iterator
from itertools import product
from typing import Any

from valvesage.engine.errors import Problems, Slip
from valvesage.engine.inference.chain import Case, chain
from valvesage.engine.inference.findings import evaluate
from valvesage.engine.language.typecheck import Checker
from valvesage.engine.rulebook.rule import scope_of
from valvesage.engine.values.expression import Expr, walk
from valvesage.engine.values.facts import Fact, Values
from valvesage.engine.yaml_nodes import Node

from .domains import thresholds, values_of
from .solver import Solver, every
from .witness import Flaw, acceptable, complete

COVERAGE_KEYS = ("fact", "across", "given", "when")
MOST_COMBINATIONS = 15_000
MOST_REPORTED = 3


def find_gaps(solver: Solver, problems: Problems) -> Iterator[Flaw]:
    for _, sections in solver.book.files:
        if section := sections.get("coverage"):
            with problems.at(section.place):
                for entry in section.items():
                    with problems.at(entry.place):
                        yield from _gaps_of(solver, entry, problems)


def _gaps_of(solver: Solver, entry: Node, problems: Problems) -> Iterator[Flaw]:
    book, vocabulary = solver.book, solver.book.vocabulary
    fields = entry.fields(COVERAGE_KEYS, problems)
    if "fact" not in fields or "across" not in fields:
        raise Slip("An entry under 'coverage' needs a 'fact' and the inputs to try it 'across'.")
    fact = vocabulary.fact(fields["fact"].text())
    across = [vocabulary.fact(name) for name in fields["across"].texts()]
    when = tuple(Checker(vocabulary).condition(text) for text in fields["when"].texts()) if "when" in fields else ()
    pairs = (
        ((vocabulary.fact(name), node) for name, node in fields["given"].pairs().items()) if "given" in fields else ()
    )
    fixed = {one.name: one.read(node.text(), vocabulary.units) for one, node in pairs}
    if scope_of(vocabulary, *when) or any("." in name for name in (fact.name, *fixed, *(one.name for one in across))):
        raise Slip("Coverage is of the facts of an application, not of a candidate.")
    # Disabled rules count too: the hole that one leaves lies between its thresholds.
    upstream = book.upstream([fact.name])
    trees = [
        *when,
        *(
            tree
            for rule in book.written.values()
            if any(s.fact.name in upstream for s in rule.sets)
            for tree in rule.when
        ),
    ]
    limits = thresholds(book, trees)
    # An input that a later layer's rule for the fact holds against a threshold is worth varying, listed or not.
    covered = every(*(solver.truth(tree, True) for tree in when))
    later = (s for s in book.settings.get(fact.name, ()) if book.layer_of[s.rule.id])
    relevant = (s for s in later if solver.possible(every(covered, solver.fires(s))))
    tested = thresholds(book, (tree for s in relevant for tree in s.when))
    across += [book.facts[name] for name in sorted(tested) if book.facts[name].ask and book.facts[name] not in across]
    axes = [[*_distinct(solver, one, limits.get(one.name, set()), trees), None] for one in across]

    def unsupplied(given: Values) -> bool:
        case: Case = chain(book, given, "builtin")
        return (
            case[fact.name] is None
            and not case.faults
            and all(evaluate(vocabulary, tree, case) for tree in when)
            and acceptable(case)
        )

    def answered(given: Values) -> Values:
        """Lacking the flow is no gap: the rules would ask for it."""
        return complete(solver, given, lambda more: fact.name not in more and acceptable(chain(book, more, "builtin")))

    def is_gap(given: Values) -> bool:
        return unsupplied(given) and unsupplied(answered(given))

    combinations: Any = product(*axes)
    if math.prod(map(len, axes)) > MOST_COMBINATIONS:
        dice = random.Random(0)
        combinations = (tuple(map(dice.choice, axes)) for _ in range(MOST_COMBINATIONS))
        yield Flaw(
            "undecided", entry.place, (), f"Only {MOST_COMBINATIONS:,} of the combinations for {fact.name} were tried."
        )
    gaps = [
        given
        for values in combinations
        if is_gap(given := fixed | {one.name: v for one, v in zip(across, values, strict=True) if v is not None})
    ]
    # The fullest description of each sort of case: with the control mode given, not assumed.
    shown: dict[tuple[Any, ...], Values] = {}
    for given in sorted(gaps, key=lambda given: -sum(bool(book.facts[name].choices) for name in given)):
        case = chain(book, given, "builtin")
        shown.setdefault(tuple(case[one.name] for one in across if one.choices), given)
    for given in list(shown.values())[:MOST_REPORTED]:
        yield Flaw(
            "gap",
            entry.place,
            (),
            f"Gap: no rule gives {fact.name} for this application.",
            answered(given),
        )


def _distinct(solver: Solver, fact: Fact, limits: set[float], trees: list[Expr]) -> list[Any]:
    """One of each group of choices that these rules treat alike."""
    book = solver.book
    if not fact.choices:
        return values_of(book, fact, limits, ordinary=())[: None if limits else 1] or [10.0]
    tests = [part for tree in trees for part in walk(tree) if part.op == "one_of"]
    groups: dict[tuple[Any, ...], Any] = {}
    for value in fact.allowed:
        case = chain(book, {fact.name: value}, "builtin")
        groups.setdefault(
            tuple(evaluate(book.vocabulary, test, case) for test in tests if not scope_of(book.vocabulary, test)), value
        )
    return list(groups.values())
