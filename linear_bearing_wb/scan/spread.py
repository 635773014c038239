"""What moves with some bushings: all that touches them, and all that touches that, up to the frame."""

from __future__ import annotations

import heapq
from dataclasses import dataclass, field
from typing import Any, Iterable

from .. import kinds
from ..scene.instances import Instance
from ..scene.masses import weigh
from ..scene.scene import Scene
from ..shapes.lines import Line
from ..shapes.oriented_box import upright
from .contact import Contacts
from .found import FoundShaft
from .recognition.rods import rods_in

_BELT = 3.0  # mm thick at most
_ALONG = 0.5  # of the shaft's length: what a belt or screw reaches at least


@dataclass
class Spread:
    scene: Scene
    contacts: Contacts
    shafts: list[FoundShaft]
    left_out: set[str]  # keys of the objects that are nothing but bushings
    _held: dict[str, list[Instance]] = field(default_factory=dict)  # a shaft's holders, and a holder's shafts

    def __post_init__(self) -> None:
        self._shaft_keys = {solid_of(shaft.instance).key for shaft in self.shafts}
        self.floor = min((part.box.z_min for part in self.scene.instances), default=0.0)
        for shaft in self.shafts:
            for holder in shaft.holders:
                self._held.setdefault(solid_of(shaft.instance).key, []).append(holder)
                self._held.setdefault(holder.key, []).append(solid_of(shaft.instance))

    def touching(self, part: Instance, wanted: Iterable[Instance] | None = None) -> list[Instance]:
        """A shaft is fixed to its holders, and only slides in whatever else touches it."""
        if part.key in self._shaft_keys:
            return self._held.get(part.key, [])
        near = self.contacts.near(part) if wanted is None else wanted
        others = [o for o in near if o.key not in self._shaft_keys and o.key not in self.left_out]
        return [*self._held.get(part.key, ()), *(other for other in others if self.contacts.touch(part, other))]

    def flood(self, seeds: list[Instance], at: Any, own: list[FoundShaft], standing: list[Instance]) -> list[Instance]:
        """All that hangs together with `seeds`, which lie about the point `at`.

        It stops short of the shafts in `own`, and of what is fixed to `standing`.
        """
        barred = {solid_of(shaft.instance).key for shaft in own} | {part.key for part in standing}
        line, length = own[0].line, min(shaft.length for shaft in own)
        middle = line.along(at)
        reached = {seed.key: seed for seed in seeds if seed.key not in barred}
        edges: dict[str, list[Instance]] = {}
        frame: list[Instance] = []
        queue = list(reached.values())
        for part in queue:
            if self._is_frame(part, standing, line, middle):
                frame.append(part)
                continue
            # One path to a part shows that it is joined on. More are needed only once the frame has been met.
            wanted = (o for o in self.contacts.near(part) if o.key not in barred and (frame or o.key not in reached))
            for other in self.touching(part, (o for o in wanted if not self._runs_along(o, line, length))):
                if other.key not in barred:
                    edges.setdefault(part.key, []).append(other)
                    edges.setdefault(other.key, []).append(part)
                    if other.key not in reached:
                        reached[other.key] = other
                        queue.append(other)
        moving = [seed for seed in seeds if seed.key in reached and seed not in frame]
        kept = _nearer_side(moving, frame, edges) if frame else set(reached)
        return [part for key, part in reached.items() if key in kept]

    def _is_frame(self, part: Instance, standing: list[Instance], line: Line, middle: float) -> bool:
        """What touches a support is the frame, unless it is the carriage parked against one end."""
        ends = {sum(reach_along(other, line)) / 2 > middle for other in standing if self.contacts.touch(part, other)}
        start, end = reach_along(part, line)
        return len(ends) == 2 or (len(ends) == 1 and not start <= middle <= end)

    def _runs_along(self, part: Instance, line: Line, length: float) -> bool:
        """A lead screw or a belt joins the carriage to the frame, and belongs to neither."""
        start, end = reach_along(part, line)
        if end - start < _ALONG * length or part.kind not in (None, kinds.SHAFT) or part.key in self._shaft_keys:
            return False
        rods = (rod for rod in rods_in(part) if rod.length >= _ALONG * length and rod.is_whole)
        if any(Line.of(part.placement.multiply(rod.placement)).degrees_to(line) < 1 for rod in rods):
            return True
        volume = weigh(self.scene, part).volume
        area = part.geometry.measure(_area)
        # A thin strip, which is not a sheet: it has little surface for its length.
        return bool(area) and 2 * volume / area <= _BELT and area / upright(part).bounds.DiagonalLength <= 150


def _area(shape: Any) -> float:
    return 0.0 if shape.isNull() else float(shape.Area)


def solid_of(instance: Instance) -> Instance:
    return instance.host or instance


def reach_along(part: Instance, line: Line) -> tuple[float, float]:
    placement, bounds = upright(part)
    along = placement.Rotation.inverted().multVec(line.direction)
    middle = line.along(placement.multVec(bounds.Center))
    half = (abs(along.x) * bounds.XLength + abs(along.y) * bounds.YLength + abs(along.z) * bounds.ZLength) / 2
    return middle - half, middle + half


def bulk(part: Instance) -> float:
    bounds = upright(part).bounds
    return float(bounds.XLength * bounds.YLength * bounds.ZLength)


def _nearer_side(moving: list[Instance], frame: list[Instance], edges: dict[str, list[Instance]]) -> set[str]:
    """Both sides grow through their largest parts first, and so meet at the weakest link: a nut, or a cable chain."""
    side = {part.key: False for part in frame}
    side.update((part.key, True) for part in moving)
    front = [(-float("inf"), not moves, key) for key, moves in side.items()]
    heapq.heapify(front)
    while front:
        weakest, _, key = heapq.heappop(front)
        for other in edges.get(key, ()):
            if other.key not in side:
                side[other.key] = side[key]
                heapq.heappush(front, (max(weakest, -bulk(other)), not side[key], other.key))
    return {key for key, moves in side.items() if moves}
