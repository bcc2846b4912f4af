"""A doubt about a schedule, with the choices that would settle it."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple


class Choice(NamedTuple):
    label: str
    options: tuple[str, ...]  # the command-line arguments that give this answer

    @property
    def typed(self) -> str:
        return " ".join(map(quoted, self.options))


class Question(NamedTuple):
    text: str  # it names no place, so that the same doubt in several tables is one question
    where: str
    choices: tuple[Choice, ...]

    @property
    def topic(self) -> tuple[str, ...]:
        return self.text, *(choice.label for choice in self.choices)

    def to_dict(self) -> dict[str, Any]:
        choices = [{"label": choice.label, "options": list(choice.options)} for choice in self.choices]
        return {"text": self.text, "where": self.where, "choices": choices}


def quoted(argument: str) -> str:
    """As it is typed at a prompt. Double quotes serve in Windows' shells and in Unix's."""
    if re.fullmatch(r"[\w=./-]+", argument):
        return argument
    return '"' + re.sub(r'(["$`\\])', r"\\\1", argument) + '"'


def asked_once(questions: Iterable[Question]) -> list[Question]:
    """The same doubt in several places becomes one question, whose choices settle them all."""
    topics: dict[tuple[str, ...], list[Question]] = {}
    for question in dict.fromkeys(questions):
        topics.setdefault(question.topic, []).append(question)
    return [_joined(group) for group in topics.values()]


def _joined(group: list[Question]) -> Question:
    choices = []
    for alike in zip(*(question.choices for question in group), strict=True):
        pairs = dict.fromkeys(c.options[at : at + 2] for c in alike for at in range(0, len(c.options), 2))
        choices.append(Choice(alike[0].label, sum(pairs, ())))
    return Question(group[0].text, "; ".join(dict.fromkeys(question.where for question in group)), tuple(choices))
