"""Whatever could be a shaft. A rod becomes one only when a bushing is found on it, so a lead screw never does."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Iterator

import FreeCAD as App

from ...scene.instances import Instance
from ...shapes.cylinders import Cylinder
from ...shapes.outlines import Body, bodies_of, coverage_of, line_of
from ..found import FoundShaft

THINNEST = 2.7  # mm
SLENDER = 3.0  # the least length over diameter
_SAME = 0.02  # mm
_ROUND_ENOUGH = 170.0  # degrees; a rail drawn in one piece with its shaft hides the rest


@dataclass(frozen=True)
class Rod:
    """In the frame of its shape."""

    body: Body
    placement: Any
    diameter: float
    length: float
    bore: float
    is_whole: bool  # the body is nothing but the rod
    is_on_rail: bool


def rods_in(instance: Instance) -> list[Rod]:
    bodies = bodies_of(instance)
    return instance.geometry.measure(_rods, tuple(bodies)) if bodies else []


def _rods(shape: Any, bodies: tuple[Body, ...]) -> list[Rod]:
    return [rod for body in bodies for rod in _rods_of(body)]


def _rods_of(body: Body) -> Iterator[Rod]:
    taken: list[Cylinder] = []
    outsides = (c for c in body.cylinders if not c.inner and 2 * c.radius >= THINNEST and c.length >= c.radius)
    for cylinder in sorted(outsides, key=lambda each: -each.length):
        if any(cylinder is other for other in taken):
            continue
        coaxial = body.around(cylinder)
        taken += coaxial
        surface = [c for c in coaxial if not c.inner and abs(c.radius - cylinder.radius) < _SAME]
        diameter, line = 2 * cylinder.radius, line_of(cylinder)
        if sum(c.length for c in surface) < SLENDER * diameter or coverage_of(surface) < _ROUND_ENOUGH:
            continue
        is_whole = body.reach(line) <= diameter + _SAME
        # Chamfers and turned ends belong to the shaft; anything wider that is drawn with it does not.
        start, end = body.span(line) if is_whole else (min(c.start for c in surface), max(c.end for c in surface))
        bores = [2 * c.radius for c in coaxial if c.inner and c.length > 0.8 * (end - start)]
        placement = App.Placement(line.at(start), App.Rotation(App.Vector(0, 0, 1), line.direction))
        is_on_rail = not is_whole and cylinder.coverage < 340 and cylinder.length > 0.8 * (end - start)
        yield Rod(body, placement, diameter, end - start, min(bores, default=0.0), is_whole, is_on_rail)


def as_shaft(instance: Instance, rod: Rod) -> FoundShaft:
    solid = rod.body.solid
    return FoundShaft(
        instance,
        instance.name,
        instance.placement.multiply(rod.placement),
        rod.body.shell,
        (solid,) if rod.is_whole and solid is not None else (),
        diameter=rod.diameter,
        length=rod.length,
        bore=rod.bore,
        is_on_rail=rod.is_on_rail,
    )
