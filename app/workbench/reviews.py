"""Checks an edit to the office's rules before it is saved, and shows which valves it would change."""

from collections.abc import Mapping
from typing import Any

from valvesage.authoring.checking import check_rules, test_rules
from valvesage.authoring.rule_changes import diff, spread
from valvesage.engine.errors import Problem, Problems, RuleError
from valvesage.engine.loading.folders import Edits, Layer
from valvesage.sizing import rulebooks

from .bench import Bench
from .office import Office

MOST_CHANGES_SHOWN = 25


def _audit(practice: str, layers: tuple[Layer, ...], problems: Problems) -> list[str] | None:
    """Notes on the rules; None if they do not load."""
    try:
        books = rulebooks.rulebooks_by_layer(practice, layers)
        checked, tested = check_rules(books[-1]), test_rules(books, only_last=True)
    except RuleError as error:
        problems += error.problems
        return None
    # An unusual figure is the office's to choose.
    unusual = [one["message"] for one in checked.record["problems"] if one["kind"] == "not-sensible"]
    problems += [one for one in checked.problems + tested.problems if one.message not in unusual]
    return [
        *(checked.outline.title, *unusual, tested.outline.title),
        *(f"No example fires '{name}'." for name in tested.record["unfired"] if not books[-1].rules[name].table),
        *(f"Could not be analysed: {entry['message']}" for entry in checked.record["undecided"]),
    ]


def review(bench: Bench, query: Mapping[str, str], office: Office, edits: Edits) -> dict[str, Any]:
    """Its `problems` are those that the edit is to blame for, so that one broken file does not lock another."""
    practice, found, earlier = bench.settings(query)["practice"], Problems(), Problems()
    layers, saved = office.layers_with(edits, found), office.layers_with({}, earlier)
    notes = _audit(practice, layers, found)
    loaded_before = not found or _audit(practice, saved, earlier) is not None
    labels, known = [path.as_posix() for path in edits], {(one.place.file, one.message) for one in earlier}
    others_are_broken = notes is None and any(one.place.file not in labels for one in found)

    def is_to_blame(problem: Problem) -> bool:
        is_new = (problem.place.file, problem.message) not in known
        if problem.place.file in labels:
            # A workbook's other cells cannot be mended here; nor can a name that a broken file would declare.
            waits = problem.place.cell or (others_are_broken and "is not a known fact" in problem.message)
            return is_new or not waits
        return is_new and (loaded_before or any(label in problem.message for label in labels))

    problems = [one for one in dict.fromkeys(found) if is_to_blame(one)]
    others = [f"Still to mend, in another place: {one.place}: {one.message}" for one in found if one not in problems]
    changes = None
    if notes is not None:
        try:
            before = bench.sizer(query, saved)
        except RuleError:
            before = bench.sizer(query, layers[:-1])
            notes.append("The saved rules do not load, so the edit is compared with none of them.")
        try:
            changes = diff(before, bench.sizer(query, layers), spread()).outline(MOST_CHANGES_SHOWN)
        except RuleError as error:
            problems += [] if found else error.problems
    return {"label": labels[0], "problems": problems, "notes": [*(notes or ()), *others], "changes": changes}
