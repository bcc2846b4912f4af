"""Says what a table lists, and so whether it has control valves."""

from collections import Counter

from valvesage.sheets.cells import as_text
from valvesage.sheets.words import Words, any_in, find, has_title_word, is_code, words_of

from .columns import DESCRIPTION, DUTIES, FLOWS, NOTES, TEMPERATURES, Column
from .layout import Layout
from .lexicon import Equipment, Lexicon
from .phrases import phrases_of
from .questions import Question
from .tags import prefix_of

HAS_VALVES = {"valves": "Yes: size a valve for each row", "no valves": "No: pass the table over"}


def named_in(text: str, lexicon: Lexicon) -> Equipment | None:
    """By a title's subject, which in English comes last: 'Boiler room unit heaters' are heaters."""
    for part in text.replace("(", " - ").replace(":", " - ").split(" - "):
        words = _singular(words_of(part))
        breaks = [at for phrase in lexicon.words["title_breaks"] if (at := find(phrase, words)) > 0]
        words = words[: min(breaks, default=len(words))]
        found = [
            (at + len(phrase), len(phrase), equipment)
            for equipment in lexicon.equipment.values()
            for phrase in map(_singular, equipment.words)
            for at in range(len(words))
            if words[at : at + len(phrase)] == phrase
        ]
        if not found:
            continue
        end, length, last = max(found)
        if last.valves != "none":
            return last
        # In 'Heat exchangers and pumps' the pumps are not the whole subject.
        if "and" in words and (
            others := [one for stop, _, one in found if one.valves != "none" and stop <= end - length]
        ):
            return others[-1]
        if _is_filler(words[end:], lexicon):
            return last
    return None


def _singular(words: Words) -> Words:
    return tuple(word.removesuffix("s") if len(word) > 3 else word for word in words)


def _is_filler(words: Words, lexicon: Lexicon) -> bool:
    filler = {word for phrase in lexicon.words["title_filler"] for word in _singular(phrase)}
    return all(word in filler or word[0].isdigit() for word in _singular(phrases_of(lexicon).read_words(words).unread))


def classify(layout: Layout) -> None:
    """By its title, or its sheet's name; failing those, by its headings and tags."""
    lexicon, table, phrases = layout.lexicon, layout.table, phrases_of(layout.lexicon)
    lines = sorted(table.title.split(" - "), key=lambda line: not has_title_word(line))
    names = [*lines, table.sheet.name]
    found = next((one for name in names if (one := named_in(name, lexicon))), None)
    layout.titled = found is not None
    layout.equipment = found or _by_columns(layout) or Equipment()
    layout.medium = phrases.medium_in(table.title) or (
        "" if _names_fluids(table.title, lexicon) else phrases.medium_in(names[-1])
    )
    if layout.equipment.valves == "none" and _coil_flows(layout):
        for column in layout.of(*DUTIES):
            if not column.coil and "coil" not in column.terms and not column.mapped:
                column.pass_over("it is no coil's")
        layout.equipment = Equipment(layout.equipment.name, "if piped")
    elif layout.equipment.valves == "none" and _has_valve_columns(layout) and not _lists_valves(layout.equipment):
        layout.equipment = Equipment(layout.equipment.name, "ask")


def _names_fluids(title: str, lexicon: Lexicon) -> bool:
    return len(lexicon.coils_in(words_of(title))) > 1


def _lists_valves(equipment: Equipment) -> bool:
    return any("valve" in phrase for phrase in equipment.words)


def _coil_flows(layout: Layout) -> list[Column]:
    return [column for column in layout.of(*FLOWS) if "coil" in column.terms]


def _has_valve_columns(layout: Layout) -> bool:
    return any(column.filled and column.fact and "valve" in column.terms for column in layout.columns)


