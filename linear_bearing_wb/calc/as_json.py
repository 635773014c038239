"""The parts of a result as plain JSON. Keys carry their units, and are a contract: add to them, and change none."""

from __future__ import annotations

from dataclasses import asdict
from typing import Sequence

from ..freecad_types import Json
from ..parts.fits import circlips, perpendicularity, recommended_fits
from .drive.results import FIGURE_KEYS, DrivePartResult
from .figure import RatedLife
from .life.factors import rating_on_basis
from .life.preload import preload_advice
from .limit import Limit
from .loads.cycle import Cycle
from .model import Mass
from .model.drivetrain import BELT, MOTOR, SCREW
from .part_results import BushingResult, Drive, RailResult, ShaftResult


def listed(values: Sequence[float] | None) -> list[float] | None:
    """Return the numbers as a list of plain floats, or None for None."""
    return None if values is None else [float(value) for value in values]


def masses(moving: Sequence[Mass]) -> list[dict[str, Json]]:
    """Return the moving masses in kg, the heaviest first."""
    return [
        {"name": mass.name, "kg": mass.kg, "estimated": bool(mass.estimate), "taken_as": mass.estimate or None}
        for mass in sorted(moving, key=lambda mass: -mass.kg)
    ]


def steps(cycle: Cycle | None, drive: Drive | None) -> list[dict[str, Json]]:
    """Return the steps of the cycle, each with its distance, duration, acceleration and thrust."""
    if cycle is None or drive is None:
        return []
    return [
        {
            "name": step.name,
            "distance_mm": step.distance,
            "duration_s": step.duration,
            "acceleration_m_s2": step.acceleration + 0.0,
            "thrust_N": thrust,
        }
        for step, thrust in zip(cycle.steps, drive.step_thrusts)
    ]


def drive_figures(drive: Drive | None) -> dict[str, Json]:
    """Return the keys of an axis's JSON that describe its drive. Without a drive, the figures are None."""
    return {
        "peak_thrust_N": drive and drive.peak_thrust,
        "rms_thrust_N": drive and drive.rms_thrust,
        "friction_N": drive and drive.friction,
        "binding_ratio": drive and drive.binding_ratio,
        "binding_margin": drive and drive.binding_margin,
        "locks": bool(drive and drive.locks),
        "drives": drives(drive),
        **{kind: drive_part(drive.part(kind) if drive else None) for kind in (BELT, SCREW, MOTOR)},
    }


def drives(drive: Drive | None) -> list[dict[str, Json]]:
    """Return the name, the point and the peak thrust of each belt or screw."""
    each = drive.each if drive else ()
    return [{"name": name, "point_mm": listed(at), "peak_thrust_N": thrust} for name, at, thrust in each]


def drive_part(part: DrivePartResult | None) -> dict[str, Json] | None:
    """Return the figures of an axis's belts, screws or motors. One that is not known is None."""
    if part is None:
        return None
    figures = {**dict.fromkeys(FIGURE_KEYS[part.kind]), **{own.key: own.value for own in part.figures}}
    described: dict[str, Json] = {"name": part.name or None, "count": part.count, **figures}
    if part.kind != MOTOR:
        described["runs_down"] = part.runs_down
    return {**described, **_by_each_rating(part.ratings)} if part.kind == SCREW else described


def _by_each_rating(ratings: Sequence[RatedLife]) -> dict[str, Json]:
    lives = [rated.life_km for rated in ratings if rated.life_km is not None]
    return {
        "life_range_km": [min(lives), max(lives)] if lives else None,
        "ratings": [
            {
                "whose": rated.whose,
                "part": rated.part_name,
                "dynamic_rating_N": rated.dynamic_rating,
                "static_rating_N": rated.static_rating,
                "life_km": rated.life_km,
                "life_h": rated.life_h,
                "static_safety": rated.static_safety,
            }
            for rated in ratings
        ],
    }


