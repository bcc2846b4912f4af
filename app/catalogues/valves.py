"""Completes a valve's row from what its table says elsewhere, and sorts out ratings that depend on the service."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import Any

from valvesage.engine.errors import Slip
from valvesage.engine.values.facts import Fact, Values, normal
from valvesage.engine.values.vocabulary import Vocabulary
from valvesage.knowledge import reference

from .listing import Listing
from .spellings import sizes_in
from .terms import choices_in

COLDEST = -459.0  # °F
JUST_ABOVE = 1e-6
# Beside a rating for the second service, the plain one is the first service's.
BY_SERVICE = (
    ("valve.close_off", "valve.close_off_mixing", "valve.close_off_diverting"),
    ("valve.max_drop", "valve.max_drop_water", "valve.max_drop_steam"),
    ("valve.max_drop", "valve.max_drop_mixing", "valve.max_drop_diverting"),
)
INFERRED = ("style", "ways", "ports", "end_connection", "stem_action", "characteristic")  # from words about the valve
_SIZE = re.compile(r'DN ?\d+|(?<![\w/.])(?:\d+[ -]?)?(?:[½¾¼]|\d/\d|\d*\.?\d) ?(?:"|”|″|in\b)')


def describes(text: str, vocabulary: Vocabulary) -> bool:
    """Whether a label says what sort of valves stand under it."""
    return any(choices_in(vocabulary.facts[f"valve.{short}"], text) for short in INFERRED)


def complete_valve(values: Values, table: Listing, section: str, vocabulary: Vocabulary) -> dict[str, str]:
    """Gives back what is still wrong with it, by the column that should have said. `section` is the label above it."""
    facts = vocabulary.facts
    if normal(str(values.get("valve.series", ""))) in facts["valve.style"].choices:
        values.setdefault("valve.style", facts["valve.style"].choices[normal(values.pop("valve.series"))])
    if name := values.get("valve.model") or values.get("valve.number") or values.get("valve.series"):
        values["valve.model"] = name
    problems = {}
    if "valve.size" not in values and len(sizes := _SIZE.findall(values.get("valve.description", ""))) == 1:
        with suppress(Slip):
            values["valve.size"] = sizes_in(sizes[0], "", vocabulary)[0]
    for short in INFERRED:
        try:
            _infer(values, facts[f"valve.{short}"], table, section, vocabulary)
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


def _infer(values: Values, fact: Fact, table: Listing, section: str, vocabulary: Vocabulary) -> None:
    """From the nearest words that name just one choice. The row's own come before the user's option."""
    short = fact.name.partition(".")[2]
    is_left_blank = short not in ("style", "ways") and table.column_of(short)
    if fact.name in values or is_left_blank or not _can_have(values, short):
        return
    own = {
        "its heading": table.variant,
        "its type name": values.get("valve.series", ""),
        "its description": values.get("valve.description", ""),
        "the label above it": section,
    }
    around = {
        "the title": table.table.title or table.heading_text,
        "the sheet's name": table.table.sheet.name,
        "its document's name": values.get("valve.source", ""),
    }
    named = [(_only_choice(fact, str(text)), where) for where, text in own.items()]
    if short in table.stated:
        named.append((fact.read(table.stated[short], vocabulary.units), "the option"))
    named += [(_only_choice(fact, str(text)), where) for where, text in around.items()]
    named.append((_by_columns(values, short), "its columns"))
    found, where = next((pair for pair in named if pair[0] is not None), (None, ""))
    # 'Mixing and diverting valves' may be some of each.
    if found is not None and not (found == "either" and where in around):
        values[fact.name] = found
        sort = f"{found}-way" if short == "ways" else found.replace("_", " ")
        table.inferred[f"Read as {sort}, by {where}"] = None


def _can_have(values: Values, short: str) -> bool:
    if short == "ports":
        return values.get("valve.ways") == 3 and not _is_rated_for(values, "diverting")
    return short != "stem_action" or values.get("valve.style") == "globe"


@lru_cache(maxsize=1024)
def _only_choice(fact: Fact, text: str) -> Any:
    if re.search(r"(?i)\b(?:2|two)\W*(?:and|or|/|&)\W*(?:3|three)\b", text) and fact.name == "valve.ways":
        return None
    # An on/off valve need not open quickly.
    named = choices_in(fact, re.sub(r"(?i)on\W+off|\blog\b", "", text))
    if "pressure_independent" in named:  # whatever sort of body it is built on
        return "pressure_independent"
    if {*named} == {"ball", "characterized_ball"}:
        return "characterized_ball"
    return named[0] if len(named) == 1 else None


def _by_columns(values: Values, short: str) -> Any:
    if short == "ways":
        if _is_rated_for(values, "diverting"):
            return 3
        return 2 if values.get("valve.style") == "pressure_independent" else None
    if short != "style":
        return None
    signs = reference("catalogues")["style_by_column"].items()
    return next((style for name, style in signs if f"valve.{name}" in values), None)


def _sort_by_service(values: Values, table: Listing) -> None:
    for plain, first, second in BY_SERVICE:
        if plain in values and table.column_of(second.partition(".")[2]):
            values.setdefault(first, values.pop(plain))
    if values.get("valve.ways") == 3 and _is_rated_for(values, "diverting"):
        values.setdefault("valve.ports", "either" if _is_rated_for(values, "mixing") else "diverting")


def _is_rated_for(values: Values, service: str) -> bool:
    return f"valve.close_off_{service}" in values or f"valve.max_drop_{service}" in values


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
