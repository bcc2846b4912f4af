"""Makes a YAML text read as wanted, and touches only the parts that differ.

The parser that reads a file also says where each value stands, so the editor cannot take it in another way.
"""

import re
from typing import Any, NamedTuple

import yaml

from valvesage.engine.errors import InputError, Problems, RuleError
from valvesage.engine.yaml_nodes import MERGE, Node, Written, inherited, parse_yaml

GONE = "\0"  # marks where a pair stood, until its line is tidied away. YAML never holds one.
_SPACE = r"(?:\s|#.*)*"


class OneLine(dict[str, Any]):
    """A mapping that is written in braces."""


class _Item(NamedTuple):
    """A list's value, or a key with its value."""

    start: int
    end: int
    text: str | None  # None if it is taken out
    comments: list[str]  # those that it then leaves behind


class Document:
    """Change `data`, in which nothing is typed and nothing is shared, and then take `rewritten()`."""

    def __init__(self, text: str) -> None:
        self.text = text if text.endswith("\n") or not text else text + "\n"
        self.layout: dict[Node, Written] = {}
        self.root = _parsed(self.text, self.layout)
        self.data: dict[str, Any] = self.root.plain() or {}
        self._anchored: set[Node] = set()  # those whose anchors stand in the new text, so far

    def rewritten(self) -> str:
        self._anchored.clear()
        if self.root not in self.layout:
            text = self.text + "".join(_pair(key, value, 0) + "\n" for key, value in self.data.items())
        else:
            start, end = self._span(self.root)
            text = self.text[:start] + self._node(self.root, self.data, 0) + self.text[end:]
            text = re.sub(rf"(?m)^ *{GONE}\n|{GONE}\n +(?=[^ #{GONE}])|{GONE}", "", text)
        if (_parsed(text).plain() or {}) != self.data:
            raise InputError("This edit cannot be made in the file as it is laid out. Make it in a text editor.")
        return text

    def _span(self, node: Node) -> tuple[int, int]:
        """A block runs to the end of its last line."""
        written = self.layout[node]
        end = written.end
        while end > written.start and self.text[end - 1].isspace():  # as after a text that starts with '|'
            end -= 1
        return written.start, self.text.index("\n", end) if written.is_block else end

    def _node(self, node: Node, wanted: Any, indent: int | None) -> str:
        """The text for its span. `indent` is that of a block in its place, and None inside brackets."""
        written, (start, end) = self.layout[node], self._span(node)
        is_same = node.plain() == wanted
        if written.alias_of:
            if is_same and written.alias_of in self._anchored:
                return self.text[start:end]
            # The first valve that still shares the old values takes their anchor over.
            self._anchored |= {written.alias_of} if is_same else set()
            return (f"&{written.anchor} " if is_same else "") + _flow(wanted)
        if isinstance(node.value, dict) and isinstance(wanted, dict) and (wanted or node is self.root):
            text = self._mapping(node, wanted)
        elif isinstance(node.value, list) and isinstance(wanted, list) and len(wanted) >= len(node.value):
            text = self._list(node, wanted)
        elif is_same:
            text = self.text[start:end]
        else:
            return self._replaced(node, wanted, indent)
        if written.anchor and is_same:
            self._anchored.add(node)
        elif written.anchor:
            text = text.removeprefix(f"&{written.anchor}").lstrip(" ")
        return text

    def _replaced(self, node: Node, wanted: Any, indent: int | None) -> str:
        start, end = self._span(node)
        space = " " if start == end else ""
        if comments := self._comments(start, end, [node]):
            return _lines([*comments, _flow(wanted)], self._column(start) + 2, space)
        if indent is None or not _is_block(wanted) or self.layout[node].is_block:
            return space + _flow(wanted)
        if self.text[:start].rstrip(" ").endswith("-"):
            return space + _block(wanted, indent)
        return _lines(["", _block(wanted, indent)], indent)

    def _mapping(self, node: Node, wanted: dict[str, Any]) -> str:
        parts = self.layout[node].parts
        own = {key.text(): (key, value) for key, value in zip(parts[::2], parts[1::2], strict=True)}
        if MERGE in own and (shared := inherited(own[MERGE][1])).keys() <= wanted.keys():
            same = {name for name, one in shared.items() if name not in own and one.plain() == wanted[name]}
            wanted = {name: one for name, one in wanted.items() if name not in same} | {MERGE: own[MERGE][1].plain()}
        is_block = self.layout[node].is_block
        column = self._column(self.layout[parts[0]].start) if is_block else None
        items = [self._item(list(pair), wanted.get(name), column) for name, pair in own.items()]
        added = [_pair(name, value, column) for name, value in wanted.items() if name not in own]
        return self._in_brackets(node, items, added) if column is None else self._in_lines(node, items, added, column)

    def _list(self, node: Node, wanted: list[Any]) -> str:
        written, column = self.layout[node], None
        if written.is_block:
            opening = re.compile(rf"(?:&\S+)?{_SPACE}").match(self.text, written.start)
            column = self._column(opening.end() if opening else written.start)
        items = [self._item([part], value, column) for part, value in zip(written.parts, wanted, strict=False)]
        added = [_flow(one) if column is None else _block([one], column) for one in wanted[len(items) :]]
        return self._in_brackets(node, items, added) if column is None else self._in_lines(node, items, added, column)

    def _item(self, parts: list[Node], wanted: Any, column: int | None) -> _Item:
        (start, _), (middle, end) = self._span(parts[0]), self._span(parts[-1])
        last = end if column is None else self.text.index("\n", end)
        if wanted is None:
            return _Item(start, last, None, self._comments(start, last, parts))
        key = "".join(self._node(one, one.plain(), None) + self.text[self._span(one)[1] : middle] for one in parts[:-1])
        value = self._node(parts[-1], wanted, None if column is None else column + 2)
        return _Item(start, last, (key.rstrip(" ") if value[:1] == "\n" else key) + value + self.text[end:last], [])

    def _in_lines(self, node: Node, items: list[_Item], added: list[str], column: int) -> str:
        text, at = "", self.layout[node].start
        for item in items:
            text += self.text[at : item.start] + (
                (_lines(item.comments, column) or GONE) if item.text is None else item.text
            )
            at = item.end
        return _lines([text, *added], column)

    def _in_brackets(self, node: Node, items: list[_Item], added: list[str]) -> str:
        start, end = self._span(node)
        at = items[0].start if items else end - 1
        text, has_one = self.text[start:at], False
        for item in items:
            gap, at = self.text[at : item.start], item.end
            text += gap if has_one and item.text else _only_comments(gap)
            text += item.text or _lines([*item.comments, ""], self._column(item.start), " ")
            has_one |= bool(item.text)
        return text + ", ".join([""] * has_one + added) + self.text[at:end]

    def _comments(self, start: int, end: int, nodes: list[Node]) -> list[str]:
        """Those that stand between the values of these nodes."""
        gaps, waiting = [], nodes[::-1]
        while waiting:
            written = self.layout[node := waiting.pop()]
            if isinstance(node.value, str) and not written.alias_of:
                is_literal = self.text[written.start] in "|>"  # its first line may hold a comment
                gaps.append(self.text[start : self.text.index("\n", written.start) if is_literal else written.start])
                start = written.end
            waiting += written.parts[::-1]
        return re.findall(r"#.*", "\n".join([*gaps, self.text[start:end]]))

    def _column(self, at: int) -> int:
        return at - self.text.rfind("\n", 0, at) - 1


