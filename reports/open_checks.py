"""Turns the checks that were not made, and the advice, into what to order, confirm and give."""

from dataclasses import dataclass, field

from valvesage.engine.errors import listing
from valvesage.engine.inference.candidate import View
from valvesage.engine.inference.findings import Finding, lack_of_finding
from valvesage.engine.rulebook.rule import PLACEHOLDER
from valvesage.knowledge import reference

from .calculation import Calculation, Line, title_of


@dataclass
class Actions:
    order: list[str] = field(default_factory=list)
    confirm: list[str] = field(default_factory=list)
    give: list[str] = field(default_factory=list)
    unchecked: list[Line] = field(default_factory=list)  # those that none of the three would settle
    notes: list[Line] = field(default_factory=list)


def phrase(sheet: Calculation, text: str, view: View) -> str:
    """Empty if it quotes a fact that is unknown."""
    holders = ((name, view.holder(name)) for name in PLACEHOLDER.findall(text) if name in sheet.book.facts)
    is_whole = all(holder is not None and holder[name] is not None for name, holder in holders)
    return sheet.wording.sentence(text, view) if is_whole else ""


def actions_for(sheet: Calculation) -> Actions:
    """Every check that was not made shows up in at least one of them."""
    actions = Actions()
    settles: dict[str, list[str]] = {}  # the checks that each set of inputs would settle
    for finding in sheet.outcome.findings:
        if finding.verdict == "not_checked":
            _add_check(sheet, finding, actions, settles)
    by_checks: dict[tuple[str, ...], list[str]] = {tuple(dict.fromkeys(titles)): [] for titles in settles.values()}
    for name, titles in settles.items():
        by_checks[tuple(dict.fromkeys(titles))].append(name)
    actions.give += [f"{listing(names)}, to check {listing(titles)}" for titles, names in by_checks.items()]
    for note in sheet.outcome.advice:
        order, give = phrase(sheet, note.rule.to_order, note.view), phrase(sheet, note.rule.to_give, note.view)
        actions.order.append(order)
        actions.give.append(give)
        if not (order or give):
            actions.notes.append(
                Line(phrase(sheet, note.rule.brief, note.view) or sheet.wording.message(note), note.rule.source)
            )
    models = reference("report")["models"].items()
    actions.order += [text for start, text in models if sheet.model.startswith(start)]
    for phrases in (actions.order, actions.confirm, actions.give):
        phrases[:] = dict.fromkeys(filter(None, phrases))
    return actions


def _add_check(sheet: Calculation, finding: Finding, actions: Actions, settles: dict[str, list[str]]) -> None:
    rule, lack, facts = finding.rule, lack_of_finding(finding), sheet.book.facts
    order, confirm, give = (
        phrase(sheet, text, finding.view) for text in (rule.to_order, rule.to_confirm, rule.to_give)
    )
    inputs = [name for name in lack.inputs if not facts[name].scope and facts[name].ask]
    unlisted = [name for name in lack.inputs if facts[name].scope]
    has_short_words = rule.to_order or rule.to_confirm or rule.to_give
    if (rule.unchecked and not has_short_words) or not (order or confirm or inputs or unlisted):
        actions.unchecked.append(Line(sheet.wording.message(finding), rule.source, title_of(rule.topic)))
        return
    actions.order.append(order)
    actions.confirm.append(confirm)
    if inputs and give:
        actions.give.append(give)
    elif inputs:
        for name in inputs:
            settles.setdefault(name, []).append(title_of(rule.topic))
    elif not (order or confirm):
        actions.confirm.append(
            f"its {listing(map(sheet.wording.label, unlisted))}" if unlisted else title_of(rule.topic)
        )
