"""What the Job page shows: the grid's rows, and the panels around it."""

from typing import Any

from valvesage.engine.inference.wording import Wording
from valvesage.engine.values.facts import normal
from valvesage.engine.values.numerals import split_quantity
from valvesage.jobs.job_file import PROJECT_KEYS, Typed
from valvesage.knowledge import reference
from valvesage.reports.schedule_rows import Row, tally
from valvesage.reports.submittal import status_of
from valvesage.schedules.columns import FLOWS
from valvesage.schedules.summary import some_valves
from valvesage.sizing.application import input_fact, which_flow

from .open_job import Sized

RESULTS = ("valve.model", "valve.size", "valve.cv", "valve.actual_drop", "valve.actuator")


def headings(wording: Wording) -> list[str]:
    labels = [wording.label(name) for name in (*reference("report")["grid_fields"], *RESULTS)]
    return ["Tag", "Status", *(label[0].upper() + label[1:] for label in labels), "Needs attention"]


def grid_row(sized: Sized, at: int, wording: Wording) -> dict[str, Any]:
    """As plain data. Each field is its name, what it shows, and whether the job's own entry gives it."""
    row, facts = sized.rows[at], wording.vocabulary.facts
    own, given = sized.schedules.job_entries.own(row.entry), row.entry.given
    fields = []
    for name in reference("report")["grid_fields"]:
        known = next((one for one in (FLOWS if name == "flow" else [name]) if one in given), None)
        typed = own.values.get(name) if own else None
        fields.append([name, typed or (wording.value(facts[known], given[known]) if known else ""), bool(typed)])
    results = ["" if (value := row.figure(name)) is None else wording.value(facts[name], value) for name in RESULTS]
    results[0] = results[0] or given.get("valve_model", "")
    return {
        "at": at,
        "tag": row.tag or row.place,
        "address": sized.addresses[at],
        "status": status_of(row),
        "attention": row.needs_attention,
        "fields": fields,
        "results": results,
        "remarks": row.remarks,
    }


def with_unit(name: str, value: str, row: Row | None, wording: Wording) -> str:
    """A bare number is in the unit that the page shows, but in the file it would be read as US."""
    fact = input_fact(wording.vocabulary, name) if name != "because" else None
    if fact and fact.name == "flow" and row:
        fact = which_flow(wording.vocabulary, value, row.entry.given)
    is_bare = value[:1].isdigit() and not split_quantity(value)[1]
    if not (wording.si and fact and fact.kind and fact.kind.si != fact.kind.unit and is_bare):
        return value
    unit = wording.unit(fact.kind)
    return f"{unit} {value}" if fact.kind.unit_first or unit == "DN" else f"{value} {unit}"


def systems(sized: Sized, wording: Wording) -> list[dict[str, Any]]:
    """The job's own, then one offered for each medium that has none."""
    job = sized.job
    found = [_system(one.name, " and ".join(text for text, _ in one.when), one.typed, wording) for one in job.systems]
    taken = {normal(one["when"]) for one in found}
    for medium in dict.fromkeys(filter(None, (row.entry.given.get("medium") for row in sized.rows))):
        if normal(when := f"medium is {medium}") not in taken:
            found.append(_system(medium.replace("_", " ").capitalize(), when, Typed({}, {}, ""), wording))
    return found


def _system(name: str, when: str, typed: Typed, wording: Wording) -> dict[str, Any]:
    fields = []
    for key in dict.fromkeys([*reference("report")["system_fields"], *typed.values]):
        fact = input_fact(wording.vocabulary, key)
        unit = wording.unit(fact.kind) if fact.kind else ""
        fields.append(
            {"name": key, "label": wording.label(fact.name), "unit": unit, "value": typed.values.get(key, "")}
        )
    return {"name": name, "when": when, "fields": fields}


def panels(sized: Sized) -> dict[str, Any]:
    """For the template of all that stands above the grid."""
    schedules, wording = sized.schedules, sized.sizer.wording
    firsts = ((next(iter(doubt.in_files)), doubt) for doubt in schedules.asking.doubts)
    questions = [(at, doubt.in_file(at), some_valves(doubt.valves)) for at, doubt in firsts]
    return {
        "title": sized.job.title,
        "files": [source.path.name for source in sized.job.schedules],
        "project": [(key, sized.job.project.get(key, "")) for key in PROJECT_KEYS],
        "tally": tally(sized.rows) if sized.rows else "",
        "questions": questions,
        "warnings": [*schedules.warnings, *sized.sizer.rule_warnings],
        "notes": [*(note for file in schedules.files for note in file.notes), *schedules.asking.notes],
        "systems": systems(sized, wording),
        "everywhere": _system("Every valve", "", sized.job.everywhere, wording),
    }
