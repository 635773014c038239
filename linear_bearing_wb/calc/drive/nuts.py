"""A ball nut's life, static safety and speed, and a sliding nut's flank pressure."""

from __future__ import annotations

import math
from typing import Iterator

from ...parts.screws import Screw, same_size
from ..figure import Figure, RatedLife
from ..findings import WARNING, Finding
from ..life import factors
from ..life.bearing_life import km_per_hour
from ..model import AxisModel
from ..rounding import figure, rounded_down
from .demand import DriveDemand
from .screw_friction import lead_tangent
from .screw_shaft import screw_speed
from .working import THK, at_least, at_most, on_axis, worked

# THK: up to each speed in m/s, the top of the range of the load factor.
LOAD_FACTORS = ((0.25, 1.2), (1.0, 1.5), (2.0, 2.0), (math.inf, 3.5))
RATED_FLANK_PRESSURE = 9.8  # MPa at the permissible thrust of THK's sliding nuts
_NO_LOAD = 1e-6  # N; below this a life or a safety has no meaning
_LARGER = "Use a larger screw, or lower the thrust."


def load_factor(demand: DriveDemand) -> float:
    """Return the axis's own load factor, or else the top of THK's range for ball screws at its speed."""
    speed = demand.cycle.motion.speed or 0.0
    return demand.model.duty.load_factor or next(factor for most, factor in LOAD_FACTORS if speed <= most * (1 + 1e-9))


def ball_nut_figures(demand: DriveDemand, screw: Screw) -> Iterator[Figure]:
    """Yield the figures of a ball nut, as far as its ratings are known."""
    speed, pitch = screw_speed(demand, screw.lead), screw.pitch_diameter or screw.diameter
    if speed:
        title, formula = "Pitch diameter times speed of the nut", "Dn = dp × n := {} × {}"
        product = worked("dn", title, pitch * speed.value, "", formula, (pitch, speed.value), source=THK)
        remedy = "The balls cannot return through the nut so fast. Use a larger lead, or lower the speed."
        yield at_most(product, screw.speed_factor, "screw_nut_speed", remedy)
    if screw.static_rating and demand.peak > _NO_LOAD:
        yield _safety(demand, screw.static_rating, "fs = C0a / F")
    mean = _mean_load(demand)
    yield mean
    if screw.dynamic_rating and mean.value > _NO_LOAD:
        yield from _lives(demand, screw.dynamic_rating, screw.lead, mean.value)


def _safety(demand: DriveDemand, rating: float, symbols: str) -> Figure:
    title, terms = "Static safety of the nut", (rating, demand.peak)
    safety = worked("static_safety", title, rating / demand.peak, "", symbols + " := {} / {}", terms, source=THK)
    return at_least(safety, factors.required_static_safety(demand.model.requirements), "screw_static_safety", _LARGER)


def _mean_load(demand: DriveDemand) -> Figure:
    """Each flank of the groove takes the thrust of one direction, so the two are averaged apart."""
    steps = [
        (thrust * demand.share, step.distance) for thrust, step in zip(demand.thrust.step_thrusts, demand.cycle.steps)
    ]
    flanks = [[(abs(thrust), distance) for thrust, distance in steps if sign * thrust > 0] for sign in (1, -1)]
    cubes, worse = max((sum(thrust**3 * distance for thrust, distance in flank), flank) for flank in flanks)
    total, preload = sum(distance for _, distance in steps), demand.model.drivetrain.nut_preload or 0.0
    summed = " + ".join(["{}^3 × {}"] * len(worse)) or "0"
    return worked(
        "mean_load_N",
        "Mean load on the nut",
        (cubes / total) ** (1 / 3) + preload,
        "N",
        "Fm = (Σ Fi^3 × si / Σ si)^(1/3) + P := ((" + summed + ") / {})^(1/3) + {}",
        (*(term for step in worse for term in step), total, preload),
        source=THK,
        note="Of the direction of thrust that is loaded more. The preload P is added whole, which is on the safe side.",
    )


