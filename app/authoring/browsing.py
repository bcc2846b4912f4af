"""'rules list' and 'rules show'."""

from typing import Any

import yaml

from valvesage.engine.errors import InputError, shorten, suggest
from valvesage.engine.inference.wording import Wording
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.rule import Rule, facts_in
from valvesage.engine.values.facts import Fact, normal
from valvesage.knowledge import reference
from valvesage.reading.reader import reader_of
from valvesage.reports.outline import Outline
from valvesage.reports.rendering import credit, text_table
from valvesage.reports.rule_text import chapters, fact_values, rule_text, table_rows
from valvesage.sizing.result import FORMAT

Listing = tuple[Outline, dict[str, Any]]


def both_books(book: Rulebook, wording: Wording) -> list[tuple[Rulebook, Wording]]:
    """The rules that size, and those that read."""
    reading = reader_of(book).judge.book
    return [(book, wording), (reading, Wording(reading.vocabulary))]


def describe_rule(book: Rulebook, rule: Rule, wording: Wording) -> dict[str, Any]:
    text = rule_text(book, rule, wording)
    where = {"file": rule.place.file, "line": rule.place.line, "disabled": rule.id in book.disabled}
    where["cell"] = rule.place.cell or None
    return {"id": rule.id, "sentence": text.sentence, "because": rule.because, "source": rule.source} | where


def matching(book: Rulebook, wording: Wording, words: str) -> list[tuple[str, str, list[Rule]]]:
    """The chapters, each with its rules that hold all of these words."""

    def holds(rule: Rule) -> bool:
        text = normal(
            " ".join([*rule_text(book, rule, wording), *facts_in(*rule.expressions), *(s.fact.name for s in rule.sets)])
        )
        return all(normal(word) in text for word in words.split())

    found = (
        (file, title, [rule for rule in rules if not words or holds(rule)]) for file, title, rules in chapters(book)
    )
    return [chapter for chapter in found if chapter[2]]


def list_rules(book: Rulebook, wording: Wording, words: str) -> Listing:
    found = [(*pair, *chapter) for pair in both_books(book, wording) for chapter in matching(*pair, words)]
    described = [describe_rule(book, rule, wording) for book, wording, _, _, rules in found for rule in rules]
    mentioning = f" mention '{words}'" if words else ""
    outline = Outline(f"{len(described)} rules{mentioning}. 'valvesage rules show ID' gives one in full.")
    for book, wording, file, title, rules in found:
        outline.add(f"{title} ({file})")
        for rule in rules:
            name = f"{rule.id} (disabled)" if rule.id in book.disabled else rule.id
            outline.add(name, rule_text(book, rule, wording).sentence, depth=1)
    return outline, {"format": FORMAT, "rules": described}


def describe_fact(fact: Fact) -> dict[str, Any]:
    return {"name": fact.name, "label": fact.label, "unit": fact.unit, "choices": fact.allowed, "question": fact.ask}


def list_facts(book: Rulebook, words: str) -> Listing:
    """With 'reading' as the first word, those of the reading rules."""
    if words.split()[:1] == ["reading"]:
        book, words = reader_of(book).judge.book, words.removeprefix("reading")
    facts = [
        fact
        for fact in book.facts.values()
        if all(normal(word) in normal(f"{fact.name} {fact.ask}") for word in words.split())
    ]
    outline = Outline(f"{len(facts)} facts. A bare number is in the unit shown.")
    groups: dict[str, list[Fact]] = {}
    for fact in facts:
        listed = book.vocabulary.scopes[fact.scope].listed_in if fact.scope else ""
        asked = f"Columns of {listed}" if listed else fact.group or "Other inputs"
        groups.setdefault(asked if fact.ask else "Worked out by rules", []).append(fact)
    for title, members in sorted(groups.items(), key=lambda pair: pair[0] == "Worked out by rules"):
        outline.add(title)
        for fact in members:
            outline.add(f"{fact.name} ({fact_values(fact)})  {fact.ask}".rstrip(), depth=1)
    return outline, {"format": FORMAT, "facts": [describe_fact(fact) for fact in facts]}


def as_written(book: Rulebook, rule: Rule) -> str:
    """The rule's own lines, from its dash to the next thing. For a sheet's row, the YAML that it means."""
    if rule.place.cell:
        return yaml.safe_dump([rule.node.plain()], sort_keys=False, allow_unicode=True, width=120).rstrip()
    lines = book.texts[rule.place.file].split("\n")[rule.place.line - 1 :]
    indent = len(lines[0]) - len(lines[0].lstrip())
    end = next(
        (n for n, line in enumerate(lines[1:], 1) if line.strip() and len(line) - len(line.lstrip()) <= indent),
        len(lines),
    )
    return "\n".join(line[indent:] for line in lines[:end]).rstrip()


def show(book: Rulebook, wording: Wording, name: str) -> Listing:
    """A rule; or else a fact, constant or table; and a term of the glossary."""
    if found := _shown(book, wording, name) or _shown(*both_books(book, wording)[1], name):
        return found
    books = [one for one, _ in both_books(book, wording)]
    names = [name for one in books for name in (*one.written, *one.facts)]
    names += [*book.vocabulary.constants, *book.vocabulary.tables, *reference("glossary")]
    raise InputError(f"'{shorten(name)}' is not a rule, fact, constant, table or term.{suggest(name, names)}")


def _shown(book: Rulebook, wording: Wording, name: str) -> Listing | None:
    vocabulary, key = book.vocabulary, normal(name)
    term = next((f"{term}: {meaning}" for term, meaning in reference("glossary").items() if normal(term) == key), "")
    record: dict[str, Any]
    if rule := next(
        (
            rule
            for rule in book.written.values()
            if normal(rule.id) == key and (rule.id == name or not vocabulary.find(key))
        ),
        None,
    ):
        text = rule_text(book, rule, wording)
        outline, record = (
            Outline(f"{rule.id}, at {rule.place}"),
            describe_rule(book, rule, wording) | {"text": as_written(book, rule)},
        )
        outline.add(text.sentence, text.because, text.standing, f"Source: {credit(rule.source)}")
        outline.listing = record["text"]
    elif fact := vocabulary.find(key) or (None if key in vocabulary.tables else vocabulary.find(f"valve.{key}")):
        outline, record = Outline(f"{fact.name}: {fact.label}, at {fact.place}"), describe_fact(fact)
        outline.add(f"Its value: {fact_values(fact, 200)}", fact.ask, term)
        for setting in book.settings.get(fact.name, ()):
            outline.add(f"Set by {setting.rule.id}", rule_text(book, setting.rule, wording).sentence)
    elif constant := vocabulary.constants.get(key):
        outline, record = (
            Outline(f"{key} = {wording.constant(constant)}, at {constant.place}"),
            {"name": key, "value": list(constant.words) or constant.value},
        )
        if constant.figure:
            outline.add(constant.figure.means)
        if constant.replaces:
            outline.add(f"Built in: {wording.constant(constant.replaces)}")
        outline.add(f"Source: {credit(constant.source)}")
    elif table := vocabulary.tables.get(key):
        outline, record = Outline(f"{key}, at {table.place}"), {"name": key, "rows": table.rows}
        outline.add(f"Source: {credit(table.source)}")
        outline.listing = text_table(table_rows(table, wording))
    elif term:
        outline, record = Outline(term), {"term": term}
    else:
        return None
    return outline, {"format": FORMAT} | record
