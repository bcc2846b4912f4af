"""The durable-rules matcher: its Rete network joins the facts and tests them against constants.

Only its C module is used. The Python host on top of it starts timer threads and swallows exceptions.
"""

import json
import threading
import weakref
from collections import Counter
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any

from valvesage.engine.rulebook.rule import Pattern, Test
from valvesage.engine.values.facts import Fact

from .matcher import Add

try:
    import durable_rules_engine as durable
except ImportError:
    durable = None

# Past these, durable-rules 2.0.28 refuses the ruleset or a fact, or never returns. All leave a margin.
MAX_PATTERNS = 2000
MAX_JOIN = 15
MAX_PATTERNS_PER_FACT = 250
MAX_TESTS_PER_FACT = 50
MAX_DISTINCT_TESTS = 350

_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}


def rete_obstacle(patterns: Sequence[Pattern]) -> str | None:
    """Why durable-rules cannot take these patterns, if it cannot."""
    if durable is None:
        return "durable-rules is not installed"
    distinct = {(pattern.needs, pattern.tests) for pattern in patterns}
    readers = Counter(name for needs, _ in distinct for name in needs)
    conditions = {
        (name, tuple(test for test in tests if test.fact == name)) for needs, tests in distinct for name in needs
    }
    tests: Counter[str] = Counter()
    for name, on_fact in conditions:
        tests[name] += len(on_fact)
    single = {
        (test.fact, test.op, value)
        for _, on in distinct
        for test in on
        for value in (test.value if test.op == "in" else [test.value])
    }
    for count, limit, what in (
        (len(single) + len(readers), MAX_DISTINCT_TESTS, "different tests"),
        (len(distinct), MAX_PATTERNS, "rules"),
        (max((len(needs) for needs, _ in distinct), default=0), MAX_JOIN, "facts in one rule"),
        (max(readers.values(), default=0), MAX_PATTERNS_PER_FACT, "rules that read one fact"),
        (max(tests.values(), default=0), MAX_TESTS_PER_FACT, "tests of one fact"),
    ):
        if count > limit:
            return f"{count} {what} are more than durable-rules can take ({limit})"
    return None


class ReteMatcher:
    """Each fact is one message, {"id": 7, "f7": value}, so each has a property and a hash of its own."""

    name = "rete"

    def __init__(self, patterns: Sequence[Pattern], facts: dict[str, Fact]) -> None:
        self._facts = facts
        self._at_once = [number for number, pattern in enumerate(patterns) if not pattern.needs]
        self._keys = {name: key for key, name in enumerate(sorted({name for p in patterns for name in p.needs}))}
        # A fact that is only joined, never tested, is sent as a mere presence.
        self._compared = {test.fact for pattern in patterns for test in pattern.tests}
        self._ranks = {name: {value: rank for rank, value in enumerate(facts[name].allowed)} for name in self._compared}
        alike: dict[tuple[Any, ...], list[int]] = {}
        for number, pattern in enumerate(patterns):
            if pattern.needs and all(test.value != () for test in pattern.tests):
                alike.setdefault((pattern.needs, pattern.tests), []).append(number)
        self._patterns = {f"r{numbers[0]}": numbers for numbers in alike.values()}
        rules = ",".join(f'"{rule}":{self._join(patterns[numbers[0]])}' for rule, numbers in self._patterns.items())
        self._lock = threading.Lock()
        self._handle = durable.create_ruleset("rules", "{" + rules + "}")
        weakref.finalize(self, durable.delete_ruleset, self._handle)

    def _join(self, pattern: Pattern) -> str:
        messages: list[str] = []
        for name in pattern.needs:
            key = f"f{self._keys[name]}"
            tests = [self._test(key, test) for test in pattern.tests if test.fact == name]
            condition = _group("$and", tests) if tests else json.dumps({"$ex": {key: 1}})
            messages.append(f'{{"m{len(messages)}":{condition}}}')
        return f'{{"all":[{",".join(messages)}]}}'

    def _test(self, key: str, test: Test) -> str:
        if test.op == "in":
            return _group("$or", [f'{{"{key}":{self._ranks[test.fact][value]}}}' for value in test.value])
        return f'{{"{_OPERATORS[test.op]}":{{"{key}":{_plain(test.value)}}}}}'

    def _message(self, name: str, value: Any) -> str:
        key = self._keys[name]
        if name not in self._compared:
            return f'{{"id":{key},"f{key}":1}}'
        sent = self._ranks[name][value] if self._facts[name].choices else _plain(value)
        return f'{{"id":{key},"f{key}":{sent}}}'

    def match(self, matched: Callable[[int], None], feed: Callable[[Add], None]) -> None:
        handle, patterns = self._handle, self._patterns
        sent: list[str] = []

        def add(name: str, value: Any) -> None:
            if name not in self._keys:
                return
            message = self._message(name, value)
            unread, state = durable.assert_fact(handle, message)
            if unread:
                return
            sent.append(message)
            first = durable.start_action_for_state(handle, state)
            action = first and first[1]
            while action:
                for number in patterns[action[2 : action.index('"', 2)]]:
                    matched(number)
                action = durable.complete_and_start_action(handle, state)

        for number in self._at_once:
            matched(number)
        with self._lock:
            try:
                feed(add)
            except BaseException:
                if sent:
                    durable.delete_state(handle, "0")  # an action may be left half done
                raise
            # Making a new working memory costs several times more than emptying this one.
            for message in reversed(sent):
                durable.retract_fact(handle, message)


def _group(operator: str, parts: list[str]) -> str:
    return parts[0] if len(parts) == 1 else f'{{"{operator}":[{",".join(parts)}]}}'


def _plain(number: float) -> str:
    """durable-rules reads no exponents, and no numeral past 256 characters. Thresholds lie well inside the clamp."""
    text = repr(float(number))
    if "e" not in text:
        return text
    text = format(Decimal(repr(0.0 if abs(number) < 1e-60 else max(-1e60, min(1e60, number)))), "f")
    return text if "." in text else f"{text}.0"
