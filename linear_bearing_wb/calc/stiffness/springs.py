"""How much each bushing gives of itself, and the drive."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...errors import InputError
from ...parts.part import Part
from ..arrays import Array, magnitude
from ..elastic.balls import estimate_balls
from ..elastic.hertz import contact_constant
from ..elastic.rows import plausible_rings
from ..equivalent import has_known_rows, position_factors
from ..families import family_of
from ..life import stiffness
from ..model import AxisModel, Bushing

# Balls have no stiffness until they are loaded, so it is taken at no less than this many N for each mm of the bore,
# which is about 1 % of C.
TEST_FORCE_PER_BORE = 0.5
MAKERS, YOURS, ESTIMATED, UNKNOWN = "maker's", "yours", "estimated", "unknown"


@dataclass(frozen=True)
class Spring:
    bushing: Bushing
    source: str
    at_one_newton: float = 0.0  # mm
    is_linear: bool = True  # else the give grows as the load to the power of 2/3, as a ball's does

    def compliance(self, load: float, resting: Array) -> Array:
        """In mm/N along y and z, under a peak `load`. At rest the shaft presses on the balls with resting[2].

        Each is that of the side which the shaft rests on, or else of the softer side.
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
        """In mm/N, where the shaft presses on the balls with pressing[..., 2]."""
        per_newton: Array = self.at_one_newton / np.cbrt(np.maximum(magnitude(pressing), 1e-12))
        if has_known_rows(self.bushing):
            ratio = position_factors(self.bushing, pressing)[2]
            # Where no row can carry the load, the static safety has failed already.
            per_newton = per_newton * np.where(np.isfinite(ratio) & (ratio > 0), ratio, 1.0)
        return per_newton


def springs_of(model: AxisModel, estimate: bool = False) -> tuple[Spring, ...]:
    """A bushing whose stiffness is not stated is rigid, unless `estimate` is set or its shaft cannot bend."""
    return tuple(_spring(model, bushing, estimate) for bushing in model.bushings)


def _spring(model: AxisModel, bushing: Bushing, estimate: bool) -> Spring:
    part, yours = bushing.part, model.duty.bushing_stiffness
    if yours is not None:
        return Spring(bushing, YOURS, 1 / yours)
    stated = stiffness(part, 1.0)
    if stated is not None:
        return Spring(bushing, MAKERS, 1e-3 / stated, is_linear=stated == stiffness(part, 8.0))
    if bushing.shaft is not None and (estimate or any(s.is_rail for s in model.shafts[bushing.shaft].supports)):
        balls = _balls(part)
        if balls is not None:
            return Spring(bushing, ESTIMATED, balls[0], is_linear=False)
    return Spring(bushing, UNKNOWN)


@lru_cache(maxsize=2048)
def _balls(part: Part) -> tuple[float, float, float] | None:
    """By the contact model: the give under 1 N on a row, and the balls' mean and greatest distance from the centre."""
    if not family_of(part).has_ball_rows:
        return None
    try:
        balls, ring = estimate_balls(part), plausible_rings(part)[0]
    except InputError:
        return None
    constant = contact_constant(balls.diameter, part.bore) * balls.per_row * ring.on_row[0]
    return math.pow(constant, -2 / 3), math.sqrt(np.mean(balls.stations**2)), float(balls.stations.max())


def reach(part: Part) -> float:
    """From its centre to the last place where a bushing bears on its guide."""
    balls = _balls(part)
    return balls[2] if balls else part.dimensions.get("body_length_mm", part.length or 0.0) / 2


def turning_levers(part: Part) -> tuple[float, float]:
    """For roll and for tilt: the stiffness against turning is the radial one times the square of this."""
    balls = _balls(part)
    return part.bore / 2, balls[1] if balls else reach(part) / math.sqrt(3)
