"""Plane regions, each given as the straight segments [segment, end, 2] round it and round its holes, in any order."""

from __future__ import annotations

import bisect

import numpy as np

from ...arrays import Array, Mask

_NUDGE = 1.3e-7  # mm: keeps a line of points off the corners


def rectangle(width: float, height: float, wall: float | None = None) -> Array:
    """Return the outline of a rectangle about the origin, which is hollow if it has a wall."""
    corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * (width / 2, height / 2)
    outline = np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)
    return outline if wall is None else np.concatenate([outline, rectangle(width - 2 * wall, height - 2 * wall)])


def circle(diameter: float, bore: float = 0.0) -> Array:
    """Return the outline of a disc or a ring about the origin."""
    angles = np.linspace(0, 2 * np.pi, 65)
    points = diameter / 2 * np.c_[np.cos(angles), np.sin(angles)]
    outline = np.stack([points[:-1], points[1:]], axis=1)
    return np.concatenate([outline, circle(bore)]) if bore else outline


def bounds_of(outline: Array) -> tuple[Array, Array]:
    """Return the lowest and the highest corner [2] of the rectangle round the region."""
    return outline.min(axis=(0, 1)), outline.max(axis=(0, 1))


def covered(outline: Array, first: Array, second: Array) -> Mask:
    """Return which points of the grid first[i] x second[j] lie in the region, as [i, j]. `second` is in rising order.

    A point is inside if a ray from it crosses the outline an odd number of times.
    """
    (a0, b0), (a1, b1) = outline[:, 0].T, outline[:, 1].T
    rows, segments = np.nonzero((a0 > first[:, None] + _NUDGE) != (a1 > first[:, None] + _NUDGE))
    crossings = b0[segments] + (first[rows] + _NUDGE - a0[segments]) * (b1 - b0)[segments] / (a1 - a0)[segments]
    counts = np.zeros((len(first), len(second) + 1), dtype=int)
    np.add.at(counts, (rows, np.searchsorted(second, crossings)), 1)
    inside: Mask = counts.cumsum(axis=1)[:, :-1] % 2 == 1
    return inside


def straight_edges(outline: Array, coordinate: int, least_length: float) -> Array:
    """Return the values of one coordinate at which the outline has an edge along the other, at least this long."""
    steps = np.abs(outline[:, 1] - outline[:, 0])
    is_straight = steps[:, coordinate] < 1e-4
    values, edge = np.unique(outline[is_straight, 0, coordinate].round(3), return_inverse=True)
    edges: Array = values[np.bincount(edge, steps[is_straight, 1 - coordinate], len(values)) >= least_length]
    return edges


def grid_lines(low: float, high: float, wanted: Array, closest: float, farthest: float) -> Array:
    """Return rising coordinates from `low` to `high` that are between `closest` and `farthest` apart.

    They pass through each of the `wanted` coordinates that is not too close to an earlier one.
    """
    lines = [low, high]
    for value in dict.fromkeys(wanted[(wanted > low) & (wanted < high)].round(6).tolist()):
        place = min(max(bisect.bisect(lines, value), 1), len(lines) - 1)
        if min(value - lines[place - 1], lines[place] - value) >= closest:
            lines.insert(place, value)
    counts = np.ceil(np.diff(lines) / farthest - 1e-6).astype(int)
    return np.concatenate([*map(np.linspace, lines, lines[1:], counts, [False] * len(counts)), [high]])
