"""Reads one table: its columns by their headings and cells, what it lists, its branches, and its columns again."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from valvesage.reading.judge import Reason
from valvesage.reading.lexicon import IGNORE
from valvesage.reading.questions import quoted
from valvesage.reading.reader import Reader
from valvesage.sheets.tables import Table
from valvesage.sheets.words import words_of

from .branch_names import branches_of
from .branch_reading import BranchReader, Judged
from .cell_evidence import cell_evidence, parts_of_tags, unit_in
from .column_reading import by_heading, reread
from .column_units import with_marks, with_units
from .columns import DUTIES, STEAM, Column, facts_of, of
from .equipment import listing_of
from .exchangers import side_of
from .instructions import Instructions
from .layout import HAS_VALVES, VALVES, Branch, Layout, about_table
from .records import Body
from .rivals import with_questions, without_rivals

FIRST_RESULT, LAST_RESULT = "Valve tag", "Source"  # our own output's columns lie from one to the other
RESULT = Reason(None, "It is an earlier result.")
NO_DUTY = Reason(None, "Its coil has no flow or load.")


def results_in(table: Table) -> range:
    """The columns that we wrote, if the table is our own output."""
    texts = [heading.text for heading in table.headings]
    starts = [at for at in range(len(texts)) if texts[at : at + 2] == [FIRST_RESULT, "Status"]]
    if not starts or LAST_RESULT not in texts[starts[-1] :]:
        return range(0)
    return range(starts[-1], len(texts) - texts[::-1].index(LAST_RESULT))


def by_headings(reader: Reader, table: Table, instructions: Instructions, units: Sequence[str] = ()) -> list[Column]:
    """`units` are those that each column's cells are in."""
    results, columns = results_in(table), []
    for heading, unit in zip(table.headings, units or [""] * len(table.headings), strict=True):
        column = by_heading(reader, heading, instructions.target(table, heading), _stacked(table, heading.index), unit)
        result = Column(heading, column.worded._replace(terms=frozenset()), reason=RESULT, ours=True)
        columns.append(result if heading.index in results else column)
    return columns


def _stacked(table: Table, at: int) -> int:
    """How many of a heading's lines stand over its column alone."""
    lines, named = table.headings[at].lines, table.headings[at].named
    beside = [heading.lines for heading in table.headings[max(at - 1, 0) : at + 2] if heading.index != at]
    shared = max((n for other in beside for n in range(len(lines) + 1) if other[:n] == lines[:n]), default=0)
    return len(named) - shared if len(named) <= len(lines) else 1


def by_cells(reader: Reader, body: Body, instructions: Instructions) -> list[Column]:
    """What a column suggests is fixed here. All that follows weighs that against its surroundings."""
    texts = [body.texts_of(heading.index) for heading in body.table.headings]
    columns = by_headings(reader, body.table, instructions, [unit_in(reader, own) for own in texts])
    parts, first = parts_of_tags(body, columns), next((at for at, own in enumerate(texts) if own), 0)
    tags = [
        text
        for column in columns
        if column.fact == "tag" and "valve" not in column.terms
        for text in texts[column.index]
    ]
    has_tags = bool(tags) or any(column.fact == "tag" and column.mapped for column in columns)
    found = []
    for column, own in zip(columns, texts, strict=True):
        place = {"is_first": column.index == first, "part_of_tag": parts.get(column.index), "tags_are_headed": has_tags}
        column = reread(reader, replace(column, filled=bool(own)), cell_evidence(reader, column, own) | place)
        found.append(replace(column, evidence={**column.evidence, "suggested": column.fact or IGNORE}))
    return found


