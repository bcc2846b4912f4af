"""One column's heading: its lines from the top of the tree down, and the unit among them."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from valvesage.engine.values.units import Units
from valvesage.knowledge import reference

from .grid import column_letter
from .words import NOTE_MARK, Words, any_in, layout_words, words_of

MOST_UNIT_WORDS = 4

_BRACKET = re.compile(r"\(((?:[^()]|\([^()]*\))*)\)|\[([^\]]*)\]")
_YES_OR_NO = re.compile(r"(?i)\(?\by(?:es)?/no?\b\)?")
_WORD = re.compile(r"[°º] ?[FC]\b|[^\s,_()\[\]°º]+|[°º]")


@dataclass
class Heading:
    index: int  # among the table's columns
    lines: list[str]  # top to bottom, as typed
    at: int = 0  # the sheet's column; or its row, if the table is turned
    turned: bool = False
    named: list[Words] = field(default_factory=list)  # the lines without the unit
    guessed: list[bool] = field(default_factory=list)  # for each of those: it was only guessed to reach this column
    unit: str = ""
    unit_is_guessed: bool = False
    second_unit: str = ""  # as in 'GPM [L/s]'

    @property
    def text(self) -> str:
        return " / ".join(self.lines)

    @property
    def letter(self) -> str:
        return str(self.at + 1) if self.turned else column_letter(self.at)

    @property
    def label(self) -> str:
        return f"{'row' if self.turned else 'column'} {self.letter}"


class _Unit(NamedTuple):
    start: int
    stop: int
    text: str


def make_heading(index: int, lines: list[str], units: Units, guessed: frozenset[str] = frozenset()) -> Heading:
    """`guessed` are those of the lines that stand over another column, and may or may not reach this one."""
    heading = Heading(index, lines, index)
    for part, is_guess in _parts(lines, guessed, units):
        name, found = _split_units(_YES_OR_NO.sub("", NOTE_MARK.sub("", part)).strip(), units)
        if found and is_guess and not name.strip(" ()[]"):
            continue  # another column's unit
        if found and not is_guess:
            _take_units(heading, found, part, units)
        if words := words_of(name):
            heading.named.append(words)
            heading.guessed.append(is_guess)
    # A group's unit, as in 'Water (F)' over 'In' and 'Out', serves the columns that have none of their own.
    for line in reversed(lines) if not heading.unit else ():
        if line in guessed and (found := _split_units(line, units)[1]):
            heading.unit, heading.unit_is_guessed = heading.unit or found[0], True
    return heading


def _parts(lines: list[str], guessed: frozenset[str], units: Units) -> list[tuple[str, bool]]:
    """Each line, with whether it is guessed. A unit that is broken over two, as FT over H2O is, is made whole."""
    parts: list[tuple[str, bool]] = []
    for part, is_guess in ((part, line in guessed) for line in lines for part in line.split(" / ")):
        if parts and not parts[-1][1] and not is_guess and units.kinds_of(whole := f"{parts[-1][0]} {part}"):
            parts[-1] = whole, False
        else:
            parts.append((part, is_guess))
    return parts


def _take_units(heading: Heading, found: list[str], part: str, units: Units) -> None:
    if part.lower().strip(".") == "in" and not any(map(_in_inches, heading.named)) and heading.named:
        heading.named.append(("in",))
        heading.guessed.append(False)
    elif heading.unit and part.startswith("[") and _alike(heading.unit, found[0], units):
        heading.second_unit = found[0]
    else:
        heading.unit, heading.second_unit = found[0], "".join(found[1:2])


def _in_inches(words: Words) -> bool:
    return any_in(layout_words("sized_in_inches"), words)


def _alike(one: str, other: str, units: Units) -> bool:
    """Whether two units measure the same thing."""
    first, second = ({kind.measure.dimensions for kind in units.kinds_of(unit)} for unit in (one, other))
    return bool(first & second)


def _split_units(text: str, units: Units) -> tuple[str, list[str]]:
    """The text without its unit; then the unit, and any second one for the same quantity."""
    if units.kinds_of(text.strip("[]")):
        return "", [text[1:-1] if re.fullmatch(r"\(.*\)|\[.*\]", text) else text]
    text = re.sub(r"(?<=[A-Za-z.])['’]$", " (ft)", re.sub(r"/ ?(100 ?(?i:ft|m|')\W*)$", r" per \1", text))
    text = _with_ratios_spelt_out(text, units)
    found = _units_in(text, units)
    if not found:
        return text, []
    if _are_either_flow(text, found, units):
        return f"{text[: found[0].start]} flow {text[found[1].stop :]}", []
    kept = [unit for unit in found if _alike(unit.text, found[-1].text, units)]
    for unit in reversed(kept):
        text = f"{text[: unit.start]} {text[unit.stop :]}"
    return text, [unit.text for unit in kept]


def _are_either_flow(text: str, found: list[_Unit], units: Units) -> bool:
    """Under 'gpm or lb/h', each row's medium says which it is."""
    kinds = {kind.name for unit in found for kind in units.kinds_of(unit.text)}
    is_joined = len(found) == 2 and text[found[0].stop : found[1].start].strip().lower() in ("or", "/")
    return is_joined and kinds >= {"liquid_flow", "steam_flow"}


