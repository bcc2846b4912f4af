"""The commands for a whole schedule, and for the workbench."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..application import read_facts, read_pairs
from ..engine.errors import InputError, shorten
from ..output import atomic_file
from ..sizing import Options, Sizer
from .options import DOCUMENTS, Command, Output, open_sizer, with_options, with_output

if TYPE_CHECKING:
    from ..sheets.schedule_file import ScheduleFile

PROGRESS_FROM = 300
MOST_LISTED = 50


def reading_options(command: Command) -> Command:
    for option in (
        click.option("--sheet", "sheets", multiple=True, metavar="NAME", help="Read this sheet only. May be repeated."),
        click.option(
            "--map",
            "maps",
            multiple=True,
            metavar="HEADING=name",
            help="Say what a column is, or 'ignore'. May be repeated.",
        ),
        click.option(
            "--set",
            "sets",
            multiple=True,
            metavar="name=value",
            help="A job-wide value for empty cells. May be repeated.",
        ),
    ):
        command = option(command)
    return command


def open_schedule(
    sizer: Sizer, file: Path, sets: tuple[str, ...], maps: tuple[str, ...], sheets: tuple[str, ...]
) -> "ScheduleFile":
    from ..sheets.files import load_file
    from ..sheets.schedule_file import ScheduleFile

    for pair in maps:
        if "=" not in pair:
            raise InputError(f"--map '{shorten(pair)}' is not HEADING=name.")
    named = {pair.rpartition("=")[0].strip(): pair.rpartition("=")[2] for pair in maps}
    return ScheduleFile(sizer.book, load_file(file), str(file), sheets, named, read_facts(sizer.book, read_pairs(sets)))


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@reading_options
@click.option("--justification", is_flag=True, help="In JSON, give each row its justification graph.")
@with_options()
@with_output(*DOCUMENTS, "csv", "xlsx")
def schedule(
    file: Path,
    sets: tuple[str, ...],
    maps: tuple[str, ...],
    sheets: tuple[str, ...],
    justification: bool,
    options: Options,
    output: Output,
) -> int:
    """Size every valve in a CSV, TSV, xlsx, xls or ods FILE."""
    from ..reports.rendering import printable, text_table
    from ..reports.schedule_rows import tally
    from ..schedule import JUSTIFIED, size_entries
    from ..schedule_output import DETAIL, how_read, schedule_bytes

    output.protect([file], options.catalog)
    if output.kind == "xlsx" and output.path is None:
        raise InputError("A workbook needs a file to go in. Add -o result.xlsx.")
    sizer = open_sizer(options)
    source = open_schedule(sizer, file, sets, maps, sheets)
    columns = how_read(source)[: len(source.readings)]
    click.echo(f"How the columns are read\n{text_table([list(pair) for pair in columns], '  ')}\n", err=True)
    detail = JUSTIFIED if justification and output.kind == "json" else DETAIL[output.kind]
    sized = size_entries(sizer, source.entries(), source.row_count, detail)
    quiet = source.row_count < PROGRESS_FROM or not sys.stderr.isatty()
    with click.progressbar(
        sized, source.row_count, "Sizing", hidden=quiet, file=sys.stderr, update_min_steps=50
    ) as progress:
        rows = list(progress)
    data = schedule_bytes(output.kind, source, rows, sizer)
    remarks = list(source.notes)
    if output.path or output.kind != "text":
        attention = sorted(
            (row for row in rows if row.answer.message or row.notes), key=lambda row: not row.answer.message
        )
        remarks += [
            f"{row.tag or row.place}: {text}" for row in attention for text in (row.answer.message, *row.notes) if text
        ]
        remarks[MOST_LISTED:] = [f"... and {len(remarks) - MOST_LISTED} more, all in the output."] * (
            len(remarks) > MOST_LISTED
        )
        remarks.append(tally(rows))
    if output.path:
        with atomic_file(output.path) as out:
            out.write(data)
    for remark in remarks:
        click.echo(printable(remark), err=True)
    if not output.path:
        click.echo(data.decode("utf-8-sig").replace("\r\n", "\n"), nl=False)
    return any(row.answer.status != "selected" for row in rows)


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8765, show_default=True, help="0 picks a free one.")
@click.option(
    "--host", default="127.0.0.1", show_default=True, help="The address to listen on. The workbench has no login."
)
@with_options()
def serve(port: int, host: str, options: Options) -> int:
    """Start the workbench, for use in a browser.

    Rules are edited into the last --rules folder.
    """
    from ..workbench.server import serve as start

    start(options, host, port)
    return 0
