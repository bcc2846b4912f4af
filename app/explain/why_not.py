"""Why a valve was not chosen, or why a rule did not fire."""

from typing import Any, NamedTuple

from valvesage.engine.errors import InputError, shorten, suggest
from valvesage.engine.inference.candidate import Candidate, View
from valvesage.engine.inference.choice import Choice, choice_within
from valvesage.engine.inference.findings import evaluate, judge, lack_of_fact
from valvesage.engine.inference.outcome import Outcome, reasons_against
from valvesage.engine.inference.wording import Wording
from valvesage.engine.rulebook.rule import Rule, facts_in
from valvesage.engine.values.expression import Expr
from valvesage.engine.values.facts import Values, normal
from valvesage.reports.calculation import title_of
from valvesage.reports.outline import Outline
from valvesage.reports.rendering import credit
from valvesage.sizing.result import FORMAT
from valvesage.sizing.sizer import Sizer


class Answer(NamedTuple):
    answered: bool
    outline: Outline

    def record(self) -> dict[str, Any]:
        reasons = [{"text": point.text, "details": list(point.details)} for point in self.outline.points]
        return {"format": FORMAT, "answer": self.outline.title, "reasons": reasons}


def why_not(sizer: Sizer, subject: str, given: Values) -> Answer:
    """Why a valve was not chosen, or a rule did not apply."""
    rows = sizer.catalog.pool.rows
    labels = {row.label for row in rows if normal(subject) in (normal(row.label), normal(row.values["valve.model"]))}
    rule = next((name for name in sizer.book.written if normal(name) == normal(subject)), None)
    if not labels and not rule:
        names = [*(row.values["valve.model"] for row in rows), *sizer.book.written]
        raise InputError(
            f"'{shorten(subject)}' is neither a model in the catalogue nor a rule.{suggest(subject, names)}"
        )
    outcome, wording = sizer.outcome(given), sizer.wording
    return (
        _of_valve(outcome, wording, subject, labels)
        if labels
        else _of_rule(outcome, wording, sizer.book.rule(rule or ""))
    )


def _backing(rule: Rule) -> str:
    return f"Rule {rule.id}, {rule.place}. Source: {credit(rule.source)}"


def _no_choice(outcome: Outcome, wording: Wording) -> Answer:
    outline = Outline(
        "No valve was tried, since "
        + ("input is missing." if outcome.questions else "the application itself fails a check.")
    )
    for finding in (*outcome.questions, *outcome.obstacles):
        outline.add(
            ", ".join(finding.rule.asks) or finding.rule.topic, wording.message(finding), _backing(finding.rule)
        )
    return Answer(not outcome.questions, outline)


def _of_valve(outcome: Outcome, wording: Wording, subject: str, labels: set[str]) -> Answer:
    choice = outcome.choice
    if choice is None:
        return _no_choice(outcome, wording)
    # A model can have a row for each duty. The one that was in the running is the one meant.
    rows = [valve for valve in choice.everyone if valve.label in labels]
    valve = next((one for one in (*choice.ranked, *choice.considered) if one in rows), rows[0])
    if valve is choice.winner:
        outline = Outline(f"{valve.label} is the valve chosen.")
        for check in outcome.checks:
            outline.add(f"{title_of(check.id)}: {check.verdict.replace('_', ' ')}", check.message(wording))
    elif valve in choice.passed and choice.winner is not None:
        outline = Outline(f"{valve.label} fails no check, but ranks behind {choice.winner.label}.")
        if rule := choice.lost_at(valve):
            sides = (f"{one.label}: {wording.sentence(rule.because, one)}" for one in (valve, choice.winner))
            outline.add(
                "It ranks behind at one step",
                *sides,
                _backing(rule),
            )
        else:
            outline.add("The two tie at every step, and its model number comes later.")
    else:
        outline = Outline(f"{valve.label} is ruled out.")
        _add_failures(outline, valve, choice, wording, 0)
        if valve["valve.actuators_listed"] and valve in choice.considered and not valve.chosen("actuator.model"):
            inner = choice_within(valve, "actuator")
            for actuator in inner.everyone:
                outline.add(f"Actuator {actuator.row.label}")
                _add_failures(outline, actuator, inner, wording, 1)
    return Answer(True, outline)


