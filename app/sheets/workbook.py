"""Reads xlsx, xls and ods workbooks, after making sure that they will fit in memory."""

import datetime
import io
import re
import zipfile
from typing import Any

import python_calamine

from ..engine.errors import Slip
from .grid import Cell, Sheet, check_extent

MAX_UNPACKED_BYTES = 300_000_000
UNSAVED = "#FORMULA!"  # stands for a formula whose value was never stored

_XLSX_CELL = re.compile(rb'<(?:\w+:)?c\s[^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>')
_XLSX_ERROR = re.compile(
    rb'<(?:\w+:)?c\s(?=[^>]*\bt="e")[^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>.{0,2000}?<(?:\w+:)?v>([^<]*)<'
)
_XLSX_UNSAVED = re.compile(
    rb'<c\s(?![^>]*\bt="str")[^>]*?\br="([A-Z]+)(\d+)"[^>]*><f[^>]*>[^<]*</f>(?:<v\s*/>|<v></v>)?</c>()'
)
_ODS_PART = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^>]*)?>")

Extras = dict[str, Any]


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        found = _survey(zipfile.ZipFile(io.BytesIO(data))) if data.startswith(b"PK") else []
        workbook = python_calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = []
        for number, about in enumerate(workbook.sheets_metadata):
            if about.typ != python_calamine.SheetTypeEnum.WorkSheet:
                continue
            source = workbook.get_sheet_by_name(about.name)
            if source.end:
                check_extent(source.end[0] + 1, source.end[1] + 1)
            rows = (
                [[_cell(value) for value in row] for row in source.to_python(skip_empty_area=False)]
                if source.end
                else []
            )
            sheet = Sheet(about.name, rows, list(source.merged_cell_ranges or ()))
            sheet.hidden = about.visible != python_calamine.SheetVisibleEnum.Visible
            if number < len(found):
                _restore(sheet, found[number])
            sheets.append(sheet)
        return sheets
    except (Slip, KeyboardInterrupt):
        raise
    except BaseException as error:  # a damaged file can make the Rust reader panic, which is no Exception
        raise Slip(f"The workbook cannot be opened. It may be damaged, or locked with a password ({error}).") from None


def _cell(value: object) -> Cell:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return float(value)
    if isinstance(value, datetime.datetime):
        return value.date()
    return value if isinstance(value, datetime.date) else str(value).strip()


def _restore(sheet: Sheet, extras: Extras) -> None:
    """calamine reads an error such as #DIV/0! as empty, which would pass for 'not given'."""
    sheet.merges += extras["merges"]
    for row, column, text in extras["errors"]:
        sheet.rows += [[] for _ in range(row + 1 - len(sheet.rows))]
        sheet.rows[row] += [""] * (column + 1 - len(sheet.rows[row]))
        sheet.rows[row][column] = text


def _survey(archive: zipfile.ZipFile) -> list[Extras]:
    """Check each sheet's extent before calamine lays it out in full, and note what calamine leaves out."""
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise Slip(f"Unpacked, the workbook is larger than the limit of {MAX_UNPACKED_BYTES // 1_000_000} MB.")
    names = archive.namelist()
    if "content.xml" in names:
        return _survey_ods(archive.read("content.xml"))
    surveys = {
        name.rpartition("/")[2]: _survey_xlsx(archive.read(name))
        for name in names
        if re.search(r"sheets/[^/]+\.xml$", name)
    }
    if "xl/workbook.xml" not in names:
        return []
    targets = {
        _attribute(link, "Id"): _attribute(link, "Target").rpartition("/")[2]
        for link in re.findall(rb"<Relationship\s[^>]*>", archive.read("xl/_rels/workbook.xml.rels"))
    }
    listed = re.findall(rb"<(?:\w+:)?sheet\s[^>]*>", archive.read("xl/workbook.xml"))
    return [surveys.get(targets.get(_attribute(tag, "id"), ""), {"merges": [], "errors": []}) for tag in listed]


def _attribute(tag: bytes, name: str) -> str:
    found = re.search(rb"[\s:]" + name.encode() + rb'="([^"]*)"', tag)
    return found.group(1).decode() if found else ""


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters[:8])))


def _survey_xlsx(xml: bytes) -> Extras:
    rows, letters = 0, set()
    for cell in _XLSX_CELL.finditer(xml):
        rows = max(rows, int(cell.group(2)))
        letters.add(cell.group(1))
    check_extent(rows, max(map(_column, letters), default=0))
    bad = (_XLSX_ERROR.findall(xml) if b't="e"' in xml else []) + (_XLSX_UNSAVED.findall(xml) if b"</f>" in xml else [])
    return {
        "merges": [],
        "errors": [(int(row) - 1, _column(column) - 1, text.decode() or UNSAVED) for column, row, text in bad],
    }


def _survey_ods(xml: bytes) -> list[Extras]:
    surveys: list[Extras] = []
    row = height = column = widest = 0
    for part in _ODS_PART.finditer(xml):
        kind, tag = part.group(1), part.group(2) or b""
        if kind == b"table":
            surveys.append({"merges": [], "errors": []})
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
                surveys[-1]["merges"].append(((row, column), (row + down - 1, column + across - 1)))
            if b'value-type="error"' in tag:
                surveys[-1]["errors"].append((row, column, "#ERROR!"))
            column += width
    return surveys
