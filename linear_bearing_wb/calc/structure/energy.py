"""Which part a deflection comes from: each part's strain energy, or its term in the sum of virtual work."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, Iterator, NamedTuple

import numpy as np

from ..arrays import Array
from .assembly import FRAME
from .bearings import FROM_LINE_CONTACT, FROM_RATING
from .equations import Deformation, constraint_rows
from .figures import BUSHING, DRIVE, MEMBER, SHAFT
from .frame.condensed import FlexibleLink
from .guided_axis import GuidedAxis

ESTIMATE_MAY_BE = 1.5  # times as flexible, for a bearing that the elastic method cannot check


class PartEnergy(NamedTuple):
    """Twice the strain energy of one part in each case [case], in N mm. Under a unit load that is a deflection."""

    name: str
    key: str
    kind: str
    axis: int  # that it belongs to or travels with; -1 for the frame
    total: Array
    torsion: Array | None = None  # the part of the total that is twisting, for a member
    distortion: Array | None = None  # the part that is the bending of its walls under a rail
    may_be_softer_by: float = 1.0  # a factor on its compliance, for what is guessed about it

    def mapped(self, change: Callable[[Array], Array]) -> PartEnergy:
        """Return the part with this change made to each of its energies."""
        torsion, distortion = (None if each is None else change(each) for each in (self.torsion, self.distortion))
        return self._replace(total=change(self.total), torsion=torsion, distortion=distortion)


def strain_energies(state: Deformation) -> list[PartEnergy]:
    """Return the energy of every shaft, bearing, drive and member."""
    shafts, members = list(_in_shafts(state)), {member.key: member for member in _in_members(state)}
    # A shaft that joins two parts of its link is a member of that as well.
    shafts = [s._replace(total=s.total + members.pop(s.key).total) if s.key in members else s for s in shafts]
    return [*shafts, *_in_springs(state), *members.values()]


def virtual_work(state: Deformation) -> list[PartEnergy]:
    """Return how far each part lets the points of some unit loads move under a real load, as [unit load].

    The real load is the state's last case, and the unit loads are the others. The energy of their sum, less that of
    their difference, is four times the virtual work.
    """

    def mixed(values: Array) -> Array:
        return np.concatenate([values[:-1] + values[-1], values[:-1] - values[-1]])

    def halves(energies: Array) -> Array:
        work: Array = (energies[: len(energies) // 2] - energies[len(energies) // 2 :]) / 4
        return work

    parts = strain_energies(replace(state, loads=mixed(state.loads), forces=mixed(state.forces)))
    parts = [part.mapped(halves) for part in parts]
    bearings = iter(part for part in parts if part.kind == BUSHING)
    for axis, rows in zip(state.assembly.axes, constraint_rows(state.assembly)):
        beyond_linear = state.forces[:-1, rows] * axis.ball_corrections(state.forces[-1, rows])
        for i in range(len(axis.springs)):
            next(bearings).total[:] += beyond_linear @ (axis.constraints.owners == i)
    return parts


def _quadratic(left: Array, matrix: Array, right: Array) -> Array:
    values: Array = ((left @ matrix) * right).sum(axis=-1)
    return values


def _in_shafts(state: Deformation) -> Iterator[PartEnergy]:
    rows = constraint_rows(state.assembly)
    for guide, axis, _, coordinates in state.assembly.shafts:
        among, to_own = guide.flexibilities(state.positions[[axis]])
        forces, loads = state.forces[:, rows[axis]], state.loads[:, coordinates]
        energy = _quadratic(forces, among[0], forces) + 2 * _quadratic(forces, to_own[0], loads)
        energy += _quadratic(loads, guide.own_flexibility, loads)
        yield PartEnergy(guide.shaft.name, guide.shaft.key, SHAFT, axis, energy)


def _in_springs(state: Deformation) -> Iterator[PartEnergy]:
    energies, axes = state.forces * (state.forces @ state.springs), state.assembly.axes
    for k, (axis, rows) in enumerate(zip(axes, constraint_rows(state.assembly))):
        for i, spring in enumerate(axis.springs):
            factor = ESTIMATE_MAY_BE if spring.source in (FROM_RATING, FROM_LINE_CONTACT) else 1.0
            own = energies[:, rows] @ (axis.constraints.owners == i)
            yield PartEnergy(spring.bushing.name, spring.bushing.key, BUSHING, k, own, may_be_softer_by=factor)
        name = "Drive" if len(axes) == 1 else f"Drive of {axis.model.name}"
        yield PartEnergy(
            name, axis.model.key, DRIVE, k, energies[:, rows] @ axis.constraints.is_drive + energies[:, rows.stop]
        )


def _in_members(state: Deformation) -> Iterator[PartEnergy]:
    assembly = state.assembly
    for index, (link, own) in enumerate(zip(assembly.links, assembly.link_coordinates)):
        if isinstance(link, FlexibleLink):
            totals, torsions = link.strain_energies(state.loads[:, own])
            local = _under_blocks(state, index, link, GuidedAxis.rail_flexibility)
            distortions = _under_blocks(state, index, link, GuidedAxis.bed_distortion)
            # What a bed deflects between its nodes is taken to be torsion in the same proportion as the rest.
            torsions = torsions + (local - distortions) * torsions / np.where(totals > 0, totals, 1.0)
            totals = totals + local
            for number, solid in enumerate(link.mesh.link.solids):
                if solid.form is not None:
                    figures = totals[:, number], torsions[:, number], distortions[:, number], solid.softest
                    yield PartEnergy(solid.name, solid.key, MEMBER, -1 if index == FRAME else index - 1, *figures)


def _under_blocks(
    state: Deformation,
    index: int,
    link: FlexibleLink,
    flexibility: Callable[[GuidedAxis, FlexibleLink, Array], Array | None],
) -> Array:
    """Return the energy [case, solid] that the blocks' forces store in a link's beds, by this local flexibility."""
    assembly, rows = state.assembly, constraint_rows(state.assembly)
    energies = np.zeros((len(state.forces), len(link.mesh.link.solids)))
    for k, axis in enumerate(assembly.axes):
        local = flexibility(axis, link, state.positions[[k]]) if assembly.link_with_guides(k) == index else None
        if local is not None:
            forces = state.forces[:, rows[k]]
            beams = [beam.index for beam in map(link.mesh.beams.get, axis.travelling_points) if beam]
            np.add.at(energies.T, beams, _quadratic(forces, local[0], forces) / len(beams))
    return energies
