"""The angles of each bushing's ball rows that give the shortest life, the highest ball load and the longest life."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, magnitude
from ..model import Bushing
from .equilibrium import ElasticAxis

TRIALS = 6  # between one row and the next
COARSE = 5  # The angles are chosen from every fifth position of the carriage.
LOOSE_TOLERANCE = 1e-4


@dataclass(frozen=True, eq=False)
class Orientations:
    """Angles [bushing] of the ball rows in radians. The first two are the user's own wherever the user gives them."""

    for_life: Array
    for_peak: Array
    best: Array
    pressing: Array  # the direction in which the shaft presses hardest, by the catalogue method


def can_be_turned(bushing: Bushing) -> bool:
    """Return whether the user could choose the angle of the bushing's ball rows."""
    return not bushing.part.is_open and bushing.part.ball_rows is not None


def orientations_of(axis: ElasticAxis, is_rough: bool = False) -> Orientations:
    """Return the worst and the best angles, from a few trials and parabolic interpolation.

    All bushings are turned together, since the angle of one hardly changes the loads of another. If `is_rough`, each
    free bushing simply has a row under its largest load.
    """
    bushings = axis.model.bushings
    pressing = _pressing(axis)
    given = [_given_angle(bushing) for bushing in bushings]
    first = np.array([free if angle is None else angle for angle, free in zip(given, pressing)])
    steps = np.array([0.0 if ring.is_open else ring.step / TRIALS for ring in axis.contacts.rings])
    if is_rough or not steps.any():
        return Orientations(first, first, first, pressing)

    positions = np.arange(0, len(axis.cycle.positions), COARSE)
    trials: Array = first + steps * np.arange(TRIALS, dtype=float)[:, None]
    solution = axis.solve(axis.loads[:, positions], positions, trials[:, None, None], None, LOOSE_TOLERANCE).solution
    means = np.array([axis.means(loads) for loads in solution.dynamic])
    # A force that acts only between two of these positions counts at both.
    is_near = np.abs(np.arange(len(axis.cycle.positions))[:, None] - positions) < COARSE
    peaks = (solution.static * (axis.cycle.occurs @ is_near)[..., None]).max(axis=(1, 2))
    is_free = np.array([angle is None for angle in given])
    for_life = first + is_free * steps * _peak_position(means)
    best = np.where([can_be_turned(bushing) for bushing in bushings], first + steps * _peak_position(-means), for_life)
    return Orientations(for_life, first + is_free * steps * _peak_position(peaks), best, pressing)


def _given_angle(bushing: Bushing) -> float | None:
    if bushing.part.is_open:
        return bushing.orientation
    return bushing.row_angle if can_be_turned(bushing) else None


def _pressing(axis: ElasticAxis) -> Array:
    model = axis.model
    forces = -model.sense * axis.sharing.loads(model, axis.cycle).forces.reshape(-1, len(model.bushings), 2)
    largest = forces[magnitude(forces).argmax(axis=0), np.arange(len(model.bushings))]
    angles: Array = np.arctan2(largest[:, 1], largest[:, 0])
    return angles


def _peak_position(values: Array) -> Array:
    """Return where the periodic values [trial, bushing] peak, in trials, from a parabola through the highest three."""
    highest, bushings = values.argmax(axis=0), np.arange(values.shape[1])
    before, top, after = (values[(highest + shift) % TRIALS, bushings] for shift in (-1, 0, 1))
    summit: Array = highest + (after - before) / np.maximum(2 * (2 * top - before - after), 1e-12)
    return summit
