"""The result of one sizing, and its JSON form."""

from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from valvesage.engine.explanation.justification import justify, origin_by
from valvesage.engine.inference.candidate import Candidate, View
from valvesage.engine.inference.compliance import compliance
from valvesage.engine.inference.outcome import Check, Outcome, merge
from valvesage.engine.inference.wording import Wording
from valvesage.reports.compliance import OFFICE, cited
from valvesage.reports.order import order_of
from valvesage.version import VERSION

from . import companions
from .named_valve import LOOKED_UP, NAMED, REASON, UNLISTED
from .sizer import Sizer

if TYPE_CHECKING:
    import networkx

FORMAT = 1
MOST_LISTED = 5
ALWAYS_LISTED = ("model", "style", "ways", "size", "cv", "effective_cv", "actual_drop")


class Result:
    """What `size` returns. `to_dict` and `graph` are its public interface."""

    def __init__(self, sizer: Sizer, outcome: Outcome) -> None:
        self._sizer = sizer
        self._outcome = outcome
        self._wording = Wording(sizer.book.vocabulary)

    def __repr__(self) -> str:
        winner = self._outcome.winner
        return f"<Result {self._outcome.status}{'' if winner is None else f' {winner.label}'}>"

    @cached_property
    def graph(self) -> "networkx.DiGraph[str]":
        """Why everything is as it is: fact → firing → fact, through to every valve in the catalogue."""
        return justify(self._outcome, self._wording).graph()

    def to_dict(self, justification: bool = True) -> dict[str, Any]:
        """The result as plain data, in US units. docs/result.md describes the keys."""
        sizer, outcome = self._sizer, self._outcome
        record = describe(outcome, self._wording) | {
            "companions": [
                {"name": title}
                | {key: value for key, value in describe(other, self._wording).items() if key != "format"}
                for title, other in size_companions(sizer, outcome)
            ],
            "options": {
                "practice": sizer.practice,
                "rules": [Path(folder).as_posix() for folder in sizer.options.rules],
                "catalog": [Path(file).as_posix() for file in sizer.options.catalog],
            },
            "rule_warnings": sizer.rule_warnings,
            "version": VERSION,
            "digest": {"rules": sizer.book.digest, "catalog": sizer.catalog.digest},
        }
        if justification:
            import networkx

            # Its own graph, so that a caller who edits `graph` does not change the record.
            graph = justify(outcome, self._wording).graph()
            record["justification"] = networkx.node_link_data(graph, edges="edges")
        return record


def size_companions(sizer: Sizer, outcome: Outcome) -> list[tuple[str, Outcome]]:
    if outcome.choice is None:
        return []
    return [
        (title, sizer.probe({name: value for name, value in given.items() if name != NAMED}, typed=False))
        for title, given in companions.applications(sizer.companions, outcome.case)
    ]


def describe(outcome: Outcome, wording: Wording) -> dict[str, Any]:
    choice, winner = outcome.choice, outcome.winner
    checks = [_check(check, wording) for check in outcome.checks]
    nearest = outcome.nearest_misses[:MOST_LISTED] if winner is None else []
    if nearest:
        # With no valve to check, the checks are those that the nearest one failed.
        failed = [_check(check, wording, f"{nearest[0].candidate.label}: ") for check in merge(nearest[0].reasons)]
        checks = failed + [check for check in checks if check["id"] not in {failure["id"] for failure in failed}]
    clauses = compliance(outcome, wording)
    if overridden := [one for one in clauses if one.is_warning]:
        message, rules = " ".join(map(cited, overridden)), [one.rule.id for one in overridden]
        checks.append({"id": OFFICE, "verdict": "warn", "message": message, "rules": rules})
    listed = [describe_facts(view, _listed(outcome, view)) for view in outcome.views[1:]]
    return {
        "format": FORMAT,
        "status": outcome.status,
        "valve": None if winner is None else _valve(winner, listed[0]),
        "facts": describe_facts(outcome.case, outcome.known(outcome.case)),
        "valve_facts": {name: entry for facts in listed for name, entry in facts.items()},
        "checks": checks,
        "advice": [
            {"id": note.rule.topic, "message": wording.message(note), "rule": note.rule.id} for note in outcome.advice
        ],
        "compliance": [
            {"rule": one.rule.id, "source": one.rule.source, "message": one.message, "outcome": one.outcome}
            for one in clauses
        ],
        "named": _named(outcome),
        "order": order_of(outcome, wording),
        "alternatives": [
            _brief(other) | {"lost_at": rule and rule.id}
            for other, rule in (choice.runners_up(MOST_LISTED) if choice and winner else ())
        ],
        "nearest": [
            _brief(loser.candidate) | {"checks": [_check(check, wording) for check in merge(loser.reasons)]}
            for loser in nearest
        ],
        "missing": outcome.missing,
        "inputs": {name: value for name, value in sorted(outcome.case.given.items()) if name not in LOOKED_UP},
    }


def _named(outcome: Outcome) -> dict[str, Any] | None:
    if outcome.left_free is None:
        return None
    choice = outcome.left_free.winner
    return {
        "model": outcome.case[NAMED],
        "because": outcome.case[REASON],
        "listed": not outcome.case[UNLISTED],
        "rules_choose": None if choice is None else _brief(choice),
    }


def describe_facts(view: View, names: list[str]) -> dict[str, dict[str, Any]]:
    described, facts, given = {}, view.case.book.facts, view.given
    for name in sorted(names):
        winner = view.winner(name)
        described[name] = {
            "value": view[name],
            "unit": facts[name].unit,
            "origin": origin_by(winner, name in given),
            "rule": winner.rule.id if winner else None,
        }
    return described


def _listed(outcome: Outcome, view: View) -> list[str]:
    facts = outcome.book.facts
    return [name for name in outcome.known(view) if facts[name].show != "never" and facts[name].form != "curve"]


def _brief(valve: Candidate) -> dict[str, Any]:
    return {name: valve[f"valve.{name}"] for name in ALWAYS_LISTED}


def _valve(valve: Candidate, names: Iterable[str]) -> dict[str, Any]:
    return _brief(valve) | {name.removeprefix("valve."): valve[name] for name in names}


def _check(check: Check, wording: Wording, prefix: str = "") -> dict[str, Any]:
    rules = [finding.rule.id for finding in check.findings]
    return {"id": check.id, "verdict": check.verdict, "message": prefix + check.message(wording), "rules": rules}
