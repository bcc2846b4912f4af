"""Sizes applications against one rulebook and catalogue."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from . import library
from .application import read_facts
from .catalog import Catalog, load_catalog
from .companions import companions_of
from .engine.facts import Values
from .engine.layers import Layer
from .engine.outcome import Outcome, derive
from .engine.rulebook import Rulebook
from .library import Location, as_paths
from .result import Result


@dataclass(frozen=True)
class Options:
    rules: tuple[str, ...] = ()
    practice: str | None = None
    catalog: tuple[str, ...] = ()
    engine: str | None = None
    units: str = "us"


class Sizer:
    def __init__(self, options: Options, office: tuple[Layer, ...] | None = None) -> None:
        """`office` stands in for the files in `options.rules`, to try an edit before it is saved."""
        self.options = options
        self.office = library.office_layers(options.rules) if office is None else office
        self.practice = library.practice_name(options.practice)
        self.book: Rulebook = library.rulebook(self.practice, self.office)
        self.companions = companions_of(self.book)

    @cached_property
    def catalog(self) -> Catalog:
        return load_catalog(self.book.vocabulary, self.options.catalog)

    def outcome(self, given: Values) -> Outcome:
        return Outcome(derive(self.book, given, self.options.engine, self.options.units), self.catalog.pool)

    def probe(self, given: Values) -> Outcome:
        """For the many what-ifs behind a report. The matchers agree, and the built-in one is the quicker."""
        return Outcome(derive(self.book, given, "builtin", self.options.units), self.catalog.pool)

    def size(self, given: Values) -> Result:
        return Result(self, self.outcome(given))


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
    return sizer.size(read_facts(sizer.book, facts))
