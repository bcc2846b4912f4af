"""The reading rules can be browsed, tested, checked and added to, as the rules that size can."""

import json

import pytest
import xlsxwriter

RULE = """
  - id: {id}
    when: ['has_words(heading, "circ")', unit_kind is pressure, branch is not air_side]
    then: {{meaning: {meaning}}}
    overrides: [gauge-pressure-on-steam]
    because: "'{{heading}}' names a drop, whatever its unit says."
    source: Made up
    examples:
      - {{given: {{heading: CIRC (PSIG), branch: water_coil}}, expect: {{meaning: {expected}}}}}
"""
COILS = "Hot water coils\nTag,GPM,CIRC (PSIG)\nHC-1,60,6\n"


def rule(name="circ-is-the-drop", meaning="coil_drop", expected=None):
    return RULE.format(id=name, meaning=meaning, expected=expected or meaning)


def test_an_offices_rule_reads_a_column_and_is_named_for_it(cli, file, office):
    record = json.loads(cli("schedule", file(COILS), "--rules", office(rule()), "--format", "json").out)
    assert record["rows"][0]["inputs"]["coil_drop"] == 6
    assert record["columns"][2]["rule"] == "circ-is-the-drop"
    assert record["columns"][2]["because"] == "'CIRC (PSIG)' names a drop, whatever its unit says."


def test_two_rules_that_disagree_are_a_question_with_their_choices(cli, schedule, office):
    folder = office(rule(), rule("circ-is-the-valves", "design_drop"))
    (question,) = schedule(COILS, "--rules", folder).questions
    assert [choice["label"] for choice in question["choices"]][:2] == ["The coil's drop", "The valve's drop"]
    checked = cli("rules", "check", folder)
    assert checked.status == 0
    assert "circ-is-the-drop and circ-is-the-valves may disagree" in checked.text


def test_a_row_of_an_offices_workbook_is_a_reading_rule(schedule, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "standard.xlsx") as book:
        sheet = book.add_worksheet("Headings")
        sheet.write_row(0, 0, ["if heading", "then meaning", "because", "source"])
        sheet.write_row(1, 0, ["CIRC (PSIG)", "design_drop", "Made up.", "Made up"])
    assert schedule(COILS, "--rules", tmp_path).rows[0]["inputs"]["design_drop"] == 6


def test_a_reading_rule_can_be_disabled_without_unsettling_those_around_it(schedule, office):
    text = "Tag,Medium,GPM,Trap lb/hr,Avg water temp (F)\nA,HW,5,,170\n"
    folder = office(head="disable: [average-temperature]\n")
    sized = schedule(text, "--rules", folder)
    assert (sized.rows[0]["inputs"]["temperature"], sized.rows[0]["sources"], sized.questions) == (170, {}, [])


def test_an_offices_examples_are_run(cli, office):
    ran = cli("rules", "test", office(rule(expected="flow")))
    assert ran.status == 1
    assert "the example expects meaning flow, but it is coil_drop" in ran.text


def test_a_mistake_in_an_offices_reading_rule_is_placed(cli, office):
    ran = cli("rules", "check", office(rule().replace("unit_kind", "unit_knid")))
    assert ran.status == 1
    assert "office.yaml:4" in ran.err
    assert "unit_kind" in ran.err


@pytest.mark.parametrize(
    "command", [("show", "gauge-pressure-on-steam"), ("list", "steam", "heading"), ("book", "--format", "markdown")]
)
def test_the_built_in_ones_can_be_read(cli, command):
    assert "gauge-pressure-on-steam" in cli("rules", *command).out


def test_an_offices_line_of_readings_still_works(schedule, office):
    head = "heading_words:\n  terms: {circ: [circ]}\n  readings:\n    - {means: coil_drop, if: [circ]}\n"
    assert schedule(COILS, "--rules", office(head=head)).rows[0]["inputs"]["coil_drop"] == 6
