"""What a note says about the control valve or the fluid, sentence by sentence, and what it leaves in doubt."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any, NamedTuple

from valvesage.engine.errors import Slip, shorten
from valvesage.engine.values.facts import Values
from valvesage.reading.clauses import sentences_of
from valvesage.reading.descriptions import shown
from valvesage.reading.judge import Reading
from valvesage.reading.lexicon import IGNORE
from valvesage.reading.mentions import GLYCOL, WORDS, Mention, Scope, Surroundings
from valvesage.reading.reader import Reader

from .columns import IS_MAXIMUM, TEMPERATURES
from .physics import duty_at

CITED, BY_ALL, GENERAL, ANSWER = "cited", "cited_by_all", "general", "answer"
NO_VALVE = "no_valve"


class Statement(NamedTuple):
    facts: Values  # inputs, and remarks such as no_valve
    scope: Scope = Scope()
    duty: str = ""  # of a temperature, where its figure shows it
    for_others: bool = False  # as in 'all others 2-way'
    gives_way: bool = False  # to the row's own cell


class Sentence(NamedTuple):
    text: str
    statements: tuple[Statement, ...]
    readings: dict[str, tuple[Statement, ...]]  # if it is in doubt: what it may mean, by the word that answers so
    scope: Scope  # of the doubt
    is_listed: bool  # it speaks of the valve or the fluid, and gives no input


def understand(reader: Reader, text: str, stands: str, table: Surroundings) -> list[Sentence]:
    """Only the sentences that bear on a valve."""
    found = (_sentence(reader, one, stands, table) for one in sentences_of(text, reader.lexicon))
    return [one for one in found if one.statements or one.readings or one.is_listed]


def judged(reader: Reader, mentions: list[Mention], stands: str) -> list[tuple[Mention, Reading]]:
    """A clause's words are judged last, since what else it gives is evidence."""
    found: list[tuple[Mention, Reading]] = []
    is_used = False
    for mention in reversed(mentions):
        reading = reader.judge.read(mention.evidence | {"stands": stands, "is_used": is_used})
        is_used = mention.evidence["mention"] != WORDS and (is_used or reading["note_gives"] not in (None, IGNORE))
        found.append((mention, reading))
    return found[::-1]


def _sentence(reader: Reader, text: str, stands: str, table: Surroundings) -> Sentence:
    clear, unclear, is_listed, duty = list[Statement](), list[tuple[Mention, Statement]](), False, ""
    for mention, reading in judged(reader, reader.mentions.find(text, table), stands):
        gives = reading["note_gives"]
        facts = _facts(reader, mention, gives) if gives not in (None, IGNORE) else {}
        # A change of temperature goes with the temperature before it.
        duty = (
            duty_at(reader, facts[gives])
            if gives in facts and gives in TEMPERATURES and "change" not in gives
            else duty
        )
        is_for_others = "others" in mention.evidence["sentence_has_"]
        statement = Statement(
            facts, mention.scope, duty if gives in TEMPERATURES else "", is_for_others, bool(reading["gives_way"])
        )
        if reading["is_unclear"] or len(reading.rivals("note_gives")) > 1:
            unclear.append((mention, statement))
        elif facts:
            clear.append(statement)
        is_listed = is_listed or bool(reading["is_listed"]) or (gives not in (None, IGNORE) and not facts)
    scopes = [mention.scope._replace(of_water=mention.evidence["mention"] == GLYCOL) for mention, _ in unclear]
    scope = scopes[0] if len({*scopes}) == 1 else Scope()
    return Sentence(text, tuple(clear), _readings(reader, unclear) if unclear else {}, scope, is_listed)


def _facts(reader: Reader, mention: Mention, gives: str) -> Values:
    if mention.figure is None:
        return mention.facts
    fact = reader.lexicon.quantity(gives)
    unit = mention.figure.unit.replace("deg", "").strip() if gives in TEMPERATURES else mention.figure.unit
    with suppress(Slip):
        if fact:
            facts = {gives: fact.read(f"{mention.figure.number:g} {unit}".strip(), reader.units)}
            is_most = gives in IS_MAXIMUM and "at_most" in mention.evidence["sentence_has_"]
            return facts | ({IS_MAXIMUM[gives]: True} if is_most else {})
    return {}


def _readings(reader: Reader, unclear: list[tuple[Mention, Statement]]) -> dict[str, tuple[Statement, ...]]:
    """First the words taken as they stand; or, where they contradict each other, each by itself."""
    stated = [statement for _, statement in unclear if statement.facts]
    names = [name for statement in stated for name in statement.facts]
    together = [tuple(stated)] if stated and len(names) == len({*names}) else [(one,) for one in stated]
    for mention, statement in unclear:
        if mention.evidence["mention"] == GLYCOL and not statement.facts:
            glycols = filter(reader.describer.is_glycol, reader.lexicon.lists["usual_fluids"])
            together += [(statement._replace(facts={"medium": medium}),) for medium in glycols]
    readings = {in_words(reader, statements): statements for statements in together} | {IGNORE: ()}
    for _, statement in (pair for pair in unclear if pair[0].evidence["mention"] == WORDS):
        readings = {IGNORE: ()} | readings
        for word in (*reader.lexicon.lists["note_answers"], shown(NO_VALVE)):
            meant = understand(reader, word, ANSWER, Surroundings())
            readings[word] = tuple(
                one._replace(scope=statement.scope) for sentence in meant for one in sentence.statements
            )
    return readings


def in_words(reader: Reader, statements: Iterable[Statement]) -> str:
    pairs = (pair for one in statements for pair in one.facts.items() if pair[0] not in IS_MAXIMUM.values())
    return shorten(" ".join(_in_words(reader, *pair) for pair in pairs), 100)


def _in_words(reader: Reader, name: str, value: Any) -> str:
    fact = reader.lexicon.quantity(name)
    if name == "ways":
        return f"{value:g}-way"
    if fact and fact.kind:
        return f"{shown(name)} {value:.4g} {fact.kind.unit.replace('°', '').replace('%', '')}".strip()
    return shown(name) if value is True else f"fail {value}" if name == "fail_position" else shown(value)
