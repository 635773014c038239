"""The linear systems of Newton's method, for many states at once.

Shafts touch each other only through the carriage, so each is reduced to the carriage's few unknowns by itself.
numpy's own solver starts OpenBLAS's threads for each small system, which costs more than the loops here.
"""

from __future__ import annotations

import copy

import numpy as np

from ..arrays import Array, Indices, Mask

HUGE = 1e150  # keeps a bordered matrix positive; nothing that is read depends on it


class Coupled:
    """matrices[state, shaft, i, j] act on that shaft's bushings' unknowns, padded, and then on the carriage's."""

    def __init__(self, matrices: Array, tracks: list[list[int]], block: int) -> None:
        self.matrices, self.largest = matrices, np.abs(matrices).max(axis=(1, 2, 3))
        self._width = block * max(map(len, tracks))
        self._shared = matrices.shape[-1] - self._width
        places = sorted((i, k, place) for k, track in enumerate(tracks) for place, i in enumerate(track))
        _, self._shafts, order = np.array(places).T
        self._rows = block * order[:, None] + np.arange(block)
        self._slots = (self._width * self._shafts[:, None] + self._rows).ravel()

    def only(self, states: Indices | Mask | slice) -> Coupled:
        some = copy.copy(self)
        some.matrices, some.largest = self.matrices[states], self.largest[states]
        return some

    def times(self, x: Array) -> Array:
        forces = (self.matrices @ self._by_shaft(x)[..., None])[..., 0]
        return self._gathered(forces[..., : self._width], forces[..., self._width :].sum(axis=1))

    def solve(self, blocks: Array, loads: Array) -> Array:
        """With each bushing's block [state, bushing, i, j] added on the diagonal."""
        width, size = self._width, self.matrices.shape[-1]
        bordered = np.empty((*self.matrices.shape[:2], size + 1, size + 1))
        bordered[..., :size, :size] = self.matrices
        bordered[:, self._shafts[:, None, None], self._rows[:, :, None], self._rows[:, None]] += blocks
        bordered[..., size, :size] = bordered[..., :size, size] = self._by_shaft(loads)
        bordered[..., width:, width:] = HUGE * np.eye(self._shared + 1)
        # The factor's border is the border already run through the forward substitution.
        lower = np.linalg.cholesky(bordered)
        border = lower[..., width:, :width]

        reduced = -(border @ np.swapaxes(border, 2, 3)).sum(axis=1)
        reduced[:, :-1, :-1] += self.matrices[..., width:, width:].sum(axis=1)
        reduced[:, -1, :-1] += loads[:, -self._shared :]
        reduced[:, -1, -1] = HUGE
        small = np.linalg.cholesky(reduced)
        carriage = _back(small[:, :-1, :-1], small[:, -1, :-1])
        rest = border[..., -1, :] - (carriage[:, None, None] @ border[..., :-1, :])[..., 0, :]
        return self._gathered(_back(lower[..., :width, :width], rest), carriage)

    def _by_shaft(self, x: Array) -> Array:
        own = np.zeros((len(x), self.matrices.shape[1] * self._width))
        own[:, self._slots] = x[:, : -self._shared]
        spread = np.empty((len(x), *self.matrices.shape[1:3]))
        spread[..., : self._width] = own.reshape(len(x), -1, self._width)
        spread[..., self._width :] = x[:, None, -self._shared :]
        return spread

    def _gathered(self, by_shaft: Array, carriage: Array) -> Array:
        return np.concatenate([by_shaft.reshape(len(carriage), -1)[:, self._slots], carriage], axis=1)


class Unconnected:
    """No structure at all: each bushing alone holds its load, along y and z."""

    def __init__(self, states: int) -> None:
        self.largest = np.zeros(states)

    def only(self, states: Indices | Mask | slice) -> Unconnected:
        return Unconnected(len(self.largest[states]))

    def times(self, x: Array) -> Array:
        return np.zeros(x.shape)

    def solve(self, blocks: Array, loads: Array) -> Array:
        (a, b), (_, d) = np.moveaxis(blocks, (2, 3), (0, 1))
        y, z = loads[:, ::2], loads[:, 1::2]
        x: Array = (
            np.stack([d * y - b * z, a * z - b * y], axis=-1) / np.maximum(a * d - b * b, 1e-15 * a * d)[..., None]
        )
        return x.reshape(loads.shape)


def _back(lower: Array, values: Array) -> Array:
    """x with lower^T x = values."""
    x = values.copy()
    for i in reversed(range(x.shape[-1])):
        x[..., i] /= lower[..., i, i]
        x[..., :i] -= lower[..., i, :i] * x[..., i, None]
    return x
