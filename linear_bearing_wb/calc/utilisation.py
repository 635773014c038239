"""The list of limits that a result must meet, and the utilisation of each part."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterable, Iterator, TypeVar

from .drive.part_checks import drive_limits
from .findings import WARNING
from .limit import Limit
from .model import AxisModel, Shaft
from .result import AxisResult, BushingResult, ShaftResult
from .rules.loads import HEAVY_LOAD

_Figures = TypeVar("_Figures", BushingResult, ShaftResult)


def with_limits(result: AxisResult, more: Iterable[Limit]) -> AxisResult:
    """Return the result with these limits added, and with the utilisation of every part brought up to date."""
    limits = sorted((*result.limits, *more), key=lambda limit: -limit.ratio)
    worst = {(limit.object, limit.key): limit.ratio for limit in reversed(limits)}
    for limit in limits:
        for name, key, share in limit.causes:
            worst[name, key] = max(worst.get((name, key), 0.0), share * limit.ratio)
    bushings = tuple(_with_ratio(b, worst.get((b.name, b.key))) for b in result.bushings)
    shafts = tuple(_with_ratio(s, worst.get((s.name, s.key))) for s in result.shafts)
    rails = []
    for rail in result.rails:
        ratios = [worst.get((rail.name, rail.key)), *(b.utilisation for b in bushings if b.rail == rail.name)]
        rails.append(replace(rail, utilisation=max((r for r in ratios if r is not None), default=None)))
    return replace(result, limits=tuple(limits), bushings=bushings, shafts=shafts, rails=tuple(rails))


def _with_ratio(figures: _Figures, ratio: float | None) -> _Figures:
    return figures if figures.utilisation == ratio else replace(figures, utilisation=ratio)


def limits_of(model: AxisModel, result: AxisResult) -> Iterator[Limit]:
    """Yield the limits on the bearings, the shafts and the drive."""
    for bushing in result.bushings:
        yield from _bushing_limits(model, result, bushing)
    for shaft, figures in zip(model.shafts, result.shafts):
        yield from _shaft_limits(model, shaft, figures)
    yield from drive_limits(model, result.drive.parts if result.drive else ())
    if result.drive and result.drive.binding_ratio:
        yield Limit(
            "binding", "Friction per unit of thrust", result.drive.binding_ratio, 1.0, "", model.name, model.key
        )


def _bushing_limits(model: AxisModel, axis: AxisResult, bushing: BushingResult) -> Iterator[Limit]:
    who = bushing.name, bushing.key
    hours, safety = model.requirements.required_life_h, bushing.static_safety or bushing.moment_safety
    if hours and bushing.life_h is not None:
        yield Limit("life", "Life", bushing.life_h, hours, "h", *who, is_minimum=True)
    if axis.required_static_safety and safety is not None:
        yield Limit("static_safety", "Static safety", safety, axis.required_static_safety, "", *who, is_minimum=True)
    if bushing.part.dynamic_rating and bushing.peak_load is not None:
        most = HEAVY_LOAD * bushing.part.dynamic_rating
        yield Limit("load_over_half_rating", "Peak load", bushing.peak_load, most, "N", *who, severity=WARNING)
    for own in bushing.figures:
        if own.limit is not None:
            yield Limit(own.code or own.key, own.title, own.value, own.limit, own.unit, *who)


def _shaft_limits(model: AxisModel, shaft: Shaft, figures: ShaftResult) -> Iterator[Limit]:
    who, allowed = (shaft.name, shaft.key), model.requirements.max_deflection
    if allowed and figures.max_deflection is not None:
        yield Limit("deflection", "Shaft deflection", figures.max_deflection, allowed, "mm", *who)
    if figures.tilt_limit and figures.max_tilt is not None:
        tilt, most = 1000 * figures.max_tilt, 1000 * figures.tilt_limit
        yield Limit("shaft_slope", "Tilt in a bushing", tilt, most, "mrad", *who, severity=WARNING)
    if shaft.yield_strength and figures.max_stress is not None:
        yield Limit("shaft_stress", "Bending stress", figures.max_stress, shaft.yield_strength, "MPa", *who)
