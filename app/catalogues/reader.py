"""Reads catalogues of valves, and their tables of actuators, from CSV files or workbooks."""

import hashlib
import json
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from valvesage.engine.errors import InputError, shorten, suggest
from valvesage.engine.inference.candidate import Row
from valvesage.engine.inference.choice import Pool
from valvesage.engine.values.facts import Values
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.sheets.files import read_sheets
from valvesage.sheets.finder import TableFinder

from .credits import credit_of, name_makers
from .disc_angles import with_control_ratings
from .files import CatalogFile, catalog_files
from .fitting import Fitter
from .headings import HeadingReader
from .listing import Item, Listing, Remarks
from .rows import RowReader
from .variants import variants_of

MOST_ERRORS = 30
SMALLEST, NONE_INDEPENDENT = "valve.smallest", "valve.none_independent"
BY_ACTUATOR, OPENS_WIDER = "valve.drop_is_by_actuator", "valve.opens_wider"
# No part of the figures, or of their digest.
UNLISTED = (SMALLEST, NONE_INDEPENDENT, BY_ACTUATOR, OPENS_WIDER, "valve.maker", "actuator.maker")
IDENTITY = ("valve.ways", "valve.rotation", "valve.size")  # rows of one model must differ in one of these
STATED = ("style", "ways", "valve", "maker", "year")  # after a file's name; any other name gives a column's unit


@dataclass
class Catalog:
    pool: Pool
    tables: list[Listing]
    remarks: Remarks

    @property
    def notes(self) -> list[str]:
        return self.remarks.notes

    @cached_property
    def credits(self) -> list[str]:
        """Each file or built-in catalogue, with its maker and year."""
        sources = dict.fromkeys(table.source for table in self.tables)
        return [f"{Path(one).name} ({credit_of([t for t in self.tables if t.source == one])})" for one in sources]

    @cached_property
    def digest(self) -> str:
        def content(row: Row) -> str:
            listed = {name: value for name, value in row.values.items() if name not in UNLISTED}
            return json.dumps([listed, sorted(map(content, row.within))], sort_keys=True)

        return hashlib.sha256("\n".join(sorted(map(content, self.pool.rows))).encode()).hexdigest()[:16]


def load_catalog(vocabulary: Vocabulary, options: tuple[str, ...], needs_valves: bool = True) -> Catalog:
    """Each of `options` is a path, or the name of a built-in catalogue."""
    return read_catalog(vocabulary, catalog_files(options), needs_valves)


def read_catalog(vocabulary: Vocabulary, files: tuple[CatalogFile, ...], needs_valves: bool = True) -> Catalog:
    for name, key in ((file.source, key) for file in files for key, _ in file.stated):
        if key not in STATED and not any(f"{scope}.{key}" in vocabulary.facts for scope in vocabulary.scopes):
            raise InputError(f"{name}: '{key}' cannot be stated after a file's name.{suggest(key, STATED)}")
    catalog = _read(vocabulary, files)
    if needs_valves and not catalog.pool.rows:
        raise InputError(f"{files[0].label}: It lists no valves. To use the bundled ones too, add --catalog bundled.")
    return catalog


def _read(vocabulary: Vocabulary, files: tuple[CatalogFile, ...]) -> Catalog:
    remarks, headings = Remarks(), HeadingReader(vocabulary)
    tables = [table for file in files for table in _tables_in(file, headings, remarks)]
    actuators: list[Item] = []
    for table in tables:
        reader = RowReader(vocabulary, table, remarks)
        reader.read()
        table.items = with_control_ratings(table.items, vocabulary)
        name_makers(table)
        actuators += table.items if table.scope == "actuator" else reader.actuators
    valves = [item for table in tables if table.scope == "valve" for item in table.items]
    _raise_any(remarks)
    _tell_apart(valves, remarks)
    fitted = Fitter(valves, remarks).fit(actuators)
    _raise_any(remarks)
    return Catalog(Pool("valve", _rows([valve.values for valve in valves], fitted)), tables, remarks)


def _raise_any(remarks: Remarks) -> None:
    if errors := list(dict.fromkeys(remarks.errors)):
        more = len(errors) - MOST_ERRORS
        raise InputError("\n".join(errors[:MOST_ERRORS] + ([f"... and {more} more."] if more > 0 else [])))


