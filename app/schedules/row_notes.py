"""Finds the notes, remarks, comments and titles that reach each row of a table."""

from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import NamedTuple

from valvesage.engine.errors import listing, shorten
from valvesage.reading.clauses import NOTHING, VALVE
from valvesage.reading.mentions import Surroundings
from valvesage.reading.notes import EVERY, Note, cited_in, marks_in
from valvesage.reading.questions import Question, key_of, question
from valvesage.sheets.cells import as_text, is_blank
from valvesage.sheets.grid import Cell
from valvesage.sheets.words import words_of

from .columns import NOTES, WHAT, Column
from .layout import Layout
from .records import Record
from .statements import ANSWER, BY_ALL, CITED, GENERAL, Sentence, understand
from .tags import tag_text, units_named

ALL_ROWS, NO_ROWS = "all rows", "ignore"


class Said(NamedTuple):
    """One note, as it bears on a row."""

    note: Note
    sentences: tuple[Sentence, ...]
    coil: str = ""  # where it is cited from one coil's column
    own: bool = False  # the row itself cites it
    if_wanted: Question | None = None  # for a note that nothing cites


class Others(NamedTuple):
    """The notes that stand elsewhere."""

    nearby: list[Note]  # under the sheet's other tables
    loose: list[Note]  # on sheets with no table


