"""Opens a file of any supported format as sheets."""

import re
from pathlib import Path
from typing import TYPE_CHECKING

from valvesage.engine.errors import InputError, Slip
from valvesage.engine.loading.text_files import decode, read_bytes

if TYPE_CHECKING:
    from .grid import Sheet

MAX_FILE_BYTES = 50_000_000
_MARKUP = re.compile(r"(?i)\s*(?:<(?:!doctype|!--|\?xml|html|head|meta|style|body|div|table)|MIME-Version:)")


def load_file(path: Path) -> bytes:
    try:
        return read_bytes(path, MAX_FILE_BYTES)
    except Slip as slip:
        raise InputError(f"{path}: {slip}") from None


def read_sheets(data: bytes, label: str) -> "list[Sheet]":
    """The content decides the format, since files are often misnamed."""
    try:
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            from .workbook import read_workbook  # slow to import

            return read_workbook(data)
        from .delimited import read_delimited

        if not (text := decode(data)).strip():
            raise Slip("The file is empty.")
        if _MARKUP.match(text):
            raise Slip("This is a web page or an XML file, and no workbook. Open it in Excel, and save it as xlsx.")
        return [read_delimited(text)]
    except Slip as slip:
        raise InputError(f"{label}: {slip}") from None
