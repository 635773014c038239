"""The bending of a shaft under its bushings and its own weight, at every position of the carriage."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..model import AxisModel
from .beam import SAME_POINT
from .cycle import Cycle
from .influence import influence_of
from .solution import BushingLoads


class Bending:
    """The deflection in mm, the slope in radians and the stress in MPa of one shaft.

    Arrays are [case, position, point, 2], where the last dimension is y and z. Shafts that move are solved relative to
    the carriage, and their deflection is then measured from the fixed bushings.
    """

    def __init__(self, model: AxisModel, shaft: int, cycle: Cycle, loads: BushingLoads) -> None:
        self.model, self.shaft = model, model.shafts[shaft]
        self.bushings = model.bushings_on(shaft)
        drawn = np.array([model.bushings[i].center[0] for i in self.bushings])
        self.bushing_x = drawn + model.sense * cycle.positions[:, None]
        self._cycle = cycle
        self._force_x, self._has_couples, self._loads = self._applied(loads)

        influence = influence_of(self.shaft, self.bushing_x, self._force_x, self._has_couples)
        response = influence.response(self._loads)
        self.stations = influence.stations
        # These two are relative to the supports.
        self.at_bushings = response[:, :, influence.at_bushings].copy()
        self.slope_at_bushings = response[:, :, influence.slope].copy()
        if model.shafts_move:
            self._take_from_bushings(response[:, :, influence.deflection])
            response[:, :, influence.slope] -= self._datum_slope()

        squares = cycle.where_it_occurs(response[..., 0] ** 2 + response[..., 1] ** 2)
        largest = squares.max(axis=(0, 1))
        station = int(largest[influence.deflection].argmax())
        case, position = divmod(int(squares[:, :, station].argmax()), squares.shape[1])
        # The largest deflection, and the case, position and station that have it
        self.worst = math.sqrt(largest[station]), case, position, station
        self.max_slopes: Array = np.sqrt(largest[influence.slope])  # at each of the shaft's bushings
        self.max_stress = math.sqrt(largest[influence.curvature].max()) * self.shaft.modulus * self.shaft.diameter / 2

    def deflection(self) -> Array:
        """Return the deflection at the stations. The array is large, so it is calculated on each call."""
        influence = influence_of(self.shaft, self.bushing_x, self._force_x, self._has_couples)
        curve = influence.response(self._loads)[:, :, influence.deflection]
        if self.model.shafts_move:
            self._take_from_bushings(curve)
        return curve

    def deflection_if(self, clamped: bool) -> float:
        """Return the largest deflection in mm under the same loads, if all supports were clamps or all were pins."""
        shaft = replace(self.shaft, supports=tuple(replace(s, clamped=clamped) for s in self.shaft.supports))
        some = slice(None, None, 5 if len(self.bushing_x) % 10 == 1 and self._cycle.occurs.all() else 1)
        sets = 3 if self.model.shafts_move else 1
        influence = influence_of(shaft, self.bushing_x[some], self._force_x[some], self._has_couples, sets)
        response = influence.response(self._loads[:, some])
        curve = response[:, :, influence.deflection]
        if self.model.shafts_move:
            at_bushings = response[:, :, influence.at_bushings]
            slope = _datum_slope(self.bushing_x, at_bushings, response[:, :, influence.slope])
            curve -= _datum(influence.stations, self.bushing_x[some], at_bushings, slope)
        return math.sqrt(self._cycle.where_it_occurs(curve[..., 0] ** 2 + curve[..., 1] ** 2).max())

    def worst_slope_at(self, cycle: Cycle) -> tuple[int, int, float]:
        """Return the case, the position and the x in mm of the largest slope."""
        slopes = self.slope_at_bushings - self._datum_slope() if self.model.shafts_move else self.slope_at_bushings
        return _largest_at(cycle, slopes, self.bushing_x)

    def worst_stress_at(self, cycle: Cycle) -> tuple[int, int, float]:
        """Return the case, the position and the x in mm of the largest bending stress."""
        influence = influence_of(self.shaft, self.bushing_x, self._force_x, self._has_couples)
        return _largest_at(cycle, influence.response(self._loads)[:, :, influence.curvature], influence.stress_points)

    def loads_at(self, case: int, position: int) -> tuple[Array, Array, Array, Array]:
        """Return the x of the forces, the forces [force, 2] in N, the x of the couples, and the couples [couple, 2] in
        N mm.
        """
        loads, count = self._loads[case, min(position, self._loads.shape[1] - 1), :-1], self._force_x.shape[1]
        return self._force_x[position], loads[:count], self.bushing_x[position, : len(loads) - count], loads[count:]

    def datum_at(self, case: int, position: int, x: float) -> tuple[Array, Array]:
        """Return the deflection [2] and the slope [2] at x of the line that moving shafts are measured from."""
        slope = self._datum_slope()[case, position, 0]
        return self.at_bushings[case, position].mean(axis=0) + slope * (x - self.bushing_x[position].mean()), slope

    def _applied(self, loads: BushingLoads) -> tuple[Array, bool, Array]:
        """Return where the forces act, whether there are couples, and all loads in the order of `Influence`."""
        force_x, columns = self.bushing_x, [loads.forces[:, :, self.bushings]]
        moments = loads.moments[:, :, self.bushings]
        if loads.spread is not None:
            offsets, forces = loads.spread
            force_x = (self.bushing_x[..., None] + offsets[self.bushings]).reshape(len(force_x), -1)
            columns = [forces[:, :, self.bushings].reshape(*forces.shape[:2], -1, 2)]
        elif moments[..., 1:].any():
            columns.append(np.stack([moments[..., 2], -moments[..., 1]], axis=-1))
        applied = self.model.sense * np.concatenate([*columns, columns[0][:, :, :1]], axis=2)
        applied[:, :, -1] = self._cycle.fields[:, None, 1:]
        return force_x, len(columns) > 1, applied

    def _datum_slope(self) -> Array:
        return _datum_slope(self.bushing_x, self.at_bushings, self.slope_at_bushings)

    def _take_from_bushings(self, curve: Array) -> None:
        curve -= _datum(self.stations, self.bushing_x, self.at_bushings, self._datum_slope())


def _datum_slope(bushing_x: Array, deflections: Array, slopes: Array) -> Array:
    """Return the slope of the line through the fixed bushings, or of the tangent if there is only one."""
    offsets = bushing_x[0] - bushing_x[0].mean()
    if offsets @ offsets < SAME_POINT:
        return slopes[:, :, :1].copy()
    slope: Array = (offsets / (offsets @ offsets))[None, :] @ deflections
    return slope


def _datum(stations: Array, bushing_x: Array, deflections: Array, slope: Array) -> Array:
    from_middle = stations - bushing_x.mean(axis=1, keepdims=True)
    line: Array = deflections.mean(axis=2, keepdims=True) + slope * from_middle[..., None]
    return line


def _largest_at(cycle: Cycle, values: Array, points: Array) -> tuple[int, int, float]:
    squares = cycle.where_it_occurs((values**2).sum(axis=-1))
    case, position, point = map(int, np.unravel_index(squares.argmax(), squares.shape))
    return case, position, float(points[position, point])
