"""The trade words and plausible ranges of knowledge/schedules/, with any that an office adds."""

from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

from valvesage import knowledge
from valvesage.engine.errors import Problems, Slip, suggest
from valvesage.engine.loading.text_files import read_text
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.values.facts import YES_NO, normal
from valvesage.engine.values.numerals import read_numeral
from valvesage.engine.yaml_nodes import Node, parse_yaml
from valvesage.sheets.words import Words, any_in, find, words_of

from .columns import READER_FACTS

LISTS = (
    *("descriptions", "described_facts", "not_in_phrases", "vetoes", "soft", "of_fluid", "pending", "totals", "ticks"),
    *("crosses", "of_places", "cases", "changeover", "four_pipe", "through", "typical", "usual_fluids", "self_heated"),
    *("title_breaks", "title_filler", "note_answers", "models", "not_models", "models_of_equipment", "serves"),
    "told_by_cells",
)
# Each is a set of named lists.
GROUPS = ("terms", "unit_terms", "overruled_by", "measures", "sides", "note_words", "vague_fluids")
REWORDINGS = ("spelt_out", "before_a_fluid", "note_phrases")
BY_FACT = ("alone", "by_unit_words", "drop_of")
# Sections that add to one term.
TERM_LISTS = {"drop": "drop", "other": "other", "filler": "filler", "weak": "weak", "of_water": "water"}
WORD_KEYS = (*LISTS, *GROUPS, *REWORDINGS, *BY_FACT, *TERM_LISTS, "by_unit", "readings", "coils", "equipment")
WORD_KEYS += ("implied_by", "ranges")
VALVES = ("listed", "coil", "if piped", "one side", "ask", "none")


class Reading(NamedTuple):
    """One line of `readings`."""

    facts: tuple[str, ...]
    needs: tuple[frozenset[str], ...]
    unless: frozenset[str]
    rank: int
    sure: bool


class CoilName(NamedTuple):
    words: list[Words]
    medium: str


class Equipment(NamedTuple):
    """One entry of knowledge/schedules/equipment.yaml."""

    name: str = ""
    valves: str = ""  # one of VALVES; empty when nothing says what the table lists
    medium: str = ""
    words: tuple[Words, ...] = ()
    signs: tuple[Words, ...] = ()
    tags: tuple[str, ...] = ()


