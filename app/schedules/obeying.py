"""Puts what the notes say into a valve's facts."""

from typing import Any, NamedTuple

from valvesage.engine.errors import shorten
from valvesage.reading.descriptions import GLYCOL, shown
from valvesage.reading.mentions import Scope
from valvesage.reading.questions import key_of, question

from .answers import Saying
from .columns import IS_MAXIMUM, STEAM_PRESSURES, TEMPERATURES
from .entry import Entry, Piece, Remark
from .exchangers import sides_named
from .fluids import offer
from .statements import Statement
from .tags import units_named

CELL, NOTE = "cell", "note"


class Order(NamedTuple):
    """A statement that reaches a valve."""

    saying: Saying
    statement: Statement
    piece: Piece

    @property
    def nearness(self) -> int:
        """A note that names the row beats one for its coil, which beats one for all, which beats a title."""
        said, scope = self.saying.said, self.statement.scope
        if self.statement.for_others:
            return 0
        return 1 + 4 * (said.own or bool(scope.tags)) + 2 * bool(scope.coils or said.coil) + bool(said.note.cell)

    @property
    def source(self) -> str:
        note = self.saying.said.note
        source = note.source if note.cell else f"The title or heading “{note.text}”"
        return f"{source}, as answered" if self.saying.is_answered else source


def obey(entry: Entry, sayings: list[Saying]) -> None:
    orders = []
    for saying in (saying for saying in sayings if saying.said.coil in ("", entry.coil)):
        scope = saying.scope._replace(tags=frozenset()) if saying.said.own else saying.scope
        if saying.doubt and _reaches(scope, entry):
            entry.hold(saying.doubt)
        entry.notes += (Remark(saying.caution),) if saying.caution else ()
        entry.passed += ((saying.quoted, -1),) if saying.is_listed else ()
        orders += [Order(saying, one, (saying.quoted, at)) for at, one in enumerate(saying.statements)]
    given_by: dict[str, Order] = {}
    for order in sorted((one for one in orders if _reaches(one.statement.scope, entry)), key=lambda one: -one.nearness):
        facts = order.statement.facts.items() if _is_on_valves_side(entry, order) else ()
        taken = [_take(entry, order, name, value, given_by) for name, value in facts if _suits(entry, order, name)]
        entry.passed += (order.piece,)
        entry.heeded += (order.piece,) * any(taken)


def follow_remarks(entry: Entry) -> None:
    """Those that need the row's figures."""
    given, said = entry.given, entry.said
    if "line_size" in said and "pipe_size" in given and "scheduled_size" not in given:
        entry.supply("scheduled_size", given["pipe_size"], said["line_size"])
    if "by_maker" in said and "by_controls" not in said and "furnished_by_others" not in given:
        entry.supply("furnished_by_others", True, said["by_maker"])
    if "pressure_in_coil" in said and "inlet_pressure" in entry.origins.keys() & given.keys():
        entry.supply("converter_pressure", given.pop("inlet_pressure"), said["pressure_in_coil"])


def _reaches(scope: Scope, entry: Entry) -> bool:
    lexicon, is_steam = entry.layout.reader.lexicon, entry.given.get("medium") == "steam"
    if scope.tags and scope.tags.isdisjoint(map(str.lower, units_named(entry.unit, lexicon) or [entry.unit])):
        return False
    if (is_steam and scope.of_water) or any(_reaches(other, entry) for other in scope.but):
        return False
    if not scope.coils or not entry.branch.names.isdisjoint(scope.coils):
        return True
    # 'Heating' takes in preheat and reheat; but 'preheat' is only that, where the table has such a coil.
    broad = {*lexicon.lists["broad_coils"]}
    others = {name for branch in entry.layout.branches for name in branch.names} - broad
    fitting = (lexicon.coils[name] for name in scope.coils - others if name in broad or entry.branch.names <= broad)
    medium = entry.given.get("medium")
    return any(entry.duty in ("", coil.duty) and (coil.medium != "steam" or is_steam or not medium) for coil in fitting)


