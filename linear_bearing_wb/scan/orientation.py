"""Which link is the frame, and which way is up. They are judged together: a machine stands on its frame.

Each choice gets points for the machine's shape and for what is usual. If the best does not lead clearly, the scan
reports a doubt.
"""

from __future__ import annotations

from dataclasses import dataclass

import FreeCAD as App
import numpy as np

from ..calc.arrays import Array
from ..shapes import tolerances as tol
from .frame_scores import UPS, FrameCandidate, FrameScores
from .graph.building import MachineGraph
from .graph.tree import LinkTree


@dataclass
class Orientation:
    """This is the way up and each machine's frame, each with the next most likely one if it is in doubt."""

    up: Array  # in the machine's frame
    other_up: Array | None  # as likely, or nearly
    roots: dict[LinkTree, int]
    other_roots: dict[LinkTree, int]  # likewise


def orientation_of(trees: list[LinkTree]) -> Orientation:
    """Judge which way is up, and which link of each tree is its frame."""
    members = trees[0].links.members()
    rankings = {tree: FrameScores(tree, members).rankings() for tree in trees}
    evidence = np.mean([[ranked[0].score for ranked in own] for own in rankings.values()], axis=0)
    sides = SidesUp(trees[0].links.graph, evidence, _is_drawn_alone(trees[0], members))
    best = sides.best()
    roots = {tree: own[best][0].root for tree, own in rankings.items()}
    other_roots = {}
    for tree, own in rankings.items():
        rivals = [FrameCandidate(c.score + sides.priors[i], c.root) for i, ranked in enumerate(own) for c in ranked]
        rival = max((choice for choice in rivals if choice.root != roots[tree]), default=None)
        if rival is not None and own[best][0].score + sides.priors[best] - rival.score < tol.CLEAR_LEAD:
            other_roots[tree] = rival.root
        elif (grounded := _grounded_instead(tree, members, roots[tree])) is not None:
            other_roots[tree] = grounded
    return Orientation(*sides.ups(best), roots, other_roots)


def _grounded_instead(tree: LinkTree, members: dict[int, list[int]], root: int) -> int | None:
    """Return the link that an Assembly grounds, if another is taken as the frame and that has no base or beam to show
    it.
    """
    graph = tree.links.graph
    grounded = [link for link in tree.nodes if not graph.grounded.isdisjoint(members[link])]
    if not grounded or root in grounded:
        return None
    parts = [
        number for number in members[root] if number not in graph.guides.pure and not graph.flexible.spindle(number)
    ]
    longest = graph.bodies.size[parts].max(initial=0.0)
    return None if longest >= tol.AS_LONG * min(joint.length for joint in tree.joints) else grounded[0]


def _is_drawn_alone(tree: LinkTree, members: dict[int, list[int]]) -> bool:
    """Return whether the guides are drawn with only their mounting, and no machine that shows which way is up."""
    bodies, joint = tree.links.graph.bodies, tree.joints[0]
    low, high = bodies.around(number for each in tree.joints for number in each.guide_bodies)
    start, end = bodies.around(members[tree.links.of(joint.slides[0].track)])
    beyond = np.maximum(low - start, end - high)[np.abs(joint.direction) < 0.5]
    return bool(beyond.max(initial=0.0) <= tol.DRAWN_ALONE * joint.length)


