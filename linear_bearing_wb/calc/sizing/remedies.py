"""For an axis that fails: the span, or the bushing spacing, with which the same parts would pass."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from typing import Callable, Iterator

from ...freecad_types import Json
from ..check import check
from ..findings import FAIL
from ..layout import is_cantilever, travel_of
from ..model import AxisModel, Support
from ..rounding import figure
from .obstacles import needs_stiffness

SPAN, SPACING = "span", "spacing"
COARSE_STEPS = 12
WIDEST_SPACING = 4  # times the present one


@dataclass(frozen=True)
class Remedy:
    change: str  # SPAN or SPACING
    span_mm: float  # between the centres of the first shaft's outer supports
    spacing_mm: float  # along the travel, between the centres of the outer bushings
    stroke_mm: float
    message: str

    def as_dict(self) -> dict[str, Json]:
        return asdict(self)


def remedies_for(model: AxisModel) -> tuple[Remedy, ...]:
    if not model.shafts or any(s.is_rail for shaft in model.shafts for s in shaft.supports):
        return ()
    if travel_of(model).free != travel_of(replace(model, stops=())).free and _passes(replace(model, stops=())):
        return ()  # a body is in the way, and the finding names it
    return (*_by_span(model), *_by_spacing(model))


def _by_span(model: AxisModel) -> Iterator[Remedy]:
    if model.shafts_move or is_cantilever(model):
        return
    travel = travel_of(replace(model, stops=()))
    spare = (travel.free or 0.0) - (model.duty.stroke or 0.0)
    change = _least(lambda mm: _stretched(model, -mm), spare) if spare >= 0 else None
    if spare < 0:
        change = -int(-spare + 0.999) if _passes(_stretched(model, int(-spare + 0.999))) else None
    if change is not None:
        changed = _stretched(model, -change)
        stroke = travel_of(changed).stroke
        cost = "" if model.duty.stroke else f", which leaves a stroke of {figure(stroke, 4)} mm"
        message = f"It passes with the supports {_mm(_span(changed))} apart, not {_mm(_span(model))}{cost}."
        yield Remedy(SPAN, _span(changed), bushing_spacing(model), stroke, message)


def _by_spacing(model: AxisModel) -> Iterator[Remedy]:
    spacing = bushing_spacing(model)
    if spacing < 1:
        return
    change = _least(lambda mm: spread_by(model, mm), spacing * (WIDEST_SPACING - 1))
    if change is not None:
        changed = spread_by(model, change)
        grown = changed.shafts[0].length - model.shafts[0].length
        longer = f" and the shafts {_mm(grown)} longer" if grown > 0.5 else ""
        message = f"It passes with the bushings {_mm(spacing + change)} apart, not {_mm(spacing)}{longer}."
        yield Remedy(SPACING, _span(changed), spacing + change, travel_of(changed).stroke, message)


def spread_by(model: AxisModel, mm: float) -> AxisModel:
    """The outer bushings further apart, with the stroke kept: the guides grow by what the spare travel lacks."""
    travel = travel_of(model)
    spare = int(travel.free - travel.stroke) if travel.free else mm
    return _spread(_stretched(model, max(mm - spare, 0)), 1 + mm / bushing_spacing(model))


def _least(changed: Callable[[int], AxisModel], most: float) -> int | None:
    """The fewest whole mm with which the axis passes. More is not always better, so it steps before it halves."""
    failing = 0
    for step in range(1, COARSE_STEPS + 1):
        passing = int(most * step / COARSE_STEPS)
        if passing > failing and _passes(changed(passing)):
            while passing - failing > 1:
                middle = (passing + failing) // 2
                failing, passing = (failing, middle) if _passes(changed(middle)) else (middle, passing)
            return passing
        failing = passing
    return None


def _passes(model: AxisModel) -> bool:
    return check(model, second_opinion=False, stiffness=needs_stiffness(model)).verdict != FAIL


def _stretched(model: AxisModel, mm: float) -> AxisModel:
    """Guides longer by `mm`, half at each end with the supports there, and the carriage in the middle.

    Bodies that stopped the carriage are left out: they are for the designer to move with the supports.
    """
    model = replace(model, stops=())
    stops, centre = travel_of(model).stops, model.centroid[0]
    recentre = -model.sense * sum(stop.position for stop in stops) / 2 * (not model.shafts_move)
    back, ahead = recentre - mm / 2, recentre + mm / 2

    def moved(support: Support) -> Support:
        if support.is_rail:
            return replace(support, start=support.start + back, end=support.end + ahead)
        by = ahead if support.center > centre else back
        return replace(support, start=support.start + by, end=support.end + by)

    shafts = (
        replace(s, start=s.start + back, end=s.end + ahead, supports=tuple(map(moved, s.supports)))
        for s in model.shafts
    )
    rails = (replace(rail, start=rail.start + back, end=rail.end + ahead) for rail in model.rails)
    return replace(model, shafts=tuple(shafts), rails=tuple(rails))


def _spread(model: AxisModel, scale: float) -> AxisModel:
    centre = model.centroid[0]
    moved = (replace(b, center=(centre + (b.center[0] - centre) * scale, *b.center[1:])) for b in model.bushings)
    return replace(model, bushings=tuple(moved))


def _span(model: AxisModel) -> float:
    centres = [support.center for support in model.shafts[0].supports]
    return max(centres) - min(centres)


def bushing_spacing(model: AxisModel) -> float:
    along = [bushing.center[0] for bushing in model.bushings]
    return max(along) - min(along)


def _mm(length: float) -> str:
    return f"{figure(length, 4)} mm"
