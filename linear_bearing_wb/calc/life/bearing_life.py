"""Each bearing's life and static safety, from its loads."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Iterator, NamedTuple

import numpy as np

from ...parts.part import Part
from ...parts.ratings import known_ratings, whose
from ..arrays import Array
from ..families import family_of
from ..families.base import Running
from ..figure import RatedLife
from ..loads.block_loads import own_loads
from ..loads.cycle import Cycle
from ..loads.motion import Motion
from ..loads.solution import Solution
from ..model import AxisModel, Bushing, Duty, Vec
from ..model.layout import guides_share_a_plane
from ..result import BushingResult, Factors
from . import factors
from .equivalent import ROUND_OFF, moment_coefficients, roll_pitch_yaw


class _Life(NamedTuple):
    km: float | None = None
    hours: float | None = None
    rotations: float | None = None
    torque_km: float | None = None


class _Loads(NamedTuple):
    """The loads that a bearing's ratings are compared with, in N and N mm. The first two include the row factors."""

    dynamic: float | None
    static: float | None
    moment: Vec
    torque: float | None


def km_per_hour(motion: Motion) -> float | None:
    """Return the distance in km that the carriage travels in an hour, or None if the cycle rate is not known."""
    return None if motion.cycles_per_minute is None else 2 * motion.stroke * motion.cycles_per_minute * 60e-6


def nominal_life(rating: float, load: float, exponent: float, applied: Factors) -> float:
    """Return the rating life (L10 at 90 % reliability) in multiples of the rating's basis. Both forces are in N."""
    ratio = applied.hardness * applied.temperature * applied.contact * rating / (applied.load * load)
    return float(applied.reliability * ratio**exponent)


def required_rating(
    load: float, life_km: float, applied: Factors, basis_km: float = 50.0, exponent: float = 3.0
) -> float:
    """Return the dynamic rating in N that gives exactly `life_km` under a mean load in N."""
    return float((life_km / basis_km / nominal_life(1.0, load, exponent, applied)) ** (1 / exponent))


def rotary_life_km(pitch_diameter: float, rotations: float, motion: Motion, rpm: float) -> float | None:
    """Return the life in km of a bush that is rated in rotations, by NB's two formulas for hours.

    The pitch diameter is in mm. NB's formula for travel with rotation does not meet the one for travel alone: near 0
    rpm it is shorter by a factor of pi.
    """
    if not rpm:
        return rotations * math.pi * pitch_diameter / 5e6
    distance_rate = km_per_hour(motion)
    if distance_rate is None or motion.cycles_per_minute is None:
        return None
    path = math.hypot(pitch_diameter * rpm, 10 * motion.stroke * motion.cycles_per_minute)
    return rotations / (60 * path / pitch_diameter) * distance_rate


def unchecked(model: AxisModel, bushing: Bushing) -> BushingResult:
    """Return a bearing's result with its name and place, but no figures."""
    center = model.frame.world_point(bushing.center)
    shaft, rail = _tracks(model, bushing)
    return BushingResult(bushing.name, bushing.key, bushing.part, center, shaft, rail=rail)


def _tracks(model: AxisModel, bushing: Bushing) -> tuple[str | None, str | None]:
    shaft = None if bushing.shaft is None else model.shafts[bushing.shaft].name
    return shaft, None if bushing.rail is None else model.rails[bushing.rail].name


def pairing_of(solution: Solution, index: int) -> float:
    """Return how far the bearing with this index acts as one of a touching pair, from 0 to 1."""
    return solution.pairing[index] if solution.pairing else 0.0