def bushing(bushing: BushingResult) -> dict[str, Json]:
    """Return the figures of one bushing or block, with its ratings and its recommended fits."""
    part = bushing.part
    fits, preload = recommended_fits(part), preload_advice(bushing)
    return {
        "name": bushing.name,
        "part": part.name,
        "maker": part.maker,
        "shaft": bushing.shaft,
        "center_mm": listed(bushing.center),
        "dynamic_rating_N": part.dynamic_rating,
        "dynamic_rating_50km_N": rating_on_basis(part, 50.0),
        "dynamic_rating_100km_N": rating_on_basis(part, 100.0),
        "static_rating_N": part.static_rating,
        "mean_load_N": bushing.mean_load,
        "peak_load_N": bushing.peak_load,
        "peak_force_N": listed(bushing.peak_force),
        "peak_moment_Nmm": listed(bushing.peak_moment),
        "step_loads_N": listed(bushing.step_loads),
        "factors": bushing.factors and asdict(bushing.factors),
        "life_km": bushing.life_km,
        "life_h": bushing.life_h,
        "life_rotations": bushing.life_rotations,
        "torque_life_km": bushing.torque_life_km,
        "life_is_upper_bound": bushing.life_is_upper_bound,
        "static_safety": bushing.static_safety,
        "moment_safety": bushing.moment_safety,
        "stiffness_N_um": bushing.stiffness,
        "dn": bushing.dn,
        "shaft_fit": str(fits.shaft[0]) if fits and fits.shaft else None,
        "housing_fit": str(fits.housing[0]) if fits and fits.housing else None,
        "fit_source": fits and fits.source,
        "preload_advice_N": preload and asdict(preload),
        "lubricant": bushing.lubricant or None,
        "notes": list(part.notes),
        "edition": part.edition,
        "family": part.family,
        **_by_each_rating(bushing.ratings),
        "circlips": circlips(part) or None,
        "perpendicularity_um": perpendicularity(part),
        "rail": bushing.rail,
        "utilisation": bushing.utilisation,
        **{own.key: own.value for own in bushing.figures},
    }


def shaft(shaft: ShaftResult) -> dict[str, Json]:
    """Return the dimensions, the deflection and the stress of one shaft."""
    return {
        "name": shaft.name,
        "center_mm": listed(shaft.center),
        "diameter_mm": shaft.diameter,
        "length_mm": shaft.length,
        "spans_mm": listed(shaft.spans),
        "overhangs_mm": listed(shaft.overhangs),
        "max_deflection_mm": shaft.max_deflection,
        "max_slope_rad": shaft.max_slope,
        "slope_limit_rad": shaft.slope_limit,
        "max_stress_MPa": shaft.max_stress,
        "stress_safety": shaft.stress_safety,
        "max_tilt_rad": shaft.max_tilt,
        "tilt_limit_rad": shaft.tilt_limit,
        "ends": shaft.ends or None,
        "deflection_pinned_mm": shaft.deflection_pinned,
        "deflection_clamped_mm": shaft.deflection_clamped,
        "material": shaft.material or None,
        "utilisation": shaft.utilisation,
    }


def rail(rail: RailResult) -> dict[str, Json]:
    """Return the dimensions and the mounting tolerances of one profile rail."""
    return {
        "name": rail.name,
        "part": rail.part.name,
        "maker": rail.part.maker,
        "center_mm": listed(rail.center),
        "direction": listed(rail.direction),
        "length_mm": rail.length,
        "utilisation": rail.utilisation,
        "mass_kg": rail.mass,
        **{own.key: own.value for own in rail.figures},
    }


def limit(limit: Limit) -> dict[str, Json]:
    """Return one limit with its figure, and the names of the parts that cause most of it."""
    return {
        "figure": limit.figure,
        "label": limit.label,
        "object": limit.object,
        "value": limit.value,
        "limit": limit.limit,
        "unit": limit.unit,
        "is_minimum": limit.is_minimum,
        "severity": limit.severity,
        "ratio": limit.ratio,
        "caused_by": [name for name, _, share in limit.causes if share > 0.5],
    }
