"""Reads a tag, which may stand for several units."""

import re

from valvesage.reading.clauses import TAG_LIST
from valvesage.reading.lexicon import Lexicon
from valvesage.sheets.cells import as_text
from valvesage.sheets.grid import Cell
from valvesage.sheets.words import is_code, words_of

_PARTS = re.compile(r"(.*?)(\d+|(?<=\d)[A-Za-z])")
_CITING = re.compile(r"(?i)(?<=\w) ?\(notes? [\d, ]+\)$")  # a bare (2) may be a quantity


def prefix_of(tag: str) -> str:
    """The letters that say what it is: fcu, for FCU-3 and for 2-FCU-3."""
    found = re.match(r"(?:\d+-)?([^\W\d_]*)", tag.lower())
    return found.group(1) if found else ""


def tag_text(cell: Cell) -> str:
    """Tags that are stacked in one cell become a list."""
    lines = [line.strip(" ,") for line in cell.splitlines()] if isinstance(cell, str) and "\n" in cell else []
    return ", ".join(lines) if lines and all(map(is_code, lines)) else _CITING.sub("", as_text(cell))


def units_named(text: str, lexicon: Lexicon) -> list[str] | None:
    """Each tag of a list or a run, such as 'FC-1 thru FC-3, 7 & 9'. None if it is one that cannot be counted."""
    through = "|".join(map(re.escape, lexicon.lists["through"]))
    tags: list[str] = []
    for item in re.split(
        r"(?i) ?(?:,? and |[,&;+]|/(?= ?[A-Z]+-?\d)|(?<=[\d/][A-Z])/(?=\d*[A-Z]\b)) ?", text.strip(" ,")
    ):
        ends = re.split(rf"(?i) (?:{through})\.? | [-–] |–(?=[A-Z]+-?\d)|\.\.+| ?[~…] ?", item)
        if dashed := re.fullmatch(r"(\S+-\d+)–(\d+)|(\S+\d[A])[-–]([B-H])", item):
            ends = list(filter(None, dashed.groups()))
        first = _in_full(ends[0].strip(), tags[-1] if tags else "")
        if not is_code(first) or " " in first:
            return [text]
        run = _run(first, _in_full(ends[1].strip(), first), lexicon) if len(ends) == 2 else [first]
        if run is None:
            return None if re.search(r"\d", ends[1]) else [text]
        tags += run
    return tags


def tags_in(text: str, lexicon: Lexicon) -> list[str]:
    """Those that stand among other words."""
    return [tag for found in TAG_LIST.finditer(text) for tag in units_named(found.group(), lexicon) or ()]


def count_of_units(tag: str, lexicon: Lexicon) -> int | None:
    """How many units a tag stands for, as far as it can be told."""
    if _may_be_several(tag, lexicon):
        return None
    if not re.search(r"[ ,&;+/–~…]|\.\.|\dA-", tag):
        return 1
    typical = "|".join(map(re.escape, lexicon.lists["typical"]))
    if found := re.search(rf"(?i)(?<=[ (])(?:{typical})\.?:?(?: of)? ?(\d+)\)?$", tag):
        return int(found.group(1))
    tags = units_named(tag, lexicon)
    return None if tags is None else len(tags)


def _may_be_several(tag: str, lexicon: Lexicon) -> bool:
    """FC-201-204 and FC-81/82 may be runs, or floor and room; the (2) of '(2) FC-5' may count it or cite a note."""
    ends = re.fullmatch(r"\D+-(?:(\d{3,4})-|(\d{1,4})/)(\d{1,4})", tag)
    if not ends:
        return bool(re.match(r"\(\d+\) ?\w", tag))
    first, last = ends[1] or ends[2], ends[3]
    return len(first) == len(last) and lexicon.within("run_of_tags", int(last) - int(first) + 1)


def _in_full(tag: str, before: str) -> str:
    """After FC-9, '10' is FC-10; after FC-1A, 'B' is FC-1B."""
    parts = _PARTS.fullmatch(before)
    if parts and re.fullmatch(r"-?\d+" if parts.group(2).isdigit() else r"[A-Za-z]", tag):
        return parts.group(1) + tag.lstrip("-")
    stem = re.match(r"\D+", before)
    return stem.group() + tag if stem and re.fullmatch(r"\d[\w.-]*", tag) else tag


def _run(first: str, last: str, lexicon: Lexicon) -> list[str] | None:
    start, end = _PARTS.fullmatch(first), _PARTS.fullmatch(last)
    if not start or not end or words_of(start.group(1)) != words_of(end.group(1)):
        return None
    stem, low, high = start.group(1), start.group(2), end.group(2)
    if low.isdigit() != high.isdigit() or len(low + high) > 12:
        return None
    steps = range(int(low), int(high) + 1) if low.isdigit() else range(ord(low), ord(high) + 1)
    if not lexicon.within("run_of_tags", len(steps)):
        return None
    return [stem + (f"{step:0{len(low)}}" if low.isdigit() else chr(step)) for step in steps]
