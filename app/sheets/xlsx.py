"""Reads an xlsx workbook."""

import datetime
import re
from functools import lru_cache
from itertools import product
from typing import NamedTuple
from xml.etree.ElementTree import Element

from valvesage.engine.errors import Slip

from .filling import Filling, Run
from .grid import MAX_COLUMNS, UNSAVED, Cell, Sheet, Spot
from .number_formats import EPOCH, EPOCH_1904, shown
from .package import Package

TRUE = ("1", "true")
# Of the formats that a file gives only by number, those that change a figure's meaning.
BUILT_IN_FORMATS = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((14, 15, 16, 17, 22, *range(27, 32), 36, *range(50, 59)), "d-m"),
    **dict.fromkeys((18, 19, 20, 21, 32, 33, 45, 46, 47), "h:mm"),
}


class Listed(NamedTuple):
    """A worksheet, as the workbook lists it."""

    name: str
    part: str
    hidden: bool


class _Style(NamedTuple):
    code: str = ""
    struck: bool = False


class Xlsx:
    def __init__(self, package: Package) -> None:
        self.package = package
        main = next((one.part for one in package.links("").values() if one.kind == "officeDocument"), "xl/workbook.xml")
        if main.endswith(".bin"):
            raise Slip("This is a binary workbook (xlsb). Save it from Excel as xlsx.")
        links = package.links(main)
        self._parts = {link.kind: link.part for link in links.values() if package.find(link.part)}
        self.listed: list[Listed] = []
        settings: dict[str, str] = {}
        for element in package.elements(main, "sheet", "workbookPr", "calcPr"):
            about = element.attrib
            if element.tag != "sheet":
                settings |= about
            elif (link := links.get(about.get("id", ""))) and link.kind == "worksheet":
                self.listed.append(Listed(about["name"], link.part, about.get("state", "visible") != "visible"))
        if not self.listed:
            raise Slip("The file has no worksheet. It may be another kind of document.")
        self._epoch = EPOCH_1904 if settings.get("date1904") in TRUE else EPOCH
        # A program that cannot calculate writes 0 for each formula, and asks Excel to work them out.
        self._placeholders = ("", "0") if settings.get("fullCalcOnLoad") in TRUE else ("",)
        self._styles: list[_Style] = []
        self._conditions: list[bool] = []  # whether each conditional format strikes text out
        self._unsaved: list[str] = []  # the ranges of a sheet that array formulas should have filled
        self._strings: list[list[tuple[str, Run | None]]] = []

    def sheets(self) -> list[Sheet]:
        if "styles" in self._parts:
            self._read_styles()
        if "sharedStrings" in self._parts:
            self._strings = [_pieces(item) for item in self.package.elements(self._parts["sharedStrings"], "si")]
        return [self._sheet(listed) for listed in self.listed]

    def _read_styles(self) -> None:
        codes, fonts, styles = dict(BUILT_IN_FORMATS), list[bool](), list[tuple[int, int]]()
        for group in self.package.elements(self._parts["styles"], "numFmts", "fonts", "cellXfs", "dxfs"):
            if group.tag == "numFmts":
                codes |= {int(one.get("numFmtId", 0)): one.get("formatCode", "") for one in group}
            elif group.tag == "cellXfs":
                styles = [(int(one.get("numFmtId", 0)), int(one.get("fontId", 0))) for one in group]
            elif group.tag == "fonts":
                fonts = [_font(one).struck for one in group]
            elif not self._conditions:  # a second list is for slicers
                self._conditions = [_font(one).struck for one in group]
        self._styles = [_Style(codes.get(code, ""), any(fonts[font : font + 1])) for code, font in styles]

    def _sheet(self, listed: Listed) -> Sheet:
        filling, row = Filling(listed.name), -1
        sheet = filling.sheet
        sheet.hidden = listed.hidden
        for element in self.package.elements(listed.part, "row", "cols", "mergeCell", "conditionalFormatting"):
            if element.tag == "row":
                row = self._row(filling, element, int(element.get("r", row + 2)) - 1)
            elif element.tag == "cols":
                for one in (one for one in element if one.get("hidden") in TRUE or float(one.get("width", 1)) == 0):
                    sheet.hidden_columns += range(int(one.get("min", 1)) - 1, min(int(one.get("max", 0)), MAX_COLUMNS))
            elif element.tag == "mergeCell":
                sheet.merges.append(_range(element.get("ref", "")))
            elif self._strikes(element):
                filling.struck_by_condition += (element.get("sqref") or element.findtext("sqref", "")).split()
            if sheet.unread:
                break
        while self._unsaved:
            (top, left), (bottom, right) = _range(self._unsaved.pop())
            for spot in (
                product(range(top, bottom + 1), range(left, right + 1)) if filling.reaches((bottom, right)) else ()
            ):
                filling.put(spot, UNSAVED)
        for link in (link for link in self.package.links(listed.part).values() if link.kind == "comments"):
            for comment in self.package.elements(link.part, "comment"):
                pieces = (piece for body in comment.iterfind("text") for piece in _pieces(body))
                words = (text for text, font in pieces if not (font and font.struck))
                filling.comment(spot_of(comment.get("ref", "")), "".join(words))
        return filling.finished()

    def _strikes(self, formatting: Element) -> bool:
        """A newer rule holds its own font, where an older one gives a number."""
        numbers = [int(rule.get("dxfId", -1)) for rule in formatting]
        return _font(formatting).struck or any(any(self._conditions[at : at + 1]) for at in numbers if at >= 0)

    def _row(self, filling: Filling, element: Element, row: int) -> int:
        """A row or a cell with no address follows the one before it."""
        column = -1
        for cell in element:
            row, column = spot_of(address) if (address := cell.get("r")) else (row, column + 1)
            if len(cell):
                number = int(cell.get("s") or 0)
                style = self._styles[number] if number < len(self._styles) else _Style()
                filling.put((row, column), value := self._value(cell, style), style.struck, style.code)
                if value == UNSAVED and (array := cell.find("f[@t='array']")) is not None:
                    self._unsaved.append(array.get("ref", ""))
        if element.get("hidden") in TRUE:
            filling.sheet.hidden_rows.append(row)
        return row

    def _value(self, cell: Element, style: _Style) -> Cell | list[Run]:
        kind, parts = cell.get("t", "n"), {part.tag: part for part in cell}
        text = (parts["v"].text or "") if "v" in parts else ""
        if "f" in parts and (text in self._placeholders if kind == "n" else not parts.keys() & {"v", "is"}):
            return UNSAVED
        if "is" in parts or (kind == "s" and text):
            pieces = _pieces(parts["is"]) if "is" in parts else self._strings[int(text)]
            return [Run(words, *font[1:]) if font else Run(words, False, style.struck) for words, font in pieces]
        if not text.strip():
            return "#ERROR!" if kind == "e" else ""
        if kind == "b":
            return "yes" if text in TRUE else "no"
        if kind == "d" and re.match(r"\d{4}-\d\d-\d\d", text):
            return datetime.date.fromisoformat(text[:10])
        if kind == "n" and _NUMBER.fullmatch(text):
            return shown(float(text), style.code, self._epoch)
        return [Run(_unescaped(text), False, style.struck)]


