"""Each file in broken_rules/ has one ordinary slip. Its first line lists what the message must say."""

import pytest

import valvesage
from tests.helpers import HERE, rule

FILES = sorted((HERE / "broken_rules").glob("*.yaml"))


def message_for(rules):
    with pytest.raises(valvesage.RuleError) as caught:
        valvesage.size({"medium": "water", "flow": 10}, rules=rules)
    return str(caught.value)


@pytest.mark.parametrize("path", FILES, ids=[path.stem for path in FILES])
def test_the_message_names_the_place_and_the_slip(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    place, *words = lines[0].removeprefix("# says: ").split(" | ")
    message = message_for(path)
    for expected in (path.name + place, lines[int(place.strip(":")) - 1].strip(), *words):
        assert expected in message


def test_all_of_a_files_slips_come_in_one_run(office):
    message = message_for(office(rule("a", "design_drop: 4 F", ["medum is steam"]), rule("b", "close_of: 4 psi")))
    assert all(f"office.yaml:{line}:" in message for line in (4, 6, 11))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("#" * 2_000_001, "limit of 2 MB"),
        ("rules: " + "[" * 100_000, "limit of 20 levels"),
        ("a: &a [x]\nb: [" + "*a, " * 101 + "]", "limit of 100"),
        (
            "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9)),
            "limit of 300000 values",
        ),
        ("rules:\n" + rule("long", "design_drop: " + "1 psi + " * 200 + "1 psi"), "limit of 1000 characters"),
        ("rules:\n" + rule("long", "specific_gravity: " + "1+" * 101 + "1"), "limit of 100"),
    ],
    ids=["size", "nesting", "aliases", "aliases written out", "expression length", "expression terms"],
)
def test_a_file_past_a_limit_is_refused(office, text, limit):
    assert limit in message_for(office(head=text))


def test_a_table_cannot_be_read_from_outside_its_folder(office, file):
    file("a,b\n1,2\n", "outside.csv")
    head = "tables:\n  t: {source: Us, file: ../outside.csv, columns: {a: number, b: number}}\n"
    assert "same folder" in message_for(office(head=head))
