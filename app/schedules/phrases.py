"""Reads a cell that describes a valve in words, such as '3-WAY MIXING, GLOBE' or 'CHW 30% PG'."""

import re
from typing import Any, NamedTuple

from ..engine.errors import Slip
from ..engine.facts import Values, normal
from .headings import Lexicon
from .tables import Words, words_of


class Description(NamedTuple):
    facts: Values
    unread: tuple[str, ...]


class Phrases:
    def __init__(self, lexicon: Lexicon) -> None:
        self.vocabulary = vocabulary = lexicon.vocabulary
        self.filler = lexicon.filler | {"and", "with", "w"}
        self.family = {row["medium"]: (row["fluid"], row["family"]) for row in vocabulary.tables["media"].rows}
        self.meanings: dict[Words, tuple[str, Any]] = {}
        vague = set(map(normal, lexicon.texts["not_in_phrases"]))
        for name in reversed(lexicon.texts["described_facts"]):
            for word, value in vocabulary.facts[name].choices.items():
                # A bare 2 inside a phrase could mean anything.
                if not word.isdigit() and word not in vague:
                    self.meanings[words_of(word)] = name, value
        self._read: dict[str, Description] = {}

    def fluid_of(self, facts: Values) -> str:
        """Of the medium among these facts; empty if there is none, or the table of media lacks it."""
        return str(self.family.get(facts.get("medium", ""), ("",))[0])

    def read(self, text: str) -> Description:
        if text not in self._read:
            self._read[text] = self._scan(text)
        return self._read[text]

    def _scan(self, text: str) -> Description:
        facts: Values = {}
        if text.strip() in ("2", "3"):
            return Description({"ways": int(text)}, ())
        words, unread = words_of(text), []
        at = 0
        while at < len(words):
            length = next((n for n in range(min(5, len(words) - at), 0, -1) if words[at : at + n] in self.meanings), 0)
            if length:
                self.merge(facts, *self.meanings[words[at : at + length]])
            elif words[at + 1 : at + 2] == ("%",) and re.fullmatch(r"[\d.]+", words[at]):
                length = 2
                if words[at + 2 : at + 3] != ("water",) or words[at + 3 : at + 4] == ("glycol",):
                    facts["glycol_percent"] = float(words[at])
            elif re.fullmatch(r"\d\d", words[at]) and words[at - 1 : at] in (("pg",), ("eg",)):
                facts["glycol_percent"] = float(words[at])
            elif words[at] not in self.filler:
                unread.append(words[at])
            at += length or 1
        if "glycol_percent" in facts:
            percent = facts.pop("glycol_percent")
            if self.family.get(facts.get("medium", ""), ("", ""))[1] == "glycol":
                facts["glycol_percent"] = self.vocabulary.facts["glycol_percent"].read(percent, self.vocabulary.units)
            elif percent != 100:
                unread.append(f"{percent:g}%")
        return Description(facts, tuple(unread))

    def merge(self, facts: Values, name: str, value: Any) -> None:
        """Add a fact to those of one valve. Two words for its medium must be able to both be true."""
        earlier: Any = facts.setdefault(name, value)
        if earlier == value:
            return
        if name == "medium" and (medium := self.narrower(earlier, value)):
            facts[name] = medium
            if medium != "hot_water" and "hot_water" in (earlier, value):
                facts.setdefault("duty", "heating")
            return
        shown = (f"{one:g}" if isinstance(one, float) else str(one).replace("_", " ") for one in (earlier, value))
        raise Slip("The {} is given as both {} and {}.".format(name.replace("_", " "), *shown))

    def narrower(self, one: str, other: str) -> str | None:
        """Chilled water is water, and a glycol mixture is what 'chilled water, 30% PG' means."""
        for vague, exact in ((one, other), (other, one)):
            kinds = self.family.get(vague), self.family.get(exact)
            if (vague in ("water", "glycol") and kinds[0] == kinds[1]) or kinds == (
                ("liquid", "water"),
                ("liquid", "glycol"),
            ):
                return exact
        return None
