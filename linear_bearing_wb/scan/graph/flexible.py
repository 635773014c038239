"""Belts and screws: what joins a carriage to its frame and yet lets it move."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Collection

import numpy as np

from ...calc.arrays import Array
from ...shapes.faces import CYLINDER, PLANE
from ...shapes.touching import PARALLEL, REACH
from .bodies import Bodies
from .cut import Groups

_SHORTEST, _SHORTEST_BELT = 60.0, 100.0  # mm
_BELT_WIDTH = (2.9, 26.0)  # mm
_BELT_THICKNESS = 2.6  # mm, on average over its teeth
_GIRTH = 150.0  # mm2 of surface for each mm of length, at most
_TOOTH = 6.0  # mm along and through the belt, at most
_FEWEST_TEETH = 30
_SCREW_DIAMETER = (3.5, 42.0)  # mm
_WIRE, _WIRE_FACES = 2.1, 30  # mm across its ends and its straight runs; faces
_SLENDER = 7.0


@dataclass(frozen=True, eq=False)
class Spindle:
    """A long round body or part of one: a screw, or a tie rod."""

    number: int
    centre: Array
    direction: Array
    length: float
    radius: float

    def is_mid_way(self, point: Array) -> bool:
        """Its nut is somewhere along it; what holds it is at its ends."""
        return bool(abs((point - self.centre) @ self.direction) < self.length / 2 - 2 * self.radius)


class Flexible:
    def __init__(self, bodies: Bodies, guides: Collection[int]) -> None:
        self._bodies = bodies
        self._long = {n for n in np.flatnonzero(bodies.size.max(axis=1) >= _SHORTEST).tolist() if n not in guides}
        self._is_strip: dict[int, bool] = {}
        self._is_wire: dict[int, bool] = {}
        self._spindles: dict[int, Spindle | None] = {}

    @cached_property
    def toothed(self) -> list[list[int]]:
        """Belts that are drawn tooth by tooth."""
        bodies = self._bodies
        sides = np.sort(bodies.size, axis=1)
        is_tooth = (sides[:, 1] <= _TOOTH) & (sides[:, 0] < 0.7 * sides[:, 2]) & (sides[:, 2] <= _BELT_WIDTH[1])
        teeth = set(np.flatnonzero(is_tooth).tolist())
        chains = Groups()
        for tooth in teeth if len(teeth) >= _FEWEST_TEETH else ():
            chains.join(
                tooth, *teeth.intersection(bodies.within(bodies.low[tooth] - REACH, bodies.high[tooth] + REACH))
            )
        long_ones = (chain for chain in chains.sorted_out(sorted(teeth)).values() if len(chain) >= _FEWEST_TEETH)
        return [chain for chain in long_ones if np.ptp(bodies.low[chain], axis=0).max() >= _SHORTEST]

    def is_strip(self, number: int) -> bool:
        """Long, thin and no wider than a belt. A flat bar is one too, until it is seen to join two links."""
        if number not in self._is_strip:
            self._is_strip[number] = number in self._long and self._measure_strip(number)
        return self._is_strip[number]

    def is_wire(self, number: int) -> bool:
        """A cord, a filament or a hot wire. It holds nothing."""
        if number not in self._is_wire:
            self._is_wire[number] = number in self._long and self._measure_wire(number)
        return self._is_wire[number]

    def spindle(self, number: int) -> Spindle | None:
        if number not in self._spindles:
            self._spindles[number] = self._measure_spindle(number) if number in self._long else None
        return self._spindles[number]

    def _measure_wire(self, number: int) -> bool:
        faces, length = self._bodies.faces(number), float(np.linalg.norm(self._bodies.size[number]))
        if length < _SHORTEST_BELT or len(faces.faces) > _WIRE_FACES:
            return False
        is_flat = faces.kind == PLANE
        if (faces.high - faces.low)[is_flat].max(initial=0.0) > _WIRE or faces.radius.max(initial=0.0) > _WIRE / 2:
            return False
        # A turned part that ends in two points is no wire.
        return bool(is_flat.any() and self._bodies.volume([number]) < 3 * length * _WIRE**2)

    def _measure_strip(self, number: int) -> bool:
        bodies = self._bodies
        sides = np.sort(bodies.size[number])
        if sides[2] < max(_SHORTEST_BELT, 5 * sides[0]) or sides[1] < _BELT_WIDTH[0] or sides[0] > 2 * _BELT_WIDTH[1]:
            return False
        faces = bodies.faces(number)
        # Every face of a belt is narrow, but for the edge of a loop, which is an outline with nothing in it.
        extents = np.sort(faces.high - faces.low, axis=1)
        is_broad = extents[:, 1] > _BELT_WIDTH[1]
        broad = np.flatnonzero(is_broad)
        if len(broad) > 12 or self.spindle(number):
            return False
        # An extrusion has thin walls too, but far more of them.
        girth = extents[~is_broad, 1:].prod(axis=1).sum() / (sides[1] + sides[2])
        if girth > (_GIRTH if sides[1] > 2.5 * sides[0] else _GIRTH / 1.5):
            return False
        if any(2 * faces.faces[n].Area > _BELT_WIDTH[1] * faces.faces[n].Length for n in broad):
            return False
        return bool(2 * bodies.volume([number]) <= _BELT_THICKNESS * sum(face.Area for face in faces.faces))

    def _measure_spindle(self, number: int) -> Spindle | None:
        bodies = self._bodies
        faces, size = bodies.faces(number), bodies.size[number]
        is_long = (faces.kind == CYLINDER) & (faces.half_length >= np.maximum(_SLENDER * faces.radius, _SHORTEST / 2))
        for n in sorted(np.flatnonzero(is_long & (faces.sweep > 3)).tolist(), key=lambda n: -faces.half_length[n]):
            if _SCREW_DIAMETER[0] <= 2 * faces.radius[n] <= _SCREW_DIAMETER[1] and faces.sense(n) > 0:
                return Spindle(number, faces.point[n], faces.axis[n], 2 * faces.half_length[n], faces.radius[n])
        # With its thread drawn, it has no one cylinder; but nor has it a long flat side.
        thin, thick, length = np.sort(size)
        direction = np.eye(3)[size.argmax()]
        is_side = (faces.kind != CYLINDER) & faces.axis.any(axis=1) & (np.abs(faces.axis @ direction) < 1 - PARALLEL)
        has_side = ((faces.high - faces.low) @ direction)[is_side].max(initial=0.0) > length / 3
        if _SCREW_DIAMETER[0] <= thick <= min(1.3 * thin, _SCREW_DIAMETER[1], length / _SLENDER) and not has_side:
            return Spindle(number, (bodies.low[number] + bodies.high[number]) / 2, direction, length, thin / 2)
        return None
