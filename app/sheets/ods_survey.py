"""Looks an ods workbook over before calamine reads it."""

import html
import re
from typing import NamedTuple

from .grid import Spot, check_extent
from .survey import Dress, Run, Survey, attribute, dress_of

_PART = re.compile(rb"<table:(table|table-column|table-row|table-cell|covered-table-cell)([\s/][^>]*)?>")
_COMMENT = re.compile(rb"(?s)\s*<office:annotation[\s>].*?</office:annotation>")
_PARAGRAPH = re.compile(rb"(?s)\s*<text:p(?:\s[^>]*)?>(.*?)</text:p>")
MOST_COLUMNS = 1024  # whose style is kept; a file styles every column to the edge of the sheet


class _Styles(NamedTuple):
    """Their names."""

    raised: set[str]
    struck: set[str]


def survey_ods(xml: bytes) -> list[Survey]:
    surveys: list[Survey] = []
    styles = _styles(xml)
    column_styles: list[str] = []
    row = height = column = widest = 0
    for part in _PART.finditer(xml):
        kind, tag = part.group(1), part.group(2) or b""
        width = int(attribute(tag, "number-columns-repeated") or 1)
        if kind == b"table":
            surveys.append(Survey())
            row = height = widest = 0
            column_styles = []
        elif kind == b"table-column":
            column_styles += [attribute(tag, "default-cell-style-name")] * min(width, MOST_COLUMNS)
        elif kind == b"table-row":
            row, height, column = row + height, int(attribute(tag, "number-rows-repeated") or 1), 0
        else:
            if b"-spanned" in tag:
                down, across = (int(attribute(tag, f"number-{way}-spanned") or 1) for way in ("rows", "columns"))
                surveys[-1].merges.append(((row, column), (row + down - 1, column + across - 1)))
            if not tag.endswith(b"/") or b"value-type" in tag:
                widest = max(widest, column + width)
                check_extent(row + height, widest)
                for spot in ((row + down, column + across) for down in range(height) for across in range(width)):
                    style = attribute(tag, "style-name") or "".join(column_styles[spot[1] : spot[1] + 1])
                    _look_over(surveys[-1], spot, part, style in styles.struck, styles)
            column += width
    return surveys


def _styles(xml: bytes) -> _Styles:
    found = re.findall(rb"<style:style\s([^>]*)>(?:\s*<[^>]*/>)*?\s*<style:text-properties\s([^>]*)>", xml)
    fonts = {attribute(tag, "name"): font for tag, font in found if not tag.endswith(b"/")}
    return _Styles(
        {name for name, font in fonts.items() if re.match("super|[1-9]", attribute(font, "text-position"))},
        {name for name, font in fonts.items() if re.search(rb'line-through-(?:style|type)="(?!none)', font)},
    )


def _look_over(found: Survey, spot: Spot, cell: re.Match[bytes], is_struck: bool, styles: _Styles) -> None:
    xml, at, tag = cell.string, cell.end(), cell.group(2) or b""
    if not tag.endswith(b"/") and (comment := _COMMENT.match(xml, at)):
        found.comments[spot] = "\n".join(map(_plain, _PARAGRAPH.findall(comment.group())))
        at = comment.end()
    paragraph = None if tag.endswith(b"/") else _PARAGRAPH.match(xml, at)
    shown = paragraph.group(1) if paragraph else b""
    if b"<text:span" in shown:
        found.add_runs(spot, _runs(shown, is_struck, styles))
    elif is_struck:
        found.struck[spot] = ""
    elif b'value-type="error"' in tag:
        found.texts.append((*spot, "#ERROR!"))
    elif dress := _dress(tag, shown):
        found.dresses.append((*spot, dress))


def _runs(shown: bytes, is_struck: bool, styles: _Styles) -> list[Run]:
    runs = []
    for tag, text, bare in re.findall(rb"(?s)<text:span([^>]*)>(.*?)</text:span>|(?:^|(?<=>))([^<]+)", shown):
        style = attribute(tag, "style-name")
        runs.append(Run(_plain(text or bare), style in styles.raised, style in styles.struck if tag else is_struck))
    return runs


def _dress(tag: bytes, shown: bytes) -> Dress | None:
    """An ods file stores each cell's text as it is shown, so no number format need be read."""
    if b'value-type="percentage"' in tag:
        return dress_of("", 0, "", percent=True)
    parts = re.fullmatch(r"(\D*)(\d[\d.,]*)(.*)", _plain(shown)) if b'value-type="float"' in tag else None
    if parts is None or not (parts.group(1) or parts.group(3)):
        return None
    return dress_of(parts.group(1), len(parts.group(2)), parts.group(3))


def _plain(xml: bytes) -> str:
    return html.unescape(re.sub(rb"<[^>]*>", b"", xml).decode())
