"""Finds the tables on a sheet: their titles, stacked headings and rows."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from ..engine.errors import Slip
from ..engine.numerals import split_quantity
from ..engine.units import Units
from .grid import Cell, Sheet, column_letter

MOST_HEADING_ROWS = 4
CURRENCY = "[$€£]"
NOTE_MARK = re.compile(
    r"\s*(?:[(\[]\s*(?:see )?(?:notes? ?)?#?\d{1,2}(?:\s*[,&]\s*\d{1,2})*\s*[)\]]|\*+|†)", re.IGNORECASE
)

Words = tuple[str, ...]


@lru_cache(maxsize=4096)
def words_of(text: str) -> Words:
    """'Valve Δp (Note 1)' becomes valve, delta, p."""
    text = re.sub("[Δ∆δ]", " delta ", NOTE_MARK.sub(" ", text))
    text = re.sub(r"\b([a-z])\.(?=[a-z]\b)", r"\1", unicodedata.normalize("NFKC", text).lower())
    return tuple(re.findall(r"[^\W\d_]+|\d+(?:\.\d+)?|%", text))


@dataclass
class Heading:
    index: int
    lines: list[str]  # top to bottom, as typed
    named: list[Words] = field(default_factory=list)  # the same without the unit
    unit: str = ""
    borrowed: int = 0  # how many of the top lines were only guessed to reach over this column

    @property
    def text(self) -> str:
        return " / ".join(self.lines)

    @property
    def letter(self) -> str:
        return column_letter(self.index)


@dataclass
class Table:
    sheet: Sheet
    title: str
    heading_row: int
    headings: list[Heading]
    rows: list[tuple[int, list[Cell]]] = field(default_factory=list)  # by the row number that Excel shows

    foreign: bool = False  # a table of something else, such as fans

    def overflow(self, row: list[Cell]) -> str:
        """What is wrong with a CSV row that runs past its headings because a number's comma split it."""
        last = max(heading.index for heading in self.headings if heading.lines) if not self.headings[-1].lines else None
        if self.sheet.separator != "," or last is None or not any(row[last + 1 :]):
            return ""
        everyone = len(self.rows) > 2 and all(any(other[last + 1 :]) for _, other in self.rows[:20])
        split = next(((a, b) for a, b in pairwise(row) if str(a).isdigit() and str(b).isdigit()), None)
        if not split or everyone:
            return ""
        return f"The row has more cells than there are headings. Is '{split[0]},{split[1]}' or the like one number?"

    def place(self, row: int, heading: Heading | None = None) -> str:
        sheet = f"sheet '{self.sheet.name}', " if self.sheet.name else ""
        return f"{sheet}row {row}" + (f", column {heading.letter} ({heading.text})" if heading else "")


def make_heading(index: int, lines: list[str], units: Units, borrowed: int = 0) -> Heading:
    heading = Heading(index, lines, borrowed=borrowed)
    for part in (part for line in lines for part in line.split(" / ")):
        name, unit = _split_unit(NOTE_MARK.sub("", part).strip(), units)
        heading.unit = unit or heading.unit
        if words := words_of(name):
            heading.named.append(words)
    return heading


def _split_unit(text: str, units: Units) -> tuple[str, str]:
    if units.kinds_of(text.strip("[]")):
        return "", text.strip("[]") if not re.fullmatch(r"\(.*\)", text) else text[1:-1]
    for bracket in re.finditer(r"\(((?:[^()]|\([^()]*\))*)\)|\[([^\]]*)\]", text):
        inside = bracket.group(1) or bracket.group(2) or ""
        if units.kinds_of(inside):
            return text[: bracket.start()] + text[bracket.end() :], inside
    for gap in re.finditer(r"[\s,_]+", text):
        before, after = text[: gap.start()], text[gap.end() :]
        # 'Water in' is not in inches.
        if units.kinds_of(after) and (after.lower() != "in" or re.search("size|pipe|dia", before, re.IGNORECASE)):
            return before, after
    for gap in reversed(list(re.finditer(r"[\s,_]+", text))):
        if (gap.start() > 2 and units.kinds_of(text[: gap.start()])) or text[: gap.start()].lower() in (
            "cv",
            "kv",
            "kw",
            "%",
        ):
            return text[gap.end() :], text[: gap.start()]
    return text, ""


