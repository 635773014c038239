"""The stiffness of each bushing or block: its maker's, the user's, or an estimate."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Sequence

import numpy as np

from ...errors import InputError
from ...parts.block_stiffness import N_PER_MM, estimated_stiffness, listed_stiffness
from ...parts.part import Part
from ..arrays import Array, magnitude
from ..contact.balls import estimate_balls
from ..contact.hertz import contact_constant
from ..contact.rows import plausible_rings
from ..families import family_of
from ..life.bearing_life import stiffness
from ..life.equivalent import has_known_rows, position_factors
from ..model import AxisModel, Bushing

# Balls have no stiffness until they are loaded, so it is taken at no less than this many N for each mm of the bore,
# which is about 1 % of C.
TEST_FORCE_PER_BORE = 0.5
# igus's figure for iglidur J, in MPa. It stands for every plain bush, and a bronze one is stiffer.
PLAIN_BUSH_MODULUS = 2400.0
RAIL_SHARE_OF_BLOCK = 0.4  # of its width, for a block whose rail is not given
MAKERS, YOURS, UNKNOWN = "maker's", "yours", "unknown"
# How an estimate was made. Each completes "an estimate, from ...".
FROM_BALLS = "the size and number of balls that would fit"
FROM_RATING = "its static rating and HIWIN's figures for rail blocks"
FROM_LINE_CONTACT = "the line contact of a polymer bush of its length"
ESTIMATES = (FROM_BALLS, FROM_RATING, FROM_LINE_CONTACT)


@dataclass(frozen=True)
class BearingSpring:
    """One bushing or block as a radial spring."""

    bushing: Bushing
    source: str
    at_one_newton: float = 0.0  # its deflection in mm; 0 is rigid
    is_linear: bool = True  # else the deflection grows as the load to the power of 2/3, as a ball's does

    def compliance(self, load: float, resting: Array) -> Array:
        """Return its compliance [2] in mm/N along y and z, under a peak `load` in N.

        At rest the shaft presses on the balls with resting[2]. Each figure is that of the side which the shaft rests
        on, or else of the softer side.
        """
        if self.is_linear:
            return np.full(2, self.at_one_newton)
        least = TEST_FORCE_PER_BORE * self.bushing.part.bore
        if not has_known_rows(self.bushing):
            return np.full(2, self.at_one_newton / math.pow(max(load, least), 1 / 3))
        ahead, behind = self.compliances(max(load, least) * np.array([np.eye(2), -np.eye(2)]))
        softer = np.maximum(ahead, behind)
        sided: Array = np.where(resting > least, ahead, np.where(resting < -least, behind, softer))
        return sided

    def compliances(self, pressing: Array) -> Array:
        """Return the deflection over the load [...] in mm/N, where the shaft presses with pressing[..., 2] N."""
        per_newton: Array = self.at_one_newton / np.cbrt(np.maximum(magnitude(pressing), 1e-12))
        if has_known_rows(self.bushing):
            ratio = position_factors(self.bushing, pressing)[2]
            # Where no row can carry the load, the static safety has failed already.
            per_newton = per_newton * np.where(np.isfinite(ratio) & (ratio > 0), ratio, 1.0)
        return per_newton


def springs_of(model: AxisModel) -> tuple[BearingSpring, ...]:
    """Return the spring of each of an axis's bushings or blocks."""
    return tuple(_spring(bushing, model.duty.bushing_stiffness) for bushing in model.bushings)


def _spring(bushing: Bushing, yours: float | None) -> BearingSpring:
    part = bushing.part
    if yours is not None:
        return BearingSpring(bushing, YOURS, 1 / yours)
    if stated := stiffness(part, 1.0):
        return BearingSpring(bushing, MAKERS, 1 / (N_PER_MM * stated), is_linear=False)
    if listed := listed_stiffness(part):
        return BearingSpring(bushing, MAKERS, 1 / listed)
    if balls := _balls(part):
        return BearingSpring(bushing, FROM_BALLS, balls[0], is_linear=False)
    if part.is_plain and part.length:
        # A cylinder on a half-space, whatever its radius (Popov, Contact Mechanics and Friction)
        return BearingSpring(bushing, FROM_LINE_CONTACT, 4 / (math.pi * PLAIN_BUSH_MODULUS * part.length))
    if estimate := estimated_stiffness(part):
        return BearingSpring(bushing, FROM_RATING, 1 / estimate)
    return BearingSpring(bushing, UNKNOWN)


def bearing_compliances(springs: Sequence[BearingSpring], peaks: Array, resting: Array) -> Array:
    """Return each bearing's compliance in its six freedoms [bushing, 6], in mm/N and rad/(N mm).

    `peaks` [bushing] are their greatest loads, and `resting` [bushing, 2] how the shaft presses on each at rest.
    No table gives a stiffness against turning. It is the radial one, spread over the bearing's loaded length or
    shared between the two sides of its rail.
    """
    rows = []
    for spring, peak, pressing in zip(springs, peaks.tolist(), resting):
        y, z = spring.compliance(peak, pressing).tolist()
        roll, tilt = _turning_levers(spring.bushing.part)
        rows.append([0.0, y, z, max(y, z) / roll**2, z / tilt**2, y / tilt**2])
    return np.array(rows)


@lru_cache(maxsize=2048)
def _balls(part: Part) -> tuple[float, float, float] | None:
    """Return the deflection under 1 N on a row, and the balls' r.m.s. and greatest distance from the centre."""
    if not family_of(part).has_ball_rows:
        return None
    try:
        balls, ring = estimate_balls(part), plausible_rings(part)[0]
    except InputError:
        return None
    constant = contact_constant(balls.diameter, part.bore) * balls.per_row * ring.on_row[0]
    return math.pow(constant, -2 / 3), math.sqrt(np.mean(balls.stations**2)), float(balls.stations.max())


def reach(part: Part) -> float:
    """Return the distance in mm from a bearing's centre to the last place where it bears on its guide."""
    balls = _balls(part)
    return balls[2] if balls else part.dimensions.get("body_length_mm", part.length or 0.0) / 2


def guide_width(part: Part) -> float:
    """Return the width in mm of the shaft or rail that a bearing runs on. A custom block may only give its own."""
    return part.bore or RAIL_SHARE_OF_BLOCK * (part.dimensions.get("width_mm") or part.length or 1.0)


def _turning_levers(part: Part) -> tuple[float, float]:
    """Return the levers for roll and for tilt: the stiffness against turning is the radial one times their square."""
    balls = _balls(part)
    return guide_width(part) / 2, balls[1] if balls else (reach(part) or guide_width(part)) / math.sqrt(3)
