"""Tries the answers to a valve's doubts. One holds it back only if they lead to different orders or verdicts."""

import itertools
import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from valvesage.engine.errors import InputError, RuleError
from valvesage.reading.questions import Choice, Question
from valvesage.reports.bill import as_ordered
from valvesage.schedules.entry import Entry
from valvesage.schedules.schedule_file import ScheduleFile
from valvesage.sizing.sizer import Sizer

MOST_TRIES = 64  # ways to answer several doubts together; past this they are asked


class Scales:
    def __init__(self, sizer: Sizer, applied: Callable[[Entry], Entry]) -> None:
        """`applied` gives a valve what its job says."""
        self.sizer = sizer
        self.applied = applied
        self._outcome = lru_cache(maxsize=4096)(self._outcome_of)

    def weighed(self, file: ScheduleFile, entry: Entry) -> Entry:
        """A copy with what its job says, held by only the doubts that matter. The rest take their first choice."""
        found = self.applied(entry)
        if not found.held_by or found.problems:
            return found
        found = found.copy()
        doubts = [one for one in entry.held_by if not one.lacking or found.given.get("medium") in (None, "glycol")]
        firsts = {one: one.choices[:1] for one in doubts}
        idle = [one for one in doubts if not one.is_firm and self._are_idle(file, entry, firsts | {one: one.choices})]
        if len(idle) == len(doubts) > 1 and not self._are_idle(file, entry, {one: one.choices for one in doubts}):
            idle = []
        found.held_by = tuple(one for one in doubts if one not in idle)
        if doubts and not found.held_by:
            answered = self._answered(file, entry, [one.choices[0] for one in doubts])[0]
            assert answered
            found.given, found.sources, found.let_be = answered.given, answered.sources, tuple(idle)
        return found

    def _are_idle(self, file: ScheduleFile, entry: Entry, choices: dict[Question, Sequence[Choice]]) -> bool:
        if math.prod(map(len, choices.values())) > MOST_TRIES:
            return False
        outcomes = set()
        for chosen in itertools.product(*choices.values()):
            answered, alike = self._answered(file, entry, chosen)
            # An answer that leads to a further doubt has no outcome yet.
            is_settled = answered and not answered.problems and not answered.held_by
            outcome = (
                self._outcome(tuple(item for item in answered.given.items() if item[0] != "tag"))
                if answered and is_settled
                else None
            )
            outcomes.add(outcome and (outcome, alike))
            if len(outcomes) > 1 or None in outcomes:
                return False
        return True

    def _answered(self, file: ScheduleFile, entry: Entry, chosen: Sequence[Choice]) -> tuple[Entry | None, int]:
        """The valve under these choices, if it is still there, and how many of its unit's are not there now."""
        unit = file.unit_of(entry)
        entries = file.tried(unit, sum((choice.options for choice in chosen), ()))
        before = {one.identity for one in file.tried(unit, ())} if len(entries) > 1 else {entry.identity}
        own = [one for one in entries if one.identity == entry.identity] or [
            one for one in entries if len(entries) == len(before) == 1
        ]
        is_merged = bool(own) and own[0].of_table != entry.of_table
        return self.applied(own[0]) if own else None, is_merged + sum(
            one.identity not in before for one in entries if one not in own
        )

    def _outcome_of(self, facts: tuple[tuple[str, Any], ...]) -> object:
        """None where the valve cannot be sized."""
        try:
            outcome = self.sizer.outcome(dict(facts))
        except (InputError, RuleError):
            return None
        verdicts = frozenset(
            (one.rule.topic, one.verdict) for one in outcome.findings if one.verdict in ("warn", "fail", "not_checked")
        )
        return None if outcome.questions else (as_ordered(outcome), verdicts)
