"""A guide block's loads along its own axes, for its maker's rule to combine."""

from __future__ import annotations

import math
from typing import Sequence

import numpy as np

from ..arrays import Array
from ..families.base import OwnLoads
from ..model import Bushing

# A moment below this share of load x length is a centre of gravity that misses by a hair.
NEGLIGIBLE_MOMENT = 1e-3


def own_loads(
    block: Bushing, sense: int, force: Array, moment: Array, coefficients: Sequence[float | None]
) -> OwnLoads:
    """`force` and `moment` are what the carriage hands over. A moment without a coefficient gives NaN."""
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
