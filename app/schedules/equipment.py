"""What a table's title, tags and headings show of the equipment that it lists, as evidence."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from valvesage.reading.lexicon import VALVES, Equipment, singular
from valvesage.reading.reader import Reader
from valvesage.sheets.words import Words, any_in, has_title_word, is_code, words_of

from .columns import DESCRIPTION, DUTIES, FLOWS, Column, facts_of, terms_of
from .layout import Layout
from .tags import prefix_of

# The rules' word for each sort in knowledge/schedules/equipment.yaml.
SORTS = dict(zip(VALVES, ("valves", "coils", "units", "exchangers", "plant", "other"), strict=True))


def with_equipment(layout: Layout) -> Layout:
    reader, table, medium_in = layout.reader, layout.table, layout.reader.describer.medium_in
    names_coils = len(reader.lexicon.coil_names_in(words_of(table.title))) > 1
    medium = medium_in(table.title) or ("" if names_coils else medium_in(table.sheet.name))
    tags = (text for column in layout.of("tag")[:1] for text in layout.body.texts_of(column.index))
    prefixes = {prefix_of(tag) if is_code(tag) else "" for tag in tags}
    tagged = [one for one in reader.lexicon.equipment.values() if not prefixes.isdisjoint(one.tags)]
    found = {
        "title": titled_equipment(reader, table.title, table.sheet.name),
        "tags": tagged[0] if tagged and len(prefixes) == 1 else Equipment(),
        "signs": _signed(reader, layout.columns),
    }
    evidence = title_evidence(reader, table.title, table.sheet.name) | _of_columns(layout, medium)
    evidence |= {"tagged_as": SORTS.get(found["tags"].valves), "signed_as": SORTS.get(found["signs"].valves)}
    evidence["has_tags_of_others"] = any(one.valves == "none" for one in tagged)
    reading = reader.judge.read(evidence)
    equipment = found.get(reading["known_by"], Equipment())
    evidence |= {name: reading[name] for name in ("known_by", "listed_as", "lists")} | {"equipment": equipment.name}
    return replace(layout, evidence=evidence, equipment=equipment, lists=reading["lists"], medium=medium)


def _of_columns(layout: Layout, medium: str) -> dict[str, Any]:
    reader, columns, flows, job_wide = layout.reader, layout.columns, layout.of(*FLOWS), layout.instructions.job_wide
    described = (text for column in layout.of(DESCRIPTION) for text in layout.body.texts_of(column.index))
    return {
        "table_says_": terms_of(columns),
        "gives_": facts_of(columns) | (job_wide & {*DUTIES}),
        "names_a_fluid": bool(medium or any(map(reader.describer.medium_in, described)) or "medium" in job_wide),
        "has_valve_columns": "valve" in terms_of(column for column in columns if column.filled and column.fact),
        "has_coil_flow": "coil" in terms_of(flows),
        "sides_with_flows": len({side for flow in flows for side in reader.lexicon.side_names.find(flow.words)[:1]}),
        "steam_heats_water": layout.figures(columns).steam_heats_water(),
    }


def title_evidence(reader: Reader, title: str, sheet_name: str = "") -> dict[str, Any]:
    name, words = title or sheet_name, words_of(title or sheet_name)
    terms = set[str]().union(*map(reader.headings.terms_of, reader.headings.scanner.cut(words)))
    # A title that is a floor's says nothing either way, but 'X schedule' and a plural name what it lists.
    lines = title.lower().split(" - ")
    subjects = [one for one in lines if has_title_word(one) or one.endswith("s")]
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
    return next(filter(None, (_subject(reader, singular(words_of(part))) for part in parts)), None)


def _subject(reader: Reader, words: Words) -> Equipment | None:
    lexicon = reader.lexicon
    breaks = (at for at, word in enumerate(words) if at and word in lexicon.lists["title_breaks"])
    hits = lexicon.equipment_names.cut(words[: next(breaks, len(words))])
    found = {at: lexicon.equipment[hit.labels[-1]] for at, hit in enumerate(hits) if hit.labels}
    if not found:
        return None
    # In 'Heat exchangers and pumps' the pumps are not the whole subject.
    piped = [one for at, one in found.items() if one.valves != "none" and (at == max(found) or "and" in words)]
    after = tuple(word for hit in hits[max(found) + 1 :] for word in hit.words)
    return piped[-1] if piped else found[max(found)] if _is_filler(reader, after) else None


def _is_filler(reader: Reader, words: Words) -> bool:
    lists = reader.lexicon.lists
    filler = {word for text in (*lists["title_filler"], *lists["parts"]) for word in singular(words_of(text))}
    return all(word in filler or word[0].isdigit() for word in singular(reader.describer.unread(words)))


def _signed(reader: Reader, columns: Sequence[Column]) -> Equipment:
    """A column under one of our own names, such as pump_head, is an input to a valve and no sign of a pump."""
    paths = [words_of(c.heading.text) for c in columns if not c.mapped and c.worded.name.by != "exact_name"]
    kinds = reader.lexicon.equipment.values()
    return next((one for one in kinds if any(any_in(map(words_of, one.signs), path) for path in paths)), Equipment())
