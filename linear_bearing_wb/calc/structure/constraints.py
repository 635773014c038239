"""The freedoms that the bushings and the drive take from a carriage. Each is one constraint, and one spring.

A carriage's movement is that of its point at the drawn centroid of the bushings, along the axis's own x, y and z.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..families import family_of
from ..loads.sharing import ONE_LINE, held_points
from ..model import AxisModel
from ..model.coordinates import Vec
from .rigid_body import PITCH, ROLL, YAW, X, Y, Z, rigid_map, transfer

DRIVE = -1  # in place of a bushing's index
SPREADING_ARM = 20.0  # mm: bushings closer than this take a moment that is spread over them as couples, not as forces


def arm_of(model: AxisModel, point: Vec) -> Array:
    """Return the vector [3] from the bushings' centroid to a point."""
    arm: Array = np.subtract(point, model.centroid)
    return arm


def tool_map(model: AxisModel) -> Array:
    """Return the matrix [3, 6] that gives the translation of the tool point from the carriage's movement."""
    return rigid_map(arm_of(model, model.tool_at or model.centroid))


def needs_tilt(model: AxisModel) -> bool:
    """Say whether no shaft has two bushings, so that radial springs alone would leave the carriage free to pitch."""
    shafts = [bushing.shaft for bushing in model.bushings if bushing.shaft is not None]
    return len(shafts) == len(set(shafts))


def is_free_to_roll(model: AxisModel) -> bool:
    """Say whether all the bushings stand on one line and none of them resists a turn about it."""
    first = model.bushings[0].center[1:]
    return all(math.dist(b.center[1:], first) < ONE_LINE and not family_of(b.part).takes_roll for b in model.bushings)


def spread_over_bushings(model: AxisModel, point: Vec) -> Array:
    """Return the loads [6, bushing x 6] at the bushings that add up to each unit load at a point.

    They are the smallest such loads by weighted least squares, with the nearer guides taking more.
    """
    arms = np.array([bushing.center for bushing in model.bushings]) - point
    nearness = 1 / ((arms[:, 1:] ** 2).sum(axis=1) + SPREADING_ARM**2)
    weights = np.outer(nearness, [1.0] * 3 + [SPREADING_ARM**2] * 3).reshape(-1, 1)
    follows = transfer(arms).reshape(-1, 6)
    return np.linalg.solve(follows.T @ (weights * follows), (weights * follows).T).astype(float)


class Constraints:
    """The constraints of one axis: first each bushing's, and then one for each point that the drive holds."""

    def __init__(self, model: AxisModel, every_tilt: bool = False) -> None:
        """With `every_tilt`, bushings resist tilting even where two share a shaft."""
        self._model, tilts = model, every_tilt or needs_tilt(model)
        pairs = []
        for i, bushing in enumerate(model.bushings):
            pairs += [(i, Y), (i, Z)]
            # A lone shaft's roll is taken as held by something that the model does not show.
            pairs += [(i, ROLL)] * (family_of(bushing.part).takes_roll or (i == 0 and is_free_to_roll(model)))
            pairs += [(i, PITCH), (i, YAW)] * (tilts or bushing.shaft is None)
        self._drive_points = held_points(model)
        self.owners, self.freedoms = np.array([*pairs, *[(DRIVE, X)] * len(self._drive_points)]).T
        self.count, self.numbers = len(self.owners), {pair: number for number, pair in enumerate(pairs)}
        self.is_drive = self.owners == DRIVE

    def at_bushings(self) -> Array:
        """Return each constraint's unit load as loads at the bushings' centres [constraint, bushing x 6].

        Where a drive is mounted is not known, so its push goes into each link by way of the guides.
        """
        own = np.eye(6 * len(self._model.bushings))[[6 * bushing + freedom for bushing, freedom in self.numbers]]
        return np.vstack([own, *(spread_over_bushings(self._model, point)[X] for point in self._drive_points)])

    def radial(self, bushing: int) -> slice:
        """Return the numbers of a bushing's constraints along y and z."""
        first = self.numbers[bushing, Y]
        return slice(first, first + 2)
