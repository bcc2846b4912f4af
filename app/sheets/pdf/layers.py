"""Finds the layers that are switched off. PDFium does not say, so each is drawn with and without its objects."""

import ctypes
from collections.abc import Callable
from typing import Any

import pypdfium2.raw as pdfium

from .shapes import Box

MOST_LAYERS = 200
PIXELS = 400  # along the longer side of a trial

Look = Callable[[Box], bytes]


def layer_of(handle: Any) -> bytes:
    """Its name; empty for an object that is on none."""
    name, length = (pdfium.FPDF_WCHAR * 256)(), ctypes.c_ulong()
    for mark in (pdfium.FPDFPageObj_GetMark(handle, at) for at in range(pdfium.FPDFPageObj_CountMarks(handle))):
        if pdfium.FPDFPageObjMark_GetParamStringValue(mark, b"Name", name, 512, length):
            return bytes(name)[: length.value]
    return b""


def looking_at(source: Any, page: Box, turn: int) -> Look:
    """What gives the pixels of a part of the page."""

    def look(box: Box) -> bytes:
        box = box.grown(2 + 3 * max(box.width, box.height) / PIXELS)
        margins = box.left, page.bottom - box.bottom, page.right - box.right, box.top
        bitmap = source.render(
            scale=min(2, PIXELS / max(box.width, box.height)),
            rotation=(90 * turn - source.get_rotation()) % 360,
            crop=[max(0, margin) for margin in margins],
            draw_annots=False,
        )
        return bytes(bitmap.buffer)

    return look


def is_shown(handles: list[Any], box: Box, look: Look) -> bool:
    """Whether they make any difference to what is seen in the box."""
    before = look(box)
    for handle in handles:
        pdfium.FPDFPageObj_SetIsActive(handle, False)
    differs = look(box) != before
    for handle in handles:
        pdfium.FPDFPageObj_SetIsActive(handle, True)
    return differs
