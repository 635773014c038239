"""Corrections that keep the contact model from rating a bushing higher than its maker does."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, magnitude
from ..loads.solution import Solution
from .contacts import BallContacts
from .rows import ring_factors

# The maker's load counts in full once a moment makes this share of it, and less in proportion.
MOMENT_SHARE = 0.2
# A bushing whose radial load stays below this share of what its balls carry counts as unloaded.
NO_RADIAL_LOAD = 0.05


def credit_of_openings(contacts: BallContacts, pressing: Array, row_angles: Array) -> tuple[Array, Array]:
    """Return what to add to the dynamic and the static load [..., bushing] in N, so that no open bushing exceeds its
    table's rating.
    """
    dynamic, static = np.zeros(row_angles.shape), np.zeros(row_angles.shape)
    for i, ring in enumerate(contacts.rings):
        if ring.is_open:
            force = pressing[..., i, :]
            factors = ring_factors(ring, np.arctan2(force[..., 1], force[..., 0]) - row_angles[..., i])
            static[..., i], dynamic[..., i] = magnitude(force) * (1 - 1 / np.maximum(factors[:2], 1.0))
    return dynamic, static


def with_makers_moments(balls: Solution, catalogue: Solution) -> Solution:
    """Return loads that are at least the catalogue method's, wherever the bushings themselves carry a moment.

    The makers' coefficients assume that the end balls carry the moment, as they do with a running clearance. Without
    clearance the contact model spreads it over all balls, and would halve the load on a long type or a touching pair.
    """
    assert catalogue.by_moment is not None
    nominal, dynamic, static = balls.nominal, balls.dynamic, balls.static
    if catalogue.by_moment.any():
        share = np.minimum(catalogue.by_moment / np.maximum(MOMENT_SHARE * catalogue.nominal, 1e-30), 1.0)
        nominal = np.fmax(nominal, share * catalogue.nominal)
        dynamic, static = np.fmax(dynamic, share * catalogue.dynamic), np.fmax(static, share * catalogue.static)
    # Preload, or a tilt that the shaft forces, loads the balls of a bushing that carries no radial load.
    is_idle = nominal.max(axis=(0, 1)) < NO_RADIAL_LOAD * static.max(axis=(0, 1))
    return replace(balls, nominal=np.where(is_idle, static, nominal), dynamic=dynamic, static=static)
