"""One column of a table, and how it is read."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from valvesage.reading.heading_terms import Worded
from valvesage.reading.judge import Evidence, Reason
from valvesage.reading.questions import Question
from valvesage.reading.reader import Reader
from valvesage.sheets.cells import is_si
from valvesage.sheets.headings import Heading
from valvesage.sheets.words import Words

FLOWS = ("flow", "steam_flow", "gas_flow", "mass_flow")
LOADS = ("load", "load_per_length", "air_flow", "radiation", "secondary_flow")  # each gives a flow
DUTIES = (*FLOWS, *LOADS)
MEDIUM_DECIDES = ("flow", "steam_flow")  # a column of either may turn out to hold another kind of flow
TEMPERATURES = ("temperature", "leaving_temperature", "water_temp_change", "average_temperature")
STEAM, LIQUID = "steam", "liquid"
STEAM_PRESSURES = ("inlet_pressure", "converter_pressure")
IS_MAXIMUM = {"design_drop": "drop_is_maximum", "coil_drop": "coil_drop_is_maximum"}
SIZES = ("pipe_size", "scheduled_size", "installed_size")
DESCRIPTION, NOTES, WHAT, TICKS, HAS_VALVE, HELD = "description", "notes", "what", "ticks", "has_valve", "open_question"


@dataclass(frozen=True, eq=False)
class Column:
    heading: Heading
    worded: Worded
    evidence: Evidence = field(default_factory=dict)  # all that has been measured of it
    fact: str = ""  # an input, or a meaning under `measured_as`; empty when the column is passed over
    rivals: tuple[str, ...] = ()  # where the rules disagree: each reading, the likeliest first
    reason: Reason = Reason(None, "")  # noqa: RUF009
    grade: float = 0  # of two columns for one fact, the lower wins
    unit: str = ""
    coil: str = ""  # empty where it is every coil's
    mark: str | None = None  # the decimal mark
    mapped: str = ""  # as the user gave it
    question: Question | None = None
    filled: bool = False
    spare: bool = False  # read only where a better column for the same fact is empty
    ours: bool = False  # a result in our own output
    supplied: bool = False  # in our own output, a value that came from no cell

    @cached_property
    def index(self) -> int:
        return self.heading.index

    @property
    def terms(self) -> frozenset[str]:
        return self.worded.terms

    @cached_property
    def words(self) -> Words:
        return sum((line.words for line in self.worded.lines), ())

    @property
    def is_strange(self) -> bool:
        """Nothing in its own line is known."""
        return bool(self.evidence.get("unknown_words")) and not self.worded.own

    @property
    def rank(self) -> tuple[object, ...]:
        """The best first."""
        return not self.mapped, bool(self.rivals), self.grade, len(self.worded.unknown), self.worded.name.place

    @property
    def target(self) -> str:
        """The reading, as --map would give it."""
        return f"{self.fact} ({self.unit})" if self.fact and self.unit else self.fact or "ignore"

    @property
    def reading(self) -> str:
        if self.question:
            return f"unclear: {self.question.text}"
        coil = f", {self.coil.removesuffix(' coil')} coil" if self.coil else ""
        return self.target + coil if self.fact else "ignored"


def of(columns: Iterable[Column], *facts: str, coil: str | None = None) -> list[Column]:
    """The filled columns for these facts, best first; with a coil, its own and those common to all."""
    found = (c for c in columns if c.filled and c.fact in facts and (coil is None or c.coil in ("", coil)))
    return sorted(found, key=lambda column: column.rank)


def terms_of(columns: Iterable[Column]) -> frozenset[str]:
    return frozenset[str]().union(*(column.terms for column in columns))


def facts_of(columns: Iterable[Column]) -> frozenset[str]:
    return frozenset(column.fact for column in columns if column.fact and (column.filled or column.fact in DUTIES))


def may_be_water(reader: Reader, column: Column) -> bool:
    """Outside America, water's flow is often given in kg/s or kg/h."""
    return "mass_unit" in column.terms and "steam" not in column.terms and is_si(column.unit, reader.units)
