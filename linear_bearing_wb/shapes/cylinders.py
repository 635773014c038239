"""The bores and round outsides of a shape."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Iterator, Sequence

import FreeCAD as App
import numpy as np

from ..calc.arrays import Array
from ..freecad_types import Placement, Shape, Vector
from .geometry import Geometry, Placed
from .pieces import PieceGeometry
from .surfaces import KERNEL_ERRORS, FlatSurface, RoundSurface, SimpleSurface, simple_surfaces, surfaces_of

_SAME = 1e-3  # mm
_ON_THE_BOX = 0.02  # mm; a box is wider than its solid by the faces' tolerance
_FIRST_FACES = 3  # enough for most solids that are not turned


@dataclass(frozen=True)
class Cylinder:
    """This is faces of one shell that share an axis and a radius and adjoin one another along it."""

    origin: Vector  # the point of the axis nearest to the shape's origin
    direction: Vector
    radius: float
    start: float  # along `direction` from `origin`
    end: float
    inner: bool  # a bore: the material is outside it
    solid: int  # index in Shape.Solids, or -1
    shell: int  # index in Shape.Shells, or -1
    arcs: tuple[tuple[float, float], ...]  # (from, sweep) about the axis, in degrees

    @property
    def length(self) -> float:
        """Return its length in mm."""
        return self.end - self.start

    @property
    def center(self) -> Vector:
        """Return the point of its axis halfway along it."""
        return self.origin + self.direction * ((self.start + self.end) / 2)

    @property
    def coverage(self) -> float:
        """Return how much of the circle the faces go round, in degrees."""
        pieces = [(first - turn, first - turn + sweep) for first, sweep in self.arcs for turn in (0, 360)]
        covered = reached = 0.0
        for first, last in sorted(pieces):
            covered += max(0.0, min(last, 360.0) - max(first, reached))
            reached = max(reached, last)
        return covered


def cylinders_of(instance: Placed) -> list[Cylinder]:
    """Return the cylinders of a part, in the frame of its `local_shape`. Worked out once for each shape."""
    geometry = instance.geometry

    def measured() -> list[Cylinder]:
        try:
            return find_cylinders(as_drawn(geometry), surfaces_of(geometry))
        except KERNEL_ERRORS:  # the scan names a body whose faces cannot be measured
            return []

    return geometry.remember(find_cylinders, measured)


def as_drawn(geometry: Geometry) -> Shape:
    """Return the shape as it was drawn. Making a solid of a piece's shell is slow, and does not change its faces."""
    return geometry.drawn if isinstance(geometry, PieceGeometry) else geometry.shape


def corners_of(instance: Placed) -> Array:
    """Return the body's corners in its own coordinates, as an array [corner, 3] in mm."""
    return instance.geometry.remember(find_corners, lambda: find_corners(as_drawn(instance.geometry)))


def corners_in(body: Placed, frame: Placement) -> Array:
    """Return the body's corners, [corner, 3] in mm, as seen from a frame that is placed in the world."""
    return seen_from(frame, body, corners_of(body))


def seen_from(frame: Placement, body: Placed, points: Array) -> Array:
    """Return points of the body's shape, [point, 3] in mm, as seen from a frame that is placed in the world."""
    into = np.array(frame.inverse().multiply(body.placement).toMatrix().A).reshape(4, 4)
    seen: Array = points @ into[:3, :3].T + into[:3, 3]
    return seen


def find_cylinders(shape: Shape, known: Sequence[SimpleSurface] = ()) -> list[Cylinder]:
    """Return the shape's bores and round outsides. Faces that adjoin on one cylinder count as one.

    `known` are the surfaces of all its faces, if they have been measured already.
    """
    coaxial: dict[tuple[int, bool], list[list[Cylinder]]] = {}
    inside_out: dict[int, bool] = {}
    for solid, shell, faces, body in _shells(shape):
        flat, round_ones = _flat_and_round(faces, known if len(known) == len(faces) else simple_surfaces(faces))
        found = [_cylinder(face, surface, solid, shell) for face, surface in round_ones]
        if found and body is not None and solid not in inside_out:
            inside_out[solid] = _is_inside_out(body, flat)
        if found and inside_out.get(solid):
            found = [replace(each, inner=not each.inner) for each in found]
        for cylinder in found:
            _add_to_its_family(coaxial.setdefault((shell, cylinder.inner), []), cylinder)
    return [merged for families in coaxial.values() for family in families for merged in _merged(family)]


