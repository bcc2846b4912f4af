"""The formatted workbook for a sized schedule."""

import datetime
import io
from collections import Counter
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from valvesage.engine.errors import counted
from valvesage.engine.inference.wording import Wording
from valvesage.knowledge import reference

from .bill import bill_of_materials
from .rendering import credit
from .schedule_rows import ATTENTION, BASIS, BILL, QUESTIONS, REASONS, Asked, Row, tally

EXCEL_ROWS = 1_048_576
EXCEL_TEXT = 32_767
WIDEST = 70
SCHEDULE = "Schedule"


def workbook_bytes(
    rows: list[Row],
    schedule: Sequence[Sequence[object]],
    own_columns: int,
    wording: Wording,
    basis: list[tuple[str, str]],
    questions: list[Asked],
) -> bytes:
    """`schedule` is the first sheet, with its headings; its first `own_columns` columns are the user's."""
    out = io.BytesIO()
    book = xlsxwriter.Workbook(out, {"in_memory": True})
    sheets = _Sheets(book)
    sheets.add(
        SCHEDULE,
        schedule,
        own_columns,
        flagged={n for n, row in enumerate(rows, 1) if row.answer.status != "selected"},
    )
    if questions:
        choices = [[one.number, one.text, one.where, *choice] for one in questions for choice in one.choices]
        sheets.add(QUESTIONS, [["Number", "Question", "Where", "Choice", "Run again with"], *choices])
    headings, lines = bill_of_materials(rows, wording)
    sheets.add(BILL, [headings, *lines])
    attention = sorted((row for row in rows if row.needs_attention), key=lambda row: row.answer.status == "selected")
    listed = [[row.tag, row.answer.status, row.place, row.remarks] for row in attention]
    sheets.add(ATTENTION, [["Tag", "Status", "Source", "What to look at"], *(listed or [["", "", "", "Nothing."]])])
    reasons = [
        [row.tag or row.place, row.figure("valve.model") or "", title, line.label, line.text, credit(line.source)]
        for row in rows
        for title, section in row.answer.reasons
        for line in section
    ]
    if len(reasons) >= EXCEL_ROWS:
        reasons[EXCEL_ROWS - 2 :] = [["", "", "", "", "The rest would pass Excel's last row. Ask for JSON.", ""]]
    sheets.add(REASONS, [["Tag", "Model", "Part", "Check", "Reason", "Source"], *reasons])
    assumed = Counter(text for row in rows for text in row.answer.assumed)
    assumptions = [("Assumed", f"{text}, for {counted(count, 'valve')}") for text, count in assumed.most_common(200)]
    sheets.add(
        BASIS,
        [
            ("Item", "Detail"),
            ("Result", tally(rows)),
            ("Note", reference("report")["disclaimer"]),
            *basis,
            *assumptions,
        ],
    )
    book.close()
    return out.getvalue()


class _Sheets:
    def __init__(self, book: Any) -> None:
        self.book = book
        self.formats: dict[tuple[tuple[str, object], ...], Any] = {}

    def format(self, **style: object) -> Any:
        key = tuple(style.items())
        if key not in self.formats:
            self.formats[key] = self.book.add_format({"valign": "top", "bottom": 1, "bottom_color": "#C9D0D8", **style})
        return self.formats[key]

    def add(
        self, name: str, rows: Sequence[Sequence[object]], own_columns: int = 0, flagged: set[int] | None = None
    ) -> None:
        sheet = self.book.add_worksheet(name)
        widths = [self._width(rows, index, index < own_columns) for index in range(len(rows[0]))]
        for index, heading in enumerate(rows[0]):
            # A result that no valve has, such as an actuator, need not take up the page.
            unused = len(rows) > 1 and index >= own_columns and all(row[index] == "" for row in rows[1:])
            sheet.set_column(index, index, widths[index], None, {"hidden": unused and name in (SCHEDULE, BILL)})
            colours = (
                {"bg_color": "#E3E9F0"} if index < own_columns else {"bg_color": "#134A7C", "font_color": "#FFFFFF"}
            )
            sheet.write_string(0, index, str(heading), self.format(bold=True, text_wrap=True, **colours))
        for number, row in enumerate(rows[1:], 1):
            style = {"bg_color": "#FDF0DC"} if flagged and number in flagged else {}
            for index, value in enumerate(row):
                self._write(sheet, number, index, value, style, exact=index < own_columns)
        for number, row in enumerate(rows):
            # Excel fits a row to its wrapped text, but other programs do not.
            lines = (
                -(-len(text) // int(width - 3 * (number == 0)))
                for text, width in zip(row, widths, strict=True)
                if isinstance(text, str)
            )
            sheet.set_row(number, 15 * min(max([1, *lines]) + (number == 0), 25))
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, len(rows) - 1, len(widths) - 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1 + int(sum(widths) // 230), 0)
        sheet.repeat_rows(0)
        sheet.repeat_columns(0)
        sheet.set_margins(0.4, 0.4, 0.5, 0.5)

    @staticmethod
    def _width(rows: Sequence[Sequence[object]], index: int, exact: bool) -> float:
        longest = max(
            (6 if isinstance(row[index], float) and not exact else len(str(row[index])) for row in rows[1:300]),
            default=0,
        )
        heading = str(rows[0][index])
        return min(WIDEST, max(longest + 2, max(map(len, heading.split() or [""])) + 4, len(heading) // 3 + 4, 8))

    def _write(self, sheet: Any, row: int, column: int, value: object, style: dict[str, str], exact: bool) -> None:
        if isinstance(value, int | float):
            shown = "General" if exact else _number_format(value)
            sheet.write_number(row, column, value, self.format(num_format=shown, align="center", **style))
        elif isinstance(value, datetime.date):
            sheet.write_datetime(row, column, value, self.format(num_format="yyyy-mm-dd", **style))
        elif value == "":
            sheet.write_blank(row, column, None, self.format(**style))
        else:
            # Written as a string, text never becomes a formula; the quote prefix keeps it so when the cell is edited.
            text = str(value)[:EXCEL_TEXT]
            sheet.write_string(row, column, text, self.format(text_wrap=True, quote_prefix=text[0] in "=+-@", **style))


def _number_format(value: float) -> str:
    if round(value, 2) == value:
        return "General"
    if abs(value) < 1:
        return "0.000"
    return "0.00" if abs(value) < 100 else "0"