def _is_on_valves_side(entry: Entry, order: Order) -> bool:
    """An exchanger has two fluids, and its title or a note may speak of the other."""
    note, sides = order.saying.said.note, order.statement.scope.sides
    if len(entry.layout.sides) < 2 or order.statement.facts.keys().isdisjoint(("medium", *TEMPERATURES)):
        return True
    own, every = (
        {side for label in labels for side in sides_named(entry.layout, label)}
        for labels in ([entry.branch.side], entry.layout.sides)
    )
    if sides & (every | {"source", "load"}):
        return bool(sides & (own | {"source"}))
    if not note.cell or entry.given.get("medium") == "steam":
        return False
    text = f"Is “{shorten(note.text, 120)}” about the side of the exchanger that comes from the plant?"
    answers = {"load": "No: the other side", "source": "Yes: the valve's side"}
    return (
        entry.ask(question(key_of("side of note", note.text), text, note.place, answers, f"side of {note.cell}"))
        == "source"
    )


def _suits(entry: Entry, order: Order, name: str) -> bool:
    medium, statement = entry.given.get("medium"), order.statement
    if name in GLYCOL:
        return entry.layout.reader.describer.is_glycol(medium) and GLYCOL[name == GLYCOL[0]] not in entry.given
    if name in (*STEAM_PRESSURES, "steam_flow", "pressure_in_coil"):
        return medium in ("steam", None)
    if name in IS_MAXIMUM.values():
        return any(entry.sources.get(drop) == order.source for drop, flag in IS_MAXIMUM.items() if flag == name)
    if name == "medium":
        return bool(order.saying.said.note.cell) or statement.facts[name] not in ("water", "steam")
    if name not in (*TEMPERATURES, "flow", "coil_drop"):
        return True
    is_anyones = not (statement.duty or statement.scope or order.saying.said.coil) and len(entry.layout.branches) > 1
    is_anothers = {statement.duty, entry.duty} == {"heating", "cooling"}
    return not (
        medium == "steam"
        or is_anothers
        or (is_anyones and name in TEMPERATURES)
        or (name not in entry.given and entry.implies(name))
    )


def _take(entry: Entry, order: Order, name: str, value: Any, given_by: dict[str, Order]) -> bool:
    """Whether the note is used, or agrees with the row."""
    if name not in entry.layout.reader.book.facts and name not in entry.layout.reader.lexicon.pairs["measured_as"]:
        is_own = order.saying.said.own and not order.saying.said.note.number
        entry.said |= dict.fromkeys((name, f"own_{name}")[: 1 + is_own], order.source)
        return True
    if name == "medium" and not _is_another_fluid(entry, value):
        offer(entry, value, order.source)
    elif name not in entry.given or _prevails(entry, order, name, value, given_by.get(name)):
        entry.supply(name, value, order.source)
    if entry.sources.get(name) == order.source:
        given_by.setdefault(name, order)
    return _is_same(entry.given.get(name), value) or any(
        order.saying.said.note.text[:100] in one.text for one in entry.held_by
    )


def _is_another_fluid(entry: Entry, medium: str) -> bool:
    """Than the row's. A cell that says 'water' denies a glycol, where one that says 'CHW' does not."""
    own, describer = entry.given.get("medium"), entry.layout.reader.describer
    if own in (None, "steam", medium) or not describer.is_glycol(medium):
        return False
    return (own == "water" and "medium" not in entry.sources) or not describer.narrower(own, medium)


def _is_same(one: Any, other: Any) -> bool:
    return bool(abs(one - other) <= 0.01 * abs(other) if type(one) is type(other) is float else one == other)


def _prevails(entry: Entry, order: Order, name: str, value: Any, earlier: Order | None) -> bool:
    """A general note gives way to the row's own cell and to a nearer note. Any other disagreement is a doubt."""
    said, own = order.saying.said, entry.given[name]
    is_doubt = (
        earlier.nearness == order.nearness
        if earlier
        else bool(order.statement.scope.tags) or not order.statement.gives_way
    )
    if _is_same(own, value) or not (is_doubt and said.note.cell):
        return False
    if order.saying.is_answered and not earlier and said.own:
        return True
    other = f"the note “{shorten(earlier.saying.said.note.text, 120)}”" if earlier else "the row"
    unit = (
        f" {entry.layout.reader.book.facts[name].unit or ''}".rstrip() if name in entry.layout.reader.book.facts else ""
    )
    theirs, ours = (shown(one) + unit for one in (own, value))
    text = f"The note “{shorten(said.note.text, 120)}” gives the {shown(name)} as {ours}, but {other} gives {theirs}."
    answers = {CELL: f"{'The other note' if earlier else 'The row'}: {theirs}", NOTE: f"This note: {ours}"}
    key, cell_key = key_of("conflict", said.note.text, name, other), said.note.cell.replace("note", "conflict", 1)
    return entry.ask(question(key, f"{text} Which holds?", said.note.place, answers, cell_key)) == NOTE
