"""Known valves in random layouts: each is read right or asked about, and never misread."""

import itertools

import pytest

from tests.helpers import about
from valvesage.jobs.asking import Asking
from valvesage.schedules.instructions import Instructions
from valvesage.schedules.schedule_file import ScheduleFile
from valvesage.sizing import rulebooks

from .dressing import dress

SEEDS = range(120)


def read(data, options=()):
    book, given = rulebooks.rulebook(), {"--map": [], "--answer": []}
    for option, value in zip(options[::2], options[1::2], strict=True):
        given[option].append(value)
    file = ScheduleFile(book, data, "made-up", Instructions(book, given["--map"], given["--answer"]))
    entries, asking = list(file.entries()), Asking()
    for entry in entries:
        asking.take(0, entry)
    return entries, [doubt.question for doubt in asking.doubts]


def is_right(entry, tag, facts):
    given = {"ways": 2} | entry.given
    if "flow" not in given and given.keys() >= {"load", "temperature", "leaving_temperature"}:
        given["flow"] = given["load"] / 500 / abs(given["temperature"] - given["leaving_temperature"])
    unshown = {"coil_drop", "design_drop", "available_pressure", "pipe_size", "scheduled_size", "quantity", "control"}
    unshown |= {"temperature", "leaving_temperature", "water_temp_change", "fail_position", "style"}
    return (
        entry.tag.split()[0] == tag
        and not entry.problems
        and all(given.get(name) == about(value) for name, value in facts.items())
        and not given.keys() & unshown - facts.keys()
    )


def misread(entries, valves):
    """The valves that are sized wrongly or are too many; and those that are lost."""
    left, wrong = list(valves), []
    for entry in sorted(entries, key=lambda entry: bool(entry.held_by)):
        fitting = [
            valve for valve in left if is_right(entry, *valve) or (entry.held_by and entry.tag.startswith(valve[0]))
        ]
        if fitting:
            left.remove(fitting[0])
        elif not entry.held_by:
            wrong.append((entry.tag, entry.given, entry.problems))
    return wrong + left


def can_be_answered(data, valves, options=(), depth=3):
    """Whether some way through the questions ends in every valve read right."""
    entries, questions = read(data, options)
    if not questions or not depth:
        return not questions and not misread(entries, valves)
    answers = itertools.product(*(question.choices for question in questions))
    return any(
        can_be_answered(data, valves, sum((c.options for c in chosen), options), depth - 1) for chosen in answers
    )


@pytest.mark.parametrize("form", ["csv", "xlsx"])
@pytest.mark.parametrize("seed", SEEDS)
def test_each_valve_is_read_right_or_asked_about(seed, form):
    dressed = dress(seed)
    data = getattr(dressed, form)()
    entries, questions = read(data)
    assert misread(entries, dressed.valves) == []
    assert not questions or can_be_answered(data, dressed.valves)


def test_the_only_usual_question_is_for_a_unit_that_is_not_given():
    asked = [question.text for seed in SEEDS for question in read(dress(seed).csv())[1]]
    assert len([text for text in asked if "has no unit" not in text]) < len(SEEDS) / 20
