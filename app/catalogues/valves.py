"""Completes a valve's row from what its table says elsewhere, and sorts out ratings that depend on the service."""

import re
from functools import lru_cache
from typing import Any

from valvesage.engine.errors import Slip
from valvesage.engine.values.facts import Fact, Values, normal
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.knowledge import reference

from .listing import Listing
from .spellings import choices_in

COLDEST = -459.0  # °F
JUST_ABOVE = 1e-6
MOST_FOR_CONTROL = 70  # degrees
LEAST_CURVE = 4  # points, to find a disc angle from
# Beside a rating for the second service, the plain one is the first service's.
BY_SERVICE = {
    "valve.close_off": ("valve.close_off_mixing", "valve.close_off_diverting"),
    "valve.max_drop": ("valve.max_drop_water", "valve.max_drop_steam"),
}


def by_rotation(values: Values) -> list[Values]:
    """A butterfly with only a Cv by angle stands twice: at the greatest angle for control, and wide open."""
    points = [point for point in values.get("valve.cv_by_angle", ()) if point[1]]
    if "valve.cv" in values or not points:
        return [values]
    rest = {name: one for name, one in values.items() if name != "valve.cv_by_angle" or len(points) >= LEAST_CURVE}
    rated = dict([*[point for point in points if point[0] <= MOST_FOR_CONTROL][-1:], points[-1]])
    return [rest | {"valve.rotation": angle, "valve.cv": cv} for angle, cv in rated.items()]


def complete_valve(values: Values, table: Listing, vocabulary: Vocabulary) -> dict[str, str]:
    """Gives back what is still wrong with it, by the column that should have said."""
    facts = vocabulary.facts
    if normal(str(values.get("valve.series", ""))) in facts["valve.style"].choices:
        values.setdefault("valve.style", facts["valve.style"].choices[normal(values.pop("valve.series"))])
    if name := values.get("valve.model") or values.get("valve.number") or values.get("valve.series"):
        values["valve.model"] = name
    problems = {}
    for short in ("style", "ways", "end_connection"):
        try:
            _infer(values, facts[f"valve.{short}"], table, vocabulary)
        except Slip as slip:
            problems[short] = f"After the file's name: {slip}"
    if len(ratings := set(re.findall(r"\bPN ?(\d+)\b(?! ?/)", table.table.title))) == 1 and not table.column_of("pn"):
        values.setdefault("valve.pn", float(ratings.pop()))
    _sort_by_service(values, table)
    _step_pressures(values)
    by_flow = values.get("valve.style") == "pressure_independent"
    capacity = (
        "nominal_flow" if by_flow and "valve.nominal_flow" in values else {True: "max_flow", False: "cv"}[by_flow]
    )
    for short in ("model", "style", "ways", "size", capacity):
        if f"valve.{short}" not in values:
            example = {"style": "style=globe", "ways": "ways=2"}.get(short)
            remedy = f' Say it in a column or a title, or with --catalog "{table.source} {example}".' if example else ""
            problems.setdefault(short, f"The {short} is missing.{remedy}")
    return problems


def _infer(values: Values, fact: Fact, table: Listing, vocabulary: Vocabulary) -> None:
    """From the nearest words that name just one choice."""
    short = fact.name.partition(".")[2]
    is_left_blank = short == "end_connection" and table.column_of(short)
    if fact.name in values or is_left_blank:
        return
    if short in table.stated:
        found, where = fact.read(table.stated[short], vocabulary.units), "the option"
    else:
        texts = {
            "its type name": values.get("valve.series", ""),
            "its description": values.get("valve.description", ""),
            "the title": table.table.title or table.heading_text,
            "the sheet's name": table.table.sheet.name,
            "its document's name": values.get("valve.source", ""),
        }
        named = ((_only_choice(fact, str(text)), where) for where, text in texts.items())
        found, where = next(
            (pair for pair in named if pair[0] is not None), (_by_columns(values, short), "its columns")
        )
    if found is not None:
        values[fact.name] = found
        sort = f"{found}-way" if short == "ways" else found.replace("_", " ")
        table.inferred[f"Read as {sort}, by {where}"] = None


@lru_cache(maxsize=1024)
def _only_choice(fact: Fact, text: str) -> Any:
    if re.search(r"(?i)\b(?:2|two)\W*(?:and|or|/|&)\W*(?:3|three)\b", text) and fact.name == "valve.ways":
        return None
    named = choices_in(fact, text)
    if "pressure_independent" in named:  # whatever sort of body it is built on
        return "pressure_independent"
    if {*named} == {"ball", "characterized_ball"}:
        return "characterized_ball"
    return named[0] if len(named) == 1 else None


def _by_columns(values: Values, short: str) -> Any:
    if short == "ways":
        if "valve.close_off_diverting" in values:
            return 3
        return 2 if values.get("valve.style") == "pressure_independent" else None
    if short != "style":
        return None
    signs = reference("catalogues")["style_by_column"].items()
    return next((style for name, style in signs if f"valve.{name}" in values), None)


def _sort_by_service(values: Values, table: Listing) -> None:
    for plain, (first, second) in BY_SERVICE.items():
        if plain in values and table.column_of(second.partition(".")[2]):
            values.setdefault(first, values.pop(plain))
    if values.get("valve.ways") == 3 and "valve.close_off_diverting" in values:
        values.setdefault("valve.ports", "either" if "valve.close_off_mixing" in values else "diverting")


def _step_pressures(values: Values) -> None:
    """Makers give each rating up to a temperature. The curve holds each from the temperature at which it starts."""
    points = values.get("valve.pressure_by_temperature")
    if not points:
        return
    starts = [COLDEST, *(temperature + JUST_ABOVE for temperature, _ in points)]
    ratings = [*(rating for _, rating in points), values.pop("valve.max_pressure", None)]
    if ratings[-1] is None:
        values.setdefault("valve.rated_up_to", points[-1][0])
    values["valve.pressure_by_temperature"] = tuple(zip(starts, ratings, strict=True))
