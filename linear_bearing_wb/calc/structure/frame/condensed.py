"""A link, factorised once and reduced to the few coordinates that the rest of the machine needs.

A load on a link is a vector of these coordinates:
- its resultant about the link's reference point, 6 numbers;
- what it puts on each node where a guide bears, 6 numbers for each such node;
- how much of each inertia pattern it holds. A pattern is the inertia force of one shape of the link, scaled to a mass
  of 1 kg. The shapes are load-dependent Ritz vectors (Wilson, Three-Dimensional Static and Dynamic Analysis of
  Structures).
"""

from __future__ import annotations

from functools import lru_cache
from typing import Sequence

import numpy as np

from ...arrays import Array, Indices
from ...model.coordinates import Vec
from ...model.payload import Mass
from ..rigid_body import mass_matrix, square_roots, transfer
from .beam_mesh import BeamMesh
from .mesh import GuidePoint, Mesh
from .solids import DrawnLink, Solid, nearest_solids

SHAPES_IN_EACH_ROUND = 14
_NEGLIGIBLE = 1e-7  # of the largest singular value


class CondensedLink:
    """A link that is rigid. It is the base of the one that bends, and has only the first six coordinates."""

    def __init__(self, reference: Vec) -> None:
        self.reference = np.array(reference, dtype=float)
        self.flexibility: Array = np.zeros((6, 6))  # [coordinate, coordinate], with the reference held
        self.inertia: Array | None = None  # [pattern, coordinate]; None where all of its mass moves with its reference

    @property
    def size(self) -> int:
        """The number of its coordinates."""
        return len(self.flexibility)

    def unit_loads(self, guide_points: Sequence[GuidePoint], points: Array) -> Array:
        """Return the coordinates [..., point, 6, coordinate] of unit forces and moments at points[..., point, 3].

        Each load reaches the link by way of its guide point.
        """
        return transfer(points - self.reference)

    def local_flexibility(self, guide_points: Sequence[GuidePoint], points: Array) -> Array | None:
        """Return what the rails bend between their nodes [position, point, 6, point, 6], or None if nothing does."""
        return None

    def distortion(self, guide_points: Sequence[GuidePoint], points: Array) -> Array | None:
        """Return that part of `local_flexibility` which is the distortion of the beds' sections."""
        return None


