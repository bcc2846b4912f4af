"""Static checks of a rulebook: rules that can never fire, overlaps and gaps.

A solver over finite domains rules cases out. Whatever it cannot rule out is tried for real, so
every overlap and gap that is reported comes with inputs that show it.
"""

from typing import NamedTuple

from valvesage.engine.errors import Problems
from valvesage.engine.rulebook.linking import Rulebook

from .gaps import find_gaps
from .overlaps import find_dead_rules, find_overlaps
from .solver import Solver
from .witness import Flaw


class Analysis(NamedTuple):
    flaws: list[Flaw]
    undecided: list[Flaw]  # neither shown nor ruled out


def analyse(book: Rulebook) -> Analysis:
    """Raises RuleError for a mistake in a `coverage` section."""
    solver, problems = Solver(book), Problems()
    found = [*find_dead_rules(solver), *find_overlaps(solver), *find_gaps(solver, problems)]
    problems.raise_any()
    return Analysis(
        [flaw for flaw in found if flaw.kind != "undecided"], [flaw for flaw in found if flaw.kind == "undecided"]
    )
