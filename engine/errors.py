"""The two errors that users see, and the pieces their messages are made of."""

import re
from collections.abc import Iterable
from typing import NamedTuple


class Place(NamedTuple):
    file: str
    line: int = 0
    text: str = ""
    cell: str = ""  # in a spreadsheet, such as Drops!C4; `line` is then its row

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}:{self.cell}"
        return f"{self.file}:{self.line}" if self.line else self.file


class Problem(NamedTuple):
    """One mistake in a rule file, with its place."""

    place: Place
    message: str

    def __str__(self) -> str:
        quoted = f"\n    {shorten(self.place.text.strip(), 200)}" if self.place.text.strip() else ""
        return f"{self.place}: {self.message}{quoted}"


class InputError(ValueError):
    """An application, catalogue or schedule cannot be used as it stands."""

    def __init__(self, message: str, fact: str | None = None) -> None:
        super().__init__(message)
        self.fact = fact


class RuleError(ValueError):
    """The rules cannot be loaded, or they contradict each other."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Slip(Exception):
    """A mistake found by code that does not know which file and line it is reading."""


class Problems(list[Problem]):
    """Collects mistakes, so that one run reports them all."""

    def add(self, place: Place, message: str) -> None:
        self.append(Problem(place, message))

    def at(self, place: Place) -> "_Catch":
        """A context in which a mistake is noted, at this place if it has none of its own, and work goes on."""
        return _Catch(self, place)

    def raise_any(self) -> None:
        if self:
            raise RuleError(self)


class _Catch:
    __slots__ = ("place", "problems")

    def __init__(self, problems: Problems, place: Place) -> None:
        self.problems, self.place = problems, place

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> bool:
        if isinstance(error, Slip):
            self.problems.add(self.place, str(error))
        elif isinstance(error, RuleError):
            self.problems.extend(error.problems)
        return isinstance(error, Slip | RuleError)


def shorten(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[: length - 3] + "..."


def suggest(word: str, valid: Iterable[str]) -> str:
    """A sentence that offers the nearest valid word, or all of them when they are few."""
    import difflib

    options = {option.lower(): option for option in valid}
    if nearest := difflib.get_close_matches(word.lower()[:80], options, n=1, cutoff=0.6):
        return f" Did you mean '{options[nearest[0]]}'?"
    return f" Use one of: {', '.join(options.values())}." if 0 < len(options) <= 16 else ""


def listing(words: Iterable[str], joiner: str = "and") -> str:
    """'a, b and c'."""
    *first, last = list(words) or [""]
    return f"{', '.join(first)} {joiner} {last}" if first else last


def counted(number: int, noun: str) -> str:
    """'1 valve', '2 valves'."""
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def with_article(words: str) -> str:
    """'an 8 in pipe', 'a 6 in pipe'."""
    return f"an {words}" if re.match(r"[aeio]|u(?!ni|s)|8|1[18](?!\d)", words) else f"a {words}"
