"""One fact over a grid of one or two inputs."""

from valvesage.engine.errors import InputError
from valvesage.engine.values.facts import Values
from valvesage.engine.values.numerals import show_number
from valvesage.sizing.application import read_facts, read_pairs
from valvesage.sizing.sizer import Sizer

from .why import fact_named, holder_of

MAX_CELLS = 10_000


def tabulate(
    sizer: Sizer, asked: str, given: Values, down: str, across: str | None
) -> tuple[str, list[list[str]], bool]:
    """A title, the rows with their headings, and whether every cell has a value."""
    book, wording = sizer.book, sizer.wording
    fact = book.facts[fact_named(book, asked)]

    def axis(pair: str) -> list[tuple[str, Values]]:
        ((name, values),) = read_pairs([pair]).items()
        context = {key: given[key] for key in ("medium", "water_temp_change") if key in given}
        points = [read_facts(book, context | {name: value}) for value in values.split(",") if value.strip()]
        points = [{key: value for key, value in point.items() if key not in context or key == name} for point in points]
        return [
            (", ".join(wording.value(book.facts[key], value) for key, value in point.items()), point)
            for point in points
        ]

    def cell(facts: Values) -> str:
        try:
            holder = holder_of(sizer.probe(facts), fact.name)
        except InputError:
            return "refused"
        value = None if holder is None else holder[fact.name]
        if value is None or fact.kind is None or fact.along or not fact.unit:
            return wording.value(fact, value)
        return show_number(wording.number(value, fact.kind))

    rows, columns = axis(down), axis(across) if across else [(wording.label(fact.name), {})]
    if rows and columns and rows[0][1].keys() & columns[0][1].keys():
        raise InputError("--down and --across must name different facts.")
    if not 0 < len(rows) * len(columns) <= MAX_CELLS:
        raise InputError(f"A table has from 1 to {MAX_CELLS:,} cells.")
    body = [[label, *(cell(given | point | other) for _, other in columns)] for label, point in rows]
    title = fact.name + (f" in {wording.unit(fact.kind)}" if fact.kind and fact.unit else "")
    corner = " \\ ".join(pair.partition("=")[0] for pair in (down, across) if pair)
    return (
        title,
        [[corner, *(label for label, _ in columns)], *body],
        not any({"unknown", "refused"} & set(row) for row in body),
    )
