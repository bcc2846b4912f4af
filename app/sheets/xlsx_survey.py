"""Looks an xlsx workbook over before calamine reads it."""

import html
import posixpath
import re
import zipfile
from typing import NamedTuple

from .grid import UNSAVED, Spot, check_extent
from .survey import Dress, Run, Survey, attribute, dress_of_code

BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}

_CELL = re.compile(rb'<(?:\w+:)?c\s(?=[^>]*?\br="([A-Z]+)(\d+)")([^>]*)(?<!/)>(?!</)')
_VALUE = re.compile(rb"(?s).{0,9000}?<(?:\w+:)?v>([^<]*)<")
_CONTENT = re.compile(rb"(?s).*?</(?:\w+:)?c>")
_UNSAVED = re.compile(rb"<f[^>]*>[^<]*</f>(?:<v\s*/>|<v></v>)?</c>")
_STRIKE = re.compile(rb'<(?:\w+:)?strike(?![^>]*"(?:0|false)")')


class _Looks(NamedTuple):
    """What a workbook's sheets share, each by the number that a cell calls it."""

    dresses: dict[str, Dress]
    struck_styles: set[str]
    strings: dict[bytes, bytes]  # those with fonts of their own


def survey_xlsx(archive: zipfile.ZipFile) -> list[Survey]:
    def part(name: str) -> bytes:
        return archive.read(name) if name in archive.namelist() else b""

    styles = part("xl/styles.xml")
    looks = _Looks(_dresses_by_style(styles), _struck_styles(styles), _rich_strings(part("xl/sharedStrings.xml")))
    sheets = {}
    for name in (name for name in archive.namelist() if re.search(r"sheets/[^/]+\.xml$", name)):
        folder, file = posixpath.split(name)
        sheets[file] = _of_sheet(part(name), looks)
        for link in re.findall(rb'<Relationship\s[^>]*/comments"[^>]*>', part(f"{folder}/_rels/{file}.rels")):
            target = posixpath.normpath(posixpath.join(folder, attribute(link, "Target")))
            sheets[file].comments |= _comments(part(target.lstrip("/")))
    links = re.findall(rb"<Relationship\s[^>]*>", part("xl/_rels/workbook.xml.rels"))
    targets = {attribute(link, "Id"): attribute(link, "Target").rpartition("/")[2] for link in links}
    listed = re.findall(rb"<(?:\w+:)?sheet\s[^>]*>", part("xl/workbook.xml"))
    return [sheets.get(targets.get(attribute(tag, "id"), ""), Survey()) for tag in listed]


def _dresses_by_style(xml: bytes) -> dict[str, Dress]:
    own = {attribute(tag, "numFmtId"): attribute(tag, "formatCode") for tag in re.findall(rb"<numFmt\s[^>]*>", xml)}
    dresses = {number: dress_of_code(code) for number, code in (BUILT_IN_FORMATS | own).items()}
    formats = (attribute(tag, "numFmtId") for tag in _cell_styles(xml))
    return {str(style): dress for style, number in enumerate(formats) if (dress := dresses.get(number))}


def _cell_styles(xml: bytes) -> list[bytes]:
    return re.findall(rb"<xf\b[^>]*>", xml.partition(b"<cellXfs")[2])


def _struck_styles(xml: bytes) -> set[str]:
    fonts = re.findall(rb"(?s)<font\s*/>|<font[\s>].*?</font>", xml.partition(b"</fonts>")[0])
    struck = {str(number) for number, font in enumerate(fonts) if _STRIKE.search(font)}
    return {str(style) for style, tag in enumerate(_cell_styles(xml)) if attribute(tag, "fontId") in struck}


def _rich_strings(xml: bytes) -> dict[bytes, bytes]:
    items = re.findall(rb"(?s)<si\s*/>|<si[\s>].*?</si>", xml) if b"<r>" in xml else []
    return {b"%d" % number: item for number, item in enumerate(items) if b"<r>" in item}


def _runs(string: bytes, is_struck: bool) -> list[Run]:
    """A run with no font of its own has the cell's, which `is_struck` or not."""
    return [
        Run(html.unescape(text.decode()), b"superscript" in font, bool(_STRIKE.search(font)) if font else is_struck)
        for font, text in re.findall(rb"(?s)<r>\s*(.*?)<t(?:\s[^>]*)?>([^<]*)</t>", string)
    ]


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters[:8]))) - 1


def _comments(xml: bytes) -> dict[Spot, str]:
    """Without the paragraph that Excel puts before a threaded comment."""
    found = {}
    for letters, number, body in re.findall(rb'(?s)<comment\s[^>]*?\bref="([A-Z]+)(\d+)".*?>(.*?)</comment>', xml):
        text = html.unescape(b"".join(re.findall(rb"<t(?:\s[^>]*)?>([^<]*)</t>", body)).decode())
        text = re.sub(r"(?s)^\[Threaded comment\].*?\nComment:", "", text)
        found[int(number) - 1, _column(letters)] = text
    return found


def _of_sheet(xml: bytes, looks: _Looks) -> Survey:
    found, has_inline_runs = Survey(), b"<r>" in xml
    formulas, columns, rows, widest = b"</f>" in xml, dict[bytes, int](), 0, 0
    for cell in _CELL.finditer(xml):
        letters, number, tag = cell.groups()
        if letters not in columns:
            columns[letters] = _column(letters)
        row, column = int(number) - 1, columns[letters]
        if row >= rows or column >= widest:
            rows, widest = max(rows, row + 1), max(widest, column + 1)
            check_extent(rows, widest, f" It reaches cell {letters.decode()}{row + 1}.")
        style = attribute(tag, "s") if looks.dresses or looks.struck_styles else ""
        string = b""
        if looks.strings and b't="s"' in tag and (value := _VALUE.match(xml, cell.end())):
            string = looks.strings.get(value.group(1), b"")
        elif has_inline_runs and b't="inlineStr"' in tag and (content := _CONTENT.match(xml, cell.end())):
            string = content.group()
        if string and (runs := _runs(string, style in looks.struck_styles)):
            found.add_runs((row, column), runs)
        elif style in looks.struck_styles:
            found.struck[row, column] = ""
        elif b't="e"' in tag:
            value = _VALUE.match(xml, cell.end())
            found.texts.append((row, column, value.group(1).decode() if value else "#ERROR!"))
        elif formulas and b't="str"' not in tag and _UNSAVED.match(xml, cell.end()):
            found.texts.append((row, column, UNSAVED))
        elif dress := looks.dresses.get(style):
            found.dresses.append((row, column, dress))
    found.hidden_rows = [
        int(attribute(tag, "r") or 1) - 1 for tag in re.findall(rb'<row\s[^>]*hidden="(?:1|true)"[^>]*>', xml)
    ]
    return found
