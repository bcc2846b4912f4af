"""Settles the unit and the decimal mark of each column of numbers."""

import re
from dataclasses import replace

from valvesage.reading.lexicon import IGNORE
from valvesage.sheets import cells
from valvesage.sheets.headings import make_heading
from valvesage.sheets.words import NOTE_MARK

from .column_reading import by_heading, has_unit
from .columns import DUTIES, Column, facts_of
from .layout import Layout
from .physics import middle

SPOKEN = {"ft": "Feet of water"}


def with_marks(layout: Layout) -> list[Column]:
    reader, separator = layout.reader, layout.table.sheet.separator
    shown = {
        c: layout.body.marks_shown(c.index) for c in layout.columns if c.filled and reader.lexicon.quantity(c.fact)
    }
    in_file = set[str]().union(*shown.values())

    def marked(column: Column) -> Column:
        is_us = bool(column.unit) and not cells.is_si(column.unit, reader.units)
        return replace(column, mark=column.mark or cells.choose_mark(shown[column], in_file, separator, is_us))

    return [marked(column) if column in shown else column for column in layout.columns]


def is_metric(layout: Layout) -> bool:
    """Whether every unit that the table states is."""
    units = layout.reader.units
    titled = (word for word in layout.table.title.replace(",", " ").split() if len(word) > 2 and units.kinds_of(word))
    stated = (*(column.unit for column in layout.columns if column.filled and not column.question), *titled)
    return {cells.is_si(unit, units) for unit in stated if unit and unit != "%"} == {True}


def with_units(layout: Layout) -> list[Column]:
    """Flows and loads come last, since the units of the others test theirs."""
    columns, noted = list(layout.columns), _units_in_notes(layout)
    numeric = (c for c in layout.columns if c.filled and has_unit(layout.reader, c.fact) and not c.question)
    for column in sorted(numeric, key=lambda column: column.fact in DUTIES):
        if _is_bare(layout, column) or _strange_unit(layout, column):
            columns[column.index] = _with_unit(replace(layout, columns=columns), column, noted.get(column.fact, ""))
    return columns


def _is_bare(layout: Layout, column: Column) -> bool:
    fact = layout.reader.lexicon.quantity(column.fact)
    differs_in_si = not (fact and fact.kind and fact.kind.si == fact.kind.unit)
    return (
        differs_in_si
        and not (column.unit or column.mapped)
        and any(map(cells.is_bare, layout.body.cells_of(column.index)))
    )


def _with_unit(layout: Layout, column: Column, noted: str) -> Column:
    reader, figures, strange = layout.reader, layout.figures(layout.around(column)), _strange_unit(layout, column)
    fitting = [
        unit for unit in reader.lexicon.groups["likely_units"].get(column.fact, ()) if figures.bears_out(column, unit)
    ]
    sibling = next((other.unit for other in layout.of(column.fact) if other.unit and not other.question), "")
    found = {
        "unit_in_note": noted,
        "unit_by_physics": "".join(fitting) * (len(fitting) == 1),
        "unit_of_sibling": sibling,
    }
    evidence = {
        **{"heading": column.heading.text, "suggested": column.fact, "strange_unit": strange},
        "named": column.fact * column.worded.name.by.endswith("name"),
        "bare_numbers": _is_bare(layout, column),
        "sheet_is_metric": is_metric(layout),
        "beside_": facts_of(figures.columns),
        "fits_": reader.lexicon.ranges_of(middle(figures.read(column))),
    }
    reading = reader.judge.read(evidence | found)
    source, why = reading["unit_from"], reading.reason("unit_from")
    if source == "question":
        return column if column.spare else _ask_unit(layout, column, why.because, bool(strange))
    reason = column.reason._replace(because=f"{column.reason.because} {why.because}")
    return (
        replace(column, fact="", reason=why)
        if source == "nowhere"
        else replace(column, unit=found.get(source, ""), reason=reason)
    )


def _ask_unit(layout: Layout, column: Column, why: str, is_strange: bool) -> Column:
    reader, fact = layout.reader, layout.reader.lexicon.quantity(column.fact)
    usual = (fact.kind.unit, fact.kind.si) if fact and fact.kind else ()
    likely = reader.lexicon.groups["likely_units"].get(column.fact) or usual
    likely = sorted(likely, key=lambda unit: cells.is_si(unit, reader.units) != is_metric(layout))
    targets = {SPOKEN.get(unit, unit) if fact else unit: f"{column.fact} ({unit})" for unit in likely}
    targets |= {"None of these: pass the column over": IGNORE} if is_strange else {}
    choices = (layout.choice(label, (column, target)) for label, target in targets.items())
    return layout.doubted(replace(column, unit=likely[0]), f"{why} What is it in?", *choices)


def _units_in_notes(layout: Layout) -> dict[str, str]:
    """By fact, as from 'Capacities in MBH, flow in gpm'."""
    rows = (row for _, lines in layout.body.text_lines for _, row in lines)
    text = "; ".join(cell for row in rows for cell in dict.fromkeys(row) if isinstance(cell, str))
    stated = re.findall(r"(?i)([a-z][a-z ]{1,40}?) (?:is |are |shown |given )*in ([\w/³°]+)", text[:5000])
    units = layout.reader.units
    columns = (by_heading(layout.reader, make_heading(0, [*pair], units)) for pair in stated if units.kinds_of(pair[1]))
    return {column.fact: column.unit for column in columns}


def _strange_unit(layout: Layout, column: Column) -> str:
    text = NOTE_MARK.sub("", column.heading.text.partition("{")[0].replace(column.unit or "\0", ""))
    found = re.search(r"[^\s(]+/(?:h|hr|s|sec|min|d|day)\b|\S*000\S*", text, re.IGNORECASE)
    strange = found.group().strip("()") if found and "(" not in column.mapped else ""
    is_accounted_for = "000" not in strange if column.unit else layout.reader.units.kinds_of(strange)  # 'gpm or lb/h'
    return "" if is_accounted_for else strange
