"""The array type, and the one operation on arrays that every module needs."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[np.float64]]
else:
    Array = np.ndarray


def magnitude(pairs: Array) -> Array:
    """The length of each (y, z) pair along the last dimension."""
    lengths: Array = np.sqrt(pairs[..., 0] ** 2 + pairs[..., 1] ** 2)
    return lengths
