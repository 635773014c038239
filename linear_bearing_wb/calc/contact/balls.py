"""An estimate of the size and the number of a bushing's balls, which no table gives."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...errors import InputError, positive
from ...parts.part import Part
from ..arrays import Array
from .hertz import LOAD_EXPONENT

# Ball diameter over the sleeve's wall, (D - d) / 2. Fitted to the stiffness of every second NSK size.
BALL_SHARE_OF_WALL = 0.57
# Where there is no moment coefficient: the mean loaded length over the length of the bushings that have one.
LOADED_SHARE = 0.45
LOADED_SHARE_RANGE = (0.25, 0.85)
# A block's bushing, as in the SC and LM tables: its share of the block's length, and its wall as a power of the bore.
BUSHING_SHARE_OF_BLOCK = 0.85
WALL_FACTOR, WALL_POWER = 0.86, 0.68
# A sleeve longer than this many diameters holds two sets of balls: the long types have twice the static rating.
TWO_SETS_FROM = 2.1
MIN_BALLS, MAX_BALLS = 2, 200


@dataclass(frozen=True)
class BallGeometry:
    """The loaded balls in one row of a bushing. Lengths are in mm."""

    diameter: float
    per_row: int  # balls under load
    pitch: float
    gap: float  # the unloaded length between a long type's two sets of balls
    diameter_is_estimated: bool
    count_is_estimated: bool

    @property
    def is_estimated(self) -> bool:
        """Whether the diameter or the number of the balls is an estimate."""
        return self.diameter_is_estimated or self.count_is_estimated

    @property
    def stations(self) -> Array:
        """The places [ball] of the balls of a row, in mm from the bushing's centre."""
        places = np.arange(self.per_row) - (self.per_row - 1) / 2
        stations: Array = places * self.pitch + np.sign(places) * self.gap / 2
        return stations


def estimate_balls(part: Part, diameter: float | None = None, per_row: int | None = None) -> BallGeometry:
    """Return the balls of a bushing, estimating whichever of `diameter` in mm and `per_row` is not given.

    The balls of a row touch each other. Raises InputError if the given balls do not fit in the bushing.
    """
    wall, length = _sleeve(part)
    sets = 2 if length > TWO_SETS_FROM * (part.bore + 2 * wall) else 1
    _check(part, diameter, per_row)
    guess = diameter or BALL_SHARE_OF_WALL * wall

    def loaded_length(count: int) -> float:
        coefficient = part.moment_coefficients.pitch if part.moment_coefficients else None
        if not coefficient or sets > 1:
            return LOADED_SHARE * length
        least, most = (share * length for share in LOADED_SHARE_RANGE)
        return min(max(count * _moment_coefficient_at_unit_pitch(count) / coefficient, least), most)

    def misfit(count: int) -> float:
        return abs(math.log(loaded_length(count) / count / guess))

    most_balls = min(max(int(length / guess), MIN_BALLS * sets), MAX_BALLS)
    count = int(per_row or min(range(MIN_BALLS * sets, most_balls + 1, sets), key=misfit))
    diameter_is_estimated = diameter is None
    if diameter is None:
        diameter = min(guess, length / count) if per_row else min(loaded_length(count) / count, wall)
    if count * diameter > (part.length or 0.0) * (1 + 1e-9):
        raise InputError(f"{count} balls of {diameter:g} mm do not fit in the length of {part.name}.")
    gap = max(length - count * diameter, 0.0) / 2 if sets > 1 else 0.0
    return BallGeometry(diameter, count, diameter, gap, diameter_is_estimated, per_row is None)


def _sleeve(part: Part) -> tuple[float, float]:
    """Return the wall thickness and the length in mm of the bushing itself, without its housing."""
    length = positive(f"The length of {part.name}", part.length)
    if part.outer_diameter is None:
        return WALL_FACTOR * math.pow(part.bore, WALL_POWER), BUSHING_SHARE_OF_BLOCK * length
    return positive(f"The wall of {part.name}", (part.outer_diameter - part.bore) / 2), length


def _check(part: Part, diameter: float | None, per_row: int | None) -> None:
    if diameter is not None:
        room = part.bore if part.outer_diameter is None else (part.outer_diameter - part.bore) / 2
        if positive(f"The ball diameter of {part.name}", diameter) > room:
            raise InputError(f"A ball of {diameter:g} mm does not fit in {part.name}, which has room for {room:g} mm.")
    if per_row is not None:
        count = positive(f"The number of balls in a row of {part.name}", per_row)
        if not count.is_integer() or not MIN_BALLS <= count <= MAX_BALLS:
            raise InputError(
                f"The loaded balls in a row of {part.name} must be a whole number from {MIN_BALLS} to {MAX_BALLS}, "
                f"not {count:g}."
            )


def _moment_coefficient_at_unit_pitch(count: int) -> float:
    """Return the centred load that presses a ball as hard as a unit moment presses the end balls of two rows."""
    end = (count - 1) / 2
    arms = (end - i for i in range(count // 2))
    return count / (2 * sum(arm * math.pow(arm / end, LOAD_EXPONENT) for arm in arms))
