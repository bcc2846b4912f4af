"""Says what each column of a catalogue is, by our names for the facts or by makers' words."""

import re
from contextlib import suppress
from typing import Any

from valvesage.engine.errors import Slip
from valvesage.engine.values.facts import Fact, normal, read_quantity
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.knowledge import reference
from valvesage.sheets.headings import Heading, make_heading
from valvesage.sheets.row_shapes import rising_sizes
from valvesage.sheets.tables import Table
from valvesage.sheets.words import words_of

from .actuator_columns import actuator_column
from .listing import Column
from .spellings import CellReader, is_range, sizes_in
from .terms import BRACKETED, are_codes, are_ticks, choices_in, terms_of, texts_under

SCOPES = ("valve", "actuator")
NAMES = ("model", "number", "series")  # any of them will do to name a valve
CAPACITIES = ("valve.cv", "valve.cv_by_angle", "valve.max_flow", "valve.nominal_flow", "valve.min_flow")
# A cell of one of these may say more of the valve than its heading asks, as '3-way mixing' does under 'Body style'.
WORDED = ("valve.style", "valve.body", "valve.body_pattern", "valve.ways", "valve.ports", "valve.stem_action")
OF_ACTUATORS = {"signal", "power", "force", "failure", "spring"}  # terms
REPEATABLE = ("valve.description", "actuator.on_power_loss", "valve.pn")
USUAL_WORDS = {"valve.type": "valve.series", "valve.connection": "valve.end_connection"}  # as catalogues mean them
_TEMPERATURE = re.compile(r"(-?\d+) ?([°º] ?[FC]\b|[FC]\b)")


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
        if not valves.isdisjoint(CAPACITIES):
            return "valve"
        if any(column.actuator for column in self.columns("valve", table)):
            return "actuator"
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
        found = self._of_actuators(scope, table)
        is_chart = scope == "actuator" and bool(found)  # its rows are valves or sizes
        for heading in table.headings:
            if heading.index not in found and (column := self._by_name(scope, heading)):
                found[heading.index] = self._by_its_cells(column, table)
        rest = [heading for heading in table.headings if heading.index not in found and heading.lines]
        guessed = [(heading, self._by_wording(scope, heading, table)) for heading in rest]
        limits = {*REPEATABLE, *(name for names in reference("catalogues")["cautious"].values() for name in names)}
        for heading, column in guessed:
            column = self._by_its_cells(column, table) if column else self._by_cells_alone(scope, heading, table)
            is_new = column and _identity(column) not in map(_identity, found.values())
            if column and (is_new or column.is_ticked or column.fact.name in limits) and _bears_out(column, table):
                found[heading.index] = column
        if is_chart:
            named = [c for c in found.values() if c.fact.name in ("actuator.model", "actuator.number")]
            for heading in [column.heading for column in named[:1]] or self._coded(table, found)[:1]:
                found[heading.index] = Column(heading, self.vocabulary.facts["actuator.valve"])
        elif not any(column.fact.name.partition(".")[2] in NAMES for column in found.values()):
            for heading in self._coded(table, {})[:1]:
                found[heading.index] = Column(heading, self.vocabulary.facts[f"{scope}.model"])
        columns = [found[index] for index in sorted(found) if _bears_out(found[index], table)]
        # Where the two differ, what it does on a loss of power comes before its normal position.
        return sorted(columns, key=lambda column: "normal" in terms_of(column.heading.text) and not column.actuator)

    def _of_actuators(self, scope: str, table: Table) -> dict[int, Column]:
        """Where the rows are actuators, such headings name valves."""
        first = next((heading.text for heading in table.headings if heading.lines), "")
        said = (terms_of(h.text) for h in table.headings if not actuator_column(h, table, self.vocabulary))
        lists_actuators = "actuator" in terms_of(first) or any(terms & OF_ACTUATORS for terms in said)
        if scope == "actuator" and (table.turned or lists_actuators):
            return {}
        columns = (actuator_column(heading, table, self.vocabulary) for heading in table.headings)
        found = {c.heading.index: self._with_unit(c, table) for c in columns if c}
        return {index: column for index, column in found.items() if column.unit or not column.heading.unit}

    def _with_unit(self, column: Column, table: Table) -> Column:
        """A matrix may have its unit in its title."""
        titled = [make_heading(0, [line], self.units).unit for line in table.title.split(" - ")]
        units = [unit for text in (column.unit, column.heading.unit, *titled) for unit in _spellings(text)]
        return column._replace(unit=next((unit for unit in units if self._suits(column.fact, unit)), ""))

    def _by_wording(self, scope: str, heading: Heading, table: Table) -> Column | None:
        texts = texts_under(table, heading)
        if scope == "actuator" and are_ticks(texts):
            for name in ("actuator.signal", "actuator.power"):
                column = Column(heading, self.vocabulary.facts[name], is_ticked=True)
                with suppress(Slip):
                    CellReader(self.vocabulary).read(heading.lines[-1], column, None)
                    return column
        matrix = self._in_matrix(heading, table) if scope == "actuator" else None
        return self._with_unit(matrix, table) if matrix else self._by_terms(scope, heading, texts)

    def _by_its_cells(self, column: Column, table: Table) -> Column:
        facts, name, texts = self.vocabulary.facts, column.fact.name, texts_under(table, column.heading)
        if name == "actuator.spring_return" and any(words_of(text) == ("nc",) for text in texts):
            name = "actuator.on_power_loss"  # so its NO is normally open
        elif name == "actuator.type" and are_codes(texts):
            name = "actuator.model"
        elif name == "valve.body" and are_codes(texts) and len(set(texts)) == len(texts):
            name = "valve.model"
        elif name in WORDED and self._name_ways(texts) and not all(self._is_choice(name, text) for text in texts):
            name = "valve.description"
        elif name == "valve.series" and not any(re.search(r"[A-Z]{2}|[A-Z].*\d", text) for text in texts):
            name = name if all(self._is_choice("valve.style", text) for text in texts) else "valve.description"
        elif name == "valve.leakage_class" and texts and all("%" in text for text in texts):
            name = "valve.leakage_share"
        unit = next((unit for unit in _spellings(column.unit) if self._suits(column.fact, unit)), column.unit)
        is_switch = name in ("actuator.spring_return", "actuator.on_power_loss")
        dash_is_no = is_switch and "normal" not in terms_of(column.heading.text)
        return column._replace(fact=facts[name], unit=unit, dash_is_no=dash_is_no)

    def _by_cells_alone(self, scope: str, heading: Heading, table: Table) -> Column | None:
        is_worded = scope == "valve" and self._name_ways(texts_under(table, heading))
        return Column(heading, self.vocabulary.facts["valve.description"]) if is_worded else None

    def _name_ways(self, texts: list[str]) -> bool:
        return any(choices_in(self.vocabulary.facts["valve.ways"], text) for text in texts)

    def _is_choice(self, name: str, text: str) -> bool:
        return normal(text) in self.vocabulary.facts[name].choices

    @staticmethod
    def _coded(table: Table, found: dict[int, Column]) -> list[Heading]:
        """The first column, if it holds models and has no other reading."""
        first = [heading for heading in table.headings if texts_under(table, heading)][:1]
        return [heading for heading in first if heading.index not in found and are_codes(texts_under(table, heading))]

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
        named = [word for word in words_of(heading.text) if "coefficient" in terms_of(word)]
        others = terms_of(heading.text) - {*reference("catalogues")["beside_a_coefficient"]}
        if scope != "valve" or not named or others or re.search(r"\d ?[°%\"]", heading.text):
            return None
        return Column(heading, self.vocabulary.facts["valve.cv"], named[0])

    def _is_qualified(self, scope: str, heading: Heading) -> bool:
        """A line above may make 'Close-off' that of one service."""
        above = " ".join(heading.lines[:-1])
        telling = terms_of(above) & {"mixing", "diverting", "steam", "water", "other"}
        return scope == "valve" and not terms_of(heading.text).isdisjoint(("close_off", "drop")) and bool(telling)

    def _in_matrix(self, heading: Heading, table: Table) -> Column | None:
        """Such as 'DN 15-50 (bar)', or a valve's model."""
        said = terms_of(heading.text) & {"drop", "close_off"} or terms_of(table.title) & {"drop", "close_off"}
        fact = self.vocabulary.facts["actuator.max_drop" if said == {"drop"} else "actuator.close_off"]
        unit = next((unit for unit in _units_of(heading) if self._suits(fact, unit)), "")
        sizes = rising_sizes(["".join(one.lines[-1:]) for one in table.headings], self.units)
        is_dn = "dn" in words_of(heading.text) or (
            bool(sizes) and all(re.fullmatch(r"\d\d+", str(one)) for one in sizes)
        )
        for line in heading.lines:
            text = re.sub(r"(?i)^close\W?off|^Δp\w*", "", BRACKETED.sub("", line)).removesuffix(unit).strip()
            with suppress(Slip):
                return Column(heading, fact, unit, sizes=sizes_in(text, "DN" if is_dn else "", self.vocabulary))
        model = BRACKETED.sub("", heading.lines[-1]).strip()
        is_model = re.fullmatch(r"[A-Z]+-?\d\S*", model) and not terms_of(model)
        return Column(heading, fact, unit, valves=model) if is_model else None

    def _by_terms(self, scope: str, heading: Heading, texts: list[str] | None = None) -> Column | None:
        """`texts` are its cells, if they are known."""
        text, facts = heading.text, self.vocabulary.facts
        limit = _TEMPERATURE.search(text)
        terms = terms_of(_TEMPERATURE.sub("", text))
        if "other" in terms:
            return None
        if "range" in terms and self._suits(facts["valve.max_flow"], heading.unit):
            terms |= {"flow"}
        for reading in reference("catalogues")[scope]:
            if not _fits(reading, terms, text) or not self._holds(reading.get("cells"), texts or []):
                continue
            if (means := reading["means"]) == "ignore":
                return None
            fact, *upper = (facts[f"{scope}.{name}"] for name in ([means] if isinstance(means, str) else means))
            units = [reading["unit"]] if "unit" in reading else _units_of(heading)
            unit = next((unit for unit in units if self._suits(fact, unit)), "")
            if units and not unit and fact.kind and fact.kind.unit:
                continue
            column = Column(heading, fact, unit, upper[0] if upper else None)
            if limit and fact.name == "valve.max_pressure":
                point = facts["valve.max_temperature"].read(limit.group(), self.units)
                return column._replace(fact=facts["valve.pressure_by_temperature"], point=point)
            return column
        return None

    def _holds(self, sort: str | None, texts: list[str]) -> bool:
        if sort == "ranges":
            return bool(texts) and all(map(is_range, texts))
        if sort == "media":
            return any(choices_in(self.vocabulary.facts["medium"], text) for text in texts)
        return sort is None or are_codes(texts)

    def _suits(self, fact: Fact, unit: str) -> bool:
        kind = fact.kind
        return bool(kind and unit) and any(
            other is kind or (kind and other.name in kind.also_reads) for other in self.units.kinds_of(unit)
        )


