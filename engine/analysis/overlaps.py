"""Rules that can never fire, and pairs of rules that can both set one fact with neither ranked above the other."""

from collections.abc import Container, Iterator
from functools import partial
from itertools import combinations

from valvesage.engine.inference.candidate import View, run
from valvesage.engine.inference.chain import gather, same_value, unbeaten
from valvesage.engine.rulebook.rule import Rule, Setting

from .solver import Goal, Solver, every, given_flag, is_exact
from .witness import Flaw, find_witness


def find_dead_rules(solver: Solver, ids: Container[str] | None = None) -> Iterator[Flaw]:
    """Among all the rules, or those with these `ids`."""
    book = solver.book
    for rule in (rule for rule in book.rules.values() if ids is None or rule.id in ids):
        conditions = every(*(solver.truth(tree, True) for tree in rule.when))
        goal = Goal("any", tuple(map(solver.fires, rule.sets))) if rule.sets else conditions
        if not solver.possible(goal):
            # One that a later layer has starved of its facts is that layer's intent.
            if book.layer_of[rule.id] > 0 or all(book.layer_of[name] for name in book.disabled):
                message = (
                    f"'{rule.id}' can never fire: its conditions cannot all be true, or nothing supplies what it reads."
                )
                yield Flaw("never-fires", rule.place, (rule.id,), message)
        elif rule.sets and all(winners := [_always_beaten_by(solver, setting) for setting in rule.sets]):
            yield Flaw(
                "never-fires",
                rule.place,
                (rule.id,),
                f"'{rule.id}' can never fire: wherever it applies, '{winners[0]}' beats it.",
            )
        elif not rule.examples and find_witness(solver, goal, rule.scope, partial(_applies, rule)) is None:
            message = (
                f"I found no input that makes '{rule.id}' apply, "
                "and cannot prove that there is none. Give it an example."
            )
            yield Flaw("undecided", rule.place, (rule.id,), message)


def _applies(rule: Rule, view: View) -> bool:
    tests = [setting.run for setting in rule.sets] or [lambda case, candidate: rule.applies(case, candidate) or None]
    return any(run(rule, test, view) is not None for test in tests)


def _always_beaten_by(solver: Solver, setting: Setting) -> str | None:
    book = solver.book
    for rival in book.settings[setting.fact.name]:
        if book.layer_of[rival.rule.id] == book.layer_of[setting.rule.id] and book.outranks(rival, setting):
            wins = solver.fires(rival)
            if is_exact(wins) and not solver.possible(every(solver.fires(setting), _opposite(solver, wins))):
                return rival.rule.id
    return None


def _opposite(solver: Solver, goal: Goal) -> Goal:
    if goal.op == "in":
        everything = frozenset([None, *solver.values[goal.fact]] if goal.fact in solver.values else [True, False])
        return goal._replace(allowed=everything - goal.allowed)
    return Goal("any" if goal.op == "all" else "all", tuple(_opposite(solver, part) for part in goal.parts))


def find_overlaps(solver: Solver, ids: Container[str] | None = None) -> Iterator[Flaw]:
    book = solver.book
    for name, settings in book.settings.items():
        for one, other in combinations((s for s in settings if ids is None or s.rule.id in ids), 2):
            if one.value == other.value or book.outranks(one, other) or book.outranks(other, one):
                continue
            goal = every(solver.fires(one), solver.fires(other), given_flag(name, False))
            if not solver.possible(goal):
                continue
            # A third rule that beats both settles the matter wherever it applies.
            above = (solver.fires(s) for s in settings if book.outranks(s, one) or book.outranks(s, other))
            goal = every(goal, *(_opposite(solver, wins) for wins in above if is_exact(wins)))
            if not solver.possible(goal):
                continue
            searches = (
                find_witness(solver, goal, one.fact.scope, partial(_both_stand, one, other, differ))
                for differ in (True, False)
            )
            witness = next((found for found in searches if found is not None), None)
            pair, rules = f"'{one.rule.id}' and '{other.rule.id}' ({other.rule.place})", (one.rule.id, other.rule.id)
            if witness is None:
                yield Flaw(
                    "undecided",
                    one.rule.place,
                    rules,
                    f"I cannot tell whether {pair} can both set {name}. 'overrides' would settle it.",
                )
            else:
                message = f"Overlap: {pair} can both set {name}. Narrow one, or name the loser under 'overrides'."
                yield Flaw("overlap", one.rule.place, rules, message, witness)


def _both_stand(one: Setting, other: Setting, must_differ: bool, view: View) -> bool:
    book = view.case.book
    if one.fact.name in (view.holder(one.fact.name) or view).given:
        return False
    offers = gather(book, book.settings[one.fact.name], lambda setting: setting.run(view.case.values, view), True)
    standing = dict(unbeaten(book, offers))
    return one in standing and other in standing and not (must_differ and same_value(standing[one], standing[other]))
