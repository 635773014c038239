"""The records that the search for a shaft's supports works with."""

from __future__ import annotations

from dataclasses import dataclass

from ...freecad_types import Vector
from ...scene.instances import Instance
from ...shapes.around_shaft import Grip, bores_around
from ...shapes.cylinders import Cylinder, canonical_line, cylinders_of
from ...shapes.lines import Line


@dataclass(frozen=True)
class Holder:
    """This is a place where some of the user's bodies support a shaft."""

    instance: Instance  # a body
    start: float  # mm from the shaft's origin
    end: float
    is_rail: bool = False
    others: tuple[Instance, ...] = ()  # the cap of a split clamp, or a plate that shares the bore
    doubt: str = ""  # why it may be no support, as the rest of a sentence that begins with its name
    coverage: float = 360.0  # degrees round the shaft

    @property
    def bodies(self) -> tuple[Instance, ...]:
        """Return all the bodies that make up this support."""
        return (self.instance, *self.others)

    @property
    def length(self) -> float:
        """Return the length of shaft that it grips, in mm."""
        return self.end - self.start

    def doubt_on(self, shaft: str) -> str:
        """Return its doubt as a message about the shaft of that name."""
        return (
            f"{self.instance.name} is taken as a support of {shaft}, but {self.doubt}. If it is not a support, the "
            "span is longer and the shaft bends several times more. Draw the support as it is built."
        )


@dataclass(frozen=True)
class SupportedShaft:
    """This is a shaft's centre line in the world, with its sizes and the positions of its bushings in mm."""

    line: Line
    length: float
    diameter: float
    bushings: tuple[float, ...]  # mm from its origin

    def from_an_end(self, place: Holder | Grip) -> float:
        """Return how far the place is from the nearer end of the shaft, in mm."""
        return min(place.start, self.length - place.end)


class ShaftInBody:
    """This is a shaft in the coordinates of one body.

    Its origin does not change when the body slides along the shaft, so the body's cached measurements stay valid.
    """

    def __init__(self, body: Instance, rod: SupportedShaft) -> None:
        inverse = body.placement.inverse()
        origin, direction = inverse.multVec(rod.line.origin), inverse.Rotation.multVec(rod.line.direction)
        self.body, self.line = body, Line(*canonical_line(origin, direction))
        self.key = tuple(round(value, 6) + 0.0 for value in (*self.line.origin, *self.line.direction))
        self._zero, self._sign = origin.dot(self.line.direction), 1 if self.line.direction.dot(direction) > 0 else -1

    def along(self, point: Vector) -> float:
        """Return where a point of the body lies along the shaft, in mm."""
        return float(self._sign * (self.line.along(point) - self._zero))

    def on_rod(self, grip: Grip) -> Grip:
        """Return a grip that was measured in the body's frame, as a stretch of the rod."""
        start, end = sorted((self._sign * (grip.start - self._zero), self._sign * (grip.end - self._zero)))
        return grip._replace(start=start, end=end)

    def bores(self) -> list[tuple[Cylinder, float, Grip]]:
        """Return the bores around the shaft's axis, each with its offset in mm and its place along the shaft."""
        found = bores_around(cylinders_of(self.body), self.line.origin, self.line.direction)
        return [(bore, offset, self.on_rod(grip)) for bore, offset, grip in found]
