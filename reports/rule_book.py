"""The whole rulebook as one printable page."""

from typing import Any

from valvesage.engine.inference.wording import Wording
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.rule import Rule, facts_in
from valvesage.knowledge import reference

from .diagram_layout import Box, Diagram, contract, lay_out
from .rendering import render
from .rule_text import chapters, fact_values, plain, rule_text, table_rows

MOST_COLUMNS = 4


def decision_table(book: Rulebook, name: str, wording: Wording) -> dict[str, Any]:
    """All the rules for one fact, side by side: a column for each fact that several of them test."""

    def subject(condition: Any) -> str:
        read = facts_in(condition)
        return read[0] if len(read) == 1 else ""

    settings = book.settings[name]
    tested = [subject(condition) for setting in settings for condition in setting.when]
    shared = sorted(
        (fact for fact in dict.fromkeys(tested) if fact and tested.count(fact) > 1),
        key=lambda fact: -tested.count(fact),
    )[:MOST_COLUMNS]
    rows = []
    for setting in settings:
        cells: dict[str, list[str]] = {fact: [] for fact in (*shared, "")}
        for condition in setting.when:
            column = subject(condition) if subject(condition) in shared else ""
            label = plain(condition._replace(op="fact", args=(), value=column), wording) if column else ""
            text = plain(condition, wording)
            cells[column].append(
                text.removeprefix(label).strip().removeprefix("is ") if text.count(label) == 1 else text
            )
        value = plain(setting.value, wording) + (" (as a last resort)" if setting.fallback else "")
        rows.append([*(" and ".join(texts) for texts in cells.values()), value, setting.rule.id])
    return {
        "title": wording.label(name),
        "headings": [*map(wording.label, shared), "and", "it is", "rule"],
        "rows": rows,
    }


def dependency_diagram(book: Rulebook, wording: Wording) -> Diagram | None:
    """How the main figures depend on each other. Inputs and working steps are left out, or it could not be read."""
    main = {name for name in reference("report")["diagram"] if name in book.facts}
    causes = contract(book.depends, main, main.__contains__)
    boxes = {name: Box(wording.label(name), style="derived" if name in book.settings else "given") for name in causes}
    return lay_out(boxes, causes) if causes else None


def render_book(books: list[tuple[Rulebook, Wording]], basis: list[tuple[str, str]], kind: str) -> str:
    """`books` are the rules that size, and then those that read."""
    book, wording = books[0]
    decided: set[str] = set()

    def chapter(title: str, rules: list[Rule]) -> dict[str, Any]:
        names = [s.fact.name for rule in rules for s in rule.sets if len(book.settings.get(s.fact.name, ())) > 2]
        tables = [decision_table(book, name, wording) for name in dict.fromkeys(names) if name not in decided]
        decided.update(names)
        return {"title": title, "tables": tables, "rules": [rule_text(book, rule, wording) for rule in rules]}

    reading = [
        {"title": title, "tables": [], "rules": [rule_text(other, rule, words) for rule in rules]}
        for other, words in books[1:]
        for _, title, rules in chapters(other)
    ]
    vocabulary = book.vocabulary
    return render(
        "book",
        kind,
        basis=basis,
        count=sum(len(one.rules) for one, _ in books),
        diagram=dependency_diagram(book, wording),
        chapters=[*(chapter(title, rules) for _, title, rules in chapters(book)), *reading],
        ranking=[rule_text(book, rule, wording) for rule in book.preferences if rule.scope == "valve"],
        constants=[
            (name.replace("_", " "), wording.constant(one), one.source) for name, one in vocabulary.constants.items()
        ],
        tables=[
            (name.replace("_", " "), table.source, table_rows(table, wording))
            for name, table in vocabulary.tables.items()
        ],
        inputs=[
            (name, fact_values(fact), fact.ask) for name, fact in book.facts.items() if fact.ask and not fact.scope
        ],
        glossary=reference("glossary"),
    )
