"""What the checks, refusals, questions and advice say about a case or a candidate."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from valvesage.engine.errors import RuleError
from valvesage.engine.language.codegen import compile_value
from valvesage.engine.rulebook.rule import CHECKING, Rule, facts_in
from valvesage.engine.values.expression import OF_TABLES, Expr, walk
from valvesage.engine.values.vocabulary import Vocabulary

from .candidate import View
from .chain import ARITHMETIC, fault

VERDICTS = ("fail", "warn", "not_checked", "pass")  # worst first
MOST_TRACED = 100  # unknown facts followed back, which bounds the recursion


class Finding(NamedTuple):
    """What one rule says of a case or a candidate."""

    rule: Rule
    verdict: str  # one of VERDICTS, or 'applies' for a rule that is not a check
    view: View


def judge(rule: Rule, view: View) -> Finding | None:
    """None when the rule has nothing to say."""
    return next(iter(_judge_all([rule], view)), None)


def findings(view: View, action: str) -> list[Finding]:
    """What all the rules of one action say."""
    return _judge_all(view.sort.rules(getattr(view, "scope", ""), action), view)


def failures(view: View) -> list[Finding]:
    """The checks that it fails."""
    rules = [rule for rule in view.sort.rules(getattr(view, "scope", ""), "check") if rule.otherwise == "fail"]
    return [finding for finding in _judge_all(rules, view) if finding.verdict == "fail"]


def _judge_all(rules: list[Rule], view: View) -> list[Finding]:
    values, found = view.case.values, []
    try:
        for rule in rules:
            if (applies := rule.applies(values, view)) is False:
                continue
            if rule.action not in CHECKING:
                found += [Finding(rule, "applies", view)] if applies else []
                continue
            holds = rule.holds(values, view) if applies and rule.require else False
            verdict = "pass" if holds else rule.otherwise
            found.append(Finding(rule, "not_checked" if applies is None or holds is None else verdict, view))
    except RuleError:
        raise
    except ARITHMETIC as error:
        raise RuleError([fault(rule, error)]) from None
    return found


def evaluate(vocabulary: Vocabulary, tree: Expr, view: View) -> object:
    """The value of a part of a rule, for explanations. Arithmetic that fails is unknown."""
    known = vocabulary.compiled
    if id(tree) not in known:
        known[id(tree)] = tree, compile_value(vocabulary, tree)  # holding the tree keeps its id unique
    try:
        return known[id(tree)][1](view.case.values, view)
    except ARITHMETIC:
        return None


class Lack(NamedTuple):
    """Why something is unknown: inputs that nobody gave, and facts that lie outside their tables."""

    inputs: tuple[str, ...] = ()
    outside: tuple[str, ...] = ()


def _together(lacks: Iterable[Lack]) -> Lack:
    inputs: tuple[str, ...] = ()
    outside: tuple[str, ...] = ()
    for lack in lacks:
        inputs, outside = inputs + lack.inputs, outside + lack.outside
    return Lack(tuple(dict.fromkeys(inputs)), tuple(dict.fromkeys(outside)))


def lack_of_finding(finding: Finding) -> Lack:
    """What would have to be known for a check to be made."""
    rule, view = finding.rule, finding.view
    key = rule, getattr(view, "label", "")
    lack: Lack | None = view.case.lacks.get(key)
    if lack is None:
        lack = view.case.lacks[key] = lack_in((*rule.when, *rule.require), view)
    return lack


def lack_in(trees: Iterable[Expr], view: View) -> Lack:
    """What would have to be known for these to have values."""
    trees = list(trees)
    lack, vocabulary = _lack_in(trees, view, {}), view.case.book.vocabulary
    blanks = (
        f"{part.value[1]} in {part.value[0]}"
        for tree in trees
        for part in walk(tree)
        if part.op in OF_TABLES and evaluate(vocabulary, part, view) is None
    )
    return lack if any(lack) else Lack(outside=tuple(blanks))


def lack_of_fact(name: str, view: View) -> Lack:
    """The fewest inputs that would make an unknown fact known."""
    lack = _lack_of(name, view, {})
    # No need to ask for one that the others would supply.
    others = {one: _by_rules(one, view.holder(one) or view, {}) for one in lack.inputs if one != name}
    spare = {one for one, way in others.items() if way.inputs and {*way.inputs} <= {*lack.inputs} - {one}}
    return lack._replace(inputs=tuple(one for one in lack.inputs if one not in spare) or lack.inputs)


def _lack_of(name: str, view: View, seen: dict[str, Lack]) -> Lack:
    holder = view.holder(name)
    if name in seen or holder is None:
        return seen.get(name, Lack())
    book = view.case.book
    seen[name] = Lack((name,))
    if not book.facts[name].ask and name in book.settings and len(seen) < MOST_TRACED:
        seen[name] = _by_rules(name, holder, seen)
    return seen[name]


def _by_rules(name: str, holder: View, seen: dict[str, Lack]) -> Lack:
    book = holder.case.book
    ways, to_choose = [], []
    for setting in book.settings.get(name, ()):
        false = [tree for tree in setting.when if evaluate(book.vocabulary, tree, holder) is False]
        # A rule that only waits for a fact to be known is still a way to this one.
        if all(tree.op == "known" and tree.args[0].op == "fact" for tree in false):
            lack = _lack_in((*(tree.args[0] for tree in false), *setting.when, setting.value), holder, seen)
            ways.append(lack if any(lack) else Lack(outside=(name,)))
            to_choose.append(_lack_in(setting.when, holder, seen).inputs)
    # Until it is known which rule applies, that is all there is to ask.
    if len(to_choose) > 1 and (
        first := tuple(one for one in to_choose[0] if all(one in inputs for inputs in to_choose))
    ):
        return Lack(first)
    return min(
        ways, key=lambda lack: (bool(lack.outside), not lack.inputs, len(lack.inputs)), default=Lack(outside=(name,))
    )


def _lack_in(trees: Iterable[Expr], view: View, seen: dict[str, Lack]) -> Lack:
    names = (
        name for tree in trees if evaluate(view.case.book.vocabulary, tree, view) is None for name in _decisive(tree)
    )
    unknown = (name for name in names if (holder := view.holder(name)) is not None and holder[name] is None)
    return _together(_lack_of(name, view, seen) for name in unknown)


@lru_cache(maxsize=4096)
def _decisive(tree: Expr) -> list[str]:
    """The facts that it reads. Of several that would each do, only the first."""
    if not tree.args:
        return list(facts_in(tree))
    return [name for part in (tree.args[:1] if tree.op.endswith("_known") else tree.args) for name in _decisive(part)]
