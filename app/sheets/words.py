"""Text as words, without its note marks, for comparing with the words in knowledge/."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from valvesage.knowledge import reference

CURRENCY = "[$€£]"
NOTE_MARK = re.compile(
    r"\s?(?:[(\[] ?(?:see )?(?:notes? ?)?#?\d{1,2}(?: ?(?:[,&]|and) ?\d{1,2})* ?[)\]]|\*{1,4}|†|[①-⑳]"
    r"|(?<=[\w\"] )(?:see )?notes? #?\d{1,2}(?: ?(?:[,&]|and) ?\d{1,2})*$)",
    re.IGNORECASE,
)
RAISED_MARK = re.compile(r"(?<![mtMT])(?<!\b[iI][nN])\s?[¹²³⁴⁵⁶⁷⁸⁹]+$")  # but not that of m³ or ft²
NOTE_NUMBER = re.compile(
    r"(?:\(?(\d{1,2}|[A-Za-z])[.):]|\[(\d{1,2})\]"
    r"|(\d{1,2})(?: ?[-–]? (?=[A-Za-z]{3})| [-–](?= \S+ [A-Za-z]))|(\*+|†))(?!\d|\w\.)"
)
_LABEL = re.compile(
    r"([^\W\d]+(?: [^\W\d]+)??)"
    r"(?: ?\([^\d)]{1,40}\)| (?i:for|appl\w+) [^:\d]{1,40}(?=:)|(?<=[sS]) (?i:on|for)(?: [^\W\d]+){1,3}$)?(?= ?(?::|$))"
)
MOST_TITLE_WORDS = 14

Words = tuple[str, ...]


@lru_cache(maxsize=8192)
def words_of(text: str) -> Words:
    """'Valve Δp (Note 1)' becomes valve, delta, p."""
    text = re.sub("[Δ∆δ△]", " delta ", NOTE_MARK.sub(" ", RAISED_MARK.sub("", text)))
    text = re.sub(r"\b([a-z])\.(?=[a-z]\b)", r"\1", unicodedata.normalize("NFKC", text).lower())
    return tuple(re.findall(r"[^\W\d_]+|\d+(?:\.\d+)?|%", text))


def find(phrase: Words, words: Words) -> int:
    """Where the phrase starts among the words, or -1."""
    if not phrase or phrase[0] not in words:
        return -1
    return next((at for at in range(len(words) - len(phrase) + 1) if words[at : at + len(phrase)] == phrase), -1)


def any_in(phrases: Iterable[Words], words: Words) -> bool:
    return any(find(phrase, words) >= 0 for phrase in phrases)


def layout_words(name: str) -> list[Words]:
    """One list of knowledge/reference/sheets.yaml."""
    return [words_of(text) for text in reference("sheets")[name]]


def is_code(text: str) -> bool:
    """Whether it starts with a tag or a model number, such as AH-1, V12 or 2-FCU-3."""
    first = text.partition(" ")[0]
    return bool(re.search(r"[^\W\d_][-_.#–]?\d|\d-[A-Z]{1,5}-", first)) and first[0].isalnum() and "/h" not in first


def has_title_word(text: str) -> bool:
    return any_in(layout_words("titles"), words_of(text))


def note_label(text: str) -> str:
    """The 'Notes:' that a text starts with, if it does. It may go on, as in 'Notes (all schedules):'."""
    found = _LABEL.match(text) or re.match(r"((?i:notes?))(?= #?\d| ?[-–.] |\n)", text)
    return found.group() if found and words_of(found.group(1)) in layout_words("note_labels") else ""


def is_note(text: str) -> bool:
    """Whether a line of text is a note or a sentence, and so no title or heading."""
    length = len(text.split())
    numbered = NOTE_NUMBER.match(text) and length > 2 and not has_title_word(text)
    return bool(
        note_label(text) or numbered or length > MOST_TITLE_WORDS or (length > 4 and re.search(r"\w{4}\.$", text))
    )
