"""One folder may hold rules for two rulebooks. A rule goes to the one whose facts it sets."""

from collections.abc import Callable, Iterable

from valvesage.engine.rulebook.rule import DERIVING
from valvesage.engine.values.facts import normal
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.engine.yaml_nodes import Node

from .sheet_tables import DECISIONS, SheetTable

IsLeft = Callable[[str], bool]


def is_left(vocabulary: Vocabulary, second_book: Callable[[], frozenset[str]], name: str) -> bool:
    """A fact that an office has declared is its own, whatever the second rulebook means by that name."""
    return vocabulary.find(name) is None and normal(name) in second_book()


def _parts(node: Node) -> dict[str, Node]:
    return node.value if isinstance(node.value, dict) else {}


def rules_left(rules: list[Node], left: IsLeft) -> list[Node]:
    def facts_set(rule: Node) -> list[str]:
        return [name for key, node in _parts(rule).items() if key in DERIVING for name in _parts(node)]

    return [rule for rule in rules if any(map(left, facts_set(rule)))]


def tables_left(tables: list[SheetTable], left: IsLeft) -> list[Node]:
    """The first heading of each."""

    def facts_set(table: SheetTable) -> list[str]:
        headings = (node.text().partition(" ") for node in table.headings)
        return [name for verb, _, name in headings if verb.lower() in DERIVING]

    return [table.headings[0] for table in tables if table.sort == DECISIONS and any(map(left, facts_set(table)))]


def ids_in(files: Iterable[list[Node]]) -> set[str]:
    return {str(_parts(node)["id"].value) for nodes in files for node in nodes if "id" in _parts(node)}


def mark_of(node: Node) -> str:
    """What tells it from the rest of its file, however often that is parsed."""
    return f"{node.place} {node.plain()}"


def narrowed(
    sections: dict[str, Node], tables: list[SheetTable], marks: frozenset[str]
) -> tuple[dict[str, Node], list[SheetTable]]:
    """A file, with only what was left to the second rulebook."""
    lists = {
        key: Node([item for item in node.items() if mark_of(item) in marks], node.place)
        for key, node in sections.items()
        if key in ("rules", "disable")
    }
    titled = {key: node for key, node in sections.items() if key == "title"}
    return titled | lists, [table for table in tables if mark_of(table.headings[0]) in marks]
