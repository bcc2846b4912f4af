"""Settles how each column of a schedule is read."""

import re
from dataclasses import dataclass

from ..application import input_fact
from ..engine.errors import InputError, listing, shorten
from . import cells
from .headings import DESCRIPTION, Lexicon, Meaning, any_in
from .tables import Heading, Table, words_of

FLOWS = ("flow", "steam_flow", "gas_flow", "load", "mass_flow", "air_flow", "radiation", "secondary_flow")
MEDIUM_DECIDES = ("flow", "steam_flow")  # a column of either may turn out to hold another kind of flow
FIRST_RESULT, LAST_RESULT = "Valve tag", "Source"  # our own output's columns lie from one to the other
MARKS = {"decimal-comma": ",", "decimal-point": "."}


@dataclass
class Column:
    heading: Heading
    fact: str = ""  # a fact's name or DESCRIPTION; empty when the column is ignored
    unit: str = ""
    coil: str = ""
    mark: str | None = None
    rank: tuple[int, int] = (0, 0)
    mapped: str = ""  # as the user gave it
    remark: str = ""
    doubt: str = ""  # a question that only --map can answer
    ours: bool = False
    spare: bool = False  # read only where an earlier column for the same fact is empty
    of_water: bool = False  # its heading speaks of water
    maybe_water: bool = False  # a flow by mass that nothing says is steam's

    @property
    def reading(self) -> str:
        what = (
            "unclear" if self.doubt else "ignored" if not self.fact else self.fact + f" ({self.unit})" * bool(self.unit)
        )
        return what + f", {self.coil} coil" * bool(self.coil and self.fact) + f": {self.remark}" * bool(self.remark)


@dataclass
class Layout:
    table: Table
    columns: list[Column]
    coils: list[str]  # more than one where a row holds several valves


class Mapper:
    """Applies --map HEADING=name. HEADING is a whole heading, its last line, or a column such as 'F' or 'FCU!F'."""

    def __init__(self, lexicon: Lexicon, maps: dict[str, str]) -> None:
        self.lexicon = lexicon
        self.maps = maps
        self.used: set[str] = set()

    def _target(self, heading: Heading, sheet: str) -> str:
        with_unit = map(words_of, (heading.text, *heading.lines[-1:]))
        bare = [*with_unit, sum(heading.named, ()), *heading.named[-1:]]
        for key in sorted(self.maps, key=lambda key: not key.lower().startswith("column ")):
            letter = key.lower().removeprefix("column ") if key.lower().startswith("column ") else None
            if letter in (heading.letter.lower(), f"{sheet}!{heading.letter}".lower()) or (
                words_of(key) and words_of(key) in bare
            ):
                self.used.add(key)
                return self.maps[key]
        # Our own output carries each --map along in the heading.
        carried = re.search(r"\{([^{}]+)\}$", heading.text)
        return carried.group(1) if carried else ""

    def column(self, heading: Heading, sheet: str = "") -> Column:
        lexicon = self.lexicon
        target = self._target(heading, sheet).strip()
        column = Column(heading, unit=heading.unit, coil=lexicon.coil_of(heading), mapped=target)
        meaning = self._mapped(column) if target else lexicon.meaning(heading)
        column.fact, column.rank = meaning.fact, meaning.rank
        if meaning.doubt:
            options = listing((f'--map "{heading.text}={name}"' for name in reversed(meaning.doubt)), "or")
            column.doubt = f"It could be the coil's drop or the valve's. Say which with {options}."
        fact, words = lexicon.vocabulary.facts.get(column.fact), words_of(heading.text)
        if fact is None or fact.kind is None:
            column.unit = ""
            return column
        column.rank = column.rank[0] + any_in(lexicon.words["weak"], words), column.rank[1]
        column.of_water = any_in(lexicon.words["of_water"], words)
        column.maybe_water = (
            bool(column.unit) and cells.is_si(column.unit, lexicon.vocabulary.units) and column.coil != "steam"
        )
        strange = re.search(r"\S+/\S+|\S*000\S*", heading.text.partition("{")[0].replace(column.unit or "\0", ""))
        if strange and not (target and "(" in target) and (not column.unit or "000" in strange.group()):
            column.doubt = (
                f"I do not know the unit '{strange.group().strip('()')}'. "
                f'Give one with --map "{heading.text}={fact.name} (UNIT)".'
            )
        return column

    def _mapped(self, column: Column) -> Meaning:
        vocabulary, text = self.lexicon.vocabulary, column.mapped
        for word, mark in MARKS.items():
            if text.endswith(word):
                text, column.mark = text.removesuffix(word).strip(), mark
        name, _, unit = (part.strip() for part in text.removesuffix(")").partition("("))
        if name.lower() in ("ignore", DESCRIPTION):
            return Meaning("" if name.lower() == "ignore" else DESCRIPTION)
        try:
            fact = input_fact(vocabulary, name)
        except InputError as error:
            raise InputError(f"--map: {error}") from None
        column.unit = unit or column.unit
        options = [vocabulary.facts[flow] for flow in FLOWS[:3]] if fact.name == "flow" else [fact]
        fitting = [option for option in options if option.kind is None or self.lexicon.takes(option, column.unit)]
        if not fitting:
            raise InputError(
                f"--map: '{shorten(column.unit)}', for '{column.heading.text}', is not a unit of {fact.name}."
            )
        return Meaning(fitting[0].name, rank=(-1, 0))


