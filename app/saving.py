"""Writes a file whole or not at all."""

import json
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from valvesage.engine.errors import InputError


@contextmanager
def atomic_file(path: Path) -> Iterator[IO[bytes]]:
    """An interrupt or a full disk leaves any earlier file as it was."""
    target = path.resolve()
    temporary = target.with_name(f".{target.name[:80]}.{os.urandom(4).hex()}.part")
    try:
        if target.exists() and not target.is_file():  # a device or a pipe cannot be replaced
            with target.open("wb") as file:
                yield file
            return
        try:
            with temporary.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                temporary.chmod(target.stat().st_mode)
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        hint = " Is it open in Excel?" if isinstance(error, PermissionError) else ""
        raise InputError(f"{path}: The file cannot be written. {error.strerror}.{hint}") from None


def refuse_to_overwrite(output: Path | None, inputs: Iterable[str | Path]) -> None:
    for name in inputs:
        # os.path, since a name=value pair may be too long or too odd for pathlib to ask about.
        if output and output.exists() and os.path.isfile(name) and output.samefile(name):  # noqa: PTH113
            raise InputError(
                f"{output}: This is an input file, and is never overwritten. Choose another name for the output."
            )


def to_json(data: Any) -> str:
    return json.dumps(data, indent=1, allow_nan=False) + "\n"
