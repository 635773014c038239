"""The guides in the graph. Each is a sliding edge between a shaft's or rail's body and a bushing's."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterable, Sequence

import numpy as np

from ...calc.arrays import Array
from ...shapes.touching import PARALLEL
from ..found import Found, FoundBushing, FoundRail, FoundShaft
from .bodies import Bodies


@dataclass(frozen=True, eq=False)
class SlidingPair:
    """This is a bushing on its shaft, or a block on its rail."""

    shaft: FoundShaft
    bushing: FoundBushing
    track: int  # the shaft's body
    runner: int  # the bushing's
    direction: Array  # in the machine's frame
    start: Array  # of the shaft
    centre: Array  # of the bushing

    def is_parallel(self, direction: Array) -> bool:
        """Say whether it slides along that unit vector, either way."""
        return bool(abs(self.direction @ direction) > PARALLEL)

    def reach(self, direction: Array) -> tuple[float, float]:
        """Return where the shaft starts and ends along a unit vector, in mm."""
        ends = float(self.start @ direction), float((self.start + self.direction * self.shaft.length) @ direction)
        return min(ends), max(ends)


def _slides_of(bodies: Bodies, shafts: Sequence[FoundShaft]) -> list[SlidingPair]:
    return [
        SlidingPair(
            shaft,
            bushing,
            bodies.number[shaft.body],
            bodies.number[bushing.body],
            bodies.local(shaft.line.direction),
            bodies.local(shaft.line.origin),
            bodies.local(bushing.placement.Base),
        )
        for shaft in shafts
        for bushing in shaft.bushings
        if shaft.body in bodies.number and bushing.body in bodies.number
    ]


class Guides:
    """This has the machine's bearings on their shafts and rails, and the numbers of their bodies."""

    def __init__(self, bodies: Bodies, shafts: Sequence[FoundShaft]) -> None:
        self.slides = _slides_of(bodies, shafts)
        parts: list[Found] = [*shafts, *(slide.bushing for slide in self.slides)]
        self.own = {found: bodies.numbers(found.own_bodies) for found in parts}
        self.pure = {number for own in self.own.values() for number in own}  # bodies that are nothing but a guide
        self.rods = {n for s in shafts if not (s.is_on_rail or isinstance(s, FoundRail)) for n in self.own[s]}
        self.runners = {n: slide for slide in self.slides for n in (slide.runner, *self.own[slide.bushing])}
        self.numbers = self.pure | {number for slide in self.slides for number in (slide.track, slide.runner)}
        self._sliding = {pair for slide in self.slides for pair in self._pairs_of(slide)}

    def _pairs_of(self, slide: SlidingPair) -> list[frozenset[int]]:
        tracks, runners = (slide.track, *self.own[slide.shaft]), (slide.runner, *self.own[slide.bushing])
        return [frozenset((one, other)) for one in tracks for other in runners]

    def slides_on(self, one: int, other: int) -> bool:
        """Say whether one of the two bodies is a bearing, and the other is its shaft or rail."""
        return frozenset((one, other)) in self._sliding


def by_direction(slides: Iterable[SlidingPair]) -> list[list[SlidingPair]]:
    """Sort the bearings into groups that slide in the same direction."""
    groups: list[list[SlidingPair]] = []
    for slide in slides:
        group = next((group for group in groups if slide.is_parallel(group[0].direction)), None)
        if group is None:
            groups.append([slide])
        else:
            group.append(slide)
    return groups


def across(vector: Array, direction: Array) -> float:
    """Return the length of the part of the vector that is perpendicular to a unit vector."""
    return float(np.linalg.norm(vector - direction * (vector @ direction)))
