"""The justification graph in the formats that graph tools read."""

from typing import TYPE_CHECKING

from .rendering import printable

if TYPE_CHECKING:
    import networkx

SHAPES = {"fact": "box", "firing": "ellipse", "candidate": "doubleoctagon", "constant": "note", "table": "folder"}


def to_dot(graph: "networkx.DiGraph[str]") -> str:
    def quoted(*lines: object) -> str:
        return '"' + r"\n".join(printable(line).replace("\\", "\\\\").replace('"', '\\"') for line in lines) + '"'

    lines = ["digraph justification {", "  rankdir=LR;"]
    for node, about in graph.nodes(data=True):
        label = quoted(about.get("rule") or about["name"], about.get("status") or about["text"])
        lines.append(
            f"  {quoted(node)} [label={label}, shape={SHAPES[about['kind']]}, tooltip={quoted(about.get('text', ''))}];"
        )
    for cause, effect, link in graph.edges(data=True):
        lines.append(f"  {quoted(cause)} -> {quoted(effect)}{' [style=dashed]' if link['role'] == 'beaten' else ''};")
    return "\n".join([*lines, "}", ""])


def to_graphml(graph: "networkx.DiGraph[str]") -> str:
    import networkx

    # GraphML gives each key one type and has no null, so values go as text.
    plain: networkx.DiGraph[str] = networkx.DiGraph()
    for node, about in graph.nodes(data=True):
        plain.add_node(node, **{key: printable(value) for key, value in about.items() if value is not None})
    plain.add_edges_from(graph.edges(data=True))
    return '<?xml version="1.0" encoding="utf-8"?>\n' + "\n".join(networkx.generate_graphml(plain)) + "\n"


def export(graph: "networkx.DiGraph[str]", kind: str) -> str:
    return to_dot(graph) if kind == "dot" else to_graphml(graph)
