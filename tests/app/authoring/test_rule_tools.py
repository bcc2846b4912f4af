"""rules check, test, diff, init, list, show and book, and the published schema."""

import json
import shlex
from functools import partial

import jsonschema
import pytest
import yaml

from tests.helpers import HERE, rule
from valvesage import knowledge
from valvesage.authoring import OFFICE_TEMPLATE
from valvesage.authoring.checking import check_rules
from valvesage.engine.analysis.examples import run_examples
from valvesage.engine.loading.declarations import FACT_KEYS
from valvesage.engine.loading.layers import FILE_KEYS
from valvesage.engine.loading.rule_reader import RULE_KEYS
from valvesage.sizing import rulebooks
from valvesage.sizing.application import read_facts

BOOKS = {practice: rulebooks.rulebooks_by_layer(practice)[-1] for practice in rulebooks.practices()}
OWN_RULES = [
    (book, one)
    for name, book in BOOKS.items()
    for one in book.rules.values()
    if name == "default" or book.layer_of[one.id]
]


@pytest.mark.parametrize(("book", "one"), OWN_RULES, ids=[one.id for _, one in OWN_RULES])
def test_a_built_in_rule_meets_its_examples_and_one_fires_it(book, one):
    trials = list(run_examples(book, one, partial(read_facts, as_typed=False)))
    assert [str(problem) for trial in trials for problem in trial.problems] == []
    assert any(trial.fired for trial in trials)


@pytest.mark.parametrize("practice", BOOKS)
def test_the_built_in_rules_and_each_practice_check_clean(practice):
    record = check_rules(BOOKS[practice]).record
    assert (record["problems"], record["undecided"]) == ([], [])


def test_leaving_the_examples_unread_changes_no_rule():
    assert rulebooks.rulebook().digest == BOOKS["default"].digest


def checked(cli, folder):
    ran = cli("rules", "check", "--rules", folder, "--format", "json")
    return ran.status, json.loads(ran.out)


def edited_steam_rules(office, old, new):
    text = (rulebooks.RULES_FOLDER / "05-steam-drop.yaml").read_text(encoding="utf-8")
    assert old in text
    return office(head=text.replace(old, new))


def test_a_gap_is_found_at_exactly_15_psig(cli, office):
    status, record = checked(cli, edited_steam_rules(office, "<= low_steam_limit", "< low_steam_limit"))
    gap = record["problems"][0]
    assert (status, gap["kind"]) == (1, "gap")
    assert gap["application"].items() >= {"medium": "steam", "control": "modulating", "inlet_pressure": 15}.items()


@pytest.mark.parametrize(
    "when", [["medium is steam", "inlet_pressure > 60 psig"], ["fluid is liquid", "flow > 100 gpm"]], ids=str
)
def test_an_offices_threshold_leaves_nothing_unanalysed(cli, office, when):
    assert cli("rules", "check", office(rule("ours", "design_drop: 7 psi", when))).text.endswith("no problems found.")


def test_an_overlap_comes_with_an_application_that_shows_it(cli, office):
    folder = edited_steam_rules(office, "> low_steam_limit", ">= low_steam_limit")
    text = cli("rules", "check", folder).text
    arguments = shlex.split(text.partition("Try: valvesage ")[2].partition(" (")[0])
    assert "inlet_pressure=15" in arguments
    assert "but 'steam-drop-up-to-15-psig' sets it to 12 psi" in cli(*arguments, "--rules", folder).err


def test_an_overlap_through_derived_facts_is_found(cli, office):
    folder = office(
        rule("a", "design_drop: 4 psi", ["fluid is liquid", "flow > 100 gpm"]),
        rule("b", "design_drop: coil_drop", ["medium is hot_water"]),
    )
    (overlap,) = checked(cli, folder)[1]["problems"]
    assert (overlap["kind"], overlap["application"]["medium"]) == ("overlap", "hot_water")
    assert overlap["application"]["flow"] > 100


def test_an_overlap_in_a_narrow_range_of_a_derived_number_is_found(cli, office):
    ranges = {"a": (30, 40, 1), "b": (35, 50, 2)}
    folder = office(
        *(
            rule(name, f"close_off: {psi} psi", [f"required_cv > {low}", f"required_cv < {high}"])
            for name, (low, high, psi) in ranges.items()
        )
    )
    assert [problem["kind"] for problem in checked(cli, folder)[1]["problems"]] == ["overlap"]


def test_splitting_a_rule_by_flow_leaves_no_gap_unless_a_stretch_is_left_out(cli, office):
    def split(upper):
        low = ["medium is steam", "control is modulating", "inlet_pressure <= 15 psig"]
        rules = (
            rule("a", "design_drop: 1 psi", [*low, "steam_flow < 500 lb/h"]),
            rule("b", "design_drop: 2 psi", [*low, f"steam_flow >= {upper} lb/h"]),
        )
        return checked(cli, office(*rules, head="disable: [steam-drop-up-to-15-psig]\n"))[1]["problems"]

    assert split(500) == []
    assert 500 <= split(600)[0]["application"]["steam_flow"] < 600


def test_rules_kept_apart_by_derived_facts_do_not_overlap(cli, office):
    folder = office(
        rule("a", "design_drop: 4 psi", ["fluid is steam"]), rule("b", "design_drop: 3 psi", ["medium is hot_water"])
    )
    assert checked(cli, folder) == (0, {"format": 1, "passed": True, "problems": [], "undecided": []})


