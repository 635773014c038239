"""Links and axes joined into one structure.

Link 0 is the frame, and link k + 1 is the carriage of axis k. A load on the structure is a vector of generalised
forces, one for each coordinate: those of each link, then those of each shaft, and last one for each motor's rotor.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple, Sequence

import numpy as np

from ..arrays import Array, Indices
from ..model import AxisModel, Mass
from .constraints import spread_over_bushings
from .frame.condensed import CondensedLink, flexible_link, mesh_of
from .frame.solids import DrawnLink
from .guide_shaft import GuideShaft, rod_mass
from .guided_axis import GuidedAxis
from .machine import DrawnMachine
from .rail_beds import with_rails_of
from .rigid_body import both_ways, mass_matrix, square_roots
from .shaft_members import with_shafts_of

FRAME = 0


class ShaftInAssembly(NamedTuple):
    """A shaft with the index of its axis, the index of the link that holds it, and its coordinates."""

    guide: GuideShaft
    axis: int
    link: int
    coordinates: slice


class Inertia(NamedTuple):
    """The mass of a structure, as loads whose outer products add up to its mass matrix."""

    patterns: Array  # [pattern, coordinate]
    links: Indices  # [pattern]: the link that each belongs to; a rotor belongs to its carriage
    shafts: Indices  # [pattern]: the shaft that it belongs to, or -1


class Assembly:
    """Some axes of a machine, with their carriages and the frame. A carriage is rigid unless it carries one of them."""

    def __init__(self, machine: DrawnMachine, axes: Sequence[GuidedAxis]) -> None:
        """Each of the `axes` comes after the one that it rides on."""
        self.machine, self.axes = machine, axes
        self._keys = [axis.model.key for axis in axes]
        carriers = (machine.axes[key].carrier for key in self._keys)
        self.base_links = [FRAME if key is None else self._keys.index(key) + 1 for key in carriers]
        self.drawn = [self._drawn_link(index) for index in range(len(axes) + 1)]
        self.links = [self._condensed(index) for index in range(len(axes) + 1)]

        shafts = [(guide, k, self.link_with_guides(k)) for k, axis in enumerate(axes) for guide in axis.shafts]
        ends = np.cumsum([0, *(link.size for link in self.links), *(guide.size for guide, _, _ in shafts)]).tolist()
        slices = [slice(*pair) for pair in zip(ends, ends[1:])]
        self.link_coordinates = slices[: len(self.links)]
        self.shafts = [ShaftInAssembly(*shaft, own) for shaft, own in zip(shafts, slices[len(self.links) :])]
        self.size: int = ends[-1] + len(axes)
        self.rotors = np.arange(ends[-1], self.size)
        # The coordinates whose loads must be in balance: each carriage's resultant, and each rotor's force
        self.rigid = np.concatenate([*(own.start + np.arange(6) for own in self.link_coordinates[1:]), self.rotors])

    def axes_attached_to(self, link: int) -> list[tuple[int, bool]]:
        """Return the axes that bear on a link, each with whether that is its moving link."""
        return [(k, k + 1 == link) for k, standing in enumerate(self.base_links) if link in (standing, k + 1)]

    def link_with_guides(self, axis: int) -> int:
        """Return the link that holds an axis's shafts or rails."""
        return axis + 1 if self.axes[axis].model.shafts_move else self.base_links[axis]

    @cached_property
    def moves_with(self) -> Array:
        """[link, axis]: 1 where the link travels with that axis."""
        moves = np.zeros((len(self.links), len(self.axes)))
        for k, standing in enumerate(self.base_links):
            moves[k + 1] = moves[standing]
            moves[k + 1, k] = 1.0
        return moves

    def shifts(self, positions: Array) -> Array:
        """Return how far each link is from where it is drawn [..., link, 3], at positions[..., axis]."""
        shifts: Array = (self.moves_with * positions[..., None, :]) @ np.array([axis.axes[0] for axis in self.axes])
        return shifts

    def carriage_loads(self, axis: int) -> Array:
        """Return unit loads [6, coordinate] at the centroid of an axis's bushings, along its own x, y and z.

        On a carriage that bends they are spread over its guides.
        """
        guided, link = self.axes[axis], self.links[axis + 1]
        loads, own = np.zeros((6, self.size)), self.link_coordinates[axis + 1]
        if link.inertia is None:
            loads[:, own.start : own.start + 6] = both_ways(guided.axes)
        else:
            spread = spread_over_bushings(guided.model, guided.model.centroid)
            loads[:, own] = spread @ guided.unit_loads(link, True, np.zeros(1))[0]
        return loads

    def inertia(self, offsets: Array | None = None) -> Inertia:
        """Return the structure's mass. `offsets` [rider, 3] move the axes that ride on the last carriage."""
        return self._inertia_as_drawn if offsets is None else self._inertia_with(offsets)

    @cached_property
    def _inertia_as_drawn(self) -> Inertia:
        return self._inertia_with(None)

    def _inertia_with(self, offsets: Array | None) -> Inertia:
        parts: list[tuple[int, int, Array]] = []

        def add(link: int, shaft: int, *blocks: tuple[slice | Indices, Array]) -> None:
            patterns = np.zeros((len(blocks[0][1]), self.size))
            for coordinates, block in blocks:
                patterns[:, coordinates] = block
            parts.append((link, shaft, patterns))

        for index, (link, own) in enumerate(zip(self.links, self.link_coordinates)):
            if link.inertia is not None:
                add(index, -1, (own, link.inertia))
            elif index != FRAME:
                masses = self._masses_on(index, offsets if index == len(self.axes) else None)
                add(index, -1, (slice(own.start, own.start + 6), square_roots(mass_matrix(masses, link.reference))))
        for number, shaft in enumerate(self.shafts):
            on_link, on_shaft = shaft.guide.inertia(self.links[shaft.link])
            add(shaft.link, number, (self.link_coordinates[shaft.link], on_link), (shaft.coordinates, on_shaft))
        for k, axis in enumerate(self.axes):
            if axis.drive.motor:
                add(k + 1, -1, (self.rotors[[k]], np.sqrt([[axis.drive.rotor_kg]])))
        links, shafts = (np.repeat([part[i] for part in parts], [len(part[2]) for part in parts]) for i in (0, 1))
        return Inertia(np.concatenate([patterns for _, _, patterns in parts]), links, shafts)

    def weight_loads(self) -> Array:
        """Return each link's weight [link, 3, coordinate] under 1 m/s2 along the world's X, Y and Z.

        A shaft's weight is part of its link's, and bends the shaft as the distributed load that it is.
        """
        loads, inertia = np.zeros((len(self.links), 3, self.size)), self.inertia()
        for index, own in enumerate(self.link_coordinates):
            patterns = inertia.patterns[inertia.links == index, own]
            loads[index, :, own] = patterns[:, :3].T @ patterns
        for shaft in self.shafts:
            weights = shaft.coordinates.start + np.array([shaft.guide.size // 2, shaft.guide.size]) - 1
            loads[shaft.link][:, weights] = self.axes[shaft.axis].axes[1:].T
        return loads

    def _drawn_link(self, index: int) -> DrawnLink | None:
        if index == FRAME:
            link = self.machine.frame
        else:
            own = self.machine.axes[self._keys[index - 1]]
            link = own.carriage if index in self.base_links else own.moving_rails
        for k, is_moving in self.axes_attached_to(index):
            if self.axes[k].has_guides_on(is_moving):
                link = with_rails_of(with_shafts_of(link, self.axes[k].model), self.axes[k].model, index == FRAME)
        return link

    def _condensed(self, index: int) -> CondensedLink:
        link, reference = self.drawn[index], self.axes[max(index - 1, 0)].centre
        if link is None or not link.members:
            return CondensedLink(reference)
        points = tuple(
            point for k, is_moving in self.axes_attached_to(index) for point in self.axes[k].guide_points(is_moving)
        )
        beside = (GuidedAxis(model) for model in self._others_on_the_frame()) if index == FRAME else ()
        mesh = mesh_of(link, frozenset(points).union(*(axis.guide_points(is_moving=False) for axis in beside)))
        return flexible_link(
            mesh, reference, points, tuple(self._masses_on(index)) if index in self.base_links else None
        )

    def _others_on_the_frame(self) -> list[AxisModel]:
        axes = self.machine.axes
        return [axes[key].model for key in sorted(axes) if axes[key].carrier is None and key not in self._keys]

    def _masses_on(self, index: int, offsets: Array | None = None) -> list[Mass]:
        """Return the masses of a link in world coordinates, without the free lengths of its shafts."""
        shafts = [s for k, axis in enumerate(self.axes) if self.link_with_guides(k) == index for s in axis.shafts]
        masses = [mass for shaft in shafts for mass in shaft.held_masses()]
        if index == FRAME:
            return [*masses, *(mass for model in self._others_on_the_frame() for mass in _on_its_guides(model))]
        model = self.axes[index - 1].model
        own_links = {number for number, rider in enumerate(model.riders) if rider.key in self._keys[index:]}
        apart = {shaft.shaft.key for shaft in shafts} - {""}
        listed = (m for m in _without_shafts(model) if m.key not in apart and not own_links.intersection(m.riders))
        return [*masses, *(_in_the_world(model, mass, offsets) for mass in listed)]


def _without_shafts(model: AxisModel) -> list[Mass]:
    """Return an axis's moving masses without its own shafts, and with its moving rails as the rods that they are."""
    if not model.shafts_move:
        return list(model.moving_masses)
    first, rails = len(model.masses) + len(model.shafts), len(model.moving_masses) - len(model.rails)
    rods = [
        replace(rod_mass(mass.kg, mass.at, rail.length, (1.0, 0.0, 0.0)), key=rail.key)
        for mass, rail in zip(model.moving_masses[rails:], model.rails)
    ]
    return [*model.masses, *model.moving_masses[first:rails], *rods]


def _in_the_world(model: AxisModel, mass: Mass, offsets: Array | None) -> Mass:
    at = mass.at if offsets is None else tuple(mass.at + offsets[list(mass.riders)].sum(axis=0))
    inertia = mass.inertia and model.frame.world_tensor(mass.inertia)
    return Mass(mass.name, mass.kg, model.frame.world_point(at), inertia=inertia, key=mass.key)


def _on_its_guides(model: AxisModel) -> list[Mass]:
    """Return all that an axis moves as equal masses at its bushings, where the frame takes it."""
    kg = sum(mass.kg for mass in model.moving_masses) / len(model.bushings)
    return [Mass(model.name, kg, model.frame.world_point(bushing.center)) for bushing in model.bushings]
