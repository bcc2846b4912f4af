"""The processes that size a long schedule. They import none of the schedule reader."""

import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import TYPE_CHECKING, TypeVar

from valvesage.catalogues.files import CatalogFile
from valvesage.engine.errors import InputError
from valvesage.engine.loading.folders import Layer
from valvesage.engine.values.facts import Values
from valvesage.reports.schedule_rows import Answer
from valvesage.sizing.sizer import Options, Sizer

from .row_sizing import size_row

if TYPE_CHECKING:
    from concurrent.futures import Future, ProcessPoolExecutor


PARALLEL_FROM = 800  # rows
BATCH = 100
MOST_WORKERS = 4

T = TypeVar("T")


class Workers:
    def __init__(self, sizer: Sizer) -> None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        self.sizer, self.count = sizer, min(cores, MOST_WORKERS)
        self._pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> "Workers":
        return self

    def __exit__(self, *error: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def start_for(self, rows: int) -> bool:
        """Whether so many rows pay for starting them. Called early, they start while the schedule is read."""
        if self._pool is None and self.count > 1 and rows >= PARALLEL_FROM:
            from concurrent.futures import ProcessPoolExecutor
            from multiprocessing import get_context

            sizer = self.sizer
            # 'spawn' everywhere, as Windows must, so that what is tested is what runs there.
            with _interrupt_held():
                self._pool = ProcessPoolExecutor(
                    self.count, get_context("spawn"), _start_worker, (sizer.options, sizer.office, sizer.files)
                )
            for _ in range(self.count):
                self._submit([], "")
        return self._pool is not None

    def _submit(self, batch: list[Values | None], detail: str) -> "Future[list[Answer]]":
        assert self._pool
        with _interrupt_held():
            return self._pool.submit(_size_batch, batch, detail)

    def answers(
        self, items: Iterator[T], facts_of: Callable[[T], Values | None], detail: str
    ) -> Iterator[tuple[T, Answer]]:
        """In their order."""
        from concurrent.futures.process import BrokenProcessPool

        running: deque[tuple[list[T], Future[list[Answer]]]] = deque()
        try:
            while True:
                while len(running) < 3 * self.count and (batch := list(islice(items, BATCH))):
                    running.append((batch, self._submit(list(map(facts_of, batch)), detail)))
                if not running:
                    return
                batch, future = running.popleft()
                yield from zip(batch, future.result(), strict=True)
        except BrokenProcessPool:
            raise InputError("A helper process stopped, perhaps for want of memory. No file was changed.") from None


@contextmanager
def _interrupt_held() -> Iterator[None]:
    """A process that is half started would print a traceback, so a signal waits for the end of this."""
    caught: list[int] = []
    stops = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    handlers = {one: signal.signal(one, lambda number, _: caught.append(number)) for one in stops}
    # A new process inherits the mask, so Ctrl-C cannot catch it in its imports. Windows has no mask.
    if sys.platform != "win32":
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        if sys.platform != "win32":
            signal.pthread_sigmask(signal.SIG_SETMASK, before)
        for one, handler in handlers.items():
            signal.signal(one, handler)
        for number in caught[:1]:
            signal.raise_signal(number)


_worker: list[Sizer] = []


def _start_worker(options: Options, office: tuple[Layer, ...], files: tuple[CatalogFile, ...]) -> None:
    """With what the parent read, since a file may have changed since, or be a pipe."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers an interrupt
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.set_threshold(100_000)
    _worker.append(Sizer(options, office, files))
    gc.freeze()  # the rulebook stays, so no sweep need look at it


def _end_with_parent() -> None:
    """However the parent ends, even if it is killed outright."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _size_batch(batch: list[Values | None], detail: str) -> list[Answer]:
    return [size_row(_worker[0], given, detail) for given in batch]
