"""Looks a workbook over before calamine reads it: is it too large, and what would calamine lose?

calamine lays each sheet out in full, reads an error such as #DIV/0! as an empty cell, drops a unit that
is part of a number format, and joins a raised note mark to its number, so that 18² becomes 182.
"""

import html
import io
import re
import zipfile
from dataclasses import dataclass, field

from ..engine.errors import Slip
from ..knowledge import units
from .cells import UNSAVED
from .grid import Merge, check_extent

MAX_UNPACKED_BYTES = 300_000_000

_CELL = re.compile(rb'<(?:\w+:)?c\s(?=[^>]*?\br="([A-Z]+)(\d+)")([^>]*)(?<!/)>')
_VALUE = re.compile(rb"(?s).{0,9000}?<(?:\w+:)?v>([^<]*)<")
_CONTENT = re.compile(rb"(?s).*?</(?:\w+:)?c>")
_UNSAVED = re.compile(rb"<f[^>]*>[^<]*</f>(?:<v\s*/>|<v></v>)?</c>")
_ODS_PART = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)([\s/][^>]*)?>")


@dataclass
class Survey:
    """Of one sheet. Rows and columns count from 0."""

    merges: list[Merge] = field(default_factory=list)
    texts: list[tuple[int, int, str]] = field(default_factory=list)  # errors, and numbers with a raised note mark
    units: list[tuple[int, int, str]] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)


def survey(data: bytes) -> list[Survey]:
    if not data.startswith(b"PK"):
        return _of_xls(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise Slip(f"Unpacked, the workbook is larger than the limit of {MAX_UNPACKED_BYTES // 1_000_000} MB.")
    return _of_ods(archive.read("content.xml")) if "content.xml" in archive.namelist() else _of_xlsx(archive)


def _attribute(tag: bytes, name: str) -> str:
    found = re.search(rb"(?:^|[\s:])" + name.encode() + rb'="([^"]*)"', tag)
    return html.unescape(found.group(1).decode()) if found else ""


def _of_xls(data: bytes) -> list[Survey]:
    import xlrd

    def errors(sheet: "xlrd.sheet.Sheet") -> list[tuple[int, int, str]]:
        places = (
            (row, column)
            for row in range(sheet.nrows)
            for column, kind in enumerate(sheet.row_types(row))
            if kind == xlrd.XL_CELL_ERROR
        )
        return [(row, column, xlrd.error_text_from_code[sheet.cell_value(row, column)]) for row, column in places]

    return [
        Survey(texts=errors(sheet))
        for sheet in xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True).sheets()
    ]


def _of_xlsx(archive: zipfile.ZipFile) -> list[Survey]:
    def part(name: str) -> bytes:
        return archive.read(name) if name in archive.namelist() else b""

    styles, raised = _units_by_style(part("xl/styles.xml")), _raised_marks(part("xl/sharedStrings.xml"))
    sheets = {
        name.rpartition("/")[2]: _of_sheet(part(name), styles, raised)
        for name in archive.namelist()
        if re.search(r"sheets/[^/]+\.xml$", name)
    }
    links = re.findall(rb"<Relationship\s[^>]*>", part("xl/_rels/workbook.xml.rels"))
    targets = {_attribute(link, "Id"): _attribute(link, "Target").rpartition("/")[2] for link in links}
    listed = re.findall(rb"<(?:\w+:)?sheet\s[^>]*>", part("xl/workbook.xml"))
    return [sheets.get(targets.get(_attribute(tag, "id"), ""), Survey()) for tag in listed]


def _units_by_style(xml: bytes) -> dict[str, str]:
    """The cell styles whose number format shows a unit, as 0.0 "l/s" does."""
    shown = {}
    for tag in re.findall(rb"<numFmt\s[^>]*>", xml):
        unit = re.sub(r'^.*?[0#?](?![0#?.,])|["\\]', "", _attribute(tag, "formatCode").partition(";")[0]).strip()
        if unit != "%" and units().kinds_of(unit):
            shown[_attribute(tag, "numFmtId")] = unit
    formats = (_attribute(tag, "numFmtId") for tag in re.findall(rb"<xf\b[^>]*>", xml.partition(b"<cellXfs")[2]))
    return {str(style): shown[number] for style, number in enumerate(formats) if number in shown}


