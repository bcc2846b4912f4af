"""A job from its first schedule to its submittal, in Chromium. The data are made up."""

import re
import subprocess
import sys
from contextlib import contextmanager

import httpx
import pytest

from .test_browser import browser, expect, page  # noqa: F401

FIRST = "Fan coils\nTag,Serves,CHW GPM,WPD\nFC-1,Lobby,20,9\nFC-2,Office,TBD,9\nFC-3,Store,6,9\n"
REVISED = "Fan coils\nTag,Serves,CHW GPM,WPD\nFC-4,Gym,3,9\nFC-2,Office,TBD,9\nFC-1,Lobby,22,9\n"


@contextmanager
def served(folder, *job):
    command = [sys.executable, "-m", "valvesage", "serve", *job, "--port", "0"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield next(word for word in server.stdout.readline().split() if word.startswith("http://127.0.0.1:"))
        finally:
            server.terminate()


def upload(name, text):
    return {"name": name, "mimeType": "text/csv", "buffer": text.encode()}


def test_the_whole_story(page, tmp_path):  # noqa: F811
    def row(tag):
        return page.locator("#job-grid tbody tr", has=page.get_by_role("button", name=tag))

    with served(tmp_path) as address:
        page.goto(f"{address}schedule")
        page.set_input_files("#schedule-file", upload("M-601.csv", FIRST))
        page.fill("#job-name", "clinic")
        page.click("#save-job")
        page.wait_for_url("**/job")
        page.get_by_role("button", name="Feet of water").click()
        expect(page.locator("#tally")).to_have_text("3 valves: 2 selected, 1 in need of input.")
        page.check("#only-attention")
        expect(page.locator("#job-grid tbody tr")).to_have_count(1)
        page.get_by_label("Flow of FC-2").fill("4")
        page.keyboard.press("Tab")
        expect(page.locator("#tally")).to_have_text("3 valves: 3 selected.")
        page.uncheck("#only-attention")
        page.get_by_role("button", name="FC-1").click()
        page.get_by_label("SDS2-J012").check()
        page.get_by_label("Reason").fill("It matches the spare.")
        page.get_by_role("button", name="Save the pick").click()
        expect(row("FC-1")).to_contain_text("SDS2-J012 is named: It matches the spare.")
        page.get_by_text("Systems").click()
        page.get_by_role("group", name="Chilled water").get_by_label("fail position").fill("NC")
        page.keyboard.press("Tab")
        expect(page.get_by_label("Fail position of FC-3")).to_have_value("closed")
        page.get_by_label("Flow of FC-3").fill("600")
        page.keyboard.press("Tab")
        expect(page.get_by_label("Flow of FC-3")).to_have_class("own")
        page.click("#undo")
        expect(page.get_by_label("Flow of FC-3")).to_have_value("6 gpm")
    assert {path.name for path in tmp_path.iterdir()} == {"clinic.yaml", "M-601.csv"}

    with served(tmp_path, "clinic.yaml") as address:
        page.goto(address)
        expect(row("FC-1")).to_contain_text("SDS2-J012")
        page.get_by_role("button", name="Flow", exact=True).click()
        expect(page.locator("#job-grid tbody th")).to_have_text(["FC-2", "FC-3", "FC-1"])
        page.get_by_label("Load a revision").set_input_files(upload("M-601-B.csv", REVISED))
        for words in ("Added: FC-4", "Removed: FC-3", "flow: 20 gpm → 22 gpm"):
            expect(page.locator("#changes")).to_contain_text(words)
        expect(page.get_by_label("Flow of FC-2")).to_have_value("4")
        with page.expect_download() as download:
            page.get_by_text("Download the submittal").click()
        submittal = download.value.path().read_text(encoding="utf-8")
    assert all(words in submittal for words in ("Gym", "SDS2-J012", "It matches the spare", "M-601-B.csv"))


JOB = "# Keep me.\r\nformat: 1\r\nproject: {number: 0417}\r\nschedules: [coils.csv]\r\n"
JOB += "valves:\r\n  101: {flow: 5}   # and me\r\n"


@pytest.fixture
def opened(tmp_path):
    (tmp_path / "coils.csv").write_text("Tag,Medium,GPM\n101,CHW,4\n102,CHW,8\n")
    (tmp_path / "job.yaml").write_bytes(JOB.encode())
    with (
        served(tmp_path, "job.yaml") as address,
        httpx.Client(base_url=address.removesuffix("job"), trust_env=False) as client,
    ):
        version = client.get("/job/state").json()["version"]
        yield lambda **values: client.post(
            "/job/edit", json={"version": version, "kind": "valve", "at": 0, "values": values}
        )


def test_an_edit_keeps_comments_and_line_ends_and_sends_only_its_row(opened, tmp_path):
    assert [row["tag"] for row in opened(flow="6 gpm").json()["rows"]] == ["101"]
    text = (tmp_path / "job.yaml").read_bytes().decode()
    assert text.split() == JOB.replace("flow: 5", "flow: 6 gpm").split()
    assert text.count("\r\n") == 6


def test_an_edit_never_overwrites_a_change_made_elsewhere(opened, tmp_path):
    (tmp_path / "job.yaml").write_text(elsewhere := JOB.replace("\r", "") + "  102: {flow: 9}\n")
    assert (opened(flow="6").status_code, (tmp_path / "job.yaml").read_text()) == (409, elsewhere)


def test_a_bad_value_is_not_saved(opened, tmp_path):
    reply = opened(flow="six")
    assert (reply.status_code, "not a number" in reply.text, (tmp_path / "job.yaml").read_bytes()) == (
        422,
        True,
        JOB.encode(),
    )


@pytest.mark.parametrize("paper", ["Letter", "A4"])
def test_25_ordinary_valves_print_on_four_pages_at_most(page, cli, file, paper):  # noqa: F811
    lines = (
        f"CV-{n},AHU-{n // 2} {('cooling', 'heating')[n % 2]} coil,{('CHW', 'HW')[n % 2]},{2 + n * n // 3},{5 + n % 7}"
        for n in range(25)
    )
    path = file("Tag,Serves,Medium,GPM,Coil PD (ft)\n" + "\n".join(lines))
    page.set_content(cli("schedule", path, "--format", "html").out)
    assert 0 < len(re.findall(rb"/Type /Page\b", page.pdf(format=paper, landscape=True))) <= 4


def test_a_dialog_that_is_retried_after_a_revision_saves_to_its_own_valve(page, file, tmp_path):  # noqa: F811
    file("Tag,Medium,GPM\nA/1,CHW,20\nB,CHW,8\n", "coils.csv")
    job = file("schedules: [coils.csv]\n", "job.yaml")
    with served(tmp_path, "job.yaml") as address:
        page.goto(address)
        page.get_by_role("button", name="A/1").click()
        page.get_by_label("Any other input").fill("ways")
        page.get_by_label("Value", exact=True).fill("3")
        file("Tag,Medium,GPM\nNEW,CHW,3\nB,CHW,8\nA/1,CHW,20\n", "coils.csv")
        page.get_by_role("button", name="Save the value").click()
        expect(page.locator("#pick-problem")).to_contain_text("changed elsewhere")
        page.get_by_role("button", name="Save the value").click()
        expect(page.locator("#dialog")).to_be_hidden()
    assert job.read_text() == "schedules: [coils.csv]\nvalves:\n  A/1: {ways: 3}\n"
