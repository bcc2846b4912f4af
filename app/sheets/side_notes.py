"""Lifts out the notes that stand beside a table, so that they are not read as its columns."""

from valvesage.engine.values.units import Units

from .grid import Line, Sheet
from .headings import make_heading
from .row_shapes import cell_at
from .tables import Table
from .words import NOTE_NUMBER, is_note, note_label, words_of

MOST_ROWS = 2000  # that are searched


def lift_side_notes(sheet: Sheet) -> list[Line]:
    """A list starts at a label such as 'Notes:' with an empty cell between it and the table, and runs downward."""
    lifted: list[Line] = []
    lists: set[int] = set()  # the columns in which one is running
    for number, row in enumerate(sheet.rows[:MOST_ROWS], 1):
        texts = {
            at: cell for at, cell in enumerate(row) if isinstance(cell, str) and cell and at > 1 and row[at - 1] == ""
        }
        lists = {
            at
            for at in lists
            if cell_at(row, at) == "" or is_note(texts.get(at, "")) or NOTE_NUMBER.match(texts.get(at, ""))
        }
        lists |= {at for at, text in texts.items() if note_label(text) and ":" in text and any(row[: at - 1])}
        for at in sorted(lists & texts.keys()):
            lifted.append((number, [*[""] * at, texts[at]]))
            row[at:] = ["" if cell == texts[at] else cell for cell in row[at:]]
    return lifted


def give_side_notes(tables: list[Table], lines: list[Line]) -> None:
    """Each goes to the last table that starts at its row, or just below it."""
    for line in lines if tables else ():
        beside = [table for table in tables if table.first_row <= line[0] + 1] or tables[:1]
        max(beside, key=lambda table: table.first_row).asides.append(line)


def take_heading_comments(table: Table, units: Units) -> None:
    """One gives its column's unit, if the heading has none. Any other is a note on the table."""
    comments = table.sheet.comments
    for heading in table.headings if comments and not table.turned else ():
        spots = [(row, heading.at) for row in range(table.first_row - 1, table.heading_row) if heading.lines]
        for text, (row, at) in {comments[spot]: spot for spot in spots if spot in comments}.items():
            unit = "" if any(map(str.isdigit, text.replace("m3", ""))) else make_heading(0, [text], units).unit
            if unit and not heading.unit:
                heading.unit, heading.lines = unit, [*heading.lines, text]
            elif unit and words_of(unit) != words_of(heading.unit):
                table.sheet.remarks.append(
                    f"{table.place(row + 1, heading)}: Its comment gives the unit as {unit}, but it is read in "
                    f"{heading.unit}. If the comment is right, change the heading."
                )
            else:
                table.asides.append((row + 1, [*[""] * at, f"Note: {text}"]))
                continue
            for spot in spots:
                comments.pop(spot, None)
