"""Properties of glycol and water mixtures, from SecondaryCoolantProps (Melinder's correlations).

The library clamps what lies outside its range. These functions answer None there instead.
"""

from functools import lru_cache
from typing import Any

from valvesage.engine.values.vocabulary import Function

SOURCE = "SecondaryCoolantProps (Melinder's correlations)"
MOST_PERCENT = 60
WATER_AT_60_F = 999.0  # kg/m³, the reference for specific gravity
BTU_PER_LB_F = 4186.8  # J/kg·K
CENTISTOKES = 1e-6  # m²/s


@lru_cache(maxsize=256)
def _mixture(medium: str, percent: float) -> Any:
    from scp.ethylene_glycol import EthyleneGlycol
    from scp.propylene_glycol import PropyleneGlycol

    glycol = {"ethylene_glycol": EthyleneGlycol, "propylene_glycol": PropyleneGlycol}.get(medium)
    return glycol(percent / 100) if glycol and 0 <= percent <= MOST_PERCENT else None


def _property(name: str, medium: str, percent: float, fahrenheit: float, unit: float) -> float | None:
    mixture, celsius = _mixture(medium, percent), (fahrenheit - 32) / 1.8
    if mixture is None or not mixture.t_min <= celsius <= mixture.t_max:
        return None
    return float(getattr(mixture, name)(celsius)) / unit


def gravity(medium: str, percent: float, fahrenheit: float) -> float | None:
    """Density over that of water at 60 °F, for 0 to 60% by mass, from the freezing point to 212 °F."""
    return _property("density", medium, percent, fahrenheit, WATER_AT_60_F)


def specific_heat(medium: str, percent: float, fahrenheit: float) -> float | None:
    """In Btu/lb·°F, over the same range as `gravity`."""
    return _property("specific_heat", medium, percent, fahrenheit, BTU_PER_LB_F)


def viscosity(medium: str, percent: float, fahrenheit: float) -> float | None:
    """Kinematic, in cSt, over the same range as `gravity`."""
    density = _property("density", medium, percent, fahrenheit, 1)
    return density and _property("viscosity", medium, percent, fahrenheit, density * CENTISTOKES)


def freezing_point(medium: str, percent: float) -> float | None:
    """In °F."""
    mixture = _mixture(medium, percent)
    return None if mixture is None else float(mixture.t_min) * 1.8 + 32


FUNCTIONS = {
    "glycol_gravity": Function(("text", "percentage", "temperature"), "number", gravity, SOURCE),
    "glycol_specific_heat": Function(("text", "percentage", "temperature"), "specific_heat", specific_heat, SOURCE),
    "glycol_viscosity": Function(("text", "percentage", "temperature"), "kinematic_viscosity", viscosity, SOURCE),
    "glycol_freezing_point": Function(("text", "percentage"), "temperature", freezing_point, SOURCE),
}
