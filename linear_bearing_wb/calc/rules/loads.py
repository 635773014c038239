"""Findings on a bushing's load, life and static safety."""

from __future__ import annotations

from typing import Iterator

from ..families import family_of
from ..families.base import Fault, Running
from ..findings import FAIL, WARNING
from ..life import factors
from ..life.bearing_life import required_rating
from ..model import AxisModel
from ..model.choices import CATALOGUE
from ..result import AxisResult, BushingResult
from ..rounding import against, figure, short_of

HEAVY_LOAD = 0.5  # of C (NB)
NOTICEABLE_DERATING = 0.99


def load_faults(model: AxisModel, axis: AxisResult, run: Running, bushing: BushingResult) -> Iterator[Fault]:
    """Yield the findings on one bearing's missing ratings, and on its life, static safety and peak load."""
    yield from family_of(bushing.part).unrated(run)
    yield from _gaps(model, bushing)
    yield from _limits(model, axis, bushing)


def _gaps(model: AxisModel, bushing: BushingResult) -> Iterator[Fault]:
    """Yield the findings on what is not checked, or only estimated, because the part's table lacks a figure."""
    part = bushing.part
    remedy = "Enter the maker's figures in a catalogue of your own or on a custom bearing."
    is_weighed = bool(bushing.key) and any(mass.key == bushing.key for mass in model.masses)
    if part.mass_kg is None and not model.shafts_move and not is_weighed:
        yield "unknown_mass", WARNING, f"has no mass in its table, so its weight is left out. {remedy}"
    if bushing.mean_torque and None in (part.dynamic_torque_rating, part.static_roll_moment):
        yield (
            "not_rated",
            WARNING,
            f"carries {figure(bushing.mean_torque / 1000)} N m but lacks a torque rating. {remedy}",
        )
    moment = figure(max(bushing.peak_moment or (0.0,)) / 1000)
    if bushing.peak_load is None:
        reason = "aligns itself and cannot carry one" if part.self_alignment else "has no moment coefficient"
        yield (
            "moment_not_rated",
            WARNING,
            f"must carry a moment of {moment} N m, but {reason}, so its life and static safety are unknown. "
            + ("Enter its static moments." if part.runs_on_rail else "Put two bushings on each shaft, well apart."),
        )
    elif any(bushing.peak_moment or ()) and part.moment_coefficients and part.moment_coefficients.estimated:
        yield (
            "moment_estimated",
            WARNING,
            f"carries a moment of {moment} N m, and its maker gives no coefficient for it; the figures use an "
            f"estimate ({part.moment_coefficients.source}). Put two bushings on each shaft, well apart.",
        )


def _limits(model: AxisModel, axis: AxisResult, bushing: BushingResult) -> Iterator[Fault]:
    part, applied = bushing.part, bushing.factors
    required_hours = model.requirements.required_life_h
    if required_hours and bushing.life_h is not None and bushing.life_h < required_hours:
        life, required = short_of(bushing.life_h, required_hours)
        yield "life", FAIL, f"lasts {life} h; {required} h are required. {_rating_needed(axis, bushing)}"
    required_safety = axis.required_static_safety
    safety = bushing.static_safety or bushing.moment_safety
    if required_safety and safety is not None and safety < required_safety:
        found, required = short_of(safety, required_safety)
        yield (
            "static_safety",
            FAIL,
            f"has a static safety of {found}; {required} is required. "
            f"Use a larger {part.noun}, or lower the peak load.",
        )
    if part.dynamic_rating and bushing.peak_load and bushing.peak_load > HEAVY_LOAD * part.dynamic_rating:
        load, limit = against(bushing.peak_load, HEAVY_LOAD * part.dynamic_rating)
        yield (
            "load_over_half_rating",
            WARNING,
            f"carries up to {load} N, more than 0.5 C = {limit} N, so it may not reach its calculated life. "
            f"Use a larger {part.noun}, or lower the load.",
        )
    if part.is_open and applied and model.method == CATALOGUE:
        kept = min(applied.dynamic_row, applied.static_row)
        if kept < NOTICEABLE_DERATING:
            yield (
                "load_toward_opening",
                WARNING,
                f"is loaded toward its opening, where the contact model leaves {figure(100 * applied.dynamic_row, 2)} "
                f"% of C and {figure(100 * applied.static_row, 2)} % of C0 (an estimate). Turn it so that the "
                "shaft presses on the closed side, or use a closed type.",
            )


def _rating_needed(axis: AxisResult, bushing: BushingResult) -> str:
    part, applied = bushing.part, bushing.factors
    by_distance = not family_of(part).pitch_diameter and bushing.torque_life_km != bushing.life_km
    if not (by_distance and applied and bushing.mean_load and axis.required_life_km):
        return "Use a larger bearing, or lower the load."
    basis = part.rating_basis_km or factors.DEFAULT_BASIS_KM
    load = bushing.mean_load / applied.dynamic_row
    rating = required_rating(load, axis.required_life_km, applied, basis, part.life_exponent)
    return f"Use one with C of at least {figure(rating, 4)} N, or lower the load."
