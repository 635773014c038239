"""A part's box in the directions of its own faces. Exporters turn the geometry itself, and its plain box is loose."""

from __future__ import annotations

from typing import NamedTuple

import FreeCAD as App
import Part

from ..freecad_types import BoundBox, Placement, Shape, Surface
from .geometry import Placed

_FACES_TRIED = 12


class Upright(NamedTuple):
    """This is a bounding box in mm that is aligned with a part's own faces, with its placement in the world."""

    placement: Placement  # from `bounds` to the world
    bounds: BoundBox


def upright(instance: Placed) -> Upright:
    """Return the part's bounding box in the directions of its own faces."""
    turn, _, bounds = instance.geometry.measure(stood_up)
    return Upright(instance.placement.multiply(turn), instance.geometry.bounds if bounds is None else bounds)


def surface_of(face: Shape) -> Surface:
    """Return the surface of a face, or None if FreeCAD has no class for that kind of surface."""
    try:
        return face.Surface
    except TypeError:  # a kind of surface that FreeCAD has no class for
        return None


def stood_up(shape: Shape) -> tuple[Placement, Shape, BoundBox]:
    """Return the rotation of the shape's faces, the shape without that rotation, and its bounding box then.

    The box is None if the faces are already aligned with the coordinate axes.
    """
    count = 0 if shape.isNull() else min(shape.countElement("Face"), _FACES_TRIED)
    surfaces = (surface_of(shape.getElement(f"Face{i + 1}")) for i in range(count))
    axes = [surface.Axis for surface in surfaces if isinstance(surface, (Part.Plane, Part.Cylinder))]
    if not axes or 2 * sum(max(map(abs, axis)) > 1 - 1e-9 for axis in axes) >= len(axes):
        return App.Placement(), shape, None
    z = max(
        axes, key=lambda axis: sum(abs(axis.dot(other)) > 1 - 1e-9 or abs(axis.dot(other)) < 1e-6 for other in axes)
    )
    x = next((axis for axis in axes if abs(axis.dot(z)) < 1e-6), None)
    rotation = App.Rotation(App.Vector(0, 0, 1), z) if x is None else App.Rotation(x, z.cross(x), z, "ZXY")
    turn = App.Placement(App.Vector(), rotation)
    stood = Part.Compound([shape])
    stood.Placement = turn.inverse()
    return turn, stood, stood.BoundBox
