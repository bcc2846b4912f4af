"""Keeps an office's rules working when a later release gives one of their names a meaning of its own."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import Any

from valvesage.engine.errors import Problems, RuleError, Slip
from valvesage.engine.loading.folders import Layer, RuleFile
from valvesage.engine.values.facts import normal
from valvesage.engine.values.numerals import split_quantity
from valvesage.engine.yaml_nodes import parse_yaml
from valvesage.knowledge import reference, units

SECTIONS = ("facts", "constants")
SUFFIX = "_built_in"


def giving_way(ours: tuple[Layer, ...], office: tuple[Layer, ...]) -> tuple[Layer, ...]:
    """Our layers, with a suffix on each newer name that the office declares as another sort of thing."""
    theirs = {name: sort for layer in office for file in layer for name, sort in _declared(file).items()}
    newer = theirs.keys() - reference("first_names")["names"] if theirs else set()
    own = {name: sort for file in ours[0] for name, sort in _declared(file).items()} if newer else {}
    clashing = sorted(name for name in newer & own.keys() if theirs[name] not in ("", own[name]))
    # A constant that none of its rules reads was meant for ours, and a wrong unit there is a mistake to report.
    text = " ".join(file.text for layer in office for file in layer) if clashing else ""
    clashing = [n for n in clashing if text.count(n) > 1 or not theirs[n][:8] == own[n][:8] == "constant"]
    if not clashing:
        return ours
    pattern = re.compile(rf"(?<![\w.-])(?:{'|'.join(map(re.escape, clashing))})(?![\w-])")
    return tuple(tuple(_renamed(file, pattern) for file in layer) for layer in ours)


def _renamed(file: RuleFile, pattern: re.Pattern[str]) -> RuleFile:
    if file.label.endswith("tables.yaml"):  # a table's columns have names of their own
        return file
    return file._replace(text=pattern.sub(rf"\g<0>{SUFFIX}", file.text))


@lru_cache(maxsize=128)
def _declared(file: RuleFile) -> dict[str, str]:
    """The sort of each name: a constant's, a kind, 'choice', or empty where it only adds to an earlier one."""
    document: Any = None
    if any(f"{section}:" in file.text for section in SECTIONS):
        with suppress(RuleError):  # the loader reports it
            document = parse_yaml(file.text, file.label, Problems()).plain()
    sections = [(name, document.get(name)) for name in SECTIONS] if isinstance(document, dict) else []
    return {
        normal(name): _sort_of_constant(fields) if section == "constants" else _sort_of(fields)
        for section, entries in sections
        if isinstance(entries, dict)
        for name, fields in entries.items()
        if isinstance(fields, dict)
    }


def _sort_of_constant(fields: dict[str, Any]) -> str:
    try:
        unit = split_quantity(str(fields.get("value")))[1]
    except Slip:
        return "constant order"
    return f"constant {[kind.measure.dimensions for kind in units().kinds_of(unit)][:1] if unit else ''}"


def _sort_of(fields: dict[str, Any]) -> str:
    kind = fields.get("kind") or fields.get("unit")
    if kind:
        return normal(str(kind))
    return "choice" if fields.keys() & {"choices", "choices_from"} else ""
