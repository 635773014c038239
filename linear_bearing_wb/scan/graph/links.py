"""The rigid links that the cut leaves, and the axes between them."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...calc.arrays import Array
from ...shapes import tolerances as tol
from ..found import FoundRail
from .building import MachineGraph
from .cut import Groups
from .guides import SlidingPair, across


@dataclass(eq=False)
class SlidingJoint:
    """This is the set of guides between two links. It is an axis, before it is known which side moves."""

    slides: list[SlidingPair]
    is_unjoined: bool = False  # nothing drawn joins all of its bushings
    shafts_move: bool = False
    parent: SlidingJoint | None = field(default=None, repr=False)
    closes_a_loop: bool = False

    @property
    def direction(self) -> Array:
        """Return the travel, as a unit vector in the machine's frame."""
        return self.slides[0].direction

    @property
    def length(self) -> float:
        """Return the length of its shortest shaft or rail, in mm."""
        return min(slide.shaft.length for slide in self.slides)

    @property
    def tracks(self) -> list[int]:
        """Return the bodies of its shafts and rails."""
        return list(dict.fromkeys(slide.track for slide in self.slides))

    @property
    def is_a_whole_guide(self) -> bool:
        """Return whether it keeps a carriage from turning, as two shafts or one profile rail do."""
        return len(self.tracks) > 1 or isinstance(self.slides[0].shaft, FoundRail)

    @property
    def guide_bodies(self) -> set[int]:
        """Return the bodies of its shafts, rails and bearings."""
        return {number for slide in self.slides for number in (slide.track, slide.runner)}

    @property
    def moving(self) -> int:
        """Return a body of the link that moves."""
        return self.slides[0].track if self.shafts_move else self.slides[0].runner

    @property
    def standing(self) -> int:
        """Return a body of the link that it moves on."""
        return self.slides[0].runner if self.shafts_move else self.slides[0].track


class RigidLinks(Groups):
    """This groups the bodies into rigid links. A link is named by the number of one of its bodies."""

    def __init__(self, graph: MachineGraph) -> None:
        super().__init__()
        self.graph = graph
        for number in graph.explored:
            self.join(number, *graph.of(number))
        guided = {self.of(number) for number in graph.guides.numbers}
        self.placed = {number for number in graph.explored if self.of(number) in guided}  # in a link so far
        self.joints = self._joints()

    def moved_by(self, link: int) -> SlidingJoint | None:
        """Return the axis whose carriage the link is, or None for a frame."""
        return next((joint for joint in self.joints if self.of(joint.moving) == link), None)

    def members(self) -> dict[int, list[int]]:
        """Return the bodies of each link."""
        return self.sorted_out(sorted(self.placed))

    def _joints(self) -> list[SlidingJoint]:
        joints: list[SlidingJoint] = []
        for slide in self.graph.guides.slides:
            joint = next((joint for joint in joints if self._belongs(slide, joint)), None)
            if joint is None:
                joints.append(SlidingJoint([slide]))
            else:
                joint.slides.append(slide)
        self._join_abreast(joints)
        for joint in joints:
            # A frame is often left out, or drawn with gaps. The shafts of one carriage stand on the same one.
            if {self.of(track) for track in joint.tracks}.isdisjoint(self.of(s.runner) for s in joint.slides):
                self.join(*joint.tracks)
                self.join(*(slide.runner for slide in joint.slides))
        return joints

    def _belongs(self, slide: SlidingPair, joint: SlidingJoint) -> bool:
        first = joint.slides[0]
        if self.of(slide.runner) != self.of(first.runner) or not slide.is_parallel(first.direction):
            return False
        # A frame that holds the bushings of two moving slides has two axes.
        (start, end), (low, high) = slide.reach(first.direction), first.reach(first.direction)
        return self.of(slide.track) == self.of(first.track) or min(end, high) > max(start, low)

    def _join_abreast(self, joints: list[SlidingJoint]) -> None:
        """Merge axes that are side by side into one, since no carriage runs on a single bushing or shaft."""
        parts = {link: sorted(set(own) - self.graph.guides.pure) for link, own in self.members().items()}
        while True:
            gaps = [
                (self._gap_abreast(a, b, parts), i, j) for i, a in enumerate(joints) for j, b in enumerate(joints[:i])
            ]
            nearest = min(((gap, i, j) for gap, i, j in gaps if gap is not None), default=None)
            if nearest is None:
                return
            _, i, j = nearest
            joints[j].slides += joints.pop(i).slides
            joints[j].is_unjoined = True

    def _gap_abreast(self, one: SlidingJoint, other: SlidingJoint, parts: dict[int, list[int]]) -> float | None:
        """Return the distance in mm between the guides of two halves of one carriage, or None for two carriages."""
        ours, theirs = (parts[self.of(joint.moving)] for joint in (one, other))
        if not one.slides[0].is_parallel(other.direction) or not self.graph.towers.isdisjoint(one.tracks):
            return None
        if set(one.tracks) & set(other.tracks):
            return None if ours and theirs and one.is_a_whole_guide and other.is_a_whole_guide else 0.0
        if not _side_by_side(one.slides[0], other.slides[0]) or not self._may_be_halves(one, other, ours, theirs):
            return None
        apart = min(abs((a.centre - b.centre) @ one.direction) for a in one.slides for b in other.slides)
        is_abreast = apart <= tol.ABREAST * one.slides[0].bushing.length
        return across(other.slides[0].start - one.slides[0].start, one.direction) if is_abreast else None

    def _may_be_halves(self, one: SlidingJoint, other: SlidingJoint, ours: list[int], theirs: list[int]) -> bool:
        """Return whether two axes may be halves of one. One with several guides must nearly touch the other."""
        if self.of(one.moving) == self.of(other.standing) or self.of(one.standing) == self.of(other.moving):
            return False  # one rides on the other
        fewer, more = sorted((len(one.tracks), len(other.tracks)))
        return more == 1 or (fewer == 1 and self.graph.bodies.gaps(ours, theirs).min(initial=np.inf) <= tol.SLIP)


def _side_by_side(one: SlidingPair, other: SlidingPair) -> bool:
    if not one.is_parallel(other.direction) or type(one.shaft) is not type(other.shaft):
        return False
    (start, end), (low, high) = one.reach(one.direction), other.reach(one.direction)
    level = abs(start + end - low - high) / 2 + abs(end - start - high + low)
    return level <= tol.LEVEL_GUIDES * (end - start) and across(
        other.start - one.start, one.direction
    ) <= tol.WIDEST_AXIS * (end - start)
