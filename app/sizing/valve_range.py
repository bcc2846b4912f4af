"""How far an input can move before another valve is chosen."""

from collections.abc import Callable
from math import sqrt

from valvesage.engine.errors import InputError, RuleError
from valvesage.engine.inference.outcome import Outcome
from valvesage.knowledge import reference
from valvesage.reports.what_ifs import Edge

from .sizer import Sizer

FIRST_STEP = 1.08
FURTHEST = 100  # times the present value, up or down
PRECISION = 1.002


def find_edges(sizer: Sizer, outcome: Outcome) -> list[Edge]:
    """Steps outward until the answer changes, then halves the gap. An island narrower than a step can be missed."""
    case, winner = outcome.case, outcome.winner
    if winner is None:
        return []
    edges = []
    for name in reference("report")["edges"].get(case["fluid"], ()):
        if (case[name] or 0) <= 0:
            continue

        def answer(value: float, name: str = name) -> str:
            try:
                other = sizer.probe(case.given | {name: value}, typed=False)
            except (InputError, RuleError):
                return "the input is refused"
            return other.winner.label if other.winner else "no valve fits"

        low, below = _search(answer, winner.label, case[name], -1)
        high, above = _search(answer, winner.label, case[name], 1)
        edges.append(Edge(name, case[name], low, high, below, above))
    return edges


def _search(answer: Callable[[float], str], chosen: str, start: float, direction: int) -> tuple[float | None, str]:
    inside, step = start, FIRST_STEP
    while (other := answer(outside := inside * step**direction)) == chosen:
        inside, step = outside, step**1.4
        if not 1 / FURTHEST < inside / start < FURTHEST:
            return None, ""
    while (outside / inside) ** direction > PRECISION:
        middle = sqrt(inside * outside)
        if (found := answer(middle)) == chosen:
            inside = middle
        else:
            outside, other = middle, found
    return inside, other
