"""Reads one constant: a number with its unit, or an order of choices."""

import dataclasses
import re

from valvesage.engine.errors import Place, Slip, shorten, suggest
from valvesage.engine.values.facts import in_own_unit, normal, read_quantity
from valvesage.engine.values.numerals import as_percent, read_numeral, split_quantity
from valvesage.engine.values.units import Dimensions, Kind, Measure, Units, combine
from valvesage.engine.values.vocabulary import Constant, Figure
from valvesage.engine.yaml_nodes import Node

CONSTANT_KEYS = ("value", "source", "kind", "means", "topic", "sensible", "choices", "follows")


def read_constant(
    name: str, place: Place, fields: dict[str, Node], kind: Kind | None, earlier: Constant | None, units: Units
) -> Constant:
    """`kind` is the one that is stated, and `earlier` an earlier layer's constant of this name."""
    blank = Constant(name, place, 0.0, Measure(), fields["source"].text())
    choices = _choices(fields["choices"]) if "choices" in fields else {}
    choices = choices or (earlier.figure.choices if earlier and earlier.figure else {})
    if choices:
        constant = dataclasses.replace(blank, words=_order(fields["value"], choices))
    else:
        text = fields["value"].text()
        constant = _number(blank, with_unit(text, earlier) if place.cell and earlier else text, kind, earlier, units)
    figure = _figure(fields, constant, choices, units) if "means" in fields else None
    return dataclasses.replace(
        constant,
        figure=figure or (earlier.figure if earlier else None),
        replaces=(earlier.replaces or earlier) if earlier else None,
    )


def _choices(node: Node) -> dict[str, str]:
    return {
        normal(word): normal(choice) for choice, others in node.pairs().items() for word in (choice, *others.texts())
    }


def _order(node: Node, choices: dict[str, str]) -> tuple[str, ...]:
    words = [word.strip() for word in re.split(r"[,;>]|\bthen\b|\band\b", ",".join(node.texts())) if word.strip()]
    for word in words or [""]:
        if normal(word) not in choices:
            hint = suggest(normal(word), dict.fromkeys(choices.values()))
            raise Slip(f"'{shorten(word)}' has no place in this order, whose words have commas between them.{hint}")
    return tuple(dict.fromkeys(choices[normal(word)] for word in words))


def with_unit(text: str, earlier: Constant) -> str:
    """A cell's bare number is in the unit shown beside it. Excel holds 60% as 0.6, and people also type 60."""
    numeral, unit = split_quantity(text)
    if unit or earlier.kind is None:
        return text
    if earlier.kind.unit != "%" or earlier.measure.dimensions:
        return f"{numeral} {earlier.kind.unit}"
    return as_percent(numeral, (earlier.figure and earlier.figure.highest) or 1)


def _number(blank: Constant, text: str, kind: Kind | None, earlier: Constant | None, units: Units) -> Constant:
    numeral, unit = split_quantity(text)
    value = read_numeral(numeral)
    kinds = units.kinds_of(unit) if unit else [units.kinds["number"]]
    if kind:
        kinds = [kind]
    elif earlier and earlier.kind and earlier.kind in kinds:
        kinds = [earlier.kind]
    elif any(one.measure.level == "temperature" for one in kinds):
        raise Slip(
            f"'{unit}' could be a temperature or a change of one. "
            f"Add 'kind: {kinds[0].name}' or 'kind: {kinds[1].name}'."
        )
    if kinds:
        value = in_own_unit(value, unit, kinds[0], units)
        constant = dataclasses.replace(blank, value=value, measure=kinds[0].measure, kind=kinds[0])
    else:
        dimensions: Dimensions = ()
        parts = units.compound(unit)
        for part, typed, power in parts:
            dimensions = combine(dimensions, part.measure.dimensions, power)
            value *= units.convert(1, typed, part) ** power
        powers = tuple((part, power) for part, _, power in parts)
        constant = dataclasses.replace(blank, value=value, measure=Measure(dimensions), parts=powers)
    if earlier and (earlier.measure != constant.measure or (earlier.kind and earlier.kind.unit and not unit)):
        raise Slip(
            f"'{blank.name}' must keep the kind of unit{f' ({earlier.kind.unit})' if earlier.kind else ''} "
            f"that it has at {earlier.place}."
        )
    return constant


def _figure(fields: dict[str, Node], constant: Constant, choices: dict[str, str], units: Units) -> Figure:
    means, topic, follows = (fields[key].text() if key in fields else "" for key in ("means", "topic", "follows"))
    ends = fields["sensible"].texts() if "sensible" in fields else ()
    if ends and (len(ends) != 2 or constant.kind is None):
        raise fields["sensible"].error("This is the least and the most that a number should be, as in [2 psi, 10 psi].")
    lowest, highest = [read_quantity(end, constant.kind, units) for end in ends if constant.kind] or (None, None)
    return Figure(means, topic, lowest, highest, choices, follows)


def move_followers(constants: dict[str, Constant]) -> None:
    """Figures that belong together move together, unless each is given a value of its own."""
    for name, one in constants.items():
        leader = constants.get(one.figure.follows) if one.figure else None
        if leader and leader.replaces and (one.is_following or not one.replaces):
            moved = dataclasses.replace(one, value=leader.value, source=leader.source, place=leader.place)
            constants[name] = dataclasses.replace(moved, replaces=one.replaces or one, is_following=True)
