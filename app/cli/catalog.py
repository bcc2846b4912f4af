"""The commands about catalogues."""

import click

from valvesage.sizing.sizer import Options, Sizer

from .options import DOCUMENTS, Output, with_options, with_output


@click.group()
def catalog() -> None:
    """Look into makers' catalogues."""


@catalog.command()
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@with_options("rules", "units")
@with_output(*DOCUMENTS)
def check(files: tuple[str, ...], options: Options, output: Output) -> int:
    """Show how each column was read, what the ranges cover, which checks they settle, and doubtful rows.

    \b
    valvesage catalog check danfoss
    valvesage catalog check "ours.csv style=globe ways=2" our-actuators.csv
    """
    from valvesage.catalogues.reader import load_catalog
    from valvesage.catalogues.survey import outline_of, survey

    sizer = Sizer(options)
    found = survey(load_catalog(sizer.book.vocabulary, files, needs_valves=False), sizer.wording)
    output.answer(outline_of(found), found)
    return 0
