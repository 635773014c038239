"""Where two bodies are joined: the patches over which their faces meet."""

from __future__ import annotations

from weakref import WeakKeyDictionary

import FreeCAD as App
import numpy as np

from ...calc.arrays import Array
from ...calc.structure.frame.solids import OrientedBox
from ...freecad_types import Placement
from ...scene.instances import Instance
from ...shapes import tolerances as tol
from ...shapes.faces import OTHER, PLANE, Faces, faces_of, turn_of
from ...shapes.oriented_box import upright
from ...shapes.touching import PARALLEL, Evidence, Pair

DRAWN_GAP = 2.5  # mm: parts that face each other across no more than this may be meant to touch
ONE_PATCH = 15.0  # mm: contacts this close, such as the lips of an extrusion's slot, are one joint
_NARROWEST = 0.5  # mm: faces that share less than this only meet at an edge
_LARGEST_CLASH = 120.0  # mm: where boxes overlap by more, that says nothing of where the bodies do
_MOST_FACE_PAIRS = 400

# Parts stay the same objects for as long as they do not change, so their joints need not be found again.
_known: WeakKeyDictionary[Instance, WeakKeyDictionary[Instance, dict[object, list[OrientedBox]]]] = WeakKeyDictionary()


def square_to(body: Instance) -> Placement:
    """Return the turn from the world to directions that are square to a body. It is none if the world's are."""
    rotation = upright(body).placement.Rotation
    is_square = np.abs(np.reshape(rotation.toMatrix().A, (4, 4))[:3, :3]).max(axis=1).min() > 1 - 1e-9
    return App.Placement(App.Vector(), App.Rotation() if is_square else rotation.inverted())


class JointFinder:
    """Finds joints in the machine's own directions, in which the boxes of its faces are tight."""

    def __init__(self, into: Placement) -> None:
        """`into` turns the world's directions into the machine's."""
        self._into = into
        self._axes = np.reshape(self._into.toMatrix().A, (4, 4))[:3, :3]
        self._faces: dict[Instance, Faces] = {}

    def patches(self, one: Instance, other: Instance, across_a_gap: bool = False) -> list[OrientedBox]:
        """Return the patches over which two bodies touch, or those over which they face each other across a gap."""
        one, other = sorted((one, other), key=lambda body: body.key)
        known, key = (
            _known.setdefault(one, WeakKeyDictionary()).setdefault(other, {}),
            (turn_of(self._into), across_a_gap),
        )
        if key not in known:
            boxes = _merged(self._touching(self._faces_of(one), self._faces_of(other), across_a_gap))
            known[key] = [OrientedBox((low + high) / 2 @ self._axes, self._axes, high - low) for low, high in boxes]
        return known[key]

    def bounds_of(self, box: OrientedBox) -> Array:
        """Return the lowest and the highest corner [2, 3] round a box, in the machine's own directions."""
        corners = box.corners @ self._axes.T
        return np.array([corners.min(axis=0), corners.max(axis=0)])

    def _faces_of(self, body: Instance) -> Faces:
        if body not in self._faces:
            self._faces[body] = faces_of(body.geometry, self._into.multiply(body.placement))
        return self._faces[body]

    @staticmethod
    def _touching(one: Faces, other: Faces, across_a_gap: bool) -> list[Array]:
        """Return boxes [2, 3] round the contacts."""
        if not (one.faces and other.faces):
            return []
        low = np.maximum(one.low.min(axis=0), other.low.min(axis=0))
        high = np.minimum(one.high.max(axis=0), other.high.max(axis=0))
        gap = DRAWN_GAP if across_a_gap else tol.SCREW_PLAY
        if (low - high).max() > gap:
            return []
        if across_a_gap and (facing := _facing(one, other, low, high, gap)):
            return facing
        pair = Pair(one, other, low, high)
        touch = pair.mate() or pair.meet()
        # A mere graze of an edge is no more a joint than a gap is.
        if touch is None or (touch.evidence is Evidence.GRAZE and not across_a_gap):
            return []
        overlap = np.sort([low, high], axis=0)
        # One that is drawn into the other is joined all through their overlap, unless that is large two ways.
        clash = overlap if np.median(high - low) <= _LARGEST_CLASH else np.array([touch.at, touch.at])
        facing = _facing(one, other, low, high, gap)
        return [*facing, clash] if touch.evidence is Evidence.CLASH or not facing else facing


def _facing(one: Faces, other: Faces, low: Array, high: Array, gap: float) -> list[Array]:
    """Return the boxes that parallel faces of the two bodies share, where they are no further apart than `gap`."""
    ours, theirs = one.within(low - gap, high + gap), other.within(low - gap, high + gap)
    is_alike = (one.kind[ours, None] == other.kind[theirs]) & (one.kind[ours, None] != OTHER)
    rows, columns = np.nonzero(is_alike & (np.abs(one.axis[ours] @ other.axis[theirs].T) > PARALLEL))
    i, j = ours[rows], theirs[columns]
    apart = other.point[j] - one.point[i]
    along = (apart * one.axis[i]).sum(axis=1)
    off_axis = np.linalg.norm(apart - along[:, None] * one.axis[i], axis=1)
    distances = np.where(one.kind[i] == PLANE, np.abs(along), off_axis + np.abs(one.radius[i] - other.radius[j]))
    lows, highs = np.maximum(one.low[i], other.low[j]), np.minimum(one.high[i], other.high[j])
    sides = np.sort(highs - lows, axis=1)
    meet = np.flatnonzero((distances <= gap) & (sides[:, 0] >= -gap) & (sides[:, 1] >= _NARROWEST))
    largest = meet[np.argsort(-sides[meet, 1] * sides[meet, 2], kind="stable")[:_MOST_FACE_PAIRS]]
    return list(np.sort(np.stack([lows[largest], highs[largest]], axis=1), axis=1))


def _merged(boxes: list[Array]) -> list[Array]:
    merged: list[Array] = []
    for box in boxes:
        while near := [each for each in merged if np.maximum(each[0] - box[1], box[0] - each[1]).max() <= ONE_PATCH]:
            merged = [each for each in merged if not any(each is other for other in near)]
            box = np.array([np.min([box, *near], axis=(0, 1)), np.max([box, *near], axis=(0, 1))])
        merged.append(box)
    return merged
