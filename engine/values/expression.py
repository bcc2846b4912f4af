"""A condition or a formula, as a tree."""

from collections.abc import Iterator
from typing import Any, NamedTuple

OF_TABLES = ("lookup", "interpolate", "next_row")  # the operations whose value names a table


class Expr(NamedTuple):
    op: str
    args: "tuple[Expr, ...]" = ()
    value: Any = None


def walk(tree: Expr) -> Iterator[Expr]:
    """A tree and all of its parts."""
    yield tree
    for argument in tree.args:
        yield from walk(argument)
