"""For an axis that fails: the span, or the bushing spacing, with which the same parts would pass."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from typing import Any, Callable, Iterator

from ..check import check
from ..findings import FAIL
from ..layout import travel_of
from ..model import AxisModel, Shaft
from ..rounding import figure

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

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)


def remedies_for(model: AxisModel) -> tuple[Remedy, ...]:
    if not model.shafts or any(s.is_rail for shaft in model.shafts for s in shaft.supports):
        return ()
    return (*_by_span(model), *_by_spacing(model))


def _by_span(model: AxisModel) -> Iterator[Remedy]:
    if model.shafts_move:
        return
    travel = travel_of(model)
    spare = (travel.free or 0.0) - (model.duty.stroke or 0.0)
    change = _least(lambda mm: _stretched(model, -mm), spare) if spare >= 0 else None
    if spare < 0:
        change = -int(-spare + 0.999) if _passes(_stretched(model, int(-spare + 0.999))) else None
    if change is not None:
        changed = _stretched(model, -change)
        stroke = travel_of(changed).stroke
        cost = "" if model.duty.stroke else f", which leaves a stroke of {figure(stroke, 4)} mm"
        message = f"It passes with the supports {_mm(_span(changed))} apart, not {_mm(_span(model))}{cost}."
        yield Remedy(SPAN, _span(changed), _spacing(model), stroke, message)


def _by_spacing(model: AxisModel) -> Iterator[Remedy]:
    spacing = _spacing(model)
    if spacing < 1:
        return
    travel = travel_of(model)
    spare = int((travel.free or 0.0) - travel.stroke)

    def spread(mm: int) -> AxisModel:
        # Keep the stroke: the shafts grow by whatever the spare travel does not cover.
        return _spread(_stretched(model, max(mm - spare, 0)), 1 + mm / spacing)

    change = _least(spread, spacing * (WIDEST_SPACING - 1))
    if change is not None:
        changed = spread(change)
        longer = f" and the shafts {_mm(change - spare)} longer" if change > spare else ""
        message = f"It passes with the bushings {_mm(spacing + change)} apart, not {_mm(spacing)}{longer}."
        yield Remedy(SPACING, _span(changed), spacing + change, travel_of(changed).stroke, message)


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
    return check(model).verdict != FAIL


def _stretched(model: AxisModel, mm: float) -> AxisModel:
    """Shafts longer by `mm`, half at each end with the supports there, and the carriage in the middle."""
    travel = travel_of(model)
    recentre = -model.sense * (travel.start + travel.end) / 2
    centre = model.centroid[0]

    def stretch(shaft: Shaft) -> Shaft:
        shifts = [recentre + (mm if s.center > centre else -mm) / 2 for s in shaft.supports]
        supports = tuple(replace(s, start=s.start + by, end=s.end + by) for s, by in zip(shaft.supports, shifts))
        return replace(
            shaft, start=shaft.start + recentre - mm / 2, end=shaft.end + recentre + mm / 2, supports=supports
        )

    return replace(model, shafts=tuple(map(stretch, model.shafts)))


def _spread(model: AxisModel, scale: float) -> AxisModel:
    centre = model.centroid[0]
    moved = (replace(b, center=(centre + (b.center[0] - centre) * scale, *b.center[1:])) for b in model.bushings)
    return replace(model, bushings=tuple(moved))


def _span(model: AxisModel) -> float:
    centres = [support.center for support in model.shafts[0].supports]
    return max(centres) - min(centres)


def _spacing(model: AxisModel) -> float:
    along = [bushing.center[0] for bushing in model.bushings]
    return max(along) - min(along)


def _mm(length: float) -> str:
    return f"{figure(length, 4)} mm"
