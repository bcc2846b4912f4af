"""A doubt about a table, with the choices that would settle it."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

MOST_KEY_WORDS = 6
# What some shell acts on between double quotes. PowerShell takes curly quotes for straight ones, and the Command
# Prompt expands %NAME%. No way of escaping them serves in every shell, so we write them as \u0022, and read that back.
UNSAFE = re.compile(r'["“”„$`\\!\x00-\x1f]|%(?=\w)')


class Choice(NamedTuple):
    label: str
    options: tuple[str, ...]  # the command-line arguments that give this answer

    @property
    def typed(self) -> str:
        return " ".join(map(quoted, self.options))

    @property
    def word(self) -> str:
        """Of a choice that is one --answer."""
        return self.options[1].rpartition("=")[2]


class Question(NamedTuple):
    text: str  # it names no place, so that the same doubt in several tables is one question
    where: str
    choices: tuple[Choice, ...]  # the likeliest first
    key: str = ""  # by which --answer names it
    cell_key: str = ""  # by which it was named before keys carried their words
    is_open: bool = False  # it takes other answers than its choices
    is_firm: bool = False  # it holds a valve back whatever its answers lead to
    lacking: tuple[str, ...] = ()  # the inputs that it asks for, where nothing gives them

    @property
    def topic(self) -> tuple[str, ...]:
        return self.text, *(choice.label for choice in self.choices[:2])

    def to_dict(self) -> dict[str, Any]:
        choices = [{"label": choice.label, "options": list(choice.options)} for choice in self.choices]
        return {"text": self.text, "where": self.where, "choices": choices}


def key_of(sort: str, shown: str, *context: str) -> str:
    """A name that follows some words wherever they move, and changes when they do.

    It holds only what is safe in every shell and in YAML: their first words, and a digest of them all.
    """
    texts = (" ".join(text.lower().split()) for text in (shown, *context))
    digest = hashlib.sha256("\n".join(texts).encode(errors="replace")).hexdigest()[:6]
    words = re.findall(r"[a-z0-9]+(?:[-./][a-z0-9]+)*", shown.lower())[:MOST_KEY_WORDS]
    return " ".join((sort, *words, f"({digest})"))


def question(key: str, text: str, where: str, answers: dict[str, str], cell_key: str = "") -> Question:
    """`answers` gives each choice's label by the word that picks it."""
    choices = tuple(Choice(label, ("--answer", f"{key}={word}")) for word, label in answers.items())
    return Question(text, where, choices, key, cell_key)


def quoted(argument: str) -> str:
    """As it is typed at a prompt. Double quotes serve in Windows' shells and in Unix's."""
    if re.fullmatch(r"[\w=./-]+", argument):
        return argument
    return '"' + UNSAFE.sub(lambda found: f"\\u{ord(found.group()):04x}", argument) + '"'


def unescaped(argument: str) -> str:
    """Undoes what `quoted` did, once a shell has taken the quotes off."""

    def character(code: re.Match[str]) -> str:
        meant = chr(int(code.group(1), 16))
        return meant if meant == "%" or UNSAFE.match(meant) else code.group()

    return re.sub(r"\\u([0-9a-f]{4})", character, argument)


def as_one(group: Iterable[Question]) -> Question:
    """The same doubt in several places, with choices that settle them all."""
    questions, pairs = list(dict.fromkeys(group)), defaultdict[str, dict[tuple[str, ...], None]](dict)
    for label, options in (choice for one in questions for choice in one.choices):
        pairs[label] |= dict.fromkeys(options[at : at + 2] for at in range(0, len(options), 2))
    choices = (Choice(label, sum(options, ())) for label, options in pairs.items())
    places = list(dict.fromkeys(one.where for one in questions))
    more = [f"and {len(places) - 6} more"] if len(places) > 6 else []
    return questions[0]._replace(where="; ".join([*places[:6], *more]), choices=tuple(choices))
