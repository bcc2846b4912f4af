"""The facts that one cell of a schedule gives."""

import re
from contextlib import suppress
from typing import NamedTuple

from valvesage.engine.errors import Slip, shorten
from valvesage.engine.values.facts import Fact, Values, normal, read_quantity
from valvesage.engine.values.numerals import read_numeral, split_maximum, split_quantity
from valvesage.reading.descriptions import GLYCOL, shown
from valvesage.reading.reader import Reader
from valvesage.sheets import cells
from valvesage.sheets.grid import Cell
from valvesage.sheets.words import words_of
from valvesage.sizing.application import which_flow

from .columns import DESCRIPTION, DUTIES, IS_MAXIMUM, MEDIUM_DECIDES, TEMPERATURES, TICKS, WHAT, Column, may_be_water
from .records import is_zero

MOST_REMEMBERED = 20_000
MOST_CANDIDATES = 4
INCHES_IN_A_FOOT, MM_IN_A_METRE = 12, 1000
NEEDED = (*DUTIES, *GLYCOL, "medium", "quantity", "coil_count")  # words in one of these are a doubt, and no remark
_FIGURE = re.compile(r"(?<![\w./-])(\d+(?:\.\d+)?) ?(#|(?i:psig?)\b|°? ?[FC]\b)")


class CellReading(NamedTuple):
    facts: Values
    note: str
    cell: Cell  # as it should be written back


