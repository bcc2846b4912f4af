"""Answers that are right in their arithmetic, and that an engineer would still not sign."""

import itertools
import random

import pytest

from tests.helpers import check, size
from valvesage.engine.errors import InputError

CHW = {"medium": "chilled_water"}
STEAM = {"medium": "steam", "flow": 1000, "inlet_pressure": 15}
AIR = {"medium": "air", "gas_flow": 6000, "inlet_pressure": 100, "design_drop": 5}
# The greatest gpm of steel pipe at 4 ft per 100 ft and 10 ft/s, by Darcy and Colebrook, rounded down.
PIPES = {0.5: 1.8, 0.75: 3.9, 1: 7.4, 1.25: 15, 1.5: 23, 2: 45, 2.5: 73, 3: 131, 4: 270, 5: 491, 6: 797, 8: 1560}


def values(result):
    return {name: fact["value"] for name, fact in result["facts"].items()}


def usual_pipe(flow):
    return next(pipe for pipe, most in PIPES.items() if flow <= most)


@pytest.mark.parametrize("outlet", [13, "13 psig", "27.7 psia"])
def test_inlet_and_outlet_fix_the_drop(outlet):
    assert values(size(STEAM | {"outlet_pressure": outlet}))["required_cv"] == pytest.approx(
        1000 / 3 / 55.4**0.5, rel=0.002
    )
    water = values(size(CHW | {"flow": 20, "inlet_pressure": 17, "outlet_pressure": outlet}))
    assert water["required_cv"] == pytest.approx(10, rel=0.002)


def test_an_outlet_above_the_inlet_is_refused():
    with pytest.raises(InputError, match="not below the inlet"):
        size(STEAM | {"outlet_pressure": 16})


BASES = [
    CHW
    | {"flow": 40, "temperature": 44, "inlet_pressure": 50, "coil_drop": 4, "available_pressure": 20, "pipe_size": 2},
    {"medium": "ethylene_glycol", "glycol_percent": 30, "load": 200_000, "water_temp_change": 20, "installed_cv": 9},
    {"medium": "steam", "steam_flow": 900, "inlet_pressure": 30, "superheat": 20, "installed_cv": 20},
    AIR | {"temperature": 200},
]
NUMBERS = [
    (base, name)
    for base in BASES
    for name, fact in size(base)["facts"].items()
    if fact["origin"] != "given" and isinstance(fact["value"], float) and fact["value"]
]


def needed_cv(facts):
    """By the publishers' formulas, from the result's own figures."""
    drop = facts["sizing_drop"]
    if facts["fluid"] == "liquid":
        drop = min(drop, facts.get("choking_drop", drop)) if "fl" in facts["given"] else drop
        return facts["flow"] * (facts["specific_gravity"] / drop) ** 0.5
    outlet = facts["inlet_pressure"] + 14.7 - drop
    assert facts["outlet_pressure"] == pytest.approx(outlet, rel=0.011)
    if facts["fluid"] == "steam":
        return facts["steam_flow"] * (1 + 0.0007 * facts["superheat"]) / 3 / (drop * outlet) ** 0.5
    warmth = (facts["temperature"] + 459.67) / 519.67
    return facts["gas_flow"] / 61 * (facts["specific_gravity"] * warmth / (drop * outlet)) ** 0.5


@pytest.mark.parametrize(("base", "name"), NUMBERS, ids=[f"{base['medium']}-{name}" for base, name in NUMBERS])
def test_a_typed_working_fact_is_refused_or_leaves_a_result_that_agrees_with_itself(base, name):
    worked_out, draw = values(size(base))[name], random.Random(name)
    for factor in (draw.uniform(0.3, 0.9), draw.uniform(1.1, 3)):
        try:
            result = size(base | {name: worked_out * factor})
        except InputError:
            continue
        facts = values(result) | {"given": result["inputs"]}
        if result["valve"] and facts["fluid"] == "liquid":
            taken = facts["specific_gravity"] * (facts["flow"] / result["valve"]["effective_cv"]) ** 2
            assert result["valve"]["actual_drop"] == pytest.approx(taken)
        assert facts["required_cv"] == pytest.approx(needed_cv(facts), rel=0.011)
        assert facts["sizing_drop"] <= facts["design_drop"] * 1.011


def test_the_nearly_shut_valve_is_checked():
    facts = {"medium": "hot_water", "flow": 20, "temperature": 200, "inlet_pressure": 35, "available_pressure": 25}
    assert check(size(facts), "cavitation")["verdict"] == "warn"
    assert check(size(facts | {"inlet_pressure": 70}), "cavitation")["verdict"] == "pass"


