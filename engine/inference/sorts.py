"""Which rules can have anything to say about a sort of case, so that the rest are never run for it.

Two cases are of one sort if the same facts are given, the same are known, and their choices agree. A schedule of
thousands has a few dozen sorts. Leaving a rule out never changes an answer: it is false for the whole sort.
"""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.rule import Rule, Setting, needs_of
from valvesage.engine.values.expression import Expr
from valvesage.engine.values.facts import Values

MOST_SORTS = 2000

T = TypeVar("T")


class Sort:
    def __init__(self, book: Rulebook, values: Values, given: Values, listed: frozenset[str] | None = None) -> None:
        """`listed` has every fact that any candidate lists, where that is known."""
        self.book, self.values, self.given, self.listed = book, values, given, listed
        self.settings = _Settings(self)
        self._learnt: dict[object, Any] = {}

    def learnt(self, key: object, learn: Callable[..., T], *arguments: Any) -> T:
        found: T | None = self._learnt.get(key)
        if found is None:
            found = self._learnt[key] = learn(*arguments)
        return found

    def with_listed(self, listed: frozenset[str]) -> "Sort":
        return self.learnt(listed, Sort, self.book, self.values, self.given, listed)

    def rules(self, scope: str, action: str) -> list[Rule]:
        return self.learnt((scope, action), self.among, self.book.of(scope, action))

    def among(self, rules: Sequence[Rule]) -> list[Rule]:
        return [rule for rule in rules if self.may_apply(rule.when)]

    def may_apply(self, conditions: tuple[Expr, ...]) -> bool:
        return all(self.truth(tree) is not False for tree in conditions)

    def may_be_known(self, name: str) -> bool:
        if "." not in name:
            return self.values[name] is not None
        return self.listed is None or name in self.listed or bool(self.settings[name])

    def may_score(self, rule: Rule) -> bool:
        """False if a ranking step would put every candidate last."""
        is_possible = all(map(self.may_be_known, needs_of(rule.when, rule.score)))
        return is_possible and (rule.direction != "true" or self.truth(rule.score) is not False)

    def truth(self, tree: Expr) -> bool | None:
        """None where it is unknown, or may differ within the sort."""
        op = tree.op
        if op == "not":
            inner = self.truth(tree.args[0])
            return None if inner is None else not inner
        if op in ("and", "or"):
            parts, decisive = [self.truth(part) for part in tree.args], op == "or"
            if decisive in parts:
                return decisive
            return None if None in parts else not decisive
        subject = tree.args[0] if op in ("known", "one_of") else tree
        if subject is tree or subject.op not in ("fact", "given"):
            return None
        name = subject.value
        if "." in name:
            is_listed = self.listed is None or name in self.listed
            may_be = is_listed or (subject.op == "fact" and self.may_be_known(name))
            return False if op == "known" and not may_be else None
        value = (self.values if subject.op == "fact" else self.given).get(name)
        if op == "known":
            return value is not None
        return None if value is None or not self.book.facts[name].choices else value in tree.value


class _Settings(dict[str, Sequence[Setting]]):
    """For each fact of a candidate, the rules that may set it."""

    def __init__(self, sort: Sort) -> None:
        self.sort = sort

    def __missing__(self, name: str) -> Sequence[Setting]:
        sort, settings = self.sort, self.sort.book.settings.get(name, ())
        live = self[name] = [s for s in settings if all(map(sort.may_be_known, s.needs)) and sort.may_apply(s.when)]
        return live


def facts_of_use(book: Rulebook, given: Values) -> frozenset[str]:
    """Those that some rule waits for which these inputs could set off. The matcher need not hear of the rest."""
    key = tuple(given), *[value for name, value in given.items() if book.facts[name].choices]
    found: frozenset[str] | None = book.sorts.get(key)
    if found is None:
        may_be, needed = set(given), set[str]()
        for setting in book.agenda:  # each comes after all that it reads
            needs, tests, _ = setting.pattern
            failed = (test for test in tests if test.op == "in" and given.get(test.fact, ...) not in (..., *test.value))
            if may_be.issuperset(needs) and not any(failed):
                may_be.add(setting.fact.name)
                needed.update(needs)
        found = _remember(book, key, frozenset(needed))
    return found


def _remember(book: Rulebook, key: object, learnt: T) -> T:
    if len(book.sorts) > MOST_SORTS:
        book.sorts.clear()
    book.sorts[key] = learnt
    return learnt


def sort_of(book: Rulebook, values: Values, given: Values, fired: dict[str, Setting]) -> Sort:
    """Of a case that has been chained."""
    key = book.choices_in(values), tuple(given), tuple(fired)
    sort: Sort | None = book.sorts.get(key)
    return sort or _remember(book, key, Sort(book, dict(values), dict(given)))