def _with_ratios_spelt_out(text: str, units: Units) -> str:
    """'Btu/h/ft' becomes 'Btu/h per ft', so that its unit is found, and so is the fact that it is a ratio."""

    def spelt(word: re.Match[str]) -> str:
        top, mark, bottom = word.group(1, 2, 3)
        is_ratio = units.kinds_of(top) and not units.kinds_of(word.group()) and (len(top) > 2 or bottom == "m")
        if not is_ratio or (mark != "/" and "/" not in top):
            return word.group()
        return f"{top} ({bottom})" if _alike(top, bottom, units) else f"{top} per {bottom}"

    return re.sub(r"([^\s(\[]+)([/·-])([^\s/)\]·-]+)(?![^\s)\]])", spelt, text)


def _units_in(text: str, units: Units) -> list[_Unit]:
    """From left to right."""
    found = [
        _Unit(bracket.start(), bracket.end(), inside)
        for bracket in _BRACKET.finditer(text)
        if units.kinds_of(inside := bracket.group(1) or bracket.group(2) or "")
    ]
    words = [word for word in _WORD.finditer(text) if not any(u.start <= word.start() < u.stop for u in found)]
    doubtful, at = set(reference("sheets")["doubtful_units"]), 0
    while at < len(words):
        runs = (words[at : at + length] for length in range(MOST_UNIT_WORDS, 0, -1))
        run = next((run for run in runs if _is_unit(text[run[0].start() : run[-1].end()], units)), words[at : at + 1])
        unit = _Unit(run[0].start(), run[-1].end(), text[run[0].start() : run[-1].end()])
        at += len(run)
        before, word = text[: unit.start].lower(), unit.text.lower().strip(".")
        if (
            not _is_unit(unit.text, units)
            or re.search(r"\bper $", before)
            or (re.fullmatch(r"%|[°º]? ?[fc]", word) and re.search(r"\d ?$", before))  # a value, as in '45 °F water'
        ):
            continue
        # 'Btu/h per ft' is in Btu/h, and 'W per m' in watts.
        ends = at == len(words) or words[at].group().lower() == "per" or before.endswith(("(", "["))
        if word not in doubtful or (ends and (word != "in" or _in_inches(words_of(before)))):
            found.append(unit)
    return sorted(found)


def _is_unit(text: str, units: Units) -> bool:
    return (
        bool(units.kinds_of(text)) and text.count("(") == text.count(")") and text.strip("-._") != "" and text[0] != "-"
    )