class CellReader:
    """Reads a cell as its column's reading says. Cells repeat, so it remembers."""

    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self.lexicon = reader.lexicon
        self.vocabulary = reader.book.vocabulary
        self.describer = reader.describer
        self._remembered: dict[tuple[Column, Cell, bool], CellReading] = {}

    def read(self, cell: Cell, column: Column, given: Values, in_coil: bool) -> CellReading:
        """`given` is what the row has given so far. Only a flow depends on it."""
        if column.fact in MEDIUM_DECIDES:
            return self._read(cell, column, given, in_coil)
        key = column, cell, in_coil
        if (reading := self._remembered.get(key)) is None:
            reading = self._read(cell, column, given, in_coil)
            if len(self._remembered) < MOST_REMEMBERED:
                self._remembered[key] = reading
        return reading

    def _read(self, cell: Cell, column: Column, given: Values, in_coil: bool) -> CellReading:
        text = cells.as_text(cell)
        if cells.is_blank(cell) or (column.fact in GLYCOL and is_zero(text)):
            return CellReading({}, "", cell)
        is_worded = not text[0].isdigit()
        if is_worded and column.fact != WHAT and normal(text) in self.lexicon.pending:
            return CellReading({}, f"The cell says '{text}', so its value is missing.", cell)
        if column.fact == "medium" and normal(text) in self.lexicon.groups["vague_fluids"]:
            return CellReading({"vague_fluid": text}, "", cell)
        fact = self.lexicon.quantity(column.fact)
        try:
            if fact is None or (fact.choices and not isinstance(cell, float)):
                cells.refuse_error(text)
                return CellReading(*self._words(cells.without_notes(text), column, in_coil), cell)
            if column.fact in GLYCOL and not re.search(r"\d", text) and text[0] != "#":
                return CellReading(self._glycol_in_words(text), "", cell)
            return self._number(cell, text, fact, column, given)
        except cells.Faulty:
            raise
        except Slip:
            # Words that offer no value, in a column that the sizing can do without, leave nothing to ask.
            if column.fact in NEEDED or self.candidates(text, column):
                raise
            return CellReading({}, f"'{shorten(text)}' is not understood here, and is left out.", cell)

    def candidates(self, text: str, column: Column) -> list[str]:
        """What a cell that is not understood may mean, each as it would be typed."""
        fact = self.lexicon.quantity(column.fact)
        if fact and not fact.choices:
            numerals = re.findall(r"(?<![\w./])(?:\d+[ -])?[13]/[248](?!\d)|(?<![A-Za-z\d.])\d+(?:\.\d+)?", text)
            return sorted(dict.fromkeys(numerals), key=lambda numeral: -read_numeral(numeral))[:MOST_CANDIDATES]
        named = [
            f"{value:g}-way" if name == "ways" else shown(value) for name, value in self.describer.choices_in(text)
        ]
        if column.fact == "medium":
            named += map(shown, self.lexicon.lists["usual_fluids"])
        return list(dict.fromkeys(named)) if len({*named}) > 1 else []

    def _glycol_in_words(self, text: str) -> Values:
        if self.lexicon.is_just("crosses", text) or self.describer.medium_in(text) == "water":
            return {}
        medium = "glycol" if self.lexicon.is_just("ticks", text) else self.describer.medium_in(text)
        if not self.describer.is_glycol(medium):
            raise Slip(f"'{shorten(text)}' is not a percentage of glycol.")
        return {"medium": medium}

    def _number(self, cell: Cell, text: str, fact: Fact, column: Column, given: Values) -> CellReading:
        if column.fact not in DUTIES and is_zero(text) and (fact.out_of_range(0) or column.fact in TEMPERATURES):
            return CellReading({}, "", cell)  # a zero that stands for a dash
        fact = self._flow(fact, text, column, given) if column.fact in MEDIUM_DECIDES else fact
        own, note = cells.without_second_value(cell) if column.heading.second_unit else cell, ""
        if (
            column.fact in GLYCOL
            and cells.is_bare(own)
            and self.lexicon.within("glycol_fraction", share := _bare(text))
        ):
            own, note = round(share * 100, 9), f"{text} is read as a percentage, {share:.0%}."
        number = cells.read_number(own, fact, column.unit, column.mark, self.vocabulary.units)
        facts = {column.fact if column.fact in self.lexicon.pairs["measured_as"] else fact.name: number.value}
        if column.fact in IS_MAXIMUM and ("most" in column.terms or split_maximum(text)[1]):
            facts[IS_MAXIMUM[column.fact]] = True
        if number.words or column.fact in GLYCOL:
            facts |= self._after_number(number.words, column)
        return CellReading(facts, note or number.note, cell if column.heading.second_unit else number.tidied)

    def _after_number(self, words: str, column: Column) -> Values:
        if column.fact in GLYCOL:
            named = f"{column.heading.text.partition('{')[0]} {words}"
            is_named = not column.mapped or self.describer.medium_in(named)
            return {"medium": self.describer.medium_in(f"glycol {named}") or "glycol"} if is_named else {}
        extra = self.describer.read(words)
        if extra.unread or not words_of(words):
            raise self.vocabulary.units.unknown_unit(shorten(words))
        # In '85 LINEAR' the words describe the valve that is there, and are no specification for a new one.
        return {} if column.fact == "installed_cv" else extra.facts

    def _flow(self, fact: Fact, text: str, column: Column, given: Values) -> Fact:
        if fact.name == "flow" and not column.unit:
            cells.refuse_error(text)
            return which_flow(self.vocabulary, cells.without_notes(text), given)
        is_water = self.describer.fluid_of(given.get("medium")) == "liquid" and may_be_water(self.reader, column)
        return self.vocabulary.facts["mass_flow"] if is_water else fact

    def _figure_beside_medium(self, text: str) -> Values:
        """As in '180F HW' and 'Steam (10 psig)'."""
        figures, medium = _FIGURE.findall(text), self.describer.medium_in(text)
        if len(figures) != 1 or not medium:
            return {}
        number, unit = figures[0]
        name, unit = ("inlet_pressure", "psig") if unit[-1] not in "FC" else ("temperature", unit)
        if (medium == "steam") != (name == "inlet_pressure"):
            return {}
        return {name: self.vocabulary.facts[name].read(f"{number} {unit}", self.vocabulary.units)}

    def _words(self, text: str, column: Column, in_coil: bool) -> tuple[Values, str]:
        if column.fact == TICKS:
            is_ticked = self.lexicon.is_just("ticks", text) and column.heading.named
            return self.describer.read(" ".join(column.heading.named[-1])).facts if is_ticked else {}, ""
        if column.fact == WHAT:
            medium = self.describer.medium_in(text)
            return {"medium": medium} if medium and not self.describer.is_glycol(medium) else {}, ""
        fact = self.vocabulary.facts.get(column.fact)
        if fact and (normal(text) in fact.choices or fact.name not in self.lexicon.lists["described_facts"]):
            return {fact.name: fact.read(text, self.vocabulary.units)}, ""
        if (
            in_coil
            and not column.coil
            and len({self.lexicon.coils[one].duty for one in self.lexicon.coil_names_in(words_of(text))}) > 1
        ):
            return {}, ""  # 'CHW/HW' is of the row's two coils, whose headings say which is which
        return self._description(text, column, fact)

    def _description(self, text: str, column: Column, fact: Fact | None) -> tuple[Values, str]:
        stated = self._figure_beside_medium(text)
        facts, unread = self.describer.read(_FIGURE.sub("", text) if stated else text)
        facts = facts | stated
        is_strange_fluid = "medium" not in facts or len(unread) > 1 or any(map(str.isdigit, "".join(unread)))
        if fact and (not facts or (fact.name == "medium" and is_strange_fluid)):
            raise Slip(f"'{shorten(text)}' is not understood.")
        is_place = "of_places" in column.terms
        if column.fact == DESCRIPTION and unread:
            # 'BALL ROOM' names no style, and 'AIR HANDLER' no medium.
            idle = ["style"] * is_place + ["medium"] * (self.describer.fluid_of(facts.get("medium")) == "gas")
            facts = {name: value for name, value in facts.items() if name not in idle}
        if is_place and column.fact == DESCRIPTION:
            return facts, ""
        if not facts:
            return {}, f"'{shorten(text)}' says nothing that I can read about the valve."
        return facts, f"Of '{shorten(text)}', these words are not read: {' '.join(unread)}." if unread else ""


def _bare(text: str) -> float:
    return read_numeral(split_quantity(text)[0], ".")


def feet_in(cell: Cell, unit: str, reader: Reader) -> float | None:
    """A length, which may be written 8'-6". None if the cell is not one."""
    units = reader.units
    text, inches = cells.without_notes(cells.as_text(cell)), units.kinds["length"]
    with suppress(Slip):
        if both := re.fullmatch(r"(\d+) ?['’] ?-? ?(\d[\d /.-]*)[\"”]?", text):
            return int(both.group(1)) + read_numeral(both.group(2).strip()) / INCHES_IN_A_FOOT
        numeral, own = split_quantity(text)
        number, unit = read_numeral(numeral, "."), own or unit
        if "feet" not in reader.headings.unit_terms(unit):
            return read_quantity(f"{number} {unit}", inches, units) / INCHES_IN_A_FOOT if unit else None
        is_metres = normal(unit) == "m"
        return units.convert(number * MM_IN_A_METRE, "mm", inches) / INCHES_IN_A_FOOT if is_metres else number
    return None
