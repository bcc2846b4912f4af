"""Settles the unit and the decimal mark of each column of numbers."""

import re
from dataclasses import replace

from valvesage.reading.lexicon import IGNORE
from valvesage.reading.reader import Reader
from valvesage.sheets import cells
from valvesage.sheets.headings import make_heading
from valvesage.sheets.words import NOTE_MARK

from .column_reading import by_heading, has_unit
from .columns import DUTIES, Column, facts_of
from .instructions import Instructions
from .layout import Layout
from .physics import Figures, middle
from .records import Body
from .rivals import asking, choice, is_metric

SPOKEN = {"ft": "Feet of water"}


def with_marks(reader: Reader, body: Body, columns: list[Column]) -> list[Column]:
    numeric = [column for column in columns if column.filled and reader.lexicon.quantity(column.fact)]
    shown = {column: body.marks_shown(column.index) for column in numeric}
    in_file, separator = set[str]().union(*shown.values()), body.table.sheet.separator

    def marked(column: Column) -> Column:
        is_us = bool(column.unit) and not cells.is_si(column.unit, reader.units)
        return replace(column, mark=column.mark or cells.choose_mark(shown[column], in_file, separator, is_us))

    return [marked(column) if column in shown else column for column in columns]


def with_units(layout: Layout, instructions: Instructions) -> list[Column]:
    """Flows and loads come last, since the units of the others test theirs."""
    columns, noted = list(layout.columns), _units_in_notes(layout)
    numeric = (c for c in layout.columns if c.filled and has_unit(layout.reader, c.fact) and not c.question)
    for column in sorted(numeric, key=lambda column: column.fact in DUTIES):
        columns[column.index] = _with_unit(replace(layout, columns=columns), instructions, column, noted)
    return columns


def _with_unit(layout: Layout, instructions: Instructions, column: Column, noted: dict[str, str]) -> Column:
    reader, fact, strange = layout.reader, layout.reader.lexicon.quantity(column.fact), _strange_unit(layout, column)
    is_bare = not (column.unit or column.mapped) and any(map(cells.is_bare, layout.body.cells_of(column.index)))
    if not strange and not (is_bare and (fact is None or (fact.kind and fact.kind.si != fact.kind.unit))):
        return column
    own = [c for c in layout.columns if c.coil in ("", column.coil)]
    figures = Figures(reader, layout.body.sample, own)
    found = {
        "note": noted.get(column.fact, ""),
        "physics": _by_physics(figures, column),
        "sibling": next((other.unit for other in layout.of(column.fact) if other.unit), ""),
    }
    evidence = {
        "heading": column.heading.text,
        "suggested": column.fact,
        "named": column.fact if column.worded.name.by.endswith("name") else "",
        "bare_numbers": is_bare,
        "strange_unit": strange,
        "unit_in_note": found["note"],
        "unit_by_physics": found["physics"],
        "unit_of_sibling": found["sibling"],
        "sheet_is_metric": is_metric(layout),
        "beside_": facts_of(own),
        "fits_": reader.lexicon.ranges_of(middle(figures.read(column))),
    }
    reading = reader.judge.read(evidence)
    source, why = reading["unit_from"], reading.reason("unit_from")
    if source == "question":
        return column if column.spare else _ask_unit(layout, instructions, column, why.because, bool(strange))
    if source == "nowhere":
        return replace(column, fact="", reason=why)
    return replace(
        column,
        unit=found.get(source, ""),
        reason=column.reason._replace(because=f"{column.reason.because} {why.because}"),
    )


def _ask_unit(layout: Layout, instructions: Instructions, column: Column, why: str, is_strange: bool) -> Column:
    reader, fact = layout.reader, layout.reader.lexicon.quantity(column.fact)
    usual = (fact.kind.unit, fact.kind.si) if fact and fact.kind else ()
    likely = reader.lexicon.groups["likely_units"].get(column.fact) or usual
    likely = sorted(likely, key=lambda unit: cells.is_si(unit, reader.units) != is_metric(layout))
    targets = {SPOKEN.get(unit, unit) if fact else unit: f"{column.fact} ({unit})" for unit in likely}
    targets |= {"None of these: pass the column over": IGNORE} if is_strange else {}
    choices = (choice(layout, instructions, label, (column, target)) for label, target in targets.items())
    return asking(layout, replace(column, unit=likely[0]), f"{why} What is it in?", *choices)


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


def _by_physics(figures: Figures, column: Column) -> str:
    """Empty unless just one unit fits."""

    def fits(unit: str) -> bool | None:
        values = figures.read(column, unit)
        is_drop = column.fact == "design_drop"
        return figures.lies_in(
            "agrees", figures.cv_balance(values) if is_drop else figures.balance(column.fact, values)
        )

    fitting = list(filter(fits, figures.lexicon.groups["likely_units"].get(column.fact, ())))
    return fitting[0] if len(fitting) == 1 else ""
