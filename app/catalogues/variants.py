"""Splits a table that lists its valves in several columns of models, such as '2-way' beside '3-way'."""

from dataclasses import replace

from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.sheets.cells import is_blank
from valvesage.sheets.headings import Heading, make_heading
from valvesage.sheets.tables import Table

from .terms import are_codes, choices_in, terms_of, texts_under

TELLING = ("ways", "ports", "end_connection", "stem_action", "body_pattern", "characteristic")


def variants_of(table: Table, vocabulary: Vocabulary) -> dict[str, Table]:
    """Each with the columns under its own heading and those common to all, by that heading's words."""
    labels = {heading.index: _label(heading, vocabulary) for heading in table.headings}
    models: dict[tuple[str, ...], Heading] = {}
    for heading in table.headings:
        if (
            labels[heading.index]
            and "actuator" not in terms_of(heading.text)
            and are_codes(texts_under(table, heading))
        ):
            models.setdefault(labels[heading.index], heading)
    if len(models) < 2:
        return {"": table}
    found = {}
    for label, model in models.items():
        theirs = {line for other in models for line in other} - set(label)
        headings = [
            _without(heading, label, vocabulary)
            for heading in table.headings
            if theirs.isdisjoint(labels[heading.index])
        ]
        rows = [(n, row) for n, row in table.rows if not is_blank(row[model.index]) or len(set(row) - {""}) == 1]
        found[", ".join(label)] = replace(table, headings=headings, rows=rows)
    return found


def _label(heading: Heading, vocabulary: Vocabulary) -> tuple[str, ...]:
    """Those of its lines that name a sort of valve."""
    facts = [vocabulary.facts[f"valve.{name}"] for name in TELLING]
    return tuple(line for line in heading.lines if any(choices_in(fact, line) for fact in facts))


def _without(heading: Heading, label: tuple[str, ...], vocabulary: Vocabulary) -> Heading:
    if set(label).isdisjoint(heading.lines):
        return heading
    lines = [line for line in heading.lines if line not in label] or ["model"]
    return replace(make_heading(heading.index, lines, vocabulary.units), at=heading.at, turned=heading.turned)
