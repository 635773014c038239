"""How the cross-section of a bed distorts under the blocks on its rails.

A beam's section keeps its shape. But a block bends the thin wall under its rail, and two rails push a tube out of
square. That deflection is added to the beam's. The section's shapes come from a plane stress solution, and each is a
Fourier series along the bed, as in the finite prism method (Cheung, Finite Strip Method in Structural Analysis).
"""

from __future__ import annotations

from functools import lru_cache
from typing import Sequence

import numpy as np

from ...arrays import Array
from .elimination import SparseEquations
from .section_grid import ALONG_Y, ALONG_Z, SHAPES, VOID, Region, SectionGrid

WAVES_IN_A_BLOCK = 2  # of the shortest in the series
_STEADYING = 1e-9
_RIGID = 3  # a section's movements that distort nothing: along y, along z, and its turn


class Distortion:
    """The distortion of a bed with its rails. Each rail takes three loads: forces along y and z, and a torque."""

    def __init__(self, regions: tuple[Region, ...]) -> None:
        """The first of the regions is the bed, and the others are its rails."""
        grid = SectionGrid(regions)
        laplacian, shearing = grid.laplacian(), grid.areas * grid.shear_moduli
        rigid = _rigid_movements(grid, grid.areas * grid.moduli)
        forces = _balanced_forces(grid, laplacian, rigid, len(regions) - 1)
        loads = np.stack([grid.to_nodes(each @ SHAPES.T) for each in forces.reshape(-1, *grid.areas.shape)], axis=1)
        loads = loads.reshape(len(loads), -1, 2).swapaxes(1, 2).reshape(2 * len(loads), -1)
        solved = _plane_stress(grid).solve(loads)
        in_plane = np.moveaxis(solved.reshape(-1, 2, len(forces))[grid.corners], (2, 3), (1, 0)) @ SHAPES
        shapes = np.concatenate([rigid, in_plane])  # [shape, 2, cell, point]
        scales = np.sqrt((shapes**2 * shearing).sum(axis=(1, 2, 3)))
        shapes /= scales[:, None, None, None]
        warpings, slopes = _warpings(grid, laplacian, shapes)

        def products(one: Array, other: Array, weights: Array) -> Array:
            matrix: Array = (one * weights).reshape(len(one), -1) @ other.reshape(len(other), -1).T
            return matrix

        # The energy of each pair of shapes: in the plane, in shear along the bed, and in stretching along it
        self._work = np.pad(solved.T @ loads, ((_RIGID, 0), (0, 0))) / scales[:, None]
        self._in_plane = np.pad(self._work, ((0, 0), (_RIGID, 0))) / scales
        self._shear = products(shapes, shapes, shearing)
        self._relief = products(slopes, slopes, shearing)
        self._stretching = products(warpings, warpings, grid.areas * grid.moduli)

    def responses(self, waves: Array) -> Array:
        """Return the rails' movements [wave, rail x 3, rail x 3] under unit loads on each mm that vary as a sine.

        `waves` are in radians for each mm along the bed.
        """
        squares = (waves**2)[:, None, None]
        # The section warps so as to relieve its shear, as far as the stretching that this takes allows.
        relieved = self._relief @ _solved(self._relief + squares * self._stretching, self._relief)
        stiffnesses = self._in_plane + squares * (self._shear - relieved)
        responses: Array = self._work.T @ _solved(stiffnesses, self._work)
        return responses


class DistortedBed:
    """A bed of some length, whose section is kept in shape at each end that is joined to something."""

    def __init__(
        self, regions: tuple[Region, ...], length: float, held: tuple[bool, bool], block_length: float
    ) -> None:
        """`held` says which of its ends are joined. A block spreads its load over `block_length` mm."""
        first = (0.01, 0.5, 1.0)[sum(held)]  # in half waves along the bed; a trace of one stands for none
        self._waves = np.pi / length * np.arange(first, 2 * WAVES_IN_A_BLOCK * length / block_length)
        self._shape = np.sin if held[0] else np.cos
        weights = 2 / length * np.sinc(self._waves * block_length / (2 * np.pi)) ** 2
        weights[0] /= 1 if any(held) else 2
        self._responses = weights[:, None, None] * distortion_of(regions).responses(self._waves)

    def flexibility(self, rails: Sequence[int], along: Array) -> Array:
        """Return the flexibility [position, block, 3, block, 3] among blocks on these rails, along[position, block]."""
        shapes, count = self._shape(along[..., None] * self._waves), self._responses.shape[1] // 3
        responses = self._responses.reshape(-1, count, 3, count, 3)[:, rails][:, :, :, rails]
        pairs = np.moveaxis(shapes[:, :, None] * shapes[:, None], 0, 2)
        flexibility = pairs @ responses.transpose(1, 3, 0, 2, 4).reshape(len(rails), len(rails), -1, 9)
        return flexibility.reshape(len(rails), len(rails), -1, 3, 3).transpose(2, 0, 3, 1, 4)


