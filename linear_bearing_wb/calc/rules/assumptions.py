"""The list of the assumptions that a check has made."""

from __future__ import annotations

import math

import numpy as np

from ..life import factors
from ..loads.sharing import Sharing
from ..model import AxisModel
from ..model.choices import CLAMPED, MIXED, PINNED, SHAFT_YIELD_STRENGTH
from ..model.layout import is_cantilever, is_place_open
from ..result import AxisResult
from ..rounding import figure
from .bearings import bearing_assumptions


def assumptions_of(model: AxisModel, result: AxisResult, sharing: Sharing) -> dict[str, str]:
    """Return a sentence for each assumption, under the name of the input that would replace it."""
    return {
        **_about_motion(model, result),
        **_about_defaults(model, result),
        **_about_layout(model, result),
        **_about_drives(model, sharing),
        **bearing_assumptions(model, result),
    }


def _about_motion(model: AxisModel, result: AxisResult) -> dict[str, str]:
    duty, rolls = model.duty, not all(bushing.part.is_plain for bushing in model.bushings)
    found = {}
    if duty.stroke is None:
        found["stroke"] = f"The stroke is all of the free travel, {figure(result.stroke or 0.0, 4)} mm."
    if duty.cycles_per_minute is None and result.cycles_per_minute:
        found["cycles_per_minute"] = f"The axis never pauses: {figure(result.cycles_per_minute)} cycles a minute."
    if duty.speed is None and result.speed:
        found["speed"] = f"The speed follows from the stroke and the rest of the duty: {figure(result.speed)} m/s."
    if duty.acceleration is None and duty.deceleration is None:
        found["acceleration"] = (
            f"No acceleration is given, so inertia is left {'to the load factor' if rolls else 'out'}."
        )
    if duty.load_factor is None and rolls:
        used = max(b.factors.load for b in result.bushings if b.factors)
        band = "this speed" if result.speed else "speeds up to 15 m/min, as the speed is unknown"
        found["load_factor"] = f"The load factor fW is {used:g}, the highest that the maker gives for {band}."
    return found


def _about_defaults(model: AxisModel, result: AxisResult) -> dict[str, str]:
    duty, parts = model.duty, list({b.part.name: b.part for b in model.bushings}.values())
    found = {}
    if model.drive_at is None and not model.drives:
        found["drive_at"] = f"The drive acts at the centroid of the {parts[0].noun}s."
    if model.requirements.min_static_safety is None:
        machine = model.requirements.machine
        why = f", the top of the range for: {machine}" if machine else ""
        found["min_static_safety"] = f"The least static safety is {result.required_static_safety:g}{why}."
    if duty.friction is None:
        used = max(factors.friction_coefficient(part) for part in parts)
        found["friction"] = f"The friction coefficient is {used:g}, the top of the makers' range."
    if duty.seal_drag is None and any(part.seals != 0 and factors.seal_drag(part) for part in parts):
        used = max(factors.seal_drag(part) for part in parts)
        found["seal_drag"] = f"Each sealed {parts[0].noun} has a drag of {used:g} N, the top of the makers' range."
    if any(shaft.yield_strength == SHAFT_YIELD_STRENGTH for shaft in model.shafts):
        found["yield_strength"] = f"Shafts yield at {SHAFT_YIELD_STRENGTH:g} MPa, as the core of a Cf53 shaft does."
    return found


def _about_layout(model: AxisModel, result: AxisResult) -> dict[str, str]:
    found = {}
    if result.cycle is not None and is_place_open(model, result.cycle.travel):
        where = "in the middle of the free travel"
        if is_cantilever(model):
            where = f"at the worse end of the free travel, {figure(result.cycle.travel.offset, 4)} mm from its start"
        found["stroke_start"] = f"The stroke lies {where}. Set its start to put it elsewhere."
    shafts = [shaft for shaft in result.shafts if shaft.ends]
    if shafts:
        ends = {shaft.ends for shaft in shafts}
        taken = {PINNED: "pins", CLAMPED: "clamps", MIXED: "pins and clamps"}[MIXED if len(ends) > 1 else ends.pop()]
        pinned = figure(max(shaft.deflection_pinned or 0.0 for shaft in shafts))
        clamped = figure(max(shaft.deflection_clamped or 0.0 for shaft in shafts))
        found["clamped"] = (
            f"The verdict takes the supports as {taken}. The shafts deflect by {pinned} mm pinned and {clamped} mm "
            "clamped; real supports lie between the two."
        )
    return found


def _about_drives(model: AxisModel, sharing: Sharing) -> dict[str, str]:
    found = {}
    if sharing.held.any():
        share = figure(100 * float(np.linalg.eigvals(sharing.held).real.max()), 3)
        found["drives"] = "The screws turn together, so they keep the carriage square. " + (
            f"Their stiffness is not known, so they are taken as rigid, and take {share} % of that moment."
            if sharing.screw_stiffness is None
            else f"By their stiffness they take at least {share} % of that moment, and the guides the rest."
        )
    elif len(model.drive_points) > 1:
        found["drives"] = "The drives share the thrust equally."
    if sharing.belt is not None:
        found["belts"] = (
            "A belt's pull goes to the guide beside each pulley; the carriage between them takes none of it."
        )
    for belt in model.belts:
        if belt.drives and belt.tension and not belt.pulls:
            found["belt_pulleys"] = "The pulleys are not on the carriage, so the belt's tension loads the frame."
    for carrier in model.carriers:
        counts = f"for {figure(100 * carrier.share, 2)} % of the distance" if carrier.share else "toward the peak loads"
        size = figure(math.hypot(*carrier.acceleration))
        found[f"carrier {carrier.name}"] = f"{carrier.name} carries this axis; its {size} m/s² count {counts}."
    return found