def bushing_results(
    model: AxisModel, cycle: Cycle, solution: Solution, in_contact: dict[int, int]
) -> tuple[BushingResult, ...]:
    """Return the figures of every bearing. `in_contact` gives the size of each one's group of touching bearings."""
    exponents = np.array([b.part.life_exponent for b in model.bushings])
    means, step_loads = cycle.worst_means(solution.nominal, exponents)
    is_nominal = np.array_equal(solution.nominal, solution.dynamic)
    dynamic_means = means if is_nominal else cycle.worst_means(solution.dynamic, exponents)[0]
    count = len(model.bushings)
    peaks = cycle.where_it_occurs(solution.nominal).max(axis=(0, 1)).tolist()
    statics = cycle.where_it_occurs(solution.static).reshape(-1, count)
    worst = statics.argmax(axis=0).tolist()
    forces = solution.loads.forces.reshape(-1, count, 2)
    moments = cycle.where_it_occurs(solution.loads.moments)
    has_moments, has_plane = moments.any(), guides_share_a_plane(model)
    results = []
    for i, (bushing, mean, dynamic_mean) in enumerate(zip(model.bushings, means.tolist(), dynamic_means.tolist())):
        part, family, peak = bushing.part, family_of(bushing.part), _known(peaks[i])
        static_peak = float(statics[worst[i], i])
        loads = _Loads(
            _known(dynamic_mean),
            _known(static_peak),
            _peak_moment(bushing, moments[:, :, i], has_plane) if has_moments else (0.0, 0.0, 0.0),
            _mean(cycle, np.abs(solution.loads.moments[:, :, i, 0]), 3.0) if family.has_torque_life else None,
        )
        applied = _factors(
            model, cycle, bushing, in_contact[i], _ratio(mean, dynamic_mean), _ratio(peaks[i], static_peak)
        )
        life = _life(part, loads, applied, cycle.motion, model.duty)
        safety, by_moment = _safety(part, loads, allowed_moments(bushing, pairing_of(solution, i)), applied)
        figures = tuple(family.figures(Running(bushing, model.duty, cycle.motion, model.requirements, peak)))
        shaft, rail = _tracks(model, bushing)
        results.append(
            BushingResult(
                bushing.name,
                bushing.key,
                part,
                model.frame.world_point(bushing.center),
                shaft,
                rail=rail,
                mean_load=_known(mean),
                peak_load=peak,
                peak_force=model.frame.world_vector((0.0, *forces[worst[i], i].tolist())),
                peak_moment=loads.moment,
                step_loads=() if math.isnan(mean) else tuple(step_loads[:, i].tolist()),
                factors=applied,
                mean_torque=loads.torque,
                life_km=life.km,
                life_h=life.hours,
                life_rotations=life.rotations,
                torque_life_km=life.torque_km,
                life_is_upper_bound=_is_upper_bound(model, bushing),
                static_safety=safety,
                moment_safety=by_moment,
                stiffness=stiffness(part, peak),
                dn=next((own.value for own in figures if own.key == "dn"), None),
                lubricant=family.lubricant(part, model.duty),
                figures=figures,
                ratings=tuple(_by_each_rating(model, cycle, solution, i, loads, applied)),
            )
        )
    return tuple(results)


def _by_each_rating(
    model: AxisModel, cycle: Cycle, solution: Solution, index: int, loads: _Loads, applied: Factors
) -> Iterator[RatedLife]:
    bushing, pairing = model.bushings[index], pairing_of(solution, index)
    family, has_moment = family_of(bushing.part), any(loads.moment)
    for part in known_ratings(bushing.part):
        allowed: tuple[float | None, ...] = (None, None, None)
        if has_moment or part.preload:
            other = replace(bushing, part=part)
            allowed = allowed_moments(other, pairing)
            if family.has_own_equivalent:  # its moment coefficients and its preload follow the ratings
                force, moment = solution.loads.forces[:, :, index], solution.loads.moments[:, :, index]
                own = own_loads(other, model.sense, force, moment, moment_coefficients(other, pairing))
                dynamic, static = family.equivalent_loads(part, own)
                peak = _known(float(cycle.where_it_occurs(static).max()))
                loads = loads._replace(dynamic=_mean(cycle, dynamic, part.life_exponent), static=peak)
        life, (safety, _) = (
            _life(part, loads, applied, cycle.motion, model.duty),
            _safety(part, loads, allowed, applied),
        )
        ratings = part.dynamic_rating or 0.0, part.static_rating or 0.0
        yield RatedLife(whose(part), part.name, *ratings, life.km, life.hours, safety)


