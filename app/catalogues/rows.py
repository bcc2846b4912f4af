"""Reads the rows of one table of valves or actuators."""

import math
import re
from collections import Counter
from functools import cache
from typing import Any

from valvesage.engine.errors import Slip, counted, listing, shorten, suggest
from valvesage.engine.values.facts import Values, normal
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.knowledge import reference
from valvesage.sheets import cells
from valvesage.sheets.grid import Cell
from valvesage.sheets.words import is_note

from .actuator_spellings import NOT_FAIL_SAFE
from .disc_angles import wide_open
from .headings import NAMES
from .listing import Column, Item, Listing, Remarks
from .spellings import FOOTNOTE, CellReader
from .terms import are_ticks, terms_of, texts_under
from .valves import complete_valve, describes

# A bad cell in one of these stops the run. In any other column it leaves that rating unknown.
ESSENTIAL = (
    *("valve.model", "valve.style", "valve.ways", "valve.size", "valve.cv", "valve.rotation"),
    *("actuator.model", "actuator.valve", "actuator.min_size", "actuator.max_size", "actuator.service"),
)
AGREEMENT = 0.05  # of a Cv with the Kvs beside it, after rounding


class RowReader:
    def __init__(self, vocabulary: Vocabulary, table: Listing, remarks: Remarks) -> None:
        self.vocabulary = vocabulary
        self.units = vocabulary.units
        self.listing = table
        self.table = table.table
        self.remarks = remarks
        self.cell_reader = CellReader(vocabulary)
        self._read_cell = cache(self._read_new_cell)
        self._not_understood: dict[int, list[str]] = {}
        self._rivals: dict[str, None] = {}
        self._cited: set[str] = set()  # footnotes
        self._section = ""  # the last label between the rows
        self.actuators: list[Item] = []  # those that a table of valves names

    def read(self) -> None:
        self._take_stated_units()
        if not self._has_its_columns():
            return
        self._note_unread()
        self._marks = self._decimal_marks()
        self._refuse_bare_among_metric()
        lines = {number: text for number, row in self.table.rows if (text := _line_of_text(row))}
        self._footnotes = {found[1]: found[2] for text in lines.values() if (found := re.match(r"(\d)\) ?(.+)", text))}
        for number, row in self.table.rows:
            if number in lines:
                self._section = lines[number] if self._is_label(number, lines[number]) else self._section
            elif overflow := self.table.overflow(row):
                self.remarks.errors.append(f"{self._at(number)}: {overflow}")
            else:
                self._read_row(number, row)
        self.remarks.notes += [
            f"{self._at(number)}: “{shorten(text, 120)}” is read as a note, and changes nothing."
            for number, text in lines.items()
            if not self._is_label(number, text) and text[0] not in self._cited
        ]
        self.remarks.notes += [
            f"{self.listing.place}: Several columns give the {label}, and the most cautious is used for every case."
            for label in self._rivals
        ]
        for first, *others in self._not_understood.values():
            more = f" The same goes for {counted(len(others), 'more row')}." if others else ""
            self.remarks.notes.append(f"{first} It is left unknown.{more}")

    def _is_label(self, number: int, text: str) -> bool:
        """Such as 'Three-way mixing', which describes the valves under it."""
        is_between = self.listing.scope == "valve" and number < self.table.rows[-1][0]
        return is_between and not is_note(text) and describes(text, self.vocabulary)

    def _at(self, number: int, column: Column | None = None) -> str:
        return f"{self.listing.file}, {self.table.place(number, column.heading if column else None)}"

    def _take_stated_units(self) -> None:
        """As from 'close_off=kPa' after the file's name."""
        for at, column in enumerate(self.listing.columns):
            unit = self.listing.stated.get(column.fact.name.partition(".")[2], "")
            if column.fact.kind and not column.unit and self.units.kinds_of(unit):
                self.listing.columns[at] = column._replace(unit=unit)

    def _has_its_columns(self) -> bool:
        table = self.listing
        present = {fact.name.partition(".")[2] for c in table.columns for fact in (c.fact, c.upper) if fact}
        present |= {"model"} if table.scope == "actuator" and any(c.actuator for c in table.columns) else set()
        present |= {"size"} if "description" in present else set()
        of_valves = [NAMES, ("size",), ("cv", "cv_by_angle", "max_flow", "nominal_flow")]
        needs = of_valves if table.scope == "valve" else [NAMES[:2]]
        if lacking := [options[0] for options in needs if present.isdisjoint(options)]:
            headings = ", ".join(heading.text for heading in self.table.headings if heading.lines)
            self.remarks.errors.append(
                f"{table.place}: There is no column {listing(lacking, 'or')}. The headings are: {headings}."
            )
        alike = Counter((c.fact.name, c.heading.text.lower()) for c in table.columns)
        self.remarks.errors += [
            f"{table.place}: Two columns give {key[0]}." for key, count in alike.items() if count > 1
        ]
        return not lacking

    def _note_unread(self) -> None:
        scope, read = self.listing.scope, {column.heading.index for column in self.listing.columns}
        facts = self.vocabulary.facts.values()
        names = [fact.name.partition(".")[2] for fact in facts if fact.scope == scope and fact.ask]
        for heading in self.table.headings:
            if heading.index not in read and any(row[heading.index] != "" for _, row in self.table.rows):
                word = "_".join(sum(heading.named, ()))
                self.remarks.notes.append(
                    f"{self.listing.file}: Column {heading.letter} ({heading.text or 'no heading'}) is not read."
                    + suggest(word, names).partition(" The choices")[0]
                    + (f" To use it in rules, declare the fact {scope}.{word}." if word else "")
                )

    def _is_si(self, column: Column) -> bool:
        return bool(column.unit) and cells.is_si(column.unit, self.units)

    def _decimal_marks(self) -> dict[int, str | None]:
        numeric = {column.heading.index: column for column in self.listing.columns if column.fact.kind}
        shown = {index: cells.marks_shown(row[index] for _, row in self.table.rows) for index in numeric}
        in_file, separator = set[str]().union(*shown.values()), self.table.sheet.separator
        return {
            index: cells.choose_mark(shown[index], in_file, separator, not self._is_si(column))
            for index, column in numeric.items()
        }

    def _refuse_bare_among_metric(self) -> None:
        """Beside DN and Kvs, a bare 400 is more likely kPa than psi."""
        table = self.listing
        with_unit = [c for c in table.columns if c.unit and c.unit != "%" and c.fact.name != "valve.cv"]
        sizes = (
            row[c.heading.index] for c in table.columns if c.fact.name == "valve.size" for _, row in self.table.rows
        )
        in_dn = any(str(cell).upper().startswith("DN") for cell in sizes)
        in_dn = in_dn or any(c.sizes and "DN" in c.heading.text.upper() for c in table.columns)
        table.is_metric = (bool(with_unit) or in_dn) and all(map(self._is_si, with_unit))
        if table.is_metric:
            self.remarks.errors += bare_columns(table)

    def _read_new_cell(self, cell: Cell, at: int) -> tuple[Values, str] | Slip:
        column = self.listing.columns[at]
        word = normal(str(cell))
        is_an_answer = word in column.fact.choices or (word, column.fact.name) == ("none", "actuator.on_power_loss")
        if cells.is_blank(cell) and not is_an_answer:
            return self._meaning_of_a_dash(cell, column), ""
        try:
            return self.cell_reader.read(cell, column, self._marks.get(column.heading.index))
        except Slip as slip:
            return slip

    def _meaning_of_a_dash(self, cell: Cell, column: Column) -> Values:
        """Under 'Fail-safe' it says that there is none. An empty cell says so only among ticks."""
        if not column.dash_is_no or (cell == "" and not are_ticks(texts_under(self.table, column.heading))):
            return {}
        return {column.fact.name: False} if column.fact.name == "actuator.spring_return" else NOT_FAIL_SAFE

    def _read_row(self, number: int, row: list[Cell]) -> None:
        values: Values = {}
        parts: dict[object, Values] = {}  # one for each valve or actuator of a matrix
        ticked: dict[str, list[Column]] = {}
        errors = len(self.remarks.errors)
        for at, column in enumerate(self.listing.columns):
            cell = row[column.heading.index]
            if cell == "" and not column.dash_is_no:
                continue
            if column.is_ticked:
                ticked.setdefault(column.fact.name, []).extend([] if cells.is_blank(cell) else [column])
                continue
            read = self._read_cell(cell, at)
            if isinstance(read, Slip):
                self._refuse_or_note(number, column, read)
                continue
            facts, note = read
            if note:
                self.remarks.notes.append(f"{self._at(number, column)}: {note}")
            if isinstance(cell, str) and (mark := FOOTNOTE.search(cell)) and mark[1] in self._footnotes:
                facts = facts | {f"{column.fact.scope}.remark": self._footnotes[mark[1]]}
                self._cited.add(mark[1])
            if column.is_of_matrix and not cells.is_blank(cell):
                own = _part_of(column)
                self._merge(parts.setdefault(tuple(own.items()), own), facts, number, column, cell)
            elif column.point is not None and column.fact.name in facts:
                points = (*values.get(column.fact.name, ()), (column.point, facts[column.fact.name]))
                values[column.fact.name] = tuple(sorted(points, key=lambda point: point[0]))
            else:
                self._merge(values, facts, number, column, cell)
        for columns in filter(None, ticked.values()):
            values |= self.cell_reader.read(", ".join(one.heading.lines[-1] for one in columns), columns[0], None)[0]
        if len(self.remarks.errors) == errors:
            self._keep(number, values, list(parts.values()))

    def _merge(self, values: Values, facts: Values, number: int, column: Column, cell: Cell) -> None:
        for name, value in facts.items():
            if values.setdefault(name, value) != value:
                values[name] = self._of_two(number, column, cell, name, (values[name], value))

    def _refuse_or_note(self, number: int, column: Column, slip: Slip) -> None:
        is_ambiguous = isinstance(slip, cells.Ambiguous)
        remedy = " Type it with no thousands mark, or with a fourth decimal." if is_ambiguous else ""
        message = f"{self._at(number, column)}: {slip}{remedy}"
        if column.fact.name in ESSENTIAL:
            self.remarks.errors.append(message)
        else:
            self._not_understood.setdefault(column.heading.index, []).append(message)

    def _of_two(self, number: int, column: Column, cell: Cell, name: str, both: tuple[Any, Any]) -> Any:
        """Two columns give one fact. Of a limit the cautious figure is taken, and otherwise the first."""
        first, second = both
        if name.endswith((".remark", ".description")):
            return f"{first}; {second}"
        last_digit = 10.0 ** -len(cells.as_text(cell).replace(",", ".").partition(".")[2]) if name == "valve.cv" else 0
        agree = isinstance(first, float) and math.isclose(first, second, rel_tol=AGREEMENT, abs_tol=0.6 * last_digit)
        cautious = reference("catalogues")["cautious"]
        pick = next((pick for side, pick in (("least", min), ("greatest", max)) if name in cautious[side]), None)
        if pick and not agree:
            self._rivals[self.vocabulary.facts[name].label] = None
        elif not agree and "normal" not in terms_of(column.heading.text):
            self.remarks.doubts.append(
                f"{self._at(number, column)}: {cells.as_text(cell)} disagrees with an earlier column, which is used."
            )
        return pick(both) if pick else first

    def _keep(self, number: int, values: Values, parts: list[Values]) -> None:
        table = self.listing
        if table.scope == "valve":
            values = wide_open(values)
            for name, problem in complete_valve(values, table, self._section, self.vocabulary).items():
                self.remarks.errors.append(f"{self._at(number, table.column_of(name))}: {problem}")
            table.items.append(Item(table, number, values))
            named = (name.strip() for name in values.get("valve.actuators", "").replace(";", ",").split(","))
            with_close_off = {part["actuator.model"] for part in parts}
            parts += [{"actuator.model": name} for name in named if name and name not in with_close_off]
            own = {"actuator.valve": values.get("valve.number") or values.get("valve.model", "")}
            self.actuators += [Item(table, number, part | own) for part in parts]
        elif any(column.actuator for column in table.columns):
            table.items += [Item(table, number, values | part) for part in parts]
        elif "actuator.model" not in values and "actuator.number" not in values:
            self.remarks.errors.append(f"{self._at(number, table.column_of('model'))}: The model is missing.")
        else:
            values.setdefault("actuator.model", values.get("actuator.number"))
            values |= self.cell_reader.described(values)
            is_matrix = any(column.is_of_matrix for column in table.columns)
            table.items += (
                [Item(table, number, values | part) for part in parts] if is_matrix else [Item(table, number, values)]
            )


