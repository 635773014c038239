"""Finds the solids that one bought bearing is drawn with: end caps, seals, balls, screws and copies."""

from __future__ import annotations

import math

import numpy as np

from ..calc.arrays import Array
from ..freecad_types import Placement
from ..parts.part import Part
from ..scene.bodies import bodies_near
from ..scene.instances import Instance
from ..scene.scene import Scene
from ..shapes import tolerances as tol
from ..shapes.boxes import Box
from ..shapes.cylinders import corners_in

_LOOSE_BOX = 3  # The box of a turned or free-form solid may be this many times its size.


def bearing_pieces(scene: Scene, placement: Placement, part: Part) -> list[Instance]:
    """Return the user's bodies that lie inside the outline of a bushing or guide block, which is at `placement`.

    They move with the bearing, and its catalogue mass includes them. A pillow block has no pieces, because it is
    weighed as the solids that are drawn.
    """
    across = part.dimensions["width_mm"] if part.is_guide_block else part.outer_diameter
    if not across:
        return []
    reach = math.hypot(across, part.length or 0.0) / 2 + part.bore
    near = (body for body in bodies_near(scene, Box.around(placement.Base), reach) if body.kind is None)
    small = (body for body in near if body.geometry.bounds.DiagonalLength <= _LOOSE_BOX * 2 * reach)
    is_inside = _is_in_a_block if part.is_guide_block else _is_in_a_sleeve
    return [body for body in small for at in [corners_in(body, placement)] if len(at) and is_inside(at, part)]


def _is_in_a_sleeve(corners: Array, part: Part) -> bool:
    x, y, z = corners.T
    beyond = np.hypot(x, y).max() - (part.outer_diameter or 0.0) / 2, np.abs(z).max() - (part.length or 0.0) / 2
    return bool(max(beyond) <= tol.MISPLACED)


def _is_in_a_block(corners: Array, part: Part) -> bool:
    size, half = part.dimensions, (part.length or 0.0) / 2
    x, y, z = corners.T
    side, heights = np.abs(x).max(), y + size["rail_height_mm"] / 2  # over the rail's foot
    if side > size["width_mm"] / 2 + tol.BLOCK_SIDE:
        return False
    if heights.min() < -tol.SAME_SIZE or heights.max() > size["total_height_mm"] + tol.SAME_SIZE:
        return False
    if side < part.bore / 2 and heights.max() <= size["rail_height_mm"] + tol.TOUCHING:  # one of the rail's screws
        return False
    if np.ptp(x) <= part.bore:
        return bool(np.abs(z).max() <= half + tol.NIPPLE_LENGTH * part.bore)
    # Of two blocks end to end, each keeps its own seals.
    return bool(np.abs(z).max() <= half + tol.SLIP and abs(z.min() + z.max()) / 2 <= half)
