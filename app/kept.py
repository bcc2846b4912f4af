"""What is slow to work out from the product's own files, kept on disk as JSON so that the next start is quick.

It is only ever read as data. Anything missing, stale or damaged is worked out again, and a folder that cannot be
written only makes each start slower. Nothing of a user's is kept.
"""

import hashlib
import json
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from valvesage.engine.errors import InputError
from valvesage.saving import atomic_file

SETTING = "VALVESAGE_CACHE"  # another folder, or 'off'
SOURCES = ("valvesage", "valvesage.engine", "valvesage.knowledge", "valvesage.rules")
CODE_THAT_READS = ("catalogues", "reading", "sheets", "sizing", "kept.py")  # of the first of those

T = TypeVar("T")


def _folder() -> Path | None:
    if setting := os.environ.get(SETTING):
        return None if setting.lower() == "off" else Path(setting)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    try:
        return Path(base or Path.home() / ".cache", "valvesage")
    except RuntimeError:  # no home
        return None


def _files(path: str) -> list[str]:
    if not os.path.isdir(path):  # noqa: PTH112  (pathlib would take longer than the hashing)
        return [path]
    names = (name for name in sorted(os.listdir(path)) if name != "__pycache__")  # noqa: PTH208
    return [file for name in names for file in _files(f"{path}/{name}")]


@cache
def _fingerprint() -> bytes:
    """Of the content of every rule, table and catalogue that is built in, and of the code that reads them."""
    app, *others = (__import__(name, fromlist=["_"]).__path__[0] for name in SOURCES)
    digest = hashlib.sha256(sys.version.encode())
    for path in (*(f"{app}/{name}" for name in CODE_THAT_READS), *others):
        for name in _files(path):
            with open(name, "rb", buffering=0) as file:  # noqa: PTH123
                digest.update(os.fsencode(name) + file.read())
    return digest.digest()


def _seal(name: str, body: bytes) -> bytes:
    return hashlib.sha256(_fingerprint() + name.encode() + body).hexdigest().encode()


def kept(name: str, make: Callable[[], T], dump: Callable[[T], Any], load: Callable[[Any], T]) -> T:
    """`dump` turns what `make` gives into plain data, and `load` turns that back."""
    folder = _folder()
    if folder is None:
        return make()
    # Each install has files of its own, so that two do not keep undoing each other's.
    path = folder / f"{name}-{hashlib.sha256(os.fsencode(__file__)).hexdigest()[:8]}.json"
    with suppress(OSError, ValueError, LookupError, TypeError):
        seal, _, body = path.read_bytes().partition(b"\n")
        if seal == b'"%b"' % _seal(name, body):
            return load(json.loads(body))
    made = make()
    with suppress(OSError, InputError):
        folder.mkdir(0o700, parents=True, exist_ok=True)
        if os.access(folder, os.W_OK):
            body = json.dumps(dump(made), separators=(",", ":")).encode()
            with atomic_file(path) as file:
                file.write(b'"%b"\n%b' % (_seal(name, body), body))
    return made


def kept_as_it_is(name: str, make: Callable[[], Any]) -> Any:
    """For what is plain data already."""
    return kept(name, make, lambda data: data, lambda data: data)
