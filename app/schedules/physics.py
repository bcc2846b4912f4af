"""A sample of one coil's numbers, and the physics that ties its columns together."""

import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from statistics import median_low
from typing import Any

from valvesage.engine.errors import Slip
from valvesage.engine.values.facts import Values
from valvesage.reading.reader import Reader
from valvesage.sheets import cells

from .cell_facts import feet_in
from .columns import Column, of
from .records import Record

MOST_APART = 2  # columns, from an entering temperature to its leaving one

ENDS = ("temperature", "leaving_temperature")

Series = list[float | None]  # one for each row of the sample


class Figures:
    def __init__(self, reader: Reader, sample: Sequence[Record], columns: Sequence[Column]) -> None:
        self.reader = reader
        self.lexicon = reader.lexicon
        self.sample = sample
        self.columns = columns
        constants = self.lexicon.vocabulary.constants
        self.water_heat = constants["water_heat"].value
        self.bore_factor = constants["bore_factor"].value
        self.steam_heat = self.water_heat / constants["exchanger_factor"].value
        self._series: dict[tuple[Column, str, str], Series] = {}

    def read(self, column: Column, unit: str = "", fact: str = "") -> Series:
        """In the fact's own unit, as if the column were in `unit`."""
        if (column, unit, fact) not in self._series:
            self._series[column, unit, fact] = [self._number(row, column, unit, fact) for _, row, _ in self.sample]
        return self._series[column, unit, fact]

    def _number(self, row: list[Any], column: Column, unit: str, fact: str) -> float | None:
        quantity = self.lexicon.quantity(fact or column.fact)
        cell = cells.without_second_value(row[column.index])
        with suppress(Slip):
            if quantity and not cells.is_blank(cell):
                number = cells.read_number(cell, quantity, unit or column.unit, column.mark or ".", self.reader.units)
                return None if re.search(r"\d", number.words) else float(number.value)
        return None

    def of(self, fact: str) -> Series:
        best = of(self.columns, fact)[:1]
        return self.read(best[0]) if best else [None] * len(self.sample)

    def change(self) -> Series:
        """Of the water's temperature."""
        ends = combine(lambda first, last: abs(first - last), self.of("temperature"), self.of("leaving_temperature"))
        return either(self.of("water_temp_change"), ends)

    def flow_for(self, load: Series, change: Series | None = None) -> Series:
        return combine(lambda heat, rise: heat / (self.water_heat * rise), load, change or self.change())

    def balance(self, fact: str, values: Series) -> Series:
        """The flow that the load needs, over the flow that is given, with these values for one of the figures."""
        names = ("load", "flow", "steam_flow")
        if fact not in (*names, "water_temp_change"):
            return []
        load, flow, steam = (values if name == fact else self.of(name) for name in names)
        by_steam = combine(lambda heat, mass: heat / self.steam_heat / mass, load, steam) if fact != "flow" else []
        by_water = ratio(self.flow_for(load, values if fact == "water_temp_change" else None), flow)
        return either(by_steam, by_water) if by_steam else by_water

    def steam_heats_water(self) -> bool:
        heat = combine(lambda flow, change: flow * change * self.water_heat, self.of("flow"), self.change())
        steam = [flow and flow * self.steam_heat for flow in self.of("steam_flow")]
        is_heated = self.temperatures().get("water_goes") == "up" and self.lies_in(
            "hot_water", self.of("leaving_temperature")
        )
        return bool(is_heated and self.lies_in("agrees", ratio(heat, steam)))

    def cv_balance(self, drop: Series) -> Series:
        """The Cv that the flow needs at this drop, over the Cv that is given."""
        needed = combine(lambda flow, psi: flow / math.sqrt(psi), self.of("flow"), drop)
        return ratio(needed, either(self.of("stated_cv"), self.of("installed_cv")))

    def lies_in(self, name: str, series: Series) -> bool | None:
        """Whether most rows are in a range of knowledge/schedules/plausible.yaml. None if no row can tell."""
        verdicts = [self.lexicon.within(name, value) for value in series if value is not None]
        return 2 * sum(verdicts) >= len(verdicts) if verdicts else None

    def temperatures(self, column: Column | None = None) -> dict[str, Any]:
        """As evidence: of the coil's best pair, or of the pair that a column is one of."""
        facts = {name: middle(self.of(name)) for name in (*ENDS, "average_temperature")}
        for name, way in zip(ENDS, (-1, 1), strict=True):
            if column:
                near = (c for c in of(self.columns, name) if 0 <= (c.index - column.index) * way <= MOST_APART)
                alike = {c.index * way: c for c in near if ("water" in c.worded.own) == ("water" in column.worded.own)}
                facts[name] = middle(self.read(alike[min(alike)])) if alike else None
        return temperature_evidence(self.reader, facts)

    def bears_out(self, column: Column, unit: str) -> bool:
        """Whether the column agrees with the others, if it is in this unit."""
        values = self.read(column, unit)
        shares = self.cv_balance(values) if column.fact == "design_drop" else self.balance(column.fact, values)
        return bool(self.lies_in("agrees", shares))

    def evidence(self, column: Column) -> dict[str, Any]:
        """How a column's numbers fit the rest, if it is what it suggests."""
        fact = column.fact or "flow"
        values = self.read(column, fact=fact)
        found: dict[str, Any] = {
            "fits_": self.lexicon.ranges_of(middle(values)),
            "balance": self._graded(self.balance(fact, values), {"agrees": "agrees", "may_agree": "near"}, "far"),
            "is_with_a_flow": any(ratio(values, self.of("flow"))),
            "matches_cv": fact.endswith("_drop") and bool(self.lies_in("agrees", self.cv_balance(values))),
        }
        if fact in ENDS:
            found |= self.temperatures(column)
        if fact in ("pipe_size", "scheduled_size"):
            found["suits_flow"] = self._suits(values) if any(values) else "badly"
        for length in of(self.columns, "length")[:1] if fact == "load" else ():
            feet = [feet_in(row[length.index], length.unit, self.reader) for _, row, _ in self.sample]
            found["output_per_foot"] = self._graded(ratio(values, feet), {"load_per_foot": "likely"}, "unlikely")
        return found

    def _suits(self, size: Series) -> str:
        flow = either(self.of("flow"), self.flow_for(self.of("load")))
        velocity = combine(lambda gpm, bore: self.bore_factor * gpm / bore**2, flow, size)
        loading = combine(lambda mass, bore: mass / _area(bore), self.of("steam_flow"), size)
        by_water = self._graded(velocity, {"likely_velocity": "well", "possible_velocity": "barely"}, "badly")
        return by_water or self._graded(loading, {"steam_per_square_inch": "well"}, "barely")

    def _graded(self, series: Series, words: dict[str, str], otherwise: str) -> str:
        """The word for the first range that it lies in. Empty if no row can tell."""
        if all(value is None for value in series):
            return ""
        return next((word for name, word in words.items() if self.lies_in(name, series)), otherwise)