def _line_of_text(row: list[Cell]) -> str:
    """What a row says, if it is a note or a label."""
    texts = {str(cell) for cell in row if cell != ""}
    is_text = len(texts) == 1 and re.search(r" |:$|(?i:way|port)$", min(texts))
    return min(texts) if is_text else ""


def _part_of(column: Column) -> Values:
    """What a column of a matrix stands for."""
    if column.sizes:
        return dict(zip(("actuator.min_size", "actuator.max_size"), column.sizes, strict=True))
    if column.valves:
        return {"actuator.valve": column.valves}
    return {"actuator.model": column.actuator, **dict(column.described)}


def bare_columns(table: Listing) -> list[str]:
    """A question for each column of a metric table whose numbers have no unit."""
    questions: dict[str, str] = {}
    for column in table.columns:
        kind, name = column.fact.kind, column.fact.name.partition(".")[2]
        if not kind or kind.si == kind.unit or kind.unit_first or column.unit:
            continue
        texts = (cells.as_text(row[column.heading.index]) for _, row in table.table.rows)
        if any(text[-1:].isdigit() and not any(map(str.isalpha, text.replace("to", ""))) for text in texts):
            questions.setdefault(
                name,
                f"{table.file}, {table.table.place(table.table.heading_row, column.heading)}: It has no unit, and the "
                f"other columns are metric. What is it in? Add that to its heading, such as ({kind.si}), or give "
                f'--catalog "{table.source} {name}={kind.si}".',
            )
    return list(questions.values())
