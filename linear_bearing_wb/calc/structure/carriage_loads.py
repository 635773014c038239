"""The loads on a carriage, about the drawn centroid of its bushings and along the axis's own x, y and z."""

from __future__ import annotations

import itertools

import numpy as np

from ..arrays import Array, cross
from ..loads.cycle import Cycle
from ..loads.sharing import centroid_on_carriage, load_about_centroid
from ..model import AxisModel
from .constraints import arm_of
from .rigid_body import X, rigid_map


def load_of(model: AxisModel, forces: Array, points: Array) -> Array:
    """[..., 6], of forces[..., force, 3] that act at points[..., force, 3]."""
    moments = cross(points - model.centroid, forces).sum(axis=-2)
    return np.concatenate([np.broadcast_to(forces.sum(axis=-2), moments.shape), moments], axis=-1)


def cycle_loads(model: AxisModel, cycle: Cycle) -> Array:
    """[case, position or 1, 6]: all that the bushings and the drive take between them."""
    across = load_about_centroid(model, cycle)
    loads = np.concatenate([np.zeros((*across.shape[:2], 1)), across], axis=-1)
    if model.shafts_move:
        loads[..., 3:] += cross(centroid_on_carriage(model, cycle) - model.centroid, loads[..., :3])
    total: Array = loads - cycle.drive_forces[:, None, None] * rigid_map(arm_of(model, model.drive_center))[X]
    return total


def placings(model: AxisModel) -> Array:
    """[placing, rider, 3]: the carried axes' offsets, with each at one end of its stroke."""
    ends = list(itertools.product(*(rider.ends for rider in model.riders)))
    return np.array(ends, dtype=float).reshape(len(ends), len(model.riders), 3)


def _rides(model: AxisModel) -> Array:
    """[mass, rider]: 1 where the mass moves with that carried axis."""
    return np.array([[r in mass.riders for r in range(len(model.riders))] for mass in model.moving_masses], dtype=float)


def mass_points(model: AxisModel, offsets: Array) -> Array:
    """[..., mass, 3]: where the moving masses are, with the carried axes at offsets[..., rider, 3]."""
    points: Array = np.array([mass.at for mass in model.moving_masses]) + _rides(model) @ offsets
    return points


def weight_loads(model: AxisModel, field: Array, offsets: Array) -> Array:
    """[..., 6]: of the moving masses under a field[3] in m/s2, and of the belts' tension, which is always there."""
    kg = np.array([mass.kg for mass in model.moving_masses])
    centre = (kg @ np.array([mass.at for mass in model.moving_masses]) + kg @ _rides(model) @ offsets) / (kg.sum() or 1)
    loads = load_of(model, kg.sum() * field[None], centre[..., None, :])
    for pull in model.pulley_forces:
        loads += load_of(
            model, np.array([pull.vector]), pull.at + offsets[..., list(pull.riders), :].sum(-2)[..., None, :]
        )
    return loads


def force_loads(model: AxisModel, cycle: Cycle) -> Array:
    """[case, 6]: of the outside forces alone."""
    forces = slice(len(model.moving_masses), len(model.moving_masses) + len(model.forces))
    return load_of(model, cycle.applied[:, forces], cycle.points[:, forces])


def inertia_loads(model: AxisModel, cycle: Cycle) -> Array:
    """Return the loads [case, 6] that the accelerations of this and the other axes cause, without the weights."""
    kg = np.array([mass.kg for mass in model.moving_masses])
    return load_of(model, cycle.applied[:, : len(kg)] - np.outer(kg, model.gravity), cycle.points[:, : len(kg)])


def own_accelerations(cycle: Cycle) -> Array:
    """Return the axis's own acceleration along its travel in each case [case], in m/s2."""
    values = np.zeros(len(cycle.forces))
    for step in cycle.steps:
        values[step.every_case] = step.acceleration
    return values


def accelerations(model: AxisModel) -> Array:
    """[acceleration, 3]: the axis's own as set, and those of the axes that carry it."""
    own = max(model.duty.acceleration or 0.0, model.duty.deceleration or 0.0)
    every = [(own, 0.0, 0.0), *(carrier.acceleration for carrier in model.carriers)]
    return np.array([vector for vector in every if any(vector)], dtype=float).reshape(-1, 3)