def _by_columns(layout: Layout) -> Equipment | None:
    kinds = layout.lexicon.equipment.values()
    if layout.is_ours:
        return None
    # A column under one of our own names, such as pump_head, is an input to a valve and no sign of a pump.
    inputs = layout.lexicon.vocabulary.facts
    texts = (column.heading.text for column in layout.columns)
    paths = [words_of(text) for text in texts if not ("_" in text and text.split()[0].lower() in inputs)]
    tags = [as_text(cell) for column in layout.of("tag")[:1] for cell in layout.cells_of(column)]
    prefix, count = next(iter(Counter(prefix_of(tag) for tag in tags if is_code(tag)).most_common(1)), ("", 0))
    tagged = next((one for one in kinds if prefix in one.tags and count == len(tags)), None)
    if tagged and tagged.valves != "none":
        # In a list with a medium on each row, the tags may be those of what the valves serve.
        return None if layout.of("medium", DESCRIPTION) and tagged.valves in ("one side", "ask") else tagged
    if _has_valve_columns(layout):
        return None
    signed = [one for one in kinds if any(any_in(one.signs, path) for path in paths)]
    if tagged and (layout.has_term("electrical") or "head" in sum(paths, ())):
        return tagged
    if not tagged and layout.of("ways", "close_off", "fail_position", "available_pressure"):  # only a valve has these
        return None
    if signed and not layout.has_term("air"):
        return signed[0]
    return tagged if signed else None


def is_self_heated(layout: Layout) -> bool:
    """Whether the title says that it is electric, gas-fired or the like."""
    return layout.equipment.valves != "listed" and layout.lexicon.says("self_heated", layout.name)


def decide(layout: Layout) -> None:
    """A valve exists only on positive evidence. This runs once the coils are known."""
    equipment, name = layout.equipment, layout.equipment.name
    answer = layout.instructions.answer(f"table {layout.key}", tuple(HAS_VALVES))
    has_duty = any(column.fact in DUTIES for column in layout.columns) or layout.instructions.job_wide & {*DUTIES}
    if answer or layout.is_ours:
        layout.passed_over = "you said that it has no control valves" if answer == "no valves" else ""
    elif equipment.valves == "none":
        layout.passed_over = f"it lists {name}, which have no control valves"
    elif not has_duty and (is_self_heated(layout) or not _lacks_only_flows(layout)):
        layout.passed_over = "it shows no water or steam to control"
    elif equipment.valves == "ask" and is_self_heated(layout):
        layout.passed_over = f"it lists {name} that make their own heat"
    elif equipment.valves == "ask" and not _has_valve_columns(layout):
        _ask(layout, f"It lists {name}, which may have no control valves. Do these have them?")
    elif equipment.valves == "ask" and layout.lexicon.equipment[name].valves == "none":
        _ask(layout, f"It lists {name}, but has columns about a valve. Is there a control valve for each row?")
    elif not equipment.valves and not _has_evidence(layout):
        _ask(layout, f"Nothing shows what '{layout.name or 'this table'}' lists. Does each row have a control valve?")


def _ask(layout: Layout, text: str) -> None:
    asked = layout.answer_or_ask(f"table {layout.key}", text, layout.place, HAS_VALVES)
    layout.question = asked if isinstance(asked, Question) else None


def _lacks_only_flows(layout: Layout) -> bool:
    """A table of valves whose flow column is not recognised must be reported, not passed over."""
    facts = {column.fact for column in layout.columns if column.sure} - {"", "tag", NOTES, "length", "quantity"}
    fluid = layout.medium or facts & {"medium", "coil_drop"} or layout.has_term("water", "steam", "valve")
    if layout.equipment.valves in ("listed", "coil"):
        return True
    return bool(fluid) and (bool(layout.equipment.valves) or len(facts) > 1 or bool(layout.medium))


def _has_evidence(layout: Layout) -> bool:
    """Of a table with flows that is of no known kind."""
    lexicon = layout.lexicon
    signs = layout.of("medium", "control", "ways", "load", "coil_drop", "design_drop", "installed_cv", *TEMPERATURES)
    if signs or layout.has_term("valve", "coil") or any(column.mapped for column in layout.of(*DUTIES)):
        return True
    described = (as_text(cell) for column in layout.of(DESCRIPTION) for cell in layout.cells_of(column))
    if any(map(phrases_of(lexicon).medium_in, described)) or "medium" in layout.instructions.job_wide:
        return True
    tags = [as_text(cell) for column in layout.of("tag")[:1] for cell in layout.cells_of(column)]
    foreign = {tag for one in lexicon.equipment.values() if one.valves == "none" for tag in one.tags}
    if any(is_code(tag) and prefix_of(tag) in foreign for tag in tags):
        return False
    # A title that is a project's or a floor's says nothing either way, but 'X schedule' names what it lists.
    lines = layout.table.title.lower().split(" - ")
    subjects = [line for line in lines if has_title_word(line) or (layout.medium and line.endswith("s"))]
    return all(_is_filler(words_of(line), lexicon) for line in subjects)
