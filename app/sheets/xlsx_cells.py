"""Puts text into some cells of a workbook, and leaves the rest of it as its owner saved it."""

import io
import zipfile
from collections.abc import Mapping
from xml.dom import minidom  # unlike ElementTree, it keeps the namespace prefixes, which Excel needs

from valvesage.engine.errors import InputError

from .package import Package
from .xlsx import Xlsx, spot_of


def with_cells(data: bytes, texts: Mapping[str, str]) -> bytes:
    """`texts` is by address, such as Figures!E7. Each one's row must be there already."""
    package, out = Package(data), io.BytesIO()
    parts = {listed.name: package.find(listed.part) for listed in Xlsx(package).listed}
    changed: dict[str, minidom.Document] = {}
    for address, text in texts.items():
        sheet, _, cell = address.rpartition("!")
        if parts[sheet] not in changed:
            changed[parts[sheet]] = minidom.parseString(package.archive.read(parts[sheet]))
        _put(changed[parts[sheet]], cell, text)
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as target:
        for name in package.archive.namelist():
            target.writestr(name, changed[name].toxml("UTF-8") if name in changed else package.archive.read(name))
    return out.getvalue()


def _put(sheet: minidom.Document, address: str, text: str) -> None:
    spot = spot_of(address)
    row = next(
        (row for row in sheet.getElementsByTagNameNS("*", "row") if row.getAttribute("r") == str(spot[0] + 1)), None
    )
    cells = {cell.getAttribute("r"): cell for cell in row.getElementsByTagNameNS("*", "c")} if row else {}
    old = cells.get(address)
    if row is None or "" in cells or (old and old.getElementsByTagNameNS("*", "f")):
        raise InputError(f"The cell {address} holds a formula, or cannot be found. Change it in Excel.")
    new, string, words = (
        sheet.createElementNS(row.namespaceURI, row.tagName.removesuffix("row") + name) for name in ("c", "is", "t")
    )
    new.setAttribute("r", address)
    if old and old.hasAttribute("s"):
        new.setAttribute("s", old.getAttribute("s"))
    if text:
        new.setAttribute("t", "inlineStr")
        words.appendChild(sheet.createTextNode("".join(filter(str.isprintable, text))))
        new.appendChild(string).appendChild(words)
    row.insertBefore(new, next((cell for name, cell in cells.items() if spot_of(name) >= spot), None))
    if old:
        row.removeChild(old)
