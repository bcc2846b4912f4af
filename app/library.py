"""Stacks the built-in rules, a practice and the user's folders into a rulebook."""

import os
import threading
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from . import knowledge, rules
from .engine.errors import InputError, suggest
from .engine.facts import normal
from .engine.layers import Layer, Loader, read_layer
from .engine.rulebook import Rulebook
from .knowledge import glycol

RULES_FOLDER = Path(rules.__file__).parent
SCHEMA = RULES_FOLDER / "rules.schema.json"
OFFICE_TEMPLATE = Path(__file__).parent / "office_template.yaml"
DEFAULT_PRACTICE = "default"
HOST_SECTIONS = ("companions", "headings", "heading_words")

Location = str | os.PathLike[str]

_lock = threading.Lock()


def as_paths(locations: Location | Iterable[Location] | None) -> tuple[str, ...]:
    one = isinstance(locations, str | os.PathLike)
    return tuple(os.fspath(location) for location in ([locations] if one else locations or ()))  # type: ignore[arg-type,union-attr]


@cache
def practices() -> tuple[str, ...]:
    return (DEFAULT_PRACTICE, *sorted(path.stem for path in RULES_FOLDER.glob("practices/*.yaml")))


def practice_name(practice: str | None) -> str:
    name = normal(practice or DEFAULT_PRACTICE)
    if name not in practices():
        raise InputError(f"'{practice}' is not a practice.{suggest(name, practices())}")
    return name


@cache
def _loader() -> Loader:
    return Loader(knowledge.units(), glycol.FUNCTIONS, HOST_SECTIONS)


@cache
def built_in_layer() -> Layer:
    return read_layer(knowledge.FOLDER, "knowledge", "*.yaml") + read_layer(RULES_FOLDER, "rules", "*.yaml")


@cache
def _practice_layer(name: str) -> Layer:
    return read_layer(RULES_FOLDER / "practices" / f"{name}.yaml", "rules/practices")


def office_layers(folders: Iterable[str]) -> tuple[Layer, ...]:
    """Read afresh each time, so that an edit shows at once."""
    return tuple(read_layer(Path(folder)) for folder in folders)


def rulebook(practice: str | None = None, office: tuple[Layer, ...] = (), base: Layer | None = None) -> Rulebook:
    name = practice_name(practice)
    with _lock:
        chosen = () if name == DEFAULT_PRACTICE else (_practice_layer(name),)
        return _loader().load((base or built_in_layer(), *chosen, *office))


def rulebooks_by_layer(practice: str, office: tuple[Layer, ...]) -> list[Rulebook]:
    """The built-in rules alone, then with each further layer in turn."""
    below = [] if practice == DEFAULT_PRACTICE else [rulebook()]
    return below + [rulebook(practice, office[:count]) for count in range(len(office) + 1)]
