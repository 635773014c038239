"""The frame that an axis is calculated in. It does not depend on the order in which the parts were made."""

from __future__ import annotations

import math
from typing import Iterator, Sequence

import FreeCAD as App

from ..calc.model import Frame
from ..calc.model.layout import plane_tolerance
from ..freecad_types import Vector
from ..shapes.lines import as_tuple
from .guideway import Guideway

_SAME_DIRECTION = 1e-7  # radians
_NEGLIGIBLE = 1e-6  # of a vector's length, or in mm


def frame_of(guideway: Guideway, gravity: Vector, tool: Vector | None, is_reversed: bool) -> Frame:
    """Return the frame whose x is the travel, and whose z is square to the plane of the guides or else upward.

    `gravity` and the point `tool` are in world coordinates.
    """
    x = _travel(guideway) * (-1 if is_reversed else 1)
    origin = sum((guide.line.origin for guide in guideway.guides), App.Vector()) / len(guideway.guides)
    candidates = (x.cross(each).cross(x) for each in _ways_up(guideway, x, origin, gravity, tool))
    z = next(each for each in candidates if each.Length > _NEGLIGIBLE).normalize()
    # Of the two signs, take the one in which z points upward, or else y does.
    falls = (unit.dot(gravity) for unit in (z, z.cross(x)))
    if next((fall for fall in falls if abs(fall) > _NEGLIGIBLE * gravity.Length), 0.0) > 0:
        z = z * -1
    return Frame(as_tuple(origin), as_tuple(x), as_tuple(z.cross(x)), as_tuple(z))


def _travel(guideway: Guideway) -> Vector:
    """Return the direction that most of the guides share. It points the same way as the first guide's Z."""
    lines = [
        *(track.line for track in guideway.tracks),
        *(rail.line for rail in guideway.rails),
        *(g.line for g in guideway.guides),
    ]
    directions = [line.direction * math.copysign(1.0, line.direction.dot(lines[0].direction)) for line in lines]
    votes = [sum((one - other).Length < _SAME_DIRECTION for other in directions) for one in directions]
    chosen = [direction for direction, count in zip(directions, votes) if count == max(votes)]
    is_agreed = len(chosen) == max(votes)
    return chosen[0] if is_agreed else sum(chosen, App.Vector()).normalize()


def _ways_up(guideway: Guideway, x: Vector, origin: Vector, gravity: Vector, tool: Vector | None) -> Iterator[Vector]:
    """Yield directions for z, the best first. One that lies along the travel, or is zero, is passed over."""
    offsets = [x.cross(guide.line.origin - origin).cross(x) for guide in guideway.guides]
    near = plane_tolerance(max(guide.part.bore for guide in guideway.guides))
    is_one_guide = max(offset.Length for offset in offsets) <= near
    normal = App.Vector() if is_one_guide else _least_spread(x, offsets)
    across = max((offset - offsets[0] for offset in offsets), key=lambda offset: offset.Length)
    normal = normal * math.copysign(1.0, normal.dot(x.cross(across)))
    if all(abs(offset.dot(normal)) <= near for offset in offsets):
        yield normal
    yield gravity / -(gravity.Length or 1.0)
    yield normal
    # What remains is a vertical axis on one guide or a symmetric pattern. Only the tool gives it a direction.
    if tool is not None and not is_one_guide:
        yield tool - origin
    yield _least_spread(
        x, [guide.instance.placement.Rotation.multVec(App.Vector(1, 0, 0)) for guide in guideway.guides]
    )
    for unit in (App.Vector(1, 0, 0), App.Vector(0, 1, 0)):
        yield guideway.guides[0].instance.placement.Rotation.multVec(unit)


def _least_spread(x: Vector, offsets: Sequence[Vector]) -> Vector:
    """Return the direction across `x` in which the offsets reach least, or zero if they reach alike in all."""
    longest = max(offsets, key=lambda offset: offset.Length, default=App.Vector())
    if longest.Length < _NEGLIGIBLE:
        return App.Vector()
    u = longest / longest.Length
    v = x.cross(u)
    # Squaring a point of the plane doubles its angle, so that opposite offsets add up.
    squares = [complex(offset.dot(u), offset.dot(v)) ** 2 for offset in offsets]
    total = sum(squares)
    if abs(total) < 1e-3 * sum(map(abs, squares)):
        return App.Vector()
    angle = math.atan2(total.imag, total.real) / 2
    return v * math.cos(angle) - u * math.sin(angle)
