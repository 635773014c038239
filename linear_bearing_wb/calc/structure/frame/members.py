"""The nodes and elements of one member: a bar with the rails on it as one beam, or a plate as a grillage of beams."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import replace
from functools import cached_property
from typing import Sequence

import numpy as np

from ...arrays import Array, Indices
from ..rigid_body import both_ways
from .beam_elements import BeamElements, warping_stiffness
from .outlines import bounds_of, covered, grid_lines, straight_edges
from .sections import Region, Section, section_of
from .solids import Bar, OrientedBox, Plate, Solid

ELEMENTS_ALONG_A_BAR, ELEMENTS_ALONG_A_BED = 4, 10
CELLS_ALONG_A_PLATE, CELLS_ACROSS_A_PLATE = 8, 4
BONDING_DEPTH = 0.6  # mm by which a rail's outline reaches into its bed, so that a slight gap does not part them
WARPING_MATTERS = 0.05  # of a beam's length: the least distance over which restrained warping stiffens it
RECTANGLE_SHEAR_SHARE = 5 / 6
_EMPTY = 1e-4  # of a plate's stiffness: what is left of it in a hole, so that every node is held
_SAMPLES = (np.arange(4) + 0.5) / 4  # across half a cell of a plate


class MemberMesh(ABC):
    """A member as nodes and elements. Say where it needs nodes, and only then ask for them."""

    def __init__(self, index: int, solid: Solid) -> None:
        self.index, self.solid = index, solid
        self._wanted: list[Array] = []

    def need_nodes(self, points: Array) -> Array:
        """Ask for nodes at these points [n, 3] of one joint, and return the places to look the nodes up by."""
        self._wanted.append(self.solid.box.local(points))
        return self._wanted[-1]

    def nodes_at(self, places: Array) -> Indices:
        """Return the nearest node to each of the places [n, 3], which are in the coordinates of the solid's box."""
        nearest: Indices = ((places[:, None] - self.local_points) ** 2).sum(axis=-1).argmin(axis=1)
        return nearest

    @property
    @abstractmethod
    def local_points(self) -> Array:
        """The nodes [node, 3], in the coordinates of the solid's box."""

    @abstractmethod
    def elements(self) -> BeamElements:
        """Return its elements, with its nodes numbered from 0."""

    @abstractmethod
    def masses(self, kg: Sequence[float]) -> Array:
        """Return the mass matrices [node, 6, 6], given the mass of each solid of the link."""

    @abstractmethod
    def surface(self) -> tuple[Array, Indices]:
        """Return a grid of points [row, column, 3] that shows its shape, and the node that each point follows."""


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
        self._long_joints: list[tuple[float, float]] = []

    def _region_of(self, piece: Solid) -> Region:
        assert isinstance(piece.form, Bar)
        outline = piece.form.outline
        if piece is self.solid:
            return Region(outline, piece.material, piece.form.listed)
        in_world = piece.box.world(np.concatenate([np.zeros((*outline.shape[:2], 1)), outline], axis=-1))
        return Region(self._bonded(self.solid.box.local(in_world)[..., 1:]), piece.material)

    def _bonded(self, outline: Array) -> Array:
        """Return a rail's outline with its foot reaching a little way into the bed."""
        assert isinstance(self.solid.form, Bar)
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
        along = self.solid.box.local(points)[:, 0]
        inset = min(self._depth, float(np.ptp(along))) / 2
        places = np.outer(np.clip(along, along.min() + inset, along.max() - inset), (1.0, 0.0, 0.0))
        if np.ptp(along) > self._depth:
            self._long_joints.append((along.min(), along.max()))
        self._wanted.append(places)
        return places

    @cached_property
    def stations(self) -> Array:
        """Where its nodes stand, in mm along its line."""
        low, high = self._ranges.min(), self._ranges.max()
        wanted = np.concatenate([*(places[:, 0] for places in self._wanted), self._ranges.ravel()])
        return grid_lines(low, high, wanted, max(self._depth / 8, (high - low) / 200), (high - low) / self._count)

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
        return _elements(nodes, solids, np.diff(self.stations), axes, self.sections)

    def warping(self) -> Array | None:
        """Return the stiffness [node, node] against twist that restrained warping adds, where it matters."""
        rigidities = np.array([section.warping for section in self.sections])
        reach = np.sqrt(np.median(rigidities / [section.torsion for section in self.sections]))
        if reach < WARPING_MATTERS * np.ptp(self.stations):
            return None
        joined = {int(node) for places in self._wanted for node in self.nodes_at(places)}
        return warping_stiffness(self.stations, rigidities, [node in joined for node in range(len(self.stations))])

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
        assert isinstance(self.solid.form, Bar)
        (y0, z0), (y1, z1) = bounds_of(self.solid.form.outline)
        ring = np.array([(0, y0, z0), (0, y1, z0), (0, y1, z1), (0, y0, z1), (0, y0, z0)])
        nodes = np.repeat(np.arange(len(self.stations))[:, None], len(ring), axis=1)
        return self.solid.box.world(self.local_points[:, None] + ring), nodes


