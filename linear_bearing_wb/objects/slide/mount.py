"""What a slide's plate is bolted to: a pillow block, a rail's block, or a bushing in its housing.

A slide's own frame has x along the travel and z from the shafts towards the plate.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import FreeCAD as App
import numpy as np

from ...calc.model import Vec
from ...freecad_types import Rotation
from ...parts.part import Part
from ...solids.blocks import mounting_face, mounting_holes, thread_diameter
from ...solids.housing import HousingSpec, housing_layout
from ...solids.housing_bulk import housing_bulk
from ...solids.primitives import Point, X, Y, Z

# From a part's frame, whose Z lies along the shaft, to the slide's.
Y_UP = App.Rotation(Y, Z, X)
Y_DOWN = App.Rotation(-Y, -Z, X)
_CLEARANCE_PER_THREAD = 1.1


@dataclass(frozen=True)
class Mount:
    """This is the face that meets the plate, in the frame of the block or housing."""

    face_y: float
    length: float
    width: float
    holes: tuple[Point, ...]  # (x, z)
    hole_diameter: float
    offset: float = 0.0  # of the housing from its bushing, along the shaft; a flange lies outside it

    @property
    def height(self) -> float:
        """Return the distance from the guide's centre line to the face, in mm."""
        return abs(self.face_y)

    @property
    def turn(self) -> Rotation:
        """Return the rotation that brings the face to the plate."""
        return Y_UP if self.face_y > 0 else Y_DOWN


def needs_housing(part: Part) -> bool:
    """Return whether the part is a round bushing, which needs a housing to be bolted to a plate."""
    return part.outer_diameter is not None


@lru_cache(maxsize=2048)
def mount_of(part: Part, spec: HousingSpec | None = None) -> Mount:
    """Return the face of a block, or of a bushing's housing, that a plate is bolted to."""
    if needs_housing(part):
        layout = housing_layout(part, spec)
        offset = -sum(layout.bushing_centres)
        return Mount(layout.mounting_face_y, layout.length, layout.width, layout.holes, layout.hole_diameter, offset)
    size, thread = part.drawn_dimensions, thread_diameter(part)
    hole = round(_CLEARANCE_PER_THREAD * thread, 1) if thread else size.get("hole_diameter_mm", 0.0)
    holes = tuple(mounting_holes(part)) if hole else ()
    return Mount(mounting_face(part), part.length or 0.0, size["width_mm"], holes, hole)


@lru_cache(maxsize=1024)
def bulk_in_slide(part: Part, spec: HousingSpec) -> tuple[float, Vec, list[list[float]]]:
    """Return a housing's volume in mm3, its centre from the bushing's in mm, and its inertia at a density of 1.

    The centre and the inertia [3, 3] are in the slide's coordinates.
    """
    (volume, centre, inertia), mount = housing_bulk(part, spec), mount_of(part, spec)
    turn = np.array([mount.turn.multVec(unit) for unit in (X, Y, Z)]).T
    x, y, z = (turn @ centre).tolist()
    return volume, (x + mount.offset, y, z), (turn @ inertia @ turn.T).tolist()
