"""How a bed's cross-section distorts when a rail on it is twisted.

A beam's section keeps its shape. But a single block twists its rail, and that bends the thin wall under the rail.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ...arrays import Array
from .elimination import SparseEquations
from .section_grid import ALONG_Y, ALONG_Z, SHAPES, VOID, Region, SectionGrid


@lru_cache(maxsize=128)
def wall_stiffness(bed: Region, rail: Region) -> float:
    """Return the torque for each mm of length, in N mm/mm, that turns the rail by one radian against its bed.

    The section is solved in plane stress, with the torque on the rail balanced by Saint-Venant's shear stresses.
    """
    grid = SectionGrid((bed, rail))
    on_rail = grid.areas * (grid.regions == 1)
    y, z = (values - (values * on_rail).sum() / on_rail.sum() for values in (grid.y, grid.z))
    turning = np.stack([-z, y])
    warping = grid.laplacian().solve(grid.twisting_load(y, z)[:, None])[grid.corners, 0]
    slopes = np.stack([warping @ ALONG_Y / grid.widths, warping @ ALONG_Z / grid.heights])
    on_the_rail, balancing = turning * on_rail, (slopes + turning) * grid.shear_moduli * grid.areas
    forces = on_the_rail / (on_the_rail * turning).sum() - balancing / (balancing * turning).sum()
    loads = np.stack([grid.to_nodes(each @ SHAPES.T) for each in forces], axis=1).reshape(-1, 1)
    return 1 / float((loads * _plane_stress(grid).solve(loads)).sum())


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
    return SparseEquations([2 * grid.columns] * grid.rows, rows.ravel(), columns.ravel(), matrices.ravel())


def _on_unknowns(slopes: Array, direction: int) -> Array:
    """Return slopes [cell, point, corner] as rows over a cell's eight unknowns, for the movements in one direction."""
    rows: Array = (slopes[..., None] * np.eye(2)[direction]).reshape(*slopes.shape[:2], 8)
    return rows
