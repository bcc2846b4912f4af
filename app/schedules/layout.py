"""One table of a schedule, as it is understood."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from valvesage.sheets.cells import is_blank
from valvesage.sheets.grid import Cell, Line
from valvesage.sheets.tables import Table
from valvesage.sheets.words import any_in

from .columns import DUTIES, Column
from .instructions import Instructions
from .lexicon import Equipment, Lexicon
from .questions import Choice, Question

SAMPLE = 100  # rows, to test how a column is read


class Record(NamedTuple):
    """A row that lists something."""

    number: int
    cells: list[Cell]
    section: str  # the last label above it


@dataclass(eq=False)
class Layout:
    table: Table
    lexicon: Lexicon
    instructions: Instructions
    columns: list[Column]
    records: list[Record] = field(default_factory=list)
    text_lines: list[Line] = field(default_factory=list)  # its notes
    equipment: Equipment = field(default_factory=Equipment)
    titled: bool = False  # the equipment is named by its title or sheet, not guessed from its columns
    medium: str = ""  # from its title
    coils: list[str] = field(default_factory=list)  # more than one where a row holds several valves
    one_coil: bool = False  # those are the duties of a single coil
    sides: dict[str, bool] = field(default_factory=dict)  # an exchanger's, with whether each has the valve
    passed_over: str = ""  # why it has no valves
    question: Question | None = None  # one that touches every row
    row_questions: dict[int, Question] = field(default_factory=dict)  # by the row that each holds back
    remarks: list[str] = field(default_factory=list)  # what the user should know of how it was read
    relied_on: dict[str, None] = field(default_factory=dict)  # the notes, titles and assumptions that gave a value
    is_ours: bool = False  # our own output, read back

    @property
    def name(self) -> str:
        return self.table.title or self.table.sheet.name

    @property
    def place(self) -> str:
        return self.table.on_sheet(f"row {self.table.first_row}")

    @property
    def key(self) -> str:
        """The cell by which --answer names the table."""
        first = next((heading for heading in self.table.headings if heading.lines), self.table.headings[0])
        return self.table.cell_name(0 if self.table.turned else first.at, self.table.first_row)

    @property
    def why_passed_over(self) -> str:
        name = f"'{self.name}'" if self.name else "The table"
        return f"{name} ({self.place}) is passed over: {self.passed_over}."

    @property
    def overruling(self) -> Choice:
        return Choice("Size it all the same", ("--answer", f"table {self.key}=valves"))

    @cached_property
    def serving(self) -> list[Column]:
        """The columns that may say what a valve serves, best first."""
        own = [column for column in self.columns if not column.ours and column.fact in ("", "description", "what")]
        return [c for phrase in self.lexicon.words["serves"] for c in own if any_in([phrase], c.words)]

    @property
    def sample(self) -> list[Record]:
        return self.records[:: 1 + len(self.records) // SAMPLE]

    def of(self, *facts: str, coil: str | None = None) -> list[Column]:
        """The filled columns for these facts, best first; with a coil, its own and those common to all."""
        found = (c for c in self.columns if c.filled and c.fact in facts and (coil is None or c.coil in ("", coil)))
        return sorted(found, key=lambda column: (not column.sure, column.rank, column.index))

    def names_of(self, coil: str) -> set[str]:
        """All that a coil's headings call it: 'Hot water preheat coil' is both heating and preheat."""
        headed = (column.words for column in self.columns if coil and column.coil == coil and column.fact in DUTIES)
        return {coil.partition(" ")[0], *(name for words in headed for name in self.lexicon.coils_in(words))}

    def has_term(self, *terms: str) -> bool:
        return any(not column.terms.isdisjoint(terms) for column in self.columns)

    def cells_of(self, column: Column) -> list[Cell]:
        """A sample of those that are filled in."""
        cells = [cell for record in self.sample if not is_blank(cell := record.cells[column.index])]
        return cells or [cell for record in self.records if not is_blank(cell := record.cells[column.index])][:SAMPLE]

    def share_a_row(self, one: Column, other: Column) -> bool:
        first, second = one.index, other.index
        return any(has_value(cells[first]) and has_value(cells[second]) for _, cells, _ in self.records)

    def address(self, column: Column) -> str:
        return self.table.address(self.table.heading_row, column.heading)

    def place_of(self, column: Column) -> str:
        return self.table.place(self.table.heading_row, column.heading)

    def choice(self, label: str, *targets: tuple[Column, str]) -> Choice:
        """The choice that reads each of some columns in a given way."""
        maps = (("--map", f"{self.instructions.key_for(self.table, c.heading)}={target}") for c, target in targets)
        return Choice(label, sum(maps, ()))

    def ask_about(self, column: Column, text: str, targets: dict[str, str], *more: Choice) -> None:
        """`targets` gives, for each choice's label, how the column would be read."""
        choices = (self.choice(label, (column, target)) for label, target in targets.items())
        column.question = column.question or Question(text, self.place_of(column), (*choices, *more))

    def answer_or_ask(self, key: str, text: str, where: str, answers: dict[str, str]) -> str | Question:
        """The user's answer, if there is one. `answers` gives each choice's label by the word that picks it."""
        choices = tuple(Choice(label, ("--answer", f"{key}={word}")) for word, label in answers.items())
        return self.instructions.answer(key, tuple(answers)) or Question(text, where, choices)


def has_value(cell: Cell) -> bool:
    """Neither blank nor zero."""
    return cell != 0 and not is_blank(cell) and not (isinstance(cell, str) and cell.strip("0.,") == "")
