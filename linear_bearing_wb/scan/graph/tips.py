"""A nozzle or a cutter that rests on a table. It holds nothing, even where nothing else that is drawn does."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...calc.arrays import Array
from ...shapes import tolerances as tol
from ...shapes.touching import Evidence
from .building import Graph
from .cut import Groups
from .links import Links

_TIP = 12.0  # mm across the contact, at most
_WORK, _TABLE = 30.0, 80.0  # mm both ways, at least: what the tip touches, and the largest body with that
_POINT = 10.0  # mm2
_MOST_TIPS = 2  # three or more are legs
_LOOSE = (Evidence.OVERLAP, Evidence.CLASH, Evidence.GRAZE)


def drop_tips(graph: Graph) -> None:
    """Removes the slight contacts that are all that joins a carriage to something large."""
    widths = np.sort(graph.bodies.size, axis=1)[:, 1]
    slight = {
        (tip, work)
        for tip, touches in graph.touches.items()
        for work, touch in touches.items()
        if touch.evidence in _LOOSE and touch.area < _TIP**2 and widths[work] >= _WORK and _is_a_tip(graph, tip, work)
    }
    if not slight:
        return
    groups = Groups()
    for one, touches in graph.touches.items():
        for other in touches:
            is_slight = (one, other) in slight or (other, one) in slight
            if not is_slight and not graph.flexible.is_strip(one) and not graph.flexible.is_strip(other):
                groups.join(one, other)
    carriages = {groups.of(slide.runner) for slide in graph.guides.slides}
    shafts = {groups.of(slide.track) for slide in graph.guides.slides}
    tables = {groups.of(number) for number in graph.touches if widths[number] >= _TABLE}
    between: dict[tuple[int, int], list[tuple[int, int]]] = {}
    for tip, work in sorted(slight):
        between.setdefault((groups.of(tip), groups.of(work)), []).append((tip, work))
    for (near, far), pairs in between.items():
        # A pen may be on moving shafts. But so might a support be on a post, so only a true point counts there.
        is_a_pen = near in shafts and all(
            graph.of(tip)[work].area < _POINT for tip, work in pairs if work in graph.of(tip)
        )
        if near != far and (near in carriages or is_a_pen) and far in tables and len(pairs) <= _MOST_TIPS:
            for tip, work in pairs:
                if work in graph.of(tip):
                    graph.tipped.append((tip, work, graph.of(tip)[work]))
                    graph.remove(tip, work)
                    graph.tips.add(tip)
        elif near == far:
            _weaken(graph, pairs, widths)


def _weaken(graph: Graph, pairs: list[tuple[int, int]], widths: Array) -> None:
    """Where other contacts join the two as well, the cut decides. A tool on a table is then the first to go."""
    tools = [(tip, work) for tip, work in pairs if widths[tip] > _TIP and widths[work] >= _TABLE]
    on_each = Counter(work for _, work in tools)
    for tip, work in tools:
        if on_each[work] <= _MOST_TIPS and work in graph.of(tip):
            graph.touches[tip][work] = graph.touches[work][tip] = graph.of(tip)[work]._replace(evidence=Evidence.GRAZE)


def restore_posts(links: Links, up: Array) -> None:
    """What points upward is a post and no tool. It does carry a camera or a platter that nothing else holds."""
    graph = links.graph
    for tip, work, touch in graph.tipped:
        bottoms, tops = graph.bodies.reach([tip, work], up)
        if tip in links.placed and work not in links.placed and bottoms[1] > bottoms[0] and tops[1] > tops[0]:
            load = [number for number in graph.explored if links.of(number) == links.of(work)]
            graph.add(tip, work, touch)
            graph.tips.discard(tip)
            links.join(tip, work)
            links.placed.update(load)


def _is_a_tip(graph: Graph, tip: int, work: int) -> bool:
    """All of it that comes near the other body is small, and it stands square on that."""
    bodies = graph.bodies
    if tip in graph.guides.numbers or work in graph.guides.numbers or graph.flexible.is_strip(tip):
        return False
    normal, faces = bodies.size[work].argmin(), bodies.faces(tip)
    near = faces.within(bodies.low[work] - tol.SCREW_PLAY, bodies.high[work] + tol.SCREW_PLAY)
    if not len(near):
        return False
    return bool(np.delete(faces.high[near].max(axis=0) - faces.low[near].min(axis=0), normal).max() <= _TIP + 1e-3)
