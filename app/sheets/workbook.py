"""Reads xlsx, xls and ods workbooks."""

from valvesage.engine.errors import Slip, shorten

from .grid import Sheet
from .ods import Ods
from .package import Package
from .xlsx import Xlsx


def read_workbook(data: bytes) -> list[Sheet]:
    """A sheet that is too large comes back empty, unless there is nothing else to read."""
    try:
        sheets = _sheets(data)
    except Slip:
        raise
    except Exception as error:  # a damaged file can trip zipfile, the XML parser or xlrd in any way
        raise Slip(
            f"The workbook cannot be opened. It may be damaged, or locked with a password ({shorten(str(error), 200)})."
        ) from None
    if not any(sheet.rows for sheet in sheets):
        for sheet in (sheet for sheet in sheets if sheet.unread):
            raise Slip(sheet.why_unread)
    return sheets


def _sheets(data: bytes) -> list[Sheet]:
    if not data.startswith(b"PK"):
        from .xls import xls_sheets  # slow to import

        return xls_sheets(data)
    package = Package(data)
    return (Ods if package.find("content.xml") else Xlsx)(package).sheets()
