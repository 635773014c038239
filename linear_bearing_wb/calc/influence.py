"""A shaft's response to unit loads, at every position of the sweep.

It depends on the layout alone, so twin shafts share it, as do the parts of one bore during sizing.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from .arrays import Array
from .beam import COUPLE, CURVATURE, DECIMALS, DEFLECTION, FORCE, SAME_POINT, SLOPE, Beam, beam_of
from .model import Shaft


class Influence:
    """`matrix[position, row, load]`. The loads are the forces, any couples, and last a gravity of 1 m/s2."""

    def __init__(self, beam: Beam, bushing_x: Array, force_x: Array, has_couples: bool) -> None:
        self.stations = beam.stations()
        self.stress_points = _stress_points(beam, self.stations, force_x, has_couples)
        wanted = (
            (self.stations, DEFLECTION),
            (bushing_x, DEFLECTION),
            (bushing_x, SLOPE),
            (self.stress_points, CURVATURE),
        )
        edges = np.cumsum([0, *(x.shape[-1] for x, _ in wanted)]).tolist()
        rows = [slice(first, last) for first, last in zip(edges, edges[1:])]
        self.deflection, self.at_bushings, self.slope, self.curvature = rows
        forces = force_x.shape[1]
        self.matrix = np.empty((len(bushing_x), edges[-1], forces + has_couples * bushing_x.shape[1] + 1))
        for (x, order), row in zip(wanted, rows):
            self.matrix[:, row, :forces] = beam.influence(x, force_x, order, FORCE)
            if has_couples:
                self.matrix[:, row, forces:-1] = beam.influence(x, bushing_x, order, COUPLE)
            self.matrix[:, row, -1] = beam.under_own_weight(x, order)

    def response(self, loads: Array) -> Array:
        """loads[case, position, load, 2] -> [case, position, row, 2]"""
        if loads.shape[1] > 1:
            return self.matrix @ loads
        positions, rows, count = self.matrix.shape
        in_one_product = np.swapaxes(loads, 2, 3).reshape(-1, count) @ self.matrix.reshape(-1, count).T
        return in_one_product.reshape(len(loads), 2, positions, rows).transpose(0, 2, 3, 1)


def _stress_points(beam: Beam, stations: Array, force_x: Array, has_couples: bool) -> Array:
    """The bending moment peaks beside a support or a load, or under the shaft's own weight in mid-span."""
    step = SAME_POINT / 10
    fixed = np.concatenate([[x for start, end, _ in beam.holds for x in (start - step, end + step)], stations[3::8]])
    moving = np.hstack([force_x - step, force_x + step]) if has_couples else force_x
    points: Array = np.hstack([np.broadcast_to(fixed, (len(moving), len(fixed))), moving])
    return points.clip(beam.shaft.start, beam.shaft.end)


def influence_of(shaft: Shaft, bushing_x: Array, force_x: Array, has_couples: bool) -> Influence:
    """Shared: do not change it."""
    where = tuple((x.round(DECIMALS) + 0.0).tobytes() for x in (bushing_x, force_x))
    return _influence(beam_of(shaft), where, len(bushing_x), has_couples)


@lru_cache(maxsize=32)
def _influence(beam: Beam, where: tuple[bytes, ...], positions: int, has_couples: bool) -> Influence:
    bushing_x, force_x = (np.frombuffer(x).reshape(positions, -1) for x in where)
    return Influence(beam, bushing_x, force_x, has_couples)
