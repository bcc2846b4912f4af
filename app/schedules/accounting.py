"""Sees that every column which could change a valve is read, or known not to matter, or asked about."""

import re

from valvesage.engine.errors import Slip
from valvesage.engine.values.facts import normal
from valvesage.sheets import cells
from valvesage.sheets.row_shapes import is_number
from valvesage.sheets.words import any_in, is_code, words_of

from .cell_facts import feet_in
from .columns import DESCRIPTION, DUTIES, FLOWS, HAS_VALVE, NOTES, TICKS, WHAT, Column
from .figures import Figures, ratio
from .layout import Layout
from .meanings import meanings_of
from .phrases import GLYCOL, phrases_of
from .questions import Question

MOST_CANDIDATES = 8
OF_THE_FLUID = {"medium", "duty", *GLYCOL}

OF_A_VALVE = (
    *("scheduled_size", "installed_cv", "valve_model", "design_drop", "close_off", "control", "fail_position"),
    *("signal", "power", "ways", DESCRIPTION),
)


def read_by_values(layout: Layout) -> None:
    """Columns of text whose cells show what their headings do not."""
    lexicon = layout.lexicon
    ticks, crosses = ({normal(text) for text in lexicon.texts[name]} for name in ("ticks", "crosses"))
    for column in layout.columns:
        if column.mapped or not column.filled or column.ours:
            continue
        texts = list(dict.fromkeys(cells.as_text(cell) for cell in layout.cells_of(column)))
        is_ticked = {normal(text) for text in texts} <= ticks | crosses
        if is_ticked and column.fact not in GLYCOL and column.fact != "fail_position" and "by_name" not in column.terms:
            _read_ticks(layout, column)
        elif _holds_ways(column, texts):
            column.read_as("ways", "its cells are the number of ways")
        elif column.fact == "medium" and all(
            is_number(text, lexicon.vocabulary.units) and "%" not in text for text in texts
        ):
            column.pass_over("it holds numbers, and names no fluid")
            column.terms -= {"water"}
        elif _holds_remarks(layout, column, texts):
            column.read_as(NOTES, "its cells speak of the valve or the fluid")
        elif column.fact == "load" and not column.unit and all(_is_a_flow(layout, text) for text in texts):
            column.read_as("flow", "its cells are in units of flow")
        elif column.fact == "tag" and "valve" in column.terms and 2 * _count_describing(layout, texts) > len(texts):
            column.read_as(DESCRIPTION, "its cells describe the valve")
        elif not column.fact and "valve" in column.terms and column.terms.isdisjoint(lexicon.texts["vetoes"]):
            if _count_describing(layout, texts):
                column.read_as(DESCRIPTION, "its cells describe the valve")
        elif not column.fact and _holds_pipe_sizes(column, texts, layout):
            column.fact, column.sure, column.rank = "pipe_size", False, (4 if "leaving" in column.terms else 3, 0)
        elif not column.fact and (column.unknown or not column.heading.lines) and any(map(str.isalpha, "".join(texts))):
            if all(phrases_of(lexicon).medium_in(text) and not _described(layout, text)[1] for text in texts):
                column.read_as("medium", "its cells name fluids")
            elif all(_described(layout, text) == ({"ways"}, ()) and not text.isdigit() for text in texts):
                column.read_as(DESCRIPTION, "its cells describe the valve")
            elif any(_speaks_of_valves(layout, text) for text in texts):
                column.read_as(NOTES, "its cells speak of the valve or the fluid")


def _holds_ways(column: Column, texts: list[str]) -> bool:
    """As under '2 or 3 way'."""
    return (
        column.fact != "ways"
        and {*texts} <= {"2", "3"}
        and not {"way", "ways", "port", "ports"}.isdisjoint(column.words)
    )


