"""Runs a saved result again and says what has changed."""

import dataclasses
import json
from pathlib import Path
from typing import Any, NamedTuple

from valvesage.engine.errors import InputError, Slip
from valvesage.engine.loading.text_files import read_text
from valvesage.knowledge import CATALOGUES
from valvesage.progress import counting
from valvesage.reports.outline import Outline
from valvesage.sizing.application import read_facts
from valvesage.sizing.result import FORMAT, Result
from valvesage.sizing.sizer import Options, Sizer

from .differences import Record, answer, changed_checks, changed_facts, describe_change, displaced_by
from .revisions import compare, fate_of_pick, is_unchanged, outline_of

MAX_RECORD_BYTES = 100_000_000


class Replay(NamedTuple):
    same: bool
    outline: Outline
    record: dict[str, Any]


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
    values = [entry["value"] for key in ("facts", "valve_facts") for entry in record[key].values()]
    if not all(isinstance(text, str) for text in texts) or not all(
        isinstance(value, str | int | float) for value in values
    ):
        raise TypeError


def replay(path: Path, options: Options) -> Replay:
    """Options that are not given are those of the record."""
    saved = read_record(path)
    if "rows" in saved:
        return _replay_schedule(path, saved["rows"], options)
    return _replay_valve(saved, _sizer_for(path, saved, options))


def _replay_schedule(path: Path, rows: list[Record], options: Options) -> Replay:
    """Each valve is sized again from its saved inputs, so the schedule itself is not needed."""
    sized = next((row for row in rows if "inputs" in row), None)
    sizer = _sizer_for(path, sized, options) if sized else Sizer(options)
    found = compare(
        rows,
        [_sized_again(sizer, row) if "inputs" in row else row for row in counting("Sizing", rows, len(rows))],
        sizer.wording,
        sizer.book,
    )
    return Replay(is_unchanged(found), outline_of(found), found | {"same": is_unchanged(found)})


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


def _replay_valve(saved: Record, sizer: Sizer) -> Replay:
    given = read_facts(sizer.book, saved["inputs"], as_typed=False)
    now = Result(sizer, sizer.outcome(given)).to_dict(justification=False)
    facts, checks = changed_facts(saved, now, sizer.book), changed_checks(saved, now)
    same = not facts and not checks and answer(saved) == answer(now)
    outline = Outline(f"The result is the same: {answer(now)}." if same else "The result has changed.")
    moved = {key: saved["digest"][key] != now["digest"][key] for key in ("rules", "catalog")}
    outline.add(f"The rules have {'changed' if moved['rules'] else 'not changed'} since it was saved.")
    outline.add(f"The catalogue has {'changed' if moved['catalog'] else 'not changed'} since it was saved.")
    if saved["version"] != now["version"]:
        outline.add(f"It was saved by ValveSage {saved['version']}; this is {now['version']}.")
    if answer(saved) != answer(now):
        rules = displaced_by(sizer.outcome(given), answer(saved))
        outline.add(
            f"valve: {answer(saved)} → {answer(now)}",
            f"{answer(saved)} now loses by rule {', '.join(rules)}." if rules else "",
        )
    for change in facts:
        outline.add(*describe_change(change, sizer.wording))
    for change in checks:
        outline.add(
            f"check {change.name}: {change.before or 'not made'} → {change.after or 'not made'}",
            f"Rule {change.rule_after or change.rule_before}.",
        )
    record = {
        "format": FORMAT,
        "same": same,
        "rules_changed": moved["rules"],
        "catalog_changed": moved["catalog"],
        "before": answer(saved),
        "after": answer(now),
        "facts": [change._asdict() for change in facts],
        "checks": [change._asdict() for change in checks],
    }
    return Replay(same, outline, record)
