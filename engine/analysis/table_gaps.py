"""Cases that fall between the rows of a decision table."""

from collections.abc import Iterator
from itertools import islice, product
from typing import Any

from valvesage.engine.inference.chain import Case
from valvesage.engine.inference.findings import evaluate
from valvesage.engine.rulebook.rule import Rule, facts_in
from valvesage.engine.values.expression import Expr, walk
from valvesage.engine.values.facts import Values

from .domains import thresholds, values_of
from .examples import view_of
from .solver import Solver
from .witness import Flaw, acceptable, complete

MOST_COMBINATIONS = 2000


def find_table_gaps(solver: Solver) -> Iterator[Flaw]:
    """A hole between two rows is a flaw. A case beyond them all is the built-in rules', and is only noted."""
    tables: dict[str, list[Rule]] = {}
    for rule in solver.book.office_rules:
        if rule.table:
            tables.setdefault(rule.table, []).append(rule)
    for rows in (rows for rows in tables.values() if len(rows) > 1):
        yield from _gaps(solver, rows)


def _axis(solver: Solver, name: str, trees: list[Expr]) -> list[Any]:
    fact = solver.book.facts[name]
    if limits := thresholds(solver.book, trees).get(name):
        return sorted(values_of(solver.book, fact, limits, ordinary=()))
    tests = (part for tree in trees for part in walk(tree) if part.op == "one_of" and part.args[0].value == name)
    return list(dict.fromkeys(value for test in tests for value in test.value)) or solver.values[name][:1]


def _gaps(solver: Solver, rows: list[Rule]) -> Iterator[Flaw]:
    book, trees = solver.book, [tree for row in rows for tree in row.when]
    axes = {name: _axis(solver, name, trees) for name in facts_in(*trees)}
    scope = max((row.scope for row in rows), key=book.vocabulary.depth)

    def covering(given: Values) -> Rule | None:
        view = view_of(book, scope, given) if scope else Case(book, given)
        return next((row for row in rows if evaluate(book.vocabulary, row.condition, view) is not False), None)

    def flaw(kind: str, row: Rule, message: str, given: Values) -> Flaw:
        runs = complete(solver, given, lambda more: acceptable(view_of(book, "", more)) and not covering(more))
        return Flaw(kind, row.place, (row.id,), message, runs)

    beyond: Values | None = None
    reported: set[Rule] = set()
    for name in (name for name in axes if book.facts[name].kind and not book.facts[name].choices):
        others = [other for other in axes if other != name]
        for values in islice(product(*(axes[other] for other in others)), MOST_COMBINATIONS):
            cases = [dict(zip(others, values, strict=True)) | {name: value} for value in axes[name]]
            found = [covering(case) for case in cases]
            for at in (at for at, row in enumerate(found) if row is None and any(found)):
                below, above = (next(filter(None, side), None) for side in (found[:at][::-1], found[at:]))
                beyond = beyond if below and above else beyond or cases[at]
                if below and above and above not in reported:
                    reported.add(above)
                    message = f"Gap: no row covers this {name}, between {below.place.cell} and {above.place.cell}."
                    yield flaw("gap", above, message, cases[at])
    everything = (dict(zip(axes, values, strict=True)) for values in product(*axes.values()))
    beyond = beyond or next((case for case in islice(everything, MOST_COMBINATIONS) if not covering(case)), None)
    if beyond and rows[0].sets:
        yield flaw("note", rows[0], "Gap: beyond this table's rows, the other rules decide.", beyond)
