"""The stiffness of the carriage at the tool point, by the elastic method."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..loads.sharing import centroid_on_carriage
from .equilibrium import ElasticAxis, States
from .newton import NotConvergedError
from .orientation import COARSE

# Balls have no stiffness until they are loaded, so stiffness is taken over a test force. This many N for each mm of
# each bushing's bore is about 1 % of their C.
TEST_FORCE_PER_BORE = 0.5
RIGID = 1e-9  # mm


class GuideStiffness(NamedTuple):
    """The stiffness at the tool point that comes from the balls and the shafts alone."""

    test_force: float  # N
    stiffnesses: tuple[float | None, ...]  # N/um along x, y and z; None where it is rigid


def guide_stiffness(axis: ElasticAxis, states: States) -> GuideStiffness:
    """Return the secant stiffness under a test force, which is added to the loads of the carriage at rest."""
    force = TEST_FORCE_PER_BORE * sum(bushing.part.bore for bushing in axis.model.bushings)
    return GuideStiffness(force, _stiffnesses(axis, states, _tool_map(axis), force))


def _tool_map(axis: ElasticAxis) -> Array:
    """Return [position, 3, 5]: the tool's movement for each of the carriage's five.

    The drive point does not move along x.
    """
    model, cycle = axis.model, axis.cycle
    tool = np.array(model.tool_at or model.centroid)
    x, y, z = (tool - centroid_on_carriage(model, cycle)).T
    _, beside, above = tool - model.drive_center
    to_tool = np.zeros((len(cycle.positions), 3, 5))
    to_tool[:, 0, 3:] = above, -beside
    to_tool[:, 1:, :2] = np.eye(2)
    to_tool[:, 1, 2], to_tool[:, 1, 4] = -z, x
    to_tool[:, 2, 2], to_tool[:, 2, 3] = y, -x
    return to_tool


def _stiffnesses(axis: ElasticAxis, states: States, to_tool: Array, force: float) -> tuple[float | None, ...]:
    """Return the stiffness at rest along x, y and z in N/um.

    Each is the lowest of both directions and all positions.
    """
    positions = np.arange(0, len(to_tool), COARSE)
    at_rest = axis.cycle.rest_cases[0], positions
    pushes = np.array([1.0, -1.0])[:, None, None] * np.moveaxis(to_tool[positions], 1, 0)[:, None]

    def along(directions: list[int]) -> list[float | None]:
        loads = axis.loads[at_rest] + force * pushes[directions]
        try:
            pushed = axis.solve(loads, positions, states.row_angles[at_rest])
        except NotConvergedError:  # the test force lifts the carriage out of its open bushings
            return [0.0] if len(directions) == 1 else [along([i])[0] for i in directions]
        deflections = ((pushed.carriage - states.carriage[at_rest]) * pushes[directions]).sum(axis=-1).max(axis=(1, 2))
        return [force / float(mm) / 1000 if mm > RIGID else None for mm in deflections]

    stiffnesses = along([0, 1, 2])
    if axis.structure.is_free_to_turn:
        # A push that misses the single shaft just turns the carriage.
        return tuple(0.0 if abs(arm) > 0.01 else value for arm, value in zip(to_tool[0, :, 2], stiffnesses))
    return tuple(stiffnesses)
