"""Finds the schedules among a page's grids, each with its title and its notes."""

import re
from dataclasses import dataclass, field
from itertools import chain, pairwise, takewhile
from statistics import median

from valvesage.sheets.finder import MOST_TIERS
from valvesage.sheets.words import any_in, has_title_word, is_code, is_note, layout_words, note_label, words_of

from .lattice import GAP, cells_of, edges, joined, touching
from .lines import Line, box_of, heading_words, is_label, is_numbered, lines_of, paragraphs_of, phrases_of, text_of
from .markups import without_strikes
from .shapes import Box, Page, Placed, Word, placed, union

USUAL_TEXT = 8  # points, on a sheet of full size
DRAWN = 5  # short strokes, in a cell whose letters are no text
FIGURE = re.compile(r"[(\[]?\d[\d.,/ -]*[^\d\n]{0,6}")
NUMBER = re.compile(r"\d[\d.,/]*")


@dataclass
class Schedule:
    cells: dict[Box, list[Word]]  # its headings and records
    reach: float  # edges that are this close are one
    drawn: list[Box]  # the cells that hold strokes and no text
    titles: list[list[Word]] = field(default_factory=list)
    notes: list[list[Word]] = field(default_factory=list)
    box: Box = Box(0, 0, 0, 0)  # noqa: RUF009
    is_headless: bool = False
    overprint: list[Word] = field(default_factory=list)  # far larger than its text, as a watermark is

    @property
    def title(self) -> str:
        texts = [" ".join(text_of(words).split()) for words in self.titles]
        return next(filter(has_title_word, texts), texts[0] if texts else "")

    @property
    def is_on_its_side(self) -> bool:
        figures = [word for words in self.cells.values() for word in words if word.text[0].isdigit()]
        return 2 * sum(bool(word.turn) for word in figures) > len(figures)

    @property
    def is_stroked(self) -> bool:
        widths = {round(cell.width / self.reach) for cell in self.drawn}
        return len(widths) > 2 and len(self.drawn) > max(5, sum(map(bool, self.cells.values())) / 2)


