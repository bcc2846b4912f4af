"""Settles two columns that give the same fact, and turns what is still in doubt about a column into a question."""

from dataclasses import replace

from valvesage.reading.lexicon import IGNORE
from valvesage.sheets.cells import is_si
from valvesage.sheets.words import words_of

from .column_units import is_metric
from .columns import DUTIES, FLOWS, TEMPERATURES, Column, facts_of, may_be_water, of
from .layout import Layout
from .physics import ratio
from .records import has_value


def without_rivals(layout: Layout) -> list[Column]:
    """Two columns for one fact are fine while no row gives them different figures."""
    numeric = [c for c in layout.columns if c.filled and layout.reader.lexicon.quantity(c.fact) and not c.supplied]
    settled, standing = dict[Column, Column](), list[Column]()
    for column in sorted(numeric, key=lambda c: (c.fact not in FLOWS, not c.coil, c.rank, c.index)):
        alike = (one for one in standing if one.fact == column.fact and column.coil in ("", one.coil))
        if column not in settled and (better := next((one for one in alike if _differ(layout, one, column)), None)):
            settled[column] = _lesser(layout, better, column)
            # Where a second flow is asked about, the other columns that repeat go with it.
            settled |= {
                one: replace(one, spare=True) for _, one in _repeats(layout, column) if settled[column].question
            }
        standing += [] if column in settled else [column]
    return [settled.get(column, column) for column in layout.columns]


def _differ(layout: Layout, one: Column, other: Column) -> bool:
    pairs = ((row[one.index], row[other.index]) for _, row, _ in layout.body.records)
    same_unit = words_of(one.unit) == words_of(other.unit)
    return any(
        has_value(first) and has_value(second) and not (same_unit and first == second) for first, second in pairs
    )


def _lesser(layout: Layout, better: Column, column: Column) -> Column:
    figures = layout.figures(())
    shares = ratio(figures.read(column), figures.read(better))
    is_twin = words_of(better.unit) != words_of(column.unit) and figures.lies_in("agrees", shares) is not False
    evidence = {
        **{"suggested": column.fact, "says_": column.terms, "unknown_words": len(column.worded.unknown)},
        **{"beside_": facts_of(layout.around(better)), "carries": column.evidence.get("carries")},
        "rival_says_": better.terms,
        "rival_stands": "same_coil" if better.coil == column.coil else "shared",
        "rival_is_better": better.rank[1:4] < column.rank[1:4],
        "rival_is_hidden": layout.hides(better) and not layout.hides(column),
        "rival_is_mapped": bool(better.mapped and not column.mapped),
        "rival_figures": "twin" if is_twin else "lower" if all(share < 1 for share in shares if share) else "other",
    }
    reading = layout.reader.judge.read(evidence)
    outcome, spare = reading["lesser_is"], replace(column, reason=reading.reason("lesser_is"), rivals=(), spare=True)
    if outcome in ("question", "spare"):
        return _ask_which(layout, better, spare) if outcome == "question" else spare
    return replace(spare, fact="", unit="") if outcome == IGNORE else replace(spare, fact=outcome, spare=False)


def _ask_which(layout: Layout, better: Column, column: Column) -> Column:
    earlier, later = sorted((better, column), key=lambda one: one.index)
    pairs, choices = [(earlier, later), *_repeats(layout, later)], []
    for kept in (better, column):
        others = ((pair[kept is earlier], IGNORE) for pair in pairs)
        choices.append(layout.choice(f"Use {kept.heading.label} ({kept.heading.text})", (kept, kept.target), *others))
    if column.fact in DUTIES:
        both = [(second, f"{second.target} of second coil") for _, second in pairs]
        choices.append(layout.choice("Both: there is a second coil, with its own valve", *both))
    what = layout.reader.lexicon.label(column.fact).lower()
    text = f"'{earlier.heading.text}' and '{later.heading.text}' both look like {what}. Which is it?"
    return layout.doubted(column, text, *choices)


def _repeats(layout: Layout, duty: Column) -> list[tuple[Column, Column]]:
    """The other facts that the table gives twice, which go with two flows in the same order."""
    facts = [fact for fact in ("load", "coil_drop", "pipe_size", "medium", *TEMPERATURES) if fact != duty.fact]
    found = ([c for c in layout.columns if c.fact == fact and c.coil == duty.coil] for fact in facts)
    return [(columns[0], columns[1]) for columns in found if len(columns) == 2 and duty.fact in DUTIES]


def with_questions(layout: Layout) -> list[Column]:
    """Rules that disagree about a column are a question, and so is a flow that is far from what its load needs."""
    return [_ask_what(layout, c) if c.rivals and c.filled else _checked_by_load(layout, c) for c in layout.columns]


def _ask_what(layout: Layout, column: Column) -> Column:
    lexicon, targets = layout.reader.lexicon, dict[str, str]()
    taken = facts_of(other for other in layout.around(column) if not other.rivals)
    for meaning in (meaning for meaning in (*column.rivals, IGNORE) if meaning not in taken):
        likely = [] if column.worded.unit else lexicon.groups["likely_units"].get(meaning, [])
        units = [unit for unit in likely if is_si(unit, layout.reader.units) == is_metric(layout)]
        label = lexicon.label(meaning)
        targets |= {f"{label}, in {unit}": f"{meaning} ({unit})" for unit in units} or {label: meaning}
    if len(targets) == 1:
        return replace(column, fact="", unit="", reason=column.reason._replace(because="Another column gives that."))
    choices = (layout.choice(label, (column, target)) for label, target in targets.items())
    return layout.doubted(column, f"What is '{column.heading.text or column.heading.label}'?", *choices)


def _checked_by_load(layout: Layout, flow: Column) -> Column:
    if flow.fact not in FLOWS or flow.mapped or flow.spare or may_be_water(layout.reader, flow):
        return flow
    figures = layout.figures([column for column in layout.around(flow) if not column.spare])
    loads = [load for load in of(figures.columns, "load")[:1] if load.unit and not load.mapped]
    if not loads or figures.lies_in("may_agree", figures.balance(flow.fact, figures.read(flow))) is not False:
        return flow
    text = f"The flow under '{flow.heading.text}' is far from what the load under '{loads[0].heading.text}' needs."
    wrong = {"flow": loads[0], "load": flow}
    choices = (
        layout.choice(f"The {name} is right: pass over {c.heading.label}", (c, IGNORE)) for name, c in wrong.items()
    )
    return layout.doubted(flow, f"{text} Which is right?", *choices)
