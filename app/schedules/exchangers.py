"""Finds the source side of a heat exchanger, which is where its one valve goes."""

from valvesage.sheets.cells import as_text
from valvesage.sheets.words import words_of

from .columns import DESCRIPTION, FLOWS, LOADS, SIZES, TEMPERATURES, Column
from .figures import Figures, combine, ratio
from .layout import Layout
from .phrases import phrases_of
from .questions import Choice, Question

OF_A_SIDE = (
    *FLOWS,
    *TEMPERATURES,
    *SIZES,
    "medium",
    "coil_drop",
    "inlet_pressure",
    "converter_pressure",
    "glycol_percent",
    "return_pressure",
    "glycol_by_volume",
    "specific_gravity",
    "average_temperature",
)
AS_SECONDARY = {
    "flow": "secondary_flow",
    "water_temp_change": "secondary_temp_change",
    "temperature": "secondary_entering",
    "leaving_temperature": "secondary_leaving",
}

Sides = dict[str, list[Column]]


def choose_side(layout: Layout) -> bool:
    """Leaves only the source side's columns to be read. False if the table is no exchanger."""
    sides = _sides(layout)
    if layout.is_ours or not _is_exchanger(layout, sides):
        return False
    source = _source(layout, sides)
    for column in layout.columns:
        column.coil = column.coil if " of " in column.mapped else ""
    own = sides.get(source, [])
    has_duty = any(column.fact in FLOWS and column.filled for column in own) or layout.of(*LOADS)
    others = [column for name, columns in sides.items() if name != source for column in columns]
    for column in others:
        if column.mapped or ("valve" in column.terms and not layout.lexicon.side_in(column.words)):
            continue
        if not has_duty and column.fact in AS_SECONDARY and column.sure:
            column.read_as(AS_SECONDARY[column.fact], "it is the load side's, and gives the load")
        else:
            column.pass_over("it is on the exchanger's load side")
    if len(sides) > 1:
        layout.sides = {name: name == source for name in sides}
        for column in layout.of(DESCRIPTION):
            if not column.mapped and layout.lexicon.says("of_places", column.heading.text):
                column.pass_over("it names what the exchanger serves, which is on the load side")
    if source and len(sides) > 1:
        fluids = [phrases_of(layout.lexicon).medium_in(column.heading.text) for column in own]
        layout.medium = "steam" if _is_steam(layout, source, own) else next(filter(None, fluids), "")
        if not layout.question:
            layout.remarks.append(f"{layout.place}: Each exchanger gets one valve, on its {_label(source, own)} side.")
    return True


def _sides(layout: Layout) -> Sides:
    sides: Sides = {}
    columns = [column for column in layout.columns if column.fact in OF_A_SIDE and column.filled]
    tops = {
        column.heading.named[0]
        for column in columns
        if column.fact in FLOWS and len(column.heading.lines) > 1 and column.heading.named
    }
    for column in columns:
        named = next(filter(None, map(layout.lexicon.side_in, column.heading.named)), "")
        is_steam = not column.terms.isdisjoint(("steam", "mass_unit")) and "water" not in column.terms
        top = column.heading.named[0] if column.heading.named else ()
        name = (
            named or ("steam" if is_steam else column.coil) or (" ".join(top) if top in tops and len(tops) > 1 else "")
        )
        sides.setdefault(name, []).append(column)
    # What names no side is the water's beside steam. Beside two named sides it is the valve's, as a pipe size is.
    bare = sides.pop("", [])
    steam = next((name for name, own in sides.items() if name != "steam" and _is_steam(layout, name, own)), "")
    if steam and "steam" in sides:
        sides[steam] += sides.pop("steam")
    liquid = [
        column for column in bare if "water" in column.terms or column.fact in ("flow", "coil_drop", *TEMPERATURES)
    ]
    if liquid and len(sides) < 2:
        sides["water"] = liquid
    return sides


def _is_steam(layout: Layout, name: str, columns: list[Column]) -> bool:
    phrases = phrases_of(layout.lexicon)
    named = (as_text(cell) for column in columns if column.fact == "medium" for cell in layout.cells_of(column))
    by_mass = any(column.fact == "steam_flow" and not column.unit.lower().startswith("kg/s") for column in columns)
    return (
        name == "steam"
        or "steam" in map(phrases.medium_in, named)
        or by_mass
        or any("steam" in c.terms for c in columns)
    )


