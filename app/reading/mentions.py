"""Finds all that a sentence mentions of a valve or its fluid, each with the evidence for what it means."""

from contextlib import suppress
from typing import Any, NamedTuple

from valvesage.engine.errors import Slip
from valvesage.engine.values.facts import Values
from valvesage.sheets.words import Words

from .clauses import NOTHING, OTHER, OTHER_VALVE, VALVE, Clause, TagsNamed, clauses_of, governing
from .descriptions import Describer, choice_lists
from .figures import Figure, figures_in
from .heading_terms import HeadingTerms
from .scanner import Hit, Scanner

WORDS, FIGURE, CHOICE, GLYCOL = "words", "figure", "choice", "glycol"


class Scope(NamedTuple):
    """What a clause is for. Empty sets stand for everything."""

    coils: frozenset[str] = frozenset()
    sides: frozenset[str] = frozenset()
    tags: frozenset[str] = frozenset()
    of_water: bool = False  # so it is not about a steam coil
    but: tuple["Scope", ...] = ()  # what it is not for

    def __bool__(self) -> bool:
        return bool(self.coils or self.sides or self.tags)

    def __or__(self, other: "Scope") -> "Scope":
        parts = self.coils | other.coils, self.sides | other.sides, self.tags | other.tags
        return Scope(*parts, self.of_water if not other else other.of_water if not self else False)


class Surroundings(NamedTuple):
    """The table that a note stands under."""

    tags_named: TagsNamed = lambda _: frozenset()
    titled: frozenset[str] = frozenset()  # the words of its title, which single out none of its rows
    subject: str = NOTHING  # of a clause that names none


class Mention(NamedTuple):
    evidence: dict[str, Any]
    scope: Scope
    facts: Values  # what it says, if it is taken at its word
    figure: Figure | None = None


