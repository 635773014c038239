"""Whether two bodies touch, measured once for as long as they lie so to each other."""

from __future__ import annotations

import FreeCAD as App
import numpy as np

from ..freecad_types import Placement
from ..scene.instances import Instance
from ..shapes import tolerances as tol
from ..shapes.boxes import Box
from ..shapes.faces import faces_of
from ..shapes.oriented_box import upright
from ..shapes.touching import Evidence, Pair


def pose_of(one: Placement, other: Placement) -> tuple[float, ...]:
    """Return a key for the relative position of two placements. Moving both without rotating does not change it."""
    return tuple(round(each, 6) + 0.0 for each in (*(other.Base - one.Base), *one.Rotation.Q, *other.Rotation.Q))


def touches(one: Instance, other: Instance) -> bool:
    """Say whether two bodies touch. It is measured in the first one's frame, so turning the machine changes nothing."""
    own, theirs = upright(one), upright(other)
    seen = theirs.bounds.transformed(own.placement.inverse().multiply(theirs.placement).toMatrix())
    if not Box.of(own.bounds).grown(tol.SCREW_PLAY).overlaps(Box.of(seen)):
        return False
    return contact(one, other, App.Placement(App.Vector(), own.placement.Rotation.inverted())) is not None


def contact(one: Instance, other: Instance, turn: Placement) -> Evidence | None:
    """Return how two bodies touch, or None if they do not.

    `turn` rotates the world so that the bodies are aligned with the axes, which makes their faces' boxes tight.
    """
    places = turn.multiply(one.placement), turn.multiply(other.placement)

    def measured() -> Evidence | None:
        ours, theirs = faces_of(one.geometry, places[0]), faces_of(other.geometry, places[1])
        if not ours.faces or not theirs.faces:
            return None
        low = np.maximum(ours.low.min(axis=0), theirs.low.min(axis=0))
        high = np.minimum(ours.high.max(axis=0), theirs.high.max(axis=0))
        if (low > high + tol.SCREW_PLAY).any():
            return None
        pair = Pair(ours, theirs, low, high)
        touch = pair.mate() or pair.meet()
        return None if touch is None else touch.evidence

    return one.geometry.remember((contact, other.geometry, pose_of(*places)), measured)
