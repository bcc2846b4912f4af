"""Says what each column of a catalogue is, by our names for the facts or by makers' words."""

import re
from contextlib import suppress
from functools import cache
from typing import Any

from valvesage.engine.errors import Slip
from valvesage.engine.values.facts import Fact, read_quantity
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.knowledge import reference
from valvesage.sheets.cells import as_text
from valvesage.sheets.headings import Heading
from valvesage.sheets.tables import Table
from valvesage.sheets.words import Words, any_in, is_code, words_of

from .listing import Column
from .spellings import CellReader, choices_in, sizes_in

SCOPES = ("valve", "actuator")
NAMES = ("model", "number", "series")  # any of them will do to name a valve
USUAL_WORDS = {"valve.type": "valve.series", "valve.connection": "valve.end_connection"}  # as catalogues mean them
_TEMPERATURE = re.compile(r"(-?\d+) ?([°º] ?[FC]\b|[FC]\b)")
_BRACKETED = re.compile(r"\([^()]*\)|\[[^\]]*\]")


@cache
def _phrases() -> list[tuple[str, list[Words]]]:
    words = reference("catalogues")
    return [(term, [*map(words_of, texts)]) for term, texts in (*words["terms"].items(), *words["implies"].items())]


def terms_of(text: str) -> set[str]:
    words = words_of(text)
    return {term for term, phrases in _phrases() if any_in(phrases, words)}


