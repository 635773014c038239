"""What a machine's shape says for each link being its frame, with each of its six sides down."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..calc.arrays import Array
from .graph.guides import by_direction
from .graph.tree import Tree

_MOVING_SHAFTS = 1.5  # against each axis whose shafts would move
_BARE_SHAFTS = 3.0  # and against one whose shafts would move with nothing on them
_GROUNDED = 6.0
_FOOTING, _BASE_PLATE = 2.0, 0.6
_TABLE, _TOOL_OVER_TABLE, _TABLE_ON_TOP = 1.2, 1.6, 0.5
_LEVEL_PLANE = 0.6  # a machine of two axes mostly moves in a level plane
_TOWERS = 3.5
_TABLE_WIDTH = 0.2  # of the machine's, at least
_FLAT = 0.2  # thickness over width, at most, of a plate
_SIDES = [(k, sign) for k in (2, 1, 0) for sign in (1, -1)]
UPS = np.array([np.eye(3)[k] * sign for k, sign in _SIDES])


class Choice(NamedTuple):
    score: float
    root: int


class Footing:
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
        loose = (n for n in near if n not in tree.links.placed and bodies.all[n].visible)
        self._loose = [n for n in loose if not self._graph.is_draft(n)]
        self._low, self._high = low, high

    def rankings(self) -> list[list[Choice]]:
        """For each side that could be up, the links as frames, the likeliest first."""
        sizes = {link: self._size(link) for link in self._members}
        as_frame = {root: self._as_frame(root, size / max(sizes.values())) for root, size in sizes.items()}
        likeliest = max(as_frame.values())
        scores = {
            root: score - likeliest + np.array([self._footing(root, *side) for side in _SIDES]) + self._work(root)
            for root, score in as_frame.items()
        }
        choices = ([Choice(own[side], root) for root, own in scores.items()] for side in range(len(_SIDES)))
        return [sorted(own, key=lambda choice: -choice.score) for own in choices]

    def _work(self, root: int) -> Array:
        """What the axes and the table say for each side. A wall looks like a fixed table, so those come last."""
        towers = self._towers(root)
        if towers is not None:
            return np.where(np.abs(UPS @ towers) > 0.5, _TOWERS, 0.0)
        moving, fixed = (
            np.array([self._table(root, *side, is_fixed) for side in _SIDES]) for is_fixed in (False, True)
        )
        scores: Array = moving if moving.max() >= _TABLE else np.maximum(moving, fixed)
        directions = [own[0].direction for own in by_direction(s for joint in self._tree.joints for s in joint.slides)]
        if len(directions) == 2:
            scores += _LEVEL_PLANE * (np.abs(UPS @ np.cross(directions[0], directions[1])) > 0.5)
        return scores

    def _towers(self, root: int) -> Array | None:
        """The direction of three or more parallel axes that stand in a ring and are all there is: a delta's."""
        branches = list(self._tree.branches(root))
        joints = [branch.joint for branch in branches if branch.parent is None and not branch.shafts_move]
        if len(joints) < max(len(branches), 3) or len(by_direction(joint.slides[0] for joint in joints)) > 1:
            return None
        direction = joints[0].direction
        places = np.array([np.mean([slide.centre for slide in joint.slides], axis=0) for joint in joints])
        widths = np.linalg.svd(np.cross(places - places.mean(axis=0), direction), compute_uv=False)
        return direction if widths[1] > widths[0] / 2 else None

    def _as_frame(self, root: int, share_of_largest: float) -> float:
        """A frame is the largest link, and shafts stand still more often than not."""
        links = self._tree.links
        moving = [links.of(branch.joint.tracks[0]) for branch in self._tree.branches(root) if branch.shafts_move]
        # Shafts that carry nothing are shafts whose supports are not drawn.
        bare = [link for link in moving if self._graph.guides.rods.issuperset(self._members[link])]
        is_grounded = not self._graph.grounded.isdisjoint(self._members[root])
        smaller = max(math.log2(share_of_largest), -2.0)
        return 1.5 * smaller - _MOVING_SHAFTS * len(moving) - _BARE_SHAFTS * len(bare) + _GROUNDED * is_grounded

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
