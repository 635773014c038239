"""A shaft with the holds that stand on it. In each plane, a hold takes the shaft's deflection or its slope."""

from __future__ import annotations

import copy
from functools import lru_cache

import numpy as np

from ..arrays import Array
from ..beam import COUPLE, DECIMALS, DEFLECTION, FORCE, SLOPE, Beam, beam_of
from ..model import AxisModel
from .holds import PITCH, YAW, Holds, Y, Z


class HeldShaft:
    def __init__(self, model: AxisModel, index: int, holds: Holds, positions: Array) -> None:
        self.shaft = model.shafts[index]
        self.beam = beam_of(self.shaft)
        riders = model.bushings_on(index)
        self._takes_slope = (riders[0], YAW) in holds.numbers
        drawn = np.array([model.bushings[i].center[0] for i in riders])
        self._x = (drawn + model.sense * positions[:, None]).round(DECIMALS) + 0.0
        # [plane, hold, station]. The stations are the deflections at the bushings, then any slopes there.
        self._to_holds = np.zeros((2, holds.count, len(riders) * (1 + self._takes_slope)))
        for k, i in enumerate(riders):
            self._to_holds[0, holds.numbers[i, Y], k] = self._to_holds[1, holds.numbers[i, Z], k] = 1.0
            if self._takes_slope:
                self._to_holds[0, holds.numbers[i, YAW], len(riders) + k] = 1.0
                self._to_holds[1, holds.numbers[i, PITCH], len(riders) + k] = -1.0
        self._responses = _responses(self.beam, self._x.tobytes(), len(riders), self._takes_slope)

    def only(self, places: list[int]) -> HeldShaft:
        some = copy.copy(self)
        some._x, some._responses = self._x[places], self._responses[places]
        return some

    def give(self) -> Array:
        """[position, hold, hold]"""
        _, count, stations = self._to_holds.shape
        give = np.zeros((len(self._x), count, count))
        for holds, signs in zip(np.abs(self._to_holds).argmax(axis=1), self._to_holds.sum(axis=1)):
            give[:, holds[:, None], holds] = self._responses[..., :stations] * np.outer(signs, signs)
        return give

    def sag(self) -> Array:
        """[position, hold, plane]: under its own weight at 1 m/s2."""
        return (self._responses[..., -1] @ np.swapaxes(self._to_holds, 1, 2)).transpose(1, 2, 0)

    def towards_lumps(self) -> Array:
        """As `towards`, for the points at which the beam's mass stands."""
        moved: Array = self._to_holds[:, None] @ self._responses[..., self._to_holds.shape[2] : -1]
        return moved

    def towards(self, x: Array) -> Array:
        """[plane, position, hold, point]: how far a unit force at x[point] moves each hold."""
        stations = [self.beam.influence(self._x, x, order) for order in range(1 + self._takes_slope)]
        moved: Array = self._to_holds[:, None] @ np.concatenate(stations, axis=1)
        return moved


@lru_cache(maxsize=8)
def _responses(beam: Beam, where: bytes, bushings: int, with_slopes: bool) -> Array:
    """[position, station, load]: to a load at each station, to a force at each lump, and to the beam's own weight."""
    x = np.frombuffer(where).reshape(-1, bushings).T
    wanted, loads = [(x, DEFLECTION), (x, SLOPE)][: 1 + with_slopes], [(x, FORCE), (x, COUPLE)][: 1 + with_slopes]
    return np.ascontiguousarray(beam.swept(wanted, [*loads, (beam.lumps[0][:, None], FORCE)]).T)