@lru_cache(maxsize=64)
def distortion_of(regions: tuple[Region, ...]) -> Distortion:
    """Return the distortion of a bed, which is the first region, with its rails."""
    return Distortion(regions)


def _solved(matrices: Array, loads: Array) -> Array:
    """Solve matrices [wave, n, n] that may be singular, because some shapes are nearly alike."""
    diagonals = np.abs(np.diagonal(matrices, axis1=1, axis2=2))
    steadied = matrices + _STEADYING * (diagonals + _STEADYING * diagonals.max(axis=1, keepdims=True))[
        ..., None
    ] * np.eye(len(loads))
    return np.linalg.solve(steadied, np.broadcast_to(loads, (len(matrices), *loads.shape))).astype(float)


def _rigid_movements(grid: SectionGrid, weights: Array) -> Array:
    """Return unit movements [3, 2, cell, point] along y and z, and a unit turn about the centroid of these weights."""
    y, z = (values - (values * weights).sum() / weights.sum() for values in (grid.y, grid.z))
    return np.array([[np.ones_like(y), 0 * y], [0 * y, np.ones_like(y)], [-z, y]])


def _warpings(grid: SectionGrid, laplacian: SparseEquations, shapes: Array) -> tuple[Array, Array]:
    """Return the warping [shape, cell, point] that best cancels each shape's shear, and its slopes [shape, 2, ...]."""
    loads = np.stack([grid.warping_load(shape) for shape in shapes], axis=1)
    on_corners = np.moveaxis(laplacian.solve(loads)[grid.corners], -1, 0)
    warpings, stretching = on_corners @ SHAPES, grid.areas * grid.moduli
    warpings -= (warpings * stretching).sum(axis=(1, 2), keepdims=True) / stretching.sum()
    return warpings, grid.slopes(on_corners)


def _balanced_forces(grid: SectionGrid, laplacian: SparseEquations, rigid: Array, rails: int) -> Array:
    """Return each unit load on each rail as forces [load, 2, cell, point], less the beam's shear stresses under it."""
    stretching, shearing = grid.areas * grid.moduli, grid.areas * grid.shear_moduli
    growths = np.stack([grid.to_nodes((arm * stretching) @ SHAPES.T) for arm in rigid[2]], axis=1)
    of_shear = grid.slopes(np.moveaxis(laplacian.solve(growths)[grid.corners], -1, 0))
    stresses = np.concatenate([of_shear, rigid[2:] + _warpings(grid, laplacian, rigid[2:])[1]]) * shearing
    forces = []
    for rail in range(1, rails + 1):
        areas = grid.areas * (grid.regions == rail)
        movements = _rigid_movements(grid, areas)
        forces += list(movements * areas / (movements**2 * areas).sum(axis=(1, 2, 3), keepdims=True))
    resultants = (np.tensordot(rigid, each, axes=([1, 2, 3], [1, 2, 3])) for each in (stresses, np.array(forces)))
    balanced: Array = np.array(forces) - np.tensordot(np.linalg.solve(*resultants).T, stresses, axes=1)
    return balanced


def _plane_stress(grid: SectionGrid) -> SparseEquations:
    """Return the equations for the movement of each node along y and z. Weak springs hold the section in place."""
    moduli, shear_moduli = grid.moduli + VOID * grid.moduli.max(), grid.shear_moduli + VOID * grid.moduli.max() / 2
    poisson = moduli / (2 * shear_moduli) - 1
    along_y, along_z = ALONG_Y.T / grid.widths[..., None], ALONG_Z.T / grid.heights[..., None]
    stretch_y, stretch_z = _on_unknowns(along_y, 0), _on_unknowns(along_z, 1)
    # The shear is taken at each cell's middle alone, which keeps a thin wall from locking.
    shear = (_on_unknowns(along_z, 0) + _on_unknowns(along_y, 1)).mean(axis=1, keepdims=True)
    direct = (grid.areas * moduli / (1 - poisson**2))[..., None]
    matrices = np.swapaxes(direct * stretch_y, 1, 2) @ (stretch_y + poisson[..., None] * stretch_z)
    matrices += np.swapaxes(direct * stretch_z, 1, 2) @ (stretch_z + poisson[..., None] * stretch_y)
    matrices += (grid.areas * shear_moduli).sum(axis=1)[:, None, None] * np.swapaxes(shear, 1, 2) @ shear
    matrices += VOID * grid.moduli.max() * np.eye(8)
    unknowns = (2 * grid.corners[..., None] + (0, 1)).reshape(-1, 8)
    rows, columns = np.repeat(unknowns, 8, axis=1), np.tile(unknowns, 8)
    return SparseEquations([2 * count for count in grid.nodes_in_rows], rows.ravel(), columns.ravel(), matrices.ravel())


def _on_unknowns(slopes: Array, direction: int) -> Array:
    """Return slopes [cell, point, corner] as rows over a cell's eight unknowns, for the movements in one direction."""
    rows: Array = (slopes[..., None] * np.eye(2)[direction]).reshape(*slopes.shape[:2], 8)
    return rows
