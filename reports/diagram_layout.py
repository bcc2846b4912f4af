"""Lays a small graph out in columns, left to right, with its edges kept clear of the boxes."""

import textwrap
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from itertools import pairwise

from valvesage.engine.rulebook.ordering import reachable

GAP_ACROSS = 24
GAP_DOWN = 9
LINE = 13
LETTER = 6.0  # the width of an average letter at the size drawn


@dataclass
class Box:
    label: str
    value: str = ""
    style: str = ""
    link: str = ""
    lines: list[tuple[str, bool]] = field(default_factory=list)  # each with whether it is the value
    x: float = 0
    y: float = 0
    width: float = 0
    height: float = 0


@dataclass
class Diagram:
    boxes: list[Box]
    paths: list[str]
    width: float
    height: float


def contract(
    causes: Mapping[str, Iterable[str]], roots: Iterable[str], keep: Callable[[str], bool]
) -> dict[str, set[str]]:
    """The kept ancestors of `roots`, each with its nearest kept causes; an edge that others imply is dropped."""
    needed = {node: list(causes.get(node, ())) for node in reachable(causes, roots)}
    nearest: dict[str, set[str]] = {}
    reach: dict[str, set[str]] = {}
    for node in TopologicalSorter(needed).static_order():
        direct = set[str]().union(*({cause} if keep(cause) else nearest[cause] for cause in needed[node]))
        implied = set[str]().union(*(reach[cause] for cause in direct))
        nearest[node], reach[node] = direct - implied, direct | implied
    return {node: nearest[node] for node in sorted(needed) if keep(node)}


def lay_out(boxes: dict[str, Box], causes: Mapping[str, set[str]], page_width: float = 760) -> Diagram:
    """Places boxes in columns, each after its causes, and joins them."""
    order = list(TopologicalSorter({node: sorted(causes[node]) for node in sorted(causes)}).static_order())
    column: dict[str, int] = {}
    for node in order:
        column[node] = 1 + max((column[cause] for cause in causes[node]), default=-1)
    for node in reversed(order):
        # A worked-out fact moves up to its first reader, which shortens the edges; an input stays at the left.
        if causes[node] and (readers := [column[other] for other in order if node in causes[other]]):
            column[node] = min(readers) - 1
    columns: list[list[str]] = [[] for _ in range(max(column.values()) + 1)]
    for node in order:
        columns[column[node]].append(node)
    links = _through_every_column(columns, column, causes)
    _untangle(columns, links)
    width = min(150, max(92, (page_width - 2 + GAP_ACROSS) / len(columns) - GAP_ACROSS))
    slots = {node: boxes.get(node) or Box("") for nodes in columns for node in nodes}
    for node, box in slots.items():
        letters = int((width - 8) / LETTER)
        box.lines = [
            (line, bold)
            for text, bold in ((box.label, False), (box.value, True))
            for line in textwrap.wrap(text, letters - bold, max_lines=4)
        ]
        box.width, box.height = width, len(box.lines) * LINE + 9 if node in boxes else 0
    heights = [sum(slots[node].height + GAP_DOWN for node in nodes) for nodes in columns]
    for number, nodes in enumerate(columns):
        spare = (max(heights) - heights[number]) / (len(nodes) + 1)
        y = GAP_DOWN / 2 + spare
        for node in nodes:
            slots[node].x, slots[node].y = 1 + number * (width + GAP_ACROSS), y
            y += slots[node].height + GAP_DOWN + spare
    paths = [_curve(slots[start], slots[end], end not in boxes) for start, end in links]
    return Diagram(
        [slots[node] for node in order], paths, len(columns) * (width + GAP_ACROSS) - GAP_ACROSS + 2, max(heights)
    )


def _through_every_column(
    columns: list[list[str]], column: dict[str, int], causes: Mapping[str, set[str]]
) -> list[tuple[str, str]]:
    """A long edge gets a slot of its own in each column that it crosses. Edges from one node share theirs."""
    links: dict[tuple[str, str], None] = {}
    for node in sorted(causes):
        for cause in sorted(causes[node]):
            stops = [f"{cause}\0{number}" for number in range(column[cause] + 1, column[node])]
            for number, stop in enumerate(stops, column[cause] + 1):
                if stop not in columns[number]:
                    columns[number].append(stop)
            links |= dict.fromkeys(pairwise([cause, *stops, node]))
    return list(links)


def _untangle(columns: list[list[str]], links: list[tuple[str, str]]) -> None:
    """Sweep back and forth, putting each node level with the average of its neighbours."""
    for sweep in range(7):
        forward = sweep % 2 == 1
        for fixed, free in pairwise(columns if forward else columns[::-1]):
            places = {node: (number + 0.5) / len(fixed) for number, node in enumerate(fixed)}
            level = {}
            for number, node in enumerate(free):
                near = [places[link[not forward]] for link in links if link[forward] == node]
                level[node] = sum(near) / len(near) if near else (number + 0.5) / len(free)
            free.sort(key=level.__getitem__)


def _curve(start: Box, end: Box, passes_through: bool) -> str:
    x0, y0, x1, y1 = start.x + start.width, start.y + start.height / 2, end.x, end.y + end.height / 2
    path = f"M{x0:.0f} {y0:.0f}C{x0 + GAP_ACROSS / 2:.0f} {y0:.0f} {x1 - GAP_ACROSS / 2:.0f} {y1:.0f} {x1:.0f} {y1:.0f}"
    return f"{path}h{end.width:.0f}" if passes_through else f"{path}m-4 -3l4 3l-4 3"
