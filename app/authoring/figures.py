"""The figures that an office may change: listing them, and writing a new value where the old one is kept."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from valvesage.engine.errors import InputError, Slip
from valvesage.engine.loading.constants import with_unit
from valvesage.engine.loading.folders import Edits, Layer
from valvesage.engine.loading.sheet_tables import FIGURES, tables_in
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.values.facts import normal
from valvesage.engine.values.numerals import split_quantity
from valvesage.engine.values.value_words import ValueWords, word_for
from valvesage.engine.values.vocabulary import Constant
from valvesage.engine.yaml_nodes import Node
from valvesage.jobs.job_editing import edited, set_constant
from valvesage.reports.rendering import credit
from valvesage.sheets.xlsx_cells import with_cells

OWN_FILE = "figures.yaml"  # for a figure that no workbook has a row for
_EMPTIED = re.compile(rb"(format: 1)?\s*")


class Shown(NamedTuple):
    name: str
    topic: str
    means: str
    built_in: str
    source: str
    sensible: str
    offered: list[str]  # where only a few whole numbers are sensible
    ours: str
    our_source: str


def figures_of(book: Rulebook, words: ValueWords) -> list[Shown]:
    shown = []
    for name, constant in book.vocabulary.constants.items():
        if figure := constant.figure:
            first, kind = constant.replaces or constant, constant.kind
            ends = [end for end in (figure.lowest, figure.highest) if end is not None]
            choices = ", ".join(dict.fromkeys(map(word_for, figure.choices.values())))
            is_count = name.endswith(("_below", "_class")) and kind and not kind.unit and ends
            is_own = constant.replaces and not constant.is_following
            follows = f" Left blank, it follows your {figure.follows}." if figure.follows else ""
            shown.append(
                Shown(
                    name,
                    figure.topic,
                    figure.means + follows,
                    words.constant(first),
                    credit(first.source),
                    " to ".join(words.quantity(end, kind) for end in ends if kind) or choices,
                    [str(n) for n in range(int(ends[0]), int(ends[1]) + 1)] if is_count else [],
                    words.constant(constant) if is_own else "",
                    constant.source if is_own else "",
                )
            )
    return shown


def as_saved(text: str, constant: Constant, words: ValueWords) -> str:
    """With its unit, since a bare number is in the one that the page shows."""
    try:
        if not text or constant.words:
            return text
        if words.si and constant.kind and constant.kind.si != constant.kind.unit and not split_quantity(text)[1]:
            return f"{text} {constant.kind.si}"
        return with_unit(text, constant).strip()
    except Slip as slip:
        raise InputError(f"{constant.name}: {slip}") from None


def edits_for(folder: Path, layer: Layer, book: Rulebook, values: Mapping[str, tuple[str, str]]) -> Edits:
    """The files as they would be with these values and sources. An empty value goes back to the built-in one."""
    edits: dict[Path, bytes] = {}
    rows = _rows(layer)
    for name, (value, source) in values.items():
        constant = book.vocabulary.constants[name]
        is_here = not constant.is_following and any(file.label == constant.place.file for file in layer)
        row = next((row for row in rows.get(name, ()) if not is_here or row[0].place == constant.place), None)
        in_yaml = constant.place.file if is_here else folder / OWN_FILE
        path = Path(row[0].place.file if row else in_yaml)
        data = edits.get(path) or (path.read_bytes() if path.exists() else b"")
        if row is None:
            text = next((file.text for file in layer if file.label == path.as_posix()), "")
            text = edited(edits[path].decode() if path in edits else text, set_constant(name, value, source))
            edits[path] = text.encode()
        elif path.suffix.lower() in (".xlsx", ".xlsm"):
            texts = (value, source if value else "")
            edits[path] = with_cells(data, {cell.place.cell: text for cell, text in zip(row, texts, strict=False)})
        else:
            raise InputError(f"{row[0].place}: Only an .xlsx workbook is written here. Change {name} in that file.")
    return {path: None if _EMPTIED.fullmatch(data) else data for path, data in edits.items()}


def _rows(layer: Layer) -> dict[str, list[list[Node]]]:
    """For each name, the cells of its value and source."""
    found: dict[str, list[list[Node]]] = {}
    for table in (table for file in layer for table in tables_in(file) if table.sort == FIGURES):
        for row in table.rows:
            cells = {normal(heading.text()): one for heading, one in zip(table.headings, row, strict=True)}
            own = [cells[key] for key in ("our_value", "our_source") if key in cells]
            found.setdefault(normal(cells["name"].text()), []).append(own)
    return found
