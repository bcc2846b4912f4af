"""Puts a value into words, in US or SI units."""

import re
from typing import Any

from valvesage.engine.errors import InputError, suggest

from .facts import Fact
from .numerals import read_numeral, show_fraction, show_number
from .units import Kind
from .vocabulary import Constant, Vocabulary

SYSTEMS = ("us", "si")


class ValueWords:
    def __init__(self, vocabulary: Vocabulary, system: str = "us") -> None:
        if system not in SYSTEMS:
            raise InputError(f"'{system}' is not a system of units.{suggest(system, SYSTEMS)}")
        self.vocabulary = vocabulary
        self.units = vocabulary.units
        self.si = system == "si"
        self._translated: dict[str, str] = {}

    def unit(self, kind: Kind) -> str:
        return kind.si if self.si else kind.unit

    def number(self, value: float, kind: Kind) -> float:
        """The bare number that goes with `unit`."""
        if not self.si:
            return value
        if kind.measure.level == "nominal":
            return self.units.nominal_sizes.get(value, value * 25.4)
        return self.units.to_si(value, kind)

    def quantity(self, value: float, kind: Kind, exact: bool = False) -> str:
        """`exact` is for formulas, where DN40 must be the 38.1 mm that was worked with."""
        if kind.unit == "%":
            return f"{show_number(value if kind.measure.dimensions else value * 100)}%"
        if kind.measure.level == "nominal" and exact:
            kind = self.units.kinds["length"]
        unit, number = self.unit(kind), self.number(value, kind)
        if unit == "DN":
            return f"DN{show_number(number)}"
        shown = show_fraction(number) if unit == "in" and not exact else show_number(number)
        if kind.unit_first:
            return f"{unit} {shown}"
        return f"{shown}{unit}" if unit == "°" else f"{shown} {unit}".rstrip()

    def value(self, fact: Fact, value: Any, exact: bool = False) -> str:
        if value is None:
            return "unknown"
        if fact.form == "curve":
            return f"[{self.prose(fact.label)}]"
        if fact.kind:
            return self.quantity(value, fact.kind, exact)
        return value if fact.form == "text" else fact.spelled.get(value) or word_for(value)

    def constant(self, constant: Constant) -> str:
        if constant.words:
            return ", ".join(map(word_for, constant.words))
        if constant.kind:
            return self.quantity(constant.value, constant.kind)
        value = constant.value
        for kind, power in constant.parts:
            value *= self.number(1, kind) ** power
        return show_number(value)

    def label(self, name: str) -> str:
        fact = self.vocabulary.facts.get(name)
        return self.prose(fact.label) if fact else name.replace("_", " ")

    def prose(self, text: str) -> str:
        """In SI, the quantities written out in a sentence are converted too."""
        if not self.si:
            return text
        if text not in self._translated:
            kinds = {kind.unit: kind for kind in reversed(self.units.kinds.values()) if kind.si != kind.unit}
            written = "|".join(
                re.escape(unit) for unit in sorted(kinds, key=len, reverse=True) if not kinds[unit].unit_first
            )
            pattern = rf"(?<![\w.])((?:\d+-)?\d+/\d+|\d+(?:\.\d+)?) ({written})(?![\w/])( of change)?"

            def converted(found: re.Match[str]) -> str:
                # Where two kinds share a unit, as a temperature and a change of one do, the first is the usual one.
                same_unit = [kind for kind in self.units.kinds.values() if kind.unit == found.group(2)]
                kind = same_unit[-1 if found.group(3) else 0]
                return self.quantity(read_numeral(found.group(1)), kind) + (found.group(3) or "")

            translated = re.sub(pattern, converted, text)
            for kind in kinds.values():
                if kind.unit_first:
                    translated = re.sub(rf"\b{kind.unit}\b", kind.si, translated)
            self._translated[text] = translated
        return self._translated[text]


def word_for(value: Any) -> str:
    """A choice, or yes or no, as it is read."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return str(value).replace("_", " ")
