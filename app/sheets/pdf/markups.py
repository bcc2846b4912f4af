"""What was added to a page afterwards: annotations, lines through text, and revision triangles."""

import ctypes
import math
from collections.abc import Iterator
from itertools import product
from typing import Any

import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix

from .painting import BROAD, box_on, colour, outlines_of
from .shapes import Box, Markup, Page, Point, Rule, around, placed, union

LINES = (pdfium.FPDF_ANNOT_LINE, pdfium.FPDF_ANNOT_INK, pdfium.FPDF_ANNOT_POLYLINE)
SHAPES = (pdfium.FPDF_ANNOT_SQUARE, pdfium.FPDF_ANNOT_POLYGON)
UNSEEN = pdfium.FPDF_ANNOT_FLAG_HIDDEN | pdfium.FPDF_ANNOT_FLAG_NOVIEW
SILENT = (pdfium.FPDF_ANNOT_POPUP, pdfium.FPDF_ANNOT_LINK, pdfium.FPDF_ANNOT_WIDGET)
DRAWN_TEXT = "AutoCAD SHX Text"  # the author of the comments that repeat stroked letters
LARGEST_TRIANGLE = 60  # points
MOST_SLANTED = 400


def _annotations(source: Any) -> Iterator[Any]:
    for at in range(pdfium.FPDFPage_GetAnnotCount(source)):
        if annotation := pdfium.FPDFPage_GetAnnot(source, at):
            try:
                yield annotation
            finally:
                pdfium.FPDFPage_CloseAnnot(annotation)


def _string(annotation: Any, key: bytes) -> str:
    length = pdfium.FPDFAnnot_GetStringValue(annotation, key, None, 0)
    buffer = ctypes.create_string_buffer(length)
    pdfium.FPDFAnnot_GetStringValue(annotation, key, ctypes.cast(buffer, ctypes.POINTER(pdfium.FPDF_WCHAR)), length)
    return " ".join(buffer.raw[:-2].decode("utf-16-le", "replace").split())


def said_in_annotations(source: Any) -> list[str]:
    return [_string(annotation, b"Contents") for annotation in _annotations(source)]


def add_annotations(source: Any, matrix: PdfMatrix, page: Page) -> None:
    words = placed(page.words)
    for annotation in _annotations(source):
        kind = pdfium.FPDFAnnot_GetSubtype(annotation)
        if kind in SILENT or pdfium.FPDFAnnot_GetFlags(annotation) & UNSEEN or _string(annotation, b"T") == DRAWN_TEXT:
            continue
        pdfium.FPDFAnnot_GetRect(annotation, rect := pdfium.FS_RECTF())
        box = box_on(matrix, rect.left, rect.bottom, rect.right, rect.top)
        struck = _struck_by(annotation, kind, box, matrix)
        for word in (word for part in struck for word in words.within(part)):
            word.struck = True
        if pdfium.FPDFAnnot_GetLine(annotation, start := pdfium.FS_POINTF(), stop := pdfium.FS_POINTF()) and not struck:
            page.slanted.append((matrix.on_point(start.x, start.y), matrix.on_point(stop.x, stop.y)))
        # A highlight's comment is often a copy of the text under it.
        text, under = _string(annotation, b"Contents"), "".join(word.text for word in words.within(box))
        if text and sorted(text.replace(" ", "")) != sorted(under):
            has_leader = bool(pdfium.FPDFAnnot_HasKey(annotation, b"CL"))
            tip = _tip_of(annotation, box, matrix) if has_leader else None
            page.markups.append(Markup(around([tip]) if tip else box, text, has_leader and not tip))


def _paths_of(annotation: Any) -> list[Any]:
    drawn = (pdfium.FPDFAnnot_GetObject(annotation, at) for at in range(pdfium.FPDFAnnot_GetObjectCount(annotation)))
    return [one for one in drawn if pdfium.FPDFPageObj_GetType(one) == pdfium.FPDF_PAGEOBJ_PATH]


def _tip_of(annotation: Any, box: Box, matrix: PdfMatrix) -> Point | None:
    """A callout's leader is its longest open line, and starts at the tip."""
    outlines = (one for path in _paths_of(annotation) for one in outlines_of(path, matrix))
    leaders = [corners for corners, _ in outlines if corners[0] != corners[-1] and box.grown(2).holds(corners[0])]
    return max(leaders, key=lambda corners: math.dist(corners[0], corners[-1]))[0] if leaders else None


