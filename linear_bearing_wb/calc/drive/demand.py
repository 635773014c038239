"""The thrust on the most heavily loaded belt or screw of an axis."""

from __future__ import annotations

from dataclasses import dataclass

from ..loads.cycle import Cycle
from ..model import AxisModel
from ..part_results import Drive
from .arrangement import drive_count

LEAST_SLOPE = 0.05  # an axis is a lift if more than this share of gravity acts along its travel


@dataclass(frozen=True)
class DriveDemand:
    """The thrusts of an axis in N, and the share of them that one belt or screw takes."""

    model: AxisModel
    cycle: Cycle
    thrust: Drive

    @property
    def stroke(self) -> float:
        """The stroke in mm."""
        return self.cycle.travel.stroke

    @property
    def peak(self) -> float:
        """The largest thrust on one belt or screw."""
        count = drive_count(self.model)
        if len(self.thrust.each) == count:
            return max(thrust for _, _, thrust in self.thrust.each)
        return self.thrust.peak_thrust / count

    @property
    def share(self) -> float:
        """The peak thrust of that belt or screw, divided by the peak thrust of the whole axis."""
        return self.peak / self.thrust.peak_thrust if self.thrust.peak_thrust else 1 / drive_count(self.model)

    @property
    def holding(self) -> float:
        """The thrust that holds the whole carriage at rest."""
        return max(abs(float(self.cycle.drive_forces[case])) for case in self.cycle.rest_cases)

    @property
    def is_lift(self) -> bool:
        """Whether the carriage's weight acts along its travel."""
        along, *across = self.model.gravity
        return along**2 > LEAST_SLOPE**2 * sum(share**2 for share in across) and self.holding > 0


def moving_mass(model: AxisModel) -> float:
    """Return the mass in kg of all that moves along the travel."""
    return sum(mass.kg for mass in model.moving_masses)
