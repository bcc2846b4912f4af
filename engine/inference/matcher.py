"""The matcher interface, and the pure-Python matcher."""

import operator
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Protocol

from valvesage.engine.rulebook.rule import Pattern

Add = Callable[[str, Any], None]

_OPERATORS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


class Matcher(Protocol):
    name: str

    def match(self, matched: Callable[[int], None], feed: Callable[[Add], None]) -> None:
        """Call `feed` once, with a function that adds a fact to an empty working memory.

        Whenever a fact completes a pattern, call `matched` with the pattern's position.
        """


class BuiltinMatcher:
    """Counts down, for each pattern, the facts that it still waits for."""

    name = "builtin"

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self._waiting = [len(pattern.needs) for pattern in patterns]
        self._at_once = [number for number, pattern in enumerate(patterns) if not pattern.needs]
        self._readers: dict[str, list[tuple[int, Callable[[Any], bool] | None]]] = {}
        for number, pattern in enumerate(patterns):
            for name in pattern.needs:
                tests = [_predicate(test.op, test.value) for test in pattern.tests if test.fact == name]
                self._readers.setdefault(name, []).append((number, _all(tests)))

    def match(self, matched: Callable[[int], None], feed: Callable[[Add], None]) -> None:
        waiting, readers = self._waiting.copy(), self._readers

        def add(name: str, value: Any) -> None:
            for number, passes in readers.get(name, ()):
                if passes is None or passes(value):
                    waiting[number] = left = waiting[number] - 1
                    if not left:
                        matched(number)

        for number in self._at_once:
            matched(number)
        feed(add)


def _predicate(op: str, constant: Any) -> Callable[[Any], bool]:
    if op == "in":
        return frozenset(constant).__contains__
    # With the constant first, so that a partial, which runs in C, can hold it.
    return partial(_OPERATORS[op.translate(str.maketrans("<>", "><"))], constant)


def _all(tests: list[Callable[[Any], bool]]) -> Callable[[Any], bool] | None:
    if len(tests) > 1:
        return lambda value: all(test(value) for test in tests)
    return tests[0] if tests else None
