"""The Size page, its fragments and downloads, and the HTTP API."""

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from valvesage.engine.errors import InputError, RuleError
from valvesage.engine.values.facts import Values
from valvesage.explain.why import prove
from valvesage.explain.why_not import why_not
from valvesage.reports.valve_report import render_report, report_context
from valvesage.saving import to_json
from valvesage.sizing.application import read_facts
from valvesage.sizing.report_contents import prepare
from valvesage.sizing.result import Result
from valvesage.sizing.sizer import Sizer

from .bench import Bench, attachment, json_object
from .form import form_groups, names_that_matter, typed_facts


def _application(bench: Bench, request: Request) -> tuple[Sizer, Values]:
    sizer = bench.sizer(request.query_params)
    return sizer, read_facts(sizer.book, typed_facts(request.query_params, sizer.wording))


def _answer(bench: Bench, request: Request, sizer: Sizer) -> dict[str, object]:
    try:
        outcome = sizer.outcome(read_facts(sizer.book, typed_facts(request.query_params, sizer.wording)))
        sheet, extras = prepare(sizer, outcome)
    except (InputError, RuleError) as error:
        return {
            "html": bench.render("problem", message=str(error)),
            "summary": str(error),
            "fact": getattr(error, "fact", None),
        }
    html = bench.render(
        "answer",
        notes=sizer.catalog.notes,
        warnings=sizer.rule_warnings,
        **report_context(sheet, extras, pictures=True),
    )
    return {
        "html": html,
        "summary": f"{sheet.model} {sheet.description}".strip() or outcome.status.replace("_", " "),
        "fact": None,
    }


def size_page(bench: Bench, request: Request) -> Response:
    query = request.query_params
    try:
        sizer = bench.sizer(query)
        answer = _answer(bench, request, sizer)["html"]
    except (InputError, RuleError) as error:
        # The form must outlive a broken rule file, or what was typed into it would be lost.
        sizer, answer = (
            bench.sizer({"units": query.get("units", "")}, office=()),
            bench.render("problem", message=str(error)),
        )
    return HTMLResponse(
        bench.render(
            "size", groups=form_groups(sizer.book, sizer.wording, query), answer=answer, **bench.choices(query)
        )
    )


def answer(bench: Bench, request: Request) -> Response:
    """The answer for the form as it stands, and which of its fields matter."""
    sizer = bench.sizer(request.query_params)
    matter = names_that_matter(sizer.book, typed_facts(request.query_params, sizer.wording))
    return JSONResponse(_answer(bench, request, sizer) | {"fields": matter})


def why(bench: Bench, request: Request) -> Response:
    sizer, given = _application(bench, request)
    return HTMLResponse(bench.render("outline_body", outline=prove(sizer, request.path_params["fact"], given).outline))


def explain_loss(bench: Bench, request: Request) -> Response:
    sizer, given = _application(bench, request)
    return HTMLResponse(
        bench.render("outline_body", outline=why_not(sizer, request.path_params["subject"], given).outline)
    )


def report(bench: Bench, request: Request) -> Response:
    sizer, given = _application(bench, request)
    return HTMLResponse(
        render_report(*prepare(sizer, sizer.outcome(given)), "html"),
        headers=attachment(f"{given.get('tag', 'valve')}.html"),
    )


def record(bench: Bench, request: Request) -> Response:
    """The result as a JSON file to save."""
    sizer, given = _application(bench, request)
    return Response(
        to_json(Result(sizer, sizer.outcome(given)).to_dict()),
        media_type="application/json",
        headers=attachment(f"{given.get('tag', 'valve')}.json"),
    )


def add_catalog(bench: Bench, request: Request, body: bytes) -> Response:
    return JSONResponse({"key": bench.add_catalog(request.query_params.get("name", ""), body)})


def api_size(bench: Bench, request: Request, body: bytes) -> Response:
    sizer = bench.sizer(request.query_params)
    given = read_facts(sizer.book, json_object(body))
    return JSONResponse(Result(sizer, sizer.outcome(given)).to_dict())
