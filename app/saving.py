"""Writes a file whole or not at all, and never over an input or a read-only file."""

import json
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import IO, Any

from valvesage.engine.errors import InputError
from valvesage.engine.loading.inputs import is_input

BUILT_IN = ("valvesage.rules", "valvesage.knowledge")  # every run reads these, if only through what is kept of them


@contextmanager
def atomic_file(path: Path) -> Iterator[IO[bytes]]:
    """An interrupt or a full disk leaves any earlier file as it was."""
    try:
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            with path.open("wb") as file:
                yield file
            return
        refuse_if_protected(path)
        target = path.resolve()
        temporary = target.with_name(f".{target.name[:80]}.{os.urandom(4).hex()}.part")
        try:
            with temporary.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                temporary.chmod(target.stat().st_mode)
            with unless_held_open(path):
                temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path}: The file cannot be written. {error.strerror}.") from None


def refuse_if_protected(path: Path) -> None:
    if not path.is_file():
        return
    if is_input(path) or _is_built_in(path):
        raise InputError(
            f"{path}: This is an input file, and is never overwritten. Choose another name for the output."
        )
    # A rename asks only the folder's leave, and the system lets an administrator write anything.
    if not path.stat().st_mode & stat.S_IWUSR or not os.access(path, os.W_OK):
        raise InputError(f"{path}: The file is read-only, so it is left as it was.")


def _is_built_in(path: Path) -> bool:
    folders = (Path(spec.origin).resolve().parent for spec in map(find_spec, BUILT_IN) if spec and spec.origin)
    return any(map(path.resolve().is_relative_to, folders))


@contextmanager
def unless_held_open(path: Path) -> Iterator[None]:
    """Windows will not replace or delete a file that a program has open."""
    try:
        yield
    except PermissionError:
        raise InputError(
            f"{path}: The file cannot be written, and is left as it was. "
            "Is it open in Excel or another program? Close it, and try again."
        ) from None


def to_json(data: Any) -> str:
    return json.dumps(data, indent=1, allow_nan=False) + "\n"
