"""An axis in balance under each load case, at each position of its sweep."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Indices, magnitude
from ..loads.cycle import Cycle
from ..loads.sharing import Sharing, load_about_centroid, sharing_of
from ..loads.solution import BushingLoads, Solution
from ..model import AxisModel
from .contacts import OFFSET, TILT, Contacts
from .linear import Unconnected
from .linear_system import Structure
from .makers import credit_of_openings
from .newton import LEAST_FORCE, TOLERANCE, Problem, balance
from .rows import ring_factors

BATCH = 2_000_000  # matrix entries solved at once, to bound the memory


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
    def __init__(self, model: AxisModel, cycle: Cycle, sharing: Sharing | None = None) -> None:
        self.model, self.cycle = model, cycle
        self.contacts = Contacts(model)
        self.sharing = sharing or sharing_of(model)
        self.structure = Structure(model, self.contacts, cycle.positions, self.sharing)
        shape = (len(cycle.forces), len(cycle.positions), 5)
        self.loads = np.broadcast_to(load_about_centroid(model, cycle), shape)

    def over_cycle(self, row_angles: Array, start: States | None = None) -> States:
        """[case, position]"""
        everywhere = np.arange(len(self.cycle.positions))
        return self.solve(self.loads, everywhere, row_angles, None if start is None else start.unknowns)

    def solve(
        self,
        loads: Array,
        positions: Indices,
        row_angles: Array,
        start: Array | None = None,
        tolerance: float = TOLERANCE,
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
        sizes = np.maximum(np.abs(loads * structure.scale).max(axis=1), structure.pull)
        normals = contacts.normals(angles)
        totals, starts = structure.loads(loads, kinds), None if start is None else flat(start)
        x, count = np.empty(totals.shape), max(BATCH // structure.system.matrices[0].size, 1)
        for some in (slice(first, first + count) for first in range(0, len(x), count)):
            problem = Problem(
                contacts, structure.system.only(kinds[some]), totals[some], normals[..., some], sizes[some]
            )
            x[some] = balance(problem, None if starts is None else starts[some], tolerance)

        movement = problem.movement(x)
        ball_loads = contacts.ball_loads(movement, normals)
        ball_loads *= ball_loads.max(axis=(1, 2), keepdims=True) > 10 * (LEAST_FORCE + TOLERANCE * sizes)
        by_shape = shaped(contacts.forces(ball_loads, normals))
        by_shape[np.abs(by_shape) < 10 * TOLERANCE * shaped(ball_loads.max(axis=(1, 2)))[..., None, None]] = 0.0
        forces, couples = by_shape[..., OFFSET, :], by_shape[..., TILT, :] * contacts.arms[:, None]
        moments = np.stack([np.zeros(couples.shape[:-1]), -couples[..., 1], couples[..., 0]], axis=-1)
        credits = credit_of_openings(contacts, -self.model.sense * forces, shaped(angles))
        dynamic, static = (shaped(own) + credit for own, credit in zip(contacts.equivalent_loads(ball_loads), credits))
        spread = contacts.stations, shaped(np.einsum("brzn,brpn->bzpn", ball_loads, normals))
        tilts = magnitude(shaped(movement)[..., TILT, :]) / contacts.arms
        solution = Solution(BushingLoads(forces, moments, spread), magnitude(forces), dynamic, static, tilts=tilts)
        unknowns = shaped(x.T)
        return States(unknowns, shaped(angles), shaped(ball_loads), tilts, structure.carriage(unknowns), solution)

    def means(self, loads: Array) -> Array:
        """Each bushing's mean of loads[case, position, bushing] over the cycle, on any even sampling of the sweep."""
        return self.cycle.worst_means(loads, np.array([b.part.life_exponent for b in self.model.bushings]))[0]

    def without_tilt(self, states: States) -> Array:
        """The dynamic equivalent loads that the same radial loads would give on straight, square shafts."""
        pressing = -self.model.sense * states.solution.loads.forces
        if not self.contacts.clearances.any() and not any(ring.is_open for ring in self.contacts.rings):
            angles = np.arctan2(pressing[..., 1], pressing[..., 0]) - states.row_angles
            factors = [ring_factors(ring, angles[..., i])[1] for i, ring in enumerate(self.contacts.rings)]
            by_rows: Array = magnitude(pressing) / np.stack(factors, axis=-1)
            return by_rows
        contacts = Contacts(self.model, shapes=1)
        shape = states.row_angles.shape
        loads = states.solution.loads.forces.reshape(-1, 2 * shape[-1])
        normals = contacts.normals(states.row_angles.reshape(-1, shape[-1]).T)
        problem = Problem(contacts, Unconnected(len(loads)), loads, normals, np.abs(loads).max(axis=1))
        credit = credit_of_openings(contacts, pressing, states.row_angles)[0]
        equivalent: Array = contacts.equivalent_loads(problem.ball_loads(balance(problem)))[0].T.reshape(shape)
        return equivalent + credit
