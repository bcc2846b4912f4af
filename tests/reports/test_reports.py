import json
import re
import subprocess
import sys
from xml.etree import ElementTree

import networkx
import pytest

from tests.helpers import STEAM, pairs, size

COIL = {"medium": "hot_water", "flow": 22, "pipe_size": 1.5, "coil_drop": 3, "inlet_pressure": 40, "temperature": 180}


def test_the_first_screen_holds_the_valve_its_reasons_and_what_was_not_checked(cli):
    first = " ".join(" ".join(cli("size", *pairs(STEAM)).out.splitlines()[:32]).split())
    for words in (
        "SDS2-J029",
        "Cv 28.9 (28.16",
        "80% of 15 psig is 12 psi",
        "Cv 21.7",
        "SDS2-J019",
        "critical drop",
        "Assumed",
        "threaded bronze",
        "close-off of 15 psi",
    ):
        assert words in first


@pytest.mark.parametrize("kind", ["text", "markdown", "html"])
def test_the_six_steps_follow_with_their_numbers_and_sources(cli, kind):
    text = cli("size", *pairs(STEAM), "--full", "--format", kind).text
    assert re.findall(r"Step (\d)\. ", text) == list("123456")
    for words in (
        "950 lb/h / (3 × √(12 psi × 17.7 psia))",
        "Schneider Electric, Control Valve Sizing",
        "own judgement",
        "SDS2-J047",
        "Final selection rests",
    ):
        assert words in text


def test_when_nothing_fits_the_report_says_what_would_change_that(cli):
    text = cli("size", "medium=water", "flow=400", "pipe_size=1").text
    assert all(words in text for words in ("No valve fits", "may not be larger than its 1 in pipe", "Enlarge the pipe"))


def test_only_what_applies_is_shown(cli):
    text = cli("size", "medium=chilled_water", "flow=23").text.lower()
    assert not [word for word in ("superheat", "converter", "glycol", "damper", "flange", "installed") if word in text]


def test_si_shows_kv_in_the_reasons(cli):
    text = cli("size", "medium=water", "flow=5.16 m3/h", "design_drop=3 kPa", "pipe_size=DN50", "--units", "si").text
    assert "Passing 5.16 m³/h at 3 kPa needs Kv 29.8" in text
    assert "DN50" in text


def test_a_formula_shown_in_si_is_true_in_si(cli):
    text = cli("size", *pairs(STEAM), "--full", "--units", "si").text
    numbers = re.search(r"required Kv = (\S+) kg/h / \((\S+) × √\((\S+) kPa × (\S+) kPa\(a\)\)\) = Kv (\S+)", text)
    flow, factor, drop, outlet, kv = map(float, numbers.groups())
    assert flow / (factor * (drop * outlet) ** 0.5) == pytest.approx(kv, rel=0.01)


def test_the_edges_are_where_the_valve_really_changes(cli):
    text = cli("size", *pairs(STEAM), "--full").text
    low, high = re.search(
        r"chosen from (\d+) lb/h to (\d+) lb/h. Below that, SDS2-J019. Above that, SDS2-J047", text
    ).groups()
    # At the critical drop a valve passes 3 × √(12.474 × 17.226) = 43.98 lb/h for each unit of Cv.
    assert (int(low), int(high)) == pytest.approx((17.74 * 43.98, 28.16 * 43.98), rel=0.003)
    assert "inlet pressure at 15 psig, the same valve is chosen from" in text


def test_the_report_lists_the_inputs_that_would_settle_a_check(cli):
    text = cli("size", "medium=water", "flow=23", "--full").text
    assert re.search(r"temperature: [a-z, -]*cavitation", text)
    assert "pipe_size: line size" in text


def test_the_page_is_self_contained_with_four_well_formed_pictures(cli):
    page = cli("size", *pairs(COIL), "--format", "html").out
    assert not re.search(r"<script|<link|src=|https?://", page)
    assert len([ElementTree.fromstring(svg) for svg in re.findall(r"(?s)<svg.*?</svg>", page)]) == 4
    assert "rangeability of 50 to 1 is assumed" in page


@pytest.mark.parametrize("kind", ["html", "markdown"])
def test_users_text_stays_text(cli, kind):
    page = cli(
        "size", *pairs(COIL), "tag=<script>alert(1)</script> {flow} [a](b)", "accessories=<img src=x>", "--format", kind
    ).out
    assert "<script" not in page and "<img" not in page
    assert "{flow}" in page


def test_the_format_follows_the_output_files_name(cli, tmp_path):
    cli("size", *pairs(STEAM), "-o", tmp_path / "a.json")
    assert json.loads((tmp_path / "a.json").read_text())["valve"] == size(STEAM)["valve"]


def test_the_same_inputs_give_the_same_bytes_in_any_process(monkeypatch):
    def record(seed, facts):
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        return subprocess.run(
            [sys.executable, "-m", "valvesage", "size", *facts, "--format", "json"], capture_output=True, check=True
        ).stdout

    assert record("1", pairs(COIL)) == record("2", pairs(COIL)[::-1])


def test_the_graph_covers_every_valve_and_exports(cli):
    graph = networkx.node_link_graph(
        json.loads(cli("size", *pairs(STEAM), "--format", "json").out)["justification"], edges="edges"
    )
    assert sum(kind == "candidate" for _, kind in graph.nodes(data="kind")) == 137
    assert networkx.has_path(graph, "inlet_pressure", "valve:SDS2-J029")
    assert set(networkx.parse_graphml(cli("size", *pairs(STEAM), "--format", "graphml").out).edges) == set(graph.edges)
    assert cli("size", *pairs(STEAM), "--format", "dot").out.count('" -> "') == len(graph.edges)


def test_a_capacity_table_matches_the_printed_one(cli):
    ran = cli(
        "table",
        "capacity",
        "medium=water",
        "--down",
        "installed_cv=70,85",
        "--across",
        "design_drop=2,5",
        "--format",
        "csv",
    )
    assert ran.out.splitlines()[1:] == ["Cv 70,99,157", "Cv 85,120,190"]


def test_a_medium_with_no_entry_is_not_blamed_on_a_value_out_of_range(cli):
    report = " ".join(cli("size", "medium=glycol", "flow=40", "glycol_percent=30", "specific_gravity=1.04").out.split())
    assert "glycol properties: Not checked, because the tables do not cover this case." in report
