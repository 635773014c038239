"""Hidden bodies: parts that were hidden to see behind them, or drafts that lie where they were drawn."""

from __future__ import annotations

import numpy as np

from ...shapes.touching import Evidence
from .contacts import Contacts

_FASTENER = 30.0  # mm: a screw or nut is often drawn into what it holds
_DEEP = 1.5  # mm


def clashing(contacts: Contacts, number: int) -> list[int]:
    """The visible parts whose room a hidden body takes. A real part takes none."""
    bodies = contacts.bodies
    found = []
    for other in bodies.near(number, -_DEEP / 2):
        shared = np.minimum(bodies.high[number], bodies.high[other]) - np.maximum(bodies.low[number], bodies.low[other])
        is_screw = np.sort(bodies.size[other])[1] < _FASTENER / 2 and bodies.size[other].max() < 2 * _FASTENER
        if bodies.all[other].visible and not is_screw and shared.min() > _DEEP:
            pair = contacts.pair(number, other)
            touch = pair.mate() or pair.meet()
            if touch is not None and touch.evidence is Evidence.CLASH:
                found.append(other)
    return found