class Lexicon:
    def __init__(self, book: Rulebook) -> None:
        self.vocabulary = book.vocabulary
        self.texts: dict[str, list[str]] = {key: [] for key in LISTS}
        self.groups: dict[str, dict[str, list[str]]] = {key: defaultdict(list) for key in GROUPS}
        self.rewordings: dict[str, dict[Words, Words]] = {key: {} for key in REWORDINGS}
        self.by_fact: dict[str, dict[str, list[Words]]] = {key: {} for key in ("headings", *BY_FACT)}
        self.by_unit: dict[str, str] = {}
        self.readings: list[Reading] = []
        self.coils: dict[str, CoilName] = {}
        self.equipment: dict[str, Equipment] = {}
        self.implied_by: dict[str, list[frozenset[str]]] = defaultdict(list)
        self.ranges: dict[str, tuple[float, float]] = {}
        problems = Problems()
        for sections in (*_built_in(), *(sections for _, sections in book.files)):
            if node := sections.get("headings"):
                with problems.at(node.place):
                    self._add_by_fact("headings", node, problems)
            if node := sections.get("heading_words"):
                with problems.at(node.place):
                    for key, entry in node.fields(WORD_KEYS, problems).items():
                        with problems.at(entry.key_place):
                            self._add(key, entry, problems)
        problems.raise_any()
        self.words = {key: _phrases(texts) for key, texts in self.texts.items()}
        self.sides = {side: _phrases(texts) for side, texts in self.groups["sides"].items()}
        self.note_words = {name: _phrases(texts) for name, texts in self.groups["note_words"].items()}
        self.pending = {normal(text) for text in self.texts["pending"]}

    def says(self, name: str, text: str) -> bool:
        """Whether the text has one of the words of a list."""
        return any_in(self.words[name], words_of(text))

    def within(self, name: str, value: float) -> bool:
        least, most = self.ranges[name]
        return least <= value <= most

    def coils_in(self, words: Words) -> list[str]:
        """The coils that the words name, from the left."""
        found = ((find(phrase, words), name) for name, coil in self.coils.items() for phrase in coil.words)
        return list(dict.fromkeys(name for at, name in sorted(found) if at >= 0))

    def medium_of_coil(self, name: str) -> str:
        """A name such as 'heating 2' is that of a heating coil."""
        coil = self.coils.get(name) or self.coils.get(name.partition(" ")[0])
        return coil.medium if coil else ""

    def side_in(self, words: Words) -> str:
        return next((side for side, phrases in self.sides.items() if any_in(phrases, words)), "")

    def _fact(self, name: str) -> str:
        return name if name in (*READER_FACTS, "ignore") else self.vocabulary.fact(name).name

    def _medium(self, node: Node | None) -> str:
        return str(self.vocabulary.facts["medium"].read(node.text(), self.vocabulary.units)) if node else ""

    def _add_by_fact(self, key: str, node: Node, problems: Problems) -> None:
        for name, entry in node.pairs().items():
            with problems.at(entry.key_place):
                fact = self._fact(name)
                # A later layer's words come first, so that they win.
                self.by_fact[key][fact] = [*map(words_of, entry.texts()), *self.by_fact[key].get(fact, ())]

    def _add(self, key: str, node: Node, problems: Problems) -> None:
        if key in BY_FACT:
            self._add_by_fact(key, node, problems)
        elif key in LISTS:
            self.texts[key] += (
                map(self._fact, node.texts()) if key in ("described_facts", "told_by_cells") else node.texts()
            )
        elif key in TERM_LISTS:
            self.groups["terms"][TERM_LISTS[key]] += node.texts()
        elif key == "readings":
            self.readings[:0] = [self._reading(item, problems) for item in node.items()]
        else:
            for name, entry in node.pairs().items():
                with problems.at(entry.key_place):
                    self._add_named(key, name, entry, problems)

    def _add_named(self, key: str, name: str, entry: Node, problems: Problems) -> None:
        units = self.vocabulary.units
        if key in GROUPS:
            for text in entry.texts() if key == "unit_terms" else ():
                if text not in units.kinds and not units.kinds_of(text):
                    raise units.unknown_unit(text)
            self.groups[key][name] += entry.texts()
        elif key in REWORDINGS:
            self.rewordings[key][words_of(name)] = words_of(entry.text())
        elif key == "by_unit":
            if name not in units.kinds:
                raise Slip(f"'{name}' is not a kind.{suggest(name, units.kinds)}")
            self.by_unit[name] = self._fact(entry.text())
        elif key == "implied_by":
            self.implied_by[self._fact(name)] += [frozenset(map(self._fact, item.texts())) for item in entry.items()]
        elif key == "ranges":
            if len(entry.texts()) != 2:
                raise Slip("A range is a least and a greatest value, such as [0.5, 20].")
            least, most = map(_number, entry.texts())
            self.ranges[name] = least, most
        elif key == "coils":
            fields, earlier = entry.fields(("words", "medium"), problems), self.coils.get(name, CoilName([], ""))
            words = [*_listed(fields, "words"), *earlier.words]
            if not words:
                raise Slip("A coil needs 'words'.")
            self.coils[name] = CoilName(words, self._medium(fields.get("medium")) or earlier.medium)
        else:
            self._add_equipment(name, entry.fields(Equipment._fields[1:], problems))

    def _add_equipment(self, name: str, fields: dict[str, Node]) -> None:
        earlier = self.equipment.get(name, Equipment(name))
        valves = fields["valves"].text() if "valves" in fields else earlier.valves
        if valves not in VALVES:
            raise Slip(f"'valves' must say whether this equipment has any.{suggest(valves, VALVES)}")
        self.equipment[name] = Equipment(
            name,
            valves,
            self._medium(fields.get("medium")) or earlier.medium,
            earlier.words + _listed(fields, "words"),
            earlier.signs + _listed(fields, "signs"),
            earlier.tags + tuple("".join(words) for words in _listed(fields, "tags")),
        )

    def _reading(self, node: Node, problems: Problems) -> Reading:
        fields = node.fields(("means", "if", "unless", "rank", "sure"), problems)
        if not fields.keys() >= {"means", "if"}:
            raise node.error("A reading needs 'means' and 'if'.")
        needs = tuple(frozenset(text.split("|")) for text in fields["if"].texts())
        unless = frozenset(fields["unless"].texts() if "unless" in fields else ())
        known = [*self.groups["terms"], *self.groups["unit_terms"], "coil_name", "water_side"]
        for term in unless.union(*needs):
            if term.removeprefix("own_") not in known:
                raise node.error(f"'{term}' is not a term that is listed above this.{suggest(term, known)}")
        rank = int(_number(fields["rank"].text())) if "rank" in fields else 0
        sure = YES_NO.get(fields["sure"].text().lower(), True) if "sure" in fields else True
        return Reading(tuple(map(self._fact, fields["means"].texts())), needs, unless, rank, sure)


def _number(text: str) -> float:
    try:
        return read_numeral(text)
    except ValueError:
        raise Slip(f"'{text}' is not a number.") from None


def _phrases(texts: list[str]) -> list[Words]:
    return [words_of(text) for text in texts]


def _listed(fields: dict[str, Node], key: str) -> tuple[Words, ...]:
    return tuple(map(words_of, fields[key].texts())) if key in fields else ()


def reworded(words: Words, rewordings: dict[Words, Words]) -> Words:
    """With each phrase that has another wording put into that."""
    result: list[str] = []
    at = 0
    while at < len(words):
        length = next((n for n in range(min(5, len(words) - at), 0, -1) if words[at : at + n] in rewordings), 0)
        result += rewordings[words[at : at + length]] if length else words[at : at + 1]
        at += length or 1
    return tuple(result)


@cache
def _built_in() -> list[dict[str, Node]]:
    """Kept out of the rulebook's own files, so that sizing one valve need not read them."""
    problems = Problems()
    paths = sorted((knowledge.FOLDER / "schedules").glob("*.yaml"))
    files = [parse_yaml(read_text(path), f"knowledge/schedules/{path.name}", problems).pairs() for path in paths]
    problems.raise_any()
    return files


@lru_cache(maxsize=8)
def lexicon_of(book: Rulebook) -> Lexicon:
    return Lexicon(book)