class FlexibleLink(CondensedLink):
    """A link with members that bend."""

    def __init__(
        self, mesh: Mesh, reference: Vec, guide_points: Sequence[GuidePoint], masses: Sequence[Mass] | None
    ) -> None:
        """Condense a mesh to some of its guide points. With `masses` of None it gets no inertia patterns."""
        super().__init__(reference)
        self.mesh = mesh
        beams = dict.fromkeys(mesh.beams[point] for point in guide_points if point in mesh.beams)
        nodes = [mesh.guide_nodes[point] for point in guide_points if point not in mesh.beams]
        kept = list(dict.fromkeys([*nodes, *(node for beam in beams for node in mesh.nodes_of(beam).tolist())]))
        self._first_coordinate = np.zeros(len(mesh.points), dtype=int)
        self._first_coordinate[kept] = 6 + 6 * np.arange(len(kept))

        loads = np.zeros((len(mesh.points), 6, 6 + 6 * len(kept)))
        for node in kept:
            loads[node, :, self._first_coordinate[node] + np.arange(6)] = np.eye(6)
        movements, self.rigid_movements = mesh.solve(loads), transfer(mesh.points - self.reference)
        if masses is not None:
            patterns = self._inertia_patterns(movements, square_roots(_nodal_masses(mesh, masses)))
            resultants = np.einsum("nip,nij->pj", patterns, self.rigid_movements)
            count = len(resultants)
            self.inertia = np.hstack([resultants, np.zeros((count, 6 * len(kept))), np.eye(count)])
            loads, movements = np.dstack([loads, patterns]), np.dstack([movements, mesh.solve(patterns)])
        self.movements: Array = movements  # [node, 6, coordinate]
        flexibility = loads.reshape(-1, loads.shape[-1]).T @ movements.reshape(-1, loads.shape[-1])
        self.flexibility = (flexibility + flexibility.T) / 2

    def _inertia_patterns(self, under_guides: Array, roots: Array) -> Array:
        """Return the patterns [node, 6, pattern], from the rigid movements and the shapes that loads bend it into.

        Each round loads the link with the inertia of the shapes so far, which brings out its lowest modes.
        """
        count = 6 * len(roots)

        def weighted(movements: Array) -> Array:
            return (roots @ movements).reshape(count, -1)

        def as_loads(shapes: Array) -> Array:
            loads: Array = np.swapaxes(roots, 1, 2) @ shapes.reshape(len(roots), 6, -1)
            return loads

        rigid = weighted(self.rigid_movements)
        shapes = _leading_shapes(rigid / np.maximum(np.linalg.norm(rigid, axis=0), 1e-30), 6)
        # Forces at the guides' nodes; their moments about an arm of 100 mm
        candidates = weighted(under_guides) * np.resize([1, 1, 1, 100, 100, 100], under_guides.shape[-1])
        for _ in range(2):
            for _ in range(2):  # twice, against round-off
                candidates = candidates - shapes @ (shapes.T @ candidates)
            shapes = np.linalg.qr(np.hstack([shapes, _leading_shapes(candidates, SHAPES_IN_EACH_ROUND)]))[0]
            candidates = weighted(self.mesh.solve(as_loads(shapes)))
        return as_loads(shapes)

    def unit_loads(self, guide_points: Sequence[GuidePoint], points: Array) -> Array:
        """Return the coordinates [..., point, 6, coordinate] of unit forces and moments at points[..., point, 3]."""
        mesh, flat = self.mesh, points.reshape(-1, len(guide_points), 3)
        loads = np.zeros((*flat.shape[:2], 6, self.size))
        loads[..., :6] = transfer(flat - self.reference)
        for i, point in enumerate(guide_points):
            beam = mesh.beams.get(point)
            if beam is None:
                node = mesh.guide_nodes[point]
                shares = [(np.full(len(flat), node), transfer(flat[:, i] - mesh.points[node]))]
            else:
                elements, at, arms = self._on_beam(beam, flat[:, i])
                of_ends = mesh.elements.shape_functions(elements, at)
                shares = [(nodes, arms @ share) for nodes, share in zip(mesh.elements.nodes[elements].T, of_ends)]
            for nodes, share in shares:
                columns = self._first_coordinate[nodes][:, None, None] + np.arange(6)
                np.put_along_axis(loads[:, i], np.broadcast_to(columns, share.shape), share, axis=-1)
        return loads.reshape(*points.shape[:-1], 6, -1)

    def _on_beam(self, beam: BeamMesh, points: Array) -> tuple[Indices, Array, Array]:
        """Return the element beside each point [..., 3], the distance along it, and the transfer from there."""
        stations, box = beam.stations, beam.solid.box
        along = np.clip(box.local(points)[..., 0], stations[0], stations[-1])
        own = np.clip(np.searchsorted(stations, along) - 1, 0, len(stations) - 2)
        arms = points - box.centre - along[..., None] * box.axes[0]
        return self._first_element(beam) + own, along - stations[own], transfer(arms)

    def _first_element(self, beam: BeamMesh) -> int:
        return int(np.argmax(self.mesh.elements.nodes[:, 0] == self.mesh.first_node[beam.index]))

    def local_flexibility(self, guide_points: Sequence[GuidePoint], points: Array) -> Array | None:
        """Return what the rails bend between their nodes [position, point, 6, point, 6], or None if nothing does.

        The shape functions leave this out. It couples two blocks only while they stand on one element. The distortion
        of a bed's section is part of it.
        """
        flexibility = self.distortion(guide_points, points)
        if flexibility is None:
            return None
        for beam, own in self._blocks_by_beam(guide_points).items():
            elements, at, arms = self._on_beam(beam, points[:, own])
            position, i, j = np.nonzero(elements[:, :, None] == elements[:, None])
            between = self.mesh.elements.between_held_nodes(elements[position, i], at[position, i], at[position, j])
            shares = _unrestrained_shares(self.mesh, beam)[elements[position, i] - self._first_element(beam)]
            at_blocks = arms[position, i] @ between @ np.swapaxes(arms[position, j], 1, 2)
            flexibility[position, own[i], :, own[j]] += shares[:, None, None] * at_blocks
        return flexibility

    def distortion(self, guide_points: Sequence[GuidePoint], points: Array) -> Array | None:
        """Return that part of `local_flexibility` which is the distortion of the beds' sections."""
        blocks = self._blocks_by_beam(guide_points)
        if not blocks:
            return None
        flexibility = np.zeros((len(points), len(guide_points), 6, len(guide_points), 6))
        for beam, own in blocks.items():
            rails, length = [guide_points[i].key for i in own], min(guide_points[i].length for i in own)
            distortion = beam.distortion(rails, points[:, own], length)
            flexibility[np.ix_(np.arange(len(points)), own, np.arange(6), own, np.arange(6))] += distortion
        return flexibility

    def _blocks_by_beam(self, guide_points: Sequence[GuidePoint]) -> dict[BeamMesh, Indices]:
        """Return the beams that blocks travel on, each with the indices of its guide points."""
        beams = [self.mesh.beams.get(point) for point in guide_points]
        return {beam: np.flatnonzero([each is beam for each in beams]) for beam in beams if beam is not None}

    def strain_energies(self, loads: Array) -> tuple[Array, Array]:
        """Return twice the strain energy [case, solid] under loads[case, coordinate], and the part that is torsion."""
        mesh, movements = self.mesh, np.moveaxis(self.movements @ loads.T, -1, 0)
        to_solids = np.eye(len(mesh.link.solids))[mesh.elements.solids]
        total, torsion = (energies @ to_solids for energies in mesh.elements.strain_energies(movements))
        for beam, stiffness in mesh.warpings.items():
            angles = movements[:, mesh.nodes_of(beam), 3:] @ beam.solid.box.axes[0]
            for energies in (total, torsion):
                energies[:, beam.index] += ((angles @ stiffness) * angles).sum(axis=1)
        return total, torsion


