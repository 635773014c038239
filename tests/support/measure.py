"""Measurements of solids."""

import FreeCAD as App
import Part as Shapes


def extent(shape, axis):
    """The least and greatest X, Y or Z."""
    box = shape.optimalBoundingBox()
    return getattr(box, f"{axis}Min"), getattr(box, f"{axis}Max")


def cylinders(shape, diameter):
    faces = (face for face in shape.Faces if isinstance(face.Surface, Shapes.Cylinder))
    return [face for face in faces if abs(2 * face.Surface.Radius - diameter) < 1e-6]


def is_solid_at(shape, point):
    return shape.isInside(App.Vector(*point), 1e-7, False)
