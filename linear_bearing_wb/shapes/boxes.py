"""Axis-aligned boxes, and an index that finds those near a box or a segment."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..calc.arrays import Array
from ..freecad_types import BoundBox, Vector


class Box(NamedTuple):
    """This is a box along the coordinate axes, in mm."""

    x_min: float
    y_min: float
    z_min: float
    x_max: float
    y_max: float
    z_max: float

    @classmethod
    def of(cls, bounds: BoundBox) -> Box:
        """Return the box of a FreeCAD BoundBox."""
        return cls(bounds.XMin, bounds.YMin, bounds.ZMin, bounds.XMax, bounds.YMax, bounds.ZMax)

    @classmethod
    def around(cls, *points: Vector) -> Box:
        """Return the smallest box that contains the points."""
        x, y, z = zip(*points)
        return cls(min(x), min(y), min(z), max(x), max(y), max(z))

    def grown(self, margin: float) -> Box:
        """Return the box enlarged by `margin` mm on every side."""
        return Box(*(low - margin for low in self[:3]), *(high + margin for high in self[3:]))

    def overlaps(self, other: Box) -> bool:
        """Return whether the two boxes overlap or touch."""
        return all(self[i] <= other[i + 3] and other[i] <= self[i + 3] for i in range(3))


class BoxIndex:
    """This index finds boxes by position. They are kept in one array, so that a search is a few vector operations."""

    def __init__(self) -> None:
        self._bounds = np.full((6, 64), np.nan)
        self._keys: list[str] = []
        self._slots: dict[str, int] = {}
        self._free: list[int] = []

    def put(self, key: str, box: Box) -> None:
        """Add a box under this key, or replace the one that is there."""
        if key not in self._slots:
            self._slots[key] = self._take_slot()
            self._keys[self._slots[key]] = key
        self._bounds[:, self._slots[key]] = box

    def remove(self, key: str) -> None:
        """Remove the box with this key."""
        slot = self._slots.pop(key)
        self._bounds[:, slot] = np.nan  # compares false with everything
        self._free.append(slot)

    def overlapping(self, box: Box) -> list[str]:
        """Return the keys of the boxes that overlap or touch this one."""
        return [self._keys[slot] for slot in self._slots_overlapping(box)]

    def along(self, start: Vector, end: Vector, radius: float) -> list[str]:
        """Return the keys of the boxes that, grown by `radius`, the segment passes through."""
        slots = self._slots_overlapping(Box.around(start, end).grown(radius))
        origin = np.array(tuple(start), float)[:, None]
        step = np.array(tuple(end), float)[:, None] - origin
        moving = np.abs(step[:, 0]) > 1e-9
        low = (self._bounds[:3, slots] - radius - origin)[moving] / step[moving]
        high = (self._bounds[3:, slots] + radius - origin)[moving] / step[moving]
        enters = np.minimum(low, high).max(axis=0, initial=0.0)
        leaves = np.maximum(low, high).min(axis=0, initial=1.0)
        return [self._keys[slot] for slot in slots[enters <= leaves]]

    def _slots_overlapping(self, box: Box) -> Array:
        slots = np.flatnonzero((self._bounds[0] <= box.x_max) & (self._bounds[3] >= box.x_min))
        rest = self._bounds[:, slots]
        is_near = (rest[1] <= box.y_max) & (rest[4] >= box.y_min) & (rest[2] <= box.z_max) & (rest[5] >= box.z_min)
        found: Array = slots[is_near]
        return found

    def _take_slot(self) -> int:
        if self._free:
            return self._free.pop()
        if len(self._keys) == self._bounds.shape[1]:
            self._bounds = np.hstack([self._bounds, np.full_like(self._bounds, np.nan)])
        self._keys.append("")
        return len(self._keys) - 1
