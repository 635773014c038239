"""Findings that follow from the layout, before any load is known."""

from __future__ import annotations

import itertools
import math
from typing import Iterator

from ..findings import FAIL, WARNING, Finding
from ..model import AxisModel, Bushing, Shaft, titled
from ..model.layout import Travel, gap, on_same_track
from ..rounding import against, figure

BORE_TOLERANCE = 0.01  # mm
UNDERSIZE = 0.05  # mm; a rod this much under its size runs, with play
OVERLAP_TOLERANCE = 0.5  # mm
OPENING_TOLERANCE = 10.0  # degrees; the workbench's own limit
# No maker gives a figure. Over a shaft's length, the first is more than a fit's clearance and the second binds.
SKEW_NOTICED, SKEW_BINDING = 0.02, 0.5  # mm


def blocking_findings(model: AxisModel) -> Iterator[Finding]:
    """Yield the faults with which the axis could not be assembled or moved. No figure would then mean anything."""
    for bushing in model.bushings:
        if bushing.shaft is not None:
            yield from _fit(bushing, model.shafts[bushing.shaft])
    for shaft in model.shafts:
        if _divergence(model, shaft) > SKEW_BINDING:
            yield _not_parallel(model, shaft, FAIL, SKEW_BINDING)


def layout_findings(model: AxisModel, travel: Travel) -> Iterator[Finding]:
    """Yield the findings on parallelism, supports, openings, overlapping bearings and the free travel."""
    for shaft in model.shafts:
        if _divergence(model, shaft) > SKEW_NOTICED:
            yield _not_parallel(model, shaft, WARNING, SKEW_NOTICED)
        yield from _supports(model, shaft)
    for bushing in model.bushings:
        if bushing.shaft is not None and bushing.part.is_open:
            yield from _opening(bushing, model.shafts[bushing.shaft])
    for a, b in itertools.combinations(model.bushings, 2):
        if on_same_track(a, b) and gap(a, b) < -OVERLAP_TOLERANCE:
            message = f"{b.name} overlaps {a.name} by {figure(-gap(a, b))} mm. Move them apart, or use shorter ones."
            yield Finding("bushings_overlap", FAIL, b.name, message, b.key)
    if travel.free is not None and (travel.stroke > travel.free + 1e-6 or not travel.free):
        stroke, free = against(travel.stroke, travel.free)
        fault = f"The stroke of {stroke} mm exceeds the free travel of {free} mm"
        ends = f": at one end {travel.stops[0].name}, at the other {travel.stops[1].name}" * any(
            stop in model.stops for stop in travel.stops
        )
        message = f"{fault if travel.free else 'The carriage has no free travel'}{ends}. {_more_travel(model, travel)}"
        yield Finding("stroke_beyond_travel", FAIL, model.name, message, model.key)
    elif travel.free is not None and (model.duty.stroke_start or 0.0) > travel.slack + 1e-6 * bool(travel.stroke):
        message = (
            f"A stroke that starts at {figure(model.duty.stroke_start or 0.0, 4)} mm runs past the end of the free "
            f"travel of {figure(travel.free, 4)} mm. Move its start back, or shorten it."
        )
        yield Finding("stroke_beyond_travel", FAIL, model.name, message, model.key)


def _more_travel(model: AxisModel, travel: Travel) -> str:
    """Return advice for more travel. Longer guides do not help where another body stops the carriage at both ends."""
    in_the_way = [stop in model.stops for stop in travel.stops]
    remedies = ["move what is in the way"] * any(in_the_way)
    if not all(in_the_way):
        remedies.append("lengthen the shafts and move their supports apart" if model.shafts else "lengthen the rails")
        pairs = itertools.combinations(model.bushings, 2)
        if any(on_same_track(a, b) and gap(a, b) > 1 for a, b in pairs):
            remedies.append(f"bring the {model.bushings[0].part.noun}s closer together")
    return f"{', or '.join(remedies).capitalize()}."


def _opening(bushing: Bushing, shaft: Shaft) -> Iterator[Finding]:
    for rail in shaft.supports:
        if rail.is_rail and rail.orientation is not None:
            off = abs(math.degrees(math.remainder(bushing.orientation - rail.orientation, math.tau)))
            if off > OPENING_TOLERANCE:
                message = (
                    f"The opening of {bushing.title} is turned {off:.0f}° from {rail.name}, which must pass through "
                    "it, so this cannot be built. Turn the bushing about its shaft until its opening faces the rail."
                )
                yield Finding("opening_not_on_rail", FAIL, bushing.name, message, bushing.key)
                return


def _fits(bore: float, shaft: Shaft) -> bool:
    return -BORE_TOLERANCE <= bore - shaft.diameter <= UNDERSIZE + 1e-9


def _fit(bushing: Bushing, shaft: Shaft) -> Iterator[Finding]:
    part = bushing.part
    if not _fits(part.bore, shaft):
        message = (
            f"{bushing.title} has a bore of {part.bore:g} mm, but {shaft.name} is "
            f"{figure(shaft.diameter, 5)} mm. Change one to match the other."
        )
        yield Finding("bore_mismatch", FAIL, bushing.name, message, bushing.key)
    rail = next((support for support in shaft.supports if support.is_rail), None)
    if rail is not None and not part.is_open:
        message = f"{bushing.title} is closed and cannot run on the rail {rail.name}. Use an open type."
        yield Finding("closed_on_rail", FAIL, bushing.name, message, bushing.key)


def _reference(model: AxisModel) -> Shaft:
    """Return the shaft that the others are measured from: the one most parallel to the travel, then the shortest."""
    return min(model.shafts, key=lambda shaft: (round(math.hypot(*shaft.skew), 9), shaft.length))


def _divergence(model: AxisModel, shaft: Shaft) -> float:
    return math.dist(shaft.skew, _reference(model).skew) * shaft.length


def _not_parallel(model: AxisModel, shaft: Shaft, severity: str, limit: float) -> Finding:
    message = (
        f"{shaft.name} is out of parallel with {_reference(model).name} by {figure(_divergence(model, shaft))} mm "
        f"over its length (limit {limit:g} mm), which loads the bushings more than "
        "the catalogue method shows. Align the shafts."
    )
    return Finding("shafts_not_parallel", severity, shaft.name, message, shaft.key)


def _supports(model: AxisModel, shaft: Shaft) -> Iterator[Finding]:
    if all(support.assumed for support in shaft.supports):
        assumed = "clamped to the carriage where the load is" if model.shafts_move else "pinned at both ends"
        message = f"Nothing in the model holds {shaft.name}, so it is taken as {assumed}. Add its supports."
        yield Finding("unsupported_shaft", WARNING, shaft.name, message, shaft.key)
    for support in shaft.supports:
        if support.part is not None and not _fits(support.part.bore, shaft):
            message = (
                f"{titled(support.name, support.part)} has a bore of {support.part.bore:g} mm, but {shaft.name} is "
                f"{figure(shaft.diameter, 5)} mm. Change one to match the other."
            )
            yield Finding("bore_mismatch", FAIL, support.name, message, support.key)
