"""How far one body can slide along a coordinate axis before it meets another. Flat and cylindrical faces count."""

from __future__ import annotations

import math

import numpy as np

from ..calc.arrays import Array
from .faces import CYLINDER, PLANE, Faces
from .polygons import contains

GRAZE = 0.6  # mm: bodies that overlap by less across the travel slide past each other
_GRID = 7  # sample lines each way, over what two faces share
_MOST_PAIRS = 60
_FACING = 0.05  # the least share of a face's normal along the travel
_BLOCK = 400  # faces compared at a time


def clearances(moving: Faces, fixed: Faces, axis: int) -> tuple[float, float]:
    """Return the free distance in mm backward and forward along coordinate `axis`. It is infinite if nothing is met."""
    across = [k for k in range(3) if k != axis]
    ours, theirs = (np.array(_facing(faces, axis), int) for faces in (moving, fixed))
    pairs = [np.empty((0, 2), int)]
    for first in range(0, len(ours), _BLOCK):
        some = ours[first : first + _BLOCK]
        low = np.maximum(moving.low[some][:, None, across], fixed.low[theirs][:, across])
        high = np.minimum(moving.high[some][:, None, across], fixed.high[theirs][:, across])
        rows, columns = (high - low > GRAZE).all(axis=2).nonzero()
        pairs.append(np.column_stack([some[rows], theirs[columns]]))
    i, j = np.concatenate(pairs).T
    ahead, behind = fixed.low[j, axis] - moving.high[i, axis], moving.low[i, axis] - fixed.high[j, axis]
    rooms = []
    for sign, least, most in ((-1, behind, -ahead), (1, ahead, -behind)):
        room = math.inf
        for n in [n for n in np.argsort(least, kind="stable") if most[n] > -GRAZE][:_MOST_PAIRS]:
            if least[n] >= room:
                break
            room = min(room, _gap(moving, i[n], fixed, j[n], axis, sign))
        rooms.append(room)
    return rooms[0], rooms[1]


def _facing(faces: Faces, axis: int) -> list[int]:
    share = np.abs(faces.axis[:, axis])
    is_flat, is_round = (faces.kind == PLANE) & (share > _FACING), (faces.kind == CYLINDER) & (share < 1 - _FACING)
    return list(np.flatnonzero(is_flat | is_round).tolist())


def _gap(moving: Faces, ours: int, fixed: Faces, theirs: int, axis: int, sign: int) -> float:
    across = [k for k in range(3) if k != axis]
    low = np.maximum(moving.low[ours, across], fixed.low[theirs, across]) + GRAZE / 2
    high = np.minimum(moving.high[ours, across], fixed.high[theirs, across]) - GRAZE / 2
    points = np.stack(np.meshgrid(*np.linspace(low, high, _GRID).T), axis=-1).reshape(-1, 2)
    front = _depths(moving, ours, points, axis, sign)
    if np.isnan(front).all():
        return math.inf
    gaps = sign * (_depths(fixed, theirs, points, axis, -sign) - front)
    gaps = gaps[gaps > -GRAZE]
    return max(float(gaps.min()), 0.0) if len(gaps) else math.inf


def _depths(faces: Faces, number: int, points: Array, axis: int, sign: int) -> Array:
    """Return where lines along the axis leave the body through this face, as an array [point]. A miss is NaN."""
    across = [k for k in range(3) if k != axis]
    normal, apart = faces.axis[number], points - faces.point[number, across]
    if faces.kind[number] == PLANE:
        if faces.outward_sign(number) * normal[axis] * sign < 0:
            return np.full(len(points), np.nan)
        # A line counts only with some of the face all round it.
        nudges = GRAZE / 2.01 * np.array([(1, 1), (-1, 1), (1, -1), (-1, -1)])
        inside = contains(faces.outline(number)[..., across], (points + nudges[:, None]).reshape(-1, 2))
        depths = faces.point[number, axis] - apart @ normal[across] / normal[axis]
        return np.where(inside.reshape(4, -1).all(axis=0), depths, np.nan)
    # Solve |p - (p . n) n| = radius, for p = (apart, t) from the cylinder's middle.
    along, a = apart @ normal[across], 1 - normal[axis] ** 2
    b, c = -along * normal[axis], (apart**2).sum(axis=1) - along**2 - faces.radius[number] ** 2
    square = b**2 - a * c
    t = (-b + sign * faces.outward_sign(number) * np.sqrt(np.maximum(square, 0.0))) / a
    depths = faces.point[number, axis] + t
    is_on = (square > a * faces.radius[number] * GRAZE) & (
        np.abs(along + t * normal[axis]) <= faces.half_length[number]
    )
    is_on &= (depths >= faces.low[number, axis] - 0.01) & (depths <= faces.high[number, axis] + 0.01)
    return np.where(is_on, depths, np.nan)