def find_actuator_columns(layout: Layout) -> None:
    """A signal, a supply or a fail position, by its cells: makers' schedules head them in many ways."""
    facts, lists_valves = layout.lexicon.vocabulary.facts, layout.equipment.valves == "listed"
    for column in layout.columns:
        is_open = column.fact in ("", "control", "actuator_type") and not (column.mapped or column.ours)
        is_valves = (lists_valves or "valve" in column.terms) and column.terms.isdisjoint(("air", "apart"))
        texts = [normal(cells.as_text(cell)) for cell in layout.cells_of(column)] if is_open and is_valves else []
        for name in layout.lexicon.texts["told_by_cells"] if texts else ():
            told = {text for text in texts if text in facts[name].choices and not text.isdigit()}
            is_own = column.fact and all(text in facts[column.fact].choices for text in texts)
            # A bare NO answers a question, unless the heading asks for a position.
            is_plain = told - {"no"} or "fail" in column.words or "normal" in column.words
            is_most = 2 * sum(text in told for text in texts) > len(texts)
            if is_most and is_plain and not is_own and not layout.of(name, coil=column.coil):
                column.read_as(name, f"its cells name a {facts[name].label}")
                break


def set_air_valve_aside(layout: Layout) -> None:
    """In a table of air valves, the size and the fail position are not those of the coil's valve."""
    if layout.equipment.valves == "if piped" and any("valve" in phrase for phrase in layout.equipment.words):
        for column in layout.of(*OF_A_VALVE):
            is_the_coils = not column.terms.isdisjoint(("coil", "coil_name", "water", "steam"))
            if not (is_the_coils or column.mapped or any_in([("control", "valve")], column.words)):
                column.pass_over("it is the air valve's")


def _holds_remarks(layout: Layout, column: Column, texts: list[str]) -> bool:
    """As '1/3-2/3' is under 'Arrangement', and '3-way' under 'Piping package'."""
    if column.fact == DESCRIPTION and any(words_of(text) in layout.lexicon.note_words["pair"] for text in texts):
        return True
    return "pipe" in column.terms and any("ways" in _described(layout, text)[0] for text in texts if len(text) > 1)


def _is_a_flow(layout: Layout, text: str) -> bool:
    unit = re.sub(r"^[\d.,]+ ?", "", text)
    return bool(unit) and any(meanings_of(layout.lexicon).takes(name, unit) for name in FLOWS)


def _holds_pipe_sizes(column: Column, texts: list[str], layout: Layout) -> bool:
    """As 3/4" does under 'CHWS/R'."""
    is_a_fluids = not column.terms.isdisjoint(("water", "steam", "branch", "weak")) and "condensate" not in column.terms
    marked = any(re.fullmatch(r'[\d -]*[13]/[24]"?|[\d.]+"', text) for text in texts)
    return is_a_fluids and marked and column.terms.isdisjoint(layout.lexicon.texts["vetoes"])


def _described(layout: Layout, text: str) -> tuple[set[str], tuple[str, ...]]:
    try:
        facts, unread = phrases_of(layout.lexicon).read(text)
    except Slip:
        return {"medium"}, ()
    return set(facts), unread


def _count_describing(layout: Layout, texts: list[str]) -> int:
    return sum(bool(_described(layout, text)[0]) for text in texts if not is_code(text) and not text.isdigit())


def _speaks_of_valves(layout: Layout, text: str) -> bool:
    words, facts = set(words_of(text)), _described(layout, text)[0]
    listed = layout.lexicon.note_words
    return (len(words) > 1 and bool(facts & {"ways", "control", *GLYCOL})) or any(
        (word,) in listed["valve"] for word in words
    )


def _read_ticks(layout: Layout, column: Column) -> None:
    facts, unread = _described(layout, " ".join(column.heading.named[-1])) if column.heading.named else (set(), ())
    if not column.terms.isdisjoint(layout.lexicon.texts["vetoes"]):
        return
    if facts - OF_THE_FLUID and not unread:
        column.read_as(TICKS, "a tick gives the words of its heading")
    elif "own_valve" in column.terms and not column.unknown:
        column.read_as(HAS_VALVE, "")


