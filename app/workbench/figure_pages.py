"""The Figures page: the office's thresholds, shares and limits as a form."""

import hashlib

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from valvesage.authoring.figures import as_saved, edits_for, figures_of
from valvesage.engine.loading.folders import Edits
from valvesage.sizing.sizer import Sizer

from .bench import Bench, json_object
from .guard import Refusal
from .office import CHANGED_ELSEWHERE, SAVING, Office
from .reviews import review
from .rules_pages import refused

NO_SOURCE = "Office standard"


def _version(sizer: Sizer) -> str:
    return hashlib.sha256(repr(sizer.office).encode()).hexdigest()


def page(bench: Bench, request: Request) -> Response:
    office, sizer = Office(bench.options.rules), bench.sizer(request.query_params)
    context = {
        "figures": figures_of(sizer.book, sizer.wording),
        "version": _version(sizer),
        "folder": office.folder,
    }
    return HTMLResponse(bench.render("figures", **context, **bench.choices(request.query_params)))


def _edits(office: Office, sizer: Sizer, typed: object) -> Edits:
    constants, values = sizer.book.vocabulary.constants, {}
    for name, pair in typed.items() if isinstance(typed, dict) else ():
        if name not in constants or not (isinstance(pair, list) and list(map(type, pair)) == [str, str]):
            raise Refusal(400, "Each figure needs its name, and its value and source as text.")
        value, source = (" ".join(text.split()) for text in pair)
        values[name] = as_saved(value, constants[name], sizer.wording), source or NO_SOURCE
    if not values:
        raise Refusal(400, "No figure has been changed.")
    return edits_for(office.folder, sizer.office[-1], sizer.book, values)


def change(bench: Bench, request: Request, body: bytes) -> Response:
    """Shows what some figures would change; and with 'save', saves them."""
    office, query, asked = Office(bench.options.rules), request.query_params, json_object(body)
    with SAVING:
        edits = _edits(office, bench.sizer(query), asked.get("figures"))
        found = review(bench, query, office, edits)
        if not asked.get("save"):
            return JSONResponse({"html": bench.render("review", saved=None, **found)})
        if found["problems"]:
            return refused(bench, found)
        if asked.get("version") != _version(bench.sizer(query)):
            raise Refusal(409, f"The folder {CHANGED_ELSEWHERE}")
        office.save(edits)
        html = bench.render("review", saved=True, **found)
        return JSONResponse({"version": _version(bench.sizer(query)), "html": html})
