"""Findings on the axis as a whole."""

from __future__ import annotations

import math
from typing import Iterator

import numpy as np

from ..families import family_of
from ..families.plain_bush import RULE_FRICTION
from ..findings import FAIL, INFO, WARNING, Finding
from ..loads.cycle import Cycle
from ..loads.friction import binding_ratio_on_one_guide, coefficients_of
from ..loads.pairs import LEVER_GAP, pair_is_estimated
from ..loads.sharing import Sharing, load_about_centroid
from ..model import AxisModel
from ..result import AxisResult, BushingResult
from ..rounding import against, figure

# A load that misses the shaft by less than this (mm) turns nothing.
NEGLIGIBLE_ARM = 0.01
ESTIMATE_MARGIN = 2.0  # an estimated coefficient matters if so many times the load would fail
BLOCK_ESTIMATE_MARGIN = 1.3  # the same for blocks, whose pairs differ less from one to another


def axis_findings(model: AxisModel, cycle: Cycle, sharing: Sharing) -> Iterator[Finding]:
    """Yield the findings on a carriage that is free to turn or may rack, and on a duty that cannot be checked."""
    for code, severity, message in (*_turning(model, cycle, sharing), *_racking(model, cycle), *_duty(model, cycle)):
        yield Finding(code, severity, model.name, message, model.key)


def _turning(model: AxisModel, cycle: Cycle, sharing: Sharing) -> Iterator[tuple[str, str, str]]:
    # Whatever turns the shaft also takes its torque.
    spins = model.duty.rpm and all(family_of(b.part).allows_rotation for b in model.bushings)
    if spins or not sharing.is_free_to_turn:
        return
    load = load_about_centroid(model, cycle)
    torque = float(np.abs(load[..., 2]).max())
    fault = "The carriage is free to turn about its single shaft"
    if torque > NEGLIGIBLE_ARM * float(np.abs(load[..., :2]).max()) + 1e-6:
        turned = f"{figure(torque / 1000)} N m turns it; the figures leave that torque out"
        yield "free_to_turn", FAIL, f"{fault}, and {turned}. Add a second shaft, or use a ball spline."
    else:
        yield "free_to_turn", WARNING, f"{fault}. Add a second shaft, unless something else keeps it from turning."


def _racking(model: AxisModel, cycle: Cycle) -> Iterator[tuple[str, str, str]]:
    """Yield a warning if the carriage may rack.

    Plain bushes have play, so those on one guide may take the load before the others touch. igus therefore measures the
    2:1 rule from that guide.
    """
    if cycle.friction is None or cycle.friction.gain >= 1 or not any(b.part.is_plain for b in model.bushings):
        return
    friction = float(coefficients_of(model).max())
    to_the_rule = max(RULE_FRICTION / friction, 1.0)
    ratio = binding_ratio_on_one_guide(model) * to_the_rule
    if ratio >= 1 > cycle.friction.gain * to_the_rule:
        yield (
            "binding",
            WARNING,
            f"The carriage may rack and lock. If the bushes on one guide have less play than the others, they take the "
            f"whole couple, and the drive is {figure(ratio)} times as far from that guide as the makers' 2:1 rule "
            "allows. Set the bushes further apart along the travel, or drive each side with its own screw.",
        )


def pair_findings(model: AxisModel, result: AxisResult) -> Iterator[Finding]:
    """Yield a finding for each bearing of a touching pair whose moment has only an estimated coefficient."""
    solution = (result.catalogue or result).solution
    if solution is None or solution.by_moment is None:
        return
    for i, (bushing, figures) in enumerate(zip(model.bushings, result.bushings)):
        if solution.pairing[i] and pair_is_estimated(bushing.part) and solution.by_moment[:, :, i].max() > 0:
            message = (
                f"{bushing.title} carries a moment as one of a close pair, and its maker gives no coefficient for "
                f"that; the figures use THK's for pairs of this length, an estimate. Leave a gap of "
                f"{figure(LEVER_GAP * bushing.length, 2)} mm or more between the two."
            )
            margin = BLOCK_ESTIMATE_MARGIN if bushing.part.runs_on_rail else ESTIMATE_MARGIN
            severity = INFO if would_pass_with(result, figures, margin) else WARNING
            yield Finding("moment_estimated", severity, bushing.name, message, bushing.key)


def would_pass_with(axis: AxisResult, bushing: BushingResult, times_the_load: float) -> bool:
    """Return whether the bearing would still have the required life and static safety under so many times its load."""
    life = (bushing.life_km or math.inf) / times_the_load**bushing.part.life_exponent
    safety = (bushing.static_safety or math.inf) / times_the_load
    return life >= (axis.required_life_km or 0.0) and safety >= (axis.required_static_safety or 0.0)


def _duty(model: AxisModel, cycle: Cycle) -> Iterator[tuple[str, str, str]]:
    duty, motion = model.duty, cycle.motion
    if duty.speed and motion.speed and motion.speed < duty.speed * (1 - 1e-9):
        reached, asked = against(motion.speed, duty.speed)
        yield (
            "speed_not_reached",
            WARNING,
            f"The stroke of {figure(motion.stroke)} mm is too short to reach {asked} m/s at this acceleration; the "
            f"figures are for a peak of {reached} m/s. Raise the acceleration, or lower the speed.",
        )
    if motion.cycles_per_minute is None and (model.requirements.required_life_h or duty.rpm):
        yield "life_not_checked", WARNING, "The life in hours is unknown. Set the cycles a minute, or the speed."
    if model.requirements.max_deflection and all(bushing.rail is not None for bushing in model.bushings):
        message = "The limit on shaft deflection is not checked, as a profile rail bends only with its bed."
        yield "deflection_not_checked", INFO, f"{message} Limit the tool's movement instead."
    elif model.requirements.max_deflection and not model.shafts:
        yield "deflection_not_checked", WARNING, "The axis has no shaft, so its deflection limit is not checked."
