"""Finds the column of tags, and reads a tag that stands for several units."""

import re

from valvesage.sheets.cells import as_text
from valvesage.sheets.words import is_code, words_of

from .columns import DESCRIPTION, Column
from .layout import Layout
from .lexicon import Lexicon

_PARTS = re.compile(r"(.*?)(\d+|(?<=\d)[A-Za-z])")


def prefix_of(tag: str) -> str:
    """The letters that say what it is: fcu, for FCU-3 and for 2-FCU-3."""
    found = re.match(r"(?:\d+-)?([^\W\d_]*)", tag.lower())
    return found.group(1) if found else ""


def find_tags(layout: Layout) -> None:
    """Values decide where the headings do not: a column of codes that all differ."""
    unread = [c for c in layout.columns if c.filled and not (c.mapped or c.ours) and c.fact in ("", DESCRIPTION)]
    if not layout.of("tag"):
        first = next((column for column in layout.columns if column.filled), None)
        for column in unread:
            texts = [as_text(cell) for cell in layout.cells_of(column)]
            coded = 2 * sum(map(is_code, texts)) > len(texts) and (
                column.unknown or not column.terms or column is first
            )
            named = column is first and not column.fact and all(re.search(r"[^\W\d]", text) for text in texts)
            if 2 * len(set(texts)) > len(texts) and (coded or named) and (column is first or not column.fact):
                column.read_as("tag", "its cells name the rows")
                break
    for column in layout.of("tag")[:2]:
        after = layout.columns[column.index + 1 : column.index + 2]
        if after and _numbers_the_tags(layout, column, after[0]):
            after[0].read_as("tag_number", f"with {column.heading.label}, it makes the tag")
    for column in layout.of("tag"):
        before = layout.columns[max(column.index - 1, 0)]
        if before is not column and not before.mapped and _numbers_the_tags(layout, before, column):
            before.read_as("tag", f"with {column.heading.label}, it makes the tag")
            column.read_as("tag_number", "")
    valve_tags = {tag for one in layout.lexicon.equipment.values() if one.valves == "listed" for tag in one.tags}
    for column in (column for column in layout.of("tag") if not column.mapped):
        prefixes = {prefix_of(as_text(cell)) for cell in layout.cells_of(column)}
        if prefixes == {""}:
            column.rank = 1, column.rank[1]  # a row's number gives way to a real tag
        elif prefixes <= valve_tags and "valve" in column.terms:
            column.rank = 0, 0  # the valve's own tag beats its unit's


def _numbers_the_tags(layout: Layout, letters: Column, numbers: Column) -> bool:
    """As when 'FCU' and '1' stand in two columns."""
    heading, own = numbers.heading, letters.heading
    belongs = numbers.fact == "tag" or (not numbers.fact and (not heading.lines or heading.lines[:1] == own.lines[:1]))
    if not (belongs and numbers.filled and letters.filled) or numbers.mapped:
        return False
    starts, ends = ([as_text(cell) for cell in layout.cells_of(column)] for column in (letters, numbers))
    return all(re.fullmatch(r"[A-Z]{1,5}", text) for text in starts) and all(text[0].isdigit() for text in ends)


def units_named(text: str, lexicon: Lexicon) -> list[str] | None:
    """Each tag of a list or a run, such as 'FC-1 thru FC-3, 7 & 9'. None if it is one that cannot be counted."""
    through = "|".join(map(re.escape, lexicon.texts["through"]))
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


def count_of_units(tag: str, lexicon: Lexicon) -> int | None:
    """How many units a tag stands for, as far as it can be told."""
    if _may_be_several(tag, lexicon):
        return None
    if not re.search(r"[ ,&;+/–~…]|\.\.|\dA-", tag):
        return 1
    typical = "|".join(map(re.escape, lexicon.texts["typical"]))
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
