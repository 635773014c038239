"""What follows from where the bushings and supports stand: neighbours in contact, and the free travel."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..errors import InputError
from .model import AxisModel, Bushing, Rail, Shaft, Stop

CONTACT_GAP = 0.1  # of a bushing's length
SAME_RAIL = 0.5  # mm between the centre lines of two guide blocks


def on_same_track(a: Bushing, b: Bushing) -> bool:
    if a.shaft is not None or b.shaft is not None:
        return a.shaft == b.shaft
    if a.rail is not None and b.rail is not None:
        return a.rail == b.rail
    return math.dist(a.center[1:], b.center[1:]) < SAME_RAIL


def gap(a: Bushing, b: Bushing) -> float:
    return abs(a.center[0] - b.center[0]) - (a.length + b.length) / 2


def contact_groups(bushings: tuple[Bushing, ...]) -> list[list[int]]:
    """Runs of bushings in contact on one shaft, each in order along it. A bushing on its own is a run of one."""
    groups: list[list[int]] = []
    for i in sorted(range(len(bushings)), key=lambda i: bushings[i].center[0]):
        bushing = bushings[i]
        for group in groups:
            last = bushings[group[-1]]
            if on_same_track(last, bushing) and gap(last, bushing) < CONTACT_GAP * (last.length + bushing.length) / 2:
                group.append(i)
                break
        else:
            groups.append([i])
    return groups


@dataclass(frozen=True)
class Travel:
    """Carriage positions are mm along +x from where it is drawn."""

    stroke: float
    free: float | None  # None where no shaft limits it
    start: float  # of the sweep, which never leaves the free travel
    end: float
    stops: tuple[Stop, ...] = ()  # what ends the free travel, behind and ahead


def travel_of(model: AxisModel) -> Travel:
    stroke = model.duty.stroke
    stops = [*(stop for bushing in model.bushings for stop in _stops_of(model, bushing)), *model.stops]
    behind = max((s for s in stops if s.direction < 0), key=lambda s: s.position, default=None)
    ahead = min((s for s in stops if s.direction > 0), key=lambda s: s.position, default=None)
    if behind is None or ahead is None:
        if stroke is None:
            raise InputError(f"{model.name} has no shaft to take its travel from: set its stroke.")
        return Travel(stroke, None, -stroke / 2, stroke / 2)
    free = max(ahead.position - behind.position, 0.0)
    swept = free if stroke is None else min(stroke, free)
    offset = model.duty.stroke_start
    if offset is None:
        start = (behind.position + ahead.position - swept) / 2
    else:
        start = behind.position + min(offset, free - swept)
        if stroke is None:
            start, swept = behind.position + min(offset, free), max(free - offset, 0.0)
    return Travel(swept if stroke is None else stroke, free, start, start + swept, (behind, ahead))


def _stops_of(model: AxisModel, bushing: Bushing) -> list[Stop]:
    """Where the bushing meets a support, or the end of its shaft or rail, each way."""
    guide: Shaft | Rail
    if bushing.shaft is not None:
        guide = model.shafts[bushing.shaft]
        supports = [s for s in guide.supports if not s.is_rail and not s.assumed]
    elif bushing.rail is not None:
        guide, supports = model.rails[bushing.rail], []
    else:
        return []
    x, end = bushing.center[0], f"the end of {guide.name}"
    behind = max([(guide.start, end), *((s.end, s.name) for s in supports if s.center <= x)])
    ahead = min([(guide.end, end), *((s.start, s.name) for s in supports if s.center > x)])
    return [
        Stop(f"{bushing.name} meets {name}", model.sense * (at - side * bushing.length / 2 - x), model.sense * side)
        for (at, name), side in ((behind, -1), (ahead, 1))
    ]