def _unrestrained_shares(mesh: Mesh, beam: BeamMesh) -> Array:
    """Return for each element the share of its bending between the nodes that joints and warping leave."""
    shares: Array = 1 - beam.is_backed
    if beam in mesh.warpings:
        reaches = np.array([section.warping / section.torsion for section in beam.sections])
        shares = shares / (1 + 48 * reaches / np.diff(beam.stations) ** 2)
    return shares


def _leading_shapes(columns: Array, most: int) -> Array:
    """Return at most so many orthonormal columns that best span these, by their singular values."""
    squares, mixes = np.linalg.eigh(columns.T @ columns)
    kept = np.flatnonzero(squares > max(_NEGLIGIBLE**2 * squares[-1], 1e-40))[-most:]
    shapes: Array = columns @ mixes[:, kept] / np.sqrt(squares[kept])
    return shapes


def _nodal_masses(mesh: Mesh, masses: Sequence[Mass]) -> Array:
    """Return the mass matrices [node, 6, 6]. A mass that stands for solids of the link replaces their own."""
    link = mesh.link
    solids = (*link.solids, *link.attached)
    kg, others = _weighed(solids, masses)
    matrices = np.zeros((len(mesh.points), 6, 6))
    for member in mesh.meshes:
        matrices[mesh.nodes_of(member)] += member.masses(kg)
    rigid = [(index, _as_mass(solid, kg[index])) for index, solid in enumerate(solids) if index not in mesh.members]
    loose = [*others, *(mass for index, mass in rigid if index >= len(link.solids))]
    bearers = nearest_solids(link.solids, np.array([mass.at for mass in loose]).reshape(-1, 3))
    for index, mass in (*(pair for pair in rigid if pair[0] < len(link.solids)), *zip(bearers, loose)):
        node = mesh.nearest_node(index, np.array(mass.at))
        matrices[node] += mass_matrix([mass], mesh.points[node])
    return matrices


def _weighed(solids: Sequence[Solid], masses: Sequence[Mass]) -> tuple[list[float], list[Mass]]:
    """Return the mass of each solid, and the masses that stand for none of them."""
    kg, others = [solid.kg for solid in solids], []
    by_key: dict[str, list[int]] = {}
    for index, solid in enumerate(solids):
        for key in {solid.key, solid.mass_key} - {""}:
            by_key.setdefault(key, []).append(index)
    for mass in masses:
        own = by_key.get(mass.key, [])
        if any(solids[index].form is not None for index in own):
            total = sum(solids[index].kg for index in own) or 1.0
            for index in own:
                kg[index] = mass.kg * solids[index].kg / total
        else:
            others.append(mass)
            for index in own:
                kg[index] = 0.0
    return [each + solid.added_kg for each, solid in zip(kg, solids)], others


def _as_mass(solid: Solid, kg: float) -> Mass:
    """Return a rigid solid as a mass that is spread evenly over its box."""
    squares, axes = solid.box.size**2 / 12, solid.box.axes
    x, y, z = map(tuple, (kg * (axes.T * (squares.sum() - squares)) @ axes).tolist())
    return Mass(solid.name, kg, tuple(solid.box.centre.tolist()), inertia=(x, y, z))


@lru_cache(maxsize=12)
def mesh_of(link: DrawnLink, guide_points: frozenset[GuidePoint]) -> Mesh:
    """Return the factorised mesh of a link. The axes that stand on it share it."""
    return Mesh(link, sorted(guide_points))


@lru_cache(maxsize=24)
def flexible_link(
    mesh: Mesh, reference: Vec, guide_points: tuple[GuidePoint, ...], masses: tuple[Mass, ...] | None
) -> FlexibleLink:
    """Return the condensed link. The axes of one stack share it."""
    return FlexibleLink(mesh, reference, guide_points, masses)