def _is_exchanger(layout: Layout, sides: Sides) -> bool:
    kind = layout.equipment.valves
    if kind in ("one side", "ask") and (kind == "one side" or "steam" in sides):
        return True
    if kind:
        return False
    piped = [
        name
        for name, own in sides.items()
        if any(column.fact in (*FLOWS, "medium", "inlet_pressure") for column in own)
    ]
    if len(set(piped) & set(layout.lexicon.sides)) > 1:
        return True
    # With no title, only the heat balance tells a converter from a unit with a water coil and a steam coil.
    if set(piped) != {"steam", "water"} or layout.of("medium"):
        return False
    figures = Figures(layout, "steam")
    heat = combine(lambda flow, change: flow * change * figures.water_heat, figures.of("flow"), figures.change())
    steam = [flow and flow * figures.steam_heat for flow in figures.of("steam_flow")]
    return bool(figures.lies_in("agrees", ratio(heat, steam if any(steam) else figures.of("load")))) and (
        figures.lies_in("chilled_water", figures.of("leaving_temperature")) is not True
    )


def _source(layout: Layout, sides: Sides) -> str:
    """Empty where the columns show only the load side."""
    steam = [name for name, own in sides.items() if _is_steam(layout, name, own)]
    if len(steam) == 1:
        return steam[0]
    if not steam and len(sides) < 2 and "steam" in words_of(layout.name):
        sides["steam"] = []
        return "steam"
    if "source" in sides:
        return "source"
    if "load" in sides and len(sides) == 2:
        return next(name for name in sides if name != "load")
    heating = _heating_rows(layout, sides.get("hot", []))
    if heating and all(heating.values()):
        return "hot"
    if len(sides) < 2 and "load" not in sides:
        return "" if _is_the_load(layout) else next(iter(sides), "")
    labels = {_label(name, own): name for name, own in (sides if len(sides) > 1 else sides | {"source": []}).items()}
    answer = layout.answer_or_ask(
        f"side {layout.key}",
        "An exchanger has one control valve, on the side that comes from the plant. Which side is that?",
        layout.place,
        {label: f"The {label} side" for label in labels},
    )
    if isinstance(answer, Question) and any(heating.values()):
        layout.row_questions = {row: answer for row, heats in heating.items() if not heats}
        return "hot"
    if isinstance(answer, Question):
        layout.question = answer
        return next(iter(sides))
    if labels[answer] != "hot" and any(heating.values()):
        choice = Choice(
            "Put every valve on the hot side", ("--answer", f"side {layout.key}={_label('hot', sides['hot'])}")
        )
        text = "These exchangers heat, so their valves go on the hot side. Size them from a table of their own, or:"
        layout.row_questions = {row: Question(text, layout.place, (choice,)) for row, heats in heating.items() if heats}
    return labels[answer]


def _heating_rows(layout: Layout, hot_side: list[Column]) -> dict[int, bool]:
    """For each row, whether its hot side enters hot enough to be there to heat."""
    entering = next((column for column in hot_side if column.fact == "temperature"), None)
    if entering is None:
        return {}
    figures = Figures(layout, "")
    figures.sample = layout.records
    values = zip(layout.records, figures.read(entering), strict=True)
    return {row.number: value is None or layout.lexicon.within("heating_source", value) for row, value in values}


def _is_the_load(layout: Layout) -> bool:
    """Of the only side shown: water that leaves hotter and hot, or colder and chilled, is what the exchanger serves."""
    figures, within = Figures(layout, ""), layout.lexicon.within
    ends = [
        (entering, leaving)
        for entering, leaving in zip(figures.of("temperature"), figures.of("leaving_temperature"), strict=False)
        if entering is not None and leaving is not None
    ]
    return bool(ends) and all(within("hot_water" if last > first else "chilled_water", last) for first, last in ends)


def _label(name: str, columns: list[Column]) -> str:
    """The side in the schedule's own words."""
    tops = {column.heading.lines[0] for column in columns if len(column.heading.lines) > 1}
    return " ".join(word for word in words_of(tops.pop()) if word != "side") or name if len(tops) == 1 else name
