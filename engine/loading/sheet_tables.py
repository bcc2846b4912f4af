"""Finds what a spreadsheet of rules holds: figures, decision tables and look-up tables."""

import re
from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

from valvesage.engine.errors import Place, Problems, Slip
from valvesage.engine.values.facts import normal
from valvesage.engine.values.numerals import split_quantity
from valvesage.engine.values.units import Kind
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.engine.yaml_nodes import Node

from .folders import RuleFile

FIGURES, DECISIONS, OTHER = "figures", "decisions", "other"
FIGURE_HEADINGS = ("name", "our_value", "our_source")
FOR_READERS = ("instructions", "read_me", "readme", "notes", "lists", "help", "cover", "contents", "revisions")

_ACTION = re.compile(r"(?i)(then|require|assume)\s+[^\W\d][\w.' -]{0,40}([(\[（].*[)\]）])?")
_HEADING = re.compile(r"(?i)(if|then|require|assume)\s+\S.{0,60}[^.]|id|use|because|source|notes?|remedy")
_WITH_UNIT = re.compile(r"(.*?)\s*[(\[（](.*)[)\]）]")


class SheetTable(NamedTuple):
    sort: str
    name: str  # the sheet's, or else the file's
    headings: list[Node]
    rows: list[list[Node]]  # each as long as the headings


def cell(text: str, place: Place) -> Node:
    return Node(text, place)


def name_and_unit(heading: str) -> tuple[str, str]:
    """'design_drop' and 'ft', for 'design_drop (ft)'."""
    found = _WITH_UNIT.fullmatch(heading)
    return (found.group(1), found.group(2).strip()) if found else (heading, "")


def tables_in(file: RuleFile) -> list[SheetTable]:
    """A row of headings starts one. A sheet with none may be a look-up table, under its first row of several cells."""
    tables = []
    for grid in (grid for grid in file.sheets or () if not grid.name.startswith("#")):
        name, width = grid.name or PurePath(file.label).stem, max(map(len, grid.rows), default=0)
        found: list[SheetTable] = []
        rows = [_nodes(file.label, grid.name, n, row, width) for n, row in enumerate(grid.rows, 1) if any(row)]
        for row in rows:
            if sort := _sort_of([one.text() for one in row], within_a_table=bool(found)):
                if found and found[-1].rows and _is_a_title(found[-1].rows[-1]):
                    found[-1].rows.pop()
                found.append(SheetTable(sort, name, row, []))
            elif found and not re.match(r"(?i)#|notes?\b", next(filter(None, map(Node.text, row)))):
                found[-1].rows.append(row)
        while rows and (_is_a_title(rows[0]) or rows[0][0].text().startswith("#")):
            rows.pop(0)
        if not found and len(rows) > 1 and normal(name) not in FOR_READERS:
            found.append(SheetTable(OTHER, name, rows[0], [row for row in rows[1:] if row[0].text()[:1] != "#"]))
        tables += found
    return tables


