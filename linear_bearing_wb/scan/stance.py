"""Which link is the frame, and which way is up. They are judged together: a machine stands on its frame.

To the evidence of the shape comes what is customary. Where the best does not lead clearly, that is a doubt.
"""

from __future__ import annotations

from dataclasses import dataclass

import FreeCAD as App
import numpy as np

from ..calc.arrays import Array
from .footing import UPS, Choice, Footing
from .graph.building import Graph
from .graph.tree import Tree

_CLEAR_LEAD = 0.6
_Z_UP, _Y_UP = 1.5, 0.7  # FreeCAD's up, and that of most other CAD systems
_ALL_ALONG_Z = 0.5  # an axis drawn alone along Z is as often a level one from a system whose Y is up
_UPSIDE_DOWN = 1.0  # a gantry drawn alone has a flat top, and its tool hangs below
_OWN_PARTS = 3.0  # who places our parts knows that gravity acts along -Z
_STANDS = 0.5  # the least evidence that a side could be stood on
_SLIGHTLY = 0.1


@dataclass
class Stance:
    up: Array  # in the machine's frame
    other_up: Array | None  # as likely, or nearly
    roots: dict[Tree, int]
    other_roots: dict[Tree, int]  # likewise


def stance_of(trees: list[Tree]) -> Stance:
    members = trees[0].links.members()
    rankings = {tree: Footing(tree, members).rankings() for tree in trees}
    evidence = np.mean([[ranked[0].score for ranked in own] for own in rankings.values()], axis=0)
    sides = _Sides(trees[0].links.graph, evidence)
    best = sides.best()
    roots = {tree: own[best][0].root for tree, own in rankings.items()}
    other_roots = {}
    for tree, own in rankings.items():
        rivals = [Choice(c.score + sides.customs[i], c.root) for i, ranked in enumerate(own) for c in ranked]
        rival = max((choice for choice in rivals if choice.root != roots[tree]), default=None)
        if rival is not None and own[best][0].score + sides.customs[best] - rival.score < _CLEAR_LEAD:
            other_roots[tree] = rival.root
    return Stance(*sides.ups(best), roots, other_roots)


class _Sides:
    """The machine's six, by their numbers in UPS."""

    def __init__(self, graph: Graph, evidence: Array) -> None:
        slides = graph.guides.slides
        self._world_z = graph.bodies.local(App.Vector(0, 0, 1))
        self._z, self._y = _side_facing(self._world_z), _side_facing(graph.bodies.local(App.Vector(0, 1, 0)))
        self._is_ours = any(slide.bushing.is_ours and slide.bushing.instance.host is None for slide in slides)
        self._lone = slides[0] if all(slide.is_parallel(slides[0].direction) for slide in slides) else None
        # One slide mostly has its shafts side by side, and not one over the other.
        heights = [slide.centre @ self._world_z for slide in slides]
        self._lies_flat = self._lone is not None and len({s.shaft for s in slides}) > 1 and np.ptp(heights) < 1
        self.customs = np.zeros(len(UPS))
        if self._y is not None:
            self.customs[self._y] = _Y_UP
            self.customs[_side_facing(-UPS[self._y])] = -_UPSIDE_DOWN
        if self._z is not None:
            is_all_along_z = self._lone is not None and self._lone.is_parallel(self._world_z)
            self.customs[self._z] = _Z_UP + _OWN_PARTS * self._is_ours - _ALL_ALONG_Z * is_all_along_z
            self.customs[_side_facing(-self._world_z)] = -_UPSIDE_DOWN
        self._evidence, self._scores = evidence, evidence + self.customs

    def best(self) -> int:
        best = int(self._scores.argmax())
        # A cross table stands as well on its table as on its base, but nobody draws it so.
        flipped = _side_facing(-UPS[best])
        if flipped is not None and flipped in (self._z, self._y) and self._scores[best] - self._scores[flipped] < 1:
            best = flipped
        return self._z if self._z is not None and best != self._y and self._could_be_on_a_wall(best) else best

    def ups(self, best: int) -> tuple[Array, Array | None]:
        """The way up, and another if that is in doubt."""
        scores, z = self._scores, self._z
        second = next(side for side in np.argsort(-scores, kind="stable") if side != best)
        up, lead = UPS[best], scores[best] - scores[second]
        if best == z:
            # Upside down, the loads are as large, so that is a doubt only where it is the likelier.
            # Hardly any system has its X up, so a slighter lead over that will do.
            if lead < _CLEAR_LEAD * (UPS[second] @ up > -0.5) * (1 if second == self._y else 0.5):
                return up, UPS[second]
            # A machine from a system whose Y is up lies on its back here, and many could stand so.
            y = 0.0 if self._y is None or self._is_ours else self._evidence[self._y]
            is_along_y = self._lone is not None and self._y is not None and self._lone.is_parallel(UPS[self._y])
            margin = _SLIGHTLY if self._lies_flat and not is_along_y else _STANDS
            is_in_doubt = y > max(_STANDS, self._evidence[best] - margin) or self._could_be_upright()
            return up, UPS[self._y] if is_in_doubt else None
        if z is None and (self._is_ours or scores[best] - scores.min() < _CLEAR_LEAD):
            return self._world_z, None if self._is_ours else up
        if self._could_be_on_a_wall(best) or (z is not None and scores[best] - scores[z] < 2 * _CLEAR_LEAD):
            return up, self._world_z
        return up, UPS[second] if lead < _CLEAR_LEAD else None

    def _could_be_upright(self) -> bool:
        """One axis along Y that has nothing to lie on is as likely a lift from a system whose Y is up."""
        if self._lone is None or self._y is None or self._is_ours:
            return False
        return self._lone.is_parallel(UPS[self._y]) and bool(self._evidence[self._z] < _STANDS)

    def _could_be_on_a_wall(self, side: int) -> bool:
        """One level slide on a plate may as well be on a wall or a slope."""
        return self._lone is not None and not self._lone.is_parallel(UPS[side])


def _side_facing(direction: Array) -> int | None:
    return next((side for side, up in enumerate(UPS) if up @ direction > 0.999), None)
