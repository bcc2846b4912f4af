"""An office may have used a name before we did."""

import pytest

from tests.helpers import rule, size
from valvesage.sizing import rulebooks

WATER = {"medium": "water", "flow": 22}


@pytest.mark.parametrize(
    ("declared", "cell", "condition"),
    [
        ("valve.stroke: {kind: number}", "20", "valve.stroke > 10"),
        ("valve.pn: {kind: text}", "sixteen", "valve.pn is sixteen"),
        ("valve.setting: {kind: yes_no}", "yes", "valve.setting is yes"),
    ],
)
def test_an_offices_fact_keeps_its_meaning(office, file, declared, cell, condition):
    folder = office(rule("own", "own", [condition], action="advise"), head=f"facts:\n  {declared}\n")
    catalog = file(f"model,style,ways,size,cv,{declared.partition(':')[0][6:]}\nA,globe,2,1,10,{cell}\n")
    assert "own" in [note["id"] for note in size(WATER, rules=folder, catalog=catalog)["advice"]]


@pytest.mark.parametrize("name", ["fl", "xt", "likely_pipe"])
def test_an_offices_constant_keeps_its_meaning(office, name):
    head = f"constants:\n  {name}: {{value: 9 psi, source: Made up}}\n"
    result = size(WATER, rules=office(rule("own", f"design_drop: {name}"), head=head), practice="iec")
    assert result["facts"]["design_drop"]["value"] == 9


def test_declaring_the_same_kind_only_adds_to_ours(office):
    folder = office(head="facts:\n  valve.stroke: {kind: length, aliases: [hub]}\n")
    assert "valve.stroke_built_in" not in rulebooks.rulebook(None, rulebooks.office_layers([folder])).facts
