"""For an axis that fails: the span, or the bushing spacing, with which the same parts would pass."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from typing import Callable, Iterator

from ...freecad_types import Json
from ..check import check
from ..findings import FAIL
from ..model import AxisModel
from ..model.layout import is_cantilever, travel_of
from ..rounding import figure
from .obstacles import needs_stiffness
from .spacing import bushing_spacing, centred, guide_length, spread_by, stretched

SPAN, SPACING = "span", "spacing"
COARSE_STEPS = 12
WIDEST_SPACING = 4  # times the present one


@dataclass(frozen=True)
class Remedy:
    """A change of span or of bushing spacing with which a failing axis passes."""

    change: str  # SPAN or SPACING
    span_mm: float  # between the centres of the outer supports, on the shaft where that is most
    spacing_mm: float  # along the travel, between the centres of the outer bushings
    stroke_mm: float
    message: str

    def as_dict(self) -> dict[str, Json]:
        """Return the remedy as plain JSON."""
        return asdict(self)


def remedies_for(model: AxisModel) -> tuple[Remedy, ...]:
    """Return the smallest change of span, and of spacing, with which an axis on round shafts passes."""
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
        grown = guide_length(changed) - guide_length(model)
        longer = f" and the shafts {_mm(grown)} longer" if grown > 0.5 else ""
        message = f"It passes with the bushings {_mm(spacing + change)} apart, not {_mm(spacing)}{longer}."
        yield Remedy(SPACING, _span(changed), spacing + change, travel_of(changed).stroke, message)


def _least(changed: Callable[[int], AxisModel], most: float) -> int | None:
    """Return the fewest whole mm with which the axis passes.

    More is not always better, so coarse steps come before bisection.
    """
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
    """Bodies that stopped the carriage are left out: they are for the designer to move with the supports."""
    return stretched(centred(replace(model, stops=())), mm)


def _span(model: AxisModel) -> float:
    centres = ([support.center for support in shaft.supports] for shaft in model.shafts)
    return max(max(each) - min(each) for each in centres)


def _mm(length: float) -> str:
    return f"{figure(length, 4)} mm"
