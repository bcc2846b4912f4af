"""The Schedule page. The browser keeps the file and sends it with each request, so the server keeps nothing."""

from pathlib import PurePath
from urllib.parse import urlencode

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from ..application import read_facts, read_pairs
from ..reporting import wording_of
from ..reports.schedule_report import schedule_context
from ..schedule import FIGURES, size_entries
from ..schedule_output import DETAIL, schedule_bytes
from ..sheets.schedule_file import ScheduleFile
from ..sizing import Sizer
from .bench import Bench, attachment
from .form import as_query
from .guard import Refusal

MOST_ROWS = 5000
MEDIA_TYPES = {"xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "html": "text/html"}


def schedule_page(bench: Bench, request: Request) -> Response:
    return HTMLResponse(bench.render("schedule_page", **bench.choices(request.query_params)))


def _open(bench: Bench, request: Request, body: bytes) -> tuple[Sizer, ScheduleFile]:
    query = request.query_params
    sizer = bench.sizer(query)
    maps = {pair.rpartition("=")[0]: pair.rpartition("=")[2] for pair in query.getlist("map")}
    defaults = read_facts(
        sizer.book, read_pairs(pair.strip() for pair in query.get("set", "").split(";") if pair.strip())
    )
    file = ScheduleFile(sizer.book, body, query.get("name") or "schedule", (), maps, defaults)
    if file.row_count > MOST_ROWS:
        raise Refusal(413, f"The workbench takes up to {MOST_ROWS:,} valves. For more, use 'valvesage schedule'.")
    return sizer, file


def preview(bench: Bench, request: Request, body: bytes) -> Response:
    sizer, file = _open(bench, request, body)
    rows = [] if file.doubts else list(size_entries(sizer, file.entries(), file.row_count, FIGURES, parallel=False))
    rows.sort(key=lambda row: (row.answer.status == "selected", not row.needs_attention))
    settings = bench.settings(request.query_params)
    columns = [
        {
            "key": f"column {layout.table.sheet.name}!{column.heading.letter}",
            "sheet": layout.table.sheet.name,
            "column": column,
        }
        for layout in file.layouts
        for column in layout.columns
        if column.heading.lines and not column.ours
    ]
    return HTMLResponse(
        bench.render(
            "schedule_result",
            columns=columns,
            names=sorted(name for name, fact in sizer.book.facts.items() if fact.ask and not fact.scope),
            notes=file.notes,
            unclear=bool(file.doubts),
            links=[urlencode(as_query(sizer.book, row.entry.given) | settings) for row in rows],
            **schedule_context(rows, wording_of(sizer)),
        )
    )


def download(bench: Bench, request: Request, body: bytes) -> Response:
    kind = request.path_params["kind"]
    if kind not in MEDIA_TYPES:
        raise Refusal(404, "A schedule is downloaded as xlsx or html.")
    sizer, file = _open(bench, request, body)
    rows = list(size_entries(sizer, file.entries(), file.row_count, DETAIL[kind], parallel=False))
    return Response(
        schedule_bytes(kind, file, rows, sizer),
        media_type=MEDIA_TYPES[kind],
        headers=attachment(f"{PurePath(file.label).stem}-sized.{kind}"),
    )
