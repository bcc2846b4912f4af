"""Tells the rows of a schedule that are valves from its footnotes, section labels and totals."""

import re

from ..engine.facts import normal
from . import cells
from .grid import Cell
from .headings import Lexicon
from .layout import FLOWS, Layout
from .tables import words_of


def _prefix(tag: str) -> str:
    return re.split(r"[\W\d_]", tag.upper(), maxsplit=1)[0]


class Remarks:
    """In doubt a row is a valve: one that lacks its data is reported, where a remark is only listed."""

    def __init__(self, layout: Layout, lexicon: Lexicon) -> None:
        self.totals = lexicon.words["totals"]
        self.pending = lexicon.pending
        self.tags = [column.heading.index for column in layout.columns if column.fact == "tag"]
        self.flows = [column.heading.index for column in layout.columns if column.fact in FLOWS]
        full = (row for _, row in layout.table.rows[:500] if len(set(row) - {""}) > 2)
        self.prefixes = {_prefix(cells.as_text(row[index])) for row in full for index in self.tags} - {""}

    def is_remark(self, row: list[Cell]) -> bool:
        filled = list(dict.fromkeys(cell for cell in row if not cells.is_blank(cell)))
        if not filled:
            return True
        first = filled[0]
        words = words_of(first) if isinstance(first, str) else ()
        if words and any(words[-len(total) :] == total for total in self.totals):
            return True
        if len(filled) > 2 or any(self._is_tag(row[index]) for index in self.tags):
            return False
        if any(self._is_flow(row[index]) and row.count(row[index]) == 1 for index in self.flows):
            return False
        texts = [cells.as_text(cell) for cell in filled]
        worded = max(len(text.split()) for text in texts) > 3 or re.match(
            r"(?i)(general |key ?)?notes?\b|remarks|.*:$", texts[0]
        )
        return bool(worded) or len(filled) == 1

    def _is_tag(self, cell: Cell) -> bool:
        if not isinstance(cell, str) or len(cell.split()) > 2 or cell.endswith(":"):
            return False
        return _prefix(cell) in self.prefixes or bool(re.fullmatch(r"[^\W\d]\S*\d\S*", cell))

    def _is_flow(self, cell: Cell) -> bool:
        return (
            not isinstance(cell, str) or normal(cell) in self.pending or bool(re.fullmatch(r"-?[\d.,]+ ?\S{0,8}", cell))
        )
