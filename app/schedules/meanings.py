"""What a heading alone suggests that its column is. The table then tests that."""

import re
from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from valvesage.engine.errors import InputError, shorten
from valvesage.engine.values.facts import Fact
from valvesage.engine.values.units import spelling
from valvesage.sheets.headings import Heading
from valvesage.sheets.words import Words, words_of
from valvesage.sizing.application import input_fact

from .columns import DESCRIPTION, FLOWS, READER_FACTS, Column
from .lexicon import Lexicon, reworded

MARKS = {"decimal-comma": ",", "decimal-point": "."}
LONGEST_PHRASE = 6
GRADES = ("least", "most", "total", "sensible", "design", "answer")
_TARGET = re.compile(r"([^()]*?)(?: ?\((.*)\))?(?: of ([^()]+?))?(?: (decimal-comma|decimal-point))?")


class Name(NamedTuple):
    """A phrase that names a fact outright."""

    fact: str
    place: int  # in its list
    alone: bool


class Meanings:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.vocabulary = lexicon.vocabulary
        self.terms: dict[Words, set[str]] = defaultdict(set)
        self.names: dict[Words, list[Name]] = defaultdict(list)
        for term, texts in lexicon.groups["terms"].items():
            for text in texts:
                self.terms[self._spelt(words_of(text))].add(term)
        for fact, phrases in lexicon.by_fact["drop_of"].items():
            for phrase in phrases:
                self.terms[self._spelt(phrase)].add("valve" if fact == "design_drop" else "coil")
        alone = lexicon.by_fact["alone"] | {DESCRIPTION: lexicon.words["descriptions"]}
        for is_alone, lists in ((False, lexicon.by_fact["headings"]), (True, alone)):
            for fact, phrases in lists.items():
                for place, phrase in enumerate(phrases if fact != "ignore" else ()):
                    self.names[self._spelt(phrase)].append(Name(fact, place, is_alone))
        labels = [*(coil.words for coil in lexicon.coils.values()), *lexicon.sides.values(), lexicon.words["cases"]]
        self.labels = {word for phrases in labels for phrase in phrases for word in phrase}
        self.measures = set(lexicon.groups["measures"])
        self.soft, self.vetoes = set(lexicon.texts["soft"]), set(lexicon.texts["vetoes"])

    def column(self, heading: Heading, target: str = "") -> Column:
        """`target` is what --map says that it is."""
        if heading.unit_is_guessed and self._stands_alone(heading):
            heading.unit = ""
        self._name_coil_in_full(heading)
        column = Column(heading, unit=heading.unit, coil=self._coil(heading))
        column.terms, column.unknown = self._terms(heading)
        carried = re.search(r"\{([^{}]+)\}$", heading.text)  # by our own output
        if target:
            self._map(column, target)
        elif not (carried and self._is_mapped_by(column, carried.group(1))):
            self._suggest(column)
        if not self.quantity(column.fact) and column.fact != "length":
            column.unit = ""
        return column

    def is_known(self, heading: Heading) -> bool:
        """Whether it is a heading at all, if only of something that is no concern of ours."""
        column = self.column(heading)
        telling = column.terms - self.soft - {f"own_{term}" for term in self.soft}
        return not column.unknown and bool(column.fact or telling or column.terms >= {"valve", "coil_name"})

    def quantity(self, name: str) -> Fact | None:
        """The fact whose units a column of numbers takes."""
        fact = self.vocabulary.facts.get(READER_FACTS.get(name, name))
        return fact if fact and fact.kind else None

    def takes(self, name: str, unit: str) -> bool:
        if not unit or name in ("ignore", "length"):
            return True
        kind = fact.kind if (fact := self.quantity(name)) else None
        return kind is not None and any(
            other is kind or other.name in kind.also_reads for other in self.vocabulary.units.kinds_of(unit)
        )

    def unit_terms(self, unit: str) -> set[str]:
        units = self.vocabulary.units

        def identities(text: str) -> set[tuple[str, str]]:
            return {(kind.name, kind.spellings[spelling(text)]) for kind in units.kinds_of(text)}

        own = identities(unit) if unit else set()
        kinds = {kind for kind, _ in own}
        groups = self.lexicon.groups["unit_terms"].items() if own else ()
        return {term for term, texts in groups if any(text in kinds or identities(text) & own for text in texts)}

    def _name_coil_in_full(self, heading: Heading) -> None:
        """As in 'RH GPM'."""
        words = self.lexicon.rewordings["before_a_fluid"]
        if heading.named and heading.named[0][:1] in words:
            terms = self._terms(heading)[0]
            if not terms.isdisjoint(("gallons", "mass_unit", "btu", "water", "steam", "coil")):
                heading.named[0] = words[heading.named[0][:1]] + heading.named[0][1:]

    def _spelt(self, words: Words) -> Words:
        return reworded(words, self.lexicon.rewordings["spelt_out"])

    def _cut(self, words: Words) -> list[Words]:
        """Into the longest phrases that are known, and single words that are not."""
        words, phrases, at = self._spelt(words), [], 0
        while at < len(words):
            longer = (words[at : at + length] for length in range(LONGEST_PHRASE, 1, -1))
            phrases.append(next((p for p in longer if p in self.terms or p in self.names), words[at : at + 1]))
            at += len(phrases[-1])
        return phrases

    def _terms_of(self, phrase: Words) -> set[str]:
        if phrase in self.terms or len(phrase) == 1:
            return self.terms.get(phrase, set())
        # A name such as 'valve tag' still says whose it is, but 'pump shutoff head' is no veto.
        return set[str]().union(*(self.terms.get((word,), ()) for word in phrase)) & self.soft

    def _is_unknown(self, phrase: Words) -> bool:
        return not (phrase in self.terms or phrase in self.names or phrase[0] in self.labels or phrase[0][0].isdigit())

    def _stands_alone(self, heading: Heading) -> bool:
        """Whether its own lines say what it is, so that a neighbour's unit is not its own."""
        own = (line for line, guessed in zip(heading.named, heading.guessed, strict=True) if not guessed)
        phrases = [phrase for line in own for phrase in self._cut(line)]
        if not re.search(rf"[(\[]{re.escape(heading.unit)}", heading.text):
            # 'GPM' reaches HTG beside CLG, but not the ROWS that follows them.
            return not all(phrase[0] in self.labels or self._terms_of(phrase) & {*GRADES} for phrase in phrases)
        telling = self.measures - {"temperature"} | {"pipe", "weak"}
        return any(phrase in self.names or self._terms_of(phrase) & telling for phrase in phrases)

    def _terms(self, heading: Heading) -> tuple[frozenset[str], Words]:
        """Those of the whole path, from the bottom up; and the words that are not known."""
        overruled_by, of_unit = self.lexicon.groups["overruled_by"], self.unit_terms(heading.unit)
        terms: set[str] = set()
        unknown: list[str] = []
        for height, (line, guessed) in enumerate(zip(heading.named[::-1], heading.guessed[::-1], strict=True)):
            phrases = self._cut(line)
            found = set[str]().union(*map(self._terms_of, phrases))
            units = {unit for term in found for unit in self.lexicon.groups["measures"].get(term, ())}
            is_apart = terms & {*self.measures, "pipe"} or (of_unit and of_unit.isdisjoint(units))
            if guessed and found & self.measures and is_apart:
                found &= {"pipe"} if "size" in terms else set()
            if self.lexicon.coils_in(line):
                found.add("coil_name")
            elif "water" in found and not guessed and terms.isdisjoint(overruled_by["water"]):
                found.add("water_side")
            of_water = of_unit & {"water"} if height else set()
            lower = terms | (of_unit if guessed else of_water)
            terms |= {term for term in found if lower.isdisjoint(overruled_by.get(term, ()))}
            if height == 0 and not guessed:
                terms |= {f"own_{term}" for term in found}
            vouched = height and not (terms | of_unit).isdisjoint(
                (*self.lexicon.texts["of_fluid"], "coil", "coil_name")
            )
            if not vouched and (not guessed or "count" in terms):
                unknown += [phrase[0] for phrase in phrases if self._is_unknown(phrase)]
        return frozenset(terms | of_unit), tuple(unknown)

    def _coil(self, heading: Heading) -> str:
        """The first that is named, from the top: 'PREHEAT COIL / HW GPM' is the preheat coil."""
        coil, is_guess = "", False
        for line, guessed in zip(heading.named, heading.guessed, strict=True):
            for name in self.lexicon.coils_in(line)[:1]:
                media = {self.lexicon.medium_of_coil(coil), self.lexicon.medium_of_coil(name)}
                if not coil or (is_guess and len(media) > 1 and "chilled_water" in media):
                    coil, is_guess = name, guessed
        return coil

    def _suggest(self, column: Column) -> None:
        heading, lists = column.heading, self.lexicon.by_fact
        whole, last = words_of(heading.text), words_of("".join(heading.lines[-1:]))
        ignored = lists["headings"]["ignore"]
        if {whole, column.words} & {*ignored} or (
            last in ignored and column.terms.isdisjoint(("load", "own_coil_name"))
        ):
            column.unknown = ()
        elif name := self._named(column):
            column.fact, column.rank = name.fact, ("weak" in column.terms, name.place)
        elif own := self._own_name(column):
            column.fact, column.unknown = own, ()
            column.sure = column.terms.isdisjoint(self.vetoes) or "_" in heading.text
            column.terms |= {"by_name"}
        else:
            self._by_readings(column)
        if column.fact == "glycol_percent" and "by_volume" in column.terms:
            column.fact = "glycol_by_volume"

    def _own_name(self, column: Column) -> str:
        fact = self.vocabulary.find("_".join(column.words))
        if fact is None or fact.scope or not fact.ask or not self.takes(fact.name, column.unit):
            return ""
        # A schedule's 'Equipment' or 'Power' is not ours, and the everyday names have readings of their own.
        is_word = len(column.words) == 1
        common = is_word and fact.form != "number" and fact.name not in self.lexicon.texts["described_facts"]
        everyday = is_word and any(fact.name in reading.facts for reading in self.lexicon.readings)
        return "" if common or everyday or fact.name in ("air_flow", "mass_flow") else fact.name

    def _named(self, column: Column) -> Name | None:
        """The name in the lowest lines that has only words of little weight beside it."""
        heading, best = column.heading, None
        for words in (words_of(heading.text), column.words):
            for name in self.names.get(self._spelt(words), ()):
                if self.takes(name.fact, column.unit):
                    return name
        for start in reversed(range(len(heading.named))):
            phrases = self._cut(sum(heading.named[start:], ()))
            found = [
                (-len(phrase), name.alone, name.place, name)
                for at, phrase in enumerate(phrases)
                for name in self.names.get(phrase, ())
                if self._stands(name, phrase, phrases[:at] + phrases[at + 1 :], column)
            ]
            if found and (best is None or min(found)[0] < best[0]):
                best = min(found)
        return best[-1] if best and column.terms.isdisjoint(self.vetoes) else None

    def _stands(self, name: Name, phrase: Words, rest: list[Words], column: Column) -> bool:
        if not self.takes(name.fact, column.unit):
            return False
        if name.fact == "tag" and "count" in column.terms:
            return False
        is_number, is_soft = self.quantity(name.fact) is not None, bool(self.terms.get(phrase, set()) & self.soft)
        # 'Valve' is a tag only by itself, and 'Glycol' over 'EWT' names no concentration.
        above = phrase not in self._cut(column.heading.named[-1]) and len(phrase) == 1
        if is_soft and (above or (rest and name.fact == "tag")) and "%" not in column.unit:
            return False
        allowed = self.soft | {"pressure", "drop"} if is_number and not is_soft else self.soft
        for other in rest:
            if self._is_unknown(other):
                if name.alone or not column.unit:
                    return False
            elif allowed.isdisjoint(self.terms.get(other, ())) and other[0] not in self.labels:
                return False
        return True

    def _by_readings(self, column: Column) -> None:
        terms, lexicon = column.terms, self.lexicon
        for kind in self.vocabulary.units.kinds_of(column.unit) if column.unit and not column.words else ():
            column.fact = column.fact or lexicon.by_unit.get(kind.name, "")
        for fact, phrases in lexicon.by_fact["by_unit_words"].items():
            column.fact = fact if not column.words and words_of(column.unit) in phrases else column.fact
        for reading in lexicon.readings if not column.fact else ():
            fits = terms.isdisjoint(reading.unless) and not any(terms.isdisjoint(need) for need in reading.needs)
            if fits and self.takes(reading.facts[0], column.unit):
                if reading.facts[0] == "ignore":
                    column.unknown = ()
                    return
                column.fact, column.others = reading.facts[0], reading.facts[1:]
                column.rank = reading.rank, len(column.unknown)
                column.sure = reading.sure and not (column.unknown and self.quantity(column.fact))
                return

    def _is_mapped_by(self, column: Column, target: str) -> bool:
        try:
            self._map(column, target)
        except InputError:
            return False  # only braces, as in 'Notes {rev B}'
        column.supplied = column.heading.text.startswith("Supplied {")
        return True

    def _map(self, column: Column, target: str) -> None:
        parts = _TARGET.fullmatch(target)
        name, unit, coil, mark = parts.groups() if parts else (target, None, None, None)
        if name.lower() in ("ignore", *READER_FACTS):
            options = [name.lower()]
        else:
            try:
                fact = input_fact(self.vocabulary, name).name
            except InputError as error:
                raise InputError(f"--map: {error}") from None
            options = [*FLOWS[:3]] if fact == "flow" else [fact]
        unit = (unit or column.unit).strip()
        fitting = [one for one in options if not self.quantity(one) or self.takes(one, unit)]
        if not fitting:
            raise InputError(f"--map: '{shorten(unit)}', for '{column.heading.text}', is not a unit of {options[0]}.")
        column.fact = "" if fitting[0] == "ignore" else fitting[0]
        column.mapped, column.unit, column.mark, column.rank = target, unit, MARKS.get(mark or ""), (-1, 0)
        column.coil, column.unknown = coil or column.coil, ()
        column.terms = (column.terms - self.unit_terms(column.heading.unit)) | self.unit_terms(unit)


@lru_cache(maxsize=8)
def meanings_of(lexicon: Lexicon) -> Meanings:
    return Meanings(lexicon)
