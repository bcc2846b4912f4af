"""Screens candidates against the checks, and ranks those that are left."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from .chain import ARITHMETIC, Case, Derivation, fault, gather, out_of_range, settle
from .errors import RuleError
from .facts import Values
from .rule import Rule, Setting, facts_in
from .rulebook import Rulebook


class Row(NamedTuple):
    """One candidate as it is listed."""

    label: str
    values: Values
    within: "tuple[Row, ...]" = ()  # the candidates to choose among for this one


class LiveSettings(dict[str, Sequence[Setting]]):
    """For each fact of a candidate, the rules whose conditions on the case are met."""

    def __init__(self, case: Case) -> None:
        self.case = case

    def __missing__(self, name: str) -> Sequence[Setting]:
        settings = self.case.book.settings.get(name, ())
        live = self[name] = [setting for setting in settings if run(setting.rule, setting.rule.gate, self.case)]
        return live


class Candidate(dict[str, Any]):
    """A candidate's facts, each worked out when a rule first reads it."""

    __slots__ = ("_choices", "case", "live", "parent", "row", "scope")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    def __init__(self, scope: str, row: Row, live: LiveSettings, parent: "Candidate | None" = None) -> None:
        super().__init__(row.values)
        self.scope = scope
        self.row = row
        self.live = live
        self.case = live.case
        self.parent = parent
        self._choices: Choice | None = None

    def __missing__(self, name: str) -> Any:
        if self.parent is not None and not name.startswith(f"{self.scope}."):
            return self.parent[name]
        if "." not in name:
            return self.case.values[name]
        winner = value = None
        values = self.case.values
        try:
            for setting in self.live[name]:
                if (offered := setting.run(values, self)) is not None:
                    if winner is not None:
                        raise ValueError  # two offers: take the careful road
                    winner, value = setting, offered
        except RuleError:
            raise
        except ARITHMETIC:
            winner = self.derivation(name).winner
            value = winner and winner.run(values, self)
        if winner is not None and type(value) is float:
            lowest, highest = self.case.book.bounds[name]
            if not lowest <= value <= highest:
                raise RuleError([out_of_range(winner, value)])
        self[name] = value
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
        return self.parent.holder(name) if self.parent is not None else self.choice(scope).winner

    def derivation(self, name: str) -> Derivation:
        book, given = self.case.book, name in self.row.values
        return settle(book, gather(book, self.live[name], lambda s: s.run(self.case.values, self), given), given)

    def choice(self, scope: str) -> "Choice":
        if self._choices is None:
            self._choices = Choice(self.case, Pool(scope, self.row.within), self)
        return self._choices

    def chosen(self, name: str) -> Any:
        winner = self.choice(name.partition(".")[0]).winner if self.row.within else None
        return None if winner is None else winner[name]


View = Case | Candidate


def run(rule: Rule, function: Callable[[Values, Any], Any], view: View) -> Any:
    try:
        return function(view.case.values, view)
    except RuleError:
        raise
    except ARITHMETIC as error:
        raise RuleError([fault(rule, error)]) from None


class Screen:
    """The rules that can rule a candidate out, those that need the least working first."""

    def __init__(self, book: Rulebook, scope: str) -> None:
        reads = {rule: book.upstream(facts_in(*rule.expressions)) for rule in book.of(scope, "check")}
        rules = sorted(reads, key=lambda rule: sum("." in name and name in book.settings for name in reads[rule]))
        self.excluding = [rule for rule in rules if rule.action == "exclude"]
        self.rejecting = [rule for rule in rules if rule.action != "exclude" and rule.otherwise == "fail"]
        self.preferences = [rule for rule in book.preferences if rule.scope == scope]
        upstream = {name for rule in self.excluding for name in reads[rule]}
        upstream |= {name for fact in upstream for setting in book.settings.get(fact, ()) for name in setting.reads}
        self.exclusion_reads = sorted(name for name in upstream if name in book.blank)


class Pool:
    """The rows to choose among. Many cases exclude the same rows, so that split is remembered."""

    def __init__(self, scope: str, rows: Sequence[Row]) -> None:
        self.scope = scope
        self.rows = rows
        self.considered: WeakKeyDictionary[Rulebook, dict[tuple[Any, ...], list[Row]]] = WeakKeyDictionary()


_screens: WeakKeyDictionary[Rulebook, dict[str, Screen]] = WeakKeyDictionary()


class Choice:
    def __init__(self, case: Case, pool: Pool, parent: Candidate | None = None) -> None:
        self.case = case
        self.pool = pool
        self._parent = parent
        self._live = parent.live if parent is not None else LiveSettings(case)
        screens = _screens.setdefault(case.book, {})
        self.screen = screens.get(pool.scope) or screens.setdefault(pool.scope, Screen(case.book, pool.scope))
        self.considered = [Candidate(pool.scope, row, self._live, parent) for row in self._not_excluded()]
        self.passed = self._survivors(self.considered, self.screen.rejecting)
        self.steps = [rule for rule in self.screen.preferences if run(rule, rule.gate, case)]
        left = self.passed
        for rule in self.steps:
            if len(left) > 1:
                ranks = [rank(rule, candidate) for candidate in left]
                best = min(ranks)
                left = [candidate for candidate, place in zip(left, ranks, strict=True) if place == best]
        self.winner = min(left, key=lambda candidate: candidate.row.label, default=None)

    def _survivors(self, candidates: list[Candidate], rules: list[Rule]) -> list[Candidate]:
        values = self.case.values
        for rule in rules:
            try:
                if candidates and rule.gate(values, None):
                    fails = rule.fails
                    candidates = [candidate for candidate in candidates if not fails(values, candidate)]
            except RuleError:
                raise
            except ARITHMETIC as error:
                raise RuleError([fault(rule, error)]) from None
        return candidates

    def _not_excluded(self) -> list[Row]:
        remembered = self.pool.considered.setdefault(self.case.book, {})
        key = tuple([(self.case.values[name], name in self.case.given) for name in self.screen.exclusion_reads])
        rows = remembered.get(key)
        if rows is None:
            everyone = [Candidate(self.pool.scope, row, self._live, self._parent) for row in self.pool.rows]
            rows = [candidate.row for candidate in self._survivors(everyone, self.screen.excluding)]
            if len(remembered) > 200:
                remembered.clear()
            remembered[key] = rows
        return rows

    @cached_property
    def everyone(self) -> list[Candidate]:
        """Every row, the excluded ones too."""
        known = {candidate.row.label: candidate for candidate in self.considered}
        scope = self.pool.scope
        return [known.get(row.label) or Candidate(scope, row, self._live, self._parent) for row in self.pool.rows]

    @cached_property
    def ranked(self) -> list[Candidate]:
        return sorted(self.passed, key=lambda one: ([rank(rule, one) for rule in self.steps], one.row.label))

    def lost_at(self, candidate: Candidate) -> Rule | None:
        """The first preference that puts the winner ahead. None for a tie, which the label decides."""
        winner = self.winner
        return next(
            (rule for rule in self.steps if winner is not None and rank(rule, candidate) != rank(rule, winner)), None
        )


def rank(rule: Rule, candidate: Candidate) -> float:
    """Lower is better. A candidate with no score comes last."""
    score = run(rule, rule.scores, candidate)
    if score is None:
        return math.inf
    if rule.direction == "order":
        return rule.order.index(score) if score in rule.order else len(rule.order)
    if rule.direction == "true":
        return 0 if score else math.inf
    rounded: float = round(score, 9)
    return rounded if rule.direction == "lowest" else -rounded