def _struck_by(annotation: Any, kind: int, box: Box, matrix: PdfMatrix) -> list[Box]:
    if kind == pdfium.FPDF_ANNOT_STRIKEOUT:
        parts, quad = [], pdfium.FS_QUADPOINTSF()
        for at in range(pdfium.FPDFAnnot_CountAttachmentPoints(annotation)):
            pdfium.FPDFAnnot_GetAttachmentPoints(annotation, at, quad)
            corners = ((quad.x1, quad.y1), (quad.x2, quad.y2), (quad.x3, quad.y3), (quad.x4, quad.y4))
            parts.append(around(matrix.on_point(*corner) for corner in corners))
        return parts or [box]
    if kind in LINES:
        middle = box.centre[1]
        is_flat = box.height < 20 and box.width > box.height and not _is_a_highlighter(annotation, box)
        return [Box(box.left, middle - 3, box.right, middle + 3)] if is_flat else []
    is_white_out = kind in SHAPES and _is_filled_white(annotation)
    return [box] if is_white_out or kind == pdfium.FPDF_ANNOT_REDACT else []


def _is_a_highlighter(annotation: Any, box: Box) -> bool:
    """A width that could not fit in its box is in a scale of its own."""
    widths, opacity, unused = [ctypes.c_float()], ctypes.c_float(1), ctypes.c_float()
    pdfium.FPDFAnnot_GetBorder(annotation, unused, unused, widths[0])
    pdfium.FPDFAnnot_GetNumberValue(annotation, b"CA", opacity)
    for path in _paths_of(annotation):
        widths.append(ctypes.c_float())
        pdfium.FPDFPageObj_GetStrokeWidth(path, widths[-1])
    return opacity.value < 0.7 or any(BROAD < width.value <= box.height for width in widths)


def _is_filled_white(annotation: Any) -> bool:
    def inside(annotation: Any, *parts: Any) -> Any:
        return pdfium.FPDFAnnot_GetColor(annotation, pdfium.FPDFANNOT_COLORTYPE_InteriorColor, *parts)

    fill, stroke = ctypes.c_int(), ctypes.c_int()
    for part in _paths_of(annotation):
        if pdfium.FPDFPath_GetDrawMode(part, fill, stroke) and fill.value:
            return all(colour(pdfium.FPDFPageObj_GetFillColor, part))
    return all(colour(inside, annotation))


def without_strikes(page: Page, level: list[Rule], upright: list[Rule]) -> list[Rule]:
    """A line through the middle of the text in most cells that it crosses strikes it out, and is no rule."""
    words, kept = placed(word for word in page.words if not word.turn), []
    for rule in level:
        near = words.within(Box(rule.start, rule.at - 6, rule.stop, rule.at + 6))
        crossed = [
            word
            for word in near
            if abs(word.centre[1] - rule.at) < 0.3 * word.box.height and rule.stop - rule.start > 0.7 * word.box.width
        ]
        walls = [
            one.at for one in upright if crossed and one.start < rule.at < one.stop and rule.start < one.at < rule.stop
        ]
        if crossed and 3 * len({sum(wall < word.centre[0] for wall in walls) for word in crossed}) > len(walls):
            for word in crossed:
                word.struck = True
        else:
            kept.append(rule)
    return kept


def strike_crossed_out(page: Page) -> None:
    """An X is two long lines that slant opposite ways across the same box."""
    long = [(around(line), line) for line in page.slanted if abs(line[0][0] - line[1][0]) > LARGEST_TRIANGLE]
    rising, falling = (
        [box for box, ((x0, y0), (x1, y1)) in long[:MOST_SLANTED] if ((x1 - x0) * (y1 - y0) < 0) == way]
        for way in (True, False)
    )
    words = placed(page.words)
    for one, other in product(rising, falling):
        slack = (one.width / 5, one.height / 5) * 2
        if all(abs(a - b) <= most for a, b, most in zip(one, other, slack, strict=True)):
            for word in words.within(union((one, other))):
                word.struck = True


def drop_revision_marks(page: Page) -> None:
    """A triangle is two lines that slant down from one point, equally far."""
    feet: dict[tuple[int, int], list[Point]] = {}
    for top, foot in (line for line in page.slanted if 3 < line[1][1] - line[0][1] < LARGEST_TRIANGLE):
        feet.setdefault((round(top[0]), round(top[1])), []).append(foot)
    words, marks = placed(page.words), set()
    for (x, y), ends in feet.items():
        left, right = min(ends), max(ends)
        if left[0] < x < right[0] and abs(left[1] - right[1]) < 1:
            quarter = (right[0] - left[0]) / 4
            inside = words.within(Box(x - quarter, y, x + quarter, left[1]))
            marks |= {word for word in inside if len(word.text) <= 2}
    page.words = [word for word in page.words if word not in marks]
