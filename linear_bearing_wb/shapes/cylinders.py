"""The bores and round outsides of a shape."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, Iterator

import FreeCAD as App
import numpy as np
import Part

from .geometry import Placed
from .oriented_box import stood_up, surface_of

_SAME = 1e-3  # mm
_ON_THE_BOX = 0.02  # mm; a box is wider than its solid by the faces' tolerance
_FIRST_FACES = 3  # enough for most solids that are not turned
_FREE_FORM = (Part.BSplineSurface, Part.SurfaceOfExtrusion, Part.SurfaceOfRevolution)


@dataclass(frozen=True)
class Cylinder:
    """Faces of one shell that share an axis and a radius and adjoin one another along it."""

    origin: Any  # the point of the axis nearest to the shape's origin
    direction: Any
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
    def center(self) -> Any:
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
    return instance.geometry.measure(find_cylinders)


def find_cylinders(shape: Any) -> list[Cylinder]:
    coaxial: dict[tuple[int, bool], list[list[Cylinder]]] = {}
    inside_out: dict[int, bool] = {}
    for solid, shell, faces, body in _shells(shape):
        surfaces = [(face, surface_of(face)) for face in faces]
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


def across(direction: Any) -> tuple[Any, Any]:
    """Return two unit vectors square to `direction` and to each other."""
    rotation = App.Rotation(App.Vector(0, 0, 1), direction)
    return rotation.multVec(App.Vector(1, 0, 0)), rotation.multVec(App.Vector(0, 1, 0))


def canonical_line(point: Any, direction: Any) -> tuple[Any, Any]:
    """Return the same origin and direction for a line, whichever of its points and directions it is given by."""
    if direction.dot(App.Vector(0.31, 0.57, 0.76)) < 0:  # skew, so that no everyday direction is on the border
        direction = direction * -1
    return point - direction * point.dot(direction), direction


def _shells(shape: Any) -> Iterator[tuple[int, int, list[Any], Any]]:
    if shape.isNull():
        return
    shells, solids = shape.Shells, shape.Solids
    owners = {shell.hashCode(): i for i, solid in enumerate(solids) for shell in solid.Shells}
    for i, shell in enumerate(shells):
        owner = owners.get(shell.hashCode(), -1)
        yield owner, i, shell.Faces, solids[owner] if owner >= 0 else None
    if not shells:
        yield -1, -1, shape.Faces, None


def _is_inside_out(solid: Any, flat_faces: list[Any]) -> bool:
    """A flat face with the whole box behind it tells at once; the volume, which always does, takes far longer."""
    plain = solid.BoundBox
    if _faces_outward(flat_faces[:_FIRST_FACES], App.Placement(), plain):
        return False
    turn, _, bounds = stood_up(solid)
    return not _faces_outward(flat_faces, turn, plain if bounds is None else bounds) and solid.Volume < 0


def _faces_outward(flat_faces: list[Any], turn: Any, bounds: Any) -> bool:
    corners = [turn.multVec(bounds.getPoint(i)) for i in range(8)]
    for face in flat_faces:
        normal = face.normalAt(0, 0)
        level, heights = face.valueAt(0, 0).dot(normal), [corner.dot(normal) for corner in corners]
        if max(heights) - level < _ON_THE_BOX < level - min(heights):
            return True
    return False


def _cylinder(face: Any, surface: Any, solid: int, shell: int) -> Cylinder | None:
    if not isinstance(surface, (Part.Cylinder, *_FREE_FORM)):
        return None
    u0, u1, v0, v1 = face.ParameterRange
    u, v = (u0 + u1) / 2, (v0 + v1) / 2
    if isinstance(surface, Part.Cylinder):
        axis = surface.Center, surface.Axis, surface.Radius
        points = [face.valueAt(u, v0), face.valueAt(u, v1)]
    else:
        grid = [(u0 + (u1 - u0) * i / 6, v0 + (v1 - v0) * j / 6) for i in range(7) for j in range(7)]
        points = [face.valueAt(*at) for at in grid]
        fitted = _fitted_axis(face, grid, points)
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


def _fitted_axis(face: Any, grid: list[tuple[float, float]], points: list[Any]) -> tuple[Any, Any, float] | None:
    """Some exporters write cylinders as splines. On a cylinder every normal is square to the axis and meets it."""
    try:
        normals = np.array([tuple(face.normalAt(*at)) for at in grid])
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
