"""The files that the --catalog options name, read once."""

import re
from pathlib import Path
from typing import NamedTuple

from valvesage.engine.errors import InputError, suggest
from valvesage.engine.values.facts import normal
from valvesage.knowledge import CATALOGUES
from valvesage.sheets.files import load_file


class CatalogFile(NamedTuple):
    source: str
    label: str
    data: bytes
    stated: tuple[tuple[str, str], ...]


def split_option(option: str) -> tuple[str, dict[str, str]]:
    """'ours.csv style=globe' is a file, and what its user states about it."""
    if Path(option).exists():
        return option, {}
    name, *rest = re.split(r" +([A-Za-z_-]+)=", option)
    return name, {normal(key): value for key, value in zip(rest[::2], rest[1::2], strict=True)}


def catalog_files(options: tuple[str, ...]) -> tuple[CatalogFile, ...]:
    """Each of `options` is a path, or the name of a built-in catalogue."""
    files: list[CatalogFile] = []
    for name, stated in map(split_option, dict.fromkeys(options) or ["bundled"]):
        if name not in CATALOGUES and not Path(name).suffix and not Path(name).exists():
            raise InputError(f"There is no catalogue '{name}'.{suggest(name, CATALOGUES)}")
        path = CATALOGUES.get(name, Path(name))
        parts = sorted(path.glob("*.csv")) if name in CATALOGUES and path.is_dir() else []
        labels = {part: f"{name}/{part.name}" for part in parts} or {path: name}
        files += [CatalogFile(name, label, load_file(one), tuple(stated.items())) for one, label in labels.items()]
    return tuple(files)
