"""Puts the user's answers in place of what a note leaves in doubt."""

from typing import NamedTuple

from valvesage.engine.errors import InputError, shorten
from valvesage.engine.values.facts import normal
from valvesage.reading.lexicon import IGNORE
from valvesage.reading.mentions import Scope
from valvesage.reading.notes import Note
from valvesage.reading.questions import Question, key_of, question, quoted
from valvesage.sheets.words import words_of

from .instructions import Instructions
from .row_notes import ALL_ROWS, NO_ROWS, RowNotes, Said
from .statements import Sentence, Statement

MOST_TAGS_OFFERED = 6


class Saying(NamedTuple):
    """One sentence of a note, ready to be obeyed."""

    said: Said
    quoted: str  # how it is listed, if it changes nothing
    statements: tuple[Statement, ...] = ()
    doubt: Question | None = None
    scope: Scope = Scope()  # of the doubt
    is_answered: bool = False
    is_listed: bool = False
    caution: str = ""  # for every valve that it reaches


class Answers:
    def __init__(self, notes: RowNotes, instructions: Instructions) -> None:
        self.notes = notes
        self.instructions = instructions
        self._sayings: dict[int, tuple[Said, list[Saying]]] = {}

    def sayings(self, said: Said) -> list[Saying]:
        if id(said) not in self._sayings:
            self._sayings[id(said)] = said, self._of(said)
        return self._sayings[id(said)][1]

    def _of(self, said: Said) -> list[Saying]:
        note, instructions = said.note, self.instructions
        doubts = [sentence for sentence in said.sentences if sentence.readings]
        whole = Question("", note.place, (), "" if doubts else key_of("note", note.text), note.cell, is_open=True)
        answer = instructions.answer(whole) if note.cell else ""
        if answer and normal(answer) != normal(ALL_ROWS):
            is_by_cell = instructions.key_of(whole) == normal(note.cell)
            statements = self._meant(whole, answer, note)
            return [
                Saying(said, "", statements, is_answered=True, caution=_caution(note, answer) if is_by_cell else "")
            ]
        wanted = said.if_wanted and (answer or instructions.answer(said.if_wanted))
        if wanted == NO_ROWS:
            return []
        found = [self._saying(said, sentence, len(doubts)) for sentence in said.sentences]
        if said.if_wanted and not wanted:
            return [
                Saying(said, one.quoted, doubt=said.if_wanted, scope=scope)
                for one in found
                for scope in [statement.scope for statement in one.statements] + [one.scope] * bool(one.doubt)
            ] + [one for one in found if not (one.statements or one.doubt)]
        return found

    def _saying(self, said: Said, sentence: Sentence, doubts: int) -> Saying:
        note = said.note
        text = f"“{shorten(sentence.text, 200)}” ({note.place})" if note.cell else ""
        saying = Saying(said, text, sentence.statements, is_listed=sentence.is_listed)
        if not sentence.readings:
            return saying
        readings = sentence.readings | self._for_each_tag(said, sentence)
        key = key_of("note", note.text) if doubts == 1 else key_of("note", sentence.text, note.text)
        words = note.text if len(said.sentences) == 1 and len(note.text) <= 200 else shorten(sentence.text, 200)
        labels = {word: self._label(word) for word in readings}
        doubt = question(key, f"What does “{words}” mean for the valve?", note.place, labels)._replace(is_open=True)
        if not (answer := self.instructions.answer(doubt)):
            return saying._replace(doubt=doubt, scope=sentence.scope, is_listed=False)
        meant = readings[answer] if answer in readings else self._meant(doubt, answer, note)
        return Saying(said, "", sentence.statements + meant, is_answered=True)

    def _for_each_tag(self, said: Said, sentence: Sentence) -> dict[str, tuple[Statement, ...]]:
        """A note such as '3-way at the end of the run' may be for one unit alone."""
        (word, statements), tags = next(iter(sentence.readings.items())), self.notes.layout.tags
        is_for_some = statements and all(one.facts.keys() <= {"ways"} and not one.scope.tags for one in statements)
        offered = tags.items() if is_for_some and not said.own and 1 < len(tags) <= MOST_TAGS_OFFERED else ()
        return {
            f"{word} for {tag}": tuple(
                one._replace(scope=one.scope._replace(tags=frozenset([key]))) for one in statements
            )
            for key, tag in offered
            if "=" not in tag
        }

    def _label(self, word: str) -> str:
        labels = self.notes.lexicon.pairs["labels"]
        return "It changes nothing" if word == IGNORE else labels.get(normal(word), f"It means {word}")

    def _meant(self, asked: Question, answer: str, note: Note) -> tuple[Statement, ...]:
        """An answer may be any wording that a note could have. It is for the coils that the note names."""
        if normal(answer) == IGNORE:
            return ()
        sentences = self.notes.of_answer(answer)
        statements = [statement for sentence in sentences for statement in sentence.statements]
        if not statements or any(sentence.readings for sentence in sentences):
            typed = self.instructions.answers[self.instructions.key_of(asked)][0]
            raise InputError(
                f"--answer \"{typed}={shorten(answer)}\": Say '{IGNORE}', 'no valve', or what the note means, "
                "such as 'three-way' or '30% propylene glycol'."
            )
        coils = frozenset(self.notes.lexicon.coil_names_in(words_of(note.text)))
        return tuple(one._replace(scope=one.scope._replace(coils=one.scope.coils or coils)) for one in statements)


def _caution(note: Note, answer: str) -> str:
    """An answer that names only a cell would reach whatever note comes to stand there."""
    option = quoted(f"{key_of('note', note.text)}={answer}")
    return (
        f"The answer '{note.cell}={answer}' sets aside “{shorten(note.text, 300)}”. "
        f"If it was given for those words, change it to --answer {option}."
    )
