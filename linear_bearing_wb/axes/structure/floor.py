"""Which solids a frame stands on."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ...calc.arrays import Array
from ...calc.structure.frame.solids import OrientedBox, point_patch

LEVEL = 0.6  # mm: bottoms that differ by less are on one floor
LYING_FLAT = 0.999  # the cosine between a face's normal and the way down
WIDE_STANCE = 0.4  # of a frame's extent: feet that span less each way may be parts that hang below it
HIGHEST_FOOT = 0.3  # of a frame's height: how far above its lowest part it may still stand


def bottom_of(box: OrientedBox, down: Array) -> float:
    """Return how far down a box reaches, in mm along the unit vector `down`."""
    return float(box.centre @ down + np.abs(box.axes @ down) @ box.size / 2)


def standing_on(boxes: Sequence[OrientedBox], down: Array) -> dict[int, OrientedBox]:
    """Return the patch on which each solid stands that reaches the floor, by its index.

    That is the lowest level. But where only a motor or the end of a screw hangs so low, the frame would fall over, and
    it stands on the lowest level that gives it a wide base.
    """
    bottoms = np.array([bottom_of(box, down) for box in boxes])
    height = bottoms.max() + max(bottom_of(box, -down) for box in boxes)
    largest = max(boxes, key=lambda box: float(box.size.max()))
    level_axes = largest.axes[np.argsort(np.abs(largest.axes @ down))[:2]]
    extent = np.ptp(np.concatenate([box.corners for box in boxes]) @ level_axes.T, axis=0)

    def at_level(level: float) -> dict[int, OrientedBox]:
        return {i: _underside(box, down) for i, box in enumerate(boxes) if bottoms[i] >= level - LEVEL}

    for level in sorted(set(bottoms[bottoms >= bottoms.max() - HIGHEST_FOOT * height].round(1).tolist()), reverse=True):
        patches = at_level(level)
        spanned = np.ptp(np.concatenate([patch.corners for patch in patches.values()]) @ level_axes.T, axis=0)
        if (spanned >= WIDE_STANCE * extent).all():
            return patches
    return at_level(float(bottoms.max()))


def _underside(box: OrientedBox, down: Array) -> OrientedBox:
    cosines = box.axes @ down
    upright = int(np.abs(cosines).argmax())
    if abs(cosines[upright]) < LYING_FLAT:
        corners = box.corners
        return point_patch(corners[corners @ down >= bottom_of(box, down) - LEVEL].mean(axis=0))
    centre = box.centre + np.sign(cosines[upright]) * box.size[upright] / 2 * box.axes[upright]
    return OrientedBox(centre, box.axes, box.size * (np.arange(3) != upright))