class HeadingReader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.units = vocabulary.units

    def is_known(self, heading: Heading) -> bool:
        """A cell such as 'grey cast iron' or 'flange PN 16' has a maker's words too, but is no heading."""
        is_short = len(sum(heading.named, ())) < 5 and not re.search(r"\d", heading.text)
        return any(self._by_name(scope, heading) or (is_short and self._by_terms(scope, heading)) for scope in SCOPES)

    def scope_of(self, table: Table) -> str:
        """A table of valves gives their capacity."""
        valves = {column.fact.name for column in self.columns("valve", table)}
        if not valves.isdisjoint(
            ("valve.cv", "valve.cv_by_angle", "valve.max_flow", "valve.nominal_flow", "valve.min_flow")
        ):
            return "valve"
        fitted = any(
            (one := self._by_name("actuator", h)) and one.fact.name == "actuator.valve" for h in table.headings
        )
        named = any(
            "actuator" in terms_of(text) for text in (table.title, table.sheet.name, *(h.text for h in table.headings))
        )
        own = {column.fact.name for column in self.columns("actuator", table)}
        drives = len(own & {"actuator.signal", "actuator.power", "actuator.force", "actuator.torque"}) > 1
        return "actuator" if (fitted or named or drives) and "valve.ways" not in valves else "valve"

    def columns(self, scope: str, table: Table) -> list[Column]:
        """Our own names come first. A maker's heading may give a fact again only if that is a limit."""
        found = {h.index: column for h in table.headings if (column := self._by_name(scope, h))}
        rest = [heading for heading in table.headings if heading.index not in found and heading.lines]
        guessed = [column for heading in rest if (column := self._by_wording(scope, heading, table))]
        limits = {name for names in reference("catalogues")["cautious"].values() for name in names}
        for column in guessed:
            is_new = _identity(column) not in map(_identity, found.values())
            if is_new or column.is_ticked or column.fact.name in limits:
                found[column.heading.index] = column
        if not any(column.fact.name.partition(".")[2] in NAMES for column in found.values()):
            found |= {column.heading.index: column for column in self._model_by_cells(scope, table, table.headings)}
        coded = [
            h for h in rest if h.index not in found and scope == "actuator" and re.fullmatch(r"[A-Z]+-?\d\S*", h.text)
        ]
        if len(coded) > 1:
            found |= {h.index: Column(h, self.vocabulary.facts["actuator.close_off"], valves=h.text) for h in coded}
        return [self._by_its_cells(found[index], table) for index in sorted(found) if _bears_out(found[index], table)]

    def _by_wording(self, scope: str, heading: Heading, table: Table) -> Column | None:
        ticks = reference("catalogues")["ticks"]
        if scope == "actuator" and {text.lower() for text in _texts(table, heading)} <= {*ticks, "-", "–"}:
            for name in ("actuator.signal", "actuator.power"):
                column = Column(heading, self.vocabulary.facts[name], is_ticked=True)
                with suppress(Slip):
                    CellReader(self.vocabulary).read(heading.lines[-1], column, None)
                    return column
        return self._in_matrix(scope, heading) or self._by_terms(scope, heading)

    def _by_its_cells(self, column: Column, table: Table) -> Column:
        if column.fact.name == "actuator.spring_return" and any(
            words_of(t) == ("nc",) for t in _texts(table, column.heading)
        ):
            return column._replace(fact=self.vocabulary.facts["actuator.on_power_loss"])  # so its NO is normally open
        return column._replace(
            unit=next((unit for unit in _spellings(column.unit) if self._suits(column.fact, unit)), column.unit)
        )

    def _model_by_cells(self, scope: str, table: Table, headings: list[Heading]) -> list[Column]:
        """As under 'Valve body', or under 'Type' in a table of actuators."""
        for heading in headings[:1]:
            texts = _texts(table, heading)
            if texts and 2 * sum(is_code(text.replace(" ", "")) for text in texts) > len(texts):
                return [Column(heading, self.vocabulary.facts[f"{scope}.model"])]
        return []

    def _by_name(self, scope: str, heading: Heading) -> Column | None:
        whole = words_of(heading.lines[-1]) if heading.lines else ()
        if len(whole) > 2 and (curve := self.vocabulary.find(f"{scope}.{'_'.join(whole[:2])}")) and curve.along:
            try:
                point = heading.lines[-1].lower().replace("_", " ").split(whole[1], 1)[1]
                return Column(heading, curve, point=read_quantity(point.strip(), curve.along, self.units))
            except Slip:
                return None
        if scope == "valve" and (angle := re.fullmatch(r"(?i)(cv|kvs?) ?(?:at|@)? ?\(?([1-9]0) ?°\)?", heading.text)):
            return Column(heading, self.vocabulary.facts["valve.cv_by_angle"], angle[1], point=float(angle[2]))
        if self._is_qualified(scope, heading):
            return None
        names = [(whole, ""), *((sum(heading.named[start:], ()), heading.unit) for start in range(len(heading.named)))]
        for words, unit in names:
            fact = self.vocabulary.find(f"{scope}.{'_'.join(words)}")
            fact = self.vocabulary.facts.get(USUAL_WORDS.get(fact.name, fact.name)) if fact else None
            # Our own working figures are not columns; any fact that an office declares may be one.
            if fact and not fact.along and (fact.ask or not fact.place.file.startswith("knowledge/")):
                return Column(heading, fact, (unit or heading.unit) if fact.kind and fact.kind.unit else "")
        if scope == "valve" and set(sum(heading.named, ())) <= {*reference("catalogues")["beside_a_unit"]}:
            for name in ("valve.cv", "valve.size"):
                fact = self.vocabulary.facts[name]
                for unit in (heading.unit, *whole[:1]):
                    if unit and fact.kind in self.units.kinds_of(unit):
                        return Column(heading, fact, unit)
        return self._flow_coefficient(scope, heading)

    def _flow_coefficient(self, scope: str, heading: Heading) -> Column | None:
        """In 'kVS (m3/h)' the bracket is not the unit that matters."""
        words, fact = words_of(_BRACKETED.sub("", heading.text)), self.vocabulary.facts["valve.cv"]
        is_first = scope == "valve" and bool(words) and fact.kind in self.units.kinds_of(words[0])
        return (
            Column(heading, fact, words[0])
            if is_first and not terms_of(heading.text) - {"flow", "most", "nominal"}
            else None
        )

    def _is_qualified(self, scope: str, heading: Heading) -> bool:
        """A line above may make 'Close-off' that of one service, or of one actuator."""
        above = " ".join(heading.lines[:-1])
        telling = terms_of(above) & {"mixing", "diverting", "steam", "water", "other"}
        return scope == "valve" and "close_off" in terms_of(heading.text) and bool(telling or _actuator_in(heading))

    def _in_matrix(self, scope: str, heading: Heading) -> Column | None:
        """Such as 'DN 15-50 (bar)'."""
        fact = self.vocabulary.facts["actuator.close_off"]
        unit = next((unit for unit in _units_of(heading) if self._suits(fact, unit)), "")
        for line in heading.lines if scope == "actuator" else ():
            with suppress(Slip):
                text = re.sub(r"(?i)^close\W?off|^Δp\w*", "", _BRACKETED.sub("", line)).removesuffix(unit).strip()
                is_dn = "dn" in words_of(heading.text)
                return Column(heading, fact, unit, sizes=sizes_in(text, "DN" if is_dn else "", self.vocabulary))
        return None

    def _by_terms(self, scope: str, heading: Heading) -> Column | None:
        text = heading.text
        limit = _TEMPERATURE.search(text)
        terms = terms_of(_TEMPERATURE.sub("", text))
        if "other" in terms:
            return None
        facts = self.vocabulary.facts
        for reading in reference("catalogues")[scope]:
            if not _fits(reading, terms, text):
                continue
            means = reading["means"]
            fact, *upper = (facts[f"{scope}.{name}"] for name in ([means] if isinstance(means, str) else means))
            units = [reading["unit"]] if "unit" in reading else _units_of(heading)
            unit = next((unit for unit in units if self._suits(fact, unit)), "")
            if units and not unit and fact.kind and fact.kind.unit:
                continue
            column = Column(heading, fact, unit, upper[0] if upper else None)
            if limit and fact.name == "valve.max_pressure":
                point = facts["valve.max_temperature"].read(limit.group(), self.units)
                return column._replace(fact=facts["valve.pressure_by_temperature"], point=point)
            return column._replace(actuator=_actuator_in(heading)) if "valve.close_off" in fact.name else column
        return None

    def _suits(self, fact: Fact, unit: str) -> bool:
        kind = fact.kind
        return bool(kind and unit) and any(
            other is kind or (kind and other.name in kind.also_reads) for other in self.units.kinds_of(unit)
        )


