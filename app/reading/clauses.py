"""Cuts a note into sentences and clauses, and finds what each clause is about."""

import re
from collections.abc import Callable
from typing import NamedTuple

from valvesage.sheets.words import Words, words_of

from .lexicon import Lexicon
from .scanner import Hit, Scanner

LONGEST_NOTE = 2000  # characters
TAGS = "\ue001"  # stands for a list of tags that was taken out of a sentence
VALVE, OTHER_VALVE, OTHER, NOTHING = "valve", "other_valve", "other", "nothing"
SUBJECTS = {"valve": VALVE, "other_valves": OTHER_VALVE, "other_subjects": OTHER}  # by word list; the first wins

_TAG = r"(?<![\w/-])(?:\d+-)?[A-Z]{1,6}-?\d[\w.-]*(?<![.-])"
TAG_LIST = re.compile(
    rf"{_TAG}(?:(?:,? and |,? AND | ?[,&] ?| (?i:thru|through|to) )(?:{_TAG}|-?\d+[A-Z]?(?![\w%-]| ?%)))*"
)
_SENTENCE_END = re.compile(
    r"(?:(?<=\w{3})|(?<=% \w\w)|(?<=%\w\w))\.\s+|(?<=[\d)])\.\s+(?=[A-Z])|;\s*"
    r"|(?i:,? except (?=[^.;]*\b(?:2|3|two|three)\W?way))"
)
# Signs that carry meaning, put into words before punctuation is dropped.
_SPELT = (
    (r"\b\d+/[A-Z]{1,2}-?\d[\d.]*", ""),  # detail 3/M501
    (r"\bN[./] ?C\b\.?", "normally closed"),
    (r"\bN[./] ?O\b\.?", "normally open"),
    (r"(?<=\d),(?=\d{3}\b)", ""),
    (r"(?i)(?<=[\d°CFg]) ?\(-?\d[\d.]* ?°? ?(?:[CF]|kPa|psig?|L/s|gpm|mm)\)", ""),  # the same figure in other units
    (r"(?i)\b\d\d/(\d\d) water/", r"\1% "),
    (r"(?i)\b(\d\d)/\d\d ([a-z ]+)/water", r"\1% \2"),
    (r"(?i)(?<=\d) ?(?:lbs?|pounds?)\b\.? (?=steam)", " psig "),
    (r"[°º]", " deg "),
    (r"(?<=\d) ?#(?! ?/)", " psig "),
    (r"(?<=\d) ?[\"”]", " inch "),
    (r"(?<=\d)['’]", " ft "),
    (r"(?<![\w.)] )(?<![\w.)])-(?=\d)", " minus "),
    (r"(?i)\b1/3\W+(?:and\W+)?2/3", "1/3 2/3"),
    (r"(?i)\((\d)\)(?= (?:coil|section|req))", r"\1"),
    (r"(?i)(\d+(?: +deg\w*)? *[FC]?)\s+and\s+(?=\d+(?: +deg\w*)? *[FC]\b\W*(?:$|respectively))", r"\1 "),
)
_AND = re.compile(r"(?i),?\s(?:and|with|w/|&)\s|,?\s(?=except\b)")
_COMMA = re.compile(r",\s|:\s(?!\d)|\s[-–]\s|\(|\)")

TagsNamed = Callable[[str], frozenset[str]]  # those of the table's tags that a list names


class Clause(NamedTuple):
    hits: tuple[Hit, ...]
    tags: frozenset[str]
    phrase: int  # clauses that only commas part share this

    @property
    def words(self) -> Words:
        return sum((hit.words for hit in self.hits), ())

    @property
    def labels(self) -> frozenset[str]:
        return frozenset(label for hit in self.hits for label in hit.labels)

    @property
    def subject(self) -> str:
        return next((subject for name, subject in SUBJECTS.items() if name in self.labels), NOTHING)


def sentences_of(text: str, lexicon: Lexicon) -> list[str]:
    """A full stop after an abbreviation ends none, nor does one after the F of a temperature that a word follows."""
    short = "|".join(map(re.escape, lexicon.groups["note_words"]["abbreviations"]))
    guarded = re.sub(rf"(?i)\b({short})\.(?= \S)", "\\1\ue002", re.sub(r"\b([EP])\.G\b", r"\1G", text[:LONGEST_NOTE]))
    starts = "|".join(map(re.escape, lexicon.groups["note_words"]["sentence_starts"]))
    guarded = re.sub(rf"(?i)\.\s+(?=(?:{starts})\b)", "; ", guarded)
    return [one.replace("\ue002", ".").strip(" .") for one in _SENTENCE_END.split(guarded) if one.strip(" .")]


def clauses_of(sentence: str, scanner: Scanner, tags_named: TagsNamed) -> list[Clause]:
    lists: list[frozenset[str]] = []

    def taken_out(found: re.Match[str]) -> str:
        if not (named := tags_named(found.group())):
            return found.group()
        lists.append(named)
        return TAGS

    sentence = TAG_LIST.sub(taken_out, sentence)
    for pattern, words in _SPELT:
        sentence = re.sub(pattern, words, sentence)
    sentence = re.sub(r"\((\d{1,2})\)", " ", sentence)  # as in 'three (3) way'
    return [
        Clause(scanner.cut(words_of(text)), frozenset().union(*(lists.pop(0) for _ in range(text.count(TAGS)))), number)
        for number, phrase in enumerate(_AND.split(sentence))
        for text in _COMMA.split(phrase)
        if text.strip()
    ]


def governing(clauses: list[Clause], at: int) -> Clause:
    """The clause that names what this one is about.

    In 'two-way, modulating valve' it comes later; in 'two-way valve, fail open, and a switch' it comes before.
    """
    clause = clauses[at]
    later, earlier = clauses[at:], clauses[:at][::-1]
    near = [one for one in (*later, *earlier) if one.phrase == clause.phrase]
    return next((one for one in (*near, *earlier, *later) if one.subject != NOTHING), clause)
