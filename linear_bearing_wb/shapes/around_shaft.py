"""Where one shape comes close round a shaft's line, all in the shape's own frame."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import FreeCAD as App
import Part

from .cylinders import Cylinder, across

OVERSIZE = 0.5  # mm on the diameter: a wider hole is there to clear the shaft
_OFF_CENTRE = 0.5  # mm by which a fitting bore may miss the shaft's axis in a hastily placed model
_PARALLEL = math.sin(math.radians(1))
_PROBES = 24
_RING_SIZE = 3.5  # shaft diameters across, at most, for a nut, collar, spacer or bearing


class Grip(NamedTuple):
    start: float  # along the line
    end: float
    coverage: float  # degrees
    shell: int
    solid: int
    is_embedded: bool = False  # there is no hole: the shaft was drawn through the solid


def bores_around(cylinders: list[Cylinder], origin: Any, direction: Any) -> list[tuple[Cylinder, float, Grip]]:
    """Return the bores that the line runs along inside, each with its distance from the line and its place on it."""
    found = []
    for bore in cylinders:
        if bore.inner and bore.direction.cross(direction).Length < _PARALLEL:
            centre = bore.center - origin
            offset, middle = centre.cross(direction).Length, centre.dot(direction)
            if offset < bore.radius:
                half = bore.length / 2
                found.append((bore, offset, Grip(middle - half, middle + half, bore.coverage, bore.shell, bore.solid)))
    return found


def fits(bore: Cylinder, offset: float, diameter: float) -> bool:
    return abs(2 * bore.radius - diameter) <= OVERSIZE + 1e-6 and offset <= _OFF_CENTRE + 1e-6


def probe(shape: Any, line: tuple[float, ...], diameter: float) -> list[Grip]:
    """Find grips that are no cylinders (polygonal holes, V grooves) by running lines along just outside the shaft."""
    origin, direction = App.Vector(*line[:3]), App.Vector(*line[3:]).normalize()
    reach = (diameter + OVERSIZE) / 2 + 0.01
    x, y = across(direction)
    turns = [2 * math.pi * (i + 0.01) / _PROBES for i in range(_PROBES)]
    ring = [origin + (x * math.cos(turn) + y * math.sin(turn)) * reach for turn in turns]
    grips = []
    shells = 0
    for index, solid in enumerate(shape.Solids):
        first_shell, shells = shells, shells + solid.countElement("Shell")
        if not passes_near(solid.BoundBox, origin, direction, reach):
            continue
        if not any(passes_near(face.BoundBox, origin, direction, reach) for face in solid.Faces):
            continue
        core = _inside(solid, [origin], direction)
        for start, end, count in _stretches(_inside(solid, ring, direction)):
            pieces = [(start, end, False)]
            for low, high in core:  # the floor of a blind hole, or no hole at all
                pieces = [
                    piece
                    for a, b, filled in pieces
                    for piece in (
                        (a, min(b, low), filled),
                        (max(a, low), min(b, high), True),
                        (max(a, high), b, filled),
                    )
                    if piece[1] - piece[0] > 1e-3
                ]
            grips += [Grip(a, b, 360 * count / _PROBES, first_shell, index, filled) for a, b, filled in pieces]
    return grips


def has_bolt_holes(cylinders: list[Cylinder], shell: int, origin: Any, direction: Any) -> bool:
    """Holes beside the shaft and along it make a round part a flange. A collar's screws run across."""
    holes = [
        hole
        for hole in cylinders
        if hole.inner
        and hole.shell == shell
        and hole.direction.cross(direction).Length < _PARALLEL
        and (hole.center - origin).cross(direction).Length > hole.radius
    ]
    return len(holes) >= 2


def is_ring(shape: Any, shell: int, line: tuple[float, ...], diameter: float) -> bool:
    """Say whether a shell is small and round or hexagonal about the line."""
    origin, direction = App.Vector(*line[:3]), App.Vector(*line[3:]).normalize()
    body = shape.Shells[shell] if shell >= 0 else shape
    x, y = across(direction)
    if any((vertex.Point - origin).cross(direction).Length > _RING_SIZE * diameter / 2 for vertex in body.Vertexes):
        return False
    outline = [point - origin for edge in body.Edges if not edge.Degenerated for point in edge.discretize(25)]
    flat = [(point.dot(x), point.dot(y)) for point in outline]
    turns = [2 * math.pi * i / _PROBES for i in range(_PROBES)]
    extents = [max(a * math.cos(turn) + b * math.sin(turn) for a, b in flat) for turn in turns]
    # A hexagon is 0.87 as wide across its flats as across its corners, and a square 0.71.
    return bool(2 * max(extents) <= _RING_SIZE * diameter and min(extents) > 0.8 * max(extents))


def passes_near(bounds: Any, origin: Any, direction: Any, reach: float) -> bool:
    enters, leaves = -math.inf, math.inf
    lows, highs = (bounds.XMin, bounds.YMin, bounds.ZMin), (bounds.XMax, bounds.YMax, bounds.ZMax)
    for low, high, at, step in zip(lows, highs, origin, direction):
        if abs(step) > 1e-9:
            first, last = sorted(((low - reach - at) / step, (high + reach - at) / step))
            enters, leaves = max(enters, first), min(leaves, last)
        elif not low - reach <= at <= high + reach:
            return False
    return enters <= leaves


def _inside(solid: Any, points: list[Any], direction: Any) -> list[tuple[float, float]]:
    """Return the stretches of the lines through `points` that lie in the solid."""
    bounds = solid.BoundBox
    middle, half = bounds.Center.dot(direction), bounds.DiagonalLength / 2 + 1
    lines = [Part.makeLine(at + direction * (middle - half), at + direction * (middle + half)) for at in points]
    try:
        edges = solid.common(Part.Compound(lines)).Edges
    except (Part.OCCError, ValueError, RuntimeError):
        return []  # too broken to cut, so it is not trusted to hold anything
    heights = [[vertex.Point.dot(direction) for vertex in edge.Vertexes] for edge in edges]
    return [(min(ends), max(ends)) for ends in heights]


def _stretches(intervals: list[tuple[float, float]]) -> list[tuple[float, float, int]]:
    """Cut the line where any interval starts or ends, and count the intervals over each piece."""
    marks = sorted({round(mark, 4) for interval in intervals for mark in interval})
    pieces = [(a, b, sum(low < (a + b) / 2 < high for low, high in intervals)) for a, b in zip(marks, marks[1:])]
    return [piece for piece in pieces if piece[2]]
