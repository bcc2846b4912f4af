"""What a change of rules does in the field: the same applications, sized with and without it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import product
from typing import Any, NamedTuple

from valvesage.engine.errors import InputError
from valvesage.engine.inference.outcome import Outcome
from valvesage.explain.differences import Record, answer, changed_checks, changed_facts, describe_change, displaced_by
from valvesage.knowledge import reference
from valvesage.progress import counting
from valvesage.reports.outline import Outline
from valvesage.sizing.application import read_facts
from valvesage.sizing.result import FORMAT, describe_facts
from valvesage.sizing.sizer import Sizer

Named = tuple[str, dict[str, Any]]


class Difference(NamedTuple):
    application: str
    before: str
    after: str
    rules: list[str]
    details: list[str]


class Diff(NamedTuple):
    tried: int
    valves: list[Difference]
    others: Counter[str]  # what changed where the valve did not, with how often

    def outline(self, most: int | None = None) -> Outline:
        outline = Outline(f"The valve changes in {len(self.valves)} of {self.tried} applications.")
        for rule, count in Counter(rule for difference in self.valves for rule in difference.rules).most_common():
            outline.add(f"{rule} is behind {count} of them.")
        for difference in self.valves[:most]:
            outline.add(f"{difference.application}: {difference.before} → {difference.after}", *difference.details)
        if most is not None and len(self.valves) > most:
            outline.add(f"... and {len(self.valves) - most} more.")
        for what, count in self.others.most_common(most):
            outline.add(f"With the same valve, {what} in {count}.")
        return outline

    def record(self) -> Record:
        changes = [difference._asdict() for difference in self.valves]
        return {"format": FORMAT, "applications": self.tried, "changes": changes, "other_changes": dict(self.others)}


def spread() -> Iterator[Named]:
    """Every combination within each family of knowledge/reference/spread.yaml."""
    for family in reference("spread"):
        options = [choices if isinstance(choices, list) else [choices] for choices in family.values()]
        for picks in product(*options):
            facts: dict[str, Any] = {}
            for name, pick in zip(family, picks, strict=True):
                facts |= pick if isinstance(pick, dict) else {name: pick}
            yield " ".join(f"{name}={value}" for name, value in facts.items()), facts


def _run(sizer: Sizer, facts: dict[str, Any]) -> tuple[Outcome | None, Record]:
    # The change may declare facts of its own, which the other side cannot be given.
    known = {name: value for name, value in facts.items() if sizer.book.vocabulary.find(name)}
    try:
        outcome = sizer.probe(read_facts(sizer.book, known))
    except InputError as error:
        return None, {"status": "refused", "message": str(error), "checks": []}
    return outcome, {
        "status": outcome.status,
        "valve": outcome.winner and {"model": outcome.winner["valve.model"]},
        "facts": describe_facts(outcome.case, outcome.known(outcome.case)),
        "checks": [
            {"id": c.id, "verdict": c.verdict, "rules": [f.rule.id for f in c.findings]} for c in outcome.checks
        ],
    }


def diff(before: Sizer, after: Sizer, applications: Iterable[Named]) -> Diff:
    """Sizes each application under two rulebooks, and names the rules behind each valve that changes."""
    wording = after.wording
    touched = _touched(before, after)
    tried, valves, others = 0, [], Counter[str]()
    listed = list(applications)
    for name, facts in counting("Comparing", listed, len(listed)):
        tried += 1
        (old, was), (new, now) = _run(before, facts), _run(after, facts)
        roots = [change for change in changed_facts(was, now, after.book) if not change.follows] if old and new else []
        if answer(was) == answer(now):
            others.update(f"{change.name} changes (rule {change.rule_after or change.rule_before})" for change in roots)
            others.update(
                f"the check {c.name} goes from {c.before or 'not made'} to {c.after or 'not made'}"
                for c in changed_checks(was, now)
            )
            continue
        if old is None or new is None:
            valves.append(Difference(name, answer(was), answer(now), [], [now.get("message") or was["message"]]))
            continue
        deciders = [*displaced_by(new, answer(was)), *displaced_by(old, answer(now))]
        feeding = after.book.upstream(read for rule in deciders for read in _reads(before, after, rule))
        roots = [change for change in roots if change.name in feeding] or roots * (not touched & set(deciders))
        rules = [rule for change in roots if (rule := change.rule_after or change.rule_before)]
        rules += [rule for rule in deciders if rule in touched]
        rules = rules or [rule for rule in sorted(touched) if feeding & _sets(before, after, rule)] or deciders
        details = [". ".join(describe_change(change, wording)) for change in roots]
        valves.append(
            Difference(
                name,
                answer(was),
                answer(now),
                list(dict.fromkeys(rules)),
                [f"Because of {', '.join(dict.fromkeys(rules))}.", *details],
            )
        )
    return Diff(tried, valves, others)


def _touched(before: Sizer, after: Sizer) -> set[str]:
    """The rules that one side lacks, or words differently."""
    old, new = before.book.rules, after.book.rules
    return {
        name
        for name in old.keys() | new.keys()
        if name not in old or name not in new or old[name].node.plain() != new[name].node.plain()
    }


def _reads(before: Sizer, after: Sizer, name: str) -> tuple[str, ...]:
    return (after.book.rules.get(name) or before.book.rules[name]).reads


def _sets(before: Sizer, after: Sizer, name: str) -> set[str]:
    return {setting.fact.name for setting in (after.book.rules.get(name) or before.book.rules[name]).sets}
