"""Reads a cell as its maker spells it: '>50:1', '0(2)-10 V', 'flange PN 16 EN 1092-2'."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

from valvesage.engine.errors import Slip, shorten
from valvesage.engine.values.facts import YES_NO, Fact, Values, normal
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.knowledge import reference
from valvesage.sheets import cells
from valvesage.sheets.grid import Cell
from valvesage.sheets.words import CURRENCY, Words, any_in, find, words_of

from .listing import Column

_TO = r"(?:\.{2,}|…|–|—|~|-|\bto\b)"
_RANGE = re.compile(rf"([-+−]?\d[\d.,]*) ?([^\d\s.…–—~-]{{0,4}}?) ?(?:{_TO}|/) ?([-+−]?\d[\d.,]*)(.*)")
_PN = re.compile(r"(?i)\bPN ?(\d+)\b(?! ?/)")
_CLASS = re.compile(r"(?i)\b(?:ansi|asme|class)(?: class)? ?(125|150|250|300)\b")
_SECOND_VALUE = re.compile(r"(?<=[\w°\"½¼¾]) ?[(\[][-+]?\d[^()\[\]]*[)\]]$")
_CONDITION = re.compile(r"(?i)\([^()]*[a-z]{4}[^()]*\)|[,;][^,;]*\b(?:feedback|with|optional)\b[^,;]*")
_SIGNAL = re.compile(rf"(?i)(\d+)(?: ?\((\d+)\)|/(\d+))? ?{_TO} ?(\d+) ?(v|ma|psi)")


def choices_in(fact: Fact, text: str) -> list[Any]:
    """The choices of a fact that a text names, each by its longest wording."""
    words, found = list(words_of(text)), []
    for phrase, value in _wordings(fact):
        while (at := find(phrase, tuple(words))) >= 0:
            words[at : at + len(phrase)] = [""] * len(phrase)
            found.append((at, value))
    return list(dict.fromkeys(value for _, value in sorted(found, key=lambda pair: pair[0])))


@cache
def _wordings(fact: Fact) -> list[tuple[Words, Any]]:
    pairs = [(words_of(word), value) for word, value in fact.choices.items() if not word.isdigit()]
    if fact.name == "valve.style":
        pairs += [
            (words_of(text), style) for style, texts in reference("catalogues")["styles"].items() for text in texts
        ]
    return sorted((pair for pair in pairs if pair[0]), key=lambda pair: -len(pair[0]))


def sizes_in(text: str, unit: str, vocabulary: Vocabulary) -> tuple[float, float]:
    """The least and greatest of 'DN 15-50', '1/2 to 1-1/4 in' or a single size."""
    fact, units = vocabulary.facts["valve.size"], vocabulary.units
    is_dn = unit.upper() in ("DN", "MM") or "dn" in words_of(text)
    bare = re.sub(r"(?i)\bDN ?|\bmm\b", "", text).strip()
    # The hyphen of 1-1/4 is inside a size.
    ends = re.split(rf" ?(?:{_TO}|/) ?" if is_dn else r" ?(?:\.{2,}|…|–|\bto\b| - |(?<=[\"½¾¼])-|(?<=/\d)-) ?", bare)
    if not is_dn and len(ends) == 1 and re.fullmatch(r"\d+-\d+\W*(?:in\.?)?", bare):
        ends = bare.split("-")
    sizes = [cells.read_number(end, fact, "DN" if is_dn else "", ".", units) for end in ends if end]
    if not sizes or any(size.words for size in sizes):
        raise Slip(f"'{shorten(text)}' is not a size, or a range of sizes.")
    return min(size.value for size in sizes), max(size.value for size in sizes)


class CellReader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.units = vocabulary.units
        self.words = reference("catalogues")
        self._in_words: dict[str, Callable[[str], Values]] = {
            "actuator.signal": self._signals,
            "actuator.power": self._supplies,
            "actuator.on_power_loss": self._power_loss,
            "actuator.spring_return": self._spring_return,
            "actuator.adapter": self._adapter,
            "actuator.valve": self._valves,
            "valve.media": self._media,
        }

    def read(self, cell: Cell, column: Column, mark: str | None) -> tuple[Values, str]:
        """The facts that it gives, and any note on how it was read."""
        fact, text = column.fact, cells.as_text(cell)
        cells.refuse_error(text)
        if fact.name in ("actuator.signal", "actuator.power") and _CONDITION.search(text):
            # What holds only with something more is not counted on.
            return self._in_words[fact.name](_CONDITION.sub("", text).strip()) | {"actuator.remark": text}, ""
        if fact.name in self._in_words:
            return self._in_words[fact.name](text), ""
        if fact.kind is None or (fact.choices and isinstance(cell, str) and not text[0].isdigit()):
            return self._choice(fact, text), ""
        if fact.along and text == "unknown":
            return {fact.name: None}, ""
        if (column.sizes or column.valves) and cells.without_notes(text).lower() in self.words["ticks"]:
            return {}, ""
        if fact.name in ("valve.max_pressure", "valve.pn", "valve.flange_class") and (rating := self._classes(text)):
            return rating, ""
        if column.upper:
            return self._range(text, column, column.upper, mark), ""
        if fact.kind.name == "torque" and not column.unit and cells.is_bare(cell):
            raise Slip("A torque needs its unit.")
        for side, pick in (("least", min), ("greatest", max)):
            if fact.name in self.words["cautious"][side] and (ends := self._ends(text, column, mark)):
                return {fact.name: pick(ends)}, ""
        value, note = self._number(cell, fact, column.unit, mark)
        return {fact.name: value}, note

    def _number(self, cell: Cell, fact: Fact, unit: str, mark: str | None) -> tuple[Any, str]:
        if isinstance(cell, str):
            cell = (
                _SECOND_VALUE.sub("", re.sub(r"(?i)^(?:[<>≤≥]=?|up to|max\.?|min\.?) ?|^\+| (?:cwp|wog)$", "", cell))
                or cell
            )
            if fact.kind and fact.kind.unit_first and unit:
                cell = re.sub(r" ?m[³3]/h$", "", cell)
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
        found = _RANGE.fullmatch(_SECOND_VALUE.sub("", text))
        if found is None:
            return []
        first, first_unit, second, unit = found.groups()
        ends = f"{first} {first_unit or unit}", f"{second} {unit}"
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
        if re.fullmatch(r"(?i)DN ?\d[\d ./…–DNto-]*", text):
            return dict(
                zip(("actuator.min_size", "actuator.max_size"), sizes_in(text, "DN", self.vocabulary), strict=True)
            )
        return {"actuator.valve": " ".join(text.split())}

    def _choice(self, fact: Fact, text: str) -> Values:
        try:
            return {fact.name: fact.read(text, self.units)}
        except Slip:
            named = choices_in(fact, text) if fact.form != "yes_no" else []
            if len(named) != 1:
                raise
        if fact.name == "valve.end_connection":
            return {fact.name: named[0], "valve.ends_as_listed": text} | self._classes(text)
        return {fact.name: named[0]}

    def _classes(self, text: str) -> Values:
        found = (("valve.pn", _PN.search(text)), ("valve.flange_class", _CLASS.search(text)))
        return {name: float(number[1]) for name, number in found if number}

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

    def _several(self, one: str, several: str, found: list[str], text: str) -> Values:
        """A single choice is kept as that; anything else as a list."""
        fact = self.vocabulary.facts[one]
        if not found:
            raise Slip(f"'{shorten(text)}' is not a {fact.label} that I know.")
        if len(found) == 1 and normal(found[0]) in fact.choices:
            return {one: fact.choices[normal(found[0])]}
        return {several: ", ".join(found)}

    def _signals(self, text: str) -> Values:
        fact, found = self.vocabulary.facts["actuator.signal"], []
        ranges = re.sub(rf"(?i)(\d+ ?{_TO} ?\d+)(?= ?(?:[,/]|or) ?\d+ ?{_TO} ?\d+ ?(v|ma))", r"\1 \2", text)
        for *lows, high, unit in _SIGNAL.findall(ranges):
            unit = {"v": "VDC", "ma": "mA", "psi": "psi"}[unit.lower()]
            found += [f"{low}-{high} {unit}" for low in lows if low]
        found += [one.replace("_", " ") for one in choices_in(fact, _SIGNAL.sub("", ranges))]
        is_vague = any_in(map(words_of, self.words["modulating"]), words_of(text))
        if is_vague and not _SIGNAL.search(ranges):
            return {"actuator.modulates": True}
        facts = self._several("actuator.signal", "actuator.signals", list(dict.fromkeys(found)), text)
        return facts | ({"actuator.modulates": True} if "actuator.signals" in facts else {})

    def _supplies(self, text: str) -> Values:
        fact = self.vocabulary.facts["actuator.power"]
        with suppress(Slip):
            return {fact.name: fact.read(text, self.units)}
        found: list[str] = []
        for part in re.split(r"(?i)[,;]|\bor\b|(?<=c) ?/ ?(?=\d)", re.sub(r"(?i)[\d/ ]+hz|[±+]/?-? ?\d+ ?%", "", text)):
            currents = [kind for kind in ("AC", "DC") if kind in part.upper() or (kind == "AC" and "~" in part)]
            spans = [
                (float(low), float(high or low))
                for low, high in re.findall(rf"(\d+\.?\d*)(?: ?{_TO} ?(\d+\.?\d*))?", part)
            ]
            met = [
                f"{volts} V{current}"
                for volts, current in re.findall(r"(\d+) V(AC|DC)\b(?!/)", ", ".join(fact.spelled.values()))
                if current in currents and any(low <= float(volts) <= high for low, high in spans)
            ]
            found += met or ([part.strip()] if currents and spans and not _is_near_a_usual_supply(spans, fact) else [])
        found = sorted(set(found))
        found = ["24 VAC/DC"] if found == ["24 VAC", "24 VDC"] else found
        return self._several(fact.name, "actuator.supplies", found, text)

    def _spring_return(self, text: str) -> Values:
        word = normal(text)
        return {"actuator.spring_return": YES_NO[word]} if word in YES_NO else self._power_loss(text, "spring")

    def _power_loss(self, text: str, heading: str = "") -> Values:
        # NO is normally open; No and no say that there is no fail-safe function.
        words = words_of(re.sub(r"^N\.?O\.?$|(?<=[, (])N\.?O\b(?!/| ?spring)", "open", text))
        if words in (("no",), ("none",), ("yes",)):
            return {"actuator.fail_safe": words == ("yes",)}
        facts: Values = {}
        for entry in self.words["power_loss"]:
            if any_in(map(words_of, entry["words"]), (*words, heading)):
                for name, value in entry.items():
                    if name != "words":
                        facts.setdefault(f"actuator.{name}", YES_NO.get(value, value))
        if facts.keys() <= ({"actuator.spring_return"} if heading and "spring" not in words else set()):
            raise Slip(f"'{shorten(text)}' does not say what it does when power is lost.")
        if facts.get("actuator.on_power_loss") == "stays":
            facts["actuator.spring_return"] = False
        return facts


def _is_near_a_usual_supply(spans: list[tuple[float, float]], fact: Fact) -> bool:
    """Whether 240 V will run on 230 is the maker's to say, so it is left unknown."""
    usual = [float(volts) for volts in re.findall(r"\d+", " ".join(fact.spelled.values()))]
    return any(0.9 * low <= volts <= 1.1 * high for low, high in spans for volts in usual)
