"""Whether two bodies touch, measured once for as long as they lie so to each other."""

from __future__ import annotations

import numpy as np

from ..freecad_types import Placement
from ..scene.instances import Instance
from ..shapes.faces import faces_of
from ..shapes.touching import REACH, Evidence, Pair


def pose_of(one: Placement, other: Placement) -> tuple[float, ...]:
    """The same wherever the two are moved together without turning."""
    return tuple(round(each, 6) + 0.0 for each in (*(other.Base - one.Base), *one.Rotation.Q, *other.Rotation.Q))


def contact(one: Instance, other: Instance, turn: Placement) -> Evidence | None:
    """`turn` takes the world to a frame in which the bodies lie square, so that their faces' boxes are tight."""
    places = turn.multiply(one.placement), turn.multiply(other.placement)

    def measured() -> Evidence | None:
        ours, theirs = faces_of(one.geometry, places[0]), faces_of(other.geometry, places[1])
        if not ours.faces or not theirs.faces:
            return None
        low = np.maximum(ours.low.min(axis=0), theirs.low.min(axis=0))
        high = np.minimum(ours.high.max(axis=0), theirs.high.max(axis=0))
        if (low > high + REACH).any():
            return None
        pair = Pair(ours, theirs, low, high)
        touch = pair.mate() or pair.meet()
        return None if touch is None else touch.evidence

    return one.geometry.remember((contact, other.geometry, pose_of(*places)), measured)
