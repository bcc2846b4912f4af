"""One candidate's facts, each worked out when a rule first reads it."""

from collections.abc import Callable
from typing import Any, NamedTuple

from valvesage.engine.errors import RuleError
from valvesage.engine.rulebook.rule import Rule, Setting
from valvesage.engine.values.facts import Values

from .chain import ARITHMETIC, Case, Derivation, fault, gather, out_of_range, settle, strongest
from .sorts import Sort


class Row(NamedTuple):
    """One candidate as it is listed."""

    label: str
    values: Values
    within: "tuple[Row, ...]" = ()  # the candidates to choose among for this one


class Setup:
    """What all the candidates of one case share."""

    __slots__ = ("case", "choose", "settings", "sort", "steady")

    def __init__(
        self, case: Case, choose: "Chooser", steady: frozenset[str] = frozenset(), sort: Sort | None = None
    ) -> None:
        self.case = case
        self.choose = choose
        self.sort = sort or case.sort
        self.settings = self.sort.settings
        self.steady = steady  # the facts that like cases may share


class Candidate(dict[str, Any]):
    """A row of a catalogue in one case. Reading a fact works it out."""

    __slots__ = ("case", "inner", "parent", "row", "scope", "setup", "shared")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    def __init__(
        self, scope: str, row: Row, setup: Setup, parent: "Candidate | None" = None, shared: Values | None = None
    ) -> None:
        """`shared` starts as the row's values, and gathers its steady facts for the next like case."""
        dict.__init__(self, shared or row.values)
        self.scope = scope
        self.row = row
        self.setup = setup
        self.case = setup.case
        self.parent = parent
        self.shared = shared
        self.inner: object = None  # the chooser keeps its work here

    def __missing__(self, name: str) -> Any:
        case, setup, value = self.case, self.setup, None
        if "." not in name:
            return case.values[name]
        if self.parent is not None and not name.startswith(f"{self.scope}."):
            return self.parent[name]
        if rivals := setup.settings[name]:
            try:
                winner = rivals[0]
                # Most facts have one rule for this sort of case, and so no contest.
                if len(rivals) == 1:
                    value = winner.run(case.values, self)
                else:
                    winner, value = strongest(case.book, rivals, "run", case.values, self)
            except RuleError:
                raise
            except ARITHMETIC as error:
                raise RuleError([fault(winner.rule, error)]) from None
            if type(value) is float:
                lowest, highest = case.book.bounds[name]
                if not lowest <= value <= highest or (name in case.book.listed and value not in case.book.listed[name]):
                    raise RuleError([out_of_range(winner, value)])
        self[name] = value
        if name in setup.steady and self.shared is not None:
            self.shared[name] = value
        return value

    @property
    def label(self) -> str:
        return f"{self.row.label} on {self.parent.label}" if self.parent is not None else self.row.label

    @property
    def sort(self) -> Sort:
        return self.setup.sort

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
        return self.parent.holder(name) if self.parent is not None else self.setup.choose(self, scope)

    def winner(self, name: str) -> Setting | None:
        """The rule that set a fact."""
        if name in self.row.values or self[name] is None:
            return None
        rivals = self.setup.settings[name]
        return rivals[0] if len(rivals) == 1 else self.derivation(name).winner

    def derivation(self, name: str) -> Derivation:
        book, given = self.case.book, name in self.row.values
        return settle(
            book, gather(book, self.setup.settings[name], lambda s: s.run(self.case.values, self), given), given
        )

    def chosen(self, name: str) -> Any:
        winner = self.setup.choose(self, name.partition(".")[0]) if self.row.within else None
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
