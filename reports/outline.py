"""An indented outline: the form of every answer that is not a calculation sheet."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .rendering import render


class Point(NamedTuple):
    depth: int
    text: str
    details: tuple[str, ...]


@dataclass
class Outline:
    """An answer as a title and indented points, which renders in any format."""

    title: str
    points: list[Point] = field(default_factory=list)
    listing: str = ""  # lines to show as they are, at the end

    def add(self, text: str, *details: str, depth: int = 0) -> None:
        self.points.append(Point(depth, text, tuple(filter(None, details))))

    def render(self, kind: str) -> str:
        return render("outline", kind, outline=self)
