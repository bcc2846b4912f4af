"""Our tables and formulas against independent libraries."""

import pytest
from pint import UnitRegistry
from scp.propylene_glycol import PropyleneGlycol

from tests.helpers import fact, from_library, printed, worked_out
from valvesage import knowledge

Kv_to_Cv, size_control_valve_g, size_control_valve_l = from_library(
    "fluids.control_valve", "Kv_to_Cv", "size_control_valve_g", "size_control_valve_l"
)
(IAPWS97,) = from_library("iapws", "IAPWS97")
PSI = 6894.757  # Pa


@pytest.fixture(scope="module")
def registry():
    return UnitRegistry()


def kelvin(fahrenheit):
    return (fahrenheit + 459.67) / 1.8


@pytest.mark.parametrize("temperature", [*range(40, 401, 15), 231, 400])
def test_vapour_pressure_follows_iapws(temperature):
    true = IAPWS97(T=kelvin(temperature), x=0).P * 1e6 / PSI
    assert worked_out("vapour_pressure", medium="water", temperature=temperature) == pytest.approx(
        true, rel=0.02, abs=0.01
    )  # the table has two decimals


@pytest.mark.parametrize("psig", [-8, 0, 2, 7, 15, 33, 80, 82, 150, 235])
def test_saturation_temperature_follows_iapws(psig):
    true = IAPWS97(P=(psig + 14.7) * PSI / 1e6, x=1).T * 1.8 - 459.67
    found = worked_out("temperature", medium="steam", inlet_pressure=psig, return_pressure=-10)
    assert found == pytest.approx(true, abs=0.6)


@pytest.mark.parametrize(("gpm", "drop", "gravity"), [(2, 5, 1), (65, 4.3, 1), (900, 12, 1.05), (90, 4, 0.79)])
def test_liquid_cv_is_that_of_iec_60534(gpm, drop, gravity):
    kv = size_control_valve_l(999.1 * gravity, 2e3, 22e6, 1e-3, 8e5, 8e5 - drop * PSI, gpm * 6.30902e-5)
    ours = worked_out("required_cv", medium="other_liquid", flow=gpm, design_drop=drop, specific_gravity=gravity)
    assert ours == pytest.approx(Kv_to_Cv(kv), rel=0.001)


@pytest.mark.parametrize("column", printed("bray_steam_capacity.csv")[0][1:])
def test_steam_cv_is_at_most_nine_percent_above_iec_60534_and_never_far_below(column):
    psig, drop = map(float, column.split("/"))
    inlet = (psig + 14.7) * PSI
    steam = IAPWS97(P=inlet / 1e6, x=1)
    standard_flow = 1000 * 0.45359237 / 3600 / (101325 * 0.018015 / (8.314462 * 273.15))
    z = inlet * 0.018015 / (steam.rho * 8.314462 * steam.T)
    kv = size_control_valve_g(steam.T, 18.015, 1.3e-5, 1.3, z, inlet, inlet - drop * PSI, standard_flow, xT=0.72)
    ours = worked_out("required_cv", medium="steam", steam_flow=1000, inlet_pressure=psig, design_drop=drop)
    assert 0.99 <= ours / Kv_to_Cv(kv) <= 1.09


def test_glycol_enters_both_the_flow_and_the_cv():
    mixture = PropyleneGlycol(0.3)
    gpm = 35_000 / (mixture.density(5) * mixture.specific_heat(5) * 6) * 15850.3
    facts = {
        "medium": "propylene_glycol",
        "glycol_percent": 30,
        "temperature": "5 C",
        "load": "35 kW",
        "water_temp_change": "6 K",
    }
    assert fact("flow", facts) == pytest.approx(gpm, rel=0.003)
    assert fact("required_cv", facts) == pytest.approx(gpm * (mixture.density(5) / 999 / 5) ** 0.5, rel=0.003)


def test_the_stored_unit_factors_are_those_that_pint_works_out():
    stored, fresh = (
        [line.split(",") for line in text.splitlines()[1:]]
        for text in (knowledge.FACTORS.read_text(encoding="utf-8"), knowledge.factors_by_pint())
    )
    assert [row[:2] for row in stored] == [row[:2] for row in fresh]
    assert [float(cell) for row in stored for cell in row[2:]] == pytest.approx(
        [float(cell) for row in fresh for cell in row[2:]], rel=1e-12
    )


@pytest.mark.parametrize(
    ("name", "typed", "theirs", "unit"),
    [
        ("coil_drop", "12 ft", "12 foot_H2O_60F", "psi"),
        ("coil_drop", "35 kPa", "35 kPa", "psi"),
        ("coil_drop", "27.7 in. w.c.", "27.7 inch_H2O_60F", "psi"),
        ("coil_drop", "2.04 in Hg", "2.04 inHg", "psi"),
        ("coil_drop", "1 kg/cm2", "1 kgf/cm**2", "psi"),
        ("inlet_pressure", "2 barg", "2 bar", "psi"),
        ("flow", "1.4 L/s", "1.4 L/s", "gallon/minute"),
        ("flow", "5,16 m³/h", "5.16 m**3/hour", "gallon/minute"),
        ("steam_flow", "400 kg/h", "400 kg/hour", "lb/hour"),
        ("load", "10 tons", "10 refrigeration_ton", "Btu/hour"),
        ("load", "35 kW", "35 kW", "Btu/hour"),
        ("air_flow", "500 L/s", "500 L/s", "ft**3/minute"),
    ],
)
def test_units_convert_as_in_pints_own_registry(name, typed, theirs, unit, registry):
    assert worked_out(name, **{name: typed}) == pytest.approx(registry(theirs).to(unit).magnitude, rel=1e-4)
