"""Says what a schedule's heading means, by the words in knowledge/headings.yaml and any office's."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ..engine.errors import Problems, Slip, suggest
from ..engine.facts import Fact, normal
from ..engine.rulebook import Rulebook
from ..engine.yaml_nodes import Node
from .tables import Heading, Words, words_of

DESCRIPTION = "description"
LISTS = (
    "descriptions",
    "described_facts",
    "drop",
    "other",
    "filler",
    "pending",
    "totals",
    "weak",
    "of_water",
    "of_places",
    "not_in_phrases",
)
BY_FACT = ("alone", "drop_of", "by_unit_words")
WORD_KEYS = (*LISTS, *BY_FACT, "by_unit", "coils")


class Meaning(NamedTuple):
    fact: str = ""  # or DESCRIPTION; empty when the column is not read
    doubt: tuple[str, ...] = ()  # the facts that it could be, when only the user can say
    rank: tuple[int, int] = (0, 0)  # lower is surer: unknown words, then place in the list


def find(phrase: Words, words: Words) -> int:
    """Where the phrase starts among the words, or -1."""
    return (
        next((at for at in range(len(words) - len(phrase) + 1) if words[at : at + len(phrase)] == phrase), -1)
        if phrase
        else -1
    )


def any_in(phrases: Iterable[Words], words: Words) -> bool:
    return any(find(phrase, words) >= 0 for phrase in phrases)


class Lexicon:
    def __init__(self, book: Rulebook) -> None:
        self.vocabulary = book.vocabulary
        self.texts: dict[str, list[str]] = {key: [] for key in LISTS}
        self.by_fact: dict[str, dict[str, list[Words]]] = {key: {} for key in ("headings", *BY_FACT)}
        self.by_unit: dict[str, str] = {}
        self.coils: dict[str, tuple[list[Words], str]] = {}
        problems = Problems()
        for _, sections in book.files:
            if node := sections.get("headings"):
                with problems.at(node.place):
                    self._add_by_fact("headings", node, problems)
            with problems.at(node.place if (node := sections.get("heading_words")) else book.facts["tag"].place):
                for key, entry in node.fields(WORD_KEYS, problems).items() if node else ():
                    with problems.at(entry.key_place):
                        self._add(key, entry, problems)
        problems.raise_any()
        self.words = {key: [words_of(text) for text in texts] for key, texts in self.texts.items()}
        self.pending = {normal(text) for text in self.texts["pending"]}
        coil_words = (word for phrases, _ in self.coils.values() for phrase in phrases for word in phrase)
        self.filler = {word for phrase in self.words["filler"] for word in phrase} | set(coil_words)

    def _add_by_fact(self, key: str, node: Node, problems: Problems) -> None:
        for name, entry in node.pairs().items():
            with problems.at(entry.key_place):
                fact = name if name == "ignore" and key == "headings" else self.vocabulary.fact(name).name
                # A later layer's words come first, so that they win.
                self.by_fact[key][fact] = [*map(words_of, entry.texts()), *self.by_fact[key].get(fact, ())]

    def _add(self, key: str, node: Node, problems: Problems) -> None:
        if key in BY_FACT:
            self._add_by_fact(key, node, problems)
        elif key == "by_unit":
            for kind, entry in node.pairs().items():
                if kind not in self.vocabulary.units.kinds:
                    raise Slip(f"'{kind}' is not a kind.{suggest(kind, self.vocabulary.units.kinds)}")
                self.by_unit[kind] = self.vocabulary.fact(entry.text()).name
        elif key == "coils":
            for name, entry in node.pairs().items():
                fields = entry.fields(("words", "medium"), problems)
                if len(fields) < 2:
                    raise Slip("A coil needs 'words' and a 'medium'.")
                medium = self.vocabulary.facts["medium"].read(fields["medium"].text(), self.vocabulary.units)
                self.coils[name] = [*map(words_of, fields["words"].texts()), *self.coils.get(name, ((), ""))[0]], medium
        else:
            self.texts[key] += [
                self.vocabulary.fact(text).name if key == "described_facts" else text for text in node.texts()
            ]

    def coil_of(self, heading: Heading) -> str:
        """The first that a heading names, from the top: 'PREHEAT COIL / HW GPM' is the preheat coil."""
        for line in heading.named:
            found = [(find(phrase, line), name) for name, (phrases, _) in self.coils.items() for phrase in phrases]
            if hits := [hit for hit in found if hit[0] >= 0]:
                return min(hits)[1]
        return ""

    def takes(self, fact: Fact, unit: str) -> bool:
        if not unit:
            return True
        kinds = self.vocabulary.units.kinds_of(unit)
        return fact.kind is not None and any(kind is fact.kind or kind.name in fact.kind.also_reads for kind in kinds)

    def meaning(self, heading: Heading) -> Meaning:
        lines, unit = heading.named, heading.unit
        words = sum(lines, ())
        for candidate in dict.fromkeys((words, sum(lines[heading.borrowed :], ()), words_of(heading.text))):
            for name, phrases in self.by_fact["headings"].items():
                # A group's name that was only guessed to reach this far must still get its say.
                sure = candidate in phrases and (candidate == words or not any_in(self.words["other"], words))
                if sure and (name == "ignore" or self.takes(self.vocabulary.facts[name], unit)):
                    return Meaning("" if name == "ignore" else name, rank=(0, phrases.index(candidate)))
        if (exact := self._own_name(words, unit)) is not None:
            return exact
        spoken = words + words_of(unit)
        for start in range(len(lines) - 1, -1, -1):
            # From the bottom line up, while all that lies below is filler.
            own, above = sum(lines[start:], ()), sum(lines[:start], ())
            named = self._named(own, unit)
            rest = above + (named[1] if named else own)
            if any_in(self.words["other"], rest if named else spoken):
                return Meaning()
            if named:
                return named[0]
            if any_in(self.words["drop"], own) and self.takes(self.vocabulary.facts["coil_drop"], unit):
                return self._whose_drop(lines)
            if not self.filler.issuperset(own):
                break
        return self._by_unit(words, unit)

    def _own_name(self, words: Words, unit: str) -> Meaning | None:
        fact = self.vocabulary.find("_".join(words))
        if fact is None or fact.scope or not self.takes(fact, unit):
            return None
        if words in self.words["descriptions"]:
            return Meaning(DESCRIPTION)
        # A schedule's 'Required Cv' is someone's answer, and its 'Equipment' or 'Power' is not ours.
        common_word = len(words) == 1 and fact.form != "number" and fact.name not in self.texts["described_facts"]
        return Meaning(fact.name) if fact.ask and not common_word and fact.name != "air_flow" else None

    def _named(self, words: Words, unit: str) -> tuple[Meaning, Words] | None:
        """The longest name among the words, and the words left over."""
        sources = [(name, phrases, False) for name, phrases in self.by_fact["headings"].items() if name != "ignore"]
        sources += [(name, phrases, True) for name, phrases in self.by_fact["alone"].items()]
        found = []
        for name, phrases, alone in [*sources, (DESCRIPTION, self.words["descriptions"], True)]:
            fact = self.vocabulary.facts.get(name)
            if not (self.takes(fact, unit) if fact else not unit):
                continue
            for place, phrase in enumerate(phrases):
                if (at := find(phrase, words)) < 0:
                    continue
                rest = words[:at] + words[at + len(phrase) :]
                unknown = sum(word not in self.filler for word in rest)
                # Filler alone names nothing among other words, and only a unit vouches for words that are not known.
                if (rest and self.filler.issuperset(phrase) and name != "flow" and len(phrase) == 1) or (
                    unknown and (alone or not unit)
                ):
                    continue
                if not any_in(self.words["drop"], rest):
                    found.append(((unknown, -len(phrase)), Meaning(name, rank=(unknown, place)), rest))
        return min(found)[1:] if found else None

    def _whose_drop(self, lines: list[Words]) -> Meaning:
        owners = [
            [name for name, phrases in self.by_fact["drop_of"].items() if any_in(phrases, line)] for line in lines
        ]
        both = tuple(self.by_fact["drop_of"])
        lowest = next((names for names in reversed(owners) if names), None)
        # 'WPD' under 'CONTROL VALVE' could be either; 'VALVE PD' under 'COIL' could not.
        if lowest is None or (both[0] not in lowest and any(both[0] in names for names in owners)):
            return Meaning(doubt=both)
        return Meaning(lowest[0])

    def _by_unit(self, words: Words, unit: str) -> Meaning:
        for kind in self.vocabulary.units.kinds_of(unit) if unit else ():
            unknown = sum(
                word not in self.filler and (word,) not in self.by_fact["alone"].get("load", ()) for word in words
            )
            # gpm is water's whatever the words beside it, but L/s may be air's.
            plain_flow = kind.name.endswith("_flow") and len(self.vocabulary.units.kinds_of(unit)) == 1
            answer = kind.unit_first and any_in(self.words["other"], (*words, "cv"))
            if kind.name in self.by_unit and not answer and unknown <= 2 * plain_flow:
                return Meaning(self.by_unit[kind.name], rank=(unknown, 0))
        alone = (
            name for name, phrases in self.by_fact["by_unit_words"].items() if not words and words_of(unit) in phrases
        )
        return Meaning(next(alone, ""))


@lru_cache(maxsize=8)
def lexicon_of(book: Rulebook) -> Lexicon:
    return Lexicon(book)
