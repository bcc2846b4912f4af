"""Turns the solver's leads into real inputs, and tries them."""

import random
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from valvesage.engine.errors import Place, RuleError
from valvesage.engine.inference.candidate import View
from valvesage.engine.inference.findings import findings
from valvesage.engine.values.facts import Values

from .examples import view_of
from .solver import Goal, Solver, State, TooHard, not_given

MOST_LEADS = 8
TRIES_PER_LEAD = 12


class Flaw(NamedTuple):
    """Something that 'rules check' finds."""

    kind: str  # such as never-fires, overlap, gap or unread; or undecided or note, which are no faults
    place: Place
    rules: tuple[str, ...]
    message: str
    application: Values | None = None


def acceptable(view: View) -> bool:
    """Whether the rules would take these inputs without refusing them."""
    try:
        return not findings(view.case, "refuse")
    except RuleError:
        return False


def find_witness(solver: Solver, goal: Goal, scope: str, shows: Callable[[View], bool]) -> Values | None:
    """Inputs that meet a goal and really show a flaw; None if none is found."""

    def works(given: Values) -> bool:
        view = view_of(solver.book, scope, given)
        try:
            return acceptable(view) and shows(view)
        except RuleError:
            return False

    try:
        for state in islice(solver.solutions(goal), MOST_LEADS):
            if (found := next(filter(works, _inputs(solver, state)), None)) is not None:
                return complete(solver, found, works)
    except TooHard:
        pass
    return None


def _inputs(solver: Solver, state: State) -> Iterator[Values]:
    """The plainest first. Last, a worked-out number that must fall in a narrow range is simply given."""
    facts = solver.book.facts
    known = {
        name: [value for value in values if value in state[name]]
        for name, values in solver.values.items()
        if None not in state.get(name, [None])
    }
    options = {name: values for name, values in known.items() if not solver.must_be_derived(name, state)}
    plain = {name: values[0] for name, values in options.items()}
    yield plain
    dice = random.Random(0)
    for number in range(TRIES_PER_LEAD):
        yield plain | {
            name: dice.choice(values) for name, values in options.items() if not facts[name].choices or number % 2
        }
    narrow = (
        name
        for name in known.keys() - options.keys()
        if facts[name].kind and len(known[name]) < len(solver.values[name])
    )
    yield plain | {name: known[name][0] for name in sorted(narrow) if not not_given(name, state)}


def complete(solver: Solver, given: Values, works: Callable[[Values], bool]) -> Values:
    """Answer what the rules would ask next, wherever the flaw still shows, so that the application can be run."""
    tried = set(given)
    while True:
        asked = [name for question in findings(view_of(solver.book, "", given), "ask") for name in question.rule.asks]
        name = next((name for name in solver.book.facts if name in asked and name not in tried), None)
        if name is None:
            return {name: given[name] for name in solver.book.facts if name in given}
        tried.add(name)
        given = next(filter(works, (given | {name: value} for value in solver.values[name][:6])), given)