def _flat_and_round(
    faces: list[Shape], surfaces: Sequence[SimpleSurface]
) -> tuple[list[Shape], list[tuple[Shape, RoundSurface]]]:
    pairs = list(zip(faces, surfaces))
    round_ones = [(face, each) for face, each in pairs if isinstance(each, RoundSurface) and each.length >= _SAME]
    return [face for face, each in pairs if isinstance(each, FlatSurface)], round_ones


def _add_to_its_family(families: list[list[Cylinder]], cylinder: Cylinder) -> None:
    family = next((family for family in families if _same_surface(family[0], cylinder)), None)
    if family is None:
        families.append([cylinder])
    else:
        family.append(cylinder)


def across(direction: Vector) -> tuple[Vector, Vector]:
    """Return two unit vectors square to `direction` and to each other."""
    rotation = App.Rotation(App.Vector(0, 0, 1), direction)
    return rotation.multVec(App.Vector(1, 0, 0)), rotation.multVec(App.Vector(0, 1, 0))


def canonical_line(point: Vector, direction: Vector) -> tuple[Vector, Vector]:
    """Return the same origin and direction for a line, whichever of its points and directions it is given by."""
    if direction.dot(App.Vector(0.31, 0.57, 0.76)) < 0:  # skew, so that no everyday direction is on the border
        direction = direction * -1
    return point - direction * point.dot(direction), direction


def _shells(shape: Shape) -> Iterator[tuple[int, int, list[Shape], Shape]]:
    if shape.isNull():
        return
    shells, solids = shape.Shells, shape.Solids
    owners = {shell.hashCode(): i for i, solid in enumerate(solids) for shell in solid.Shells}
    for i, shell in enumerate(shells):
        owner = owners.get(shell.hashCode(), -1)
        yield owner, i, shell.Faces, solids[owner] if owner >= 0 else shells[0] if len(shells) == 1 else None
    if not shells:
        yield -1, -1, shape.Faces, None


def _is_inside_out(solid: Shape, flat_faces: list[Shape]) -> bool:
    """Return whether the faces of a solid point inward.

    A flat face with the whole solid to one side tells at once; the volume, which always does, takes far longer.
    """
    box = solid.BoundBox
    if _lie_behind(np.array([tuple(box.getPoint(i)) for i in range(8)]), flat_faces[:_FIRST_FACES]):
        return False
    # The box of a turned or threaded solid is loose.
    return not _lie_behind(find_corners(solid), flat_faces) and solid.Shells[0].isClosed() and bool(solid.Volume < 0)


def _lie_behind(points: Array, flat_faces: list[Shape]) -> bool:
    for face in flat_faces:
        point, normal = _middle_of(face)
        heights = points @ tuple(normal) - point.dot(normal)
        if heights.max() < _ON_THE_BOX < -heights.min():
            return True
    return False


def find_corners(shape: Shape) -> Array:
    """Return the shape's corners, [corner, 3] in mm."""
    return np.array([tuple(vertex.Point) for vertex in shape.Vertexes]).reshape(-1, 3)


def _cylinder(face: Shape, surface: RoundSurface, solid: int, shell: int) -> Cylinder:
    origin, direction = canonical_line(surface.middle, surface.direction)
    point, normal = _middle_of(face)
    outward = point - origin
    outward -= direction * outward.dot(direction)
    (x, y), sweep = across(direction), math.degrees(surface.sweep)
    arc = ((math.degrees(math.atan2(outward.dot(y), outward.dot(x))) - sweep / 2) % 360, sweep)
    start, is_inner = surface.middle.dot(direction) - surface.length / 2, normal.dot(outward) < 0
    return Cylinder(origin, direction, surface.radius, start, start + surface.length, is_inner, solid, shell, (arc,))


def _middle_of(face: Shape) -> tuple[Vector, Vector]:
    """Return a point of the face's surface, and the normal there that points out of the body."""
    u0, u1, v0, v1 = face.ParameterRange
    u, v = (u0 + u1) / 2, (v0 + v1) / 2
    return face.valueAt(u, v), face.normalAt(u, v)


def _same_surface(one: Cylinder, other: Cylinder) -> bool:
    return bool(
        abs(one.radius - other.radius) < _SAME
        and (one.origin - other.origin).Length < _SAME
        and (one.direction - other.direction).Length < 1e-5
    )


def _merged(family: list[Cylinder]) -> list[Cylinder]:
    merged: list[Cylinder] = []
    for cylinder in sorted(family, key=lambda each: each.start):
        if merged and cylinder.start <= merged[-1].end + _SAME:
            last = merged[-1]
            merged[-1] = replace(last, end=max(last.end, cylinder.end), arcs=last.arcs + cylinder.arcs)
        else:
            merged.append(cylinder)
    return merged
