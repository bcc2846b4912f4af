"""Everything that a rule may name: facts, constants, tables, candidates and property functions."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from valvesage.engine.errors import Place, Slip, shorten, suggest

from .expression import Expr
from .facts import Fact, normal
from .tables import Table
from .units import Kind, Measure, Units


@dataclass(frozen=True, eq=False)
class Constant:
    name: str
    place: Place
    value: float
    measure: Measure
    source: str
    kind: Kind | None = None
    parts: tuple[tuple[Kind, float], ...] = ()  # of a compound unit
    words: tuple[str, ...] = ()  # an order of choices, in place of a number
    figure: "Figure | None" = None
    replaces: "Constant | None" = None  # the one that was first declared under this name
    is_following: bool = False  # its value is that of the figure that it follows


class Figure(NamedTuple):
    """What makes a constant one that an office is invited to change."""

    means: str
    topic: str
    lowest: float | None  # of what is sensible
    highest: float | None
    choices: dict[str, str]  # for an order: each accepted word, and its choice
    follows: str  # a constant whose new value it takes, unless it has one of its own


class Function(NamedTuple):
    """A property function that the host supplies. It returns None outside its range."""

    arguments: tuple[str, ...]  # names of kinds, or 'text'
    result: str
    call: Callable[..., Any]
    source: str


class Scope(NamedTuple):
    """A sort of candidate to choose among, such as one row of a catalogue."""

    name: str
    within: str
    listed_in: str


@dataclass(eq=False)
class Vocabulary:
    units: Units
    functions: dict[str, Function]
    scopes: dict[str, Scope] = field(default_factory=dict)
    facts: dict[str, Fact] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    constants: dict[str, Constant] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    conditions: dict[str, Expr] = field(default_factory=dict)  # already checked, by their text
    compiled: dict[int, tuple[Any, Callable[..., Any]]] = field(default_factory=dict)  # parts of rules, to explain them

    def find(self, name: str) -> Fact | None:
        key = normal(name)
        return self.facts.get(self.aliases.get(key, key))

    def fact(self, name: str) -> Fact:
        if fact := self.find(name):
            return fact
        raise Slip(f"'{shorten(name)}' is not a known fact.{suggest(normal(name), [*self.facts, *self.constants])}")

    def depth(self, scope: str) -> int:
        return 1 + self.depth(self.scopes[scope].within) if scope else 0
