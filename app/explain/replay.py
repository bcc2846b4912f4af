"""Runs a saved result again and says what has changed."""

import dataclasses
import json
from pathlib import Path
from typing import Any, NamedTuple

from valvesage.engine.errors import InputError, Slip, counted, listing
from valvesage.engine.loading.text_files import read_text
from valvesage.knowledge import CATALOGUES
from valvesage.progress import counting
from valvesage.reports.order import Part
from valvesage.reports.outline import Outline
from valvesage.reports.rendering import upper_first
from valvesage.sizing.application import read_facts
from valvesage.sizing.result import FORMAT, Result
from valvesage.sizing.sizer import Options, Sizer
from valvesage.version import VERSION

from .differences import (
    Change,
    Record,
    answer,
    changed_checks,
    changed_facts,
    changed_order,
    changed_verdicts,
    describe_change,
    displaced_by,
    first_causes,
)
from .revisions import add_bill, compare, fate_of_pick, paired

MAX_RECORD_BYTES = 100_000_000


class Replay(NamedTuple):
    same: bool
    outline: Outline
    record: dict[str, Any]


class Difference(NamedTuple):
    changed: dict[str, bool]  # the valve, the order and the verdicts
    order: list[str]
    verdicts: list[Change]
    checks: list[Change]
    facts: list[Change]

    @property
    def is_same(self) -> bool:
        return not any(self.changed.values()) and not any(change.was_saved for change in self.facts)


def read_record(path: Path) -> Record:
    try:
        record = json.loads(read_text(path, MAX_RECORD_BYTES))
        if isinstance(record, dict) and record.get("format", FORMAT) != FORMAT:
            raise Slip(f"It is a record of format {record['format']!r}, and this release reads format {FORMAT}.")
        for one in record.get("rows", [record]):
            (_check_row if "rows" in record else _check_shape)(one)
    except Slip as slip:
        raise InputError(f"{path}: {slip}") from None
    except json.JSONDecodeError as error:
        raise InputError(f"{path}:{error.lineno}: This is not JSON: {error.msg}.") from None
    except (KeyError, TypeError, AttributeError, ValueError, RecursionError):
        raise InputError(
            f"{path}: This is not a whole saved result. Save one with 'valvesage size ... -o record.json'."
        ) from None
    return dict(record)


def _check_row(row: Any) -> None:
    """Of a schedule. One that could not be sized has only its place and status."""
    if not isinstance(row["tag"] or "", str) or not isinstance(row["sheet"] or "", str):
        raise TypeError
    _ = row["row"], answer(row)
    if "inputs" in row or row["status"] == "selected":
        _check_shape(row)


def _check_shape(record: Any) -> None:
    options = record["options"]
    texts = [options["practice"], *options["rules"], *options["catalog"], record["version"], answer(record)]
    texts += [record["digest"]["rules"], record["digest"]["catalog"], *record["inputs"].keys()]
    texts += [text for check in record["checks"] for text in (check["id"], check["verdict"], *check.get("rules", ()))]
    order = record.get("order", {"parts": [], "confirm": []})
    texts += [*order["confirm"], *(Part(*(part[key] for key in Part._fields)).text for part in order["parts"])]
    texts += [text for one in record.get("companions", ()) for text in (one["name"], answer(one))]
    values = [entry["value"] for key in ("facts", "valve_facts") for entry in record[key].values()]
    if not all(isinstance(text, str) for text in texts) or not all(
        isinstance(value, str | int | float) for value in values
    ):
        raise TypeError


def replay(path: Path, options: Options, full: bool = False) -> Replay:
    """Options that are not given are those of the record. `full` lists every fact and check that differs."""
    saved = read_record(path)
    if "rows" in saved:
        return _replay_schedule(path, saved["rows"], options, full)
    return _replay_valve(saved, _sizer_for(path, saved, options), full)


def _replay_schedule(path: Path, rows: list[Record], options: Options, full: bool) -> Replay:
    """Each valve is sized again from its saved inputs, so the schedule itself is not needed."""
    sized = next((row for row in rows if "inputs" in row), None)
    sizer = _sizer_for(path, sized, options) if sized else Sizer(options)
    again = [_sized_again(sizer, row) if "inputs" in row else row for row in counting("Sizing", rows, len(rows))]
    compared = compare(rows, again, sizer.wording, sizer.book)
    causes = {one["tag"]: one["causes"] for one in compared["changed"]}
    before, after = paired(rows, again)
    found = {tag: _difference(before[tag], after[tag], sizer) for tag in after}
    changed = {key: any(one.changed[key] for one in found.values()) for key in ("valve", "order", "verdicts")}
    outline = Outline(_opening(changed, ("valves", "orders", "verdicts")))
    touched = {tag for tag, one in found.items() if tag in causes or any(one.changed.values())}
    outline.add(f"Valves: {len(touched)} changed, {len(found) - len(touched)} unchanged.")
    for tag, one in found.items():
        if tag in touched or (full and (one.facts or one.checks)):
            was, now = answer(before[tag]), answer(after[tag])
            outline.add(f"{tag}: {f'{was} → {now}' if was != now else f'still {now}'}", *causes.get(tag, ()))
            # The comparison's causes already name the rules, and each warning or failure.
            milder = [change for change in one.verdicts if not change.is_adverse]
            rest = one._replace(verdicts=milder, facts=[]) if tag in causes and not full else one
            _add_difference(outline, rest, sizer, full, depth=1)
    add_bill(outline, compared)
    if sized:
        digests = {"rules": sizer.book.digest, "catalog": sizer.catalog.digest}
        _add_basis(outline, sized, {"digest": digests, "version": VERSION}, list(found.values()), full)
    record = compared | {"same": not touched} | {f"{key}_changed": value for key, value in changed.items()}
    return Replay(not touched, outline, record)


