"""How a rigid carriage shares its load among its bearings, which are taken as equal radial springs.

This is the minimum-norm solution of the equations of equilibrium. For a regular layout it gives the makers' formulas.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Callable, Tuple

import numpy as np

from ..arrays import Array, cross
from ..families import family_of
from ..model import AxisModel, Bushing, Vec
from ..model.layout import contact_groups, tracks_of
from .cycle import Cycle
from .pairs import pair_coefficients, pair_is_estimated, pairs_of
from .solution import BushingLoads
from .twin_screws import held_points as held_points
from .twin_screws import screw_couple

# A spacing below this share of a full lever carries nothing; a full lever is a bushing's length, or a rail's width.
LEAST_LEVER = 0.1
NARROWEST_RAIL = 10.0  # mm
ONE_LINE = 0.5  # mm: round bushings this near to one line cannot keep the carriage from turning

# For some bushings, the maps from the load about their centroid to their forces and to their moments; see `Sharing`.
LoadMaps = Callable[[Tuple[Bushing, ...]], Tuple[Array, Array]]


@dataclass(frozen=True, eq=False)
class Sharing:
    """The matrices that give each bearing's load from the load (Fy, Fz, Mx, My, Mz) about the bearings' centroid."""

    to_forces: Array  # [bushing, 2, 5]
    to_moments: Array  # [bushing, 3, 5]
    is_free_to_turn: bool  # nothing resists Mx
    groups: list[list[int]]
    pairing: tuple[float, ...]  # see `Pairs`
    held: Array  # [2, 2]: from (My, Mz) to what screws in step take, which the maps leave out
    belt: BushingLoads | None = None  # [bushing, ...]: what belts add. It is in balance by itself
    screw_stiffness: Array | None = None  # [2, 2]: see `ScrewCouple`

    def loads(self, model: AxisModel, cycle: Cycle) -> BushingLoads:
        """Return the bearings' loads in every case of the cycle."""
        return self.share(load_about_centroid(model, cycle))

    def share(self, load: Array) -> BushingLoads:
        """Return the bearings' loads for a load [..., 5] in N and N mm, with what the belts add."""
        forces, moments = apply_maps(self.to_forces, self.to_moments, load)
        if self.belt is None:
            return BushingLoads(forces, moments)
        return BushingLoads(forces + self.belt.forces, moments + self.belt.moments)


def apply_maps(to_forces: Array, to_moments: Array, load: Array) -> tuple[Array, Array]:
    """Return the forces [..., bushing, 2] in N and the moments [..., bushing, 3] in N mm for a load [..., 5]."""
    flat, shape = load.reshape(-1, 5), (*load.shape[:-1], len(to_forces), -1)
    return (flat @ to_forces.reshape(-1, 5).T).reshape(shape), (flat @ to_moments.reshape(-1, 5).T).reshape(shape)


def centroid_on_carriage(model: AxisModel, cycle: Cycle) -> Array:
    """Return [position, 3]: the bearings' centroid in mm, in coordinates that move with the carriage."""
    centroid = np.array([model.centroid])
    return centroid - cycle.positions[:, None] * (1.0, 0.0, 0.0) if model.shafts_move else centroid


def load_about_centroid(model: AxisModel, cycle: Cycle) -> Array:
    """Return [case, position, 5]: the load (Fy, Fz, Mx, My, Mz) about the bearings' centroid, in N and N mm."""
    force = cycle.forces[:, None, :]
    moment = cycle.moments[:, None, :] - cross(centroid_on_carriage(model, cycle), force)
    load = np.empty((*moment.shape[:2], 5))
    load[..., :2], load[..., 2:] = force[..., 1:], moment
    if cycle.friction is not None:
        load[..., 3:] += cycle.friction.moments
    return load


def sharing_of(model: AxisModel) -> Sharing:
    """Return the makers' sharing: forces carry all that they have a lever for, and the bushings' moments the rest."""
    return sharing_from(model, _makers_maps)


def sharing_from(model: AxisModel, maps_of: LoadMaps) -> Sharing:
    """Return the sharing by these maps, with what the screws take off the guides and what the belts add."""
    bushings = model.bushings
    to_forces, to_moments = maps_of(bushings)
    belt = _belt_loads(model, to_forces, to_moments, maps_of)
    screws = screw_couple(model)
    if screws.share.any():
        left = np.eye(5)
        left[3:, 3:] -= screws.share
        to_forces, to_moments = to_forces @ left, to_moments @ left
    takes_roll = any(family_of(bushing.part).takes_roll for bushing in bushings)
    is_free = not takes_roll and lies_on_one_line(np.array([b.center for b in bushings]) - model.centroid)
    groups, pairing = contact_groups(bushings), pairs_of(bushings).pairing
    return Sharing(to_forces, to_moments, is_free, groups, pairing, screws.share, belt, screws.stiffness)


def lies_on_one_line(centres: Array) -> bool:
    """Say whether centres [bushing, 3], in mm from their centroid, give no lever against roll."""
    return float(np.hypot(centres[:, 1], centres[:, 2]).max()) < ONE_LINE


