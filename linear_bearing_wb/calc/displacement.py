"""How far the carriage gives at the tool point, by the catalogue method."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from .arrays import Array, cross, magnitude
from .bending import Bending
from .cycle import Cycle
from .equivalent import has_known_rows, position_factors
from .life import stiffness
from .model import AxisModel
from .sharing import Sharing, centroid_on_carriage
from .solution import BushingLoads


def displacement_of(
    model: AxisModel, cycle: Cycle, sharing: Sharing, loads: BushingLoads, bendings: Sequence[Bending]
) -> tuple[float | None, bool]:
    """The largest displacement in mm, and whether the bushings' own give is in it as well as the shafts'."""
    shape = (len(cycle.forces), len(cycle.positions), len(model.bushings))
    give, tilt = np.zeros((*shape, 2)), np.zeros((*shape, 3))
    for bending in bendings:
        give[:, :, bending.bushings] = model.sense * bending.at_bushings
        slopes = model.sense * bending.slope_at_bushings
        tilt[:, :, bending.bushings, 1], tilt[:, :, bending.bushings, 2] = -slopes[..., 1], slopes[..., 0]
    approach = _approach(model, loads)
    if approach is not None:
        give += approach
    elif not bendings:
        return None, False
    # By virtual work, the maps that share a load out also gather the bushings' movements into the carriage's.
    movement = give.reshape(*shape[:2], -1) @ sharing.to_forces.reshape(-1, 5)
    movement += tilt.reshape(*shape[:2], -1) @ sharing.to_moments.reshape(-1, 5)
    arm = np.array(model.tool_at or model.centroid) - centroid_on_carriage(model, cycle)
    at_tool = cross(movement[..., 2:], arm)
    at_tool[..., 1:] += movement[..., :2]
    return float(cycle.where_it_occurs(np.linalg.norm(at_tool, axis=-1)).max()), approach is not None


def _approach(model: AxisModel, loads: BushingLoads) -> Array | None:
    """Each bushing's movement on its shaft, P / K_N; None unless the maker gives K for all of them."""
    approach = np.zeros(loads.forces.shape)
    for i, bushing in enumerate(model.bushings):
        at_one_newton = stiffness(bushing.part, 1.0)
        if at_one_newton is None:
            return None
        force = loads.forces[:, :, i]
        per_newton = 1e-3 / (at_one_newton * np.cbrt(np.maximum(magnitude(force), 1e-12)))
        if has_known_rows(bushing):
            ratio = position_factors(bushing, -model.sense * force)[2]
            if not (np.isfinite(ratio) & (ratio > 0)).all():
                return None
            per_newton = per_newton * ratio
        approach[:, :, i] = force * per_newton[..., None]
    return approach
