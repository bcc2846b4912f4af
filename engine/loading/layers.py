"""Loads layers of rule files into a rulebook."""

import re
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from valvesage.engine.errors import Place, Problem, Problems, RuleError, Slip, suggest
from valvesage.engine.language.typecheck import Checker
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.rule import Rule
from valvesage.engine.values.units import Units
from valvesage.engine.values.vocabulary import Function, Vocabulary
from valvesage.engine.yaml_nodes import Node, parse_yaml

from .constants import move_followers
from .declarations import SECTIONS, Declarer
from .rule_reader import RuleReader
from .text_files import read_text

FORMAT = 1
FILE_KEYS = ("format", "title", "step", "disable", *SECTIONS, "coverage", "rules")
MAX_FILES = 500


class RuleFile(NamedTuple):
    label: str
    text: str
    folder: Path
    tables: tuple[tuple[str, int, int], ...] = ()  # name, time and size of the CSV files nearby, to notice edits
    examples: bool = True  # False skips them unread, which halves the time to load a file laid out as ours are


Layer = tuple[RuleFile, ...]


def rule_paths(folder: Path, pattern: str = "**/*") -> list[Path]:
    """Editors' lock files and hidden folders hold no rules."""
    return sorted(
        path
        for path in folder.glob(pattern)
        if path.suffix.lower() in (".yaml", ".yml", ".csv")
        and not any(part.startswith((".", "~")) for part in path.relative_to(folder).parts)
        and path.is_file()
    )


def read_layer(location: Path, label: str | None = None, pattern: str = "**/*") -> Layer:
    """The YAML files of a folder, or one file."""
    problems = Problems()
    if not location.exists():
        raise RuleError([Problem(Place(str(location)), "There is no such folder of rules.")])
    folder = location if location.is_dir() else location.parent
    paths = rule_paths(folder, pattern) if location.is_dir() else [location, *rule_paths(folder, "*.csv")]
    tables = [path for path in paths if path.suffix.lower() == ".csv"]
    stamps = tuple((path.name, path.stat().st_mtime_ns, path.stat().st_size) for path in tables)
    paths = [path for path in paths if path not in tables]
    # An empty folder is a new one; a folder of other files is more likely the wrong one.
    if len(paths) > MAX_FILES or (not paths and any(not path.name.startswith(".") for path in folder.iterdir())):
        message = f"A folder of rules holds 1 to {MAX_FILES} files whose names end in .yaml; this has {len(paths)}."
        raise RuleError([Problem(Place(str(location)), message)])
    for stray in folder.glob("*.y*ml.txt") if location.is_dir() else ():
        problems.add(
            Place(str(stray)), "Notepad has added .txt to this file's name, so it would not be read. Remove that."
        )
    files = []
    for path in paths:
        name = (Path(label or folder) / path.relative_to(folder)).as_posix()
        with problems.at(Place(name)):
            files.append(RuleFile(name, read_text(path), path.parent, stamps))
    problems.raise_any()
    return tuple(files)