class Survey:
    """`loose` are the words that belong to no schedule."""

    def __init__(self, page: Page) -> None:
        self.scale = min(1, max(0.3, median([word.size for word in page.words] or [USUAL_TEXT]) / USUAL_TEXT))
        self.reach = 1.7 * GAP * self.scale
        upright = joined(page.upright, self.scale)
        cells = cells_of(without_strikes(page, joined(page.level, self.scale), upright), upright, self.scale)
        self._scribbles = Placed(page.scribbles, lambda point: point)
        words, taken = placed(page.words), set[Word]()
        self._words: dict[Box, list[Word]] = {}
        for cell in sorted(cells, key=lambda cell: cell.area):
            self._words[cell] = [word for word in words.within(cell) if word not in taken]
            taken.update(self._words[cell])
        self._texts = {cell: text_of(own) for cell, own in self._words.items()}
        self._loose, self._page = dict.fromkeys(page.words), page
        grids = (part for grid in touching(cells, self.scale) if len(grid) > 2 for part in self._under_titles(grid))
        self.schedules = [schedule for grid in grids if (schedule := self._schedule(grid))]
        for schedule in (one for one in self.schedules if not one.is_headless):
            self._take_title(schedule)
        for schedule in self.schedules:
            self._take_notes(schedule, [word for line in self.lines_from(schedule.box, 1) for word in line])
        for label in self.labels() if self.schedules else ():
            if owner := next((one for one in self.schedules[::-1] if self._is_beside(label, one.box)), None):
                self._take_notes(owner, self.list_under(label))

    @property
    def loose(self) -> list[Word]:
        return list(self._loose)

    @property
    def share_in_cells(self) -> float:
        """Of the page's words."""
        return sum(len(words) for cell, words in self._words.items() if cell.height < 60) / (len(self._page.words) or 1)

    def _under_titles(self, grid: list[Box]) -> list[list[Box]]:
        """Tables that touch each other, or the frame, are parted by their titles."""
        titles = [self._widened(cell, grid) for cell in grid if self._is_title(cell, grid)]
        owned: dict[Box | None, list[Box]] = {}
        for cell in grid:
            over = (one for one in titles if one._replace(bottom=cell.bottom).grown(self.reach).encloses(cell))
            owned.setdefault(max(over, key=lambda one: one.top, default=None), []).append(cell)
        return [part for cells in owned.values() for part in touching(cells, self.scale)]

    def _widened(self, title: Box, grid: list[Box]) -> Box:
        """Over the empty cells beside it."""
        level = sorted(cell for cell in grid if (cell.top, cell.bottom) == (title.top, title.bottom))
        at = level.index(title)
        sides = (takewhile(lambda cell: not self._words[cell], side) for side in (level[at + 1 :], level[:at][::-1]))
        return union([title, *chain(*sides)])

    def _is_title(self, cell: Box, grid: list[Box]) -> bool:
        words = self._words[cell]
        if not words or cell.width < 3 * cell.height or not has_title_word(self._texts[cell]):
            return False
        largest = max(word.size for word in words)
        text = text_of([word for word in words if word.size > 0.9 * largest])
        below = sum(one.top > cell.top and cell.left < one.left < cell.right - self.reach for one in grid)
        return (
            below > 1
            and has_title_word(text)
            and not is_note(text)
            and not is_code(text)
            and (
                cell.width > 0.3 * union(one for one in grid if abs(one.top - cell.top) < self.reach).width
                and not any(
                    FIGURE.fullmatch(self._texts[one]) for one in grid if one.top == cell.top and one.right == cell.left
                )
            )
        )

    def _in_columns(self, cell: Box, grid: list[Box]) -> list[Box]:
        """Where no rule parts a row's figures, the headings over them do."""
        words = self._words[cell]
        lines = lines_of(words) if len(words) > 2 else []
        if not any(sum(bool(NUMBER.fullmatch(text_of(one))) for one in phrases_of(line, 1)) > 1 for line in lines):
            return [cell]
        inside = cell.grown(-self.reach)
        walls = [one.left for one in grid if one.top < cell.top and inside.left < one.left < inside.right]
        if not walls or any(word.box.left + 1 < wall < word.box.right - 1 for wall in walls for word in words):
            return [cell]
        parts = [
            cell._replace(left=a, right=b) for a, b in pairwise([cell.left, *edges(walls, self.reach), cell.right])
        ]
        for part in parts:
            self._words[part] = [word for word in words if part.holds(word.centre)]
            self._texts[part] = text_of(self._words[part])
        return parts

    def _schedule(self, grid: list[Box]) -> Schedule | None:
        grid = [part for cell in grid for part in self._in_columns(cell, grid)]
        tops = edges((cell.top for cell in grid), self.reach)
        bands = [sorted(cell for cell in grid if top <= cell.top < stop) for top, stop in pairwise([*tops, 1e9])]
        rows = [at for at, band in enumerate(bands) if self._is_row(band)]
        if not rows:
            return None
        body = [cell for band in bands[rows[0] : rows[-1] + 1] for cell in band]
        drawn = [cell for cell in body if self._is_drawn(cell)]
        usual = median([word.size for cell in body for word in self._words[cell]] or [0])
        cells = {cell: [word for word in self._words[cell] if word.size < 2 * usual] for cell in body}
        schedule = Schedule(cells, self.reach, drawn, box=union(grid))
        schedule.overprint = [word for cell in body for word in self._words[cell] if word not in cells[cell]]
        for paragraph in (
            one for band in bands[: rows[0]] for cell in band for one in paragraphs_of(self._words[cell])
        ):
            is_small = paragraph[0].size < 0.9 * usual
            (schedule.notes if is_small or is_note(text_of(paragraph)) else schedule.titles).append(paragraph)
        schedule.notes += self._notes_in([cell for band in bands[rows[-1] + 1 :] for cell in band])
        first = [self._texts[cell] for cell in bands[rows[0]]]
        starts_with_record = is_code(first[0]) and sum(bool(NUMBER.fullmatch(text)) for text in first) > 1
        has_headings = len(rows) > 1 and self._has_headings(schedule, bands[rows[0] : rows[-1] + 1])
        # As the rest of a printed spreadsheet does.
        fills_the_page = sum(len(self._words[cell]) for cell in body) > 0.6 * len(self._page.words) > 3
        schedule.is_headless = starts_with_record or (fills_the_page and not (has_headings or schedule.titles))
        if not (schedule.is_stroked or has_headings or schedule.is_headless):
            return None
        self._claim([word for cell in grid for word in self._words[cell]])
        return schedule

    def _is_drawn(self, cell: Box) -> bool:
        is_a_line_of_text = not self._words[cell] and cell.height < 60 * self.scale
        return is_a_line_of_text and len(self._scribbles.within(cell.grown(-self.reach / 2))) >= DRAWN

    def _is_row(self, band: list[Box]) -> bool:
        """As against a title, or a band of notes."""
        texts = [text for cell in band if (text := self._texts[cell])]
        if len(band) < 2 or not texts:
            is_typed_in = any(cell.holds(one.box.centre) for one in self._page.markups for cell in band)
            return len(band) > 2 and (is_typed_in or any(map(self._is_drawn, band)))
        is_numbered_note = len(band) == 2 and len(texts) == 2 and len(texts[0]) <= 4 and len(texts[1].split()) > 2
        is_title = len(texts) < 4 and (len(band) < 4 or len(texts) == 1) and has_title_word(max(texts, key=len))
        return not (is_numbered_note or is_title or all(map(is_note, texts)))

    def _notes_in(self, cells: list[Box]) -> list[list[Word]]:
        """A list stays under its own label, and a number in a cell of its own goes with the text beside it."""
        lists: dict[float, list[Word]] = {}
        labels = sorted(cell.left for cell in cells if note_label(self._texts[cell]))
        for cell in cells:
            start = max((left for left in labels if left <= cell.left + self.reach), default=0)
            lists.setdefault(start, []).extend(self._words[cell])
        return [paragraph for _, words in sorted(lists.items()) for paragraph in paragraphs_of(words)]

    def _has_headings(self, schedule: Schedule, bands: list[list[Box]]) -> bool:
        """Along its top or down its side. A plan's grid, a title block and a list of revisions have none."""
        cells = {cell for band in bands[:MOST_TIERS] for cell in band} | {cell for band in bands for cell in band[:3]}
        texts = {text for cell in cells if not re.search(r"\d{2}|\d\.\d", text := self._texts[cell])}
        known = [text for text in texts if heading_words() & {*words_of(text)} and not has_title_word(text)]
        if any(words_of(text) in layout_words("revision_words") for text in texts) and not any(
            any_in(layout_words("drawing_duties"), words_of(text)) for text in texts
        ):
            return False
        filled = sum(map(bool, schedule.cells.values()))
        return len(known) + has_title_word(schedule.title) > 1 and filled > max(3, len(schedule.cells) / 10)

    def _claim(self, words: list[Word]) -> None:
        for word in words:
            self._loose.pop(word, None)

    def lines_from(self, box: Box, way: int) -> list[Line]:
        """The loose lines that follow each other closely, upward (-1) or downward (1) from a box."""
        edge = box.bottom if way > 0 else box.top
        beyond = [word for word in self._loose if 0 < way * (word.centre[1] - edge) < 600 and not word.turn]
        found: list[Line] = []
        for line in lines_of(beyond)[::way]:
            starts = ((phrase, phrase[0].box.left + 2 * phrase[0].size) for phrase in phrases_of(line))
            if own := [word for phrase, start in starts if box.left <= start < box.right for word in phrase]:
                ends = box_of(own)
                if (
                    way * ((ends.top if way > 0 else ends.bottom) - edge)
                    > (2.2 if found and not is_numbered(own) else 3.5) * own[0].size
                ):
                    break
                found.append(own)
                edge = ends.bottom if way > 0 else ends.top
        return found

    def _take_title(self, schedule: Schedule) -> None:
        """From over its border, with any notes between the two."""
        lines = [] if has_title_word(schedule.title) else self.lines_from(schedule.box, -1)
        texts = list(map(text_of, lines))
        at = next((at for at, text in enumerate(texts) if has_title_word(text) and not is_note(text)), None)
        if at is None and (schedule.titles or not lines or is_note(texts[0]) or texts[0].endswith(".")):
            return
        schedule.titles.insert(0, lines[at or 0])
        schedule.notes[:0] = paragraphs_of([word for line in lines[: at or 0] for word in line])
        self._claim([word for line in lines[: (at or 0) + 1] for word in line])

    def _take_notes(self, schedule: Schedule, words: list[Word]) -> None:
        schedule.notes += paragraphs_of(words)
        self._claim(words)

    def _is_beside(self, label: Line, box: Box) -> bool:
        beside = Box(box.right, box.top - self.reach, box.right + 80 * self.scale, box.bottom)
        under = Box(box.left - 3 * self.reach, box.bottom, box.right, box.bottom + 150 * self.scale)
        start = label[0].box.left, label[0].centre[1]
        return (beside.holds(start) or under.holds(start)) and "general" not in words_of(text_of(label))

    def labels(self) -> list[Line]:
        """The loose phrases that head a list of notes."""
        phrases = (phrase for line in lines_of([w for w in self._loose if not w.turn]) for phrase in phrases_of(line))
        return [phrase for phrase in phrases if phrase[0].text[0].isalpha() and is_label(text_of(phrase))]

    def list_under(self, label: Line) -> list[Word]:
        box, size = box_of(label), label[0].size
        lines = self.lines_from(box._replace(left=box.left - 5 * size, right=box.left + 15 * size), 1)
        return [*label, *(word for line in lines for word in line)]
