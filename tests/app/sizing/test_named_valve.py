"""With valve_model, a valve is checked and none is chosen."""

import pytest

from tests.helpers import check, pairs, size

# Cv 53.7 is needed. Left free, the rules choose the 2 in ball VCB2622.
COIL = {"medium": "chilled_water", "flow": 120, "pipe_size": 3, "coil_drop": 5}


@pytest.mark.parametrize(
    ("model", "status", "failed"),
    [
        ("sdf2-s063", "selected", []),
        ("VCB2622+LR24", "selected", []),
        ("NYL2-1020", "selected", []),
        ("SDS2-J047", "no_fit", ["capacity"]),  # 7.2 psi, against 6.25
        ("SDF3-S063", "no_fit", ["ways"]),
    ],
)
def test_it_passes_or_fails_on_its_own(model, status, failed):
    result = size(COIL | {"valve_model": model})
    assert (result["status"], [one["id"] for one in result["checks"] if one["verdict"] == "fail"]) == (status, failed)
    assert result["named"]["rules_choose"]["model"] == "VCB2622"


@pytest.mark.parametrize(("cv", "verdict"), [(60, "pass"), (40, "fail")])
def test_a_model_that_no_catalogue_has_is_checked_on_its_cv_and_size(cv, verdict):
    result = size(COIL | {"valve_model": "MADE-UP-1", "installed_cv": cv, "installed_size": 2.5})
    assert (check(result, "capacity")["verdict"], result["named"]["listed"]) == (verdict, False)


def test_without_those_it_is_reported(cli):
    ran = cli("size", *pairs(COIL), "valve_model=MADE-UP-1")
    assert (ran.status, "No catalogue in use has MADE-UP-1" in ran.text, "choose VCB2622" in ran.text) == (
        1,
        True,
        True,
    )


def test_a_failed_valve_is_not_called_no_valve_fits(cli):
    text = cli("size", *pairs(COIL), "valve_model=SDS2-J047").text
    assert text.startswith("SDS2-J047 does not pass. The rules would choose VCB2622.")


@pytest.mark.parametrize(
    ("text", "model"),
    [
        ("Control valves\nTag,Medium,GPM,Model,Actuator model\nV-1,CHW,20,VCB2311,LR24", "VCB2311"),
        ("Fan coils\nTag,CHW GPM,Model\nFC-1,20,FCX-600", None),
        ("Fan coils\nTag,Model,CHW GPM,Valve model\nFC-1,FCX-600,20,VCB2311", "VCB2311"),
    ],
)
def test_which_column_names_the_valve(schedule, text, model):
    assert schedule(f"{text}\n").rows[0]["inputs"].get("valve_model") == model


@pytest.mark.parametrize("named", ["Bray VCB3311", "VCB3311 / VA-24", "vcb 3311 (3-way)"])
def test_a_listed_model_is_found_among_other_words(named):
    result = size({"medium": "chw", "flow": 20, "ways": 2, "valve_model": named})
    assert (result["status"], result["named"]["listed"]) == ("no_fit", True)


def test_a_misspelt_model_gets_the_nearest():
    result = size({"medium": "chw", "flow": 20, "valve_model": "SDS2-J12", "installed_cv": 12, "installed_size": 1})
    assert "SDS2-J012" in check(result, "named-valve")["message"]


def test_a_full_model_number_is_kept():
    facts = {"medium": "chw", "flow": 400, "control": "two_position", "pipe_size": 6, "valve_model": "NYL2-C060"}
    assert size(facts)["valve"]["model"] == "NYL2-C060"


@pytest.mark.parametrize(("heading", "named"), [("FCU Model", None), ("AHU valve model", "ABC40")])
def test_only_the_valves_own_model_is_read(schedule, heading, named):
    sized = schedule(f"Control valve schedule\nTag,Service,GPM,{heading},Cv,Size\nV-1,CHW,4,ABC40,2.5,3/4\n")
    assert sized.facts("valve_model") == {"V-1": (named,)}
