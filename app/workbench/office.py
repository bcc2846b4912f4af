"""The office's folder of rules, as the editor reads and writes it."""

import codecs
import hashlib
import threading
from pathlib import Path

from valvesage import knowledge
from valvesage.engine.errors import RuleError, Slip
from valvesage.engine.loading.layers import Layer, RuleFile, read_layer, rule_paths
from valvesage.engine.loading.text_files import MAX_TEXT_BYTES, decode, read_bytes
from valvesage.saving import atomic_file
from valvesage.sizing import rulebooks

from .guard import Refusal

_saving = threading.Lock()


class Office:
    """The last of the --rules folders."""

    def __init__(self, folders: tuple[str, ...]) -> None:
        if not folders or not Path(folders[-1]).is_dir():
            raise Refusal(
                409, "To edit rules, start the workbench with a folder for them: valvesage serve --rules FOLDER"
            )
        self.folders = folders
        self.folder = Path(folders[-1])

    def names(self) -> list[str]:
        return [
            path.relative_to(self.folder).as_posix()
            for path in rule_paths(self.folder)
            if path.suffix.lower() != ".csv"
        ]

    def label(self, name: str) -> str:
        return (self.folder / name).as_posix()

    def path(self, name: str) -> Path:
        parts = name.split("/")
        plain = all(
            part and part[0] not in ".~" and part.isprintable() and not set(part) & set('\\:*?"<>|') for part in parts
        )
        if not plain or len(name) > 150 or not name.lower().endswith((".yaml", ".yml")):
            raise Refusal(400, "A rule file has a plain name that ends in .yaml, inside the rules folder.")
        path = (self.folder / name).resolve()
        if not path.is_relative_to(self.folder.resolve()):
            raise Refusal(403, "That file lies outside the rules folder.")
        if any(path.is_relative_to(own.resolve()) for own in (rulebooks.RULES_FOLDER, knowledge.FOLDER)):
            raise Refusal(403, "The built-in rules are never written. Start the workbench with a folder of your own.")
        return path

    def _bytes(self, name: str) -> bytes | None:
        path = self.path(name)
        try:
            return read_bytes(path, MAX_TEXT_BYTES) if path.exists() else None
        except Slip as slip:
            raise Refusal(409, f"{name}: {slip}") from None

    def read(self, name: str) -> tuple[str | None, str]:
        """The file's text, if it exists, and a version to hand back when saving."""
        data = self._bytes(name)
        try:
            return None if data is None else decode(data), _version(data)
        except Slip as slip:
            raise Refusal(409, f"{name}: {slip}") from None

    def layers_with(self, name: str, text: str) -> tuple[Layer, ...]:
        """The office's layers as they would be once this text was saved."""
        label = self.label(name)
        try:
            saved = read_layer(self.folder)
        except RuleError:
            if self.names():
                raise
            saved = ()
        edited = RuleFile(label, text, self.path(name).parent, saved[0].tables if saved else ())
        return (
            *rulebooks.office_layers(self.folders[:-1]),
            tuple(sorted([*(file for file in saved if file.label != label), edited])),
        )

    def save(self, name: str, text: str, version: str) -> str:
        with _saving:
            earlier = self._bytes(name)
            if _version(earlier) != version:
                raise Refusal(
                    409,
                    (
                        f"{name} has been changed elsewhere since it was opened, "
                        "so it is not saved. Copy your edit, and reload."
                    ),
                )
            # A file from Notepad keeps its line ends and its byte-order mark.
            data = (text.replace("\n", "\r\n") if b"\r" in (earlier or b"") else text).encode(errors="replace")
            data = codecs.BOM_UTF8 * (earlier or b"").startswith(codecs.BOM_UTF8) + data
            with atomic_file(self.path(name)) as file:
                file.write(data)
            return _version(data)


def _version(data: bytes | None) -> str:
    return "" if data is None else hashlib.sha256(data).hexdigest()
