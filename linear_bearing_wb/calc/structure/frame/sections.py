"""The rigidities of a beam's cross-section, which may be of several materials, from its outline or from a table.

The torsion constant, the shear centre and the shear areas come from Saint-Venant's warping problem, solved with
bilinear finite elements on a rectangular grid (Pilkey, Analysis and Design of Elastic Beams).
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Sequence

import numpy as np

from ...arrays import Array
from .outlines import bounds_of
from .section_grid import SHAPES, SectionGrid
from .section_grid import Region as Region

# No table gives an extrusion's shear area. Slotted outlines have about this share of their area.
SHEAR_SHARE_OF_EXTRUSION = 0.3
SHEAR_SHARE_OF_PIECES = 0.05  # an estimate, for a section whose parts do not touch
_LEAST_SHEAR_SHARE = 1e-3  # of the area: with less, the parts of a section do not touch each other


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
        twist = self.torque / np.sqrt(self.torsion)
        return compliance_of(np.array(self.axial), self.centroid, self.bending, self.shear, twist)


def compliance_of(axial: Array, centroids: Array, bending: Array, shear: Array, twists: Array) -> Array:
    """Return the compliances [..., 6, 6] of sections whose rigidities are as in `Section`, but any number at once.

    `twists` [..., 6] are their torque rows over the square root of G J.
    """
    moments = np.zeros((*axial.shape, 2, 6))  # about the centroid, from a load about the origin
    moments[..., 0], moments[..., 0, 5], moments[..., 1, 4] = -centroids, -1.0, 1.0
    matrices: Array = np.swapaxes(moments, -1, -2) @ np.linalg.solve(bending, moments)
    matrices += twists[..., None] * twists[..., None, :]
    matrices[..., range(3), range(3)] += 1 / np.concatenate([axial[..., None], shear], axis=-1)
    return matrices


@lru_cache(maxsize=512)
def section_of(regions: tuple[Region, ...]) -> Section:
    """Return the section that these regions make when they are bonded. Where two overlap, the first one counts."""
    if are_bonded(regions):
        section, shear_share = _solved(regions)
        # A cut through a row of windows is in pieces, which the material between the windows joins.
        pieced = np.full(2, SHEAR_SHARE_OF_PIECES * section.area * regions[0].material.shear_modulus)
        return section if shear_share > _LEAST_SHEAR_SHARE else replace(section, shear=pieced)
    if len(regions) > 1:
        return _side_by_side([section_of((region,)) for region in regions])
    return _from_table(regions[0])


def are_bonded(regions: tuple[Region, ...]) -> bool:
    """Say whether the regions have drawn outlines that touch, so that they can be solved as one."""
    is_drawn = all(region.listed is None for region in regions)
    return is_drawn and (len(regions) == 1 or _solved(regions)[1] > _LEAST_SHEAR_SHARE)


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


@lru_cache(maxsize=512)
def _solved(regions: tuple[Region, ...]) -> tuple[Section, float]:
    """Return the section, and its least shear area as a share of its area."""
    grid = SectionGrid(regions)
    stretching, shearing = grid.areas * grid.moduli, grid.areas * grid.shear_moduli
    axial, points = float(stretching.sum()), np.stack([grid.y, grid.z])
    centroid = (points * stretching).sum(axis=(1, 2)) / axial
    y, z = arms = points - centroid[:, None, None]
    bending = np.einsum("icp,jcp->ij", arms * stretching, arms)
    # A unit shear force makes the bending stress grow along the beam by these amounts.
    growths = np.einsum("ij,jcp->icp", np.linalg.inv(bending), arms * stretching)
    loads = np.stack([grid.warping_load(np.stack([-z, y])), *map(grid.to_nodes, growths @ SHAPES.T)], axis=1)
    solutions = grid.laplacian().solve(loads)
    work = (loads * solutions).sum(axis=0)

    # Trefftz's shear centre is the pole about which the warping causes no bending.
    warping = solutions[grid.corners, 0] @ SHAPES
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
