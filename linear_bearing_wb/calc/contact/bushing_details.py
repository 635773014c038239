"""The ball loads, stress and factors of each bushing, from an axis that the elastic method has solved."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..model import Frame, Vec
from .detail import BushingDetail
from .hertz import LOAD_EXPONENT, sleeve_stress
from .newton import NotConvergedError
from .orientation import can_be_turned
from .rows import rows_are_assumed
from .run import Run, off_nearest_row

# Below this share of its highest ball load, a bushing's radial load is none.
NO_LOAD = 1e-3
NOTICEABLE = 1.02


def bushing_details(run: Run) -> tuple[BushingDetail, ...]:
    """Return the details of every bushing."""
    every = (run.solution.nominal, run.solution.dynamic, run.by_balls.nominal, run.by_balls.dynamic)
    means = np.array([run.axis.means(loads) for loads in (*every, run.axis.without_tilt(run.states))])
    return tuple(_detail(run, i, *figures) for i, figures in enumerate(means.T.tolist()))


def with_best_rows(run: Run, details: tuple[BushingDetail, ...]) -> tuple[BushingDetail, ...]:
    """Return the details with the position of the ball rows that gives each bushing its longest life."""
    try:
        best = run.figures_of(run.turned(run.orientations.best).solution).bushings
    except NotConvergedError:
        return details
    return tuple(_with_best_rows(detail, run, i, best[i].life_km) for i, detail in enumerate(details))


def _detail(
    run: Run, i: int, mean: float, equivalent: float, radial: float, by_balls: float, untilted: float
) -> BushingDetail:
    model, cycle, contacts = run.model, run.cycle, run.axis.contacts
    bushing, balls, ring = model.bushings[i], contacts.balls[i], contacts.rings[i]
    states, case, position = run.worst_state(i)
    at = case, position, i
    ball_loads = states.ball_loads[at][: len(ring.angles), : balls.per_row]
    y, z = -model.sense * states.solution.loads.forces[at]
    load = math.hypot(y, z)
    is_loaded = load > NO_LOAD * ball_loads.max()
    angles = states.row_angles[at] + ring.angles
    pressing = math.atan2(z, y) if is_loaded else angles[ball_loads.max(axis=1).argmax()]
    is_by_balls = math.isclose(mean, radial) and math.isclose(equivalent, by_balls)
    return BushingDetail(
        name=bushing.name,
        key=bushing.key,
        part=bushing.part.name,
        balls=balls,
        rows=len(ring.angles),
        rows_are_assumed=rows_are_assumed(bushing.part),
        preload=float(balls.per_row * contacts.constants[i] * max(-bushing.clearance, 0.0) ** LOAD_EXPONENT),
        case=cycle.case_names[case],
        position=float(cycle.positions[position] - cycle.positions[0]),
        load=load if is_loaded else 0.0,
        moment=float(np.linalg.norm(states.solution.loads.moments[at])),
        tilt=float(states.tilts[at]),
        build_up=float(ball_loads.max() * balls.per_row / load) if is_loaded else None,
        hertz_stress=run.hertz_stress(i),
        ball_loads=tuple(map(tuple, ball_loads.tolist())),
        row_angles=tuple(np.degrees(off_nearest_row(angles - pressing, 2 * math.pi)).tolist()),
        row_directions=tuple(_direction(model.frame, angle) for angle in angles),
        equivalent_loads=tuple(cycle.where_it_occurs(run.solution.dynamic)[..., i].max(axis=0).tolist()),
        mean_load=mean,
        mean_equivalent_load=equivalent,
        row_factor=mean / untilted if is_by_balls and untilted > NO_LOAD * equivalent > 0 else None,
        slope_factor=untilted / by_balls if by_balls else None,
        life_km=run.figures.bushings[i].life_km,
        sleeve_stress=sleeve_stress(float(ball_loads.max()), balls.diameter, bushing.part.bore),
        makers_moment_governs=equivalent > NOTICEABLE * by_balls,
    )


def _with_best_rows(detail: BushingDetail, run: Run, i: int, life_km: float | None) -> BushingDetail:
    if not can_be_turned(run.model.bushings[i]) or not detail.mean_equivalent_load:
        return detail
    orientations, step = run.orientations, run.axis.contacts.rings[i].step
    angle = orientations.best[i]
    if life_km is not None and detail.life_km is not None and life_km < detail.life_km:
        angle, life_km = orientations.for_life[i], detail.life_km
    offset = float(off_nearest_row(angle - orientations.pressing[i], step))
    return replace(
        detail,
        best_row_angle=float(angle % step),
        best_row_offset=abs(math.degrees(offset)),
        best_row_direction=_direction(run.model.frame, orientations.pressing[i] + offset),
        best_life_km=life_km,
    )


def _direction(frame: Frame, angle: float) -> Vec:
    return frame.world_vector((0.0, math.cos(angle), math.sin(angle)))
