"""Starts the command. It answers Ctrl-C before it imports the rest."""

import gc
import os
import signal
import sys

INTERRUPTED = b"Interrupted. No file was changed.\n"


class _Stop(KeyboardInterrupt):
    """If a plain one lands in an eval, Python ends by SIGINT whatever the exit status."""


def _leave(number: int, *_: object) -> None:
    os.write(2, INTERRUPTED)
    os._exit(128 + number)


def main() -> None:
    stopped: list[int] = []

    def stop(number: int, frame: object) -> None:
        for one in (signal.SIGINT, signal.SIGTERM):
            signal.signal(one, signal.SIG_IGN)  # a second one would break off the tidying up
        stopped.append(number)
        # Python drops an interrupt that lands in a finaliser.
        sys.unraisablehook = lambda _: _leave(number)
        raise _Stop

    signal.signal(signal.SIGINT, _leave)
    gc.set_threshold(1_000_000)  # rules and rows are many objects, and hardly any garbage
    from valvesage.cli import run

    try:
        for one in (signal.SIGINT, signal.SIGTERM):
            signal.signal(one, stop)
        status = run()
        signal.signal(signal.SIGINT, signal.SIG_IGN)
    except BaseException:
        if stopped:  # one that lands in an import can come out as another error
            _leave(stopped[0])
        raise
    gc.freeze()  # spares Python a last sweep of everything
    sys.exit(128 + stopped[0] if stopped and status else status)


if __name__ == "__main__":
    main()
