"""Puts text into some cells of a workbook, and leaves every other byte of it as its owner saved it."""

import io
import re
import zipfile
from collections.abc import Mapping
from xml.sax.saxutils import escape

from valvesage.engine.errors import InputError

from .survey import attribute

_CELL = re.compile(rb"<c\b([^>]*?)(?:/>|>.*?</c>)", re.DOTALL)


def with_cells(data: bytes, texts: Mapping[str, str]) -> bytes:
    """`texts` is by address, such as Figures!E7. Each one's row must be there already."""
    source, out = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    parts = {member.filename: source.read(member) for member in source.infolist()}
    for address, text in texts.items():
        sheet, _, cell = address.rpartition("!")
        name = _part_of(parts, sheet)
        parts[name] = _with_cell(parts[name], cell, text)
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as target:
        for name, content in parts.items():
            target.writestr(name, content)
    return out.getvalue()


def _part_of(parts: dict[str, bytes], sheet: str) -> str:
    sheets = re.findall(rb"<(?:\w+:)?sheet\b[^>]*>", parts["xl/workbook.xml"])
    link = next(attribute(tag, "id") for tag in sheets if attribute(tag, "name") == sheet)
    links = re.findall(rb"<Relationship\b[^>]*>", parts["xl/_rels/workbook.xml.rels"])
    target = next(attribute(tag, "Target") for tag in links if attribute(tag, "Id") == link)
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _with_cell(sheet: bytes, address: str, text: str) -> bytes:
    number = address.lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ")
    row = re.search(rb'(?s)<row\b[^>]*\sr="%b"[^>]*>(.*?)</row>' % number.encode(), sheet)
    cells = {attribute(found.group(1), "r"): found for found in _CELL.finditer(row.group(1))} if row else {}
    if row is None or "" in cells or (address in cells and b"<f" in cells[address].group()):
        raise InputError(f"The cell {address} holds a formula, or cannot be found. Change it in Excel.")
    style = attribute(cells[address].group(1), "s") if address in cells else ""
    start = f'<c r="{address}"' + (f' s="{style}"' if style else "")
    shown = escape("".join(filter(str.isprintable, text)))
    own = f'{start} t="inlineStr"><is><t>{shown}</t></is></c>' if text else f"{start}/>"
    written = {name: found.group() for name, found in cells.items()} | {address: own.encode()}
    in_order = (written[name] for name in sorted(written, key=lambda name: (len(name), name)))
    return sheet[: row.start(1)] + b"".join(in_order) + sheet[row.end(1) :]
