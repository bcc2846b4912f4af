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
_CONDITION = re.compile(r"\[([<>=]{1,2}) *(-?\d+(?:\.\d+)?)\]")
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne,
}  # fmt: skip


class _Section(NamedTuple):
    """One of the parts that semicolons divide a format into."""

    condition: tuple[str, float] | None = None
    calendar: str = ""  # "date" or "time"
    before: str = ""  # only of a tag
    digits: int = 0
    after: str = ""
    scale: float = 1


def shown(value: float, code: str, epoch: datetime.date = EPOCH) -> Cell:
    """`code` is as Excel has it, such as 0.0 "l/s" or "CV-"000. The figure is never rounded."""
    for section in _sections(code):
        if section.condition is None or _COMPARISONS[section.condition[0]](value, section.condition[1]):
            return _shown(value, section, epoch)
    return value


def as_ratio(days: float) -> str:
    """Excel holds 50:1 as fifty hours and a minute."""
    return "{}:{:02}".format(*divmod(round(days * 24 * 60), 60))


def _shown(value: float, section: _Section, epoch: datetime.date) -> Cell:
    if section.calendar and 0 <= value < LAST_DAY:
        return epoch + datetime.timedelta(int(value)) if section.calendar == "date" and value >= 1 else as_ratio(value)
    value = value if section.scale == 1 else float(f"{value * section.scale:.15g}")
    if section.before:
        return f"{section.before}{value:0{section.digits}.12g}{section.after}"
    if not section.after:
        return value
    # Four decimals, since 1.250 alone might be read as a thousand and more.
    number = re.sub(r"(?<=[.]....)0+$", "", f"{value:.10f}".removesuffix(".0000000000"))
    return f"{number} {section.after}"


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts))


def _section(tokens: list[str]) -> _Section:
    stated = (found for token in tokens if (found := _CONDITION.fullmatch(token)) and found[1] in _COMPARISONS)
    section = _Section(next(((found[1], float(found[2])) for found in stated), None))
    places = [at for at, token in enumerate(tokens) if token.lower() in ("0", "#", "?", "general")]
    if not places:
        letters = {token.strip("[")[:1].lower() for token in tokens if re.fullmatch(r"(?i)\w.*|\[[hms]+\]", token)}
        is_date = letters & {"d", "y"} or letters == {"m"}
        return section._replace(calendar="date" if is_date else "time" if letters & {"h", "s"} else "")
    if "%" in tokens:
        return section._replace(after="%", scale=100)
    rest = tokens[places[-1] + 1 :]
    # Each comma straight after the figure divides it by a thousand.
    thousands = "".join(rest).lstrip(".")
    section = section._replace(scale=1000.0 ** (len(thousands.lstrip(",")) - len(thousands)))
    return _worded(section, _literal(tokens[: places[0]]), tokens.count("0"), _literal(rest))


def _literal(tokens: list[str]) -> str:
    return "".join(token[1:] if token[0] == "\\" else token.strip('"') for token in tokens if token[0] not in "_*[.,")


def _worded(section: _Section, before: str, digits: int, after: str) -> _Section:
    """Other text beside a figure, such as a currency, is only decoration."""
    if units().kinds_of(after.strip()) or (section.scale != 1 and after.strip().isalpha()):
        return section._replace(after=after.strip())
    # DN 50 and Cv 12 are quantities, where CV-007 and CV007 are tags.
    if units().kinds_of(before.strip()) and not re.fullmatch(r"CV\S?|.*[-_.]", before):
        return section._replace(after=before.strip())
    if re.match(r"\s*[A-Za-z]", before):
        return section._replace(before=before.lstrip(), digits=digits, after=after.rstrip())
    return section
