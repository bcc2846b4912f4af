"""What a note says about the control valve or the fluid, clause by clause."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from valvesage.engine.errors import Slip
from valvesage.engine.values.facts import Values
from valvesage.sheets.headings import make_heading
from valvesage.sheets.words import Words, any_in, find, words_of

from .columns import TEMPERATURES
from .equipment import named_in
from .lexicon import Lexicon, reworded
from .meanings import meanings_of
from .phrases import GLYCOL, phrases_of
from .tags import units_named

TAGS = "\ue001"  # stands for a list of tags that was taken out of a sentence
_TAG = r"(?<![\w/-])(?:\d+-)?[A-Z]{1,6}-?\d[\w.-]*(?<![.-])"
_TAG_LIST = re.compile(
    rf"{_TAG}(?:(?:,? and |,? AND | ?[,&] ?| (?i:thru|through|to) )(?:{_TAG}|-?\d+[A-Z]?(?![\w%-]| ?%)))*"
)
_QUANTITY = re.compile(
    r"(?<![\w./-])(\d+(?:\.\d+)?) ?(°? ?[FC]\b|(?i:deg(?:rees?)?\.? ?[FC]\b|psi[gd]?\b|kpa\b|bar\b|ft\b|feet\b))"
)
_SENTENCE_END = re.compile(
    r"(?:(?<=\w{3})|(?<=% \w\w)|(?<=%\w\w))\.\s+|(?:(?<=[\d)])|(?<=[\d °]F))\.\s+(?=[A-Z])|;\s*"
    r"|(?i:,? except (?=[^.;]*\b(?:2|3|two|three)\W?way))"
)
_DRAWING_REFERENCE = re.compile(r"\b\d+/[A-Z]{1,2}-?\d[\d.]*")  # detail 3/M501
STEAM_PRESSURES = ("inlet_pressure", "converter_pressure")


@dataclass
class Statement:
    """What one clause says, and of which coils or tags."""

    facts: Values = field(default_factory=dict)
    coils: list[str] = field(default_factory=list)  # those that it is about; empty for all
    tags: set[str] = field(default_factory=set)  # likewise
    no_valve: bool = False
    pair: bool = False  # a one-third and two-thirds pair, in place of one valve
    line_size: bool = False
    of_water: bool = False  # so it is not about a steam coil
    side: str = ""  # of an exchanger, if it names one
    for_others: bool = False  # as in 'all others 2-way'

    def __bool__(self) -> bool:
        return bool(self.facts or self.no_valve or self.pair or self.line_size)


class Understanding(NamedTuple):
    statements: list[Statement]
    unclear: str = ""  # 'valve', 'fluid' or 'figures', if it bears on that and cannot be obeyed


class _Unclear(Exception):
    pass


@dataclass
class _Clause:
    text: str
    words: Words
    tags: set[str]
    of_valve: bool
    of_other: bool


class NoteReader:
    def __init__(self, lexicon: Lexicon, tags: set[str], title: str) -> None:
        """`tags` are the table's own, in lower case. The words of its `title` single out none of its rows."""
        self.lexicon = lexicon
        self.lists = lexicon.note_words
        self.phrases = phrases_of(lexicon)
        self.tags = tags
        typical = "|".join(re.escape(text) for text in lexicon.texts["typical"] if len(text) > 1)
        required = "|".join(text.replace(" ", r"\W") for text in lexicon.groups["note_words"]["required"])
        # It must be a sentence of its own: 'filters, typical of 2' counts no units.
        self.count = re.compile(
            rf"(?i)(?:^|(?<=[.;] ))\(?(?:(?:{typical})\.?:?(?: of| for)? ?\(?([1-9]\d{{0,2}})"
            rf"|([1-9]\d{{0,2}})\)? (?:{required}))\)?(?:[.;]|$)"
        )
        short = "|".join(map(re.escape, lexicon.groups["note_words"]["abbreviations"]))
        self.abbreviation = re.compile(rf"(?i)\b({short})\.(?= \S)")
        self.titled = {word.removesuffix("s") for word in words_of(title)}
        self.plain = {word for name in ("plain", "valve") for phrase in self.lists[name] for word in phrase}
        self.plain |= {word for coil in lexicon.coils.values() for phrase in coil.words for word in phrase}

    def understand(self, text: str, cited: bool) -> Understanding:
        """A note that is `cited` already says which rows it is for."""
        text = self.abbreviation.sub(r"\1", _DRAWING_REFERENCE.sub("", text[:2000]))
        text = re.sub(r"\bN[./] ?C\b\.?", "normally closed", re.sub(r"\bN[./] ?O\b\.?", "normally open", text))
        statements = []
        if cited and (count := self.count.search(text)):
            statements.append(Statement({"quantity": float(count[1] or count[2])}))
            text = self.count.sub("", text)
        try:
            for sentence in _SENTENCE_END.split(text):
                statements += self._sentence(sentence, cited)
        except _Unclear as unclear:
            return Understanding([], str(unclear))
        mentions = sum((word,) in self.lists["valve"] for word in self._without("other_valves", words_of(text)))
        if mentions > 1 and any(statement.no_valve for statement in statements):
            return Understanding([], "valve")  # as when one is left off at the factory, and fitted on site
        return Understanding(statements)

    def _has(self, name: str, words: Words) -> bool:
        return any_in(self.lists[name], words)

    def _without(self, name: str, words: Words) -> Words:
        for phrase in sorted(self.lists[name], key=len, reverse=True):
            for form in (phrase, (*phrase[:-1], f"{phrase[-1]}s")):
                while (at := find(form, words)) >= 0:
                    words = words[:at] + words[at + len(form) :]
        return words

    def _clauses(self, sentence: str) -> list[_Clause]:
        lists: list[set[str]] = []

        def taken_out(found: re.Match[str]) -> str:
            named = {tag.lower() for tag in units_named(found.group(), self.lexicon) or ()}
            if named.isdisjoint(self.tags):
                return found.group()
            lists.append(named)
            return TAGS

        sentence = re.sub(r"(?i)\b1/3\W+(?:and\W+)?2/3", "1/3 2/3", _TAG_LIST.sub(taken_out, sentence))
        clauses = []
        for text in re.split(r"(?i),\s|:\s|\s(?:and|with|w/|&)\s|\s[-–]\s", sentence):
            words = self._without("by_default", reworded(words_of(text), self.lexicon.rewordings["note_phrases"]))
            own = self._without("other_valves", words)
            tags = set[str]().union(*(lists.pop(0) for _ in range(text.count(TAGS))))
            of_valve = self._has("valve", own)
            if (
                own != words
                and not of_valve
                and not self._has("other_subjects", words)
                and self._choices(own).keys() & {"ways", "control"}
            ):
                raise _Unclear("valve")  # a two-position isolation valve may be the control valve
            clauses.append(
                _Clause(text, own, tags, of_valve, not of_valve and (own != words or self._has("other_subjects", own)))
            )
        return clauses

    def _sentence(self, sentence: str, cited: bool) -> list[Statement]:
        clauses = self._clauses(sentence)
        named = [clause for clause in clauses if clause.of_valve or clause.of_other]
        statements: list[Statement] = []
        lead = Statement()  # a scope that is waiting for what it applies to
        doubted = ""
        for at, clause in enumerate(clauses):
            # In 'two-way, modulating control valve' the first words take their subject from the last.
            subject = next((other for other in clauses[at:] if other in named), named[-1] if named else None)
            statement, rest = self._statement(clause, subject, cited, alone=len(clauses) == 1)
            statement.coils, statement.tags = self.lexicon.coils_in(rest), clause.tags
            statement.side = self.lexicon.side_in(clause.words) or self.lexicon.side_in(words_of(sentence))
            statement.for_others = self._has("others", words_of(clause.text))
            statement.of_water = self.phrases.fluid_of({"medium": self.phrases.medium_in(clause.text)}) == "liquid"
            is_scope = not statement and bool(statement.coils or statement.tags) and self.plain.issuperset(rest)
            if self._has("conditions", rest) and (statement or not (clause.of_other or self._has("harmless", rest))):
                doubted = doubted or ("valve" if statement or self.phrases.choices_in(rest) or len(rest) < 9 else "")
            if statement:
                if not (statement.coils or statement.tags):
                    statement.coils, statement.tags = lead.coils, lead.tags
                statements.append(statement)
            elif is_scope and statements and not any(later.of_valve for later in clauses[at + 1 :]):
                self._widen(statements, statement)
            elif is_scope:
                lead = Statement(coils=lead.coils + statement.coils, tags=lead.tags | statement.tags)
        firm = [one for one in statements if one.facts.keys() - {*TEMPERATURES, *STEAM_PRESSURES} or not one.facts]
        if firm and doubted:
            raise _Unclear("fluid" if all("medium" in one.facts for one in firm) else "valve")
        for statement in statements:
            if not statement.coils and statement.facts.keys() & {"medium", *TEMPERATURES}:
                statement.coils = self.lexicon.coils_in(words_of(sentence))
        return firm if doubted else statements

    @staticmethod
    def _widen(statements: list[Statement], scope: Statement) -> None:
        """'... on heating and cooling coils'."""
        last = statements[-1].coils, statements[-1].tags
        for statement in statements:
            if (statement.coils, statement.tags) in (last, ([], set())):
                statement.coils, statement.tags = last[0] + scope.coils, last[1] | scope.tags

    def _choices(self, words: Words) -> Values:
        return self._taken(words)[0]

    def _taken(self, words: Words) -> tuple[Values, Words]:
        """The choices of the valve's facts among the words, and the words left over."""
        facts: Values = {}
        rest = list(words)
        for start, stop, name, value in reversed(self.phrases.choices_in(words)):
            if name != "medium" and words[start:stop] not in self.lists["not_choices"]:
                if facts.setdefault(name, value) != value:
                    facts[name] = None
                del rest[start:stop]
        return facts, tuple(rest)

    def _statement(self, clause: _Clause, subject: _Clause | None, cited: bool, alone: bool) -> tuple[Statement, Words]:
        words, statement = clause.words, Statement()
        if self._says_no_valve(clause, cited, alone):
            return Statement(no_valve=True), self._without("no_valve", words)
        if clause.of_valve and self._has("drop", words) and self._has("excluding", words):
            return statement, ()
        if self._has("ahead_of_valve", words) and "pressure" in words and not re.search(r"\d", clause.text):
            return statement, ()
        if self._has("glycol", words) and (not clause.of_other or "%" in words or self._has("fluid_is", words)):
            words = self._fluid(words, statement)
        if subject is None or subject.of_valve:
            words = self._valve(clause, words, statement, subject is not None, cited)
        self._quantities(clause, statement)
        if not statement and self._has("figures", words) and self._has("restating", words):
            raise _Unclear("figures")
        if not statement and subject is None and self._has("valve_matters", words):
            raise _Unclear("valve")
        unknown = not self.plain.issuperset(words)
        if (
            clause.of_valve
            and not statement
            and unknown
            and (self._has("bearing", words) or self._has("excluding", words) or not self._has("harmless", words))
        ):
            raise _Unclear("valve")
        if (
            not statement
            and not unknown
            and self._has("fluid_is", words)
            and (medium := self.phrases.medium_in(clause.text))
        ):
            statement.facts["medium"] = medium
        return statement, words

    def _is_plain(self, word: str) -> bool:
        return word in self.plain or word.removesuffix("s") in self.titled

    def _says_no_valve(self, clause: _Clause, cited: bool, alone: bool) -> bool:
        """Only if it says nothing else: '3-way valve not required' leaves a valve to choose."""
        words = clause.words
        if self._has("no_valve", words) and (clause.of_valve or (cited and not clause.of_other)):
            rest = self._without("no_valve", words)
            rest = tuple(word for word in rest if clause.of_valve or not word.isdigit())
            if all(self._is_plain(word) or self._has("staying", (word,)) for word in rest):
                return True
            if clause.of_valve or len(words) < 7:
                raise _Unclear("valve")
        if cited and alone and any(words[: len(one)] == one for one in self.lists["maybe_no_valve"]):
            rest = self._without("staying", words[1:])
            if all(map(self._is_plain, rest)) or (len(words) < 6 and named_in(" ".join(rest), self.lexicon)):
                raise _Unclear("valve")
        return False

    def _fluid(self, words: Words, statement: Statement) -> Words:
        if self._has("no_glycol", words):
            return self._without("no_glycol", words)
        try:
            facts = self.phrases.read_words(tuple(word for word in words if not self.lexicon.coils_in((word,)))).facts
        except Slip:
            facts = self._glycol_alone(words)
        facts = {name: value for name, value in facts.items() if name in ("medium", *GLYCOL)}
        stated = facts.keys() & {*GLYCOL} or self._has("fluid_is", words) or len(set(words) - self.plain) < 4
        if not self.phrases.is_glycol(facts.get("medium", "")) or not stated:
            raise _Unclear("fluid")
        if "%" in words and not facts.keys() & {*GLYCOL}:
            raise _Unclear("fluid")
        statement.facts |= facts
        return self._without("glycol", words)

    def _glycol_alone(self, words: Words) -> Values:
        """Without the other media that the clause mentions."""
        kept = list(words)
        for start, stop, name, value in reversed(self.phrases.choices_in(words)):
            if name != "medium" or not self.phrases.is_glycol(value):
                del kept[start:stop]
        with suppress(Slip):
            return self.phrases.read_words(tuple(kept)).facts
        return {}

    def _valve(self, clause: _Clause, words: Words, statement: Statement, named: bool, cited: bool) -> Words:
        facts, rest = self._taken(words)
        if not clause.of_valve:
            facts.pop("style", None)  # an air terminal is pressure-independent too
        telling = facts.keys() & {"ways", "control"} or facts.get("style") == "pressure_independent"
        if not (telling or "control" in words) or not named:
            # 'Ball valve' alone is more likely a stop valve, and 'linear' a diffuser.
            facts = {
                name: value
                for name, value in facts.items()
                if telling or (name == "fail_position" and "nc" not in words) or (named and name != "style")
            }
        if self._has("pair", rest) and (named or (cited and not self._without("pair", rest))):
            statement.pair, rest = True, self._without("pair", rest)
        if named and self._has("line_size", rest):
            statement.line_size = True
        if not facts:
            return rest if named else words
        unknown = [at for at, word in enumerate(rest) if word not in self.plain and not self._has("harmless", (word,))]
        if None in facts.values() or (unknown and not named and not cited and telling):
            raise _Unclear("valve")
        if unknown and not clause.of_valve and not (cited and telling and len(unknown) < 2):
            if facts.keys() & {"ways"} or facts.get("control") == "two_position":
                raise _Unclear("valve")
            return words
        if not cited and self._is_for_some_rows(rest):
            raise _Unclear("valve")
        statement.facts |= facts
        return rest

    def _is_for_some_rows(self, words: Words) -> bool:
        """As 'corridor units' and 'at the far end' are."""
        strange = [at for at, word in enumerate(words) if not (self._is_plain(word) or self._has("harmless", (word,)))]
        return any(self._has("limiting", words[:at]) or self._has("limited", words[at + 1 : at + 2]) for at in strange)

    def _quantities(self, clause: _Clause, statement: Statement) -> None:
        """Such as '180 °F EWT' or '3 psi drop', which are read as a heading would be."""
        found = list(_QUANTITY.finditer(clause.text))
        for at, quantity in enumerate(found):
            before = clause.text[found[at - 1].end() if at else 0 : quantity.start()].split()
            after = clause.text[quantity.end() : found[at + 1].start() if at + 1 < len(found) else None].split()
            if fact := self._fact_beside(clause, quantity[2], before, after):
                with suppress(Slip):
                    vocabulary = self.lexicon.vocabulary
                    statement.facts[fact] = vocabulary.facts[fact].read(quantity.group(), vocabulary.units)
                    if fact == "design_drop" and self._has("at_most", words_of(clause.text)):
                        statement.facts["drop_is_maximum"] = True

    def _fact_beside(self, clause: _Clause, unit: str, before: list[str], after: list[str]) -> str:
        """What the words around a figure say that it is; the nearest are tried first."""
        if clause.of_valve and self._has("close_off", clause.words):
            return "close_off"
        if self._has("ratings", clause.words):
            return ""
        meanings, units = meanings_of(self.lexicon), self.lexicon.vocabulary.units
        following = meanings.column(
            make_heading(0, [" ".join(word for word in after if word.lower() != "the"), unit], units)
        )
        if following.fact == "converter_pressure":
            return following.fact
        sides = [after[:length] for length in range(min(4, len(after)), 0, -1)]
        before = [word for word in before if word.lower() not in ("is", "shall", "be")]
        sides += [before[-length:] for length in range(min(4, len(before)), 0, -1)]
        if clause.of_valve and self._has("drop", clause.words) and not self._has("limited", clause.words):
            sides.append(["drop"])
        for near in sides:
            text = " ".join(["valve", *near] if clause.of_valve else near)
            column = meanings.column(make_heading(0, [text, unit], units))
            if not column.terms.isdisjoint(("air", "average")):
                return ""
            of_water = column.fact in TEMPERATURES and not column.terms.isdisjoint(("water", "drop"))
            of_steam = column.fact in STEAM_PRESSURES and "steam" in (*column.terms, *clause.words)
            of_valve = clause.of_valve and column.fact in ("design_drop", "close_off") and not column.others
            if column.sure and (of_water or of_steam or of_valve):
                return column.fact
        return ""
