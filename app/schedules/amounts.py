"""Works out a valve's duty and count from cells that give them in parts."""

from valvesage.engine.values.numerals import show_number
from valvesage.sheets import cells
from valvesage.sheets.words import any_in, words_of

from .cell_facts import feet_in
from .columns import FLOWS, Column
from .entry import Entry
from .questions import Question
from .tags import count_of_units

FEET_IN_A_METRE = 1 / 0.3048
ONE, EACH = "one valve", "one each"


def load_from_length(entry: Entry, rating: float, column: Column) -> None:
    """`rating` is the output for each foot, or each metre."""
    layout = entry.layout
    if entry.given.keys() & {"load", *FLOWS}:
        return
    length = next(iter(layout.of("length")), None)
    feet = feet_in(entry.cells[length.index], length.unit, layout.lexicon) if length else None
    if not feet or feet < 0:
        entry.notes += (
            f"{entry.place('load_per_length')}: The output is for each unit of length, and no length is given.",
        )
        return
    is_metric = bool(column.unit) and cells.is_si(column.unit, layout.lexicon.vocabulary.units)
    per_metre = is_metric and not {"ft", "foot", "lf"} & set(column.words)
    source = f"{show_number(feet)} ft of element, at the output under '{column.heading.text}'"
    entry.supply("load", rating * feet / (FEET_IN_A_METRE if per_metre else 1), source)


def count_valves(entry: Entry, coils: float | None, duty: Column | None) -> None:
    """From the tag, the number of coils and the quantity. `duty` is the column of its flow or load."""
    given, lexicon = entry.given, entry.layout.lexicon
    terms = duty.terms if duty and not entry.layout.is_ours else frozenset()
    per_coil = duty is not None and "each" in terms and any_in([("coil",), ("section",)], words_of(duty.heading.text))
    if coils is None and per_coil:
        coils = given.pop("quantity", None)
        given |= {"quantity": coils} if coils == 1 else {}
    if duty and coils and coils > 1 and "each" in terms:
        text = f"'{duty.heading.text}' is for each of several coils. Is there one valve for them all, or one each?"
        answer = _one_or_each(entry, duty, text, "One valve, for the sum of their flows", "A valve for each coil")
        if answer == ONE:
            scale(entry, coils, f"{coils:g} coils together")
        elif answer == EACH:
            entry.supply("quantity", coils * given.get("quantity", 1), "A valve for each coil")
    elif (
        duty
        and (count := given.get("quantity", 1)) > 1
        and "total" in terms
        and duty.fact in FLOWS
        and entry.layout.equipment.valves != "listed"
    ):
        text = f"'{duty.heading.text}' may be the sum for a row's whole quantity. What is there?"
        answer = _one_or_each(
            entry,
            duty,
            text,
            "One valve, for the whole flow",
            "A valve each, sharing the flow",
            "A valve each, with the whole flow",
        )
        if answer == ONE:
            entry.supply("quantity", 1.0, "Your answer")
        elif answer == EACH:
            scale(entry, 1 / count, f"Shared among {count:g}")
    units = count_of_units(entry.tag.removesuffix(f" {entry.coil}"), lexicon)
    if units is None and "quantity" not in given:
        entry.notes += (
            f"{entry.place('tag')}: I cannot count the units in this tag, so the bill has one. Add a column Qty.",
        )
    elif units and units > 1 and "quantity" not in given:
        entry.supply("quantity", float(units), f"The tag names {units} units")
    elif units and units > 1 and given["quantity"] != units and "quantity" not in entry.sources:
        entry.notes += (f"{entry.place('quantity')}: The tag names {units} units, but this quantity is used.",)


def _one_or_each(entry: Entry, duty: Column, text: str, *labels: str) -> str:
    layout = entry.layout
    answers = dict(zip((ONE, EACH, "as given"), labels, strict=False))
    answer = layout.answer_or_ask(f"valves {layout.address(duty)}", text, layout.place_of(duty), answers)
    if isinstance(answer, Question):
        entry.hold(answer)
        return ""
    return answer


def scale(entry: Entry, factor: float, source: str) -> None:
    """Scales the flow; or the load, where that is all there is. A load that may be for the whole is left out."""
    names = [name for name in FLOWS if name in entry.given] or [
        name for name in ("load", "secondary_flow") if name in entry.given
    ]
    for name in names:
        entry.supply(name, entry.given[name] * factor, source)
    if "load" not in names:
        entry.given.pop("load", None)
