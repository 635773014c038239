"""The equivalent loads of the catalogue method: the radial load, plus each moment times its coefficient."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ...parts.part import MomentCoefficients
from ..arrays import Array, magnitude
from ..contact.rows import direction_factors, row_factors
from ..families import family_named, family_of
from ..loads.block_loads import NEGLIGIBLE_MOMENT, own_loads
from ..loads.pairs import pair_coefficients
from ..loads.solution import BushingLoads, Solution
from ..model import AxisModel, Bushing
from ..model.layout import guides_share_a_plane

ROUND_OFF = 1e-9  # of the largest load
LEAST_FACTOR = 1e-9  # keeps a load that the open side cannot carry finite


def solution_of(model: AxisModel, loads: BushingLoads, pairing: tuple[float, ...]) -> Solution:
    """Return the equivalent loads for these loads.

    `pairing` is 1 for a bearing in a touching pair, and 0 for a single one.
    """
    loads = _without_round_off(loads)
    nominal = magnitude(loads.forces)
    dynamic, static = nominal.copy(), nominal.copy()
    by_moments = np.zeros(nominal.shape)
    has_moments, has_plane = loads.moments.any(), guides_share_a_plane(model)
    for i, bushing in enumerate(model.bushings):
        if not (has_moments or has_known_rows(bushing) or bushing.part.runs_on_rail):
            continue
        force, moment = loads.forces[:, :, i], loads.moments[:, :, i]
        radial = _radial(bushing, force)
        by_moments[:, :, i] = from_moment = _from_moment(bushing, moment, radial, pairing[i], has_plane)
        nominal[:, :, i] = dynamic[:, :, i] = static[:, :, i] = radial + from_moment
        family = family_of(bushing.part)
        if family.has_own_equivalent:
            own = own_loads(bushing, model.sense, force, moment, moment_coefficients(bushing, pairing[i]))
            dynamic[:, :, i], static[:, :, i] = family.equivalent_loads(bushing.part, own)
            nominal[:, :, i] = dynamic[:, :, i]
        elif has_known_rows(bushing):
            by_force = position_factors(bushing, -model.sense * force)
            by_moment = _moment_factors(bushing, moment)
            static[:, :, i] = radial / by_force[0] + from_moment / by_moment[0]
            dynamic[:, :, i] = radial / by_force[1] + from_moment / by_moment[1]
    dynamic /= [1.0 if has_known_rows(b) else _worst_position(b.part.family, b.part.ball_rows) for b in model.bushings]
    return Solution(loads, nominal, dynamic, static, pairing, by_moments)


@lru_cache(maxsize=None)
def _worst_position(family: str, rows: int | None) -> float:
    """Return the factor on C for the worst position of the ball rows.

    With 4 to 6 rows the worst is a load on a row, as the makers say. With 3 or with many, it is a load between rows.
    """
    if not family_named(family).has_ball_rows or rows is None or rows in (4, 5, 6):
        return 1.0
    return min(row_factors(rows, 180 / rows * step / 12).dynamic for step in range(13))


def has_known_rows(bushing: Bushing) -> bool:
    """Return whether it is known in which directions the bushing's ball rows lie."""
    part = bushing.part
    is_fixed = bushing.row_angle is not None and part.ball_rows is not None
    return family_of(part).has_ball_rows and (part.is_open or is_fixed)


def position_factors(bushing: Bushing, pressing: Array) -> tuple[Array, Array, Array]:
    """Return the static, dynamic and deflection factors [...] for a shaft that presses on the bushing along `pressing`
    [..., 2].
    """
    part = bushing.part
    datum = bushing.orientation if part.is_open else bushing.row_angle or 0.0
    static, dynamic, deflection = direction_factors(part, np.arctan2(pressing[..., 1], pressing[..., 0]) - datum)
    # No maker rates an open bushing above its table, whatever the direction.
    most = 1.0 if part.is_open else math.inf
    return np.clip(static, LEAST_FACTOR, most), np.clip(dynamic, LEAST_FACTOR, most), deflection


def roll_pitch_yaw(bushing: Bushing, moment: Array, has_plane: bool = True) -> Array:
    """Return the sizes [..., 3] of a moment's parts in N mm: about a block's own axes, or else the model's.

    NB's pitch and yaw refer to the plane of the shafts. Without one, a round bushing's whole tilting moment is pitch.
    """
    sizes: Array = np.abs(moment)
    if bushing.part.runs_on_rail:
        sizes[..., 1:] = np.abs(_sideways_and_up(bushing, moment[..., 1:]))
    elif not has_plane:
        sizes[..., 1], sizes[..., 2] = magnitude(moment[..., 1:]), 0.0
    return sizes


def _sideways_and_up(bushing: Bushing, vectors: Array) -> Array:
    cos, sin = math.cos(bushing.orientation), math.sin(bushing.orientation)
    turned: Array = vectors @ np.array([[sin, cos], [-cos, sin]])
    return turned


def _radial(bushing: Bushing, force: Array) -> Array:
    if bushing.part.runs_on_rail:
        total: Array = np.abs(_sideways_and_up(bushing, force)).sum(axis=-1)
        return total
    return magnitude(force)


def moment_coefficients(bushing: Bushing, pairing: float) -> tuple[float | None, float | None, float | None]:
    """Return the load per unit of this bearing's own roll, pitch and yaw moment, in 1/mm.

    One of a pair carries half of the pair's moment.
    """
    known = bushing.part.moment_coefficients or MomentCoefficients("")
    roll = 0.0 if family_of(bushing.part).has_torque_life else known.roll
    alone, pair = (known.pitch, known.yaw or known.pitch), pair_coefficients(bushing.part)
    if pair is None or not pairing:
        return (roll, *alone)
    pitch, yaw = (pairing * 2 * two + (1 - pairing) * (one or 2 * two) for one, two in zip(alone, pair))
    return roll, pitch, yaw


def _from_moment(bushing: Bushing, moment: Array, radial: Array, pairing: float, has_plane: bool) -> Array:
    total = np.zeros(radial.shape)
    if not moment.any():
        return total
    parts = np.moveaxis(roll_pitch_yaw(bushing, moment, has_plane), -1, 0)
    for size, coefficient in zip(parts, moment_coefficients(bushing, pairing)):
        if coefficient is None:
            total[size > NEGLIGIBLE_MOMENT * radial * bushing.length] = np.nan
        else:
            total += coefficient * size
    return total


def _moment_factors(bushing: Bushing, moment: Array) -> tuple[Array | float, Array | float]:
    """Return the static and dynamic factors for a moment.

    It presses the two ends in opposite directions, and the worse end counts.
    """
    if not bushing.part.is_open or not moment.any():
        return 1.0, 1.0
    pressing = np.stack([moment[..., 2], -moment[..., 1]], axis=-1)
    one, other = position_factors(bushing, pressing), position_factors(bushing, -pressing)
    return np.minimum(one[0], other[0]), np.minimum(one[1], other[1])


def _without_round_off(loads: BushingLoads) -> BushingLoads:
    lever = 1000.0  # mm, to weigh moments against forces
    floor = ROUND_OFF * max(np.abs(loads.forces).max(), np.abs(loads.moments).max() / lever, 1.0)
    return BushingLoads(
        np.where(np.abs(loads.forces) > floor, loads.forces, 0.0),
        np.where(np.abs(loads.moments) > floor * lever, loads.moments, 0.0),
    )
