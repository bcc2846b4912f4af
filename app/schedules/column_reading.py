"""Puts a column's evidence to the reading rules. It is put again each time that more is known."""

import re
from contextlib import suppress
from dataclasses import replace

from valvesage.engine.errors import InputError, shorten
from valvesage.reading.judge import Evidence, Reason
from valvesage.reading.lexicon import IGNORE
from valvesage.reading.reader import Reader
from valvesage.sheets.headings import Heading
from valvesage.sizing.application import input_fact

from .columns import FLOWS, Column

MARKS = {"decimal-comma": ",", "decimal-point": "."}
_TARGET = re.compile(r"([^()]*?)(?: ?\((.*)\))?(?: of ([^()]+?))?(?: (decimal-comma|decimal-point))?")


def by_heading(reader: Reader, heading: Heading, target: str = "", stacked: int = 1, unit: str = "") -> Column:
    """`target` is what --map says that it is, and `unit` is what its cells are in."""
    worded = reader.headings.read(heading, stacked, unit)
    column = Column(heading, worded)
    if target:
        return _mapped(reader, column, target, "You said so.")
    if carried := re.search(r"\{([^{}]+)\}$", heading.text):  # by our own output
        with suppress(InputError):  # only braces, as in 'Notes {rev B}'
            column = _mapped(reader, column, carried.group(1), "Its heading says so, in braces.")
            return replace(column, supplied=heading.text.startswith("Supplied {"))
    return reread(reader, column, reader.headings.evidence(heading, worded))


def reread(reader: Reader, column: Column, more: Evidence) -> Column:
    if column.mapped or column.ours:
        return column
    evidence, unit = {**column.evidence, **more}, column.worded.unit
    reading, takes = reader.judge.read(evidence), reader.headings.takes
    offered = [*reading.rivals("meaning"), *column.worded.name.others]
    fitting = [meaning for meaning in offered if meaning and (not has_unit(reader, meaning) or takes(meaning, unit))]
    if not fitting:
        because = f"'{unit}' is not a unit of {offered[0]}." if offered[0] else "No rule says what it is."
        return replace(column, evidence=evidence, fact="", rivals=(), unit="", reason=Reason(None, because))
    # To pass a column over is never the likeliest of several readings.
    fitting.sort(key=lambda meaning: meaning == IGNORE)
    fact = "" if fitting[0] == IGNORE else fitting[0]
    return replace(
        column,
        evidence=evidence,
        fact=fact,
        rivals=tuple(fitting) if len(fitting) > 1 else (),
        reason=reading.reason("meaning", fitting[0]),
        grade=reading["grade"] or 0,
        unit=reader.headings.unit_for(fact, unit) if has_unit(reader, fact) else "",
    )


def has_unit(reader: Reader, meaning: str) -> bool:
    return meaning == "length" or reader.lexicon.quantity(meaning) is not None


def is_known(reader: Reader, heading: Heading) -> bool:
    """Whether it is a heading at all, if only of something that is no concern of ours."""
    column, lists = by_heading(reader, heading), reader.lexicon.lists
    telling = (column.terms & reader.headings.own_terms) - {*lists["soft"]}
    is_passed_over = column.terms & {*lists["vetoes"]} or column.worded.name.fact
    is_understood = not column.worded.unknown or (not column.fact and is_passed_over)
    return bool(is_understood and (column.fact or telling or column.terms >= {"valve", "coil_name"}))


def _mapped(reader: Reader, column: Column, target: str, because: str) -> Column:
    parts = _TARGET.fullmatch(target)
    name, unit, coil, mark = parts.groups() if parts else (target, None, None, None)
    if name.lower() in (IGNORE, *reader.lexicon.pairs["measured_as"]):
        options = [name.lower()]
    else:
        try:
            fact = input_fact(reader.book.vocabulary, name).name
        except InputError as error:
            raise InputError(f"--map: {error}") from None
        options = [*FLOWS[:3]] if fact == "flow" else [fact]
    headings, unit = reader.headings, (unit or column.worded.unit).strip()
    fitting = [one for one in options if not has_unit(reader, one) or headings.takes(one, unit)]
    if not fitting:
        raise InputError(f"--map: '{shorten(unit)}', for '{column.heading.text}', is not a unit of {options[0]}.")
    terms = (column.terms - headings.unit_terms(column.worded.unit)) | headings.unit_terms(unit)
    return replace(
        column,
        worded=column.worded._replace(terms=terms, unknown=()),
        fact="" if fitting[0] == IGNORE else fitting[0],
        reason=Reason(None, because),
        unit=headings.unit_for(fitting[0], unit) if has_unit(reader, fitting[0]) else "",
        coil=coil or "",
        mark=MARKS.get(mark or ""),
        mapped=target,
    )