class SidesUp:
    """This chooses the way up among the six directions in `UPS`, from their scores and their priors."""

    def __init__(self, graph: MachineGraph, evidence: Array, is_drawn_alone: bool) -> None:
        self._is_drawn_alone = is_drawn_alone
        slides = graph.guides.slides
        self._world_z = graph.bodies.local(App.Vector(0, 0, 1))
        self._z, self._y = _side_facing(self._world_z), _side_facing(graph.bodies.local(App.Vector(0, 1, 0)))
        self._is_ours = any(slide.bushing.is_ours and slide.bushing.instance.host is None for slide in slides)
        self._lone = slides[0] if all(slide.is_parallel(slides[0].direction) for slide in slides) else None
        # One slide mostly has its shafts side by side, and not one over the other.
        heights = [slide.centre @ self._world_z for slide in slides]
        self._lies_flat = (
            self._lone is not None and len({s.shaft for s in slides}) > 1 and np.ptp(heights) < tol.MISPLACED
        )
        self.priors = np.zeros(len(UPS))
        if self._y is not None:
            self.priors[self._y] = tol.Y_UP_POINTS
            self.priors[_side_facing(-UPS[self._y])] = -tol.UPSIDE_DOWN_POINTS
        if self._z is not None:
            is_all_along_z = self._lone is not None and self._lone.is_parallel(self._world_z)
            self.priors[self._z] = (
                tol.Z_UP_POINTS + tol.OWN_PART_POINTS * self._is_ours - tol.ALONG_Z_POINTS * is_all_along_z
            )
            self.priors[_side_facing(-self._world_z)] = -tol.UPSIDE_DOWN_POINTS
        self._evidence, self._scores = evidence, evidence + self.priors

    def best(self) -> int:
        """Return the side that is taken to be up."""
        best = int(self._scores.argmax())
        # A cross table stands as well on its table as on its base, but nobody draws it so.
        flipped = _side_facing(-UPS[best])
        if (
            flipped is not None
            and flipped in (self._z, self._y)
            and self._scores[best] - self._scores[flipped] < tol.UPSIDE_DOWN_POINTS
        ):
            best = flipped
        return self._z if self._z is not None and best != self._y and self._could_be_on_a_wall(best) else best

    def ups(self, best: int) -> tuple[Array, Array | None]:
        """Return the way up, and another if that is in doubt."""
        scores, z = self._scores, self._z
        second = int(next(side for side in np.argsort(-scores, kind="stable") if side != best))
        up = UPS[best]
        if best == z:
            return up, self._instead_of_z(best, second)
        if z is None and (self._is_ours or scores[best] - scores.min() < tol.CLEAR_LEAD):
            return self._world_z, None if self._is_ours else up
        if self._could_be_on_a_wall(best) or (z is not None and scores[best] - scores[z] < 2 * tol.CLEAR_LEAD):
            return up, self._world_z
        return up, UPS[second] if scores[best] - scores[second] < tol.CLEAR_LEAD else None

    def _instead_of_z(self, z: int, second: int) -> Array | None:
        """Return another way up that is nearly as likely as Z, if there is one."""
        # Upside down, the loads are as large, so that is a doubt only where it is the likelier.
        # Hardly any system has its X up, so a slighter lead over that will do.
        needed = tol.CLEAR_LEAD * (UPS[second] @ UPS[z] > -0.5) * (1 if second == self._y else 0.5)
        rival: Array = UPS[second]
        if self._scores[z] - self._scores[second] < needed:
            return rival
        if self._y is None or self._is_ours:
            return None
        # A machine from a system whose Y is up lies on its back here, and many could stand so.
        rival = UPS[self._y]
        is_along_y = self._lone is not None and self._lone.is_parallel(rival)
        if is_along_y and (self._is_drawn_alone or self._evidence[z] < tol.COULD_STAND):  # it is as likely a lift
            return rival
        margin = tol.COULD_STAND / 5 if self._lies_flat and not is_along_y else tol.COULD_STAND
        return rival if self._evidence[self._y] > max(tol.COULD_STAND, self._evidence[z] - margin) else None

    def _could_be_on_a_wall(self, side: int) -> bool:
        """Return whether the machine is a single slide that does not run vertically. It could be mounted on a wall."""
        return self._lone is not None and not self._lone.is_parallel(UPS[side])


def _side_facing(direction: Array) -> int | None:
    return next((side for side, up in enumerate(UPS) if up @ direction > 0.999), None)
