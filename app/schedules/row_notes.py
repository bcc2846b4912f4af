"""Gives each row what the notes and remarks that apply to it say, or the questions that they raise."""

from typing import NamedTuple

from valvesage.engine.errors import InputError, listing, shorten
from valvesage.engine.values.facts import normal
from valvesage.sheets.cells import as_text, is_blank
from valvesage.sheets.words import any_in, words_of

from .columns import NOTES, WHAT, Column
from .layout import Layout, Record
from .notes import EVERY, Note, cited_in, marks_in
from .questions import Choice, Question
from .statements import NoteReader, Statement, Understanding

IGNORE, NO_VALVE, ALL_ROWS = "ignore", "no valve", "all rows"


class Said(NamedTuple):
    """One note, as it bears on a row."""

    note: Note
    statements: list[Statement]
    question: Question | None = None
    coil: str = ""  # where it is cited from one coil's column
    own: bool = False  # the row itself cites it
    about: str = ""  # what the question is about: 'valve', 'fluid' or 'figures'


class RowNotes:
    def __init__(self, layout: Layout, notes: list[Note], nearby: list[Note], loose: list[Note]) -> None:
        """`nearby` are the notes of the sheet's other tables, and `loose` those on sheets with no table."""
        elsewhere = nearby + loose
        self.layout = layout
        self.lexicon = layout.lexicon
        self.columns = layout.of(NOTES, WHAT)
        self.answered = False
        self.heeded_comments: set[str] = set()  # their cells
        self.continued: dict[str, list[Said]] = {}  # by tag: what its row cites in another part of the same schedule
        wordy = notes or elsewhere or self.columns
        tags = {as_text(r.cells[c.index]).lower() for c in layout.of("tag") for r in layout.records} if wordy else set()
        self.reader = NoteReader(self.lexicon, tags, layout.name)
        self.numbered: dict[str, list[Note]] = {}
        for note in notes:
            if note.number and not note.general:
                self.numbered.setdefault(note.number, []).append(note)
        self._said: dict[tuple[str, bool], Said] = {}
        self._cells: dict[tuple[int, object], list[Said]] = {}
        cited = {number for column in layout.of(NOTES) for number in self._citations(column)}
        for note in elsewhere:
            if note.number in cited and not note.general:
                self.numbered.setdefault(note.number, [note])
        if (absent := sorted(filter(str.isdigit, cited - self.numbered.keys()))) and not layout.is_ours:
            layout.remarks.append(
                f"{layout.place}: Rows cite note {listing(absent)}, which the file lacks. "
                "Check that none bears on a valve."
            )
        self.marked = [
            c
            for c in layout.columns
            if self.numbered
            and c.fact != NOTES
            and not c.heading.second_unit
            and any(isinstance(r.cells[c.index], str) and marks_in(str(r.cells[c.index])) for r in layout.records)
        ]
        self.uncited = [note for note in notes if note.number not in cited]
        self.general = self._general(notes, cited)
        self.general += [self._read(note, False) for note in elsewhere if note.general]
        uncited = [self._read(note, False) for note in loose if not note.general and note.number not in cited]
        self.general += [self._if_wanted(said) for said in uncited if said.statements]
        self.general = [said for said in self.general if said.statements or said.question]

    def _citations(self, column: Column) -> set[str]:
        cells = {record.cells[column.index] for record in self.layout.records}
        return {number for cell in cells if not is_blank(cell) for number in cited_in(cell, self.lexicon)[0]}

    def _general(self, notes: list[Note], cited: set[str]) -> list[Said]:
        layout, general = self.layout, list[Said]()
        by_rows = bool(cited)
        cited = cited.union(*(marks_in(as_text(r.cells[c.index])) for c in self.marked for r in layout.records))
        for coil, text in dict.fromkeys(
            [("", layout.table.title), *((c.coil, c.heading.text) for c in layout.columns)]
        ):
            marks = marks_in(text)
            cited |= marks
            general += [
                self._read(note, True)._replace(coil=coil) for mark in marks for note in self.numbered.get(mark, ())
            ]
        for note in notes:
            is_for_all = note.general or not note.number or not by_rows
            if is_for_all and (note.general or note.number not in cited):
                general.append(self._read(note, False))
            elif note.number not in cited and EVERY not in cited:
                said = self._read(note, False)
                scoped = any(statement.tags for statement in said.statements)
                general.append(
                    said
                    if scoped or any_in(self.lexicon.note_words["general"], words_of(note.text))
                    else self._if_wanted(said)
                )
            else:
                said = self._read(note, True)
                general.append(Said(note, [statement for statement in said.statements if statement.for_others]))
        return general

    def _if_wanted(self, said: Said) -> Said:
        """A note that no row cites, where others are cited, may be for all or for none."""
        if said.question or not said.statements or self.layout.instructions.answer(said.note.key):
            return said
        choices = (
            Choice("Yes, for every row", ("--answer", f"{said.note.key}={ALL_ROWS}")),
            Choice("No, for none", ("--answer", f"{said.note.key}={IGNORE}")),
        )
        text = f"No row cites the note “{shorten(said.note.text, 200)}”. Does it apply?"
        return said._replace(question=Question(text, said.note.place, choices))

    def _read(self, note: Note, cited: bool) -> Said:
        if (note.key, cited) not in self._said:
            understood = self._understand(note, cited)
            question = self._question(note, understood.unclear) if understood.unclear else None
            self._said[note.key, cited] = Said(note, understood.statements, question, about=understood.unclear)
        return self._said[note.key, cited]

    def _understand(self, note: Note, cited: bool) -> Understanding:
        answer = self.layout.instructions.answer(note.key)
        self.answered = self.answered or bool(answer)
        if normal(answer) == IGNORE:
            return Understanding([])
        if normal(answer) in ("", normal(ALL_ROWS)):
            return self.reader.understand(note.text, cited)
        understood = self.reader.understand(answer, True)
        if not understood.statements:
            raise InputError(
                f"--answer \"{note.key}={shorten(answer)}\": Say '{IGNORE}', '{NO_VALVE}', or what the note means, "
                "such as 'three-way' or '30% propylene glycol'."
            )
        coils = self.lexicon.coils_in(words_of(note.text))
        for statement in understood.statements:
            statement.coils = statement.coils or coils
        return understood

    def _question_of_figures(self, note: Note) -> Question:
        layout, ignore = self.layout, ("--answer", f"{note.key}={IGNORE}")
        choices = [Choice("The cells give each valve's own figures", ignore)]
        for column in layout.of("inlet_pressure")[:1] if "pressure" in words_of(note.text) else ():
            mapped = layout.choice("The pressure is that in the coil", (column, "converter_pressure"))
            choices.append(mapped._replace(options=mapped.options + ignore))
        text = f"“{shorten(note.text, 200)}” may change a figure. If it does, mend the cells. Which is so?"
        return Question(text, note.place, tuple(choices))

    def _question(self, note: Note, about: str) -> Question:
        if about == "figures":
            return self._question_of_figures(note)
        glycols = [medium.replace("_", " ") for medium in self.lexicon.texts["usual_fluids"] if "glycol" in medium]
        words = glycols if about == "fluid" else self.lexicon.texts["note_answers"]
        answers = {IGNORE: "It changes nothing"} | {word: f"It means {word}" for word in words}
        answers |= {NO_VALVE: "There is no valve to choose"} if about == "valve" else {}
        choices = tuple(Choice(label, ("--answer", f"{note.key}={word}")) for word, label in answers.items())
        return Question(f"What does “{shorten(note.text, 200)}” mean for the {about}?", note.place, choices)

    def of_title(self, text: str, place: str) -> list[Said]:
        """A title or a label is obeyed where it is clear, and is never asked about."""
        statements = [
            statement
            for part in text.replace("(", " - ").replace(")", "").split(" - ")
            for statement in self.reader.understand(part, True).statements
            if statement.facts and statement.facts.get("medium") not in ("water", "steam")
        ]
        return [Said(Note("", text, place, ""), statements)] if statements else []

    def of_row(self, record: Record) -> list[Said]:
        """Its own first, so that they beat the general ones."""
        own: list[Said] = []
        for column in (*self.columns, *self.marked):
            cell = record.cells[column.index]
            if cell != "":
                if (column.index, cell) not in self._cells:
                    self._cells[column.index, cell] = self._of_cell(record, column)
                own += self._cells[column.index, cell]
        return own + self._of_comments(record) + self.general

    def _of_comments(self, record: Record) -> list[Said]:
        """A comment on one of its cells is a remark."""
        table, found = self.layout.table, list[Said]()
        for column in self.layout.columns if table.sheet.comments else ():
            spot = table.spot(record.number, column.heading)
            if text := table.sheet.comments.get(spot):
                key = f"note on {table.address(record.number, column.heading)}"
                said = self._read(Note("", text, table.place(record.number, column.heading), key), True)
                if said.statements or said.question:
                    self.heeded_comments.add(table.sheet.cell_name(spot))
                    found.append(said._replace(coil=column.coil, own=True))
        return found

    def take_from(self, other: "RowNotes") -> None:
        """A schedule that is too wide goes on in a second table, and only that has the column of notes."""
        titles = {_title_without_filler(notes.layout) for notes in (self, other)}
        if self.columns or len(titles) > 1 or not all(titles):
            return
        for column in other.layout.of("tag")[:1]:
            for record in other.layout.records:
                own = [said._replace(coil="") for said in other.of_row(record) if said.own]
                self.continued.setdefault(as_text(record.cells[column.index]), own)

    def cited_by(self, record: Record) -> list[Note]:
        """Whatever they say."""
        numbers = {n for column in self.layout.of(NOTES) for n in cited_in(record.cells[column.index], self.lexicon)[0]}
        return [note for number, listed in self.numbered.items() if numbers & {number, EVERY} for note in listed]

    def _of_cell(self, record: Record, column: Column) -> list[Said]:
        cell, table = record.cells[column.index], self.layout.table
        if is_blank(cell):
            return []
        numbers, text = cited_in(cell, self.lexicon) if column.fact == NOTES else (marks_in(as_text(cell)), "")
        text = as_text(cell) if column.fact == WHAT and self._has_valve_word(as_text(cell)) else text
        notes = [note for number, listed in self.numbered.items() if numbers & {number, EVERY} for note in listed]
        if text:
            place, key = table.place(record.number, column.heading), table.address(record.number, column.heading)
            notes.append(Note("", text, place, f"note {key}"))
        found = (self._read(note, True)._replace(coil=column.coil, own=True) for note in notes)
        return [said for said in found if said.statements or said.question]

    def _has_valve_word(self, text: str) -> bool:
        return any(any_in(self.lexicon.note_words[name], words_of(text)) for name in ("valve", "glycol"))


def _title_without_filler(layout: Layout) -> tuple[str, ...]:
    return tuple(word for word in words_of(layout.table.title) if (word,) not in layout.lexicon.words["title_filler"])
