"""Rules, facts and tables in plain sentences, for browsing and for the rule book."""

from typing import ClassVar, NamedTuple

from valvesage.engine.errors import listing
from valvesage.engine.inference.candidate import View
from valvesage.engine.inference.wording import Wording
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.rule import Rule
from valvesage.engine.values.expression import OF_TABLES, Expr
from valvesage.engine.values.facts import Fact
from valvesage.engine.values.tables import Table

VERBS = {
    "reject": "fail the check '{}'",
    "warn": "warn, under '{}'",
    "exclude": "leave the valve out, for its {}",
    "refuse": "refuse the input, naming {}",
    "advise": "give advice on {}",
}


class RuleText(NamedTuple):
    id: str
    sentence: str
    because: str
    source: str
    place: str
    standing: str  # what it overrides or follows, or that it is disabled


class _InWords(Wording):
    """Formulas for a reader who will never see YAML: labels for names, and words for functions."""

    PHRASES: ClassVar = {
        "min": "the least of ({all})",
        "max": "the greatest of ({all})",
        "least_known": "the least that is known of ({all})",
        "greatest_known": "the greatest that is known of ({all})",
        "first_known": "the first that is known of ({all})",
        "clamp": "{0}, held between {1} and {2}",
        "absolute": "absolute {0}",
        "at": "{0} at {1}",
        "least_up_to": "the least {0} up to {1}",
        "where": "the point where {0} reaches ({1})",
        "lists": "{0} includes {1}",
        "has_words": "{0} has the words {1}",
        "place_in": "the place of {1} in the order ({0})",
        "round_up": "({0}) rounded up",
    }

    def _formula(self, tree: Expr, view: View | None, own: int, in_arithmetic: bool) -> str:
        if tree.op in ("fact", "given", "chosen"):
            scope = self.vocabulary.facts[tree.value].scope
            whose = f"chosen {scope}" if tree.op == "chosen" else scope
            owner = f"the {whose}'s " if scope else ""
            return owner + self.label(tree.value) + (" as given" if tree.op == "given" else "")
        if tree.op == "known" and tree.args[0].op == "given":
            return f"{self.formula(tree.args[0]._replace(op='fact'))} is given"
        if tree.op == "not" and tree.args[0].op == "known" and tree.args[0].args[0].op == "given":
            return f"{self.formula(tree.args[0].args[0]._replace(op='fact'))} is not given"
        if tree.op not in (*self.PHRASES, *OF_TABLES, "function"):
            return super()._formula(tree, view, own, in_arithmetic)
        parts = [self.formula(argument) for argument in tree.args]
        if tree.op in self.PHRASES:
            return self.PHRASES[tree.op].format(*parts, all="; ".join(parts))
        what = tree.value if tree.op == "function" else f"{tree.value[1]} in the {tree.value[0]} table"
        return f"(the {what.replace('_', ' ')} for {listing(parts)})"


def plain(tree: Expr, wording: Wording, binding: int = 0) -> str:
    """An expression in words, with labels in place of names."""
    text = _InWords(wording.vocabulary, "si" if wording.si else "us").formula(tree, None, binding)
    return text[1:-1] if tree.op in (*OF_TABLES, "function") else text


def _action(rule: Rule, wording: Wording) -> str:
    if rule.sets:
        verb = "assume that " if rule.action == "assume" else ""
        return verb + listing(
            f"{plain(Expr('fact', value=s.fact.name), wording)} is {plain(s.value, wording)}" for s in rule.sets
        )
    if rule.action == "check":
        needs = listing(plain(tree, wording, 2 * (len(rule.require) > 1)) for tree in rule.require)
        return f"the check '{rule.topic}' requires that {needs}; otherwise it {rule.otherwise}s"
    if rule.action == "ask":
        return f"ask for the {listing(map(wording.label, rule.asks))}"
    if rule.action == "prefer":
        score = plain(rule.score, wording)
        if rule.direction == "order":
            return f"rank by {score}, in the order {', '.join(str(choice).replace('_', ' ') for choice in rule.order)}"
        return (
            f"prefer those for which {score}" if rule.direction == "true" else f"prefer the {rule.direction} of {score}"
        )
    return VERBS[rule.action].format(rule.topic)


def rule_text(book: Rulebook, rule: Rule, wording: Wording) -> RuleText:
    conditions = listing(plain(tree, wording, 2 * (len(rule.when) > 1)) for tree in rule.when)
    sentence = f"If {conditions}, then {_action(rule, wording)}." if conditions else f"{_action(rule, wording)}."
    standing = [
        f"{words} {listing(names)}."
        for words, names in (("Overrides", rule.overrides), ("Comes after", rule.after), ("Comes before", rule.before))
        if names
    ]
    if rule.id in book.disabled:
        standing.insert(0, f"Disabled, at {book.disabled[rule.id]}.")
    because = wording.sentence(f"{rule.because} {rule.remedy}".strip(), None)
    return RuleText(
        rule.id, sentence[0].upper() + sentence[1:], because, rule.source, str(rule.place), " ".join(standing)
    )


def fact_values(fact: Fact, most: int = 9) -> str:
    """What may be typed for it."""
    if fact.form == "yes_no":
        return "yes or no"
    if fact.choices:
        return ", ".join(map(str, fact.allowed[:most])) + (", ..." if len(fact.allowed) > most else "")
    return fact.unit or ("text" if fact.form == "text" else "a number")


def table_rows(table: Table, wording: Wording) -> list[list[str]]:
    def cell(value: object, title: str) -> str:
        kind = table.columns[title]
        if value is None:
            return ""
        return wording.quantity(value, kind) if kind and isinstance(value, float) else str(value)

    return [
        [title.replace("_", " ") for title in table.columns],
        *([cell(row[title], title) for title in table.columns] for row in table.rows),
    ]


def chapters(book: Rulebook) -> list[tuple[str, str, list[Rule]]]:
    """Each file that holds rules: its name, its title and its rules."""
    by_file: dict[str, list[Rule]] = {}
    for rule in book.written.values():
        by_file.setdefault(rule.place.file, []).append(rule)
    return [
        (file, sections["title"].text() if "title" in sections else file, by_file.pop(file))
        for file, sections in book.files
        if file in by_file
    ]
