"""The rigidities of a beam's cross-section, which may be of several materials, from its outline or from a table.

The torsion constant, the shear centre and the shear areas come from Saint-Venant's warping problem, solved with
bilinear finite elements on a rectangular grid (Pilkey, Analysis and Design of Elastic Beams).
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Sequence

import numpy as np

from ....parts.beds import ListedSection
from ....parts.frame_materials import FrameMaterial
from ...arrays import Array
from .elimination import SparseEquations
from .outlines import bounds_of, covered, grid_lines, straight_edges

# No table gives an extrusion's shear area. Slotted outlines have about this share of their area.
SHEAR_SHARE_OF_EXTRUSION = 0.3
CELLS_ACROSS_A_WALL, FEWEST_CELLS, MOST_CELLS = 3.0, 10, 160
_VOID = 1e-9  # of the shear modulus: keeps the equations solvable where there is no material
_LEAST_SHEAR_SHARE = 1e-3  # of the area: with less, the parts of a section do not touch each other

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(3)
_POINTS, _WEIGHTS = (_POINTS + 1) / 2, _WEIGHTS / 2
_LINEAR, _SLOPES = np.stack([1 - _POINTS, _POINTS]), np.outer([-1.0, 1.0], np.ones(3))
# [corner, point] in a unit square: the shape functions, and their slopes along y and along z
_SHAPES, _ALONG_Y, _ALONG_Z = np.kron(_LINEAR, _LINEAR), np.kron(_SLOPES, _LINEAR), np.kron(_LINEAR, _SLOPES)


@dataclass(frozen=True)
class Region:
    """One material's part of a section. Regions are equal if their outlines are, to a thousandth of a mm."""

    outline: Array = field(compare=False)
    material: FrameMaterial
    listed: ListedSection | None = None
    rounded: bytes = field(init=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "rounded", (self.outline.round(3) + 0.0).tobytes())


@dataclass(frozen=True, eq=False)
class Section:
    """The rigidities of a section in N and mm, with the beam along x. Points [2] are (y, z)."""

    area: float
    axial: float  # E A
    centroid: Array
    bending: Array  # [2, 2]: E I about the centroid; [0, 0] resists a deflection along y
    torsion: float  # G J
    shear: Array  # [2]: G As, along y and along z
    shear_centre: Array
    warping: float = 0.0  # E Cw

    @cached_property
    def torque(self) -> Array:
        """The row [6] that gives the torque about the shear centre from a load about the origin."""
        y, z = self.shear_centre
        return np.array([0.0, z, -y, 1.0, 0.0, 0.0])

    @cached_property
    def compliance(self) -> Array:
        """The matrix [6, 6] that gives the strains and curvatures from a load about the origin."""
        y, z = self.centroid
        bending_moments = np.array([[-y, 0, 0, 0, 0, -1], [-z, 0, 0, 0, 1, 0]], dtype=float)
        matrix: Array = np.diag([1 / self.axial, *1 / self.shear, 0.0, 0.0, 0.0])
        matrix += bending_moments.T @ np.linalg.inv(self.bending) @ bending_moments
        matrix += np.outer(self.torque, self.torque) / self.torsion
        return matrix


@lru_cache(maxsize=512)
def section_of(regions: tuple[Region, ...]) -> Section:
    """Return the section that these regions make when they are bonded. Where two overlap, the first one counts."""
    if all(region.listed is None for region in regions):
        section, shear_share = _solved(regions)
        if shear_share > _LEAST_SHEAR_SHARE or len(regions) == 1:
            return section
    if len(regions) > 1:
        return _side_by_side([section_of((region,)) for region in regions])
    return _from_table(regions[0])


def _from_table(region: Region) -> Section:
    listed, material, centre = region.listed, region.material, np.mean(bounds_of(region.outline), axis=0)
    assert listed is not None
    return Section(
        listed.area,
        material.modulus * listed.area,
        centre,
        material.modulus * np.diag([listed.across_width, listed.across_depth]),
        material.shear_modulus * listed.torsion_constant,
        np.full(2, material.shear_modulus * SHEAR_SHARE_OF_EXTRUSION * listed.area),
        centre,
    )


