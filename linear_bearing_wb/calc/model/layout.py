"""What follows from the positions of the bearings and supports: which bearings touch, and the free travel."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ...errors import InputError
from .axis import AxisModel, Bushing, Rail, Shaft, Stop

CONTACT_GAP = 0.1  # of a bushing's length
SAME_RAIL = 0.5  # mm between the centre lines of two guide blocks


def on_same_track(a: Bushing, b: Bushing) -> bool:
    """Return whether two bearings run on the same shaft or rail."""
    if a.shaft is not None or b.shaft is not None:
        return a.shaft == b.shaft
    if a.rail is not None and b.rail is not None:
        return a.rail == b.rail
    return math.dist(a.center[1:], b.center[1:]) < SAME_RAIL


def gap(a: Bushing, b: Bushing) -> float:
    """Return the free length between two bearings in mm. It is negative if they overlap."""
    return abs(a.center[0] - b.center[0]) - (a.length + b.length) / 2


def tracks_of(bushings: tuple[Bushing, ...]) -> list[list[int]]:
    """Return the indices of the bearings on each shaft or rail, in order along it."""
    tracks: list[list[int]] = []
    for i in sorted(range(len(bushings)), key=lambda i: bushings[i].center[0]):
        track = next((track for track in tracks if on_same_track(bushings[track[-1]], bushings[i])), None)
        if track is None:
            tracks.append([i])
        else:
            track.append(i)
    return tracks


def plane_tolerance(largest_bore: float) -> float:
    """Return how far, in mm, a guide may stand from a line or a plane and still count as in it."""
    return largest_bore / 4 + 0.5


def guides_share_a_plane(model: AxisModel) -> bool:
    """Say whether the shafts or rails lie in one plane. The model's z is then square to it."""
    near = plane_tolerance(max(bushing.part.bore for bushing in model.bushings))
    is_flat = all(abs(bushing.center[2] - model.centroid[2]) <= near for bushing in model.bushings)
    return is_flat or len(tracks_of(model.bushings)) < 3


def contact_groups(bushings: tuple[Bushing, ...]) -> list[list[int]]:
    """Return the indices of each group of bearings that touch, in order.

    A bearing that touches none is a group of one.
    """
    groups: list[list[int]] = []
    for track in tracks_of(bushings):
        groups.append(track[:1])
        for before, i in zip(track, track[1:]):
            last, bushing = bushings[before], bushings[i]
            if gap(last, bushing) < CONTACT_GAP * (last.length + bushing.length) / 2:
                groups[-1].append(i)
            else:
                groups.append([i])
    return groups


@dataclass(frozen=True)
class Travel:
    """The stroke and the free travel in mm. Positions of the carriage are along +x from where it is drawn."""

    stroke: float
    free: float | None  # None where no shaft limits it
    start: float  # of the sweep, which never leaves the free travel
    end: float
    stops: tuple[Stop, ...] = ()  # what ends the free travel, behind and ahead

    @property
    def offset(self) -> float:
        """The distance in mm from the start of the free travel to the start of the stroke."""
        return self.start - self.stops[0].position if self.stops else 0.0

    @property
    def slack(self) -> float:
        """The length in mm of the free travel that the stroke does not use."""
        return max((self.free or 0.0) - self.stroke, 0.0)

    def starting_at(self, offset: float) -> Travel:
        """Return the same travel with the stroke starting at this offset in mm, or as near to it as fits."""
        shift = min(offset, self.slack) - self.offset
        return replace(self, start=self.start + shift, end=self.end + shift)


def travel_of(model: AxisModel) -> Travel:
    """Return the travel. The stroke starts where the duty says, and otherwise lies in the middle.

    Raises InputError if the axis has neither a stroke nor a guide that limits it.
    """
    stroke, offset = model.duty.stroke, model.duty.stroke_start
    stops = [*(stop for bushing in model.bushings for stop in _stops_of(model, bushing)), *model.stops]
    behind = max((s for s in stops if s.direction < 0), key=lambda s: s.position, default=None)
    ahead = min((s for s in stops if s.direction > 0), key=lambda s: s.position, default=None)
    if behind is None or ahead is None:
        if stroke is None:
            raise InputError(f"{model.name} has no shaft to take its travel from: set its stroke.")
        return Travel(stroke, None, -stroke / 2, stroke / 2)
    free = max(ahead.position - behind.position, 0.0)
    if stroke is None:
        stroke = max(free - (offset or 0.0), 0.0)
    swept = min(stroke, free)
    start = (behind.position + ahead.position - swept) / 2
    centred = Travel(stroke, free, start, start + swept, (behind, ahead))
    return centred if offset is None else centred.starting_at(offset)


def reach_of(model: AxisModel) -> tuple[float, float]:
    """Return the first and the last position in mm at which a check may put the carriage."""
    travel = travel_of(model)
    if is_place_open(model, travel) and is_cantilever(model):
        return travel.stops[0].position, travel.stops[1].position
    return travel.start, travel.end


def is_place_open(model: AxisModel, travel: Travel) -> bool:
    """Return whether the stroke is shorter than the free travel and its start is not given."""
    return model.duty.stroke_start is None and travel.slack > 1e-6


def is_cantilever(model: AxisModel) -> bool:
    """Return whether a rail moves, or some bushing has all of its shaft's supports on one side."""
    for bushing in model.bushings:
        x = bushing.center[0]
        if bushing.shaft is None:
            if model.shafts_move:
                return True
        else:
            supports = model.shafts[bushing.shaft].supports
            if len(supports) == 1 and not supports[0].is_rail:
                return True
            if all(s.start > x for s in supports) or all(s.end < x for s in supports):
                return True
    return False


def _stops_of(model: AxisModel, bushing: Bushing) -> list[Stop]:
    """Return where the bearing meets a support or the end of its guide, in each direction."""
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
