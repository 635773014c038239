"""Friction, and the thrust that the drive needs."""

from __future__ import annotations

import math

import numpy as np

from . import factors
from .arrays import magnitude
from .cycle import Cycle
from .model import AxisModel
from .result import Drive
from .solution import Solution


def drive_of(model: AxisModel, cycle: Cycle, solution: Solution) -> Drive:
    """F = mu W + f (NB), against the motion, on top of inertia, gravity and the forces along the travel."""
    duty = model.duty
    parts = [bushing.part for bushing in model.bushings]
    coefficients = np.array([duty.friction or factors.friction_coefficient(part) for part in parts])
    seals = sum(factors.seal_drag(p) if duty.seal_drag is None else duty.seal_drag for p in parts if p.seals != 0)
    loads = np.where(np.isnan(solution.nominal), magnitude(solution.loads.forces), solution.nominal)
    friction = ((cycle.where_it_occurs(loads) @ coefficients).max(axis=1) + seals).tolist()

    pushes = cycle.drive_forces.tolist()
    peaks, levels = [], []
    for step in cycle.steps:
        thrusts = [pushes[case] + step.direction * friction[case] for cases in step.cases for case in cases]
        peak, least = max(thrusts, key=abs), min(map(abs, thrusts))
        peaks.append(peak)
        levels.append(least + step.share * (abs(peak) - least))
    holding = max(abs(pushes[case]) for case in cycle.rest_cases)

    rms = None
    durations = [step.duration for step in cycle.steps if step.duration is not None]
    if durations:
        rest = cycle.motion.rest
        heat = sum(level**2 * seconds for level, seconds in zip(levels, durations)) + holding**2 * rest
        rms = math.sqrt(heat / (sum(durations) + rest))
    return Drive(max(holding, *map(abs, peaks)), rms, max(friction), seals, tuple(peaks))
