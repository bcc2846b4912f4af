"""Fits actuators to valves: by model, pattern, type name, range of sizes, or a matrix of actuator against size."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable
from fnmatch import fnmatchcase
from pathlib import Path

from valvesage.engine.errors import listing, suggest
from valvesage.engine.inference.candidate import Row
from valvesage.engine.values.facts import Values
from valvesage.knowledge import CATALOGUES
from valvesage.sheets.words import find, words_of

from .listing import Item, Listing, Remarks
from .rows import bare_columns

FITTING = ("actuator.valve", "actuator.min_size", "actuator.max_size")

RATINGS = ("actuator.close_off", "actuator.max_drop")
SHARED = ("actuator.force", "actuator.spring_return", "actuator.fail_safe")  # by a family and each of its members

_FAMILY = re.compile(r"\w\(\w\)|\d/\d|\.\.|…")
_LETTERS = re.compile(r"([A-Z]{2,4})(?: N?SR)?")


class Fitter:
    def __init__(self, valves: list[Item], remarks: Remarks) -> None:
        self.valves = valves
        self.remarks = remarks
        self.by_name: dict[str, list[Item]] = defaultdict(list)
        for valve in valves:
            for name in {str(valve.values.get(f"valve.{one}", "")).lower() for one in ("model", "number", "series")} - {
                ""
            }:
                self.by_name[name].append(valve)
        self._ranges: dict[tuple[Listing, str], list[Item]] = {}
        self._patterns: dict[str, list[Item]] = {}

    def fit(self, actuators: list[Item]) -> dict[int, list[Row]]:
        """For each valve, by the identity of its values."""
        if not self.valves:
            return {}
        placed = [
            one for one in actuators if not one.values.keys().isdisjoint(FITTING) or "valve" in one.listing.stated
        ]
        described = _Descriptions([one for one in actuators if one.values.keys().isdisjoint(FITTING)])
        fitted: dict[int, list[Row]] = defaultdict(list)
        names: Counter[tuple[int, str]] = Counter()
        metric: dict[Listing, None] = {}
        for actuator in placed:
            valves = self._valves_for(actuator)
            both = len({valve.values.get("valve.stem_action") for valve in valves} - {None}) > 1
            for values in described.of(actuator):
                values = values | {"actuator.fits_both_actions": True} if both else values
                for valve in valves:
                    key = id(valve.values), values["actuator.model"]
                    names[key] += 1
                    fitted[key[0]].append(Row(f"{key[1]} ({names[key]})" if names[key] > 1 else key[1], values))
                    if values.get("actuator.service") == "diverting" and valve.values["valve.ways"] == 3:
                        valve.values.setdefault("valve.ports", "either")
            if valves and valves[0].listing.is_metric and not actuator.listing.is_metric:
                metric[actuator.listing] = None
        if any(column.actuator for table in {one.listing for one in placed} for column in table.columns):
            fitted = {key: _with_family_ratings(rows) for key, rows in fitted.items()}
        for table in metric:
            self.remarks.errors += bare_columns(table) if not any(column.unit for column in table.columns) else []
        for table, names_left in described.unused(placed).items():
            self.remarks.notes.append(
                f"{table.place}: Nothing says which valves take {listing(names_left[:5])}, so no order has them. "
                f'Add a column of valves or sizes, or give --catalog "{table.source} valve=PATTERN".'
            )
        return fitted

    def _valves_for(self, actuator: Item) -> list[Item]:
        values = actuator.values
        patterns = values.get("actuator.valve") or actuator.listing.stated.get("valve")
        valves = self._named(actuator, patterns) if patterns else self._range_of(actuator)
        least, most = values.get("actuator.min_size"), values.get("actuator.max_size")
        if least is None and most is None:
            return valves
        return [valve for valve in valves if (least or 0) <= valve.values["valve.size"] <= (most or float("inf"))]

    def _named(self, actuator: Item, patterns: str) -> list[Item]:
        if patterns.lower() in self.by_name:
            return self.by_name[patterns.lower()]
        matches = {pattern: self._matching(pattern.lower()) for pattern in re.split(r"\s*[,;]\s*", patterns)}
        # A maker's list may name other ranges beside those that are loaded.
        said = self.remarks.doubts if any(matches.values()) else self.remarks.errors
        for pattern in (pattern for pattern, valves in matches.items() if not valves):
            hint = suggest(pattern, [valve.values["valve.model"] for valve in self.valves]) if len(said) < 5 else ""
            said.append(f"{actuator.place}, column valve: No valve in the catalogue is '{pattern}'.{hint}")
        return list({id(valve): valve for valves in matches.values() for valve in valves}.values())

    def _matching(self, pattern: str) -> list[Item]:
        if pattern in self.by_name:
            return self.by_name[pattern]
        if pattern not in self._patterns:
            wild = re.sub(r"\.{2,}|…", "*", pattern).replace("[", "[[]")
            is_wild = not {"*", "?"}.isdisjoint(wild)
            names = [name for name in self.by_name if (fnmatchcase(name, wild) if is_wild else _starts(name, pattern))]
            self._patterns[pattern] = [valve for name in names for valve in self.by_name[name]]
        return self._patterns[pattern]

    def _range_of(self, actuator: Item) -> list[Item]:
        """A row that gives only sizes is for one range of valves, and never for all that happen to be loaded."""
        table, source = actuator.listing, actuator.values.get("actuator.source", "")
        if (table, source) not in self._ranges:
            valves, how = self._find_range(table, source)
            self._ranges[table, source] = valves
            table.inferred[f"They fit the valves {how}"] = None
            if not valves:
                self.remarks.errors.append(
                    f"{table.place}: It gives sizes, but does not say which range of valves it is for. Add a column "
                    f'valve, or give --catalog "{table.source} valve=PATTERN", where * stands for any characters.'
                )
        return self._ranges[table, source]

    def _find_range(self, table: Listing, source: str) -> tuple[list[Item], str]:
        said, stem = words_of(f"{table.heading_text} {source}"), Path(table.file).stem.lower()
        tests: dict[str, Callable[[Item], object]] = {
            "of the same document": lambda one: source and one.values.get("valve.source") == source,
            "whose type its title names": lambda one: (
                find(words_of(str(one.values.get("valve.series", ""))), said) >= 0
            ),
            "of the file with the same name": lambda one: re.match(
                re.escape(re.sub(r"[\W_]*valves?$", "", Path(one.listing.file).stem.lower())) + r"(?:[\W_]|$)", stem
            ),
            "of the only other table": lambda one: one.listing.source not in CATALOGUES,
        }
        for how, test in tests.items():
            valves = [valve for valve in self.valves if test(valve)]
            is_sure = how in ("of the same document", "whose type its title names")
            if valves and (is_sure or len({valve.listing.place for valve in valves}) == 1):
                return valves, how
        return [], ""


class _Descriptions:
    """Rows that describe an actuator, and leave it to another table to say what it fits."""

    def __init__(self, rows: list[Item]) -> None:
        self.rows = rows
        self.used: set[int] = set()
        self._members: dict[str, list[Item]] = {}

    def of(self, actuator: Item) -> list[Values]:
        """The row itself; or, where it is described elsewhere, each model that it stands for."""
        own, name = actuator.values, actuator.values["actuator.model"]
        is_heading = any(column.actuator == name for column in actuator.listing.columns)
        is_loose = _FAMILY.search(name) or (is_heading and _LETTERS.fullmatch(name))
        is_family = bool(is_loose) and "actuator.number" not in own
        if not self.rows:
            return [own | {"actuator.is_family": True} if is_family else own]
        if name not in self._members:
            self._members[name] = [row for row in self.rows if _stands_for(name, row.values["actuator.model"])]
        shared = {key: own[key] for key in SHARED if key in own}
        members = [
            row for row in self._members[name] if all(row.values.get(k, one) == one for k, one in shared.items())
        ]
        self.used.update(map(id, members))
        exact = [row for row in members if words_of(row.values["actuator.model"]) == words_of(name)]
        found = [row.values | own | _own_names(row.values, own) for row in (members if is_family else exact or members)]
        return [*found, own | {"actuator.is_family": True}] if is_family else found or [own]

    def unused(self, placed: list[Item]) -> dict[Listing, list[str]]:
        left: dict[Listing, list[str]] = defaultdict(list)
        taken = self.used | set(map(id, placed))
        for row in self.rows:
            if id(row) not in taken:
                left[row.listing].append(row.values["actuator.model"])
        return left


def _with_family_ratings(rows: list[Row]) -> list[Row]:
    """On one valve, an actuator with no rating of its own has that of its family."""
    rated = [row.values for row in rows if "actuator.service" not in row.values]
    found = []
    for row in rows:
        families = [one for one in rated if _stands_for(one["actuator.model"], row.values["actuator.model"])]
        ratings = {name: [one[name] for one in families if name in one] for name in RATINGS}
        found.append(row._replace(values={name: min(all_) for name, all_ in ratings.items() if all_} | row.values))
    return found


def _own_names(described: Values, fitted: Values) -> Values:
    sources = dict.fromkeys(one["actuator.source"] for one in (fitted, described) if "actuator.source" in one)
    return {"actuator.model": described["actuator.model"]} | (
        {"actuator.source": "; ".join(sources)} if sources else {}
    )


def _starts(name: str, stem: str) -> bool:
    """'VVF42' starts VVF42.25-10, and 'V5011N' starts V5011N1057, but 'V1' does not start V10."""
    joint = name[len(stem) - 1 : len(stem) + 1]
    return len(stem) > 1 and name.startswith(stem) and not (joint.isdigit() or joint.isalpha())


def _stands_for(family: str, model: str) -> bool:
    """'AMV(E) 55/65x' stands for AMV 55, AME 55, AME 655 and so on."""
    if words_of(family) == words_of(model) or (" " not in model and _starts(model, family)):
        return True
    if letters := _LETTERS.fullmatch(family):
        return _starts(model, letters[1])
    if (stem := family.rstrip(".…")) != family:
        return model.startswith(stem)
    parts = re.fullmatch(r"([A-Za-z]+)(?:\(([A-Za-z])\))? ?(\d.*)", family)
    if not parts:
        return False
    start, other, ends = parts.groups()
    starts = [start, start[:-1] + other] if other else [start]
    # What a bracket such as (SU/SD) allows is the maker's to say.
    numbers = [end.strip().replace("x", "?") for end in re.sub(r"\(.*?\)", "(", ends).split("/") if "(" not in end]
    return any(
        fnmatchcase(model.upper().replace(" ", ""), f"{a}{b}".upper().replace(" ", "")) for a in starts for b in numbers
    )
