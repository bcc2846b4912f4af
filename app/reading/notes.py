"""Finds a table's notes, and which of them each row cites."""

import datetime
import re
import unicodedata
from typing import NamedTuple

from valvesage.sheets.cells import as_text
from valvesage.sheets.grid import Cell, Line
from valvesage.sheets.tables import Table
from valvesage.sheets.words import NOTE_MARK, NOTE_NUMBER, RAISED_MARK, any_in, note_label, words_of

from .lexicon import Lexicon

EVERY = "all"  # cites every note
WRAPPED_FROM = 50  # characters: a line this long with no full stop runs on into the next

_NUMBER = r"(?:\d{1,2}|[A-Za-z]|\*{1,4}|†)"
_NEXT_NOTE = re.compile(r"\s(?=\d{1,2}[.)](?: ?| \d+-?)[A-Za-z]{2})")
_NEXT_IN_BRACKETS = re.compile(r"\s(?=\(\d{1,2}\) ?[A-Za-z]{2})")


class Note(NamedTuple):
    number: str  # empty if it has none
    text: str
    place: str
    cell: str  # where it stands, by which an older --answer names it
    general: bool = False  # it stands under 'General notes'
    listed: frozenset[str] = frozenset()  # what its list's label names, as 'Notes on duty' does

    @property
    def source(self) -> str:
        name = f"Note {self.number.upper()}" if self.number else "The note"
        return f"{name} at {self.place}: “{self.text}”"


def notes_in(table: Table, lines: list[Line], lexicon: Lexicon) -> list[Note]:
    """From lines of text. A cell may hold several notes, and a note may run over several lines."""
    notes: list[Note] = []
    last_in: dict[int, int] = {}  # by column, since notes are often set in two
    general, listed = False, frozenset[str]()
    for row, cells in lines:
        for index, text in _cells_of(cells):
            for count, piece in enumerate(_pieces(text)):
                if label := note_label(piece):
                    general = any_in(map(words_of, lexicon.groups["note_words"]["general_notes"]), words_of(label))
                    listed = frozenset(words_of(label)[2:])
                    piece = re.sub(r"^#?(\d{1,2})\b[.:)]?", r"\1.", piece[len(label) :].strip(" :-–."))
                    last_in.clear()
                numbered = NOTE_NUMBER.match(piece)
                number = "".join(filter(None, numbered.groups())).lower() if numbered else ""
                piece = piece[numbered.end() :].strip() if numbered else piece
                earlier = notes[last_in[index]] if index in last_in else None
                if not piece:
                    continue
                if earlier and earlier.number and not number and _runs_on(earlier.text, piece):
                    notes[last_in[index]] = earlier._replace(text=f"{earlier.text} {piece}")
                    continue
                last_in[index] = len(notes)
                key = table.cell_name(index, row).replace(f"{row}", f"{row}.{count + 1}" if count else f"{row}", 1)
                notes.append(Note(number, piece, table.on_sheet(f"row {row}"), f"note {key}", general, listed))
    return notes


def _cells_of(cells: list[Cell]) -> list[tuple[int, str]]:
    """A number or a label in a cell of its own is joined to the text beside it."""
    found: list[tuple[int, str]] = []
    lead = ""
    for index, cell in enumerate(cells):
        if cell == "" or (index and cell == cells[index - 1]):
            continue
        text = cell if isinstance(cell, str) else as_text(cell)
        if re.fullmatch(rf"[(\[]?{_NUMBER}[.)\]]?", text):
            lead = f"{lead} {text.strip('([.)]')}.".strip()
        elif text.endswith(":") or note_label(text) == text:
            lead = text.removesuffix(":") + ":"
        else:
            found.append((index, f"{lead} {text}".strip()))
            lead = ""
    return [*found, (0, lead)] if lead else found


def _pieces(text: str) -> list[str]:
    pieces: list[str] = []
    for line in unicodedata.normalize("NFKC", re.sub("([①-⑳])", r" \1. ", text)).splitlines():
        line = " ".join(line.split())
        starts_list = note_label(line) or NOTE_NUMBER.match(line)
        # In a list numbered '1.', the '(3)' of 'three (3) way' starts no note.
        divider = _NEXT_IN_BRACKETS if re.match(r"[^\d]*\(\d", line) else _NEXT_NOTE
        pieces += divider.split(line) if starts_list and not re.match(r"(?i)note #?\d", line) else [line]
    return [piece for piece in pieces if piece]


def _runs_on(text: str, piece: str) -> bool:
    """Whether a line with no number is the rest of the note above it."""
    return text[-1] not in ".!" and (piece[0].islower() or piece.endswith(".") or len(text) >= WRAPPED_FROM)


def cited_in(cell: Cell, lexicon: Lexicon) -> tuple[frozenset[str], str]:
    """The notes that a cell of a Notes column cites, and any words of its own."""
    if isinstance(cell, datetime.date):  # what Excel makes of 1-3
        low, high = sorted((cell.month, cell.day))
        return frozenset(map(str, range(low, high + 1))), ""
    text = unicodedata.normalize("NFKC", re.sub("([①-⑳])", r" \1 ", as_text(cell))).strip()
    lists = lexicon.groups["note_words"]
    if words_of(text) in map(words_of, lists["all_notes"]):
        return frozenset([EVERY]), ""
    if words_of(text) in map(words_of, lists["pair"]):
        return frozenset(), text
    through = "|".join(map(re.escape, lexicon.lists["through"]))
    run = rf"(?:[(\[#]?\b(?:\d{{1,2}}|[A-Za-z])\b[)\]]?|\*+|†|[-–,;.&/ ]|\band\b|\b(?:{through})\b)+"
    whole = re.fullmatch(rf"(?i)(?:see )?(?:notes?:? ?)?({run})", text)
    within = whole or re.search(
        r"(?i)\(?(?:see |per )?\bnotes? #?(\d[\d, &-]*)\)?|^(\d[\d, -]*)[,;.] (?=[A-Za-z]{3})", text
    )
    if not within:
        return frozenset(), text
    listed = re.sub(rf"(?i) ?(?:–|\b(?:{through})\b) ?", "-", within.group(within.lastindex or 0)).lower()
    return _numbers(listed), (text[: within.start()] + text[within.end() :]).strip(" ,;.")


def _numbers(listed: str) -> frozenset[str]:
    numbers = set(re.findall(r"\d+|\b[a-z]\b|\*+|†", listed))
    for low, high in re.findall(r"(\w+) ?- ?(\w+)", listed):
        if low.isdigit() and high.isdigit():
            numbers.update(map(str, range(int(low), min(int(high), 99))))
        elif len(low + high) == 2:
            numbers.update(map(chr, range(ord(low), ord(high))))
    return frozenset(numbers)


def marks_in(text: str) -> frozenset[str]:
    """The notes that a heading or a value cites with a mark, as in '18 (Note 2)'."""
    marks = [found.group() for pattern in (NOTE_MARK, RAISED_MARK) for found in pattern.finditer(text)]
    return frozenset(re.findall(r"\d+|\*+|†", " ".join(unicodedata.normalize("NFKC", " ".join(marks)).split())))
