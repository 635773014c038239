"""The equations that join the links, solved at many positions of the axes at once.

The unknowns are the force f in each constraint and the rigid movement q of each carriage. For loads x,

    G f + E' q = -H x    no constraint opens: its spring, its shaft and its two links take up the movement
    E f        = -R x    each carriage is in balance

G is the flexibility of the constraints, H their deflection under the loads, and E and R give the resultants on the
carriages. This is the mixed form of the force method (Przemieniecki, Theory of Matrix Structural Analysis).
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from .assembly import FRAME, Assembly
from .rigid_body import ROLL

# A rigid constraint has this compliance in mm/N, so that more of them than a carriage needs can be solved.
LEAST_COMPLIANCE = 1e-12
TURNING_ARM = 25.0  # mm, at which a rigid constraint against turning deflects as much


def constraint_rows(assembly: Assembly) -> list[slice]:
    """Return the numbers of each axis's constraints. The number after each axis's last is that of its motor."""
    ends = np.cumsum([axis.constraints.count + 1 for axis in assembly.axes]).tolist()
    return [slice(end - 1 - axis.constraints.count, end - 1) for axis, end in zip(assembly.axes, ends)]


@dataclass(frozen=True, eq=False)
class Adjustment:
    """What differs on one axis from its ordinary springs."""

    axis: int
    has_rigid_drive: bool = False
    bearings: Array | None = None  # [position, constraint, constraint], in place of its bearings' compliance


@dataclass(frozen=True, eq=False)
class Deformation:
    """The structure at one position of its axes, under some load cases. Arrays begin with [case]."""

    assembly: Assembly
    positions: Array  # [axis]
    loads: Array  # [case, coordinate], with what the constraints put on the links
    forces: Array  # [case, constraint]
    rigid: Array  # [case, rigid coordinate]: the movement of each carriage's reference, and then of each rotor
    springs: Array  # [constraint, constraint]: the compliance of the bearings and drives


class SolvedAssembly:
    """The response of an assembly to some unit loads, at each of many positions."""

    def __init__(
        self, assembly: Assembly, positions: Array, loads: Array, adjustment: Adjustment | None = None
    ) -> None:
        """Solve at positions[position, axis] for loads[load, coordinate]."""
        self.assembly, self.positions, self.loads, self._adjustment = assembly, positions, loads, adjustment
        self.rows = constraint_rows(assembly)
        self.count = self.rows[-1].stop + 1
        size = self.count + len(assembly.rigid)
        self._system, self._inputs = (
            np.zeros((len(positions), size, size)),
            np.zeros((len(positions), size, len(loads))),
        )
        self._direct = np.zeros((len(loads), len(loads)))  # the loads' flexibility with every constraint open
        # Each axis stands at only a few different positions, and its terms are worked out once for each.
        self._distinct = [np.unique(column, return_inverse=True) for column in positions.T]
        self._add_springs()
        self._add_shafts()
        for link in range(len(assembly.links)):
            self._add_link(link)
        self._system[:, self.count :, : self.count] = np.swapaxes(self._system[:, : self.count, self.count :], 1, 2)
        self._inputs[:, self.count :] = loads[:, assembly.rigid].T
        self.response: Array = -np.linalg.solve(self._system, self._inputs)  # [position, f and q, load]
        del self._system

    @cached_property
    def flexibility(self) -> Array:
        """The movement at each load under each load [position, load, load]."""
        flexibility: Array = self._direct + np.swapaxes(self._inputs, 1, 2) @ self.response
        return flexibility

    def movements(self, amplitudes: Array, count: int) -> Array:
        """Return the movements at the first `count` loads, under these amplitudes. Both are [case, position, load].

        Each ball bushing deflects as it does under the load that it gets, by the unit load theorem.
        """
        cases = np.moveaxis(amplitudes, 0, -1)
        movements = self.flexibility[:, :count] @ cases
        for axis, rows in zip(self.assembly.axes, self.rows):
            if not all(spring.is_linear for spring in axis.springs):
                corrections = axis.ball_corrections(np.swapaxes(self.response[:, rows] @ cases, 1, 2))
                movements += np.swapaxes(corrections @ self.response[:, rows, :count], 1, 2)
        return np.moveaxis(movements, -1, 0)

    def deformation(self, position: int, amplitudes: Array) -> Deformation:
        """Return the state at one of the positions under amplitudes[case, load]."""
        assembly, at = self.assembly, self.positions[position]
        unknowns, loads = amplitudes @ self.response[position].T, amplitudes @ self.loads
        for index, (link, own) in enumerate(zip(assembly.links, assembly.link_coordinates)):
            for k, is_moving in assembly.axes_attached_to(index):
                loads[:, own] += (
                    unknowns[:, self.rows[k]] @ assembly.axes[k].constraint_loads(link, is_moving, at[[k]])[0]
                )
        springs = self._springs[position if len(self._springs) > 1 else 0]
        return Deformation(assembly, at, loads, unknowns[:, : self.count], unknowns[:, self.count :], springs)

    @cached_property
    def _springs(self) -> Array:
        """The compliance of the bearings and drives [position or 1, constraint, constraint]."""
        adjusted = self._adjustment or Adjustment(-1)
        springs = np.zeros((1 if adjusted.bearings is None else len(self.positions), self.count, self.count))
        for k, (axis, rows) in enumerate(zip(self.assembly.axes, self.rows)):
            own = adjusted if adjusted.axis == k else Adjustment(k)
            springs[:, rows, rows] = axis.bearing_compliance if own.bearings is None else own.bearings
            if not own.has_rigid_drive:
                springs[:, rows, rows] += np.diag(axis.transmission_compliance)
                springs[:, rows.stop, rows.stop] = 1 / axis.drive.motor if axis.drive.motor else 0.0
        return springs

    def _add_springs(self) -> None:
        least = np.full(self.count, LEAST_COMPLIANCE)
        for k, (axis, rows) in enumerate(zip(self.assembly.axes, self.rows)):
            least[rows] /= np.where(axis.constraints.freedoms < ROLL, 1.0, TURNING_ARM**2)
            # The transmission pulls on the rotor, and the motor holds that.
            rotor = self.count + 6 * len(self.rows) + k
            self._system[:, rows, rotor], self._system[:, rows.stop, rotor] = -1.0 * axis.constraints.is_drive, 1.0
        self._system[:, : self.count, : self.count] = self._springs + np.diag(least)

    def _add_shafts(self) -> None:
        for shaft in self.assembly.shafts:
            rows, (positions, which) = self.rows[shaft.axis], self._distinct[shaft.axis]
            among, to_own = shaft.guide.flexibilities(positions)
            loads = self.loads[:, shaft.coordinates]
            self._system[:, rows, rows] += among[which]
            self._inputs[:, rows] += (to_own @ loads.T)[which]
            self._direct += loads @ shaft.guide.own_flexibility @ loads.T

    def _add_link(self, index: int) -> None:
        assembly, link = self.assembly, self.assembly.links[index]
        if index == FRAME and link.size == 6:
            return
        sides = assembly.axes_attached_to(index)
        pushes = {k: assembly.axes[k].constraint_loads(link, is_moving, self._distinct[k][0]) for k, is_moving in sides}
        if index != FRAME:
            resultant = slice(self.count + 6 * index - 6, self.count + 6 * index)
            for k, own in pushes.items():
                self._system[:, self.rows[k], resultant] = own[self._distinct[k][1], :, :6]
        if link.size == 6:
            return
        loads = self.loads[:, assembly.link_coordinates[index]]
        self._direct += loads @ link.flexibility @ loads.T
        for k, is_moving in sides:
            rows, (positions, which) = self.rows[k], self._distinct[k]
            moved = pushes[k].reshape(-1, link.size) @ link.flexibility
            self._inputs[:, rows] += (moved @ loads.T).reshape(len(positions), -1, len(loads))[which]
            for j, others in pushes.items():
                among = (moved @ others.reshape(-1, link.size).T).reshape(len(positions), -1, *others.shape[:2])
                self._system[:, rows, self.rows[j]] += among[which, :, self._distinct[j][1]]
            local = (
                assembly.axes[k].rail_flexibility(link, positions)
                if assembly.axes[k].has_guides_on(is_moving)
                else None
            )
            if local is not None:
                self._system[:, rows, rows] += local[which]
