"""The command line. Each command imports what it needs as it runs, to keep start-up short."""

import gc
import io
import os
import signal
import sys
from collections.abc import Sequence

import click

from valvesage.engine.errors import InputError, RuleError
from valvesage.version import VERSION

from .catalog import catalog
from .compare import compare
from .rules import rules
from .schedule import schedule, serve
from .size import replay, size, table, why, why_not


@click.group(
    commands=[size, schedule, compare, why, why_not, table, replay, rules, catalog, serve],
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
    try:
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
        if not isinstance(error, BrokenPipeError):
            click.echo(f"{error.filename or 'Output'}: {error.strerror}.", err=True)
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains again as it exits
    return 2


def _interrupt_once(number: int, frame: object) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # a second one would break off the tidying up
    raise KeyboardInterrupt


def main() -> None:
    signal.signal(signal.SIGINT, _interrupt_once)
    gc.set_threshold(100_000)  # loading rules makes many objects and no garbage
    for stream in (sys.stdout, sys.stderr):
        # Windows gives a pipe its old code page, which has no √ or Δ.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    status = run()
    gc.freeze()  # spares Python a last sweep of everything
    sys.exit(status)
