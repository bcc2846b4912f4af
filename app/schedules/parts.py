"""Joins the parts of a table that was too wide for its sheet."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from valvesage.engine.values.facts import normal
from valvesage.reading.reader import Reader
from valvesage.sheets.cells import as_text
from valvesage.sheets.grid import Cell
from valvesage.sheets.tables import Origin
from valvesage.sheets.words import has_title_word, words_of

from .columns import DUTIES, Column, of
from .records import Body, Record


class Part(NamedTuple):
    body: Body
    columns: list[Column]  # as their headings and cells suggest

    @property
    def tags(self) -> list[str]:
        """One for each record; none if no column has them."""
        columns = of(self.columns, "tag", "tag_number")
        own = sorted(columns[:1] + [c for c in columns if c.fact == "tag_number"], key=lambda column: column.index)
        return [normal("-".join(as_text(row[c.index]) for c in own)) for _, row, _ in self.body.records if own]

    @property
    def flows(self) -> set[str]:
        return {column.heading.text for column in self.columns if column.fact in DUTIES}


def joined(reader: Reader, parts: Sequence[Part]) -> list[Body]:
    wholes: list[list[Part]] = []
    for part in parts:
        earlier = (whole for whole in reversed(wholes) if _goes_on(reader, whole, part, whole is wholes[-1]))
        if whole := next(earlier, None):
            whole.append(part)
        else:
            wholes.append([part])
    return [_one_body(whole) if len(whole) > 1 else whole[0].body for whole in wholes]


def _goes_on(reader: Reader, whole: list[Part], part: Part, is_next: bool) -> bool:
    first = whole[0]
    titles = [_subject(reader, one.body.table.title) for one in (first, part)]
    if not part.body.records or (titles[0] != titles[1] and (titles[1] or not is_next)):
        return False
    tags, own = first.tags, part.tags
    is_matched = len({*own}) == len(own) and {*own} <= {*tags} and len({*tags}) == len(tags)
    evidence = {
        "titles_are": "same" if titles[1] else "missing",
        "tags_are": "missing" if not own else "same" if own == tags or is_matched else "different",
        "has_as_many_rows": len(first.body.records) == len(part.body.records),
        "has_same_flows": any(one.flows & part.flows for one in whole),
    }
    return bool(reader.judge.read(evidence)["is_part"])


def _subject(reader: Reader, title: str) -> list[str]:
    """A title, without 'continued' or '2 of 2'."""
    lists = reader.lexicon.lists
    filler = {word for text in (*lists["title_filler"], *lists["parts"]) for word in words_of(text)}
    own = max(reversed(title.split(" - ")), key=has_title_word)  # and not the project's name over it
    return [word for word in words_of(own) if word not in filler and len(word) > 1 and not word.isdigit()]


def _one_body(whole: list[Part]) -> Body:
    first = whole[0].body
    table = replace(first.table, headings=[], origins=[], merged=set(), rows=[])
    rows: list[list[Cell]] = [[] for _ in first.records]
    for part in whole:
        own, matched = part.body.table, _matched(whole[0], part)
        numbers = {ours.number: theirs.number for ours, theirs in zip(first.records, matched, strict=True) if theirs}
        start, back = len(table.headings), {theirs: ours for ours, theirs in numbers.items()}
        table.headings += [replace(heading, index=start + heading.index) for heading in own.headings]
        table.origins += [Origin(own, numbers | {table.heading_row: own.heading_row})] * len(own.headings)
        table.merged |= {(back[row], start + index) for row, index in own.merged if row in back}
        for row, record in zip(rows, matched, strict=True):
            row += record.cells if record else [""] * len(own.headings)
    records = [record._replace(cells=row) for record, row in zip(first.records, rows, strict=True)]
    remarks = [remark for part in whole for remark in part.body.remarks]
    remarks += [f"{one.body.table.start} goes on from {table.start}, and is read with it." for one in whole[1:]]
    return Body(table, records, [lines for part in whole for lines in part.body.text_lines], remarks)


def _matched(first: Part, part: Part) -> Sequence[Record | None]:
    """For each of the first part's records, this part's."""
    if part.tags in ([], first.tags):
        return part.body.records
    by_tag = dict(zip(part.tags, part.body.records, strict=True))
    return [by_tag.get(tag) for tag in first.tags]
