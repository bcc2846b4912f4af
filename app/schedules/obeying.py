"""Puts what the notes say into a valve's facts."""

from valvesage.engine.errors import shorten
from valvesage.sheets.words import words_of

from .columns import TEMPERATURES
from .entry import Entry
from .fluids import Fluids
from .medium import contradicts
from .phrases import GLYCOL
from .questions import Question
from .row_notes import Said
from .statements import STEAM_PRESSURES, Statement

CELL, NOTE = "cell", "note"


def obey(entry: Entry, notes: list[Said], fluids: Fluids) -> list[tuple[Statement, str]]:
    """Gives back the statements that applied, each with its source.

    Those that name the row come before those for every row, and a cell that they contradict is asked about.
    """
    applied: list[tuple[Statement, str]] = []
    waiting: list[tuple[Said, Statement]] = []
    for said in notes:
        if said.coil not in ("", entry.coil):
            continue
        reaching = [statement for statement in said.statements if _reaches(statement, entry, fluids)]
        reaching = [statement for statement in reaching if _is_on_valves_side(entry, said, statement)]
        if said.question and (reaching or not said.statements) and _may_touch(said, entry, fluids):
            entry.hold(said.question)
        else:
            waiting += [(said, statement) for statement in reaching]
    settled: dict[str, int] = {}
    for said, statement in sorted(waiting, key=lambda pair: -_nearness(*pair)):
        source = said.note.source if said.note.key else f"The title or heading “{said.note.text}”"
        applied.append((statement, source))
        if not statement.no_valve:
            entry.layout.relied_on[source] = None
        if statement.no_valve:
            entry.no_valve = source
        for name, value in statement.facts.items():
            if name == "medium":
                _medium(entry, said, value, source, fluids)
            elif _fits(entry, statement, name, value, fluids):
                _fact(entry, said, name, value, source, settled.get(name, -1) <= _nearness(said, statement))
                settled.setdefault(name, _nearness(said, statement))
    return applied


def _nearness(said: Said, statement: Statement) -> int:
    if statement.for_others:
        return -1
    return 4 * (said.own or bool(statement.tags)) + 2 * bool(statement.coils or said.coil) + bool(said.note.key)


def _may_touch(said: Said, entry: Entry, fluids: Fluids) -> bool:
    """A doubt about glycol does not hold back a steam valve, nor one about steam alone a valve for chilled water."""
    medium = entry.given.get("medium")
    if fluids.lexicon.coils_in(words_of(said.note.text)) == ["steam"] and medium == "chilled_water":
        return False
    return not (said.about == "fluid" and medium == "steam")


def _reaches(statement: Statement, entry: Entry, fluids: Fluids) -> bool:
    lexicon, medium = fluids.lexicon, entry.given.get("medium", "")
    if statement.tags and statement.tags.isdisjoint(
        (entry.tag.lower(), entry.tag.lower().removesuffix(f" {entry.coil}"))
    ):
        return False
    if not statement.coils or not entry.layout.names_of(entry.coil).isdisjoint(statement.coils):
        return not (statement.of_water and statement.coils and medium == "steam")
    own = "hot_water" if entry.given.get("duty") == "heating" else medium
    own = own if own in ("hot_water", "chilled_water", "steam") else lexicon.medium_of_coil(entry.coil)
    for coil in statement.coils:
        wanted = lexicon.medium_of_coil(coil)
        # 'Heating' takes in preheat and reheat; but 'preheat' is only that, where the table has several coils.
        is_broad = coil == next((name for name in lexicon.coils if lexicon.medium_of_coil(name) == wanted), "")
        heats = wanted == "hot_water" and own == "steam" and not statement.of_water
        is_anothers = any(coil in entry.layout.names_of(other) for other in entry.layout.coils)
        if (is_broad or not is_anothers) and (own in ("", wanted) or heats):
            return True
    return False


def _is_on_valves_side(entry: Entry, said: Said, statement: Statement) -> bool:
    """An exchanger has two fluids, and its title or a note may speak of the other."""
    layout = entry.layout
    if not layout.sides or statement.facts.keys().isdisjoint(("medium", *TEMPERATURES)):
        return True
    is_source = {"source": True, "load": False, **layout.sides}
    if statement.side in is_source:
        return is_source[statement.side]
    if not said.note.key or entry.given.get("medium") == "steam":
        return False
    answer = layout.answer_or_ask(
        said.note.key.replace("note", "side of note", 1),
        f"Is “{shorten(said.note.text, 120)}” about the side of the exchanger that comes from the plant?",
        said.note.place,
        {"source": "Yes: the valve's side", "load": "No: the other side"},
    )
    if isinstance(answer, Question):
        entry.hold(answer)
    return answer == "source"


def _fits(entry: Entry, statement: Statement, name: str, value: float, fluids: Fluids) -> bool:
    medium = entry.given.get("medium", "")
    if name in GLYCOL:
        return fluids.phrases.is_glycol(medium) and GLYCOL[name == GLYCOL[0]] not in entry.given
    if name in STEAM_PRESSURES:
        return bool(medium == "steam" and name not in entry.given)
    if name not in TEMPERATURES:
        return True
    entering = statement.facts.get("temperature")
    is_anyones = not statement.coils and entering is None and len(entry.layout.coils) > 1
    unsuited = medium == "steam" or is_anyones or contradicts(fluids.lexicon, medium, entering)
    return not (unsuited or name in entry.given or entry.implies(name))


def _medium(entry: Entry, said: Said, medium: str, source: str, fluids: Fluids) -> None:
    own, phrases = entry.given.get("medium"), fluids.phrases
    if own is None or own == medium or (own == "steam") != (medium == "steam"):
        fluids.offer(entry, medium, source)
    elif (own == "water" and "medium" not in entry.sources and phrases.is_glycol(medium)) or (
        phrases.is_glycol(medium) and not phrases.narrower(own, medium)
    ):
        if _note_wins(entry, said, "medium", medium):
            entry.supply("medium", medium, source)
    else:
        fluids.offer(entry, medium, source)


def _fact(entry: Entry, said: Said, name: str, value: object, source: str, is_nearest: bool) -> None:
    if name not in entry.given:
        entry.supply(name, value, source)
        return
    # A general note gives way to the row's own cell; any other disagreement is a doubt.
    is_doubt = entry.given[name] != value and is_nearest and (said.own or name in entry.sources)
    if is_doubt and _note_wins(entry, said, name, value):
        entry.supply(name, value, source)


def _note_wins(entry: Entry, said: Said, name: str, value: object) -> bool:
    if not said.note.key:
        return False
    label = name.replace("_", " ")
    shown = [f"{one:g}" if isinstance(one, float) else str(one).replace("_", " ") for one in (entry.given[name], value)]
    other = "another note" if name in entry.sources and name != "medium" else "the row"
    answer = entry.layout.answer_or_ask(
        said.note.key.replace("note", "conflict", 1),
        f"The note “{shorten(said.note.text, 120)}” gives the {label} as {shown[1]}, "
        f"but {other} gives {shown[0]}. Which holds?",
        said.note.place,
        {NOTE: f"This note: {shown[1]}", CELL: f"{other.capitalize()}: {shown[0]}"},
    )
    if isinstance(answer, Question):
        entry.hold(answer)
    return answer == NOTE
