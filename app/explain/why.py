"""The proof of one fact, read from the justification graph."""

from typing import TYPE_CHECKING, Any, NamedTuple

from valvesage.engine.errors import InputError, Slip
from valvesage.engine.explanation.justification import Justification, node_id
from valvesage.engine.inference.candidate import View
from valvesage.engine.inference.findings import lack_of_fact
from valvesage.engine.inference.outcome import Outcome
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.values.facts import Values, normal
from valvesage.reports.outline import Outline
from valvesage.reports.rendering import credit
from valvesage.sizing.result import FORMAT, describe_facts
from valvesage.sizing.sizer import Sizer

if TYPE_CHECKING:
    import networkx


class Proof(NamedTuple):
    known: bool
    outline: Outline
    record: dict[str, Any]
    graph: "networkx.DiGraph[str]"


def fact_named(book: Rulebook, name: str) -> str:
    """'actual_drop' will do for 'valve.actual_drop'."""
    vocabulary = book.vocabulary
    if normal(name) in (*vocabulary.constants, *vocabulary.tables):
        raise InputError(f"'{name}' is not worked out for an application. See it with: valvesage rules show {name}")
    found = (vocabulary.find(prefix + name) for prefix in ("", *(f"{scope}." for scope in vocabulary.scopes)))
    try:
        return (next(filter(None, found), None) or vocabulary.fact(name)).name
    except Slip as slip:
        raise InputError(str(slip)) from None


def holder_of(outcome: Outcome, name: str) -> View | None:
    """The case, valve or actuator that a fact belongs to; None if none was chosen."""
    if "." not in name:
        return outcome.case
    return outcome.winner.holder(name) if outcome.winner else None


def prove(sizer: Sizer, asked: str, given: Values) -> Proof:
    """Traces one fact back to the inputs, through each rule and its source."""
    import networkx

    book, wording = sizer.book, sizer.wording
    name = fact_named(book, asked)
    outcome = sizer.outcome(given)
    holder = holder_of(outcome, name)
    record = Justification(wording)
    value = None if holder is None else holder[name]
    if holder is not None:
        record.add_facts([name], holder)
    graph = record.graph()
    missing: list[str] = []
    if holder is not None and value is not None:
        outline = Outline(f"Why {name} is {wording.value(book.facts[name], value)}")
        _add_tree(outline, graph, node_id(name, holder), book)
    elif holder is None:
        outline, missing = (
            Outline(f"{name} is unknown, because no {book.facts[name].scope} is chosen."),
            outcome.missing,
        )
    else:
        lack = lack_of_fact(name, holder)
        outline, missing = Outline(f"{name} is unknown, because {wording.lack(lack)}."), list(lack.inputs)
    for needed in missing:
        outline.add(needed, book.facts[needed].ask)
    data = {
        "format": FORMAT,
        "fact": name,
        "value": value,
        "facts": describe_facts(outcome.case, outcome.known(outcome.case)),
        "missing": missing,
        "justification": networkx.node_link_data(graph, edges="edges"),
    }
    return Proof(value is not None, outline, data, graph)


def _add_tree(outline: Outline, graph: "networkx.DiGraph[str]", root: str, book: Rulebook) -> None:
    shown: set[str] = set()
    waiting = [(root, 0)]
    while waiting:
        node, depth = waiting.pop()
        about = graph.nodes[node]
        if about["kind"] != "fact":
            title = f"{about['name']} = {about['text']} (constant)" if about["text"] else f"{about['name']} (table)"
            outline.add(title, f"Source: {credit(about['source'])}", depth=depth)
            continue
        origin = "from the catalogue" if "." in about["name"] and about["origin"] == "given" else about["origin"]
        title = (
            f"{about['name']} is unknown" if about["value"] is None else f"{about['name']} = {about['text']} ({origin})"
        )
        firings = list(graph.predecessors(node))
        if node in shown:
            outline.add(f"{title}, as above" if firings else title, depth=depth)
            continue
        shown.add(node)
        details = []
        for firing in firings:
            fired = graph.nodes[firing]
            rule = book.rules[fired["rule"]]
            if fired["status"] == "beaten":
                details.append(f"Beaten: {rule.id}, {rule.place}. {fired['text']}")
                continue
            if fired["numbers"] != about["text"]:
                details.append(
                    f"{fired['formula']} = {fired['numbers']}"
                    if fired["formula"] != fired["numbers"]
                    else fired["numbers"]
                )
            details += [fired["text"], f"Rule {rule.id}, {rule.place}. Source: {credit(rule.source)}"]
            waiting += [(cause, depth + 1) for cause in list(graph.predecessors(firing))[::-1]]
        outline.add(title, *details, depth=depth)
