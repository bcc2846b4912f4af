"""Further valves that an application calls for, such as a one-third and two-thirds pair."""

from collections.abc import Iterator
from functools import lru_cache

from valvesage.engine.errors import Problems, Slip
from valvesage.engine.inference.chain import Case
from valvesage.engine.inference.findings import evaluate
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.rule import scope_of
from valvesage.engine.values.expression import Expr
from valvesage.engine.values.facts import Values

Companions = dict[str, dict[str, Expr]]


@lru_cache(maxsize=16)
def companions_of(book: Rulebook) -> Companions:
    """From the files' `companions` sections. A later layer replaces one of the same name."""
    from valvesage.engine.language.typecheck import Checker  # slow to import

    vocabulary, problems = book.vocabulary, Problems()
    companions: Companions = {}
    for _, sections in book.files:
        for title, entry in sections["companions"].pairs().items() if "companions" in sections else ():
            companions[title] = {}
            for name, node in entry.pairs().items():
                with problems.at(node.place):
                    fact = vocabulary.fact(name)
                    value = Checker(vocabulary).value_for(fact, node.text())
                    if fact.scope or scope_of(vocabulary, value):
                        raise Slip("A companion is described by facts of the application only.")
                    companions[title][fact.name] = value
    problems.raise_any()
    return companions


def applications(companions: Companions, case: Case) -> Iterator[tuple[str, Values]]:
    """The title and the inputs of each companion that this case calls for."""
    for title, changes in sorted(companions.items()):
        values = {name: evaluate(case.book.vocabulary, value, case) for name, value in changes.items()}
        if values and None not in values.values():
            # The one valve that is installed or scheduled is no part of a new arrangement.
            own = {
                name: value for name, value in case.given.items() if not name.startswith(("installed_", "scheduled_"))
            }
            yield title, own | values
