"""Changes the text of a job file, and keeps its comments and its order."""

import base64
import io
import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from difflib import SequenceMatcher
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.scalarstring import LiteralScalarString

from valvesage.engine.errors import InputError
from valvesage.engine.values.facts import normal

from .job_file import FORMAT

Change = Callable[[CommentedMap], None]
KEY_OF_OPTION = {"--map": "map", "--answer": "answers"}


def edited(text: str, *changes: Change) -> str:
    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 4096
    yaml.indent(mapping=2, sequence=4, offset=2)
    try:
        job = yaml.load(text.replace("\u00a0", " "))
    except (YAMLError, ValueError) as error:
        raise InputError(f"The file cannot be edited here: {error}") from None
    job = CommentedMap(format=FORMAT) if job is None else job
    for change in changes:
        change(job)
    out = io.StringIO()
    yaml.dump(job, out)
    return _with_comments_of(text, out.getvalue())


def _comment(line: str) -> str:
    found = re.search(r"(?:^|\s)(#.*)", re.sub(r"""(?<![^\s{\[,])("[^"#]*#[^"]*"|'[^'#]*#[^']*')""", "", line))
    return found.group(1).rstrip() if found else ""


def _with_comments_of(before: str, after: str) -> str:
    """ruamel hangs a comment on the key above it, and drops it with that key. This puts such comments back."""
    old, new = before.splitlines(), after.splitlines()
    lost = Counter(map(_comment, old)) - Counter(map(_comment, new))
    if not lost.keys() - {""}:
        return after
    lines: list[str] = []
    for kind, start, end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        kept = []
        for line in old[start:end] if kind != "equal" else ():
            if (comment := _comment(line)) and lost[comment]:
                lost[comment] -= 1
                kept.append(" " * (len(line) - len(line.lstrip())) + comment)
        lines += [*new[new_start:new_end], *kept] if lines else [*kept, *new[new_start:new_end]]
    return "\n".join(lines) + "\n"


def _key(mapping: Mapping[Any, Any], name: str) -> Any:
    """As it is already written there: the tag 101 is a number to YAML."""
    return next((key for key in mapping if normal(str(key)) == normal(name)), name)


def _within(mapping: CommentedMap, name: str, on_one_line: bool = False) -> CommentedMap:
    key = _key(mapping, name)
    if not mapping.get(key):
        mapping.ca.items.pop(key, None)
        mapping[key] = CommentedMap()
        if on_one_line:
            mapping[key].fa.set_flow_style()
    found: CommentedMap = mapping[key]
    return found


def _put(mapping: CommentedMap, values: Mapping[str, str]) -> None:
    """An empty value takes its name out."""
    for name, value in values.items():
        key = _key(mapping, name)
        if value:
            mapping[key] = value
        else:
            mapping.pop(key, None)
    if not mapping:
        mapping.fa.set_flow_style()


def set_section(section: str, values: Mapping[str, str]) -> Change:
    """Of 'project' or 'set'."""
    return lambda job: _put(_within(job, section), values)


def set_constant(name: str, value: str, source: str) -> Change:
    """In a file of rules. An empty value takes it out."""

    def change(file: CommentedMap) -> None:
        constants = _within(file, "constants")
        _put(_within(constants, name, on_one_line=True), {"value": value, "source": source})
        if not value:
            del constants[_key(constants, name)]

    return change


def set_options(options: Mapping[str, str | list[str]]) -> Change:
    return lambda job: job.update({name: value for name, value in options.items() if value})


def set_valve(tag: str, values: Mapping[str, str]) -> Change:
    def change(job: CommentedMap) -> None:
        valves = _within(job, "valves")
        _put(entry := _within(valves, tag, on_one_line=True), values)
        if not entry:
            del valves[_key(valves, tag)]

    return change


def set_system(number: int, name: str, when: str, values: Mapping[str, str]) -> Change:
    """One past the last starts a new system."""

    def change(job: CommentedMap) -> None:
        job["systems"] = job.get("systems") or []
        if number >= len(job["systems"]):
            job["systems"].append(CommentedMap(name=name, when=when))
        _put(_within(job["systems"][min(number, len(job["systems"]) - 1)], "set", on_one_line=True), values)

    return change


def _schedule(job: CommentedMap, number: int) -> CommentedMap:
    """In its long form."""
    listed = job.get("schedules") or CommentedSeq()
    job["schedules"] = listed = listed if isinstance(listed, list) else CommentedSeq([listed])
    if number >= len(listed):
        listed.append(CommentedMap())
    elif not isinstance(listed[number], dict):
        listed[number] = CommentedMap(file=listed[number])
    found: CommentedMap = listed[min(number, len(listed) - 1)]
    return found


def answer(choices: Mapping[int, Sequence[str]]) -> Change:
    """`choices` gives the options of a question's choice, for each schedule by its number."""

    def change(job: CommentedMap) -> None:
        for number, options in choices.items():
            for option, pair in zip(options[::2], options[1::2], strict=True):
                key, _, value = pair.rpartition("=")
                _put(_within(_schedule(job, number), KEY_OF_OPTION[option]), {key: value})

    return change


def put_schedule(number: int, file: str, content: bytes | None, keeps_map: bool = True) -> Change:
    """With `content`, the job keeps its own copy. The answers to the schedule that it replaces stay."""

    def change(job: CommentedMap) -> None:
        schedule = _schedule(job, number)
        schedule["file"] = file
        schedule.pop("content", None)
        if not keeps_map:
            schedule.pop("map", None)
        if content is not None:
            job["schedules"].fa.set_block_style()
            schedule.fa.set_block_style()
            schedule["content"] = LiteralScalarString(base64.encodebytes(content).decode())

    return change
