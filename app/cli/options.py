"""The options that commands share, and their output."""

import functools
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from valvesage.engine.errors import InputError
from valvesage.engine.loading.inputs import noting_inputs
from valvesage.saving import atomic_file, to_json
from valvesage.sizing.sizer import Options, Sizer

from .ticker import echo

if TYPE_CHECKING:
    from valvesage.reports.outline import Outline

Command = Callable[..., Any]
DOCUMENTS = ("text", "json", "markdown", "html")
SUFFIXES = {".txt": "text", ".md": "markdown", ".htm": "html", ".gv": "dot"}

_OPTIONS = {
    "rules": click.option("--rules", multiple=True, metavar="DIR", help="A folder of your own rules. May be repeated."),
    "practice": click.option(
        "--practice", metavar="NAME", help="Follow one publisher: bray, schneider, neptronic or iec."
    ),
    "catalog": click.option(
        "--catalog",
        multiple=True,
        metavar="FILE",
        help="A catalogue in place of the bundled one; or 'bundled', 'abz' or 'danfoss'. May be repeated.",
    ),
    "units": click.option(
        "--units",
        type=click.Choice(["us", "si"], case_sensitive=False),
        default="us",
        help="The units that people read.",
    ),
    "engine": click.option(
        "--engine",
        type=click.Choice(["rete", "builtin"], case_sensitive=False),
        help="The matcher. Both give the same result.",
    ),
}


def with_options(*names: str) -> Callable[[Command], Command]:
    """Adds these options (all, if none is named), and hands them to the command as one `options`."""

    def decorate(command: Command) -> Command:
        @functools.wraps(command)
        def gathered(**arguments: Any) -> Any:
            return command(options=Options(**{name: arguments.pop(name) for name in names or _OPTIONS}), **arguments)

        decorated: Command = gathered
        for name in reversed(names or tuple(_OPTIONS)):
            decorated = _OPTIONS[name](decorated)
        return decorated

    return decorate


@dataclass
class Output:
    """Where a command's answer goes, and in which format."""

    kind: str
    path: Path | None

    def write(self, text: str) -> None:
        if self.path is None:
            echo(text, nl=False)
            return
        with atomic_file(self.path) as file:
            file.write(text.encode(errors="replace"))

    def answer(self, outline: "Outline", record: Any) -> None:
        self.write(to_json(record) if self.kind == "json" else outline.render(self.kind))


def with_output(*kinds: str) -> Callable[[Command], Command]:
    """Adds --format and -o, and hands them to the command as one `output`. The first kind is the default."""

    def decorate(command: Command) -> Command:
        @click.option(
            "--format",
            "kind",
            type=click.Choice(kinds, case_sensitive=False),
            help=f"[default: from -o, or {kinds[0]}]",
        )
        @click.option(
            "-o", "--output", "path", type=click.Path(dir_okay=False, path_type=Path), help="Write to this file."
        )
        @functools.wraps(command)
        def gathered(kind: str | None, path: Path | None, **arguments: Any) -> Any:
            suffix = path.suffix.lower() if path else ""
            kind = kind or SUFFIXES.get(suffix, suffix[1:]) or kinds[0]
            if kind not in kinds:
                raise InputError(f"{path}: I cannot write a {suffix} file here. The formats are {', '.join(kinds)}.")
            with noting_inputs():
                return command(output=Output(kind, path), **arguments)

        return gathered

    return decorate


def open_sizer(options: Options) -> Sizer:
    """With anything doubtful in the office's rules or the catalogue said on standard error."""
    sizer = Sizer(options)
    for note in (*(f"Warning: {text}" for text in sizer.rule_warnings), *sizer.catalog.notes):
        echo(note, err=True)
    return sizer


def units_given() -> str | None:
    """None unless --units was typed, so that a job's own hold."""
    context = click.get_current_context()
    is_typed = context.get_parameter_source("units") is click.core.ParameterSource.COMMANDLINE
    return str(context.params["units"]) if is_typed else None
