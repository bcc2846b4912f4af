"""Sizes every valve of a schedule, on several cores when there are enough rows to pay for starting them."""

import gc
import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from typing import Any

from valvesage.engine.errors import InputError, RuleError
from valvesage.engine.loading.folders import Layer
from valvesage.engine.values.facts import Values
from valvesage.reports.calculation import Line
from valvesage.reports.schedule_rows import Answer, Row, answer_of
from valvesage.reports.submittal import submitted
from valvesage.schedules.columns import DUTIES
from valvesage.schedules.entry import Entry
from valvesage.schedules.job_values import ways_to_give
from valvesage.sizing.report_contents import wording_of
from valvesage.sizing.result import FORMAT, Result, size_companions
from valvesage.sizing.sizer import Options, Sizer

from .schedules import Schedules

PARALLEL_FROM = 800
BATCH = 100
MOST_WORKERS = 4

# How much is worked out for each row. Each level costs more than the one before.
FIGURES, SUBMITTAL, REASONS, RECORD, JUSTIFIED = "figures", "submittal", "reasons", "record", "justified"


def size_row(sizer: Sizer, given: Values | None, detail: str) -> Answer:
    """A row that the rules refuse, or trip over, is invalid and stops nothing else."""
    if given is None:
        return Answer("invalid")
    try:
        outcome = sizer.outcome(given)
        answer = answer_of(outcome, size_companions(sizer, outcome), wording_of(sizer), reasons=detail == REASONS)
        if detail in (SUBMITTAL, REASONS):
            answer.submitted = submitted(outcome, wording_of(sizer))
        if detail in (RECORD, JUSTIFIED):
            answer.record = Result(sizer, outcome).to_dict(justification=detail == JUSTIFIED)
    except InputError as error:
        return Answer("invalid", message=" ".join(str(error).split("\n")), about=(error.fact or "",))
    except RuleError as error:
        return Answer("invalid", message=" ".join(f"{problem.place}: {problem.message}" for problem in error.problems))
    return answer


def size_schedules(
    sizer: Sizer,
    schedules: Schedules,
    detail: str,
    parallel: bool = True,
    watched: Callable[[Iterator[Row]], Iterable[Row]] = iter,
) -> list[Row]:
    """`watched` passes the rows on as they are sized, to show progress."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, MOST_WORKERS) if parallel and schedules.row_count >= PARALLEL_FROM else 1
    if workers > 1:
        answers = _in_parallel(sizer, schedules.entries(), detail, workers)
    else:
        answers = ((entry, size_row(sizer, facts_of(entry), detail)) for entry in schedules.entries())
    rows = list(watched(row_of(schedules, entry, answer) for entry, answer in answers))
    _say_how_to_give(rows, in_a_job=schedules.job.path is not None)
    return rows


def row_of(schedules: Schedules, entry: Entry, answer: Answer) -> Row:
    table, number_of = entry.layout.table, partial(schedules.number_of, entry)
    if entry.problems:
        answer.message = " ".join(entry.problems)
    elif entry.held_by:
        answer.status, answer.questions = "needs_input", tuple(map(number_of, entry.held_by))
        asked = (f"Question {number_of(question)}: {question.text}" for question in entry.held_by)
        answer.message = f"{entry.place()}: {' '.join(asked)}"
    elif answer.message:
        answer.message = f"{entry.place(*answer.about)}: {answer.message}"
        if entry.asks and "medium" in answer.about and answer.status == "needs_input":
            answer.message += f" Answer question {number_of(entry.asks)}."
    if answer.reasons and entry.sources:
        label = schedules.book.facts.__getitem__
        sources = [
            Line(source, label=label(name).label) for name, source in entry.sources.items() if name in entry.given
        ]
        answer.reasons.insert(1, ("Not from a cell", sources))
    return Row(
        entry.tag,
        table.sheet.name,
        table.first_row if table.turned else entry.row,
        entry.notes,
        answer,
        entry,
        table.line(entry.row),
        schedules.file_name(entry),
    )


def _say_how_to_give(rows: list[Row], in_a_job: bool) -> None:
    lacking: dict[str, list[Row]] = {}
    for row in rows:
        for name in row.answer.about if row.answer.status == "needs_input" else ():
            lacking.setdefault(name, []).append(row)
    for name, asking in lacking.items():
        options = ways_to_give(name, [row.entry for row in asking], [row.entry for row in rows])
        for row, option in zip(asking, options, strict=True):
            way = (
                f"in the job, under valves, as '{row.entry.scope}: {{{name}: VALUE}}'" if in_a_job else f"with {option}"
            )
            row.answer.message += f" Give it in the schedule, or {way}"
            if name == "flow" and not any(column.fact in DUTIES for column in row.entry.layout.columns):
                row.answer.message += ', or name its column with --map "HEADING=flow"'
            row.answer.message += "."


def facts_of(entry: Entry) -> Values | None:
    return None if entry.problems or entry.held_by else entry.given


def _in_parallel(sizer: Sizer, entries: Iterator[Entry], detail: str, workers: int) -> Iterator[tuple[Entry, Answer]]:
    from concurrent.futures import Future, ProcessPoolExecutor
    from concurrent.futures.process import BrokenProcessPool
    from multiprocessing import get_context

    # 'spawn' everywhere, as Windows must, so that what is tested is what runs there.
    pool = ProcessPoolExecutor(workers, get_context("spawn"), _start_worker, (sizer.options, sizer.office))
    running: deque[tuple[list[Entry], Future[list[Answer]]]] = deque()
    try:
        while True:
            while len(running) < 3 * workers and (batch := list(islice(entries, BATCH))):
                with _interrupt_held():
                    running.append((batch, pool.submit(_size_batch, [facts_of(entry) for entry in batch], detail)))
            if not running:
                return
            batch, future = running.popleft()
            yield from zip(batch, future.result(), strict=True)
    except BrokenProcessPool:
        raise InputError("A helper process stopped, perhaps for want of memory. No file was changed.") from None
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupt_held() -> Iterator[None]:
    """A process started meanwhile inherits the hold, so Ctrl-C cannot catch it in its imports. Windows has no hold."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


_worker: list[Sizer] = []


def _start_worker(options: Options, office: tuple[Layer, ...]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers an interrupt
    gc.set_threshold(100_000)
    _worker.append(Sizer(options, office))


def _size_batch(batch: list[Values | None], detail: str) -> list[Answer]:
    return [size_row(_worker[0], given, detail) for given in batch]


def row_record(row: Row) -> dict[str, Any]:
    """One valve of a schedule, for the JSON."""
    answer = row.answer
    blank = {
        "format": FORMAT,
        "status": answer.status,
        "valve": None,
        "facts": {},
        "checks": [],
        "alternatives": [],
        "missing": [],
    }
    where = {"tag": row.tag or None, "sheet": row.sheet or None, "row": row.number, "file": row.file or None}
    sources = {name: source for name, source in row.entry.sources.items() if name in row.entry.given}
    remarks = {"message": answer.message or None, "notes": list(row.notes), "sources": sources}
    return where | (answer.record or blank) | remarks | {"questions": list(answer.questions)}
