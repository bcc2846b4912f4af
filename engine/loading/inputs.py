"""Remembers which files a run has read, so that none of its outputs replaces one."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

_INPUTS: ContextVar[set[Path] | None] = ContextVar("inputs", default=None)


@contextmanager
def noting_inputs(earlier: Iterable[Path] = ()) -> Iterator[set[Path]]:
    """One run. An editor, which saves to the file that it read, works outside any."""
    token = _INPUTS.set(inputs := set(earlier))
    try:
        yield inputs
    finally:
        _INPUTS.reset(token)


def note_input(path: Path) -> None:
    if (inputs := _INPUTS.get()) is not None:
        inputs.add(path.absolute())


def is_input(path: Path) -> bool:
    """Under any name: through a link, or in another case where case does not count."""
    return any(one.exists() and path.samefile(one) for one in _INPUTS.get() or ())
