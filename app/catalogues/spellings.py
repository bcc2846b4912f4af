"""Reads a cell as its maker spells it: '>50:1', '0(2)-10 V', 'flange PN 16 EN 1092-2'."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from valvesage.engine.errors import Slip, shorten
from valvesage.engine.values.facts import Fact, Values, normal
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.knowledge import reference
from valvesage.sheets import cells
from valvesage.sheets.grid import Cell
from valvesage.sheets.words import CURRENCY, is_code, words_of

from .actuator_spellings import ActuatorCells
from .listing import Column
from .ratings import classes_in, ratings_in
from .terms import TO, choices_in

RATINGS = ("valve.max_pressure", "valve.pn", "valve.flange_class")
MATTERS = (
    ("signal", "signals", "modulates"),
    ("power", "supplies", "possible_supplies"),
    ("on_power_loss", "fail_safe", "spring_return"),
)
JUST_PAST = 1e-6
ANY = 999.0  # inches

_RANGE = re.compile(rf"([-+−]?\d[\d.,]*) ?([^\d\s.…–—~-]{{0,4}}?) ?(?:{TO}|/) ?([-+−]?\d[\d.,]*)(.*)")
_MOST_AND_LEAST = re.compile(r"(?i)(?:max|min)\w*\.?:? ?([-+−]?\d[^,;/]*?)[,;/ ]+(?:max|min)\w*\.?:? ?([-+−]?\d.*)")
_SECOND_VALUE = re.compile(r"(?<=[\w°\"½¼¾]) ?[(\[][-+−]?\d[^()\[\]]*[)\]]$")
_AT = re.compile(r"(?i) ?(?:@|\bat\b) ?\d.*")
FOOTNOTE = re.compile(r"(?<=[^\s(]) (\d)\)$")  # as European data sheets mark one


def is_range(text: str) -> bool:
    return bool(_RANGE.fullmatch(_SECOND_VALUE.sub("", FOOTNOTE.sub("", text))))


def sizes_in(text: str, unit: str, vocabulary: Vocabulary) -> tuple[float, float]:
    """The least and greatest of 'DN 15-50', '1/2 to 1-1/4 in' or a single size."""
    fact, units = vocabulary.facts["valve.size"], vocabulary.units
    is_dn = unit.upper() in ("DN", "MM") or "dn" in words_of(text)
    bare, bound = _without_bound(re.sub(r"(?i)\bDN ?|\bmm\b", "", text).strip())
    # The hyphen of 1-1/4 is inside a size.
    in_inches = r" ?(?:\.{2,}|…|–|\bto\b|\band\b|,|&| - |(?<=[\"½¾¼])-|(?<=/\d)-) ?"
    ends = re.split(rf" ?(?:{TO}|[/,&]|\band\b) ?" if is_dn else in_inches, bare)
    if not is_dn and len(ends) == 1 and re.fullmatch(r"\d+-\d+\W*(?:in\.?)?", bare):
        ends = bare.split("-")
    sizes = [cells.read_number(end, fact, "DN" if is_dn else "", ".", units) for end in ends if end]
    if not sizes or any(size.words for size in sizes):
        raise Slip(f"'{shorten(text)}' is not a size, or a range of sizes.")
    least, most = min(size.value for size in sizes), max(size.value for size in sizes)
    bounded = {
        "up to": (0, most),
        "under": (0, most - JUST_PAST),
        "from": (least, ANY),
        "over": (least + JUST_PAST, ANY),
    }
    return bounded[bound] if bound and len(sizes) == 1 else (least, most)


def _without_bound(text: str) -> tuple[str, str]:
    """'50' and 'up to', for '≤ 50'."""
    bounds = [(words, bound) for bound, listed in reference("catalogues")["size_bounds"].items() for words in listed]
    for words, bound in sorted(bounds, key=lambda pair: -len(pair[0])):
        if (rest := re.sub(rf"(?i)^{re.escape(words)}\.? ?| {re.escape(words)}$", "", text)) != text:
            return rest, bound
    return text, ""


class CellReader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.units = vocabulary.units
        self.words = reference("catalogues")
        self.actuator = actuator = ActuatorCells(vocabulary)
        self._in_words: dict[str, Callable[[str], Values]] = {
            "actuator.signal": actuator.signals,
            "actuator.power": actuator.supplies,
            "actuator.on_power_loss": actuator.power_loss,
            "actuator.spring_return": actuator.spring_return,
            "actuator.adapter": self._adapter,
            "actuator.valve": self._valves,
            "valve.media": self._media,
        }

    def read(self, cell: Cell, column: Column, mark: str | None) -> tuple[Values, str]:
        """The facts that it gives, and any note on how it was read."""
        fact, text = column.fact, cells.as_text(cell)
        cells.refuse_error(text)
        if isinstance(cell, str) and fact.kind:
            cell = text = FOOTNOTE.sub("", text)
        if fact.name in self._in_words:
            return self._in_words[fact.name](text), ""
        if fact.kind is None or (fact.choices and isinstance(cell, str) and not text[0].isdigit()):
            return self._choice(fact, text), ""
        if fact.along and text == "unknown":
            return {fact.name: None}, ""
        if column.is_of_matrix and cells.without_notes(text).lower() in self.words["ticks"]:
            return {}, ""
        if column.actuator and is_code(text):
            return {"actuator.remark": f"assembly: {text}"}, ""
        if fact.name in RATINGS and (ratings := ratings_in(text, column.heading.text, self.vocabulary)):
            return ratings, ""
        if fact.name == "valve.max_temperature" and _AT.search(text):
            cell = text = _AT.sub("", text)
        if fact.name == "valve.leakage_share":
            cell = text = re.sub(r"(?i)(?<=%).*\b(?:kvs?|cv)\b.*", "", text)
        if fact.name == "valve.size" and re.search(r"[,&] | and ", text):
            return {fact.name: sizes_in(text, column.unit, self.vocabulary)[0], "valve.remark": f"sizes: {text}"}, ""
        if column.upper:
            return self._range(text, column, column.upper, mark), ""
        if fact.kind.name == "torque" and not column.unit and cells.is_bare(cell):
            raise Slip("A torque needs its unit.")
        for side, pick in (("least", min), ("greatest", max)):
            if fact.name in self.words["cautious"][side] and (ends := self._ends(text, column, mark)):
                return {fact.name: pick(ends)}, ""
        value, note = self._number(cell, fact, column.unit, mark)
        return {fact.name: value}, note

    def described(self, actuator: Values) -> Values:
        """What an actuator's description adds, on matters that no column of its own speaks of."""
        facts = self.actuator.in_words([actuator["actuator.remark"]]) if "actuator.remark" in actuator else {}
        said = [group for group in MATTERS if any(f"actuator.{name}" in actuator for name in group)]
        return {name: value for name, value in facts.items() if not any(name.partition(".")[2] in one for one in said)}

    def _number(self, cell: Cell, fact: Fact, unit: str, mark: str | None) -> tuple[Any, str]:
        if isinstance(cell, str):
            cell = (
                _SECOND_VALUE.sub(
                    "", re.sub(r"(?i)^(?:[<>≤≥]=?|up to|max\.?|min\.?) ?|^\+| \(?(?:cwp|wog)\)?$", "", cell)
                )
                or cell
            )
            if fact.kind and fact.kind.unit_first and unit:
                cell = re.sub(r" ?m[³3]/h$", "", cell)
            if fact.name == "actuator.force":
                cell = re.sub(r"(?i) ?(?:n|lbf?|lbs)\.?$", "", cell)
            if not fact.unit:
                # A price, or a rangeability of 50:1.
                cell = re.sub(rf"^{CURRENCY}\s*|\s*{CURRENCY}$| ?: ?1$|^1 ?: ?", "", cell) or cell
        number = cells.read_number(cell, fact, unit, mark, self.units)
        if number.words:
            raise self.units.unknown_unit(number.words)
        return number.value, number.note

    def _range(self, text: str, column: Column, upper: Fact, mark: str | None) -> Values:
        names = column.fact.name, upper.name
        if upper.kind and upper.kind.measure.level == "nominal":
            return dict(zip(names, sizes_in(text, column.unit, self.vocabulary), strict=True))
        if ends := self._ends(text, column, mark):
            return dict(zip(names, sorted(ends), strict=True))
        return {upper.name: self._number(text, upper, column.unit, mark)[0]}

    def _ends(self, text: str, column: Column, mark: str | None) -> list[float]:
        """Of a range or a pair. Empty for anything else."""
        if found := _MOST_AND_LEAST.fullmatch(text):
            ends = found[1], found[2]
        elif found := _RANGE.fullmatch(_SECOND_VALUE.sub("", text)):
            first, first_unit, second, unit = found.groups()
            ends = f"{first} {first_unit or unit}", f"{second} {unit}"
        else:
            return []
        return [self._number(end.replace("−", "-").strip(), column.fact, column.unit, mark)[0] for end in ends]

    def _adapter(self, text: str) -> Values:
        """One that is needed only sometimes is left for the maker to confirm."""
        if words_of(text) in (("no",), ("not", "required"), ("not", "needed")):
            return {}
        is_a_part = re.fullmatch(r"[\w./ -]*\d[\w./ -]*", text) and not {"only", "for"} & {*words_of(text)}
        return {"actuator.adapter": text} if is_a_part else {"actuator.remark": f"adapter: {text}"}

    def _valves(self, text: str) -> Values:
        if normal(text) == "all":
            return {"actuator.min_size": None}
        if re.search(r"(?i)\bDN ?\d|\d(?:\"| in\b)", text):
            with suppress(Slip):
                return dict(
                    zip(("actuator.min_size", "actuator.max_size"), sizes_in(text, "", self.vocabulary), strict=True)
                )
        return {"actuator.valve": re.sub(r"(?i) (?:only|series)\b", "", " ".join(text.split()))}

    def _choice(self, fact: Fact, text: str) -> Values:
        try:
            return {fact.name: fact.read(text, self.units)}
        except Slip:
            named = choices_in(fact, text) if fact.form != "yes_no" else []
            if fact.name == "valve.end_connection" and re.match(r"[GR] ?[\d½¾]", text):
                named = ["threaded"]  # by ISO 228 or ISO 7
            if len(named) != 1:
                raise
        if fact.name == "valve.end_connection":
            return {fact.name: named[0], "valve.ends_as_listed": text} | classes_in(text)
        return {fact.name: named[0]}

    def _media(self, text: str) -> Values:
        """A plain list stands. From prose, such as 'hot water, up to 60% glycol', the media are picked out."""
        medium = self.vocabulary.facts["medium"]
        if all(normal(part) in medium.choices and normal(part) != "glycol" for part in re.split("[,;]", text)):
            return {"valve.media": text}
        text = re.split(r"(?i)\b(?:not|no|except)\b", text)[0]
        if not (words := words_of(text)):
            raise Slip("It does not say which media the valve suits.")
        named = choices_in(medium, text)
        # 'Propylene glycol' approves no other glycol.
        broad = (word for word in self.words["media"] if word in words and (word == "water" or word in named))
        listed = dict.fromkeys([*named, *(one for word in broad for one in self.words["media"][word])])
        facts: Values = {"valve.media": ", ".join(one.replace("_", " ") for one in listed) or text}
        if "glycol" in words and len(shares := re.findall(r"(\d+) ?%", text)) == 1:
            facts["valve.max_glycol"] = float(shares[0])
        return facts
