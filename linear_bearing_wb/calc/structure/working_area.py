"""The axes between the floor and the tool, and between the floor and the work, over a grid of their positions."""

from __future__ import annotations

import itertools
from typing import Iterator, Sequence

import numpy as np

from ..arrays import Array
from ..model.choices import ALWAYS
from ..result import AxisResult
from .assembly import Assembly
from .equations import Deformation, SolvedAssembly
from .guided_axis import GuidedAxis
from .machine import DrawnMachine
from .rigid_body import rigid_map

STEPS, STEPS_OFF_THE_MAP = 21, 5  # along the two axes that the map is drawn over, and along each other
STATES_AT_ONCE = 500  # which bounds the memory


class WorkingArea:
    """A machine at every combination of its axes' positions. Each combination is a state."""

    def __init__(
        self, machine: DrawnMachine, tool: AxisResult, work: AxisResult | None, results: Sequence[AxisResult]
    ) -> None:
        stacks = [[*(model.key for model in machine.below(top.key)), top.key] for top in (tool, work) if top]
        keys, by_key = list(dict.fromkeys(itertools.chain(*stacks))), {result.key: result for result in results}
        self.assembly = assembly = Assembly(machine, [_guided(by_key[key]) for key in keys])
        self.tool, self.work = keys.index(tool.key), keys.index(work.key) if work else None
        # An axis that carries both moves them alike.
        self.between = [k for k, key in enumerate(keys) if sum(key in stack for stack in stacks) == 1]
        axes, model = assembly.axes, assembly.axes[self.tool].model
        self.reacts = self.work is not None and all(force.riders for force in axes[self.work].model.forces)

        self.gravity = np.array(model.frame.world_vector(model.gravity))
        self.down = self.gravity / (np.linalg.norm(self.gravity) or 1.0)
        by_level = sorted(
            self.between, key=lambda k: (abs(axes[k].axes[0] @ self.down) > 0.7, axes[k].first - axes[k].last)
        )
        self.plane = sorted(by_level[:2], key=lambda k: int(np.abs(axes[k].axes[0]).argmax()))
        self.steps = [_steps(axis, k in self.plane) for k, axis in enumerate(axes)]
        self.shape = tuple(map(len, self.steps))
        self.positions = np.stack(np.meshgrid(*self.steps, indexing="ij"), axis=-1).reshape(-1, len(axes))
        self._shifts = assembly.shifts(self.positions)
        self.tool_points: Array = (
            model.frame.world_point(model.tool_at or model.centroid) + self._shifts[:, self.tool + 1]
        )
        self.on_work: Array = self.tool_points - self._shifts[:, 0 if self.work is None else self.work + 1]

        carriages = [assembly.carriage_loads(k) for k in range(len(axes))]
        self._loads = np.vstack([*carriages, self.gravity @ assembly.weight_loads().sum(axis=0)])
        # [state, 3, load]: a unit force on the tool along X, Y and Z, with its reaction on the work
        self._pushes = self._forces_at(self.tool, self.tool_points)
        if self.work is not None:
            self._pushes -= self._forces_at(self.work, self.tool_points)

    def arms(self, axis: int, points: Array) -> Array:
        """Return the arms [state, 3] from an axis's carriage to points[state, 3], along its own x, y and z."""
        guided = self.assembly.axes[axis]
        arms: Array = (points - self._shifts[:, axis + 1] - guided.centre) @ guided.axes.T
        return arms

    def _forces_at(self, axis: int, points: Array) -> Array:
        """Return unit forces along X, Y and Z at points[state, 3] of a carriage, as amplitudes [state, 3, load]."""
        amplitudes = np.zeros((len(points), 3, len(self._loads)))
        amplitudes[..., 6 * axis : 6 * axis + 6] = self.assembly.axes[axis].axes.T @ rigid_map(self.arms(axis, points))
        return amplitudes

    def _amplitudes(self, way: str | None) -> Array:
        """Return the amplitudes [state, load] of the weights and the belts, and of the forces on this way if any."""
        amplitudes = np.zeros((len(self.positions), len(self._loads)))
        amplitudes[:, -1] = 1.0
        for k, vectors, points in self._forces(way):
            amplitudes += (vectors[:, None] @ self._forces_at(k, points))[:, 0]
        return amplitudes

    def _forces(self, way: str | None) -> Iterator[tuple[int, Array, Array]]:
        """Yield each force at its full size: the axis that it acts on, and its vectors and points [state, 3]."""
        for k, axis in enumerate(self.assembly.axes):
            model, fractions = axis.model, (self.positions[:, k] - axis.first) / (axis.last - axis.first or 1.0)
            working = [force for force in model.forces if way and not force.riders and force.when in (ALWAYS, way)]
            for force in (*working, *(pull for belt in model.belts if belt.drives for pull in belt.pulls)):
                acts = (fractions > force.start - 1e-9) & (fractions < force.end + 1e-9)
                vectors = acts[:, None] * np.array(model.frame.world_vector(force.vector))
                points = model.frame.world_point(force.at) + self._shifts[:, k + 1]
                yield k, vectors, points
                if self.work is not None and self.reacts and k == self.tool and force in working:
                    yield self.work, -vectors, points

    def solve(self, ways: Sequence[str | None]) -> tuple[Array, Array]:
        """Return the tool's errors [way, state, 3] in mm, and its compliances [state, 3] along X, Y and Z in mm/N."""
        amplitudes = np.array([self._amplitudes(way) for way in ways])
        errors, compliances = np.empty((*amplitudes.shape[:2], 3)), np.empty((len(self.positions), 3))
        for some in (slice(first, first + STATES_AT_ONCE) for first in range(0, len(self.positions), STATES_AT_ONCE)):
            solution, pushes = SolvedAssembly(self.assembly, self.positions[some], self._loads), self._pushes[some]
            errors[:, some] = (pushes @ solution.movements(amplitudes[:, some], len(self._loads))[..., None])[..., 0]
            compliances[some] = ((pushes @ solution.flexibility) * pushes).sum(axis=-1)
        return errors, compliances

    def deformation(self, state: int, way: str | None) -> Deformation:
        """Return one state under the three unit pushes at the tool, and last under the loads of one way."""
        solution = SolvedAssembly(self.assembly, self.positions[[state]], self._loads)
        return solution.deformation(0, np.vstack([self._pushes[state], self._amplitudes(way)[state]]))


def _guided(result: AxisResult) -> GuidedAxis:
    assert result.model is not None and result.cycle is not None and result.solution is not None
    return GuidedAxis(result.model, (result.cycle, result.solution.loads))


def _steps(axis: GuidedAxis, is_on_the_map: bool) -> Array:
    """Return an axis's positions. Off the map they are few, but include where each force begins and ends."""
    edges = [] if is_on_the_map else [edge for force in axis.model.forces for edge in (force.start, force.end)]
    fractions = np.unique([*np.linspace(0.0, 1.0, STEPS if is_on_the_map else STEPS_OFF_THE_MAP), *edges])
    positions: Array = axis.first + (axis.last - axis.first) * fractions
    return positions
