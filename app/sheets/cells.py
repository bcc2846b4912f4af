"""Reads one cell as a number: note marks, decimal marks, units, and pipe sizes that Excel turned into dates."""

import datetime
import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from valvesage.engine.errors import Slip, shorten
from valvesage.engine.values.facts import Fact, in_own_unit, normal
from valvesage.engine.values.numerals import (
    decimal_mark,
    finite,
    read_numeral,
    show_fraction,
    split_maximum,
    split_quantity,
)
from valvesage.engine.values.units import Units, spelling
from valvesage.knowledge import reference

from .grid import UNSAVED, Cell
from .words import NOTE_MARK

BLANK = {"", *reference("sheets")["blank"]}
EXCEL_EPOCH = datetime.date(1899, 12, 30)
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

_SUPERSCRIPT_NOTE = re.compile(r"(?<=[\d\"])\s?[¹²³⁴⁵⁶⁷⁸⁹]+$")
_SHAPE = str.maketrans("23456789", "1" * 8)
_PLAIN = re.compile(r"[0-9]+(\.[0-9]+)?")
_LAST_NOTE = re.compile(f"(?:{NOTE_MARK.pattern}){{1,6}}$", re.IGNORECASE)
_SECOND_VALUE = re.compile(r"(?<=[\w\"])\s?(\[ ?-?[\d.,]+ ?\]|\( ?-?[\d.,]+ ?\))")
_OUTSIDE = re.compile(r"(?i)\bO\.?D\b\.?[FMS]?")
_ERROR = re.compile(r"#[A-Z/0]+[!?]$|#N/A$|Err:\d+$|#{3,}$")


class Ambiguous(Slip):
    """A numeral such as 1,200, in a file that does not show its decimal mark."""


class Faulty(Slip):
    """A cell that is understood, and is wrong: a spreadsheet's error, or a figure out of range."""


class Number(NamedTuple):
    value: Any  # in the fact's own unit
    tidied: Cell  # the cell, fit to be written back
    words: str = ""  # what followed the number, if it was no unit
    note: str = ""  # set when the cell was not read at face value


def is_blank(cell: Cell) -> bool:
    """Empty, or a dash or the like."""
    return isinstance(cell, str) and cell.lower() in BLANK


def is_bare(cell: Cell) -> bool:
    """A number with no unit of its own."""
    try:
        return isinstance(cell, float) or (isinstance(cell, str) and not split_quantity(cell)[1] and "/" not in cell)
    except Slip:
        return False


def as_text(cell: Cell) -> str:
    return f"{cell:.12g}" if isinstance(cell, float) else " ".join(str(cell).split())


def without_notes(text: str) -> str:
    """Only a mark after the value is one: '(2) 15' may mean two of 15."""
    if text[:1] == "[" and text[-1] == "]" and text.count("[") == 1:
        return text[1:-1].strip()  # a value in a second unit
    return _SUPERSCRIPT_NOTE.sub("", _LAST_NOTE.sub("", text)).strip() or text.strip("()")


def without_second_value(cell: Cell) -> Cell:
    """48 for '48 [3.0]', under a heading with two units."""
    return _SECOND_VALUE.sub("", cell) if isinstance(cell, str) else cell


def is_error(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_ERROR.match(cell))


def refuse_error(text: str) -> None:
    """Raises for a cell that holds a spreadsheet's error."""
    if text == UNSAVED:
        raise Faulty("The cell's formula has no saved value. Open the workbook in Excel and save it.")
    if _ERROR.match(text):
        raise Faulty(f"The cell holds the spreadsheet error {text}.")


