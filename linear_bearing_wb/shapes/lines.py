"""The centre lines of shafts, bushings and supports, in world coordinates."""

from __future__ import annotations

import math
from dataclasses import dataclass

import FreeCAD as App

from ..calc.model import Vec
from ..freecad_types import Placement, Vector

_Z = App.Vector(0, 0, 1)


def as_tuple(vector: Vector) -> Vec:
    return vector.x, vector.y, vector.z


@dataclass(frozen=True)
class Line:
    origin: Vector
    direction: Vector  # of unit length

    @classmethod
    def of(cls, placement: Placement) -> Line:
        return cls(placement.Base, placement.Rotation.multVec(_Z))

    def at(self, distance: float) -> Vector:
        return self.origin + self.direction * distance

    def along(self, point: Vector) -> float:
        return float((point - self.origin).dot(self.direction))

    def offset(self, point: Vector) -> float:
        return float((point - self.origin).cross(self.direction).Length)

    def degrees_to(self, other: Line) -> float:
        """From 0 to 90: which way a part faces along its line does not matter."""
        return math.degrees(math.asin(min(self.direction.cross(other.direction).Length, 1.0)))