_NUMBER = re.compile(r"\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?\s*")


def _range(text: str) -> tuple[Spot, Spot]:
    first, _, last = text.partition(":")
    return spot_of(first), spot_of(last or first)


def spot_of(address: str) -> Spot:
    letters = address.rstrip("0123456789")
    if (row := int(address[len(letters) :] or 1) - 1) < 0:
        raise ValueError(f"no cell is called {address}")
    return row, _column(letters)


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    digits = [ord(letter) - 64 for letter in letters.upper() if "A" <= letter <= "Z"][:4] or [1]
    return sum(digit * 26**power for power, digit in enumerate(reversed(digits))) - 1


def _font(element: Element) -> Run:
    """As a run with no text."""
    marks = {mark.tag: mark.get("val", "true") for mark in element.iter()}
    return Run("", marks.get("vertAlign") == "superscript", marks.get("strike") in TRUE)


def _pieces(string: Element) -> list[tuple[str, Run | None]]:
    """Each stretch of text, with its font unless it has the cell's."""
    pieces: list[tuple[str, Run | None]] = []
    for part in string:
        if part.tag == "t":
            pieces.append((_unescaped(part.text or ""), None))
        elif part.tag == "r":
            font = part.find("rPr")
            pieces.append((_unescaped(part.findtext("t", "")), None if font is None else _font(font)))
    return pieces


def _unescaped(text: str) -> str:
    """A character that XML cannot hold is written as _x000D_."""
    return re.sub(r"_x(00[0-9A-Fa-f]{2})_", lambda found: chr(int(found[1], 16)), text) if "_x" in text else text