def temperature_evidence(reader: Reader, facts: Values) -> dict[str, Any]:
    entering, leaving = facts.get("temperature") or facts.get("average_temperature"), facts.get("leaving_temperature")
    is_level = entering is None or leaving is None or entering == leaving
    return {
        "has_temperature": entering is not None,
        "entering_fits_": reader.lexicon.ranges_of(entering),
        "leaving_fits_": reader.lexicon.ranges_of(leaving),
        "water_goes": "" if is_level else "up" if (leaving or 0) > (entering or 0) else "down",
    }


def duty_at(reader: Reader, temperature: float | None) -> str:
    """What water of this temperature is for; empty if it could be either."""
    fits = reader.lexicon.ranges_of(temperature)
    return "heating" if "not_chilled" in fits else "cooling" if "not_hot" in fits else ""


def middle(series: Series) -> float | None:
    known = [value for value in series if value is not None]
    return median_low(known) if known else None


def _area(bore: float) -> float:
    return math.pi / 4 * bore**2


def combine(work: Callable[[float, float], float], first: Series, second: Series) -> Series:
    """Row by row, where both are known and the second is not zero."""
    return [work(one, other) if one is not None and other else None for one, other in zip(first, second, strict=True)]


def ratio(first: Series, second: Series) -> Series:
    return combine(lambda one, other: one / other, first, second)


def either(first: Series, second: Series) -> Series:
    return [other if one is None else one for one, other in zip(first, second, strict=True)]
