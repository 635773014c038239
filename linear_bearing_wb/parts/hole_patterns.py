"""Where the bolt holes of a block, support or rail lie."""

from __future__ import annotations

import math

from .part import RAIL, Part

_LEAST_RIM = 0.5  # mm between a counterbore and the cut end of a profile rail


def mounting_holes(part: Part, length: float = 0.0) -> list[tuple[float, float]]:
    """Return the (x, z) in mm of the holes in the mounting face. A rail has as many as its `length` has room for."""
    size = part.drawn_dimensions
    if "hole_pitch_x_mm" in size:
        across = [-size["hole_pitch_x_mm"] / 2, size["hole_pitch_x_mm"] / 2]
    else:
        across = [0.0] if part.is_guide_rail else []
    pitch = size.get("hole_pitch_z_mm", 0.0)
    count = _along_rail(part, length, pitch) if part.kind == RAIL else 2 if pitch else 1
    return [(x, (row - (count - 1) / 2) * pitch) for row in range(count) for x in across]


def _along_rail(part: Part, length: float, pitch: float) -> int:
    size = part.drawn_dimensions
    margin = size.get("hole_diameter_mm", 0.0)
    if part.is_guide_rail:
        margin = size.get("counterbore_diameter_mm", margin) / 2 + _LEAST_RIM
    return max(math.floor((length - 2 * margin) / pitch) + 1, 0) if pitch else 0