def pass_over_worded_duties(layout: Layout) -> None:
    """'Capacity control' is no load, if its cells are words and another column has the figures."""
    duties, pending = layout.of(*DUTIES), layout.lexicon.pending

    def is_worded(column: Column) -> bool:
        texts = [cells.as_text(cell) for cell in layout.cells_of(column)]
        return not any(re.search(r"[\d#]", text) or normal(text) in pending for text in texts)

    for column in duties if not all(map(is_worded, duties)) else ():
        if not (column.unit or column.mapped) and is_worded(column):
            column.pass_over("it holds no numbers")


def limit_descriptions(layout: Layout) -> None:
    """In a table of equipment, 'Type' is the unit's: FC may be a fan's blades, and 2-way a throw."""
    equipment = layout.equipment
    if equipment.valves == "listed" or not (equipment.valves or layout.has_term("air")):
        return
    allowed = (
        OF_THE_FLUID if equipment.name == "air outlets with coils" else OF_THE_FLUID | {"ways", "control", "ports"}
    )
    for column in layout.of(DESCRIPTION, "control"):
        if "valve" not in column.terms and not column.mapped:
            found = [_described(layout, cells.as_text(cell)) for cell in layout.cells_of(column)]
            is_silent = column.fact == DESCRIPTION and not any(facts for facts, _ in found)
            if is_silent or any(facts - (OF_THE_FLUID if unread else allowed) for facts, unread in found):
                column.read_as(WHAT, "it describes the unit")
                column.settled = any(facts for facts, _ in found)


def find_models(layout: Layout) -> None:
    """The model of a fan coil is not the model of its valve."""
    says, lists_valves = layout.lexicon.says, layout.equipment.valves == "listed"
    for column in layout.columns:
        text = column.heading.text
        if column.fact not in ("", "valve_model") or column.mapped or column.ours or not says("models", text):
            continue
        of_valve = "valve" in column.terms and column.terms.isdisjoint(("air", "apart", "unpiped"))
        is_ours = not says("not_models", text) and (of_valve or not says("models_of_equipment", text))
        is_coded = any(re.search(r"\d", cells.as_text(cell)) for cell in layout.cells_of(column))
        if (
            (of_valve or lists_valves)
            and is_ours
            and is_coded
            and set(layout.of("valve_model", coil=column.coil)) <= {column}
        ):
            column.read_as("valve_model", "it names the valve to check")


def settle_sizes(layout: Layout) -> None:
    """Beside the Cv of an existing valve, a valve's size is that valve's."""
    installed = layout.of("installed_cv")
    for column in layout.of("scheduled_size"):
        if any("existing" in cv.terms for cv in installed) and not column.mapped and "by_name" not in column.terms:
            column.read_as("installed_size", "")


def settle_close_off(layout: Layout) -> None:
    """Beside a valve's model, a close-off is what it is rated for, unless its heading says that it is required."""
    for column in layout.of("close_off"):
        is_rating = layout.of("valve_model", coil=column.coil) and column.terms.isdisjoint(("design", "least"))
        if is_rating and not column.mapped and "_" not in column.heading.text:
            column.read_as("installed_close_off", "it stands beside the valve's model")


def settle_ratings(layout: Layout) -> None:
    """A rating for each foot of element needs the element's length."""
    lengths = layout.of("length")
    used = None
    for load in layout.of("load") if lengths and not layout.of(*FLOWS, "load_per_length") else ():
        if (
            layout.equipment.name == "radiation"
            and not load.mapped
            and "total" not in load.terms
            and _is_per_foot(layout, load)
        ):
            targets = {"For each foot of length": f"load_per_length ({load.unit or 'Btu/h'})", "In all": load.target}
            layout.ask_about(load, f"Is '{load.heading.text}' the output in all, or for each foot?", targets)
    for rating in layout.of("load_per_length"):
        if layout.of("load", *FLOWS, coil=rating.coil) and not rating.mapped and not _has_gaps(layout, rating):
            rating.pass_over("the flow or the whole load is beside it")
            continue
        used = lengths[0] if lengths else None
        if used and not (used.sure and (used.unit or not any(map(cells.is_bare, layout.cells_of(used))))):
            labels = {"feet": "ft", "inches": "in", "metres": "m", "millimetres": "mm"}
            targets = {f"Yes, in {label}": f"length ({unit})" for label, unit in labels.items()}
            text = f"The output is for each unit of length. Is '{used.heading.text}' the length that gives it?"
            layout.ask_about(used, text, ({"Yes": used.target} if used.unit else targets) | {"No": "ignore"})
    for column in layout.columns:
        if column.fact == "length" and column is not used:
            column.fact, column.sure = "", True


