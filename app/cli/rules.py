"""The commands that browse, check and compare rules."""

import dataclasses
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from valvesage.authoring import OFFICE_TEMPLATE
from valvesage.engine.errors import InputError, RuleError
from valvesage.engine.inference.wording import Wording
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.jobs.job_file import Reading, open_job
from valvesage.saving import atomic_file
from valvesage.sizing import rulebooks
from valvesage.sizing.sizer import Options, Sizer

from .options import DOCUMENTS, Output, open_sizer, with_options, with_output
from .schedule import reading_options
from .ticker import echo

if TYPE_CHECKING:
    from valvesage.authoring.checking import Report

folders_argument = click.argument("folders", nargs=-1, metavar="[DIR ...]")


@click.group()
def rules() -> None:
    """Browse, check and compare the rules."""


@rules.command("list")
@click.argument("words", nargs=-1)
@click.option("--facts", is_flag=True, help="List the facts instead: inputs, catalogue columns and results.")
@with_options("rules", "practice", "units")
@with_output(*DOCUMENTS)
def list_(words: tuple[str, ...], facts: bool, options: Options, output: Output) -> None:
    """List the rules, or those that mention all of some WORDS."""
    from valvesage.authoring.browsing import list_facts, list_rules

    book, query = Sizer(options).book, " ".join(words)
    output.answer(
        *(list_facts(book, query) if facts else list_rules(book, Wording(book.vocabulary, options.units), query))
    )


@rules.command()
@click.argument("name", metavar="ID")
@with_options("rules", "practice", "units")
@with_output(*DOCUMENTS)
def show(name: str, options: Options, output: Output) -> None:
    """Show one rule; or a fact, constant, table or term."""
    from valvesage.authoring.browsing import show as look_up

    book = Sizer(options).book
    output.answer(*look_up(book, Wording(book.vocabulary, options.units), name))


@rules.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
def init(folder: Path) -> None:
    """Start a folder for your office's standard: a workbook, and a YAML file. Untouched, they change nothing."""
    from valvesage.authoring.standard_workbook import standard_workbook

    files = {
        "standard.xlsx": standard_workbook(rulebooks.rulebook()),
        "office.yaml": OFFICE_TEMPLATE.read_bytes(),
    }
    for name in (name for name in files if (folder / name).exists()):
        raise InputError(
            f"{folder / name}: It is already there, and nothing is written. For a fresh workbook, start another folder."
        )
    folder.mkdir(parents=True, exist_ok=True)
    for name, data in (files | {rulebooks.SCHEMA.name: rulebooks.SCHEMA.read_bytes()}).items():
        with atomic_file(folder / name) as file:
            file.write(data)
    echo(f"Wrote {folder / 'standard.xlsx'} and office.yaml. Edit either, then run: valvesage rules check {folder}")


def _audit(
    folders: tuple[str, ...], options: Options, output: Output, audit: Callable[[list[Rulebook]], "Report"]
) -> int:
    from valvesage.authoring.checking import load_failure

    options = dataclasses.replace(options, rules=options.rules + folders)
    office = rulebooks.office_layers(options.rules)  # a folder that cannot be read is not a failed check
    try:
        report = audit(rulebooks.rulebooks_by_layer(options.practice, office))
    except RuleError as error:
        echo(str(error), err=True)
        report = load_failure(error)
    output.answer(report.outline, report.record)
    return not report.passed


@rules.command()
@folders_argument
@with_options("rules", "practice")
@with_output(*DOCUMENTS)
def check(folders: tuple[str, ...], options: Options, output: Output) -> int:
    """Look for mistakes, rules that never fire, overlaps and gaps."""
    from valvesage.authoring.checking import check_rules

    return _audit(folders, options, output, lambda books: check_rules(books[-1]))


@rules.command()
@folders_argument
@with_options("rules", "practice")
@with_output(*DOCUMENTS)
def test(folders: tuple[str, ...], options: Options, output: Output) -> int:
    """Run each rule's examples, and list the rules that none fires."""
    from valvesage.authoring.checking import test_rules

    return _audit(folders, options, output, test_rules)


@rules.command()
@click.argument("schedule", required=False, type=click.Path(path_type=Path))
@reading_options
@with_options()
@with_output(*DOCUMENTS)
def diff(
    schedule: Path | None,
    reading: Reading,
    options: Options,
    output: Output,
) -> None:
    """Show which valves change with the last --rules folder, or with a --practice.

    It sizes a SCHEDULE, or else a built-in spread of applications, with and without it.
    """
    from valvesage.authoring.rule_changes import diff as compare
    from valvesage.authoring.rule_changes import spread

    if not options.rules and not options.practice:
        raise InputError("Name what to try: --rules DIR or --practice NAME.")
    after = open_sizer(options)
    before = Sizer(
        dataclasses.replace(options, rules=options.rules[:-1])
        if options.rules
        else dataclasses.replace(options, practice=None),
        files=after.files,
    )
    applications = []
    from valvesage.jobs.schedules import Schedules

    schedules = Schedules(after.book, open_job(schedule, reading)) if schedule else None
    for text in schedules.stale.values() if schedules else ():
        echo(text, err=True)
    for entry in schedules.entries(after) if schedules else ():
        if entry.problems or entry.held_by:
            asked = (f"{entry.place()}: {question.text} Run 'schedule' for the choices." for question in entry.held_by)
            echo(f"Left out: {' '.join([*(problem.text for problem in entry.problems), *asked])}", err=True)
        else:
            applications.append((entry.tag or entry.place(), entry.given))
    found = compare(before, after, applications if schedule else spread())
    output.answer(found.outline(), found.record())


@rules.command()
@with_options("rules", "practice", "units")
@with_output("html", "markdown")
def book(options: Options, output: Output) -> None:
    """Write the whole rulebook as one printable page, such as with -o book.html."""
    from valvesage.authoring.browsing import both_books
    from valvesage.reports.rule_book import render_book
    from valvesage.sizing.report_contents import basis_of

    sizer = Sizer(options)
    output.write(render_book(both_books(sizer.book, sizer.wording), basis_of(sizer), output.kind))
