"""What a column's cells look like, as evidence."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any

from valvesage.engine.errors import Slip
from valvesage.engine.values.facts import normal
from valvesage.engine.values.numerals import split_quantity
from valvesage.reading.descriptions import Description
from valvesage.reading.reader import Reader
from valvesage.sheets.row_shapes import is_number
from valvesage.sheets.words import is_code, words_of

from .columns import FLOWS, Column
from .records import Body
from .tags import prefix_of

_RANGE = re.compile(r"(?i)[\d.]+ ?(?:[-–]|to) ?[\d.]+")
_INITIALS = re.compile(r"\w[./]\w")  # N.O. is not the word no
_FRACTION = re.compile(r'[\d -]*[13]/[24]"?|[\d.]+"')


def cell_evidence(reader: Reader, column: Column, texts: list[str]) -> dict[str, Any]:
    lexicon, distinct = reader.lexicon, list(dict.fromkeys(texts))
    worded = [text for text in distinct if not is_number(text, reader.units) or "%" in text]
    described = [_described(reader, text) for text in worded]
    valve_tags = {tag for one in lexicon.equipment.values() if one.valves == "listed" for tag in one.tags}
    own = _described(reader, " ".join(column.heading.named[-1])) if column.heading.named else Description({}, ())
    return {
        "cells": _shape(reader, texts),
        "cells_give": _choices_of(reader, distinct, described),
        "cells_have_figures": any(re.search(r"[\d#]", text) or normal(text) in lexicon.pending for text in distinct),
        "cells_differ": 2 * len(distinct) > len(texts),
        "cells_are_two_or_three": bool(texts) and {*texts} <= {"2", "3"},
        "cells_are_fractions": any(map(_FRACTION.fullmatch, distinct)),
        "cells_are_valve_tags": bool(texts) and {*map(prefix_of, distinct)} <= valve_tags,
        "cells_describe": 3 * sum(bool(one.facts) for one in described) > len(distinct),
        "cells_say_more": any(one.facts and one.unread for one in described),
        "cells_state_": frozenset(name for one in described for name in one.facts),
        "cells_speak_of_valve": any(_speaks_of_valve(reader, text) for text in distinct if not text.isdigit()),
        "heading_describes": bool(own.facts.keys() - {"medium", "duty"}) and not own.unread,
    }


def unit_in(reader: Reader, texts: list[str]) -> str:
    """The unit that every cell has, as in '1.0 GPM'."""
    units = Counter[str]()
    for text in dict.fromkeys(texts):
        with suppress(Slip):
            units[split_quantity(text)[1]] += 1
    unit = next(iter(units), "")
    return unit if len(units) == 1 and len(unit) > 1 and reader.units.kinds_of(unit) else ""


def parts_of_tags(body: Body, columns: Sequence[Column]) -> dict[int, str]:
    """Where 'FCU' and '1' stand in two columns: the part that each has, by its index."""
    found: dict[int, str] = {}
    for letters, numbers in pairwise(columns):
        is_under_it = not numbers.heading.lines or numbers.heading.lines[:1] == letters.heading.lines[:1]
        if numbers.fact == "tag" or (letters.fact == "tag" and not numbers.fact and is_under_it):
            starts, ends = body.texts_of(letters.index), body.texts_of(numbers.index)
            are_letters = starts and all(re.fullmatch(r"[A-Z]{1,5}", text) for text in starts)
            if are_letters and ends and all(text[0].isdigit() for text in ends):
                found |= {letters.index: "letters", numbers.index: "number"}
    return found


def _most(test: Callable[[str], object], texts: list[str]) -> bool:
    return 2 * sum(bool(test(text)) for text in texts) > len(texts)


def _shape(reader: Reader, texts: list[str]) -> str:
    lexicon = reader.lexicon
    texts = [text for text in texts if normal(text) not in lexicon.pending]
    shapes = {
        "empty": not texts,
        "ticks": all(lexicon.is_just("ticks", text) or lexicon.is_just("crosses", text) for text in texts)
        and not any(map(_INITIALS.match, texts)),
        "ranges": _most(_RANGE.fullmatch, texts),
        "numbers": _most(lambda text: is_number(text, reader.units), texts),
        "codes": _most(is_code, texts),
    }
    return next((shape for shape, holds in shapes.items() if holds), "words")


def _described(reader: Reader, text: str) -> Description:
    if is_code(text) and " " not in text:
        return Description({}, words_of(text))
    try:
        return reader.describer.read(text)
    except Slip:  # as 'CHW/HW' does
        return Description(dict(reader.describer.choices_in(text)), ())


def _choices_of(reader: Reader, texts: list[str], described: list[Description]) -> str:
    """The input that the cells are values of."""
    facts, units = reader.book.facts, [re.sub(r"^[\d.,]+ ?", "", text) for text in texts if text[0].isdigit()]
    found = {
        "medium": 2 * sum(len(one.unread) < 2 and "medium" in one.facts for one in described) > len(texts)
        and _most(reader.describer.medium_in, texts),
        "flow": units and all(unit and any(reader.headings.takes(name, unit) for name in FLOWS) for unit in units),
    }
    for name in reader.lexicon.lists["told_by_cells"]:
        found[name] = 2 * sum(normal(text) in facts[name].choices and not text.isdigit() for text in texts) > len(texts)
    return next((name for name, holds in found.items() if holds and texts), "")


def _speaks_of_valve(reader: Reader, text: str) -> bool:
    described, labels = _described(reader, text), reader.mentions.scanner.find(words_of(text))
    is_telling = described.facts.keys() & {"ways", "glycol_percent"} or described.facts.get("control") == "two_position"
    return "valve" in labels or "pair" in labels or bool(is_telling and described.unread)
