"""Gathers the rows of each unit of equipment, from every table of a file."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from valvesage.sheets.cells import as_text

from .columns import DUTIES, FLOWS
from .entries import EntryReader
from .records import Record, has_value
from .tags import tags_in


class Member(NamedTuple):
    """One row of a unit."""

    table: int  # among the file's
    record: Record
    tag: str  # its own, or that of the row that it follows
    tag_is: str = "repeated"  # or missing, merged or another
    shares_flow: bool = False  # its flow is merged with the row above


Unit = list[Member]


def units_of(readers: Sequence[EntryReader]) -> list[Unit]:
    """The unit of each record, in their order. Rows are one unit's if they have a tag in common."""
    members = [member for at, reader in enumerate(readers) for member in _members(at, reader)]
    first: dict[str, int] = {}  # by a tag's key: the first row that has it
    links = [(at, at - 1) for at, member in enumerate(members) if member.shares_flow or member.tag_is == "missing"]
    for at, member in enumerate(members):
        links += [(at, first[key]) for key in _keys(readers, member) if first.setdefault(key, at) != at]
    for at, member in enumerate(members) if len(readers) > 1 else ():
        served = (first[key] for key in _served(readers[member.table], member.record) if key in first)
        links += [
            (at, row)
            for row in served
            if readers[members[row].table].layout.lists != readers[member.table].layout.lists
        ]
    leaders = _leaders(len(members), links)
    units: dict[int, Unit] = {}
    # A list of valves comes last in a unit, since its rows take the place of the others'.
    for at in sorted(range(len(members)), key=lambda at: readers[members[at].table].layout.lists == "valves"):
        units.setdefault(leaders[at], []).append(members[at])
    return [units[leader] for leader in leaders]


def _leaders(count: int, links: list[tuple[int, int]]) -> Sequence[int]:
    if not links:
        return range(count)
    from networkx.utils import UnionFind  # slow to import

    sets: UnionFind[int] = UnionFind()
    for link in links:
        sets.union(*link)
    return [sets[at] for at in range(count)]


def _members(at: int, reader: EntryReader) -> Iterator[Member]:
    layout, merged = reader.layout, reader.layout.table.merged
    flows, above = layout.of(*FLOWS) or layout.of(*DUTIES), None
    for record in layout.body.records:
        tag, column = reader.tag_of(record)
        filled = (
            [(record.number, flow.index) for flow in flows if has_value(record.cells[flow.index])] if merged else []
        )
        member = Member(at, record, tag, "merged" if column and (record.number, column.index) in merged else "repeated")
        if above and above.record.section == record.section and not layout.is_ours:
            if filled and merged.issuperset(filled):
                member = member._replace(shares_flow=True, tag_is="merged" if tag in ("", above.tag) else "another")
            if above.tag and not tag:
                member = member._replace(tag=above.tag, tag_is="missing")
        yield (above := member)


def _key(tag: str) -> str:
    return re.sub(r"(?<=[a-z])[\s_-](?=\d)", "", tag.lower())


def _keys(readers: Sequence[EntryReader], member: Member) -> list[str]:
    """A bare number tells the rows of one table apart, and says nothing of another's. A coil's own mark counts too."""
    layout = readers[member.table].layout
    if not member.tag or layout.is_ours:
        return []
    if len(readers) == 1 or member.tag.isalpha() or not any(map(str.isalpha, member.tag)):
        return [f"{member.table} {member.record.section * member.tag.isdigit()} {member.tag.lower()}"]
    marks = (as_text(member.record.cells[c.index]) for c in layout.of("tag") if c.coil and len(layout.of("tag")) > 1)
    return [_key(tag) for tag in (member.tag, *marks) if has_value(tag)]


def _served(reader: EntryReader, record: Record) -> Iterator[str]:
    """The keys of the tags that a valve's or a coil's row names, even within its own, as CV-AHU1-C does."""
    layout = reader.layout
    for column in (*layout.serving, *layout.of("tag")) if layout.lists in ("valves", "coils", "unnamed") else ():
        text = as_text(record.cells[column.index])
        yield from map(_key, (*tags_in(text, reader.lexicon), *re.findall(r"(?<=-)[A-Z]+-?\d+", text)))
