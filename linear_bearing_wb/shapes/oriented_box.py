"""A part's box in the directions of its own faces. Exporters turn the geometry itself, and its plain box is loose."""

from __future__ import annotations

from typing import NamedTuple

import FreeCAD as App
import Part

from ..freecad_types import BoundBox, Placement, Shape, Surface
from .geometry import Placed

_FACES_TRIED = 12


class Upright(NamedTuple):
    placement: Placement  # from `bounds` to the world
    bounds: BoundBox


def upright(instance: Placed) -> Upright:
    turn, _, bounds = instance.geometry.measure(stood_up)
    return Upright(instance.placement.multiply(turn), instance.geometry.bounds if bounds is None else bounds)


def surface_of(face: Shape) -> Surface:
    try:
        return face.Surface
    except TypeError:  # a kind of surface that FreeCAD has no class for
        return None


def stood_up(shape: Shape) -> tuple[Placement, Shape, BoundBox]:
    """The turn that the shape has, the shape without it, and its box then; no box if it has no turn."""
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
