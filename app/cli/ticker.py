"""The line that shows progress in a terminal, and printing that keeps clear of it."""

import sys
import threading
import time
from contextlib import ExitStack

import click

from valvesage.progress import Progress, watching

SHOWN_AFTER = 1.0  # seconds
EVERY = 0.2
BAR = 24  # characters


class Ticker:
    def __init__(self) -> None:
        self._lock, self._stopped, self._width = threading.Lock(), threading.Event(), 0
        self._stack = ExitStack()

    def __enter__(self) -> None:
        self._stopped, progress = threading.Event(), Progress()
        self._stack.enter_context(watching(progress))
        if sys.stderr.isatty():
            threading.Thread(target=self._tick, args=(progress, self._stopped), daemon=True).start()

    def __exit__(self, *error: object) -> None:
        self.stop()
        self._stack.close()

    def stop(self) -> None:
        with self._lock:
            self._stopped.set()
            self._draw("")

    def _tick(self, progress: Progress, stopped: threading.Event) -> None:
        start = time.monotonic()
        stopped.wait(SHOWN_AFTER)
        while not stopped.wait(EVERY):
            filled = BAR * min(progress.done, progress.total) // (progress.total or 1)
            bar = f"  [{'#' * filled:-<{BAR}}]" if progress.total else ""
            with self._lock:
                self._draw("" if stopped.is_set() else f"{progress.text}{bar}  {time.monotonic() - start:.0f} s")

    def _draw(self, text: str) -> None:
        if text or self._width:
            sys.stderr.write(f"\r{text:<{self._width}}\r")
            sys.stderr.flush()
        self._width = len(text)

    def echo(self, text: str, err: bool = False, nl: bool = True) -> None:
        with self._lock:
            self._draw("")
            click.echo(text, err=err, nl=nl)


TICKER = Ticker()
echo = TICKER.echo
