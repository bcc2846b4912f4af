"""Turns a schedule's rows into valves to size."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ..application import which_flow
from ..engine.chain import chain
from ..engine.errors import Slip, shorten
from ..engine.facts import Values, normal
from ..engine.findings import evaluate
from ..engine.rulebook import Rulebook
from . import cells
from .grid import Cell
from .headings import DESCRIPTION, lexicon_of
from .layout import FLOWS, Column, Layout
from .phrases import Phrases
from .tables import words_of

Reading = tuple[Values, str, Cell]  # the facts in a cell, a note on them, and the cell as it should be written back


@dataclass(slots=True)
class Entry:
    """One valve of a schedule."""

    layout: Layout
    row: int
    cells: list[Cell]  # the user's own, with another coil's left blank
    tag: str = ""
    coil: str = ""
    given: Values = field(default_factory=dict)
    supplied: tuple[str, ...] = ()  # the facts that came from --set or a title, not from the row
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
        self.phrases = Phrases(self.lexicon)
        self.defaults = defaults
        self.pending = {normal(text) for text in self.lexicon.texts["pending"]}
        self.notes: list[str] = []

    def entries(self, layout: Layout) -> Iterator[Entry]:
        table = layout.table
        read = [column for column in layout.columns if column.fact]
        tags = sorted(
            (column for column in read if column.fact == "tag"), key=lambda c: (not c.coil, c.rank, c.heading.index)
        )
        data = [column for column in read if column.fact != "tag"]
        # The flow last: the medium says which flow a bare number is.
        data.sort(key=lambda column: column.fact == "flow")
        remembered: dict[int, dict[Cell, Reading]] = {column.heading.index: {} for column in data}
        prefixes = {
            _prefix(cells.as_text(row[tags[0].heading.index]))
            for _, row in table.rows[:500]
            if tags and len(set(row)) > 2
        }
        titled = self._medium_in_title(layout)
        for number, row in table.rows:
            if self._is_no_valve(row, tags, data, prefixes):
                self.notes.append(
                    f"{table.place(number)} is not read as a valve: {shorten(next(cells.as_text(c) for c in row if c != ''))}"
                )
                continue
            coils = [coil for coil in layout.coils if any(c.coil == coil and self._in_use(c, row) for c in data)]
            for coil in coils or [""]:
                own = [
                    cell if column.coil in ("", coil) or not coils else ""
                    for cell, column in zip(row, layout.columns, strict=True)
                ]
                entry = Entry(layout, number, own, coil=coil)
                self._tag(entry, tags, several=len(layout.coils) > 1)
                self._fill(entry, [column for column in data if column.coil in ("", coil)], remembered, titled)
                yield entry

    def _in_use(self, column: Column, row: list[Cell]) -> bool:
        """A coil is there if it has a flow or a drop; its temperatures may be filled down regardless."""
        return column.fact in (*FLOWS, "coil_drop", "design_drop", "installed_cv") and not cells.is_blank(
            row[column.heading.index]
        )

    def _is_no_valve(self, row: list[Cell], tags: list[Column], data: list[Column], prefixes: set[str]) -> bool:
        """Footnotes, section labels and totals. A lone tag is a valve that lacks its data."""
        first = next(cell for cell in row if cell != "")
        if isinstance(first, str) and first[0] in "TtSsGg" and words_of(first) in self.lexicon.words["totals"]:
            return True
        distinct = set(row) - {""}
        if len(distinct) > 2 or (
            len(distinct) == 2
            and any(
                row[c.heading.index] not in ("", first)
                and c.fact in FLOWS
                and len(cells.as_text(row[c.heading.index])) < 20
                for c in data
            )
        ):
            return False
        texts = [cells.as_text(cell) for cell in distinct]
        if max(len(text.split()) for text in texts) > 3 or re.match(
            r"(general |key ?)?notes?\b|remarks|.*:$", cells.as_text(first), re.IGNORECASE
        ):
            return True
        if len(distinct) == 2 or not isinstance(first, str) or not re.search(r"[^\W\d]{2}|^\D", first):
            return all(cells.is_blank(cell) for cell in distinct)
        if any(row[c.heading.index] == first and c.fact in FLOWS and row.count(first) == 1 for c in data) and (
            first[0].isdigit() or normal(first) in self.pending
        ):
            return False
        return not (
            tags
            and row[tags[0].heading.index] == first
            and (_prefix(first) in prefixes or re.fullmatch(r"\S*\d\S*", first))
        )

    def _medium_in_title(self, layout: Layout) -> str | None:
        for title in (layout.table.title, layout.table.sheet.name):
            try:
                medium = self.phrases.read(title).facts.get("medium")
            except Slip:
                return None
            # 'Air handling units' and 'Gas plant' name no medium.
            if medium and self.phrases.family.get(medium, ("gas",))[0] != "gas":
                return str(medium)
        return None

    def _tag(self, entry: Entry, tags: list[Column], several: bool) -> None:
        column = next(
            (c for c in tags if c.coil in ("", entry.coil) and not cells.is_blank(entry.cells[c.heading.index])), None
        )
        text = cells.as_text(entry.cells[column.heading.index]) if column else ""
        entry.tag = self.vocabulary.facts["tag"].read(text[:200], self.vocabulary.units)
        if entry.tag and several and entry.coil and column and not column.coil:
            entry.tag += f" {entry.coil}"
        if entry.tag:
            entry.given["tag"] = entry.tag

    def _fill(
        self, entry: Entry, columns: list[Column], remembered: dict[int, dict[Cell, Reading]], titled: str | None
    ) -> None:
        given, awaited = entry.given, set()
        supplied_medium = False
        for column in columns:
            index = column.heading.index
            cell = entry.cells[index]
            if cell == "":
                continue
            if column.fact == "flow" and not supplied_medium:
                self._supply_medium(entry, titled)
                supplied_medium = True
            try:
                if column.fact == "flow" and not column.unit:
                    reading = self._read(cell, column, given)
                elif (reading := remembered[index].get(cell)) is None:  # type: ignore[assignment]
                    reading = self._read(cell, column, given)
                    if len(remembered[index]) < 5000:
                        remembered[index][cell] = reading
                facts, note, entry.cells[index] = reading
                for name, value in facts.items():
                    self.phrases.merge(given, name, value)
            except Slip as slip:
                settle = (
                    f' Settle it with --map "{column.heading.text}={column.fact} decimal-comma" (or decimal-point).'
                )
                entry.problems += (
                    f"{entry.layout.table.place(entry.row, column.heading)}: {slip}{settle * isinstance(slip, cells.Ambiguous)}",
                )
                continue
            if note:
                entry.notes += (f"{entry.layout.table.place(entry.row, column.heading)}: {note}",)
                awaited |= {column.fact} - facts.keys()
        if not supplied_medium:
            self._supply_medium(entry, titled)
        if "installed_cv" not in given:
            given.pop("installed_size", None)
        self._supply_defaults(entry, awaited)

    def _read(self, cell: Cell, column: Column, given: Values) -> Reading:
        text = cells.as_text(cell)
        fact = self.vocabulary.facts.get(column.fact)
        if cells.is_blank(cell) or (column.fact == "glycol_percent" and text.rstrip("% ") == "0"):
            return {}, "", cell
        if normal(text) in self.pending:
            return {}, f"The cell says '{text}', so its value is missing.", cell
        cells.refuse_error(text)
        if fact is None or fact.kind is None or (fact.choices and not isinstance(cell, float)):
            return (*self._words(cells.without_notes(text), column), cell)
        if fact.name == "flow" and not column.unit:
            fact = which_flow(self.vocabulary, cells.without_notes(text), given)
        note = ""
        if fact.name == "glycol_percent" and isinstance(cell, float) and 0 < cell < 1:
            cell, note = round(cell * 100, 9), f"{text} is read as a percentage, {cell:.0%}."
        number = cells.read_number(cell, fact, column.unit, column.mark, self.vocabulary.units)
        facts = {fact.name: number.value}
        if fact.name == "glycol_percent":
            facts |= self.phrases.read(f"{column.heading.text} {number.words}").facts
        elif number.words:
            extra = self.phrases.read(number.words)
            if extra.unread or not extra.facts:
                raise self.vocabulary.units.unknown_unit(shorten(number.words))
            # In '85 LINEAR' the words describe the valve that is there, and are no specification for a new one.
            facts |= {} if fact.name == "installed_cv" else extra.facts
        return facts, note or number.note, number.tidied

    def _words(self, text: str, column: Column) -> tuple[Values, str]:
        fact = self.vocabulary.facts.get(column.fact)
        if fact and (normal(text) in fact.choices or fact.name not in self.lexicon.texts["described_facts"]):
            return {fact.name: fact.read(text, self.vocabulary.units)}, ""
        facts, unread = self.phrases.read(text)
        if fact and (not facts or (fact.name == "medium" and (unread or "medium" not in facts))):
            fact.read(text, self.vocabulary.units)  # raises, with the nearest choice
        if (unread and column.fact != DESCRIPTION) or (unread and facts):
            return facts, f"Of '{shorten(text)}', these words are not read: {' '.join(unread)}."
        return facts, "" if facts else f"'{shorten(text)}' says nothing that I can read about the valve."

    def _supply_medium(self, entry: Entry, titled: str | None) -> None:
        """The row's own word first; then its coil's heading and --set; then the unit of its flow; then the title."""
        given = entry.given
        own = given.get("medium")
        headed = self.lexicon.coils[entry.coil][1] if entry.coil else None
        if "steam_flow" in given and own is None and "flow" not in given:
            headed = "steam"
        for medium in (headed, self.defaults.get("medium") if own is None else None):
            if medium and ("medium" not in given or self.phrases.narrower(given["medium"], medium)):
                self.phrases.merge(given, "medium", medium)
        if "medium" not in given and titled and "medium" not in {column.fact for column in entry.layout.columns}:
            given["medium"] = titled
            note = f"{entry.layout.table.place(entry.layout.table.heading_row)}: The medium, {titled}, is taken from the title or the sheet's name."
            self.notes += [note] * (note not in self.notes[-50:])
        if given.get("medium") != own:
            entry.supplied += ("medium",)

    def _supply_defaults(self, entry: Entry, awaited: set[str]) -> None:
        """--set fills what is empty, and only where it means something: no glycol_percent on a steam row."""
        wanted: dict[str, Any] = {
            n: v for n, v in self.defaults.items() if n not in entry.given and n not in awaited and n != "medium"
        }
        facts = self.vocabulary.facts
        if any(facts[name].matters for name in wanted):
            case = chain(self.book, entry.given | {n: v for n, v in wanted.items() if not facts[n].matters}, "builtin")
            wanted = {
                name: value
                for name, value in wanted.items()
                if all(evaluate(self.vocabulary, condition, case) is not False for condition in facts[name].matters)
            }
        entry.given |= wanted
        entry.supplied += tuple(wanted)


def _prefix(tag: str) -> str:
    return re.split(r"[\W\d_]", tag.upper(), maxsplit=1)[0]
