"""Where the assumptions of the catalogue method do not hold, and a quick upper bound on the loads that can result."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Iterator

from ...parts.part import Part
from ..loads.beam import restraints
from ..model import AxisModel, Shaft
from ..result import AxisResult, ShaftResult
from ..rounding import figure
from .balls import estimate_balls
from .comparisons import is_skewed
from .hertz import LOAD_EXPONENT, contact_constant
from .rows import plausible_rings

# With two bushings on each of two like shafts, no bushing gets more than this times the method's highest load.
UNEVEN_SHARING = 1.8
ALIKE = 0.01


def broken_premises(model: AxisModel, result: AxisResult) -> list[str]:
    """Return a clause for each assumption that does not hold. Each can follow the word "but" in a message."""
    found = list(uneven_sharing(model, result))
    tilted = max(result.shafts, key=lambda shaft: (shaft.max_tilt or 0.0) / (shaft.tilt_limit or math.inf))
    if tilted.max_tilt and tilted.tilt_limit and tilted.max_tilt > tilted.tilt_limit:
        found.append(f"{tilted.name} tilts by {figure(1000 * tilted.max_tilt, 2)} mrad in a bushing")
    bent = max(result.bushings, key=lambda bushing: max(bushing.peak_moment or (0.0,)))
    if any(bent.peak_moment or ()):
        found.append(f"{bent.name} carries a moment of its own")
    if any(bushing.clearance for bushing in model.bushings):
        found.append("the bushings have clearance or preload")
    if is_skewed(model):
        found.append("the shafts are out of parallel")
    return found


def uneven_sharing(model: AxisModel, result: AxisResult) -> Iterator[str]:
    """Yield a clause for each reason why the load sharing depends on stiffness, and not on statics alone."""
    bending = [i for i, shaft in enumerate(result.shafts) if shaft.max_deflection]
    crowded = max(bending, key=lambda i: len(model.bushings_on(i)), default=None)
    if crowded is not None and len(model.bushings_on(crowded)) > 2:
        yield f"{len(model.bushings_on(crowded))} bushings share {model.shafts[crowded].name}, which bends"
    if len(model.bushings) > 3:
        if bending and len(model.shafts) > 2:
            yield f"{len(model.shafts)} shafts share the load"
        elif bending and not _are_alike(model.shafts[0], model.shafts[-1]):
            yield "the shafts differ in section, material or supports"
    if len({(bushing.part.bore, bushing.length) for bushing in model.bushings}) > 1:
        yield "the bushings differ in size"


def _are_alike(one: Shaft, other: Shaft) -> bool:
    faces = [[x for start, end, _ in restraints(shaft) for x in (start, end)] for shaft in (one, other)]
    return (
        math.isclose(one.modulus * one.second_moment, other.modulus * other.second_moment, rel_tol=ALIKE)
        and [each[2] for each in restraints(one)] == [each[2] for each in restraints(other)]
        and all(abs(a - b) <= ALIKE * one.length / 2 for a, b in zip(*faces))
    )


def highest_loads(model: AxisModel, result: AxisResult) -> Iterator[tuple[float, float]]:
    """Yield, for each bushing, upper bounds in N on the elastic method's mean and peak equivalent load."""
    means = [bushing.mean_load or 0.0 for bushing in result.bushings]
    peaks = [bushing.peak_load or 0.0 for bushing in result.bushings]
    shared = shared_loads(model, result, means), shared_loads(model, result, peaks)
    moment = _bending_moment(model, result)
    for bushing in model.bushings:
        index = bushing.shaft or 0
        tilt = _tilt_load(bushing.part, model.shafts[index], result.shafts[index], moment) ** (1 / LOAD_EXPONENT)
        mean, peak = ((load ** (1 / LOAD_EXPONENT) + tilt) ** LOAD_EXPONENT for load in shared)
        yield mean, peak


def shared_loads(model: AxisModel, result: AxisResult, loads: list[float]) -> float:
    """Return an upper bound in N on the radial load of any bushing, given the catalogue method's `loads`."""
    if next(uneven_sharing(model, result), None):
        # All of the load, and the couple with which close neighbours hold a bending shaft straight.
        return sum(loads) + 2 * _bending_moment(model, result) / min(bushing.length for bushing in model.bushings)
    places = sorted({round(bushing.center[0]) for bushing in model.bushings})
    is_staggered = len(places) > 2 and len(loads) > 3  # then the two shafts bend as one under four bushings
    return UNEVEN_SHARING * max(loads) + (
        _bending_moment(model, result) / (places[-1] - places[0]) if is_staggered else 0
    )


def _bending_moment(model: AxisModel, result: AxisResult) -> float:
    shafts = zip(model.shafts, result.shafts)
    return max(2 * (figures.max_stress or 0.0) * shaft.second_moment / shaft.diameter for shaft, figures in shafts)


def _tilt_load(part: Part, shaft: Shaft, figures: ShaftResult, moment: float) -> float:
    """Return the centred load in N that compresses a ball as much as the shaft's tilt and curvature compress the end
    ball.
    """
    rated, reach = _row_of(part)
    tilt = max((figures.max_tilt or 0.0) - math.radians(part.self_alignment or 0.0), 0.0)
    bow = moment / (shaft.modulus * shaft.second_moment) * reach**2 / 2
    # A slender shaft bends first, so the bushing cannot carry more than the moment that bends it.
    return min(rated * math.pow(tilt * reach + bow, LOAD_EXPONENT), 4 * moment / reach)


@lru_cache(maxsize=256)
def _row_of(part: Part) -> tuple[float, float]:
    """Return the centred load in N at an approach of 1 mm, and the end ball's distance from the centre in mm."""
    balls = estimate_balls(part)
    rated = balls.per_row * contact_constant(balls.diameter, part.bore) * plausible_rings(part)[0].on_row[0]
    return rated, float(balls.stations[-1])
