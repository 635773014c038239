"""Findings on the axis as a whole, and the list of what was assumed."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from .. import factors
from ..choices import SHAFT_YIELD_STRENGTH
from ..cycle import Cycle
from ..elastic.rows import rows_are_assumed
from ..equivalent import has_known_rows
from ..findings import FAIL, WARNING, Finding
from ..model import AxisModel
from ..result import AxisResult
from ..rounding import against, figure
from ..sharing import Sharing, load_about_centroid

# A load that misses the shaft by less than this (mm) turns nothing.
NEGLIGIBLE_ARM = 0.01


def axis_findings(model: AxisModel, cycle: Cycle, sharing: Sharing) -> Iterator[Finding]:
    for code, severity, message in (*_turning(model, cycle, sharing), *_duty(model, cycle)):
        yield Finding(code, severity, model.name, message, model.key)


def _turning(model: AxisModel, cycle: Cycle, sharing: Sharing) -> Iterator[tuple[str, str, str]]:
    if not sharing.is_free_to_turn:
        return
    load = load_about_centroid(model, cycle)
    torque = float(np.abs(load[..., 2]).max())
    fault = "The carriage is free to turn about its lone shaft"
    if torque > NEGLIGIBLE_ARM * float(np.abs(load[..., :2]).max()) + 1e-6:
        turned = f"{figure(torque / 1000)} N m turns it; the figures leave that torque out"
        yield "free_to_turn", FAIL, f"{fault}, and {turned}. Add a second shaft, or use a ball spline."
    else:
        yield "free_to_turn", WARNING, f"{fault}. Add a second shaft, unless something else holds it."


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
    if model.requirements.max_deflection and not model.shafts:
        yield "deflection_not_checked", WARNING, "The axis has no shaft, so its deflection limit is not checked."


def assumptions_of(model: AxisModel, result: AxisResult) -> dict[str, str]:
    """What was assumed, by the name of the input that would settle it."""
    duty, parts = model.duty, list({b.part.name: b.part for b in model.bushings}.values())
    found = {}
    if duty.stroke is None:
        found["stroke"] = f"The stroke is all of the free travel, {figure(result.stroke or 0.0, 4)} mm."
    if duty.cycles_per_minute is None and result.cycles_per_minute:
        found["cycles_per_minute"] = f"The axis never pauses: {figure(result.cycles_per_minute)} cycles a minute."
    if duty.speed is None and result.speed:
        found["speed"] = f"The speed follows from the stroke and the rest of the duty: {figure(result.speed)} m/s."
    if duty.acceleration is None and duty.deceleration is None:
        found["acceleration"] = "No acceleration is given, so inertia is left to the load factor."
    if duty.load_factor is None:
        used = max(b.factors.load for b in result.bushings if b.factors)
        band = "its speed band" if result.speed else "the band up to 15 m/min, as the speed is unknown"
        found["load_factor"] = f"The load factor fW is {used:g}, the top of {band}."
    if model.drive_at is None and not model.drives:
        found["drive_at"] = "The drive acts at the centroid of the bushings."
    if model.requirements.min_static_safety is None:
        machine = model.requirements.machine
        why = f", the top of the range for: {machine}" if machine else ""
        found["min_static_safety"] = f"The least static safety is {result.required_static_safety:g}{why}."
    if duty.friction is None:
        used = max(factors.friction_coefficient(part) for part in parts)
        found["friction"] = f"The friction coefficient is {used:g}, the top of the makers' range."
    if duty.seal_drag is None and any(part.seals != 0 for part in parts):
        used = max(factors.seal_drag(part) for part in parts)
        found["seal_drag"] = f"Each sealed bushing drags with {used:g} N, the top of the makers' range."
    if any(shaft.yield_strength == SHAFT_YIELD_STRENGTH for shaft in model.shafts):
        found["yield_strength"] = f"Shafts yield at {SHAFT_YIELD_STRENGTH:g} MPa, as the core of a Cf53 shaft does."
    found.update(_about_parts(model))
    return found


def _about_parts(model: AxisModel) -> dict[str, str]:
    parts = {b.part.name: b.part for b in model.bushings}
    found = {}
    if not all(has_known_rows(b) for b in model.bushings):
        found["rows"] = "Ball rows are in their worst position."
    if len({(part.bore, part.length) for part in parts.values()}) > 1:
        found["stiffness"] = "Bushings of different sizes share the load as equal springs."
    for name, part in parts.items():
        if part.is_rated and part.rating_basis_km is None and part.family not in factors.PITCH_DIAMETER:
            found[f"basis of {name}"] = f"{name} states no rating basis; {factors.DEFAULT_BASIS_KM:g} km is taken."
        if part.is_rated and part.maker is None:
            found[f"maker of {name}"] = f"The ratings of {name} come from no named maker."
        if part.is_open and rows_are_assumed(part):
            found[f"rows of {name}"] = f"{name} states no number of ball rows; the least favourable is taken."
    return found
