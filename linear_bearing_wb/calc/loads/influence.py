"""The influence coefficients of a shaft: its response to unit loads, at every position of the carriage.

They depend only on the layout. So equal shafts share them, and so do all parts of one bore during sizing.
"""

from __future__ import annotations

import itertools
from functools import lru_cache

import numpy as np

from ..arrays import Array
from ..model import Shaft
from .beam import COUPLE, CURVATURE, DECIMALS, DEFLECTION, FORCE, SAME_POINT, SLOPE, Beam, beam_of


class Influence:
    """Holds `matrix` [load, row, position]. The loads are the forces, any couples, and last a gravity of 1 m/s2."""

    def __init__(self, beam: Beam, bushing_x: Array, force_x: Array, has_couples: bool, sets: int) -> None:
        self.stations = beam.stations()
        self._fixed, self._moving = _stress_points(beam, self.stations, force_x, has_couples)
        wanted = (
            (self.stations[:, None], DEFLECTION),
            (bushing_x.T, DEFLECTION),
            (bushing_x.T, SLOPE),
            (self._fixed[:, None], CURVATURE),
            (self._moving.T, CURVATURE),
        )
        edges = [0, *itertools.accumulate(len(x) for x, _ in wanted[:3]), None]
        self.deflection, self.at_bushings, self.slope, self.curvature = map(slice, edges, edges[1:])
        self.matrix = beam.swept(wanted[:sets], [(force_x.T, FORCE), *[(bushing_x.T, COUPLE)] * has_couples])

    @property
    def stress_points(self) -> Array:
        """The places [position, point] in mm at which the bending stress is calculated."""
        return np.hstack([np.tile(self._fixed, (len(self._moving), 1)), self._moving])

    def response(self, loads: Array) -> Array:
        """Return the responses [case, position, row, 2] to loads [case, position, load, 2]."""
        count, rows, positions = self.matrix.shape
        if loads.shape[1] > 1:
            return np.ascontiguousarray(self.matrix.T) @ loads
        in_one_product = np.swapaxes(loads, 2, 3).reshape(-1, count) @ self.matrix.reshape(count, -1)
        return in_one_product.reshape(len(loads), 2, rows, positions).transpose(0, 3, 2, 1)


def _stress_points(beam: Beam, stations: Array, force_x: Array, has_couples: bool) -> tuple[Array, Array]:
    """The bending moment peaks beside a support or a load, or under the shaft's own weight in mid-span."""
    step, shaft = SAME_POINT / 10, beam.shaft
    # Where a clamp or a rail reaches the shaft's end, there is no shaft beside it.
    faces = [x for start, end, _ in beam.constraints for x in (start - step, end + step)]
    fixed = np.array([x for x in (*faces, *stations[3::8].tolist()) if shaft.start + step < x < shaft.end - step])
    return fixed, np.hstack([force_x - step, force_x + step]) if has_couples else force_x


def influence_of(shaft: Shaft, bushing_x: Array, force_x: Array, has_couples: bool, sets: int = 5) -> Influence:
    """Return the shaft's influence coefficients for bushings and forces at these x [position, point] in mm.

    The result is shared, so do not change it. With `sets` of 1 it has only the stations' rows. With 3 it also has the
    bushings' rows.
    """
    where = tuple((x.round(DECIMALS) + 0.0).tobytes() for x in (bushing_x, force_x))
    return _influence(beam_of(shaft), where, len(bushing_x), has_couples, sets)


@lru_cache(maxsize=32)
def _influence(beam: Beam, where: tuple[bytes, ...], positions: int, has_couples: bool, sets: int) -> Influence:
    bushing_x, force_x = (np.frombuffer(x).reshape(positions, -1) for x in where)
    return Influence(beam, bushing_x, force_x, has_couples, sets)
