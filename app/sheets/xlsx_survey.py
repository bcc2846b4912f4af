"""Looks an xlsx workbook over before calamine reads it."""

import html
import re
import zipfile

from .grid import UNSAVED, check_extent
from .survey import Dress, Survey, attribute, dress_of_code, with_mark

BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}

_CELL = re.compile(rb'<(?:\w+:)?c\s(?=[^>]*?\br="([A-Z]+)(\d+)")([^>]*)(?<!/)>(?!</)')
_VALUE = re.compile(rb"(?s).{0,9000}?<(?:\w+:)?v>([^<]*)<")
_CONTENT = re.compile(rb"(?s).*?</(?:\w+:)?c>")
_UNSAVED = re.compile(rb"<f[^>]*>[^<]*</f>(?:<v\s*/>|<v></v>)?</c>")


def survey_xlsx(archive: zipfile.ZipFile) -> list[Survey]:
    def part(name: str) -> bytes:
        return archive.read(name) if name in archive.namelist() else b""

    styles, raised = _dresses_by_style(part("xl/styles.xml")), _raised_marks(part("xl/sharedStrings.xml"))
    sheets = {
        name.rpartition("/")[2]: _of_sheet(part(name), styles, raised)
        for name in archive.namelist()
        if re.search(r"sheets/[^/]+\.xml$", name)
    }
    links = re.findall(rb"<Relationship\s[^>]*>", part("xl/_rels/workbook.xml.rels"))
    targets = {attribute(link, "Id"): attribute(link, "Target").rpartition("/")[2] for link in links}
    listed = re.findall(rb"<(?:\w+:)?sheet\s[^>]*>", part("xl/workbook.xml"))
    return [sheets.get(targets.get(attribute(tag, "id"), ""), Survey()) for tag in listed]


def _dresses_by_style(xml: bytes) -> dict[str, Dress]:
    own = {attribute(tag, "numFmtId"): attribute(tag, "formatCode") for tag in re.findall(rb"<numFmt\s[^>]*>", xml)}
    dresses = {number: dress_of_code(code) for number, code in (BUILT_IN_FORMATS | own).items()}
    formats = (attribute(tag, "numFmtId") for tag in re.findall(rb"<xf\b[^>]*>", xml.partition(b"<cellXfs")[2]))
    return {str(style): dress for style, number in enumerate(formats) if (dress := dresses.get(number))}


def _raised_marks(xml: bytes) -> dict[bytes, str]:
    """The shared strings that end in a raised note mark, by the number that a cell calls them."""
    items = re.findall(rb"(?s)<si\s*/>|<si[\s>].*?</si>", xml) if b"superscript" in xml else []
    return {b"%d" % number: text for number, item in enumerate(items) if (text := _with_mark(item))}


def _with_mark(string: bytes) -> str:
    runs = re.findall(rb"(?s)<r>(.*?)<t(?:\s[^>]*)?>([^<]*)</t>", string)
    return with_mark([(html.unescape(text.decode()), b"superscript" in style) for style, text in runs])


def _of_sheet(xml: bytes, styles: dict[str, Dress], raised: dict[bytes, str]) -> Survey:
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
        elif styles and (dress := styles.get(attribute(tag, "s"))):
            found.dresses.append((row, column, dress))
    found.hidden_rows = [
        int(attribute(tag, "r") or 1) - 1 for tag in re.findall(rb'<row\s[^>]*hidden="(?:1|true)"[^>]*>', xml)
    ]
    return found
