"""The workbench's server, with no browser."""

import asyncio
import json
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import jsonschema
import openpyxl
import pytest
from starlette.testclient import TestClient

import valvesage
from tests.helpers import STEAM, fact, rule
from valvesage.authoring.standard_workbook import standard_workbook
from valvesage.sizing import rulebooks
from valvesage.sizing.sizer import Options
from valvesage.workbench.server import create_app

FOUR = "# Ours.\nrules:\n" + rule("ours", "design_drop: 4 psi")


def client_for(*rules):
    return TestClient(create_app(Options(rules=tuple(map(str, rules)))), base_url="http://127.0.0.1:8765")


@pytest.fixture
def folder(office):
    return office(head=FOUR)


@pytest.fixture
def client(folder):
    return client_for(folder)


def version_of(client, name):
    return client.get("/rules/edit", params={"file": name}).text.partition('data-version="')[2].partition('"')[0]


def test_the_api_gives_the_result_json_that_openapi_describes():
    client = client_for()
    result = client.post("/api/size", json=STEAM).json()
    assert result == valvesage.size(STEAM).to_dict()
    jsonschema.validate(result, client.get("/openapi.json").json()["components"]["schemas"]["Result"])


def test_bad_input_is_a_4xx_with_the_command_lines_message(client, cli):
    reply = client.post("/api/size", json={"medium": "stream"})
    assert (reply.status_code, reply.json()["message"]) == (422, cli("size", "medium=stream").err.strip())


@pytest.mark.parametrize(
    ("body", "status"),
    [
        (b"{", 400),
        (b"[1]", 400),
        (b"[" * 100_000, 400),
        (b'{"flow": NaN}', 422),
        (b'{"\\ud800": 1}', 422),
        (b" " * 1_000_001, 413),
    ],
    ids=range(6),
)
def test_a_bad_body_is_a_4xx(client, body, status):
    assert client.post("/api/size", content=body).status_code == status


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "other.example"}, 400),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "null"}, 403),
        ({"Origin": "http://127.0.0.1:8765"}, 200),
        ({"Host": "localhost:8765"}, 200),
    ],
)
def test_foreign_hosts_and_origins_are_refused(client, headers, status):
    assert client.post("/api/size", json=STEAM, headers=headers).status_code == status


def test_an_upload_past_the_limit_is_refused_even_with_no_length_declared(client):
    assert client.post("/schedule/preview", content=(bytes(1_000_000) for _ in range(21))).status_code == 413


def test_a_catalogue_is_never_named_by_path(client, file):
    path = file("model,style,ways,size,cv\nOURS,globe,2,1,30\n")
    assert client.post("/api/size", json=STEAM, params={"catalog": str(path)}).status_code == 422
    key = client.post("/catalog", content=path.read_bytes(), params={"name": "../ours.csv"}).json()["key"]
    assert client.post("/api/size", json=STEAM, params={"catalog": key}).json()["valve"]["model"] == "OURS"


@pytest.mark.parametrize("name", ["../out.yaml", "/out.yaml", "..\\out.yaml", "C:out.yaml", "out.py", "link.yaml"])
def test_paths_outside_the_rules_folder_are_refused(client, folder, name):
    outside = folder.parent / "out.yaml"
    if name == "link.yaml":
        with suppress(OSError):
            (folder / name).symlink_to(outside)
        if not (folder / name).is_symlink():
            pytest.skip("Windows makes links only for an administrator or in Developer Mode, and Wine makes none")
    assert client.post("/rules/save", json={"file": name, "text": "rules: []", "version": ""}).status_code in (400, 403)
    assert client.get("/rules/edit", params={"file": name}).status_code in (400, 403)
    assert not outside.exists()


def test_the_built_in_rules_are_never_written():
    assert (
        client_for(rulebooks.RULES_FOLDER)
        .post("/rules/save", json={"file": "new.yaml", "text": "rules: []", "version": ""})
        .status_code
        == 403
    )


