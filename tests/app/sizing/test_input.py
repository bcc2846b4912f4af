import json

import pytest

import valvesage
from tests.helpers import STEAM, fact, pairs, size

WATER = {"medium": "water", "flow": 23}


@pytest.mark.parametrize(
    ("facts", "words"),
    [
        (WATER | {"pipe_sise": 2}, "Did you mean 'pipe_size'"),
        ({"medium": "stream"}, "Did you mean 'steam'"),
        (WATER | {"flow": -4}, "above 0"),
        (WATER | {"flow": 0}, "above 0"),
        (WATER | {"flow": float("nan")}, "not a finite number"),
        (WATER | {"flow": "inf"}, "not a finite number"),
        (WATER | {"flow": 10**400}, "limits"),
        (WATER | {"flow": True}, "not a number"),
        (WATER | {"flow": [1]}, "one number"),
        (WATER | {"flow": "1,200"}, "could be 1200 or 1.200"),
        (WATER | {"flow": "12 psi"}, "unit of pressure difference"),
        (WATER | {"flow": "950 lb/h"}, "unit for steam"),
        (WATER | {"design_drop": "5 psig"}, "unit of gauge pressure"),
        (WATER | {"pipe_size": 50}, "DN50"),
        (WATER | {"inlet_pressure": 10, "design_drop": 25}, "absolute inlet pressure"),
        (WATER | {"inlet_pressure": 5, "temperature": 250}, "would boil"),
        (WATER | {"available_pressure": 5, "coil_drop": 5}, "none for the valve"),
        (STEAM | {"flow": "50 gpm"}, "unit for liquids"),
        (STEAM | {"converter_pressure": 15}, "no steam would flow"),
        ({"medium": "sodium chloride", "flow": 5}, "solid"),
    ],
)
def test_bad_input_gets_a_message_that_names_the_cause(facts, words):
    with pytest.raises(valvesage.InputError, match=words):
        valvesage.size(facts)


@pytest.mark.parametrize(
    ("typed", "inches"), [('1-1/4"', 1.25), ("1 1/4 in", 1.25), ("1½", 1.5), ("3/4", 0.75), ("DN50", 2), ("65 mm", 2.5)]
)
def test_a_pipe_size_is_read_however_it_is_written(typed, inches):
    assert fact("pipe_size", WATER | {"pipe_size": typed}) == inches


def test_names_and_choices_ignore_case_spaces_and_hyphens():
    assert size({"Medium": "Chilled-Water", "FLOW": 23, "pipe size": 2})["inputs"] == {
        "medium": "chilled_water",
        "flow": 23,
        "pipe_size": 2,
    }


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "tag: Café\r\nmedium: hot water\r\nflow: 23\r\ntemperature: 82 °C\r\nfail_position: NO\r\n",
        (
            '{\r\n\t"tag": "Café", "medium": "hot water",\r\n\t"flow": 23, "temperature": '
            '"82 °C", "fail_position": "NO", "style": null\r\n}'
        ),
    ],
    ids=["yaml", "json"],
)
def test_a_file_from_a_windows_editor_reads_like_a_clean_one(cli, file, text, encoding):
    inputs = json.loads(cli("size", file(text, "valve.txt", encoding), "--format", "json").out)["inputs"]
    assert inputs == {"tag": "Café", "medium": "hot_water", "flow": 23, "temperature": 179.6, "fail_position": "open"}


def test_pairs_beat_the_file(cli, file):
    path = file("medium: steam\nsteam_flow: 950\ninlet_pressure: 15\n", "valve.yaml")
    assert json.loads(cli("size", path, "flow=400 lb/h", "--format", "json").out)["inputs"]["steam_flow"] == 400


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("medium: water\nflow: -3\n", "valve.yaml:2: flow"),
        ("flow: 1\nflow: 2\n", "repeated"),
        (b"\x00\x01\x02abcdefghijkl", "not a text file"),
        ("- a\n", "name: value"),
    ],
)
def test_a_bad_file_is_reported_with_its_place(cli, file, content, words):
    ran = cli("size", file(content, "valve.yaml"))
    assert (ran.status, ran.out) == (2, "")
    assert words in ran.err


@pytest.mark.parametrize(
    ("facts", "status"), [(STEAM, 0), (STEAM | {"ways": 3}, 1), ({"medium": "steam"}, 1), (STEAM | {"flow": -1}, 2)]
)
def test_exit_status(cli, facts, status):
    assert cli("size", *pairs(facts)).status == status
