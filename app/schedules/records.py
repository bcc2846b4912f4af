"""Tells the rows of a table that list something from its footnotes, section labels and totals."""

from valvesage.engine.errors import shorten
from valvesage.engine.values.facts import normal
from valvesage.sheets import cells
from valvesage.sheets.grid import Cell, texts_of
from valvesage.sheets.row_shapes import is_caption, is_number
from valvesage.sheets.words import is_code, note_label, words_of

from .columns import DESCRIPTION, DUTIES, NOTES
from .layout import Layout, Record
from .phrases import phrases_of
from .tags import prefix_of

MOST_LABEL_WORDS = 8


def sort_rows(layout: Layout) -> None:
    """In doubt a row is a record: one that lacks its data is reported, where a label is only listed."""
    sorter, table = _Sorter(layout), layout.table
    section, in_notes = "", False
    labels = []
    for number, row in table.rows:
        filled = [cell for cell in dict.fromkeys(row) if not cells.is_blank(cell)]
        if not filled:
            continue
        first = cells.as_text(filled[0])
        if sorter.is_total(first):
            layout.remarks.append(f"{table.place(number)} is not read as a valve: {shorten(first)}")
        elif sorter.is_record(row, filled, in_notes):
            layout.records.append(Record(number, row, section))
            in_notes = False
        elif table.turned or in_notes or is_caption(row) or len(first.split()) > MOST_LABEL_WORDS:
            layout.text_lines.append((number, row))
            in_notes = in_notes or bool(note_label(first))
        else:
            section = " ".join(map(cells.as_text, filled))
            labels.append((number, row, section))
    last = layout.records[-1].number if layout.records else 0
    for number, row, label in labels:
        if number > last:
            layout.text_lines.append((number, row))
        else:
            layout.remarks.append(f"{table.place(number)} is not read as a valve: {shorten(label)}")
    titles = table.title.split(" - ")
    asides = [
        line
        for line in table.asides
        if not set(cells.as_text(texts_of(line[1])[0]).split(" - ")) <= set(titles) or len(texts_of(line[1])) > 1
    ]
    layout.text_lines = sorted([*asides, *layout.text_lines], key=lambda line: line[0])
    for column in layout.columns:
        column.filled = any(not cells.is_blank(record.cells[column.index]) for record in layout.records)


class _Sorter:
    def __init__(self, layout: Layout) -> None:
        self.lexicon = lexicon = layout.lexicon
        self.units = lexicon.vocabulary.units
        self.phrases = phrases_of(lexicon)
        read = [column for column in layout.columns if column.fact not in ("", "tag", NOTES)]
        self.duties = [column.index for column in read if column.fact in DUTIES]
        self.described = [column.index for column in read if column.fact in ("medium", DESCRIPTION)]
        self.tags = [column.index for column in layout.columns if column.fact == "tag"]
        self.tags = (
            self.tags or [column.index for column in layout.columns if column.heading.lines and not column.fact][:1]
        )
        full = [row for _, row in layout.table.rows[:500] if any(self._is_figure(row[at]) for at in self.duties)]
        tags = [text for row in full for at in self.tags if (text := cells.as_text(row[at]))]
        self.prefixes = {prefix_of(tag) for tag in tags} - {""}
        self.coded = 2 * sum(map(is_code, tags)) > len(tags)

    def is_total(self, first: str) -> bool:
        if first[-1].isdigit():
            return False
        words, totals = words_of(first), self.lexicon.words["totals"]
        return any(words[-len(total) :] == total or words[: len(total)] == total for total in totals)

    def is_record(self, row: list[Cell], filled: list[Cell], in_notes: bool) -> bool:
        if len(filled) > 1 and any(self._is_figure(row[at]) for at in self.duties):
            return len(filled) > 4 or not is_caption(row) or self._is_tagged(row)
        if self._is_tagged(row):
            return True
        if in_notes or is_caption(row):
            return False
        if len(filled) > 2 or any(is_number(row[at], self.units) for at in self.duties):
            return True
        if len(filled) == 1:
            return False
        described = any(self.phrases.medium_in(cells.as_text(row[at])) for at in self.described)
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
            return len(cell) < 12 or is_number(cell, self.units)
        return cell != "" and (normal(cell) in self.lexicon.pending or is_number(cell, self.units))
