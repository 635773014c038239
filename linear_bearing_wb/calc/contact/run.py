"""One axis, solved over its cycle. Ball rows whose angle the user does not give are at their worst angle."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..life.bearing_life import bushing_results
from ..life.equivalent import solution_of
from ..loads.cycle import Cycle
from ..loads.sharing import Sharing
from ..loads.solution import Solution
from ..model import AxisModel
from ..result import AxisResult
from .equilibrium import ElasticAxis, States
from .guide_stiffness import GuideStiffness, guide_stiffness
from .hertz import contact_stress
from .makers import with_makers_moments
from .orientation import orientations_of

SAME_ANGLE = 0.01  # radians; a ball load changes by 0.01 % over this


class Run:
    """The elastic method's solution of one axis. If `is_rough`, the worst angles of the rows are not searched for."""

    def __init__(self, model: AxisModel, cycle: Cycle, sharing: Sharing | None = None, is_rough: bool = False) -> None:
        self.model, self.cycle = model, cycle
        self.axis = ElasticAxis(model, cycle, sharing)
        self.orientations = orientations_of(self.axis, is_rough)
        self.states = self.axis.over_cycle(self.orientations.for_life)
        # Where a short peak comes from another direction than the steady load, another position is worst for it.
        self._peak_states = self.turned(self.orientations.for_peak)
        static = np.maximum(self.states.solution.static, self._peak_states.solution.static)
        self.by_balls = replace(self.states.solution, static=static, pairing=self.axis.sharing.pairing)
        self._catalogue = solution_of(model, self.axis.sharing.loads(model, cycle), self.axis.sharing.pairing)
        self.solution = with_makers_moments(self.by_balls, self._catalogue)

    @cached_property
    def figures(self) -> AxisResult:
        """The life and the static safety of the bushings."""
        return self.figures_of(self.by_balls)

    @cached_property
    def tool(self) -> GuideStiffness:
        """The stiffness at the tool point, from the guides alone."""
        return guide_stiffness(self.axis, self.states)

    def turned(self, row_angles: Array) -> States:
        """Return the states of the cycle with the rows at these angles [bushing] in radians."""
        steps = np.array([ring.step for ring in self.axis.contacts.rings])
        if np.abs(off_nearest_row(row_angles - self.orientations.for_life, steps)).max() < SAME_ANGLE:
            return self.states
        return self.axis.over_cycle(row_angles, self.states)

    def figures_of(self, by_balls: Solution) -> AxisResult:
        """Return a result that has only the life and the static safety for these loads."""
        solution = with_makers_moments(replace(by_balls, pairing=self.by_balls.pairing), self._catalogue)
        in_contact = {i: len(group) for group in self.axis.sharing.groups for i in group}
        return AxisResult(self.model.name, bushings=bushing_results(self.model, self.cycle, solution, in_contact))

    def worst_state(self, bushing: int) -> tuple[States, int, int]:
        """Return the states, the case and the position in which this bushing has its highest ball load."""
        candidates = self.states, self._peak_states
        loads = np.array([self.cycle.where_it_occurs(states.solution.static)[..., bushing] for states in candidates])
        which, case, position = np.unravel_index(loads.argmax(), loads.shape)
        return candidates[which], int(case), int(position)

    def hertz_stress(self, bushing: int) -> float:
        """Return the highest contact pressure in MPa in the bushing with this index."""
        states, case, position = self.worst_state(bushing)
        load = float(states.ball_loads[case, position, bushing].max())
        return contact_stress(load, self.axis.contacts.balls[bushing].diameter, self.model.bushings[bushing].part.bore)


def off_nearest_row(angles: Array, step: Array | float) -> Array:
    """Return the angles in radians, reduced by whole steps to within half a step of zero."""
    folded: Array = (angles + step / 2) % step - step / 2
    return folded
