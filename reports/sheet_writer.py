"""Writes a table as a formatted sheet that prints well."""

import datetime
import io
from collections.abc import Sequence
from typing import Any

import xlsxwriter

EXCEL_TEXT = 32_767
WIDEST = 70


class SheetWriter:
    def __init__(self, book: Any, title: str) -> None:
        self.book = book
        self.title = title
        self.formats: dict[tuple[tuple[str, object], ...], Any] = {}

    def format(self, **style: object) -> Any:
        key = tuple(style.items())
        if key not in self.formats:
            self.formats[key] = self.book.add_format({"valign": "top", "bottom": 1, "bottom_color": "#C9D0D8", **style})
        return self.formats[key]

    def add(
        self,
        name: str,
        rows: Sequence[Sequence[object]],
        own_columns: int = 0,
        flagged: set[int] | None = None,
        hides_unused: bool = False,
        above: Sequence[tuple[str, str]] = (),
    ) -> None:
        """`above` is a title block, over the headings."""
        sheet, top = self.book.add_worksheet(name), len(above) + bool(above)
        for number, (label, detail) in enumerate(above):
            sheet.write_string(number, 0, label, self.format(bold=True, bottom=0))
            sheet.write_string(number, 1, detail, self.format(bottom=0))
        sheet.set_header(f"&L{self.title[:100].replace('&', '&&')}&R&A")
        sheet.set_footer("&RPage &P of &N")
        widths = [self._width(rows, index, index < own_columns) for index in range(len(rows[0]))]
        for index, heading in enumerate(rows[0]):
            # A result that no valve has, such as an actuator, need not take up the page.
            unused = len(rows) > 1 and index >= own_columns and all(row[index] == "" for row in rows[1:])
            sheet.set_column(index, index, widths[index], None, {"hidden": unused and hides_unused})
            colours = (
                {"bg_color": "#E3E9F0"} if index < own_columns else {"bg_color": "#134A7C", "font_color": "#FFFFFF"}
            )
            sheet.write_string(top, index, str(heading), self.format(bold=True, text_wrap=True, **colours))
        for number, row in enumerate(rows[1:], 1):
            style = {"bg_color": "#FDF0DC"} if flagged and number in flagged else {}
            for index, value in enumerate(row):
                self._write(sheet, top + number, index, value, style, exact=index < own_columns)
        for number, row in enumerate(rows):
            # Excel fits a row to its wrapped text, but other programs do not.
            lines = (
                -(-len(text) // int(width - 3 * (number == 0)))
                for text, width in zip(row, widths, strict=True)
                if isinstance(text, str)
            )
            sheet.set_row(top + number, 15 * min(max([1, *lines]) + (number == 0), 25))
        sheet.freeze_panes(top + 1, 1)
        sheet.autofilter(top, 0, top + len(rows) - 1, len(widths) - 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1 + int(sum(widths) // 230), 0)
        sheet.repeat_rows(top)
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


def plain_workbook(title: str, tables: dict[str, list[list[object]]]) -> bytes:
    """A sheet for each table, whose first row is its headings."""
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        sheets = SheetWriter(book, title)
        for name, rows in tables.items():
            sheets.add(name, rows)
    return out.getvalue()
