"""How a ring of ball rows carries a centred load without clearance.

The method is Stribeck's: each row's load is its approach to the power of 1.5. No constant is fitted.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...errors import InputError, finite
from ...parts.part import Part
from ..arrays import Array
from .hertz import LIFE_EXPONENT, LOAD_EXPONENT

MIN_ROWS, MAX_ROWS = 3, 1000
TABLE_STEPS = 3600
# A load this little past the last row that can carry it is rounding noise.
EDGE = 1e-6


@dataclass(frozen=True)
class RowFactors:
    """The factors for the direction of a load. Each is 1 for a load straight onto a ball row."""

    static: float  # multiplies C0
    dynamic: float  # multiplies C
    deflection: float  # along the load


@dataclass(frozen=True)
class Ring:
    """The ball rows of a bushing, at equal angles. An open ring lacks the row that would lie in its opening."""

    places: int
    is_open: bool = False

    @property
    def step(self) -> float:
        """The angle between two rows in radians."""
        return 2 * math.pi / self.places

    @property
    def angles(self) -> Array:
        """The angles [row] in radians, measured from one row or, in an open ring, from the direction opposite the
        opening.
        """
        angles: Array = self.step * np.arange(self.places, dtype=float)
        return angles[1:] - math.pi if self.is_open else angles

    @property
    def on_row(self) -> tuple[float, float]:
        """Two ratios to the load on the most loaded row of a closed ring: the total load, and the rows' sum for the
        life.
        """
        cosines = np.cos(Ring(self.places).angles)
        loads = np.maximum(cosines, 0.0) ** LOAD_EXPONENT
        return float(loads @ cosines), float(np.linalg.norm(loads, LIFE_EXPONENT))


def row_factors(rows: int, angle: float) -> RowFactors:
    """Return the factors of a closed bushing for a load at `angle` degrees from one of its ball rows.

    Raises InputError unless `rows` is a whole number from 3 to 1000 and the angle is finite.
    """
    count = finite("The number of ball rows", rows)
    if not count.is_integer() or not MIN_ROWS <= count <= MAX_ROWS:
        raise InputError(f"The number of ball rows must be whole, from {MIN_ROWS} to {MAX_ROWS}, not {count:g}.")
    direction = np.array(math.radians(finite("The angle from a ball row", angle) % 360))
    return RowFactors(*(float(factor) for factor in ring_factors(Ring(int(count)), direction)))


def direction_factors(part: Part, angles: Array) -> tuple[Array, Array, Array]:
    """Return the static, dynamic and deflection factors [...] for a shaft that presses along `angles` [...].

    The angles are in radians from a ball row or, in an open part, from the direction opposite the opening. All three
    factors are zero where no row can carry the load. An open part never exceeds its rating. If the number of rows is
    not known, the worst usual number is taken.
    """
    static, dynamic, deflection = np.stack([ring_factors(ring, angles) for ring in plausible_rings(part)], axis=1)
    most = 1.0 if part.is_open else math.inf
    least_static = np.minimum(static.min(axis=0), most)
    return least_static, np.minimum(dynamic.min(axis=0), most), deflection.max(axis=0) * (least_static > 0)


def rows_are_assumed(part: Part) -> bool:
    """Return whether the part's table does not give the number of ball rows."""
    return part.ball_rows is None


def plausible_rings(part: Part) -> tuple[Ring, ...]:
    """Return the part's ring or, if its rows are not given, the rings that makers use at its bore, with the fewest rows
    first.
    """
    if part.ball_rows is not None:
        if not MIN_ROWS <= part.ball_rows <= MAX_ROWS:
            raise InputError(f"{part.name} has {part.ball_rows} ball rows; it takes {MIN_ROWS} to {MAX_ROWS}.")
        return (Ring(part.ball_rows + part.is_open, part.is_open),)
    # THK's and NSK's tables have four rows up to a bore of 16 mm (13 mm if open); self-aligning types have five or six.
    has_four = part.bore <= (13 if part.is_open else 16) and not part.self_alignment
    return tuple(Ring(places, part.is_open) for places in ((4, 5) if has_four else (5, 6)))


def ring_factors(ring: Ring, angles: Array) -> Array:
    """Return [3, ...]: the static, dynamic and deflection factors for `angles` [...] in radians, without a cap."""
    directions, table = _table(ring)
    period = 2 * math.pi if ring.is_open else ring.step
    folded = np.abs((angles + period / 2) % period - period / 2)
    factors: Array = np.stack([np.interp(folded, directions, column) for column in table])
    return np.where(folded <= directions[-1] + EDGE, factors, 0.0)


@lru_cache(maxsize=32)
def _table(ring: Ring) -> tuple[Array, Array]:
    """Return load directions and their factors [3, direction], found by displacing the shaft in each direction."""
    pushes = np.linspace(0.0, math.pi if ring.is_open else ring.step / 2, TABLE_STEPS + 1)
    approaches = np.cos(pushes[:, None] - ring.angles)
    touches = approaches.max(axis=1) > EDGE
    approaches = np.maximum(approaches[touches], 0.0)
    loads = approaches**LOAD_EXPONENT
    along, across = loads @ np.cos(ring.angles), loads @ np.sin(ring.angles)
    force = np.hypot(along, across)
    rated_force, rated_sum = ring.on_row
    static = force / loads.max(axis=1) / rated_force
    dynamic = force / np.linalg.norm(loads, LIFE_EXPONENT, axis=1) * rated_sum / rated_force
    along_the_load = (loads * approaches).sum(axis=1) / force
    deflection = along_the_load * (rated_force / force) ** (1 / LOAD_EXPONENT)
    directions = np.maximum.accumulate(np.abs(np.arctan2(across, along)))
    return directions, np.stack([static, dynamic, deflection])
