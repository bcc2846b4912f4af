"""Reads catalogues of valves, and their tables of actuators, from CSV files or workbooks."""

import hashlib
import json
import re
from collections import Counter
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from valvesage.engine.errors import InputError, Slip, listing, suggest
from valvesage.engine.inference.candidate import Row
from valvesage.engine.inference.choice import Pool
from valvesage.engine.values.facts import Fact, Values, read_quantity
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.knowledge import CATALOGUES
from valvesage.sheets import cells
from valvesage.sheets.files import load_file, read_sheets
from valvesage.sheets.finder import TableFinder
from valvesage.sheets.grid import Cell
from valvesage.sheets.headings import Heading
from valvesage.sheets.tables import Table
from valvesage.sheets.words import CURRENCY, words_of

MOST_ERRORS = 30
REQUIRED = {"valve": ("model", "style", "ways", "size", "cv"), "actuator": ("model", "valve", "close_off")}
BY_FLOW = ("min_flow", "max_flow", "min_drop")  # what a pressure-independent valve has in place of a Cv
USUAL_WORDS = {"valve.type": "valve.style", "valve.connection": "valve.end_connection"}  # as catalogues mean them
SMALLEST = "valve.smallest"
IDENTITY = ("valve.ways", "valve.rotation", "valve.size")  # rows of one model must differ in one of these


@dataclass
class Catalog:
    names: tuple[str, ...]
    pool: Pool
    notes: list[str]

    @cached_property
    def digest(self) -> str:
        def content(row: Row) -> str:
            listed = {name: value for name, value in row.values.items() if name != SMALLEST}
            return json.dumps([listed, sorted(map(content, row.within))], sort_keys=True)

        return hashlib.sha256("\n".join(sorted(map(content, self.pool.rows))).encode()).hexdigest()[:16]


class Column(NamedTuple):
    heading: Heading
    fact: Fact
    unit: str
    point: float | None = None  # for one column of a curve


def load_catalog(vocabulary: Vocabulary, files: tuple[str, ...]) -> Catalog:
    """Each of `files` is a path, or the name of a bundled catalogue."""
    names = tuple(dict.fromkeys(files)) or ("bundled",)
    for name in names:
        if name not in CATALOGUES and not Path(name).suffix and not Path(name).exists():
            raise InputError(f"There is no catalogue '{name}'.{suggest(name, CATALOGUES)}")
    return _read(vocabulary, tuple((name, load_file(CATALOGUES.get(name, Path(name)))) for name in names))


@lru_cache(maxsize=8)
def _read(vocabulary: Vocabulary, files: tuple[tuple[str, bytes], ...]) -> Catalog:
    reader = _Reader(vocabulary)
    for name, data in files:
        reader.read_file(name, data)
    rows = reader.rows()
    if not rows and not reader.errors:
        reader.errors.append(f"{files[0][0]}: It lists no valves. To use the bundled ones too, add --catalog bundled.")
    if reader.errors:
        more = len(reader.errors) - MOST_ERRORS
        rest = [f"... and {more} more."] if more > 0 else []
        raise InputError("\n".join(reader.errors[:MOST_ERRORS] + rest))
    return Catalog(tuple(Path(name).name for name, _ in files), Pool("valve", rows), reader.notes)


