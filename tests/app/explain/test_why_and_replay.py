"""why, why-not and replay."""

import json
import shutil

import pytest

from tests.helpers import HERE, MADE_UP, STEAM, pairs, rule, size

ARGUMENTS = pairs(STEAM)


def test_why_goes_down_to_the_inputs_with_file_line_and_source(cli):
    text = cli("why", "required_cv", *ARGUMENTS).text
    for words in (
        "required_cv = Cv 21.7",
        "80% × 15 psig",
        "rules/05-steam-drop.yaml:",
        "Low Pressure Steam",
        "inlet_pressure = 15 psig (given)",
    ):
        assert words in text


def test_why_shows_the_rules_that_were_beaten(cli):
    text = cli("why", "design_drop", "medium=water", "coil_drop=6", "available_pressure=20").text
    assert "Beaten: water-drop-from-coil" in text
    assert "It would give 6 psi" in text


def test_why_in_json_gives_the_same_facts(cli):
    assert json.loads(cli("why", "sizing_drop", *ARGUMENTS, "--format", "json").out)["facts"] == size(STEAM)["facts"]


def test_why_serves_a_side_calculation_with_no_valve(cli):
    # 40 ft² × 0.5 is 20 ft·lb, and each actuator is good for 80% of 11.
    ran = cli("why", "damper_actuators", "damper_area=40", "damper_torque_rating=6 in-lb/ft2", "actuator_torque=11")
    assert (ran.status, ran.out.splitlines()[0]) == (0, "Why damper_actuators is 3")


def test_why_says_what_an_unknown_fact_needs(cli):
    ran = cli("why", "damper_actuators", "damper_area=40", "--format", "json")
    assert (ran.status, set(json.loads(ran.out)["missing"])) == (1, {"damper_torque_rating", "actuator_torque"})


def test_why_asks_for_no_more_than_it_needs(cli):
    assert json.loads(cli("why", "required_cv", "medium=steam", "flow=950", "--format", "json").out)["missing"] == [
        "inlet_pressure"
    ]


@pytest.mark.parametrize(
    ("subject", "words"),
    [
        ("sds2-j019", ["fails capacity", "Cv 17.74", "Cv 21.6"]),
        ("SDS2-J047", ["ranks behind SDS2-J029", "2.13 times the required Cv", "Rule prefer-within-two-sizes"]),
        ("SDS3-J029", ["3-way valve"]),
        ("SDS2-J029", ["is the valve chosen"]),
        ("steam-drop-above-15-psig", ["FALSE: inlet_pressure > 15 psig", "inlet_pressure is 15 psig"]),
        ("converter-supply-is-low", ["UNKNOWN: inlet_pressure < converter_supply", "converter pressure is not given"]),
        ("assume-modulating", ["was beaten", "given value"]),
        ("steam-cv", ["did fire"]),
    ],
)
def test_why_not(cli, subject, words):
    text = cli("why-not", subject, *ARGUMENTS).text
    assert [expected for expected in words if expected not in text] == []


def test_why_not_goes_through_a_valves_actuators(cli):
    text = cli(
        "why-not",
        "EX-B25",
        "medium=water",
        "flow=22",
        "close_off=150",
        "fail_position=NC",
        "--catalog",
        MADE_UP[0],
        "--catalog",
        MADE_UP[1],
    ).text
    assert "Actuator EX-R2S It fails close-off" in text


def test_why_not_offers_the_nearest_model(cli):
    ran = cli("why-not", "SDS2-J028", *ARGUMENTS)
    assert (ran.status, "Did you mean 'SDS2-J029'" in ran.err) == (2, True)


def test_replay_finds_no_change_and_then_names_the_rule_behind_one(cli, office, tmp_path):
    folder, record = office(rule("ours", "design_drop: 4 psi")), tmp_path / "record.json"
    cli("size", "medium=water", "flow=20", "--rules", folder, "-o", record)
    assert cli("replay", record).status == 0
    office(rule("ours", "design_drop: 16 psi"))
    ran = cli("replay", record)
    assert ran.status == 1
    assert ran.out.startswith("The valve")
    for words in ("rules have changed", "catalogue has not changed", "design_drop: 4 psi → 16 psi Rule ours"):
        assert words in ran.text
    assert "required_cv" not in ran.text
    assert "required_cv: Cv 10 → Cv 5" in cli("replay", record, "--full").text


@pytest.fixture
def replayed(cli, office, file, tmp_path):
    """Saves 20 gpm at 4 psi, which needs Cv 10, and replays it under further rules."""
    catalog = file("model,style,ways,size,cv\nA,globe,2,1,10\nB,globe,2,1.25,12\n")
    record = tmp_path / "record.json"
    cli("size", "medium=water", "flow=20", "design_drop=4", "--catalog", catalog, "-o", record)
    return lambda *rules, head="", options=(): cli("replay", record, "--rules", office(*rules, head=head), *options)


def test_replay_names_the_rule_that_chooses_another_valve(replayed):
    ran = replayed(rule("no-small-bodies", "small", ["valve.size < 1.25 in"], action="reject"))
    assert ran.out.splitlines()[0] == "The valve and the order have changed. The verdicts are the same."
    assert "valve: A → B A now loses by rule no-small-bodies. order: No longer: A Now: B" in ran.text


