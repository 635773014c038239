"""What holds the carriage: the freedoms that each bushing and the drive take from it.

A movement of the carriage is six numbers: the shift of its point at the bushings' drawn centroid, and its turns.
A load is the force, and the moment about that point.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..families import family_of
from ..model import AxisModel
from ..sharing import held_points

X, Y, Z, ROLL, PITCH, YAW = range(6)
DRIVE = -1  # in place of a bushing's index
ONE_LINE = 0.5  # mm

_TURNS = np.zeros((3, 3, 6))
for _arm, _moves, _turn in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
    _TURNS[_arm, _moves, 3 + _turn], _TURNS[_arm, _turn, 3 + _moves] = 1.0, -1.0


def rigid_map(arms: Array) -> Array:
    """[..., 3, 6]: how the points at arms[..., 3] follow the carriage. Its transpose turns a force into a load."""
    moves: Array = (arms @ _TURNS.reshape(3, 18)).reshape(*arms.shape[:-1], 3, 6) + np.eye(3, 6)
    return moves


def arm_of(model: AxisModel, point: tuple[float, float, float]) -> Array:
    arm: Array = np.subtract(point, model.centroid)
    return arm


def tool_map(model: AxisModel) -> Array:
    return rigid_map(arm_of(model, model.tool_at or model.centroid))


def needs_tilt(model: AxisModel) -> bool:
    """With no shaft that has two bushings, pins would leave the carriage free to pitch."""
    shafts = [bushing.shaft for bushing in model.bushings if bushing.shaft is not None]
    return len(shafts) == len(set(shafts))


def is_free_to_roll(model: AxisModel) -> bool:
    first = model.bushings[0].center[1:]
    return all(math.dist(b.center[1:], first) < ONE_LINE and not family_of(b.part).takes_roll for b in model.bushings)


class Holds:
    """Each hold is one freedom of one bushing or drive."""

    def __init__(self, model: AxisModel, every_tilt: bool = False) -> None:
        tilts = every_tilt or needs_tilt(model)
        pairs = []
        for i, bushing in enumerate(model.bushings):
            pairs += [(i, Y), (i, Z)]
            # A lone shaft's roll is taken as held by something that the model does not show.
            pairs += [(i, ROLL)] * (family_of(bushing.part).takes_roll or (i == 0 and is_free_to_roll(model)))
            pairs += [(i, PITCH), (i, YAW)] * (tilts or bushing.shaft is None)
        drives = held_points(model)
        self.owners, self.freedoms = np.array([*pairs, *[(DRIVE, X)] * len(drives)]).T
        self.count, self.numbers = len(self.owners), {pair: number for number, pair in enumerate(pairs)}
        arms = np.array([*(model.bushings[i].center for i, _ in pairs), *drives]) - model.centroid
        every = np.concatenate([rigid_map(arms), np.broadcast_to(np.eye(6)[3:], (self.count, 3, 6))], axis=1)
        self._drawn = every[np.arange(self.count), self.freedoms]
        self._per_mm = np.zeros((self.count, 6))
        if model.shafts_move:
            self._per_mm[self.freedoms == Y], self._per_mm[self.freedoms == Z] = -_TURNS[X, Y], -_TURNS[X, Z]

    def at(self, positions: Array) -> Array:
        """[position, hold, 6]: how far a movement of the carriage pushes each hold."""
        pushes: Array = self._drawn + positions[:, None, None] * self._per_mm
        return pushes

    def radial(self, bushing: int) -> slice:
        first = self.numbers[bushing, Y]
        return slice(first, first + 2)
