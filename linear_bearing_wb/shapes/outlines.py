"""The separate bodies in a shape, and their outlines about a line. All in the shape's own frame.

A body is a shell and not a solid, because importers put whole sub-assemblies into one solid.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import Part as Shapes

from ..calc.arrays import Array
from ..freecad_types import Shape, Vector
from .cylinders import Cylinder, across, as_drawn, cylinders_of, find_corners
from .geometry import Placed
from .lines import Line
from .surfaces import flat_faces

COAXIAL = 0.05  # mm
_PARALLEL = math.sin(math.radians(0.2))


@dataclass(frozen=True, eq=False)
class Body:
    """This is one shell of a shape, with its cylindrical faces."""

    shape: Shape
    shell: int
    cylinders: tuple[Cylinder, ...]

    @cached_property
    def corners(self) -> Array:
        """Return the vertices, as an array [corner, 3] in mm."""
        return find_corners(self.shape)

    @cached_property
    def outline(self) -> Array:
        """Return the vertices and points along the curved edges, as an array [point, 3] in mm."""
        curved = (edge for edge in self.shape.Edges if _is_curved(edge))
        points = [(point.x, point.y, point.z) for edge in curved for point in edge.discretize(25)]
        return np.vstack([self.corners, np.array(points).reshape(-1, 3)])

    def around(self, axis: Cylinder) -> list[Cylinder]:
        """Return the body's cylinders that are coaxial with this one."""
        return [
            cylinder
            for cylinder in self.cylinders
            if cylinder.direction.cross(axis.direction).Length < _PARALLEL
            and line_of(axis).offset(cylinder.center) < COAXIAL
        ]

    def span(self, line: Line) -> tuple[float, float]:
        """Return where the body starts and ends along the line, in mm."""
        heights = (self.corners - tuple(line.origin)) @ tuple(line.direction)
        return float(heights.min()), float(heights.max())

    def section(self, line: Line) -> Array:
        """Return the outline as seen along the line, as an array [point, 2] in mm."""
        flat: Array = (self.outline - tuple(line.origin)) @ np.array([tuple(v) for v in across(line.direction)]).T
        return flat

    def reach(self, line: Line) -> float:
        """Return the diameter in mm of the smallest cylinder about the line that contains the body."""
        return 2 * float(np.linalg.norm(self.section(line), axis=1).max())

    def is_within(self, line: Line, diameter: float) -> bool:
        """Return whether the body fits into a cylinder of this diameter in mm about the line."""
        offsets = np.linalg.norm(np.cross(self.corners - tuple(line.origin), tuple(line.direction)), axis=1)
        return bool(2 * offsets.max(initial=0.0) <= diameter) and self.reach(line) <= diameter

    def holes_across(self, line: Line) -> list[Cylinder]:
        """Return the holes that point at the line, as that of a set screw does."""
        return [hole for hole in self.cylinders if hole.inner and points_at(hole, line)]

    @cached_property
    def _flat_faces(self) -> list[tuple[float, Shape, Vector]]:
        """Return the flat faces with their areas and normals, the largest first."""
        faces = ((face.Area, face, normal) for face, normal in flat_faces(self.shape.Faces))
        return sorted(faces, key=lambda each: -each[0])

    def flat_sides(self, line: Line) -> list[Shape]:
        """Return the large flat faces that are parallel to the line, the largest first."""
        sides = [(area, face) for area, face, normal in self._flat_faces if abs(normal.dot(line.direction)) < 0.01]
        return [face for area, face in sides if area >= 0.08 * sides[0][0]]


def _is_curved(edge: Shape) -> bool:
    try:
        return not edge.Degenerated and not isinstance(edge.Curve, Shapes.Line)
    except TypeError:  # a kind of curve that FreeCAD has no class for
        return True


def line_of(cylinder: Cylinder) -> Line:
    """Return the axis of a cylinder."""
    return Line(cylinder.origin, cylinder.direction)


def points_at(cylinder: Cylinder, line: Line) -> bool:
    """Return whether the cylinder's axis meets the line at a right angle."""
    beside = (cylinder.origin - line.origin).dot(cylinder.direction.cross(line.direction))
    return bool(abs(cylinder.direction.dot(line.direction)) < 0.05 and abs(beside) < 0.6 and cylinder.coverage > 180)


def coverage_of(cylinders: list[Cylinder]) -> float:
    """Return the largest angle, in degrees, that one of the cylinders covers."""
    return max(cylinder.coverage for cylinder in cylinders)


def bodies_of(instance: Placed) -> list[Body]:
    """Return the shells of a part that have a cylindrical face. Any other is neither a shaft nor a bushing."""
    geometry, cylinders = instance.geometry, cylinders_of(instance)
    return geometry.remember(_bodies, lambda: _bodies(as_drawn(geometry), cylinders)) if cylinders else []


def _bodies(shape: Shape, cylinders: list[Cylinder]) -> list[Body]:
    """Group the cylinders by the body that they belong to.

    A closed void is part of the body round it. Its outer wall is a bore, but its inner wall is no rod.
    """
    shells = shape.Shells
    boxes = [shell.BoundBox for shell in shells] if len(shells) > 1 else []
    outer = max(range(len(boxes)), key=lambda number: boxes[number].DiagonalLength, default=-1)
    by_shell: dict[int, list[Cylinder]] = {}
    for cylinder in cylinders:
        is_a_void = outer not in (-1, cylinder.shell) and boxes[outer].isInside(boxes[cylinder.shell])
        if not is_a_void or cylinder.inner:
            by_shell.setdefault(outer if is_a_void else cylinder.shell, []).append(cylinder)
    return [Body(shells[shell] if shell >= 0 else shape, shell, tuple(own)) for shell, own in by_shell.items()]
