"""All bodies by number, in the machine's own directions, where their boxes are tight however the model is turned."""

from __future__ import annotations

from functools import lru_cache
from typing import Iterable, Sequence

import FreeCAD as App
import numpy as np

from ...calc.arrays import Array
from ...calc.model import Vec
from ...freecad_types import Placement, Rotation, Vector
from ...scene.bodies import bodies_in, is_replaced
from ...scene.instances import Instance
from ...scene.scene import Scene
from ...shapes.boxes import Box
from ...shapes.faces import Faces, faces_of, turned
from ...shapes.geometry import Geometry
from ...shapes.oriented_box import upright
from ...shapes.soundness import measured_solids
from ..found import FoundRail, FoundShaft

_VOTERS = 24
_SQUARE = 1e-4
_AXES = (App.Vector(1, 0, 0), App.Vector(0, 1, 0), App.Vector(0, 0, 1))


class Bodies:
    """This has the machine's bodies. `low`, `high` and `size` are their boxes in the machine's frame, [body, 3] mm."""

    def __init__(self, scene: Scene, shafts: Sequence[FoundShaft]) -> None:
        self.all = [body for body in bodies_in(scene.instances) if body.host is None and not is_replaced(scene, body)]
        self.number = {body: number for number, body in enumerate(self.all)}
        self.to_world = _directions_of(self.all, shafts)
        self._into = App.Placement(App.Vector(), self.to_world.inverted())
        boxes = np.array([self._box(body) for body in self.all]).reshape(-1, 6)
        self.low, self.high = boxes[:, :3], boxes[:, 3:]
        self.size = self.high - self.low
        self._rows = np.ascontiguousarray(boxes.T)
        self.faces = lru_cache(maxsize=None)(self._faces)

    def numbers(self, bodies: Iterable[Instance]) -> list[int]:
        """Return the numbers of these bodies, or of the bodies in these objects."""
        return [self.number[body] for body in bodies_in(bodies) if body in self.number]

    def local(self, world: Vector) -> Array:
        """Return a vector of the world in the machine's frame."""
        return np.array(tuple(self._into.multVec(world)))

    def world(self, local: Array) -> Vec:
        """Return a vector of the machine's frame in the world."""
        x, y, z = (round(share, 9) + 0.0 for share in self.to_world.multVec(App.Vector(*local)))
        return x, y, z

    def within(self, low: Array, high: Array) -> list[int]:
        """Return the bodies whose boxes reach into this box."""
        rows = self._rows
        found = np.flatnonzero((rows[1] <= high[1]) & (rows[4] >= low[1]) & (rows[0] <= high[0]) & (rows[3] >= low[0]))
        return list(found[(rows[2, found] <= high[2]) & (rows[5, found] >= low[2])].tolist())

    def around(self, numbers: Iterable[int]) -> tuple[Array, Array]:
        """Return the low and the high corner of the box round these bodies."""
        listed = list(numbers)
        return self.low[listed].min(axis=0), self.high[listed].max(axis=0)

    def reach(self, numbers: Iterable[int], direction: Array) -> tuple[Array, Array]:
        """Return where each body's box starts and ends along a unit vector, as two arrays [body] in mm."""
        listed = list(numbers)
        middle, half = (self.low[listed] + self.high[listed]) @ direction / 2, self.size[listed] @ np.abs(direction) / 2
        return middle - half, middle + half

    def gaps(self, ones: list[int], others: list[int]) -> Array:
        """Return the distances between the bodies' boxes, as an array [one, other] in mm."""
        apart = np.maximum(self.low[ones, None] - self.high[others], self.low[others] - self.high[ones, None])
        gaps: Array = np.linalg.norm(apart.clip(0), axis=2)
        return gaps

    def contains(self, number: int, point: Array) -> bool:
        """Say whether a point of the machine's frame lies in the body's material."""
        body = self.all[number]
        at = body.placement.inverse().multVec(self.to_world.multVec(App.Vector(*point)))
        return any(solid.isInside(at, 1e-3, True) for solid in body.geometry.shape.Solids)

    def volume(self, numbers: Iterable[int]) -> float:
        """Return the volume of these bodies together, in mm3."""
        return sum(solid.volume for number in numbers for solid in self.all[number].geometry.measure(measured_solids))

    def bulk(self, numbers: Iterable[int]) -> float:
        """Return the total volume of the bodies' boxes in mm3, which is much quicker to find than their own volume."""
        return float(self.size[list(numbers)].prod(axis=1).sum())

    def largest_first(self, numbers: Iterable[int]) -> list[Instance]:
        """Return these bodies in the order of their boxes' volumes."""
        return [self.all[number] for number in sorted(numbers, key=lambda n: (-round(self.size[n].prod()), n))]

    def near(self, number: int, reach: float) -> list[int]:
        """Return the other bodies whose boxes come within `reach` mm of this one's."""
        return [other for other in self.within(self.low[number] - reach, self.high[number] + reach) if other != number]

    def placed(self, number: int) -> tuple[Geometry, Placement]:
        """Return the body's geometry, and where that lies in the machine's frame."""
        body = self.all[number]
        return body.geometry, self._into.multiply(body.placement)

    def _faces(self, number: int) -> Faces:
        return faces_of(*self.placed(number))

    def _box(self, body: Instance) -> Box:
        placement: Placement = self._into.multiply(body.placement)
        matrix = placement.toMatrix()
        if sum(map(abs, matrix.A[0:3] + matrix.A[4:7])) < 2 + _SQUARE:
            return Box.of(body.geometry.bounds.transformed(matrix))
        bounds = turned(body.geometry, placement).BoundBox
        bounds.move(placement.Base)
        return Box.of(bounds)


def _round_bodies(shafts: Sequence[FoundShaft]) -> set[Instance]:
    own = {body for shaft in shafts for found in (shaft, *shaft.bushings) for body in found.own_bodies}
    return own - {shaft.body for shaft in shafts if isinstance(shaft, FoundRail)}


def _directions_of(bodies: list[Instance], shafts: Sequence[FoundShaft]) -> Rotation:
    """Return the rotation that aligns most of the shafts and the largest bodies with the coordinate axes."""
    round_ones = _round_bodies(shafts)  # they have no sides to be square to
    others = (body for body in bodies if body not in round_ones)
    largest = sorted(others, key=lambda body: -body.geometry.bounds.DiagonalLength)[:_VOTERS]
    turns = [upright(body).placement.Rotation for body in largest]
    along = [shaft.line.direction for shaft in shafts[:_VOTERS]]
    across = [*along[1:], *(shaft.center - shafts[0].center for shaft in shafts[1:3]), *_AXES]
    from_shafts = [
        App.Rotation(x, along[0].cross(x), along[0], "ZXY") for x in across if along[0].cross(x).Length > 0.5
    ]
    voters = [*along, *along, *(turn.multVec(axis) for turn in turns for axis in _AXES)]
    votes = np.array([tuple(voter) for voter in voters])

    def support(turn: Rotation) -> int:
        axes = np.array([tuple(turn.multVec(axis)) for axis in _AXES])
        return int((np.abs(votes @ axes.T).max(axis=1) > 1 - 1e-7).sum())

    return max((App.Rotation(), *turns, *from_shafts), key=support)