def _parsed(text: str, layout: dict[Node, Written] | None = None) -> Node:
    try:
        root = parse_yaml(text, "The file", Problems(), layout)
        root.pairs()
    except RuleError as error:
        raise InputError(f"The file cannot be edited here. {error}") from None
    return root


def _lines(lines: list[str], column: int, before: str = "") -> str:
    text = ("\n" + " " * column).join(lines)
    return text and before + text


def _only_comments(gap: str) -> str:
    """For a gap between items that no longer needs its comma."""
    return re.sub(r"(#.*)|,", r"\1", gap) if "#" in gap else ""


def _is_block(value: Any) -> bool:
    return isinstance(value, dict | list) and bool(value) and not isinstance(value, OneLine)


def _pair(key: str, value: Any, column: int | None) -> str:
    if column is None or not _is_block(value):
        return f"{_flow(key)}: {_flow(value)}"
    return _lines([f"{_flow(key)}:", _block(value, column + 2)], column + 2)


def _block(value: Any, column: int) -> str:
    """Its first line is not indented."""
    if not _is_block(value):
        return _flow(value)
    if isinstance(value, dict):
        return _lines([_pair(key, one, column) for key, one in value.items()], column)
    return _lines([f"- {_block(one, column + 2)}" for one in value], column)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(_pair(key, one, None) for key, one in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if re.fullmatch(r"(0|[1-9][0-9]*)(\.[0-9]*[1-9])?", value):
        return str(value)
    # It quotes 007, 1.10 and yes, which other programs would take for something else.
    style = None if value.isprintable() else '"'
    return yaml.safe_dump([value], default_style=style, default_flow_style=True, allow_unicode=True, width=2**30)[1:-2]
