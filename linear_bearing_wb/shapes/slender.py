"""Tell belts, cords and long round rods by their form. The scan and the search for obstacles both ask here."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..calc.arrays import Array
from ..freecad_types import Placement
from . import tolerances as tol
from .faces import CYLINDER, PLANE, Faces, faces_of, turn_of
from .geometry import Geometry
from .soundness import measured_solids
from .touching import PARALLEL

_MOST_CORD_FACES = 30  # A cord is a few swept faces, so a body with more need not be weighed.
_MOST_BROAD_FACES = 12  # likewise, of a belt


class LongRod(NamedTuple):
    """This is a long round body, or that part of one, in mm."""

    centre: Array
    direction: Array
    length: float
    radius: float


def is_belt(geometry: Geometry, placement: Placement) -> bool:
    """Say whether a body is a long, thin strip or loop, no wider than a belt and with no screw holes.

    `placement` puts the body square to the coordinate axes, so that the boxes of its faces are tight.
    """
    if geometry.bounds.DiagonalLength < tol.SHORTEST_BELT:
        return False
    return geometry.remember((is_belt, turn_of(placement)), lambda: _is_belt(geometry, faces_of(geometry, placement)))


def is_cord(geometry: Geometry, placement: Placement) -> bool:
    """Say whether a body is a cord, a filament or a wire. `placement` is as for `is_belt`."""
    if geometry.bounds.DiagonalLength < tol.SHORTEST_BELT:
        return False
    return geometry.remember((is_cord, turn_of(placement)), lambda: _is_cord(geometry, faces_of(geometry, placement)))


def long_rod(faces: Faces) -> LongRod | None:
    """Return the screw or tie rod that a body is, or that is part of it."""
    if not faces.faces:
        return None
    is_long = faces.half_length >= np.maximum(tol.SCREW_SLENDERNESS * faces.radius, tol.LONG_PART / 2)
    for n in sorted(faces.round_ones(is_long).tolist(), key=lambda n: -faces.half_length[n]):
        if tol.THINNEST_SCREW <= 2 * faces.radius[n] <= tol.THICKEST_SCREW and faces.outward_sign(n) > 0:
            return LongRod(faces.point[n], faces.axis[n], 2 * faces.half_length[n], faces.radius[n])
    # With its thread drawn, a screw has no one cylinder. But it has no long flat side either.
    low, high = faces.low.min(axis=0), faces.high.max(axis=0)
    thin, thick, length = np.sort(high - low)
    direction = np.eye(3)[(high - low).argmax()]
    is_side = (faces.kind == PLANE) & (np.abs(faces.axis @ direction) < 1 - PARALLEL)
    has_side = ((faces.high - faces.low) @ direction)[is_side].max(initial=0.0) > length / 3
    thickest = min(tol.THREAD_OVALITY * thin, tol.THICKEST_SCREW, length / tol.SCREW_SLENDERNESS)
    if length >= tol.LONG_PART and tol.THINNEST_SCREW <= thick <= thickest and not has_side:
        return LongRod((low + high) / 2, direction, length, thin / 2)
    return None


def _volume(geometry: Geometry) -> float:
    return sum(solid.volume for solid in geometry.measure(measured_solids))


def _is_cord(geometry: Geometry, faces: Faces) -> bool:
    is_flat = faces.kind == PLANE
    if len(faces.faces) > _MOST_CORD_FACES or not is_flat.any():  # a turned part may end in two points
        return False
    if max((faces.high - faces.low)[is_flat].max(), 2 * faces.radius.max()) > tol.THICKEST_CORD:
        return False
    return bool(4 * _volume(geometry) < tol.THICKEST_CORD * sum(face.Area for face in faces.faces))


def _is_belt(geometry: Geometry, faces: Faces) -> bool:
    if not faces.faces:
        return False
    thin, middle, length = np.sort(faces.high.max(axis=0) - faces.low.min(axis=0))
    if length < tol.SHORTEST_BELT or middle <= tol.THICKEST_CORD or thin > 2 * tol.WIDEST_BELT:
        return False
    # Every face of a belt is narrow, but for the edge of a loop, which is an outline with nothing in it.
    extents = np.sort(faces.high - faces.low, axis=1)
    is_broad = extents[:, 1] > tol.WIDEST_BELT
    if is_broad.sum() > _MOST_BROAD_FACES or long_rod(faces):
        return False
    girth = extents[~is_broad, 1:].prod(axis=1).sum() / (middle + length)
    if girth > tol.BELT_GIRTH * (1 if middle > 2 * thin else 2 / 3):  # a loop has two runs, and a bar only one
        return False
    if any(2 * faces.faces[n].Area > tol.WIDEST_BELT * faces.faces[n].Length for n in np.flatnonzero(is_broad)):
        return False
    is_small = (faces.kind == CYLINDER) & (faces.radius <= tol.SCREW_RADIUS)
    if any(
        faces.outward_sign(int(n)) < 0 for n in np.flatnonzero(is_small & (np.degrees(faces.sweep) > tol.FULL_CIRCLE))
    ):
        return False
    return bool(2 * _volume(geometry) <= tol.THICKEST_BELT * sum(face.Area for face in faces.faces))
