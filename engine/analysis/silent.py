"""What an office has written that loads, and then does nothing or something other than it says.

It is quick, since every sizing with such rules warns of what it finds.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations

from valvesage.engine.errors import Place, Slip, listing, suggest
from valvesage.engine.language.typecheck import Checker
from valvesage.engine.loading.layers import FILE_KEYS
from valvesage.engine.loading.rule_reader import RULE_KEYS, SENTENCES
from valvesage.engine.rulebook.classes import narrow_words
from valvesage.engine.rulebook.linking import Rulebook, adjusting
from valvesage.engine.rulebook.rule import PLACEHOLDER, Rule, facts_in, needs_as_given
from valvesage.engine.values.expression import OF_TABLES, walk
from valvesage.engine.values.facts import normal
from valvesage.engine.values.value_words import ValueWords
from valvesage.engine.yaml_nodes import Node

from .solver import Solver, every
from .stale_numbers import stale_numbers
from .witness import Flaw

ONLY_DESCRIBE = ("format", "title", "step")
_KEY = re.compile(rf"\s*(?:- )?({'|'.join((*RULE_KEYS, *FILE_KEYS))}):(?:\s|$)")


@lru_cache(maxsize=16)
def find_silent(book: Rulebook) -> list[Flaw]:
    flaws = [Flaw("not-read", remark.place, (), remark.message) for remark in book.office.remarks]
    for label, sections in book.office.files:
        if label not in book.office.not_yaml:
            flaws += _in_the_text(book, label, sections)
    flaws += [*_unread(book), *_not_sensible(book), *_unordered(book)]
    originals = {one.because: one for one in book.written.values() if book.layer_of[one.id] < book.office.first_layer}
    for rule in book.office_rules:
        flaws += [*_self_reading(rule), *_tests_the_wrong_thing(book, rule)]
        for number in stale_numbers(rule, book.office.replaced.get(rule.id) or originals.get(rule.because)):
            message = (
                f"'{rule.id}' says {number} in its 'because', but does not use that figure. "
                "Correct it, or quote a fact or a constant in braces."
            )
            flaws.append(Flaw("stale-number", rule.node.pairs()["because"].key_place, (rule.id,), message))
    return sorted(flaws, key=lambda flaw: flaw.place)


def _nodes(node: Node) -> Iterator[Node]:
    yield node
    if not isinstance(node.value, str):
        for part in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from _nodes(part)


def _in_the_text(book: Rulebook, label: str, sections: dict[str, Node]) -> Iterator[Flaw]:
    """An emptied file; and lines that YAML has made part of the text above them."""
    if not any(node.value for key, node in sections.items() if key not in ONLY_DESCRIBE):
        yield Flaw(
            "empty-file", Place(label, 1), (), "This file has no rules or figures in it. Restore it, or delete it."
        )
    nodes = [node for section in sections.values() for node in _nodes(section)]
    starts = {place.line for node in nodes for place in (node.place, node.key_place)}
    lines, key, last_found = book.texts[label].split("\n"), "", 0
    for number, line in enumerate(lines, 1):
        found = _KEY.match(line)
        if number in starts:
            key, last_found = (found.group(1) if found else ""), 0
        elif not last_found and (found or (key in (*SENTENCES, "source") and _is_a_condition(book, line))):
            message = (
                f"'{line.strip()}' is indented under the text above it, so it is read as part of that text "
                "and has no effect. Move it left, in line with the rule's other keys."
            )
            yield Flaw("swallowed", Place(label, last_found := number, line), (), message)


def _is_a_condition(book: Rulebook, line: str) -> bool:
    try:
        return line.strip().startswith("- ") and bool(Checker(book.vocabulary).condition(line.strip()[2:]))
    except Slip:
        return False


def _names_read(book: Rulebook) -> set[str]:
    """Tables among them, as 'table NAME'. A rule that only quotes what it sets does not read it."""
    names = {name for fact in book.facts.values() for name in facts_in(*fact.matters)}
    for rule in book.rules.values():
        quoted = PLACEHOLDER.findall(" ".join(getattr(rule, key) for key in SENTENCES))
        names.update(rule.reads, rule.constants, rule.asks)
        names.update(set(quoted) - {s.fact.name for s in rule.sets} if rule.action == "advise" else ())
        names.update(name for name in quoted if name in book.facts and not rule.sets)
        names.update(
            f"table {part.value[0]}" for tree in rule.expressions for part in walk(tree) if part.op in OF_TABLES
        )
    for _, sections in book.files:
        words = (
            node.text()
            for node in _nodes(sections.get("companions", Node("", Place(""))))
            if isinstance(node.value, str)
        )
        names.update(word for text in words for word in re.findall(r"\w+", text))
        for fact in sections["facts"].pairs().values() if "facts" in sections else ():
            if source := fact.pairs().get("choices_from"):
                names.add(f"table {source.text().partition('.')[0]}")
    constants = book.vocabulary.constants
    return names | {
        one.figure.follows for name, one in constants.items() if name in names and one.figure and one.is_following
    }


def _unread(book: Rulebook) -> Iterator[Flaw]:
    vocabulary = book.vocabulary
    declared = [
        (section, normal(name), node.key_place)
        for _, sections in book.office.files
        for section in ("constants", "tables", "facts")
        if section in sections
        for name, node in sections[section].pairs().items()
    ]
    read = _names_read(book) if declared else set()
    for section, name, place in declared:
        fact = book.facts.get(name) if section == "facts" else None
        if (f"table {name}" if section == "tables" else name) in read or (
            fact and (fact.place != place or (fact.show in ("headline", "result") and name in book.settings))
        ):
            continue
        hint = suggest(name, (other for other in getattr(vocabulary, section) if other != name))
        if section == "constants" and vocabulary.constants[name].replaces:
            hint = " The built-in rules that did are replaced or disabled."
        elif "mean" not in hint:
            hint = " Use it in a rule, or delete it."
        yield Flaw("unread", place, (), f"Nothing reads the {section[:-1]} '{name}', so it has no effect.{hint}")


def _not_sensible(book: Rulebook) -> Iterator[Flaw]:
    words = ValueWords(book.vocabulary)
    for name, one in book.vocabulary.constants.items():
        figure = one.figure
        if one.kind and figure and figure.lowest is not None and figure.highest is not None and not one.is_following:
            ends = (words.quantity(end, one.kind) for end in (figure.lowest, figure.highest))
            if not figure.lowest - 1e-9 <= one.value <= figure.highest + 1e-9:
                message = (
                    f"'{name}' is {words.constant(one)}, outside the sensible {listing(ends, 'to')}. Is its unit right?"
                )
                yield Flaw("not-sensible", one.place, (), message)


def find_narrow_words(book: Rulebook) -> Iterator[Flaw]:
    """Notes on a choice that is also the name of a wider class, as plain water is of all water."""
    seen = set()
    for rule in book.office_rules:
        for found in (one for tree in rule.when for test in walk(tree) for one in narrow_words(book, test)):
            name, wider, word = found
            if found not in seen:
                seen.add(found)
                remedy = f"head the column 'if {wider}'" if rule.table else f"write '{wider} is {word}'"
                message = (
                    f"As a {name}, '{word}' is only plain {word}. List any others that you mean. "
                    f"Or {remedy}, which takes in all that are of that {wider}."
                )
                yield Flaw("note", rule.place, (rule.id,), message)


def _tests_the_wrong_thing(book: Rulebook, rule: Rule) -> Iterator[Flaw]:
    """A check that means to rule valves out, and reads only what the user asks for; or a figure that must be exact."""
    if rule.action not in ("check", "reject", "exclude") or rule.otherwise != "fail":
        return
    tested = facts_in(*(rule.require or rule.when))
    twins = [(name, f"{scope}.{name}") for name in tested for scope in book.vocabulary.scopes]
    twins = [(name, twin) for name, twin in twins if twin in book.facts and book.facts[name].ask]
    if twins and not any("." in name for name in rule.reads):
        name, twin = twins[0]
        message = f"'{rule.id}' tests the {name} that a user types, and not what is offered. For that, write {twin}."
        yield Flaw("wrong-subject", rule.place, (rule.id,), message)
    for test in (tree for tree in rule.require if tree.op == "=" and tree.args[0].op == "fact"):
        fact = book.facts[test.args[0].value]
        if fact.kind and fact.kind.unit and fact.kind.measure.level != "nominal" and fact.scope and not fact.ask:
            message = f"'{rule.id}' wants the {fact.label} to be exactly that, which it hardly ever is. Write <= or >=."
            yield Flaw("wrong-subject", rule.place, (rule.id,), message)


def _self_reading(rule: Rule) -> Iterator[Flaw]:
    for setting in rule.sets:
        name = setting.stands_for or setting.fact.name
        # Even where it could do without, it never sees the typed value that it asks for.
        if name in needs_as_given(setting) or name in facts_in(setting.value, ops=("given",)):
            message = (
                f"'{rule.id}' can never change a {name} that is given, since a given value beats every rule. "
                + adjusting(name, rule.vocabulary)
            )
            yield Flaw("never-fires", _place_of(rule, name), (rule.id,), message)


def _place_of(rule: Rule, name: str) -> Place:
    entries = rule.node.pairs()[rule.action].pairs()
    return next((node.place for key, node in entries.items() if normal(key) == name), rule.place)


def _unordered(book: Rulebook) -> Iterator[Flaw]:
    own = [rule for rule in book.preferences if rule in book.office_rules]
    if len(own) < 2:
        return
    turned, solver = book.preference_order(last_id_first=True), None
    for first, second in combinations(own, 2):
        if first.scope == second.scope and turned.index(first) > turned.index(second):
            solver = solver or Solver(book)
            if solver.possible(every(*(solver.truth(tree, True) for tree in (*first.when, *second.when)))):
                message = (
                    f"Nothing says whether '{second.id}' or '{first.id}' ({first.place}) ranks first, "
                    f"so their ids decide. Add 'after: [{first.id}]' to this one, or 'before'."
                )
                yield Flaw("unordered", second.place, (first.id, second.id), message)
