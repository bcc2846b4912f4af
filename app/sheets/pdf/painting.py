"""Walks what a page paints, in order, and keeps the lines that a person sees."""

import ctypes
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix

from .layers import MOST_LAYERS, Look, is_shown, layer_of
from .pictures import Picture, picture_of, whole_pictures
from .shapes import Box, Page, Point, Rule, around, union

THIN = 3.0  # points: a fill that is no thicker is a line
BROAD = 5.0  # a stroke that is wider is a highlighter's
SKEW = 0.5  # by which the ends of a level line may differ
LETTER = 14.0  # a stroke that is no longer may be part of a letter
NEARLY_WHITE = 245
MOST_CORNERS = 12  # of a fill that hides what is under it
UNPAINTED = (pdfium.FPDF_TEXTRENDERMODE_INVISIBLE, pdfium.FPDF_TEXTRENDERMODE_CLIP)


class Painted(NamedTuple):
    handle: Any
    kind: int
    matrix: PdfMatrix  # from the page or the form that holds it
    layer: object  # empty if it is on none. A form may be a layer too.


class Cover(NamedTuple):
    order: int
    box: Box
    corners: list[Point]
    is_white: bool

    def holds(self, point: Point) -> bool:
        x, y = point
        edges = pairwise([*self.corners, self.corners[0]]) if self.box.holds(point) else ()
        return (
            sum((y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0) for (x0, y0), (x1, y1) in edges) % 2
            == 1
        )


class Text(NamedTuple):
    order: int
    is_white: bool
    clip: Box | None


class TooMany(Exception):
    """The page paints more things than it is worth walking."""


def _painted_on(page: Any, matrix: PdfMatrix, most: int) -> list[Painted]:
    """Through forms, in the order of painting."""
    found: list[Painted] = []

    def walk(count: int, item: Any, holder: Any, matrix: PdfMatrix, outer: object) -> None:
        if len(found) + count > most:
            raise TooMany
        for handle in (item(holder, at) for at in range(count)):
            kind, layer = pdfium.FPDFPageObj_GetType(handle), layer_of(handle) or outer
            if kind == pdfium.FPDF_PAGEOBJ_FORM:
                inner, layer = own_matrix(handle).multiply(matrix), layer or address(handle)
                walk(pdfium.FPDFFormObj_CountObjects(handle), pdfium.FPDFFormObj_GetObject, handle, inner, layer)
            found.append(Painted(handle, kind, matrix, layer))

    walk(pdfium.FPDFPage_CountObjects(page), pdfium.FPDFPage_GetObject, page, matrix, b"")
    return found


def _on_shown_layers(painted: list[Painted], page: Box, look: Look) -> list[Painted]:
    layers: dict[object, list[Painted]] = {}
    for one in (one for one in painted if one.layer and one.kind != pdfium.FPDF_PAGEOBJ_FORM):
        layers.setdefault(one.layer, []).append(one)
    hidden = set()
    for layer, own in sorted(layers.items(), key=lambda pair: -len(pair[1]))[:MOST_LAYERS]:
        handles = [one.handle for one in own]
        # One of its objects nearly always settles it, and is quick to draw.
        trials = ([box for one in some if page.holds((box := _bounds(one)).centre)] for some in (own[-1:], own))
        if not any(boxes and is_shown(handles, union(boxes), look) for boxes in trials):
            hidden.add(layer)
            for handle in handles:
                pdfium.FPDFPageObj_SetIsActive(handle, False)
    return [one for one in painted if one.layer not in hidden]


def own_matrix(handle: Any) -> PdfMatrix:
    pdfium.FPDFPageObj_GetMatrix(handle, raw := pdfium.FS_MATRIX())
    return PdfMatrix.from_raw(raw)


def box_on(matrix: PdfMatrix, left: float, bottom: float, right: float, top: float) -> Box:
    return Box(*matrix.on_rect(left, bottom, right, top))


def colour(getter: Any, handle: Any) -> tuple[bool, bool]:
    """Whether it is white, and whether it is opaque."""
    parts = [ctypes.c_uint() for _ in range(4)]
    if not getter(handle, *parts):
        return False, True
    return min(part.value for part in parts[:3]) >= NEARLY_WHITE, parts[3].value == 255


