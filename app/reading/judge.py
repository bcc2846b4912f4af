"""Runs the reading rules on one thing's evidence. Rules that disagree give rival readings, and never an error."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from valvesage.engine.errors import RuleError
from valvesage.engine.inference.chain import Case, Offer, chain, gather, unbeaten
from valvesage.engine.inference.wording import Wording
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.rule import Rule, Setting
from valvesage.engine.values.facts import Values
from valvesage.knowledge import reference

Evidence = Mapping[str, Any]  # by fact; or, for a family of facts, by its prefix: the set of those that hold


class Reason(NamedTuple):
    rule: str | None
    because: str


class Reading:
    """All that the rules conclude from some evidence."""

    def __init__(self, case: Case, disputes: dict[str, list[Offer]], wording: Wording) -> None:
        self._case = case
        self._disputes = disputes
        self._wording = wording
        self._reasons: dict[tuple[str, Any], Reason] = {}

    def __getitem__(self, name: str) -> Any:
        """Of rival readings, the likeliest: the one whose rule is written first."""
        return self._case.values[name]

    def rivals(self, name: str) -> list[Any]:
        offered = [offer.value for offer in self._disputes.get(name, ())]
        return list(dict.fromkeys(offered or [self[name]]))

    def stands(self, setting: Setting) -> bool:
        """Whether a rule applies, and no other beats it."""
        name, book = setting.fact.name, self._case.book
        offers = gather(book, book.settings[name], lambda one: one.run(self._case.values, None), False)
        return any(offer.setting is setting for offer in unbeaten(book, offers))

    def reason(self, name: str, value: Any = None) -> Reason:
        """For one of the rival values, or else for the likeliest."""
        if (name, value) not in self._reasons:
            rivals = [offer.setting for offer in self._disputes.get(name, ()) if value in (None, offer.value)]
            found = [self._reason(one.rule) for one in (*rivals, self._case.winner(name))[:1] if one]
            self._reasons[name, value] = found[0] if found else Reason(None, "No rule says what it is.")
        return self._reasons[name, value]

    def _reason(self, rule: Rule) -> Reason:
        return Reason(rule.id, self._wording.sentence(rule.because, self._case))


class Judge:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self._wording = Wording(book.vocabulary)
        self._order = {name: at for at, name in enumerate(book.written)}
        self._families = {
            prefix: [name for name, fact in book.facts.items() if name.startswith(prefix) and fact.group == "Words"]
            for prefix in reference("evidence")
        }
        self._decided = lru_cache(maxsize=8192)(self._decide)

    def read(self, evidence: Evidence) -> Reading:
        return self._decided(tuple(evidence.items()))

    def facts(self, evidence: Evidence) -> Values:
        """Evidence that is empty text or None is unknown."""
        given: Values = {}
        for name, value in evidence.items():
            if name in self._families:
                given |= {flag: flag[len(name) :] in value for flag in self._families[name]}
            elif value is not None and value != "":
                given[name] = float(value) if type(value) is int else value
        return given

    def _decide(self, evidence: tuple[tuple[str, Any], ...]) -> Reading:
        given, disputes = self.facts(dict(evidence)), dict[str, list[Offer]]()
        while (case := chain(self.book, given, "builtin")).faults:
            name, offers = self._first_dispute(case)
            given, disputes[name] = given | {name: offers[0].value}, offers
        return Reading(case, disputes, self._wording)

    def _first_dispute(self, case: Case) -> tuple[str, list[Offer]]:
        book = self.book
        for name in (name for name in book.position if name in book.settings and case[name] is None):
            offers = gather(book, book.settings[name], lambda setting: setting.run(case.values, None), False)
            if len(standing := unbeaten(book, offers)) > 1:
                return name, sorted(standing, key=lambda offer: self._order[offer.setting.rule.id])
        raise RuleError(case.faults)
