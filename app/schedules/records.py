"""Tells the rows of a table that list something from its footnotes, section labels and totals."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from valvesage.engine.errors import shorten
from valvesage.engine.values.facts import normal
from valvesage.reading.reader import Reader
from valvesage.sheets import cells
from valvesage.sheets.grid import Cell, Line, texts_of
from valvesage.sheets.row_shapes import is_caption, is_number
from valvesage.sheets.tables import Table
from valvesage.sheets.words import is_code, note_label, words_of

from .columns import DESCRIPTION, DUTIES, Column
from .tags import prefix_of

MOST_LABEL_WORDS = 8
SAMPLE = 100  # rows, to test how a column is read


class Record(NamedTuple):
    """A row that lists something."""

    number: int
    cells: list[Cell]
    section: str  # the last label above it


@dataclass(frozen=True, eq=False)
class Body:
    """A table, with its rows sorted."""

    table: Table
    records: list[Record]
    text_lines: list[tuple[Table, list[Line]]]  # its notes, under each of its parts
    remarks: list[str]  # on the rows that are passed over
    _marks: dict[int, set[str]] = field(default_factory=dict)

    @cached_property
    def sample(self) -> list[Record]:
        return self.records[:: 1 + len(self.records) // SAMPLE]

    def cells_of(self, at: int) -> list[Cell]:
        """A sample of those in a column that are filled in."""
        found = [record.cells[at] for record in self.sample if not cells.is_blank(record.cells[at])]
        return found or [row[at] for _, row, _ in self.records if not cells.is_blank(row[at])][:SAMPLE]

    def texts_of(self, at: int) -> list[str]:
        return [cells.as_text(cell) for cell in self.cells_of(at)]

    def marks_shown(self, at: int) -> set[str]:
        """The decimal marks that a column's cells prove."""
        if at not in self._marks:
            self._marks[at] = cells.marks_shown(row[at] for _, row, _ in self.records)
        return self._marks[at]

    def share_a_row(self, one: Column, other: Column) -> bool:
        first, second = one.index, other.index
        return any(has_value(row[first]) and has_value(row[second]) for _, row, _ in self.records)


def has_value(cell: Cell) -> bool:
    """Neither blank nor zero."""
    return (
        not (cell.lower() in cells.BLANK or (cell[0] == "0" and is_zero(cell))) if isinstance(cell, str) else cell != 0
    )


def is_zero(text: str) -> bool:
    """With or without a unit."""
    return text[:1] == "0" and bool(re.fullmatch(r"0[0.,]*(?: ?[A-Za-z°%].*)?", text))


def body_of(reader: Reader, table: Table, columns: Sequence[Column]) -> Body:
    """In doubt a row is a record: one that lacks its data is reported, where a label is only listed."""
    sorter = _Sorter(reader, table, columns)
    records, lines, labels, passed = list[Record](), _asides(table), list[Line](), dict[int, str]()
    section, in_notes = "", False
    for number, row in table.rows:
        filled = [cell for cell in dict.fromkeys(row) if not cells.is_blank(cell)]
        if not filled:
            continue
        first = cells.as_text(filled[0])
        if sorter.is_total(first):
            passed[number] = first
        elif sorter.is_record(row, filled, in_notes):
            records.append(Record(number, row, section))
            in_notes = False
        elif table.turned or in_notes or is_caption(row) or len(first.split()) > MOST_LABEL_WORDS:
            lines.append((number, row))
            in_notes = in_notes or bool(note_label(first))
        else:
            passed[number] = section = " ".join(map(cells.as_text, filled))
            labels.append((number, row))
    footnotes = {number: row for number, row in labels if not records or number > records[-1].number}
    remarks = [
        f"{table.place(number)} is not read as a valve: {shorten(text)}"
        for number, text in passed.items()
        if number not in footnotes
    ]
    return Body(table, records, [(table, sorted([*lines, *footnotes.items()], key=lambda line: line[0]))], remarks)


def _asides(table: Table) -> list[Line]:
    """The lines around a table, but for its title."""
    titles = set(table.title.split(" - "))
    texts = ((line, texts_of(line[1])) for line in table.asides)
    return [line for line, said in texts if len(said) > 1 or not set(cells.as_text(said[0]).split(" - ")) <= titles]


class _Sorter:
    def __init__(self, reader: Reader, table: Table, columns: Sequence[Column]) -> None:
        self.reader = reader
        self.totals = list(map(words_of, reader.lexicon.lists["totals"]))
        self.duties = [column.index for column in columns if column.fact in DUTIES]
        self.described = [column.index for column in columns if column.fact in ("medium", DESCRIPTION)]
        unread = [column.index for column in columns if column.heading.lines and not column.fact]
        self.tags = [column.index for column in columns if column.fact == "tag"] or unread[:1]
        full = [row for _, row in table.rows[:500] if any(self._is_figure(row[at]) for at in self.duties)]
        tags = [text for row in full for at in self.tags if (text := cells.as_text(row[at]))]
        self.prefixes = {prefix_of(tag) for tag in tags} - {""}
        self.coded = 2 * sum(map(is_code, tags)) > len(tags)

    def is_total(self, first: str) -> bool:
        if (first := first.partition(":")[0] or first)[-1].isdigit():
            return False
        words = words_of(first)
        return any(words[-len(total) :] == total or words[: len(total)] == total for total in self.totals)

    def is_record(self, row: list[Cell], filled: list[Cell], in_notes: bool) -> bool:
        if len(filled) > 1 and any(self._is_figure(row[at]) for at in self.duties):
            return len(filled) > 3 or not is_caption(row) or self._is_tagged(row)
        if self._is_tagged(row) or any(cells.is_error(row[at]) for at in self.duties):
            return True
        if in_notes or is_caption(row):
            return False
        if len(filled) > 2 or any(is_number(row[at], self.reader.units) for at in self.duties):
            return True
        if len(filled) == 1:
            return False
        described = any(self.reader.describer.medium_in(cells.as_text(row[at])) for at in self.described)
        return described or (not self.coded and all(len(str(cell).split()) <= 3 for cell in filled))

    def _is_tagged(self, row: list[Cell]) -> bool:
        texts = (cell for at in self.tags if isinstance(cell := row[at], str) and not cell.endswith(":"))
        return any(
            (len(text.split()) <= 2 and prefix_of(text) in self.prefixes) or (is_code(text) and len(text.split()) <= 4)
            for text in texts
        )

    def _is_figure(self, cell: Cell) -> bool:
        """A flow or a load, or a word that stands for one; not a note that is merged across its column."""
        if not isinstance(cell, str):
            return True
        if cell[:1].isdigit():
            return len(cell) < 12 or is_number(cell, self.reader.units)
        return cell != "" and (normal(cell) in self.reader.lexicon.pending or is_number(cell, self.reader.units))