def lay_out(reader: Reader, body: Body, instructions: Instructions) -> Layout:
    suggested = with_marks(reader, body, by_cells(reader, body, instructions))
    listing = listing_of(reader, body, suggested, instructions)
    if any(column.ours for column in suggested):
        return Layout(reader, body, _as_we_wrote(suggested), listing._replace(lists="valves"), is_ours=True)
    answer = instructions.answer(about_table(body.table, "table", "", HAS_VALVES))
    columns = [reread(reader, column, listing.evidence) if column.filled else column for column in suggested]
    gives = facts_of(columns) | (instructions.job_wide & {*DUTIES})
    listing = listing._replace(evidence=listing.evidence | {"gives_": gives, "is_overruled": answer == VALVES})
    columns, judged = BranchReader(reader, body, listing, instructions).read(columns)
    layout = _with_branches(Layout(reader, body, columns, listing, is_overruled=answer == VALVES), judged, instructions)
    layout = replace(layout, **_has_valves(layout, suggested, answer, instructions))
    for step in (without_rivals, with_questions, with_units) if layout.has_valves != "none" else ():
        layout = replace(layout, columns=step(layout, instructions))
    return replace(layout, columns=with_marks(reader, body, layout.columns))


def _as_we_wrote(columns: list[Column]) -> list[Column]:
    """Each row has one valve, and a heading's braces settle whatever was in doubt."""
    best = {column.fact: column for column in reversed(of(columns, *facts_of(columns))) if not column.supplied}
    return [replace(c, spare=bool(c.unit) and not c.supplied and best.get(c.fact) is not c) for c in columns]


def _with_branches(layout: Layout, judged: list[Judged], instructions: Instructions) -> Layout:
    """Gives each column the name of its coil. A coil with no flow or load has no valve."""
    is_exchanger, columns = layout.listing.lists == "exchangers", list(layout.columns)
    facts = {one.group: facts_of(columns[column.index] for column in one.group.columns) for one in judged}
    left = [one for one in judged if facts[one.group] and not one.facts["is_load_side"]]
    piped = [one for one in left if is_exchanger or len(left) == 1 or facts[one.group] & {*DUTIES}]
    branches = branches_of(layout.reader, piped, is_exchanger)
    for one, branch in zip(piped, branches, strict=True):
        for at in (column.index for column in one.group.columns):
            columns[at] = replace(columns[at], coil=branch.name)
    for at in (c.index for one in left if piped and one not in piped for c in one.group.columns if not c.mapped):
        columns[at] = replace(columns[at], fact="", unit="", rivals=(), reason=NO_DUTY)
    is_steams = is_exchanger and "steam" in words_of(layout.table.title)
    return replace(
        layout,
        columns=columns,
        branches=branches or [Branch(carries=STEAM if is_steams else "")],
        sides=tuple(dict.fromkeys(side_of(one.group) for one in judged if is_exchanger)),
        remarks=tuple(_on_dry(layout, [one for one in judged if piped and one not in piped], instructions)),
    )


def _on_dry(layout: Layout, dry: list[Judged], instructions: Instructions) -> Iterator[str]:
    table = layout.table
    for marks, first in ((one.group.marks, one.group.columns[0]) for one in dry if not one.facts["is_load_side"]):
        start = f"{table.place(table.heading_row, first.heading)}: The {''.join(marks.names[:1])}"
        if marks.names and first.fact in DUTIES:
            option = quoted(f"{instructions.key_for(table, first.heading)}={first.target}")
            yield f"{start} section has no flow of its own, so it gets no valve. If it has one, add --map {option}"
        elif marks.names and "coil" in first.terms:
            yield f"{start} coil has no flow or load, so it gets no valve."


def _has_valves(layout: Layout, suggested: list[Column], answer: str, instructions: Instructions) -> dict[str, object]:
    if answer:
        has_valves, has = ("sure", "has") if answer == VALVES else ("none", "has no")
        return {"has_valves": has_valves, "reason": Reason(None, f"You said that it {has} control valves.")}
    is_piped = not (facts_of(layout.columns) | instructions.job_wide).isdisjoint(DUTIES)
    evidence = {
        "duties": "piped" if is_piped else "dry" if of(suggested, *DUTIES) else "none",
        "is_mapped": any(column.mapped for column in layout.of(*DUTIES)),
    }
    reading = layout.reader.judge.read(layout.listing.evidence | evidence)
    return {"has_valves": reading["has_valves"] or "sure", "reason": reading.reason("has_valves")}
