"""How far some long work has got. The work reports here, and whoever started it may watch."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from valvesage.engine.errors import InputError

T = TypeVar("T")


class Progress:
    stage = "Working"
    done = 0
    total = 0  # none for a stage that cannot be counted
    is_abandoned = False  # the watcher sets this to stop the work

    @property
    def text(self) -> str:
        return f"{self.stage} {min(self.done, self.total):,} of {self.total:,}" if self.total else self.stage


_watched: ContextVar[Progress | None] = ContextVar("progress", default=None)


@contextmanager
def watching(progress: Progress) -> Iterator[None]:
    token = _watched.set(progress)
    try:
        yield
    finally:
        _watched.reset(token)


def begin(stage: str, total: int = 0) -> Progress:
    """The next stage of the work."""
    progress = _watched.get() or Progress()
    progress.stage, progress.done, progress.total = stage, 0, total
    return progress


def counting(stage: str, items: Iterable[T], total: int) -> Iterator[T]:
    """Passes the items on, as one stage."""
    progress = begin(stage, total)
    for progress.done, item in enumerate(items):
        if progress.is_abandoned:
            raise InputError("The work was stopped before its end. No file was changed.")
        yield item
