"""Reads the rows of a unit that has several. The words that differ between them may name a coil, a side or a case."""

from typing import NamedTuple

from valvesage.sheets.cells import is_blank
from valvesage.sheets.words import words_of

from .columns import DESCRIPTION, NOTES, WHAT
from .entries import EntryReader
from .entry import Entry
from .layout import Branch
from .marks import SHARE
from .records import Record
from .units import Member, Unit

MOST_ROWS_COMPARED = 100


class Duty(NamedTuple):
    """What one row, or one coil of a row, asks of a valve."""

    entry: Entry
    member: Member
    name: str  # the coil or the share that its row's own words name
    is_case: bool


def duties_of(reader: EntryReader, member: Member, unit: Unit) -> list[Duty]:
    layout, lexicon = reader.layout, reader.lexicon
    rows = [one.record for one in unit[:MOST_ROWS_COMPARED] if (one.table, one.tag) == (member.table, member.tag)]
    text = _label(reader, member.record, rows if len(rows) > 1 or unit[0].table == member.table else [])
    branch, name = _branch_in(reader, text)
    is_further = member.tag_is != "repeated" and not (branch and branch.names)
    record = _filled_down(reader, member.record, rows[0]) if is_further and rows else member.record
    is_case = "cases" in lexicon.says(text) or any(not is_blank(record.cells[c.index]) for c in layout.of("case"))
    suffix = name if len(rows) > 1 and (layout.lists != "valves" or "/" in name) else ""
    entries = reader.entries(record, branch, member.tag)
    for entry in (entry for entry in entries if entry.tag and suffix not in ("", entry.coil)):
        entry.rename(f"{entry.tag} {suffix}")
    return [Duty(entry, member, entry.share or name, is_case or entry.branch.case) for entry in entries]


def _label(reader: EntryReader, record: Record, rows: list[Record]) -> str:
    """Its words that differ from those of these rows; with no rows, all of them."""
    columns = (c for c in reader.layout.columns if c.fact in ("", "case", DESCRIPTION, WHAT, NOTES))
    ours = (c.index for c in columns if c.terms.isdisjoint(("electrical", "air", "apart")))
    cells = (record.cells[at] for at in ours if len({row.cells[at] for row in rows}) != 1)
    return " ".join(cell for cell in cells if isinstance(cell, str))


def _branch_in(reader: EntryReader, text: str) -> tuple[Branch | None, str]:
    """The coil or the side that a label names, and what it adds to a tag."""
    lexicon, words, share = reader.lexicon, words_of(text), SHARE.search(text)
    coils, sides = lexicon.coil_names_in(words), lexicon.side_names.find((*words, "side"))
    if sides and reader.layout.lists == "exchangers":
        return Branch(side=sides[0]), ""
    coil = lexicon.coils.get("".join(coils[-1:]))
    branch = coil and Branch(names=frozenset(coils), duty=coil.duty, fluid=coil.medium)
    return branch, f"{share.group(1)}/3" if share else "".join(coils[-1:])


def _filled_down(reader: EntryReader, record: Record, first: Record) -> Record:
    carried = {column.index for column in reader.layout.of(*reader.lexicon.lists["carried_down"])}
    pairs = enumerate(zip(record.cells, first.cells, strict=True))
    return record._replace(cells=[above if cell == "" and at in carried else cell for at, (cell, above) in pairs])
