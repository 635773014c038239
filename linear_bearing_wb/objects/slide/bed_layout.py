"""Where the bed under a slide's rails, or the base plate under its supports, lies, and how large it is."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, Sequence

import FreeCAD as App
import Part as Shapes

from ...errors import InputError
from ...freecad_types import BoundBox, Placement, Shape
from ...parts.beds import Bed
from ...parts.part import Part
from ...solids.primitives import SMALLEST, about


class SupportFoot(NamedTuple):
    """This is a rail or shaft support at its place. Its Z is along the travel, and its foot is at its -Y."""

    placement: Placement
    part: Part
    length: float  # mm; 0 where the part has a length of its own


@dataclass(frozen=True)
class BedOutline:
    """This is a beam or plate in mm. Its origin is the middle of its top face, with Y up and Z along the travel."""

    width: float
    depth: float
    length: float
    wall: float | None = None  # of a tube

    def shape(self) -> Shape:
        """Return the solid. An extrusion is drawn as its outer box, since no table draws its slots."""
        solid = self._box(0.0)
        return solid.cut(self._box(self.wall)).Solids[0] if self.wall else solid

    def _box(self, inset: float) -> Shape:
        corner = App.Vector(inset - self.width / 2, inset - self.depth, -self.length / 2)
        return Shapes.makeBox(self.width - 2 * inset, self.depth - 2 * inset, self.length, corner)


def foot_depth(support: Part) -> float:
    """Return the distance in mm from the line that the bushings or blocks run on down to the support's foot."""
    return support.drawn_dimensions["centre_height_mm"]


def share_one_bed(bed: Bed, rail: Part, spacing: float) -> bool:
    """Return whether rails that are `spacing` mm apart all fit on the width of one bed."""
    return spacing + rail.drawn_dimensions["width_mm"] <= bed.width + SMALLEST


def require_bed_fits(bed: Bed, rail: Part, spacing: float) -> None:
    """Raise InputError if the rail is wider than its bed, or if the beds of two rails would run into each other."""
    if not rail.is_guide_rail:
        raise InputError("A bed goes under profile rails. Choose a profile rail, or leave the bed out.")
    width = rail.drawn_dimensions["width_mm"]
    if not share_one_bed(bed, rail, 0.0):
        raise InputError(f"{rail.name} is {width:g} mm wide, and the bed {bed.name} only {bed.width:g} mm.")
    if not share_one_bed(bed, rail, spacing) and spacing < bed.width - SMALLEST:
        raise InputError(
            f"Two beds {bed.name} need their rails at least {bed.width:g} mm apart. "
            f"One bed takes both rails if they are at most {bed.width - width:g} mm apart."
        )


def grouped_by_bed(feet: Sequence[SupportFoot], bed: Bed | None) -> list[list[int]]:
    """Return, for each bed, the indices of the rails on it. Without a `bed`, all stand on one base plate."""
    if bed is None or _footprint(feet).XLength <= bed.width + SMALLEST:
        return [list(range(len(feet)))]
    return [[index] for index in range(len(feet))]


def outline_under(feet: Sequence[SupportFoot], bed: Bed | None, thickness: float) -> tuple[Placement, BedOutline]:
    """Return the place and size of one bed under these feet or, without a `bed`, of a plate of that thickness in mm."""
    box = _footprint(feet)
    if box.YLength > SMALLEST:
        raise InputError("The feet on a bed must lie in one plane. Use one size throughout.")
    placement = feet[0].placement.multiply(App.Placement(box.Center, App.Rotation()))
    if bed is None:
        return placement, BedOutline(round(box.XLength, 6), thickness, round(box.ZLength, 6))
    return placement, BedOutline(bed.width, bed.depth, round(box.ZLength, 6), bed.wall)


def _footprint(feet: Sequence[SupportFoot]) -> BoundBox:
    """Return the box around the undersides of the feet, in the frame of the first."""
    box, into_first = App.BoundBox(), feet[0].placement.inverse()
    for placement, part, length in feet:
        for x in about(part.drawn_dimensions["width_mm"]):
            for z in about(length or part.length or 0.0):
                box.add(into_first.multVec(placement.multVec(App.Vector(x, -foot_depth(part), z))))
    return box
