"""Stacks the built-in rules, a practice and the user's folders into a rulebook."""

import os
import threading
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from valvesage import knowledge, rules
from valvesage.engine.errors import InputError, suggest
from valvesage.engine.loading.folders import Grid, Layer, read_built_in, read_office
from valvesage.engine.loading.snapshot import restore, snapshot
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.values.facts import normal
from valvesage.engine.yaml_nodes import Node
from valvesage.kept import kept
from valvesage.knowledge import glycol, iec

from .companions import Companions, companions_of

if TYPE_CHECKING:
    from valvesage.engine.loading.layers import Loader

RULES_FOLDER = Path(rules.__file__).parent
SCHEMA = RULES_FOLDER / "rules.schema.json"
DEFAULT_PRACTICE = "default"
HOST_SECTIONS = ("companions", "headings", "heading_words")
FUNCTIONS = glycol.FUNCTIONS | iec.FUNCTIONS

Location = str | os.PathLike[str]

_lock = threading.Lock()


def as_paths(locations: Location | Iterable[Location] | None) -> tuple[str, ...]:
    if locations is None:
        return ()
    listed = locations if isinstance(locations, Iterable) and not isinstance(locations, str) else [locations]
    paths = tuple(os.fspath(location) if isinstance(location, str | os.PathLike) else "" for location in listed)
    if not all(paths):
        raise InputError(f"Rules and catalogues are named by their paths, and {locations!r} is not one.")
    return paths


@cache
def practices() -> tuple[str, ...]:
    return (DEFAULT_PRACTICE, *sorted(path.stem for path in RULES_FOLDER.glob("practices/*.yaml")))


def practice_name(practice: str | None) -> str:
    name = normal(str(practice or DEFAULT_PRACTICE))
    if name not in practices():
        raise InputError(f"'{practice}' is not a practice.{suggest(name, practices())}")
    return name


@cache
def _loader() -> "Loader":
    from valvesage.engine.loading.layers import Loader  # slow to import
    from valvesage.reading.rulebook import own_names

    return Loader(knowledge.units(), FUNCTIONS, HOST_SECTIONS, own_names)


@cache
def built_in_layer(examples: bool) -> Layer:
    own = (file._replace(examples=examples) for file in read_built_in(RULES_FOLDER, "rules", "*.yaml"))
    return (*read_built_in(knowledge.FOLDER, "knowledge", "*.yaml"), *own)


@cache
def _practice_layer(name: str) -> Layer:
    return read_built_in(RULES_FOLDER / "practices", "rules/practices", f"{name}.yaml")


def office_layers(folders: Iterable[str]) -> tuple[Layer, ...]:
    """Read afresh each time, so that an edit shows at once."""
    return tuple(read_office(Path(folder), sheets_of) for folder in as_paths(folders))


def sheets_of(data: bytes) -> tuple[Grid, ...]:
    """Those of a spreadsheet in a folder of rules."""
    from .office_sheets import grids_of  # slow to import

    return grids_of(data)


def load(layers: tuple[Layer, ...]) -> Rulebook:
    with _lock:
        return _loader().load(layers)


def _layers(practice: str | None, office: tuple[Layer, ...], examples: bool) -> tuple[Layer, ...]:
    name = practice_name(practice)
    ours = built_in_layer(examples), *(() if name == DEFAULT_PRACTICE else (_practice_layer(name),))
    if not office:
        return ours
    from .name_clashes import giving_way

    return (*giving_way(ours, office), *office)


def rulebook(practice: str | None = None, office: tuple[Layer, ...] = ()) -> Rulebook:
    """For sizing: the built-in rules' examples are left out."""
    return with_companions(practice, office)[0]


def with_companions(practice: str | None, office: tuple[Layer, ...]) -> tuple[Rulebook, Companions]:
    """The rulebook for sizing, and the further valves that its files describe."""
    if not office:
        return _built_in(practice_name(practice))
    book = load(_layers(practice, office, examples=False))
    return book, companions_of(book)


@cache
def _built_in(practice: str) -> tuple[Rulebook, Companions]:
    layers, units = _layers(practice, (), examples=False), knowledge.units()
    files = {file.label: file for layer in layers for file in layer}

    def sections(label: str) -> dict[str, Node]:
        return _loader().sections_of(files[label])

    outside = [sections, units, FUNCTIONS, *units.kinds.values(), *(file.text for file in files.values())]

    def make() -> tuple[Rulebook, Companions]:
        return (book := load(layers)), companions_of(book)

    def dump(made: tuple[Rulebook, Companions]) -> Any:
        made[0].work_ahead()
        return snapshot(made, made[0], outside)

    return kept(f"rules-{practice}", make, dump, lambda data: restore(data, outside))


def rulebooks_by_layer(practice: str | None = None, office: tuple[Layer, ...] = ()) -> list[Rulebook]:
    """For checking: the built-in rules alone, then with each further layer in turn."""
    layers = _layers(practice, office, examples=True)
    load(layers)  # first, so that one run reports every layer's mistakes
    return [load(layers[:count]) for count in range(1, len(layers) + 1)]
