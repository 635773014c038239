"""The kinematics and the mass matrix of a rigid body, for small movements."""

from __future__ import annotations

from typing import Iterable

import numpy as np

from ..arrays import Array
from ..model.payload import Mass

X, Y, Z, ROLL, PITCH, YAW = range(6)

# [component of the arm, component of the translation, component of the movement]: the cross product rotation x arm
_CROSS_PRODUCT = np.zeros((3, 6, 6))
for _arm, _moves, _turn in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
    _CROSS_PRODUCT[_arm, _moves, 3 + _turn], _CROSS_PRODUCT[_arm, _turn, 3 + _moves] = 1.0, -1.0


def transfer(arms: Array) -> Array:
    """Return the matrices [..., 6, 6] that carry a movement from its reference point along arms[..., 3].

    The transpose carries a load the other way, from the end of the arm to the reference point.
    """
    matrices: Array = (arms @ _CROSS_PRODUCT.reshape(3, 36)).reshape(*arms.shape[:-1], 6, 6) + np.eye(6)
    return matrices


def rigid_map(arms: Array) -> Array:
    """Return the matrices [..., 3, 6] that give the translation of the points at arms[..., 3] from a movement."""
    return transfer(arms)[..., :3, :]


def both_ways(axes: Array) -> Array:
    """Return the matrices [..., 6, 6] that apply the rotations axes[..., 3, 3] to a force and to a moment."""
    matrices = np.zeros((*axes.shape[:-2], 6, 6))
    matrices[..., :3, :3] = matrices[..., 3:, 3:] = axes
    return matrices


def mass_matrix(masses: Iterable[Mass], reference: Array) -> Array:
    """Return the mass matrix [6, 6] of these masses as one rigid body, about the reference point, in kg and mm."""
    listed = list(masses)
    moves = rigid_map(np.array([mass.at for mass in listed]).reshape(-1, 3) - reference).reshape(-1, 6)
    matrix: Array = (moves.T * np.repeat([mass.kg for mass in listed], 3)) @ moves
    matrix[3:, 3:] += sum((np.array(mass.inertia) for mass in listed if mass.inertia), np.zeros((3, 3)))
    return matrix


def square_roots(matrices: Array) -> Array:
    """Return the matrices R [..., n, n] with R' R = M, for symmetric matrices M that may be singular."""
    strengths, shapes = np.linalg.eigh(matrices)
    roots: Array = np.sqrt(np.maximum(strengths, 0.0))[..., None] * np.swapaxes(shapes, -1, -2)
    return roots
