"""Hidden bodies: parts that were hidden to see behind them, or drafts that lie where they were drawn."""

from __future__ import annotations

import numpy as np

from ...shapes import tolerances as tol
from ...shapes.touching import Evidence
from .contacts import ContactGraph


def clashing(contacts: ContactGraph, number: int) -> list[int]:
    """Return the visible parts, other than screws, that a hidden body overlaps. A real part overlaps none."""
    bodies = contacts.bodies
    found = []
    for other in bodies.near(number, -tol.SLIP / 2):
        shared = np.minimum(bodies.high[number], bodies.high[other]) - np.maximum(bodies.low[number], bodies.low[other])
        is_screw = np.sort(bodies.size[other])[1] < tol.SMALL_PART / 2 and bodies.size[other].max() < tol.LONG_PART
        if bodies.all[other].visible and not is_screw and shared.min() > tol.SLIP:
            pair = contacts.pair(number, other)
            touch = pair.mate() or pair.meet()
            if touch is not None and touch.evidence is Evidence.CLASH:
                found.append(other)
    return found