def _has_gaps(layout: Layout, rating: Column) -> bool:
    others = layout.of("load", *FLOWS, coil=rating.coil)
    return any(all(cells.is_blank(record.cells[other.index]) for other in others) for record in layout.records)


def _is_per_foot(layout: Layout, load: Column) -> bool:
    figures, length = Figures(layout, load.coil), layout.of("length")[0]
    feet = [feet_in(record.cells[length.index], length.unit, layout.lexicon) for record in figures.sample]
    return figures.lies_in("load_per_foot", ratio(figures.read(load), feet)) is False


def ask_about_numbers(layout: Layout) -> None:
    """Of the columns of numbers that no reading fits."""
    units, meanings = layout.lexicon.vocabulary.units, meanings_of(layout.lexicon)
    unread = [
        column
        for column in layout.columns
        if column.filled and not (column.fact or column.mapped or column.ours)
        if all(
            is_number(cell, units) or normal(str(cell)) in layout.lexicon.pending for cell in layout.cells_of(column)
        )
    ]
    if (
        not layout.of(*DUTIES)
        and not layout.instructions.job_wide & {*DUTIES}
        and not any(c.fact in DUTIES for c in layout.columns)
    ):
        candidates = [
            c
            for c in unread
            if (c.unknown or c.reason or "gallons" in c.terms or not c.heading.lines)
            and meanings.takes("flow", c.heading.unit)
        ]
        choices = [
            layout.choice(
                f"{column.heading.text or column.heading.label.capitalize()}, in {unit}", (column, f"flow ({unit})")
            )
            for column in candidates[:MOST_CANDIDATES]
            for unit in ([column.heading.unit] if column.heading.unit else ["gpm", "L/s"])
        ]
        if choices:
            none = ("--answer", f"table {layout.key}=no valves")
            choices.append(choices[0]._replace(label="None: the table has no control valves", options=none))
            layout.question = Question(
                "I find no column of flows or loads. Which is the flow?", layout.place, tuple(choices)
            )
        return
    for column in unread if not layout.is_ours else ():
        in_fluid_branch = (
            not column.terms.isdisjoint(("water", "steam", "valve")) and column.unknown and not column.reason
        )
        if in_fluid_branch and not column.heading.unit:
            _ask_in_branch(layout, column)


def _ask_in_branch(layout: Layout, column: Column) -> None:
    figures = Figures(layout, column.coil)
    targets = {}
    if not layout.of(*FLOWS, coil=column.coil):
        if figures.lies_in("agrees", ratio(figures.flow_for(figures.of("load")), figures.read(column, "gpm", "flow"))):
            column.read_as("flow", "it agrees with the load and the temperatures", "gpm")
            return
        targets["The flow"] = "flow"
    if "valve" in column.terms and not layout.of("design_drop", coil=column.coil):
        targets["The valve's drop, in psi"] = "design_drop (psi)"
    elif "steam" in column.terms and not layout.of("inlet_pressure", coil=column.coil):
        targets["The pressure ahead of the valve, in psig"] = "inlet_pressure (psig)"
    elif "water" in column.terms and not layout.of("coil_drop", coil=column.coil):
        targets |= {"The coil's drop, in feet of water": "coil_drop (ft)", "The coil's drop, in psi": "coil_drop (psi)"}
    if targets:
        layout.ask_about(
            column, f"What is '{column.heading.text}'?", targets | {"None of the valve's concern": "ignore"}
        )
