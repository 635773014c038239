"""Tell a lead screw, drawn as a plain rod, from a shaft; and its nuts, couplers and knobs from bushings."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ...axes.shafts import ADOPTED_TILT_TOLERANCE
from ...scene.instances import Instance
from ...shapes import tolerances as tol
from ...shapes.cylinders import Cylinder
from ...shapes.lines import Line
from ...shapes.outlines import Body, bodies_of, line_of
from ..found import FoundShaft
from .names import says_screw


def local_line(body: Instance, line: Line) -> Line:
    """Return a line of the world in the body's own frame."""
    inverse = body.placement.inverse()
    return Line(inverse.multVec(line.origin), inverse.Rotation.multVec(line.direction))


def coaxial_with(shell: Body, line: Line) -> list[Cylinder]:
    """Return the body's cylinders that have the line as their axis, but for a drawing error."""
    return [
        c
        for c in shell.cylinders
        if line.offset(c.center) <= tol.MISPLACED and line.degrees_to(line_of(c)) <= ADOPTED_TILT_TOLERANCE
    ]


def stretch(cylinder: Cylinder, line: Line) -> tuple[float, float]:
    """Return from where to where the cylinder reaches along the line, in mm."""
    middle = line.along(cylinder.center)
    return middle - cylinder.length / 2, middle + cylinder.length / 2


def shells_on(rod: FoundShaft, near: list[Instance]) -> Iterator[tuple[Instance, Body, Line, list[Cylinder]]]:
    """Yield the other bodies that have cylinders about the rod's axis, with that axis in their own coordinates."""
    for body in near:
        if body.kind is None and body is not rod.body and bodies_of(body):
            line = local_line(body, rod.line)
            for shell in bodies_of(body):
                coaxial = coaxial_with(shell, line)
                if coaxial:
                    yield body, shell, line, coaxial


def is_screw(rod: FoundShaft, near: list[Instance]) -> bool:
    """Return whether the rod is named as a screw, has a flanged nut, or is coupled to another shaft.

    Use this only for a rod on which no bushing is certain.
    """
    if rod.is_ours or rod.is_on_rail:
        return False
    return says_screw(rod.instance) or any(
        _is_nut(shell, line, coaxial, rod) or _is_coupler(shell, line, rod)
        for _, shell, line, coaxial in shells_on(rod, near)
        if any(cylinder.inner for cylinder in coaxial)
    )


def _is_nut(shell: Body, line: Line, coaxial: list[Cylinder], rod: FoundShaft) -> bool:
    """Return whether the body is a flanged nut. At the rod's ends, a flanged part is a support."""
    start, end = shell.span(line)
    if min(start, rod.length - end) < rod.diameter or end - start > tol.LARGEST_NUT * rod.diameter:
        return False
    barrels = [
        2 * c.radius
        for c in coaxial
        if not c.inner and c.coverage > tol.FULL_CIRCLE and c.length > tol.BARREL_SHARE * (end - start)
    ]
    bore = min(2 * c.radius for c in coaxial if c.inner)
    if not barrels or is_flanged_as_a_bushing(shell, line, min(barrels), rod.diameter):
        return False
    return (
        bore <= rod.diameter + tol.OVERSIZE_BORE
        and tol.NUT_FLANGE * min(barrels) < shell.reach(line) < tol.LARGEST_NUT * bore
    )


def is_flanged_as_a_bushing(shell: Body, line: Line, barrel: float, diameter: float) -> bool:
    """Return whether the flange is a bushing's. A plain nut has a thinner barrel, and a ball nut a thicker flange."""
    points = shell.corners - tuple(line.origin)
    is_outside = np.linalg.norm(np.cross(points, tuple(line.direction)), axis=1) > barrel / 2 + tol.MISPLACED
    flange, (start, end) = points[is_outside] @ tuple(line.direction), shell.span(line)
    is_thin = len(flange) > 0 and np.ptp(flange) <= max(tol.BUSHING_FLANGE, tol.BUSHING_FLANGE_SHARE * diameter)
    return bool(is_thin and barrel >= tol.BUSHING_BARREL * diameter and end - start >= tol.SHORTEST_SLEEVE * barrel)


def _is_coupler(shell: Body, line: Line, rod: FoundShaft) -> bool:
    """Return whether the body is a shaft coupler, which is round and half on the rod's end."""
    start, end = shell.span(line)
    overlap = tol.COUPLER_OVERLAP * (end - start)
    if end - start <= rod.diameter or not any(start + overlap < at < end - overlap for at in (0, rod.length)):
        return False
    outside = max((2 * c.radius for c in coaxial_with(shell, line) if not c.inner), default=0.0)
    return shell.is_within(line, outside * (1 + tol.OUT_OF_ROUND))
