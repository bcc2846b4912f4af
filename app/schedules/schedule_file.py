"""Opens a schedule: finds its tables, reads each, and yields its valves."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from valvesage.engine.errors import InputError, listing, shorten, suggest
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.reports.schedule_rows import OTHER_SHEETS
from valvesage.sheets.files import read_sheets
from valvesage.sheets.finder import TableFinder
from valvesage.sheets.grid import Sheet
from valvesage.sheets.tables import Table

from .columns import DUTIES
from .duties import UnitReader
from .entries import EntryReader
from .entry import Entry
from .instructions import Instructions
from .layout import Layout
from .lexicon import lexicon_of
from .meanings import meanings_of
from .notes import Note, notes_in
from .questions import Question, asked_once
from .reading import lay_out
from .row_notes import RowNotes

MOST_LOOSE_LINES = 300  # of a sheet with no table, looked through for notes


class NoValves(InputError):
    """Every table and row of a file was passed over."""

    def __init__(self, file: "ScheduleFile") -> None:
        super().__init__("\n".join([f"{file.label}: It has no control valves to size.", *file.notes]))
        self.file = file


class ScheduleFile:
    def __init__(
        self, book: Rulebook, data: bytes, label: str, instructions: Instructions, sheets: Sequence[str] = ()
    ) -> None:
        self.book = book
        self.label = label
        self.instructions = instructions
        self.lexicon = lexicon = lexicon_of(book)
        self.valves: dict[Layout, int] = {}  # these are complete once the entries have been read
        self._asked: dict[Question, None] = {}
        self._numbers: dict[tuple[str, ...], int] = {}
        self._notes: list[str] = []
        self._loose: list[Note] = []
        self._comments: dict[tuple[str, str], str] = {}  # by sheet and cell: those that have had no effect
        found = self._chosen(read_sheets(data, label), sheets)
        finder = TableFinder(book.vocabulary.units, meanings_of(lexicon).is_known)
        by_sheet = [(sheet, [] if sheet.hidden and not sheets else finder.find(sheet)) for sheet in found]
        instructions.tables = [table for _, tables in by_sheet for table in tables]
        self.tables = [lay_out(table, lexicon, instructions) for table in instructions.tables]
        if not sheets and any(layout.is_ours for layout in self.tables):
            self.tables = [layout for layout in self.tables if layout.table.sheet.name not in OTHER_SHEETS]
            by_sheet = [(sheet, tables) for sheet, tables in by_sheet if sheet.name not in OTHER_SHEETS]
        for sheet, tables in by_sheet:
            self._account_for(sheet, tables, is_skipped=sheet.hidden and not sheets)
        self.layouts = [layout for layout in self.tables if not layout.passed_over]
        instructions.refuse_unused_maps(label)
        self._refuse_if_no_valves(found)

    def _chosen(self, found: list[Sheet], names: Sequence[str]) -> list[Sheet]:
        by_name = {sheet.name.lower(): sheet for sheet in found}
        for name in names:
            if name.lower() not in by_name:
                raise InputError(
                    f"{self.label}: "
                    f"There is no sheet '{shorten(name)}'.{suggest(name, [s.name for s in found if s.name])}"
                )
        return [sheet for sheet in found if not names or sheet.name.lower() in map(str.lower, names)]

    def _account_for(self, sheet: Sheet, tables: list[Table], is_skipped: bool) -> None:
        lines = [] if tables or is_skipped else list(enumerate(sheet.rows[:MOST_LOOSE_LINES], 1))
        loose = notes_in(Table(sheet, "", 0, []), lines, self.lexicon)
        self._loose += loose
        self._notes += sheet.remarks
        if tables:
            self._comments |= {(sheet.name, sheet.cell_name(spot)): text for spot, text in sheet.comments.items()}
        if any(note.general or note.number for note in loose) and sheet.name:
            self._notes.append(f"Sheet '{sheet.name}' has no valves; only its notes are read.")
        elif not tables and sheet.name:
            self._notes.append(
                f"Sheet '{sheet.name}' is not read: it {'is hidden' if is_skipped else 'has no valves'}."
            )
        for table in tables:
            if hidden := sorted({number for number, _ in table.rows} & {row + 1 for row in sheet.hidden_rows}):
                self._notes.append(
                    f"{len(hidden)} hidden row(s) are read like the rest, from {table.place(hidden[0])}."
                )

    def _refuse_if_no_valves(self, sheets: list[Sheet]) -> None:
        job_wide = self.instructions.job_wide & {*DUTIES}
        if any(job_wide or one.question or any(c.fact in DUTIES for c in one.columns) for one in self.layouts):
            return
        if (
            any(
                one.equipment.valves or one.has_term("air", "flow_unit", "heat_unit", "mass_unit")
                for one in self.tables
            )
            and not self.layouts
        ):
            raise NoValves(self)
        rows = (row for sheet in sheets for row in sheet.rows[:30])
        seen = max(rows, key=lambda row: sum(isinstance(cell, str) and cell != "" for cell in row), default=[])
        headings = shorten(", ".join(str(cell) for cell in seen if cell != ""), 300)
        looks = f" The likeliest headings are: {headings}." if headings else ""
        raise InputError(
            f"{self.label}: I find no control valves, since there is no column of flows or loads.{looks} "
            'Name one with --map "HEADING=flow", or by its letter, as in --map "column C=flow (gpm)".'
        )

    @property
    def remarks(self) -> list[str]:
        """The sheets and rows that were passed over, and anything else to know of the reading."""
        return list(dict.fromkeys([*self._notes, *(remark for layout in self.layouts for remark in layout.remarks)]))

    @property
    def notes(self) -> list[str]:
        """Those, after the tables that were passed over."""
        tables = (layout for layout in self.tables if layout.passed_over)
        return [*(f"{one.why_passed_over} To size it, add {one.overruling.typed}" for one in tables), *self.remarks]

    @property
    def questions(self) -> list[Question]:
        """Those that touch a valve, in the order of their numbers."""
        return asked_once(self._asked)

    def number_of(self, question: Question) -> int:
        self._asked[question] = None
        return self._numbers.setdefault(question.topic, len(self._numbers) + 1)

    @property
    def row_count(self) -> int:
        return sum(len(layout.records) * max(1, len(layout.coils)) for layout in self.layouts)

    def entries(self) -> Iterator[Entry]:
        """They can be read once."""
        first_seen: dict[str, str] = {}

        for layout, notes in self._row_notes().items():
            for entry in self._entries_of(layout, notes):
                place = layout.table.place(entry.row)
                if entry.tag and (first := first_seen.setdefault(entry.tag.lower(), place)) != place:
                    entry.notes += (
                        f"{entry.place('tag')}: The tag {entry.tag} is a duplicate; it is also at {first}.",
                    )
                yield entry
            for cell in notes.heeded_comments:
                self._comments.pop((layout.table.sheet.name, cell), None)
        self._notes += [
            f"Sheet '{sheet}', cell {cell}: The comment “{shorten(text, 200)}” changes nothing."
            for (sheet, cell), text in self._comments.items()
        ]
        self._notes += self.instructions.unused
        if not any(self.valves.values()):
            if any(layout.records for layout in self.tables):
                raise NoValves(self)
            raise InputError(f"{self.label}: There are headings, but no valves under them.")

    def _row_notes(self) -> dict[Layout, RowNotes]:
        notes = {layout: notes_in(layout.table, layout.text_lines, self.lexicon) for layout in self.tables}
        found: dict[Layout, RowNotes] = {}
        for layout in self.layouts:
            others = (
                one for one in self.tables if one is not layout and one.table.sheet.name == layout.table.sheet.name
            )
            found[layout] = RowNotes(
                layout, notes[layout], [note for one in others for note in notes[one]], self._loose
            )
        for first, second in pairwise(found.values()):
            first.take_from(second)
        return found

    def _entries_of(self, layout: Layout, notes: RowNotes) -> Iterator[Entry]:
        reader = EntryReader(self.book, layout, notes)
        self.valves[layout] = 0
        without: dict[str, list[str]] = {}
        for entry in UnitReader(reader).entries():
            if entry.no_valve:
                line = layout.table.line(entry.row)
                without.setdefault(entry.no_valve, []).append(f"{entry.tag} ({line})" if entry.tag else line)
                continue
            for question in filter(None, (*entry.held_by, entry.asks)):
                self.number_of(question)
            self.valves[layout] += 1
            yield entry
        layout.remarks += [
            f"No valve is sized for {listing(names)}. {reason.rstrip('.')}." for reason, names in without.items()
        ]
        if reader.overruled:
            layout.remarks.append(
                f"{layout.place}: --set {listing(sorted(reader.overruled))} is left out where a row's cells imply it."
            )
        if self.valves[layout] > 1 and not layout.of("tag"):
            layout.remarks.append(
                f'{layout.place}: No column has tags, so valves go by their rows. Name one with --map "HEADING=tag".'
            )
        for column in layout.of("notes", "what") if notes.answered else ():
            column.read_as("", "its notes were answered")
