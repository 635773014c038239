"""The effect of clearance, preload and shafts that are not parallel, found by solving the axis again without each."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator

from ..loads.cycle import Cycle
from ..model import AxisModel
from .detail import ElasticComparison
from .newton import NotConvergedError
from .run import Run
from .tool_on_machine import tool_on_the_machine

NO_PRELOAD = "no_preload"
NO_CLEARANCE = "no_clearance"
WITH_CLEARANCE = "with_clearance"
PARALLEL_SHAFTS = "parallel_shafts"
# Tried where none is set, since little else moves the life as much. NSK's range for accurate work ends here.
TRIAL_CLEARANCE = 0.005
LEAST_SKEW = 1e-7  # radians; less is round-off


def comparisons_of(model: AxisModel, cycle: Cycle) -> tuple[ElasticComparison, ...]:
    """Return the axis's figures with another clearance, and with parallel shafts if they are not parallel."""
    comparisons = []
    for code, title, changed in _changes(model):
        try:
            run = Run(changed, cycle)
        except NotConvergedError:  # the axis as it is has figures; the changed one has none to compare
            continue
        stress = max(run.hertz_stress(i) for i in range(len(model.bushings)))
        life, safety, tool = run.figures.life_km, run.figures.static_safety, tool_on_the_machine(run)
        comparisons.append(ElasticComparison(code, title, life, safety, stress, tool.displacement, tool.stiffness))
    return tuple(comparisons)


def is_skewed(model: AxisModel) -> bool:
    """Return whether any shaft is not parallel to the travel."""
    return any(abs(slope) > LEAST_SKEW for shaft in model.shafts for slope in shaft.skew)


def _changes(model: AxisModel) -> Iterator[tuple[str, str, AxisModel]]:
    clearances = [bushing.clearance for bushing in model.bushings]
    if min(clearances) < 0:
        yield NO_PRELOAD, "Without the preload", _with_clearances(model, [max(gap, 0.0) for gap in clearances])
    elif max(clearances) > 0:
        yield NO_CLEARANCE, "Without the clearance", _with_clearances(model, [0.0] * len(clearances))
    else:
        title = f"With {1000 * TRIAL_CLEARANCE:g} µm of radial clearance"
        yield WITH_CLEARANCE, title, _with_clearances(model, [TRIAL_CLEARANCE] * len(clearances))
    if is_skewed(model):
        parallel = tuple(replace(shaft, skew=(0.0, 0.0)) for shaft in model.shafts)
        yield PARALLEL_SHAFTS, "With the shafts parallel", replace(model, shafts=parallel)


def _with_clearances(model: AxisModel, clearances: list[float]) -> AxisModel:
    return replace(model, bushings=tuple(replace(b, clearance=gap) for b, gap in zip(model.bushings, clearances)))
