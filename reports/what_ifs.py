"""The parts of a report that take further sizings. The caller works them out."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .calculation import Calculation


class Edge(NamedTuple):
    """The range of one input over which the same valve stays chosen."""

    fact: str
    value: float
    low: float | None  # None where the search met no change
    high: float | None
    below: str
    above: str


class Opinion(NamedTuple):
    """What one practice gives for the same application."""

    practice: str
    drop: str
    cv: str
    valve: str


@dataclass
class Extras:
    """What a report shows beside the working, each of which took further sizings."""

    basis: list[tuple[str, str]]
    edges: list[Edge] = field(default_factory=list)
    opinions: list[Opinion] = field(default_factory=list)
    companions: list[tuple[str, Calculation]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def opinions_title(self) -> str:
        return "Where the sources disagree" if len({row[1:] for row in self.opinions}) > 1 else "The sources agree"


def edge_sentence(edge: Edge, calculation: Calculation) -> str:
    """Over what range of an input the chosen valve stays chosen."""
    wording, fact = calculation.wording, calculation.book.facts[edge.fact]
    low, high = (None if limit is None else wording.value(fact, limit) for limit in (edge.low, edge.high))
    if low and high:
        span = f"from {low} to {high}"
    elif low:
        span = f"from {low} up"
    else:
        span = f"up to {high}" if high else "throughout"
    sides = [
        f"{side} that, {what}"
        for side, what, limit in (("Below", edge.below, low), ("Above", edge.above, high))
        if limit
    ]
    start = f"With the {wording.label(fact.name)} at {wording.value(fact, edge.value)}, the same valve is chosen {span}"
    return ". ".join([start, *sides]) + "."
