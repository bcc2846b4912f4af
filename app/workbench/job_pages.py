"""The Job page. Each edit is saved to the job file at once. These routes write only that, and schedules beside it."""

import os
from pathlib import Path
from typing import Any

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from valvesage.catalogues.files import split_option
from valvesage.engine.errors import InputError, Slip
from valvesage.engine.values.facts import normal
from valvesage.explain.revisions import outline_of
from valvesage.jobs import job_editing
from valvesage.jobs.batch_sizing import facts_of, size_schedules
from valvesage.jobs.deliverables import schedule_bytes
from valvesage.jobs.job_editing import KEY_OF_OPTION, Change
from valvesage.jobs.job_folder import kept_beside
from valvesage.jobs.row_sizing import detail_for
from valvesage.knowledge import CATALOGUES
from valvesage.reports.calculation import Calculation
from valvesage.reports.short_answer import ShortAnswer
from valvesage.sizing.application import read_pairs
from valvesage.sizing.report_contents import prepare
from valvesage.sizing.sizer import Options

from . import job_view
from .bench import Bench, attachment, json_object, safe_name
from .guard import Refusal
from .open_job import OpenJob, Sized
from .schedule_pages import MEDIA_TYPES, dropped

MOST_OFFERED = 8


def _job(bench: Bench) -> OpenJob:
    if bench.job is None:
        raise Refusal(404, "No job is open. Start with 'valvesage serve JOB.yaml', or save a schedule as a job.")
    return bench.job


def page(bench: Bench, request: Request) -> Response:
    return HTMLResponse(bench.render("job_page", is_open=bench.job is not None, **bench.choices(request.query_params)))


def _reply(bench: Bench, sized: Sized, before: Sized | None = None) -> Response:
    """With `before`, which the page already shows, only the rows that differ from it."""
    job, wording = _job(bench), sized.sizer.wording
    is_whole = before is None or before.reading != sized.reading or before.sizer.options != sized.sizer.options
    changed = [at for at, row in enumerate(sized.rows) if is_whole or (before and row is not before.rows[at])]
    changes = outline_of(job.changes) if job.changes else None
    return JSONResponse(
        {
            "version": sized.version,
            "whole": is_whole,
            "can_undo": bool(job.undo),
            "headings": job_view.headings(wording),
            "rows": [job_view.grid_row(sized, at, wording) for at in changed],
            "panels": bench.render("job_panels", outline=changes, path=job.path.name, **job_view.panels(sized)),
        }
    )


def state(bench: Bench, request: Request) -> Response:
    return _reply(bench, _job(bench).current())


def edit(bench: Bench, request: Request, body: bytes) -> Response:
    job, asked = _job(bench), json_object(body)
    with job.lock:
        before, version = job.current(), str(asked.get("version"))
        if asked.get("kind") == "undo":
            return _reply(bench, job.take_back(version), before)
        job.expect(version)
        try:
            change = _change(before, asked)
        except (KeyError, IndexError, TypeError, AttributeError):
            raise Refusal(400, "That is no edit that the Job page makes.") from None
        return _reply(bench, job.edit(version, change), before)


def _change(sized: Sized, asked: dict[str, Any]) -> Change:
    kind, wording = asked["kind"], sized.sizer.wording
    if kind == "answer":
        options = [one.strip() for one in asked["options"]]
        if len(options) % 2 or not set(options[::2]) <= KEY_OF_OPTION.keys():
            raise KeyError(kind)
        return job_editing.answer(sized.schedules.asking.shared(range(len(sized.job.schedules))[asked["at"]], options))
    values = {name.strip(): " ".join(value.split()) for name, value in asked["values"].items()}
    if kind == "project":
        return job_editing.set_section("project", values)
    row = None
    if kind == "valve":
        row = sized.rows[sized.valve_at(asked["tag"]) if "tag" in asked else asked["at"]]
        if any(values.values()) and (count := sized.scopes[normal(row.entry.scope)]) > 1:
            raise InputError(
                f"{count} valves go by '{row.entry.scope}', so this would change them all. "
                "Give each a tag of its own in the schedule."
            )
    try:
        values = {name: value and job_view.with_unit(name, value, row, wording) for name, value in values.items()}
    except Slip as slip:
        raise InputError(str(slip)) from None
    if row:
        return job_editing.set_valve(row.entry.scope, values)
    if kind == "everywhere":
        return job_editing.set_section("set", values)
    systems = {"system": job_view.systems(sized, wording)}[kind]
    named = [(one["name"], one["when"]) for one in systems]
    name, when = (asked["name"], asked["when"]) if "when" in asked else named[asked["at"]]
    if (name, when) not in named:
        raise Refusal(404, f"The job no longer has the system {name}.")
    return job_editing.set_system(named.index((name, when)), name, when, values)


