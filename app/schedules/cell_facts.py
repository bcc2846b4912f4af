"""The facts that one cell of a schedule gives."""

from typing import NamedTuple

from ..application import which_flow
from ..engine.errors import Slip, shorten
from ..engine.facts import Fact, Values, normal
from . import cells
from .grid import Cell
from .headings import DESCRIPTION, Lexicon, any_in
from .layout import MEDIUM_DECIDES, Column
from .phrases import Phrases
from .tables import words_of

MOST_REMEMBERED = 20_000


class Reading(NamedTuple):
    facts: Values
    note: str
    cell: Cell  # as it should be written back


class CellReader:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.vocabulary = lexicon.vocabulary
        self.phrases = Phrases(lexicon)
        self._remembered: dict[tuple[int, Cell, bool], Reading] = {}

    def read(self, cell: Cell, column: Column, given: Values, in_coil: bool) -> Reading:
        """`given` is what the row has given so far. Only a flow depends on it."""
        if column.fact in MEDIUM_DECIDES:
            return self._read(cell, column, given, in_coil)
        key = id(column), cell, in_coil
        if (reading := self._remembered.get(key)) is None:
            reading = self._read(cell, column, given, in_coil)
            if len(self._remembered) < MOST_REMEMBERED:
                self._remembered[key] = reading
        return reading

    def _read(self, cell: Cell, column: Column, given: Values, in_coil: bool) -> Reading:
        text = cells.as_text(cell)
        fact = self.vocabulary.facts.get(column.fact)
        if cells.is_blank(cell) or (column.fact == "glycol_percent" and text.rstrip("% ") == "0"):
            return Reading({}, "", cell)
        if not text[0].isdigit() and normal(text) in self.lexicon.pending:
            return Reading({}, f"The cell says '{text}', so its value is missing.", cell)
        if fact is None or fact.kind is None or (fact.choices and not isinstance(cell, float)):
            cells.refuse_error(text)
            return Reading(*self._words(cells.without_notes(text), column, in_coil), cell)
        if fact.name in MEDIUM_DECIDES:
            fact = self._flow(fact, text, column, given)
        note = ""
        if fact.name == "glycol_percent" and isinstance(cell, float) and 0 < cell < 1:
            cell, note = round(cell * 100, 9), f"{text} is read as a percentage, {cell:.0%}."
        number = cells.read_number(cell, fact, column.unit, column.mark, self.vocabulary.units)
        facts = {fact.name: number.value}
        if fact.name == "glycol_percent":
            facts |= self.phrases.read(f"{column.heading.text} {number.words}").facts
        elif number.words:
            extra = self.phrases.read(number.words)
            if extra.unread or not words_of(number.words):
                raise self.vocabulary.units.unknown_unit(shorten(number.words))
            # In '85 LINEAR' the words describe the valve that is there, and are no specification for a new one.
            facts |= {} if fact.name == "installed_cv" else extra.facts
        return Reading(facts, note or number.note, number.tidied)

    def _flow(self, fact: Fact, text: str, column: Column, given: Values) -> Fact:
        if fact.name == "flow" and not column.unit:
            cells.refuse_error(text)
            return which_flow(self.vocabulary, cells.without_notes(text), given)
        # Outside America, water's flow is often given in kg/s or kg/h.
        liquid = self.phrases.fluid_of(given) == "liquid"
        return (
            self.vocabulary.facts["mass_flow"] if fact.name == "steam_flow" and liquid and column.maybe_water else fact
        )

    def _words(self, text: str, column: Column, in_coil: bool) -> tuple[Values, str]:
        fact = self.vocabulary.facts.get(column.fact)
        if fact and (normal(text) in fact.choices or fact.name not in self.lexicon.texts["described_facts"]):
            return {fact.name: fact.read(text, self.vocabulary.units)}, ""
        try:
            facts, unread = self.phrases.read(text)
        except Slip:
            if in_coil and not column.coil and "/" in text:
                return {}, ""  # 'CHW/HW' is of the row's two coils, whose headings say which is which
            raise
        if fact and (not facts or (fact.name == "medium" and (unread or "medium" not in facts))):
            fact.read(text, self.vocabulary.units)  # raises, with the nearest choice
        if column.fact == DESCRIPTION and unread:
            # 'BALL ROOM' names no style, and 'AIR HANDLER' no medium.
            gas = self.phrases.fluid_of(facts) == "gas"
            in_a_name = any_in(self.lexicon.words["of_places"], words_of(column.heading.text))
            facts = {
                name: value
                for name, value in facts.items()
                if not (name == "style" and in_a_name) and not (name == "medium" and gas)
            }
        if not facts:
            return {}, f"'{shorten(text)}' says nothing that I can read about the valve."
        return facts, f"Of '{shorten(text)}', these words are not read: {' '.join(unread)}." if unread else ""
