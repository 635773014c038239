"""The structure under an axis by the elastic method: its own bushings deflect ball by ball."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..arrays import Array, Indices, cross
from ..contact.contacts import TILT
from ..contact.newton import NotConvergedError
from ..contact.run import Run
from ..loads.sharing import centroid_on_carriage
from .bearings import TEST_FORCE_PER_BORE
from .constraints import arm_of, needs_tilt
from .equations import Adjustment
from .play import play_of
from .rigid_body import PITCH, YAW, X, Y, Z, rigid_map
from .statics import RIGID, AxisStructure

FREE = 1e-6  # of a bushing's least radial stiffness: what is left of it against a tilt that nothing resists


class BallStructure(AxisStructure):
    """The balls are solved on rigid supports. What the rest of the machine adds comes from the linear model."""

    has_every_tilt = True

    def __init__(self, run: Run) -> None:
        super().__init__(run.model, run.cycle, run.solution.loads)
        self.run = run
        self._along = rigid_map(arm_of(self.model, self.model.drive_center))[X]
        self._centres = centroid_on_carriage(self.model, self.cycle) - self.model.centroid

    def adjustment(self, places: Indices, placing: int = 0, has_rigid_drive: bool = False) -> Adjustment:
        """Return the bushings as stiff as their balls are at rest, and no softer than under the test force."""
        contacts, states, constraints = self.run.axis.contacts, self.run.states, self.axis.constraints
        at_rest = self.cycle.rest_cases[placing], places
        count, shapes, _ = contacts.shapes.shape
        movement = states.unknowns[at_rest].T[: count * shapes * 2].reshape(count, shapes, 2, -1)
        tangents = contacts.tangent(movement, contacts.normals(states.row_angles[at_rest].T))
        compliance = np.zeros((len(places), constraints.count, constraints.count))
        for i, bushing in enumerate(self.model.bushings):
            rated = contacts.constants[i] * contacts.per_row[i] * contacts.rings[i].on_row[0]
            least = math.pow(rated**2 * TEST_FORCE_PER_BORE * bushing.part.bore, 1 / 3)
            is_loose = bushing.clearance > 0 or bushing.part.self_alignment
            floor = np.sqrt(least * np.repeat([1.0, FREE if is_loose and not needs_tilt(self.model) else 1.0], 2))
            strengths, shape = np.linalg.eigh(tangents[:, i, : 2 * TILT + 2, : 2 * TILT + 2] / np.outer(floor, floor))
            shape = shape / (floor * (1.0, 1.0, contacts.arms[i], -contacts.arms[i]))[:, None]
            rows = np.array([constraints.numbers[i, freedom] for freedom in (Y, Z, YAW, PITCH)])
            softened = shape / np.maximum(strengths, 1.0)[:, None]
            compliance[:, rows[:, None], rows] = softened @ np.swapaxes(shape, 1, 2)
        return Adjustment(self.index, has_rigid_drive, compliance)

    @cached_property
    def _linear(self) -> tuple[AxisStructure, AxisStructure]:
        """The linear model of the axis on its machine, and of the axis alone."""
        alone = replace(self.model, duty=replace(self.model.duty, rigid_frame=True))
        return AxisStructure(self.model, self.cycle, self.loads, self.places), AxisStructure(
            alone, self.cycle, self.loads, self.places
        )

    def move(self, loads: Array, fields: Array, accelerations: Array) -> Array:
        """Return the carriage's movement [case, state, 6], which is NaN where the balls find no balance.

        The shafts' own weight is always that under gravity.
        """
        own = loads[:, : len(self.places)]
        centres = self._centres[self.places] if len(self._centres) > 1 else self._centres
        across = own - own[..., :1] * self._along
        moments = across[..., 3:] - cross(centres, across[..., :3])
        on_balls = np.concatenate([np.broadcast_to(across[..., 1:3], (*moments.shape[:2], 2)), moments], axis=-1)
        try:
            states = self.run.axis.solve(on_balls, self.places, self.run.orientations.for_life)
        except NotConvergedError:
            return np.full((len(loads), len(self.positions), 6), np.nan)
        return self._on_the_machine(states.carriage, loads, fields, accelerations)

    @cached_property
    def steady_vectors(self) -> Array:
        """The tool's movement [case, state, 3] once any vibration has died away."""
        return self.at_tool(self._on_the_machine(self.run.states.carriage[:, self.places], *self.cycle_cases()))

    def _on_the_machine(self, carriage: Array, loads: Array, fields: Array, accelerations: Array) -> Array:
        """Return the movement [case, state, 6] from the balls' solution [case, place, 5] and all the rest."""
        count, drive = len(self.places), self.axis.drive
        movements = np.concatenate([np.zeros((*carriage.shape[:2], 1)), carriage], axis=-1)
        movements[..., :3] -= cross(
            movements[..., 3:], self._centres[self.places] if len(self._centres) > 1 else self._centres
        )
        stretch = loads[:, :count, X] / drive.stiffness if drive.stiffness else 0.0
        stretch = stretch - (accelerations[:, None] * drive.rotor_kg / drive.motor if drive.motor else 0.0)
        movements[..., X] += stretch - movements @ self._along
        if self.stands_alone:
            return movements
        whole, alone = self._linear
        beyond_linear = movements - alone.move(loads[:, :count], fields, accelerations)
        total: Array = whole.move(loads, fields, accelerations) + np.tile(
            beyond_linear, (1, len(self.positions) // count, 1)
        )
        return total

    def tool_stiffnesses(self) -> tuple[float | None, ...]:
        """Return the balls' stiffness over a test force in N/um, in series with the drive and the machine."""
        others = np.array([1 / self.axis.drive.stiffness if self.axis.drive.stiffness else 0.0, 0.0, 0.0])
        if not self.stands_alone:
            whole, alone = (structure.tool_compliances.max(axis=0) for structure in self._linear)
            others += np.maximum(whole - alone, 0.0)
        return tuple(
            own if own == 0 or other < RIGID else 1 / (1000 * other + (1 / own if own else 0.0))
            for own, other in zip(self.run.tool.stiffnesses, others.tolist())
        )

    @cached_property
    def added_play(self) -> float:
        """The play beyond the clearance that is set, which the balls' solution has taken up already."""
        plays = [max(play_of(self.model, b) - 2 * max(b.clearance, 0.0), 0.0) for b in self.model.bushings]
        return float(np.dot(*self.terms_of_play(plays)))
