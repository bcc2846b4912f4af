"""The sizing form, generated from the fact vocabulary."""

from collections.abc import Mapping
from typing import Any

from valvesage.engine.errors import InputError, Slip
from valvesage.engine.inference.chain import chain
from valvesage.engine.inference.findings import evaluate, findings
from valvesage.engine.inference.wording import Wording
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.values.facts import Fact, Values
from valvesage.engine.values.numerals import split_quantity
from valvesage.engine.values.value_words import word_for
from valvesage.knowledge import reference
from valvesage.sizing.application import read_facts

from .bench import SETTINGS


def typed_facts(query: Mapping[str, str], wording: Wording) -> dict[str, str]:
    """On an SI form, a bare number is in the SI unit shown beside it."""
    facts = {}
    for name, text in query.items():
        if name not in SETTINGS and text.strip():
            fact = wording.vocabulary.find(name)
            metric = wording.si and fact and fact.kind and fact.kind.si != fact.kind.unit and _is_bare(text)
            facts[name] = f"{text} {fact.kind.si}" if metric and fact and fact.kind else text
    return facts


def _is_bare(text: str) -> bool:
    try:
        numeral, unit = split_quantity(text)
    except Slip:
        return False
    return not unit and "/" not in numeral


def as_query(book: Rulebook, given: Values) -> dict[str, str]:
    """Facts as an address holds them, with their units so that they mean the same on an SI form."""

    def typed(name: str, value: Any) -> str:
        if isinstance(value, float):
            return f"{value:.12g} {book.facts[name].unit or ''}".strip()
        return word_for(value) if isinstance(value, bool) else str(value)

    return {name: typed(name, value) for name, value in given.items()}


def _inputs(book: Rulebook) -> list[Fact]:
    hidden = reference("report")["form"]["hidden_groups"]
    own_files = {label for label, _ in book.office.files}
    facts = (fact for fact in book.facts.values() if not fact.scope and fact.group not in hidden)
    return [fact for fact in facts if fact.ask or (fact.place.file in own_files and fact.name not in book.settings)]


def names_that_matter(book: Rulebook, typed: Mapping[str, str]) -> list[str]:
    """A field that holds a value is never hidden, so nothing unseen can shape the answer."""
    given: Values = {}
    for name, text in typed.items():
        try:
            given |= read_facts(book, {name: text})
        except InputError:
            continue
    case = chain(book, given, "builtin")
    asked = {name for question in findings(case, "ask") for name in question.rule.asks}
    return [
        fact.name
        for fact in _inputs(book)
        if fact.name in typed
        or fact.name in asked
        or all(evaluate(book.vocabulary, tree, case) for tree in fact.matters)
    ]


def form_groups(book: Rulebook, wording: Wording, query: Mapping[str, str]) -> list[dict[str, Any]]:
    layout = reference("report")["form"]
    values = {
        (fact.name if (fact := book.vocabulary.find(name)) else name): text
        for name, text in query.items()
        if name not in SETTINGS and text.strip()
    }
    matter = names_that_matter(book, values)
    # Whatever else the address gives must have a field too, or it would drop out at the first keystroke.
    facts = list(dict.fromkeys([*_inputs(book), *(book.facts[name] for name in values if name in book.blank)]))
    groups: dict[str, list[dict[str, Any]]] = {}
    for fact in facts:
        value = values.get(fact.name, "")
        options = (
            [("yes", "yes"), ("no", "no")]
            if fact.form == "yes_no"
            else [(str(one), wording.value(fact, one)) for one in fact.allowed]
        )
        if options and value and value not in dict(options):
            options.append((value, value))
        field = {
            "name": fact.name,
            "label": wording.label(fact.name),
            "ask": wording.prose(fact.ask),
            "unit": wording.unit(fact.kind) if fact.kind and fact.unit else "",
            "options": options,
            "value": value,
            "hidden": fact.name not in matter and not value,
        }
        groups.setdefault(fact.group or layout["own_group"], []).append(field)
    return [
        {
            "title": title,
            "fields": fields,
            "open": title in (*layout["open_groups"], layout["own_group"]) or any(f["value"] for f in fields),
        }
        for title, fields in groups.items()
    ]
