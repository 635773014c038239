"""The misalignment of a profile rail against another guide, as the two are drawn."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..model import Rail, Shaft

# Rails may be stepped or set at an angle on purpose. Below these sizes nobody would, so it is an error.
SMALLEST_STEP = 0.999  # mm
SMALLEST_ANGLE = math.radians(10)  # from parallel or from square


class Misalignment(NamedTuple):
    """The errors of a rail against another guide, all in mm."""

    spacing: float  # between the two, which is no error
    parallelism: float  # the change of that spacing over the rail's length
    slope: float  # the change of the difference in height over the rail's length
    step: float  # the largest difference in height between two rails that face the same way
    roll: float  # the difference in height that would tilt the carriage as far as the rail is rolled

    @property
    def height(self) -> float:
        """The error in mm that is compared with the maker's tolerance for height."""
        return max(self.slope, self.step, self.roll)


def misalignment(rail: Rail, other: Rail | Shaft) -> Misalignment:
    """Return the rail's errors. Height is measured square to the plane that holds both guides."""
    middle, length = (rail.start + rail.end) / 2, min(rail.length, other.length)
    skew_y, skew_z = (ours - theirs for ours, theirs in zip(rail.skew, other.skew))
    dy, dz = rail.y - other.y + skew_y * middle, rail.z - other.z + skew_z * middle
    spacing = math.hypot(dy, dz)
    if spacing <= rail.part.bore / 2:  # end to end
        return Misalignment(0.0, math.hypot(skew_y, skew_z) * length, 0.0, 0.0, 0.0)
    parallelism = abs(skew_y * dy + skew_z * dz) / spacing * length
    slope = abs(skew_z * dy - skew_y * dz) / spacing * length
    step = roll = 0.0
    if isinstance(other, Rail):
        turn = math.remainder(rail.orientation - other.orientation, math.tau)
        off_square = abs(math.remainder(turn, math.pi / 2))
        roll = off_square * spacing * (off_square < SMALLEST_ANGLE)
        if abs(turn) < SMALLEST_ANGLE and rail.part == other.part:
            up = other.orientation + turn / 2
            in_the_middle = abs(dy * math.cos(up) + dz * math.sin(up))
            step = (in_the_middle + slope / 2) * (in_the_middle < SMALLEST_STEP)
    return Misalignment(spacing, parallelism, slope, step, roll)
