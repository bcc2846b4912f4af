"""Gathers the rows of each unit of equipment, from every table of a file."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from valvesage.engine.values.facts import normal
from valvesage.sheets.cells import as_text

from .columns import DUTIES, FLOWS
from .entries import EntryReader
from .records import Record, has_value

_CODE = re.compile(r"(?<![\w-])[A-Za-z]{1,6}[- ]?\d[\w.-]*")


class Member(NamedTuple):
    """One row of a unit."""

    table: int  # among the file's
    record: Record
    tag: str  # as the row gives it
    tag_is: str = "repeated"  # or missing, merged or another
    shares_flow: bool = False  # its flow is merged with the row above


Unit = list[Member]


def units_of(readers: Sequence[EntryReader]) -> list[list[Unit]]:
    """For each table, the unit of each of its records."""
    by_tag: dict[str, Unit] = {}
    found: dict[int, list[Unit]] = {}
    # A list of valves comes last, since its rows may serve the units of the others.
    for at in sorted(range(len(readers)), key=lambda at: readers[at].layout.listing.lists == "valves"):
        served = {key: unit for key, unit in by_tag.items() if readers[unit[0].table].layout.listing.lists != "valves"}
        found[at] = _gathered(at, readers[at], by_tag, served if readers[at].layout.listing.lists == "valves" else {})
    return [found[at] for at in range(len(readers))]


def _gathered(at: int, reader: EntryReader, by_tag: dict[str, Unit], served: dict[str, Unit]) -> list[Unit]:
    layout, units = reader.layout, list[Unit]()
    flows = layout.of(*FLOWS) or layout.of(*DUTIES)
    above: Member | None = None
    for record in layout.records:
        tag, column = reader.tag_of(record)
        filled = [flow for flow in flows if has_value(record.cells[flow.index])] if layout.table.merged else []
        shares_flow = bool(filled) and all((record.number, flow.index) in layout.table.merged for flow in filled)
        follows = above and above.record.section == record.section and not layout.is_ours
        if above and follows and (shares_flow or (not tag and units[-1][0].tag)):
            tag_is = "missing" if not tag else "merged" if tag == above.tag else "another"
            unit, above = units[-1], Member(at, record, tag, tag_is, shares_flow)
        else:
            is_merged = column is not None and (record.number, column.index) in layout.table.merged
            above = Member(at, record, tag, "merged" if is_merged else "repeated")
            # A bare number tells the rows of one table apart, and says nothing of another's.
            key = _key(tag) if re.search(r"[^\W\d].*\d|\d.*[^\W\d]", tag) else f"{at} {record.section} {tag}"
            unit = _served(reader, record, served) or ([] if not tag or layout.is_ours else by_tag.setdefault(key, []))
        unit.append(above)
        units.append(unit)
    return units


def _key(tag: str) -> str:
    return re.sub(r"(?<=[a-z])_(?=\d)", "", normal(tag))


def _served(reader: EntryReader, record: Record, served: dict[str, Unit]) -> Unit | None:
    """The one unit that a valve's row names."""
    columns = [*reader.layout.serving, *reader.layout.of("tag")[1:]] if served else []
    keys = {_key(code) for column in columns for code in _CODE.findall(as_text(record.cells[column.index]))}
    named = [served[key] for key in keys if key in served]
    return named[0] if len(named) == 1 else None
