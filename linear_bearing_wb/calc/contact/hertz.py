"""The contact of one steel ball between a shaft and a sleeve, by PRAX's formulas and Hertz's theory.

Each contact area is a nearly round ellipse. It is taken as a circle with the same sum of curvatures.
"""

from __future__ import annotations

import math

from ..model.choices import STANDARD_GRAVITY, STEEL_MODULUS

LOAD_EXPONENT = 1.5  # ball load ~ approach^1.5
LIFE_EXPONENT = 10 / 3  # with which ball loads add up to an equivalent load
POISSON = 0.3
CONTACT_MODULUS = STEEL_MODULUS / (2 * (1 - POISSON**2))
# PRAX's range for the highest design stress, 280 to 300 kgf/mm2, in MPa.
DESIGN_STRESS = (280 * STANDARD_GRAVITY, 300 * STANDARD_GRAVITY)


def contact_constant(ball: float, shaft: float) -> float:
    """Return the ball load in N when the shaft and the sleeve approach by 1 mm. Both diameters are in mm."""
    radii = (_radius(ball, 2 / shaft), _radius(ball, -2 / (shaft + 2 * ball)))
    approach_at_one_newton = sum(math.pow(9 / (16 * radius * CONTACT_MODULUS**2), 1 / 3) for radius in radii)
    return math.pow(approach_at_one_newton, -LOAD_EXPONENT)


def contact_stress(load: float, ball: float, shaft: float) -> float:
    """Return the highest contact pressure on the shaft in MPa, for a ball load in N and diameters in mm."""
    return math.pow(6 * load * (CONTACT_MODULUS / _radius(ball, 2 / shaft)) ** 2, 1 / 3) / math.pi


def sleeve_stress(load: float, ball: float, shaft: float) -> float:
    """Return the highest contact pressure in the sleeve in MPa, by PRAX's formula (3).

    It is lower than on the shaft.
    """
    return math.pow(6 * load * (CONTACT_MODULUS / _radius(ball, -2 / (shaft + 2 * ball))) ** 2, 1 / 3) / math.pi


def _radius(ball: float, raceway_curvature: float) -> float:
    return 2 / (4 / ball + raceway_curvature)
