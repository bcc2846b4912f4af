"""Settles two columns that give the same fact, and turns what is still in doubt about a column into a question."""

from dataclasses import replace

from valvesage.reading.lexicon import IGNORE
from valvesage.reading.questions import Choice, Question
from valvesage.sheets.cells import is_si
from valvesage.sheets.words import words_of

from .columns import DUTIES, FLOWS, TEMPERATURES, Column, facts_of, may_be_water, of
from .instructions import Instructions
from .layout import Layout
from .physics import Figures, ratio
from .records import has_value

SECOND = "second coil"


def choice(layout: Layout, instructions: Instructions, label: str, *targets: tuple[Column, str]) -> Choice:
    """The choice that reads each of some columns in a given way."""
    maps = (("--map", f"{instructions.key_for(layout.table, column.heading)}={target}") for column, target in targets)
    return Choice(label, sum(maps, ()))


def asking(layout: Layout, column: Column, text: str, *choices: Choice) -> Column:
    where = layout.table.place(layout.table.heading_row, column.heading)
    return replace(column, question=column.question or Question(text, where, choices))


def without_rivals(layout: Layout, instructions: Instructions) -> list[Column]:
    """Two columns for one fact are fine while no row gives them different figures."""
    numeric = [c for c in layout.columns if c.filled and layout.reader.lexicon.quantity(c.fact) and not c.supplied]
    settled, standing = {}, list[Column]()
    for column in sorted(numeric, key=lambda c: (c.fact not in FLOWS, not c.coil, c.rank, c.index)):
        alike = (one for one in standing if one.fact == column.fact and column.coil in ("", one.coil))
        if better := next((one for one in alike if _differ(layout, one, column)), None):
            settled[column] = _lesser(layout, instructions, better, column)
        else:
            standing.append(column)
    # Where a second flow is asked about, the other columns that repeat go with it.
    waiting = {
        one
        for column, read in settled.items()
        if read.question and read.fact in DUTIES
        for _, one in _repeats(layout, column)
    }
    return [replace(c, spare=True) if c in waiting else settled.get(c, c) for c in layout.columns]


def _differ(layout: Layout, one: Column, other: Column) -> bool:
    first, second, same_unit = one.index, other.index, words_of(one.unit) == words_of(other.unit)
    return any(
        has_value(row[first]) and has_value(row[second]) and not (same_unit and row[first] == row[second])
        for _, row, _ in layout.records
    )


def _lesser(layout: Layout, instructions: Instructions, better: Column, column: Column) -> Column:
    figures = Figures(layout.reader, layout.body.sample, ())
    shares = ratio(figures.read(column), figures.read(better))
    is_twin = words_of(better.unit) != words_of(column.unit) and figures.lies_in("agrees", shares) is not False
    evidence = {
        "suggested": column.fact,
        "says_": column.terms,
        "rival_says_": better.terms,
        "unknown_words": len(column.worded.unknown),
        "beside_": facts_of(c for c in layout.columns if c.coil in ("", better.coil)),
        "carries": column.evidence.get("carries"),
        "rival_stands": "same_coil" if better.coil == column.coil else "shared",
        "rival_is_better": better.rank[1:4] < column.rank[1:4],
        "rival_is_mapped": bool(better.mapped and not column.mapped),
        "rival_figures": "twin" if is_twin else "lower" if all(share < 1 for share in shares if share) else "other",
    }
    reading = layout.reader.judge.read(evidence)
    outcome, column = reading["lesser_is"], replace(column, reason=reading.reason("lesser_is"), rivals=())
    if outcome == "question":
        return _ask_which(layout, instructions, better, replace(column, spare=True))
    if outcome == IGNORE:
        return replace(column, fact="", unit="")
    return replace(column, spare=True) if outcome == "spare" else replace(column, fact=outcome)


