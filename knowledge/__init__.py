"""The vocabulary, tables and catalogues, as files that an expert can open."""

import csv
from functools import cache, partial
from pathlib import Path
from typing import Any

from valvesage.engine.errors import Problems
from valvesage.engine.loading.text_files import read_text
from valvesage.engine.values.units import Units
from valvesage.engine.yaml_nodes import parse_yaml
from valvesage.kept import kept_as_it_is

FOLDER = Path(__file__).parent
DEFINITIONS = FOLDER / "reference/unit_definitions.txt"
FACTORS = FOLDER / "reference/unit_factors.csv"
CATALOGUES = {
    "bundled": FOLDER / "catalogues/bray.csv",
    "abz": FOLDER / "catalogues/abz.csv",
    "danfoss": FOLDER / "catalogues/danfoss",
}


@cache
def reference(name: str) -> Any:
    """A file of `reference/`: knowledge that is not part of a rulebook."""
    return kept_as_it_is(name, partial(_parsed, f"reference/{name}.yaml"))


def _parsed(name: str) -> Any:
    problems = Problems()
    node = parse_yaml(read_text(FOLDER / name), f"knowledge/{name}", problems)
    problems.raise_any()
    return node.plain()


@cache
def units() -> Units:
    rows = csv.reader(line for line in read_text(FACTORS).splitlines() if not line.startswith("#"))
    factors = {(unit, own): (float(scale), float(offset)) for unit, own, scale, offset in rows}
    return Units(reference("units"), DEFINITIONS, factors)


def factors_by_pint() -> str:
    """What unit_factors.csv should hold."""
    fresh = Units(reference("units"), DEFINITIONS, {})
    for kind in fresh.kinds.values():
        for typed, unit in kind.spellings.items():
            fresh.convert(50 if unit == "DN" else 1, typed, kind)
    lines = [f"{unit},{own},{scale!r},{offset!r}\n" for (unit, own), (scale, offset) in sorted(fresh.factors.items())]
    return (
        "# From, to, scale, offset: worked out by Pint from unit_definitions.txt. See docs/contributing.md.\n"
        + "".join(lines)
    )
