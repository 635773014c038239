"""The rigid links that the cut leaves, and the axes between them."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...calc.arrays import Array
from .building import Graph
from .cut import Groups
from .guides import Slide, across

SLIP = 2.0  # mm: a gap this small is a slip of the drawing
_ABREAST = 2.5  # bushing lengths by which bushings of one carriage may stand apart unjoined


@dataclass(eq=False)
class Joint:
    """The guides between two links: an axis, before it is known which side moves."""

    slides: list[Slide]
    is_unjoined: bool = False  # nothing drawn joins all of its bushings
    shafts_move: bool = False
    parent: Joint | None = field(default=None, repr=False)
    closes_a_loop: bool = False

    @property
    def direction(self) -> Array:
        return self.slides[0].direction

    @property
    def length(self) -> float:
        return min(slide.shaft.length for slide in self.slides)

    @property
    def tracks(self) -> list[int]:
        return list(dict.fromkeys(slide.track for slide in self.slides))

    @property
    def guide_bodies(self) -> set[int]:
        return {number for slide in self.slides for number in (slide.track, slide.runner)}

    @property
    def moving(self) -> int:
        """A body of the link that moves."""
        return self.slides[0].track if self.shafts_move else self.slides[0].runner

    @property
    def standing(self) -> int:
        return self.slides[0].runner if self.shafts_move else self.slides[0].track


class Links(Groups):
    """A link goes by the number of one of its bodies."""

    def __init__(self, graph: Graph) -> None:
        super().__init__()
        self.graph = graph
        for number in graph.explored:
            self.join(number, *graph.of(number))
        guided = {self.of(number) for number in graph.guides.numbers}
        self.placed = {number for number in graph.explored if self.of(number) in guided}  # in a link so far
        self.joints = self._joints()

    def members(self) -> dict[int, list[int]]:
        return self.sorted_out(sorted(self.placed))

    def _joints(self) -> list[Joint]:
        joints: list[Joint] = []
        for slide in self.graph.guides.slides:
            joint = next((joint for joint in joints if self._belongs(slide, joint)), None)
            if joint is None:
                joints.append(Joint([slide]))
            else:
                joint.slides.append(slide)
        self._join_abreast(joints)
        for joint in joints:
            # A frame is often left out, or drawn with gaps. The shafts of one carriage stand on the same one.
            if {self.of(track) for track in joint.tracks}.isdisjoint(self.of(s.runner) for s in joint.slides):
                self.join(*joint.tracks)
                self.join(*(slide.runner for slide in joint.slides))
        return joints

    def _belongs(self, slide: Slide, joint: Joint) -> bool:
        first = joint.slides[0]
        if self.of(slide.runner) != self.of(first.runner) or not slide.is_parallel(first.direction):
            return False
        # A frame that holds the bushings of two moving slides has two axes.
        (start, end), (low, high) = slide.reach(first.direction), first.reach(first.direction)
        return self.of(slide.track) == self.of(first.track) or min(end, high) > max(start, low)

    def _join_abreast(self, joints: list[Joint]) -> None:
        """Nothing runs on one bushing or one shaft, so those that nothing joins go with their neighbours."""
        parts = {link: sorted(set(own) - self.graph.guides.pure) for link, own in self.members().items()}

        def is_a_slip_apart(one: Joint, other: Joint) -> bool:
            """A carriage on one shaft or rail, that all but touches one on more."""
            ours, theirs = (parts[self.of(joint.moving)] for joint in (one, other))
            is_lone = min(len(one.tracks), len(other.tracks)) == 1
            return is_lone and bool(ours and theirs and self.graph.bodies.gaps(ours, theirs).min() <= SLIP)

        def gap(one: Joint, other: Joint) -> float | None:
            if set(one.tracks) & set(other.tracks):
                if not one.slides[0].is_parallel(other.direction):  # the shafts of two axes are fused with the frame
                    return None
                are_two = all(len(joint.tracks) > 1 and parts[self.of(joint.moving)] for joint in (one, other))
                return None if are_two else 0.0
            if not _side_by_side(one.slides[0], other.slides[0]):
                return None
            if len(one.tracks) + len(other.tracks) > 2 and not is_a_slip_apart(one, other):
                return None
            ends = [(self.of(joint.moving), self.of(joint.standing)) for joint in (one, other)]
            if ends[0][0] == ends[1][1] or ends[0][1] == ends[1][0]:  # one rides on the other
                return None
            apart = min(abs((a.centre - b.centre) @ one.direction) for a in one.slides for b in other.slides)
            is_abreast = apart <= _ABREAST * one.slides[0].bushing.length
            return across(other.slides[0].start - one.slides[0].start, one.direction) if is_abreast else None

        while True:
            gaps = [(gap(a, b), i, j) for i, a in enumerate(joints) for j, b in enumerate(joints[:i])]
            nearest = min(((g, i, j) for g, i, j in gaps if g is not None), default=None)
            if nearest is None:
                return
            _, i, j = nearest
            joints[j].slides += joints.pop(i).slides
            joints[j].is_unjoined = True


def _side_by_side(one: Slide, other: Slide) -> bool:
    if not one.is_parallel(other.direction) or type(one.shaft) is not type(other.shaft):
        return False
    (start, end), (low, high) = one.reach(one.direction), other.reach(one.direction)
    level = abs(start + end - low - high) / 2 + abs(end - start - high + low)
    return level <= 0.25 * (end - start) and across(other.start - one.start, one.direction) <= 2 * (end - start)
