"""From loads to each bushing's life and static safety."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..parts.part import BALL_SPLINE, STROKE_BUSH, Part
from . import factors
from .arrays import Array
from .cycle import Cycle
from .equivalent import roll_pitch_yaw
from .lubrication import lubricant_for
from .model import AxisModel, Bushing, Duty, Vec
from .motion import Motion
from .result import BushingResult, Factors
from .solution import Solution


def km_per_hour(motion: Motion) -> float | None:
    return None if motion.cycles_per_minute is None else 2 * motion.stroke * motion.cycles_per_minute * 60e-6


def nominal_life(rating: float, load: float, exponent: float, applied: Factors) -> float:
    """In multiples of the rating's basis."""
    ratio = applied.hardness * applied.temperature * applied.contact * rating / (applied.load * load)
    return float(applied.reliability * ratio**exponent)


def required_rating(
    load: float, life_km: float, applied: Factors, basis_km: float = 50.0, exponent: float = 3.0
) -> float:
    """The dynamic rating that just gives `life_km`."""
    return float((life_km / basis_km / nominal_life(1.0, load, exponent, applied)) ** (1 / exponent))


def rotary_life_km(part: Part, rotations: float, motion: Motion, rpm: float) -> float | None:
    """NB's two formulas for hours, restated as distance. At 0 rpm the combined one is shorter by a factor pi."""
    pitch_diameter = factors.PITCH_DIAMETER[part.family] * part.bore
    if not rpm:
        return rotations * math.pi * pitch_diameter / 5e6
    distance_rate = km_per_hour(motion)
    if distance_rate is None or motion.cycles_per_minute is None:
        return None
    path = math.hypot(pitch_diameter * rpm, 10 * motion.stroke * motion.cycles_per_minute)
    return rotations / (60 * path / pitch_diameter) * distance_rate


def unchecked(model: AxisModel, bushing: Bushing) -> BushingResult:
    return BushingResult(**_identity(model, bushing))


def _identity(model: AxisModel, bushing: Bushing) -> dict[str, Any]:
    shaft = None if bushing.shaft is None else model.shafts[bushing.shaft].name
    center = model.frame.world_point(bushing.center)
    return {"name": bushing.name, "key": bushing.key, "part": bushing.part, "center": center, "shaft": shaft}


def bushing_results(
    model: AxisModel, cycle: Cycle, solution: Solution, in_contact: dict[int, int]
) -> tuple[BushingResult, ...]:
    """`in_contact` gives, for each bushing, how many stand in its run."""
    exponents = np.array([b.part.life_exponent for b in model.bushings])
    means, step_loads = cycle.worst_means(solution.nominal, exponents)
    is_plain = np.array_equal(solution.nominal, solution.dynamic)
    dynamic_means = means if is_plain else cycle.worst_means(solution.dynamic, exponents)[0]
    count = len(model.bushings)
    peaks = cycle.where_it_occurs(solution.nominal).max(axis=(0, 1)).tolist()
    statics = cycle.where_it_occurs(solution.static).reshape(-1, count)
    worst = statics.argmax(axis=0).tolist()
    forces = solution.loads.forces.reshape(-1, count, 2)
    moments = cycle.where_it_occurs(solution.loads.moments)
    has_moments = moments.any()
    results = []
    for i, (bushing, mean, dynamic_mean) in enumerate(zip(model.bushings, means.tolist(), dynamic_means.tolist())):
        part, static_peak = bushing.part, float(statics[worst[i], i])
        peak_moment = _peak_moment(bushing, moments[:, :, i]) if has_moments else (0.0, 0.0, 0.0)
        torque = _mean_torque(cycle, bushing, solution.loads.moments[:, :, i : i + 1, 0])
        applied = _factors(
            model, cycle, bushing, in_contact[i], _ratio(mean, dynamic_mean), _ratio(peaks[i], static_peak)
        )
        results.append(
            BushingResult(
                **_identity(model, bushing),
                mean_load=_known(mean),
                peak_load=_known(peaks[i]),
                peak_force=model.frame.world_vector((0.0, *forces[worst[i], i].tolist())),
                peak_moment=peak_moment,
                step_loads=() if math.isnan(mean) else tuple(step_loads[:, i].tolist()),
                factors=applied,
                mean_torque=torque,
                life_is_upper_bound=_is_upper_bound(model, bushing),
                stiffness=stiffness(part, _known(peaks[i])),
                dn=_dn(part, cycle.motion, model.duty),
                lubricant=lubricant_for(part, model.duty),
                **_life(part, _known(dynamic_mean), torque, applied, cycle.motion, model.duty),
                **_safety(part, _known(static_peak), peak_moment, applied),
            )
        )
    return tuple(results)


