"""One candidate's facts, each worked out when a rule first reads it."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from valvesage.engine.errors import RuleError
from valvesage.engine.rulebook.rule import Rule, Setting
from valvesage.engine.values.facts import Values

from .chain import ARITHMETIC, Case, Derivation, fault, gather, out_of_range, settle, strongest


class Row(NamedTuple):
    """One candidate as it is listed."""

    label: str
    values: Values
    within: "tuple[Row, ...]" = ()  # the candidates to choose among for this one


class LiveSettings(dict[str, Sequence[Setting]]):
    """For each fact of a candidate, the rules whose conditions on the case are met."""

    def __init__(self, case: Case, choose: "Chooser", steady: frozenset[str] = frozenset()) -> None:
        self.case = case
        self.choose = choose
        self.steady = steady  # the facts that like cases may share

    def __missing__(self, name: str) -> Sequence[Setting]:
        settings = self.case.book.settings.get(name, ())
        # A lone rule's own formula tests its conditions anyway.
        live = self[name] = (
            settings if len(settings) < 2 else [s for s in settings if run(s.rule, s.rule.gate, self.case)]
        )
        return live


class Candidate(dict[str, Any]):
    """A row of a catalogue in one case. Reading a fact works it out."""

    __slots__ = ("case", "inner", "live", "parent", "row", "scope", "shared")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    def __init__(
        self, scope: str, row: Row, live: LiveSettings, parent: "Candidate | None" = None, shared: Values | None = None
    ) -> None:
        """`shared` starts as the row's values, and gathers its steady facts for the next like case."""
        dict.__init__(self, shared or row.values)
        self.scope = scope
        self.row = row
        self.live = live
        self.case = live.case
        self.parent = parent
        self.shared = shared
        self.inner: object = None  # the chooser keeps its work here

    def __missing__(self, name: str) -> Any:
        if self.parent is not None and not name.startswith(f"{self.scope}."):
            return self.parent[name]
        case = self.case
        if "." not in name:
            return case.values[name]
        value = None
        if rivals := self.live[name]:
            winner, value = strongest(case.book, rivals, "run", case.values, self)
            if type(value) is float:
                lowest, highest = case.book.bounds[name]
                if not lowest <= value <= highest or (name in case.book.listed and value not in case.book.listed[name]):
                    raise RuleError([out_of_range(winner, value)])
        self[name] = value
        if name in self.live.steady and self.shared is not None:
            self.shared[name] = value
        return value

    @property
    def label(self) -> str:
        return f"{self.row.label} on {self.parent.label}" if self.parent is not None else self.row.label

    @property
    def given(self) -> Values:
        return self.row.values

    def holder(self, name: str) -> "Case | Candidate | None":
        """Whose fact this is: the case's, this candidate's, its parent's, or that of the one chosen for it."""
        scope = name.rpartition(".")[0]
        if not scope:
            return self.case
        if scope == self.scope:
            return self
        return self.parent.holder(name) if self.parent is not None else self.live.choose(self, scope)

    def derivation(self, name: str) -> Derivation:
        book, given = self.case.book, name in self.row.values
        return settle(book, gather(book, self.live[name], lambda s: s.run(self.case.values, self), given), given)

    def chosen(self, name: str) -> Any:
        winner = self.live.choose(self, name.partition(".")[0]) if self.row.within else None
        return None if winner is None else winner[name]


View = Case | Candidate
Chooser = Callable[[Candidate, str], Candidate | None]  # picks among the rows within a candidate, such as its actuators


def run(rule: Rule, function: Callable[[Values, Any], Any], view: View) -> Any:
    """Runs a compiled part of a rule, and blames that rule if its arithmetic fails."""
    try:
        return function(view.case.values, view)
    except RuleError:
        raise
    except ARITHMETIC as error:
        raise RuleError([fault(rule, error)]) from None
