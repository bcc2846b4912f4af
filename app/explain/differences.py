"""What differs between two results, and which rule made it so. Serves replay and 'rules diff'."""

import math
from typing import Any, NamedTuple

from valvesage.engine.inference.outcome import Outcome, reasons_against
from valvesage.engine.inference.wording import Wording
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.ordering import reachable
from valvesage.knowledge import reference
from valvesage.reports.order import SPECIFY, Part

Record = dict[str, Any]
ACTUATOR = "valve.actuator"


class Change(NamedTuple):
    name: str
    before: Any
    after: Any
    rule_before: str | None
    rule_after: str | None
    follows: tuple[str, ...]  # the changed facts that explain it; empty where its own rule is the cause

    @property
    def was_saved(self) -> bool:
        """Whether both results have it. A later release works out facts that an earlier one did not."""
        return self.before is not None and self.after is not None

    @property
    def is_adverse(self) -> bool:
        """Of a check: whether it warns or fails, on either side."""
        return bool({self.before, self.after} & {"warn", "fail"})


def is_same(one: Any, other: Any) -> bool:
    # A record may come from a machine whose mathematics library rounds the last digit differently.
    numbers = all(isinstance(value, int | float) for value in (one, other))
    return math.isclose(one, other, rel_tol=1e-9) if numbers else bool(one == other)


def changed_facts(before: Record, after: Record, book: Rulebook) -> list[Change]:
    keys = ["facts", "valve_facts"] if answer(before) == answer(after) else ["facts"]
    old, new = (
        {name: entry for key in keys for name, entry in record.get(key, {}).items()} for record in (before, after)
    )
    differing = {
        name
        for name in old.keys() | new.keys()
        if not is_same(*(side.get(name, {}).get("value") for side in (old, new)))
    }
    changes = []
    for name in sorted(differing, key=lambda name: (book.position.get(name, -1), name)):
        was, now = old.get(name, {}), new.get(name, {})
        setting = next((s for s in book.settings.get(name, ()) if s.rule.id == (now or was).get("rule")), None)
        own_doing = setting is None or (was and now and was.get("rule") != now.get("rule"))
        follows = () if own_doing or setting is None else tuple(read for read in setting.reads if read in differing)
        changes.append(Change(name, was.get("value"), now.get("value"), was.get("rule"), now.get("rule"), follows))
    return changes


def changed_checks(before: Record, after: Record) -> list[Change]:
    old, new = ({check["id"]: check for check in record["checks"]} for record in (before, after))
    pairs = ((name, old.get(name, {}), new.get(name, {})) for name in sorted(old.keys() | new.keys()))
    return [
        Change(name, was.get("verdict"), now.get("verdict"), _rules(was), _rules(now), ())
        for name, was, now in pairs
        if was.get("verdict") != now.get("verdict")
    ]


def changed_verdicts(before: Record, after: Record) -> list[Change]:
    """A check that is new, and passes, changes nothing that was signed."""
    return [change for change in changed_checks(before, after) if (change.before, change.after) != (None, "pass")]


def changed_order(before: Record, after: Record, wording: Wording) -> list[str]:
    """What was ordered and no longer is, and the reverse."""
    # A first-release record has no `order`, but has some of the facts that tell one thing to buy from another.
    has_order = "order" in before and "order" in after
    shared = _values(before).keys() & _values(after).keys() if answer(before) == answer(after) else set()
    names = [name for name in reference("report")["bill_columns"] if name in shared and name != ACTUATOR]
    old, new = (
        [*_ordered(record, has_order), *(f"{name} {shown(wording, name, _values(record)[name])}" for name in names)]
        for record in (before, after)
    )
    return [
        *(f"No longer: {text}" for text in old if text not in new),
        *(f"Now: {text}" for text in new if text not in old),
    ]


def _values(record: Record) -> dict[str, Any]:
    return {name: entry["value"] for key in ("facts", "valve_facts") for name, entry in record.get(key, {}).items()}


def _ordered(record: Record, has_order: bool) -> list[str]:
    if not record.get("valve"):
        return []
    further = [f"{one['name']} {answer(one)}" for one in record.get("companions", ())]
    if not has_order:
        actuator = _values(record).get(ACTUATOR)
        return [answer(record), *([f"actuator {actuator}"] if actuator else []), *further]
    parts = [Part(*(part[key] for key in Part._fields)).text for part in record["order"]["parts"]]
    to_settle = (text.partition(": ") for text in record["order"]["confirm"])
    return [*parts, *(text for start, _, text in to_settle if start == SPECIFY), *further]


def first_causes(changes: list[Change]) -> list[Change]:
    """The saved facts that changed first, each with the new facts from which it follows."""
    by_name = {change.name: change for change in changes}
    follows = {change.name: list(change.follows) for change in changes}
    found = set()
    for change in (change for change in changes if change.was_saved):
        behind = [by_name[name] for name in reachable(follows, change.follows)]
        if not any(one.was_saved for one in behind):
            found |= {change.name, *(one.name for one in behind if not one.follows)}
    return [change for change in changes if change.name in found]


def _rules(check: Record) -> str | None:
    return ", ".join(check.get("rules", ())) or None


def answer(record: Record) -> str:
    """The model that a result chose, or else its status in words."""
    return str(record["valve"]["model"] if record.get("valve") else record["status"].replace("_", " "))


def shown(wording: Wording, name: str, value: Any) -> str:
    """A saved value may be of a fact that has since gone, or changed its sort."""
    fact = wording.vocabulary.facts.get(name)
    fits = fact is not None and (value is None or isinstance(value, str) == (fact.form in ("choice", "text")))
    return wording.value(fact, value) if fact and fits else str(value)


def describe_change(change: Change, wording: Wording) -> tuple[str, str]:
    """What changed, and why."""
    rule = change.rule_after or change.rule_before
    if change.follows:
        cause = f"It follows from {', '.join(change.follows)}, by rule {rule}."
    elif change.rule_before == change.rule_after:
        cause = (
            f"Rule {rule}, or a constant or table that it reads, has changed."
            if rule
            else "The given value has changed."
        )
    elif change.after is None:
        cause = f"Rule {rule} no longer applies."
    else:
        cause = f"Rule {change.rule_after} now sets it" + (
            f", in place of {change.rule_before}." if change.rule_before else "."
        )
    before, after = (shown(wording, change.name, value) for value in (change.before, change.after))
    return f"{change.name}: {before} → {after}", cause


def displaced_by(outcome: Outcome, model: str) -> list[str]:
    """The rules that keep a model from being chosen."""
    choice = outcome.choice
    if choice is None:
        return [finding.rule.id for finding in (*outcome.questions, *outcome.obstacles)]
    rows = (*choice.ranked, *choice.considered, *choice.everyone)
    valve = next((valve for valve in rows if valve["valve.model"] == model), None)
    if valve is None:
        return []
    rules = (
        [choice.lost_at(valve)]
        if valve in choice.passed
        else [reason.rule for reason in reasons_against(valve, choice)]
    )
    return [rule.id for rule in rules if rule]