@pytest.mark.parametrize(
    "text", [FOUR.replace("psi", "psig"), FOUR + rule("rival", "design_drop: 6 psi")], ids=["mistake", "overlap"]
)
def test_a_save_that_fails_its_checks_is_refused(client, folder, text):
    assert (
        client.post(
            "/rules/save", json={"file": "office.yaml", "text": text, "version": version_of(client, "office.yaml")}
        ).status_code
        == 422
    )
    assert (folder / "office.yaml").read_text() == FOUR


def test_a_save_never_overwrites_a_change_made_elsewhere(client, folder):
    version = version_of(client, "office.yaml")
    (folder / "office.yaml").write_text(FOUR + "# Theirs.\n")
    assert client.post("/rules/save", json={"file": "office.yaml", "text": FOUR, "version": version}).status_code == 409
    assert "Theirs" in (folder / "office.yaml").read_text()


def test_a_save_keeps_comments_and_windows_line_ends(client, folder):
    (folder / "office.yaml").write_bytes(FOUR.replace("\n", "\r\n").encode())
    client.post(
        "/rules/save",
        json={
            "file": "office.yaml",
            "text": FOUR.replace("4 psi", "6 psi"),
            "version": version_of(client, "office.yaml"),
        },
    )
    assert (folder / "office.yaml").read_bytes() == FOUR.replace("4 psi", "6 psi").replace("\n", "\r\n").encode()


def test_an_edit_made_elsewhere_shows_with_no_restart_and_a_new_fact_joins_the_form(client, folder):
    assert "Which wing" not in client.get("/").text
    (folder / "office.yaml").write_text(
        FOUR.replace("4 psi", "9 psi") + "facts:\n  wing: {choices: [east, west], ask: Which wing}\n"
    )
    assert client.post("/api/size", json={"medium": "water", "flow": 30}).json()["facts"]["required_cv"]["value"] == 10
    assert "Which wing" in client.get("/").text


def test_a_broken_rule_file_can_still_be_opened_and_mended(client, folder):
    (folder / "office.yaml").write_text("rules: [")
    assert "office.yaml:1" in client.get("/").text
    assert "file=office.yaml" in client.get("/rules").text
    assert (
        client.post(
            "/rules/save", json={"file": "office.yaml", "text": FOUR, "version": version_of(client, "office.yaml")}
        ).status_code
        == 200
    )


def test_the_form_asks_only_what_matters(client):
    def asked(**query):
        return set(client.get("/answer", params=query).json()["fields"])

    assert {"steam_flow", "converter_pressure"} <= asked(medium="steam") - asked(medium="water")
    assert {"flow", "coil_drop"} <= asked(medium="water") - asked(medium="steam")
    assert "turndown" in asked(medium="water") - asked(medium="water", control="two_position")


def test_a_bare_number_on_an_si_form_is_in_si(client):
    record = json.loads(
        client.get("/record.json", params={"units": "si", "medium": "water", "flow": "3.6", "pipe_size": "50"}).text
    )
    assert (round(record["inputs"]["flow"], 2), record["inputs"]["pipe_size"]) == (15.85, 2)


def test_users_text_stays_text_on_every_page_and_header(client, folder):
    mark = '"><img src=x></textarea>'
    (folder / "office.yaml").write_text(FOUR.replace("A made-up reason.", f"'{mark}'"))
    case = {"medium": "water", "flow": 30, "tag": mark + "\r\nX: y"}
    pages = [client.get(path, params=case).text for path in ("/", "/why/design_drop", "/report.html")]
    pages += [
        client.get("/rules", params={"q": mark}).text,
        client.get("/rules/edit?file=office.yaml").text,
        client.get("/", params={"flow": mark, "catalog": mark}).text,
    ]
    pages.append(client.post("/schedule/preview", content="Tag,Medium,GPM,<img src=x>\n<img src=x>,CHW,5,1\n").text)
    assert [("<img" in page, "&lt;img" in page) for page in pages] == [(False, True)] * len(pages)
    assert (
        client.get("/report.html", params=case).headers["content-disposition"]
        == 'attachment; filename="img_src_x_textarea_X_y.html"'
    )


