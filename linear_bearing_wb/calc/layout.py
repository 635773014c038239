"""What follows from where the bushings and supports stand: neighbours in contact, and the free travel."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..errors import InputError
from .model import AxisModel, Bushing, Shaft

CONTACT_GAP = 0.1  # of a bushing's length
SAME_RAIL = 0.5  # mm between the centre lines of two guide blocks


def on_same_track(a: Bushing, b: Bushing) -> bool:
    if a.shaft is not None or b.shaft is not None:
        return a.shaft == b.shaft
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


def travel_of(model: AxisModel) -> Travel:
    stroke = model.duty.stroke
    rooms = [_room(b, model.shafts[b.shaft]) for b in model.bushings if b.shaft is not None]
    if not rooms:
        if stroke is None:
            raise InputError(f"{model.name} has no shaft to take its travel from: set its stroke.")
        return Travel(stroke, None, -stroke / 2, stroke / 2)
    low, high = max(room[0] for room in rooms), min(room[1] for room in rooms)
    free = max(high - low, 0.0)
    middle = model.sense * (low + high) / 2
    swept = free if stroke is None else min(stroke, free)
    return Travel(free if stroke is None else stroke, free, middle - swept / 2, middle + swept / 2)


def _room(bushing: Bushing, shaft: Shaft) -> tuple[float, float]:
    """How far the bushing can go each way before it meets a support or the shaft's end."""
    x = bushing.center[0]
    stops = [s for s in shaft.supports if not s.is_rail and not s.assumed]
    behind = max([shaft.start, *(s.end for s in stops if s.center <= x)])
    ahead = min([shaft.end, *(s.start for s in stops if s.center > x)])
    return behind + bushing.length / 2 - x, ahead - bushing.length / 2 - x