def _ask_which(layout: Layout, instructions: Instructions, better: Column, column: Column) -> Column:
    earlier, later = sorted((better, column), key=lambda one: one.index)
    pairs = [(earlier, later), *(_repeats(layout, later) if column.fact in DUTIES else ())]
    choices = [
        choice(
            layout,
            instructions,
            f"Use {kept.heading.label} ({kept.heading.text})",
            (kept, kept.target),
            *((pair[kept is earlier], IGNORE) for pair in pairs),
        )
        for kept in (better, column)
    ]
    if column.fact in DUTIES:
        both = [(second, f"{second.target} of {SECOND}") for _, second in pairs]
        choices.append(choice(layout, instructions, "Both: there is a second coil, with its own valve", *both))
    what = layout.reader.lexicon.label(column.fact).lower()
    text = f"'{earlier.heading.text}' and '{later.heading.text}' both look like {what}. Which is it?"
    return asking(layout, column, text, *choices)


def _repeats(layout: Layout, duty: Column) -> list[tuple[Column, Column]]:
    """The other facts that the table gives twice, which go with the two flows in the same order."""
    facts = [fact for fact in ("load", "coil_drop", "pipe_size", "medium", *TEMPERATURES) if fact != duty.fact]
    found = ([c for c in layout.columns if c.fact == fact and c.coil == duty.coil] for fact in facts)
    return [(columns[0], columns[1]) for columns in found if len(columns) == 2]


def with_questions(layout: Layout, instructions: Instructions) -> list[Column]:
    """Rules that disagree about a column are a question, and so is a flow that is far from what its load needs."""
    found = []
    for column in layout.columns:
        if column.rivals and column.filled:
            found.append(_ask_what(layout, instructions, column))
        elif column.fact in FLOWS and not (column.mapped or column.spare or may_be_water(layout.reader, column)):
            found.append(_checked_by_load(layout, instructions, column))
        else:
            found.append(column)
    return found


def _ask_what(layout: Layout, instructions: Instructions, column: Column) -> Column:
    reader, unit = layout.reader, column.worded.unit
    taken = facts_of(c for c in layout.columns if c is not column and c.coil in ("", column.coil) and not c.rivals)
    choices = []
    for meaning in dict.fromkeys((*(one for one in column.rivals if one not in taken), IGNORE)):
        likely = [] if unit else reader.lexicon.groups["likely_units"].get(meaning, [])
        units = [one for one in likely if is_si(one, reader.units) == is_metric(layout)]
        label = reader.lexicon.label(meaning)
        targets = {f"{label}, in {one}": f"{meaning} ({one})" for one in units} or {label: meaning}
        choices += [choice(layout, instructions, label, (column, target)) for label, target in targets.items()]
    if len(choices) == 1:
        return replace(
            column, fact="", unit="", reason=column.reason._replace(because="Other columns give all that it could be.")
        )
    return asking(layout, column, f"What is '{column.heading.text or column.heading.label}'?", *choices)


def _checked_by_load(layout: Layout, instructions: Instructions, flow: Column) -> Column:
    columns = [c for c in layout.columns if c.coil in ("", flow.coil) and not c.spare]
    figures = Figures(layout.reader, layout.body.sample, columns)
    loads = [load for load in of(columns, "load")[:1] if load.unit and not load.mapped]
    if not loads or figures.lies_in("may_agree", figures.balance(flow.fact, figures.read(flow))) is not False:
        return flow
    text = f"The flow under '{flow.heading.text}' is far from what the load under '{loads[0].heading.text}' needs."
    choices = (
        choice(layout, instructions, f"The {right} is right: pass over {wrong.heading.label}", (wrong, IGNORE))
        for right, wrong in (("flow", loads[0]), ("load", flow))
    )
    return asking(layout, flow, f"{text} Which is right?", *choices)


def is_metric(layout: Layout) -> bool:
    """Whether every unit that the table states is."""
    units = layout.reader.units
    titled = (word for word in layout.table.title.replace(",", " ").split() if len(word) > 2 and units.kinds_of(word))
    stated = (*(column.unit for column in layout.columns if column.filled), *titled)
    return {is_si(unit, units) for unit in stated if unit and unit != "%"} == {True}
