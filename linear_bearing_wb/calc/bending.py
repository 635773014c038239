"""How a shaft bends under its bushings and its own weight, over the whole sweep."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .arrays import Array, magnitude
from .beam import COUPLE, CURVATURE, DEFLECTION, FORCE, SAME_POINT, SLOPE, Beam
from .cycle import Cycle
from .model import AxisModel
from .solution import BushingLoads


class Bending:
    """Arrays are [case, position, point, 2], for y and z.

    Moving shafts are solved as the carriage sees them, and their deflection is then taken from the fixed bushings.
    """

    def __init__(self, model: AxisModel, shaft: int, cycle: Cycle, loads: BushingLoads) -> None:
        self.model, self.cycle = model, cycle
        self.beam = Beam(model.shafts[shaft])
        self.bushings = model.bushings_on(shaft)
        self.stations = self.beam.stations()
        drawn = np.array([model.bushings[i].center[0] for i in self.bushings])
        self.bushing_x = drawn + model.sense * cycle.positions[:, None]
        self._forces = model.sense * loads.forces[:, :, self.bushings]
        moments = model.sense * loads.moments[:, :, self.bushings]
        self._couples = np.stack([moments[..., 2], -moments[..., 1]], axis=-1) if moments[..., 1:].any() else None
        self._gravity = np.array(model.gravity[1:])

    def response(self, x: Array, order: int) -> Array:
        """Deflection, slope or curvature at x[point] or x[position, point], relative to the supports."""
        values = self.beam.influence(x, self.bushing_x, order, FORCE) @ self._forces
        if self._couples is not None:
            values += self.beam.influence(x, self.bushing_x, order, COUPLE) @ self._couples
        values += self.beam.under_own_weight(x, order)[..., None] * self._gravity
        return values

    @cached_property
    def at_bushings(self) -> Array:
        return self.response(self.bushing_x, DEFLECTION)

    @cached_property
    def slope_at_bushings(self) -> Array:
        return self.response(self.bushing_x, SLOPE)

    @cached_property
    def _datum_slope(self) -> Array:
        """The slope of the line through the fixed bushings; of the tangent, where there is only one."""
        offsets = self.bushing_x[0] - self.bushing_x[0].mean()
        if offsets @ offsets < SAME_POINT:
            return self.slope_at_bushings[:, :, :1]
        slope: Array = (offsets / (offsets @ offsets))[None, :] @ self.at_bushings
        return slope

    def deflection(self) -> Array:
        """At the stations. It is large, so it is not kept."""
        curve = self.response(self.stations, DEFLECTION)
        if self.model.shafts_move:
            from_middle = self.stations - self.bushing_x.mean(axis=1, keepdims=True)
            curve -= self.at_bushings.mean(axis=2, keepdims=True) + self._datum_slope * from_middle[..., None]
        return curve

    @cached_property
    def worst(self) -> tuple[float, int, int, int]:
        """The largest deflection, and the case, position and station that have it."""
        sizes = self.cycle.where_it_occurs(magnitude(self.deflection()))
        case, position, station = np.unravel_index(sizes.argmax(), sizes.shape)
        return float(sizes[case, position, station]), int(case), int(position), int(station)

    def max_slopes(self) -> Array:
        """The largest slope at each of the shaft's bushings."""
        slopes = self.slope_at_bushings - self._datum_slope if self.model.shafts_move else self.slope_at_bushings
        largest: Array = self.cycle.where_it_occurs(magnitude(slopes)).max(axis=(0, 1))
        return largest

    def max_stress(self) -> float:
        """The bending moment peaks beside a support or a bushing, or under the shaft's own weight in mid-span."""
        step = SAME_POINT / 10
        faces = [x for start, end, _ in self.beam.holds for x in (start - step, end + step)]
        fixed = np.concatenate([faces, self.stations[3::8]])
        moving = self.bushing_x if self._couples is None else np.hstack([self.bushing_x - step, self.bushing_x + step])
        points = np.hstack([np.broadcast_to(fixed, (len(moving), len(fixed))), moving])
        shaft = self.beam.shaft
        points = np.clip(points, shaft.start, shaft.end)
        curvature = self.cycle.where_it_occurs(magnitude(self.response(points, CURVATURE))).max()
        return float(curvature) * shaft.modulus * shaft.diameter / 2