def _peak_moment(bushing: Bushing, moments: Array, has_plane: bool) -> Vec:
    peaks = roll_pitch_yaw(bushing, moments, has_plane).max(axis=(0, 1)).tolist()
    roll, pitch, yaw = (peak if peak > ROUND_OFF * max(peaks) else 0.0 for peak in peaks)
    return roll, pitch, yaw


def allowed_moments(bushing: Bushing, pairing: float) -> tuple[float | None, ...]:
    """Return the static roll, pitch and yaw moment in N mm that this bearing may carry.

    In a touching pair that is half of the pair's.
    """
    part = bushing.part
    alone = (part.static_roll_moment, part.static_pitch_moment, part.static_yaw_moment)
    if not pairing or not any(alone):
        return alone
    coefficients = zip(moment_coefficients(bushing, 0.0), moment_coefficients(bushing, pairing))
    return tuple(
        moment * single / paired if moment and single and paired else moment
        for moment, (single, paired) in zip(alone, coefficients)
    )


def stiffness(part: Part, load: float | None) -> float | None:
    """Return the stiffness in N/um under a load in N, by NSK's formula K_N = K (P / 0.1 C)^(1/3)."""
    if part.stiffness is None or part.dynamic_rating is None or not load:
        return None
    return float(part.stiffness * (load / (0.1 * part.dynamic_rating)) ** (1 / 3))


def _known(value: float) -> float | None:
    return None if math.isnan(value) else float(value)


def _ratio(nominal: float, effective: float) -> float:
    return float(nominal / effective) if nominal > 0 and effective > 0 else 1.0


def _mean(cycle: Cycle, loads: Array, exponent: float) -> float | None:
    return _known(float(cycle.worst_means(loads[..., None], np.array([exponent]))[0][0]))


def _factors(
    model: AxisModel, cycle: Cycle, bushing: Bushing, in_contact: int, dynamic_row: float, static_row: float
) -> Factors:
    duty = model.duty
    if family_of(bushing.part).slides:
        return Factors(hardness=1.0, temperature=1.0, contact=1.0, load=1.0, reliability=1.0)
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
    return not family_of(bushing.part).slides and (is_soft or model.duty.temperature > factors.HOTTEST_RATED)


def _life(part: Part, loads: _Loads, applied: Factors, motion: Motion, duty: Duty) -> _Life:
    pitch_diameter = family_of(part).pitch_diameter
    if part.dynamic_rating is None or loads.dynamic is None or (duty.rpm and not pitch_diameter):
        return _Life()
    basis = part.rating_basis_km or factors.DEFAULT_BASIS_KM
    life = nominal_life(part.dynamic_rating, loads.dynamic, part.life_exponent, applied) if loads.dynamic else None
    rotations = torque_km = None
    if life is not None and pitch_diameter:
        rotations = life * 1e6
        km = rotary_life_km(pitch_diameter * part.bore, rotations, motion, duty.rpm)
    else:
        km = None if life is None else life * basis
    if loads.torque:
        if part.dynamic_torque_rating is None:
            return _Life()
        torque_km = basis * nominal_life(part.dynamic_torque_rating, loads.torque, 3.0, applied)
        km = torque_km if km is None else min(km, torque_km)
    rate = km_per_hour(motion)
    return _Life(km, km / rate if km is not None and rate else None, rotations, torque_km)


def _safety(
    part: Part, loads: _Loads, allowed: tuple[float | None, ...], applied: Factors
) -> tuple[float | None, float | None]:
    """Return the static safety in total, and under the moments alone."""
    derating = applied.hardness * applied.temperature * applied.contact
    by_moment = min(
        (derating * most / size for most, size in zip(allowed, loads.moment) if most and size), default=None
    )
    has_unrated_torque = loads.torque is not None and loads.moment[0] and allowed[0] is None
    if part.static_rating is None or loads.static is None or has_unrated_torque:
        return None, by_moment
    if not loads.static:
        return by_moment, by_moment
    return min(derating * part.static_rating / loads.static, by_moment or math.inf), by_moment