def lay_out(table: Table, mapper: Mapper) -> Layout:
    columns = [mapper.column(heading, table.sheet.name) for heading in table.headings]
    texts = [column.heading.text for column in columns]
    if LAST_RESULT in texts and FIRST_RESULT in texts and texts[texts.index(FIRST_RESULT) + 1 :][:1] == ["Status"]:
        for column in columns[texts.index(FIRST_RESULT) : len(texts) - texts[::-1].index(LAST_RESULT)]:
            column.fact, column.doubt, column.ours, column.remark = "", "", True, "an earlier result"
    filled = {index for index in range(len(columns)) if any(not cells.is_blank(row[index]) for _, row in table.rows)}
    for column in columns:
        if column.heading.index not in filled:
            column.doubt = ""
        if column.fact == "installed_size" and not column.mapped and not any(c.fact == "installed_cv" for c in columns):
            column.fact = ""
    coils = list(dict.fromkeys(column.coil for column in columns if column.coil and column.fact in FLOWS))
    flows = [column.coil for column in columns if column.fact in MEDIUM_DECIDES and column.heading.index in filled]
    if "" in flows and len(set(flows)) < 3:
        coils = []  # a flow that belongs to no coil means one valve to a row, whatever other headings mention
    for column in columns if len(coils) > 1 else ():
        if column.fact in FLOWS and not column.coil and not column.mapped:
            column.fact, column.remark = "", "it belongs to no one coil"
    for column in columns:
        column.coil = column.coil if column.coil in coils else ""
    read = [column for column in columns if column.fact and column.heading.index in filled]
    _settle_twins(table, read, mapper.lexicon)
    _settle_numbers(table, [column for column in read if column.fact], mapper.lexicon)
    return Layout(table, columns, coils)


def _settle_twins(table: Table, columns: list[Column], lexicon: Lexicon) -> None:
    """Two columns for one fact are fine while no row fills both; otherwise the surer one wins, or the user must say."""
    columns = sorted(columns, key=lambda column: (column.rank[0], column.heading.index))
    for number, column in enumerate(columns):
        fact = lexicon.vocabulary.facts.get(column.fact)
        for first in columns[:number] if fact and fact.kind else ():
            one, other = first.heading.index, column.heading.index
            if (first.fact, first.coil) != (column.fact, column.coil) or not any(
                not cells.is_blank(row[one]) and not cells.is_blank(row[other]) and row[one] != row[other]
                for _, row in table.rows
                if len(set(row)) > 2
            ):
                continue
            if first.rank[0] < column.rank[0] or (
                first.unit and column.unit and words_of(first.unit) != words_of(column.unit)
            ):
                column.spare, column.remark = True, f"only where column {first.heading.letter} is empty"
            else:
                column.doubt = (
                    f"It and column {first.heading.letter} ({first.heading.text}) both look like {column.fact}. "
                    f'Set one aside, as with --map "column {column.heading.letter}=ignore".'
                )
            break


def _settle_numbers(table: Table, columns: list[Column], lexicon: Lexicon) -> None:
    units, facts = lexicon.vocabulary.units, lexicon.vocabulary.facts
    numeric = [column for column in columns if column.fact in facts and facts[column.fact].kind]
    shown = {c.heading.index: cells.marks_shown(row[c.heading.index] for _, row in table.rows) for c in numeric}
    in_file = set[str]().union(*shown.values())
    titled = (word for word in table.title.replace(",", " ").split() if len(word) > 2 and units.kinds_of(word))
    metric = {
        cells.is_si(unit, units) for unit in (*(column.unit for column in numeric), *titled) if unit and unit != "%"
    } == {True}
    for column in numeric:
        kind, index = facts[column.fact].kind, column.heading.index
        us_unit = not cells.is_si(column.unit, units) if column.unit else False
        column.mark = column.mark or cells.choose_mark(shown[index], in_file, table.sheet.separator, us_unit)
        if (
            column.unit
            or column.doubt
            or kind is None
            or kind.si == kind.unit
            or not any(cells.is_bare(row[index]) for _, row in table.rows)
        ):
            continue
        if metric and not column.mapped:
            options = listing(
                (f'--map "{column.heading.text}={column.fact} ({unit})"' for unit in (kind.si, kind.unit)), "or"
            )
            column.doubt = f"It has no unit, and the rest of the sheet is metric. Give one, as with {options}."
        else:
            column.remark = f"no unit is given, so bare numbers are read as '{kind.unit}'" + " (lb/h on steam)" * (
                column.fact == "flow"
            )