def _tables_in(file: CatalogFile, headings: HeadingReader, remarks: Remarks) -> list[Listing]:
    finder, found = TableFinder(headings.units, headings.is_known, has_charts=True), []
    for sheet in read_sheets(file.data, file.label):
        tables = [] if sheet.hidden else finder.find(sheet)
        remarks.notes += [f"{file.label}: {remark}" for remark in sheet.remarks]
        remarks.notes += [
            f"{file.label}: Sheet '{sheet.name}', cell {sheet.cell_name(spot)}: The comment “{shorten(text, 200)}” "
            "is not read."
            for spot, text in sheet.comments.items()
        ]
        if sheet.unread:
            remarks.notes.append(f"{file.label}: {sheet.why_unread}")
        elif not tables and sheet.name:
            state = "hidden" if sheet.hidden else "no table"
            remarks.notes.append(f"{file.label}: Sheet '{sheet.name}' is {state}, and is not read.")
        for variant, table in (one for whole in tables for one in variants_of(whole, headings.vocabulary).items()):
            scope = headings.scope_of(table)
            listing = Listing(file.source, file.label, table, scope, headings.columns(scope, table), dict(file.stated))
            listing.variant = variant
            if len(listing.columns) < 2:
                remarks.notes.append(f"{listing.place}: This table is no catalogue, and is not read.")
            else:
                found.append(listing)
    if not found:
        remarks.errors.append(f"{file.label}: I find no headings. A catalogue needs a model, a size, and a Cv or Kvs.")
    return found


def _tell_apart(valves: list[Item], remarks: Remarks) -> None:
    """Where one model has several order numbers, each goes by its number."""

    def identity(valve: Item) -> tuple[Any, ...]:
        return valve.values["valve.model"], *map(valve.values.get, IDENTITY)

    counts = Counter(map(identity, valves))
    shared = {valve.listing for valve in valves if counts[identity(valve)] > 1 and "valve.number" in valve.values}
    seen: dict[tuple[Any, ...], Item] = {}
    for valve in valves:
        values = valve.values
        if valve.listing in shared and values.get("valve.number", values["valve.model"]) != values["valve.model"]:
            values["valve.series"], values["valve.model"] = values["valve.model"], values["valve.number"]
        if (first := seen.setdefault(identity(valve), valve)) is not valve:
            remarks.errors.append(
                f"{valve.place}: The model {values['valve.model']} is already listed, at {first.place}."
            )


def _rows(valves: list[Values], fitted: dict[int, list[Row]]) -> list[Row]:
    _mark_smallest(valves)
    _mark_partly_open(valves)
    has_independent = any(values["valve.style"] == "pressure_independent" for values in valves)
    by_model: dict[str, list[Values]] = {}
    for values in valves:
        by_model.setdefault(values["valve.model"], []).append(values)
        values |= {} if has_independent else {NONE_INDEPENDENT: True}
        actuators = fitted.get(id(values), [])
        values |= {"valve.actuators_listed": float(len(actuators))} if actuators else {}
        values |= {BY_ACTUATOR: True} if any("actuator.max_drop" in one.values for one in actuators) else {}
    return [
        Row(_label(values, twins), values, tuple(fitted.get(id(values), ())))
        for twins in by_model.values()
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


def _mark_partly_open(valves: list[Values]) -> None:
    """Of the rows that rate one butterfly at several angles, all but the widest."""
    angles: dict[tuple[Any, ...], list[Values]] = {}
    for values in (values for values in valves if "valve.rotation" in values):
        angles.setdefault((values["valve.model"], values["valve.ways"], values["valve.size"]), []).append(values)
    for alike in angles.values():
        for values in sorted(alike, key=lambda values: values["valve.rotation"])[:-1]:
            values[OPENS_WIDER] = True


def _label(values: Values, twins: list[Values]) -> str:
    """The model, with whatever tells it from other rows of that model."""
    forms = dict(zip(IDENTITY, (" {:g}-way", " at {:g}°", " {:g} in"), strict=True))
    differing = [name for name in IDENTITY if name in values and len({twin.get(name) for twin in twins}) > 1]
    return str(values["valve.model"]) + "".join(forms[name].format(values[name]) for name in differing)
