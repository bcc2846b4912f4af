"""A table that was found on a sheet, and the naming of places in it."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from .grid import Cell, Line, Sheet, Spot, column_letter
from .headings import Heading


class Origin(NamedTuple):
    """Where a column of a joined table stands."""

    part: "Table"
    rows: dict[int, int]  # the part's own number for each row


@dataclass
class Table:
    sheet: Sheet
    title: str
    heading_row: int  # the last line of headings
    headings: list[Heading]
    rows: list[Line] = field(default_factory=list)  # all that lies under the headings, footnotes too
    asides: list[Line] = field(default_factory=list)  # the lines of text around it, its title among them
    merged: set[tuple[int, int]] = field(default_factory=set)  # by row and index: cells merged with the one above
    turned: bool = False  # it has one record to a column, so the numbers of its 'rows' count the sheet's columns
    first_row: int = 0  # the first line of headings
    origins: list[Origin] = field(default_factory=list)  # one for each column, if it is joined from several parts

    def overflow(self, row: list[Cell]) -> str:
        """What is wrong with a CSV row that runs past its headings because a number's comma split it."""
        if self.headings[-1].lines or self.sheet.separator != ",":
            return ""
        last = max(heading.index for heading in self.headings if heading.lines)
        if not any(row[last + 1 :]):
            return ""
        everyone = len(self.rows) > 2 and all(any(other[last + 1 :]) for _, other in self.rows[:20])
        split = next(((a, b) for a, b in pairwise(row) if str(a).isdigit() and str(b).isdigit()), None)
        if not split or everyone:
            return ""
        return f"The row has more cells than there are headings. Is '{split[0]},{split[1]}' or the like one number?"

    def line(self, row: int) -> str:
        return f"column {column_letter(row - 1)}" if self.turned else f"row {row}"

    def on_sheet(self, place: str) -> str:
        return f"sheet '{self.sheet.name}', {place}" if self.sheet.name else place

    @property
    def start(self) -> str:
        return self.on_sheet(f"row {self.first_row}")

    def origin(self, row: int, heading: Heading | None) -> "tuple[Table, int]":
        """The part that has a cell, and the cell's row there."""
        if not (self.origins and heading):
            return self, row
        part, rows = self.origins[heading.index]
        return part, rows.get(row, row)

    def place(self, row: int, heading: Heading | None = None) -> str:
        part, row = self.origin(row, heading)
        return part.on_sheet(part.line(row) + (f", {heading.label} ({heading.text})" if heading else ""))

    def cell_name(self, column: int, row: int) -> str:
        """A cell of the sheet such as 'C4 on FCU'. The column counts from 0."""
        return f"{column_letter(column)}{row}" + (f" on {self.sheet.name}" if self.sheet.name else "")

    def spot(self, row: int, heading: Heading) -> tuple[Sheet, Spot]:
        part, row = self.origin(row, heading)
        return part.sheet, (heading.at, row - 1) if part.turned else (row - 1, heading.at)

    def address(self, row: int, heading: Heading) -> str:
        down, across = self.spot(row, heading)[1]
        return self.origin(row, heading)[0].cell_name(across, down + 1)
