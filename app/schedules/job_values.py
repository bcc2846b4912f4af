"""Gives a valve the values of --set that it lacks, and says how to give one that is missing."""

from collections.abc import Sequence

from valvesage.engine.inference.chain import chain
from valvesage.engine.inference.findings import evaluate, findings
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.values.facts import Values
from valvesage.reading.questions import quoted

from .columns import DUTIES, SIZES
from .entry import Entry
from .instructions import WHERE_ASKED, JobValue


def supply_job_values(entry: Entry, values: Sequence[JobValue]) -> set[str]:
    """Only where it means something: no glycol_percent on a steam row. Gives back those that its cells imply."""
    implied, overruled = {name for value in values for name in value.facts if entry.implies(name)}, set[str]()
    for value in filter(entry.is_reached_by, values):
        lacking = value.facts.keys() - entry.given.keys() - {"medium"}
        overruled |= set() if value.where_asked else implied & lacking
        lacking -= implied | (set() if value.scope or value.is_for_it else {*entry.awaited})
        wanted = {name: one for name, one in value.facts.items() if name in lacking}
        for name in _that_matter(entry.layout.reader.book, entry.given, wanted, value.where_asked):
            entry.supply(name, wanted[name], value.source)
    return overruled


def _that_matter(book: Rulebook, given: Values, wanted: Values, where_asked: bool) -> list[str]:
    if where_asked and wanted:
        asked = {name for found in findings(chain(book, given, "builtin"), "ask") for name in found.rule.asks}
        return [name for name in wanted if name in asked]
    always = {name: one for name, one in wanted.items() if not book.facts[name].matters}
    if always == wanted:
        return [*wanted]
    case = chain(book, given | always, "builtin")
    return [n for n in wanted if all(evaluate(book.vocabulary, t, case) is not False for t in book.facts[n].matters)]


def ways_to_give(name: str, asking: Sequence[Entry], everyone: Sequence[Entry]) -> list[str]:
    """For each valve that lacks a fact, the option that would give it one, and reach no valve that did not ask."""
    fact = asking[0].layout.reader.book.facts[name]
    value = f"{name}=VALUE"
    if name in (*DUTIES, *SIZES, "medium") or fact.form == "text":
        return [f"--set {quoted(f'{value} for {entry.scope}')}" for entry in asking]
    lacking, media = set(asking), {entry.given.get("medium") for entry in asking}
    others = any(entry not in lacking and name not in entry.given and not entry.implies(name) for entry in everyone)
    options = []
    for entry in asking:
        scope = f" for {entry.given['medium']}" if len(media) > 1 and "medium" in entry.given else ""
        scope += WHERE_ASKED if others else ""
        reach = f" for {entry.scope}" if name in entry.awaited else scope
        options.append(f"--set {quoted(value + reach)}")
    return options
