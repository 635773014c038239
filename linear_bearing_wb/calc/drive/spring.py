"""The drive as springs and a mass along the travel."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..model import AxisModel, Belt
from ..rounding import figure


@dataclass(frozen=True)
class DriveSpring:
    """All of an axis's drives together, referred to the travel.

    The chain runs from the carriage through the transmission to the rotor, and through the motor's field to the frame.
    """

    transmission: float | None = None  # N/mm of the belts, or of the screws, nuts and end bearings; None is rigid
    motor: float | None = None  # N/mm with which the motors hold their rotors; None is rigid
    rotor_kg: float = 0.0  # the mass that has the inertia of all that turns
    notes: tuple[str, ...] = ()  # what is estimated or left out, in whole sentences

    @property
    def stiffness(self) -> float | None:
        """The transmission and the motor in series, in N/mm; None where neither is known."""
        compliance = sum(1 / spring for spring in (self.transmission, self.motor) if spring)
        return 1 / compliance if compliance else None


def driving_belts(model: AxisModel) -> list[Belt]:
    """Those that the drive's stiffness is taken from."""
    return [] if model.drive_stiffness else [belt for belt in model.belts if belt.drives and belt.axial_rigidity]


def belt_length(model: AxisModel, belt: Belt, stroke: float) -> float:
    points = [pulley.at for pulley in belt.pulleys]
    if len(points) > 1:
        return sum(map(math.dist, points, [*points[1:], points[0 if belt.is_loop else -1]]))
    along = [bushing.center[0] for bushing in model.bushings]
    least = stroke + max(along) - min(along) + model.bushings[0].length
    return 2 * max([*(shaft.length for shaft in model.shafts), *(rail.length for rail in model.rails)], default=least)


def drive_spring(model: AxisModel, stroke: float) -> DriveSpring:
    """Return the drive where it is softest in a stroke of this many mm."""
    belts = {belt: belt_length(model, belt, stroke) for belt in driving_belts(model)}
    # A belt pulls from both sides, and is softest with half of its length on each.
    of_belts = sum(4 * (belt.axial_rigidity or 0.0) / max(length, 1.0) for belt, length in belts.items())
    notes = tuple(
        f"The drive's stiffness is an estimate for {figure(length, 4)} mm of {belt.name}, at its softest. The motor, "
        "the pulleys and the teeth give as well, and are left out."
        for belt, length in belts.items()
    )
    return DriveSpring(model.drive_stiffness or of_belts or None, notes=notes)
