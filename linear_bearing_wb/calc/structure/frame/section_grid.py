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
VOID = 1e-10  # of the shear modulus: keeps the equations solvable where there is little material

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
    """The cells of a rectangular grid that hold material. Values at the quadrature points are [cell, point]."""

    def __init__(self, regions: Sequence[Region]) -> None:
        lines = _lines_over(regions)
        sizes = [np.diff(each) for each in lines]
        y, z = (each[:-1, None] + size[:, None] * _POINTS for each, size in zip(lines, sizes))
        at_points = np.full((y.size, z.size), -1)
        for index, region in reversed(list(enumerate(regions))):
            at_points[covered(region.outline, y.ravel(), z.ravel())] = index
        owners = at_points.reshape(*y.shape, *z.shape).swapaxes(1, 2).reshape(len(y), len(z), -1)
        rows, columns = np.nonzero((owners >= 0).any(axis=-1))
        self.regions = owners[rows, columns]  # the index of the region that each point lies in, or -1
        self.y, self.z = np.repeat(y[rows], len(_POINTS), axis=1), np.tile(z[columns], len(_POINTS))
        self.widths, self.heights = sizes[0][rows, None], sizes[1][columns, None]
        self.areas = self.widths * self.heights * np.kron(_WEIGHTS, _WEIGHTS)
        self.moduli = np.array([*(region.material.modulus for region in regions), 0.0])[self.regions]
        self.shear_moduli = np.array([*(region.material.shear_modulus for region in regions), 0.0])[self.regions]
        stride = len(lines[1])
        nodes, corners = np.unique((stride * rows + columns)[:, None] + (0, 1, stride, stride + 1), return_inverse=True)
        self.corners = corners.reshape(-1, 4)
        self.nodes_in_rows: list[int] = np.unique(nodes // stride, return_counts=True)[1].tolist()

    def warping_load(self, movement: Array) -> Array:
        """Return the load [node] for the warping that best cancels the shear of a movement [2, cell, point]."""
        along_y, along_z = -self.areas * self.shear_moduli * movement
        return self.to_nodes((along_y / self.widths) @ ALONG_Y.T + (along_z / self.heights) @ ALONG_Z.T)

    def slopes(self, on_corners: Array) -> Array:
        """Return the slopes [..., 2, cell, point] along y and z of a function given on_corners[..., cell, corner]."""
        return np.stack([on_corners @ ALONG_Y / self.widths, on_corners @ ALONG_Z / self.heights], axis=-3)

    def to_nodes(self, on_corners: Array) -> Array:
        """Return the sum at each node of the values [cell, corner]."""
        return np.bincount(self.corners.ravel(), on_corners.ravel()).astype(float)

    def laplacian(self) -> SparseEquations:
        """Return the equations of div(G grad w) = 0. One node is held, and weak springs hold any loose piece."""
        weights = self.areas * (self.shear_moduli + VOID * self.shear_moduli.max())
        matrices = sum(
            (weights / size**2) @ (slopes[:, None] * slopes).reshape(16, 9).T
            for size, slopes in ((self.widths, ALONG_Y), (self.heights, ALONG_Z))
        )
        values = np.array(matrices) + VOID * self.shear_moduli.max() * np.eye(4).ravel()
        values[self.shear_moduli.sum(axis=1).argmax(), 0] += self.shear_moduli.max()
        rows, columns = np.repeat(self.corners, 4, axis=1), np.tile(self.corners, 4)
        return SparseEquations(self.nodes_in_rows, rows.ravel(), columns.ravel(), values.ravel())


def _lines_over(regions: Sequence[Region]) -> list[Array]:
    """Return the grid's lines along y and along z: on every straight edge, and close enough for the thinnest wall."""
    outline = np.concatenate([region.outline for region in regions])
    low, high = bounds_of(outline)
    samples = [np.linspace(start, end, 129)[1::2] for start, end in zip(low, high)]
    area = sum(covered(region.outline, *samples).mean() for region in regions) * np.prod(high - low)
    wall = 2 * area / np.linalg.norm(outline[:, 1] - outline[:, 0], axis=1).sum()
    cells = np.clip(wall / CELLS_ACROSS_A_WALL, (high - low) / MOST_CELLS, (high - low) / FEWEST_CELLS)
    return [grid_lines(low[i], high[i], straight_edges(outline, i, cells[i]), cells[i] / 5, cells[i]) for i in (0, 1)]
