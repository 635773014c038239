"""Where labels first go: in two columns beside the axis, as FreeCAD's isometric view shows it."""

from __future__ import annotations

import math
from typing import Sequence

import numpy as np

from ..calc.model import Vec
from ..calc.result import AxisResult
from .labels import LabelText

_RIGHT = np.array([1.0, 1.0, 0.0]) / math.sqrt(2)
_UP = np.array([-1.0, 1.0, 2.0]) / math.sqrt(6)
# Labels keep their size on the screen. These are shares of the axis's size, where the axis fills a window.
LINE_HEIGHT, CHARACTER_WIDTH, MARGIN = 0.032, 0.014, 0.04
SPARE_LINES = 2.5  # the frame, and findings that come later


def offsets_of(labels: Sequence[LabelText], result: AxisResult) -> list[Vec]:
    """From each label's point to the lower left corner of its text."""
    points = np.array([label.at or (0.0, 0.0, 0.0) for label in labels])
    ends = [np.add(s.center, np.multiply(s.direction, side * s.length)) for s in result.shafts for side in (-0.5, 0.5)]
    outline = np.array([*points, *ends])
    size = max(float(np.linalg.norm(np.ptp(outline, axis=0))), 100.0)
    across, up = points @ _RIGHT, points @ _UP
    left, right = (outline @ _RIGHT).min() - MARGIN * size, (outline @ _RIGHT).max() + MARGIN * size
    order = sorted(range(len(labels)), key=lambda i: float(across[i]))
    offsets: dict[int, Vec] = {}
    for column, is_left in ((order[: len(order) // 2], True), (order[len(order) // 2 :], False)):
        heights = {i: (len(labels[i].lines) + SPARE_LINES) * LINE_HEIGHT * size for i in column}
        level = float(up.mean()) - sum(heights.values()) / 2
        for i in sorted(column, key=lambda i: float(up[i])):
            width = max(map(len, labels[i].lines)) * CHARACTER_WIDTH * size
            x, y, z = (((left - width if is_left else right) - across[i]) * _RIGHT + (level - up[i]) * _UP).tolist()
            offsets[i] = x, y, z
            level += heights[i]
    return [offsets[i] for i in range(len(labels))]