def _nodes(label: str, sheet: str, number: int, row: tuple[str, ...], width: int) -> list[Node]:
    def address(index: int) -> str:
        letters = (chr(64 + index // 26) if index >= 26 else "") + chr(65 + index % 26)
        return f"{sheet}!{letters}{number}" if sheet else f"{letters}{number}"

    return [
        Node(text, Place(label, number, text, address(at))) for at, text in enumerate((*row, *[""] * width)[:width])
    ]


def _is_a_title(row: list[Node]) -> bool:
    return len({one.text() for one in row} - {""}) == 1


def _sort_of(texts: list[str], within_a_table: bool) -> str:
    if {*FIGURE_HEADINGS[:2]} <= set(map(normal, texts)):
        return FIGURES
    filled = [text for text in texts if text]
    like_headings = sum(bool(_HEADING.fullmatch(text)) for text in filled)
    enough = max(2, len(filled) // 2 + 1) if within_a_table else min(2, len(filled))
    is_plain = within_a_table or not any("_" in text for text in filled if _ACTION.fullmatch(text))
    return DECISIONS if any(map(_ACTION.fullmatch, filled)) and (like_headings >= enough or not is_plain) else ""


def constants_in(tables: list[SheetTable], problems: Problems) -> dict[str, Node]:
    """As a `constants` section would give them. A blank value changes nothing."""
    found: dict[str, Node] = {}
    for table in (table for table in tables if table.sort == FIGURES):
        for row in table.rows:
            cells = {normal(heading.text()): one for heading, one in zip(table.headings, row, strict=True)}
            name, value = cells["name"].text(), cells["our_value"]
            if not value.text() or (_is_a_title(row) and name):
                continue
            if not name:
                problems.add(value.place, "This value has no name beside it.")
            elif normal(name) in found:
                problems.add(value.place, f"'{name}' already has a value, at {found[normal(name)].place}.")
            else:
                source = cells["our_source"].text() if "our_source" in cells else ""
                cited = cell(source or f"{PurePath(value.place.file).name}, {value.place.cell}", value.place)
                found[normal(name)] = Node({"value": value, "source": cited}, value.place)
    return found


def titles_of(table: SheetTable) -> list[str]:
    return [normal(name_and_unit(heading.text())[0]) for heading in table.headings if heading.text()]


def look_up_table(table: SheetTable, vocabulary: Vocabulary) -> Node:
    """As an entry of a `tables` section would give it."""
    place, used = table.headings[0].place, [at for at, heading in enumerate(table.headings) if heading.text()]
    columns = [list(_column(table, at, vocabulary)) for at in used]
    titles = titles_of(table)
    sources = (
        row[at].text() for at, title in zip(used, titles, strict=True) if title == "source" for row in table.rows
    )
    source = next(filter(None, sources), f"{PurePath(place.file).name}, {table.name}")
    rows = [Node(list(row), row[0].place) for row in zip(*(column[1:] for column in columns), strict=True)]
    kinds = {title: column[0] for title, column in zip(titles, columns, strict=True)}
    if len(kinds) < len(titles):
        raise Slip("Two columns of this table have one name.")
    return Node({"source": cell(source, place), "columns": Node(kinds, place), "rows": Node(rows, place)}, place)


def _column(table: SheetTable, at: int, vocabulary: Vocabulary) -> Iterator[Node]:
    """Its kind, then its cells."""
    heading, cells = table.headings[at], [row[at] for row in table.rows]
    title, unit = name_and_unit(heading.text())
    fact, units = vocabulary.find(title) or vocabulary.find(f"valve.{title}"), vocabulary.units
    earlier = vocabulary.tables.get(normal(table.name))
    kind: Kind | None = units.kinds.get(normal(unit))
    unit = "" if kind else unit
    if unit and not units.kinds_of(unit):
        raise heading.error(str(units.unknown_unit(unit)))
    kind = kind or (earlier.columns.get(normal(title)) if earlier else None)
    kind = kind or _kind_of(fact.kind if fact else None, unit, [one.text() for one in cells], vocabulary)
    yield cell(kind.name if kind else "text", heading.place)
    for one in cells:
        text = str(fact.choices.get(normal(one.text()), one.text())) if fact and fact.form != "yes_no" else one.text()
        is_bare = kind and unit and re.fullmatch(r"[-+\d., /]*\d", text)
        yield cell(f"{text} {unit}" if is_bare else text, one.place)


def _kind_of(of_fact: Kind | None, unit: str, texts: list[str], vocabulary: Vocabulary) -> Kind | None:
    units = vocabulary.units
    try:
        typed = [split_quantity(text)[1] for text in texts if text]
    except Slip:
        typed = [] if unit or of_fact else ["text"]
    unit = unit or next(filter(None, typed), "")
    readers = units.kinds_of(unit) if unit else [of_fact or units.kinds["number"]]
    if of_fact and {of_fact.name, *of_fact.also_reads} & {kind.name for kind in readers}:
        return of_fact
    return readers[0] if readers else None
