"""'rules check' and 'rules test'."""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from valvesage.engine.analysis import analyse
from valvesage.engine.analysis.examples import Trial, run_examples
from valvesage.engine.analysis.witness import Flaw
from valvesage.engine.errors import Problem, RuleError, counted
from valvesage.engine.rulebook.linking import Rulebook
from valvesage.engine.rulebook.rule import Rule
from valvesage.engine.values.facts import Values
from valvesage.engine.values.value_words import word_for
from valvesage.progress import begin
from valvesage.reading.judge import Judge
from valvesage.reading.reader import reader_of
from valvesage.reading.rulebook import reading_book
from valvesage.reports.outline import Outline
from valvesage.sizing.application import read_facts
from valvesage.sizing.companions import companions_of
from valvesage.sizing.result import FORMAT

from . import reading_rules


class Report(NamedTuple):
    """What 'rules check' or 'rules test' found, for people and for programs."""

    passed: bool
    outline: Outline
    record: dict[str, Any]
    problems: list[Problem]


def _as_pairs(book: Rulebook, facts: Values) -> str:
    def typed(value: Any) -> str:
        if isinstance(value, bool):
            return word_for(value)
        return f"{value:.12g}" if isinstance(value, float) else str(value)

    own = " ".join(f"{name}={typed(value)}" for name, value in facts.items() if "." not in name)
    listed = ", ".join(f"{name} {typed(value)}" for name, value in facts.items() if "." in name)
    units = ", ".join(f"{typed(value)} {unit}" for name, value in facts.items() if (unit := book.facts[name].unit))
    row = f", for a row with {listed}" if listed else ""
    return f"Try: valvesage size {own}{row}" + (f"  ({units})" if units else "")


def _entry(problem: Problem, kind: str, flaw: Flaw | None = None) -> dict[str, Any]:
    about = {"kind": kind, "file": problem.place.file, "line": problem.place.line, "message": problem.message}
    about["cell"] = problem.place.cell or None
    return about | {"rules": list(flaw.rules) if flaw else [], "application": flaw.application if flaw else None}


def load_failure(error: RuleError) -> Report:
    """The report for rules that cannot even be loaded."""
    outline = Outline(f"The rules cannot be loaded: {counted(len(error.problems), 'mistake')}.")
    record = {
        "format": FORMAT,
        "passed": False,
        "problems": [_entry(problem, "error") for problem in error.problems],
        "undecided": [],
    }
    return Report(False, outline, record, error.problems)


def check_rules(book: Rulebook) -> Report:
    reading = reader_of(book).judge.book  # loading these two checks them
    companions_of(book)
    begin("Checking the rules")
    analysis = analyse(book)
    for flaw in reading_rules.check_reading(reading):
        (analysis.notes if flaw.kind == "note" else analysis.flaws).append(flaw)
    count = f"{len(book.rules) + len(reading.rules)} rules checked"
    outline = Outline(
        f"{count}: {counted(len(analysis.flaws), 'problem')}." if analysis.flaws else f"{count}: no problems found."
    )
    problems = []
    for flaw in analysis.flaws:
        shown = "" if flaw.application is None else _as_pairs(book, flaw.application)
        outline.add(f"{flaw.place}: {flaw.message}", shown)
        problems.append(Problem(flaw.place, f"{flaw.message} {shown}".rstrip()))
    for flaw in analysis.undecided:
        outline.add(f"Could not be analysed: {flaw.place}: {flaw.message}")
    for flaw in analysis.notes:
        outline.add(
            f"Note: {flaw.place}: {flaw.message}", _as_pairs(book, flaw.application) if flaw.application else ""
        )
    listed = {"problems": analysis.flaws, "undecided": analysis.undecided}
    listed |= {"notes": analysis.notes} if analysis.notes else {}
    entries = {key: [_entry(Problem(f.place, f.message), f.kind, f) for f in flaws] for key, flaws in listed.items()}
    record = {"format": FORMAT, "passed": not problems, **entries}
    return Report(not problems, outline, record, problems)


def test_rules(books: list[Rulebook], only_last: bool = False) -> Report:
    """`books` has one more layer each. A layer's examples run with the layers up to it: later ones may overrule it."""
    trials: list[Trial] = []
    tested: list[Rule] = []
    for number, book in enumerate(books):
        if book is books[-1] or not only_last:
            tested += (own := [rule for rule in book.rules.values() if book.layer_of[rule.id] == number])
            trials += (one for rule in own for one in run_examples(book, rule, partial(read_facts, as_typed=False)))
    for book in books[-1:] if only_last else books:
        for rule, own_trials in _reading_trials(book, is_first=book is books[0]):
            tested.append(rule)
            trials += own_trials
    fired = {trial.rule for trial in trials if trial.fired}
    unfired = [rule for rule in tested if rule not in fired]
    problems = [problem for trial in trials for problem in trial.problems]
    failed = sum(bool(trial.problems) for trial in trials)
    outline = Outline(f"{counted(len(trials), 'example')} run: {len(trials) - failed} passed, {failed} failed.")
    for problem in problems:
        outline.add(f"{problem.place}: {problem.message}", problem.place.text.strip())
    for rule in unfired:
        outline.add(f"{rule.place}: No example fires '{rule.id}'.")
    record = {
        "format": FORMAT,
        "passed": not problems,
        "examples": len(trials),
        "problems": [_entry(problem, "example") for problem in problems],
        "unfired": [rule.id for rule in unfired],
    }
    return Report(not problems, outline, record, problems)


def _reading_trials(book: Rulebook, is_first: bool) -> Iterator[tuple[Rule, list[Trial]]]:
    """Of the reading rules that a book's last layer brings: the built-in ones, or a folder's."""
    if not (is_first or any(book.office.left[-1:])):
        return
    reader = reader_of(book)
    judge = Judge(reading_book(book, reader.lexicon, examples=True))
    last = max(judge.book.layer_of.values())
    for rule in judge.book.rules.values():
        if is_first or judge.book.layer_of[rule.id] == last > 0:
            yield rule, list(reading_rules.run_examples(reader, judge, rule))
