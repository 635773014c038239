"""The loads on a guide block along its own axes, which its maker's rule then combines."""

from __future__ import annotations

import math
from typing import Sequence

import numpy as np

from ..arrays import Array
from ..families.base import OwnLoads
from ..model import Bushing

# A moment below this share of load x length comes only from a centre of gravity that is slightly off centre.
NEGLIGIBLE_MOMENT = 1e-3


def own_loads(
    block: Bushing, sense: int, force: Array, moment: Array, coefficients: Sequence[float | None]
) -> OwnLoads:
    """Return a block's loads from the carriage's `force` [..., 2] in N and `moment` [..., 3] in N mm.

    The `coefficients` for roll, pitch and yaw are in 1/mm. A moment that has no coefficient gives NaN.
    """
    cos, sin = round(math.cos(block.orientation), 12), round(math.sin(block.orientation), 12)
    up, sideways = force[..., 0] * cos + force[..., 1] * sin, np.abs(force[..., 0] * sin - force[..., 1] * cos)
    about_y, about_z = moment[..., 1], moment[..., 2]
    sizes = np.abs(moment[..., 0]), np.abs(about_y * sin - about_z * cos), np.abs(about_y * cos + about_z * sin)
    roll, pitch, yaw = (
        size * coefficient
        if coefficient is not None
        else np.where(size > NEGLIGIBLE_MOMENT * (np.abs(up) + sideways) * block.length, np.nan, 0.0)
        for size, coefficient in zip(sizes, coefficients)
    )
    return OwnLoads(-sense * up, sideways, roll, pitch, yaw)
