"""Reads the facts of one application from a mapping, name=value pairs or a file."""

import json
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from valvesage.engine.errors import InputError, Problems, RuleError, Slip, shorten, suggest
from valvesage.engine.loading.text_files import read_text
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.values.facts import Fact, Values, normal
from valvesage.engine.values.numerals import split_maximum, split_quantity
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.engine.yaml_nodes import parse_yaml

MAX_APPLICATION_BYTES = 1_000_000
OTHER_FLOWS = {"steam": "steam_flow", "gas": "gas_flow"}


def input_fact(vocabulary: Vocabulary, name: object, as_typed: bool = True) -> Fact:
    """The fact that a user names, or an error with the nearest name."""
    fact = vocabulary.find(str(name))
    if fact is None or fact.scope:
        inputs = [fact.name for fact in vocabulary.facts.values() if not fact.scope]
        raise InputError(
            f"'{shorten(str(name))}' is not a fact that I know.{suggest(normal(str(name)), inputs)}", str(name)
        )
    return vocabulary.facts[fact.typed_as] if as_typed and fact.typed_as else fact


def read_facts(
    book: Rulebook, raw: Mapping[str, Any], places: Mapping[str, str] | None = None, as_typed: bool = True
) -> Values:
    """Each value in its fact's own unit. None and empty text mean not given. All mistakes are reported at once.

    Without `as_typed` each name is exactly its fact, as in a saved result or a rule's example.
    """
    if not isinstance(raw, Mapping):
        raise InputError("The facts must be a mapping of names to values, such as {'medium': 'water', 'flow': 65}.")
    vocabulary = book.vocabulary
    given: Values = {}
    errors: list[InputError] = []
    # Flow last, since the medium says which flow a bare number is.
    for name, value in sorted(raw.items(), key=lambda pair: normal(str(pair[0])) in ("flow", "gas_flow")):
        try:
            fact = input_fact(vocabulary, name, as_typed)
            if value is None or (isinstance(value, str) and not value.strip()):
                continue
            try:
                if fact.name == "flow" or (fact.name == "gas_flow" and _is_by_mass(vocabulary, value)):
                    fact = which_flow(vocabulary, value, given)
                if fact.name == "design_drop" and isinstance(value, str):
                    value, is_maximum = split_maximum(value)
                    given |= {"drop_is_maximum": True} if is_maximum else {}
                read = fact.read(value, vocabulary.units)
                if given.setdefault(fact.name, read) != read:
                    raise Slip(f"{fact.name} is given twice, with different values.")
            except Slip as slip:
                raise InputError(f"{name} = {_as_typed(value)}: {slip}", fact.name) from None
        except InputError as error:
            errors.append(
                InputError(f"{places[name]}: {error}" if places and name in places else str(error), error.fact)
            )
    if errors:
        raise InputError("\n".join(map(str, errors[:20])), errors[0].fact)
    return given


def _as_typed(value: object) -> str:
    try:
        return shorten(str(value))
    except (ValueError, RecursionError):  # an integer or a nest too large to print
        return "..."


def _is_by_mass(vocabulary: Vocabulary, value: object) -> bool:
    unit = split_quantity(value)[1] if isinstance(value, str) else ""
    return vocabulary.facts["mass_flow"].kind in vocabulary.units.kinds_of(unit)


def which_flow(vocabulary: Vocabulary, value: object, given: Values) -> Fact:
    """Whether a value typed as 'flow' is a liquid's, steam's or a gas's."""
    fluid = next((row["fluid"] for row in vocabulary.tables["media"].rows if row["medium"] == given.get("medium")), "")
    if fluid == "gas" and _is_by_mass(vocabulary, value):
        return vocabulary.facts["mass_flow"]
    unit = split_quantity(value)[1] if isinstance(value, str) else ""
    if unit:
        flows = (vocabulary.facts[name] for name in ("flow", *OTHER_FLOWS.values()))
        return next((fact for fact in flows if fact.kind in vocabulary.units.kinds_of(unit)), vocabulary.facts["flow"])
    # On steam, a flow beside a water temperature change is the water that the steam heats.
    heated_water = fluid == "steam" and "water_temp_change" in given
    return vocabulary.facts["flow" if heated_water else OTHER_FLOWS.get(fluid, "flow")]


def read_pairs(pairs: Iterable[str]) -> dict[str, str]:
    facts: dict[str, str] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not equals or not name.strip():
            raise InputError(
                f"'{shorten(pair)}' is not name=value. Put a value with spaces in quotes: flow=\"950 lb/h\"."
            )
        if facts.setdefault(normal(name), value) != value:
            raise InputError(f"{name} is given twice, with different values.")
    return facts


def read_application(path: Path) -> tuple[dict[str, Any], dict[str, str]]:
    """The facts in a YAML or JSON file, and the place of each."""
    problems = Problems()
    try:
        text = read_text(path, MAX_APPLICATION_BYTES)
        if text.lstrip().startswith("{"):
            text = text.replace("\t", " ")  # JSON may be indented with tabs; YAML, which reads it here, may not
        pairs = parse_yaml(_join_surrogates(text), str(path), problems).pairs()
        if "justification" in pairs:
            raise Slip("This is a saved result. Run it again with 'valvesage replay'.")
        facts = {name: None if node.text() in ("null", "~") else node.text() for name, node in pairs.items()}
        problems.raise_any()
    except Slip as slip:
        raise InputError(f"{path}: {slip}") from None
    except RuleError as error:
        raise InputError(str(error)) from None
    return facts, {name: str(node.key_place) for name, node in pairs.items()}


def _join_surrogates(text: str) -> str:
    """JSON writes a rare character as two escapes, which YAML refuses."""
    return re.sub(r"(?i)(?<!\\)\\ud[89ab]\w\w\\ud[c-f]\w\w", lambda found: str(json.loads(f'"{found.group()}"')), text)


def gather_facts(book: Rulebook, arguments: Iterable[str]) -> Values:
    """From a command line: an optional file, then pairs, which beat the file."""
    pairs = list(arguments)
    raw: dict[str, Any] = {}
    places: dict[str, str] = {}
    if pairs and ("=" not in pairs[0] or _is_file(pairs[0])):
        raw, places = read_application(Path(pairs.pop(0)))
    typed = read_pairs(pairs)
    replaced = {fact.name for name in typed if (fact := book.vocabulary.find(name))}
    flows = {"flow", *OTHER_FLOWS.values()}
    if replaced & flows and "water_temp_change" not in map(normal, raw):
        replaced |= flows  # flow=... on steam replaces the file's steam_flow
    kept = {
        name: value for name, value in raw.items() if getattr(book.vocabulary.find(name), "name", "") not in replaced
    }
    return read_facts(book, kept | typed, {name: places[name] for name in kept})


def _is_file(name: str) -> bool:
    try:
        return Path(name).is_file()
    except OSError:  # too long for a file's name
        return False