def save(client, name, text):
    version = version_of(client, name)
    return client.post("/rules/save", json={"file": name, "text": text, "version": version})


def test_each_of_two_broken_files_can_be_mended_in_turn(client, folder):
    for name in ("office.yaml", "other.yaml"):
        (folder / name).write_text("rules: [")
    assert save(client, "office.yaml", "rules: [[").status_code == 422
    first = save(client, "office.yaml", FOUR)
    assert (first.status_code, "other.yaml" in first.text) == (200, True)
    assert save(client, "other.yaml", FOUR).status_code == 422
    assert save(client, "other.yaml", "disable: [flow-direction]").status_code == 200


def test_of_two_saves_at_once_with_one_id_only_one_passes(client, folder):
    text = "rules:\n" + rule("twin", "close_off: 9 psi")
    with ThreadPoolExecutor(2) as pool:
        replies = pool.map(lambda name: save(client, name, text).status_code, ("a.yaml", "b.yaml"))
    assert (sorted(replies), len(list(folder.glob("?.yaml")))) == ([200, 422], 1)


def change_figure(client, value, save=True, version=None):
    version = version or re.search(r'data-version="(\w+)"', client.get("/figures").text).group(1)
    figures = {"low_steam_share": [value, "Spec <9> & co"]}
    return client.post("/figures/change", json={"figures": figures, "version": version, "save": save})


@pytest.mark.parametrize("has_workbook", [True, False])
def test_a_figure_is_tried_saved_and_taken_back(client, folder, has_workbook):
    def drop():
        return fact("design_drop", {"medium": "steam", "flow": 950, "inlet_pressure": 10}, rules=folder)

    (folder / "office.yaml").write_text("disable: [flow-direction]")
    if has_workbook:
        (folder / "standard.xlsx").write_bytes(standard_workbook(rulebooks.rulebook()))
    assert ("steam-drop-up-to-15-psig is behind" in change_figure(client, "30", save=False).text, drop()) == (True, 8)
    refusals = change_figure(client, "3 gpm"), change_figure(client, "30", version="old")
    assert ([one.status_code for one in refusals], drop()) == ([422, 409], 8)
    assert (change_figure(client, "30").status_code, drop()) == (200, 3)
    if has_workbook:
        rows = openpyxl.load_workbook(folder / "standard.xlsx")["Figures"].values
        assert [row[4:6] for row in rows if row[1] == "low_steam_share"] == [("30%", "Spec <9> & co")]
    assert (change_figure(client, "").status_code, drop()) == (200, 8)


def test_a_workbook_that_excel_has_open_is_not_written(client, folder):
    (folder / "standard.xlsx").write_bytes(standard_workbook(rulebooks.rulebook()))
    (folder / "~$standard.xlsx").write_text("lock")
    assert "open elsewhere" in change_figure(client, "30").text


def test_a_read_only_file_of_figures_is_neither_written_nor_emptied(client, folder):
    change_figure(client, "30")
    saved = (folder / "figures.yaml").read_bytes()
    (folder / "figures.yaml").chmod(0o444)
    for value in ("40", ""):
        assert "read-only" in change_figure(client, value).text
    assert (folder / "figures.yaml").read_bytes() == saved


def test_an_upload_that_is_broken_off_is_refused_quietly():
    messages = iter([{"type": "http.request", "body": b"Tag,", "more_body": True}, {"type": "http.disconnect"}])
    scope = {"type": "http", "method": "POST", "path": "/schedule/preview", "query_string": b""}
    sent = []

    async def receive():
        return next(messages)

    async def send(message):
        sent.append(message)

    work = create_app(Options())(scope | {"headers": [(b"host", b"127.0.0.1")]}, receive, send)
    with ThreadPoolExecutor(1) as pool:  # the browser tests keep an event loop running in this thread
        pool.submit(asyncio.run, work).result()
    assert sent[0]["status"] == 400


def test_the_form_offers_no_working_fact_as_the_offices_own():
    assert "office&#39;s facts" not in client_for().get("/").text
