"""Reads xlsx, xls and ods workbooks."""

import datetime
import io
import re
import zipfile

import python_calamine

from valvesage.engine.errors import Slip

from .grid import Cell, Sheet, check_extent, tidy
from .ods_survey import survey_ods
from .survey import Survey
from .xlsx_survey import survey_xlsx

MAX_UNPACKED_BYTES = 300_000_000


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        surveys = _survey(data)
        workbook = python_calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = []
        for number, about in enumerate(workbook.sheets_metadata):
            if about.typ != python_calamine.SheetTypeEnum.WorkSheet:
                continue
            source = workbook.get_sheet_by_name(about.name)
            if source.end:
                check_extent(source.end[0] + 1, source.end[1] + 1)
            rows = source.to_python(skip_empty_area=False) if source.end else []
            sheet = Sheet(about.name, [list(map(_cell, row)) for row in rows], list(source.merged_cell_ranges or ()))
            sheet.hidden = about.visible != python_calamine.SheetVisibleEnum.Visible
            if number < len(surveys):
                _restore(sheet, surveys[number])
            sheets.append(sheet)
        return sheets
    except (Slip, KeyboardInterrupt):
        raise
    except BaseException as error:  # a damaged file can make the Rust reader panic, which is no Exception
        raise Slip(f"The workbook cannot be opened. It may be damaged, or locked with a password ({error}).") from None


def _survey(data: bytes) -> list[Survey]:
    if not data.startswith(b"PK"):
        from .xls_survey import survey_xls  # slow to import

        return survey_xls(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise Slip(f"Unpacked, the workbook is larger than the limit of {MAX_UNPACKED_BYTES // 1_000_000} MB.")
    return survey_ods(archive.read("content.xml")) if "content.xml" in archive.namelist() else survey_xlsx(archive)


def _cell(value: object) -> Cell:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return float(value)
    if isinstance(value, datetime.time):
        value = datetime.timedelta(hours=value.hour, minutes=value.minute)
    if isinstance(value, datetime.timedelta):  # as Excel holds the ratio 50:1
        return "{}:{:02}".format(*divmod(round(value.total_seconds() / 60), 60))
    if isinstance(value, datetime.datetime):
        return value.date()
    return value if isinstance(value, datetime.date) else tidy(str(value))


def _restore(sheet: Sheet, found: Survey) -> None:
    sheet.merges += found.merges
    sheet.hidden_rows = found.hidden_rows
    for row, column, dress in found.dresses:
        if (
            row < len(sheet.rows)
            and column < len(sheet.rows[row])
            and isinstance(value := sheet.rows[row][column], float)
        ):
            sheet.rows[row][column] = dress.shown(value)
    for row, column, text in found.texts:
        sheet.rows += [[] for _ in range(row + 1 - len(sheet.rows))]
        sheet.rows[row] += [""] * (column + 1 - len(sheet.rows[row]))
        sheet.rows[row][column] = text
    filled = (spot for spot in found.struck if spot[0] < len(sheet.rows) and spot[1] < len(sheet.rows[spot[0]]))
    sheet.struck = {(row, at): tidy(found.struck[row, at]) for row, at in filled if sheet.rows[row][at] != ""}
    # Excel starts a comment with its author's name, on a line of its own.
    comments = {spot: re.sub(r"^[^\n]{1,60}:\r?\n", "", text) for spot, text in found.comments.items()}
    sheet.comments = {spot: " ".join(text.split()) for spot, text in comments.items() if text.strip()}
