"""A view of the model as pixels: x to the right and y up, from the lower left corner of the window."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Sequence

import numpy as np

from ...calc.arrays import Array
from ...calc.model import Vec

CELL = 10  # pixels
NAVIGATION_CUBE = 170  # pixels, in the upper right corner
AXIS_CROSS = 80  # pixels, in the lower right corner
LEGEND = 300, 100  # pixels, in the upper left corner
UNDER_THE_LEGEND = 20.0  # times as bad as on the machine, since it hides a label


@dataclass(frozen=True)
class View:
    """The projection of a 3D view. The default is FreeCAD's isometric view, in a window of a common size."""

    right: Vec = (math.sqrt(1 / 2), math.sqrt(1 / 2), 0.0)
    up: Vec = (-math.sqrt(1 / 6), math.sqrt(1 / 6), math.sqrt(2 / 3))
    center: Vec = (0.0, 0.0, 0.0)
    scale: float = 1.0  # pixels to the mm, at the centre
    width: float = 1040.0
    height: float = 680.0
    eye: float = 0.0  # mm from the centre to a perspective camera; 0 for an orthographic one

    def as_numbers(self) -> list[float]:
        """Return the view as a flat list, which a document can store."""
        return [*self.right, *self.up, *self.center, self.scale, self.width, self.height, self.eye]

    @classmethod
    def from_numbers(cls, n: Sequence[float]) -> View:
        """Return the view that `as_numbers` gave, or the default view if the list has another length."""
        if len(n) != len(cls().as_numbers()):
            return cls()
        return cls((n[0], n[1], n[2]), (n[3], n[4], n[5]), (n[6], n[7], n[8]), *n[9:])

    def fitted(self, points: Array) -> View:
        """Return the view after FreeCAD's "Fit all" on points [n, 3], which frames the sphere around their box."""
        low, high = points.min(axis=0), points.max(axis=0)
        x, y, z = ((low + high) / 2).tolist()
        size = max(float(np.linalg.norm(high - low)), 1.0)
        return replace(self, center=(x, y, z), scale=min(self.width, self.height) / size, eye=0.0)

    def pixels(self, points: Array | Vec) -> Array:
        """Return the pixels [..., 2] at which world points [..., 3] appear."""
        flat = np.subtract(points, self.center) @ np.array([self.right, self.up]).T
        pixels: Array = flat * self._scale_at(points)[..., None] + (self.width / 2, self.height / 2)
        return pixels

    def offset(self, point: Vec, pixels: Array) -> Vec:
        """Return the step in mm from `point`, at right angles to the line of sight, that appears as so many pixels."""
        x, y, z = (pixels @ np.array([self.right, self.up]) / self._scale_at(point)).tolist()
        return x, y, z

    def shows(self, pixel: Array) -> bool:
        """Return whether a pixel lies inside the window."""
        return bool(0 <= pixel[0] <= self.width and 0 <= pixel[1] <= self.height)

    def _scale_at(self, points: Array | Vec) -> Array:
        nearer = np.subtract(points, self.center) @ np.cross(self.right, self.up)
        return np.asarray(self.scale / np.maximum(1 - nearer * (1 / self.eye if self.eye else 0.0), 0.05))


def covered_cells(view: View, boxes: Array) -> Array:
    """Return the window's cells [column, row], with 1 where one of boxes[box, corner, 3] or the navigation cube is.

    A box's corners are in binary order, so that corners 1, 2 and 4 are the neighbours of corner 0.
    """
    xs, ys = np.arange(CELL / 2, view.width, CELL), np.arange(CELL / 2, view.height, CELL)
    covered = np.outer(xs > view.width - NAVIGATION_CUBE, ys > view.height - NAVIGATION_CUBE)
    covered |= np.outer(xs > view.width - AXIS_CROSS, ys < AXIS_CROSS)
    for corners in view.pixels(boxes):
        first = np.maximum(corners.min(axis=0) // CELL, 0).astype(int)
        last = np.maximum(corners.max(axis=0) // CELL + 1, 0).astype(int)
        columns, rows = slice(first[0], last[0]), slice(first[1], last[1])
        normals = (corners[[1, 2, 4]] - corners[0])[:, ::-1] * (1, -1)
        reach, margin = corners @ normals.T, np.abs(normals).sum(axis=1) * CELL / 2
        across = xs[columns, None, None] * normals[:, 0] + ys[rows, None] * normals[:, 1]
        is_between = (across >= reach.min(axis=0) - margin) & (across <= reach.max(axis=0) + margin)
        covered[columns, rows] |= is_between.all(axis=-1)
    return np.where(np.outer(xs < LEGEND[0], ys > view.height - LEGEND[1]), UNDER_THE_LEGEND, covered)
