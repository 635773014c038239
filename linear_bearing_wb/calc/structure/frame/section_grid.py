"""A cross-section as bilinear finite elements on a rectangular grid."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Sequence

import numpy as np

from ....parts.beds import ListedSection
from ....parts.frame_materials import FrameMaterial
from ...arrays import Array
from .elimination import SparseEquations
from .outlines import bounds_of, covered, grid_lines, straight_edges

CELLS_ACROSS_A_WALL, FEWEST_CELLS, MOST_CELLS = 3.0, 10, 160
VOID = 1e-9  # of the shear modulus: keeps the equations solvable where there is no material

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(3)
_POINTS, _WEIGHTS = (_POINTS + 1) / 2, _WEIGHTS / 2
_LINEAR, _SLOPES = np.stack([1 - _POINTS, _POINTS]), np.outer([-1.0, 1.0], np.ones(3))
# [corner, point] in a unit square: the shape functions, and their slopes along y and along z
SHAPES, ALONG_Y, ALONG_Z = np.kron(_LINEAR, _LINEAR), np.kron(_SLOPES, _LINEAR), np.kron(_LINEAR, _SLOPES)


@dataclass(frozen=True)
class Region:
    """One material's part of a section. Regions are equal if their outlines are, to a thousandth of a mm."""

    outline: Array = field(compare=False)
    material: FrameMaterial
    listed: ListedSection | None = None
    rounded: bytes = field(init=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "rounded", (self.outline.round(3) + 0.0).tobytes())


class SectionGrid:
    """A rectangular grid over a section. Values at the quadrature points are [cell, point]."""

    def __init__(self, regions: Sequence[Region]) -> None:
        lines = _lines_over(regions)
        self.rows, self.columns = len(lines[0]), len(lines[1])
        sizes = [np.diff(each) for each in lines]
        y, z = ((each[:-1, None] + size[:, None] * _POINTS).ravel() for each, size in zip(lines, sizes))
        self.y, self.z = (self._by_cell(values) for values in np.meshgrid(y, z, indexing="ij"))
        self.areas = self._by_cell(np.outer(*(np.outer(size, _WEIGHTS).ravel() for size in sizes)))
        self.moduli, self.shear_moduli = np.zeros((2, *self.areas.shape))
        self.regions = np.full(self.areas.shape, -1)  # the index of the region that each point lies in
        for index, region in reversed(list(enumerate(regions))):
            inside = self._by_cell(covered(region.outline, y, z).astype(float)) > 0
            self.regions[inside] = index
            self.moduli[inside], self.shear_moduli[inside] = region.material.modulus, region.material.shear_modulus
        self.widths, self.heights = (size.reshape(-1, 1) for size in np.meshgrid(*sizes, indexing="ij"))
        first = (self.columns * np.arange(self.rows - 1)[:, None] + np.arange(self.columns - 1)).reshape(-1, 1)
        self.corners = first + (0, 1, self.columns, self.columns + 1)

    def _by_cell(self, values: Array) -> Array:
        return values.reshape(self.rows - 1, 3, self.columns - 1, 3).transpose(0, 2, 1, 3).reshape(-1, 9)

    def warping_load(self, movement: Array) -> Array:
        """Return the load [node] for the warping that best cancels the shear of a movement [2, cell, point]."""
        along_y, along_z = -self.areas * self.shear_moduli * movement
        return self.to_nodes((along_y / self.widths) @ ALONG_Y.T + (along_z / self.heights) @ ALONG_Z.T)

    def slopes(self, on_corners: Array) -> Array:
        """Return the slopes [..., 2, cell, point] along y and z of a function given on_corners[..., cell, corner]."""
        return np.stack([on_corners @ ALONG_Y / self.widths, on_corners @ ALONG_Z / self.heights], axis=-3)

    def to_nodes(self, on_corners: Array) -> Array:
        """Return the sum at each node of the values [cell, corner]."""
        return np.bincount(self.corners.ravel(), on_corners.ravel(), self.rows * self.columns).astype(float)

    def laplacian(self) -> SparseEquations:
        """Return the equations of div(G grad w) = 0. The solution is held at one node that has material."""
        weights = self.areas * (self.shear_moduli + VOID * self.shear_moduli.max())
        matrices = sum(
            (weights / size**2) @ (slopes[:, None] * slopes).reshape(16, 9).T
            for size, slopes in ((self.widths, ALONG_Y), (self.heights, ALONG_Z))
        )
        values = np.array(matrices)
        values[self.shear_moduli.sum(axis=1).argmax(), 0] += self.shear_moduli.max()
        rows, columns = np.repeat(self.corners, 4, axis=1), np.tile(self.corners, 4)
        return SparseEquations([self.columns] * self.rows, rows.ravel(), columns.ravel(), values.ravel())


def _lines_over(regions: Sequence[Region]) -> list[Array]:
    """Return the grid's lines along y and along z: on every straight edge, and close enough for the thinnest wall."""
    outline = np.concatenate([region.outline for region in regions])
    low, high = bounds_of(outline)
    samples = [np.linspace(start, end, 129)[1::2] for start, end in zip(low, high)]
    area = sum(covered(region.outline, *samples).mean() for region in regions) * np.prod(high - low)
    wall = 2 * area / np.linalg.norm(outline[:, 1] - outline[:, 0], axis=1).sum()
    cells = np.clip(wall / CELLS_ACROSS_A_WALL, (high - low) / MOST_CELLS, (high - low) / FEWEST_CELLS)
    return [grid_lines(low[i], high[i], straight_edges(outline, i, cells[i]), cells[i] / 5, cells[i]) for i in (0, 1)]
