"""Spindles and other round motors: one solid barrel, or a housing with its caps, its rotor and its shaft."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple, Sequence

import FreeCAD as App
import numpy as np

from ..freecad_types import Placement
from ..shapes import tolerances as tol
from ..shapes.cylinders import Cylinder, corners_in, cylinders_of
from ..shapes.lines import Line
from ..shapes.outlines import bodies_of, line_of
from .instances import Instance


class _Barrel(NamedTuple):
    """This is the outside of a possible motor, in its body's frame."""

    outside: Cylinder
    is_solid: bool


def bodies_of_round_motors(bodies: Sequence[Instance]) -> set[Instance]:
    """Return those of the bodies that belong to a round motor. A hollow barrel is one only with a shaft in it."""
    found: set[Instance] = set()
    for body in bodies:
        barrel = body.geometry.remember(_barrel_of, partial(_barrel_of, body))
        if barrel is not None:
            outside = barrel.outside
            frame = body.placement.multiply(
                App.Placement(outside.center, App.Rotation(App.Vector(0, 0, 1), outside.direction))
            )
            near = [other for other in bodies if other.box.overlaps(body.box.grown(outside.length / 2))]
            if barrel.is_solid or any(_is_its_shaft(other, frame, outside) for other in near):
                found.update((body, *(other for other in near if _is_part_of_it(other, frame, outside))))
    return found


def _barrel_of(body: Instance) -> _Barrel | None:
    """Return the outside of a body that has a motor's diameter and is longer than it is thick, or None."""
    if body.geometry.bounds.DiagonalLength <= tol.THICKEST_STEEL_ROD:
        return None
    for shell in bodies_of(body)[:1]:
        outsides = [c for c in shell.cylinders if not c.inner and c.coverage > tol.FULL_CIRCLE]
        outside = max(outsides, key=lambda cylinder: cylinder.radius * cylinder.length, default=None)
        if outside is not None and tol.THICKEST_STEEL_ROD < 2 * outside.radius <= min(
            tol.THICKEST_MOTOR, outside.length
        ):
            bores = [c for c in shell.around(outside) if c.inner and c.radius > tol.MOTOR_SHAFT_SHARE * outside.radius]
            return _Barrel(outside, sum(bore.length for bore in bores) < outside.length / 2)
    return None


def _cylinders_on(body: Instance, frame: Placement) -> list[Cylinder]:
    line = Line.of(body.placement.inverse().multiply(frame))
    return [
        c
        for c in cylinders_of(body)
        if line.offset(c.center) < tol.MISPLACED and line.degrees_to(line_of(c)) < tol.TILT
    ]


def _is_its_shaft(body: Instance, frame: Placement, barrel: Cylinder) -> bool:
    if not any(not c.inner and c.radius <= tol.MOTOR_SHAFT_SHARE * barrel.radius for c in _cylinders_on(body, frame)):
        return False
    along = corners_in(body, frame)[:, 2]
    return bool(barrel.length < np.ptp(along) < 3 * barrel.length)


def _is_part_of_it(body: Instance, frame: Placement, barrel: Cylinder) -> bool:
    """Return whether the body belongs to the motor with this barrel.

    A cap, a fan or a rotor is round about the axis and hardly wider than the barrel. A clamp is wider.
    """
    if not _cylinders_on(body, frame):
        return False
    x, y, z = corners_in(body, frame).T
    is_slim = np.hypot(x, y).max() <= (1 + 2 * tol.OUT_OF_ROUND) * barrel.radius
    return bool(is_slim and abs(z.min() + z.max()) / 2 <= barrel.length)
