"""Which parts touch.

Most parts meet face to face or as a pin in a bore, which arithmetic settles. The geometry kernel, at some ten
milliseconds a distance, sees only the few pairs of faces that remain likely.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
import Part as Shapes

from ..calc.arrays import Array
from ..scene.instances import Instance
from ..scene.scene import Scene
from ..shapes.boxes import Box
from ..shapes.cylinders import Cylinder, cylinders_of
from ..shapes.geometry import Geometry
from ..shapes.lines import Line
from ..shapes.oriented_box import stood_up, upright
from ..shapes.outlines import is_plane

TOUCHING = 0.4  # mm: printed seats are drawn with play
_MOST_PAIRS = 4
_SOLID_FACE = 0.97  # of its box


class Contacts:
    def __init__(self, scene: Scene) -> None:
        self._scene = scene
        self._known: dict[frozenset[str], bool] = {}

    def near(self, part: Instance) -> list[Instance]:
        return [other for other in self._scene.near(part.box, TOUCHING) if other is not part and other.host is None]

    def touch(self, one: Instance, other: Instance) -> bool:
        pair = frozenset((one.key, other.key))
        if pair not in self._known:
            is_near = one.box.grown(TOUCHING).overlaps(other.box)
            self._known[pair] = is_near and (_nest(one, other) or _nest(other, one) or _faces_meet(one, other))
        return self._known[pair]


def _nest(pin: Instance, seat: Instance) -> bool:
    """A cylinder of one lies in a bore of the other, about as wide."""
    relative = seat.placement.inverse().multiply(pin.placement)
    bores = [bore for bore in cylinders_of(seat) if bore.inner]

    def lies_in(outside: Cylinder, bore: Cylinder) -> bool:
        line, centre = Line(bore.origin, bore.direction), relative.multVec(outside.center)
        return (
            abs(line.along(centre) - (bore.start + bore.end) / 2) < (outside.length + bore.length) / 2
            and line.offset(centre) < bore.radius / 2
            and abs(relative.Rotation.multVec(outside.direction).dot(bore.direction)) > 0.999
        )

    outsides = (outside for outside in cylinders_of(pin) if not outside.inner and outside.coverage > 180)
    return any(lies_in(o, bore) for o in outsides for bore in bores if abs(bore.radius - o.radius) <= TOUCHING)


class _Faces(NamedTuple):
    faces: list[Any]
    centres: Array  # of their boxes
    halves: Array
    normals: Array  # outward; zero unless the face is flat
    points: Array  # one on each

    def moved(self, placement: Any) -> _Faces:
        matrix = np.array(placement.toMatrix().A).reshape(4, 4)
        turn, shift = matrix[:3, :3].T, matrix[:3, 3]
        centres, points = self.centres @ turn + shift, self.points @ turn + shift
        return _Faces(self.faces, centres, self.halves @ np.abs(turn), self.normals @ turn, points)

    def reaching(self, other: _Faces) -> _Faces:
        """Those that come near the other's box."""
        low, high = (other.centres - other.halves).min(axis=0), (other.centres + other.halves).max(axis=0)
        reach = self.halves + TOUCHING
        kept = np.flatnonzero(((self.centres + reach >= low) & (self.centres - reach <= high)).all(axis=1))
        return _Faces([self.faces[i] for i in kept], *(values[kept] for values in self[1:]))


def _faces_of(instance: Instance) -> _Faces:
    """In the part's upright frame."""
    return instance.geometry.measure(_faces, instance.geometry)


def _faces(_: Any, geometry: Geometry) -> _Faces:
    shape = geometry.measure(stood_up)[1]
    faces = [] if shape.isNull() else shape.Faces
    rows = []
    for face in faces:
        box = face.BoundBox
        flat = (*face.normalAt(0, 0), *face.valueAt(0, 0)) if is_plane(face) else (0.0,) * 6
        rows.append((*box.Center, box.XLength / 2, box.YLength / 2, box.ZLength / 2, *flat))
    return _Faces(faces, *np.hsplit(np.array(rows).reshape(-1, 12), 4))


def _stands_on(ground: _Faces, other: _Faces) -> bool:
    """A face of the other lies wholly over a flat face with hardly a hole in it, and reaches its plane."""
    slack = np.where(np.abs(ground.normals) > 0.9999, np.inf, TOUCHING)[:, None]
    is_over = (np.abs(ground.centres[:, None] - other.centres) + other.halves <= ground.halves[:, None] + slack).all(2)
    height = ground.normals @ other.centres.T - (ground.normals * ground.points).sum(axis=1)[:, None]
    reaches = np.abs(height) <= np.abs(ground.normals) @ other.halves.T + TOUCHING
    for i in np.flatnonzero((is_over & reaches).any(axis=1) & (np.abs(ground.normals).max(axis=1) > 0.9999)):
        if ground.faces[i].Area >= _SOLID_FACE * 4 * np.sort(ground.halves[i])[1:].prod():
            return True
    return False


def _faces_meet(one: Instance, other: Instance) -> bool:
    relative = upright(one).placement.inverse().multiply(upright(other).placement)
    seen = Box.of(upright(other).bounds.transformed(relative.toMatrix()))
    if not Box.of(upright(one).bounds).grown(TOUCHING).overlaps(seen):
        return False
    ours, theirs = _faces_of(one), _faces_of(other).moved(relative)
    if not ours.faces or not theirs.faces:
        return False
    ours, theirs = ours.reaching(theirs), theirs.reaching(ours)
    high = np.minimum((ours.centres + ours.halves)[:, None], theirs.centres + theirs.halves)
    shared = high - np.maximum((ours.centres - ours.halves)[:, None], theirs.centres - theirs.halves) + TOUCHING
    is_near = (shared >= 0).all(axis=2)

    facing = ours.normals @ theirs.normals.T
    apart = np.abs(ours.normals @ theirs.points.T - (ours.normals * ours.points).sum(axis=1)[:, None])
    if (is_near & (facing < -0.9999) & (apart <= TOUCHING) & ((shared > 2 * TOUCHING).sum(axis=2) >= 2)).any():
        return True
    back = relative.inverse()
    if _stands_on(ours, theirs) or _stands_on(_faces_of(other), _faces_of(one).moved(back).reaching(_faces_of(other))):
        return True
    is_near &= (np.abs(facing) < 0.9999) | (apart <= TOUCHING)
    sizes = np.outer(*((2 * faces.halves + TOUCHING).prod(axis=1) for faces in (ours, theirs)))
    likeness = np.where(is_near, shared.prod(axis=2) ** 2 / sizes, -1.0)
    for flat in np.argsort(-likeness, axis=None)[: min(_MOST_PAIRS, int(is_near.sum()))]:
        i, j = divmod(int(flat), len(theirs.faces))
        face = Shapes.Compound([theirs.faces[j]])
        face.Placement = relative
        try:
            if ours.faces[i].distToShape(face)[0] <= TOUCHING:
                return True
        except (Shapes.OCCError, RuntimeError):
            return True  # too broken to measure, and a carriage had better be too heavy than too light
    return False