def marks_shown(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks that these cells prove."""
    # What a numeral proves depends only on its shape, and a column has few shapes.
    shapes = {cell.translate(_SHAPE) for cell in set(cells) if isinstance(cell, str)}
    numerals = (re.match(r"[+-]?\d[\d.,]*\d", shape) for shape in shapes)
    return {mark for numeral in numerals if numeral and (mark := decimal_mark(numeral.group()))}


def is_si(unit: str, units: Units) -> bool:
    return bool(
        re.search(
            "meter|liter|gram|[Pp]a|bar|degC|kelvin|watt|DN|Kv|tonne", units.kinds_of(unit)[0].spellings[spelling(unit)]
        )
    )


def choose_mark(column: set[str], file: set[str], separator: str, us_unit: bool) -> str | None:
    """The decimal mark of a column: '.', ',', 'point only' (1.200 is clear but 1,200 is not), or None."""
    shown = column or file
    if len(shown) == 1:
        return next(iter(shown))
    if shown or separator == ";":
        return None
    if us_unit:
        return "."
    return "point only" if separator == "," else None


def read_number(cell: Cell, fact: Fact, unit: str, mark: str | None, units: Units) -> Number:
    """A cell as a value of one fact. `unit` is its column's, and `mark` is from `choose_mark`."""
    nominal = fact.kind is not None and fact.kind.measure.level == "nominal"
    if nominal and (date := _as_date(cell)):
        size = size_from_date(date)
        if size is None:
            raise Slip(f"The cell holds a date, {as_text(cell)}. Type the size again, as 0.75 or 1.5.")
        note = f"The cell holds the date {date.day} {date:%B}, which Excel makes of {size}. It is read as {size} in."
        return Number(fact.read(size, units), f"{size} in", note=note)
    if isinstance(cell, datetime.date):
        raise Slip(f"The cell holds a date, {cell}, not a number.")
    if isinstance(cell, float):
        cell = f"{cell:.15g}"
        mark = "."
    if mark in (".", "point only") and _PLAIN.fullmatch(cell):  # nearly every cell, so it skips the rest
        return Number(_value_of(fact, cell, float(cell), units, unit), float(cell))
    refuse_error(cell)
    text = re.sub(r"(?i)^[~≈øØ⌀]\s*|\s*([øØ⌀]|\bdia\.?)$", "", split_maximum(without_notes(cell))[0])
    if normal(text) in fact.choices:
        return Number(fact.choices[normal(text)], cell)
    numeral, rest = split_quantity(text)
    unclear = decimal_mark(numeral) is None and re.search(r"[.,]", numeral)
    if unclear and not nominal and (mark is None or (mark == "point only" and "," in numeral)):
        raise Ambiguous(f"'{numeral}' could be {re.sub('[.,]', '', numeral)} or {numeral.replace(',', '.')}.")
    decimal = "," if mark == "," else "."
    if unclear and nominal:
        decimal = unclear.group()
    number = read_numeral(numeral, decimal if unclear else None)
    if nominal and (tube := _tube_size(number, rest, unit)):
        note = "" if _OUTSIDE.search(rest) else f"{cell} is read as the outside of {show_fraction(tube)} in tube."
        return Number(tube, f"{tube:g} in", note=note)
    if re.match(r"(?i)(?:[-–—]|to) ?\d", rest) and not nominal:
        raise Slip(f"'{shorten(cell)}' is a range.")
    rest = "" if spelling(rest) == "°" and fact.unit == "°F" else rest  # the column says which degrees
    own_unit, words = (rest, "") if units.kinds_of(rest) else ("", rest)
    # Excel would turn a fraction back into a date, and a comma must not be left for another reader to guess at.
    written = cell if "/" in numeral else cell.replace(numeral, f"{number:.12g}")
    tidied = number if text == cell and not rest else written
    return Number(_value_of(fact, cell, number, units, own_unit or unit), tidied, words)


def _tube_size(number: float, rest: str, unit: str) -> float | None:
    """3/4 for copper tube of 7/8 in outside."""
    is_inches = _OUTSIDE.sub("", rest).lower().strip(" .") in ("", '"', "in") and unit.upper() not in ("DN", "MM")
    sizes = {float(outside): float(size) for outside, size in reference("units")["tube_inches"].items()}
    return sizes.get(number) if is_inches else None


def _value_of(fact: Fact, cell: str, number: float, units: Units, unit: str) -> Any:
    try:
        return fact.accept(in_own_unit(finite(number), unit, fact.kind, units) if fact.kind else number, units)
    except Slip as slip:
        raise Faulty(f"{fact.name} = {shorten(cell)}: {slip}") from None


def _as_date(cell: Cell) -> datetime.date | None:
    if isinstance(cell, datetime.date):
        return cell
    if len(str(cell)) < 5:
        return None
    text = as_text(cell).lower()
    try:
        if re.fullmatch(r"[345]\d{4}", text):
            return EXCEL_EPOCH + datetime.timedelta(int(text))
        if found := re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)([ t].*)?", text):
            return datetime.date(*map(int, found.groups()[:3]))
        if found := re.fullmatch(r"(\d\d?)([/.])(\d\d?)\2(\d{4}|\d\d)", text):
            return datetime.date(2000 + int(found.group(4)) % 100, int(found.group(1)), int(found.group(3)))
        day, month = re.search(r"\d\d?", text), re.search("|".join(MONTHS), text)
        if day and month and len(text) < 12:
            return datetime.date(2024, MONTHS.index(month.group()) + 1, int(day.group()))
    except ValueError:
        pass
    return None


def size_from_date(date: datetime.date) -> str | None:
    """Excel reads 3/4 as 4 March or 3 April, and 1-1/2 as 1 January 2002."""
    low, high = sorted((date.day, date.month))
    mixed = f"{high}-{low}/{date.year % 100}"
    if mixed in ("1-1/4", "1-1/2", "2-1/2"):
        return mixed
    return f"{low}/{high}" if (low, high) in ((1, 2), (3, 4), (3, 8), (1, 4)) else None