def _side_by_side(parts: Sequence[Section]) -> Section:
    """Return the parts as one beam in bending, by the parallel axis theorem. In torsion they only add up."""
    axial = sum(part.axial for part in parts)
    centroid = np.sum([part.axial * part.centroid for part in parts], axis=0) / axial
    arms = [part.centroid - centroid for part in parts]
    bending = np.sum([part.bending + part.axial * np.outer(arm, arm) for part, arm in zip(parts, arms)], axis=0)
    torsion, shear = sum(part.torsion for part in parts), np.sum([part.shear for part in parts], axis=0)
    return Section(sum(part.area for part in parts), axial, centroid, bending, torsion, shear, centroid)


class _Grid:
    """A rectangular grid over a section. Values at the quadrature points are [cell, point]."""

    def __init__(self, regions: Sequence[Region]) -> None:
        lines = _lines_over(regions)
        self.rows, self.columns = len(lines[0]), len(lines[1])
        sizes = [np.diff(each) for each in lines]
        y, z = ((each[:-1, None] + size[:, None] * _POINTS).ravel() for each, size in zip(lines, sizes))
        self.y, self.z = (self._by_cell(values) for values in np.meshgrid(y, z, indexing="ij"))
        self.areas = self._by_cell(np.outer(*(np.outer(size, _WEIGHTS).ravel() for size in sizes)))
        self.moduli, self.shear_moduli = np.zeros((2, *self.areas.shape))
        for region in reversed(regions):
            inside = self._by_cell(covered(region.outline, y, z).astype(float)) > 0
            self.moduli[inside], self.shear_moduli[inside] = region.material.modulus, region.material.shear_modulus
        self.widths, self.heights = (size.reshape(-1, 1) for size in np.meshgrid(*sizes, indexing="ij"))
        first = (self.columns * np.arange(self.rows - 1)[:, None] + np.arange(self.columns - 1)).reshape(-1, 1)
        self.corners = first + (0, 1, self.columns, self.columns + 1)

    def _by_cell(self, values: Array) -> Array:
        return values.reshape(self.rows - 1, 3, self.columns - 1, 3).transpose(0, 2, 1, 3).reshape(-1, 9)

    def to_nodes(self, on_corners: Array) -> Array:
        return np.bincount(self.corners.ravel(), on_corners.ravel(), self.rows * self.columns).astype(float)

    def laplacian(self) -> SparseEquations:
        """Return the equations of div(G grad w) = 0. The solution is held at one node that has material."""
        weights = self.areas * (self.shear_moduli + _VOID * self.shear_moduli.max())
        matrices = sum(
            (weights / size**2) @ (slopes[:, None] * slopes).reshape(16, 9).T
            for size, slopes in ((self.widths, _ALONG_Y), (self.heights, _ALONG_Z))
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


def _solved(regions: Sequence[Region]) -> tuple[Section, float]:
    """Return the section, and its least shear area as a share of its area."""
    grid = _Grid(regions)
    stretching, shearing = grid.areas * grid.moduli, grid.areas * grid.shear_moduli
    axial, points = float(stretching.sum()), np.stack([grid.y, grid.z])
    centroid = (points * stretching).sum(axis=(1, 2)) / axial
    y, z = arms = points - centroid[:, None, None]
    bending = np.einsum("icp,jcp->ij", arms * stretching, arms)
    # A unit shear force makes the bending stress grow along the beam by these amounts.
    growths = np.einsum("ij,jcp->icp", np.linalg.inv(bending), arms * stretching)
    twisting = (shearing * z / grid.widths) @ _ALONG_Y.T - (shearing * y / grid.heights) @ _ALONG_Z.T
    loads = np.stack([grid.to_nodes(each) for each in (twisting, *growths @ _SHAPES.T)], axis=1)
    solutions = grid.laplacian().solve(loads)
    work = (loads * solutions).sum(axis=0)

    # Trefftz's shear centre is the pole about which the warping causes no bending.
    warping = solutions[grid.corners, 0] @ _SHAPES
    warping -= (warping * stretching).sum() / axial
    slopes = (growths * warping).sum(axis=(1, 2))
    warping -= slopes[0] * y + slopes[1] * z
    section = Section(
        area=float(grid.areas[grid.moduli > 0].sum()),
        axial=axial,
        centroid=centroid,
        bending=bending,
        torsion=float((shearing * (y**2 + z**2)).sum() - work[0]),
        shear=1 / work[1:],
        shear_centre=centroid + (-slopes[1], slopes[0]),
        warping=float((stretching * warping**2).sum()),
    )
    return section, float(section.shear.min() / shearing.sum())
