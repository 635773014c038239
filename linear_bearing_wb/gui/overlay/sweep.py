"""A result at one position and in one load case, as world points and vectors."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...calc.arrays import Array
from ...calc.model import Force, Mass
from ...calc.model.choices import CONSTANT
from ...calc.result import AxisResult

HIGHEST_LOAD, LARGEST_DEFLECTION = -1, -2  # in place of a case: whichever has that at each position
SAG = 0.1  # the largest deflection is drawn as up to this share of the longest shaft


@dataclass(frozen=True, eq=False)
class Arrow:
    """A force in N at a point in mm, both [3] in the world."""

    name: str
    at: Array
    force: Array
    moment: float = 0.0  # N mm

    @property
    def newtons(self) -> float:
        """The size of the force."""
        return float(np.linalg.norm(self.force))


@dataclass(frozen=True, eq=False)
class Instant:
    """The loads and the bent shafts in one load case at one position."""

    bushings: list[Arrow]  # as the carriage presses on its guides
    forces: list[Arrow]
    drive: Arrow
    center_of_gravity: Array | None
    shafts: list[tuple[Array, Array]]  # points along each, and the deflection there


class Sweep:
    """All cases at all positions of a result that has figures."""

    def __init__(self, result: AxisResult) -> None:
        assert result.model and result.cycle and result.solution
        self.result, self.model, self.cycle, self._solution = result, result.model, result.cycle, result.solution
        frame = self.model.frame
        self._origin, self._to_world = np.array(frame.origin), np.array([frame.x, frame.y, frame.z])
        self._loads: list[Mass | Force] = [*self.model.moving_masses, *self.model.forces]
        self._bendings = [shaft.bending for shaft in result.shafts if shaft.bending is not None]

    @property
    def drawn_position(self) -> int:
        """The position nearest to where the carriage is drawn."""
        return int(abs(self.cycle.positions).argmin())

    def millimetres(self, position: int) -> float:
        """Return a position's distance from the start of the stroke."""
        return float(self.cycle.positions[position] - self.cycle.positions[0])

    @cached_property
    def size(self) -> float:
        """How large the axis is, in mm."""
        spread = float(np.linalg.norm(np.ptp([bushing.center for bushing in self.model.bushings], axis=0)))
        return max(
            2 * spread, 50.0, self.cycle.travel.stroke * (not self._bendings), *(s.length for s in self.model.shafts)
        )

    @cached_property
    def exaggeration(self) -> float:
        """The factor by which deflections are enlarged. It is the same for every case and position."""
        room = SAG * max((shaft.length for shaft in self.model.shafts), default=0.0)
        return round_factor(room, self.result.max_deflection or 0.0)

    @cached_property
    def largest_bushing_force(self) -> float:
        """The largest force on any bearing in N, over all cases and positions."""
        return float(np.nan_to_num(np.linalg.norm(self._solution.loads.forces, axis=-1)).max())

    @cached_property
    def largest_outside_force(self) -> float:
        """The largest added force or drive force in N, over all cases."""
        return float(np.linalg.norm(self.cycle.applied[:, len(self.model.moving_masses) :], axis=-1).max())

    def case_for(self, choice: int, position: int) -> int:
        """Return the index of a load case. `choice` is an index, HIGHEST_LOAD or LARGEST_DEFLECTION."""
        if choice >= 0:
            return choice
        if choice == LARGEST_DEFLECTION and self._bendings:
            sizes = np.max([np.linalg.norm(curve[:, position], axis=-1).max(axis=1) for curve in self._curves], axis=0)
        else:
            sizes = np.nan_to_num(_at(self._solution.nominal, position)).max(axis=1)
        # Rounding keeps the choice from flitting between equal cases.
        return int(np.where(self.cycle.occurs[:, position], sizes.round(9), -1.0).argmax())

    def idle_forces(self, case: int) -> list[str]:
        """Return the names of the varying forces that are off in a case."""
        applied = self.cycle.applied[case, len(self.model.moving_masses) : -1]
        pairs = zip(self.model.forces, applied)
        return list(
            dict.fromkeys(force.name for force, vector in pairs if force.profile != CONSTANT and not vector.any())
        )

    def rider_ends(self, case: int) -> list[int]:
        """Return for each carried axis whether the case has it at the start (0) or the end (1) of its stroke."""
        sides: list[int] = []
        for r, rider in enumerate(self.model.riders):
            i = next((i for i, load in enumerate(self._loads) if load.riders[-1:] == (r,)), None)
            if i is None:
                sides.append(0)
                continue
            shift = self.cycle.points[case, i] - self._loads[i].at
            for carrier in self._loads[i].riders[:-1]:
                shift = shift - self.model.riders[carrier].ends[sides[carrier]]
            sides.append(int(np.linalg.norm(shift - np.array(rider.ends), axis=1).argmin()))
        return sides

    def shifts(self, case: int, position: int) -> Array:
        """Return how far this carriage, and then each carried one on its own guides, is from where it is drawn: [axis,
        3].
        """
        riders = [rider.ends[side] for rider, side in zip(self.model.riders, self.rider_ends(case))]
        shifts: Array = np.array([(self.cycle.positions[position], 0.0, 0.0), *riders]) @ self._to_world
        return shifts

    def instant(self, case: int, position: int) -> Instant | None:
        """Return the loads and the bent shafts, or None where the case does not occur at this position."""
        if not self.cycle.occurs[case, position]:
            return None
        model, loads, to_world = self.model, self._solution.loads, self._to_world
        carriage = self._origin + self.cycle.positions[position] * to_world[0]
        of_bushings, of_shafts = (self._origin, carriage) if model.shafts_move else (carriage, self._origin)
        forces, moments = _at(loads.forces, position)[case], _at(loads.moments, position)[case]
        bushings = [
            Arrow(b.name, of_bushings + b.center @ to_world, force @ to_world[1:], float(np.linalg.norm(moment)))
            for b, force, moment in zip(model.bushings, forces, moments)
        ]
        points, applied = carriage + self.cycle.points[case] @ to_world, self.cycle.applied[case] @ to_world
        kg = np.array([mass.kg for mass in model.moving_masses])
        outside = [
            Arrow(f.name, points[i], applied[i]) for i, f in enumerate(model.forces, len(kg)) if applied[i].any()
        ]
        shafts = []
        for bending, curve in zip(self._bendings, self._curves):
            shaft, x = bending.shaft, bending.stations
            line = np.stack([x, shaft.y + shaft.skew[0] * x, shaft.z + shaft.skew[1] * x], axis=1)
            shafts.append((of_shafts + line @ to_world, curve[case, position] @ to_world[1:]))
        center = kg @ points[: len(kg)] / kg.sum() if kg.any() else None
        return Instant(bushings, outside, Arrow("", points[-1], applied[-1]), center, shafts)

    @cached_property
    def _curves(self) -> list[Array]:
        return [bending.deflection() for bending in self._bendings]


def round_factor(room: float, movement: float) -> float:
    """Return a round factor of at least 1 that enlarges a movement to at most `room` mm."""
    most = room / movement if movement > 1e-6 else 1.0
    decade = 10.0 ** math.floor(math.log10(max(most, 1.0)))
    return max((step * decade for step in (2, 5) if step * decade <= most), default=decade)


def _at(values: Array, position: int) -> Array:
    """values[case, position, ...], where one position may stand for all."""
    return values[:, min(position, values.shape[1] - 1)]
