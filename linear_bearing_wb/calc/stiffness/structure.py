"""The rigid carriage on its holds, each a spring in series with its bending shaft, at some positions of the stroke.

The holds' forces f and the carriage's movement q follow together from  B q - C f = misfit  and  B' f = load,
where B is how the carriage pushes the holds, and C how they give. So the shafts' bending shares out the load.
"""

from __future__ import annotations

import copy
from typing import Sequence

import numpy as np

from .. import small_matrices
from ..arrays import Array
from ..model import AxisModel
from ..sharing import sharing_of
from .held_shaft import HeldShaft
from .holds import DRIVE, ROLL, Holds, X, arm_of, is_free_to_roll, rigid_map
from .springs import Spring, turning_levers

# Rigid holds give this much, in mm/N, so that more of them than the carriage needs can be solved.
LEAST_GIVE = 1e-12
TURNING_ARM = 25.0  # mm, at which a rigid hold against turning gives as much


def own_give(model: AxisModel, holds: Holds, springs: Sequence[Spring], peaks: Array, resting: Array) -> Array:
    """[hold, hold]: the bushings' own, under their peak loads, and their forces at rest [bushing, 2]."""
    give = np.zeros(holds.count)
    for i, spring in enumerate(springs):
        if spring.at_one_newton:
            y, z = spring.compliance(float(peaks[i]), -model.sense * resting[i]).tolist()
            roll, tilt = turning_levers(spring.bushing.part)
            turning = 0.0 if is_free_to_roll(model) else max(y, z) / roll**2
            own = holds.owners == i
            give[own] = np.array([0.0, y, z, turning, z / tilt**2, y / tilt**2])[holds.freedoms[own]]
    return np.diag(give)


class Structure:
    def __init__(self, model: AxisModel, holds: Holds, positions: Array, own: Array, drive: float | None) -> None:
        """`own` is the bushings' give, [hold, hold] or one such for each position; `drive` is in N/mm."""
        self.model, self.holds, self.positions, self.own = model, holds, positions, own
        self.shafts = [HeldShaft(model, i, holds, positions) for i in range(len(model.shafts)) if model.bushings_on(i)]
        self.shaft_gives = [shaft.give() for shaft in self.shafts]
        is_drive = holds.owners == DRIVE
        self.drive_give = is_drive * (is_drive.sum() / drive if drive else 0.0)
        give = sum(self.shaft_gives, own + np.diag(self.drive_give))
        self.gives = bool(np.abs(give).max() > LEAST_GIVE)
        count, pushes = holds.count, holds.at(positions)
        system = np.zeros((len(positions), count + 6, count + 6))
        system[:, :count, :count] = -give - np.diag(LEAST_GIVE / np.where(holds.freedoms < ROLL, 1.0, TURNING_ARM**2))
        system[:, :count, count:] = pushes
        system[:, count:, :count] = np.swapaxes(pushes, 1, 2)
        # From (misfit, load) to (forces, movement)
        self.inverse: Array = np.asarray(small_matrices.inv(system), dtype=float)

    @property
    def to_forces(self) -> Array:
        """[position, hold, 6]: from a load."""
        return self.inverse[:, :-6, -6:]

    @property
    def flexibility(self) -> Array:
        """[position, 6, 6]"""
        return self.inverse[:, -6:, -6:]

    def only(self, places: list[int]) -> Structure:
        """At some of its positions."""
        some = copy.copy(self)
        some.positions, some.inverse = self.positions[places], self.inverse[places]
        some.own = self.own if self.own.ndim == 2 else self.own[places]
        some.shafts = [shaft.only(places) for shaft in self.shafts]
        some.shaft_gives = [give[places] for give in self.shaft_gives]
        return some

    def misfits(self, fields: Array) -> Array:
        """[case, position, hold]: what the shafts' own weight does to the holds, under fields[case, 3] in m/s2."""
        sag = sum((shaft.sag() for shaft in self.shafts), np.zeros((len(self.positions), self.holds.count, 2)))
        return np.moveaxis(sag @ (self.model.sense * fields[:, 1:].T), -1, 0)

    def solve(self, misfits: Array, loads: Array) -> tuple[Array, Array]:
        """The holds' forces and the carriage's movement, for [case, position, hold] and [case, position or 1, 6]."""
        known = np.concatenate([misfits, np.broadcast_to(loads, (*misfits.shape[:2], 6))], axis=-1)
        found = (self.inverse @ known.transpose(1, 2, 0)).transpose(2, 0, 1)
        return found[..., :-6], found[..., -6:]

    def settle(self, springs: Sequence[Spring], loads: Array, fields: Array) -> Array:
        """The movement, with the shafts' own weight, and each ball bushing's give taken at the load that it gets."""
        misfits = self.misfits(fields)
        forces, movement = self.solve(misfits, loads)
        for i, spring in enumerate(springs):
            if not spring.is_linear:
                own = self.holds.radial(i)
                actual = spring.compliances(-self.model.sense * forces[..., own])[..., None]
                misfits[..., own] += (actual - self.own.diagonal()[own]) * forces[..., own]
        if not all(spring.is_linear for spring in springs):
            movement = self.solve(misfits, loads)[1]
        return movement + self._squeezed() if self.model.pulley_forces else movement

    def _squeezed(self) -> Array:
        """[position, 6]: a belt bends the shafts towards each other, and the carriage stays midway between them."""
        sharing, movement = sharing_of(self.model), np.zeros((len(self.positions), 6))
        if sharing.belt is None:
            return movement
        own = self.holds.owners[self.holds.owners != DRIVE], self.holds.freedoms[self.holds.owners != DRIVE] - 1
        pulls = np.hstack([sharing.belt.forces, sharing.belt.moments])[own]
        give = sum(self.shaft_gives, self.own)[..., : len(pulls), : len(pulls)]
        movement[:, 1:] = give @ pulls @ np.hstack([sharing.to_forces, sharing.to_moments])[own]
        movement[:, X] = -movement @ rigid_map(arm_of(self.model, self.model.drive_center))[X]
        return movement
