"""Gathers the letters that can be seen on a page into words."""

import ctypes
import math
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix

from .painting import Painting, address, box_on
from .shapes import Box, Word, union

CAPITAL = 0.7  # of a font's size
WORD_GAP = 0.2
UNKNOWN = "\ufffd"  # a letter whose font does not say what it is
HYPHENS = (0x2, 0xAD, 0xFFFE, 0x2010, 0x2011)  # PDFium gives the first for one at a line's end


class _Letter(NamedTuple):
    word: Word
    source: int


def usual_turn(text: Any) -> int | None:
    """Of most of a page's text, in quarter turns anticlockwise, before the page itself is turned."""
    count = pdfium.FPDFText_CountChars(text)
    sample = (at for at in range(0, count, count // 300 + 1) if pdfium.FPDFText_IsGenerated(text, at) == 0)
    turns = Counter(round(math.atan2(m.b, m.a) / (math.pi / 2)) % 4 for m in (_matrix(text, at) for at in sample))
    return next((turn for turn, _ in turns.most_common(1)), None)


def words_on(text: Any, matrix: PdfMatrix, painting: Painting) -> list[Word]:
    """A word ends with its text object, since the next may lie in another cell."""
    words: list[Word] = []
    seen: dict[tuple[str, int, int], Word] = {}
    last: _Letter | None = None
    for letter in _letters(text, matrix, painting):
        own = letter.word
        if _is_double(own, seen):
            continue
        if last and last.source == letter.source and not own.after_space and _follows(last.word, own):
            words[-1].text += own.text
            words[-1].box = union((words[-1].box, own.box))
        else:
            words.append(Word(own.text, own.box, own.size, own.turn, own.after_space))
        last = letter
    return [word for word in words if painting.page.box.holds(word.centre)]


def upright(box: Box, turn: int) -> Box:
    """As it would lie if its text were turned level."""
    for _ in range(turn):
        box = Box(-box.bottom, box.left, -box.top, box.right)
    return box


def _follows(before: Word, letter: Word) -> bool:
    one, other = upright(before.box, letter.turn), upright(letter.box, letter.turn)
    return (
        abs(one.bottom - other.bottom) < 0.15 * letter.size and -1 < (other.left - one.right) / letter.size < WORD_GAP
    )


def _is_double(letter: Word, seen: dict[tuple[str, int, int], Word]) -> bool:
    """Bold is often made by printing twice."""
    x, y = letter.centre
    near = (seen.get((letter.text, int(x) + across, int(y) + down)) for across in (-1, 0, 1) for down in (-1, 0, 1))
    reach = 0.4 * min(letter.box.width, letter.box.height)
    if any(
        other and 0 <= math.dist(other.centre, (x, y)) < reach and not _is_ligature(letter, other) for other in near
    ):
        return True
    seen[letter.text, int(x), int(y)] = letter
    return False


def _is_ligature(letter: Word, other: Word) -> bool:
    return letter.text == "f" and letter.box == other.box


def _matrix(text: Any, at: int) -> PdfMatrix:
    pdfium.FPDFText_GetMatrix(text, at, raw := pdfium.FS_MATRIX())
    return PdfMatrix.from_raw(raw)


def _letters(text: Any, matrix: PdfMatrix, painting: Painting) -> Iterator[_Letter]:
    fonts: dict[int, tuple[float, int | None]] = {}
    loose, x, y, after_space = pdfium.FS_RECTF(), ctypes.c_double(), ctypes.c_double(), False
    for at in range(pdfium.FPDFText_CountChars(text)):
        code = pdfium.FPDFText_GetUnicode(text, at)
        letter = "-" if code in HYPHENS else chr(min(code, 0x10FFFF))
        if letter.isspace():
            after_space = after_space or pdfium.FPDFText_IsGenerated(text, at) == 0
            continue
        if (source := address(pdfium.FPDFText_GetTextObject(text, at))) not in painting.texts:
            continue
        pdfium.FPDFText_GetLooseCharBox(text, at, loose)
        box = box_on(matrix, loose.left, loose.bottom, loose.right, loose.top)
        if source not in fonts:
            fonts[source] = _font(_matrix(text, at).multiply(matrix), pdfium.FPDFText_GetFontSize(text, at), box)
        size, turn = fonts[source]
        if turn is None:
            continue
        pdfium.FPDFText_GetCharOrigin(text, at, x, y)
        across, down = matrix.on_point(x.value, y.value)
        origin, level = upright(Box(across, down, across, down), turn), upright(box, turn)
        box = upright(Box(level.left, origin.top - CAPITAL * size, level.right, origin.top), -turn % 4)
        if painting.shows(painting.texts[source], box.centre):
            is_known = letter.isprintable() and pdfium.FPDFText_HasUnicodeMapError(text, at) != 1
            yield _Letter(Word(letter if is_known else UNKNOWN, box, size, turn, after_space), source)
            after_space = False


def _font(matrix: PdfMatrix, stated: float, box: Box) -> tuple[float, int | None]:
    """Its size on the page, and its turn. Slanting text, such as a watermark, has none."""
    quarters = math.atan2(-matrix.b, matrix.a) / (math.pi / 2)
    turn = round(quarters) % 4
    size, height = abs(stated) * math.hypot(matrix.c, matrix.d), upright(box, turn).height
    # A font that is drawn in the file may have a scale of its own.
    size = size if height / 3 < size < height * 20 else height / CAPITAL
    return size, turn if abs(quarters - round(quarters)) < 0.1 and size > 0 else None