class Loader:
    """Remembers what it has parsed and checked, so that rulebooks which share files share the work."""

    def __init__(self, units: Units, functions: dict[str, Function], host_sections: tuple[str, ...] = ()) -> None:
        self._units = units
        self._functions = functions
        self._host_sections = host_sections
        self._sections = lru_cache(128)(self._parse)
        self._vocabulary = lru_cache(4)(self._declare)
        self._rules = lru_cache(128)(self._read_rules)
        self.load = lru_cache(12)(self._load)

    def _parse(self, file: RuleFile) -> tuple[dict[str, Node], Problems]:
        problems = Problems()
        sections: dict[str, Node] = {}
        with problems.at(Place(file.label)):
            root = parse_yaml(file.text if file.examples else _without_examples(file.text), file.label, problems)
            if isinstance(root.value, list):
                raise root.error("The list of rules needs the line 'rules:' above it.")
            sections = root.fields((*FILE_KEYS, *self._host_sections), problems)
            if "format" in sections and (written := sections["format"]).text() != str(FORMAT):
                sections = {}
                raise written.error(f"This release reads rule files of format {FORMAT} only.")
        return sections, problems

    def _declare(self, layers: tuple[Layer, ...]) -> tuple[Vocabulary, Problems]:
        vocabulary, problems = Vocabulary(self._units, self._functions), Problems()
        declarer = Declarer(vocabulary, problems)
        for number, layer in enumerate(layers):
            for section in SECTIONS:
                for file in layer:
                    if node := self._sections(file)[0].get(section):
                        with problems.at(node.place):
                            declarer.declare(section, node, number, partial(_read_table, file))
        move_followers(vocabulary.constants)
        checker = Checker(vocabulary)
        for fact in vocabulary.facts.values():
            with problems.at(fact.place):
                fact.typed_as = fact.typed_as and vocabulary.fact(fact.typed_as).name
                fact.for_each = fact.for_each and vocabulary.fact(fact.for_each).name
                fact.matters = tuple(checker.condition(text) for text in fact.when)
        return vocabulary, problems

    def _read_rules(self, vocabulary: Vocabulary, file: RuleFile) -> tuple[list[Rule], Problems]:
        sections, problems, rules = self._sections(file)[0], Problems(), []
        reader = RuleReader(vocabulary, problems)
        with problems.at(Place(file.label)):
            step = sections["step"].text() if "step" in sections else ""
            for node in sections["rules"].items() if "rules" in sections else ():
                with problems.at(node.place):
                    rules.append(reader.read(node, step))
        return rules, problems

    def _load(self, layers: tuple[Layer, ...]) -> Rulebook:
        declaring = (tuple(file for file in layer if self._sections(file)[0].keys() & SECTIONS) for layer in layers)
        vocabulary, found = self._vocabulary(tuple(layer for layer in declaring if layer))
        problems = Problems(found)
        rules: dict[str, Rule] = {}
        layer_of: dict[str, int] = {}
        disabled: dict[str, Place] = {}
        sections: list[tuple[RuleFile, dict[str, Node]]] = []
        for number, layer in enumerate(layers):
            for file in layer:
                sections.append((file, self._sections(file)[0]))
                read, found = self._rules(vocabulary, file)
                problems += found + self._sections(file)[1]
                for rule in read:
                    if rule.id and layer_of.get(rule.id) == number:
                        problems.add(rule.place, f"The id '{rule.id}' is already used at {rules[rule.id].place}.")
                    rules[rule.id], layer_of[rule.id] = rule, number
                    disabled.pop(rule.id, None)
            for file in layer:
                if node := self._sections(file)[0].get("disable"):
                    with problems.at(node.place):
                        for item in node.items():
                            disabled[item.text()] = item.place
        for name, place in disabled.items():
            if name not in rules:
                problems.add(place, f"There is no rule '{name}' to disable.{suggest(name, rules)}")
        for rule in rules.values():
            for key in ("overrides", "before", "after"):
                for name in getattr(rule, key):
                    if name not in rules:
                        place = rule.node.pairs()[key].key_place
                        problems.add(place, f"'{key}' names '{name}', but there is no such rule.{suggest(name, rules)}")
        problems.raise_any()
        files = [(file.label, found) for file, found in sections]
        return Rulebook(vocabulary, rules, layer_of, disabled, files, {file.label: file.text for file, _ in sections})


def _without_examples(text: str) -> str:
    """Blank lines take their place, so that line numbers hold."""
    return re.sub(r"(?m)^    examples:\n(?:      .*\n)+", lambda found: "\n" * found.group().count("\n"), text)


def _read_table(file: RuleFile, name: str) -> tuple[str, str]:
    path = (file.folder / name).resolve()
    if not path.is_relative_to(file.folder.resolve()) or path.suffix.lower() != ".csv":
        raise Slip("A table's file must be a .csv in the same folder as the rule file, or in one below it.")
    try:
        return f"{file.label.rpartition('/')[0]}/{name}", read_text(path)
    except Slip as slip:
        raise Slip(f"{name}: {slip}") from None