class TableFinder:
    """`known` says whether a heading means something; `enough` whether a set of headings makes a table."""

    def __init__(self, units: Units, known: Callable[[Heading], bool], enough: Callable[[list[Heading]], bool]) -> None:
        self.units = units
        self.known = known
        self.enough = enough

    def find(self, sheet: Sheet) -> list[Table]:
        rows = _with_merges_filled(sheet)
        tables: list[Table] = []
        number = free_from = tries = 0
        while number < len(rows):
            row = rows[number]
            if tries < 2000 and len(_texts(row)) > 1 and self._wordy(row):
                tries += 1
                block = self._heading_block(rows, number, free_from, first=not tables)
                headings = self._headings(sheet, rows, block) if block else []
                enough = bool(block) and self.enough(headings)
                if block and (enough or (tables and self._starts_another(rows, number))):
                    titles = [_texts(above) for above in rows[max(free_from, block.start - 3) : block.start]]
                    title = " ".join(texts[0] for texts in titles if len(texts) == 1)
                    if tables:
                        tables[-1].rows = [entry for entry in tables[-1].rows if entry[0] <= block.start]
                    tables.append(Table(sheet, title, block.stop, headings, foreign=not enough))
                    number = free_from = block.stop
                    continue
            if tables and any(cell != "" for cell in row):
                tables[-1].rows.append((number + 1, row))
                free_from = number + 1 if len(_texts(row)) > 1 and not self._wordy(row) else free_from
            number += 1
        for table in tables:
            self._pad(table)
        return tables

    def _starts_another(self, rows: list[list[Cell]], number: int) -> bool:
        """After a gap, a row that starts with a heading such as 'Tag' and has numbers under it."""
        first = make_heading(0, _texts(rows[number])[:1], self.units)
        numbers_below = any(not self._wordy(row) for row in rows[number + 1 : number + 3])
        return len(_texts(rows[number - 1])) <= 1 and self.known(first) and numbers_below

    def _pad(self, table: Table) -> None:
        width = max([len(table.headings), *(len(row) for _, row in table.rows)])
        table.headings += [Heading(index, []) for index in range(len(table.headings), width)]
        for _, row in table.rows:
            row += [""] * (width - len(row))

    def _wordy(self, row: list[Cell]) -> bool:
        return not any(cell != "" and self._numeric(cell) for cell in row)

    def _numeric(self, cell: Cell) -> bool:
        if not isinstance(cell, str):
            return True
        if cell[0].isalpha() and cell[:2].upper() != "DN":
            return False
        try:
            unit = split_quantity(cell)[1]
        except Slip:
            return False
        return not unit or bool(self.units.kinds_of(unit))

    def _share_known(self, row: list[Cell], above: list[Cell] | None = None) -> float:
        """The share of a row's cells that are headings or units, leaving out those merged with the row above."""
        cells = [str(cell) for index, cell in enumerate(row) if (above or [])[index : index + 1] != [cell]]
        headings = [
            make_heading(0, [cell], self.units) for cell in cells if words_of(cell) or self.units.kinds_of(cell)
        ]
        signs = sum(bool(re.fullmatch(CURRENCY, cell)) for cell in cells)
        known = sum(bool(h.unit and not h.named) or self.known(h) for h in headings)
        return (known + signs) / (len(headings) + signs or 1)

    def _heading_block(self, rows: list[list[Cell]], number: int, free_from: int, first: bool) -> range | None:
        after_gap = first or len(_texts(rows[number - 1])) <= 1
        if self._share_known(rows[number]) < (0.01 if after_gap else 0.6) or _is_caption(rows[number]):
            return None
        start, stop = number, number + 1
        while stop < len(rows) and stop - start < MOST_HEADING_ROWS and self._goes_on(rows[stop], rows[stop - 1]):
            stop += 1
        while (
            start > free_from and stop - start < MOST_HEADING_ROWS and self._is_group_row(rows[start - 1], rows[start])
        ):
            start -= 1
        return range(start, stop)

    def _goes_on(self, row: list[Cell], above: list[Cell]) -> bool:
        if not _texts(row) or not self._wordy(row):
            return False
        first = next(index for index, cell in enumerate(above) if cell != "")
        # A row of valves starts with its own tag, where a row of sub-headings is blank or merged.
        no_tag = row[first : first + 1] in ([""], ["-"], [above[first]]) and row != above
        return self._share_known(row, above) >= (0.25 if no_tag else 0.6)

    def _is_group_row(self, row: list[Cell], below: list[Cell]) -> bool:
        texts = _texts(row)
        if not texts or not self._wordy(row) or _is_caption(row) or texts[0].startswith("#"):
            return False
        filled = [index for index, cell in enumerate(row) if cell != ""]
        left_edge = next(index for index, cell in enumerate(below) if cell != "")
        return len(texts) > 1 or (filled[0] > left_edge and not re.search("schedule|list", texts[0], re.IGNORECASE))

    def _headings(self, sheet: Sheet, rows: list[list[Cell]], block: range) -> list[Heading]:
        width = max(len(rows[number]) for number in block)
        grid = [
            [" ".join(str(cell).split()) for cell in rows[number]] + [""] * (width - len(rows[number]))
            for number in block
        ]
        borrowed = [0] * width
        if not any(top in block for (top, _), _ in sheet.merges):
            # CSV loses merges: a group's name stands over its first column only.
            for level, line in enumerate(grid[:-1]):
                for index in range(1, width):
                    same_group = all(upper[index] == upper[index - 1] for upper in grid[:level])
                    under = [any(lower[column] for lower in grid[level + 1 :]) for column in (index - 1, index)]
                    if not line[index] and line[index - 1] and same_group and all(under) and borrowed[index] == level:
                        line[index] = line[index - 1]
                        borrowed[index] += 1
        columns = (list(dict.fromkeys(line[index] for line in grid if line[index])) for index in range(width))
        return [make_heading(index, lines, self.units, borrowed[index]) for index, lines in enumerate(columns)]


def _texts(row: list[Cell]) -> list[str]:
    return list(dict.fromkeys(str(cell) for cell in row if cell != ""))


def _is_caption(row: list[Cell]) -> bool:
    """Such as 'Project:', 'Riverside', above the table."""
    return any(re.search(r"\w:( |$)", text) for text in _texts(row)[:1])


def _with_merges_filled(sheet: Sheet) -> list[list[Cell]]:
    rows = sheet.rows
    for (top, left), (bottom, right) in sheet.merges[:50_000]:
        if top < len(rows) and left < len(rows[top]):
            for row in rows[top : bottom + 1]:
                row[left : right + 1] = [rows[top][left]] * len(row[left : right + 1])
    return rows
