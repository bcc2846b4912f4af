"""One table of a schedule, as it is understood."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from valvesage.reading.judge import Evidence, Reason
from valvesage.reading.questions import Choice, Question, key_of, question
from valvesage.reading.reader import Reader
from valvesage.sheets.tables import Table
from valvesage.sheets.words import any_in, words_of

from .columns import DESCRIPTION, WHAT, Column, of
from .equipment import Listing
from .records import Body, Record

VALVES, NO_VALVES = "valves", "no valves"
HAS_VALVES = {VALVES: "Yes: size a valve for each row", NO_VALVES: "No: pass the table over"}


class Branch(NamedTuple):
    """A coil, or a side of an exchanger, that water or steam is piped to."""

    name: str = ""  # as its columns have it under `coil`
    names: frozenset[str] = frozenset()  # all that its headings call it
    duty: str = ""
    carries: str = ""
    side: str = ""
    kind: str = "water_coil"  # as the rules name it
    case: bool = False  # it is headed as one of a coil's duties
    fluid: str = ""  # as its headings name it


@dataclass(frozen=True, eq=False)
class Layout:
    reader: Reader
    body: Body
    columns: list[Column]
    listing: Listing
    branches: list[Branch] = field(default_factory=lambda: [Branch()])
    has_valves: str = "sure"  # or doubtful, or none
    reason: Reason = Reason(None, "")  # for that  # noqa: RUF009
    is_overruled: bool = False  # the user said that it has valves
    sides: tuple[str, ...] = ()  # all of an exchanger's
    remarks: tuple[str, ...] = ()  # what the user should know of how it was read
    is_ours: bool = False  # our own output, read back

    @property
    def table(self) -> Table:
        return self.body.table

    @property
    def records(self) -> list[Record]:
        return self.body.records

    @property
    def name(self) -> str:
        return self.table.title or self.table.sheet.name

    @property
    def place(self) -> str:
        return self.table.on_sheet(f"row {self.table.first_row}")

    @cached_property
    def evidence(self) -> Evidence:
        """What the rules for a row need to know of the table."""
        own = {name: self.listing.evidence.get(name) for name in ("lists", "equipment", "gives_", "has_valve_columns")}
        return own | {"has_valves": self.has_valves, "is_overruled": self.is_overruled}

    @property
    def why_passed_over(self) -> str:
        name = f"'{self.name}'" if self.name else "The table"
        return f"{name} ({self.place}) is passed over. {self.reason.because}"

    @property
    def overruling(self) -> Choice:
        return Choice("Size it all the same", self.ask("table", "", HAS_VALVES).choices[0].options)

    @cached_property
    def serving(self) -> list[Column]:
        """The columns that may say what a valve serves, best first."""
        own = [column for column in self.columns if not column.ours and column.fact in ("", DESCRIPTION, WHAT)]
        phrases = map(words_of, self.reader.lexicon.lists["serves"])
        return [column for phrase in phrases for column in own if any_in([phrase], column.words)]

    def of(self, *facts: str, coil: str | None = None) -> list[Column]:
        return of(self.columns, *facts, coil=coil)

    def ask(self, sort: str, text: str, answers: dict[str, str], *about: str) -> Question:
        return about_table(self.table, sort, text, answers, *about)

    def ask_under(self, column: Column, sort: str, text: str, answers: dict[str, str]) -> Question:
        """About a column's cells."""
        table, heading = self.table, column.heading
        key = key_of(sort, heading.text or heading.label, table.title)
        cell_key = f"{sort} {table.address(table.heading_row, heading)}"
        return question(key, text, table.place(table.heading_row, heading), answers, cell_key)


def about_table(table: Table, sort: str, text: str, answers: dict[str, str], *about: str) -> Question:
    """Its key holds the table's title, or else its headings, and whatever else it is `about`."""
    first = next((heading for heading in table.headings if heading.lines), table.headings[0])
    cell = table.cell_name(0 if table.turned else first.at, table.first_row)
    key = key_of(sort, " ".join((*about, table.title or table.sheet.name)), *_headings(table))
    return question(key, text, table.on_sheet(f"row {table.first_row}"), answers, f"{sort} {cell}")


def _headings(table: Table) -> Iterable[str]:
    return () if table.title else (heading.text for heading in table.headings)