def _raised_marks(xml: bytes) -> dict[bytes, str]:
    """The shared strings that end in a raised note mark, by the number that a cell calls them."""
    items = re.findall(rb"(?s)<si\s*/>|<si[\s>].*?</si>", xml) if b"superscript" in xml else []
    return {b"%d" % number: text for number, item in enumerate(items) if (text := _with_mark(item))}


def _with_mark(string: bytes) -> str:
    """'18 (2)' for 18 with a raised 2; empty for any other string."""
    runs = [
        (html.unescape(text.decode()), b"superscript" in style)
        for style, text in re.findall(rb"(?s)<r>(.*?)<t[^>]*>([^<]*)</t>", string)
    ]
    plain = "".join(text for text, _ in runs[:-1]).strip()
    return f"{plain} ({runs[-1][0].strip(' ()')})" if plain[-1:].isdigit() and runs[-1][1] else ""


def _of_sheet(xml: bytes, styles: dict[str, str], raised: dict[bytes, str]) -> Survey:
    found, inline_marks = Survey(), b"superscript" in xml
    formulas, columns, rows, widest = b"</f>" in xml, dict[bytes, int](), 0, 0
    for cell in _CELL.finditer(xml):
        letters, number, tag = cell.groups()
        if letters not in columns:
            columns[letters] = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters[:8]))) - 1
        row, column = int(number) - 1, columns[letters]
        if row >= rows or column >= widest:
            rows, widest = max(rows, row + 1), max(widest, column + 1)
            check_extent(rows, widest, f" It reaches cell {letters.decode()}{row + 1}.")
        if b't="e"' in tag:
            value = _VALUE.match(xml, cell.end())
            found.texts.append((row, column, value.group(1).decode() if value else "#ERROR!"))
        elif formulas and b't="str"' not in tag and _UNSAVED.match(xml, cell.end()):
            found.texts.append((row, column, UNSAVED))
        elif raised and b't="s"' in tag:
            if (value := _VALUE.match(xml, cell.end())) and value.group(1) in raised:
                found.texts.append((row, column, raised[value.group(1)]))
        elif inline_marks and b't="inlineStr"' in tag:
            if (content := _CONTENT.match(xml, cell.end())) and (text := _with_mark(content.group())):
                found.texts.append((row, column, text))
        elif styles and (unit := styles.get(_attribute(tag, "s"))):
            found.units.append((row, column, unit))
    found.hidden_rows = [
        int(_attribute(tag, "r") or 1) - 1 for tag in re.findall(rb'<row\s[^>]*hidden="(?:1|true)"[^>]*>', xml)
    ]
    return found


def _of_ods(xml: bytes) -> list[Survey]:
    surveys: list[Survey] = []
    row = height = column = widest = 0
    for part in _ODS_PART.finditer(xml):
        kind, tag = part.group(1), part.group(2) or b""
        if kind == b"table":
            surveys.append(Survey())
            row = height = widest = 0
        elif kind == b"table-row":
            row, height, column = row + height, int(_attribute(tag, "number-rows-repeated") or 1), 0
        else:
            width = int(_attribute(tag, "number-columns-repeated") or 1)
            if not tag.endswith(b"/") or b"value-type" in tag:
                widest = max(widest, column + width)
                check_extent(row + height, widest)
            if b"-spanned" in tag:
                down, across = (int(_attribute(tag, f"number-{way}-spanned") or 1) for way in ("rows", "columns"))
                surveys[-1].merges.append(((row, column), (row + down - 1, column + across - 1)))
            if b'value-type="error"' in tag:
                surveys[-1].texts.append((row, column, "#ERROR!"))
            column += width
    return surveys
