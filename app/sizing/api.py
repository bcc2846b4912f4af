"""The function that a program calls to size one valve."""

from collections.abc import Iterable, Mapping
from typing import Any

from .application import read_facts
from .result import Result
from .rulebooks import Location, as_paths
from .sizer import Options, Sizer


def size(
    facts: Mapping[str, Any],
    rules: Location | Iterable[Location] | None = None,
    practice: str | None = None,
    catalog: Location | Iterable[Location] | None = None,
    engine: str | None = None,
) -> Result:
    """Recommend a valve for one application.

    `facts` maps names to values: a bare number is in the fact's US unit, and text may carry any unit.
    `rules` names folders of rules, laid over the built-in ones and the `practice` in that order.
    `catalog` names catalogue files, which replace the bundled one unless "bundled" is among them.
    `engine` is "rete" or "builtin"; both give the same result.

    Raises InputError for facts or a catalogue that cannot be used, and RuleError for rules that cannot.

    >>> size({"medium": "steam", "flow": "950 lb/h", "inlet_pressure": 15, "pipe_size": 2}).to_dict()["valve"]["model"]
    'SDS2-J029'
    """
    sizer = Sizer(Options(as_paths(rules), practice, as_paths(catalog), engine))
    return Result(sizer, sizer.outcome(read_facts(sizer.book, facts)))
