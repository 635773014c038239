"""An axis in balance under each load case, at each position of its sweep."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array, magnitude
from ..cycle import Cycle
from ..model import AxisModel
from ..sharing import load_about_centroid
from ..solution import BushingLoads, Solution
from .contacts import OFFSET, TILT, Contacts
from .newton import LEAST_FORCE, TOLERANCE, Problem, balance
from .structure import Structure

# A bushing that carries only a moment or its preload has no radial load, yet must not pass for unloaded.
TRACE = 1e-12


@dataclass(frozen=True, eq=False)
class States:
    """Solved states. Arrays begin with the dimensions that the loads came in, such as [case, position]."""

    unknowns: Array
    row_angles: Array  # [..., bushing]
    ball_loads: Array  # [..., bushing, row, ball]
    tilts: Array  # [..., bushing]: between the bushing and its shaft, in radians
    carriage: Array  # [..., 5]: its shift along y and z at the bushings' centroid, and its turns
    solution: Solution


class ElasticAxis:
    def __init__(self, model: AxisModel, cycle: Cycle) -> None:
        self.model, self.cycle = model, cycle
        self.contacts = Contacts(model)
        self.structure = Structure(model, self.contacts, cycle.positions)
        shape = (len(cycle.forces), len(cycle.positions), 5)
        self.loads = np.broadcast_to(load_about_centroid(model, cycle), shape)

    def over_cycle(self, row_angles: Array, start: States | None = None) -> States:
        """[case, position]"""
        everywhere = np.arange(len(self.cycle.positions))
        return self.solve(self.loads, everywhere, row_angles, None if start is None else start.unknowns)

    def solve(
        self, loads: Array, positions: Any, row_angles: Array, start: Array | None = None, tolerance: float = TOLERANCE
    ) -> States:
        """loads[..., 5] about the centroid, indices into the sweep [...] and row_angles[..., bushing] broadcast."""
        shape = np.broadcast(loads[..., 0], positions, row_angles[..., 0]).shape

        def flat(values: Array) -> Array:
            return np.broadcast_to(values, (*shape, values.shape[-1])).reshape(-1, values.shape[-1])

        def shaped(values: Array) -> Array:
            return np.moveaxis(values, -1, 0).reshape(*shape, *values.shape[:-1])

        contacts, structure = self.contacts, self.structure
        kinds = np.broadcast_to(positions, shape).reshape(-1)
        loads, angles = flat(loads), flat(row_angles).T
        sizes = np.abs(loads * structure.scale).max(axis=1)
        normals = contacts.normals(angles)
        problem = Problem(contacts, structure.matrices, kinds, structure.loads(loads, kinds), normals, sizes)
        x = balance(problem, None if start is None else flat(start), tolerance)

        ball_loads = problem.ball_loads(x)
        ball_loads *= ball_loads.max(axis=(1, 2), keepdims=True) > 10 * (LEAST_FORCE + TOLERANCE * sizes)
        by_shape = shaped(contacts.forces(ball_loads, normals))
        forces, couples = by_shape[..., OFFSET, :], by_shape[..., TILT, :] * contacts.arms[:, None]
        moments = np.stack([np.zeros(couples.shape[:-1]), -couples[..., 1], couples[..., 0]], axis=-1)
        dynamic, static = (shaped(values) for values in contacts.equivalent_loads(ball_loads))
        spread = contacts.stations, shaped(np.einsum("brzn,brpn->bzpn", ball_loads, normals))
        radial = np.maximum(magnitude(forces), TRACE * static)
        solution = Solution(BushingLoads(forces, moments, spread), radial, dynamic, static)
        tilts = magnitude(shaped(problem.movement(x))[..., TILT, :]) / contacts.arms
        unknowns = shaped(x.T)
        return States(unknowns, shaped(angles), shaped(ball_loads), tilts, structure.carriage(unknowns), solution)

    def means(self, loads: Array) -> Array:
        """Each bushing's mean of loads[case, position, bushing] over the cycle, on any even sampling of the sweep."""
        return self.cycle.worst_means(loads, np.array([b.part.life_exponent for b in self.model.bushings]))[0]

    def without_tilt(self, states: States) -> Array:
        """The dynamic equivalent loads that the same radial loads would give on straight, square shafts."""
        contacts = Contacts(self.model, shapes=1)
        shape = states.row_angles.shape
        loads = states.solution.loads.forces.reshape(-1, 2 * shape[-1])
        normals = contacts.normals(states.row_angles.reshape(-1, shape[-1]).T)
        nothing = np.zeros((1, loads.shape[1], loads.shape[1]))
        problem = Problem(contacts, nothing, np.zeros(len(loads), int), loads, normals, np.abs(loads).max(axis=1))
        return contacts.equivalent_loads(problem.ball_loads(balance(problem)))[0].T.reshape(shape)
