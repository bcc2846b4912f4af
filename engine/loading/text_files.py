"""Reads text as any Windows or Unix editor saves it."""

import codecs
from pathlib import Path

from valvesage.engine.errors import Slip

from .inputs import note_input

MAX_TEXT_BYTES = 2_000_000


def read_bytes(path: Path, limit: int) -> bytes:
    """Every file of a user's comes in through here."""
    data = peek(path, limit)
    note_input(path)
    return data


def peek(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    """For a file that may prove to be no input, such as an earlier output that lies beside the rules."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        reason = "It is a folder" if path.is_dir() else error.strerror
        raise Slip(f"The file cannot be read. {reason}.") from None
    if len(data) > limit:
        raise Slip(f"The file is larger than the limit of {limit // 1_000_000} MB.")
    return data


def decode(data: bytes) -> str:
    """Text with plain line ends. Bytes that are not Unicode are Windows-1252."""
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError:
        text = data.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")
    if "\0" in text:
        raise Slip("This is not a text file.")
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # UTF-16 without its mark: Latin text has a zero in every other byte.
    start = data[:200]
    if start.count(0) > len(start) / 3:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return "utf-8"


def read_text(path: Path, limit: int = MAX_TEXT_BYTES) -> str:
    return decode(read_bytes(path, limit))
