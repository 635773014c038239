"""Which link is the frame, and which way is up. They are judged together: a machine stands on its frame.

Every link is tried as the frame with each of the machine's six sides down, and scored on the evidence below. Where the
best does not lead clearly, that is a doubt.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import FreeCAD as App
import numpy as np

from ..calc.arrays import Array
from .graph.building import Graph
from .graph.guides import by_direction
from .graph.tree import Tree

_CLEAR_LEAD = 0.6
_Z_UP, _Y_UP = 1.5, 0.7  # FreeCAD's up, and that of most other CAD systems
_UPSIDE_DOWN = 1.0  # a gantry drawn alone has a flat top, and its tool hangs below
_OWN_PARTS = 3.0  # who places our parts knows that gravity acts along -Z
_MOVING_SHAFTS = 1.5  # against each axis whose shafts would move
_GROUNDED = 6.0
_FOOTING, _BASE_PLATE = 2.0, 0.6
_TABLE, _TOOL_OVER_TABLE, _TABLE_ON_TOP = 1.2, 1.6, 0.5
_LEVEL_PLANE = 0.6  # a machine of two axes mostly moves in a level plane
_TABLE_WIDTH = 0.2  # of the machine's, at least
_FLAT = 0.2  # thickness over width, at most, of a plate
_SIDES = [(k, sign) for k in (2, 1, 0) for sign in (1, -1)]
_UPS = np.array([np.eye(3)[k] * sign for k, sign in _SIDES])


class Choice(NamedTuple):
    score: float
    root: int


@dataclass
class Stance:
    up: Array  # in the machine's frame
    other_up: Array | None  # as likely, or nearly
    roots: dict[Tree, int]
    other_roots: dict[Tree, int]  # likewise


def stance_of(trees: list[Tree]) -> Stance:
    links = trees[0].links
    members = links.members()
    rankings = {tree: _Machine(tree, members).rankings() for tree in trees}
    customs = _customs(links.graph)
    scores = customs + np.mean([[ranked[0].score for ranked in own] for own in rankings.values()], axis=0)
    # Where it is close, the model is taken as it is drawn.
    best = int((scores + _CLEAR_LEAD * _is_along(links.graph, 0, 0, 1)).argmax())
    roots = {tree: own[best][0].root for tree, own in rankings.items()}
    other_roots = {}
    for tree, own in rankings.items():
        rivals = [Choice(c.score + customs[i], c.root) for i, ranked in enumerate(own) for c in ranked]
        rival = max((choice for choice in rivals if choice.root != roots[tree]), default=None)
        if rival is not None and own[best][0].score + customs[best] - rival.score < _CLEAR_LEAD:
            other_roots[tree] = rival.root
    return Stance(*_ups(links.graph, scores, best), roots, other_roots)


def _is_along(graph: Graph, *world: float) -> Array:
    """1 for the side that faces that way, if one does, and 0 for the others."""
    found: Array = (_UPS @ graph.bodies.local(App.Vector(*world)) > 0.999).astype(float)
    return found


def _is_ours(graph: Graph) -> bool:
    return any(slide.bushing.is_ours and slide.bushing.instance.host is None for slide in graph.guides.slides)


def _customs(graph: Graph) -> Array:
    """What speaks for each side being up before the machine is looked at."""
    z, y, down = (_is_along(graph, *axis) for axis in ((0, 0, 1), (0, 1, 0), (0, 0, -1)))
    # An axis drawn alone along Z is as often a level one from a system whose Y is up.
    is_all_along_z = all(abs(slide.shaft.line.direction.z) > 0.999 for slide in graph.guides.slides)
    customs: Array = z * (_Z_UP + _OWN_PARTS * _is_ours(graph) - _Y_UP * is_all_along_z) + y * _Y_UP
    return customs - down * _UPSIDE_DOWN


def _ups(graph: Graph, scores: Array, best: int) -> tuple[Array, Array | None]:
    """The way up, and another if that is in doubt."""
    second = next(side for side in np.argsort(-scores, kind="stable") if side != best)
    up, lead = _UPS[best], scores[best] - scores[second]
    z = graph.bodies.local(App.Vector(0, 0, 1))
    if up @ z > 0.999:
        # Upside down, the loads are as large, so that is a doubt only where it is the likelier.
        return up, _UPS[second] if lead < _CLEAR_LEAD * (_UPS[second] @ up > -0.5) else None
    as_drawn = scores[_UPS @ z > 0.999]
    if not len(as_drawn) and (_is_ours(graph) or scores[best] - scores.min() < _CLEAR_LEAD):
        return z, None if _is_ours(graph) else up
    # One level slide on a plate may as well be on a wall or a slope.
    slides = graph.guides.slides
    is_one_slide = all(s.is_parallel(slides[0].direction) for s in slides) and not slides[0].is_parallel(up)
    if is_one_slide or (scores[best] - as_drawn < 2 * _CLEAR_LEAD).any():
        return up, z
    return up, _UPS[second] if lead < _CLEAR_LEAD else None


class _Machine:
    def __init__(self, tree: Tree, members: dict[int, list[int]]) -> None:
        self._tree, self._graph = tree, tree.links.graph
        self._bodies = bodies = self._graph.bodies
        self._members = {link: members[link] for link in tree.nodes}
        self._parts = {
            link: [n for n in own if n not in self._graph.guides.pure and not self._graph.flexible.is_strip(n)]
            for link, own in self._members.items()
        }
        low, high = bodies.around(n for own in self._members.values() for n in own)
        margin = 0.05 * (high - low).max()
        # What touches nothing of the machine, but lies about it, is most likely more of its frame.
        near = bodies.within(low - margin, high + margin)
        self._loose = [n for n in near if n not in tree.links.placed and bodies.all[n].visible]
        self._low, self._high = low, high

    def rankings(self) -> list[list[Choice]]:
        """For each side that could be up, the links as frames, the likeliest first."""
        scores = {
            root: self._as_frame(root) + np.array([self._footing(root, *side) for side in _SIDES]) + self._work(root)
            for root in self._members
        }
        choices = ([Choice(own[side], root) for root, own in scores.items()] for side in range(len(_SIDES)))
        return [sorted(own, key=lambda choice: -choice.score) for own in choices]

    def _work(self, root: int) -> Array:
        """What the axes and the table say for each side. A wall looks like a fixed table, so those come last."""
        moving, fixed = (
            np.array([self._table(root, *side, is_fixed) for side in _SIDES]) for is_fixed in (False, True)
        )
        scores: Array = moving if moving.max() >= _TABLE else np.maximum(moving, fixed)
        directions = [own[0].direction for own in by_direction(s for joint in self._tree.joints for s in joint.slides)]
        if len(directions) == 2:
            scores += _LEVEL_PLANE * (np.abs(_UPS @ np.cross(directions[0], directions[1])) > 0.5)
        return scores

    def _as_frame(self, root: int) -> float:
        """A frame is the largest link, and shafts stand still more often than not."""
        sizes = {link: self._size(link) for link in self._members}
        moving_shafts = sum(branch.shafts_move for branch in self._tree.branches(root))
        is_grounded = not self._graph.grounded.isdisjoint(self._members[root])
        smaller = max(math.log2(sizes[root] / max(sizes.values())), -2.0)
        return 1.5 * smaller - _MOVING_SHAFTS * moving_shafts + _GROUNDED * is_grounded

    def _size(self, link: int) -> float:
        low, high = self._bodies.around(self._parts[link] or self._members[link])
        return max(float(np.linalg.norm(high - low)), 1.0)

    def _footing(self, root: int, k: int, sign: int) -> float:
        """How well it stands on that side: on feet that are far apart, under the machine, below all that moves."""
        bodies, plan = self._bodies, [i for i in range(3) if i != k]
        frame = self._parts[root] or [n for n in self._members[root] if n not in self._graph.guides.rods]
        best = 0.0
        for standing in ([frame, frame + self._loose] if self._loose else [frame]) if frame else []:
            moving = [n for link, own in self._parts.items() if link != root for n in own]
            low, high = bodies.around([*standing, *moving, *self._members[root]])
            size = np.maximum(high - low, 1.0)
            depths = (bodies.low if sign > 0 else -bodies.high)[:, k]
            # A screw's head or a motor may stick out below.
            floor = depths[standing].min()
            level = floor + min(max(0.04 * size[k], 2.5), 15.0)
            if moving and depths[moving].min() < floor - 1:
                continue
            feet = [self._sole(n, k, sign, level) for n in standing if depths[n] <= level]
            lows, highs = np.array(feet).transpose(1, 0, 2)[:, :, plan]
            start, end = lows.min(axis=0), highs.max(axis=0)
            cover = math.sqrt((end - start).prod() / size[plan].prod())
            steady = min((end - start).min() / size[k], 1.0)
            middle = (low + high)[plan] / 2
            is_under = ((start <= middle) & (middle <= end)).all()
            plate = min((highs - lows).prod(axis=1).max() / size[plan].prod(), 1.0)
            best = max(
                best,
                (_FOOTING * cover * (0.4 + 0.6 * steady) + _BASE_PLATE * plate * steady) * (1 if is_under else 0.3),
            )
        return best

    def _sole(self, number: int, k: int, sign: int, level: float) -> tuple[Array, Array]:
        """The box of as much of the body as is on the floor."""
        bodies = self._bodies
        if bodies.size[number].max() > 30:
            faces = bodies.faces(number)
            is_low = (faces.high if sign > 0 else -faces.low)[:, k] <= level
            if is_low.any():
                return faces.low[is_low].min(axis=0), faces.high[is_low].max(axis=0)
        return bodies.low[number], bodies.high[number]

    def _table(self, root: int, k: int, sign: int, is_fixed: bool) -> float:
        """A large moving plate is a bed or table. It lies level, on top of its guides and under the tool."""
        bodies, links, plan = self._bodies, self._tree.links, [i for i in range(3) if i != k]
        branches = list(self._tree.branches(root))
        moving = {links.of(b.joint.slides[0].track if b.shafts_move else b.joint.slides[0].runner): b for b in branches}
        leaves = [link for link, b in moving.items() if all(other.parent is not b.joint for other in branches)]
        extent = np.sort(self._high - self._low)
        plates = [
            (bodies.size[n, plan].prod(), n, link)
            for link in ([root] if is_fixed else leaves)
            for n in self._parts[link]
            if bodies.size[n, k] <= _FLAT * bodies.size[n, plan].min()
            and bodies.size[n, plan].min() >= _TABLE_WIDTH * extent[1]
        ]
        best = 0.0
        for _, plate, link in sorted(plates, reverse=True)[:6]:
            height = sign * (bodies.low[plate, k] + bodies.high[plate, k]) / 2
            score = 0.0
            if link != root:
                guides = sign * np.mean([slide.centre[k] for slide in moving[link].joint.slides])
                score = (_TABLE if len(branches) > 1 else _TABLE / 3) + _TABLE_ON_TOP * (height > guides)
            for tool in (leaf for leaf in leaves if leaf != link and len(branches) > 1):
                low, high = bodies.around(self._parts[tool] or self._members[tool])
                is_over = (low[plan] < bodies.high[plate, plan]).all() and (high[plan] > bodies.low[plate, plan]).all()
                is_smaller = (high - low)[plan].prod() < bodies.size[plate, plan].prod()
                if is_smaller and sign * (low[k] + high[k]) / 2 > height:
                    score += _TOOL_OVER_TABLE * (1 if is_over else 0.5 * (link != root)) * (1 if link != root else 0.6)
                    break
            best = max(best, score)
        return best
