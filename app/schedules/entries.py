"""Turns a schedule's rows into valves to size."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ..engine.chain import chain
from ..engine.errors import Slip, shorten
from ..engine.facts import Values
from ..engine.findings import evaluate
from ..engine.rulebook import Rulebook
from . import cells
from .cell_facts import CellReader
from .grid import Cell
from .headings import lexicon_of
from .layout import FLOWS, MEDIUM_DECIDES, Column, Layout
from .remarks import Remarks

MOST_LABEL_WORDS = 6


@dataclass(slots=True)
class Entry:
    """One valve of a schedule."""

    layout: Layout
    row: int
    cells: list[Cell]  # the user's own, with another coil's left blank
    tag: str = ""
    coil: str = ""
    given: Values = field(default_factory=dict)
    supplied: tuple[str, ...] = ()  # the facts that came from --set or a heading, not from a cell
    problems: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

    def place(self, *facts: str | None) -> str:
        """With the column of one of these facts, if the schedule has one."""
        columns = [column for column in self.layout.columns if column.fact in facts and column.coil in ("", self.coil)]
        columns.sort(key=lambda column: self.cells[column.heading.index] == "")
        return self.layout.table.place(self.row, columns[0].heading if columns else None)


class EntryReader:
    def __init__(self, book: Rulebook, defaults: Values) -> None:
        self.book = book
        self.vocabulary = book.vocabulary
        self.lexicon = lexicon_of(book)
        self.cells = CellReader(self.lexicon)
        self.phrases = self.cells.phrases
        self.defaults = defaults
        self.notes: list[str] = []

    def entries(self, layout: Layout) -> Iterator[Entry]:
        table, remarks = layout.table, Remarks(layout, self.lexicon)
        read = [column for column in layout.columns if column.fact]
        tags = sorted((c for c in read if c.fact == "tag"), key=lambda c: (not c.coil, c.rank, c.heading.index))
        # Flows last, since the medium says which flow a number is; and a second column for a fact after the first.
        data = sorted((c for c in read if c.fact != "tag"), key=lambda c: (c.fact in MEDIUM_DECIDES, c.spare))
        merged = {
            row + 1
            for (top, _), (bottom, _) in table.sheet.merges[:50_000]
            for row in range(top + 1, min(bottom + 1, top + 99))
        }
        titled = self._medium_named(table.title) or self._medium_named(table.sheet.name)
        above: list[Cell] = []
        for number, row in table.rows:
            first = cells.as_text(next(cell for cell in row if cell != ""))
            repeats = (
                number in merged
                and tags
                and all(row[c.heading.index] in ("", *above[c.heading.index :][:1]) for c in read)
            )
            above = row
            if repeats or remarks.is_remark(row):
                self.notes.append(f"{table.place(number)} is not read as a valve: {shorten(first)}")
                if len(first.split()) <= MOST_LABEL_WORDS and not first[0].isdigit():
                    titled = self._medium_named(first) or titled
                continue
            coils = [coil for coil in layout.coils if any(c.coil == coil and self._in_use(c, row) for c in data)]
            if layout.coils and not coils and all(row[c.heading.index] != "" for c in data if c.fact in FLOWS):
                self.notes.append(f"{table.place(number)} has no coil, and so no valve: {shorten(first)}")
                continue
            for coil in coils or [""]:
                own = [
                    cell if c.coil in ("", coil) or not coils else ""
                    for cell, c in zip(row, layout.columns, strict=True)
                ]
                entry = Entry(layout, number, own, coil=coil)
                self._tag(entry, tags, several=len(layout.coils) > 1)
                self._fill(entry, [column for column in data if column.coil in ("", coil)], titled)
                yield entry

    @staticmethod
    def _in_use(column: Column, row: list[Cell]) -> bool:
        """A coil is there if it has a flow or a drop; its temperatures may be filled down regardless."""
        cell = row[column.heading.index]
        telling = column.fact in (*FLOWS, "coil_drop", "design_drop", "installed_cv")
        return telling and not cells.is_blank(cell) and cells.as_text(cell).strip("0.,") != ""

    def _medium_named(self, title: str) -> str | None:
        try:
            facts = self.phrases.read(title).facts
        except Slip:
            return None
        # 'Air handling units' and 'Gas plant' name no medium.
        return None if self.phrases.fluid_of(facts) in ("", "gas") else str(facts["medium"])

    def _tag(self, entry: Entry, tags: list[Column], several: bool) -> None:
        column = next(
            (c for c in tags if c.coil in ("", entry.coil) and not cells.is_blank(entry.cells[c.heading.index])), None
        )
        if column:
            text = cells.as_text(entry.cells[column.heading.index])[:200]
            text += f" {entry.coil}" * bool(several and entry.coil and not column.coil)
            entry.tag = entry.given["tag"] = self.vocabulary.facts["tag"].read(text, self.vocabulary.units)

    def _fill(self, entry: Entry, columns: list[Column], titled: str | None) -> None:
        table, awaited = entry.layout.table, set[str]()
        if overflow := table.overflow(entry.cells):
            entry.problems += (f"{table.place(entry.row)}: {overflow}",)
        filled = [column for column in columns if entry.cells[column.heading.index] != ""]
        flows = [column for column in filled if column.fact in MEDIUM_DECIDES]
        for column in filled[: len(filled) - len(flows)]:
            self._read_cell(entry, column, awaited)
        self._supply_medium(
            entry, [column for column in flows if not cells.is_blank(entry.cells[column.heading.index])], titled
        )
        for column in flows:
            self._read_cell(entry, column, awaited)
        if entry.given.get("medium") == "steam" and any(c.fact == "temperature" and c.of_water for c in filled):
            # A converter's water temperatures are not the steam's.
            entry.given.pop("temperature", None)
            entry.given.pop("leaving_temperature", None)
        if "installed_cv" not in entry.given:
            entry.given.pop("installed_size", None)
        self._supply_defaults(entry, awaited)

    def _read_cell(self, entry: Entry, column: Column, awaited: set[str]) -> None:
        index, place = column.heading.index, entry.layout.table.place
        if column.spare and column.fact in entry.given:
            return
        try:
            facts, note, entry.cells[index] = self.cells.read(entry.cells[index], column, entry.given, bool(entry.coil))
            for name, value in facts.items():
                self.phrases.merge(entry.given, name, value)
        except cells.Ambiguous as slip:
            settle = f'Settle it with --map "{column.heading.text}={column.fact} decimal-comma" (or decimal-point).'
            entry.problems += (f"{place(entry.row, column.heading)}: {slip} {settle}",)
            entry.cells[index] = f"{entry.cells[index]} (which decimal mark?)"  # or our output would settle it unasked
        except Slip as slip:
            entry.problems += (f"{place(entry.row, column.heading)}: {slip}",)
        else:
            if note:
                entry.notes += (f"{place(entry.row, column.heading)}: {note}",)
                awaited |= {column.fact} - facts.keys()

    def _supply_medium(self, entry: Entry, flows: list[Column], titled: str | None) -> None:
        """The row's own word first; then the unit of its flow, its coil's heading and --set; then a title."""
        given = entry.given
        own = given.get("medium")
        headed = self.lexicon.coils[entry.coil][1] if entry.coil else None
        if own is None and any(column.fact == "steam_flow" and not column.maybe_water for column in flows):
            headed = "steam"
        for medium in (headed, self.defaults.get("medium") if own is None else None):
            if medium and ("medium" not in given or self.phrases.narrower(given["medium"], medium)):
                self.phrases.merge(given, "medium", medium)
        if "medium" not in given and titled and "medium" not in {column.fact for column in entry.layout.columns}:
            given["medium"] = titled
            note = f"Where no cell names it, the medium {titled} is taken from a title or a sheet's name."
            self.notes += [note] * (note not in self.notes)
        if given.get("medium") != own:
            entry.supplied += ("medium",)

    def _supply_defaults(self, entry: Entry, awaited: set[str]) -> None:
        """--set fills what is empty, and only where it means something: no glycol_percent on a steam row."""
        facts = self.vocabulary.facts
        wanted = {n: v for n, v in self.defaults.items() if n not in entry.given and n not in awaited and n != "medium"}
        if any(facts[name].matters for name in wanted):
            case = chain(self.book, entry.given | {n: v for n, v in wanted.items() if not facts[n].matters}, "builtin")
            wanted = {
                name: value
                for name, value in wanted.items()
                if all(evaluate(self.vocabulary, condition, case) is not False for condition in facts[name].matters)
            }
        entry.given |= wanted
        entry.supplied += tuple(wanted)