def _lives(demand: DriveDemand, rating: float, lead: float | None, mean: float) -> Iterator[Figure]:
    reliability, shock = factors.reliability_factor(demand.model.duty.reliability), load_factor(demand)
    turns = reliability * 1e6 * (rating / (shock * mean)) ** 3
    formula = "Lr = a1 × 1e6 × (Ca / (fW × Fm))^3 := {} × 1e6 × ({} / ({} × {}))^3"
    terms = reliability, rating, shock, mean
    yield worked("life_revolutions", "Life of the nut in revolutions", turns, "", formula, terms, source=THK)
    if lead is None:
        return
    km, rate = turns * lead / 1e6, km_per_hour(demand.cycle.motion)
    yield worked("life_km", "Travel life of the nut", km, "km", "L = Lr × Ph / 1e6 := {} × {} / 1e6", (turns, lead))
    if rate:
        hours = worked("life_h", "Life of the nut", km / rate, "h", "Lh = L / vh := {} / {}", (km, rate))
        yield at_least(hours, demand.model.requirements.required_life_h, "screw_life", _LARGER)


def sliding_nut_figures(demand: DriveDemand, screw: Screw) -> Iterator[Figure]:
    """Yield the figures of a sliding nut, as far as its permissible thrust is known."""
    speed, tangent = screw_speed(demand, screw.lead), lead_tangent(screw)
    if speed and tangent:
        pitch = screw.pitch_diameter or screw.diameter
        yield worked(
            "sliding_speed_m_min",
            "Sliding speed in the nut",
            math.pi * pitch * speed.value * math.hypot(1, tangent) / 1000,
            "m/min",
            "vs = π × dp × n × √(1 + tan α^2) / 1000 := π × {} × {} × √(1 + {}^2) / 1000",
            (pitch, speed.value, tangent),
            source=THK,
        )
    if screw.permissible_thrust and demand.peak > _NO_LOAD:
        pressure = RATED_FLANK_PRESSURE * demand.peak / screw.permissible_thrust
        formula, terms = "p = 9.8 × F / Fp := 9.8 × {} / {}", (demand.peak, screw.permissible_thrust)
        yield worked("flank_pressure_MPa", "Flank pressure in the nut", pressure, "MPa", formula, terms, source=THK)
        yield _safety(demand, screw.permissible_thrust, "fs = Fp / F")


def ratings_of_its_size(demand: DriveDemand, screw: Screw) -> tuple[RatedLife, ...]:
    """Return the nut's life and safety by each maker's rating for its size, or nothing if only one is known."""
    train, others = demand.model.drivetrain, same_size(screw)
    if len(others) < 2 or train.screw_dynamic_rating or train.screw_static_rating:
        return ()
    ratings = []
    for other in others:
        found = {own.key: own.value for own in ball_nut_figures(demand, other)}
        whose = f"{other.maker or 'SFU table'}, {other.name}"
        figures = (found.get(key) for key in ("life_km", "life_h", "static_safety"))
        ratings.append(RatedLife(whose, other.name, other.dynamic_rating or 0.0, other.static_rating or 0.0, *figures))
    return tuple(ratings)


def life_range(ratings: tuple[RatedLife, ...]) -> str:
    """Return a sentence on the least and the greatest life among the ratings, or nothing if there is no life."""
    lives = sorted((rated.life_km, rated.whose) for rated in ratings if rated.life_km is not None)
    if not lives:
        return ""
    low, high = (f"{figure(rounded_down(km))} km ({whose})" for km, whose in (lives[0], lives[-1]))
    return f"Makers rate a nut of this size differently: its life is from {low} to {high}."


def rating_doubts(model: AxisModel, screw: Screw, ratings: tuple[RatedLife, ...]) -> Iterator[Finding]:
    """Yield a warning if the screw has no maker, and passes by one maker's rating but not by another's."""
    hours, safety = model.requirements.required_life_h or 0.0, factors.required_static_safety(model.requirements)
    failing = [r for r in ratings if (r.life_h or math.inf) < hours or (r.static_safety or math.inf) < safety]
    passing = [rated for rated in ratings if rated not in failing]
    if failing and passing and not screw.maker:
        message = (
            f"{screw.name} has many makers, and the verdict depends on which rating applies: it passes as "
            f"{', '.join(r.part_name for r in passing)} and fails as {', '.join(r.part_name for r in failing)}. "
            "Name the maker's own screw, or enter the ratings from its data sheet."
        )
        yield on_axis(model, "screw_rating_decides", WARNING, message)
