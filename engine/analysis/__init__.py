"""Static checks of a rulebook: rules that can never fire, overlaps and gaps.

A solver over finite domains rules cases out. Whatever it cannot rule out is tried for real, so
every overlap and gap that is reported comes with inputs that show it.
"""

from typing import NamedTuple

from valvesage.engine.errors import Problems
from valvesage.engine.rulebook.linking import Rulebook

from .gaps import find_gaps
from .overlaps import find_dead_rules, find_overlaps
from .silent import find_narrow_words, find_silent
from .solver import Solver
from .table_gaps import find_table_gaps
from .witness import Flaw


class Analysis(NamedTuple):
    flaws: list[Flaw]
    undecided: list[Flaw]  # neither shown nor ruled out
    notes: list[Flaw]  # worth knowing, and no fault


def analyse(book: Rulebook) -> Analysis:
    """Raises RuleError for a mistake in a `coverage` section."""
    solver, problems = Solver(book), Problems()
    silent = find_silent(book)
    explained = {name for flaw in silent if flaw.kind == "never-fires" for name in flaw.rules}
    dead = (flaw for flaw in find_dead_rules(solver) if explained.isdisjoint(flaw.rules))
    found = [*silent, *dead, *find_overlaps(solver), *find_gaps(solver, problems), *find_table_gaps(solver)]
    found += find_narrow_words(book)
    problems.raise_any()
    undecided, notes = ([flaw for flaw in found if flaw.kind == kind] for kind in ("undecided", "note"))
    return Analysis([flaw for flaw in found if flaw.kind not in ("undecided", "note")], undecided, notes)
