"""Gives a table that goes on, beside itself or over a page, the headings and the notes of its other parts."""

from dataclasses import replace
from itertools import takewhile

from valvesage.sheets.grid import Cell, Sheet, texts_of
from valvesage.sheets.row_shapes import starts_with_code
from valvesage.sheets.words import is_note, note_label

from .schedules import FIGURE

HEADLESS = (
    "It has a table whose headings I cannot find. If that is part of a schedule, print each table whole on a page."
)
NOTES_ALONE = "It has notes that belong to no table."


def with_parts_joined(sheets: list[Sheet]) -> list[Sheet]:
    """A headless table, or notes alone, may be the rest of the last table on the page before."""
    found: list[Sheet] = []
    tables: list[list[Sheet]] = []
    for sheet in sheets:
        last = tables[-1][-1] if tables else None
        follows = last is not None and last.page == sheet.page - 1
        if sheet.unread == NOTES_ALONE:
            if last and follows:
                _add_notes(last, _notes(sheet))
            else:
                found.append(
                    Sheet("", [], remarks=[f"The notes on page {sheet.page} follow no table, and are not read."])
                )
            continue
        if last and follows and sheet.unread == HEADLESS and _takes_headings(sheet, last):
            sheet = _under_headings(sheet, last)
        found.append(sheet if not sheet.unread else replace(sheet, rows=[]))
        if sheet.unread or not _head(sheet):
            continue
        if last and sheet.page - last.page <= 1 and _goes_on(sheet, tables[-1][0]):
            tables[-1].append(sheet)
        else:
            tables.append([sheet])
    for parts in tables:
        noted = [notes for part in parts if _has_a_list(notes := _notes(part))]
        for part in (part for part in parts if noted and not _has_a_list(_notes(part))):
            _add_notes(part, noted[-1])
    return found


def _is_record(row: list[Cell]) -> bool:
    return len(texts_of(row)) > 1 and (starts_with_code(row) or any(FIGURE.fullmatch(text) for text in texts_of(row)))


def _head(sheet: Sheet) -> list[list[Cell]]:
    """Its title and its headings."""
    head = list(takewhile(lambda row: not _is_record(row), sheet.rows))
    return head if len(head) < len(sheet.rows) else []


def _notes(sheet: Sheet) -> str:
    text = str(sheet.rows[-1][0]) if sheet.rows else ""
    return text if note_label(text) and len(texts_of(sheet.rows[-1])) == 1 else ""


def _has_a_list(notes: str) -> bool:
    """As against a page's footer, say."""
    return any(map(is_note, notes.splitlines()[1:]))


def _add_notes(sheet: Sheet, notes: str) -> None:
    if _notes(sheet):
        sheet.rows[-1][0] = f"{sheet.rows[-1][0]}\n{notes}"
    else:
        sheet.rows += [[text, *[""] * (len(sheet.rows[0]) - 1)] for text in ("", notes)]


def _takes_headings(sheet: Sheet, last: Sheet) -> bool:
    """It has as many columns, and starts as the other's records do."""
    first, theirs = next(iter(sheet.rows), []), last.rows[len(_head(last))]
    return _is_record(first) and len(first) == len(theirs) and starts_with_code(first) == starts_with_code(theirs)


def _under_headings(sheet: Sheet, last: Sheet) -> Sheet:
    head = [row.copy() for row in _head(last)]
    down = len(head)
    return replace(
        sheet,
        unread="",
        rows=head + sheet.rows,
        merges=[
            *(merge for merge in last.merges if merge[1][0] < down),
            *(((top + down, left), (bottom + down, right)) for (top, left), (bottom, right) in sheet.merges),
        ],
        struck={(row + down, at): text for (row, at), text in sheet.struck.items()},
        comments={(row + down, at): text for (row, at), text in sheet.comments.items()},
        boxes={(row + down, at): box for (row, at), box in sheet.boxes.items()},
        remarks=[*sheet.remarks, f"Sheet '{sheet.name}' has no headings, and is read under those of page {last.page}."],
    )


def _goes_on(sheet: Sheet, first: Sheet) -> bool:
    """It has the same headings, under no title or under one that starts with the other's."""
    own, theirs = ([texts_of(row) for row in _head(one)] for one in (sheet, first))
    titles = [" ".join(texts[0] for texts in head if len(texts) == 1) for head in (own, theirs)]
    headings = [[texts for texts in head if len(texts) > 1] for head in (own, theirs)]
    return headings[0] == headings[1] and (not titles[0] or titles[0].startswith(titles[1] or "\n"))
