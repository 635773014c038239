"""Recognise the planes and cylinders among a shape's faces, also where an exporter has written them as splines."""

from __future__ import annotations

import math
from typing import Iterable, Iterator, NamedTuple, Sequence, Union

import FreeCAD as App
import numpy as np
import Part

from ..freecad_types import Shape, Surface, Vector
from . import tolerances as tol
from .geometry import Geometry
from .oriented_box import surface_of
from .pieces import PieceGeometry

_FREE_FORM = (Part.BSplineSurface, Part.SurfaceOfExtrusion, Part.SurfaceOfRevolution)
KERNEL_ERRORS = (Part.OCCError, ValueError, RuntimeError)
_SAMPLES = ((0.13, 0.21), (0.44, 0.83), (0.79, 0.47))  # shares of a face's two parameters
_GRID = (*((i, i) for i in range(7)), (0, 6), (6, 0), (1, 4), (5, 2))  # sixths of them
_EXACT = 2e-3  # in mm, or as a share of a unit vector
_MANY_SPLINES = 50  # Fitting more takes long, so those that cannot matter are left out first.


class FlatSurface(NamedTuple):
    """This is the plane that a face lies in. The normal may point into the body or out of it."""

    point: Vector
    normal: Vector


class RoundSurface(NamedTuple):
    """This is the cylinder that a face lies on, in mm. `middle` is the point of its axis halfway along the face."""

    middle: Vector
    direction: Vector
    radius: float
    length: float
    sweep: float  # radians round the axis


SimpleSurface = Union[FlatSurface, RoundSurface, None]


def surfaces_of(geometry: Geometry) -> list[SimpleSurface]:
    """Return `simple_surfaces` of all a body's faces, in its own frame. All its copies share the work."""
    shape = geometry.drawn if isinstance(geometry, PieceGeometry) else geometry.shape
    return geometry.remember(surfaces_of, lambda: simple_surfaces(shape.Faces))


def simple_surfaces(faces: Sequence[Shape]) -> list[SimpleSurface]:
    """Return the plane or the cylinder of each of one body's faces, or None for a face that is neither."""
    surfaces = [surface_of(face) for face in faces]
    splines = [surface for surface in surfaces if isinstance(surface, Part.BSplineSurface)]
    has_many = len(splines) > _MANY_SPLINES
    is_a_thread = has_many and _are_a_thread(splines)
    # An exporter that writes planes as such has written this body's small splines for lettering or ornament.
    is_lettered = has_many and sum(isinstance(surface, Part.Plane) for surface in surfaces) >= 6
    found: list[SimpleSurface] = []
    for face, surface in zip(faces, surfaces):
        if isinstance(surface, Part.Plane):
            found.append(FlatSurface(surface.Position, surface.Axis))
        elif isinstance(surface, Part.Cylinder):
            u0, u1, v0, v1 = face.ParameterRange
            axis = surface.Axis
            found.append(RoundSurface(surface.Center + axis * ((v0 + v1) / 2), axis, surface.Radius, v1 - v0, u1 - u0))
        elif not isinstance(surface, _FREE_FORM) or is_a_thread or (is_lettered and _is_shallow(face)):
            found.append(None)
        else:
            found.append(_fitted(face, surface))
    return found


def normal_of(face: Shape) -> Vector | None:
    """Return the normal of a flat face, pointing into the body or out of it. Return None for a curved face."""
    surface = surface_of(face)
    if isinstance(surface, Part.Plane):
        return surface.Axis
    if not isinstance(surface, Part.BSplineSurface) or _twist_and_bend(surface)[1] >= _EXACT:
        return None
    fitted = _fitted(face, surface)
    return fitted.normal if isinstance(fitted, FlatSurface) else None


def flat_faces(faces: Iterable[Shape]) -> Iterator[tuple[Shape, Vector]]:
    """Yield those of the faces that are flat, each with its normal."""
    return ((face, normal) for face in faces for normal in [normal_of(face)] if normal is not None)


def _is_shallow(face: Shape) -> bool:
    box = face.BoundBox
    return bool(min(box.XLength, box.YLength, box.ZLength) < tol.SHALLOWEST_BORE and box.DiagonalLength < 20)


def _are_a_thread(splines: list[Surface]) -> bool:
    """Return whether the splines are a screw thread. Fitting them would find the crest of every turn as a cylinder."""
    some = splines[len(splines) // 2 :][:30]
    return sum(_twist_and_bend(surface)[0] >= _EXACT for surface in some) >= 0.4 * len(some)


def _twist_and_bend(spline: Surface) -> tuple[float, float]:
    """Return how far three normals of a spline are from lying in one plane, and from being equal.

    Both are 0 on a flat face, and the first is 0 on a cylinder. So most splines need not be fitted.
    """
    u0, u1, v0, v1 = spline.bounds()
    try:
        a, b, c = (spline.normal(u0 + (u1 - u0) * i, v0 + (v1 - v0) * j) for i, j in _SAMPLES)
    except KERNEL_ERRORS:
        return 0.0, 0.0
    return abs(a.cross(b).dot(c)), (a - b).Length + (a - c).Length


def _fitted(face: Shape, surface: Surface) -> SimpleSurface:
    """Return the plane or cylinder that a spline lies on, or None.

    The axis is found by a singular value decomposition of the normals, and the circle by linear least squares.
    """
    if isinstance(surface, Part.BSplineSurface) and _twist_and_bend(surface)[0] >= _EXACT:
        return None
    u0, u1, v0, v1 = face.ParameterRange
    grid = [(u0 + (u1 - u0) * i / 6, v0 + (v1 - v0) * j / 6) for i, j in _GRID]
    try:
        points = np.array([tuple(surface.value(*at)) for at in grid])
        normals = np.array([tuple(surface.normal(*at)) for at in grid])
    except KERNEL_ERRORS:
        return None
    if np.ptp(normals, axis=0).max() < _EXACT and np.ptp(points @ normals[0]) < _EXACT:
        return FlatSurface(App.Vector(*points[0]), App.Vector(*normals[0]))
    _, spread, frame = np.linalg.svd(normals, full_matrices=False)
    if spread[2] > 1e-3 * spread[0] or spread[1] < 0.05 * spread[0]:
        return None
    section, heights = points @ frame[:2].T, points @ frame[2]
    terms = np.column_stack([2 * section, np.ones(len(section))])
    centre = np.linalg.lstsq(terms, (section**2).sum(axis=1), rcond=None)[0][:2]
    radii, length = np.linalg.norm(section - centre, axis=1), float(np.ptp(heights))
    if np.ptp(radii) > 2.5 * _EXACT or length < _EXACT:
        return None
    middle = App.Vector(*(centre @ frame[:2] + frame[2] * (heights.min() + length / 2)))
    sweep = min(face.Area / (radii.mean() * length), 2 * math.pi)
    return RoundSurface(middle, App.Vector(*frame[2]), float(radii.mean()), length, float(sweep))
