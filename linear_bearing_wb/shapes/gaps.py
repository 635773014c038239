"""How two bodies that do not touch lie to each other. Both are in one frame."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..calc.arrays import Array
from . import tolerances as tol
from .faces import PLANE, Faces
from .polygons import contains, flattened, shared_area
from .touching import PARALLEL

if TYPE_CHECKING:
    from .faces import Numbers

_MOST_PAIRS = 12
_WIDE = 60.0  # mm: the box of a smaller face is near enough to the face


def gap_between(one: Faces, i: Numbers, other: Faces, j: Numbers) -> float:
    """Return the distance in mm between faces `i` of one body and faces `j` of the other.

    It is measured between their bounding boxes, except for a wide flat face, which may have a window in it.
    """
    apart = np.maximum(one.low[i, None] - other.high[j], other.low[j] - one.high[i, None]).clip(0)
    rough, best = np.sqrt((apart**2).sum(axis=2)), np.inf
    for count, place in enumerate(np.argsort(rough, axis=None)[: _MOST_PAIRS + 1].tolist()):
        row, column = divmod(place, len(j))
        if rough[row, column] >= best or count == _MOST_PAIRS:
            return float(min(best, rough[row, column]))
        ours, theirs = int(i[row]), int(j[column])
        aside = _aside(one, ours, other, theirs), _aside(other, theirs, one, ours)
        best = min(best, max(rough[row, column], *aside))
    return float(best)


def _aside(faces: Faces, number: int, others: Faces, other: int) -> float:
    """Return the distance in mm from a wide flat face's edges to another face's box, or 0 if that is over the face."""
    low, high = others.low[other], others.high[other]
    if faces.kind[number] != PLANE or np.sort(faces.high[number] - faces.low[number])[1] < _WIDE:
        return 0.0
    edges, normal = faces.outline(number), faces.axis[number]
    if np.abs(normal).max() < PARALLEL or not len(edges):
        return 0.0
    if contains(flattened(edges, normal), flattened(((low + high) / 2)[None], normal)).any():
        return 0.0
    apart: Array = np.maximum(edges.min(axis=1) - high, low - edges.max(axis=1)).clip(0)
    return float(np.sqrt((apart**2).sum(axis=1).min()))


def facing(plate: Faces, other: Faces, normal: int, reach: float) -> tuple[float, float]:
    """Return the area in mm2 over which a plate faces the other body within `reach` mm, and the smallest gap in mm."""
    i, j = (np.flatnonzero((f.kind == PLANE) & (np.abs(f.axis[:, normal]) > PARALLEL)) for f in (plate, other))
    shared = np.minimum(plate.high[i, None], other.high[j]) - np.maximum(plate.low[i, None], other.low[j])
    gaps, most = -shared[..., normal], np.delete(shared, normal, axis=2).clip(0).prod(axis=2)
    rows, columns = np.nonzero((gaps <= reach) & (most >= tol.BROAD_FACE))
    direction = np.eye(3)[normal]
    area, least = 0.0, np.inf
    for n in np.lexsort((-most[rows, columns], gaps[rows, columns].round()))[:_MOST_PAIRS]:
        gap = float(gaps[rows[n], columns[n]])
        if gap > least + tol.TOUCHING:  # hidden behind the nearer faces
            break
        outlines = plate.outline(i[rows[n]]), other.outline(j[columns[n]])
        shared_here = shared_area(*(flattened(outline, direction) for outline in outlines))
        if shared_here >= tol.BROAD_FACE:
            area, least = area + shared_here, min(least, gap)
    return area, least
