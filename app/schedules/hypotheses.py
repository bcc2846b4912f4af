"""Tests each doubtful reading of a column against its neighbours and the physics, and asks about what is left."""

from valvesage.sheets import cells
from valvesage.sheets.row_shapes import is_number

from .columns import DUTIES, FLOWS, SIZES, TEMPERATURES, Column
from .figures import Figures, combine, ratio
from .layout import Layout, has_value
from .meanings import meanings_of
from .medium import contradicts

# Later tests lean on the columns that earlier ones settle.
ORDER = (
    "temperature",
    "leaving_temperature",
    "flow",
    "steam_flow",
    "load",
    "water_temp_change",
    "coil_drop",
    "design_drop",
)
SURELY_WATER = ("own_water", "water_side", "gallons", "own_valve", "by_name")  # 'Hot water coil' is over its air too
LABELS = {
    "flow": "The flow through the valve",
    "steam_flow": "The steam through the valve",
    "load": "The coil's load",
    "coil_drop": "The coil's drop",
    "design_drop": "The valve's drop",
    "available_pressure": "The branch's pressure, for coil and valve together",
    "inlet_pressure": "The pressure ahead of the valve",
    "converter_pressure": "The pressure in the coil",
    "pipe_size": "The pipe's size",
    "scheduled_size": "The valve's size",
    "temperature": "The entering water's temperature",
    "leaving_temperature": "The leaving water's temperature",
    "water_temp_change": "The water's temperature change",
    "ignore": "None of the valve's concern",
}


def weigh(layout: Layout) -> None:
    """Leaves each column surely read, passed over, or with a question."""
    doubtful = [column for column in layout.columns if column.fact and column.filled and not column.mapped]
    doubtful.sort(key=lambda c: (ORDER.index(c.fact) if c.fact in ORDER else len(ORDER), not c.sure, c.rank))
    for column in doubtful:
        _suspect(layout, column)
    for column in doubtful:
        if column.fact and (column.others or not column.sure):
            _Hypothesis(layout, column).settle()


def _suspect(layout: Layout, column: Column) -> None:
    """Among air columns, a flow or a temperature that does not say whose it is may be the air's."""
    if column.fact in ("flow", *TEMPERATURES) and layout.has_term("air") and column.terms.isdisjoint(SURELY_WATER):
        column.sure = False
    if column.fact in SIZES and column.terms.isdisjoint(("own_pipe", "own_valve", "own_water", "own_steam", "by_name")):
        if (
            "own_entering" in column.terms
            and layout.has_term("air")
            and "water_side" not in column.terms
            and "own_weak" not in column.terms
            and (len(column.heading.named[-1]) > 1 or any("own_water" in c.terms for c in layout.of("pipe_size")))
        ):
            column.pass_over("it is a duct's")
        elif not any(Figures(layout, column.coil).read(column)) and any(column.heading.guessed):
            column.sure = False
    if column.fact == "gas_flow" and layout.equipment.valves != "listed" and not layout.of("medium"):
        column.pass_over("it is a burner's gas")
    has_steam = layout.of("medium", "steam_flow") or layout.has_term("steam") or layout.medium == "steam"
    is_steam = layout.of("steam_flow", coil=column.coil) or layout.medium == "steam"
    if column.fact == "coil_drop" and is_steam and column.terms.isdisjoint(("drop", "feet", "by_name")):
        column.fact, column.others = "inlet_pressure", ("converter_pressure",)  # 'Coil psi'
    if column.fact == "converter_pressure" and not has_steam and not layout.of("description"):
        column.pass_over("it matters only on steam")
    if "watts" in column.terms and (reason := _electric(layout, column)):
        column.pass_over(reason)


def _electric(layout: Layout, column: Column) -> str:
    flows = [
        flow for flow in layout.of("flow", "steam_flow", coil=column.coil) if flow.terms & {"gallons", "mass_unit"}
    ]
    units = layout.lexicon.vocabulary.units
    is_us = any(
        other.unit and not cells.is_si(other.unit, units)
        for other in layout.columns
        if other.fact in (*DUTIES, *TEMPERATURES)
    )
    if not is_us:
        return ""
    if any("btu" in other.terms for other in layout.of("load", coil=column.coil)):
        return "the load is in Btu/h beside it"
    watered = layout.of(*TEMPERATURES, "medium", coil=column.coil)
    if flows and not any(layout.share_a_row(column, other) for other in (*flows, *watered)):
        return "it is electric heat, in the rows that have no flow"
    return "it is electrical" if layout.has_term("electrical") and "load" not in column.terms else ""


