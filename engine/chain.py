"""Forward chaining: from the given facts to every fact that the rules can supply."""

from collections.abc import Callable, Sequence
from functools import partial
from heapq import heappop, heappush
from typing import Any, NamedTuple

from .codegen import GIVEN
from .errors import Problem, RuleError
from .facts import Values
from .matcher import Add
from .numerals import show_number
from .rule import Rule, Setting
from .rulebook import Rulebook

ARITHMETIC = (ZeroDivisionError, OverflowError, ValueError)


class Offer(NamedTuple):
    """A value that a rule would give a fact."""

    setting: Setting
    value: Any


class Derivation(NamedTuple):
    winner: Setting | None  # None when the fact is given or unknown
    beaten: tuple[tuple[Offer, str], ...] = ()  # each with the reason that it lost


class Case:
    """One set of inputs with all that follows from it."""

    __slots__ = ("book", "contests", "faults", "fired", "given", "values")

    def __init__(self, book: Rulebook, given: Values) -> None:
        self.book = book
        self.given = given
        self.values: Values = {**book.blank, **given, GIVEN: given}
        self.fired: dict[str, Setting] = {}
        self.contests: dict[str, list[Offer]] = {}
        self.faults: list[Problem] = []

    @property
    def case(self) -> "Case":
        return self

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def holder(self, name: str) -> "Case":
        return self

    def derivation(self, name: str) -> Derivation:
        if name in self.contests:
            return settle(self.book, self.contests[name], name in self.given)
        return Derivation(self.fired.get(name))


def chain(book: Rulebook, given: Values, engine: str | None = None) -> Case:
    """Arithmetic that fails leaves its fact unknown and is noted in `faults`: a refusal may yet explain it."""
    case = Case(book, given)
    values, fired, settings, bounds = case.values, case.fired, book.agenda, book.bounds
    agenda: list[int] = []

    def feed(add: Add) -> None:
        for name in sorted(given):
            add(name, given[name])
        # The agenda is in dependency order, so all the rules for a fact come up together, after all that they read.
        while agenda:
            setting = settings[heappop(agenda)]
            fact = setting.fact
            name = fact.name
            try:
                if name in given or (agenda and settings[agenda[0]].fact is fact):
                    rivals = [setting]
                    while agenda and settings[agenda[0]].fact is fact:
                        rivals.append(settings[heappop(agenda)])
                    setting, value = _contest(case, rivals)
                else:
                    value = setting.finish(values, None)
            except RuleError as error:
                case.faults += error.problems
                continue
            except ARITHMETIC as error:
                case.faults.append(fault(setting.rule, error))
                continue
            if value is None:
                continue
            if name in bounds and not bounds[name][0] <= value <= bounds[name][1]:
                case.faults.append(out_of_range(setting, value))
                continue
            values[name] = value
            fired[name] = setting
            add(name, value)

    book.matcher(engine).match(partial(heappush, agenda), feed)
    return case


def _contest(case: Case, rivals: list[Setting]) -> tuple[Setting, Any]:
    name = rivals[0].fact.name
    offers = gather(case.book, rivals, lambda setting: setting.finish(case.values, None), name in case.given)
    if len(offers) > 1 or (offers and name in case.given):
        winner = settle(case.book, offers, name in case.given).winner
        case.contests[name] = offers
        offers = [offer for offer in offers if offer.setting is winner]
    return offers[0] if offers else (rivals[0], None)


def gather(book: Rulebook, rivals: Sequence[Setting], run: Callable[[Setting], Any], given: bool) -> list[Offer]:
    """What each rule would give. Failed arithmetic matters only in a rule that would have won."""
    offers = []
    for setting in rivals:
        try:
            value = run(setting)
        except RuleError:
            raise
        except ARITHMETIC as error:
            value = error
        if value is not None:
            offers.append(Offer(setting, value))
    sound = [offer for offer in offers if not isinstance(offer.value, Exception)]
    if len(sound) < len(offers) and not given:
        for offer in unbeaten(book, offers):
            if isinstance(offer.value, Exception):
                raise RuleError([fault(offer.setting.rule, offer.value)])
    return sound


def outranks(book: Rulebook, one: Setting, other: Setting) -> str | None:
    """Why `other` gives way to `one`, if it does."""
    if one.fallback != other.fallback:
        return "an assumption is only a last resort" if other.fallback else None
    if book.layer_of[one.rule.id] != book.layer_of[other.rule.id]:
        return (
            f"{one.rule.id} is in a later layer" if book.layer_of[one.rule.id] > book.layer_of[other.rule.id] else None
        )
    return f"{one.rule.id} overrides it" if other.rule.id in book.beats.get(one.rule.id, ()) else None


def unbeaten(book: Rulebook, offers: Sequence[Offer]) -> list[Offer]:
    return [offer for offer in offers if not any(outranks(book, rival.setting, offer.setting) for rival in offers)]


def settle(book: Rulebook, offers: Sequence[Offer], given: bool) -> Derivation:
    if given or not offers:
        return Derivation(None, tuple((offer, "a given value beats any rule") for offer in offers))
    winner, *level = unbeaten(book, offers)
    for rival in level:
        if not same_value(winner.value, rival.value):
            raise RuleError(_conflict(one, other) for one, other in ((winner, rival), (rival, winner)))
    reasons = (
        (offer, next(filter(None, (outranks(book, rival.setting, offer.setting) for rival in (winner, *offers))), None))
        for offer in offers
        if offer is not winner
    )
    return Derivation(
        winner.setting, tuple((offer, why or f"{winner.setting.rule.id} agrees") for offer, why in reasons)
    )


def same_value(one: Any, other: Any) -> bool:
    return bool(one == other or (isinstance(one, float) and isinstance(other, float) and abs(one - other) <= 1e-9))


def _shown(offer: Offer) -> str:
    value = show_number(offer.value) if isinstance(offer.value, float) else offer.value
    return f"{value} {offer.setting.fact.unit or ''}".rstrip()


def _conflict(one: Offer, other: Offer) -> Problem:
    return Problem(
        one.setting.rule.place,
        f"'{one.setting.rule.id}' sets {one.setting.fact.name} to {_shown(one)}, but '{other.setting.rule.id}' sets it to "
        f"{_shown(other)}. Narrow their conditions, or name the loser under 'overrides' in the winner.",
    )


def fault(rule: Rule, error: Exception) -> Problem:
    causes = {ZeroDivisionError: "divides by zero", OverflowError: "gives a number that is too large"}
    cause = causes.get(type(error), "takes the root or logarithm of a negative number")
    return Problem(rule.place, f"For this input, '{rule.id}' {cause}. Add a condition that rules that out.")


def out_of_range(setting: Setting, value: float) -> Problem:
    broken = setting.fact.out_of_range(value) or "must be finite"
    message = f"For this input, '{setting.rule.id}' sets {setting.fact.name} to {value:g}, but it {broken}."
    return Problem(setting.rule.place, message)
