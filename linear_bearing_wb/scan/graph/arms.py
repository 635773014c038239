"""A delta's arms. They are jointed at both ends, so they make no one link of its carriages and its effector."""

from __future__ import annotations

import numpy as np

from .building import Graph
from .cut import Groups
from .guides import by_direction

_SLANT = (0.15, 0.995)  # cosines of the angle between an arm and the travel
_SHORTEST = 80.0  # mm
_TOWERS = 3


def unhook_arms(graph: Graph) -> None:
    """Each arm stays with its carriage, and the effector is left in no link."""
    slides = graph.guides.slides
    if len(by_direction(slides)) != 1 or len({slide.track for slide in slides}) < _TOWERS:
        return
    spindles = filter(None, map(graph.flexible.spindle, sorted(graph.explored)))
    arms = {
        each.number: each
        for each in spindles
        if each.length >= _SHORTEST and _SLANT[0] < abs(each.direction @ slides[0].direction) < _SLANT[1]
    }
    if len(arms) < _TOWERS:
        return
    groups, apart = Groups(), {*arms, *(slide.track for slide in slides)}
    for one in graph.explored - apart:
        if not graph.flexible.is_strip(one):
            groups.join(one, *(n for n in graph.of(one) if n not in apart and not graph.flexible.is_strip(n)))
    carriages = {groups.of(slide.runner) for slide in slides}
    hung = [arm for number, arm in arms.items() if carriages.intersection(map(groups.of, graph.of(number)))]
    if len(carriages) < _TOWERS or len(hung) < _TOWERS:
        return
    # The arms' far ends lie close together, and the effector is what lies among them.
    hub = np.mean([arm.centre for arm in hung], axis=0)
    ends = [arm.centre + arm.direction * side * arm.length / 2 for arm in hung for side in (-1, 1)]
    inner = np.array(sorted(ends, key=lambda end: np.linalg.norm(np.cross(end - hub, slides[0].direction))))
    inner = inner[: len(hung)]
    standing = {groups.of(n) for slide in slides for n in graph.of(slide.track)} | carriages
    among = (n for n in graph.bodies.within(inner.min(axis=0), inner.max(axis=0)) if n not in arms)
    found = [n for n in among if groups.of(n) not in standing and graph.bodies.all[n].visible]
    graph.explore(found)
    effector = list(dict.fromkeys([*found, *(n for arm in hung for n in graph.of(arm.number))]))
    effector = [n for n in effector if n not in arms and groups.of(n) not in standing]
    for one in effector:
        for other in list(graph.of(one)):
            if other in apart or groups.of(other) in standing:
                graph.remove(one, other)
            elif other not in effector:
                effector.append(other)
    if effector:
        graph.arms, graph.effector = {arm.number for arm in hung}, set(effector)
