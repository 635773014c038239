"""Finds where a body closely surrounds a shaft. Everything is in the body's own coordinates, in mm."""

from __future__ import annotations

import math
from typing import NamedTuple

import FreeCAD as App
import numpy as np
import Part

from ..calc.arrays import Array
from ..freecad_types import BoundBox, Shape, Vector
from .cylinders import Cylinder, across
from .oriented_box import surface_of

OVERSIZE = 0.5  # mm on the diameter: a wider hole is there to clear the shaft
_OFF_CENTRE = 2.5  # mm by which a bore may miss the shaft's axis in a hastily placed model
_PARALLEL = math.sin(math.radians(1))
_PROBES = 24
_FACET_ERROR = 0.05  # mm
_MOST_FREE_FORM = 24  # faces near the shaft. More are a drawn thread, which is slow to measure and no support
_RING_SIZE = 3.5  # shaft diameters across, at most, for a nut, collar, spacer or bearing


class Grip(NamedTuple):
    """This is a length of a shaft, in mm, that a body surrounds, with the angle in degrees over which it does."""

    start: float  # along the line
    end: float
    coverage: float  # degrees
    is_embedded: bool = False  # there is no hole: the shaft was drawn through the solid


def bores_around(cylinders: list[Cylinder], origin: Vector, direction: Vector) -> list[tuple[Cylinder, float, Grip]]:
    """Return the bores that the line runs along inside, each with its distance from the line and its place on it."""
    found = []
    for bore in cylinders:
        if bore.inner and bore.direction.cross(direction).Length < _PARALLEL:
            centre = bore.center - origin
            offset, middle = centre.cross(direction).Length, centre.dot(direction)
            if offset < bore.radius:
                half = bore.length / 2
                found.append((bore, offset, Grip(middle - half, middle + half, bore.coverage)))
    return found


def fits(bore: Cylinder, offset: float, diameter: float) -> bool:
    """Return whether a bore, `offset` mm from the shaft's axis, fits a shaft of this diameter in mm."""
    return abs(2 * bore.radius - diameter) <= OVERSIZE + 1e-6 and is_meant_for(offset, diameter)


def is_meant_for(offset: float, diameter: float) -> bool:
    """Return whether a bore that is `offset` mm from the shaft's axis is near enough to be meant for the shaft."""
    return offset <= min(_OFF_CENTRE, max(0.3 * diameter, OVERSIZE)) + 1e-6


def probe(shape: Shape, line: tuple[float, ...], diameter: float) -> list[Grip]:
    """Find grips that are no cylinders (polygonal holes, V grooves) by running lines along just outside the shaft."""
    origin, direction = App.Vector(*line[:3]), App.Vector(*line[3:]).normalize()
    reach = (diameter + OVERSIZE) / 2 + 0.01
    facets = _facets_across(shape, origin, direction, reach)
    if not len(facets):
        return []
    turns = (2 * math.pi * (i + 0.01) / _PROBES for i in range(_PROBES))
    ring = [stretch for turn in turns for stretch in _inside(facets, reach * math.cos(turn), reach * math.sin(turn))]
    core = _inside(facets, 0.0013, 0.0007)  # off the axis, where many facets meet
    grips = []
    for start, end, count in _stretches(ring):
        # The core is filled at the floor of a blind hole, or where there is no hole at all.
        marks = sorted({start, end, *(mark for stretch in core for mark in stretch if start < mark < end)})
        for a, b in zip(marks, marks[1:]):
            if b - a > 1e-3:
                grips.append(Grip(a, b, 360 * count / _PROBES, any(low < (a + b) / 2 < high for low, high in core)))
    return grips


def _facets_across(shape: Shape, origin: Vector, direction: Vector, reach: float) -> Array:
    """Return the triangles that lines along the shaft can meet, as an array [triangle, corner, (x, y, along)]."""
    near = [(face, surface_of(face)) for face in shape.Faces if passes_near(face.BoundBox, origin, direction, reach)]
    flat = [(face, surface) for face, surface in near if isinstance(surface, Part.Plane)]
    curved = [face for face, surface in near if not isinstance(surface, Part.Plane)]
    free_form = sum(not isinstance(surface, (Part.Plane, Part.Cylinder, Part.Cone, Part.Toroid)) for _, surface in near)
    if not flat or free_form > _MOST_FREE_FORM:
        return np.empty((0, 3, 3))
    try:
        facets = [facet for face, surface in flat if abs(surface.Axis.dot(direction)) > 1e-6 for facet in _fan(face)]
        if curved:
            points, triangles = Part.Compound(curved).copy().tessellate(_FACET_ERROR)  # facets stay on a shape
            facets += [[tuple(points[corner]) for corner in triangle] for triangle in triangles]
    except (Part.OCCError, ValueError, RuntimeError):
        return np.empty((0, 3, 3))  # too broken to measure, so it does not count as a support
    frame = np.array([tuple(axis) for axis in (*across(direction), direction)])
    local: Array = (np.array(facets).reshape(-1, 3, 3) - tuple(origin)) @ frame.T
    return local


