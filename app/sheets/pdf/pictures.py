"""Tells a picture of a table from a logo, a stamp or a photograph, by its long thin lines."""

import ctypes
from collections.abc import Iterable
from itertools import groupby
from typing import Any

import pypdfium2.raw as pdfium

from .shapes import Box

SMALLEST = (120, 25)  # points
DARK = bytes(int(shade < 170) for shade in range(256))


def shows_a_table(handle: Any, box: Box) -> bool:
    if box.width < SMALLEST[0] or box.height < SMALLEST[1]:
        return False
    if not (bitmap := pdfium.FPDFImageObj_GetBitmap(handle)):
        return True  # it cannot be decoded, so a person must look
    width, height = pdfium.FPDFBitmap_GetWidth(bitmap), pdfium.FPDFBitmap_GetHeight(bitmap)
    stride = pdfium.FPDFBitmap_GetStride(bitmap)
    step = {pdfium.FPDFBitmap_Gray: 1, pdfium.FPDFBitmap_BGR: 3}.get(pdfium.FPDFBitmap_GetFormat(bitmap), 4)
    dark = ctypes.string_at(pdfium.FPDFBitmap_GetBuffer(bitmap), stride * height).translate(DARK)
    pdfium.FPDFBitmap_Destroy(bitmap)
    rows = (dark[y * stride : y * stride + width * step : step] for y in range(height))
    fewer, more = sorted(
        (_thin_lines(rows, height), _thin_lines((dark[x * step :: stride] for x in range(width)), width))
    )
    return fewer >= 3 or more >= 6


def _thin_lines(strips: Iterable[bytes], count: int) -> int:
    has_line = (b"\1" * max(len(strip) // 5, 20) in strip for strip in strips)
    return sum(is_line and len(list(alike)) <= max(4, count / 40) for is_line, alike in groupby(has_line))