class _Hypothesis:
    def __init__(self, layout: Layout, column: Column) -> None:
        self.layout = layout
        self.column = column
        self.lexicon = layout.lexicon
        self.figures = Figures(layout, column.coil or "".join(layout.coils[:1] if len(layout.coils) == 1 else ()))
        self.values = self.figures.read(column)
        self.of_fluid = not column.terms.isdisjoint(self.lexicon.texts["of_fluid"])

    def settle(self) -> None:
        column, filled = self.column, self.layout.cells_of(self.column)
        if "by_name" in column.terms:
            if self.layout.equipment.valves not in ("", "listed") or self.layout.has_term("electrical"):
                column.pass_over("in a table of equipment, it is not the valve's")
            else:
                column.read_as(column.fact, "")
        elif column.fact == "length":
            pass  # it matters only beside a rating for each foot
        elif not any(is_number(cell, self.lexicon.vocabulary.units) and has_value(cell) for cell in filled):
            column.pass_over("it holds no numbers")
        elif column.fact in TEMPERATURES:
            self._temperature()
        elif column.fact in FLOWS:
            self._flow()
        elif column.fact == "load":
            self._load()
        elif column.fact in ("coil_drop", "design_drop", "available_pressure"):
            self._drop()
        elif column.fact in ("pipe_size", "scheduled_size", "installed_size"):
            self._size()
        elif column.fact.endswith("_pressure"):
            self._pressure()
        else:
            column.pass_over("its heading has words that I do not know")

    def _has(self, *facts: str) -> bool:
        return any(self.figures.column(fact, but=self.column) for fact in facts)

    def _ask(self, *facts: str) -> None:
        targets = {LABELS.get(fact, fact): fact for fact in (*facts, "ignore")}
        self.layout.ask_about(self.column, f"What is '{self.column.heading.text}'?", targets)

    def _temperature(self) -> None:
        column, figures = self.column, self.figures
        if self._has(column.fact):
            column.pass_over("the water's is beside it")
        elif self._is_the_waters():
            column.read_as(column.fact, "its values are a liquid's")
        elif self._has(*FLOWS) or not self._has("load") or any(figures.change()):
            column.pass_over("it may be the air's")
        else:
            self._ask(column.fact)

    def _is_the_waters(self) -> bool:
        column, figures = self.column, self.figures
        is_named = not column.terms.isdisjoint(SURELY_WATER)
        if column.fact == "water_temp_change":
            balance = ratio(figures.flow_for(figures.of("load"), self.values), figures.of("flow"))
            return bool(figures.lies_in("agrees", balance)) or (is_named and bool(column.unit))
        if is_named:
            is_clear = "degrees" in column.terms or not column.unknown
            return is_clear and bool(figures.lies_in("liquid_temperature", self.values))
        if column.unknown:
            return False
        if column.fact == "leaving_temperature":
            entering = figures.column("temperature")
            if entering is None or not 0 < column.index - entering.index <= 2:
                return False
            # 'Leaving' goes with 'Entering' beside it, and not with 'EWT'.
            return "own_water" not in entering.terms
        # Air enters a heater cool and a cooler warm; the water does the opposite.
        leaving = [
            c for c in self.layout.of("leaving_temperature", coil=figures.coil) if 0 < c.index - column.index <= 2
        ]
        fall = combine(lambda first, last: first - last, self.values, figures.read(leaving[0])) if leaving else []
        medium = self.lexicon.medium_of_coil(figures.coil) or self.layout.medium or self.layout.equipment.medium
        hot = figures.lies_in("hot_water", self.values) and all(drop is None or drop > 0 for drop in fall)
        cold = figures.lies_in("chilled_water", self.values) and medium == "chilled_water"
        return bool(hot or cold) and not any(contradicts(self.lexicon, medium, value) for value in self.values)

    def _flow(self) -> None:
        column, figures = self.column, self.figures
        balanced = column.fact == "flow" and figures.lies_in(
            "agrees", ratio(figures.flow_for(figures.of("load")), self.values)
        )
        is_liquid = not column.terms.isdisjoint((*SURELY_WATER, "mass_unit", "steam"))
        if self._has(column.fact):
            if is_liquid:
                column.sure = True  # a rival, which is asked about as one
            else:
                column.pass_over("it is the air's; the water's is beside it")
        elif balanced:
            column.read_as(column.fact, "it agrees with the load and the temperatures")
        elif is_liquid or (
            self.of_fluid
            and balanced is None
            and not column.unknown
            and len(self.layout.of("flow", coil=figures.coil)) == 1
        ):
            column.read_as(column.fact, "it is the only flow")
        elif balanced is False or (column.unknown and self._has("load")):
            column.pass_over("it is not the flow that the load needs")
        else:
            self._ask(column.fact)

    def _load(self) -> None:
        column, figures = self.column, self.figures
        if self._has("load") or ("sensible" in column.terms and self._has(*FLOWS)):
            column.pass_over("it is not the coil's whole load")
        elif figures.lies_in("agrees", figures.balance(self.values)):
            column.read_as("load", "it agrees with the flow")
        elif self._has(*FLOWS):
            column.pass_over("the flow is given, and this may not be its load")
        elif "sensible" in column.terms and "hot_water" in (
            self.lexicon.medium_of_coil(figures.coil),
            self.layout.medium,
        ):
            column.read_as("load", "all of a heating load is sensible")
        elif "sensible" in column.terms and self.layout.of("medium"):
            column.pass_over("it is not the coil's whole load")
        elif "air" in column.terms and not column.unknown:
            column.read_as("load", "the air takes what the coil gives")
        else:
            self._ask("load")

    def _drop(self) -> None:
        column, figures, layout = self.column, self.figures, self.layout
        options = [fact for fact in (column.fact, *column.others) if fact != "ignore" and not self._has(fact)]
        is_bare = "coil_drop" in column.others or "available_pressure" in column.others
        of_equipment = layout.equipment.valves not in ("", "listed") or layout.has_term("air")
        if "air_unit" in column.terms:
            if options and figures.lies_in("drop_in_air_units", self.values):
                column.read_as("coil_drop", "it is too great to be the air's")
            else:
                column.pass_over("in that unit it is the air's")
        elif (
            "design_drop" in options
            and not column.unknown
            and figures.lies_in("agrees", figures.cv_balance(self.values))
        ):
            column.read_as("design_drop", "it agrees with the flow and the Cv")
        elif not options or (
            self._has("coil_drop") and of_equipment and "valve" not in column.terms and not column.unit
        ):
            column.pass_over("the water's drop is beside it")
        elif (
            column.unknown
            and not column.others
            and self.of_fluid
            and column.unit
            and figures.lies_in("coil_drop", self.values)
        ):
            column.read_as(column.fact, "")
        elif not column.sure and (
            ("drop" not in column.terms and not column.unit)
            or (self._has("coil_drop") and of_equipment and "valve" not in column.terms)
        ):
            column.pass_over("the water's drop is elsewhere")
        elif column.sure and "valve" in column.terms and options == ["design_drop"] and is_bare:
            column.read_as("design_drop", "the coil's drop is beside it")
        elif (
            column.sure
            and is_bare
            and "valve" not in column.terms
            and layout.titled
            and layout.equipment.valves == "listed"
        ):
            column.read_as("design_drop", "the table lists valves")
        elif column.sure and column.fact == "coil_drop" and "coil_drop" in options and of_equipment and column.unit:
            column.read_as("coil_drop", "the table lists coils")
        else:
            self._ask(*options)

    def _size(self) -> None:
        column, figures, layout = self.column, self.figures, self.layout
        nominal = 2 * sum(value is not None for value in self.values) > sum(
            has_value(record.cells[column.index]) for record in figures.sample
        )
        likely = figures.lies_in("likely_velocity", figures.velocity(self.values))
        if likely is None:
            likely = figures.lies_in("steam_per_square_inch", figures.steam_loading(self.values))
        is_small = bool(figures.lies_in("never_a_duct", self.values))
        among_air = layout.has_term("air") and not self.of_fluid and "weak" not in column.terms and not is_small
        has_fractions = is_small and any(value and value % 1 for value in self.values)
        of_unit = layout.equipment.valves in ("if piped", "one side") or among_air
        if (
            column.others
            and layout.equipment.valves == "listed"
            and not column.unknown
            and not self._has("scheduled_size")
        ):
            column.read_as("scheduled_size", "the table lists valves")
        elif not nominal or likely is False or (self._has(column.fact) and not column.others):
            column.pass_over(
                "the pipe's size is beside it" if nominal and likely else "it is no size of pipe for this flow"
            )
        elif "leaving" in column.terms and self._is_steam():
            column.pass_over("it is the condensate's")
        elif column.others and of_unit and not (self.of_fluid or has_fractions):
            column.pass_over("it is the size of the unit")
        elif (among_air and ("entering" in column.terms or likely is None)) or (
            "entering" in column.terms and not (self.of_fluid or is_small) and likely is None
        ):
            column.pass_over("it may be a duct's")
        elif column.others or (column.unknown and not self.of_fluid):
            self._ask(*(fact for fact in (column.fact, *column.others) if not self._has(fact)))
        else:
            column.read_as(column.fact, "the flow suits a pipe of this size" if likely else "")

    def _is_steam(self) -> bool:
        named = self.layout.medium, self.lexicon.medium_of_coil(self.figures.coil)
        pressed = any("steam" in one.terms for one in self.layout.of("inlet_pressure", coil=self.figures.coil))
        return self._has("steam_flow") or "steam" in named or (pressed and not self._has("flow"))

    def _pressure(self) -> None:
        column, is_steam = self.column, self._is_steam()
        ahead = self.figures.column("inlet_pressure", but=column)
        if column.sure and ahead and ahead.rank < column.rank and is_steam:
            column.read_as("converter_pressure", f"the pressure ahead of the valve is in {ahead.heading.label}")
        elif column.sure or (self.of_fluid and column.unit and not self._has(column.fact) and column.rank[0] < 3):
            column.read_as(column.fact, "")
        elif is_steam and not ahead:
            self._ask("inlet_pressure", "converter_pressure")
        else:
            column.pass_over("it may be a rating")


def takes_numbers(layout: Layout, column: Column) -> bool:
    return meanings_of(layout.lexicon).quantity(column.fact) is not None
