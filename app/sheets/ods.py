"""Reads an ods workbook."""

import datetime
import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple
from xml.etree.ElementTree import Element

from .filling import Filling, Run
from .grid import MAX_CELL_LENGTH, MAX_COLUMNS, MAX_ROWS, UNSAVED, Cell, Sheet, Spot
from .number_formats import as_ratio, shown
from .package import Package

STYLES = ("style", "number-style", "percentage-style", "text-style")
HIDDEN = ("collapse", "filter")
MOST_ANCESTORS = 20
SPACES = {"s": " ", "tab": " ", "line-break": "\n"}


class _Style(NamedTuple):
    settings: dict[str, str]  # its own attributes and those of its properties
    maps: list[tuple[str, str]]  # each condition, with the style that it brings
    code: str  # of a number style, as Excel would write it


class Ods:
    def __init__(self, package: Package) -> None:
        self.package = package
        self._styles: dict[str, _Style] = {}
        self._start_sheet()

    def _start_sheet(self) -> None:
        self._filling, self._row = Filling(), 0
        self._column_styles: list[str] = []
        self._conditional: list[Spot] = []

    def sheets(self) -> list[Sheet]:
        sheets = []
        for part in filter(self.package.find, ("styles.xml", "content.xml")):
            for element in self.package.elements(part, *STYLES, "table", "table-column", "table-row"):
                about = element.attrib
                if element.tag in STYLES:
                    self._styles[about.get("name", "")] = _style(element)
                elif element.tag == "table-column":
                    self._read_column(about)
                elif element.tag == "table-row":
                    self._read_row(element, about)
                else:
                    sheets.append(self._finished(about))
        return sheets

    def _finished(self, about: dict[str, str]) -> Sheet:
        filling, spots = self._filling, self._conditional
        filling.sheet.name = about.get("name", "")
        filling.sheet.hidden = self._settings(about.get("style-name", "")).get("display") == "false"
        if spots:
            filling.struck_by_condition.append(":".join(map(filling.sheet.cell_name, (spots[0], spots[-1]))))
        self._start_sheet()
        return filling.finished()

    def _settings(self, name: str) -> dict[str, str]:
        """With those that it inherits."""
        settings: dict[str, str] = {}
        for _ in range(MOST_ANCESTORS):
            if not (name and (style := self._styles.get(name))):
                break
            settings, name = style.settings | settings, style.settings.get("parent-style-name", "")
        return settings

    def _font(self, name: str, around: Run) -> Run:
        """What a style does not set is as in the text around it."""
        settings = self._settings(name)
        position = settings.get("text-position")
        through = settings.get("text-line-through-style", settings.get("text-line-through-type"))
        raised = around.raised if position is None else bool(re.match("super|[1-9]", position))
        return Run("", raised, around.struck if through is None else through != "none")

    def _read_column(self, about: dict[str, str]) -> None:
        start = len(self._column_styles)
        count = min(int(about.get("number-columns-repeated", 1)), MAX_COLUMNS - start)
        self._column_styles += [about.get("default-cell-style-name", "")] * count
        if about.get("visibility") in HIDDEN:
            self._filling.sheet.hidden_columns += range(start, start + count)

    def _read_row(self, element: Element, about: dict[str, str]) -> None:
        rows, column = range(self._row, self._row + int(about.get("number-rows-repeated", 1))), 0
        self._row, sheet = rows.stop, self._filling.sheet
        if about.get("visibility") in HIDDEN:
            sheet.hidden_rows += range(rows.start, min(rows.stop, MAX_ROWS))
        for cell in element:
            own = cell.attrib
            columns = range(column, column + int(own.get("number-columns-repeated", 1)))
            down, across = (int(own.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns"))
            if down * across > 1:
                sheet.merges.append(((rows.start, column), (rows.start + down - 1, column + across - 1)))
            is_filled = len(cell) or own.keys() & {"value-type", "formula"}
            if is_filled and self._filling.reaches((rows.stop - 1, columns.stop - 1)):
                for spot in product(rows, columns):
                    by_default = about.get("default-cell-style-name") or "".join(self._column_styles[spot[1] :][:1])
                    self._read_cell(spot, cell, own, own.get("style-name", by_default))
            column = columns.stop

    def _read_cell(self, spot: Spot, cell: Element, about: dict[str, str], style: str) -> None:
        font = self._font(style, Run(""))._replace(raised=False)
        for comment in cell.iterfind("annotation"):
            self._filling.comment(
                spot, "".join(run.text for run in self._paragraphs(comment, Run("")) if not run.struck)
            )
        if any(self._font(other, Run("")).struck for _, other in self._styles.get(style, _NO_STYLE).maps):
            self._conditional.append(spot)
        self._filling.put(spot, self._value(cell, about, style, font), font.struck)

    def _value(self, cell: Element, about: dict[str, str], style: str, font: Run) -> Cell | list[Run]:
        kind, runs = about.get("value-type"), self._paragraphs(cell, font)
        if kind in ("float", "currency", "percentage") and "value" in about:
            code = "0%" if kind == "percentage" else self._code(style) or _code_like("".join(run.text for run in runs))
            return shown(float(about["value"]), code)
        if kind == "date":
            return datetime.date.fromisoformat(about["date-value"][:10])
        if kind == "time" and (time := re.fullmatch(r"PT(\d+)H(\d+)M.*", about.get("time-value", ""))):
            return as_ratio((int(time[1]) + int(time[2]) / 60) / 24)
        if kind == "boolean":
            return "yes" if about.get("boolean-value") in ("true", "1") else "no"
        if kind == "error":
            return text if (text := "".join(run.text for run in runs)).startswith("#") else "#ERROR!"
        if "formula" in about and not (kind or runs):
            return UNSAVED
        return runs or [font._replace(text=about.get("string-value", ""))]

    def _code(self, style: str) -> str:
        number = self._styles.get(self._settings(style).get("data-style-name", "?"), _NO_STYLE)
        others = (
            f"[{condition.removeprefix('value()').replace('!=', '<>')}]{self._styles.get(name, _NO_STYLE).code};"
            for condition, name in number.maps
        )
        return "".join(others) + number.code

    def _paragraphs(self, parent: Element, font: Run) -> list[Run]:
        lines = (one for one in parent if one.tag in ("p", "h"))
        return [run for line in lines for run in (Run("\n"), *self._runs(line, font))][1:]

    def _runs(self, element: Element, around: Run) -> Iterator[Run]:
        about = element.attrib
        font = self._font(about["style-name"], around) if "style-name" in about else around
        space = SPACES.get(element.tag, "") * min(int(about.get("c", 1)), MAX_CELL_LENGTH)
        yield font._replace(text=space or element.text or "")
        for child in element:
            yield from self._runs(child, font)
            yield font._replace(text=child.tail or "")


_NO_STYLE = _Style({}, [], "")


def _style(element: Element) -> _Style:
    settings, maps, code = dict(element.attrib), [], ""
    for child in element:
        name, about = child.tag, child.attrib
        if name == "map":
            maps.append((about.get("condition", ""), about.get("apply-style-name", "")))
        elif name == "text":
            code += "".join(f"\\{letter}" for letter in child.text or "")
        elif name in ("number", "fraction", "scientific-number"):
            thousands = len(about.get("display-factor", "1").partition(".")[0]) // 3
            whole, decimals = (min(int(about.get(key, 0)), 20) for key in ("min-integer-digits", "decimal-places"))
            code += ("0" * whole or "#") + ("." + "0" * decimals) * bool(decimals) + "," * thousands
        else:
            settings |= about
    return _Style(settings, maps, code + "%" * (element.tag == "percentage-style"))


def _code_like(text: str) -> str:
    """For a file that stores a figure as it is shown, and no style."""
    parts = re.fullmatch(r'([^\d"]*)(\d[\d.,]*)([^"]*)', text[:100])
    return f'"{parts[1]}"{"0" * len(parts[2])}"{parts[3]}"' if parts and (parts[1] or parts[3]) else ""
