"""A housing's volume, centre and inertia from its dimensions. Sizing needs hundreds, and a solid takes 50 ms."""

from __future__ import annotations

import math
from typing import Sequence

import numpy as np

from ..calc.arrays import Array
from ..freecad_types import Shape
from ..parts.part import Part
from .bushings import flange_holes
from .housing import CLAMPING, OPEN, HousingSpec, clamp_screws, housing_layout, housing_shape, outline_of
from .primitives import Point, about
from .seat import is_flanged, opening_wedge, slit_tool, slit_width

_SIDES = 256  # of the polygon of equal area that stands for a circle
_TURN = np.linspace(0, 2 * math.pi, _SIDES, endpoint=False)
_UNIT_CIRCLE = np.column_stack([np.cos(_TURN), np.sin(_TURN)]) * math.sqrt(_TURN[1] / math.sin(_TURN[1]))


def housing_bulk(part: Part, spec: HousingSpec) -> tuple[float, Array, Array]:
    """Return the volume in mm3, its centre [3] in mm, and its inertia [3, 3] in mm5 about that centre at a density of
    1.
    """
    if spec.seat.ring_grooves or part.anti_rotation_tab:
        shape = housing_shape(part, spec)
        return shape.Volume, np.array(shape.CenterOfMass), np.reshape(shape.MatrixOfInertia.A, (4, 4))[:3, :3]
    layout = housing_layout(part, spec)
    ends, up = about(layout.length), -1 if layout.style == OPEN else 1
    outline, seat = np.array(outline_of(layout)), _circle((0, 0), layout.seat_diameter)
    moments = _prism(outline, ends) - _prism(seat, ends)
    cuts = []
    if layout.style == OPEN:
        cuts.append(_section(opening_wedge(part, layout.seat_diameter, ends)))
    if layout.style == CLAMPING:
        cuts.append(_section(slit_tool(part, spec.seat, layout.width / 2, ends)))
        top, slit = float(outline[:, 1].max()), slit_width(part, spec.seat) / 2
        for at in clamp_screws(layout):
            for span in ((-layout.centre_height, -slit), (slit, top)):
                moments -= _along_y(_circle(at, layout.lug_width / 2), span)
    for cut in cuts:
        moments -= _prism(_clipped(outline, cut), ends) - _prism(_clipped(seat, cut), ends)
    for at in flange_holes(part) if is_flanged(part) else ():
        moments -= _prism(_circle(at, part.drawn_dimensions["hole_diameter_mm"]), ends)
    foot = sorted(up * (height - layout.centre_height) for height in (0.0, layout.foot_thickness))
    for at in layout.holes:
        moments -= _along_y(_circle(at, layout.hole_diameter), foot)
    volume, centre = float(moments[3, 3]), moments[3, :3] / moments[3, 3]
    spread = moments[:3, :3] - volume * np.outer(centre, centre)
    return volume, centre, np.trace(spread) * np.eye(3) - spread


def _circle(centre: Sequence[float], diameter: float) -> Array:
    circle: Array = _UNIT_CIRCLE * (diameter / 2) + (centre[0], centre[1])
    return circle


def _section(tool: Shape) -> Array:
    """Return the corners [corner, 2] of a convex prism along Z, anticlockwise."""
    corners = np.array([(vertex.X, vertex.Y) for vertex in tool.Vertexes if vertex.Z > 0])
    x, y = (corners - corners.mean(axis=0)).T
    ordered: Array = corners[np.argsort(np.arctan2(y, x))]
    return ordered


def _clipped(polygon: Array, convex: Array) -> Array:
    """Return the part of a polygon that lies in a convex, anticlockwise one, by the Sutherland-Hodgman algorithm."""
    for start, (dx, dy) in zip(convex, np.roll(convex, -1, axis=0) - convex):
        inside = (polygon - start) @ (-dy, dx)
        if (inside < 0).any():
            following, then = np.roll(polygon, -1, axis=0), np.roll(inside, -1)
            crosses = (inside < 0) != (then < 0)
            crossings = polygon + (following - polygon) * (inside / np.where(crosses, inside - then, 1.0))[:, None]
            polygon = np.stack([polygon, crossings], axis=1)[np.column_stack([inside >= 0, crosses])]
    return polygon


def _prism(polygon: Array, ends: Point | Sequence[float]) -> Array:
    """Return [4, 4]: the integrals over the prism's volume of the products of x, y, z and 1, summed over triangles."""
    a = np.column_stack([polygon, np.ones(len(polygon))])
    b, apex = np.roll(a, -1, axis=0), np.array([0.0, 0.0, 1.0])
    areas = (a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / 2  # of the triangles between the origin and each side
    corners = (a, b, a + b + apex)
    face = (sum((each.T * areas) @ each for each in corners) + areas.sum() * np.outer(apex, apex)) / 12
    spread = (face * np.sign(areas.sum()))[np.ix_([0, 1, 2, 2], [0, 1, 2, 2])]
    powers = np.add.outer([0, 0, 1, 0], [0, 0, 1, 0]) + 1
    moments: Array = spread * (float(ends[1]) ** powers - float(ends[0]) ** powers) / powers
    return moments


def _along_y(polygon: Array, ends: Sequence[float]) -> Array:
    """Return the same integrals as `_prism`, for a polygon in (x, z) that is extruded along Y."""
    moments: Array = _prism(polygon, ends)[np.ix_([0, 2, 1, 3], [0, 2, 1, 3])]
    return moments
