"""The command line. Each command imports what it needs as it runs, to keep start-up short."""

import errno
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

import click

from valvesage.engine.errors import InputError, RuleError
from valvesage.version import VERSION

from .ticker import TICKER

# Each command's module and function.
COMMANDS = {
    **{name: ("size", name.replace("-", "_")) for name in ("size", "why", "why-not", "table", "replay")},
    **{name: ("schedule", name) for name in ("schedule", "serve")},
    **{name: (name, name) for name in ("compare", "rules", "catalog")},
}


class _Commands(click.Group):
    """Imports only the one that is run."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        for name in [cmd_name] if cmd_name in COMMANDS else COMMANDS:  # all of them, to suggest one
            module, function = COMMANDS[name]
            self.add_command(getattr(import_module(f"{__name__}.{module}"), function), name)
        return self.commands.get(cmd_name)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(VERSION, prog_name="valvesage")
def valvesage() -> None:
    """Size and select HVAC control valves, with the reasons.

    \b
    valvesage size medium=steam flow="950 lb/h" inlet_pressure=15 pipe_size=2

    Exit status: 0 done; 1 the answer is no; 2 it could not run on that input.
    """


def run(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Windows gives a pipe its old code page, which has no √ or Δ.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        with TICKER:
            status = valvesage.main(arguments, "valvesage", standalone_mode=False, windows_expand_args=False)
        sys.stdout.flush()
        return int(status or 0)
    except click.ClickException as error:
        error.show()
    except (InputError, RuleError) as error:
        click.echo(str(error), err=True)
    except (click.Abort, KeyboardInterrupt):
        click.echo("Interrupted. No file was changed.", err=True)
        return 130
    except OSError as error:
        # Windows calls a write to a pipe that was closed an invalid argument.
        is_cut_off = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
        if not (is_cut_off or isinstance(error, BrokenPipeError)):
            click.echo(f"{error.filename or 'Output'}: {error.strerror}.", err=True)
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains again as it exits
    return 2
