"""A result as plain JSON. Keys carry their units, and are a contract: add to them, and change none."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any, Sequence

from ..parts.fits import recommended_fits
from .factors import rating_on_basis
from .preload import preload_advice
from .result import AxisResult, BushingResult, ShaftResult


def axis_as_dict(result: AxisResult) -> dict[str, Any]:
    drive = result.drive
    return {
        "name": result.name,
        "verdict": result.verdict,
        "method": result.method,
        "moving_mass_kg": result.moving_mass,
        "moving_mass_is_incomplete": result.is_mass_incomplete,
        "center_of_gravity_mm": _listed(result.center_of_gravity),
        "stroke_mm": result.stroke,
        "free_travel_mm": result.free_travel,
        "speed_m_s": result.speed,
        "cycles_per_minute": result.cycles_per_minute,
        "life_km": result.life_km,
        "life_h": result.life_h,
        "life_is_upper_bound": result.life_is_upper_bound,
        "required_life_km": result.required_life_km,
        "static_safety": result.static_safety,
        "required_static_safety": result.required_static_safety,
        "displacement_mm": result.displacement,
        "displacement_includes_bushings": result.displacement_includes_bushings,
        "peak_thrust_N": drive and drive.peak_thrust,
        "rms_thrust_N": drive and drive.rms_thrust,
        "friction_N": drive and drive.friction,
        "relubrication_km": result.relubrication_km,
        "relubrication_h": result.relubrication_h,
        "steps": _steps(result),
        "bushings": [_bushing(bushing) for bushing in result.bushings],
        "shafts": [_shaft(shaft) for shaft in result.shafts],
        "findings": [
            {"code": f.code, "severity": f.severity, "object": f.object, "message": f.message} for f in result.findings
        ],
        "assumptions": list(result.assumptions),
        "catalogue": result.catalogue and axis_as_dict(result.catalogue),
        "elastic": result.elastic and result.elastic.as_dict(),
    }


def _listed(values: Sequence[float] | None) -> list[float] | None:
    return None if values is None else [float(value) for value in values]


def _steps(result: AxisResult) -> list[dict[str, Any]]:
    if result.cycle is None or result.drive is None:
        return []
    return [
        {
            "name": step.name,
            "distance_mm": step.distance,
            "duration_s": step.duration,
            "acceleration_m_s2": step.acceleration + 0.0,
            "thrust_N": thrust,
        }
        for step, thrust in zip(result.cycle.steps, result.drive.step_thrusts)
    ]


def _bushing(bushing: BushingResult) -> dict[str, Any]:
    part = bushing.part
    fits, preload = recommended_fits(part), preload_advice(bushing)
    return {
        "name": bushing.name,
        "part": part.name,
        "maker": part.maker,
        "shaft": bushing.shaft,
        "center_mm": _listed(bushing.center),
        "dynamic_rating_N": part.dynamic_rating,
        "dynamic_rating_50km_N": rating_on_basis(part, 50.0),
        "dynamic_rating_100km_N": rating_on_basis(part, 100.0),
        "static_rating_N": part.static_rating,
        "mean_load_N": bushing.mean_load,
        "peak_load_N": bushing.peak_load,
        "peak_force_N": _listed(bushing.peak_force),
        "peak_moment_Nmm": _listed(bushing.peak_moment),
        "step_loads_N": _listed(bushing.step_loads),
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
    }


def _shaft(shaft: ShaftResult) -> dict[str, Any]:
    return {
        "name": shaft.name,
        "center_mm": _listed(shaft.center),
        "diameter_mm": shaft.diameter,
        "length_mm": shaft.length,
        "spans_mm": _listed(shaft.spans),
        "overhangs_mm": _listed(shaft.overhangs),
        "max_deflection_mm": shaft.max_deflection,
        "max_slope_rad": shaft.max_slope,
        "slope_limit_rad": shaft.slope_limit,
        "max_stress_MPa": shaft.max_stress,
        "stress_safety": shaft.stress_safety,
    }
