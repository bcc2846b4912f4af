"""What is known of a table's columns while it is read, and once it has been."""

from dataclasses import dataclass
from functools import cached_property

from valvesage.sheets.headings import Heading

from .questions import Question

FLOWS = ("flow", "steam_flow", "gas_flow", "mass_flow")
LOADS = ("load", "load_per_length", "air_flow", "radiation", "secondary_flow")  # each gives a flow
DUTIES = (*FLOWS, *LOADS)
MEDIUM_DECIDES = ("flow", "steam_flow")  # a column of either may turn out to hold another kind of flow
TEMPERATURES = ("temperature", "leaving_temperature", "water_temp_change")
SIZES = ("pipe_size", "scheduled_size", "installed_size")

DESCRIPTION, NOTES, WHAT, TICKS, HAS_VALVE, HELD = "description", "notes", "what", "ticks", "has_valve", "open_question"
# What a column may be that is no fact of a valve. Those that hold numbers give the fact whose units they take.
READER_FACTS = {
    **dict.fromkeys((DESCRIPTION, NOTES, WHAT, TICKS, HAS_VALVE, HELD, "case", "length", "tag_number"), ""),
    "load_per_length": "load",
    "coil_count": "quantity",
    "stated_cv": "installed_cv",
    "average_temperature": "temperature",
    "secondary_entering": "temperature",
    "secondary_leaving": "temperature",
}


@dataclass(eq=False)
class Column:
    """A heading, and how its column is read."""

    heading: Heading
    fact: str = ""  # a fact's name or one of READER_FACTS; empty when the column is passed over
    others: tuple[str, ...] = ()  # what else its heading allows it to be
    unit: str = ""
    terms: frozenset[str] = frozenset()
    rank: tuple[int, int] = (0, 0)  # of two columns for one fact, the lower wins
    sure: bool = True
    unknown: tuple[str, ...] = ()  # words of its heading that are in no list
    coil: str = ""
    mark: str | None = None  # the decimal mark
    mapped: str = ""  # as the user gave it
    reason: str = ""
    question: Question | None = None
    filled: bool = False
    settled: bool = False  # by more than its heading, so an output must carry the reading along
    spare: bool = False  # read only where a better column for the same fact is empty
    ours: bool = False  # a result in our own output
    supplied: bool = False  # in our own output, a value that came from no cell

    @cached_property
    def index(self) -> int:
        return self.heading.index

    @property
    def words(self) -> tuple[str, ...]:
        return sum(self.heading.named, ())

    @property
    def target(self) -> str:
        """The reading, as --map would give it."""
        return f"{self.fact} ({self.unit})" if self.fact and self.unit else self.fact or "ignore"

    @property
    def reading(self) -> str:
        if self.question:
            return f"unclear: {self.question.text}"
        what = self.target if self.fact else "ignored"
        if self.coil and self.fact:
            what += f", {self.coil.removesuffix(' coil')} coil"
        return f"{what}: {self.reason}" if self.reason else what

    def read_as(self, fact: str, reason: str, unit: str | None = None) -> None:
        self.settled = self.settled or bool(fact != self.fact or unit or self.others or not self.sure)
        self.fact, self.reason, self.others, self.sure = fact, reason, (), True
        self.unit = unit or self.unit

    def pass_over(self, reason: str) -> None:
        self.read_as("", reason)
