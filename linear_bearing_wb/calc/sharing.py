"""How a rigid carriage shares its load among equal radial springs."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..parts.part import BALL_SPLINE, SLIDE_GUIDE, SLIDE_TABLE
from .arrays import Array, cross
from .cycle import Cycle
from .layout import contact_groups
from .model import AxisModel, Bushing, Vec
from .solution import BushingLoads

TAKES_ROLL = (SLIDE_GUIDE, SLIDE_TABLE, BALL_SPLINE)
# A lever arm below this share of the pattern's size is drawing noise, and carries nothing.
RANK_TOLERANCE = 1e-4
SMALLEST_PATTERN = 25.0  # mm, for a pattern with no size of its own


@dataclass(frozen=True, eq=False)
class Sharing:
    """Linear maps from the load (Fy, Fz, Mx, My, Mz) about the bushings' centroid."""

    to_forces: Array  # [bushing, 2, 5]
    to_moments: Array  # [bushing, 3, 5]
    is_free_to_turn: bool  # nothing holds Mx
    groups: list[list[int]]

    def loads(self, model: AxisModel, cycle: Cycle) -> BushingLoads:
        load = load_about_centroid(model, cycle)
        return BushingLoads(
            np.einsum("bij,cpj->cpbi", self.to_forces, load), np.einsum("bij,cpj->cpbi", self.to_moments, load)
        )


def centroid_on_carriage(model: AxisModel, cycle: Cycle) -> Array:
    """[position, 3]: where the bushings' centroid is, seen from the carriage."""
    centroid = np.array([model.centroid])
    return centroid - cycle.positions[:, None] * (1.0, 0.0, 0.0) if model.shafts_move else centroid


def load_about_centroid(model: AxisModel, cycle: Cycle) -> Array:
    """[case, position, 5]"""
    force = cycle.forces[:, None, :]
    moment = cycle.moments[:, None, :] - cross(centroid_on_carriage(model, cycle), force)
    return np.concatenate([np.broadcast_to(force[..., 1:], (*moment.shape[:2], 2)), moment], axis=-1)


def sharing_of(model: AxisModel) -> Sharing:
    """Forces carry all that the pattern lets them; the bushings' own moments carry the rest."""
    bushings = model.bushings
    groups = contact_groups(bushings)
    takes_roll = tuple(b.part.family in TAKES_ROLL for b in bushings)
    return Sharing(*_maps(tuple(b.center for b in bushings), takes_roll, _in_one_plane(bushings, groups)), groups)


@lru_cache(maxsize=64)
def _maps(points: tuple[Vec, ...], takes_roll: tuple[bool, ...], in_one_plane: bool) -> tuple[Array, Array, bool]:
    centres = np.array(points) - np.mean(points, axis=0)
    levers = centres * (not in_one_plane, 1.0, 1.0)
    size = max(float(np.abs(levers).max()), SMALLEST_PATTERN)
    scale = np.array([1.0, 1.0, 1 / size, 1 / size, 1 / size])

    balance = _balance(levers) * scale[:, None]
    directions, strengths, _ = np.linalg.svd(balance)
    rank = int((strengths > RANK_TOLERANCE * strengths[0]).sum())
    uncarried = directions[:, rank:].T

    takes = np.array([[roll, True, True] for roll in takes_roll], dtype=float)
    by_moments = np.zeros((5, takes.size))
    by_moments[2:] = (np.eye(3)[:, None, :] * takes).reshape(3, -1)
    reach = uncarried @ by_moments
    left, reach_strengths, right = np.linalg.svd(reach, full_matrices=False)
    usable = reach_strengths > 100 * RANK_TOLERANCE
    to_moments = (right[usable].T / reach_strengths[usable]) @ left[:, usable].T @ uncarried

    to_forces = (np.linalg.pinv(balance, rcond=RANK_TOLERANCE) * scale) @ (np.eye(5) - by_moments @ to_moments)
    # Forces that stand a little apart along x make a small couple, which the moments take back.
    stray = (_balance(centres) - _balance(levers)) @ to_forces
    to_moments = to_moments - np.linalg.pinv(by_moments) @ stray
    return to_forces.reshape(-1, 2, 5), to_moments.reshape(-1, 3, 5), not usable.all()


def _in_one_plane(bushings: tuple[Bushing, ...], groups: list[list[int]]) -> bool:
    """True where the bushings, or touching pairs, overlap along the travel, and so have no lever to speak of."""
    if any(len(group) > 2 or (len(group) == 2 and not _has_pair_coefficient(bushings[group[0]])) for group in groups):
        return False
    stations = [sum(bushings[i].center[0] for i in group) / len(group) for group in groups]
    return max(stations) - min(stations) < 0.5 * min(b.length for b in bushings)


def _has_pair_coefficient(bushing: Bushing) -> bool:
    coefficients = bushing.part.moment_coefficients
    return coefficients is not None and coefficients.pitch_pair is not None


def _balance(points: Array) -> Array:
    """[5, 2 x bushing]: the load that radial forces at these points add up to."""
    x, y, z = points.T
    zero, one = np.zeros_like(x), np.ones_like(x)
    along_y = np.array([one, zero, -z, zero, x])
    along_z = np.array([zero, one, y, -x, zero])
    return np.stack([along_y, along_z], axis=-1).reshape(5, -1)
