"""Looks an ods workbook over before calamine reads it."""

import html
import re

from .grid import check_extent
from .survey import Dress, Survey, attribute, dress_of, with_mark

_PART = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)([\s/][^>]*)?>")
_PARAGRAPH = re.compile(rb"(?s)\s*<text:p>(.*?)</text:p>")


def survey_ods(xml: bytes) -> list[Survey]:
    surveys: list[Survey] = []
    raised = _raised_styles(xml)
    row = height = column = widest = 0
    for part in _PART.finditer(xml):
        kind, tag = part.group(1), part.group(2) or b""
        if kind == b"table":
            surveys.append(Survey())
            row = height = widest = 0
        elif kind == b"table-row":
            row, height, column = row + height, int(attribute(tag, "number-rows-repeated") or 1), 0
        else:
            width, found = int(attribute(tag, "number-columns-repeated") or 1), surveys[-1]
            if not tag.endswith(b"/") or b"value-type" in tag:
                widest = max(widest, column + width)
                check_extent(row + height, widest)
            if b"-spanned" in tag:
                down, across = (int(attribute(tag, f"number-{way}-spanned") or 1) for way in ("rows", "columns"))
                found.merges.append(((row, column), (row + down - 1, column + across - 1)))
            shown = None if tag.endswith(b"/") else _PARAGRAPH.match(xml, part.end())
            if lost := _lost(tag, shown.group(1) if shown else b"", raised):
                places = [(row + down, column + across) for down in range(height) for across in range(width)]
                if isinstance(lost, Dress):
                    found.dresses += [(*place, lost) for place in places]
                else:
                    found.texts += [(*place, lost) for place in places]
            column += width
    return surveys


def _raised_styles(xml: bytes) -> set[str]:
    styles = re.findall(rb"<style:style\s([^>]*)>\s*<style:text-properties\s([^>]*)>", xml)
    return {attribute(tag, "name") for tag, text in styles if re.match("super|[1-9]", attribute(text, "text-position"))}


def _lost(tag: bytes, shown: bytes, raised: set[str]) -> Dress | str | None:
    """An ods file stores each cell's text as it is shown, so no number format need be read."""
    if b'value-type="error"' in tag:
        return "#ERROR!"
    if b'value-type="percentage"' in tag:
        return dress_of("", 0, "", percent=True)
    if b'value-type="float"' in tag:
        parts = re.fullmatch(r"(\D*)(\d[\d.,]*)(.*)", _plain(shown))
        if parts is None or not (parts.group(1) or parts.group(3)):
            return None
        return dress_of(parts.group(1), len(parts.group(2)), parts.group(3))
    if raised and b"<text:span" in shown:
        spans = re.findall(rb"(?s)<text:span([^>]*)>(.*?)</text:span>|(?:^|(?<=>))([^<]+)", shown)
        return with_mark(
            [(_plain(text or bare), attribute(style, "style-name") in raised) for style, text, bare in spans]
        )
    return None


def _plain(xml: bytes) -> str:
    return html.unescape(re.sub(rb"<[^>]*>", b"", xml).decode())
