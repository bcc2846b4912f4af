"""Tells a picture of a table from a logo, a stamp or a photograph, by its long thin lines."""

import ctypes
from collections.abc import Iterable
from itertools import groupby
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from .shapes import Box, union

SMALLEST = (120, 25)  # points
DARK = bytes(int(shade < 170) for shade in range(256))


class Picture(NamedTuple):
    order: int
    box: Box
    level: int  # how many lines it has, each way
    upright: int

    @property
    def shows_a_table(self) -> bool:
        fewer, more = sorted((self.level, self.upright))
        return self.box.height >= SMALLEST[1] and (fewer >= 3 or (more >= 6 and self.level > 0))


def whole_pictures(pieces: list[Picture]) -> list[Picture]:
    """A printer driver stores a picture as strips."""
    whole: list[Picture] = []
    for piece in sorted(pieces, key=lambda piece: (round(piece.box.left), piece.box.top)):
        last = whole[-1] if whole else piece
        if whole and abs(last.box.left - piece.box.left) < 2 and abs(piece.box.top - last.box.bottom) < 2:
            box = union((last.box, piece.box))
            whole[-1] = Picture(piece.order, box, last.level + piece.level, max(last.upright, piece.upright))
        else:
            whole.append(piece)
    return whole


def picture_of(order: int, handle: Any, box: Box) -> Picture:
    if box.width < SMALLEST[0]:
        return Picture(order, box, 0, 0)
    if not (bitmap := pdfium.FPDFImageObj_GetBitmap(handle)):
        return Picture(order, box, 3, 3)  # it cannot be decoded, so a person must look
    width, height = pdfium.FPDFBitmap_GetWidth(bitmap), pdfium.FPDFBitmap_GetHeight(bitmap)
    stride = pdfium.FPDFBitmap_GetStride(bitmap)
    step = {pdfium.FPDFBitmap_Gray: 1, pdfium.FPDFBitmap_BGR: 3}.get(pdfium.FPDFBitmap_GetFormat(bitmap), 4)
    dark = ctypes.string_at(pdfium.FPDFBitmap_GetBuffer(bitmap), stride * height).translate(DARK)
    pdfium.FPDFBitmap_Destroy(bitmap)
    rows = (dark[y * stride : y * stride + width * step : step] for y in range(height))
    columns = (dark[x * step :: stride] for x in range(width))
    return Picture(order, box, _thin_lines(rows, height), _thin_lines(columns, width))


def _thin_lines(strips: Iterable[bytes], count: int) -> int:
    has_line = (b"\1" * max(len(strip) // 5, min(20, len(strip) - 1)) in strip for strip in strips)
    return sum(is_line and len(list(alike)) <= max(4, count / 40) for is_line, alike in groupby(has_line))
