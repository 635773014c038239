"""Whatever could be a shaft. A rod becomes one only when a bushing is found on it, so a lead screw never does."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Iterator

import FreeCAD as App
import numpy as np
import Part

from ...freecad_types import Placement
from ...scene.instances import Instance
from ...shapes import tolerances as tol
from ...shapes.cylinders import Cylinder
from ...shapes.faces import CYLINDER, faces_of
from ...shapes.oriented_box import surface_of
from ...shapes.outlines import Body, bodies_of, coverage_of, line_of
from ..found import FoundShaft

_FEW_FACES = 80
_SAME = 0.02  # mm


@dataclass(frozen=True)
class DrawnRod:
    """This is a round rod in the coordinates of its shape, with its sizes in mm."""

    body: Body
    placement: Placement
    diameter: float
    length: float
    bore: float
    is_whole: bool  # the body is nothing but the rod
    is_on_rail: bool

    @property
    def is_a_pin(self) -> bool:
        """Return whether it is a bolt or a motor's shaft, whose spacers can have the sizes of the smallest bushings."""
        return (
            not self.is_whole
            and self.diameter <= tol.THICKEST_PIN
            and self.length < tol.PIN_SLENDERNESS * self.diameter
        )


def rods_in(instance: Instance) -> list[DrawnRod]:
    """Return the round rods that a body is or has, in its own frame."""
    return instance.geometry.remember(_rods_of, lambda: [rod for body in bodies_of(instance) for rod in _rods_of(body)])


def _rods_of(body: Body) -> Iterator[DrawnRod]:
    taken: list[Cylinder] = []
    outsides = (
        c for c in body.cylinders if not c.inner and 2 * c.radius >= tol.THINNEST_SHAFT and c.length >= c.radius
    )
    for cylinder in sorted(outsides, key=lambda each: -each.length):
        if any(cylinder is other for other in taken):
            continue
        coaxial = body.around(cylinder)
        taken += coaxial
        surface = [c for c in coaxial if not c.inner and abs(c.radius - cylinder.radius) < _SAME]
        is_long = sum(c.length for c in surface) >= tol.SHAFT_SLENDERNESS * 2 * cylinder.radius
        if is_long and coverage_of(surface) >= tol.HALF_CIRCLE:
            yield _as_a_rod(body, cylinder, surface, coaxial)


def _as_a_rod(body: Body, cylinder: Cylinder, surface: list[Cylinder], coaxial: list[Cylinder]) -> DrawnRod:
    diameter, line = 2 * cylinder.radius, line_of(cylinder)
    is_whole = body.is_within(line, diameter + _SAME)
    # Chamfers and turned ends belong to the shaft; anything wider that is drawn with it does not.
    start, end = body.span(line) if is_whole else (min(c.start for c in surface), max(c.end for c in surface))
    bores = [2 * c.radius for c in coaxial if c.inner and c.length > tol.AS_LONG * (end - start)]
    placement = App.Placement(line.at(start), App.Rotation(App.Vector(0, 0, 1), line.direction))
    is_on_rail = not is_whole and cylinder.length > tol.AS_LONG * (end - start) and _is_webbed(body, cylinder)
    return DrawnRod(body, placement, diameter, end - start, min(bores, default=0.0), is_whole, is_on_rail)


def _is_webbed(body: Body, rod: Cylinder) -> bool:
    """Return whether the rod is drawn in one piece with the web of a support rail, which hides part of its surface."""
    if rod.coverage < 360 * (1 - tol.WEB_SHARE):
        return True
    surfaces = ((face, surface_of(face)) for face in body.shape.Faces)
    own = (face for face, each in surfaces if isinstance(each, Part.Cylinder) and abs(each.Radius - rod.radius) < _SAME)
    return bool(0 < sum(face.Area for face in own) < (1 - tol.WEB_SHARE) * 2 * math.pi * rod.radius * rod.length)


def as_shaft(instance: Instance, rod: DrawnRod) -> FoundShaft:
    """Return the rod as a shaft in the world, with no bushings yet."""
    return FoundShaft(
        instance,
        instance.name,
        instance.placement.multiply(rod.placement),
        rod.body.shell,
        shells=(rod.body.shell,) if rod.is_whole else (),
        diameter=rod.diameter,
        length=rod.length,
        bore=rod.bore,
        is_on_rail=rod.is_on_rail,
    )


def may_have_cylinder(body: Instance, least_diameter: float, is_inner: bool) -> bool:
    """Return whether the body may have a rod (or, if `is_inner`, a bore) of at least this diameter in mm."""
    faces = faces_of(body.geometry, body.placement)
    least_length = (tol.SHORTEST_SLEEVE if is_inner else tol.SHAFT_SLENDERNESS) / 2  # in diameters; it may be two faces
    is_long = (faces.half_length >= least_length * faces.radius) & (2 * faces.radius >= least_diameter)
    numbers = np.flatnonzero((faces.kind == CYLINDER) & is_long & (faces.sweep > 1))
    # The direction of the faces is not tested on a simple body, which may be inside out.
    return len(numbers) > 0 and (
        len(faces.faces) <= _FEW_FACES or any((faces.outward_sign(int(n)) < 0) == is_inner for n in numbers)
    )