def _add_failures(outline: Outline, candidate: Candidate, choice: Choice, wording: Wording, depth: int) -> None:
    for reason in reasons_against(candidate, choice):
        outline.add(
            f"It fails {title_of(reason.rule.topic)}",
            wording.message(reason),
            _backing(reason.rule),
            depth=depth,
        )


def _of_rule(outcome: Outcome, wording: Wording, rule: Rule) -> Answer:
    book = outcome.book
    if rule.id in book.disabled:
        return Answer(True, Outline(f"{rule.id} is disabled, at {book.disabled[rule.id]}."))
    views = [*outcome.views, *(loser.candidate for loser in outcome.losers[:1])]
    view = next((view for view in views if getattr(view, "scope", "") == rule.scope), None)
    if view is None:
        if outcome.choice is None:
            return _no_choice(outcome, wording)
        return Answer(True, Outline(f"{rule.id} is about one {rule.scope}, and there is none to try it on."))
    on = f" for {view.label}" if isinstance(view, Candidate) else ""
    when = rule.sets[0].when if len(rule.sets) == 1 else rule.when
    conditions = [(condition, evaluate(book.vocabulary, condition, view)) for condition in (*when, *rule.yields)]
    unmet = [result for _, result in conditions if result is not True]
    outline = Outline(f"{rule.id} did not fire{on}: a condition is {'false' if False in unmet else 'unknown'}.")
    for condition, result in sorted(conditions, key=lambda pair: pair[1] is True):
        word = "UNKNOWN" if result is None else {True: "true", False: "FALSE"}[bool(result)]
        outline.add(f"{word}: {wording.formula(condition)}", *_values(condition, view, wording))
    if not unmet:
        outline.title = _add_effect(outline, rule, view, wording) + on + "."
    elif rule.scope == "valve" and outcome.choice:
        others = [
            valve.label for valve in outcome.choice.considered if evaluate(book.vocabulary, rule.condition, valve)
        ]
        if others:
            outline.add(f"It did apply to {len(others)} other valves: {shorten(', '.join(others), 200)}")
    outline.add(_backing(rule))
    return Answer(True, outline)


def _values(tree: Expr, view: View, wording: Wording) -> list[str]:
    lines = []
    for name in facts_in(tree):
        holder = view.holder(name)
        unknown = holder is None or holder[name] is None
        lines.append(
            f"{name} is "
            + (f"unknown, because {wording.lack(lack_of_fact(name, view))}" if unknown else wording.named(name, view))
        )
    return lines


def _add_effect(outline: Outline, rule: Rule, view: View, wording: Wording) -> str:
    """For a rule whose conditions all hold."""
    if not rule.sets:
        if finding := judge(rule, view):
            outline.add(f"Its verdict: {finding.verdict.replace('_', ' ')}", wording.message(finding))
        return f"{rule.id} did apply"
    ends = set()
    for setting in rule.sets:
        name = setting.fact.name
        holder = view.holder(name) or view
        winner, beaten = holder.derivation(name)
        lost = next((why for offer, why in beaten if offer.setting is setting), None)
        if winner is setting:
            ends.add("did fire")
            outline.add(f"It set {name} to {wording.named(name, view)}", wording.sentence(rule.because, view))
        elif lost:
            ends.add("applied, but was beaten")
            outline.add(f"{name} is {wording.named(name, view)} instead, since {lost}.")
        else:
            ends.add("did not fire, since its formula has no value")
            outline.add(f"UNKNOWN: {wording.formula(setting.value)}", *_values(setting.value, view, wording))
    return f"{rule.id} {'did fire' if 'did fire' in ends else min(ends)}"