def test_replay_tells_a_changed_order_from_a_changed_valve(replayed):
    heater = rule("heater", "heater", ["fluid is liquid"], action="advise", extra="    to_order: a stem heater\n")
    assert replayed(heater).out.splitlines()[0] == "The order has changed. The valve and the verdicts are the same."
    ran = replayed(heater, options=["--format", "json"])
    record = json.loads(ran.out)
    assert (ran.status, record["order"]) == (1, ["Now: a stem heater"])
    assert [key for key, value in record.items() if value is True] == ["order_changed", "rules_changed"]


def test_replay_counts_a_new_warning_as_a_changed_verdict(replayed):
    ran = replayed(rule("noisy", "noise", ["valve.size < 2 in"], action="warn"))
    assert ran.out.splitlines()[0] == "The verdicts have changed. The valve and the order are the same."
    assert "check noise: not made → warn Rule noisy." in ran.text
    assert ran.status == 1


def test_replay_leaves_a_figure_that_changes_no_decision_to_full(replayed):
    head = "constants:\n  largest_drop_ratio: {value: 1.5, source: Ours}\n"
    ran = replayed(head=head)
    assert ran.out.splitlines()[0] == "The valve, the order and the verdicts are the same."
    assert (ran.status, ran.out.splitlines()[-1]) == (1, "The working differs in 1 saved fact: see --full.")
    assert "largest_drop: 5 psi → 6 psi" in replayed(head=head, options=["--full"]).text


def test_a_first_release_record_replays_as_the_same_though_more_is_worked_out_now(cli):
    ran = cli("replay", HERE / "format_1/record.json")
    assert (ran.status, ran.out.splitlines()[0]) == (0, "The valve, the order and the verdicts are the same.")
    assert "→" not in ran.out
    assert "check velocity: not made → pass" in cli("replay", HERE / "format_1/record.json", "--full").text


def test_so_does_a_schedule_of_such_records(cli, tmp_path):
    stored = shutil.copytree(HERE / "format_1", tmp_path / "moved")
    row = json.loads((stored / "record.json").read_text(encoding="utf-8")) | {"tag": "OLD-1", "sheet": None, "row": 2}
    (stored / "rows.json").write_text(json.dumps({"format": 1, "rows": [row]}), encoding="utf-8")
    ran = cli("replay", stored / "rows.json")
    assert (ran.status, ran.out.splitlines()[0]) == (0, "The valves, the orders and the verdicts are the same.")


def test_of_the_facts_that_a_first_release_record_lacks_only_the_cause_is_shown(cli, tmp_path):
    stored = shutil.copytree(HERE / "format_1", tmp_path / "moved")
    (stored / "office/margin.yaml").write_text("constants:\n  usual_sizing_margin: {value: 50%, source: Ours}\n")
    ran = cli("replay", stored / "record.json")
    # 1.5 × 20.6 gpm at 4.79 psi needs Cv 14.1.
    assert "sizing_margin: unknown → 50% Rule usual-sizing-margin" in ran.text
    assert "required_cv: Cv 9.42 → Cv 14.1" in ran.text
    assert ran.text.count("unknown →") == 1


def test_a_schedules_replay_shows_a_check_that_is_newly_left_open(cli, file, office, tmp_path):
    cli("schedule", file("tag,medium,flow\nV-1,water,20\n"), "-o", tmp_path / "rows.json")
    folder = office(rule("budget", "budget", action="check", extra="    require: [valve.price < 100]\n"))
    ran = cli("replay", tmp_path / "rows.json", "--rules", folder)
    assert ran.out.splitlines()[0] == "The verdicts have changed. The valves and the orders are the same."
    assert "check budget: not made → not checked" in ran.text


@pytest.mark.parametrize("damage", [{"order": 3}, {"order": {"parts": [{}], "confirm": []}}, {"companions": [1]}])
def test_replay_refuses_a_record_whose_order_is_damaged(cli, file, damage):
    record = json.loads((HERE / "format_1/record.json").read_text(encoding="utf-8")) | damage
    ran = cli("replay", file(json.dumps(record), "record.json"))
    assert ran.status == 2
    assert "not a whole saved result" in ran.err


def test_replay_notices_a_changed_catalogue(cli, file, tmp_path):
    catalog = file("model,style,ways,size,cv\nA,globe,2,1,10\n")
    cli("size", "medium=water", "flow=20", "--catalog", catalog, "-o", tmp_path / "record.json")
    file("model,style,ways,size,cv\nA,globe,2,1,11\n")
    ran = cli("replay", tmp_path / "record.json")
    assert ran.status == 1
    assert "catalogue has changed" in ran.text
    assert "Cv 10 → Cv 11" in ran.text


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("{", "not JSON"),
        ("[]", "not a whole saved result"),
        ('{"format": 2}', "format 2"),
        ('{"format": 1}', "not a whole"),
    ],
)
def test_replay_refuses_what_is_no_record(cli, file, content, words):
    ran = cli("replay", file(content, "record.json"))
    assert (ran.status, words in ran.err) == (2, True)


def test_a_format_1_record_rule_folder_and_catalogue_still_open(cli, tmp_path):
    """Never regenerate format_1/: it stands for what users have stored."""
    stored = shutil.copytree(HERE / "format_1", tmp_path / "moved")
    replayed = json.loads(cli("replay", stored / "record.json", "--format", "json").out)
    assert (replayed["before"], replayed["after"]) == ("OLD-25", "OLD-25")
    assert [change for change in replayed["facts"] if change["before"] is not None] == []
    assert cli("rules", "check", stored / "office").status == 0
    assert cli("rules", "test", stored / "office").status == 0
    assert (
        "OLD-25"
        in cli(
            "size", stored / "application.yaml", "--rules", stored / "office", "--catalog", stored / "valves.csv"
        ).out
    )