def _fits(reading: dict[str, Any], terms: set[str], text: str) -> bool:
    has_all = all(not terms.isdisjoint(need.split("|")) for need in reading["if"])
    return has_all and terms.isdisjoint(reading.get("unless", ())) and reading.get("unit", "") in text


def _texts(table: Table, heading: Heading) -> list[str]:
    return [text for _, row in table.rows[:50] if (text := as_text(row[heading.index]))]


def _bears_out(column: Column, table: Table) -> bool:
    """'No.' may only count the rows, and 'Service' may be about anything."""
    texts = _texts(table, column.heading)
    if column.fact.name.endswith(".number"):
        return not all(text.isdigit() and len(text) < 4 for text in texts)
    return column.fact.name != "actuator.service" or any(choices_in(column.fact, text) for text in texts)


def _spellings(unit: str) -> list[str]:
    """Makers write a close-off in psig, though it is a difference."""
    return [unit, re.sub(r"(?i)(?<=psi|bar)g$", "", unit)]


def _units_of(heading: Heading) -> list[str]:
    """Its unit; and DN, which may be its name as well."""
    return [unit for unit in (*_spellings(heading.unit), "DN" if "dn" in words_of(heading.text) else "") if unit]


def _actuator_in(heading: Heading) -> str:
    """A model, or a family such as 'SAX..', in the heading of a close-off."""
    found = re.findall(r"\b[A-Z]{2,6}(?:[ -]?\d[\w./-]*|\.{2,}|…)", _BRACKETED.sub("", heading.text))
    return next((name for name in found if not terms_of(name)), "")


def _identity(column: Column) -> tuple[object, ...]:
    # A size or a Cv may stand twice, in two units, and each then checks the other.
    unit = column.unit if column.fact.name in ("valve.cv", "valve.size") else ""
    return column.fact.name, column.point, column.sizes, column.valves, column.actuator, unit
