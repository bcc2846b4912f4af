"""The IEC practice against the standard's examples, and against the libraries fluids and iapws."""

import random

import pytest

import valvesage
from tests.helpers import from_library
from valvesage.knowledge import iec

Reynolds_factor, Reynolds_valve, size_control_valve_g, size_control_valve_l, Kv_to_Cv = from_library(
    "fluids.control_valve",
    "Reynolds_factor",
    "Reynolds_valve",
    "size_control_valve_g",
    "size_control_valve_l",
    "Kv_to_Cv",
)
(IAPWS97,) = from_library("iapws", "IAPWS97")
PSI, GPM, INCH, ATMOSPHERE = 6894.757, 6.30902e-5, 0.0254, 14.7
SCFH = 0.0283168 / 3600 * 273.15 / 288.706  # as m³/s at 0 °C
AIR = 28.965  # g/mol
SEEDS = range(40)


def size(facts, practice="iec", **options):
    return valvesage.size(facts, practice=practice, **options).to_dict(justification=False)


def required(facts, **options):
    return size(facts, **options)["facts"]["required_cv"]["value"]


def kelvin(fahrenheit):
    return (fahrenheit + 459.67) / 1.8


def pascals(psig):
    return (psig + ATMOSPHERE) * PSI


def liquid_cv(facts, drop, **pipes):
    water = IAPWS97(T=kelvin(facts["temperature"]), x=0)
    inlet = pascals(facts["inlet_pressure"])
    arguments = water.rho, water.P * 1e6, 22.064e6, water.mu, inlet, inlet - drop * PSI, facts["flow"] * GPM
    return Kv_to_Cv(size_control_valve_l(*arguments, FL=facts["fl"], Fd=0.98, **pipes))


def gas_cv(facts, drop, **pipes):
    inlet = pascals(facts["inlet_pressure"])
    arguments = kelvin(facts["temperature"]), AIR * facts["specific_gravity"], 1.8e-5, facts["heat_capacity_ratio"], 1
    flow = facts["gas_flow"] * SCFH
    return Kv_to_Cv(size_control_valve_g(*arguments, inlet, inlet - drop * PSI, flow, xT=facts["xt"], **pipes))


def water_case(draw):
    inlet = draw.uniform(10, 150)
    return {
        "medium": "water",
        "flow": draw.uniform(5, 900),
        "temperature": draw.uniform(40, 220),
        "inlet_pressure": inlet,
        "design_drop": draw.uniform(0.03, 0.95) * inlet,
        "fl": draw.uniform(0.5, 0.95),
    }


def gas_case(draw):
    inlet = draw.uniform(5, 200)
    return {
        "medium": "gas",
        "gas_flow": draw.uniform(500, 90_000),
        "specific_gravity": draw.uniform(0.55, 1.6),
        "heat_capacity_ratio": draw.uniform(1.1, 1.6),
        "temperature": draw.uniform(0, 400),
        "inlet_pressure": inlet,
        "design_drop": draw.uniform(0.03, 0.95) * inlet,
        "xt": draw.uniform(0.2, 0.8),
    }


@pytest.mark.parametrize(("fl", "kv"), [(0.9, 165), (0.6, 238)])
def test_the_standards_first_two_examples(fl, kv):
    facts = {"medium": "water", "flow": "360 m3/h", "temperature": "90 C", "fl": fl}
    facts |= {"inlet_pressure": "680 kPaa", "outlet_pressure": "220 kPaa"}
    assert required(facts) == pytest.approx(Kv_to_Cv(kv), rel=0.003)


@pytest.mark.parametrize("seed", SEEDS)
def test_liquid(seed):
    facts = water_case(random.Random(seed))
    assert required(facts) == pytest.approx(liquid_cv(facts, facts["design_drop"]), rel=0.01)


@pytest.mark.parametrize("seed", SEEDS)
def test_gas(seed):
    facts = gas_case(random.Random(seed))
    assert required(facts) == pytest.approx(gas_cv(facts, facts["design_drop"]), rel=0.01)


