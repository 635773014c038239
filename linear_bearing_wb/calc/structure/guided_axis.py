"""One axis in the structural model: springs between the link that stands and the link that moves.

A positive force in a constraint pushes the moving link along that freedom, and the standing link the other way.
"""

from __future__ import annotations

from functools import cached_property
from typing import Sequence

import numpy as np

from ...errors import InputError
from ..arrays import Array, magnitude
from ..drive.spring import drive_spring
from ..loads.cycle import Cycle
from ..loads.solution import BushingLoads
from ..model import AxisModel
from ..model.layout import reach_of
from .bearings import bearing_compliances, reach, springs_of
from .constraints import Constraints, is_free_to_roll
from .frame.condensed import CondensedLink
from .frame.mesh import GuidePoint
from .guide_shaft import GuideShaft
from .rail_beds import rail_key
from .rigid_body import ROLL, both_ways


class GuidedAxis:
    """The bushings, shafts and drive of one axis."""

    def __init__(
        self, model: AxisModel, solved: tuple[Cycle, BushingLoads] | None = None, every_tilt: bool = False
    ) -> None:
        """Take its stroke and its bearings' loads from its own check, or else from its layout and its weight."""
        self.model, self._solved = model, solved
        ends = (float(solved[0].positions[0]), float(solved[0].positions[-1])) if solved else _reach(model)
        self.first, self.last = ends  # the ends of its stroke, in mm from where it is drawn
        self.constraints, self.springs = Constraints(model, every_tilt), springs_of(model)
        self.drive = drive_spring(model, solved[0].travel.stroke if solved else self.last - self.first)
        self.shafts = [GuideShaft(model, i, self.constraints) for i in range(len(model.shafts)) if model.bushings_on(i)]
        self.axes: Array = np.array([model.frame.x, model.frame.y, model.frame.z])  # as rows, in the world
        self.centre = model.frame.world_point(model.centroid)
        self._centres = np.array([model.frame.world_point(bushing.center) for bushing in model.bushings])
        self._at_bushings = self.constraints.at_bushings()

    @cached_property
    def bearing_compliance(self) -> Array:
        """The compliance [constraint, constraint] of its bushings or blocks themselves."""
        model, constraints, count = self.model, self.constraints, len(self.model.bushings)
        if self._solved is None:
            weight = sum(mass.kg for mass in model.moving_masses) * np.array(model.gravity[1:]) / count
            peaks, resting = np.full(count, np.linalg.norm(weight)), np.tile(weight, (count, 1))
        else:
            cycle, loads = self._solved
            peaks = cycle.where_it_occurs(magnitude(loads.forces)).max(axis=(0, 1))
            resting = loads.forces[list(cycle.rest_cases)].mean(axis=(0, 1))
        compliances = bearing_compliances(self.springs, peaks, -model.sense * resting)
        if is_free_to_roll(model):
            compliances[:, ROLL] = 0.0
        return np.diag(compliances[constraints.owners, constraints.freedoms] * ~constraints.is_drive)

    @cached_property
    def transmission_compliance(self) -> Array:
        """The compliance [constraint] of its belts or screws, which share the transmission's stiffness equally."""
        is_drive, stiffness = self.constraints.is_drive, self.drive.transmission
        compliances: Array = is_drive * (is_drive.sum() / stiffness if stiffness else 0.0)
        return compliances

    @cached_property
    def bushing_points(self) -> list[GuidePoint]:
        """Where its bushings or blocks bear on the link that holds them."""
        return [GuidePoint(b.key, tuple(at)) for b, at in zip(self.model.bushings, self._centres.tolist())]

    @cached_property
    def _block_points(self) -> dict[int, GuidePoint]:
        """Where each block bears on the link that holds the rails, by the block's index."""
        rails = self.model.rails
        return {
            i: GuidePoint("" if b.rail is None else rail_key(rails[b.rail]), point.at, True, 2 * reach(b.part))
            for i, (b, point) in enumerate(zip(self.model.bushings, self.bushing_points))
            if b.shaft is None
        }

    def guide_points(self, is_moving: bool) -> list[GuidePoint]:
        """Return all the points where it bears on its moving link, or on its standing one."""
        if not self.has_guides_on(is_moving):
            return self.bushing_points
        return [*self._block_points.values(), *(point for shaft in self.shafts for point in shaft.guide_points)]

    def has_guides_on(self, is_moving: bool) -> bool:
        """Say whether that link holds its shafts or rails. If not, it holds its bushings."""
        return is_moving == self.model.shafts_move

    def constraint_loads(self, link: CondensedLink, is_moving: bool, positions: Array) -> Array:
        """Return what a unit force in each constraint puts on one of its links [position, constraint, coordinate]."""
        loads: Array = (1.0 if is_moving else -1.0) * self._at_bushings @ self.unit_loads(link, is_moving, positions)
        return np.broadcast_to(loads, (len(positions), *loads.shape[1:]))

    def unit_loads(self, link: CondensedLink, is_moving: bool, positions: Array) -> Array:
        """Return unit loads at the bushings, in a link's coordinates [position or 1, bushing x 6, coordinate]."""
        to_world = both_ways(self.axes)
        if not self.has_guides_on(is_moving):
            loads: Array = to_world @ link.unit_loads(self.bushing_points, self._centres[None])
        elif link.size == 6:
            loads = to_world @ link.unit_loads((), self._on_guides(positions))
        else:
            loads = np.empty((len(positions), len(self._centres), 6, link.size))
            if blocks := list(self._block_points):
                points = self._on_guides(positions)[:, blocks]
                loads[:, blocks] = to_world @ link.unit_loads(list(self._block_points.values()), points)
            for shaft in self.shafts:
                loads[:, shaft.bushings] = shaft.unit_loads(link, shaft.bushing_places(positions))
        return loads.reshape(len(loads), -1, link.size)

    def rail_flexibility(self, link: CondensedLink, positions: Array) -> Array | None:
        """Return what its rails bend between the nodes of their link, and what their beds' sections distort.

        The result is [position, constraint, constraint], or None if the rails are rigid.
        """
        return self._among_constraints(link.local_flexibility(self.travelling_points, self._on_guides(positions)))

    def bed_distortion(self, link: CondensedLink, positions: Array) -> Array | None:
        """Return that part of `rail_flexibility` which is the distortion of the beds' sections."""
        return self._among_constraints(link.distortion(self.travelling_points, self._on_guides(positions)))

    def _among_constraints(self, local: Array | None) -> Array | None:
        if local is None:
            return None
        in_world = self._at_bushings @ np.kron(np.eye(len(self._centres)), both_ways(self.axes))
        flexibility: Array = in_world @ local.reshape(len(local), in_world.shape[1], -1) @ in_world.T
        return flexibility

    @cached_property
    def travelling_points(self) -> Sequence[GuidePoint]:
        """For each bushing, the guide point of its rail, or else the first of its shaft."""
        points = {**self._block_points, **{i: s.guide_points[0] for s in self.shafts for i in s.bushings}}
        return [points[i] for i in range(len(self._centres))]

    def _on_guides(self, positions: Array) -> Array:
        """Return the bushings' centres [position, bushing, 3] on the guides, as those are drawn."""
        points: Array = self._centres + self.model.sense * positions[:, None, None] * self.axes[0]
        return points

    def ball_corrections(self, forces: Array) -> Array:
        """Return how much further than linear springs the bearings deflect under forces[..., constraint].

        A ball stiffens under load, and each spring was taken at one load only.
        """
        corrections = np.zeros(forces.shape)
        for i, spring in enumerate(self.springs):
            if not spring.is_linear:
                own = self.constraints.radial(i)
                actual = spring.compliances(self.model.sense * forces[..., own])[..., None]
                corrections[..., own] = (actual - self.bearing_compliance.diagonal()[own]) * forces[..., own]
        return corrections


def _reach(model: AxisModel) -> tuple[float, float]:
    try:
        return reach_of(model)
    except InputError:  # its own check says why it has no stroke
        return 0.0, 0.0
