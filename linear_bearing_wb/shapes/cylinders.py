"""The bores and round outsides of a shape."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Iterator

import FreeCAD as App
import numpy as np
import Part

from ..calc.arrays import Array
from ..freecad_types import Shape, Surface, Vector
from .geometry import Geometry, Placed
from .oriented_box import surface_of
from .pieces import PieceGeometry

_SAME = 1e-3  # mm
_ON_THE_BOX = 0.02  # mm; a box is wider than its solid by the faces' tolerance
_FIRST_FACES = 3  # enough for most solids that are not turned
_SAMPLES = ((0.13, 0.21), (0.44, 0.83), (0.79, 0.47))  # shares of a face's two parameters
_GRID = (*((i, i) for i in range(7)), (0, 6), (6, 0), (1, 4), (5, 2))  # sixths of them
_TWISTED = 2e-3
_LETTERED = 50  # spline faces
_THREAD_FACES = 60  # splines, at least
_FREE_FORM = (Part.BSplineSurface, Part.SurfaceOfExtrusion, Part.SurfaceOfRevolution)


@dataclass(frozen=True)
class Cylinder:
    """Faces of one shell that share an axis and a radius and adjoin one another along it."""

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
        return self.end - self.start

    @property
    def center(self) -> Vector:
        return self.origin + self.direction * ((self.start + self.end) / 2)

    @property
    def coverage(self) -> float:
        """How much of the circle the faces go round, in degrees."""
        pieces = [(first - turn, first - turn + sweep) for first, sweep in self.arcs for turn in (0, 360)]
        covered = reached = 0.0
        for first, last in sorted(pieces):
            covered += max(0.0, min(last, 360.0) - max(first, reached))
            reached = max(reached, last)
        return covered


def cylinders_of(instance: Placed) -> list[Cylinder]:
    """Return the cylinders of a part, in the frame of its `local_shape`. Worked out once for each shape."""
    return instance.geometry.remember(find_cylinders, lambda: find_cylinders(as_drawn(instance.geometry)))


def as_drawn(geometry: Geometry) -> Shape:
    """Making a solid of a piece's shell is slow, and its faces are the same without."""
    return geometry.drawn if isinstance(geometry, PieceGeometry) else geometry.shape


def corners_of(instance: Placed) -> Array:
    """In the frame of its `local_shape`."""
    return instance.geometry.remember(find_corners, lambda: find_corners(as_drawn(instance.geometry)))


def find_cylinders(shape: Shape) -> list[Cylinder]:
    coaxial: dict[tuple[int, bool], list[list[Cylinder]]] = {}
    inside_out: dict[int, bool] = {}
    for solid, shell, faces, body in _shells(shape):
        surfaces = [(face, surface_of(face)) for face in faces]
        splines = [surface for _, surface in surfaces if isinstance(surface, Part.BSplineSurface)]
        is_threaded = _is_threaded(splines)
        if is_threaded:  # its crests would be found turn by turn, and its volume takes a second
            body = None
        # Where cylinders are written as such, so many splines are lettering or ornament.
        is_lettered = len(splines) > _LETTERED and any(isinstance(surface, Part.Cylinder) for _, surface in surfaces)
        if is_threaded or is_lettered:
            surfaces = [pair for pair in surfaces if not isinstance(pair[1], _FREE_FORM)]
        found = [each for each in (_cylinder(*pair, solid, shell) for pair in surfaces) if each is not None]
        if found and body is not None and solid not in inside_out:
            inside_out[solid] = _is_inside_out(
                body, [face for face, surface in surfaces if isinstance(surface, Part.Plane)]
            )
        if found and inside_out.get(solid):
            found = [replace(each, inner=not each.inner) for each in found]
        for cylinder in found:
            families = coaxial.setdefault((shell, cylinder.inner), [])
            family = next((family for family in families if _same_surface(family[0], cylinder)), None)
            if family is None:
                families.append([cylinder])
            else:
                family.append(cylinder)
    return [merged for families in coaxial.values() for family in families for merged in _merged(family)]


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
    """A flat face with the whole solid to one side tells at once; the volume, which always does, takes far longer."""
    box = solid.BoundBox
    if _lie_behind(np.array([tuple(box.getPoint(i)) for i in range(8)]), flat_faces[:_FIRST_FACES]):
        return False
    # The box of a turned or threaded solid is loose.
    return not _lie_behind(find_corners(solid), flat_faces) and solid.Shells[0].isClosed() and bool(solid.Volume < 0)


