"""Tell a lead screw, drawn as a plain rod, from a shaft; and its nuts, couplers and knobs from bushings."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ...scene.instances import Instance
from ...shapes.cylinders import Cylinder
from ...shapes.lines import Line
from ...shapes.outlines import Body, bodies_of, line_of
from ..found import FoundShaft
from .names import says_screw

_COAXIAL = 1.0  # mm
_FLANGE = 1.25  # times the diameter of the body behind it


def local_line(body: Instance, line: Line) -> Line:
    inverse = body.placement.inverse()
    return Line(inverse.multVec(line.origin), inverse.Rotation.multVec(line.direction))


def coaxial_with(shell: Body, line: Line) -> list[Cylinder]:
    return [c for c in shell.cylinders if line.offset(c.center) <= _COAXIAL and line.degrees_to(line_of(c)) <= 2]


def stretch(cylinder: Cylinder, line: Line) -> tuple[float, float]:
    middle = line.along(cylinder.center)
    return middle - cylinder.length / 2, middle + cylinder.length / 2


def shells_on(rod: FoundShaft, near: list[Instance]) -> Iterator[tuple[Instance, Body, Line, list[Cylinder]]]:
    """The other bodies that have cylinders about the rod's axis, with that axis in their own frames."""
    for body in near:
        if body.kind is None and body is not rod.body and bodies_of(body):
            line = local_line(body, rod.line)
            for shell in bodies_of(body):
                coaxial = coaxial_with(shell, line)
                if coaxial:
                    yield body, shell, line, coaxial


def is_screw(rod: FoundShaft, near: list[Instance]) -> bool:
    """It is named so, carries a flanged nut, or is coupled to another shaft. Ask only where no bushing is sure."""
    if rod.is_ours or rod.is_on_rail:
        return False
    return says_screw(rod.instance) or any(
        _is_nut(shell, line, coaxial, rod) or _is_coupler(shell, line, rod)
        for _, shell, line, coaxial in shells_on(rod, near)
        if any(cylinder.inner for cylinder in coaxial)
    )


def _is_nut(shell: Body, line: Line, coaxial: list[Cylinder], rod: FoundShaft) -> bool:
    """Away from the ends, where a flanged part is a support."""
    start, end = shell.span(line)
    if min(start, rod.length - end) < rod.diameter or end - start > 6 * rod.diameter:
        return False
    barrels = [2 * c.radius for c in coaxial if not c.inner and c.coverage > 300 and c.length > 0.3 * (end - start)]
    bore = min(2 * c.radius for c in coaxial if c.inner)
    if not barrels or is_flanged_as_a_bushing(shell, line, min(barrels), rod.diameter):
        return False
    return bore <= rod.diameter + 1.2 and _FLANGE * min(barrels) < shell.reach(line) < 5 * bore


def is_flanged_as_a_bushing(shell: Body, line: Line, barrel: float, diameter: float) -> bool:
    """A plain nut has a thinner barrel than a bushing, and a ball nut a thicker flange."""
    points = shell.corners - tuple(line.origin)
    is_outside = np.linalg.norm(np.cross(points, tuple(line.direction)), axis=1) > barrel / 2 + 1
    flange, (start, end) = points[is_outside] @ tuple(line.direction), shell.span(line)
    is_thin = len(flange) > 0 and np.ptp(flange) <= max(6.3, 0.41 * diameter)
    return bool(is_thin and barrel >= 1.45 * diameter and end - start >= 2.2 * diameter)


def _is_coupler(shell: Body, line: Line, rod: FoundShaft) -> bool:
    """Round, and half on the rod's end."""
    start, end = shell.span(line)
    is_half_on = any(start + 0.2 * (end - start) < at < end - 0.2 * (end - start) for at in (0, rod.length))
    outsides = [2 * c.radius for c in coaxial_with(shell, line) if not c.inner and c.length > 0.15 * (end - start)]
    return is_half_on and end - start > rod.diameter and shell.is_within(line, max(outsides, default=0.0) + 0.1)
