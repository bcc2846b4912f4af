"""A sample of one coil's numbers, and the physics that ties its columns together."""

import math
import re
from collections.abc import Callable
from contextlib import suppress

from valvesage.engine.errors import Slip
from valvesage.sheets import cells

from .columns import Column
from .layout import Layout
from .meanings import meanings_of

GPM_IN_CUBIC_INCHES_A_SECOND = 231 / 60

Series = list[float | None]  # one for each row of the sample


class Figures:
    def __init__(self, layout: Layout, coil: str) -> None:
        self.layout = layout
        self.coil = coil
        self.lexicon = layout.lexicon
        self.sample = layout.sample
        constants = self.lexicon.vocabulary.constants
        self.water_heat = constants["water_heat"].value
        self.steam_heat = self.water_heat / constants["exchanger_factor"].value

    def column(self, fact: str, but: Column | None = None) -> Column | None:
        """The best that is sure."""
        return next(
            (c for c in self.layout.of(fact, coil=self.coil) if c.sure and not c.question and c is not but), None
        )

    def read(self, column: Column, unit: str = "", fact: str = "") -> Series:
        """In the fact's own unit, as if the column were in `unit`."""
        quantity = meanings_of(self.lexicon).quantity(fact or column.fact)
        series: Series = [None] * len(self.sample)
        for at, record in enumerate(self.sample if quantity else ()):
            cell = cells.without_second_value(record.cells[column.index])
            with suppress(Slip):
                if quantity and not cells.is_blank(cell):
                    units = self.lexicon.vocabulary.units
                    number = cells.read_number(cell, quantity, unit or column.unit, column.mark or ".", units)
                    series[at] = None if re.search(r"\d", number.words) else number.value
        return series

    def of(self, fact: str) -> Series:
        column = self.column(fact)
        return self.read(column) if column else [None] * len(self.sample)

    def change(self) -> Series:
        """Of the water's temperature."""
        ends = combine(
            lambda first, second: abs(first - second), self.of("temperature"), self.of("leaving_temperature")
        )
        return either(self.of("water_temp_change"), ends)

    def flow_for(self, load: Series, change: Series | None = None) -> Series:
        return combine(lambda heat, rise: heat / (self.water_heat * rise), load, change or self.change())

    def flow(self) -> Series:
        return either(self.of("flow"), self.flow_for(self.of("load")))

    def balance(self, load: Series) -> Series:
        """The flow that a load needs, over the flow that is given."""
        steam = combine(lambda heat, flow: heat / self.steam_heat / flow, load, self.of("steam_flow"))
        return either(steam, ratio(self.flow_for(load), self.of("flow")))

    def velocity(self, size: Series) -> Series:
        """In ft/s, through the nominal bore."""
        return combine(lambda flow, bore: flow * GPM_IN_CUBIC_INCHES_A_SECOND / _area(bore) / 12, self.flow(), size)

    def steam_loading(self, size: Series) -> Series:
        return combine(lambda flow, bore: flow / _area(bore), self.of("steam_flow"), size)

    def cv_balance(self, drop: Series) -> Series:
        """The Cv that the flow needs at this drop, over the Cv that is given."""
        needed = combine(lambda flow, psi: flow / math.sqrt(psi), self.of("flow"), drop)
        return ratio(needed, either(self.of("stated_cv"), self.of("installed_cv")))

    def lies_in(self, name: str, series: Series) -> bool | None:
        """Whether most rows are in a range of knowledge/schedules/plausible.yaml. None if no row can tell."""
        verdicts = [self.lexicon.within(name, value) for value in series if value is not None]
        return 2 * sum(verdicts) >= len(verdicts) if verdicts else None


def _area(bore: float) -> float:
    return math.pi / 4 * bore**2


def combine(work: Callable[[float, float], float], first: Series, second: Series) -> Series:
    """Row by row, where both are known and the second is not zero."""
    return [work(one, other) if one is not None and other else None for one, other in zip(first, second, strict=True)]


def ratio(first: Series, second: Series) -> Series:
    return combine(lambda one, other: one / other, first, second)


def either(first: Series, second: Series) -> Series:
    return [other if one is None else one for one, other in zip(first, second, strict=True)]
