"""The office's folder of rules, as the editor reads and writes it."""

import codecs
import hashlib
import threading
from pathlib import Path

from valvesage import knowledge
from valvesage.engine.errors import Problems, Slip
from valvesage.engine.loading.folders import YAML, Edits, Layer, files_in, read_office
from valvesage.engine.loading.text_files import MAX_TEXT_BYTES, decode, read_bytes
from valvesage.saving import atomic_file, refuse_if_protected, unless_held_open
from valvesage.sizing import rulebooks

from .guard import Refusal

CHANGED_ELSEWHERE = "has been changed elsewhere since it was opened, so it is not saved. Copy your edit, and reload."
SAVING = threading.Lock()  # held from the check of an edit to its writing, so that two cannot both pass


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
            path.relative_to(self.folder).as_posix() for path in files_in(self.folder) if path.suffix.lower() in YAML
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
        self._keep_inside(path)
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

    def layers_with(self, edits: Edits, problems: Problems) -> tuple[Layer, ...]:
        """As they would be once these files were saved. Those that cannot be read at all go to `problems`."""
        own = read_office(self.folder, rulebooks.sheets_of, edits, problems)
        return (*rulebooks.office_layers(self.folders[:-1]), own)

    def as_saved(self, name: str, text: str) -> dict[Path, bytes]:
        """A file from Notepad keeps its line ends and its byte-order mark."""
        earlier = self._bytes(name) or b""
        data = (text.replace("\n", "\r\n") if b"\r" in earlier else text).encode(errors="replace")
        return {self.folder / name: codecs.BOM_UTF8 + data if earlier.startswith(codecs.BOM_UTF8) else data}

    def expect(self, name: str, version: str) -> None:
        if _version(self._bytes(name)) != version:
            raise Refusal(409, f"{name} {CHANGED_ELSEWHERE}")

    def save(self, edits: Edits) -> None:
        for path in edits:
            self._keep_inside(path.resolve())
            refuse_if_protected(path)  # before any of them is written
            locks = (f"~${path.name}", f"~${path.name[2:]}", f".~lock.{path.name}#")
            if lock := next((name for name in locks if path.with_name(name).exists()), None):
                raise Refusal(409, f"{path.name} is open elsewhere. Close it; or if it is not, delete {lock}.")
        for path, data in edits.items():
            if data is None:
                with unless_held_open(path):
                    path.unlink(missing_ok=True)
                continue
            with atomic_file(path) as file:
                file.write(data)

    def _keep_inside(self, path: Path) -> None:
        if not path.is_relative_to(self.folder.resolve()):
            raise Refusal(403, "That file lies outside the rules folder.")
        if any(path.is_relative_to(own.resolve()) for own in (rulebooks.RULES_FOLDER, knowledge.FOLDER)):
            raise Refusal(403, "The built-in rules are never written. Start the workbench with a folder of your own.")


def _version(data: bytes | None) -> str:
    return "" if data is None else hashlib.sha256(data).hexdigest()
