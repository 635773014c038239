"""A solid's volume, centre and inertia. The kernel integrates anew for each figure, so it is asked little."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import FreeCAD as App
import numpy as np
import Part

from ..calc.arrays import Array
from ..freecad_types import BoundBox, Shape, Vector
from .oriented_box import surface_of

SMALL = 35.0  # mm across the box
_INTRICATE, _TOOTHED = 6, 60  # spline faces, and faces of any kind
_MOST_REMEMBERED = 1000
_volumes: dict[tuple[float, ...], float] = {}


class Integrals(NamedTuple):
    """This is a solid's volume in mm3, its centroid in mm, and its second moments per volume [3, 3] in mm2."""

    volume: float
    center: Vector
    spread: Array  # the mean of r r', about the centre


_NOTHING = Integrals(0.0, App.Vector(), np.zeros((3, 3)))


@lru_cache(maxsize=None)
def _mould() -> Shape:
    return Part.makeBox(1, 1, 1)


def solid_of(shell: Shape) -> Shape:
    """Return a solid that faces the same way as the shell. `Part.Solid` would test the direction, which is slow."""
    return _mould().replaceShape([(_mould().Shells[0], shell)]).Solids[0]


def integrals_of(solid: Shape) -> Integrals:
    """Return the volume, centroid and second moments of a solid. They are also right if its faces point inward."""
    if solid.countElement("Shell") <= 1:
        return _of_one_shell(solid)
    # A shell is a cavity only if it faces the other way from a larger one around it.
    parts: list[tuple[float, Integrals]] = []
    around: list[tuple[float, BoundBox]] = []
    for signed, shell in sorted(((shell.Volume, shell) for shell in solid.Shells), key=lambda pair: -abs(pair[0])):
        bounds = shell.BoundBox
        is_cavity = any(outer * signed < 0 and box.isInside(bounds) for outer, box in around)
        if not is_cavity:
            around.append((signed, bounds))
        parts.append((-abs(signed) if is_cavity else abs(signed), _of_one_shell(solid_of(shell))))
    total = sum(volume for volume, _ in parts)
    if total <= 0:
        return _NOTHING
    centre = sum((own.center * (volume / total) for volume, own in parts), App.Vector())
    arms = np.array([tuple(own.center - centre) for _, own in parts])
    spreads = (volume * (own.spread + np.outer(arm, arm)) for (volume, own), arm in zip(parts, arms))
    return Integrals(total, centre, sum(spreads, np.zeros((3, 3))) / total)


def _of_one_shell(solid: Shape) -> Integrals:
    bounds = solid.BoundBox
    as_its_box = np.diag([bounds.XLength**2, bounds.YLength**2, bounds.ZLength**2]) / 12
    if bounds.DiagonalLength <= SMALL and _is_intricate(solid):
        return Integrals(_volume_of_its_like(solid), bounds.Center, as_its_box)
    # The moments and radii of gyration give the volume too.
    principal = solid.PrincipalProperties
    moments, radii = np.abs(principal["Moments"]), np.array(principal["RadiusOfGyration"])
    if not (radii > 0).all():
        volume = abs(solid.Volume)
        return Integrals(volume, solid.CenterOfMass, as_its_box) if volume > 0 else _NOTHING
    axes = np.array([tuple(principal[f"{nth}AxisOfInertia"]) for nth in ("First", "Second", "Third")])
    spread = (axes.T * ((radii**2).sum() / 2 - radii**2)) @ axes
    return Integrals(float(moments[0] / radii[0] ** 2), solid.CenterOfMass, spread)


def _is_intricate(solid: Shape) -> bool:
    """Return whether the solid has so many faces, or spline faces, that it is slow to integrate.

    A spring, a threaded screw or a toothed pulley takes longer to integrate than a whole frame.
    """
    if solid.countElement("Face") > _TOOTHED:
        return True
    return sum(isinstance(surface_of(face), Part.BSplineSurface) for face in solid.Faces) > _INTRICATE


def _volume_of_its_like(solid: Shape) -> float:
    """Return the volume in mm3, from a cache if an identical solid has been measured.

    Imports repeat a part without sharing its shape. The same corners and edges make the same part.
    """
    corners = np.array([tuple(vertex.Point) for vertex in solid.Vertexes]).reshape(-1, 3)
    scatter = np.linalg.eigvalsh(np.cov(corners.T)).round(5).tolist() if len(corners) > 3 else None
    if scatter is None:
        return float(abs(solid.Volume))
    likeness = (len(corners), solid.countElement("Face"), round(solid.Length, 3), *scatter)
    if likeness not in _volumes:
        if len(_volumes) >= _MOST_REMEMBERED:
            _volumes.clear()
        _volumes[likeness] = abs(solid.Volume)
    return _volumes[likeness]
