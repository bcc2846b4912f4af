"""Look-up tables and curves. Nothing is extrapolated: outside its range, or at a blank cell, the answer is unknown."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from valvesage.engine.errors import Place, Slip

from .facts import normal
from .units import Kind

Curve = tuple[tuple[float, float | None], ...]  # points in rising order


@dataclass(eq=False)
class Table:
    name: str
    place: Place
    source: str
    columns: dict[str, Kind | None]  # None for text
    rows: list[dict[str, Any]]

    def refuse_repeats(self, result: str, keys: tuple[str, ...]) -> None:
        """Otherwise the order of the rows would decide."""
        seen: dict[tuple[Any, ...], Any] = {}
        for row in self.rows:
            key = _key(*(row[title] for title in keys))
            if None not in key and seen.setdefault(key, row[result]) != row[result]:
                raise Slip(
                    f"The table '{self.name}' has two rows for {', '.join(map(str, key))}, "
                    f"and they differ in '{result}'."
                )

    def finder(self, result: str, keys: tuple[str, ...]) -> Callable[..., Any]:
        index: dict[tuple[Any, ...], Any] = {}
        for row in self.rows:
            index.setdefault(_key(*(row[key] for key in keys)), row[result])
        return lambda *wanted: index.get(_key(*wanted))

    def curves(self, result: str, keys: tuple[str, ...], read: Callable[[Curve, float], Any]) -> Callable[..., Any]:
        """`read` applied along the last of `keys`, among the rows that match the others."""
        *filters, along = keys
        groups: dict[tuple[Any, ...], list[tuple[float, Any]]] = {}
        for row in self.rows:
            if row[along] is not None:
                groups.setdefault(_key(*(row[key] for key in filters)), []).append((row[along], row[result]))
        curves = {key: tuple(sorted(points, key=_x)) for key, points in groups.items()}
        return lambda *wanted: read(curves.get(_key(*wanted[:-1]), ()), wanted[-1])


def _key(*values: Any) -> tuple[Any, ...]:
    return tuple([normal(value) if type(value) is str else value for value in values])


def _x(point: tuple[float, Any]) -> float:
    return point[0]


def interpolate(curve: Curve, x: float) -> float | None:
    index = bisect_left(curve, x - 1e-9, key=_x)
    if index == len(curve):
        return None
    x1, y1 = curve[index]
    if x1 - x < 1e-9:
        return y1
    x0, y0 = curve[index - 1]
    if index == 0 or y0 is None or y1 is None:
        return None
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def next_row(curve: Curve, x: float) -> Any:
    """The entry at x, or else the first one above it."""
    index = bisect_left(curve, x - 1e-9, key=_x)
    return curve[index][1] if index < len(curve) else None


def at(curve: Curve, x: float) -> float | None:
    for point, y in curve:
        if point == x:
            return y
    return None


def least_up_to(curve: Curve, x: float) -> float | None:
    return min([y for point, y in curve if point <= x and y is not None], default=None)


def where(curve: Curve, y: float) -> float | None:
    """The x at which a rising curve reaches y."""
    for (x0, y0), (x1, y1) in pairwise(curve):
        if y0 is not None and y1 is not None and y0 < y1 and y0 <= y <= y1:
            return x0 + (x1 - x0) * (y - y0) / (y1 - y0)
    return None
