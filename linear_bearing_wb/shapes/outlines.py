"""The separate bodies in a shape, and their outlines about a line. All in the shape's own frame.

A body is a shell and not a solid, because importers put whole sub-assemblies into one solid.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import Part as Shapes

from ..calc.arrays import Array
from .cylinders import Cylinder, across, cylinders_of, find_cylinders
from .geometry import Geometry, Placed
from .lines import Line
from .oriented_box import surface_of

COAXIAL = 0.05  # mm
_PARALLEL = math.sin(math.radians(0.2))


@dataclass(frozen=True, eq=False)
class Body:
    shape: Any
    shell: int
    solid: int | None  # the solid that it is all of, if there is one
    cylinders: tuple[Cylinder, ...]

    @cached_property
    def corners(self) -> Array:
        return np.array([tuple(vertex.Point) for vertex in self.shape.Vertexes]).reshape(-1, 3)

    @cached_property
    def outline(self) -> Array:
        curved = (edge for edge in self.shape.Edges if _is_curved(edge))
        points = [(point.x, point.y, point.z) for edge in curved for point in edge.discretize(25)]
        return np.vstack([self.corners, np.array(points).reshape(-1, 3)])

    def around(self, axis: Cylinder) -> list[Cylinder]:
        """Its cylinders that share that one's axis."""
        return [
            cylinder
            for cylinder in self.cylinders
            if cylinder.direction.cross(axis.direction).Length < _PARALLEL
            and line_of(axis).offset(cylinder.center) < COAXIAL
        ]

    def span(self, line: Line) -> tuple[float, float]:
        """From where to where it reaches along the line."""
        heights = (self.corners - tuple(line.origin)) @ tuple(line.direction)
        return float(heights.min()), float(heights.max())

    def section(self, line: Line) -> Array:
        """[point, 2]: its outline seen along the line."""
        flat: Array = (self.outline - tuple(line.origin)) @ np.array([tuple(v) for v in across(line.direction)]).T
        return flat

    def reach(self, line: Line) -> float:
        """The diameter of the cylinder about the line that just holds it."""
        return 2 * float(np.linalg.norm(self.section(line), axis=1).max())

    def flat_sides(self, line: Line) -> list[Any]:
        """Its large flat faces that run along the line, the largest first."""
        planes = (face for face in self.shape.Faces if is_plane(face))
        sides = sorted((f for f in planes if abs(f.Surface.Axis.dot(line.direction)) < 0.01), key=lambda f: -f.Area)
        return [face for face in sides if face.Area >= 0.08 * sides[0].Area]


def _is_curved(edge: Any) -> bool:
    try:
        return not edge.Degenerated and not isinstance(edge.Curve, Shapes.Line)
    except TypeError:  # a kind of curve that FreeCAD has no class for
        return True


def is_plane(face: Any) -> bool:
    return isinstance(surface_of(face), Shapes.Plane)


def line_of(cylinder: Cylinder) -> Line:
    return Line(cylinder.origin, cylinder.direction)


def coverage_of(cylinders: list[Cylinder]) -> float:
    return max(cylinder.coverage for cylinder in cylinders)


def bodies_of(instance: Placed) -> list[Body]:
    """Those that have a cylinder; a body with none is neither a shaft nor a bushing."""
    return instance.geometry.measure(_bodies, instance.geometry) if cylinders_of(instance) else []


def _bodies(shape: Any, geometry: Geometry) -> list[Body]:
    by_shell: dict[int, list[Cylinder]] = {}
    for cylinder in geometry.measure(find_cylinders):
        by_shell.setdefault(cylinder.shell, []).append(cylinder)
    shells, solids = shape.Shells, shape.Solids
    return [
        Body(
            shells[shell] if shell >= 0 else shape,
            shell,
            own[0].solid if own[0].solid >= 0 and solids[own[0].solid].countElement("Shell") == 1 else None,
            tuple(own),
        )
        for shell, own in by_shell.items()
    ]
