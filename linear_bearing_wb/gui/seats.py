"""A place for a new part: what fits there, and how it lies."""

from __future__ import annotations

from dataclasses import dataclass, field

import FreeCAD as App

from ..freecad_types import Rotation, Vector
from ..parts.catalogue import runs_on
from ..parts.part import BUSHING, RAIL, Part
from ..scene.instances import Instance
from ..solids.primitives import Y, Z
from .selection import Pick

SAME_SIZE = 0.05  # mm
_PRINTED_PLAY = 0.5  # mm by which a hole may be wider than its bushing


@dataclass(frozen=True)
class Seat:
    """A place for a part, in the world. It runs from `origin` along `direction` for `length`."""

    pick: Pick
    kind: str | None  # of the picked part
    origin: Vector
    direction: Vector
    diameter: float
    length: float
    is_hole: bool | None  # None for a bare circle
    at: float | None = None  # where along it the user clicked
    is_flush: bool = False  # a part lies flush with `origin`, and is not centred on a position
    edge: str = ""  # the circular edge at `origin`
    is_far_end: bool = False  # `origin` is the end of the shaft that moves when it gets longer
    is_supported: bool = False  # a shaft that has its supports
    is_flat: bool = False  # the middle line of a flat face, which takes a rail
    up: Vector | None = None  # away from the bed, where that is known
    rail: Part | None = None  # the profile rail that was picked, or that the picked block runs on
    part: Instance | None = field(default=None, compare=False)  # what was picked

    @property
    def clicked(self) -> float:
        """The clicked position along the seat in whole mm, or its middle if there was no click."""
        return self.length / 2 if self.at is None else float(round(self.at))

    def fits(self, part: Part) -> bool:
        """Return whether a part has the right size and kind for this seat."""
        if self.is_flat:
            return part.kind == RAIL
        if self.rail is not None:
            return part.name == self.rail.name or runs_on(part, self.rail)
        if part.is_guide_block or part.is_guide_rail:
            return False
        on_shaft = abs(part.bore - self.diameter) < SAME_SIZE
        if part.kind != BUSHING or self.is_hole is False:
            return on_shaft
        return self.holds(part) or (self.is_hole is None and on_shaft)

    def holds(self, part: Part) -> bool:
        """Return whether this hole suits a part's outer diameter."""
        return part.outer_diameter is not None and -SAME_SIZE < self.diameter - part.outer_diameter <= _PRINTED_PLAY

    def is_in_line_with(self, other: Seat) -> bool:
        """Return whether both seats lie on one line."""
        ends = (other.origin, other.origin + other.direction * 100)
        return all(end.distanceToLine(self.origin, self.direction) < SAME_SIZE for end in ends)

    def is_beside(self, other: Seat) -> bool:
        """Return whether both seats are parallel, but not on one line."""
        return bool(self.direction.cross(other.direction).Length < 1e-6) and not self.is_in_line_with(other)


def upright(direction: Vector, up: Vector | None = None) -> Rotation:
    """Return the rotation with Z along `direction`, and Y as near to `up` as it can be."""
    if up is None:
        up = Y if abs(direction.z) > 0.999 else Z
    return App.Rotation(up.cross(direction), up, direction, "ZYX")


def inset(part: Part) -> float:
    """Return how many mm a part's centre lies behind the face that it is flush with. A flange stays in front of it."""
    flange = part.drawn_dimensions.get("flange_thickness_mm", 0.0) if part.kind == BUSHING else 0.0
    return 0.0 if part.kind == RAIL else (part.length or 0.0) / 2 - flange
