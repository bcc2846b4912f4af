"""What a table's title, tags and headings show of the equipment that it lists, as evidence."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from valvesage.reading.lexicon import Equipment
from valvesage.reading.reader import Reader
from valvesage.sheets.words import Words, any_in, find, has_title_word, is_code, words_of

from .columns import DESCRIPTION, DUTIES, FLOWS, Column, facts_of, of, terms_of
from .instructions import Instructions
from .physics import Figures
from .records import Body
from .tags import prefix_of

# The rules' word for each sort in knowledge/schedules/equipment.yaml.
SORTS = {
    "listed": "valves",
    "coil": "coils",
    "if piped": "units",
    "one side": "exchangers",
    "ask": "plant",
    "none": "other",
}


class Listing(NamedTuple):
    """What a table lists."""

    equipment: Equipment
    lists: str
    medium: str  # from its title
    evidence: dict[str, Any]  # with what the rules made of it, for those that read its parts


def listing_of(reader: Reader, body: Body, columns: Sequence[Column], instructions: Instructions) -> Listing:
    table, describer = body.table, reader.describer
    names_coils = len(reader.lexicon.coil_names_in(words_of(table.title))) > 1
    medium = describer.medium_in(table.title) or ("" if names_coils else describer.medium_in(table.sheet.name))
    tags = [text for column in of(columns, "tag")[:1] for text in body.texts_of(column.index)]
    candidates = {
        "title": titled_equipment(reader, table.title, table.sheet.name),
        "tags": _tagged(reader, tags),
        "signs": _signed(reader, columns),
    }
    described = (text for column in of(columns, DESCRIPTION) for text in body.texts_of(column.index))
    others = {tag for one in reader.lexicon.equipment.values() if one.valves == "none" for tag in one.tags}
    flows = of(columns, *FLOWS)
    evidence = title_evidence(reader, table.title, table.sheet.name) | {
        "tagged_as": SORTS.get(candidates["tags"].valves),
        "signed_as": SORTS.get(candidates["signs"].valves),
        "table_says_": terms_of(columns),
        "gives_": facts_of(columns) | (instructions.job_wide & {*DUTIES}),
        "names_a_fluid": bool(medium or any(map(describer.medium_in, described)) or "medium" in instructions.job_wide),
        "has_valve_columns": any(column.filled and column.fact and "valve" in column.terms for column in columns),
        "has_coil_flow": any("coil" in column.terms for column in flows),
        "has_tags_of_others": any(is_code(tag) and prefix_of(tag) in others for tag in tags),
        "sides_with_flows": len({side for flow in flows for side in reader.lexicon.side_names.find(flow.words)[:1]}),
        "steam_heats_water": Figures(reader, body.sample, columns).steam_heats_water(),
    }
    reading = reader.judge.read(evidence)
    equipment = candidates.get(reading["known_by"], Equipment())
    concluded = {name: reading[name] for name in ("known_by", "listed_as", "lists")}
    return Listing(equipment, reading["lists"], medium, evidence | concluded | {"equipment": equipment.name})


def title_evidence(reader: Reader, title: str, sheet_name: str = "") -> dict[str, Any]:
    name, words = title or sheet_name, words_of(title or sheet_name)
    terms = set[str]().union(*map(reader.headings.terms_of, reader.headings.scanner.cut(words)))
    # A title that is a project's or a floor's says nothing either way, but 'X schedule' names what it lists.
    lines = title.lower().split(" - ")
    subjects = [one for one in lines if has_title_word(one) or (reader.describer.medium_in(one) and one.endswith("s"))]
    return {
        "title": name or "this table",
        "titled_as": SORTS.get(titled_equipment(reader, title, sheet_name).valves),
        "title_says_": frozenset((*terms, *reader.lexicon.says(name))),
        "title_is_strange": not all(_is_filler(reader, words_of(line)) for line in subjects),
    }


def titled_equipment(reader: Reader, title: str, sheet_name: str = "") -> Equipment:
    lines = sorted(title.split(" - "), key=lambda line: not has_title_word(line))
    return next((one for name in (*lines, sheet_name) if (one := named_in(reader, name))), Equipment())


def named_in(reader: Reader, text: str) -> Equipment | None:
    """By a title's subject, which in English comes last: 'Boiler room unit heaters' are heaters."""
    parts = text.replace("(", " - ").replace(":", " - ").split(" - ")
    return next(filter(None, (_subject(reader, _singular(words_of(part))) for part in parts)), None)


def _subject(reader: Reader, words: Words) -> Equipment | None:
    lexicon = reader.lexicon
    breaks = [at for text in lexicon.lists["title_breaks"] if (at := find(words_of(text), words)) > 0]
    words = words[: min(breaks, default=len(words))]
    phrases = ((_singular(words_of(text)), one) for one in lexicon.equipment.values() for text in one.words)
    found = [
        (at + len(phrase), len(phrase), equipment)
        for phrase, equipment in phrases
        for at in range(len(words))
        if words[at : at + len(phrase)] == phrase
    ]
    if not found:
        return None
    end, length, last = max(found)
    # In 'Heat exchangers and pumps' the pumps are not the whole subject.
    piped = [one for stop, _, one in found if one.valves != "none" and stop <= end - length and "and" in words]
    if last.valves != "none" or piped:
        return last if last.valves != "none" else piped[-1]
    return last if _is_filler(reader, words[end:]) else None


def _singular(words: Words) -> Words:
    return tuple(word.removesuffix("s") if len(word) > 3 else word for word in words)


def _is_filler(reader: Reader, words: Words) -> bool:
    lists = reader.lexicon.lists
    filler = {word for text in (*lists["title_filler"], *lists["parts"]) for word in _singular(words_of(text))}
    return all(word in filler or word[0].isdigit() for word in _singular(reader.describer.unread(words)))


def _tagged(reader: Reader, tags: list[str]) -> Equipment:
    prefixes = Counter(prefix_of(tag) if is_code(tag) else "" for tag in tags)
    kinds = reader.lexicon.equipment.values() if len(prefixes) == 1 else ()
    return next((one for one in kinds if next(iter(prefixes)) in one.tags), Equipment())


def _signed(reader: Reader, columns: Sequence[Column]) -> Equipment:
    """A column under one of our own names, such as pump_head, is an input to a valve and no sign of a pump."""
    paths = [words_of(c.heading.text) for c in columns if not c.mapped and c.worded.name.by != "exact_name"]
    kinds = reader.lexicon.equipment.values()
    return next((one for one in kinds if any(any_in(map(words_of, one.signs), path) for path in paths)), Equipment())