class GrillageMesh(MemberMesh):
    """A plate as a grid of beams, each standing for the strip beside it (Hambly, Bridge Deck Behaviour).

    A hole or a window takes away from each beam the share of its strip that it covers.
    """

    @property
    def _plate(self) -> Plate:
        assert isinstance(self.solid.form, Plate)
        return self.solid.form

    @cached_property
    def _lines(self) -> list[Array]:
        size, wanted = self.solid.box.size, np.concatenate([np.zeros((0, 3)), *self._wanted])
        widest = min(size[0] / CELLS_ALONG_A_PLATE * 1.5, max(size[0] / CELLS_ALONG_A_PLATE, size[1] / 8))
        cells = (widest, min(widest, size[1] / CELLS_ACROSS_A_PLATE))
        edges = [straight_edges(self._plate.outline, i, size[1 - i] / 4) for i in (0, 1)]
        return [
            grid_lines(-size[i] / 2, size[i] / 2, np.r_[wanted[:, i], edges[i]], cells[i] / 3, cells[i]) for i in (0, 1)
        ]

    @cached_property
    def local_points(self) -> Array:
        """The nodes [node, 3], in the coordinates of the solid's box."""
        return np.stack(np.meshgrid(*self._lines, 0.0, indexing="ij"), axis=-1).reshape(-1, 3)

    @cached_property
    def _quarters(self) -> Array:
        """The area of material in each quarter of each cell, with a border of empty ones: [2 x line, 2 x line]."""
        halves = [np.repeat(np.diff(lines) / 2, 2) for lines in self._lines]
        starts = [lines[0] + np.cumsum(sizes) - sizes for lines, sizes in zip(self._lines, halves)]
        samples = ((start[:, None] + size[:, None] * _SAMPLES).ravel() for start, size in zip(starts, halves))
        inside = covered(self._plate.outline, *samples).reshape(len(halves[0]), len(_SAMPLES), len(halves[1]), -1)
        return np.pad(inside.mean(axis=(1, 3)) * np.outer(*halves), 1)

    def elements(self) -> BeamElements:
        """Return its beams along the plate and across it, with its nodes numbered from 0."""
        numbers = np.arange(len(self.local_points)).reshape(len(self._lines[0]), -1)
        along, across, normal = self.solid.box.axes
        return BeamElements.joined(
            [
                self._strips(numbers, self._quarters, self._lines, np.array([along, across, normal])),
                self._strips(numbers.T, self._quarters.T, self._lines[::-1], np.array([across, along, -normal])),
            ]
        )

    def _strips(self, numbers: Indices, quarters: Array, lines: list[Array], axes: Array) -> BeamElements:
        """Return the beams that run along the first index of the grid."""
        lengths, gaps = np.diff(lines[0]), np.pad(np.diff(lines[1]), 1)
        areas = quarters[1:-1].reshape(len(lengths), 2, -1, 2).sum(axis=(1, 3))
        full_widths, offsets = (gaps[1:] + gaps[:-1]) / 2, (gaps[1:] - gaps[:-1]) / 4
        widths = np.maximum(areas / lengths[:, None], _EMPTY * full_widths)
        sections = [self._strip(*figures) for row in widths for figures in zip(row, full_widths, offsets)]
        nodes = np.stack([numbers[:-1].ravel(), numbers[1:].ravel()], axis=1)
        return _elements(nodes, np.full(len(nodes), self.index), np.repeat(lengths, len(offsets)), axes, sections)

    def _strip(self, width: float, full_width: float, offset: float) -> Section:
        modulus, shear_modulus, thickness = (
            self.solid.material.modulus,
            self.solid.material.shear_modulus,
            self._plate.thickness,
        )
        area = width * thickness
        # Beams in both directions share a twisting moment, so each has half of b t^3 / 3. A thick plate has less.
        torsion_constant = area * thickness**2 / 6 * max(1 - 0.63 * thickness / self.solid.box.size[1], 0.5)
        bending = modulus * area / 12 * np.diag([max(width, full_width / 4) ** 2, thickness**2])
        # In the plane, both directions' beams shear in series, and their bending stands for about half of that.
        shear = shear_modulus * area * np.array([4.0, RECTANGLE_SHEAR_SHARE])
        return Section(
            area, modulus * area, np.array([offset, 0.0]), bending, shear_modulus * torsion_constant, shear, np.zeros(2)
        )

    def masses(self, kg: Sequence[float]) -> Array:
        """Return the mass matrices [node, 6, 6], with the material round each node lumped at it."""
        areas = self._quarters.reshape(len(self._lines[0]), 2, -1, 2).sum(axis=(1, 3)).ravel()
        matrices: Array = (kg[self.index] * areas / (areas.sum() or 1.0))[:, None, None] * np.diag([1.0, 1, 1, 0, 0, 0])
        return matrices

    def surface(self) -> tuple[Array, Indices]:
        """Return its nodes as a grid [row, column, 3], and their numbers."""
        numbers = np.arange(len(self.local_points)).reshape(len(self._lines[0]), -1)
        return self.solid.box.world(self.local_points)[numbers], numbers


def _elements(
    nodes: Indices, solids: Indices, lengths: Array, axes: Array, sections: Sequence[Section]
) -> BeamElements:
    turn = both_ways(axes)
    compliances = turn.T @ np.array([section.compliance for section in sections]) @ turn
    twists = np.array([section.torque / np.sqrt(section.torsion) for section in sections]) @ turn
    return BeamElements(nodes, solids, np.tile(axes[0], (len(nodes), 1)), lengths, compliances, twists)


def renumbered(elements: BeamElements, first_node: int) -> BeamElements:
    """Return the elements with their nodes numbered from `first_node`."""
    return replace(elements, nodes=elements.nodes + first_node)


def sample_points(patch: OrientedBox, spacing: float) -> Array:
    """Return points [n, 3] on a joint's patch: its corners, and others at most `spacing` apart."""
    counts = np.where(patch.size < spacing / 5, 1, np.minimum(np.ceil(patch.size / spacing), 10) + 1).astype(int)
    lines = [np.linspace(-size / 2, size / 2, n) if n > 1 else np.zeros(1) for size, n in zip(patch.size, counts)]
    return patch.world(np.stack(np.meshgrid(*lines, indexing="ij"), axis=-1).reshape(-1, 3))
