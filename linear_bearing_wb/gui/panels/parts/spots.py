"""Where new parts go on the selected seats, and which way up."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, Sequence

import FreeCAD as App

from ....freecad_types import Placement, Rotation, Vector
from ....parts.part import BUSHING, RAIL, Part
from ....solids.blocks import mounting_face
from ....solids.primitives import Y, Z
from ...seats import Seat, inset, upright


class PartPlace(NamedTuple):
    """The place of one new part."""

    placement: Placement  # in the world
    seat: Seat | None
    share: float = 0.0  # of its shaft's length, that it keeps its distance from: 1 is the far end
    is_twin: bool = False  # the second of a pair, which follows the spot before it


@dataclass(frozen=True)
class Placing:
    """The position, number and angle of new parts that the user has asked for."""

    position: float  # along the first seat; or the offset from a face or rim
    count: int
    spacing: float | None
    at_ends: bool
    turn: float  # degrees
    is_flipped: bool

    def rotation(self, part: Part | None, direction: Vector, up: Vector | None = None) -> Rotation:
        """Return a part's rotation: feet and openings down, and a pillow block's mounting face up, to take a plate."""
        is_block = part is not None and part.kind == BUSHING and part.style == "block"
        turn = upright(direction, up).multiply(App.Rotation(Z, self.turn + 180 * is_block))
        return turn.multiply(App.Rotation(Y, 180 * self.is_flipped))

    def usual_spacing(self, seat: Seat, length: float, part: Part | None) -> float:
        """Return the spacing in mm that is used where the user gives none."""
        to_ends = (seat.length - length) / max(self.count - 1, 1)
        return to_ends if part is not None and part.kind != BUSHING else min(3 * length, to_ends)

    def spots(self, seats: Sequence[Seat], part: Part | None, length: float) -> list[PartPlace]:
        """Return the places on the seats for a part that is `length` mm long. For a custom bearing, `part` is None."""
        is_support = part is not None and part.kind != BUSHING
        spots = []
        for seat in seats:
            direction, origin = seat.direction, seat.origin
            if seat.is_flat and seat.up is not None and part is not None:
                origin = origin - seat.up * mounting_face(part)
            for height, share, is_reversed in self._along(seats[0], seat, part, length):
                up = across_the_pair(seats) if seat.up is None and not is_support else seat.up
                turn = self.rotation(part, direction * (-1 if is_reversed else 1), up)
                spots.append(PartPlace(App.Placement(origin + direction * height, turn), seat, share))
        return spots

    def _along(self, first: Seat, seat: Seat, part: Part | None, length: float) -> list[tuple[float, float, bool]]:
        """Return each centre's distance from the seat's origin, its share, and whether it is turned end for end."""
        is_support = part is not None and part.kind != BUSHING
        if seat.is_flush:
            offset = self.position * first.is_flush
            if seat.is_hole and is_support:
                return [(offset - length / 2, 0.0, True)]
            depth = length / 2 if seat.is_hole is False or part is None else inset(part)
            return [(offset + depth, float(seat.is_far_end and is_support), False)]
        if self.at_ends and part is not None:
            if part.kind == RAIL:
                return [(seat.length / 2, 0.5, False)]
            # A flange faces outwards at each end.
            return [(length / 2, 0.0, False), (seat.length - length / 2, 1.0, part.style == "flange_support")]
        middle = seat.clicked if first.is_flush else self._level_with(first, seat)
        count = 1 if length >= seat.length else self.count
        spacing = self.spacing or self.usual_spacing(seat, length, part)
        return [(middle + (i - (count - 1) / 2) * spacing, 0.0, False) for i in range(count)]

    def _level_with(self, first: Seat, seat: Seat) -> float:
        """Return the position on a seat that is level with that on the first, wherever each shaft was clicked."""
        if not first.is_beside(seat):
            return self.position if seat is first else seat.clicked
        return float((first.origin + first.direction * self.position - seat.origin).dot(seat.direction))


def across_the_pair(seats: Sequence[Seat]) -> Vector | None:
    """Return the side of two parallel shafts that one plate can lie on: the upper one, or else the front."""
    first, other = seats[0], next((seat for seat in seats[1:] if seats[0].is_beside(seat)), None)
    if other is None or first.is_flush:
        return None
    normal = first.direction.cross(other.origin - first.origin).normalize()
    leaning = next(value for value in (normal.z, -normal.y, normal.x) if abs(value) > 1e-6)
    return normal if leaning > 0 else normal * -1