def _sized_again(sizer: Sizer, row: Record) -> Record:
    try:
        outcome = sizer.outcome(read_facts(sizer.book, row["inputs"], as_typed=False))
    except InputError as error:
        return {key: row.get(key) for key in ("tag", "sheet", "row", "file")} | {
            "status": "invalid",
            "message": str(error),
        }
    return row | Result(sizer, outcome).to_dict(justification=False) | fate_of_pick(row, outcome)


def _sizer_for(path: Path, saved: Record, options: Options) -> Sizer:
    def nearby(names: list[str]) -> tuple[str, ...]:
        # A project folder may have moved as a whole.
        return tuple(
            name
            if name in CATALOGUES or Path(name).exists() or not (path.parent / name).exists()
            else str(path.parent / name)
            for name in names
        )

    return Sizer(
        dataclasses.replace(
            options,
            practice=options.practice or saved["options"]["practice"],
            rules=options.rules or nearby(saved["options"]["rules"]),
            catalog=options.catalog or nearby(saved["options"]["catalog"]),
        )
    )


def _replay_valve(saved: Record, sizer: Sizer, full: bool) -> Replay:
    outcome = sizer.outcome(read_facts(sizer.book, saved["inputs"], as_typed=False))
    now = Result(sizer, outcome).to_dict(justification=False)
    found = _difference(saved, now, sizer)
    outline = Outline(_opening(found.changed, ("valve", "order", "verdicts")))
    if found.changed["valve"]:
        rules = displaced_by(outcome, answer(saved))
        outline.add(
            f"valve: {answer(saved)} → {answer(now)}",
            f"{answer(saved)} now loses by rule {', '.join(rules)}." if rules else "",
        )
    else:
        outline.add(f"valve: still {answer(now)}")
    _add_difference(outline, found, sizer, full)
    moved = _add_basis(outline, saved, now, [found], full)
    record = {
        "format": FORMAT,
        "same": found.is_same,
        **{f"{key}_changed": value for key, value in (found.changed | moved).items()},
        "before": answer(saved),
        "after": answer(now),
        "order": found.order,
        "facts": [change._asdict() for change in found.facts],
        "checks": [change._asdict() for change in found.checks],
    }
    return Replay(found.is_same, outline, record)


def _difference(saved: Record, now: Record, sizer: Sizer) -> Difference:
    is_other = answer(saved) != answer(now)
    order = changed_order(saved, now, sizer.wording)
    if "inputs" not in saved or "inputs" not in now:  # a row that was not sized
        return Difference({"valve": is_other, "order": bool(order), "verdicts": False}, order, [], [], [])
    verdicts = changed_verdicts(saved, now)
    changed = {"valve": is_other, "order": bool(order), "verdicts": bool(verdicts)}
    return Difference(changed, order, verdicts, changed_checks(saved, now), changed_facts(saved, now, sizer.book))


def _opening(changed: dict[str, bool], nouns: tuple[str, ...]) -> str:
    """'The order has changed. The valve and the verdicts are the same.'"""
    sentences = []
    for state, of_one, of_many in ((True, "has changed", "have changed"), (False, "is the same", "are the same")):
        if names := [f"the {noun}" for noun, one in zip(nouns, changed.values(), strict=True) if one == state]:
            is_one = len(names) == 1 and not names[0].endswith("s")
            sentences.append(upper_first(f"{listing(names)} {of_one if is_one else of_many}."))
    return " ".join(sentences)


def _add_difference(outline: Outline, found: Difference, sizer: Sizer, full: bool, depth: int = 0) -> None:
    if found.order:
        outline.add("order:", *found.order, depth=depth)
    for change in found.checks if full else found.verdicts:
        verdicts = f"{change.before or 'not made'} → {change.after or 'not made'}".replace("_", " ")
        outline.add(f"check {change.name}: {verdicts}", f"Rule {change.rule_after or change.rule_before}.", depth=depth)
    causes = first_causes(found.facts) if any(found.changed.values()) else []
    for change in found.facts if full else causes:
        outline.add(*describe_change(change, sizer.wording), depth=depth)


def _add_basis(outline: Outline, saved: Record, now: Record, found: list[Difference], full: bool) -> dict[str, bool]:
    """Gives back whether the rules and the catalogue have changed."""
    moved = {key: saved["digest"][key] != now["digest"][key] for key in ("rules", "catalog")}
    if full or not all(one.is_same for one in found):
        outline.add(f"The rules have {'changed' if moved['rules'] else 'not changed'} since it was saved.")
        outline.add(f"The catalogue has {'changed' if moved['catalog'] else 'not changed'} since it was saved.")
    if full and saved["version"] != now["version"]:
        outline.add(f"It was saved by ValveSage {saved['version']}; this is {now['version']}.")
    if not full and (figures := sum(change.was_saved for one in found for change in one.facts)):
        outline.add(f"The working differs in {counted(figures, 'saved fact')}: see --full.")
    elif not full and any(one.facts or one.checks for one in found):
        outline.add("No saved fact has another value. For the rest of the working, see --full.")
    return moved
