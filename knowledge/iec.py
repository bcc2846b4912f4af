"""The two parts of IEC 60534-2-1 that no formula in a rule can state: one iterates, and one solves a cubic."""

import math

from valvesage.engine.values.vocabulary import Function

SOURCE = "IEC 60534-2-1"
TURBULENT_FROM = 10_000  # the valve's Reynolds number
LAMINAR_BELOW = 10
# The standard's constants for Kv, m³/h, m²/s and mm.
N2, N4, N18, N32 = 1.6e-3, 7.07e-2, 0.865, 140
KV_IN_A_CV, M3_H_IN_A_GPM, MM_IN_AN_INCH, CENTISTOKES = 0.865, 0.227125, 25.4, 1e-6
MOST_STEPS = 200


def reynolds_factor(flow: float, viscosity: float, kv: float, size: float, fl: float, fd: float) -> float:
    """FR, in m³/h, m²/s and mm, for a valve of its pipe's size."""
    reynolds = N4 * fd * flow / (viscosity * math.sqrt(kv * fl)) * (fl**2 * kv**2 / (N2 * size**4) + 1) ** 0.25
    if reynolds >= TURBULENT_FROM:
        return 1.0
    opening = kv / size**2
    is_full_trim = opening >= 0.016 * N18
    n = N2 / min(opening, 0.04) ** 2 if is_full_trim else 1 + N32 * opening ** (2 / 3)
    laminar = 0.026 / fl * math.sqrt(n * reynolds)
    transitional = 1 + 0.33 * math.sqrt(fl) / n**0.25 * math.log10(reynolds / TURBULENT_FROM)
    return float(min(1.0, laminar, transitional if reynolds >= LAMINAR_BELOW else 1.0))


def viscous_factor(gpm: float, centistokes: float, cv: float, inches: float, fl: float, fd: float) -> float | None:
    """1 / FR: how many times the turbulent `cv` a viscous liquid needs. FR depends on the answer, so it iterates."""
    factor = 1.0
    for _ in range(MOST_STEPS):
        kv = cv * factor * KV_IN_A_CV
        found = 1 / reynolds_factor(gpm * M3_H_IN_A_GPM, centistokes * CENTISTOKES, kv, inches * MM_IN_AN_INCH, fl, fd)
        if found <= factor * (1 + 1e-6):
            return factor
        factor = found
    return None


def share_of_choked_drop(share_of_choked_flow: float) -> float | None:
    """For a gas, whose flow goes as Y √x with Y = 1 − x / 3 x_choked. None for more than the choked flow."""
    if not 0 <= share_of_choked_flow <= 1 + 1e-9:
        return None
    return (2 * math.sin(math.asin(min(share_of_choked_flow, 1)) / 3)) ** 2


_VISCOUS = ("liquid_flow", "kinematic_viscosity", "flow_coefficient", "pipe_size", "number", "number")
FUNCTIONS = {
    "viscous_factor": Function(_VISCOUS, "number", viscous_factor, SOURCE),
    "share_of_choked_drop": Function(("number",), "number", share_of_choked_drop, SOURCE),
}
