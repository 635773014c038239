"""The equilibrium of an axis under each load case, at each position of the carriage."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Indices, magnitude
from ..loads.cycle import Cycle
from ..loads.sharing import Sharing, load_about_centroid, sharing_of
from ..loads.solution import BushingLoads, Solution
from ..model import AxisModel
from .contacts import OFFSET, TILT, BallContacts
from .linear_systems import SeparateBushings
from .makers import credit_of_openings
from .newton import LEAST_FORCE, TOLERANCE, EquilibriumProblem, balance
from .rows import ring_factors
from .shafts_and_carriage import ShaftsAndCarriage

BATCH = 2_000_000  # matrix entries solved at once, to bound the memory


@dataclass(frozen=True, eq=False)
class States:
    """The solved states of an axis, in N and mm.

    The arrays begin with the dimensions of the loads, such as [case, position].
    """

    unknowns: Array
    row_angles: Array  # [..., bushing]
    ball_loads: Array  # [..., bushing, row, ball]
    tilts: Array  # [..., bushing]: between the bushing and its shaft, in radians
    carriage: Array  # [..., 5]: its shift along y and z at the bushings' centroid, and its turns
    solution: Solution


class ElasticAxis:
    """An axis as a rigid carriage, Hertz contacts at the balls, and shafts that bend."""

    def __init__(self, model: AxisModel, cycle: Cycle, sharing: Sharing | None = None) -> None:
        self.model, self.cycle = model, cycle
        self.contacts = BallContacts(model)
        self.sharing = sharing or sharing_of(model)
        self.structure = ShaftsAndCarriage(model, self.contacts, cycle.positions, self.sharing)
        shape = (len(cycle.forces), len(cycle.positions), 5)
        self.loads = np.broadcast_to(load_about_centroid(model, cycle), shape)

    def over_cycle(self, row_angles: Array, start: States | None = None) -> States:
        """Return the states [case, position] of the whole cycle, for `row_angles` [bushing] in radians."""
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
        """Return the states for loads [..., 5] about the centroid, in N and N mm.

        The loads, the indices of the positions [...] and `row_angles` [..., bushing] are broadcast together. `start` is
        a first guess of the unknowns. Raises NotConvergedError if a state has no equilibrium.
        """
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
            problem = EquilibriumProblem(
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
        """Return the mean [bushing] over the cycle of loads [case, position, bushing], at evenly spaced positions."""
        return self.cycle.worst_means(loads, np.array([b.part.life_exponent for b in self.model.bushings]))[0]

    def without_tilt(self, states: States) -> Array:
        """Return the dynamic equivalent loads [..., bushing] in N that the same radial loads would give without any
        tilt.
        """
        pressing = -self.model.sense * states.solution.loads.forces
        if not self.contacts.clearances.any() and not any(ring.is_open for ring in self.contacts.rings):
            angles = np.arctan2(pressing[..., 1], pressing[..., 0]) - states.row_angles
            factors = [ring_factors(ring, angles[..., i])[1] for i, ring in enumerate(self.contacts.rings)]
            by_rows: Array = magnitude(pressing) / np.stack(factors, axis=-1)
            return by_rows
        contacts = BallContacts(self.model, shapes=1)
        shape = states.row_angles.shape
        loads = states.solution.loads.forces.reshape(-1, 2 * shape[-1])
        normals = contacts.normals(states.row_angles.reshape(-1, shape[-1]).T)
        problem = EquilibriumProblem(contacts, SeparateBushings(len(loads)), loads, normals, np.abs(loads).max(axis=1))
        credit = credit_of_openings(contacts, pressing, states.row_angles)[0]
        equivalent: Array = contacts.equivalent_loads(problem.ball_loads(balance(problem)))[0].T.reshape(shape)
        return equivalent + credit
