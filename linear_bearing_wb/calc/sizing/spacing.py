"""The same axis with its bushings further apart, or with longer or shorter guides."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Sequence

from ..model import AxisModel, Support
from ..model.layout import tracks_of, travel_of


def bushing_spacing(model: AxisModel) -> float:
    """Return the distance along the travel between the centres of the outer bushings, in mm."""
    along = [bushing.center[0] for bushing in model.bushings]
    return max(along) - min(along)


def guide_length(model: AxisModel) -> float:
    """Return the length of the longest shaft or rail in mm, or 0 if none is drawn."""
    return max([0.0, *(shaft.length for shaft in model.shafts), *(rail.length for rail in model.rails)])


def moved_apart(model: AxisModel, length: float) -> AxisModel:
    """Return the model with room for bushings of this length in mm. They move as little as they can."""
    places = [bushing.center[0] for bushing in model.bushings]
    for track in tracks_of(model.bushings):
        present = [places[i] for i in track]
        if any(after - before < length - 1e-6 for before, after in zip(present, present[1:])):
            for i, x in zip(track, _at_least_apart(present, math.ceil(length - 1e-6))):
                places[i] = x
    return _with_places(model, places)


def _at_least_apart(places: Sequence[float], pitch: float) -> list[float]:
    """Return the nearest places that are at least `pitch` mm apart, by the pool-adjacent-violators algorithm."""
    rows: list[list[float]] = []  # for each bushing of a row, where the first of all would be if it stayed
    for number, x in enumerate(places):
        rows.append([x - number * pitch])
        while len(rows) > 1 and sum(rows[-2]) / len(rows[-2]) > sum(rows[-1]) / len(rows[-1]):
            rows[-2:] = [rows[-2] + rows[-1]]
    firsts = [sum(row) / len(row) for row in rows for _ in row]
    return [first + number * pitch for number, first in enumerate(firsts)]


def spread_by(model: AxisModel, mm: float, may_grow: bool = True) -> AxisModel:
    """Return the model with its outer bushings `mm` further apart. The guides grow by what the stroke then lacks."""
    stroke, free = travel_of(model).stroke, travel_of(replace(model, stops=())).free
    lacking = math.ceil(mm - (free - stroke) - 1e-6) if free and may_grow else 0
    centre, scale = model.centroid[0], 1 + mm / bushing_spacing(model)
    places = [centre + (bushing.center[0] - centre) * scale for bushing in model.bushings]
    return _with_places(stretched(model, lacking) if lacking > 0 else model, places)


def stretched(model: AxisModel, mm: float) -> AxisModel:
    """Return the model with guides that are longer by `mm`, half at each end, where the supports go with them."""
    return _with_ends_moved(model, -mm / 2, mm / 2)


def centred(model: AxisModel) -> AxisModel:
    """Return the model with its carriage in the middle of its guides, by moving the guides."""
    stops = travel_of(replace(model, stops=())).stops
    shift = -model.sense * sum(stop.position for stop in stops) / 2
    moved = tuple(replace(stop, position=stop.position + model.sense * shift) for stop in model.stops)
    return replace(_with_ends_moved(replace(model, stops=()), shift, shift), stops=moved)


def _with_ends_moved(model: AxisModel, back: float, ahead: float) -> AxisModel:
    centre = model.centroid[0]

    def shift_of(support: Support) -> float:
        return ahead if support.center > centre else back

    def moved(support: Support) -> Support:
        start, end = (back, ahead) if support.is_rail else (shift_of(support),) * 2
        return replace(support, start=support.start + start, end=support.end + end)

    shafts = (
        replace(s, start=s.start + back, end=s.end + ahead, supports=tuple(map(moved, s.supports)))
        for s in model.shafts
    )
    rails = (replace(rail, start=rail.start + back, end=rail.end + ahead) for rail in model.rails)
    shifts = {s.key: shift_of(s) for shaft in model.shafts for s in shaft.supports if s.key and not s.is_rail}
    stops = (replace(stop, position=stop.position + shifts.get(stop.key, 0.0)) for stop in model.stops)
    return replace(model, shafts=tuple(shafts), rails=tuple(rails), stops=tuple(stops))


def _with_places(model: AxisModel, places: Sequence[float]) -> AxisModel:
    """Return the model with its bearings at these x in mm. The mass of a bearing's solid moves with it."""
    shifts = [x - bushing.center[0] for bushing, x in zip(model.bushings, places)]
    if not any(shifts):
        return model
    if _passes_an_end(model, shifts) and not model.shafts_move:
        model = centred(model)
    by_key = {bushing.key: shift for bushing, shift in zip(model.bushings, shifts) if bushing.key}
    return replace(
        model,
        bushings=tuple(replace(b, center=(x, *b.center[1:])) for b, x in zip(model.bushings, places)),
        masses=tuple(replace(m, at=(m.at[0] + by_key.get(m.key, 0.0), *m.at[1:])) for m in model.masses),
    )


def _passes_an_end(model: AxisModel, shifts: Sequence[float]) -> bool:
    """Return whether the carriage is parked so near an end that a bushing's centre would leave its span."""
    stops = travel_of(replace(model, stops=())).stops
    if not stops:
        return False
    half = min(bushing.length for bushing in model.bushings) / 2
    return min(shifts) < stops[0].position - half or max(shifts) > stops[1].position + half
