"""Friction, and the thrust that the drive needs."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array, magnitude
from ..loads.cycle import Cycle
from ..loads.friction import coefficients_of, seal_drags
from ..loads.sharing import Sharing, load_about_centroid
from ..loads.solution import Solution
from ..loads.twin_screws import screw_arms
from ..model import AxisModel
from ..result import Drive


def rolling_loads(solution: Solution) -> Array:
    """Return the loads [case, position, bushing] in N that cause rolling friction."""
    loads: Array = np.where(np.isnan(solution.nominal), magnitude(solution.loads.forces), solution.nominal)
    return loads


def friction_in(model: AxisModel, cycle: Cycle, solution: Solution) -> Array:
    """Return the friction [case, position] of all bearings in N, by NB's formula F = mu W + f."""
    if cycle.friction is not None:
        return cycle.where_it_occurs(cycle.friction.forces.sum(axis=-1))
    friction: Array = cycle.where_it_occurs(rolling_loads(solution)) @ coefficients_of(model) + seal_drags(model).sum()
    return friction


def drive_of(model: AxisModel, cycle: Cycle, sharing: Sharing, solution: Solution) -> Drive:
    """Return the thrust that the drive needs against inertia, gravity, the forces along the travel and friction."""
    frictions = friction_in(model, cycle, solution).max(axis=1)
    friction, pushes = frictions.tolist(), cycle.drive_forces.tolist()
    peaks, levels = [], []
    for step in cycle.steps:
        peaks.append(max((pushes[case] + step.direction * friction[case] for case in step.every_case), key=abs))
        sizes = [abs(pushes[case] + step.direction * friction[case]) for cases in step.cases for case in cases]
        levels.append(min(sizes) + step.share * (max(sizes) - min(sizes)))
    holding = max(abs(pushes[case]) for case in cycle.rest_cases)

    rms = None
    durations = [step.duration for step in cycle.steps if step.duration is not None]
    if durations:
        rest = cycle.motion.rest
        heat = sum(level**2 * seconds for level, seconds in zip(levels, durations)) + holding**2 * rest
        rms = math.sqrt(heat / (sum(durations) + rest))
    peak = max(holding, *map(abs, peaks))
    each = _peak_of_each(model, cycle, sharing, frictions) if len(model.drive_points) > 1 else [peak]
    return Drive(
        peak,
        rms,
        max(friction),
        float(seal_drags(model).sum()),
        tuple(peaks),
        binding_ratio=None if cycle.friction is None else cycle.friction.gain,
        each=tuple((d.name, model.frame.world_point(d.at), thrust) for d, thrust in zip(model.drive_points, each)),
    )


def _peak_of_each(model: AxisModel, cycle: Cycle, sharing: Sharing, frictions: Array) -> list[float]:
    """Return each drive's peak thrust in N: an equal share, plus the couple that keeps the carriage square."""
    couples = -load_about_centroid(model, cycle)[..., 3:] @ sharing.held.T @ np.linalg.pinv(screw_arms(model))
    states = [(case, step.direction) for step in cycle.steps for case in step.every_case]
    cases, directions = np.array([*states, *((case, 0) for case in cycle.rest_cases)]).T
    shares = (cycle.drive_forces[cases] + directions * frictions[cases]) / len(model.drive_points)
    peaks: list[float] = np.abs(cycle.where_it_occurs(couples)[cases] + shares[:, None, None]).max(axis=(0, 1)).tolist()
    return peaks
