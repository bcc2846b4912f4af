"""The command that compares two revisions."""

from pathlib import Path
from typing import Any

import click

from valvesage.engine.errors import InputError
from valvesage.jobs.job_file import Reading
from valvesage.saving import atomic_file
from valvesage.sizing.sizer import Options, Sizer

from .options import DOCUMENTS, Output, with_options, with_output
from .schedule import size_file
from .ticker import echo


@click.command()
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path))
@with_options()
@with_output(*DOCUMENTS, "xlsx")
def compare(old: Path, new: Path, options: Options, output: Output) -> int:
    """List the valves added, removed and changed, with causes and the net change to the bill of materials.

    OLD and NEW are each a schedule, a job file, or the saved JSON of either. Exit status 1 means that they differ.
    """
    from valvesage.explain import revisions
    from valvesage.jobs.schedules import NOT_READ
    from valvesage.reports.sheet_writer import plain_workbook

    if output.kind == "xlsx" and output.path is None:
        raise InputError("A workbook needs a file to go in. Add -o changes.xlsx.")
    (before, _, stale), (after, sizer, also_stale) = (_rows_of(path, options) for path in (old, new))
    was, now = revisions.paired(before, after)
    for tag in was.keys() & now.keys():
        if sizer and "inputs" in now[tag] and was[tag].get("order") != now[tag]["order"]:
            now[tag] |= revisions.fate_of_pick(was[tag], sizer.outcome(now[tag]["inputs"]))
    sizer = sizer or Sizer(options)
    found = revisions.compare(before, after, sizer.wording, sizer.book)
    found["warnings"] = list(dict.fromkeys([*stale, *also_stale]))
    if output.kind == "xlsx" and output.path:
        with atomic_file(output.path) as file:
            file.write(plain_workbook(f"{old.name} to {new.name}", revisions.sheets_of(found)))
    else:
        output.answer(revisions.outline_of(found), found)
    return not revisions.is_unchanged(found) or any(text.startswith(NOT_READ) for text in found["warnings"])


def _rows_of(path: Path, options: Options) -> tuple[list[dict[str, Any]], Sizer | None, list[str]]:
    """With what sized them, unless they were saved, and the warnings about what is unread or stale."""
    from valvesage.explain.replay import read_record
    from valvesage.jobs.batch_sizing import row_record
    from valvesage.jobs.row_sizing import RECORD

    if path.suffix.lower() == ".json":
        record = read_record(path)
        return (
            record.get("rows") or [{"tag": record["inputs"].get("tag", "The valve"), "sheet": None, "row": 1} | record],
            None,
            [],
        )
    sizer, schedules, sized = size_file(path, Reading(), options, RECORD)
    rows = list(map(row_record, sized))
    for note in [*schedules.notes, *(f"{path}: Open question: {one.question.text}" for one in schedules.asking.doubts)]:
        echo(note, err=True)
    return rows, sizer, [*schedules.not_read, *schedules.stale.values()]