def _makers_maps(bushings: tuple[Bushing, ...]) -> tuple[Array, Array]:
    pairs, parts = pairs_of(bushings), [b.part for b in bushings]
    takes_roll = tuple(family_of(part).takes_roll for part in parts)
    is_rated_in_pairs = [pair_coefficients(part) is not None for part in parts]
    # A stagger is a full lever from one length, or from half of it where a block's maker rates no pair.
    is_long = [rated and not (p.runs_on_rail and pair_is_estimated(p)) for p, rated in zip(parts, is_rated_in_pairs)]
    length = sum(b.length * (1.0 if long else 0.5) for b, long in zip(bushings, is_long)) / len(parts)
    width = max(max(part.bore for part in parts), NARROWEST_RAIL)
    # A moment goes to those that are rated for one, if any is.
    takes_pitch = tuple(
        1.0 if part.moment_coefficients and part.moment_coefficients.pitch else pairing * rated
        for part, pairing, rated in zip(parts, pairs.pairing, is_rated_in_pairs)
    )
    return _maps(tuple(b.center for b in bushings), pairs.stations, takes_roll, takes_pitch, length, width)


@lru_cache(maxsize=64)
def _maps(
    points: tuple[Vec, ...],
    stations: tuple[float, ...],
    takes_roll: tuple[bool, ...],
    takes_pitch: tuple[float, ...],
    length: float,
    width: float,
) -> tuple[Array, Array]:
    count = len(points)
    centres = np.array(points) - np.mean(points, axis=0)
    if not any(takes_roll) and lies_on_one_line(centres):
        centres[:, 1:] = 0.0
    as_levers = centres.copy()
    as_levers[:, 0] = np.array(stations) - np.mean(stations)
    balance, counted = balance_of(centres), balance_of(as_levers)

    to_forces = balance[:2].T @ np.eye(5)[:2] / count
    if any(takes_roll):
        wanted = np.diag(1 / np.array([width, length, length]))
        wanted_of_counted = wanted
    else:
        # Only forces can resist the roll. Pitch and yaw get the patterns of forces that cause no roll.
        by_roll = balance[2] / (balance[2] @ balance[2] or 1.0)
        to_forces[:, 2] += by_roll
        wanted, wanted_of_counted = (np.c_[-rows[3:] @ by_roll, np.eye(2)] / length for rows in (balance, counted))
    levers, counted = wanted @ balance[2:], wanted_of_counted @ counted[2:]
    squares, directions = np.linalg.eigh(counted @ counted.T)
    spacings = 2 * np.sqrt(np.maximum(squares, 0.0) / count)
    by_lever = 1 - np.clip((1 - spacings) / (1 - LEAST_LEVER), 0.0, 1.0) ** 2
    shared = (directions * by_lever) @ directions.T
    to_forces[:, 2:] += np.linalg.pinv(levers, rcond=1e-9) @ shared @ wanted if by_lever.any() else 0.0

    left = (np.eye(5) - balance @ to_forces)[2:]
    left[np.abs(left) < 1e-11] = 0.0
    weights = np.array([takes_roll, *[takes_pitch if any(takes_pitch) else np.ones(count)] * 2], dtype=float).T
    weights /= np.maximum(weights.sum(axis=0), 1e-300)
    return to_forces.reshape(count, 2, 5), weights[:, :, None] * left


def balance_of(points: Array) -> Array:
    """Return [5, 2 x bushing]: the load that radial forces at points [bushing, 3] add up to."""
    x, y, z = points.T
    balance = np.zeros((5, len(points), 2))
    balance[0, :, 0] = balance[1, :, 1] = 1.0
    balance[2, :, 0], balance[2, :, 1], balance[3, :, 1], balance[4, :, 0] = -z, y, -x, x
    return balance.reshape(5, -1)


def _belt_loads(model: AxisModel, to_forces: Array, to_moments: Array, maps_of: LoadMaps) -> BushingLoads | None:
    """Return what the belts add to the bearings' loads.

    On a rigid carriage a belt's forces would cancel, so each goes to the guide beside its pulley.
    """
    if not model.pulley_forces or model.shafts_move:
        return None
    tracks, centres = tracks_of(model.bushings), np.array([b.center for b in model.bushings])
    if len(tracks) < 2:
        return None
    middles = np.array([centres[track].mean(axis=0) for track in tracks])
    forces, moments = np.zeros((len(centres), 2)), np.zeros((len(centres), 3))
    for pull in model.pulley_forces:
        distances = np.linalg.norm((middles - pull.at)[:, 1:], axis=1)
        nearest, other = np.argsort(distances)[:2]
        # A pulley midway between two guides is beside neither.
        across = np.array([0.0, *pull.vector[1:]]) * min(2 * (1 - distances[nearest] / distances[other]), 1.0)
        track = tracks[nearest]
        own = maps_of(tuple(model.bushings[i] for i in track))
        local = apply_maps(own[0], own[1], np.r_[across[1:], cross(pull.at - middles[nearest], across)])
        forces[track] += local[0]
        moments[track] += local[1]
    total = balance_of(centres - model.centroid) @ forces.ravel() + np.r_[0.0, 0.0, moments.sum(axis=0)]
    rigid = apply_maps(to_forces, to_moments, total)
    return BushingLoads(forces - rigid[0], moments - rigid[1])
