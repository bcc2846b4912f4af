"""The vocabulary, tables and catalogues, as files that an expert can open."""

from functools import cache
from pathlib import Path
from typing import Any

from ..engine.errors import Problems
from ..engine.textfile import read_text
from ..engine.units import Units
from ..engine.yaml_nodes import parse_yaml

FOLDER = Path(__file__).parent
CATALOGUES = {"bundled": FOLDER / "catalogues/bray.csv", "abz": FOLDER / "catalogues/abz.csv"}


@cache
def reference(name: str) -> Any:
    """A file of `reference/`: knowledge that is not part of a rulebook."""
    problems = Problems()
    node = parse_yaml(read_text(FOLDER / "reference" / f"{name}.yaml"), f"knowledge/reference/{name}.yaml", problems)
    problems.raise_any()
    return node.plain()


@cache
def units() -> Units:
    return Units(reference("units"), FOLDER / "reference/unit_definitions.txt")
