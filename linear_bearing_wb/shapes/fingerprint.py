"""A few numbers that tell whether a body is still the same shape in the same place.

They come from its vertices alone. Its box would not do, since that changes once FreeCAD has drawn the shape.
"""

from __future__ import annotations

import FreeCAD as App
import numpy as np

from ..calc.arrays import Array
from ..freecad_types import Placement
from .cylinders import corners_of
from .geometry import Placed

SAME_WITHIN = 0.01  # mm


def fingerprint_of(body: Placed, placement: Placement) -> list[float]:
    """Return seven numbers for the body as `placement` puts it.

    They are the number of its vertices, their mean (x, y, z) and their standard deviation along x, y and z, in mm.
    """
    count, mean, covariance = body.geometry.remember(_moments, lambda: _moments(corners_of(body)))
    rotation = np.array(placement.toMatrix().A).reshape(4, 4)[:3, :3]
    spread = np.sqrt(np.abs(((rotation @ covariance) * rotation).sum(axis=1)))
    return [count, *placement.multVec(App.Vector(*mean)), *spread.tolist()]


def _moments(points: Array) -> tuple[float, list[float], Array]:
    if not len(points):
        return 0.0, [0.0, 0.0, 0.0], np.zeros((3, 3))
    mean = points.mean(axis=0)
    return float(len(points)), mean.tolist(), (points - mean).T @ (points - mean) / len(points)
