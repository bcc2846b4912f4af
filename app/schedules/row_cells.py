"""Puts a row's cells into a valve's facts. A cell that is not understood is a doubt."""

from collections.abc import Iterable

from valvesage.engine.errors import Slip, shorten
from valvesage.reading.lexicon import IGNORE
from valvesage.reading.questions import Question, key_of, question
from valvesage.sheets import cells
from valvesage.sheets.grid import Cell

from .cell_facts import CellReader
from .columns import Column
from .entry import Entry

BESIDE_MEDIUM = ("inlet_pressure", "temperature")  # a description may give these too
MARKS = {"A comma, as in 1,5": "decimal-comma", "A point, as in 1.5": "decimal-point"}


def read_cells(reader: CellReader, entry: Entry, columns: Iterable[Column]) -> None:
    for column in columns:
        if entry.cells[column.index] == "" or (column.spare and column.fact in entry.given):
            continue
        try:
            entry.cells[column.index] = _read(reader, entry, column, entry.cells[column.index])
        except cells.Faulty as slip:
            entry.problems += (entry.about(column, str(slip)),)
        except cells.Ambiguous:
            _doubt_mark(entry, column)
        except Slip:
            _doubt(reader, entry, column)


def refuse_errors(entry: Entry, columns: Iterable[Column]) -> None:
    """A remark or a tag that the spreadsheet could not work out may have said anything."""
    for column in (column for column in columns if cells.is_error(entry.cells[column.index])):
        try:
            cells.refuse_error(str(entry.cells[column.index]))
        except cells.Faulty as slip:
            entry.problems += (entry.about(column, str(slip)),)


def _read(reader: CellReader, entry: Entry, column: Column, cell: Cell) -> Cell:
    """Gives back the cell, as it should be written."""
    facts, note, tidied = reader.read(cell, column, entry.given, bool(entry.coil))
    for name, value in facts.items():
        # A figure among a description's words gives way to the column that is headed for it.
        rival = entry.origins.get(name) if name in BESIDE_MEDIUM else None
        if rival and name != column.fact:
            continue
        if column.supplied or name not in entry.given or (rival and rival.fact != name):
            entry.given[name] = value
        else:
            reader.describer.merge(entry.given, name, value)
        entry.origins[name] = column
    if note:
        entry.notes += (entry.about(column, note),)
        entry.awaited += () if column.fact in facts else (column.fact,)
    return tidied


def _doubt_mark(entry: Entry, column: Column) -> None:
    layout = entry.layout
    choices = tuple(layout.choice(label, (column, f"{column.target} {mark}")) for label, mark in MARKS.items())
    entry.hold(Question(f"What is the decimal mark under '{column.heading.text}'?", layout.place_of(column), choices))
    entry.cells[column.index] = f"{entry.cells[column.index]} (which decimal mark?)"  # or our output would settle it


def _doubt(reader: CellReader, entry: Entry, column: Column) -> None:
    text, heading = cells.as_text(entry.cells[column.index]), column.heading
    answers = {one: f"It means {one}" for one in reader.candidates(text, column)} | {IGNORE: "Leave it out"}
    asked, where = (
        f"What does '{shorten(text)}' mean under '{heading.text}'?",
        entry.layout.table.place(entry.row, heading),
    )
    doubt = question(key_of("cell", text, heading.text), asked, where, answers)._replace(is_open=True)
    if (answer := entry.ask(doubt)) in ("", IGNORE):
        entry.awaited += (column.fact,)
        return
    try:
        _read(reader, entry, column, answer)
    except Slip as slip:
        entry.problems += (entry.about(column, f"Your answer cannot be used. {slip}"),)
    entry.sources |= {name: entry.layout.instructions.source(doubt) for name, c in entry.origins.items() if c is column}
