"""Gives a valve the values of --set that it lacks, and says how to give one that is missing."""

from collections.abc import Sequence

from valvesage.engine.inference.chain import chain
from valvesage.engine.inference.findings import evaluate, findings
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.reading.questions import quoted

from .columns import DUTIES, SIZES
from .entry import Entry
from .instructions import WHERE_ASKED, JobValue


def supply_job_values(book: Rulebook, entry: Entry, values: Sequence[JobValue]) -> set[str]:
    """Only where it means something: no glycol_percent on a steam row. Gives back those that its cells imply."""
    facts, overruled = book.facts, set()
    implied = {name for value in values for name in value.facts if entry.implies(name)}
    for value in values:
        if not entry.is_reached_by(value):
            continue
        is_own = value.scope or value.is_for_it
        wanted = {name: one for name, one in value.facts.items() if name not in entry.given and name != "medium"}
        overruled |= implied & wanted.keys() if not value.where_asked else set()
        wanted = {n: one for n, one in wanted.items() if n not in implied and (is_own or n not in entry.awaited)}
        if value.where_asked and wanted:
            asked = {name for found in findings(chain(book, entry.given, "builtin"), "ask") for name in found.rule.asks}
            wanted = {name: one for name, one in wanted.items() if name in asked}
        elif any(facts[name].matters for name in wanted):
            case = chain(book, entry.given | {n: one for n, one in wanted.items() if not facts[n].matters}, "builtin")
            wanted = {
                name: one
                for name, one in wanted.items()
                if all(evaluate(book.vocabulary, condition, case) is not False for condition in facts[name].matters)
            }
        for name, one in wanted.items():
            entry.supply(name, one, value.source)
    return overruled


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