@pytest.mark.parametrize(
    "when",
    [
        ["flow > 10 gpm", "flow < 5 gpm"],
        ["medium is steam", "fluid is liquid"],
        ["flow < 0 gpm"],
        ["water_service is on_off", "control is modulating"],
    ],
)
def test_a_rule_that_can_never_fire_is_found(cli, office, when):
    assert [
        problem["kind"] for problem in checked(cli, office(rule("a", "close_off: 4 psi", when)))[1]["problems"]
    ] == ["never-fires"]


def test_a_rule_that_is_always_beaten_is_found(cli, office):
    folder = office(
        rule("a", "close_off: 4 psi", ["flow > 9 gpm"]),
        rule("b", "close_off: 5 psi", ["flow > 2 gpm"], "    overrides: [a]\n"),
    )
    assert "'a' can never fire: wherever it applies, 'b' beats it" in cli("rules", "check", folder).text


def test_what_cannot_be_analysed_is_said(cli, office):
    folder = office(
        rule("a", "close_off: 4 psi", ["coil_drop > pump_head"]),
        rule("b", "close_off: 5 psi", ["coil_drop < pump_head"]),
    )
    status, record = checked(cli, folder)
    assert (status, [entry["rules"] for entry in record["undecided"]]) == (0, [["a", "b"]])


def test_rules_test_reports_a_failed_example_and_a_rule_with_none(cli, office):
    example = "    examples:\n      - {given: {medium: water}, expect: {close_off: 5 psi}}\n"
    ran = cli("rules", "test", office(rule("a", "close_off: 4 psi", extra=example), rule("b", "tag: X")))
    assert ran.status == 1
    assert "expects close_off 5 psi, but it is 4 psi" in ran.text
    assert "No example fires 'b'" in ran.text


def test_init_writes_a_layer_that_passes_its_checks_and_never_overwrites(cli, tmp_path):
    folder = tmp_path / "new"
    assert [cli("rules", command, folder).status for command in ("init", "check", "test", "init")] == [0, 0, 0, 2]


def test_diff_lists_the_valves_that_change_and_the_rule_behind_each(cli, office, file):
    schedule = file("tag,medium,flow,pipe size\nA,water,20,1\nB,water,200,4\n")
    folder = office(rule("small-valves", "design_drop: 16 psi", ["flow < 50 gpm"]))
    record = json.loads(cli("rules", "diff", schedule, "--rules", folder, "--format", "json").out)
    # Cv 8.94 becomes Cv 5: the ball of Cv 9 gives way to the globe of Cv 7.3, since no ball is near.
    assert [(c["application"], c["before"], c["after"], c["rules"]) for c in record["changes"]] == [
        ("A", "VCB2311", "SDS2-J007", ["small-valves"])
    ]


def test_diff_of_a_practice_uses_the_built_in_spread(cli):
    assert "bray-water-drop is behind" in cli("rules", "diff", "--practice", "bray").text


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("steam-drop-above-15-psig", "- inlet_pressure > low_steam_limit"),
        ("design_drop", "Set by water-drop-assumed"),
        ("critical_ratio", "42%"),
        ("conversions", "27.7"),
        ("wire drawing", "groove"),
    ],
)
def test_show(cli, name, words):
    assert words in cli("rules", "show", name).text


def test_list_finds_rules_by_their_words(cli):
    found = {entry["id"] for entry in json.loads(cli("rules", "list", "monoflo", "--format", "json").out)["rules"]}
    assert "service-low-head" in found
    assert "steam-cv" not in found


def test_the_book_holds_every_rule_in_sentences_with_tables_and_a_diagram(cli):
    page = cli("rules", "book").out
    assert [name for name in BOOKS["default"].rules if f"rule {name}<" not in page] == []
    assert (
        "If medium is steam, control is modulating and inlet pressure &gt; 15 psig, "
        "then design drop is 42% × absolute inlet pressure."
    ) in page
    assert "Decision table: design drop" in page
    assert "<svg" in page


SCHEMA = json.loads(rulebooks.SCHEMA.read_text())
RULE_FILES = [
    *rulebooks.RULES_FOLDER.rglob("*.yaml"),
    *knowledge.FOLDER.glob("*.yaml"),
    OFFICE_TEMPLATE,
    HERE / "format_1/office/office.yaml",
]


def test_the_schema_has_the_keys_that_the_loader_has():
    assert SCHEMA["properties"].keys() == {*FILE_KEYS, *rulebooks.HOST_SECTIONS}
    assert SCHEMA["definitions"]["rule"]["properties"].keys() == set(RULE_KEYS)
    assert SCHEMA["definitions"]["fact"]["properties"].keys() == set(FACT_KEYS)


@pytest.mark.parametrize("path", RULE_FILES, ids=[path.name for path in RULE_FILES])
def test_the_schema_accepts_our_files(path):
    assert list(jsonschema.Draft7Validator(SCHEMA).iter_errors(yaml.safe_load(path.read_text(encoding="utf-8")))) == []


def test_the_schema_refuses_a_rule_with_no_source():
    assert not jsonschema.Draft7Validator(SCHEMA).is_valid(
        yaml.safe_load((HERE / "broken_rules/no-source.yaml").read_text())
    )
