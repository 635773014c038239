"""A body's faces as a table, on which contact is arithmetic. The kernel takes milliseconds for one distance."""

from __future__ import annotations

import math
from copy import copy
from typing import TYPE_CHECKING, Sequence

import FreeCAD as App
import numpy as np
import Part

from ..calc.arrays import Array
from ..freecad_types import Placement, Shape
from . import tolerances as tol
from .geometry import Geometry
from .pieces import PieceGeometry
from .surfaces import KERNEL_ERRORS, FlatSurface, RoundSurface, SimpleSurface, simple_surfaces, surfaces_of

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Numbers = NDArray[np.intp]

OTHER, PLANE, CYLINDER = 0, 1, 2
_CHORD = 0.15  # mm by which an outline may cut inside a curve


class Faces:
    """This table has one row for each face of a shape: its box, its kind, and its plane or cylinder, in mm."""

    def __init__(self, shape: Shape, surfaces: Sequence[SimpleSurface] | None = None) -> None:
        """Measure the faces. `surfaces`, if they are known, are those of the faces before the shape's own rotation."""
        self.faces: list[Shape] = shape.Faces
        table = np.array(list(map(_row, self.faces, surfaces or simple_surfaces(self.faces)))).reshape(-1, 16)
        if surfaces:
            turn = np.reshape(shape.Placement.toMatrix().A, (4, 4))[:3, :3].T
            table[:, 7:10], table[:, 10:13] = table[:, 7:10] @ turn, table[:, 10:13] @ turn
        self.low, self.high = table[:, 0:3], table[:, 3:6]
        self.kind, self.axis = table[:, 6], table[:, 7:10]
        self.point = table[:, 10:13]  # on a plane; the middle of a cylinder's axis
        self.radius, self.half_length, self.sweep = table[:, 13], table[:, 14], table[:, 15]
        self.shift = np.zeros(3)
        self._outlines: dict[int, Array] = {}
        self._outward_signs: dict[int, float] = {}

    def shifted(self, shift: Array) -> Faces:
        """Return the table with all faces moved by a vector [3] in mm."""
        moved = copy(self)
        moved.low, moved.high, moved.point, moved.shift = self.low + shift, self.high + shift, self.point + shift, shift
        return moved

    def within(self, low: Array, high: Array) -> Numbers:
        """Return the numbers of the faces that reach into the box."""
        return np.flatnonzero(((self.low <= high) & (self.high >= low)).all(axis=1))

    def round_ones(self, wanted: NDArray[np.bool_]) -> Numbers:
        """Return the numbers of those `wanted` faces that go half way round a cylinder or further."""
        return np.flatnonzero(
            np.logical_and(wanted, (self.kind == CYLINDER) & (np.degrees(self.sweep) > tol.HALF_CIRCLE))
        )

    def outline(self, number: int) -> Array:
        """Return the face's edges, including those of its holes, as an array [segment, end, 3] in mm."""
        if number not in self._outlines:
            chains = [_points_on(edge) for edge in self.faces[number].Edges]
            self._outlines[number] = np.array([pair for on in chains for pair in zip(on, on[1:])]).reshape(-1, 2, 3)
        return self._outlines[number] + self.shift

    def outward_sign(self, number: int) -> float:
        """Return 1 if a plane faces along its axis, or a cylinder away from its axis. Otherwise return -1."""
        if number not in self._outward_signs:
            face = self.faces[number]
            u0, u1, v0, v1 = face.ParameterRange
            u, v = (u0 + u1) / 2, (v0 + v1) / 2
            is_plane = self.kind[number] == PLANE
            outward = self.axis[number] if is_plane else tuple(face.valueAt(u, v)) + self.shift - self.point[number]
            self._outward_signs[number] = math.copysign(1.0, face.normalAt(u, v).dot(App.Vector(*outward)))
        return self._outward_signs[number]


def faces_of(geometry: Geometry, placement: Placement) -> Faces:
    """Return the faces of a body at this placement. Copies with the same rotation share one measurement."""
    table = geometry.remember((Faces, turn_of(placement)), lambda: _measured(geometry, placement))
    return table.shifted(np.array(tuple(placement.Base)))


def _measured(geometry: Geometry, placement: Placement) -> Faces:
    """Return the faces of the body, rotated as `placement` says.

    A body that the kernel fails on has no faces here, so it touches nothing. The scan names it.
    """
    try:
        return Faces(turned(geometry, placement), surfaces_of(geometry))
    except KERNEL_ERRORS:
        return Faces(Part.Compound([]))


def turn_of(placement: Placement) -> tuple[float, ...]:
    """Return a key that is the same for all placements with one rotation."""
    return tuple(round(share, 9) + 0.0 for share in placement.Rotation.Q)


def turned(geometry: Geometry, placement: Placement) -> Shape:
    """Return the shape with the rotation of this placement, but without its translation."""
    shape = Part.Compound([geometry.drawn if isinstance(geometry, PieceGeometry) else geometry.shape])
    shape.Placement = App.Placement(App.Vector(), placement.Rotation)
    return shape


def _row(face: Shape, surface: SimpleSurface) -> tuple[float, ...]:
    box = face.BoundBox
    corners = box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax
    if isinstance(surface, FlatSurface):
        at, axis = surface
        return (*corners, PLANE, axis.x, axis.y, axis.z, at.x, at.y, at.z, 0.0, 0.0, 0.0)
    if isinstance(surface, RoundSurface):
        at, axis, radius, length, sweep = surface
        return (*corners, CYLINDER, axis.x, axis.y, axis.z, at.x, at.y, at.z, radius, length / 2, sweep)
    return (*corners, OTHER, *(0.0,) * 9)


def _points_on(edge: Shape) -> list[tuple[float, float, float]]:
    try:
        return [] if edge.Degenerated else [(p.x, p.y, p.z) for p in edge.discretize(QuasiDeflection=_CHORD)]
    except (Part.OCCError, RuntimeError):
        return [(vertex.X, vertex.Y, vertex.Z) for vertex in edge.Vertexes]
