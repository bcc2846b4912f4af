"""Reads words that describe a valve or its fluid, such as '3-WAY MIXING, GLOBE' or 'CHW 30% PG'."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from valvesage.engine.errors import Slip
from valvesage.engine.values.facts import Values, normal
from valvesage.sheets.words import Words, words_of

from .lexicon import Lexicon
from .scanner import Hit, Scanner

GLYCOL = ("glycol_percent", "glycol_by_volume")


class Description(NamedTuple):
    facts: Values
    unread: Words


def choice_lists(lexicon: Lexicon, names: Sequence[str], but: Sequence[str]) -> dict[str, list[str]]:
    """The words for each choice of these facts, under the label 'fact=choice'. A bare 2 could mean anything."""
    lists: dict[str, list[str]] = {}
    vague = set(map(words_of, but))
    for name in names:
        for word, value in lexicon.vocabulary.facts[name].choices.items():
            if not word.isdigit() and words_of(word) not in vague:
                lists.setdefault(f"{name}={value}", []).append(word)
    return lists


class Describer:
    def __init__(self, lexicon: Lexicon) -> None:
        self.vocabulary = vocabulary = lexicon.vocabulary
        lists, terms = lexicon.lists, lexicon.groups["terms"]
        self.scanner = Scanner(
            choice_lists(lexicon, lists["described_facts"], lists["not_in_phrases"]), lexicon.pairs["note_phrases"]
        )
        soft = [text for term in lists["soft"] for text in terms.get(term, ()) if " " not in text]
        coils = [text for coil in lexicon.coils.values() for text in coil.words]
        texts = (*soft, *coils, *lists["title_breaks"], *terms["by_volume"], *terms["by_mass"])
        self._filler = {word for text in texts for word in words_of(text)}
        self._by_volume = Scanner({"by_volume": terms["by_volume"]})
        self._family = {row["medium"]: (row["fluid"], row["family"]) for row in vocabulary.tables["media"].rows}
        self.read = lru_cache(maxsize=4096)(self._read)
        self.medium_in = lru_cache(maxsize=4096)(self._medium_in)

    def fluid_of(self, medium: str | None) -> str:
        """Liquid, steam or gas; empty if the table of media lacks it."""
        return str(self._family.get(medium, ("",))[0])

    def is_glycol(self, medium: str | None) -> bool:
        return bool(self._family.get(medium, ("", ""))[1] == "glycol")

    def choice_in(self, hit: Hit) -> tuple[str, Any]:
        """The fact and the value that a phrase names; empty if none."""
        name, _, word = next((label for label in hit.labels if "=" in label), "").partition("=")
        return name, name and self.vocabulary.facts[name].choices[normal(word)]

    def choices_in(self, text: str) -> list[tuple[str, Any]]:
        return [self.choice_in(hit) for hit in self.scanner.cut(words_of(text)) if hit.labels]

    def unread(self, words: Words) -> Words:
        """Those that say nothing of a valve or a fluid."""
        return tuple(
            hit.words[0] for hit in self.scanner.cut(words) if not (hit.labels or hit.words[0] in self._filler)
        )

    def _medium_in(self, text: str) -> str:
        """The one liquid or steam that a title or a label names. 'Hot water air curtains' carry no air."""
        found: Values = {}
        try:
            for name, value in self.choices_in(text):
                if name == "medium" and self.fluid_of(value) in ("liquid", "steam"):
                    self.merge(found, name, value)
        except Slip:
            return ""
        return str(found.get("medium", ""))

    def _read(self, text: str) -> Description:
        if text.strip() in ("2", "3"):
            return Description({"ways": int(text)}, ())
        facts: Values = {}
        hits = self.scanner.cut(words_of(text))
        for hit in (hit for hit in hits if hit.labels):
            self.merge(facts, *self.choice_in(hit))
        shares = self.shares_in(hits)
        facts |= (strength := self.strength(facts.get("medium"), shares, words_of(text)))
        unread = [hit.words[0] for at, hit in enumerate(hits) if not hit.labels and at not in shares]
        unread += [] if strength else [f"{share:g}%" for share in shares.values() if share not in (None, 100)]
        return Description(facts, tuple(word for word in unread if word not in self._filler))

    def shares_in(self, hits: Sequence[Hit]) -> dict[int, float | None]:
        """The percentages among some words, by their places. That of the water in a mixture is None."""
        shares: dict[int, float | None] = {}
        for at, hit in enumerate(hits):
            after = sum((one.words for one in hits[at + 1 : at + 4]), ())
            beside = (self.choice_in(one)[1] for one in hits[max(at - 1, 0) : at + 2])
            is_numeral = len(hit.words) == 1 and re.fullmatch(r"[\d.]+", hit.words[0])
            if is_numeral and (after[:1] == ("%",) or (len(hit.words[0]) == 2 and any(map(self.is_glycol, beside)))):
                shares[at] = None if after[1:2] == ("water",) and after[2:3] != ("glycol",) else float(hit.words[0])
        return shares

    def strength(self, medium: str | None, shares: dict[int, float | None], words: Words) -> Values:
        """A glycol's concentration, if the words give just one."""
        found = {share for share in shares.values() if share}
        if len(found) != 1 or not self.is_glycol(medium):
            return {}
        name = GLYCOL[bool(self._by_volume.find(words))]
        return {name: self.vocabulary.facts[name].read(found.pop(), self.vocabulary.units)}

    def merge(self, facts: Values, name: str, value: Any) -> None:
        """Adds a fact to those of one valve. Two words for its medium must be able to both be true."""
        earlier: Any = facts.setdefault(name, value)
        if earlier == value:
            return
        if name == "medium" and (medium := self.narrower(earlier, value)):
            facts[name] = medium
            if medium != "hot_water" and "hot_water" in (earlier, value):
                facts.setdefault("duty", "heating")
            return
        raise Slip(f"The {name.replace('_', ' ')} is given as both {shown(earlier)} and {shown(value)}.")

    def narrower(self, one: str, other: str) -> str | None:
        """Chilled water is water, and a glycol mixture is what 'chilled water, 30% PG' means."""
        for vague, exact in ((one, other), (other, one)):
            kinds = self._family.get(vague), self._family.get(exact)
            is_general = vague in ("water", "glycol") and kinds[0] == kinds[1]
            if is_general or kinds == (("liquid", "water"), ("liquid", "glycol")):
                return exact
        return None


def shown(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value).replace("_", " ")