def _fan(face: Shape) -> list[list[tuple[float, ...]]]:
    """Return a flat face as a fan of triangles, which may overlap.

    Far quicker than meshing a flat face with holes. A line that meets it an odd number of times meets the face.
    """
    edges = (edge.discretize(QuasiDeflection=_FACET_ERROR) for edge in face.Edges if not edge.Degenerated)
    chains = [[tuple(point) for point in points] for points in edges]
    return [[chains[0][0], a, b] for chain in chains for a, b in zip(chain, chain[1:])]


def _inside(facets: Array, x: float, y: float) -> list[tuple[float, float]]:
    """Return the intervals of the line through (x, y) that lie inside the body."""
    flat = facets[:, :, :2] - (x, y)
    after, before = np.roll(flat, -1, axis=1), np.roll(flat, 1, axis=1)
    weights = after[:, :, 0] * before[:, :, 1] - after[:, :, 1] * before[:, :, 0]
    is_hit = (weights > 0).all(axis=1) | (weights < 0).all(axis=1)
    heights = np.sort((weights * facets[:, :, 2])[is_hit].sum(axis=1) / weights[is_hit].sum(axis=1)).tolist()
    return [] if len(heights) % 2 else list(zip(heights[::2], heights[1::2]))


def has_bolt_holes(cylinders: list[Cylinder], origin: Vector, direction: Vector) -> bool:
    """Return whether there are two or more holes parallel to the shaft, as in a flange.

    A collar's screws run across.
    """
    holes = [
        hole
        for hole in cylinders
        if hole.inner
        and hole.direction.cross(direction).Length < _PARALLEL
        and (hole.center - origin).cross(direction).Length > hole.radius
    ]
    return len(holes) >= 2


def is_ring(shape: Shape, line: tuple[float, ...], diameter: float) -> bool:
    """Say whether a body is small and round or hexagonal about the line."""
    origin, direction = App.Vector(*line[:3]), App.Vector(*line[3:]).normalize()
    x, y = across(direction)
    if any((vertex.Point - origin).cross(direction).Length > _RING_SIZE * diameter / 2 for vertex in shape.Vertexes):
        return False
    outline = [point - origin for edge in shape.Edges if not edge.Degenerated for point in edge.discretize(25)]
    flat = [(point.dot(x), point.dot(y)) for point in outline]
    turns = [2 * math.pi * i / _PROBES for i in range(_PROBES)]
    extents = [max(a * math.cos(turn) + b * math.sin(turn) for a, b in flat) for turn in turns]
    # A hexagon is 0.87 as wide across its flats as across its corners, and a square 0.71.
    return bool(2 * max(extents) <= _RING_SIZE * diameter and min(extents) > 0.8 * max(extents))


def passes_near(bounds: BoundBox, origin: Vector, direction: Vector, reach: float) -> bool:
    """Return whether an infinite line passes through the box, once that is enlarged by `reach` mm."""
    enters, leaves = -math.inf, math.inf
    lows, highs = (bounds.XMin, bounds.YMin, bounds.ZMin), (bounds.XMax, bounds.YMax, bounds.ZMax)
    for low, high, at, step in zip(lows, highs, origin, direction):
        if abs(step) > 1e-9:
            first, last = sorted(((low - reach - at) / step, (high + reach - at) / step))
            enters, leaves = max(enters, first), min(leaves, last)
        elif not low - reach <= at <= high + reach:
            return False
    return enters <= leaves


def _stretches(intervals: list[tuple[float, float]]) -> list[tuple[float, float, int]]:
    """Cut the line where any interval starts or ends, and count the intervals over each piece."""
    marks = sorted({round(mark, 4) for interval in intervals for mark in interval})
    pieces = [(a, b, sum(low < (a + b) / 2 < high for low, high in intervals)) for a, b in zip(marks, marks[1:])]
    return [piece for piece in pieces if piece[2]]
