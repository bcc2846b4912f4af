"""YAML as nodes that keep their text and line. Nothing is typed here, so NO, 50:1 and 1.10 stay as written."""

import re
from collections.abc import Collection, Iterable
from copy import copy
from typing import TYPE_CHECKING, Any, NamedTuple

from .errors import Place, Problem, Problems, RuleError, shorten, suggest

if TYPE_CHECKING:
    import yaml

MAX_DEPTH = 20
MAX_ALIASES = 100
MAX_NODES = 300_000
MERGE = "<<"


class Node:
    """A text, a list or a mapping, with the place where it was written."""

    __slots__ = ("key_place", "place", "size", "value")

    def __init__(self, value: "str | list[Node] | dict[str, Node]", place: Place) -> None:
        self.value = value
        self.place = self.key_place = place
        self.size = 1

    def error(self, message: str) -> RuleError:
        return RuleError([Problem(self.place, message)])

    def text(self) -> str:
        if isinstance(self.value, dict):
            raise self.error("Plain text belongs here. If it holds ': ' or starts with '{', put it in quotes.")
        if isinstance(self.value, list):
            raise self.error("One value belongs here, not a list.")
        return " ".join(self.value.split())

    def yes(self) -> bool:
        if self.text().lower() not in ("yes", "no"):
            raise self.error("Either yes or no belongs here.")
        return self.text().lower() == "yes"

    def items(self) -> "list[Node]":
        """A list; a lone value counts as a list of one."""
        if isinstance(self.value, dict):
            raise self.error("A list belongs here: start each entry with a dash and a space.")
        if isinstance(self.value, list):
            return self.value
        return [self] if self.value else []

    def texts(self) -> tuple[str, ...]:
        return tuple(item.text() for item in self.items())

    def pairs(self) -> "dict[str, Node]":
        if self.value == "":
            return {}
        if not isinstance(self.value, dict):
            raise self.error("Lines of 'name: value' belong here, with a space after the colon and no dash in front.")
        return self.value

    def fields(self, allowed: Collection[str], problems: Problems) -> "dict[str, Node]":
        """The pairs whose keys are allowed; the others are reported."""
        pairs = self.pairs()
        for key, node in pairs.items():
            if key not in allowed:
                problems.add(node.key_place, f"'{shorten(key)}' is not a key here.{suggest(key, allowed)}")
        return {key: node for key, node in pairs.items() if key in allowed}

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value


class Written(NamedTuple):
    """Where and how a node stands in the text."""

    start: int  # at its anchor, if it has one
    end: int
    anchor: str  # the one that it bears; or, for an alias, the one that it names
    alias_of: Node | None
    is_block: bool  # laid out by indents, and not in brackets
    parts: list[Node]  # of a list, its items; of a mapping, its own keys and values in turn


def parse_yaml(text: str, file: str, problems: Problems, layout: dict[Node, Written] | None = None) -> Node:
    """Repeated keys go to `problems`; text that is not YAML at all raises. An editor gives a `layout` to fill."""
    import yaml  # slow to import

    text = re.sub("[\u00a0\u2007\u202f]", " ", text)  # no-break spaces come with pasted text, and cannot be seen
    lines = [*text.split("\n"), ""]
    try:
        return _compose(text, file, lines, problems, layout)
    except yaml.MarkedYAMLError as error:
        raise RuleError([_explain(error, file, lines)]) from None
    except yaml.YAMLError:
        bad = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, bad.start()) + 1 if bad else 0
        raise RuleError([Problem(Place(file, line), "The text holds a control character. Type it again.")]) from None


