"""Puts words into lines, and lines into notes."""

import re
from collections import Counter
from collections.abc import Callable
from functools import cache, partial
from itertools import pairwise

from valvesage.knowledge import reference
from valvesage.sheets.filling import Run
from valvesage.sheets.words import note_label

from .letters import WORD_GAP, upright
from .shapes import Box, Word, union

Line = list[Word]
WIDE_GAP = 2.0  # times the size of the text
_NOTE_NUMBER = re.compile(r"\(?(?:\d{1,2}|[A-Z])[.)]|\[\d{1,2}\]")


@cache
def heading_words() -> frozenset[str]:
    return frozenset(reference("sheets")["drawing_words"])


def lines_of(words: list[Word]) -> list[Line]:
    """In reading order, whichever way most of them are turned."""
    turn = Counter(word.turn for word in words).most_common(1)[0][0] if words else 0
    boxes = {word: upright(word.box, turn) for word in words}
    lines: list[Line] = []
    for word in sorted(words, key=lambda word: boxes[word].centre[1]):
        largest = max(lines[-1], key=lambda one: one.size) if lines else word
        if lines and boxes[word].centre[1] - boxes[largest].centre[1] < 0.5 * max(word.size, largest.size):
            lines[-1].append(word)
        else:
            lines.append([word])
    return [sorted(line, key=lambda word: boxes[word].left) for line in lines]


def box_of(words: list[Word]) -> Box:
    return union(word.box for word in words)


def gap(before: Word, word: Word) -> float:
    """As a share of the text's size."""
    return (upright(word.box, word.turn).left - upright(before.box, word.turn).right) / max(word.size, before.size)


def phrases_of(line: Line, wide: float = WIDE_GAP) -> list[Line]:
    """A line is cut at each wide gap, except the one after a note's number."""
    phrases = [line[:1]]
    for before, word in pairwise(line):
        if gap(before, word) > wide * (3 if wide == WIDE_GAP and _is_number(phrases[-1]) else 1):
            phrases.append([])
        phrases[-1].append(word)
    return phrases


def _is_number(words: Line) -> bool:
    text = "".join(word.text for word in words)
    return bool(_NOTE_NUMBER.fullmatch(text) or re.fullmatch(r"\d{1,2}", text))


def runs_of(words: list[Word]) -> list[Run]:
    runs: list[Run] = []
    for line in lines_of(words):
        largest = max(line, key=lambda word: word.size)
        base = upright(largest.box, largest.turn).bottom
        for before, word in zip([None, *line], line, strict=False):
            is_small = word.size < 0.9 * largest.size
            is_raised = is_small and base - upright(word.box, word.turn).bottom > 0.15 * largest.size
            if before is None:
                is_broken_tag = bool(runs) and runs[-1].text.endswith("-") and word.text[0].isdigit()
                runs.append(Run("" if is_broken_tag else "\n"))
            elif is_small and not is_raised and runs[-1].raised and word.text.isdigit():
                runs.append(Run("/"))  # a stacked fraction
            elif gap(before, word) > (0.05 if word.after_space else WORD_GAP) or gap(before, word) < -0.3:
                runs.append(Run(" "))  # a figure that is printed over another must not join it
            runs.append(Run(word.text, is_raised, word.struck))
    return _mended(runs[1:])


def _mended(runs: list[Run]) -> list[Run]:
    """A narrow column breaks a heading in the middle of a word, as GP over M."""
    for at in [at for at, run in enumerate(runs) if run.text == "\n"]:
        start = re.split(r"[^A-Za-z-]", "".join(run.text for run in runs[:at]))[-1]
        end = re.split(r"[^A-Za-z]", "".join(run.text for run in runs[at + 1 :]))[0]
        if start and end and (start.removesuffix("-") + end).lower() in heading_words():
            runs[at - 1 : at + 1] = [runs[at - 1]._replace(text=runs[at - 1].text.removesuffix("-")), Run("")]
    return runs


def text_of(words: list[Word]) -> str:
    return "".join(run.text for run in runs_of(words))


def is_label(text: str) -> bool:
    """Of a list of notes. It may name its table first, as in 'Fan coil schedule notes:'."""
    words = text.split()
    return bool(note_label(text) or (0 < len(words) < 8 and text.endswith(":") and note_label(words[-1])))


def _cut(phrase: Line, starts: Callable[[Word], bool]) -> list[Line]:
    """Before each word that starts something, unless it follows the last as words in a sentence do."""
    parts = [phrase[:1]]
    for before, word in pairwise(phrase):
        if starts(word) and (gap(before, word) > 0.6 or not word.after_space) and not _is_number(parts[-1]):
            parts.append([])
        parts[-1].append(word)
    return parts


def paragraphs_of(words: list[Word]) -> list[list[Word]]:
    """Notes may be set in several columns, and each may run over several lines."""
    phrases = [phrase for line in lines_of(words) for phrase in phrases_of(line)]
    phrases = [part for one in phrases for part in _cut(one, lambda word: bool(re.fullmatch(r"\d\d?\.", word.text)))]
    starts = sorted(phrase[0].box.left for phrase in phrases if is_numbered(phrase))
    reach = 4 * max((word.size for word in words), default=0)
    columns = [start - reach / 4 for before, start in pairwise(starts) if start - before > reach]
    phrases = [part for one in phrases for part in _cut(one, partial(_opens_a_column, columns, one[0], reach))]
    paragraphs: list[list[Word]] = []
    previous: Line = []
    for phrase in sorted(phrases, key=lambda phrase: sum(start < phrase[0].box.left for start in columns)):
        if (
            previous
            and not (is_numbered(phrase) or is_label(text_of(phrase)))
            and _runs_on(paragraphs[-1], previous, phrase)
        ):
            paragraphs[-1] += phrase
        else:
            paragraphs.append([*phrase])
        previous = phrase
    return paragraphs


def _opens_a_column(columns: list[float], first: Word, reach: float, word: Word) -> bool:
    return len(word.text) > 1 and any(first.box.left < start < word.box.left < start + reach for start in columns)


def is_numbered(phrase: Line) -> bool:
    first, *rest = text_of(phrase).split() or [""]
    stands_apart = len(phrase) > 1 and gap(*phrase[:2]) > 0.7 and _is_number(phrase[:1])
    return bool(rest and (_NOTE_NUMBER.fullmatch(first) or stands_apart))


def _runs_on(paragraph: list[Word], previous: Line, phrase: Line) -> bool:
    first, before, text = phrase[0], previous[0], text_of(previous)
    if abs(first.size - before.size) > 0.15 * first.size or not -1 < first.box.top - before.box.top < 2.2 * first.size:
        return False
    is_indented = first.box.left > paragraph[0].box.left + first.size / 2
    return note_label(text) != text.rstrip(":") and (is_indented or not text.endswith((".", ":")))
