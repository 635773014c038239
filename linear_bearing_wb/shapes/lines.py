"""The centre lines of shafts, bushings and supports, in world coordinates."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import FreeCAD as App

from ..calc.model import Vec

_Z = App.Vector(0, 0, 1)


def as_tuple(vector: Any) -> Vec:
    return vector.x, vector.y, vector.z


@dataclass(frozen=True)
class Line:
    origin: Any
    direction: Any  # of unit length

    @classmethod
    def of(cls, placement: Any) -> Line:
        return cls(placement.Base, placement.Rotation.multVec(_Z))

    def at(self, distance: float) -> Any:
        return self.origin + self.direction * distance

    def along(self, point: Any) -> float:
        return float((point - self.origin).dot(self.direction))

    def offset(self, point: Any) -> float:
        return float((point - self.origin).cross(self.direction).Length)

    def degrees_to(self, other: Line) -> float:
        """From 0 to 90: which way a part faces along its line does not matter."""
        return math.degrees(math.asin(min(self.direction.cross(other.direction).Length, 1.0)))
