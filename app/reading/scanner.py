"""Finds known phrases among words. Headings, titles, notes and cells all go through it."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from valvesage.sheets.words import Words, words_of

MOST_PIECES = 3  # of a word that a narrow column has broken


class Hit(NamedTuple):
    words: Words
    labels: tuple[str, ...]  # none for a word that is in no list


class Scanner:
    def __init__(self, lists: Mapping[str, Iterable[str]], rewordings: Mapping[str, str] | None = None) -> None:
        """`lists` gives the phrases of each label. A phrase of `rewordings` is first put into its other words."""
        self._rewordings = {words_of(phrase): words_of(other) for phrase, other in (rewordings or {}).items()}
        self._labels: dict[Words, tuple[str, ...]] = {}
        self._longest = max(map(len, self._rewordings), default=1)
        for label, texts in lists.items():
            for phrase in filter(None, (self._reworded(words_of(text)) for text in texts)):
                self._labels[phrase] = tuple(dict.fromkeys((*self._labels.get(phrase, ()), label)))
        self._longest = max([self._longest, *map(len, self._labels)])
        self._words = {word for phrase in (*self._labels, *self._rewordings) for word in phrase}
        self.cut = lru_cache(maxsize=8192)(self._cut)
        self.find = lru_cache(maxsize=8192)(self._find)

    def knows(self, word: str) -> bool:
        """Whether it is part of any phrase."""
        return word in self._words

    def labels_of(self, words: Words) -> tuple[str, ...]:
        """Of words that are one whole phrase."""
        return self._labels.get(self._reworded(words), ())

    def _cut(self, words: Words) -> tuple[Hit, ...]:
        """Into the longest phrases that are known, and single words that are not."""
        phrases = self._longest_phrases(self._reworded(self._mended(words)), self._labels)
        return tuple(Hit(phrase, self._labels.get(phrase, ())) for phrase in phrases)

    def _find(self, words: Words) -> tuple[str, ...]:
        """The labels of every phrase among the words, from the left. Phrases may overlap."""
        words = self._reworded(self._mended(words))
        starts = (at for at, word in enumerate(words) if word in self._words)
        phrases = (words[at : at + length] for at in starts for length in range(1, self._longest + 1))
        return tuple(dict.fromkeys(label for phrase in phrases for label in self._labels.get(phrase, ())))

    def _longest_phrases(self, words: Words, known: Mapping[Words, object]) -> list[Words]:
        phrases, at = [], 0
        while at < len(words):
            longer = (words[at : at + length] for length in range(min(self._longest, len(words) - at), 1, -1))
            phrases.append(next((phrase for phrase in longer if phrase in known), words[at : at + 1]))
            at += len(phrases[-1])
        return phrases

    def _reworded(self, words: Words) -> Words:
        phrases = self._longest_phrases(words, self._rewordings) if self._rewordings else [words]
        return tuple(word for phrase in phrases for word in self._rewordings.get(phrase, phrase))

    def _mended(self, words: Words) -> Words:
        """With 'capaci ty' and 'w p d' made whole."""
        mended, at = [], 0
        while at < len(words):
            runs = (words[at : at + length] for length in range(min(MOST_PIECES, len(words) - at), 1, -1))
            pieces = next(filter(self._is_broken, runs), words[at : at + 1])
            mended.append("".join(pieces))
            at += len(pieces)
        return tuple(mended)

    def _is_broken(self, pieces: Words) -> bool:
        whole = "".join(pieces)
        if whole not in self._words or not whole.isalpha() or pieces in self._labels:
            return False
        return len(whole) == len(pieces) or (len(whole) > 3 and not self._words.issuperset(pieces))
