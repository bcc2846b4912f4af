"""Walks over graphs that are too small to be worth importing networkx for."""

import heapq
from collections.abc import Callable, Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

from valvesage.engine.errors import Problem, RuleError


def ordered(
    needs: Mapping[str, Iterable[str]],
    explain: Callable[[list[str]], Problem],
    urgency: Mapping[str, int] | None = None,
) -> list[str]:
    """Each name after those that it needs. Ties go by urgency, then by name, never by the order of files."""
    sorter = TopologicalSorter({name: sorted(needs[name]) for name in sorted(needs)})
    try:
        sorter.prepare()
    except CycleError as error:
        raise RuleError([explain(error.args[1][::-1])]) from None
    order: list[str] = []
    ready: list[tuple[int, str]] = []
    while sorter.is_active():
        for name in sorter.get_ready():
            heapq.heappush(ready, (urgency[name] if urgency else 0, name))
        order.append(heapq.heappop(ready)[1])
        sorter.done(order[-1])
    return order


def reachable(links: Mapping[str, Iterable[str]], starts: Iterable[str]) -> set[str]:
    """The starts, and all that their links lead to."""
    found, waiting = set(), list(starts)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += links.get(name, ())
    return found
