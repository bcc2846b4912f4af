"""Turns each row of a decision table into the entry that a file of rules would have for it."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

from valvesage.engine.errors import Problems, Slip, listing, shorten, suggest
from valvesage.engine.values.facts import YES_NO, normal
from valvesage.engine.values.numerals import split_maximum
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.engine.yaml_nodes import Node

from .cell_language import ANY, Column, as_formula
from .sheet_tables import SheetTable, cell, name_and_unit

VERBS = ("if", "then", "assume", "require")
OF_A_CHECK = ("otherwise", "remedy", "unchecked", "to_order", "to_confirm")
PLAIN = ("id", "use", "because", "source", "overrides", "example", "expect", *OF_A_CHECK)
SWITCH = YES_NO | {"": True, "on": True, "off": False}
SIGNS = {"<=": "le", ">=": "ge", "!=": "ne", "<": "lt", ">": "gt", " is one of": ""}
FOR_READERS = re.compile(r"(notes?|comments?|remarks?|clause|topic|description|date|by|rev|revision|item|no\.?|#)(_|$)")


class Heading(NamedTuple):
    key: str  # a verb, or one of PLAIN
    column: Column | None = None  # None too for 'if condition', whose cells are whole conditions


class Entry(NamedTuple):
    node: Node
    table: str  # rows that decide one thing share this


class DecisionTable:
    def __init__(self, table: SheetTable, vocabulary: Vocabulary, problems: Problems, remarks: Problems) -> None:
        """`remarks` gets what is passed over, and `problems` what cannot be read."""
        self.table, self.vocabulary, self.problems, self.remarks = table, vocabulary, problems, remarks
        self.headings: dict[int, Heading] = {}
        file = PurePath(table.headings[0].place.file)
        self.prefix = "-".join(dict.fromkeys((_slug(file.stem), _slug(table.name))))
        self.source = ", ".join(dict.fromkeys((file.name if table.name != file.stem else table.name, table.name)))

    def entries(self) -> list[Entry]:
        rows, mistakes = self._in_use(), Problems()
        for at, node in enumerate(self.table.headings):
            with mistakes.at(node.place):
                if any(row[at].text() for row in rows) and (heading := self._heading(node)):
                    self.headings[at] = heading
        # A table none of whose headings names a fact was not written for us.
        is_ours = any(self.headings.values()) or "because" in (normal(node.text()) for node in self.table.headings)
        is_ours = is_ours or len(self.table.headings) == 1 or any("_" in node.text() for node in self.table.headings)
        (self.problems if is_ours else self.remarks).extend(mistakes)
        found: list[Entry] = []
        for row in [] if mistakes else rows:
            with self.problems.at(row[0].place):
                found += self._entries_of(row)
        return found

    def _in_use(self) -> list[list[Node]]:
        switches = [at for at, node in enumerate(self.table.headings) if normal(node.text()) == "use"]
        for node in (row[at] for row in self.table.rows for at in switches):
            if normal(node.text()) not in SWITCH:
                self.problems.add(node.place, "Either yes or no belongs here.")
        return [row for row in self.table.rows if all(SWITCH.get(normal(row[at].text())) for at in switches)]

    def _heading(self, node: Node) -> Heading | None:
        text, vocabulary = node.text(), self.vocabulary
        verb, _, rest = text.partition(" ")
        name, unit = name_and_unit(rest)
        if normal(text) in PLAIN:
            if normal(text) in (heading.key for heading in self.headings.values()):
                raise Slip(f"Two columns are headed '{text}'.")
            return Heading(normal(text))
        if verb.lower() in ("if", "require") and normal(name) in ("", "condition", "that"):
            return Heading(verb.lower())
        if verb.lower() in VERBS:
            scoped = re.sub(rf"^({'|'.join(vocabulary.scopes)})_(s_)?", r"\1.", normal(name.replace("'s", " ")))
            of_valve = [scoped] if "." in scoped else [f"valve.{scoped}_rating", f"valve.{scoped}"]
            own, listed = vocabulary.find(name), next(filter(None, map(vocabulary.find, of_valve)), None)
            # What is required is required of the valve.
            fact = (listed or own) if verb.lower() == "require" else (own or listed)
            return Heading(
                verb.lower(), Column(fact or vocabulary.fact(scoped), unit, vocabulary, verb.lower() == "require")
            )
        if FOR_READERS.match(normal(text)):
            return None
        if vocabulary.find(name_and_unit(text)[0]) or vocabulary.find(name) or not text:
            raise Slip("This column would be passed over. Start its heading with if, then or require; or with 'note'.")
        hint = suggest(normal(text), PLAIN)
        hint = hint if "mean" in hint else " If it is for readers, start its heading with 'note'."
        self.remarks.add(node.place, f"The column '{shorten(text)}' is not read.{hint}")
        return None

    def _entries_of(self, row: list[Node]) -> Iterator[Entry]:
        cells = [(heading, row[at]) for at, heading in self.headings.items() if row[at].text()]
        actions = [verb for verb in VERBS[1:] if any(h.key == verb and n.text().lower() not in ANY for h, n in cells)]
        place = row[0].place._replace(text=" | ".join(node.text() for _, node in cells))
        if not actions:
            self.remarks.add(place, "This row does nothing: its 'then' and 'require' cells are empty.")
            return
        plain = {heading.key: node for heading, node in cells if heading.key in PLAIN}
        when = self._conditions(cells, "if")
        for action in actions:
            own = [(h, node) for h, node in cells if h.key == action and node.text().lower() not in ANY]
            subject = "-".join(_slug(h.column.fact.name) if h.column else "condition" for h, _ in own)
            name = _id(self.prefix, [node.text() for node in when], subject if action == "require" else "")
            if "id" in plain:
                name = plain["id"].text() + ("" if action == actions[0] else f"-{action}")
            fields = {"id": cell(name, plain["id"].place if "id" in plain else place)}
            fields |= {"when": Node(when, place)} if when else {}
            fields |= {"source": cell(self.source, place)}
            fields |= self._check(own, plain, subject) if action == "require" else self._settings(action, own)
            fields |= {key: plain[key] for key in ("because", "source") if key in plain}
            if "overrides" in plain:
                names = re.split(r"[,; ]+", plain["overrides"].text())
                fields["overrides"] = Node([cell(one, place) for one in names], plain["overrides"].place)
            if "example" in plain and action == actions[0]:
                fields["examples"] = _example(plain["example"], plain.get("expect"))
            yield Entry(Node(fields, place), f"{self.table.headings[0].place}:{action}:{subject}")

    def _conditions(self, cells: list[tuple[Heading, Node]], key: str) -> list[Node]:
        conditions = []
        for heading, node in (pair for pair in cells if pair[0].key == key):
            try:
                texts = heading.column.conditions(node.text()) if heading.column else [self._whole(node)]
            except Slip as slip:
                raise node.error(str(slip)) from None
            conditions += [cell(text, node.place) for text in texts]
        return conditions

    def _whole(self, node: Node) -> str:
        return as_formula(node.text(), self.vocabulary)

    def _settings(self, action: str, own: list[tuple[Heading, Node]]) -> dict[str, Node]:
        values: dict[str, Node] = {}
        for column, node in ((heading.column, node) for heading, node in own if heading.column):
            try:
                if column.fact.name in values:
                    raise Slip(f"This row sets {column.fact.name} twice.")
                text, is_maximum = split_maximum(node.text())
                if is_maximum:
                    raise Slip(f"'then' takes one value. Type {text} here, and give the limit under 'require'.")
                values[column.fact.name] = cell(column.value(node.text()), node.place)
            except Slip as slip:
                raise node.error(str(slip)) from None
        said = " and ".join(f"the {self.vocabulary.facts[name].label} is {{{name}}}" for name in values)
        place = own[0][1].place
        return {action: Node(values, place), "because": cell(f"By the office's table, {said}.", place)}

    def _check(self, own: list[tuple[Heading, Node]], plain: dict[str, Node], subject: str) -> dict[str, Node]:
        place = own[0][1].place
        wanted = " and ".join(
            _in_words(heading.column, node) if heading.column else node.text() for heading, node in own
        )
        wanted = re.sub("[{}]", "", wanted)
        has = listing(f"the {h.column.fact.label} is {{{h.column.fact.name}}}" for h, _ in own if h.column)
        fields = {
            "check": cell(f"office-{subject.replace('valve-', '')}"[:80], place),
            "require": Node(self._conditions(own, "require"), place),
            "because": cell(f"The office requires: {wanted}.", place),
            "remedy": cell(f"Here {has}." if has else "It is not so here.", place),
            "to_confirm": cell(wanted, place),
        }
        return fields | {
            key: cell(node.text().lower(), node.place) if key == "otherwise" else node
            for key, node in plain.items()
            if key in OF_A_CHECK
        }


def _in_words(column: Column, node: Node) -> str:
    """'close-off rating at least 50 psi', for '>= 50' under 'require close_off (psi)'."""
    text, fact = node.text(), column.fact
    if fact.form == "yes_no":
        return f"{'' if YES_NO.get(normal(text)) else 'no '}{fact.label}"
    if fact.kind is None:
        return f"{fact.label}: {re.sub(' *[,;] *(?:or )?', ' or ', text)}"
    for sign, words in ((">=", "at least"), ("<=", "at most"), (">", "over"), ("<", "under")):
        text = re.sub(f"{sign} ?", f"{words} ", text)
    return f"{fact.label} {text} {column.unit if text[-1].isdigit() else ''}".strip()


def _example(given: Node, expect: Node | None) -> Node:
    def pairs(node: Node) -> dict[str, Node]:
        parts = (part.strip(" ;,").partition("=") for part in re.split(r"(?<=[ ;,])(?=[\w.]+ ?=)", node.text()))
        return {n.strip() if v else "verdict": cell(v.strip(' "') or normal(n), node.place) for n, _, v in parts if n}

    expected = Node(pairs(expect or cell("applies", given.place)), (expect or given).place)
    return Node([Node({"given": Node(pairs(given), given.place), "expect": expected}, given.place)], given.place)


def _slug(text: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", text.lower()).strip("-")


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:6]


def _id(prefix: str, conditions: list[str], subject: str) -> str:
    """From what the row is about, and not from where it stands or from the value that it gives."""
    words = " ".join(sorted(conditions))
    for sign, word in SIGNS.items():
        words = words.replace(sign, f" {word} ")
    name = _slug(f"{prefix} {subject} {re.sub(r'(?<=[.][0-9]{2})[0-9]+', '', words) or 'any'}")
    return name if len(name) <= 72 else f"{name[:65]}-{_digest(name)}"


def told_apart(entries: list[Entry]) -> list[Entry]:
    """Rows with the same conditions and no id of their own gain a suffix, from what they decide."""
    for with_values in (False, True):
        counts = Counter(entry.node.pairs()["id"].text() for entry in entries)
        for entry in entries:
            name = entry.node.pairs()["id"]
            if counts[name.text()] > 1 and name.place == entry.node.place:
                name.value = f"{name.text()[:72]}-{_digest(_actions(entry, with_values))}"
    return entries


def _actions(entry: Entry, with_values: bool) -> str:
    plain = [node.plain() for key, node in entry.node.pairs().items() if key in VERBS]
    return str(plain) if with_values else entry.table.rpartition(":")[2]