def test_velocity():
    valve = size(CHW | {"flow": 90, "available_pressure": 40, "pipe_size": 3})["valve"]
    assert 0.4085 * 90 / valve["size"] ** 2 <= 20
    assert check(size(CHW | {"flow": 60, "pipe_size": 1}), "pipe-velocity")["verdict"] == "warn"


FLOWS = [0.8 * (1100 / 0.8) ** (step / 95) for step in range(96)]


def test_with_no_pipe_given_the_valve_still_suits_the_usual_one():
    for flow in FLOWS:
        valve, pipe = size(CHW | {"flow": flow})["valve"], usual_pipe(flow)
        losses = 1.5 * (1 - (valve["size"] / pipe) ** 2) ** 2 * (valve["cv"] / valve["size"] ** 2) ** 2 / 890
        assert (flow / valve["cv"]) ** 2 * (1 + losses) <= 7


def test_the_style_seldom_changes_as_the_flow_grows():
    styles = [size(CHW | {"flow": flow, "pipe_size": usual_pipe(flow)})["valve"]["style"] for flow in FLOWS]
    runs = [style for style, _ in itertools.groupby(styles)]
    assert len(runs) - 1 <= 12
    assert "butterfly" not in runs[:-1]


@pytest.mark.parametrize(
    ("facts", "most"),
    [
        ({"medium": "steam", "flow": 58, "inlet_pressure": 10, "design_drop": 2}, 2),
        (CHW | {"flow": 23, "pipe_size": 0.75, "design_drop": "5 psi max"}, 5),
    ],
)
def test_a_ceiling_is_kept(facts, most):
    assert size(facts)["valve"]["actual_drop"] <= most


@pytest.mark.parametrize(
    ("facts", "warned"),
    [
        (CHW | {"temperature": 180}, ["likely-slip"]),
        (CHW | {"coil_drop": 35, "available_pressure": 150}, ["likely-slip"]),
        (CHW | {"design_drop": "1 kPa"}, ["likely-slip"]),
        ({"medium": "hot_water", "flow": 3.5, "coil_drop": 5, "water_temp_change": 20}, []),
    ],
)
def test_a_likely_slip_is_warned_of_and_our_own_aim_is_not(facts, warned):
    found = {one["id"] for one in size({"flow": 20} | facts)["checks"] if one["verdict"] == "warn"}
    assert sorted(found & {"likely-slip", "high-drop"}) == warned


@pytest.mark.parametrize(
    ("facts", "cv"),
    [
        ({"temperature": 350}, 5.24),  # 4.2 × √(809.67 / 519.67)
        ({"gas_flow": None, "mass_flow": "458 lb/h"}, 4.2),
        ({"gas_flow": "160.7 Nm3/h"}, 4.2),
    ],
)
def test_gas(facts, cv):
    given = {name: value for name, value in (AIR | facts).items() if value is not None}
    assert values(size(given))["required_cv"] == pytest.approx(cv, rel=0.005)


def test_a_vacuum():
    result = size(STEAM | {"return_pressure": "4 inHg vacuum"})
    assert values(result)["return_pressure"] == pytest.approx(-4 * 0.49115, rel=0.005)


@pytest.mark.parametrize(
    ("facts", "name", "verdict"),
    [
        ({"medium": "water", "temperature": 180, "inlet_pressure": 60, "outlet_pressure": 20}, "cavitation", "warn"),
        ({"medium": "water", "temperature": 240, "inlet_pressure": 15, "outlet_pressure": 0}, "flashing", "fail"),
        (STEAM | {"inlet_pressure": 100, "close_off": 10}, "close-off-pressure", "warn"),
        (
            {"medium": "air", "flow": 400_000, "inlet_pressure": 100, "design_drop": 50, "style": "butterfly"},
            "choking",
            "warn",
        ),
    ],
)
def test_stated_pressures_are_held_against_the_valve(facts, name, verdict):
    assert check(size({"flow": 40} | facts), name)["verdict"] == verdict


def test_a_viscous_liquid_keeps_to_a_stated_ceiling():
    facts = {
        "medium": "propylene_glycol",
        "glycol_percent": 60,
        "temperature": -20,
        "flow": 2,
        "design_drop": "3 psi max",
    }
    assert size(facts)["valve"]["effective_cv"] >= values(size(facts, practice="iec"))["required_cv"]
