"""Where the ball model would rate a bushing above its maker, the maker's figure stands."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, magnitude
from ..loads.solution import Solution
from .contacts import Contacts
from .rows import ring_factors

# The maker's load counts in full once a moment makes this share of it, and less in proportion.
MOMENT_SHARE = 0.2
# A bushing whose radial load stays below this share of what its balls carry has none to speak of.
NO_RADIAL_LOAD = 0.05


def credit_of_openings(contacts: Contacts, pressing: Array, row_angles: Array) -> tuple[Array, Array]:
    """What an open bushing's dynamic and static load [..., bushing] would gain on its table from where its rows are."""
    dynamic, static = np.zeros(row_angles.shape), np.zeros(row_angles.shape)
    for i, ring in enumerate(contacts.rings):
        if ring.is_open:
            force = pressing[..., i, :]
            factors = ring_factors(ring, np.arctan2(force[..., 1], force[..., 0]) - row_angles[..., i])
            static[..., i], dynamic[..., i] = magnitude(force) * (1 - 1 / np.maximum(factors[:2], 1.0))
    return dynamic, static


def with_makers_moments(balls: Solution, catalogue: Solution) -> Solution:
    """No less than the catalogue method's load, where the layout leaves a moment to the bushings themselves.

    The makers' coefficients are those of a moment on the end balls, as with a running clearance. With none, the
    model spreads it over all balls, and would give a long type or a touching pair half the load.
    """
    assert catalogue.by_moment is not None
    nominal, dynamic, static = balls.nominal, balls.dynamic, balls.static
    if catalogue.by_moment.any():
        share = np.minimum(catalogue.by_moment / np.maximum(MOMENT_SHARE * catalogue.nominal, 1e-30), 1.0)
        nominal = np.fmax(nominal, share * catalogue.nominal)
        dynamic, static = np.fmax(dynamic, share * catalogue.dynamic), np.fmax(static, share * catalogue.static)
    # Preload, or a tilt that the shaft forces, loads the balls of a bushing that hands nothing on.
    is_idle = nominal.max(axis=(0, 1)) < NO_RADIAL_LOAD * static.max(axis=(0, 1))
    return replace(balls, nominal=np.where(is_idle, static, nominal), dynamic=dynamic, static=static)
