"""Reads a cell that describes a valve in words, such as '3-WAY MIXING, GLOBE' or 'CHW 30% PG'."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from valvesage.engine.errors import Slip
from valvesage.engine.values.facts import Values, normal
from valvesage.sheets.words import Words, any_in, words_of

from .lexicon import Lexicon

GLYCOL = ("glycol_percent", "glycol_by_volume")


class Description(NamedTuple):
    facts: Values
    unread: tuple[str, ...]


class Phrases:
    def __init__(self, lexicon: Lexicon) -> None:
        self.vocabulary = vocabulary = lexicon.vocabulary
        terms = lexicon.groups["terms"]
        soft = [words_of(text) for term in lexicon.texts["soft"] for text in terms.get(term, ()) if " " not in text]
        coils = [phrase for coil in lexicon.coils.values() for phrase in coil.words]
        self.filler = {word for phrase in (*soft, *coils, *lexicon.words["title_breaks"]) for word in phrase}
        self.by_volume = [words_of(text) for text in terms["by_volume"]]
        self.filler.update(*self.by_volume, *map(words_of, terms["by_mass"]))
        self.family = {row["medium"]: (row["fluid"], row["family"]) for row in vocabulary.tables["media"].rows}
        self.meanings: dict[Words, tuple[str, Any]] = {}
        vague = set(map(normal, lexicon.texts["not_in_phrases"]))
        for name in reversed(lexicon.texts["described_facts"]):
            for word, value in vocabulary.facts[name].choices.items():
                # A bare 2 inside a phrase could mean anything.
                if not word.isdigit() and word not in vague:
                    self.meanings[words_of(word)] = name, value
        self.read = lru_cache(maxsize=4096)(self._read)

    def fluid_of(self, facts: Values) -> str:
        """Of the medium among these facts; empty if there is none, or the table of media lacks it."""
        return str(self.family.get(facts.get("medium", ""), ("",))[0])

    def is_glycol(self, medium: str) -> bool:
        return bool(self.family.get(medium, ("", ""))[1] == "glycol")

    def medium_in(self, text: str) -> str:
        """The one liquid or steam that a title or a label names. 'Hot water air curtains' carry no air."""
        words, found = words_of(text), Values()
        try:
            for _, _, name, value in self.choices_in(words):
                if name == "medium" and self.fluid_of({name: value}) in ("liquid", "steam"):
                    self.merge(found, name, value)
        except Slip:
            return ""
        return str(found.get("medium", ""))

    def choices_in(self, words: Words) -> list[tuple[int, int, str, Any]]:
        """Each choice of a fact among the words: where it starts and stops, the fact and the value."""
        found, at = [], 0
        while at < len(words):
            length = next((n for n in range(min(5, len(words) - at), 0, -1) if words[at : at + n] in self.meanings), 0)
            if length:
                found.append((at, at + length, *self.meanings[words[at : at + length]]))
            at += length or 1
        return found

    def _read(self, text: str) -> Description:
        if text.strip() in ("2", "3"):
            return Description({"ways": int(text)}, ())
        return self.read_words(words_of(text))

    def read_words(self, words: Words) -> Description:
        facts: Values = {}
        taken: set[int] = set()
        for start, stop, name, value in self.choices_in(words):
            self.merge(facts, name, value)
            taken.update(range(start, stop))
        percents = []
        for at, word in enumerate(words):
            before, after = words[at - 1 : at], words[at + 1 : at + 4]
            if at in taken or not re.fullmatch(r"[\d.]+", word):
                continue
            beside = (self.meanings.get(near, ("", ""))[1] for near in (before, after[:1]))
            if after[:1] == ("%",) or (len(word) == 2 and any(map(self.is_glycol, beside))):
                taken.add(at)
                if after[1:2] != ("water",) or after[2:] == ("glycol",):
                    percents.append(float(word))
        unread = [word for at, word in enumerate(words) if at not in taken and word not in self.filler]
        if len(set(percents)) == 1 and percents[0] and self.is_glycol(facts.get("medium", "")):
            name = GLYCOL[any_in(self.by_volume, words)]
            facts[name] = self.vocabulary.facts[name].read(percents[0], self.vocabulary.units)
        else:
            unread += [f"{percent:g}%" for percent in percents if percent != 100]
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


@lru_cache(maxsize=8)
def phrases_of(lexicon: Lexicon) -> Phrases:
    return Phrases(lexicon)
