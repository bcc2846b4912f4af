"""An edit changes what it names, and nothing else. The data are made up."""

import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from valvesage.engine.errors import InputError
from valvesage.jobs.job_editing import answer, edited, put_schedule, set_constant, set_section, set_system, set_valve

SHARED = "valves:\n  CV-1: &typ {fail_position: open}  # typical\n  CV-2: *typ\n  CV-3: *typ\n"
MERGED = "valves:\n  A: &typ\n    flow: 2\n    ways: 3\n  B:\n    <<: *typ\n    flow: 4\n"


@pytest.mark.parametrize(
    ("before", "change", "after"),
    [
        (
            SHARED,
            set_valve("CV-1", {"flow": "5"}),
            "valves:\n  CV-1: {fail_position: open, flow: 5}  # typical\n"
            "  CV-2: &typ {fail_position: open}\n  CV-3: *typ\n",
        ),
        (SHARED, set_valve("cv 2", {"flow": "5"}), SHARED.replace("2: *typ", "2: {fail_position: open, flow: 5}")),
        (
            SHARED,
            set_valve("CV-1", {"fail_position": ""}),
            "valves:\n  # typical\n  CV-2: &typ {fail_position: open}\n  CV-3: *typ\n",
        ),
        (MERGED, set_valve("B", {"ways": "2"}), MERGED + "    ways: 2\n"),
        (MERGED, set_valve("B", {"ways": ""}), MERGED.replace("    <<: *typ\n", "")),
        (
            MERGED,
            set_valve("A", {"ways": "2"}),
            "valves:\n  A:\n    flow: 2\n    ways: 2\n  B:\n    <<: &typ {flow: 2, ways: 3}\n    flow: 4\n",
        ),
        (
            "set: {flow: &q 5}\nvalves: {A: {flow: *q}}\n",
            set_section("set", {"flow": "6"}),
            "set: {flow: 6}\nvalves: {A: {flow: &q 5}}\n",
        ),
        (
            "project:\n    name:   'Clínica 😀'   # kept\n\n\nvalves:\n    A :  { flow: 2 }",
            set_valve("A", {"flow": "3"}),
            "project:\n    name:   'Clínica 😀'   # kept\n\n\nvalves:\n    A :  { flow: 3 }\n",
        ),
        ("valves:\n", set_valve("A", {"flow": "3"}), "valves:\n  A: {flow: 3}\n"),
        ("# To come.\n", set_valve("007", {"flow": "3"}), "# To come.\nformat: 1\nvalves:\n  '007': {flow: 3}\n"),
        (
            "schedules:\n- a.csv  # first\n",
            answer({0: ["--map", "WPD=coil_drop (ft)"]}),
            "schedules:\n- file: a.csv\n  map:\n    WPD: coil_drop (ft)  # first\n",
        ),
        ("schedules: [a.csv]\n", put_schedule(1, "b, c.csv"), "schedules: [a.csv, {file: 'b, c.csv'}]\n"),
        ("schedules: a.csv\n", put_schedule(1, "b.csv"), "schedules:\n  - a.csv\n  - file: b.csv\n"),
        (
            "schedules:\n  - content: |\n      QQ==\n    file: a.csv\n\n# Next.\nunits: si\n",
            put_schedule(0, "b.csv"),
            "schedules:\n  - file: b.csv\n\n# Next.\nunits: si\n",
        ),
        (
            "format: 1\n",
            set_system(0, "Steam", "medium is steam", {"ways": "2"}),
            "format: 1\nsystems:\n  - name: Steam\n    when: medium is steam\n    set: {ways: 2}\n",
        ),
        ("format: 1\nconstants:\n  a: {value: 1, source: Us}\n", set_constant("a", "", ""), "format: 1\n"),
    ],
)
def test_only_the_text_that_must_change_does(before, change, after):
    assert edited(before, change) == after


TAGS = ("1.1", "1.10", "007", "7", "yes", "true", "null", "~", "1e3", "0x1F", "2026-03-02", "1:20")


@pytest.mark.parametrize("tag", TAGS)
def test_a_tag_is_text_whatever_it_looks_like(tag):
    before = "valves:\n" + "".join(f"  {one}: {{flow: 2}}\n" for one in TAGS)
    assert edited(before, set_valve(tag, {"flow": "9"})) == before.replace(f" {tag}: {{flow: 2", f" {tag}: {{flow: 9")


def test_a_merge_key_is_read(file, schedule):
    file("Tag,Medium,GPM\nA,CHW,9\nB,CHW,9\n", "coils.csv")
    sized = schedule(file(f"schedules: [coils.csv]\n{MERGED}", "job.yaml"))
    assert {row["tag"]: row["inputs"]["flow"] for row in sized.rows} == {"A": 2, "B": 4}
    assert sized.rows[1]["inputs"]["ways"] == sized.rows[0]["inputs"]["ways"]


def test_an_edit_that_would_read_back_otherwise_is_refused():
    with pytest.raises(InputError, match="text editor"):
        edited(SHARED, set_valve("<<", {"flow": "2"}))


LAYOUTS = (
    "valves:  # c1\n  A: &a  # c2\n    x: &n 1  # c3\n    # c4\n    y: 'a # b'\n\n"
    "  B: *a  # c5\n  C: {<<: *a, z: *n}\n  D:\n    z: >  # c6\n      folded\n      text\n\n    x: 2\n# c7\n",
    "valves: {  # c1\n  A: &a {x: 1,  # c2\n      y: 2,},\n"
    "  # c3\n  B: &b {z: 3},  # c4\n  C: {<<: [*a, *b]}  # c5\n}\n",
    "---\nset: &all\n  x: 1\nvalves:\n  A:  # c1\n  B: {}\n"
    "  C:\n    <<: *all\n    y:  # c2\n      two\n      lines\n...\n",
)
WORDS = st.sampled_from(["", "", "1", "007", "no", "a: b", "it's, [x]", "- *é", '"', "&a", "\\"])
EDITS = st.tuples(st.sampled_from("ABCDE"), st.dictionaries(st.sampled_from("xyz"), WORDS, min_size=1))


class AsText(yaml.SafeLoader):
    """A second opinion, which knows merge keys and types nothing."""

    yaml_implicit_resolvers = {"<": yaml.SafeLoader.yaml_implicit_resolvers["<"]}  # noqa: RUF012


def valves_of(text):
    valves = (yaml.load(text, AsText) or {}).get("valves") or {}
    return {tag: dict(entry) for tag, entry in valves.items() if entry}


@settings(max_examples=300)
@given(st.sampled_from(LAYOUTS), st.lists(EDITS, min_size=1, max_size=8))
def test_any_run_of_edits_changes_only_its_valves_and_keeps_every_comment(text, edits):
    comments, expected = re.findall(r"# c\d", text), valves_of(text)
    for tag, values in edits:
        text = edited(text, set_valve(tag, values))
        expected[tag] = {name: value for name, value in (expected.get(tag, {}) | values).items() if value}
        assert valves_of(text) == {tag: entry for tag, entry in expected.items() if entry}
        assert re.findall(r"# c\d", text) == comments
