"""The makers' factors and limits. A factor is interpolated linearly, and keeps its last value beyond the table."""

from __future__ import annotations

import math

import numpy as np

from ...parts.part import Part
from ..families import family_of
from ..model import Requirements, Shaft
from ..model.choices import STATIC_SAFETY_BY_MACHINE

# The hardness factor fH by HRC. 58 and 55 are from NSK, 50 is from HL Linear System and 40 from PBC Linear.
HARDNESS = {40.0: 0.27, 50.0: 0.50, 55.0: 0.65, 58.0: 1.0}
SOFTEST_RATED, FULL_HARDNESS = min(HARDNESS), max(HARDNESS)
# The temperature factor fT by degrees C, from Rexroth. NB and Automotion also derate only above 100 degrees C.
TEMPERATURE = {100.0: 1.0, 125.0: 0.92, 150.0: 0.85, 175.0: 0.77, 200.0: 0.70}
HOTTEST_RATED = max(TEMPERATURE)
# fC by the number of bushings in contact: NB Table 1-2, and Automotion for six or more.
CONTACT = (1.0, 0.81, 0.72, 0.66, 0.61, 0.60)
RELIABILITY = {90.0: 1.0, 95.0: 0.62, 96.0: 0.53, 97.0: 0.44, 98.0: 0.33, 99.0: 0.21}
# Shaft diameter: the largest tan(alpha), times 1e-4. PRAX Table 1.
SLOPE_LIMITS = {
    3: 8.3, 4: 7.0, 5: 7.1, 6: 8.0, 8: 7.1, 10: 7.9, 12: 7.0, 13: 10.7, 16: 7.2,
    20: 7.4, 25: 6.6, 30: 5.5, 35: 4.5, 40: 6.6, 50: 5.3, 60: 5.7, 80: 8.3, 100: 5.5,
}  # fmt: skip
DEFAULT_BASIS_KM = 50.0  # of the two in use, the one that gives the shorter life


def _between(points: dict[float, float], x: float) -> float:
    return float(np.interp(x, list(points), list(points.values())))


def hardness_factor(shaft: Shaft) -> float:
    """Return the factor fH on both ratings for the shaft's hardness, unless the user has set it."""
    return _between(HARDNESS, shaft.hardness) if shaft.hardness_factor is None else shaft.hardness_factor


def is_too_soft_to_rate(shaft: Shaft) -> bool:
    """Return whether the shaft is softer than any maker gives a factor for."""
    return shaft.hardness < SOFTEST_RATED and shaft.hardness_factor is None


def temperature_factor(degrees: float) -> float:
    """Return the factor fT on both ratings for a temperature in degrees C."""
    return _between(TEMPERATURE, degrees)


def contact_factor(count: int) -> float:
    """Return the factor fC on both ratings for this many bearings that touch each other."""
    return CONTACT[min(count, len(CONTACT)) - 1]


def reliability_factor(percent: float) -> float:
    """Return the factor a1 on the life for a reliability from 90 to 99 %."""
    return _between(RELIABILITY, percent)


def load_factor(part: Part, speed: float | None) -> float:
    """Return the highest load factor fW for a speed in m/s, or for the lowest range if the speed is not known."""
    bands, _ = family_of(part).load_bands(part)
    return next(factor for limit, factor in bands if (speed or 0.0) * 60 <= limit * (1 + 1e-9))


def slope_limit(part: Part) -> float | None:
    """Return the angle in radians by which a shaft may tilt in the bushing, or None for a plain bush.

    For a bore that PRAX does not list, it is the lower limit of the two neighbouring sizes.
    """
    if family_of(part).slides:
        return None
    if part.self_alignment:
        return math.radians(part.self_alignment)
    if part.bore in SLOPE_LIMITS:
        return SLOPE_LIMITS[int(part.bore)] * 1e-4
    below = max((d for d in SLOPE_LIMITS if d <= part.bore), default=min(SLOPE_LIMITS))
    above = min((d for d in SLOPE_LIMITS if d >= part.bore), default=max(SLOPE_LIMITS))
    return min(SLOPE_LIMITS[below], SLOPE_LIMITS[above]) * 1e-4


def friction_coefficient(part: Part) -> float:
    """Return the part's friction coefficient, or else the usual one of its family."""
    return family_of(part).friction(part)


def seal_drag(part: Part) -> float:
    """Return the drag of the part's seals in N."""
    return family_of(part).seal_drag(part)


def required_static_safety(requirements: Requirements) -> float:
    """Return the static safety that the user requires, or else the highest for the kind of machine, or else 1."""
    if requirements.min_static_safety is not None:
        return requirements.min_static_safety
    return 1.0 if requirements.machine is None else STATIC_SAFETY_BY_MACHINE[requirements.machine][1]


def rating_on_basis(part: Part, km: float) -> float | None:
    """Return the dynamic rating in N converted to a basis of this many km. For balls, C100 = C50 / 1.26."""
    if part.dynamic_rating is None or family_of(part).pitch_diameter:
        return None
    return float(part.dynamic_rating * ((part.rating_basis_km or DEFAULT_BASIS_KM) / km) ** (1 / part.life_exponent))
