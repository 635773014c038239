"""The equilibrium of the balls and a linear structure, for many states at once.

The method is Newton's, with damping and a backtracking line search (Nocedal and Wright, Numerical Optimization, chapter
3). The potential energy is convex, so the method reaches its minimum from any start, if there is one.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, Mask
from .contacts import BallContacts
from .linear_systems import CoupledShafts, SeparateBushings

MAX_ITERATIONS = 100
MAX_BACKTRACKS = 30
TOLERANCE = 1e-6  # the force out of balance, over the largest force
LEAST_FORCE = 1e-7  # N
ROUND_OFF = 1e-14
# A step may end where the energy climbs at this share of the rate at which it first fell.
OVERSHOOT = 0.5
# A slack bushing has no stiffness, so it is given just enough to stop it within about this distance, in mm.
REACH = 0.05


class NotConvergedError(Exception):
    """No equilibrium was found, so there is no figure. The message is fit to show to the user."""


@dataclass(frozen=True, eq=False)
class EquilibriumProblem:
    """The equations: structure @ x + the balls' forces = loads.

    The bushings' movements come first in x [state, unknown].
    """

    contacts: BallContacts
    structure: CoupledShafts | SeparateBushings  # for each state
    loads: Array  # [state, unknown]
    normals: Array
    sizes: Array  # [state]: of the outside load, in N

    def only(self, states: Mask) -> EquilibriumProblem:
        """Return the same problem for only these states."""
        chosen = self.structure.only(states), self.loads[states], self.normals[..., states], self.sizes[states]
        return EquilibriumProblem(self.contacts, *chosen)

    def movement(self, x: Array) -> Array:
        """Return the bushings' movements [bushing, shape, plane, state] in mm, from the unknowns x."""
        count, shapes, _ = self.contacts.shapes.shape
        return np.ascontiguousarray(x.T[: count * shapes * 2]).reshape(count, shapes, 2, len(x))

    def ball_loads(self, x: Array) -> Array:
        """Return the ball loads [bushing, row, ball, state] in N at the displacements x."""
        return self.contacts.ball_loads(self.movement(x), self.normals)

    def ball_forces(self, x: Array) -> Array:
        """Return the balls' forces [state, unknown] in N at the displacements x."""
        by_shape = self.contacts.forces(self.ball_loads(x), self.normals).reshape(-1, len(x))
        forces = np.zeros(x.shape)
        forces[:, : len(by_shape)] = by_shape.T
        return forces


def balance(problem: EquilibriumProblem, start: Array | None = None, tolerance: float = TOLERANCE) -> Array:
    """Return the displacements x [state, unknown] in mm.

    Raises NotConvergedError unless every state is in equilibrium.
    """
    try:
        return _newton(problem, start, tolerance)
    except np.linalg.LinAlgError:
        raise NotConvergedError("Nothing holds the carriage, so the elastic method gives no figure.") from None


def _newton(problem: EquilibriumProblem, start: Array | None, tolerance: float) -> Array:
    contacts = problem.contacts
    reach = REACH + 2 * float(max(contacts.clearances.max(), 0.0) + contacts.free_tilts.max())
    stiffest = float((contacts.constants * contacts.per_row).max())
    x = _with_linear_balls(problem) if start is None else start.copy()
    forces, linear = problem.ball_forces(x), problem.structure.times(x) - problem.loads
    result, unsolved = np.empty(x.shape), np.arange(len(x))
    for _ in range(MAX_ITERATIONS):
        error = np.abs(linear + forces).max(axis=1)
        size = np.maximum(problem.sizes, np.abs(forces).max(axis=1))
        # The cap keeps a carriage that drifts off without end from hiding in the round-off.
        noise = ROUND_OFF * problem.structure.largest * np.minimum(np.abs(x).max(axis=1), 10.0)
        going = ~(error <= tolerance * size + LEAST_FORCE + noise)
        result[unsolved] = x
        if not going.any():
            return result
        if not np.isfinite(error).all():
            break
        if not going.all():
            problem, unsolved = problem.only(going), unsolved[going]
            x, forces, linear, error = (values[going] for values in (x, forces, linear, error))
        damping = np.minimum(error / reach, 1e-3 * stiffest) + 100 * ROUND_OFF * problem.structure.largest
        tangent = contacts.tangent(problem.movement(x), problem.normals)
        tangent = tangent + damping[:, None, None, None] * np.eye(tangent.shape[-1])
        step = -problem.structure.solve(tangent, linear + forces)
        x, forces = _line_search(problem, x, step, linear, forces, problem.structure.times(step))
        linear = problem.structure.times(x) - problem.loads
    raise NotConvergedError(f"The elastic method found no equilibrium in {MAX_ITERATIONS} steps, and gives no figure.")


def _with_linear_balls(problem: EquilibriumProblem) -> Array:
    """Return a first guess. Each bushing is a linear spring, as stiff as one row is under its share of the load."""
    contacts = problem.contacts
    count, shapes, _ = contacts.shapes.shape
    share = np.maximum(problem.sizes[:, None] / count, 1.0)
    springs = np.cbrt((contacts.constants * contacts.per_row) ** 2 * share)
    return problem.structure.solve(springs[..., None, None] * np.eye(2 * shapes), problem.loads)


def _line_search(
    problem: EquilibriumProblem, x: Array, step: Array, linear: Array, forces: Array, linear_change: Array
) -> tuple[Array, Array]:
    """Shorten each step until it no longer runs far past the least energy. Returns the new x and its ball forces."""
    linear_slope, curvature = (linear * step).sum(axis=1), (linear_change * step).sum(axis=1)
    descent = np.abs(linear_slope + (forces * step).sum(axis=1))
    lengths = np.ones(len(x))
    forces = problem.ball_forces(x + step)
    for _ in range(MAX_BACKTRACKS):
        slope = linear_slope + lengths * curvature + (forces * step).sum(axis=1)
        over = slope > OVERSHOOT * descent
        if not over.any():
            break
        lengths[over] *= np.maximum(descent[over] / (descent[over] + slope[over]), 0.3)
        shortened = replace(problem, normals=problem.normals[..., over])
        forces[over] = shortened.ball_forces(x[over] + lengths[over, None] * step[over])
    return x + lengths[:, None] * step, forces
