"""The guides by the elastic method: ball by ball under load, and for ringing as stiff as the balls are at rest."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Sequence

import numpy as np

from .. import small_matrices
from ..arrays import Array, cross
from ..elastic.contacts import TILT
from ..elastic.newton import NotConvergedError
from ..elastic.run import Run
from ..sharing import centroid_on_carriage
from .guides import Guides
from .holds import PITCH, YAW, Holds, X, Y, Z, arm_of, needs_tilt, rigid_map
from .play import play_of
from .springs import TEST_FORCE_PER_BORE

FREE = 1e-6  # of a bushing's least radial stiffness: what is left of it against a tilt that nothing resists


class BallGuides(Guides):
    def __init__(self, run: Run) -> None:
        super().__init__(run.model, run.cycle, run.solution.loads)
        self.run = run
        self._along = rigid_map(arm_of(self.model, self.model.drive_center))[X]
        self._centres = centroid_on_carriage(self.model, self.cycle) - self.model.centroid

    @cached_property
    def holds(self) -> Holds:
        return Holds(self.model, every_tilt=True)

    @property
    def depends_on_placing(self) -> bool:
        return True

    def own(self, places: Sequence[int], placing: int | None) -> Array:
        contacts, states, holds = self.run.axis.contacts, self.run.states, self.holds
        at_rest = self.cycle.rest_cases[placing or 0], list(places)
        count, shapes, _ = contacts.shapes.shape
        movement = states.unknowns[at_rest].T[: count * shapes * 2].reshape(count, shapes, 2, -1)
        tangents = contacts.tangent(movement, contacts.normals(states.row_angles[at_rest].T))
        give = np.zeros((len(places), holds.count, holds.count))
        for i, bushing in enumerate(self.model.bushings):
            rated = contacts.constants[i] * contacts.per_row[i] * contacts.rings[i].on_row[0]
            least = math.pow(rated**2 * TEST_FORCE_PER_BORE * bushing.part.bore, 1 / 3)
            is_loose = bushing.clearance > 0 or bushing.part.self_alignment
            floor = np.sqrt(least * np.repeat([1.0, FREE if is_loose and not needs_tilt(self.model) else 1.0], 2))
            scaled = tangents[:, i, : 2 * TILT + 2, : 2 * TILT + 2] / np.outer(floor, floor)
            strengths, shape = small_matrices.eigh(scaled)
            shape = shape / (floor * (1.0, 1.0, contacts.arms[i], -contacts.arms[i]))[:, None]
            rows = np.array([holds.numbers[i, f] for f in (Y, Z, YAW, PITCH)])
            give[:, rows[:, None], rows] = (shape / np.maximum(strengths, 1.0)[:, None]) @ np.swapaxes(shape, 1, 2)
        return give

    def move(self, loads: Array, fields: Array) -> Array:
        """NaN where the balls find no balance. The shafts' own weight is always that under gravity."""
        across = loads - loads[..., :1] * self._along
        moments = across[..., 3:] - cross(self._centres, across[..., :3])
        on_balls = np.concatenate([np.broadcast_to(across[..., 1:3], (*moments.shape[:2], 2)), moments], axis=-1)
        everywhere = np.arange(len(self.cycle.positions))
        try:
            states = self.run.axis.solve(on_balls, everywhere, self.run.orientations.for_life)
        except NotConvergedError:
            return np.full((len(loads), len(everywhere), 6), np.nan)
        return self._movement(states.carriage, loads[..., X])

    @cached_property
    def movements(self) -> Array:
        return self._movement(self.run.states.carriage, -self.cycle.drive_forces[:, None])

    def _movement(self, carriage: Array, thrusts: Array) -> Array:
        movement = np.concatenate([np.zeros((*carriage.shape[:2], 1)), carriage], axis=-1)
        movement[..., :3] -= cross(movement[..., 3:], self._centres)
        movement[..., X] += (thrusts / self.drive if self.drive else 0.0) - movement @ self._along
        return movement

    def tool_stiffnesses(self, compliances: list[float]) -> tuple[float | None, ...]:
        along, *across = self.run.tool.stiffnesses
        if self.drive and along != 0:
            along = 1 / (1000 / self.drive + (1 / along if along else 0.0))
        return (along, *across)

    @cached_property
    def added_play(self) -> float:
        plays = [max(play_of(self.model, b) - 2 * max(b.clearance, 0.0), 0.0) for b in self.model.bushings]
        return float(np.dot(*self._play_terms(plays)))
