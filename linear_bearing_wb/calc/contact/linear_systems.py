"""The linear systems that each step of Newton's method solves, for many states at once.

A state is one load case at one position of the carriage. Unknowns are in mm, forces in N and matrices in N/mm.
"""

from __future__ import annotations

import copy

import numpy as np

from ..arrays import Array, Indices, Mask


class CoupledShafts:
    """The stiffness of the shafts, which the carriage couples.

    `matrices` [state, shaft, i, j] act on the unknowns of that shaft's bushings, padded to one width, and then on the
    carriage's. `tracks` lists the bushings of each shaft, and `block` is the number of unknowns of one bushing.
    """

    def __init__(self, matrices: Array, tracks: list[list[int]], block: int) -> None:
        self.matrices, self.largest = matrices, np.abs(matrices).max(axis=(1, 2, 3))
        self._width = block * max(map(len, tracks))
        self._shared = matrices.shape[-1] - self._width
        places = sorted((i, k, place) for k, track in enumerate(tracks) for place, i in enumerate(track))
        _, self._shafts, order = np.array(places).T
        self._rows = block * order[:, None] + np.arange(block)
        self._slots = (self._width * self._shafts[:, None] + self._rows).ravel()

    def only(self, states: Indices | Mask | slice) -> CoupledShafts:
        """Return the same system for only these states."""
        some = copy.copy(self)
        some.matrices, some.largest = self.matrices[states], self.largest[states]
        return some

    def times(self, x: Array) -> Array:
        """Return the forces [state, unknown] for displacements x [state, unknown]."""
        forces = (self.matrices @ self._by_shaft(x)[..., None])[..., 0]
        return self._gathered(forces[..., : self._width], forces[..., self._width :].sum(axis=1))

    def solve(self, blocks: Array, loads: Array) -> Array:
        """Return x [state, unknown] for these loads, with the bushings' stiffnesses [state, bushing, i, j] added.

        The shafts touch each other only through the carriage. So the method is static condensation (the Schur
        complement): each shaft's own unknowns are eliminated, the carriage is solved, and the shafts follow from it.
        """
        width = self._width
        own = self.matrices[..., :width, :width].copy()
        own[:, self._shafts[:, None, None], self._rows[:, :, None], self._rows[:, None]] += blocks
        coupling = self.matrices[..., :width, width:]
        solved = np.linalg.solve(own, np.concatenate([coupling, self._by_shaft(loads)[..., :width, None]], axis=-1))
        eliminated = (np.swapaxes(coupling, 2, 3) @ solved).sum(axis=1)
        stiffness = self.matrices[..., width:, width:].sum(axis=1) - eliminated[..., :-1]
        carriage = np.linalg.solve(stiffness, loads[:, -self._shared :, None] - eliminated[..., -1:])
        return self._gathered(solved[..., -1] - (solved[..., :-1] @ carriage[:, None])[..., 0], carriage[..., 0])

    def _by_shaft(self, x: Array) -> Array:
        own = np.zeros((len(x), self.matrices.shape[1] * self._width))
        own[:, self._slots] = x[:, : -self._shared]
        spread = np.empty((len(x), *self.matrices.shape[1:3]))
        spread[..., : self._width] = own.reshape(len(x), -1, self._width)
        spread[..., self._width :] = x[:, None, -self._shared :]
        return spread

    def _gathered(self, by_shaft: Array, carriage: Array) -> Array:
        return np.concatenate([by_shaft.reshape(len(carriage), -1)[:, self._slots], carriage], axis=1)


class SeparateBushings:
    """A system with no shafts and no carriage, in which each bushing carries its own load along y and z."""

    def __init__(self, states: int) -> None:
        self.largest = np.zeros(states)

    def only(self, states: Indices | Mask | slice) -> SeparateBushings:
        """Return the same system for only these states."""
        return SeparateBushings(len(self.largest[states]))

    def times(self, x: Array) -> Array:
        """Return zero forces [state, unknown], since nothing connects the bushings."""
        return np.zeros(x.shape)

    def solve(self, blocks: Array, loads: Array) -> Array:
        """Return x [state, unknown] for these loads, with the bushings' stiffnesses [state, bushing, 2, 2]."""
        x = np.linalg.solve(blocks, loads.reshape(len(loads), -1, 2, 1))
        return np.asarray(x, dtype=np.float64).reshape(loads.shape)
