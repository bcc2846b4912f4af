"""Screens candidates against the checks, and ranks those that are left."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

from valvesage.engine.errors import RuleError
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.rule import Rule
from valvesage.engine.values.facts import Fact, Values

from .candidate import Candidate, Setup, Row, run
from .chain import ARITHMETIC, Case, fault

MOST_REMEMBERED = 40_000  # rows, over all the sorts of case seen


def _few_values(fact: Fact) -> bool:
    return bool(fact.choices) or (fact.kind is not None and fact.kind.measure.level == "nominal")


class Screen:
    """The rules that judge one sort of candidate, sorted for speed. No sorting changes an answer.

    A fact or rule is 'steady' when all that it reads of the case has few values, such as the medium and
    the pipe size. Cases that agree on those are 'like', and share what is steady.
    """

    def __init__(self, book: Rulebook, scope: str) -> None:
        steady = {name for name in book.blank if _few_values(book.facts[name])}
        key: set[str] = set()

        for name in book.position:
            reads = [read for setting in book.settings.get(name, ()) for read in setting.reads] if "." in name else []
            if name.startswith(f"{scope}.") and steady.issuperset(reads):
                steady.add(name)
                key.update(reads)
        rules = [rule for rule in book.of(scope, "check") if rule.otherwise == "fail"]
        # Those that read what is settled earliest need the least working.
        rules.sort(
            key=lambda rule: (rule.action != "exclude", max((book.position[name] for name in rule.reads), default=0))
        )
        self.excluding = [rule for rule in rules if rule.action == "exclude"]
        self.steady_rules = [rule for rule in rules if steady.issuperset(rule.reads)]
        self.other_rules = [rule for rule in rules if not steady.issuperset(rule.reads)]
        self.preferences = [rule for rule in book.preferences if rule.scope == scope]
        self.steady = frozenset(steady)
        key.update(name for rule in self.steady_rules for name in rule.reads)
        self.key = sorted(name for name in key if "." not in name)


class Pool:
    """The rows to choose among."""

    def __init__(self, scope: str, rows: Sequence[Row]) -> None:
        self.scope = scope
        self.rows = rows
        # For each sort of case, the rows that no steady rule stops, with their steady facts.
        self.shortlists: WeakKeyDictionary[Rulebook, dict[tuple[Any, ...], list[tuple[Row, Values]]]] = (
            WeakKeyDictionary()
        )


_screens: WeakKeyDictionary[Rulebook, dict[str, Screen]] = WeakKeyDictionary()


class Choice:
    """`winner` is found with as little work as will do. The rest is worked out if a report asks for it."""

    def __init__(self, case: Case, pool: Pool, parent: Candidate | None = None) -> None:
        self.case = case
        self.pool = pool
        self._parent = parent
        screens = _screens.setdefault(case.book, {})
        self.screen = screens.get(pool.scope) or screens.setdefault(pool.scope, Screen(case.book, pool.scope))
        self._setup = parent.setup if parent is not None else Setup(case, winner_within, self.screen.steady)
        self.steps = open_to(case, case.sort.among((pool.scope, "prefer"), self.screen.preferences))
        self._other_rules = case.sort.among((pool.scope, "other"), self.screen.other_rules)
        self._shortlist = self._make_shortlist()
        self.winner: Candidate | None
        try:
            self.winner = self._first_to_pass()
        except RuleError:
            # A ranking rule may trip over a candidate that a check would have spared it.
            self.winner = self._best(self.passed)

    def _make_shortlist(self) -> list[Candidate]:
        case, pool, setup = self.case, self.pool, self._setup
        if self._parent is not None:
            return self._survivors(
                [Candidate(pool.scope, row, setup, self._parent) for row in pool.rows], self.screen.steady_rules
            )
        remembered = pool.shortlists.setdefault(case.book, {})
        key = (*map(case.values.__getitem__, self.screen.key), *map(case.given.__contains__, self.screen.key))
        if (rows := remembered.get(key)) is not None:
            return [Candidate(pool.scope, row, setup, None, shared) for row, shared in rows]
        everyone = [Candidate(pool.scope, row, setup, None, dict(row.values)) for row in pool.rows]
        shortlist = self._survivors(everyone, case.sort.among((pool.scope, "steady"), self.screen.steady_rules))
        if len(remembered) * len(pool.rows) > MOST_REMEMBERED:
            remembered.clear()
        remembered[key] = [(one.row, one.shared or {}) for one in shortlist]
        return shortlist

    def _first_to_pass(self) -> Candidate | None:
        """Only the leader is checked in full. A rule that stops it is likely to stop others, so it is tried on all."""
        values = self.case.values
        left = self._shortlist
        rules = open_to(self.case, self._other_rules)
        while (leader := self._best(left)) is not None:
            try:
                for rule in rules:
                    if rule.fails(values, leader):
                        break
                else:
                    break
            except RuleError:
                raise
            except ARITHMETIC as error:
                raise RuleError([fault(rule, error)]) from None
            left = self._survivors(left, [rule])
        return leader

    def _best(self, left: list[Candidate]) -> Candidate | None:
        for rule in self.steps:
            if len(left) < 2:
                break
            places = ranks(rule, left)
            best = min(places)
            left = [candidate for candidate, place in zip(left, places, strict=True) if place == best]
        return min(left, key=lambda candidate: candidate.row.label, default=None)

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

    @cached_property
    def everyone(self) -> list[Candidate]:
        known = {candidate.row.label: candidate for candidate in self._shortlist}
        return [
            known.get(row.label) or Candidate(self.pool.scope, row, self._setup, self._parent) for row in self.pool.rows
        ]

    @cached_property
    def considered(self) -> list[Candidate]:
        """Those of the right sort."""
        return self._survivors(self.everyone, self.screen.excluding)

    @cached_property
    def passed(self) -> list[Candidate]:
        return self._survivors(self._shortlist, self._other_rules)

    @cached_property
    def _places(self) -> dict[Candidate, list[float]]:
        columns = [ranks(rule, self.passed) for rule in self.steps]
        return {candidate: [column[row] for column in columns] for row, candidate in enumerate(self.passed)}

    @cached_property
    def ranked(self) -> list[Candidate]:
        return sorted(self.passed, key=lambda candidate: (self._places[candidate], candidate.row.label))

    def lost_at(self, candidate: Candidate) -> Rule | None:
        """The first preference that puts the winner ahead of one that passed. None for a tie: the label decides."""
        steps = zip(self.steps, self._places[candidate], self._places[self.ranked[0]], strict=True)
        return next((rule for rule, own, best in steps if own != best), None)


def choice_within(candidate: Candidate, scope: str) -> Choice:
    """The choice among the rows listed for one candidate, such as a valve's actuators."""
    if not isinstance(candidate.inner, Choice):
        candidate.inner = Choice(candidate.case, Pool(scope, candidate.row.within), candidate)
    return candidate.inner


def winner_within(candidate: Candidate, scope: str) -> Candidate | None:
    return choice_within(candidate, scope).winner


def open_to(case: Case, rules: list[Rule]) -> list[Rule]:
    """The rules whose conditions on the case itself are met."""
    try:
        return [rule for rule in rules if rule.gate(case.values, None)]
    except ARITHMETIC:
        return [rule for rule in rules if run(rule, rule.gate, case)]  # again, to name the rule at fault


def ranks(rule: Rule, candidates: list[Candidate]) -> list[float]:
    """Lower is better. A candidate with no score comes last."""
    score, last = rule.scores, math.inf
    try:
        scores = [score(candidate.case.values, candidate) for candidate in candidates]
    except RuleError:
        raise
    except ARITHMETIC as error:
        raise RuleError([fault(rule, error)]) from None
    if rule.direction == "true":
        return [0 if one else last for one in scores]
    if rule.direction == "order":
        places = {word: rule.order.index(word) for word in rule.order}
        return [last if one is None else places.get(one, len(rule.order)) for one in scores]
    sign = 1 if rule.direction == "lowest" else -1
    return [last if one is None else sign * round(one, 9) for one in scores]
