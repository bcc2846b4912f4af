"""The Rules pages: browse, search, try an edit, and save it."""

import textwrap
from typing import Any

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from valvesage.authoring import OFFICE_TEMPLATE
from valvesage.authoring.browsing import as_written, both_books, matching
from valvesage.engine.errors import InputError, RuleError, Slip
from valvesage.engine.loading.layers import FORMAT
from valvesage.reports.rule_book import render_book
from valvesage.reports.rule_text import rule_text
from valvesage.sizing.report_contents import basis_of

from .bench import Bench, attachment, json_object
from .guard import Refusal
from .office import SAVING, Office
from .reviews import review


def rules_page(bench: Bench, request: Request) -> Response:
    query = request.query_params
    words, broken, files, hint = query.get("q", ""), "", [], ""
    try:
        files = Office(bench.options.rules).names()
    except Refusal as refusal:
        hint = str(refusal)
    try:
        sizer = bench.sizer(query)
    except RuleError as error:
        sizer, broken = bench.sizer(query, office=()), str(error)
    warnings = sizer.rule_warnings
    chapters = [
        (file, title, [rule_text(book, rule, wording) for rule in rules])
        for book, wording in both_books(sizer.book, sizer.wording)
        for file, title, rules in matching(book, wording, words)
    ]
    return HTMLResponse(
        bench.render(
            "rules",
            chapters=chapters,
            words=words,
            files=files,
            hint=hint,
            broken=broken,
            warnings=warnings,
            **bench.choices(query),
        )
    )


def book(bench: Bench, request: Request) -> Response:
    sizer = bench.sizer(request.query_params)
    return HTMLResponse(
        render_book(both_books(sizer.book, sizer.wording), basis_of(sizer), "html"),
        headers=attachment("rule-book.html"),
    )


def editor(bench: Bench, request: Request) -> Response:
    """A whole file is edited as text, which is what keeps its comments."""
    query, office = request.query_params, Office(bench.options.rules)
    name, line, start = query.get("file", ""), 1, OFFICE_TEMPLATE.read_text(encoding="utf-8")
    if "rule" in query:
        sizer = bench.sizer(query)
        books = (book for book, _ in both_books(sizer.book, sizer.wording))
        rules = next((book for book in books if query["rule"] in book.written), sizer.book)
        try:
            rule = rules.rule(query["rule"])
        except Slip as slip:
            raise InputError(str(slip)) from None
        if rule.place.cell:
            raise InputError(f"'{rule.id}' is a row of a spreadsheet. Edit it there, at {rule.place}.")
        name = next((name for name in office.names() if office.label(name) == rule.place.file), f"{rule.id}.yaml")
        line = rule.place.line if office.label(name) == rule.place.file else 1
        step = f"step: {rule.step}\n" if rule.step else ""
        start = (
            f"# A copy of {rule.id} from {rule.place.file}. Under the same id, "
            f"it takes that rule's place.\nformat: {FORMAT}\n{step}\nrules:\n"
        )
        start += textwrap.indent(as_written(rules, rule), "  ") + "\n"
    text, version = office.read(name)
    context = {
        "name": name,
        "label": office.label(name),
        "text": start if text is None else text,
        "version": version,
        "line": line,
    }
    return HTMLResponse(bench.render("editor", **context, **bench.choices(query)))


def _edit(body: bytes) -> tuple[str, str, str]:
    data = json_object(body)
    name, text, version = data.get("file"), data.get("text"), data.get("version", "")
    if not (isinstance(name, str) and isinstance(text, str) and isinstance(version, str)):
        raise Refusal(400, "An edit needs 'file', 'text' and 'version', each as text.")
    return name, text.replace("\r\n", "\n").encode(errors="replace").decode(), version


def try_edit(bench: Bench, request: Request, body: bytes) -> Response:
    """Checks an edited file and shows what it would change, without saving it."""
    name, text, _ = _edit(body)
    office = Office(bench.options.rules)
    found = review(bench, request.query_params, office, office.as_saved(name, text))
    return JSONResponse({"html": bench.render("review", saved=None, **found)})


def save_edit(bench: Bench, request: Request, body: bytes) -> Response:
    name, text, version = _edit(body)
    office = Office(bench.options.rules)
    with SAVING:
        edits = office.as_saved(name, text)
        found = review(bench, request.query_params, office, edits)
        if found["problems"]:
            return refused(bench, found)
        office.expect(name, version)
        office.save(edits)
        return JSONResponse({"version": office.read(name)[1], "html": bench.render("review", saved=True, **found)})


def refused(bench: Bench, found: dict[str, Any]) -> Response:
    html = bench.render("review", saved=False, **found)
    return JSONResponse({"html": html, "message": "The rules fail their checks."}, 422)