def _fits(reading: dict[str, Any], terms: frozenset[str], text: str) -> bool:
    has_all = all(not terms.isdisjoint(need.split("|")) for need in reading["if"])
    return has_all and terms.isdisjoint(reading.get("unless", ())) and reading.get("unit", "") in text


def _bears_out(column: Column, table: Table) -> bool:
    """'No.' may only count the rows, and 'Service' may be about anything."""
    texts = texts_under(table, column.heading)
    if column.fact.name.endswith(".number"):
        return not all(text.isdigit() and len(text) < 4 for text in texts)
    return column.fact.name != "actuator.service" or any(choices_in(column.fact, text) for text in texts)


def _spellings(unit: str) -> list[str]:
    """Makers write a close-off in psig, though it is a difference."""
    return [unit, re.sub(r"(?i)(?<=psi|bar)g$", "", unit)]


def _units_of(heading: Heading) -> list[str]:
    """Its unit; and DN, which may be its name as well."""
    return [unit for unit in (*_spellings(heading.unit), "DN" if "dn" in words_of(heading.text) else "") if unit]


def _identity(column: Column) -> tuple[object, ...]:
    # A size or a Cv may stand twice, in two units, and each then checks the other.
    unit = column.unit if column.fact.name in ("valve.cv", "valve.size") else ""
    return column.fact.name, column.point, column.sizes, column.valves, column.actuator, unit