def _lie_behind(points: Array, flat_faces: list[Shape]) -> bool:
    for face in flat_faces:
        normal = face.normalAt(0, 0)
        heights = points @ tuple(normal) - face.valueAt(0, 0).dot(normal)
        if heights.max() < _ON_THE_BOX < -heights.min():
            return True
    return False


def find_corners(shape: Shape) -> Array:
    return np.array([tuple(vertex.Point) for vertex in shape.Vertexes]).reshape(-1, 3)


def _cylinder(face: Shape, surface: Surface, solid: int, shell: int) -> Cylinder | None:
    if not isinstance(surface, (Part.Cylinder, *_FREE_FORM)):
        return None
    if isinstance(surface, Part.BSplineSurface) and not _may_be_round(surface):
        return None
    u0, u1, v0, v1 = face.ParameterRange
    u, v = (u0 + u1) / 2, (v0 + v1) / 2
    if isinstance(surface, Part.Cylinder):
        axis = surface.Center, surface.Axis, surface.Radius
        points = [face.valueAt(u, v0), face.valueAt(u, v1)]
    else:
        grid = [(u0 + (u1 - u0) * i / 6, v0 + (v1 - v0) * j / 6) for i, j in _GRID]
        points = [surface.value(*at) for at in grid]
        fitted = _fitted_axis(surface, grid, points)
        if fitted is None:
            return None
        axis = fitted
    origin, direction = canonical_line(axis[0], axis[1])
    radius, heights = axis[2], [point.dot(direction) for point in points]
    if max(heights) - min(heights) < _SAME:
        return None
    x, y = across(direction)
    outward = face.valueAt(u, v) - origin
    outward -= direction * outward.dot(direction)
    if isinstance(surface, Part.Cylinder):
        sweep = math.degrees(u1 - u0)
    else:
        sweep = math.degrees(face.Area / (radius * (max(heights) - min(heights))))
    arc = ((math.degrees(math.atan2(outward.dot(y), outward.dot(x))) - sweep / 2) % 360, sweep)
    inner = face.normalAt(u, v).dot(outward) < 0
    return Cylinder(origin, direction, radius, min(heights), max(heights), inner, solid, shell, (arc,))


def _is_threaded(splines: list[Surface]) -> bool:
    if len(splines) < _THREAD_FACES:
        return False
    some = splines[len(splines) // 2 :][: _THREAD_FACES // 2]
    return sum(_twist_and_bend(surface)[0] >= _TWISTED for surface in some) >= 0.4 * len(some)


def _may_be_round(surface: Surface) -> bool:
    twist, bend = _twist_and_bend(surface)
    return twist < _TWISTED and bend > 1e-3


def _twist_and_bend(spline: Surface) -> tuple[float, float]:
    """From three normals, which spares fitting it: a cylinder's lie in one plane, and a flat face's are the same."""
    u0, u1, v0, v1 = spline.bounds()
    try:
        a, b, c = (spline.normal(u0 + (u1 - u0) * i, v0 + (v1 - v0) * j) for i, j in _SAMPLES)
    except (Part.OCCError, ValueError, RuntimeError):
        return 0.0, 0.0
    return abs(a.cross(b).dot(c)), (a - b).Length + (a - c).Length


def _fitted_axis(
    surface: Surface, grid: list[tuple[float, float]], points: list[Vector]
) -> tuple[Vector, Vector, float] | None:
    """Some exporters write cylinders as splines. On a cylinder every normal is square to the axis and meets it."""
    try:
        normals = np.array([tuple(surface.normal(*at)) for at in grid])
    except (Part.OCCError, ValueError, RuntimeError):
        return None
    _, spread, frame = np.linalg.svd(normals, full_matrices=False)
    if spread[2] > 1e-3 * spread[0] or spread[1] < 0.05 * spread[0]:
        return None
    flat = np.array([tuple(point) for point in points]) @ frame[:2].T
    terms = np.column_stack([2 * flat, np.ones(len(flat))])
    centre = np.linalg.lstsq(terms, (flat**2).sum(axis=1), rcond=None)[0][:2]
    radii = np.linalg.norm(flat - centre, axis=1)
    if np.ptp(radii) > 5 * _SAME:
        return None
    return App.Vector(*(centre @ frame[:2])), App.Vector(*frame[2]), float(radii.mean())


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
