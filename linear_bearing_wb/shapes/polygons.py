"""Flat regions, each given as the segments round it and round its holes, in any order."""

from __future__ import annotations

import numpy as np

from ..calc.arrays import Array

_MOST_STRIPS = 32
_NUDGE = 1e-5  # mm: keeps a line off the corners, where two edges need not meet exactly


def flattened(points: Array, normal: Array) -> Array:
    """Project points [..., 3] along the coordinate axis that is nearest to the normal, which gives [..., 2]."""
    return points[..., ([1, 2], [0, 2], [0, 1])[int(np.abs(normal).argmax())]]


def shared_area(one: Array, other: Array) -> float:
    """Return the area in mm2 in which two regions overlap. Each is an array [segment, end, 2] in mm.

    It sums strips between the corners, which is exact for straight edges and few corners.
    """
    segments = np.concatenate([one, other])
    if not len(one) or not len(other):
        return 0.0
    low, high = max(one[..., 1].min(), other[..., 1].min()), min(one[..., 1].max(), other[..., 1].max())
    if high - low < 1e-3:
        return 0.0
    levels = np.unique(segments[..., 1].clip(low, high).round(3))
    if len(levels) > _MOST_STRIPS:
        levels = levels[np.linspace(0, len(levels) - 1, _MOST_STRIPS).astype(int)]
    crossings = _crossings(segments, (levels[1:] + levels[:-1]) / 2 + _NUDGE)
    order = crossings.argsort(axis=1)
    places = np.take_along_axis(crossings, order, axis=1)
    is_ours = order < len(one)
    is_in_both = (is_ours.cumsum(axis=1) & (~is_ours).cumsum(axis=1) & 1)[:, :-1] > 0
    widths = places[:, 1:] - places[:, :-1]
    return float(np.where(is_in_both & (widths > 0), widths, 0.0).sum(axis=1) @ (levels[1:] - levels[:-1]))


def contains(region: Array, points: Array) -> Array:
    """Return for each point [point, 2] whether it lies in the region [segment, end, 2], by the even-odd rule."""
    inside: Array = (_crossings(region, points[:, 1] + _NUDGE) > points[:, :1]).sum(axis=1) % 2 == 1
    return inside


def _crossings(segments: Array, levels: Array) -> Array:
    """Return the x at which each segment crosses each level, as an array [level, segment]. No crossing is NaN."""
    (x0, y0), (x1, y1) = segments[:, 0].T, segments[:, 1].T
    at = levels[:, None]
    return np.where((y0 > at) != (y1 > at), x0 + (at - y0) * (x1 - x0) / np.where(y1 == y0, 1.0, y1 - y0), np.nan)
