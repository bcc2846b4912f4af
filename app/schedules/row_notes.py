"""Finds the notes, remarks, comments and titles that reach each row of a table."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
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
from .tags import units_named

ALL_ROWS, NO_ROWS = "all rows", "ignore"
HERE = "here"


class Said(NamedTuple):
    """One note, as it bears on a row."""

    note: Note
    sentences: tuple[Sentence, ...]
    coil: str = ""  # where it is cited from one coil's column
    own: bool = False  # the row itself cites it
    if_wanted: Question | None = None  # for a note that nothing cites


class RowNotes:
    def __init__(self, layout: Layout, notes: dict[Note, str], is_a_tag: Callable[[str], bool]) -> None:
        """`notes` gives where each stands: here, under another table, or on another sheet. Its own come first."""
        self.layout = layout
        self.notes = notes
        self.lexicon = layout.reader.lexicon
        self._is_a_tag = is_a_tag
        self.understood = cache(self._understood)
        self.of_title = cache(self._of_title)
        self._cells: dict[tuple[int, Cell], list[Said]] = {}
        citations = [self._cites(column, cell) for column in layout.of(NOTES) for cell in self._distinct(column)]
        self._by_rows = frozenset[str]().union(*citations)
        self._by_all = self._by_rows.intersection(*citations) if len(layout.body.records) > 1 else frozenset()
        self._numbered = self._by_number()
        self._marked = {column: marks for column in layout.columns if (marks := self._marks(column))}
        self._columns = [*layout.of(NOTES, WHAT), *self._marked]
        self._general = [said for said in self._for_all() if said.sentences]

    def _distinct(self, column: Column) -> set[Cell]:
        return {record.cells[column.index] for record in self.layout.body.records}

    def _cites(self, column: Column, cell: Cell) -> frozenset[str]:
        if is_blank(cell):
            return frozenset()
        return cited_in(cell, self.lexicon)[0] if column.fact == NOTES else marks_in(as_text(cell))

    def _marks(self, column: Column) -> frozenset[str]:
        may_cite = self._numbered and column.fact != NOTES and not column.heading.second_unit
        return frozenset[str]().union(
            *(self._cites(column, cell) for cell in (may_cite and self._distinct(column)) or ())
        )

    def _by_number(self) -> dict[str, list[Note]]:
        """A number that the rows cite, and that its own notes lack, is looked for elsewhere."""
        found: dict[str, list[Note]] = {}
        own = [note for note, stands in self.notes.items() if stands == HERE and note.number]
        # Where a table's only list is headed 'General notes', it is the one that its rows cite.
        general = own if self._by_rows and all(note.general for note in own) else []
        for note, stands in self.notes.items():
            if not note.number or (note.general and not (note in general and note.number in self._by_rows)):
                continue
            if stands == HERE or (note.number in self._by_rows and note.number not in found):
                found.setdefault(note.number, []).append(note)
        return found

    def _cited(self, numbers: frozenset[str], column: Column | None = None) -> list[Note]:
        """A column whose heading names one of several lists cites that list alone."""
        notes = [note for number, listed in self._numbered.items() if numbers & {number, EVERY} for note in listed]
        headed = {*words_of(column.heading.text)} if column and notes else set()
        named = {note.listed for note in self.notes if headed and note.listed and note.listed <= headed}
        return [note for note in notes if note.listed in named or not named]

    @property
    def remarks(self) -> Iterator[str]:
        absent = sorted(filter(str.isdigit, self._by_rows - self._numbered.keys()), key=int)
        if absent and not self.layout.is_ours:
            lacks = "which the file lacks. Check that none bears on a valve."
            yield f"{self.layout.table.start}: Rows cite note {listing(absent)}, {lacks}"

    def _understood(self, text: str, stands: str) -> tuple[Sentence, ...]:
        def tags_named(words: str) -> frozenset[str]:
            named = frozenset(tag.lower() for tag in units_named(words, self.lexicon) or ())
            return named if any(map(self._is_a_tag, named)) else frozenset()

        titled = frozenset(word.removesuffix("s") for word in words_of(self.layout.name))
        table = Surroundings(tags_named, titled, VALVE if self.layout.lists == "valves" else NOTHING)
        return tuple(understand(self.layout.reader, text, stands, table))

    def of_answer(self, text: str) -> tuple[Sentence, ...]:
        return self.understood(text, ANSWER)

    def _for_all(self) -> Iterator[Said]:
        """Those that a title or a heading cites, and those that are for rows which do not cite them."""
        headed = dict.fromkeys(
            [("", self.layout.table.title), *((c.coil, c.heading.text) for c in self.layout.columns)]
        )
        for coil, text in headed:
            yield from (Said(note, self.understood(note.text, CITED), coil) for note in self._cited(marks_in(text)))
        cited = self._cited(self._by_rows.union(*self._marked.values(), *(marks_in(text) for _, text in headed)))
        for note in self.notes:
            if note in cited:
                yield Said(note, tuple(_for_others(self.understood(note.text, CITED))))
            elif (sentences := self.understood(note.text, GENERAL)) and (reach := self._reach(note, sentences)):
                yield Said(note, sentences, if_wanted=_if_wanted(note) if reach == "question" else None)

    def _reach(self, note: Note, sentences: tuple[Sentence, ...]) -> str:
        """Of a note that nothing cites. Empty if it is for no row."""
        evidence = {
            "note_is": "general" if note.general else "numbered" if note.number else "unnumbered",
            "note_stands": self.notes[note],
            "rows_cite_notes": bool(self._by_rows) or self._has_struck_citations(),
            "has_": self.layout.reader.mentions.labels_in(words_of(note.text)),
            "names_tags": any(statement.scope.tags for sentence in sentences for statement in sentence.statements),
        }
        return str(self.layout.reader.judge.read(evidence)["reaches"]).removeprefix("no_rows")

    def _has_struck_citations(self) -> bool:
        """Striking the only citation of a note must not give that note to every row."""
        table, records = self.layout.table, self.layout.body.records
        headings = [column.heading for column in self.layout.columns if column.fact == NOTES]
        spots = (table.spot(record.number, heading) for heading in headings for record in records)
        return bool(table.sheet.was_struck) and any(spot in sheet.was_struck for sheet, spot in spots)

    def _of_title(self, text: str) -> list[Said]:
        """A title or a label is obeyed where it is clear, and is never asked about."""
        parts = text.replace("(", " - ").replace(")", "").split(" - ")
        sentences = (one for part in parts for one in self.understood(part, CITED) if one.statements)
        clear = tuple(one._replace(readings={}, is_listed=False) for one in sentences)
        return [Said(Note("", text, self.layout.table.start, ""), clear)] if clear else []

    def of_row(self, record: Record) -> list[Said]:
        own: list[Said] = []
        for column in self._columns:
            if (key := (column.index, record.cells[column.index])) not in self._cells:
                self._cells[key] = self._of_cell(record, column)
            own += self._cells[key]
        titles = (*self.of_title(record.section), *self.of_title(self.layout.table.title))
        return [*own, *self._of_comments(record), *self._general, *titles]

    def _of_cell(self, record: Record, column: Column) -> list[Said]:
        cell, table = record.cells[column.index], self.layout.table
        notes, text = self._cited(self._cites(column, cell), column), ""
        if column.fact == NOTES and not is_blank(cell):
            text = cited_in(cell, self.lexicon)[1]
        elif column.fact == WHAT and self.layout.reader.mentions.labels_in(words_of(str(cell))) & {"valve", "glycol"}:
            text = as_text(cell)
        place, key = table.place(record.number, column.heading), table.address(record.number, column.heading)
        notes += [Note("", text, place, f"note {key}")] if text else []
        read = ((note, self.understood(note.text, BY_ALL if note.number in self._by_all else CITED)) for note in notes)
        return [Said(note, sentences, column.coil, own=True) for note, sentences in read if sentences]

    def _of_comments(self, record: Record) -> Iterator[Said]:
        """A comment on one of its cells is a remark."""
        table = self.layout.table
        for column in self.layout.columns if table.sheet.comments or table.origins else ():
            sheet, spot = table.spot(record.number, column.heading)
            if text := sheet.comments.get(spot):
                place, key = table.place(record.number, column.heading), table.address(record.number, column.heading)
                yield Said(Note("", text, place, f"note on {key}"), self.understood(text, CITED), column.coil, True)

    def piping(self, record: Record) -> str:
        """Whether a unit is said to be two-pipe: by its row, or else its title. A general note may not be for it."""
        cited = (
            note.text for c in self.layout.of(NOTES) for note in self._cited(self._cites(c, record.cells[c.index]))
        )
        own = " ".join([record.section, *(cell for cell in record.cells if isinstance(cell, str)), *cited])[:2000]
        general = " ".join(n.text for n, at in self.notes.items() if at == HERE and n.number not in self._by_rows)[
            :5000
        ]
        for text in (own, self.layout.name, general):
            if said := {*self.lexicon.says(text)} & {"changeover", "four_pipe"}:
                return (
                    "four_pipe"
                    if "changeover" not in said
                    else "both"
                    if len(said) > 1 or text is general
                    else "two_pipe"
                )
        return ""


def _if_wanted(note: Note) -> Question:
    text = f"No row cites the note “{shorten(note.text, 200)}”. Does it apply?"
    answers = {ALL_ROWS: "Yes, for every row", NO_ROWS: "No, for none"}
    return question(key_of("rows of note", note.text), text, note.place, answers)


def _for_others(sentences: tuple[Sentence, ...]) -> Iterable[Sentence]:
    """What a cited note says of the rows that do not cite it."""
    for sentence in sentences:
        if statements := tuple(statement for statement in sentence.statements if statement.for_others):
            yield sentence._replace(statements=statements, readings={}, is_listed=False)
