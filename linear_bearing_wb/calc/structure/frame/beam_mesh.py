"""A bar, with the rails that lie on it, as one beam."""

from __future__ import annotations

from functools import cached_property
from typing import Sequence

import numpy as np

from ...arrays import Array, Indices
from ..rigid_body import both_ways
from .beam_elements import BeamElements, warping_stiffness
from .distortion import DistortedBed
from .members import MemberMesh, in_the_world
from .outlines import bounds_of, grid_lines
from .sections import Region, Section, are_bonded, section_of
from .solids import BarForm, Solid

ELEMENTS_ALONG_A_BAR, ELEMENTS_ALONG_A_BED = 4, 10
BONDING_DEPTH = 0.6  # mm by which a rail's outline reaches into its bed, so that a slight gap does not part them
WARPING_MATTERS = 0.05  # of a beam's length: the least distance over which restrained warping stiffens it


class BeamMesh(MemberMesh):
    """A bar along the line through the centre of its box. Rails that lie on it are part of its section."""

    def __init__(self, index: int, solid: Solid, rails: Sequence[tuple[int, Solid]], is_travelled: bool) -> None:
        super().__init__(index, solid)
        self._pieces = [(index, solid), *rails]
        ends = [solid.box.local(piece.box.corners)[:, 0] for _, piece in self._pieces]
        self._ranges = np.array([(each.min(), each.max()) for each in ends])
        self._regions = [self._region_of(piece) for _, piece in self._pieces]
        self._depth = float(np.sqrt(solid.box.size[1] * solid.box.size[2]))
        self._count = ELEMENTS_ALONG_A_BED if is_travelled else ELEMENTS_ALONG_A_BAR
        self.closest = max(self._depth / 8, float(np.ptp(self._ranges)) / 200)
        self._distorted: dict[float, DistortedBed] = {}
        self._long_joints: list[tuple[float, float]] = []

    def _region_of(self, piece: Solid) -> Region:
        assert isinstance(piece.form, BarForm)
        outline = piece.form.outline
        if piece is self.solid:
            return Region(outline, piece.material, piece.form.listed)
        in_world = piece.box.world(np.concatenate([np.zeros((*outline.shape[:2], 1)), outline], axis=-1))
        return Region(self._bonded(self.solid.box.local(in_world)[..., 1:]), piece.material)

    def _bonded(self, outline: Array) -> Array:
        """Return a rail's outline with its foot reaching a little way into the bed."""
        assert isinstance(self.solid.form, BarForm)
        if self.solid.form.listed is not None:
            return outline
        (low, high), (bed_low, bed_high) = bounds_of(outline), bounds_of(self.solid.form.outline)
        gaps = np.array([low - bed_high, bed_low - high])
        side, across = np.unravel_index(gaps.argmax(), gaps.shape)
        bonded, foot = outline.copy(), (low, high)[side][across]
        reach = BONDING_DEPTH + max(gaps.max(), 0.0)
        bonded[..., across][np.abs(outline[..., across] - foot) < 1e-3] += reach if side else -reach
        return bonded

    def need_nodes(self, points: Array) -> Array:
        """Ask for nodes at these points of one joint. A joint takes hold half the bar's depth inside its edges."""
        along = self.solid.box.local(points)[:, 0].round(6)
        inset = min(self._depth, float(np.ptp(along))) / 2
        places = np.outer(np.clip(along, along.min() + inset, along.max() - inset), (1.0, 0.0, 0.0))
        if np.ptp(along) > self._depth:
            self._long_joints.append((along.min(), along.max()))
        self._wanted.append(np.sort(places, axis=0))
        return places

    @cached_property
    def stations(self) -> Array:
        """Where its nodes stand, in mm along its line."""
        low, high = self._ranges.min(), self._ranges.max()
        wanted = np.concatenate([*(places[:, 0] for places in self._wanted), self._ranges.ravel()])
        return grid_lines(low, high, wanted, self.closest, (high - low) / self._count)

    @property
    def local_points(self) -> Array:
        """The nodes [node, 3], in the coordinates of the solid's box."""
        return np.outer(self.stations, (1.0, 0.0, 0.0))

    @cached_property
    def _middles(self) -> Array:
        middles: Array = (self.stations[1:] + self.stations[:-1]) / 2
        return middles

    @cached_property
    def _covers(self) -> Array:
        """[element, piece]: 1 where the bar or a rail is part of an element. A gap takes the nearest piece."""
        beyond = np.maximum(self._ranges[:, 0] - self._middles[:, None], self._middles[:, None] - self._ranges[:, 1])
        return np.where(beyond <= np.maximum(beyond.min(axis=1, keepdims=True), 0.0), 1.0, 0.0)

    @cached_property
    def sections(self) -> list[Section]:
        """The section of each element."""
        return [section_of(tuple(r for r, has in zip(self._regions, row) if has)) for row in self._covers]

    @cached_property
    def is_backed(self) -> Array:
        """[element]: 1 where a joint runs all along the element, so that it does not bend between its nodes."""
        return np.array([any(a <= middle <= b for a, b in self._long_joints) for middle in self._middles], dtype=float)

    def elements(self) -> BeamElements:
        """Return its elements, with its nodes numbered from 0. One that is a rail alone belongs to that rail."""
        count, axes = len(self._middles), self.solid.box.axes
        nodes = np.arange(count)[:, None] + (0, 1)
        solids = np.array([index for index, _ in self._pieces])[self._covers.argmax(axis=1)]
        compliances = np.array([section.compliance for section in self.sections])
        twists = np.array([section.torque / np.sqrt(section.torsion) for section in self.sections])
        return in_the_world(nodes, solids, np.diff(self.stations), axes, compliances, twists)

    def warping(self) -> Array | None:
        """Return the stiffness [node, node] against twist that restrained warping adds, where it matters."""
        rigidities = np.array([section.warping for section in self.sections])
        reach = np.sqrt(np.median(rigidities / [section.torsion for section in self.sections]))
        if reach < WARPING_MATTERS * np.ptp(self.stations):
            return None
        joined = {int(node) for places in self._wanted for node in self.nodes_at(places)}
        return warping_stiffness(self.stations, rigidities, [node in joined for node in range(len(self.stations))])

    def distortion(self, rails: Sequence[str], points: Array, length: float) -> Array | float:
        """Return what the distortion of its section adds between blocks [position, block, 6, block, 6], in the world.

        The blocks stand at points[position, block, 3] on the rails with these keys, and are this many mm long.
        """
        regions, keys = tuple(self._regions), [piece.key for _, piece in self._pieces[1:]]
        if not set(rails) <= set(keys) or not are_bonded(regions):
            return 0.0
        start, end = self._ranges[0]
        if length not in self._distorted:
            joints = np.concatenate([np.zeros((0, 3)), *self._wanted])[:, 0]
            held = bool((joints < start + self._depth).any()), bool((joints > end - self._depth).any())
            self._distorted[length] = DistortedBed(regions, end - start, held, max(length, 1.0))
        along = np.clip(self.solid.box.local(points)[..., 0], start, end) - start
        flexibility = self._distorted[length].flexibility([keys.index(rail) for rail in rails], along)
        turn = both_ways(self.solid.box.axes)[1:4]
        in_world: Array = np.einsum("ak,piajl->pikjl", turn, flexibility @ turn)
        return in_world

    def masses(self, kg: Sequence[float]) -> Array:
        """Return the mass matrices [node, 6, 6], with half of each element at each of its nodes."""
        matrices = np.zeros((len(self.stations), 6, 6))
        for (index, _), region, covers in zip(self._pieces, self._regions, self._covers.T):
            section, lengths = section_of((region,)), covers * np.diff(self.stations)
            y, z = section.centroid
            moves = np.hstack([np.eye(3), [[0, z, -y], [-z, 0, 0], [y, 0, 0]]])
            one_kg = moves.T @ moves
            (yy, yz), (_, zz) = section.bending / section.axial
            one_kg[3:, 3:] += [[yy + zz, 0, 0], [0, zz, -yz], [0, -yz, yy]]
            shares = (np.r_[lengths, 0.0] + np.r_[0.0, lengths]) / (2 * lengths.sum() or 1.0)
            matrices += kg[index] * shares[:, None, None] * one_kg
        turn = both_ways(self.solid.box.axes)
        in_world: Array = turn.T @ matrices @ turn
        return in_world

    def surface(self) -> tuple[Array, Indices]:
        """Return the corners of its outer rectangle at each node [node, 5, 3], and the node that each follows."""
        assert isinstance(self.solid.form, BarForm)
        (y0, z0), (y1, z1) = bounds_of(self.solid.form.outline)
        ring = np.array([(0, y0, z0), (0, y1, z0), (0, y1, z1), (0, y0, z1), (0, y0, z0)])
        nodes = np.repeat(np.arange(len(self.stations))[:, None], len(ring), axis=1)
        return self.solid.box.world(self.local_points[:, None] + ring), nodes
