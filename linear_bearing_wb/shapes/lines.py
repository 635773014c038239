"""The centre lines of shafts, bushings and supports, in world coordinates."""

from __future__ import annotations

import math
from dataclasses import dataclass

import FreeCAD as App

from ..calc.model import Vec
from ..freecad_types import Placement, Vector

_Z = App.Vector(0, 0, 1)


def as_tuple(vector: Vector) -> Vec:
    """Return a FreeCAD vector as (x, y, z)."""
    return vector.x, vector.y, vector.z


@dataclass(frozen=True)
class Line:
    """This is an infinite straight line, given by a point in mm and a unit vector."""

    origin: Vector
    direction: Vector  # of unit length

    @classmethod
    def of(cls, placement: Placement) -> Line:
        """Return the Z axis of a placement."""
        return cls(placement.Base, placement.Rotation.multVec(_Z))

    def at(self, distance: float) -> Vector:
        """Return the point that is `distance` mm along the line from its origin."""
        return self.origin + self.direction * distance

    def along(self, point: Vector) -> float:
        """Return how far along the line a point lies, in mm from its origin."""
        return float((point - self.origin).dot(self.direction))

    def offset(self, point: Vector) -> float:
        """Return the distance of a point from the line, in mm."""
        return float((point - self.origin).cross(self.direction).Length)

    def degrees_to(self, other: Line) -> float:
        """Return the angle between the two lines, from 0 to 90 degrees."""
        return math.degrees(math.asin(min(self.direction.cross(other.direction).Length, 1.0)))