class MentionFinder:
    def __init__(self, terms: HeadingTerms, describer: Describer) -> None:
        self.terms = terms
        self.describer = describer
        self.lexicon = lexicon = terms.lexicon
        words = lexicon.groups["note_words"]
        facts = [*lexicon.lists["described_facts"], *lexicon.lists["noted_facts"]]
        lists = choice_lists(lexicon, facts, [*lexicon.lists["not_in_phrases"], *words["not_choices"]])
        lists |= {name: texts for name, texts in words.items() if name not in ("remarks", "overlapping")}
        for name in ("other_valves", "other_subjects"):
            lists[name] = [*words[name], *(f"{text}s" for text in words[name])]
        # The pieces of a phrase in these lists are still words of their own.
        self._overlapping = Scanner({name: lists.pop(name) for name in words["overlapping"]})
        self.scanner = Scanner(lists, lexicon.pairs["note_phrases"])

    def find(self, sentence: str, table: Surroundings) -> list[Mention]:
        clauses, titled = clauses_of(sentence, self.scanner, table.tags_named), table.titled
        exceptions = [one for one in clauses if "excepting" in one.labels and self._is_bare(one, titled)]
        clauses, but = [one for one in clauses if one not in exceptions], tuple(map(self._scope, exceptions))
        labels = [clause.labels | {*self._overlapping.find(clause.words)} for clause in clauses]
        heads = [governing(clauses, at) for at in range(len(clauses))]
        ours = [own for own, head in zip(labels, heads, strict=True) if head.subject not in (OTHER, OTHER_VALVE)]
        every = sum((clause.words for clause in clauses), ())
        shared = {
            "sentence_has_": frozenset[str]().union(*ours),
            "anywhere_has_": frozenset[str]().union(*labels),
            "around_": frozenset[str]().union(*map(self.terms.terms_of, self.terms.scanner.cut(every))),
            "sentence_states_": frozenset(label.partition("=")[0] for own in ours for label in own if "=" in label),
            "is_whole_sentence": len(clauses) == 1,
        }
        found = []
        for at, (clause, scope) in enumerate(zip(clauses, self._scopes(clauses, heads, titled), strict=True)):
            strange = [self._is_strange(hit, titled) for hit in clause.hits]
            about = clause.subject if any(strange) and heads[at].subject != VALVE else heads[at].subject
            evidence = shared | {
                "about": table.subject if heads[at].subject == NOTHING else about,
                "names_subject": clause.subject != NOTHING,
                "has_": labels[at],
                "states_": frozenset(label.partition("=")[0] for label in labels[at] if "=" in label),
                "strange_words": sum(strange),
                "singles_out": self._singles_out(clause, strange),
            }
            found += [Mention(evidence | own, scope._replace(but=but), *rest) for own, *rest in self._in_clause(clause)]
        return found

    def labels_in(self, words: Words) -> frozenset[str]:
        """The lists of note words that have a phrase among these."""
        return frozenset((*self.scanner.find(words), *self._overlapping.find(words)))

    def _in_clause(self, clause: Clause) -> list[tuple[Any, ...]]:
        choices = [self.describer.choice_in(hit) for hit in clause.hits]
        glycol = self._glycol(clause, [value for name, value in choices if name == "medium"])
        found: list[tuple[Any, ...]] = [({"mention": WORDS}, {})]
        if glycol is not None:
            has_share = "%" in clause.words
            found.append(
                ({"mention": GLYCOL, "glycol_is_clear": bool(glycol) and has_share <= (len(glycol) > 1)}, glycol)
            )
        found += [
            ({"mention": CHOICE, "named": name, "choice": str(value)}, {name: value})
            for name, value in dict.fromkeys(choices)
            if name and not (name == "medium" and (glycol is not None or self.describer.fluid_of(value) == "gas"))
        ]
        found += [
            ({"mention": CHOICE, "named": name, "choice": "yes"}, {name: True})
            for name in self.lexicon.groups["note_words"]["remarks"]
            if name in clause.labels or name in self._overlapping.find(clause.words)
        ]
        return found + [(self._of_figure(figure), {}, figure) for figure in figures_in(clause, self.terms)]

    def _of_figure(self, figure: Figure) -> dict[str, Any]:
        kind = "temperature" if figure.unit.startswith("deg") else self.terms.unit_kind(figure.unit)
        in_celsius = kind == "temperature" and figure.unit.endswith("c")
        return {
            "mention": FIGURE,
            "figure_kind": kind,
            "near_": figure.near,
            "place_in_pair": figure.pair or "alone",
            "fits_": self.lexicon.ranges_of(figure.number * 1.8 + 32 if in_celsius else figure.number),
        }

    def _glycol(self, clause: Clause, media: list[str]) -> Values | None:
        """None if the clause names no antifreeze; empty if it does not say which."""
        glycols = [medium for medium in media if self.describer.is_glycol(medium)]
        if not glycols and "glycol" not in clause.labels:
            return None
        facts: Values = {}
        with suppress(Slip):
            for medium in glycols:
                self.describer.merge(facts, "medium", medium)
            shares = self.describer.shares_in(clause.hits)
            return facts | self.describer.strength(facts.get("medium"), shares, clause.words)
        return {}

    def _is_strange(self, hit: Hit, titled: frozenset[str]) -> bool:
        word = hit.words[0]
        is_known = hit.labels or not word.isalpha() or word.removesuffix("s") in titled or self._overlapping.knows(word)
        lexicon = self.lexicon
        return not (is_known or lexicon.coil_names.knows(word) or lexicon.side_names.knows(word))

    @staticmethod
    def _singles_out(clause: Clause, strange: list[bool]) -> bool:
        """As 'corridor units' and 'for each floor' do."""
        hits = clause.hits
        limiting = next((at for at, hit in enumerate(hits) if "limiting" in hit.labels), len(hits))
        before_limited = (odd and "limited" in after.labels for odd, after in zip(strange, hits[1:], strict=False))
        return any(strange[limiting:]) or any(before_limited)

    def _scopes(self, clauses: list[Clause], heads: list[Clause], titled: frozenset[str]) -> list[Scope]:
        """A clause that only names coils or tags, as in 'on heating and cooling coils', adds them to its neighbour."""
        scopes = [self._scope(clause) for clause in clauses]
        is_bare = [self._is_bare(clause, titled) for clause in clauses]
        for at in (at for at in range(len(clauses)) if is_bare[at]):
            later = [to for to in range(at + 1, len(clauses)) if not is_bare[to]]
            earlier = [to for to in range(at) if not is_bare[to]]
            leads = not earlier or any(clauses[to].subject == VALVE for to in later)
            for to in later[:1] if leads else earlier[-1:]:
                scopes[to] |= scopes[at]
        named = [at for at, scope in enumerate(scopes) if scope]
        nearest = [min(named, key=lambda to: (to > at, abs(to - at)), default=at) for at in range(len(clauses))]
        return [
            scope or scopes[clauses.index(head) if head.subject == VALVE else near]
            for scope, head, near in zip(scopes, heads, nearest, strict=True)
        ]

    def _scope(self, clause: Clause) -> Scope:
        """'Glycol' is what a clause says of a coil, and not which coil it means."""
        words, lexicon = clause.words, self.lexicon
        media = [value for name, value in map(self.describer.choice_in, clause.hits) if name == "medium"]
        of_water = bool(media) and all(self.describer.fluid_of(medium) == "liquid" for medium in media)
        return Scope(
            frozenset(lexicon.coil_names_in(words)), frozenset(lexicon.side_names.find(words)), clause.tags, of_water
        )

    def _is_bare(self, clause: Clause, titled: frozenset[str]) -> bool:
        """Whether it only names coils or tags."""

        def is_plain(hit: Hit) -> bool:
            name, value = self.describer.choice_in(hit)
            if name:
                return name == "medium" and not self.describer.is_glycol(value)
            return "plain" in hit.labels or (
                not hit.labels and hit.words[0].isalpha() and not self._is_strange(hit, titled)
            )

        return bool(self._scope(clause)) and all(map(is_plain, clause.hits))
