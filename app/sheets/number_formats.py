"""What a cell's number format adds that changes its meaning: a unit, a scale, a date, or the letters of a tag."""

import datetime
import operator
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from valvesage.knowledge import units

from .grid import Cell

EPOCH, EPOCH_1904 = datetime.date(1899, 12, 30), datetime.date(1904, 1, 1)
LAST_DAY = 2_900_000  # the calendar ends soon after

_TOKEN = re.compile(r'(?is)"[^"]*"|[\\_*].|\[[^\]]*\]|general|am/pm|ss?\.0+|e[+-]|.')
_MONEY = re.compile(r"[$€£]|\b(?:USD|CAD|AUD|EUR|GBP|CHF|kr)\b")
_CONDITION = re.compile(r"\[([<>=]{1,2}) *(-?\d+(?:\.\d+)?)\]")
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne,
}  # fmt: skip


class _Section(NamedTuple):
    """One of the parts that semicolons divide a format into."""

    condition: tuple[str, float] | None = None
    calendar: str = ""  # "date" or "time"
    words: str = ""  # that are shown in place of the figure
    before: str = ""  # only of a tag
    digits: str = ""  # a tag's, as Python formats them
    after: str = ""
    scale: float = 1


def shown(value: float, code: str, epoch: datetime.date = EPOCH) -> Cell:
    """`code` is as Excel has it, such as 0.0 "l/s" or "CV-"000. The figure is never rounded."""
    for section in _sections(code):
        if section.condition is None or _COMPARISONS[section.condition[0]](value, section.condition[1]):
            return _shown(value, section, epoch)
    return value


def around_text(code: str) -> tuple[str, str]:
    """What a format such as @" L/s" shows before and after a text."""
    tokens = next((part for part in _parts(code) if "@" in part), ["@"])
    return _literal(tokens[: tokens.index("@")]), _literal(tokens[tokens.index("@") + 1 :])


def as_ratio(days: float) -> str:
    """Excel holds 50:1 as fifty hours and a minute."""
    return "{}:{:02}".format(*divmod(round(days * 24 * 60), 60))


def _shown(value: float, section: _Section, epoch: datetime.date) -> Cell:
    if section.calendar and 0 <= value < LAST_DAY:
        return epoch + datetime.timedelta(int(value)) if section.calendar == "date" and value >= 1 else as_ratio(value)
    value = value if section.scale == 1 else float(f"{value * section.scale:.15g}")
    if section.words or section.digits:
        return section.words or f"{section.before}{value:{section.digits}}{section.after}"
    if not section.after:
        return value
    # Four decimals, since 1.250 alone might be read as a thousand and more.
    number = re.sub(r"(?<=[.]....)0+$", "", f"{value:.10f}".removesuffix(".0000000000"))
    return number + " " * (section.after[0] not in ",.") + section.after


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[_Section]:
    """With no conditions, they are for a figure above zero, below it and at it."""
    sections = [_section(part) for part in _parts(code) if "@" not in part]
    if any(section.condition for section in sections):
        return sections
    signed = zip(sections[1:], ("<", "="), strict=False)
    return [*(section._replace(condition=(sign, 0)) for section, sign in signed), *sections[:1]]


def _parts(code: str) -> list[list[str]]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def _section(tokens: list[str]) -> _Section:
    stated = (found for token in tokens if (found := _CONDITION.fullmatch(token)) and found[1] in _COMPARISONS)
    section = _Section(next(((found[1], float(found[2])) for found in stated), None))
    places = [at for at, token in enumerate(tokens) if token.lower() in ("0", "#", "?", "general")]
    if not places:
        letters = {token.strip("[")[:1].lower() for token in tokens if re.fullmatch(r"(?i)\w.*|\[[hms]+\]", token)}
        is_date = letters & {"d", "y"} or letters == {"m"}
        words = _literal(tokens).strip()
        section = section._replace(calendar="date" if is_date else "time" if letters & {"h", "s"} else "")
        return section._replace(words=words) if not section.calendar and re.search(r"\w", words) else section
    if "%" in tokens:
        return section._replace(after="%", scale=100)
    rest = tokens[places[-1] + 1 :]
    # Each comma straight after the figure divides it by a thousand.
    thousands = "".join(rest).lstrip(".")
    section = section._replace(scale=1000.0 ** (len(thousands.lstrip(",")) - len(thousands)))
    return _worded(section, _literal(tokens[: places[0]]), "".join(tokens[places[0] : places[-1] + 1]), _literal(rest))


def _literal(tokens: list[str]) -> str:
    symbols = (re.sub(r"^\[\$(.*?)(?:-\w+)?\]$", r'"\1"', token) for token in tokens)  # a currency's, or a unit as one
    return "".join(token[1:] if token[0] == "\\" else token.strip('"') for token in symbols if token[0] not in "_*[.,")


def _worded(section: _Section, before: str, figure: str, after: str) -> _Section:
    """Signs beside a figure, such as a currency's, are only decoration. Words stay, whether or not they are known."""
    is_a_unit = units().kinds_of(after.strip())
    # DN 50 and Cv 12 are quantities, where CV-007 and CV007 are tags.
    if not is_a_unit and units().kinds_of(before.strip()) and not re.fullmatch(r"CV\S?|.*[-_.]", before):
        return section._replace(after=before.strip())
    if (
        not is_a_unit
        and (re.match(r"\s*[A-Za-z]", before) or re.fullmatch("000+", figure))
        and not _MONEY.search(before)
    ):
        whole, point, decimals = figure.partition(".")
        digits = f"0{len(figure)}.{len(decimals)}f" if point else f"0{whole.count('0')}.12g"
        return section._replace(before=before.lstrip(), digits=digits, after=after.rstrip())
    is_worded = is_a_unit or (re.search(r"\w", after) and not _MONEY.search(after))
    return section._replace(after=after.strip()) if is_worded else section
