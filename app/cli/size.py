"""The commands about one application."""

from pathlib import Path

import click

from valvesage.saving import to_json
from valvesage.sizing.application import gather_facts
from valvesage.sizing.sizer import Options

from .options import DOCUMENTS, Output, open_sizer, with_options, with_output
from .ticker import echo

GRAPHS = ("dot", "graphml")
application = click.argument("arguments", nargs=-1, metavar="[FILE] [name=value ...]")


@click.command()
@application
@click.option("--full", is_flag=True, help="In text, give the whole working. Every other format has it anyway.")
@with_options()
@with_output(*DOCUMENTS, *GRAPHS)
def size(arguments: tuple[str, ...], full: bool, options: Options, output: Output) -> int:
    """Recommend a valve for one application.

    The facts come from a YAML or JSON FILE, from name=value pairs, or both. 'valvesage rules list --facts' lists them.
    """
    from valvesage.engine.explanation.justification import justify
    from valvesage.reports import graph_export
    from valvesage.reports.valve_report import render_report, render_short
    from valvesage.sizing.report_contents import prepare
    from valvesage.sizing.result import Result

    sizer = open_sizer(options)
    outcome = sizer.outcome(gather_facts(sizer.book, arguments))
    if output.kind == "json":
        output.write(to_json(Result(sizer, outcome).to_dict()))
    elif output.kind in GRAPHS:
        output.write(graph_export.export(justify(outcome, sizer.wording).graph(), output.kind))
    elif output.kind == "text" and not full:
        output.write(render_short(*prepare(sizer, outcome, full=False)))
    else:
        output.write(render_report(*prepare(sizer, outcome), output.kind))
    if outcome.winner is None and output.path:
        echo(f"Please give: {', '.join(outcome.missing)}." if outcome.missing else "No valve fits.", err=True)
    return outcome.winner is None


@click.command()
@click.argument("fact")
@application
@with_options()
@with_output(*DOCUMENTS, *GRAPHS)
def why(fact: str, arguments: tuple[str, ...], options: Options, output: Output) -> int:
    """Work out one FACT, and show its proof down to the inputs."""
    from valvesage.explain.why import prove
    from valvesage.reports import graph_export

    sizer = open_sizer(options)
    proof = prove(sizer, fact, gather_facts(sizer.book, arguments))
    if output.kind in GRAPHS:
        output.write(graph_export.export(proof.graph, output.kind))
    else:
        output.answer(proof.outline, proof.record)
    return not proof.known


@click.command("why-not")
@click.argument("subject", metavar="MODEL|RULE")
@application
@with_options()
@with_output(*DOCUMENTS)
def why_not(subject: str, arguments: tuple[str, ...], options: Options, output: Output) -> int:
    """Show why a valve lost, or why a rule did not fire."""
    from valvesage.explain.why_not import why_not as explain

    sizer = open_sizer(options)
    answer = explain(sizer, subject, gather_facts(sizer.book, arguments))
    output.answer(answer.outline, answer.record())
    return not answer.answered


@click.command()
@click.argument("fact")
@application
@click.option("--down", required=True, metavar="name=a,b,...", help="The input that changes from row to row.")
@click.option("--across", metavar="name=a,b,...", help="The input that changes from column to column.")
@with_options()
@with_output("text", "csv")
def table(
    fact: str, arguments: tuple[str, ...], down: str, across: str | None, options: Options, output: Output
) -> int:
    """Tabulate one FACT, such as a capacity table for any Cv.

    \b
    valvesage table capacity medium=water --down installed_cv=10,25 --across design_drop=2,3,4,5
    """
    from valvesage.explain.tabulate import tabulate
    from valvesage.reports.csv_output import csv_text
    from valvesage.reports.rendering import text_table

    sizer = open_sizer(options)
    title, rows, complete = tabulate(sizer, fact, gather_facts(sizer.book, arguments), down, across)
    output.write(csv_text(rows) if output.kind == "csv" else f"{title}\n\n{text_table(rows)}\n")
    return not complete


@click.command()
@click.argument("record", type=click.Path(path_type=Path))
@click.option("--full", is_flag=True, help="List every fact and check that differs, each with its rule.")
@with_options()
@with_output(*DOCUMENTS)
def replay(record: Path, full: bool, options: Options, output: Output) -> int:
    """Run a saved JSON result again, and say whether the valve, the order and the verdicts have changed.

    It uses the record's own rules, practice and catalogue, unless others are given.
    """
    from valvesage.explain.replay import replay as run_again

    result = run_again(record, options, full)
    output.answer(result.outline, result.record)
    return not result.same
