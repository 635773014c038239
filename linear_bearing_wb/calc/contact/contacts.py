"""The balls of all bushings of an axis, as one nonlinear spring with Hertz contacts.

Along a bushing, the carriage's movement relative to the shaft is a sum of a few shapes: offset, tilt and the shaft's
curvature. `movement` [bushing, shape, plane, state] holds the amount of each in mm. A state is one load case at one
position. The states come last because numpy is fastest along a long last dimension. Bushings with fewer rows or balls
are padded with balls that carry nothing.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..model import AxisModel
from .balls import estimate_balls
from .hertz import LIFE_EXPONENT, contact_constant
from .rows import plausible_rings

OFFSET, TILT = 0, 1
# A long type's two sets of balls are far enough apart to feel the shaft bend into an S as well.
SHAPES, SHAPES_IF_LONG = 3, 4


class BallContacts:
    """Gives the ball loads, the forces and the tangent stiffness for a movement of the bushings."""

    def __init__(self, model: AxisModel, shapes: int | None = None) -> None:
        bushings = model.bushings
        self.balls = [estimate_balls(b.part, b.ball_diameter, b.balls_per_row) for b in bushings]
        self.rings = [plausible_rings(b.part)[0] for b in bushings]
        self.per_row = np.array([balls.per_row for balls in self.balls])
        self.constants = np.array([contact_constant(g.diameter, b.part.bore) for g, b in zip(self.balls, bushings)])
        self.clearances = np.array([b.clearance for b in bushings], dtype=float)
        # The tilt shape is 1 at this distance from the centre.
        self.arms = np.array([math.sqrt(np.mean(balls.stations**2)) for balls in self.balls])
        self.free_tilts = self.arms * np.radians([b.part.self_alignment or 0.0 for b in bushings])
        self._sense = model.sense

        shapes = shapes or (SHAPES_IF_LONG if any(balls.gap for balls in self.balls) else SHAPES)
        count, rows, per_row = len(bushings), max(len(ring.angles) for ring in self.rings), self.per_row.max()
        self.stations = np.zeros((count, per_row))
        self.shapes = np.zeros((count, shapes, per_row))
        self._angles = np.zeros((count, rows, 1))
        self._constants = np.zeros((count, rows, per_row, 1))
        for i, (balls, ring) in enumerate(zip(self.balls, self.rings)):
            self.stations[i, : balls.per_row] = balls.stations
            self.shapes[i, : balls.per_row, : balls.per_row] = _shapes(balls.stations / self.arms[i], shapes)
            self._angles[i, : len(ring.angles), 0] = ring.angles
            self._constants[i, : len(ring.angles), : balls.per_row] = self.constants[i]
        self._shape_pairs = (self.shapes[:, :, None] * self.shapes[:, None]).reshape(count, 1, -1, per_row)
        self._has_plates = shapes > TILT and bool(self.free_tilts.any())

    def normals(self, row_angles: Array) -> Array:
        """Return [bushing, row, plane, state]: the direction that compresses each row, for `row_angles` [bushing,
        state] in radians.
        """
        angles = self._angles + row_angles[:, None]
        normals: Array = -self._sense * np.stack([np.cos(angles), np.sin(angles)], axis=2)
        return normals

    def ball_loads(self, movement: Array, normals: Array) -> Array:
        """Return the load [bushing, row, ball, state] on each ball in N, by Hertz's law Q = K approach^1.5."""
        approach = self._approach(self._closing(movement, normals))
        loads: Array = self._constants * approach * np.sqrt(approach)
        return loads

    def forces(self, ball_loads: Array, normals: Array) -> Array:
        """Return the force [bushing, shape, plane, state] in N that the carriage puts on the shaft in each shape."""
        forces: Array = np.einsum("brsn,brpn->bspn", self.shapes[:, None] @ ball_loads, normals)
        return forces

    def tangent(self, movement: Array, normals: Array) -> Array:
        """Return the tangent stiffness in N/mm: [state, bushing, shape and plane, shape and plane]."""
        count, shapes, _, states = movement.shape
        closing = self._closing(movement, normals)
        by_ball = 1.5 * self._constants * np.sqrt(self._approach(closing))
        by_row = (self._shape_pairs @ by_ball).reshape(count, -1, shapes, shapes, states)
        if self._has_plates:
            is_stopped = (closing[:, :, TILT] != 0) | (self.free_tilts == 0)[:, None, None]
            by_row[:, :, TILT] *= is_stopped[:, :, None]
            by_row[:, :, :, TILT] *= is_stopped[:, :, None]
        tangent: Array = np.einsum("brstn,brpqn->bsptqn", by_row, normals[:, :, :, None] * normals[:, :, None])
        return np.moveaxis(tangent.reshape(count, 2 * shapes, 2 * shapes, states), -1, 0)

    def equivalent_loads(self, ball_loads: Array) -> tuple[Array, Array]:
        """Return two centred loads on a row [bushing, state] in N: one for the same life, and one for the same highest
        ball load.
        """
        rated_force, rated_sum = np.array([ring.on_row for ring in self.rings]).T[..., None]
        per_row = self.per_row[:, None]
        life_sum = ((ball_loads**LIFE_EXPONENT).sum(axis=(1, 2)) / per_row) ** (1 / LIFE_EXPONENT)
        return per_row * rated_force * life_sum / rated_sum, per_row * rated_force * ball_loads.max(axis=(1, 2))

    def _closing(self, movement: Array, normals: Array) -> Array:
        """Return the compression [bushing, row, shape, state] in mm.

        A self-aligning plate removes as much tilt as it can.
        """
        closing: Array = np.einsum("bspn,brpn->brsn", movement, normals)
        if self._has_plates:
            free = self.free_tilts[:, None, None]
            closing[:, :, TILT] -= np.clip(closing[:, :, TILT], -free, free)
        return closing

    def _approach(self, closing: Array) -> Array:
        at_balls = np.swapaxes(self.shapes, 1, 2)[:, None] @ closing
        approach: Array = np.maximum(at_balls - self.clearances[:, None, None, None], 0.0)
        return approach


def _shapes(stations: Array, count: int) -> Array:
    """Return polynomials [shape, ball] that are orthogonal over the balls and have a mean square of 1, by QR
    factorisation.
    """
    basis, triangle = np.linalg.qr(np.vander(stations, min(count, len(stations)), increasing=True))
    shapes: Array = (basis * np.sign(np.diag(triangle))).T * math.sqrt(len(stations))
    return shapes
