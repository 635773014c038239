"""Scores each link of a machine as its frame, with each of the six sides down, from the machine's shape."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..calc.arrays import Array
from ..shapes import tolerances as tol
from .graph.guides import by_direction
from .graph.tree import LinkTree

_MOST_PLATES = 6
_SIDES = [(k, sign) for k in (2, 1, 0) for sign in (1, -1)]
UPS = np.array([np.eye(3)[k] * sign for k, sign in _SIDES])


class FrameCandidate(NamedTuple):
    """This is a link that may be the frame, with its score."""

    score: float
    root: int


class FrameScores:
    """This scores each link of one machine as its frame, with each of the six directions in `UPS` as up."""

    def __init__(self, tree: LinkTree, members: dict[int, list[int]]) -> None:
        self._tree, self._graph = tree, tree.links.graph
        self._bodies = bodies = self._graph.bodies
        self._members = {link: members[link] for link in tree.nodes}
        self._parts = {
            link: [n for n in own if n not in self._graph.guides.pure and not self._graph.flexible.is_strip(n)]
            for link, own in self._members.items()
        }
        low, high = bodies.around(n for own in self._members.values() for n in own)
        margin = tol.FOOT_HEIGHT * (high - low).max()
        # What touches nothing of the machine, but lies about it, is most likely more of its frame.
        near = bodies.within(low - margin, high + margin)
        loose = (n for n in near if n not in tree.links.placed and bodies.all[n].visible)
        self._loose = [n for n in loose if not self._graph.is_draft(n)]
        self._low, self._high = low, high

    def rankings(self) -> list[list[FrameCandidate]]:
        """Return for each side that could be up, the links as frames, the likeliest first."""
        as_frame = {root: self.as_frame(root) for root in self._members}
        likeliest = max(as_frame.values())
        scores = {
            root: score - likeliest + np.array([self.standing(root, *side) for side in _SIDES]) + self.work(root)
            for root, score in as_frame.items()
        }
        choices = ([FrameCandidate(own[side], root) for root, own in scores.items()] for side in range(len(_SIDES)))
        return [sorted(own, key=lambda choice: -choice.score) for own in choices]

    def work(self, root: int) -> Array:
        """Return the points of the axes and the table for each side. A fixed table may be a wall, so it is last."""
        towers = self._towers(root)
        if towers is not None:
            return np.where(np.abs(UPS @ towers) > 0.5, tol.TOWER_POINTS, 0.0)
        moving, fixed = (
            np.array([self._table(root, *side, is_fixed) for side in _SIDES]) for is_fixed in (False, True)
        )
        scores: Array = moving if moving.max() >= tol.TABLE_POINTS else np.maximum(moving, fixed)
        directions = [own[0].direction for own in by_direction(s for joint in self._tree.joints for s in joint.slides)]
        if len(directions) == 2:
            scores += tol.LEVEL_PLANE_POINTS * (np.abs(UPS @ np.cross(directions[0], directions[1])) > 0.5)
        return scores

    def _towers(self, root: int) -> Array | None:
        """Return the direction of a delta's towers, which are three or more parallel axes in a ring, or None."""
        branches = list(self._tree.branches(root))
        joints = [branch.joint for branch in branches if branch.parent is None and not branch.shafts_move]
        if len(joints) < max(len(branches), 3) or len(by_direction(joint.slides[0] for joint in joints)) > 1:
            return None
        direction = joints[0].direction
        places = np.array([np.mean([slide.centre for slide in joint.slides], axis=0) for joint in joints])
        widths = np.linalg.svd(np.cross(places - places.mean(axis=0), direction), compute_uv=False)
        return direction if widths[1] > widths[0] / 2 else None

    def as_frame(self, root: int) -> float:
        """Return the link's points as the frame. A frame is large, and shafts stand still more often than not."""
        links = self._tree.links
        moving = [links.of(branch.joint.tracks[0]) for branch in self._tree.branches(root) if branch.shafts_move]
        # Shafts that carry nothing are shafts whose supports are not drawn.
        bare = [link for link in moving if self._graph.guides.rods.issuperset(self._members[link])]
        is_grounded = not self._graph.grounded.isdisjoint(self._members[root])
        smaller = max(math.log2(self._size(root) / max(map(self._size, self._members))), -2.0)
        lost = tol.MOVING_SHAFT_POINTS * len(moving) + tol.BARE_SHAFT_POINTS * len(bare)
        return tol.SIZE_POINTS * smaller - lost + tol.GROUNDED_POINTS * is_grounded

    def _size(self, link: int) -> float:
        low, high = self._bodies.around(self._parts[link] or self._members[link])
        return max(float(np.linalg.norm(high - low)), 1.0)

    def standing(self, root: int, k: int, sign: int) -> float:
        """Return the points for standing with that sign of coordinate `k` up, with or without the loose parts."""
        frame = self._parts[root] or [n for n in self._members[root] if n not in self._graph.guides.rods]
        choices = ([frame, frame + self._loose] if self._loose else [frame]) if frame else []
        return max((self._on_feet(root, bodies, k, sign) for bodies in choices), default=0.0)

    def _on_feet(self, root: int, standing: list[int], k: int, sign: int) -> float:
        """Return the points for standing on these bodies.

        A machine stands on feet that are far apart, under its middle, and below all that moves.
        """
        bodies, plan = self._bodies, [i for i in range(3) if i != k]
        moving = [n for link, own in self._parts.items() if link != root for n in own]
        low, high = bodies.around([*standing, *moving, *self._members[root]])
        size, middle = np.maximum(high - low, 1.0), (low + high)[plan] / 2
        depths = (bodies.low if sign > 0 else -bodies.high)[:, k]
        floor = depths[standing].min()
        if moving and depths[moving].min() < floor - tol.MISPLACED:
            return 0.0
        level = floor + min(max(tol.FOOT_HEIGHT * size[k], tol.SLIP), tol.NEAR)
        feet = [n for n in standing if depths[n] <= level]
        lows, highs = np.array([self._sole(n, k, sign, level) for n in feet]).transpose(1, 0, 2)[:, :, plan]
        start, end = lows.min(axis=0), highs.max(axis=0)
        cover = math.sqrt((end - start).prod() / size[plan].prod())
        steady = min((end - start).min() / size[k], 1.0)
        plate = min((highs - lows).prod(axis=1).max() / size[plan].prod(), 1.0)
        is_a_leg = bodies.size[feet, k] >= np.maximum(
            size[k] / 2, tol.SCREW_SLENDERNESS * bodies.size[feet][:, plan].max(axis=1)
        )
        points = tol.STANDING_POINTS * cover * (0.4 + 0.6 * steady) + tol.BASE_PLATE_POINTS * plate * steady
        points += tol.LEG_POINTS * cover * steady * (len(feet) >= 3 and is_a_leg.all())
        return float(points if ((start <= middle) & (middle <= end)).all() else 0.3 * points)

    def _sole(self, number: int, k: int, sign: int, level: float) -> tuple[Array, Array]:
        """Return the box of as much of the body as is on the floor."""
        bodies = self._bodies
        if bodies.size[number].max() > tol.SMALL_PART:
            faces = bodies.faces(number)
            is_low = (faces.high if sign > 0 else -faces.low)[:, k] <= level
            if is_low.any():
                return faces.low[is_low].min(axis=0), faces.high[is_low].max(axis=0)
        return bodies.low[number], bodies.high[number]

    def _table(self, root: int, k: int, sign: int, is_fixed: bool) -> float:
        """Return the points for a table that lies level with this side up.

        A large moving plate is a bed or table. It lies level, on top of its guides and under the tool.
        """
        bodies, links = self._bodies, self._tree.links
        branches = list(self._tree.branches(root))
        moving = {links.of(b.joint.slides[0].track if b.shafts_move else b.joint.slides[0].runner): b for b in branches}
        leaves = [link for link, b in moving.items() if all(other.parent is not b.joint for other in branches)]
        best = 0.0
        for plate, link in self._level_plates([root] if is_fixed else leaves, k):
            points = 0.0
            if link != root:
                guides = np.mean([slide.centre[k] for slide in moving[link].joint.slides])
                is_on_top = sign * (bodies.low[plate, k] + bodies.high[plate, k] - 2 * guides) > 0
                points = tol.TABLE_POINTS / (1 if len(branches) > 1 else 3) + tol.TABLE_ON_TOP_POINTS * is_on_top
            tools = [leaf for leaf in leaves if leaf != link and len(branches) > 1]
            best = max(best, points + self._tool_over(plate, tools, k, sign, is_fixed))
        return best

    def _level_plates(self, links: list[int], k: int) -> list[tuple[int, int]]:
        """Return the largest few plates of these links that are square to coordinate `k`, each with its link."""
        size, plan = self._bodies.size, [i for i in range(3) if i != k]
        narrowest = tol.TABLE_SHARE * np.sort(self._high - self._low)[1]
        plates = [
            (size[n, plan].prod(), n, link)
            for link in links
            for n in self._parts[link]
            if size[n, plan].min() >= max(narrowest, size[n, k] / tol.PLATE_THICKNESS)
        ]
        return [(plate, link) for _, plate, link in sorted(plates, reverse=True)[:_MOST_PLATES]]

    def _tool_over(self, plate: int, tools: list[int], k: int, sign: int, is_fixed: bool) -> float:
        """Return the points for a carriage above the table.

        A smaller carriage is higher than the table. It counts less beside the table, or over a fixed one.
        """
        bodies, plan = self._bodies, [i for i in range(3) if i != k]
        for tool in tools:
            low, high = bodies.around(self._parts[tool] or self._members[tool])
            is_over = (low[plan] < bodies.high[plate, plan]).all() and (high[plan] > bodies.low[plate, plan]).all()
            is_smaller = (high - low)[plan].prod() < bodies.size[plate, plan].prod()
            if is_smaller and sign * (low[k] + high[k] - bodies.low[plate, k] - bodies.high[plate, k]) > 0:
                return float(tol.TOOL_OVER_TABLE_POINTS * (0.6 * is_over if is_fixed else 1 if is_over else 0.5))
        return 0.0
