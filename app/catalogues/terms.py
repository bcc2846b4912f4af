"""Finds makers' words, and the choices of a fact, in a heading or a cell."""

import re
from functools import cache, lru_cache
from typing import Any

from valvesage.engine.values.facts import Fact
from valvesage.knowledge import reference
from valvesage.sheets.cells import as_text, is_blank
from valvesage.sheets.headings import Heading
from valvesage.sheets.tables import Table
from valvesage.sheets.words import Words, any_in, find, is_code, words_of

SAMPLE = 50  # rows, to tell what a column holds
TO = r"(?:\.{2,}|…|–|—|~|-|\b(?:up )?to\b)"
BRACKETED = re.compile(r"\([^()]*\)|\[[^\]]*\]")


@cache
def _phrases() -> list[tuple[str, list[Words]]]:
    words = reference("catalogues")
    return [(term, [*map(words_of, texts)]) for term, texts in (*words["terms"].items(), *words["implies"].items())]


@lru_cache(maxsize=4096)
def terms_of(text: str) -> frozenset[str]:
    words = words_of(text)
    return frozenset(term for term, phrases in _phrases() if any_in(phrases, words))


def choices_in(fact: Fact, text: str) -> list[Any]:
    """The choices of a fact that a text names, each by its longest wording."""
    words, found = list(words_of(text)), []
    for phrase, value in _wordings(fact):
        while (at := find(phrase, tuple(words))) >= 0:
            words[at : at + len(phrase)] = [""] * len(phrase)
            found.append((at, value))
    return list(dict.fromkeys(value for _, value in sorted(found, key=lambda pair: pair[0])))


@cache
def _wordings(fact: Fact) -> list[tuple[Words, Any]]:
    pairs = [(words_of(word), value) for word, value in fact.choices.items() if not word.isdigit()]
    if fact.name == "valve.style":
        pairs += [
            (words_of(text), style) for style, texts in reference("catalogues")["styles"].items() for text in texts
        ]
    return sorted((pair for pair in pairs if pair[0]), key=lambda pair: -len(pair[0]))


def texts_under(table: Table, heading: Heading) -> list[str]:
    """A sample of a column's cells, without its dashes or the table's notes."""
    rows = (row for _, row in table.rows[:SAMPLE] if len(set(row) - {""}) > 1)
    return [as_text(cell) for row in rows if not is_blank(cell := row[heading.index])]


def are_codes(texts: list[str]) -> bool:
    """Whether most are model or order numbers, such as SAX61.03, AME 435 or 599-03166."""
    coded = (is_code(text.replace(" ", "", 1)) or re.fullmatch(r"\d{3,}[- ][\d-]{3,}", text) for text in texts)
    return 2 * sum(map(bool, coded)) > len(texts)


def are_ticks(texts: list[str]) -> bool:
    return bool(texts) and {text.lower() for text in texts} <= {*reference("catalogues")["ticks"]}
