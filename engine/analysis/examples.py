"""Runs the examples written beside the rules."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from valvesage.engine.errors import InputError, Problem, RuleError, Slip, suggest
from valvesage.engine.inference.candidate import Candidate, Row, Setup, View, run
from valvesage.engine.inference.chain import Case, chain
from valvesage.engine.inference.choice import winner_within
from valvesage.engine.inference.findings import VERDICTS, judge
from valvesage.engine.inference.wording import Wording
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.rule import Example, Rule
from valvesage.engine.values.facts import Fact, Values, read_quantity
from valvesage.engine.values.numerals import read_numeral, split_quantity
from valvesage.engine.yaml_nodes import Node

TOLERANCE = 0.01  # publications round to about three digits
OUTCOMES = (*VERDICTS, "applies", "silent")

ReadFacts = Callable[[Rulebook, dict[str, str]], Values]


class Trial(NamedTuple):
    """One example, run."""

    rule: Rule
    example: Example
    fired: bool
    problems: list[Problem]


def run_examples(book: Rulebook, rule: Rule, read_facts: ReadFacts) -> Iterator[Trial]:
    """`read_facts` is the host's reader, so that an example takes what the host takes."""
    for example in rule.examples:
        try:
            view = _view(book, rule, example, read_facts)
            outcome = _outcome(rule, view)
            misses = [_miss(rule, view, outcome, name, node, example) for name, node in example.expect.items()]
            problems = [Problem(example.place, f"'{rule.id}': {miss}") for miss in misses if miss]
            yield Trial(rule, example, outcome != "silent", problems)
        except Slip as slip:
            yield Trial(rule, example, False, [Problem(example.place, f"'{rule.id}': {slip}")])
        except RuleError as error:
            yield Trial(rule, example, False, error.problems)


def view_of(book: Rulebook, scope: str, given: Values, engine: str | None = "builtin") -> View:
    """The case for these facts and, in a candidate's scope, one made-up candidate that has the rest."""
    case: Case = chain(book, {name: value for name, value in given.items() if "." not in name}, engine)

    def row(of: str) -> Row:
        values = {name: value for name, value in given.items() if name.startswith(f"{of}.")}
        inner = [row(name) for name, inner in book.vocabulary.scopes.items() if inner.within == of]
        return Row("example", values, tuple(one for one in inner if one.values))

    def candidate(of: str) -> Candidate:
        within = book.vocabulary.scopes[of].within
        return Candidate(of, row(of), Setup(case, winner_within), candidate(within) if within else None)

    return candidate(scope) if scope else case


def _view(book: Rulebook, rule: Rule, example: Example, read_facts: ReadFacts) -> View:
    facts = {name: book.vocabulary.fact(name) for name in example.given}
    try:
        given = read_facts(book, {name: node.text() for name, node in example.given.items() if not facts[name].scope})
        given |= {fact.name: _read(book, fact, example.given[name]) for name, fact in facts.items() if fact.scope}
    except (Slip, InputError) as error:
        raise Slip(f"the example cannot be read. {error}") from None
    named = [fact.scope for name in example.expect if (fact := book.vocabulary.find(name))]
    view = view_of(book, max([rule.scope, *named], key=book.vocabulary.depth), given, engine=None)
    if view.case.faults and rule.action != "refuse":
        raise RuleError(view.case.faults)
    return view


def _read(book: Rulebook, fact: Fact, node: Node) -> Any:
    units = book.vocabulary.units
    if fact.along is None:
        return fact.read(node.text(), units)
    return tuple(
        sorted((read_quantity(x, fact.along, units), fact.read(y.text(), units)) for x, y in node.pairs().items())
    )


def _outcome(rule: Rule, view: View) -> str:
    if not rule.sets:
        finding = judge(rule, view)
        return finding.verdict if finding else "silent"
    holders = ((setting, view.holder(setting.fact.name)) for setting in rule.sets)
    won = any(
        holder is not None and holder.derivation(setting.fact.name).winner is setting for setting, holder in holders
    )
    return "applies" if won else "silent"


def _miss(rule: Rule, view: View, outcome: str, name: str, node: Node, example: Example) -> str | None:
    book, expected = view.case.book, node.text()
    if name == "verdict":
        if expected not in OUTCOMES:
            raise Slip(f"'{expected}' is not a verdict.{suggest(expected, OUTCOMES)}")
        return None if outcome == expected else f"the example expects the verdict {expected}, but it is {outcome}."
    if name == "score":
        actual = run(rule, rule.scores, view) if outcome == "applies" else None
        if isinstance(actual, bool) or not isinstance(actual, float | int):
            shown = {True: "yes", False: "no", None: "unknown"}.get(actual, actual)
            return None if shown == expected else f"the example expects the score {expected}, but it is {shown}."
        wanted = read_numeral(split_quantity(expected)[0])
        close = _close(actual, wanted, example.tolerance)
        return None if close else f"the example expects the score {expected}, but it is {actual:g}."
    fact = book.vocabulary.fact(name)
    fact = book.facts[fact.for_each] if fact.for_each and rule.scope else fact
    holder = view.holder(fact.name)
    actual = None if holder is None else holder[fact.name]
    if expected == "unknown" or actual is None:
        met = expected == "unknown" and actual is None
    elif fact.kind:
        met = _close(actual, read_quantity(expected, fact.kind, book.vocabulary.units), example.tolerance)
    else:
        met = actual == fact.read(expected, book.vocabulary.units)
    return (
        None
        if met
        else f"the example expects {name} {expected}, but it is {Wording(book.vocabulary).value(fact, actual)}."
    )


def _close(actual: float, wanted: float, tolerance: float | None) -> bool:
    return abs(actual - wanted) <= (TOLERANCE if tolerance is None else tolerance) * abs(wanted) + 1e-9
