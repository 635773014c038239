"""A plate as a grillage of beams."""

from __future__ import annotations

from functools import cached_property
from typing import Sequence

import numpy as np

from ...arrays import Array, Indices
from .beam_elements import BeamElements
from .members import MemberMesh, in_the_world
from .outlines import covered, grid_lines, straight_edges
from .sections import compliance_of
from .solids import PlateForm, Solid

CELLS_ALONG_A_PLATE, CELLS_ACROSS_A_PLATE = 6, 4
RECTANGLE_SHEAR_SHARE = 5 / 6
# In the plane, the beams of both directions shear in series, and their bending stands for about half of that shear.
SHEAR_SHARE_IN_THE_PLANE = 4.0
_EMPTY = 1e-4  # of a plate's stiffness: what is left of it in a hole, so that every node is held
_SAMPLES = (np.arange(4) + 0.5) / 4  # across half a cell


class GrillageMesh(MemberMesh):
    """A plate as a grid of beams, each standing for the strip beside it (Hambly, Bridge Deck Behaviour).

    A hole or a window takes away from each beam the share of its strip that it covers.
    """

    def __init__(self, index: int, solid: Solid) -> None:
        super().__init__(index, solid)
        length, width, _ = solid.box.size.tolist()
        self._cells = (length / CELLS_ALONG_A_PLATE, min(length / CELLS_ALONG_A_PLATE, width / CELLS_ACROSS_A_PLATE))
        self.closest = self._cells[0] / 3

    @property
    def _plate(self) -> PlateForm:
        assert isinstance(self.solid.form, PlateForm)
        return self.solid.form

    @cached_property
    def _lines(self) -> list[Array]:
        """The grid's lines along the plate and across it: at its joints, and on the long edges of its windows."""
        size, wanted = self.solid.box.size, np.concatenate([np.zeros((0, 3)), *self._wanted])
        through = [np.r_[straight_edges(self._plate.outline, i, size[1 - i] / 4), wanted[:, i]] for i in (0, 1)]
        return [grid_lines(-size[i] / 2, size[i] / 2, through[i], self._cells[i] / 3, self._cells[i]) for i in (0, 1)]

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
        covered_areas = quarters[1:-1].reshape(len(lengths), 2, -1, 2).sum(axis=(1, 3))
        full_widths = np.tile((gaps[1:] + gaps[:-1]) / 2, len(lengths))
        widths = np.maximum((covered_areas / lengths[:, None]).ravel(), _EMPTY * full_widths)
        centroids = np.outer(np.tile((gaps[1:] - gaps[:-1]) / 4, len(lengths)), (1.0, 0.0))
        material, thickness = self.solid.material, self._plate.thickness
        stretching, shearing = (modulus * widths * thickness for modulus in (material.modulus, material.shear_modulus))
        sides = np.c_[np.maximum(widths, full_widths / 4), np.full(len(widths), thickness)]
        bending = (stretching[:, None] * sides**2 / 12)[..., None] * np.eye(2)
        # Beams in both directions share a twisting moment, so each has half of b t^3 / 3. A thick plate has less.
        torsion = shearing * thickness**2 / 6 * max(1 - 0.63 * thickness / self.solid.box.size[1], 0.5)
        shear = np.outer(shearing, (SHEAR_SHARE_IN_THE_PLANE, RECTANGLE_SHEAR_SHARE))
        twists = np.outer(torsion**-0.5, np.eye(6)[3])
        nodes = np.stack([numbers[:-1].ravel(), numbers[1:].ravel()], axis=1)
        compliances = compliance_of(stretching, centroids, bending, shear, twists)
        solids, each_length = np.full(len(nodes), self.index), np.repeat(lengths, len(lines[1]))
        return in_the_world(nodes, solids, each_length, axes, compliances, twists)

    def masses(self, kg: Sequence[float]) -> Array:
        """Return the mass matrices [node, 6, 6], with the material round each node lumped at it."""
        areas = self._quarters.reshape(len(self._lines[0]), 2, -1, 2).sum(axis=(1, 3)).ravel()
        matrices: Array = (kg[self.index] * areas / (areas.sum() or 1.0))[:, None, None] * np.diag([1.0, 1, 1, 0, 0, 0])
        return matrices

    def surface(self) -> tuple[Array, Indices]:
        """Return its nodes as a grid [row, column, 3], and their numbers."""
        numbers = np.arange(len(self.local_points)).reshape(len(self._lines[0]), -1)
        return self.solid.box.world(self.local_points)[numbers], numbers