def _peak_moment(bushing: Bushing, moments: Array) -> Vec:
    roll, pitch, yaw = roll_pitch_yaw(bushing, moments).max(axis=(0, 1)).tolist()
    return roll, pitch, yaw


def stiffness(part: Part, load: float | None) -> float | None:
    """NSK's K_N = K (P / 0.1 C)^(1/3), in N/um."""
    if part.stiffness is None or part.dynamic_rating is None or not load:
        return None
    return float(part.stiffness * (load / (0.1 * part.dynamic_rating)) ** (1 / 3))


def _known(value: float) -> float | None:
    return None if math.isnan(value) else float(value)


def _ratio(nominal: float, effective: float) -> float:
    return float(nominal / effective) if nominal > 0 and effective > 0 else 1.0


def _factors(
    model: AxisModel, cycle: Cycle, bushing: Bushing, in_contact: int, dynamic_row: float, static_row: float
) -> Factors:
    duty = model.duty
    return Factors(
        hardness=1.0 if bushing.shaft is None else factors.hardness_factor(model.shafts[bushing.shaft]),
        temperature=factors.temperature_factor(duty.temperature),
        contact=factors.contact_factor(in_contact),
        load=duty.load_factor or factors.load_factor(bushing.part, cycle.motion.speed),
        reliability=factors.reliability_factor(duty.reliability),
        dynamic_row=dynamic_row,
        static_row=static_row,
    )


def _is_upper_bound(model: AxisModel, bushing: Bushing) -> bool:
    is_soft = bushing.shaft is not None and factors.is_too_soft_to_rate(model.shafts[bushing.shaft])
    return is_soft or model.duty.temperature > factors.HOTTEST_RATED


def _mean_torque(cycle: Cycle, bushing: Bushing, torque: Array) -> float | None:
    if bushing.part.family != BALL_SPLINE:
        return None
    return float(cycle.worst_means(np.abs(torque), np.array([3.0]))[0][0])


def _dn(part: Part, motion: Motion, duty: Duty) -> float | None:
    if part.family != STROKE_BUSH or motion.cycles_per_minute is None:
        return None
    return factors.PITCH_DIAMETER[part.family] * part.bore * duty.rpm + 10 * motion.stroke * motion.cycles_per_minute


def _life(
    part: Part, load: float | None, torque: float | None, applied: Factors, motion: Motion, duty: Duty
) -> dict[str, Any]:
    """The result's life fields; none where the life cannot be found. `load` includes the row factor."""
    is_rated_in_rotations = part.family in factors.PITCH_DIAMETER
    if part.dynamic_rating is None or load is None or (duty.rpm and not is_rated_in_rotations):
        return {}
    basis = part.rating_basis_km or factors.DEFAULT_BASIS_KM
    life = nominal_life(part.dynamic_rating, load, part.life_exponent, applied) if load else None
    rotations = torque_km = None
    if life is not None and is_rated_in_rotations:
        rotations = life * 1e6
        km = rotary_life_km(part, rotations, motion, duty.rpm)
    else:
        km = None if life is None else life * basis
    if torque:
        if part.dynamic_torque_rating is None:
            return {}
        torque_km = basis * nominal_life(part.dynamic_torque_rating, torque, 3.0, applied)
        km = torque_km if km is None else min(km, torque_km)
    rate = km_per_hour(motion)
    hours = km / rate if km is not None and rate else None
    return {"life_km": km, "life_h": hours, "life_rotations": rotations, "torque_life_km": torque_km}


def _safety(part: Part, load: float | None, moment: Vec, applied: Factors) -> dict[str, Any]:
    derating = applied.hardness * applied.temperature * applied.contact
    allowed = (part.static_roll_moment, part.static_pitch_moment, part.static_yaw_moment)
    by_moment = min((derating * limit / size for limit, size in zip(allowed, moment) if limit and size), default=None)
    has_unrated_torque = part.family == BALL_SPLINE and moment[0] and allowed[0] is None
    safety = None
    if part.static_rating is not None and load is not None and not has_unrated_torque:
        by_load = derating * part.static_rating / load if load else None
        safety = min((value for value in (by_load, by_moment) if value is not None), default=None)
    return {"static_safety": safety, "moment_safety": by_moment}
