"""What calamine would lose of a workbook's sheet, in the terms that the three formats share.

calamine lays each sheet out in full, reads an error such as #DIV/0! as an empty cell, drops whatever a number
format adds to a number, and joins a raised note mark to its number, so that 18² becomes 182. It sees neither
struck-through text nor comments.
"""

import html
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from valvesage.knowledge import units

from .grid import Merge, Spot


class Dress(NamedTuple):
    """What a number format adds that changes the meaning: a unit, a percent sign, or the letters of a tag."""

    before: str = ""
    digits: int = 0
    after: str = ""
    scale: float = 1

    def shown(self, value: float) -> str:
        if self.before:
            return f"{self.before}{value:0{self.digits}.12g}{self.after}"
        number = f"{value * self.scale:.10f}".removesuffix(".0000000000")
        # Four decimals, since 1.250 alone might be read as a thousand and more.
        return f"{re.sub(r'(?<=[.]....)0+$', '', number)} {self.after}"


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    raised: bool = False
    struck: bool = False


@dataclass
class Survey:
    """Of one sheet. Rows and columns count from 0."""

    merges: list[Merge] = field(default_factory=list)
    texts: list[tuple[int, int, str]] = field(default_factory=list)  # errors, and numbers with a raised note mark
    dresses: list[tuple[int, int, Dress]] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    struck: dict[Spot, str] = field(default_factory=dict)
    comments: dict[Spot, str] = field(default_factory=dict)

    def add_runs(self, spot: Spot, runs: Sequence[Run]) -> None:
        """Of a cell whose text has fonts of its own."""
        kept = [run for run in runs if not run.struck]
        if any(run.struck and run.text.strip() for run in runs):
            self.struck[spot] = _with_mark(kept) or "".join(run.text for run in kept).strip()
        elif marked := _with_mark(runs):
            self.texts.append((*spot, marked))


def attribute(tag: bytes, name: str) -> str:
    """One attribute of an XML tag, in any namespace."""
    found = re.search(rb"(?:^|[\s:])" + name.encode() + rb'="([^"]*)"', tag)
    return html.unescape(found.group(1).decode()) if found else ""


def dress_of(before: str, digits: int, after: str, percent: bool = False) -> Dress | None:
    """From the text on either side of a number. None where that is only decoration, such as a currency."""
    if percent:
        return Dress(after="%", scale=100)
    if units().kinds_of(after.strip()):
        return Dress(after=after.strip())
    # DN 50 and Cv 12 are quantities, where CV-007 and CV007 are tags.
    if units().kinds_of(before.strip()) and not re.fullmatch(r"CV\S?|.*[-_.]", before):
        return Dress(after=before.strip())
    return Dress(before.lstrip(), digits, after.rstrip()) if re.match(r"\s*[A-Za-z]", before) else None


def dress_of_code(code: str) -> Dress | None:
    """From an Excel number format, such as 0.0 "l/s" or "CV-"000."""
    sides, digits, percent, side = ["", ""], 0, False, 0
    for part in re.findall(r'(?i)"[^"]*"|[\\_*].|\[[^\]]*\]|general|.', code):
        if part == ";":
            break
        if part.lower() == "general" or part in ("0", "#", "?"):
            side, digits, sides[1] = 1, digits + (part == "0"), ""
        elif part == "%":
            percent = True
        elif part[0] not in "_*[.,":
            sides[side] += part[1:] if part[0] == "\\" else part.strip('"')
    return dress_of(sides[0], digits, sides[1], percent) if side else None


def _with_mark(runs: Sequence[Run]) -> str:
    """'18 (2)' for 18 with a raised 2, and empty for any other text."""
    plain = "".join(run.text for run in runs[:-1]).strip()
    if not plain or not runs[-1].raised or not re.search(r"\d", mark := runs[-1].text):
        return ""
    # The 2 of m² is no note mark.
    is_power = units().kinds_of(re.split(r"[\d\s(]", plain)[-1] + mark.strip(" )"))
    return "" if is_power else f"{plain} ({mark.strip(' ()')})"