class RowNotes:
    def __init__(self, layout: Layout, notes: list[Note], others: Others) -> None:
        self.layout = layout
        self.notes = notes
        self.others = others
        self.lexicon = layout.reader.lexicon
        self.columns = layout.of(NOTES, WHAT)
        titled = frozenset(word.removesuffix("s") for word in words_of(layout.name))
        self._table = Surroundings(self._tags_named, titled, VALVE if layout.listing.lists == "valves" else NOTHING)
        self.understood = lru_cache(maxsize=None)(self._understood)
        self._cells: dict[tuple[int, Cell], list[Said]] = {}
        citations = [cited for column in layout.of(NOTES) for cited in self._citations(column)]
        self._by_rows = set[str]().union(*citations)
        self._by_all = self._by_rows.intersection(*citations) if len(layout.records) > 1 else set()
        self._numbered: dict[str, list[Note]] = {}
        for note in (note for note in notes if note.number and not note.general):
            self._numbered.setdefault(note.number, []).append(note)
        for note in (one for one in (*others.nearby, *others.loose) if one.number in self._by_rows and not one.general):
            self._numbered.setdefault(note.number, [note])
        others_too = (c for c in layout.columns if self._numbered and c.fact != NOTES and not c.heading.second_unit)
        self._marked = {column: marks for column in others_too if (marks := self._marks(column))}
        self.general = [said for said in self._general() if said.sentences]

    @property
    def remarks(self) -> list[str]:
        absent = sorted(filter(str.isdigit, self._by_rows - self._numbered.keys()), key=int)
        text = (
            f"Rows cite note {listing(absent)}, which the file lacks. Check that none bears on a valve."
            if absent
            else ""
        )
        return [f"{self.layout.place}: {text}"] if absent and not self.layout.is_ours else []

    @cached_property
    def tags(self) -> dict[str, str]:
        """As they are written, by their lower case."""
        cells = (row[column.index] for column in self.layout.of("tag") for _, row, _ in self.layout.records)
        return {
            tag.lower(): tag for cell in cells if cell != "" for tag in units_named(tag_text(cell), self.lexicon) or ()
        }

    def _tags_named(self, text: str) -> frozenset[str]:
        named = frozenset(tag.lower() for tag in units_named(text, self.lexicon) or ())
        return frozenset() if named.isdisjoint(self.tags) else named

    def _understood(self, text: str, stands: str) -> tuple[Sentence, ...]:
        return tuple(understand(self.layout.reader, text, stands, self._table))

    def of_answer(self, text: str) -> tuple[Sentence, ...]:
        return self.understood(text, ANSWER)

    def _citations(self, column: Column) -> list[frozenset[str]]:
        cells = {record.cells[column.index] for record in self.layout.records}
        return [frozenset() if is_blank(cell) else cited_in(cell, self.lexicon)[0] for cell in cells]

    def _marks(self, column: Column) -> set[str]:
        cells = {record.cells[column.index] for record in self.layout.records}
        return {mark for cell in cells if isinstance(cell, str) for mark in marks_in(cell)}

    def _general(self) -> Iterable[Said]:
        layout, cited = self.layout, self._by_rows.union(*self._marked.values())
        for coil, text in dict.fromkeys(
            [("", layout.table.title), *((c.coil, c.heading.text) for c in layout.columns)]
        ):
            cited |= marks_in(text)
            yield from (Said(note, self.understood(note.text, CITED), coil) for note in self._cited(marks_in(text)))
        places = {"here": self.notes, "other_table": self.others.nearby, "other_sheet": self.others.loose}
        for place, note in ((place, note) for place, notes in places.items() for note in notes):
            sentences = self.understood(note.text, GENERAL)
            is_cited = note in self._numbered.get(note.number, ()) and not cited.isdisjoint((note.number, EVERY))
            reach = self._reach(note, place, is_cited, sentences) if sentences else ""
            if reach in ("all_rows", "question"):
                yield Said(note, sentences, if_wanted=_if_wanted(note) if reach == "question" else None)
            elif is_cited:
                yield Said(note, tuple(_for_others(self.understood(note.text, CITED))))

    def _reach(self, note: Note, place: str, is_cited: bool, sentences: tuple[Sentence, ...]) -> str:
        evidence = {
            "note_is": "general"
            if note.general
            else "cited"
            if is_cited
            else "uncited"
            if note.number
            else "unnumbered",
            "note_stands": place,
            "rows_cite_notes": bool(self._by_rows),
            "has_": self.layout.reader.mentions.labels_in(words_of(note.text)),
            "names_tags": any(statement.scope.tags for sentence in sentences for statement in sentence.statements),
        }
        return str(self.layout.reader.judge.read(evidence)["reaches"])

    def _cited(self, numbers: frozenset[str]) -> list[Note]:
        return [note for number, listed in self._numbered.items() if numbers & {number, EVERY} for note in listed]

    def of_title(self, text: str) -> list[Said]:
        """A title or a label is obeyed where it is clear, and is never asked about."""
        parts = text.replace("(", " - ").replace(")", "").split(" - ") if text else []
        sentences = [one for part in parts for one in self.understood(part, CITED) if one.statements]
        clear = tuple(one._replace(readings={}, is_listed=False) for one in sentences)
        return [Said(Note("", text, self.layout.place, ""), clear)] if clear else []

    def of_row(self, record: Record) -> list[Said]:
        own: list[Said] = []
        for column in (*self.columns, *self._marked):
            if (cell := record.cells[column.index]) != "":
                if (column.index, cell) not in self._cells:
                    self._cells[column.index, cell] = self._of_cell(record, column)
                own += self._cells[column.index, cell]
        return own + self._of_comments(record) + self.general

    def _of_comments(self, record: Record) -> list[Said]:
        """A comment on one of its cells is a remark."""
        table, found = self.layout.table, list[Said]()
        for column in self.layout.columns if table.sheet.comments or table.origins else ():
            sheet, spot = table.spot(record.number, column.heading)
            if text := sheet.comments.get(spot):
                key = f"note on {table.address(record.number, column.heading)}"
                note = Note("", text, table.place(record.number, column.heading), key)
                found.append(Said(note, self.understood(text, CITED), column.coil, own=True))
        return found

    def texts_for(self, record: Record) -> tuple[str, str]:
        """Whatever they say: the row's own words with the notes that it cites, and the notes that no row cites."""
        numbers = frozenset[str]().union(
            *(cited_in(record.cells[c.index], self.lexicon)[0] for c in self.layout.of(NOTES))
        )
        own = [
            record.section,
            *(cell for cell in record.cells if isinstance(cell, str)),
            *(n.text for n in self._cited(numbers)),
        ]
        return " ".join(own)[:2000], " ".join(note.text for note in self.notes if note.number not in self._by_rows)[
            :5000
        ]

    def _of_cell(self, record: Record, column: Column) -> list[Said]:
        cell, table = record.cells[column.index], self.layout.table
        if is_blank(cell):
            return []
        numbers, text = cited_in(cell, self.lexicon) if column.fact == NOTES else (marks_in(as_text(cell)), "")
        if column.fact == WHAT and self.layout.reader.mentions.labels_in(words_of(as_text(cell))) & {"valve", "glycol"}:
            text = as_text(cell)
        notes = self._cited(numbers)
        if text:
            place, key = table.place(record.number, column.heading), table.address(record.number, column.heading)
            notes.append(Note("", text, place, f"note {key}"))
        read = ((note, self.understood(note.text, BY_ALL if note.number in self._by_all else CITED)) for note in notes)
        return [Said(note, sentences, column.coil, own=True) for note, sentences in read if sentences]


def _if_wanted(note: Note) -> Question:
    text = f"No row cites the note “{shorten(note.text, 200)}”. Does it apply?"
    answers = {ALL_ROWS: "Yes, for every row", NO_ROWS: "No, for none"}
    return question(key_of("rows of note", note.text), text, note.place, answers)


def _for_others(sentences: tuple[Sentence, ...]) -> Iterable[Sentence]:
    """What a cited note says of the rows that do not cite it."""
    for sentence in sentences:
        if statements := tuple(statement for statement in sentence.statements if statement.for_others):
            yield sentence._replace(statements=statements, readings={}, is_listed=False)
