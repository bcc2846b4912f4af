"""The zip archive of an xlsx or ods workbook, whose XML parts are parsed as streams."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from valvesage.engine.errors import Slip

MAX_UNPACKED_BYTES = 300_000_000
MAX_ELEMENT_BYTES = 12_000_000  # of XML for one row or one text
CHUNK = 1 << 16


class Link(NamedTuple):
    kind: str
    part: str


class Package:
    def __init__(self, data: bytes) -> None:
        self.archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in self.archive.infolist()) > MAX_UNPACKED_BYTES:
            raise Slip(f"Unpacked, the workbook is larger than the limit of {MAX_UNPACKED_BYTES // 1_000_000} MB.")
        self._names = {name.replace("\\", "/").lstrip("/").lower(): name for name in self.archive.namelist()}

    def find(self, part: str) -> str:
        """Its name in the archive, where case does not count. Empty if it is not there."""
        return self._names.get(part.lower(), "")

    def elements(self, part: str, *wanted: str) -> Iterator[Element]:
        """Each is whole when it comes, and is emptied afterwards. Names are without their prefixes."""
        builder, whole, waiting = TreeBuilder(), list[Element](), 0

        def end(name: str) -> None:
            if (element := builder.end(_local(name))).tag in wanted:
                whole.append(element)

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = lambda name, given: builder.start(_local(name), _attributes(given))
        parser.EndElementHandler, parser.CharacterDataHandler = end, builder.data
        parser.EntityDeclHandler = _refuse_entity
        with self.archive.open(self.find(part) or part) as stream:
            while True:
                parser.Parse(chunk := stream.read(CHUNK), not chunk)
                waiting = 0 if whole else waiting + len(chunk)
                if waiting > MAX_ELEMENT_BYTES:
                    raise Slip(f"A cell or row in {part} is larger than the limit of {MAX_ELEMENT_BYTES // 10**6} MB.")
                for element in whole:
                    yield element
                    element.clear()
                whole.clear()
                if not chunk:
                    return

    def links(self, part: str) -> dict[str, Link]:
        """The parts that an xlsx part refers to, by their ids."""
        folder, file = posixpath.split(part)
        listed = posixpath.join(folder, "_rels", f"{file}.rels")
        return {
            link.get("Id", ""): Link(
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, unquote(link.get("Target", "")))).lstrip("/"),
            )
            for link in (self.elements(listed, "Relationship") if self.find(listed) else ())
        }


@lru_cache(maxsize=1024)
def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _attributes(given: dict[str, str]) -> dict[str, str]:
    if ":" not in "".join(given):
        return given
    return {_local(name): value for name, value in given.items() if not name.startswith("xmlns")}


def _refuse_entity(*_: object) -> None:
    raise Slip("The workbook's XML declares entities, which could swell without limit. Save it again from Excel.")
