"""Plain boxes that mark a build volume or a working space, and are no part."""

from __future__ import annotations

import numpy as np

from ...shapes import tolerances as tol
from ...shapes.faces import PLANE
from .bodies import Bodies


def is_a_large_block(bodies: Bodies, number: int) -> bool:
    """Say whether the body is a large solid box, with six faces and not one hole."""
    if bodies.size[number].min() < tol.THINNEST_ENVELOPE or bodies.bulk([number]) < tol.SMALLEST_ENVELOPE:
        return False
    kinds = bodies.faces(number).kind
    return len(kinds) == 6 and bool((kinds == PLANE).all()) and bodies.volume([number]) > 0.99 * bodies.bulk([number])


def is_an_envelope(bodies: Bodies, number: int) -> bool:
    """Say whether the body is such a block, with the head or another part drawn inside it."""
    if not is_a_large_block(bodies, number):
        return False
    low, high = bodies.low[number] + tol.SLIP, bodies.high[number] - tol.SLIP
    others = (other for other in bodies.within(low, high) if other != number and bodies.all[other].visible)
    # A cutter or a screw may well be drawn into a real block.
    parts = (
        other for other in others if np.sort(bodies.size[other])[1] >= tol.SMALL_PART / 2 < bodies.size[other].max() / 2
    )
    return any(((faces.low >= low) & (faces.high <= high)).all(axis=1).any() for faces in map(bodies.faces, parts))
