"""Which rules can have anything to say about a sort of case, so that the rest are never run for it.

Two cases are of one sort if the same facts are given, the same are known, and their choices agree. A schedule of
thousands has a few dozen sorts. Leaving a rule out never changes an answer: its conditions are false for the whole sort.
"""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any
from weakref import WeakKeyDictionary

from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.rule import Rule, Setting
from valvesage.engine.values.expression import Expr
from valvesage.engine.values.facts import Values

MOST_SORTS = 2000


class Sort:
    def __init__(self, book: Rulebook, values: Values, given: Values) -> None:
        self.book, self.values, self.given = book, values, given
        self.settings = _Settings(self)
        self._rules: dict[Any, list[Rule]] = {}

    def may_apply(self, conditions: tuple[Expr, ...]) -> bool:
        return all(self._truth(tree) is not False for tree in conditions)

    def among(self, key: object, rules: Sequence[Rule]) -> list[Rule]:
        """`key` names this list of rules."""
        found = self._rules.get(key)
        if found is None:
            found = self._rules[key] = [rule for rule in rules if self.may_apply(rule.when)]
        return found

    def _truth(self, tree: Expr) -> bool | None:
        """None where it is unknown, or may differ within the sort."""
        op = tree.op
        if op == "not":
            inner = self._truth(tree.args[0])
            return None if inner is None else not inner
        if op in ("and", "or"):
            parts, decisive = [self._truth(part) for part in tree.args], op == "or"
            if decisive in parts:
                return decisive
            return None if None in parts else not decisive
        subject = tree.args[0] if op in ("known", "one_of") else tree
        if subject is tree or subject.op not in ("fact", "given") or "." in subject.value:
            return None
        value = (self.values if subject.op == "fact" else self.given).get(subject.value)
        if op == "known":
            return value is not None
        return None if value is None or not self.book.facts[subject.value].choices else value in tree.value

    def lacks(self, names: tuple[str, ...]) -> bool:
        """Whether any of the case's facts among these is unknown."""
        return any(self.values[name] is None for name in names if "." not in name)


class _Settings(dict[str, Sequence[Setting]]):
    """For each fact of a candidate, the rules that may set it."""

    def __init__(self, sort: Sort) -> None:
        self.sort = sort

    def __missing__(self, name: str) -> Sequence[Setting]:
        sort, settings = self.sort, self.sort.book.settings.get(name, ())
        live = self[name] = [one for one in settings if sort.may_apply(one.when) and not sort.lacks(one.needs)]
        return live


def sort_of(book: Rulebook, values: Values, given: Values, fired: dict[str, Setting]) -> Sort:
    """Of a case that has been chained."""
    key = book.choices_in(values), tuple(given), tuple(fired)
    sort: Sort | None = book.sorts.get(key)
    if sort is None:
        if len(book.sorts) > MOST_SORTS:
            book.sorts.clear()
        sort = book.sorts[key] = Sort(book, values, given)
    return sort
