"""Friction at the bearings, and self-locking.

Friction turns the carriage about its drive point. That presses the bearings harder, which causes more friction.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...parts.guide_rules import preload_of
from ..arrays import Array, magnitude
from ..life import factors
from ..model import AxisModel
from .cycle import Cycle, Friction
from .normal_forces import contact_sharing, guide_stiffnesses, with_one_guide_bearing
from .sharing import NARROWEST_RAIL, Sharing, apply_maps, load_about_centroid

MOST_ROUNDS = 60
SETTLED = 1e-10


def coefficients_of(model: AxisModel) -> Array:
    """Return the friction coefficient [bushing] of each bearing."""
    return np.array([model.duty.friction or factors.friction_coefficient(b.part) for b in model.bushings])


def seal_drags(model: AxisModel) -> Array:
    """Return the drag [bushing] of each bearing's seals in N."""
    given = model.duty.seal_drag
    parts = [bushing.part for bushing in model.bushings]
    return np.array([0.0 if p.seals == 0 else factors.seal_drag(p) if given is None else given for p in parts])


def seals_left_out(model: AxisModel) -> Array:
    """Return the seal drag [bushing] in N that counts in the thrust but not in the loads, as it is only the top of a
    wide range.
    """
    return seal_drags(model) * (model.duty.seal_drag is None)


def pressing_forces(model: AxisModel, forces: Array, moments: Array) -> Array:
    """Return the normal force [..., bushing] in N, from forces [..., bushing, 2] and moments [..., bushing, 3] in N mm.

    A bearing that carries a pitch or yaw moment presses on its two ends. One that carries roll presses on its two
    sides.
    """
    lengths = np.array([bushing.length for bushing in model.bushings])
    couple = np.stack([moments[..., 2], -moments[..., 1]], axis=-1) / lengths[:, None]
    pressing: Array = magnitude(forces / 2 + couple) + magnitude(forces / 2 - couple)
    pressing += 2 * np.abs(moments[..., 0]) / [bushing.part.bore or NARROWEST_RAIL for bushing in model.bushings]
    return pressing


def with_friction(model: AxisModel, cycle: Cycle) -> Cycle:
    """Return the cycle with its friction.

    If the carriage locks there is no equilibrium, so only the friction of the loads counts.
    """
    if not model.friction_feeds_back:
        return cycle
    middle = (cycle.travel.start + cycle.travel.end) / 2
    loop = _FrictionLoop(model, contact_sharing(model, guide_stiffnesses(model, middle)))
    load, gain = load_about_centroid(model, cycle), loop.gain()
    directions = cycle.directions[:, None, None]
    moments = loop.settle(load, directions) if gain < 1 - 1e-9 else np.zeros((*load.shape[:2], 2))
    forces = (loop.forces(load, moments) + seals_left_out(model)) * np.abs(directions)
    return replace(cycle, friction=Friction(forces, moments, gain, loop.load_gain(cycle)))


def binding_ratio_on_one_guide(model: AxisModel) -> float:
    """Return the friction for each newton of thrust if one guide takes the whole couple; the worst guide counts."""
    loops = (_FrictionLoop(model, contact_sharing(model, each)) for each in with_one_guide_bearing(model))
    return max((loop.gain() for loop in loops), default=0.0)


class _FrictionLoop:
    def __init__(self, model: AxisModel, sharing: Sharing) -> None:
        self.model, self.sharing, self.coefficients = model, sharing, coefficients_of(model)
        self.seals = seal_drags(model) - seals_left_out(model)
        self.preloads = np.array([preload_of(b.part) if b.part.is_guide_block else 0.0 for b in model.bushings])
        _, beside, above = (np.array(model.drive_center) - [b.center for b in model.bushings]).T
        self.arms = np.stack([above, -beside], axis=-1)  # (My, Mz) of a unit of friction, moving along +x

    def forces(self, load: Array, moments: Array) -> Array:
        twisted = load + np.concatenate([np.zeros((*moments.shape[:-1], 3)), moments], axis=-1)
        loads = self.sharing.share(twisted)
        pressing = np.maximum(pressing_forces(self.model, loads.forces, loads.moments), self.preloads)
        forces: Array = self.coefficients * pressing + self.seals
        return forces

    def settle(self, load: Array, directions: Array) -> Array:
        """Return the moments m [case, position, 2] in N mm that equal the moments of the friction under load + m.

        The method is fixed-point iteration. That is slow near locking, so Newton's step is taken wherever it is better.
        """

        def miss(moments: Array) -> Array:
            missed: Array = directions * (self.forces(load, moments) @ self.arms) - moments
            return missed

        moments = np.zeros((*load.shape[:2], 2))
        error = miss(moments)
        scale = magnitude(error)[..., None] + 1e-30
        for _ in range(MOST_ROUNDS):
            size = scale + magnitude(moments)[..., None]
            if (np.abs(error) <= SETTLED * size).all():
                break
            by_y, by_z = (miss(moments + 1e-7 * size * np.eye(2)[:, None, None]) - error) / (1e-7 * size)
            determinant = by_y[..., 0] * by_z[..., 1] - by_y[..., 1] * by_z[..., 0]
            step = np.stack([_cross(by_z, error), _cross(error, by_y)], axis=-1)
            trials = moments + np.stack([step / np.maximum(determinant, 1e-12)[..., None], error])
            errors = miss(trials)
            is_better = (magnitude(errors[0]) <= magnitude(errors[1]))[..., None]
            moments, error = np.where(is_better, trials[0], trials[1]), np.where(is_better, errors[0], errors[1])
        return moments

    def _by_moment(self, moments: Array) -> Array:
        """Return the friction [..., bushing] in N that these moments [..., 2] alone cause."""
        load = np.concatenate([np.zeros((*moments.shape[:-1], 3)), moments], axis=-1)
        loads = apply_maps(self.sharing.to_forces, self.sharing.to_moments, load)
        forces: Array = self.coefficients * pressing_forces(self.model, *loads)
        return forces

    def gain(self) -> float:
        """Return the largest ratio of the friction's moment to the moment that causes it, found by power iteration."""
        angles = np.linspace(0.0, np.pi, 6, endpoint=False)
        moments, gains = np.stack([np.cos(angles), np.sin(angles)], axis=-1), np.zeros(len(angles))
        for _ in range(MOST_ROUNDS):
            moments = self._by_moment(moments) @ self.arms
            before, gains = gains, magnitude(moments)
            moments /= np.maximum(gains, 1e-300)[:, None]
            if np.abs(gains - before).max() < SETTLED:
                break
        gain = float(np.sqrt(gains * before).max())
        return gain if gain > 1e-9 else 0.0

    def load_gain(self, cycle: Cycle) -> float:
        along = cycle.applied[..., 0]
        moments = np.stack(
            [(along * cycle.points[..., 2]).sum(axis=1), -(along * cycle.points[..., 1]).sum(axis=1)], -1
        )
        pushes = np.abs(along).sum(axis=1) / 2
        return float((self._by_moment(moments).sum(axis=1) / np.maximum(pushes, 1e-6)).max())


def _cross(a: Array, b: Array) -> Array:
    product: Array = a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
    return product
