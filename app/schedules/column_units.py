"""Settles the unit and the decimal mark of each column of numbers."""

import re

from valvesage.sheets import cells
from valvesage.sheets.headings import make_heading
from valvesage.sheets.words import NOTE_MARK

from .columns import DUTIES, FLOWS, Column
from .figures import Figures, ratio
from .hypotheses import takes_numbers
from .layout import Layout
from .meanings import meanings_of

LIKELY_UNITS = {
    "flow": ("gpm", "L/s", "m³/h", "L/min", "L/h"),
    "load": ("Btu/h", "MBH", "tons", "kW"),
    "coil_drop": ("ft", "psi", "kPa"),
    "design_drop": ("psi", "ft", "kPa"),
}
SPOKEN = {"ft": "Feet of water"}


def settle_marks(layout: Layout) -> None:
    """Gives each column of numbers its decimal mark."""
    numeric = [column for column in layout.columns if column.filled and takes_numbers(layout, column)]
    shown = {c: cells.marks_shown(record.cells[c.index] for record in layout.records) for c in numeric}
    in_file = set[str]().union(*shown.values())
    for column in numeric:
        is_us = bool(column.unit) and not cells.is_si(column.unit, layout.lexicon.vocabulary.units)
        column.mark = column.mark or cells.choose_mark(shown[column], in_file, layout.table.sheet.separator, is_us)


def take_units_from_notes(layout: Layout) -> None:
    """As from 'Capacities in MBH, flow in gpm'."""
    meanings, units = meanings_of(layout.lexicon), layout.lexicon.vocabulary.units
    text = "; ".join(cell for _, row in layout.text_lines for cell in dict.fromkeys(row) if isinstance(cell, str))
    for subject, unit in re.findall(r"(?i)([a-z][a-z ]{1,40}?) (?:is |are |shown |given )*in ([\w/³°]+)", text[:5000]):
        if not units.kinds_of(unit):
            continue
        named = meanings.column(make_heading(0, [subject, unit], units))
        for column in layout.of(named.fact) if named.fact and "air" not in named.terms else ():
            if not (column.unit or column.mapped or column.unknown) and takes_numbers(layout, column):
                column.unit, column.terms = unit, column.terms | meanings.unit_terms(unit)
                column.reason = f"a note gives its unit as {unit}"


def settle_units(layout: Layout) -> None:
    """Of the columns whose headings give none."""
    units = layout.lexicon.vocabulary.units
    numeric = [column for column in layout.columns if column.filled and takes_numbers(layout, column)]
    titled = (word for word in layout.table.title.replace(",", " ").split() if len(word) > 2 and units.kinds_of(word))
    stated = [unit for unit in (*(column.unit for column in numeric), *titled) if unit and unit != "%"]
    metric = {cells.is_si(unit, units) for unit in stated} == {True}
    for column in sorted(numeric, key=lambda column: column.fact in DUTIES):
        if column.question or column.spare or _ask_about_strange_unit(layout, column) or column.unit:
            continue
        fact = meanings_of(layout.lexicon).quantity(column.fact)
        kind = fact.kind if fact else None
        if kind is None or kind.si == kind.unit or not any(map(cells.is_bare, layout.cells_of(column))):
            continue
        if not column.mapped and (unit := _unit_by_physics(layout, column)):
            column.read_as(column.fact, "its unit is the one that agrees with the other columns", unit)
        elif metric and not column.mapped:
            likely = [unit for unit in LIKELY_UNITS.get(column.fact, ()) if cells.is_si(unit, units)]
            _ask_unit(layout, column, "and the rest of the sheet is metric", (kind.si, *likely, kind.unit))
        elif not column.mapped and column.fact == "coil_drop" and "by_name" not in column.terms:
            why = "and that is given in feet as often as in psi"
            _ask_unit(layout, column, why, LIKELY_UNITS["coil_drop"], "The coil's drop")
        elif not column.mapped and column.fact == "load" and _is_too_small(layout, column):
            if layout.of(*FLOWS, coil=column.coil):
                column.pass_over("it has no unit, and the flow is given")
            else:
                _ask_unit(layout, column, "and is too small to be in Btu/h", (*LIKELY_UNITS["load"][1:], "Btu/h"))
        else:
            column.reason = f"no unit is given, so bare numbers are read as '{kind.unit}'"
            column.reason += " (lb/h on steam)" if column.fact == "flow" else ""


def _ask_unit(layout: Layout, column: Column, why: str, units: tuple[str, ...], subject: str = "") -> None:
    """Questions with one `subject` are asked as one."""
    subject = subject or f"'{column.heading.text}'"
    targets = {SPOKEN.get(unit, unit): f"{column.fact} ({unit})" for unit in units}
    layout.ask_about(column, f"{subject} has no unit, {why}. What is it in?", targets)


def _ask_about_strange_unit(layout: Layout, column: Column) -> bool:
    text = NOTE_MARK.sub("", column.heading.text.partition("{")[0].replace(column.unit or "\0", ""))
    strange = re.search(r"[^\s(]+/(?:h|hr|s|sec|min|d|day)\b|\S*000\S*", text, re.IGNORECASE)
    if strange and not column.unit and layout.lexicon.vocabulary.units.kinds_of(strange.group().strip("()")):
        return False  # as in 'gpm or lb/h'
    if not strange or "(" in column.mapped or (column.unit and "000" not in strange.group()):
        return False
    fact = meanings_of(layout.lexicon).quantity(column.fact)
    likely = LIKELY_UNITS.get(column.fact) or ((fact.kind.unit, fact.kind.si) if fact and fact.kind else ())
    targets = {SPOKEN.get(unit, unit): f"{column.fact} ({unit})" for unit in likely}
    text = f"I do not know the unit '{strange.group().strip('()')}'. What is '{column.heading.text}' in?"
    layout.ask_about(column, text, targets | {"None of these: pass the column over": "ignore"})
    return True


def _is_too_small(layout: Layout, column: Column) -> bool:
    figures = Figures(layout, column.coil)
    return "by_name" not in column.terms and figures.lies_in("load", figures.read(column)) is False


def _unit_by_physics(layout: Layout, column: Column) -> str:
    """Empty unless just one unit fits, and it is not the one that a bare number has anyway."""
    figures = Figures(layout, column.coil)
    fitting = []
    for unit in LIKELY_UNITS.get(column.fact, ()):
        values = figures.read(column, unit)
        if column.fact == "load":
            balance = figures.balance(values)
        elif column.fact == "flow":
            load = figures.column("load")
            balance = ratio(figures.flow_for(figures.read(load)), values) if load and load.unit else []
        else:
            balance = figures.cv_balance(values) if column.fact == "design_drop" else []
        if figures.lies_in("agrees", balance):
            fitting.append(unit)
    if column.fact == "coil_drop":
        fitting = (
            ["ft"]
            if any(
                "feet" in other.terms and not cells.is_si(other.unit, layout.lexicon.vocabulary.units)
                for other in layout.of("coil_drop")
            )
            else []
        )
    return fitting[0] if len(fitting) == 1 else ""
