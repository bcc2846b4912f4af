"""Lays a schedule's cells out as a sheet: its title, its headings and records, and then its notes."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from itertools import pairwise

from valvesage.engine.errors import shorten
from valvesage.sheets.filling import Filling, Run
from valvesage.sheets.grid import Sheet, Spot
from valvesage.sheets.words import is_code, note_label

from .lattice import edges
from .lines import Line, box_of, lines_of, runs_of, text_of
from .schedules import FIGURE, Schedule
from .shapes import Box, Markup, Word

STROKED = "(letters drawn as lines)"
MOST_WORDS_OF_A_VALUE = 3


def sheet_of(schedule: Schedule, name: str, markups: list[Markup], on_page: Callable[[Box], Box]) -> Sheet:
    filling = Filling(name)
    sheet, first = filling.sheet, len(schedule.titles)
    for row, words in enumerate(schedule.titles):
        filling.put((row, 0), _in_one_line(words))
        sheet.boxes[row, 0] = on_page(box_of(words))
    cells = dict(_in_rows(schedule.cells))
    xs = edges((end for cell in cells for end in (cell.left, cell.right)), schedule.reach)
    ys = edges((end for cell in cells for end in (cell.top, cell.bottom)), schedule.reach)
    for cell, words in cells.items():
        top, bottom = (first + bisect_right(ys, end) - 1 for end in (cell.top, cell.bottom))
        left, right = (bisect_right(xs, end) - 1 for end in (cell.left, cell.right))
        spot, last = (top, left), (max(top, bottom - 1), max(left, right - 1))
        sheet.merges += [(spot, last)] if last != spot else []
        sheet.boxes[spot] = on_page(cell)
        runs = [Run(STROKED)] if cell in schedule.drawn else runs_of(words)
        for markup in markups:
            runs = _marked_up(filling, spot, runs, markup) if _is_on(markup, cell, words) else runs
        filling.put(spot, runs)
    put_notes(filling, first + len(ys), schedule.notes, on_page)
    return filling.finished()


def put_notes(filling: Filling, row: int, notes: list[list[Word]], on_page: Callable[[Box], Box]) -> None:
    """In one cell under a label, so that none is taken for a record."""
    if notes:
        label = [] if note_label(text_of(notes[0])) else [Run("Notes:\n")]
        filling.put((row, 0), [*label, *(run for words in notes for run in (*_in_one_line(words), Run("\n")))])
        filling.sheet.boxes[row, 0] = on_page(box_of([word for words in notes for word in words]))


def _in_one_line(words: list[Word]) -> list[Run]:
    return [Run(" ") if run.text == "\n" else run for run in runs_of(words)]


def _is_on(markup: Markup, cell: Box, words: list[Word]) -> bool:
    is_a_value = len(markup.text.split()) <= MOST_WORDS_OF_A_VALUE and re.search(r"\d", markup.text)
    return cell.holds(markup.box.centre) or bool(is_a_value and any(markup.box.holds(word.centre) for word in words))


def _marked_up(filling: Filling, spot: Spot, runs: list[Run], markup: Markup) -> list[Run]:
    """A figure beside a printed one makes a cell that is asked about. Words are a comment."""
    sheet, printed = filling.sheet, "".join(run.text for run in runs if not run.struck).strip()
    if len(markup.text.split()) > MOST_WORDS_OF_A_VALUE or (printed and not markup.text[0].isdigit()):
        filling.comment(spot, f"{sheet.comments.get(spot, '')} {markup.text}")
        return runs
    if printed:
        return [*runs, Run(f" or {markup.text} (markup)")]
    old = "".join(run.text for run in runs)
    instead = f", for the struck “{shorten(old)}”" if old else ""
    sheet.remarks.append(
        f"Sheet '{sheet.name}', cell {sheet.cell_name(spot)}: The markup “{markup.text}” is used{instead}."
    )
    return [Run(markup.text)]


def _in_rows(cells: dict[Box, list[Word]]) -> Iterator[tuple[Box, list[Word]]]:
    """Where no rule parts the records, one starts at each mark."""
    bands: dict[tuple[int, int], list[Box]] = {}
    for cell in sorted(cells):
        bands.setdefault((round(cell.top), round(cell.bottom)), []).append(cell)
    for band in bands.values():
        lines = {cell: lines_of(cells[cell]) for cell in band}
        marks = _marks([own for own in lines.values() if own])
        top = min((line[0].centre[1] for own in lines.values() for line in own), default=0)
        # Text that starts level with its mark runs downward. Otherwise it is centred on it.
        hangs = bool(marks) and _is_level(marks[0], top)
        cuts = [
            below.box.top - 0.15 * below.size if hangs else (above.centre[1] + below.centre[1]) / 2
            for above, below in pairwise(marks)
        ]
        for cell in band:
            is_shared = len(lines[cell]) == 1 and not any(_is_level(m, lines[cell][0][0].centre[1]) for m in marks)
            for upper, lower in pairwise([cell.top, *([] if is_shared else cuts), cell.bottom]):
                part = cell._replace(top=upper, bottom=lower)
                yield part, [word for word in cells[cell] if part.holds(word.centre)]


def _is_level(mark: Word, height: float) -> bool:
    return abs(mark.centre[1] - height) < 0.3 * mark.size


def _marks(columns: list[list[Line]]) -> list[Word]:
    """The first word of each record in a band. Tags that are stacked over one set of figures are one record."""
    if not columns or len(columns[0]) < 2 or columns[0][0][0].turn:
        return []
    figures = [[line[0].centre[1] for line in lines if FIGURE.fullmatch(text_of(line))] for lines in columns[1:]]
    level = [(line, [any(_is_level(line[0], y) for y in own) for own in figures]) for line in columns[0]]
    marks = [(line[0], beside) for line, beside in level if is_code(text_of(line)) or sum(beside) > 1]
    repeated = sum(sum(column) > 1 for column in zip(*(beside for _, beside in marks), strict=True))
    is_second_unit = any(text_of(lines[1])[0] in "([" for lines in columns[1:] if len(lines) == 2)
    return [mark for mark, _ in marks] if repeated and not is_second_unit else []