@pytest.mark.parametrize("seed", SEEDS)
def test_steam(seed):
    draw = random.Random(seed)
    inlet, flow, superheat = draw.uniform(2, 200), draw.uniform(50, 9000), draw.choice([0, draw.uniform(5, 200)])
    drop, xt, pressure = draw.uniform(0.05, 0.95) * inlet, draw.uniform(0.3, 0.8), pascals(inlet)
    steam = IAPWS97(P=pressure / 1e6, x=1)
    steam = IAPWS97(P=pressure / 1e6, T=steam.T + superheat / 1.8) if superheat else steam
    normal_flow = flow * 0.453592 / 3600 / 0.018015 * 8.31446 * 273.15 / 101325
    kv = size_control_valve_g(
        steam.T, 18.015, steam.mu, 1.3, steam.Z, pressure, pressure - drop * PSI, normal_flow, xT=xt
    )
    facts = {"medium": "steam", "steam_flow": flow, "inlet_pressure": inlet, "design_drop": drop, "xt": xt}
    assert required(facts | ({"superheat": superheat} if superheat else {})) == pytest.approx(Kv_to_Cv(kv), rel=0.03)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("fluid", ["liquid", "gas"])
def test_between_reducers_the_library_needs_the_valves_own_cv_at_the_drop_that_we_give_it(fluid, seed, file):
    draw = random.Random(seed)
    cv, pipe = draw.uniform(25, 60), draw.choice([2.5, 3, 4])
    catalog = file(f"model,style,ways,size,cv\nMADE-UP,globe,2,2,{cv}\n")
    facts = water_case(draw) | {"flow": cv * 2} if fluid == "liquid" else gas_case(draw) | {"gas_flow": cv * 400}
    facts |= {"pipe_size": pipe, "inlet_pressure": 80, "design_drop": 20}
    drop = size(facts, catalog=[catalog])["valve"]["actual_drop"]
    theirs = (liquid_cv if fluid == "liquid" else gas_cv)(facts, drop, D1=pipe * INCH, D2=pipe * INCH, d=2 * INCH)
    assert theirs == pytest.approx(cv, rel=0.01)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_reynolds_factor(seed):
    draw = random.Random(seed)
    flow, viscosity, size_mm = draw.uniform(0.1, 5), draw.uniform(2e-5, 2e-3), draw.choice([15, 25, 50])
    kv, fl, fd = draw.uniform(0.001, 0.039) * size_mm**2, draw.uniform(0.6, 0.95), draw.uniform(0.4, 1)
    reynolds = Reynolds_valve(nu=viscosity, Q=flow, D1=size_mm, FL=fl, Fd=fd, C=kv)
    theirs = Reynolds_factor(FL=fl, C=kv, d=size_mm, Rev=reynolds, full_trim=kv / size_mm**2 >= 0.016 * 0.865)
    assert iec.reynolds_factor(flow, viscosity, kv, size_mm, fl, fd) == pytest.approx(min(theirs, 1), rel=0.001)


COLD_GLYCOL = {"medium": "propylene_glycol", "glycol_percent": 50, "temperature": 20, "flow": 3}


def test_cold_glycol_needs_more_cv():
    assert required(COLD_GLYCOL) == pytest.approx(1.6, abs=0.05)


@pytest.mark.parametrize("practice", ["default", "bray", "schneider", "neptronic"])
def test_the_other_practices_warn_of_viscosity(practice):
    def warned(facts):
        return any(check["id"] == "viscosity" for check in size(facts, practice)["checks"])

    assert (warned(COLD_GLYCOL), warned(COLD_GLYCOL | {"temperature": 160, "flow": 30})) == (True, False)


def test_a_liquids_capacity_stops_rising_once_it_chokes():
    facts = {"medium": "water", "temperature": 60, "inlet_pressure": 35.3, "installed_cv": 10, "flow": 20, "fl": 0.6}
    passed = [size(facts | {"design_drop": drop}, "default")["facts"]["capacity"]["value"] for drop in (9, 25, 30)]
    choked = 10 * 0.6 * (50 - 0.957 * 0.256) ** 0.5
    assert passed == pytest.approx([30, choked, choked], rel=0.002)


def test_typical_factors_are_shown_as_assumed():
    facts = size({"medium": "air", "gas_flow": 6000, "inlet_pressure": 100, "design_drop": 5})["facts"]
    assert (facts["xt"]["value"], facts["xt"]["origin"]) == (0.72, "assumed")