def _compose(text: str, file: str, lines: list[str], problems: Problems, layout: dict[Node, Written] | None) -> Node:
    # Built from events, not by recursion, so that the limits bite before any work is done.
    import yaml

    documents: list[Node] = []
    stack = [Node(documents, Place(file))]
    keys: list[Node | None] = [None]
    anchors: dict[str, Node] = {}
    aliases, line, place = 0, -1, Place(file)
    events: Iterable[Any] = yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    for event in events:
        kind = type(event)
        if event.start_mark.line != line:
            line = event.start_mark.line
            place = Place(file, line + 1, lines[line] if line < len(lines) else "")
        if kind is yaml.ScalarEvent:
            node = Node(event.value, place)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            stack.append(Node({} if kind is yaml.MappingStartEvent else [], place))
            keys.append(None)
            if len(stack) > MAX_DEPTH + 1:
                raise stack[-1].error(f"The nesting is deeper than the limit of {MAX_DEPTH} levels.")
            if event.anchor:
                anchors[event.anchor] = stack[-1]
            if layout is not None:
                layout[stack[-1]] = _written(event, None)
            continue
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            node = stack.pop()
            keys.pop()
            if isinstance(node.value, dict) and MERGE in node.value:
                shared = inherited(node.value.pop(MERGE))
                node.value |= {name: one for name, one in shared.items() if name not in node.value}
        elif kind is yaml.AliasEvent:
            aliases += 1
            if aliases > MAX_ALIASES:
                raise Node("", place).error(f"There are more aliases than the limit of {MAX_ALIASES}.")
            if event.anchor not in anchors or anchors[event.anchor] in stack:
                raise Node("", place).error(f"The alias *{event.anchor} names nothing that is complete above it.")
            node = copy(anchors[event.anchor])  # since it has a key of its own
        else:
            continue
        if kind is yaml.ScalarEvent:
            end = event.end_mark
            if (
                not event.style
                and end.line < len(lines)
                and re.match(r" +#\d", lines[end.line][end.column :])
                and event.value
            ):
                problems.add(
                    place, "A '#' after a space starts a comment, which cuts this text short. Put the text in quotes."
                )
            if event.tag:
                raise node.error("YAML tags (words that start with '!') are not allowed.")
            if event.anchor:
                anchors[event.anchor] = node
        parent, key = stack[-1], keys[-1]
        if layout is not None:
            _lay_out(layout, parent, node, event, anchors[event.anchor] if kind is yaml.AliasEvent else None)
        parent.size += node.size
        if parent.size > MAX_NODES:
            raise Node("", place).error(f"With its aliases written out, this passes the limit of {MAX_NODES} values.")
        if isinstance(parent.value, list):
            parent.value.append(node)
        elif key is None:
            keys[-1] = node
        else:
            keys[-1] = None
            _add_pair(parent.pairs(), key, node, problems)
    documents = [document for document in documents if document.value != ""]
    if len(documents) > 1:
        raise documents[1].error("A file holds one YAML document: remove the '---' line above this one.")
    return documents[0] if documents else Node("", Place(file))


def inherited(merged: Node) -> dict[str, Node]:
    """What '<<: *a' or '<<: [*a, *b]' brings in. The earlier holds."""
    mappings = merged.value if isinstance(merged.value, list) else [merged]
    return {name: node for mapping in reversed(mappings) for name, node in mapping.pairs().items()}


def _written(event: Any, alias_of: Node | None) -> Written:
    is_block = not getattr(event, "flow_style", True)
    return Written(event.start_mark.index, event.end_mark.index, event.anchor or "", alias_of, is_block, [])


def _lay_out(layout: dict[Node, Written], parent: Node, node: Node, event: Any, alias_of: Node | None) -> None:
    if opened := layout.get(node):
        # A block is known to have ended only at whatever follows it.
        layout[node] = opened._replace(end=layout[opened.parts[-1]].end if opened.is_block else event.end_mark.index)
    else:
        layout[node] = _written(event, alias_of)
    if parent in layout:
        layout[parent].parts.append(node)


def _add_pair(pairs: dict[str, Node], key: Node, node: Node, problems: Problems) -> None:
    name = key.text()
    node.key_place = key.place
    if name not in pairs:
        pairs[name] = node
        return
    hint = " Is the dash missing in front of a new rule?" if name == "id" else ""
    problems.add(key.place, f"'{shorten(name)}' is repeated: it is already on line {pairs[name].key_place.line}.{hint}")


def _explain(error: "yaml.MarkedYAMLError", file: str, lines: list[str]) -> Problem:
    """YAML's own wording means little to an engineer, so name the usual slips."""
    cause = error.problem or ""
    unclosed = any(words in (error.context or "") for words in ("flow", "quoted", "simple key"))
    mark = error.context_mark if unclosed else error.problem_mark
    number = min(mark.line if mark else 0, max((n for n, text in enumerate(lines) if text.strip()), default=0))
    line = lines[number]
    above = lines[number - 1] if number else ""
    if "nesting" in cause or "depth" in cause:
        advice = f"The nesting is deeper than the limit of {MAX_DEPTH} levels."
    elif re.match(r" *\t", line):
        advice = "This line is indented with a tab. Use spaces."
    elif re.match(r"\s*[–—•]", line):
        advice = "This line starts with a word processor's dash or bullet. Use a plain '-'."
    elif re.match(r"\s*(because|remedy|unchecked|brief|to_order|to_confirm):\s*\{", line):
        advice = "Text that starts with '{' must be in quotes."
    elif "mapping values" in cause and re.match(r"\s*[^:]+: +[^:]+: ", line):
        advice = "Text that holds ': ' must be in quotes."
    elif "escape" in cause or "hexdecimal" in cause or "hexadecimal" in cause:
        advice = "Between double quotes a backslash is a code. Use single quotes, or forward slashes."
    elif "simple key" in (error.context or ""):
        advice = "A dash in front of this line, or a colon after its name, seems to be missing."
    elif unclosed:
        advice = "A bracket or quote that opens here is not closed, or a comma is missing."
    elif "mapping values" in cause and ":" not in above:
        advice = "The line above seems to lack the colon after its name."
    else:
        advice = "Check that this line is indented like its neighbours, and that no dash is missing."
    return Problem(Place(file, number + 1, line), f"{advice} (YAML: {cause})")
