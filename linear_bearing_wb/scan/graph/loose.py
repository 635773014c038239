"""Finds contacts that are not rigid: a tool's tip on a table, and the ball joints of a delta's arms."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...calc.arrays import Array
from ...shapes import tolerances as tol
from ...shapes.touching import Evidence
from .building import MachineGraph
from .contacts import WEAK
from .flexible import Spindle
from .guides import SlidingPair, by_direction

_TOWERS = 3


def loosen_tips(graph: MachineGraph) -> None:
    """Treat a single weak contact of an upright part with a table or the work as a tool's tip, which is not rigid."""
    widths = np.sort(graph.bodies.size, axis=1)[:, 1]
    slight = _slight_contacts(graph, widths)
    if not slight:
        return
    is_strip = graph.flexible.is_strip
    groups = graph.rigid_groups(
        lambda a, b, _: not ((a, b) in slight or (b, a) in slight or is_strip(a) or is_strip(b))
    )
    guided = {groups.of(number) for number in graph.guides.numbers}
    tables = {groups.of(number) for number in graph.touches if widths[number] >= tol.NARROWEST_TABLE}
    tips_on = defaultdict(list)
    for tip, work in sorted(slight):
        if groups.of(tip) in guided and groups.of(work) in tables:
            tips_on[work, groups.of(tip)].append(tip)
    for (work, _), tips in tips_on.items():
        for tip in tips if len(tips) <= tol.MOST_TIPS else ():
            if work in graph.of(tip):
                graph.loosen(tip, work, Evidence.TIP)


def _slight_contacts(graph: MachineGraph, widths: Array) -> set[tuple[int, int]]:
    return {
        (tip, work)
        for tip, touches in graph.touches.items()
        for work, touch in touches.items()
        if touch.evidence in (Evidence.OVERLAP, *WEAK) and touch.area < tol.WIDEST_TIP**2
        if widths[work] >= tol.SMALL_PART and _is_a_tip(graph, tip, work)
    }


def _is_a_tip(graph: MachineGraph, tip: int, work: int) -> bool:
    """Return whether only a small end of the body comes near the other, and stands upright on it."""
    bodies = graph.bodies
    if tip in graph.guides.numbers or work in graph.guides.numbers or graph.flexible.is_strip(tip):
        return False
    normal, faces = bodies.size[work].argmin(), bodies.faces(tip)
    near = faces.within(bodies.low[work] - tol.SCREW_PLAY, bodies.high[work] + tol.SCREW_PLAY)
    if not len(near):
        return False
    width = np.delete(faces.high[near].max(axis=0) - faces.low[near].min(axis=0), normal).max()
    return bool(width <= tol.WIDEST_TIP + 1e-3)


def loosen_arms(graph: MachineGraph) -> None:
    """Take the inner ends of a delta's arms as ball joints, so that each arm stays with its own carriage.

    An arm is told by where it is and not by what it touches, because it is often drawn a little off its balls.
    """
    arms, bodies = _arms_of(graph), graph.bodies
    towers, inner_ends = {slide.track for slide, _ in arms.values()}, np.array([end for _, end in arms.values()])
    if len(towers) < _TOWERS or np.ptp(inner_ends, axis=0).max() > min(rod.length for rod in arms):
        return
    numbers = {rod.number for rod in arms}
    among = bodies.within(inner_ends.min(axis=0) - tol.NEAR, inner_ends.max(axis=0) + tol.NEAR)
    graph.towers, graph.effector = towers, {n for n in among if n not in numbers and bodies.all[n].visible}
    graph.explore(sorted(numbers | graph.effector))
    for rod, (_, inner_end) in arms.items():
        for other, touch in list(graph.of(rod.number).items()):
            if other in graph.effector or (touch.at - rod.centre) @ (inner_end - rod.centre) > 0:
                graph.loosen(rod.number, other, Evidence.BALL_JOINT)


def _arms_of(graph: MachineGraph) -> dict[Spindle, tuple[SlidingPair, Array]]:
    """Return the slanting rods near the bearings of three or more guides, if those are all parallel."""
    slides, bodies = graph.guides.slides, graph.bodies
    if len(by_direction(slides)) != 1 or len({slide.track for slide in slides}) < _TOWERS:
        return {}
    near = sorted({number for slide in slides for number in bodies.near(slide.runner, 2 * tol.FAR)})
    rods = filter(None, (graph.flexible.spindle(number) for number in near if bodies.all[number].visible))
    return {rod: arm for rod in rods for arm in [_as_an_arm(rod, slides)] if arm is not None}


def _as_an_arm(rod: Spindle, slides: list[SlidingPair]) -> tuple[SlidingPair, Array] | None:
    """Return the bearing that a slanting rod hangs from, and the rod's other end."""
    slant = np.degrees(np.arccos(np.abs(rod.direction @ slides[0].direction).clip(0, 1)))
    if not tol.LEAST_ARM_SLANT < slant < 90 - tol.LEAST_ARM_SLANT:
        return None
    ends = [rod.centre + rod.direction * side * rod.length / 2 for side in (-1, 1)]
    gaps = np.array([[np.linalg.norm(end - slide.centre) for slide in slides] for end in ends])
    outer, nearest = divmod(int(gaps.argmin()), len(slides))
    return (slides[nearest], ends[1 - outer]) if gaps.min() <= tol.ARM_REACH * rod.length else None