def _is_a_pen(handle: Any, matrix: PdfMatrix) -> bool:
    """As against white, or a highlighter, which is broad."""
    is_white, is_opaque = colour(pdfium.FPDFPageObj_GetStrokeColor, handle)
    pdfium.FPDFPageObj_GetStrokeWidth(handle, width := ctypes.c_float())
    m = own_matrix(handle).multiply(matrix)
    return not is_white and width.value * abs(m.a * m.d - m.b * m.c) ** 0.5 <= (BROAD if is_opaque else THIN)


def address(handle: Any) -> int:
    return ctypes.cast(handle, ctypes.c_void_p).value or 0


class Painting:
    def __init__(self, source: Any, matrix: PdfMatrix, page: Page, most: int, look: Look) -> None:
        self.page, self.matrix = page, matrix
        painted, pictures = _on_shown_layers(_painted_on(source, matrix, most), page.box, look), []
        self.covers: list[Cover] = []
        self.texts: dict[int, Text] = {}  # those that are painted, by address
        self._lines: list[tuple[int, Point, Point]] = []
        for order, one in enumerate(painted):
            if one.kind == pdfium.FPDF_PAGEOBJ_PATH:
                self._path(order, one)
            elif one.kind == pdfium.FPDF_PAGEOBJ_IMAGE:
                pictures.append((order, one.handle, _bounds(one)))
        page.pictured_share = sum(box.area for _, _, box in pictures) / page.box.area
        small = (one for one in pictures if one[2].area < page.box.area / 2)
        large = (Picture(order, box, 0, 0) for order, _, box in pictures if box.area >= 0.9 * page.box.area)
        for picture in (*whole_pictures([picture_of(*one) for one in small]), *large):
            self._picture(picture)
        self.covers.sort()
        self._over = self._by_square()
        for order, one in enumerate(painted):
            if one.kind == pdfium.FPDF_PAGEOBJ_TEXT:
                self._text(order, one)
        for order, start, stop in self._lines:
            inside = (
                cover.box.grown(-THIN) for cover in self._covers_at(start) if cover.order > order and cover.is_white
            )
            if not any(box.holds(start) and box.holds(stop) for box in inside):
                self._keep(start, stop)

    def shows(self, text: Text, point: Point) -> bool:
        """Whether text can be seen there: nothing is painted over it, and it is not white on white."""
        covers = self._covers_at(point)
        if any(cover.order > text.order for cover in covers) or (text.clip and not text.clip.holds(point)):
            return False
        return not text.is_white or bool(covers and not covers[-1].is_white)

    def _by_square(self) -> dict[tuple[float, float], list[Cover]]:
        found: dict[tuple[float, float], list[Cover]] = {}
        page = self.page.box
        for cover in self.covers:
            left, top, right, bottom = (int(min(max(end, 0), page.right + page.bottom) // 100) for end in cover.box)
            for square in ((x, y) for x in range(left, right + 1) for y in range(top, bottom + 1)):
                found.setdefault(square, []).append(cover)
        return found

    def _covers_at(self, point: Point) -> list[Cover]:
        return [cover for cover in self._over.get((point[0] // 100, point[1] // 100), ()) if cover.holds(point)]

    def _text(self, order: int, one: Painted) -> None:
        """Hidden text is switched off, or PDFium would drop as its double what is printed over it."""
        mode, box = pdfium.FPDFTextObj_GetTextRenderMode(one.handle), _bounds(one)
        is_white = mode == pdfium.FPDF_TEXTRENDERMODE_FILL and colour(pdfium.FPDFPageObj_GetFillColor, one.handle)[0]
        text, (x, y) = Text(order, is_white, _clip(one)), box.centre
        spots = ((box.left + box.width * share, y) for share in (0.02, 0.25, 0.5, 0.75, 0.98))
        if mode in UNPAINTED or not (self.shows(text, (x, y)) or any(self.shows(text, spot) for spot in spots)):
            pdfium.FPDFPageObj_SetIsActive(one.handle, False)
        else:
            self.texts[address(one.handle)] = text

    def _picture(self, picture: Picture) -> None:
        """Any other picture may be a stamp that can be seen through."""
        left, top, right, bottom = box = picture.box
        self.page.pictured_tables += [box] * picture.shows_a_table
        if picture.shows_a_table or box.area >= 0.9 * self.page.box.area:
            corners = [(left, top), (right, top), (right, bottom), (left, bottom)]
            self.covers.append(Cover(picture.order, box, corners, False))

    def _path(self, order: int, one: Painted) -> None:
        fill, stroke = ctypes.c_int(), ctypes.c_int()
        pdfium.FPDFPath_GetDrawMode(one.handle, fill, stroke)
        is_stroked = stroke.value and _is_a_pen(one.handle, one.matrix)
        is_white, is_opaque = colour(pdfium.FPDFPageObj_GetFillColor, one.handle) if fill.value else (False, False)
        outlines = list(outlines_of(one.handle, one.matrix))
        boxes = [around(corners) for corners, _ in outlines] if fill.value else []
        for (corners, _), box in zip(outlines, boxes, strict=False):
            x, y = box.centre
            if min(box.width, box.height) <= THIN:
                ends = ((box.left, y), (box.right, y)) if box.width > box.height else ((x, box.top), (x, box.bottom))
                self._lines += [] if is_white else [(order, *ends)]
            elif len(corners) > MOST_CORNERS:
                self.page.scribbles += corners if max(box.width, box.height) < LETTER else []
            elif len(boxes) == 2 and (boxes[0].encloses(boxes[1]) or boxes[1].encloses(boxes[0])):
                is_stroked = True  # a border, filled between two outlines
            elif is_opaque and not pdfium.FPDFPageObj_HasTransparency(one.handle):
                self.covers.append(Cover(order, box, corners, is_white))
        self._lines += [(order, *line) for _, lines in outlines if is_stroked for line in lines]

    def _keep(self, start: Point, stop: Point) -> None:
        (x0, y0), (x1, y1), page = start, stop, self.page
        across, down = abs(x1 - x0), abs(y1 - y0)
        if max(across, down) < LETTER:
            page.scribbles.append(((x0 + x1) / 2, (y0 + y1) / 2))
        if down <= SKEW < across:
            page.level.append(Rule((y0 + y1) / 2, min(x0, x1), max(x0, x1)))
        elif across <= SKEW < down:
            page.upright.append(Rule((x0 + x1) / 2, min(y0, y1), max(y0, y1)))
        elif across > SKEW:
            page.slanted.append((start, stop) if y0 < y1 else (stop, start))


def _bounds(one: Painted) -> Box:
    ends = [ctypes.c_float() for _ in range(4)]
    pdfium.FPDFPageObj_GetBounds(one.handle, *ends)
    return box_on(one.matrix, *(end.value for end in ends))


def _clip(one: Painted) -> Box | None:
    """The box around its innermost clipping path."""
    clip = pdfium.FPDFPageObj_GetClipPath(one.handle)
    last = pdfium.FPDFClipPath_CountPaths(clip) - 1 if clip else -1
    count = pdfium.FPDFClipPath_CountPathSegments(clip, last) if last >= 0 else 0
    if not 2 < count <= MOST_CORNERS:
        return None
    return around(_point(pdfium.FPDFClipPath_GetPathSegment(clip, last, at), one.matrix) for at in range(count))


def _point(segment: Any, matrix: PdfMatrix) -> Point:
    x, y = ctypes.c_float(), ctypes.c_float()
    pdfium.FPDFPathSegment_GetPoint(segment, x, y)
    point: Point = matrix.on_point(x.value, y.value)
    return point


def outlines_of(handle: Any, outer: PdfMatrix) -> Iterator[tuple[list[Point], list[tuple[Point, Point]]]]:
    """Each part of a path: its points, and its straight lines. PDFium adds the line that closes one."""
    matrix = own_matrix(handle).multiply(outer)
    corners, lines = list[Point](), list[tuple[Point, Point]]()
    for at in range(pdfium.FPDFPath_CountSegments(handle)):
        segment = pdfium.FPDFPath_GetPathSegment(handle, at)
        point, kind = _point(segment, matrix), pdfium.FPDFPathSegment_GetType(segment)
        if kind == pdfium.FPDF_SEGMENT_MOVETO and corners:
            yield corners, lines
            corners, lines = [], []
        elif kind == pdfium.FPDF_SEGMENT_LINETO and corners:
            lines.append((corners[-1], point))
        corners.append(point)
    if corners:
        yield corners, lines
