"""A loaded rulebook or catalogue as plain data, and back. Only the classes listed here can come out of it."""

import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from valvesage.engine.errors import Place, Problems
from valvesage.engine.language.value_types import Literal
from valvesage.engine.rulebook.linking import Office, Rulebook
from valvesage.engine.rulebook.rule import Pattern, Rule, Setting, Test
from valvesage.engine.values.expression import Expr
from valvesage.engine.values.facts import Fact
from valvesage.engine.values.tables import Table
from valvesage.engine.values.units import Measure
from valvesage.engine.values.vocabulary import Constant, Figure, Scope, Vocabulary
from valvesage.engine.yaml_nodes import Node

Sections = Callable[[str], dict[str, Node]]  # a file's, by its label


class Unparsed(Node):
    """A section of a file, or one of its rules. The file is parsed again only if this is read."""

    __slots__ = ("path", "sections")

    def __init__(self, sections: Sections, place: Place, key_place: Place, *path: Any) -> None:
        self.sections, self.place, self.key_place, self.path = sections, place, key_place, path

    def __getattr__(self, name: str) -> Any:
        if name != "value":
            raise AttributeError(name)
        section, *number = self.path
        node = self.sections(self.place.file)[section]
        self.value = (node.items()[number[0]] if number else node).value
        return self.value


OBJECTS = (Rulebook, Rule, Setting, Vocabulary, Fact, Table, Constant)
RECORDS = (Expr, Place, Literal, Measure, Pattern, Test, Scope, Figure, Office)
COLLECTIONS = (tuple, list, set, frozenset, Problems)
MADE = (*RECORDS, *COLLECTIONS, dict, Unparsed)
SCALARS = (str, float, int, bool, type(None))
STARTS_EMPTY = ("compiled", "conditions", "sorts", "examples")
WORKED_OUT_AGAIN = ("weaker", "office_rules")  # and so is every compiled function


def snapshot(root: object, book: Rulebook | None, outside: Sequence[object]) -> list[Any]:
    """Everything is numbered, and refers to its parts by their numbers. What is `outside` is not copied."""
    paths: dict[int, tuple[Any, ...]] = {}
    for _, sections in book.files if book else ():
        paths |= {id(node): (key,) for key, node in sections.items()}
        rules = sections["rules"].items() if "rules" in sections else ()
        paths |= {id(node): ("rules", number) for number, node in enumerate(rules)}
    return _Packer(outside, paths).pack(root)


class _Packer:
    def __init__(self, outside: Sequence[object], paths: dict[int, tuple[Any, ...]]) -> None:
        self.outside, self.paths = outside, paths
        self.found: dict[object, tuple[int, int]] = {id(one): (0, at) for at, one in enumerate(outside)}
        self.scalars: list[object] = []
        self.objects: list[object] = []
        self.made: list[tuple[Any, ...]] = []
        self.alive: list[object] = []  # so that no id is used twice

    def pack(self, root: object) -> list[Any]:
        top, fields = self._refer(root), []
        for one in self.objects:  # it grows as this goes
            own: dict[str, Any] = {
                name: type(value)() if name in STARTS_EMPTY else value for name, value in vars(one).items()
            }
            own = {name: value for name, value in own.items() if not callable(value) and name not in WORKED_OUT_AGAIN}
            fields.append((self._refer(tuple(own)), *map(self._refer, own.values())))
        sizes = len(self.outside), len(self.scalars), len(self.objects)
        starts = [sum(sizes[:part]) for part in range(4)]

        def numbers(references: Sequence[tuple[int, int]]) -> list[int]:
            return [starts[part] + at for part, at in references]

        classes = [OBJECTS.index(type(one)) for one in self.objects]
        made = [[kind, numbers(parts)] for kind, *parts in self.made]
        return [self.scalars, classes, made, list(map(numbers, fields)), numbers([top])[0]]

    def _refer(self, value: Any) -> tuple[int, int]:
        kind = type(value)
        if id(value) in self.found:
            return self.found[id(value)]
        if kind in SCALARS:
            return self._add((kind, value), 1, self.scalars, value)
        self.alive.append(value)
        if kind in OBJECTS:
            return self._add(id(value), 2, self.objects, value)
        if kind is Node:
            kind, parts = Unparsed, [self.outside[0], value.place, value.key_place, *self.paths[id(value)]]
        else:
            parts = [*value, *value.values()] if kind is dict else value
        record = MADE.index(kind), *map(self._refer, parts)
        # What cannot change is stored once, however many copies there are.
        self.found[id(value)] = self._add(record if isinstance(value, tuple) else id(value), 3, self.made, record)
        return self.found[id(value)]

    def _add(self, key: object, part: int, items: list[Any], item: object) -> tuple[int, int]:
        if key not in self.found:
            self.found[key] = part, len(items)
            items.append(item)
        return self.found[key]


def _as_dict(parts: Any) -> dict[Any, Any]:
    parts = list(parts)
    return dict(zip(parts, parts[len(parts) // 2 :], strict=False))


def restore(data: list[Any], outside: Sequence[object]) -> Any:
    """`outside` is as it was for the snapshot. For a rulebook, its first is the `Sections` of its files."""
    scalars, classes, made, fields, top = data
    objects = [object.__new__(OBJECTS[at]) for at in classes]
    everything = [*outside, *[sys.intern(one) if type(one) is str else one for one in scalars], *objects]
    makers: list[Any] = [
        *(partial(tuple.__new__, one) for one in RECORDS),
        *COLLECTIONS,
        _as_dict,
        lambda parts: Unparsed(*parts),
    ]
    at, add = everything.__getitem__, everything.append
    for kind, parts in made:
        add(makers[kind](map(at, parts)))
    for one, (names, *values) in zip(objects, fields, strict=True):
        vars(one).update(zip(at(names), map(at, values), strict=True))
    return at(top)