class _Reader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.units = vocabulary.units
        self.errors: list[str] = []
        self.notes: list[str] = []
        self._value = cache(self._read_cell)
        self.listed: dict[str, list[tuple[str, Values]]] = {"valve": [], "actuator": []}

    def read_file(self, name: str, data: bytes) -> None:
        def known(heading: Heading) -> bool:
            return any(self._column(scope, heading) for scope in REQUIRED)

        finder = TableFinder(self.units, known)
        found = False
        for sheet in read_sheets(data, name):
            tables = [] if sheet.hidden else finder.find(sheet)
            if not tables and sheet.name:
                self.notes.append(
                    f"{name}: Sheet '{sheet.name}' is {'hidden' if sheet.hidden else 'no table'}, and is not read."
                )
            for table in tables:
                if sum(map(known, table.headings)) < 2:
                    self.notes.append(
                        f"{name}, {table.place(table.heading_row)}: This table is no catalogue, and is not read."
                    )
                else:
                    found = True
                    self._read_table(name, table)
        if not found:
            self.errors.append(
                f"{name}: I find no headings. A catalogue needs the columns {listing(REQUIRED['valve'])} (or kvs)."
            )

    def _column(self, scope: str, heading: Heading) -> Column | None:
        whole = words_of(heading.lines[-1]) if heading.lines else ()
        if len(whole) > 2 and (curve := self.vocabulary.find(f"{scope}.{'_'.join(whole[:2])}")) and curve.along:
            try:
                point = heading.lines[-1].lower().replace("_", " ").split(whole[1], 1)[1]
                return Column(heading, curve, "", read_quantity(point.strip(), curve.along, self.units))
            except Slip:
                return None
        names = [(whole, ""), *((sum(heading.named[start:], ()), heading.unit) for start in range(len(heading.named)))]
        for words, unit in names:
            fact = self.vocabulary.find(f"{scope}.{'_'.join(words)}")
            fact = self.vocabulary.facts.get(USUAL_WORDS.get(fact.name, fact.name)) if fact else None
            # Our own working figures are not columns; any fact that an office declares may be one.
            if fact and not fact.along and (fact.ask or not fact.place.file.startswith("knowledge/")):
                return Column(heading, fact, unit if fact.kind else "")
        if scope == "valve" and sum(heading.named, ()) in ((), ("rated",), ("valve",)):
            for name in ("valve.cv", "valve.size"):
                fact = self.vocabulary.facts[name]
                if fact.kind in self.units.kinds_of(heading.unit):
                    return Column(heading, fact, heading.unit)
        return None

    def _read_table(self, name: str, table: Table) -> None:
        readings = {
            scope: [column for heading in table.headings if (column := self._column(scope, heading))]
            for scope in REQUIRED
        }
        named = {column.fact.name for columns in readings.values() for column in columns}
        scope = "actuator" if "actuator.valve" in named and "valve.ways" not in named else "valve"
        columns = readings[scope]
        present = {column.fact.name.partition(".")[2] for column in columns}
        lacking = [
            fact for fact in REQUIRED[scope] if fact not in present and not (fact == "cv" and "max_flow" in present)
        ]
        where = f"{name}, {table.place(table.heading_row)}"
        if lacking:
            unread = [heading.text for heading in table.headings if heading.lines]
            self.errors.append(
                f"{where}: There is no column {listing(lacking, 'or')}. The headings are: {', '.join(unread)}."
            )
            return
        for (fact, _, _), count in Counter((c.fact.name, c.point, c.unit) for c in columns).items():
            if count > 1:
                self.errors.append(f"{where}: Two columns give {fact}.")
        self._note_unread(name, scope, table, columns)
        marks = {
            c.heading.index: cells.marks_shown(row[c.heading.index] for _, row in table.rows)
            for c in columns
            if c.fact.kind
        }
        in_file = set[str]().union(*marks.values())
        metric = {c.heading.index for c in columns if c.unit and cells.is_si(c.unit, self.units)}
        decimal = {
            index: cells.choose_mark(shown, in_file, table.sheet.separator, index not in metric)
            for index, shown in marks.items()
        }
        self._refuse_bare_among_metric(name, table, columns, metric)
        for number, row in table.rows:
            texts = {str(cell) for cell in row if cell != ""}
            if len(texts) == 1 and (" " in min(texts) or min(texts).endswith(":")):
                self.notes.append(f"{name}, {table.place(number)}: This is read as a note, not a {scope}.")
            elif overflow := table.overflow(row):
                self.errors.append(f"{name}, {table.place(number)}: {overflow}")
            else:
                self._read_row(name, scope, table, number, row, columns, decimal)

    def _refuse_bare_among_metric(self, name: str, table: Table, columns: list[Column], metric: set[int]) -> None:
        """Beside DN and kPa, a bare 120 is more likely °C than °F."""
        with_unit = [column for column in columns if column.unit and column.fact.name != "valve.cv"]
        for column in columns if with_unit and all(column.heading.index in metric for column in with_unit) else ():
            kind = column.fact.kind
            bare = any(cells.is_bare(row[column.heading.index]) for _, row in table.rows)
            if kind and kind.si != kind.unit and not kind.unit_first and not column.unit and bare:
                advice = (
                    f"It has no unit, and the other columns are metric. Add one to its heading, such as ({kind.si})."
                )
                self.errors.append(f"{name}, {table.place(table.heading_row, column.heading)}: {advice}")

    def _note_unread(self, name: str, scope: str, table: Table, columns: list[Column]) -> None:
        read = {column.heading.index for column in columns}
        names = [
            fact.name.partition(".")[2] for fact in self.vocabulary.facts.values() if fact.scope == scope and fact.ask
        ]
        for heading in table.headings:
            if heading.index not in read and any(row[heading.index] != "" for _, row in table.rows):
                word = "_".join(sum(heading.named, ()))
                hint = suggest(word, names) if len(names) > 16 else ""
                self.notes.append(
                    f"{name}: Column {heading.letter} ({heading.text or 'no heading'}) is not read.{hint}"
                    + (f" To use it in rules, declare the fact {scope}.{word}." if word else "")
                )

    def _read_row(
        self,
        name: str,
        scope: str,
        table: Table,
        number: int,
        row: list[Cell],
        columns: list[Column],
        marks: dict[int, str | None],
    ) -> None:
        values: Values = {}
        before = len(self.errors)
        for column in columns:
            cell, fact = row[column.heading.index], column.fact
            if cell == "" or (cells.is_blank(cell) and not fact.choices.keys() & {str(cell).lower()}):
                continue
            try:
                value, note = self._value(cell, fact, column.unit, marks.get(column.heading.index))
            except Slip as slip:
                is_ambiguous = isinstance(slip, cells.Ambiguous)
                remedy = " Type it with no thousands mark, or with a fourth decimal." if is_ambiguous else ""
                self.errors.append(f"{name}, {table.place(number, column.heading)}: {slip}{remedy}")
                continue
            if note:
                self.notes.append(f"{name}, {table.place(number, column.heading)}: {note}")
            if column.point is None:
                values.setdefault(fact.name, value)
            else:
                values[fact.name] = tuple(
                    sorted((*values.get(fact.name, ()), (column.point, value)), key=lambda p: p[0])
                )
        needed = REQUIRED[scope]
        if values.get("valve.style") == "pressure_independent":
            needed = (*needed[:-1], *BY_FLOW)
        for short in needed if len(self.errors) == before else ():
            if f"{scope}.{short}" not in values:
                heading = next((c.heading for c in columns if c.fact.name == f"{scope}.{short}"), None)
                self.errors.append(f"{name}, {table.place(number, heading)}: The {short} is missing.")
        if len(self.errors) == before:
            self.listed[scope].append((f"{name}, {table.place(number)}", values))

    def _read_cell(self, cell: Cell, fact: Fact, unit: str, mark: str | None) -> tuple[Any, str]:
        if fact.kind is None:
            cells.refuse_error(cells.as_text(cell))
            return fact.read(cells.as_text(cell), self.units), ""
        if fact.along and cell == "unknown":
            return None, ""
        if isinstance(cell, str) and not fact.unit:
            # A price, or a rangeability of 50:1.
            cell = re.sub(rf"^{CURRENCY}\s*|\s*{CURRENCY}$|:\s*1$", "", cell) or cell
        number = cells.read_number(cell, fact, unit, mark, self.units)
        if number.words:
            raise self.units.unknown_unit(number.words)
        return number.value, number.note

    def rows(self) -> list[Row]:
        valves = self.listed["valve"]
        seen: dict[tuple[Any, ...], str] = {}
        for where, values in valves:
            first = seen.setdefault((values["valve.model"], *map(values.get, IDENTITY)), where)
            if first != where:
                self.errors.append(f"{where}: The model {values['valve.model']} is already listed, at {first}.")
        fitted: dict[str, list[Row]] = {values["valve.model"]: [] for _, values in valves}
        for where, values in self.listed["actuator"] if not self.errors else ():
            for pattern in re.split(r"\s*[,;]\s*", values["actuator.valve"]):
                models = [model for model in fitted if fnmatchcase(model.lower(), pattern.lower().replace("[", "[[]"))]
                if not models:
                    self.errors.append(
                        f"{where}, column valve: No valve in the catalogue is '{pattern}'.{suggest(pattern, fitted)}"
                    )
                for model in models:
                    same = sum(row.values["actuator.model"] == values["actuator.model"] for row in fitted[model])
                    label = f"{values['actuator.model']} ({same + 1})" if same else values["actuator.model"]
                    fitted[model].append(Row(label, values))
        _mark_smallest([values for _, values in valves])
        by_model: dict[str, list[Values]] = {}
        for _, values in valves:
            by_model.setdefault(values["valve.model"], []).append(values)
        return [
            Row(
                _label(values, twins),
                values | ({"valve.actuators_listed": float(len(fitted[model]))} if fitted[model] else {}),
                tuple(fitted[model]),
            )
            for model, twins in by_model.items()
            for values in twins
        ]


def _mark_smallest(valves: list[Values]) -> None:
    """Of each style and number of ways, the valve with the least Cv."""
    sorts: dict[tuple[Any, ...], list[Values]] = {}
    for values in valves:
        if "valve.cv" in values:
            sorts.setdefault((values["valve.style"], values["valve.ways"]), []).append(values)
    for alike in sorts.values():
        least = min(values["valve.cv"] for values in alike)
        for values in alike:
            values |= {SMALLEST: True} if values["valve.cv"] == least else {}


def _label(values: Values, twins: list[Values]) -> str:
    """The model, with whatever tells it from other rows of that model."""
    forms = dict(zip(IDENTITY, (" {:g}-way", " at {:g}°", " {:g} in"), strict=True))
    differing = [name for name in IDENTITY if name in values and len({twin.get(name) for twin in twins}) > 1]
    return str(values["valve.model"]) + "".join(forms[name].format(values[name]) for name in differing)
