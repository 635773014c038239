"""The array type, and operations on small arrays that numpy does slowly or not at all."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[np.float64]
    Mask = NDArray[np.bool_]
    Indices = NDArray[np.intp]
else:
    Array = Mask = Indices = np.ndarray


def magnitude(pairs: Array) -> Array:
    """Return the length [...] of each (y, z) vector in an array [..., 2]."""
    lengths: Array = np.sqrt(pairs[..., 0] ** 2 + pairs[..., 1] ** 2)
    return lengths


def cross(a: Array, b: Array) -> Array:
    """Return the cross products of two arrays [..., 3]. On arrays this small, np.cross takes ten times as long."""
    product: Array = a[..., _NEXT] * b[..., _LAST] - a[..., _LAST] * b[..., _NEXT]
    return product


_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])
