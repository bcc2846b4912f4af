"""Kinds of quantity and their units. Values inside the engine are floats in each kind's own unit."""

import re
import threading
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from valvesage.engine.errors import Slip, suggest

Dimensions = tuple[tuple[str, float], ...]


class Measure(NamedTuple):
    """The type of a number. `level` marks a point on a scale, such as gauge pressure, apart from a difference."""

    dimensions: Dimensions = ()
    level: str = ""


def combine(left: Dimensions, right: Dimensions, power: float) -> Dimensions:
    """The dimensions of `left` times `right` to a power."""
    total = dict(left)
    for base, exponent in right:
        total[base] = total.get(base, 0) + exponent * power
    return tuple(sorted((base, exponent) for base, exponent in total.items() if exponent))


@lru_cache(maxsize=4096)
def spelling(unit: str) -> str:
    """One form for the many ways of typing a unit: 'ft. w.c.' and 'FT WC', 'm³/h' and 'm3/hr'."""
    text = unicodedata.normalize("NFKC", unit.replace("º", "°")).lower().replace(" per ", "/")
    text = re.sub(r"[\s.()°^_·-]|deg(rees?)?", "", re.sub("[“”]|′′|''", '"', text))
    return re.sub(r"/(hr|hour)$", "/h", text) or ("°" if "°" in unit or "deg" in unit.lower() else "")


@dataclass(frozen=True, eq=False)
class Kind:
    """A kind of quantity, such as a gauge pressure, with the units that it may be typed in."""

    name: str
    measure: Measure
    unit: str
    si: str
    spellings: dict[str, str]  # as typed -> as Pint knows it
    also_reads: tuple[str, ...] = ()
    bare: bool = False
    unit_first: bool = False

    @property
    def words(self) -> str:
        return self.name.replace("_", " ")


class Units:
    def __init__(
        self, table: dict[str, Any], definitions: Path, factors: dict[tuple[str, str], tuple[float, float]]
    ) -> None:
        """`factors` holds scales and offsets that Pint worked out earlier, since Pint is slow to import."""
        self.atmosphere = float(table["atmosphere"])
        self.nominal_sizes = {float(inches): int(dn) for inches, dn in table["nominal_sizes"].items()}
        self._tubes = {float(outside): int(dn) for outside, dn in table["tube_sizes"].items()}
        self.kinds = {name: self._kind(name, entry) for name, entry in table["kinds"].items()}
        self._definitions = definitions
        self._registry: Any = None
        self._lock = threading.Lock()
        self.factors = factors
        self._readers: dict[str, list[Kind]] = {}
        self.typed = [
            typed for entry in table["kinds"].values() for group in entry.get("units", {}).values() for typed in group
        ]
        for kind in self.kinds.values():
            for typed in kind.spellings:
                self._readers.setdefault(typed, []).append(kind)

    @staticmethod
    def _kind(name: str, entry: dict[str, Any]) -> Kind:
        dimensions = tuple(sorted((base, float(power)) for base, power in entry.get("dimensions", {}).items()))
        return Kind(
            name,
            Measure(dimensions, entry.get("level", "")),
            entry.get("unit", ""),
            entry.get("si", entry.get("unit", "")),
            {spelling(typed): pint for pint, group in entry.get("units", {}).items() for typed in group},
            tuple(entry.get("also_reads", ())),
            entry.get("bare") == "yes",
            entry.get("unit_first") == "yes",
        )

    def kinds_of(self, unit: str) -> list[Kind]:
        return self._readers.get(spelling(unit), [])

    def kind_for(self, measure: Measure) -> Kind | None:
        return next((kind for kind in self.kinds.values() if kind.measure == measure), None)

    def unknown_unit(self, unit: str) -> Slip:
        return Slip(f"'{unit}' is not a unit that I know.{suggest(unit, self.typed)}")

    def convert(self, number: float, unit: str, kind: Kind) -> float:
        """From a unit of this kind to the kind's own."""
        pint = kind.spellings[spelling(unit)]
        if pint == "DN":
            return self._from_dn(number)
        scale, offset = self._scale(pint, kind)
        # Twelve digits drop the conversion's noise, so that 100 C is exactly 212 F.
        return number if (scale, offset) == (1, 0) else float(f"{number * scale + offset:.12g}")

    def to_si(self, value: float, kind: Kind) -> float:
        if kind.si == kind.unit:
            return value
        scale, offset = self._scale(kind.spellings[spelling(kind.si)], kind)
        return (value - offset) / scale

    def _from_dn(self, number: float) -> float:
        for inches, dn in self.nominal_sizes.items():
            if dn == self._tubes.get(number, number):
                return inches
        nearest = min(self.nominal_sizes.values(), key=lambda dn: abs(dn - number))
        raise Slip(f"DN{number:g} is not a nominal pipe size. The nearest is DN{nearest}.")

    def _scale(self, pint: str, kind: Kind) -> tuple[float, float]:
        if not kind.measure.dimensions:
            return 0.01, 0  # a share is held as a fraction
        own = kind.spellings[spelling(kind.unit)]
        if pint == own:
            return 1, 0
        if (pint, own) not in self.factors:
            with self._lock:
                if self._registry is None:
                    from pint import UnitRegistry

                    self._registry = UnitRegistry(str(self._definitions))
                zero, far = (self._registry.Quantity(number, pint).to(own).magnitude for number in (0.0, 1024.0))
            self.factors[pint, own] = (far - zero) / 1024, zero
        return self.factors[pint, own]

    def compound(self, unit: str) -> list[tuple[Kind, str, float]]:
        """The parts of a constant's unit, such as 'Btu/h per gpm per F', each with its power."""
        parts = []
        for position, group in enumerate(f" {unit}".split(" per ")):
            for term in filter(None, group.split(" * ")):
                name, _, power = term.strip().partition("^")
                if not re.fullmatch(r"(\d(\.5)?)?", power):
                    raise self.unknown_unit(term.strip())
                kinds = [kind for kind in self.kinds_of(name) if not kind.measure.level]
                if not kinds:
                    raise self.unknown_unit(name)
                parts.append((kinds[0], name, float(power or 1) * (-1 if position else 1)))
        return parts