def load_schedule(bench: Bench, request: Request, body: bytes) -> Response:
    """A revised schedule in place of one of the job's, or another beside them."""
    job, query = _job(bench), request.query_params
    at = int(query["at"]) if query.get("at", "").isdecimal() else 0
    version = query.get("version", "")
    with job.lock, kept_beside(job.path, query.get("name", ""), body) as name:
        try:
            sized = job.edit(version, job_editing.put_schedule(at, name))
        except InputError as error:
            if "--map names" not in str(error):
                raise
            # Its headings have changed, so what was said about the old ones is asked again.
            sized = job.edit(version, job_editing.put_schedule(at, name, keeps_map=False))
    return _reply(bench, sized)


def create(bench: Bench, request: Request, body: bytes) -> Response:
    """Saves what the Schedule page shows as a new job, in the folder where the workbench was started."""
    query, source = request.query_params, dropped(request.query_params, body)
    if bench.job and bench.job.path.exists():
        raise Refusal(409, f"{bench.job.path.name} is open. Load this schedule on the Job page.")
    path = bench.job.path if bench.job else Path(safe_name(query.get("job", "job")).removesuffix(".yaml") + ".yaml")
    if path.exists():
        raise Refusal(409, f"{path} is there already, and is not overwritten. Choose another name.")
    if "upload-" in bench.settings(query)["catalog"]:
        raise Refusal(409, "A job cannot keep an uploaded catalogue. Start the workbench with --catalog FILE.")
    options = bench.sizer(query).options
    answers = [part for key in ("map", "answer") for pair in query.getlist(key) for part in (f"--{key}", pair)]
    changes = [
        job_editing.answer({0: answers}),
        job_editing.set_options(_as_written(options, path)),
        job_editing.set_section("set", read_pairs(source.reading.sets)),
    ]
    job = OpenJob(path, Options(engine=options.engine), None)
    with kept_beside(path, source.path.name, body) as name:
        job.edit(job.current().version, job_editing.put_schedule(0, name), *changes)
    job.undo.clear()
    bench.job = job
    return JSONResponse({"job": path.name})


def _as_written(options: Options, job: Path) -> dict[str, str | list[str]]:
    def relative(name: str) -> str:
        try:
            return Path(os.path.relpath(name, job.parent)).as_posix()
        except ValueError:  # on another drive
            return str(Path(name).resolve())

    return {
        "catalog": [name if split_option(name)[0] in CATALOGUES else relative(name) for name in options.catalog],
        "rules": [relative(name) for name in options.rules],
        "practice": "" if options.practice == "default" else options.practice or "",
        "units": "" if options.units == "us" else options.units,
    }


def valve(bench: Bench, request: Request) -> Response:
    """One valve's short answer, and the others that could be picked."""
    sized = _job(bench).current()
    at = request.path_params["at"] if request.path_params else sized.valve_at(request.query_params.get("tag", ""))
    if at >= len(sized.rows):
        raise Refusal(404, "The job has no such valve.")
    row, short, offered = sized.rows[at], None, []
    if (given := facts_of(row.entry)) is not None and row.answer.status != "invalid":
        outcome = sized.sizer.outcome(given)
        short = ShortAnswer(*prepare(sized.sizer, outcome, full=False)).worded()
        free = outcome.left_free or outcome
        sheet = Calculation(free, sized.sizer.wording)
        ranked = free.choice.ranked[:MOST_OFFERED] if free.choice else []
        offered = [
            (one["valve.model"], sheet.describe(one), sheet.wording.named("valve.actual_drop", one)) for one in ranked
        ]
    own = sized.schedules.job_entries.own(row.entry)
    names = sorted(name for name, fact in sized.sizer.book.facts.items() if fact.ask and not fact.scope)
    sources = {name: source for name, source in row.entry.sources.items() if name in row.entry.given}
    context = {"short": short, "offered": offered, "own": own.values if own else {}, "names": names, "sources": sources}
    return HTMLResponse(bench.render("job_valve", row=row, address=sized.addresses[at], **context))


def download(bench: Bench, request: Request) -> Response:
    job, kind, full = _job(bench), request.path_params["kind"], "full" in request.query_params
    media_types = MEDIA_TYPES | {"json": "application/json"}
    if kind not in media_types:
        raise Refusal(404, "A job is downloaded as xlsx, html or json.")
    sized = job.current()
    if not sized.rows:
        raise Refusal(409, "The job has no schedule yet.")
    rows = size_schedules(sized.sizer, sized.schedules, detail_for(kind, full))
    data = schedule_bytes(kind, sized.schedules, rows, sized.sizer, full)
    return Response(data, media_type=media_types[kind], headers=attachment(f"{job.path.stem}-submittal.{kind}"))
