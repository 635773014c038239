"""The axes between the frame and the tool, and between the frame and the work, swept over a grid of positions."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ...errors import InputError
from ..arrays import Array, cross
from ..choices import ALWAYS, CATALOGUE
from ..model import AxisModel
from ..result import AxisResult
from ..stiffness.guides import Guides
from ..stiffness.holds import rigid_map
from ..stiffness.loads import weight_loads
from ..stiffness.structure import Structure


def carries(lower: AxisResult, upper: AxisResult) -> bool:
    return lower.model is not None and any(rider.key == upper.key for rider in lower.model.riders)


def stack_under(top: AxisResult, axes: Sequence[AxisResult]) -> list[AxisResult]:
    """From the frame up to `top`."""
    below = [axis for axis in axes if axis.key != top.key and carries(axis, top)]
    below.sort(key=lambda axis: -len(axis.model.riders) if axis.model else 0)
    for lower, upper in zip(below, below[1:]):
        if not carries(lower, upper):
            raise InputError(
                f"{top.name} rides on both {lower.name} and {upper.name}, and nothing says how they share it. "
                "Put the bushings of both into one axis."
            )
    return [*below, top]


class SweptAxis:
    """Its arrays have one dimension for each axis of the machine, and broadcast against one another's."""

    def __init__(self, result: AxisResult, dimension: int, shape: tuple[int, ...]) -> None:
        if result.model is None or result.cycle is None or result.solution is None:
            why = result.findings[0].message if result.findings else "it has no figures."
            raise InputError(f"The machine cannot be mapped until {result.name} can be checked: {why}")
        self.result, self.dimension, self.shape = result, dimension, shape
        self.model: AxisModel = result.model
        self.guides = Guides(self.model, result.cycle, result.solution.loads, estimate=result.method != CATALOGUE)
        self.fractions = self._spread(np.linspace(0.0, 1.0, shape[dimension]))
        first, last = result.cycle.positions[[0, -1]]
        self.stroke, positions = float(last - first), first + (last - first) * self.fractions
        self.structure = Structure(
            self.model, self.guides.holds, positions.ravel(), self.guides.own((), None), self.guides.drive
        )
        frame = self.model.frame
        self.to_world = np.array([frame.x, frame.y, frame.z])
        self.offset: Array = positions[..., None] * self.to_world[0]
        self.centre = np.array(frame.world_point(self.model.centroid))
        self.shift = self.offset  # of its carriage from where it is drawn; the axes below it add theirs

    def _spread(self, values: Array) -> Array:
        """values[position, ...], with the positions along this axis's dimension."""
        return values.reshape(
            *(size if i == self.dimension else 1 for i, size in enumerate(self.shape)), *values.shape[1:]
        )

    def forces(self, when: str) -> list[tuple[Array, Array]]:
        """Its own forces at their full size, and their points, in the world."""
        frame, acting = self.model.frame, []
        for force in self.model.forces:
            if not force.riders and force.when in (ALWAYS, when):
                acts = (self.fractions > force.start - 1e-9) & (self.fractions < force.end + 1e-9)
                vector = acts[..., None] * np.array(frame.world_vector(force.vector))
                acting.append((vector, frame.world_point(force.at) + self.shift))
        return acting

    def arms(self, points: Array) -> Array:
        """From the carriage's centre to these points of the world, along the axis's own x, y and z."""
        arms: Array = (points - self.shift - self.centre) @ self.to_world.T
        return arms

    def movement(self, axes: Sequence[SweptAxis], forces: Sequence[tuple[Array, Array]], point: Array) -> Array:
        """[..., 3]: how far its guides let a point of the world move, under all that it carries and these forces."""
        model, gravity = self.model, np.array(self.model.gravity)
        offsets = np.zeros((*self.shape, len(model.riders), 3))
        for i, rider in enumerate(model.riders):
            offsets[..., i, :] = sum(axis.offset @ self.to_world.T for axis in axes if axis.model.key == rider.key)
        loads = weight_loads(model, gravity, offsets)
        for vector, at in forces:
            loads[..., :3] += vector @ self.to_world.T
            loads[..., 3:] += cross(self.arms(at), vector @ self.to_world.T)
        loads = np.moveaxis(loads, self.dimension, -2)
        cases = loads.reshape(-1, *loads.shape[-2:])
        moved = self.structure.settle(self.guides.springs, cases, np.broadcast_to(gravity, (len(cases), 3)))
        moved = np.moveaxis(moved.reshape(loads.shape), -2, self.dimension)
        in_world: Array = (moved[..., :3] + cross(moved[..., 3:], self.arms(point))) @ self.to_world
        return in_world

    def compliances(self, point: Array) -> Array:
        """[..., 3]: of that point along the world's X, Y and Z, in mm/N."""
        pushes = self.to_world.T @ rigid_map(np.broadcast_to(self.arms(point), (*self.shape, 3)))
        compliances: Array = ((pushes @ self._spread(self.structure.flexibility)) * pushes).sum(axis=-1)
        return compliances
