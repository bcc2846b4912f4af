"""The justification graph: fact → firing → fact, on to each check, ranking step and candidate."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from valvesage.engine.inference.candidate import Candidate, View, run
from valvesage.engine.inference.chain import Offer
from valvesage.engine.inference.choice import Choice, choice_within
from valvesage.engine.inference.findings import Finding
from valvesage.engine.inference.outcome import Outcome, reasons_against
from valvesage.engine.inference.wording import Wording
from valvesage.engine.rulebook.rule import Rule, Setting, facts_in
from valvesage.engine.values.expression import Expr, walk

if TYPE_CHECKING:
    import networkx


def origin_by(winner: Setting | None, is_given: bool) -> str:
    """Whether a fact was given, assumed or derived, or is unknown."""
    if is_given:
        return "given"
    if winner is None:
        return "unknown"
    return "assumed" if winner.rule.action == "assume" else "derived"


def node_id(name: str, view: View) -> str:
    return f"{name}@{view.label}" if isinstance(view, Candidate) else name


class Justification:
    """Collects nodes and edges as plain data. networkx, slow to import, is loaded only by `graph`."""

    def __init__(self, wording: Wording, with_sums: bool = True) -> None:
        self.with_sums = with_sums
        self.wording = wording
        self.nodes: dict[str, dict[str, Any]] = {}
        self.edges: dict[tuple[str, str], str] = {}

    def graph(self) -> "networkx.DiGraph[str]":
        import networkx

        graph: networkx.DiGraph[str] = networkx.DiGraph()
        graph.add_nodes_from(self.nodes.items())
        graph.add_edges_from((*ends, {"role": role}) for ends, role in self.edges.items())
        return graph

    def add_facts(self, names: Iterable[str], view: View) -> None:
        # A stack, not recursion: chains may be thousands of facts long.
        waiting = [(name, view) for name in names][::-1]
        while waiting:
            name, view = waiting.pop()
            holder = view.holder(name)
            if holder is None or (node := node_id(name, holder)) in self.nodes:
                continue
            fact, value = self.wording.vocabulary.facts[name], holder[name]
            winner, beaten = holder.derivation(name) if self.with_sums else (holder.winner(name), ())
            self.nodes[node] = {
                "kind": "fact",
                "name": name,
                "value": [list(point) for point in value] if fact.form == "curve" and value else value,
                "unit": fact.unit,
                "origin": origin_by(winner, name in holder.given),
                "text": self.wording.value(fact, value),
            }
            for offer, lost in ([(Offer(winner, value), "")] if winner and value is not None else []) + list(beaten):
                firing = self._firing(node, offer, lost, holder)
                self._link_reads(firing, (*offer.setting.when, offer.setting.value), (), holder, waiting)

    def _firing(self, node: str, offer: Offer, lost: str, holder: View) -> str:
        setting, wording = offer.setting, self.wording
        firing = f"rule:{setting.rule.id}:{node}"
        self.nodes[firing] = _about(setting.rule, "beaten" if lost else "fired") | {
            "text": f"It would give {wording.value(setting.fact, offer.value)}, but {lost}."
            if lost
            else wording.sentence(setting.rule.because, holder),
        }
        if self.with_sums:
            self.nodes[firing]["formula"] = wording.formula(setting.value)
            self.nodes[firing]["numbers"] = wording.worked(setting.fact, setting.value, holder)
        self.edges[firing, node] = "beaten" if lost else "sets"
        return firing

    def _link_reads(
        self, node: str, trees: tuple[Expr, ...], quoted: Iterable[str], view: View, waiting: list[tuple[str, View]]
    ) -> None:
        vocabulary = self.wording.vocabulary
        for name in (*facts_in(*trees), *(name for name in quoted if name in vocabulary.facts)):
            holder = view.holder(name)
            # A fact read only as typed is no cause when it was not typed, and linking it could close a circle.
            only_as_given = name in facts_in(*trees, ops=("given",)) and name not in facts_in(*trees, ops=("fact",))
            if holder is not None and not (only_as_given and name not in holder.given):
                self.edges[node_id(name, holder), node] = "reads"
                waiting.append((name, holder))
        for part in (part for tree in trees for part in walk(tree)):
            if part.op == "constant":
                constant = vocabulary.constants[part.value]
                self._reference("constant", part.value, constant.source, node, self.wording.constant(constant))
            elif part.op == "function":
                self._reference("table", part.value, vocabulary.functions[part.value].source, node)
            elif part.op in ("lookup", "interpolate", "next_row"):
                self._reference("table", part.value[0], vocabulary.tables[part.value[0]].source, node)

    def _reference(self, kind: str, name: str, source: str, reader: str, text: str = "") -> None:
        self.nodes.setdefault(f"{kind}:{name}", {"kind": kind, "name": name, "source": source, "text": text})
        self.edges[f"{kind}:{name}", reader] = "reads"

    def _add_rule(self, rule: Rule, view: View, status: str, text: str) -> str:
        node = node_id(f"rule:{rule.id}", view)
        self.nodes[node] = _about(rule, status) | {"text": text}
        waiting: list[tuple[str, View]] = []
        orders = (Expr("constant", value=name) for name in (rule.constants if rule.order else ()))
        self._link_reads(node, (*rule.when, *rule.require, rule.score, *orders), rule.mentions, view, waiting)
        for name, holder in waiting:
            self.add_facts([name], holder)
        return node

    def add_finding(self, finding: Finding) -> str:
        node = self._add_rule(finding.rule, finding.view, finding.verdict, self.wording.message(finding))
        self.nodes[node]["topic"] = finding.rule.topic
        return node

    def add_candidate(self, candidate: Candidate, choice: Choice, found: Iterable[Finding] = ()) -> str:
        """A candidate, with its failed checks or the ranking steps that placed it. `found` adds other findings."""
        node = f"{candidate.scope}:{candidate.label}"
        if candidate is choice.winner:
            status, steps = "chosen", [rule for rule in choice.steps if run(rule, rule.scores, candidate) is not None]
        elif candidate in choice.passed:
            status, steps = "outranked", list(filter(None, [choice.lost_at(candidate)]))
        else:
            status, steps = "rejected" if candidate in choice.considered else "excluded", []
            found = found or reasons_against(candidate, choice)
        self.nodes[node] = {"kind": "candidate", "name": candidate.row.label, "status": status}
        for finding in found:
            self.edges[self.add_finding(finding), node] = "judges"
        for rule in steps:
            text = self.wording.sentence(rule.because, candidate)
            self.edges[self._add_rule(rule, candidate, "kept" if status == "chosen" else "lost", text), node] = "ranks"
        return node


def justify(outcome: Outcome, wording: Wording, everyone: bool = True, with_sums: bool = True) -> Justification:
    """Why an outcome is as it is. With `everyone` false, only what bears on the winner.

    Without `with_sums` it has no formulas, and no rules that were beaten.
    """
    record = Justification(wording, with_sums)
    for view in outcome.views:
        record.add_facts(outcome.known(view), view)
    for finding in (*outcome.questions, *outcome.findings, *outcome.advice):
        record.add_finding(finding)
    if outcome.choice is None:
        return record
    inner = (view for view in outcome.views if isinstance(view, Candidate))
    choices = [outcome.choice, *(choice_within(view.parent, view.scope) for view in inner if view.parent)]
    for choice in choices:
        for candidate in choice.everyone if everyone else [choice.winner]:
            if candidate is not None:
                found = (
                    [f for f in outcome.findings if f.view in (outcome.case, candidate)]
                    if candidate is choice.winner
                    else []
                )
                record.add_candidate(candidate, choice, found)
    return record


def _about(rule: Rule, status: str) -> dict[str, Any]:
    return {"kind": "firing", "rule": rule.id, "action": rule.action, "status": status, "source": rule.source}
