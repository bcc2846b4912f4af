"""Settles two columns that give the same fact, and asks where the figures of a table contradict each other."""

from valvesage.sheets.words import words_of

from .cell_facts import may_be_water
from .columns import FLOWS, TEMPERATURES, Column
from .figures import Figures, ratio
from .hypotheses import LABELS, takes_numbers
from .layout import Layout, has_value

GRADES = ("least", "most", "answer", "each", "nominal", "condensate")  # they tell a lesser flow from the design's


def settle_rivals(layout: Layout) -> None:
    """Two columns for one fact are fine while no row fills both; otherwise the surer wins, or the user must say."""
    columns = [c for c in layout.columns if c.filled and c.sure and not c.supplied and takes_numbers(layout, c)]
    columns.sort(key=lambda column: (column.fact not in FLOWS, column.rank, not column.coil, column.index))
    for number, column in enumerate(columns):
        for first in columns[:number]:
            alike = first.fact == column.fact and (first.coil == column.coil or "" in (first.coil, column.coil))
            if alike and not (first.spare or column.spare) and _differ(layout, first, column):
                _settle(layout, first, column)
                break


def _differ(layout: Layout, one: Column, other: Column) -> bool:
    first, second, same_unit = one.index, other.index, words_of(one.unit) == words_of(other.unit)
    return any(
        has_value(cells[first]) and has_value(cells[second]) and not (same_unit and cells[first] == cells[second])
        for _, cells, _ in layout.records
    )


def _settle(layout: Layout, first: Column, column: Column) -> None:
    figures = Figures(layout, column.coil or first.coil)
    is_flow, beaten = column.fact in FLOWS, first.rank < column.rank
    twins = words_of(first.unit) != words_of(column.unit) and (
        figures.lies_in("agrees", ratio(figures.read(first), figures.read(column))) is not False
    )
    graded = not column.terms.isdisjoint(GRADES) or not first.terms.isdisjoint(("valve", "total", "design"))
    if column.fact == "design_drop" and "design" in column.terms - first.terms and not first.mapped:
        first.pass_over(f"the design drop is in {column.heading.label}")
    elif _is_after_the_valve(figures, first, column):
        column.read_as("converter_pressure", f"the pressure ahead of the valve is in {first.heading.label}")
    elif twins or (first.mapped and not column.mapped) or (not is_flow and (beaten or first.coil != column.coil)):
        column.spare, column.reason = True, f"only where {first.heading.label} is empty"
    elif is_flow and beaten and graded and not column.unknown and first.coil == column.coil:
        column.pass_over(f"the design flow is in {first.heading.label}")
    elif is_flow and "design" in first.terms ^ column.terms and first.coil == column.coil and not column.unknown:
        design, other = (first, column) if "design" in first.terms else (column, first)
        other.pass_over(f"the design flow is in {design.heading.label}")
    elif (column.fact in ("load", "stated_cv", "average_temperature") and figures.column("flow")) or (
        column.fact == "load" and figures.column("steam_flow")
    ):
        loser = first if figures.lies_in("agrees", figures.balance(figures.read(column))) else column
        loser.pass_over("the flow is given, and another column has its load")
    else:
        _ask_which(layout, first, column)


def _is_after_the_valve(figures: Figures, first: Column, column: Column) -> bool:
    """Of two steam pressures, where only the higher is said to be the valve's."""
    is_steam = figures.column("steam_flow") or figures.layout.medium == "steam"
    if column.fact != "inlet_pressure" or "valve" not in first.terms - column.terms or not is_steam:
        return False
    shares = [share for share in ratio(figures.read(column), figures.read(first)) if share is not None]
    return bool(shares) and max(shares) < 1 and column.terms.isdisjoint(("water", "mains"))


def _ask_which(layout: Layout, first: Column, second: Column) -> None:
    earlier, later = sorted((first, second), key=lambda column: column.index)
    is_duty = second.fact in (*FLOWS, "load")
    pairs = [(earlier, later), *(_repeats(layout, later) if is_duty else ())]
    choices = [
        layout.choice(
            f"Use {kept.heading.label} ({kept.heading.text})",
            (kept, kept.target),
            *((pair[kept is earlier], "ignore") for pair in pairs),
        )
        for kept in (earlier, later)
    ]
    if is_duty:
        both = [(column, f"{column.target} of second coil") for _, column in pairs]
        choices.append(layout.choice("Both: there is a second coil, with its own valve", *both))
    what = LABELS.get(second.fact, f"The {second.fact.replace('_', ' ')}").lower()
    text = f"'{earlier.heading.text}' and '{later.heading.text}' both look like {what}. Which is it?"
    layout.ask_about(second, text, {}, *choices)
    for column in (second, *(repeat for _, repeat in pairs[1:])):
        column.spare = True


def _repeats(layout: Layout, duty: Column) -> list[tuple[Column, Column]]:
    """The other facts that the table gives twice, which go with the two flows in the same order."""
    facts = {"load", "coil_drop", "pipe_size", "medium", *TEMPERATURES} - {duty.fact}
    found = ([c for c in layout.columns if c.fact == fact and c.coil == duty.coil] for fact in sorted(facts))
    return [(columns[0], columns[1]) for columns in found if len(columns) == 2]


def cross_check(layout: Layout) -> None:
    """Physics that disagrees raises a doubt, even about a column whose heading was clear."""
    for coil in layout.coils or [""]:
        figures = Figures(layout, coil)
        _check_heat_balance(figures)
        _check_velocity(figures)
        drop = figures.column("coil_drop")
        listed = layout.titled and layout.equipment.valves == "listed"
        if not drop or not listed or drop.mapped or "coil" in drop.terms or figures.column("design_drop"):
            continue
        if figures.lies_in("agrees", figures.cv_balance(figures.read(drop))):
            drop.read_as("design_drop", "it agrees with the flow and the Cv")


def _check_heat_balance(figures: Figures) -> None:
    layout, load = figures.layout, figures.column("load")
    flow = figures.column("steam_flow") or figures.column("flow")
    if not load or not flow or load.mapped or flow.mapped or may_be_water(flow, layout.lexicon):
        return
    if figures.lies_in("may_agree", figures.balance(figures.read(load))) is not False:
        return
    if "watts" in load.terms and "load" not in load.terms:
        load.pass_over("it is not the heat that the flow carries")
        return
    choices = (
        layout.choice(f"The flow is right: pass over {load.heading.label}", (load, "ignore")),
        layout.choice(f"The load is right: pass over {flow.heading.label}", (flow, "ignore")),
    )
    layout.ask_about(
        flow,
        f"The flow under '{flow.heading.text}' is far from what the load under '{load.heading.text}' needs. "
        "Which is right?",
        {},
        *choices,
    )


def _check_velocity(figures: Figures) -> None:
    pipe = figures.column("pipe_size")
    if pipe and not pipe.mapped and figures.lies_in("possible_velocity", figures.velocity(figures.read(pipe))) is False:
        if "weak" in pipe.terms:
            pipe.pass_over("it is no size of pipe for this flow")
        else:
            text = f"The sizes under '{pipe.heading.text}' do not suit the flows. Are they the pipe's?"
            figures.layout.ask_about(pipe, text, {"No: pass them over": "ignore", "Yes": pipe.target})
