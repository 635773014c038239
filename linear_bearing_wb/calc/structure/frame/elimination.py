"""Solves the large, sparse equations of a mesh. numpy has no sparse solver, and not every FreeCAD comes with scipy."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Indices


class SparseEquations:
    """A symmetric, positive definite system K x = f, factorised once.

    The unknowns come in consecutive groups, and each group is coupled only to the one before and the one after it.
    That makes K block tridiagonal, and it is solved by block elimination (Golub and Van Loan, Matrix Computations).
    """

    def __init__(self, sizes: list[int], rows: Indices, columns: Indices, values: Array) -> None:
        """Take the size of each group, and the entries of K. Entries with the same row and column add up."""
        self._starts = np.concatenate([[0], np.cumsum(sizes)]).astype(int)
        self._inverses: list[Array] = []
        self._multipliers: list[Array] = []
        eliminated: Array | float = 0.0
        for size, strip in zip(sizes, self._strips(sizes, rows, columns, values)):
            inverse = np.linalg.inv(strip[:, :size] - eliminated)
            self._inverses.append((inverse + inverse.T) / 2)
            self._multipliers.append(self._inverses[-1] @ strip[:, size:])
            eliminated = strip[:, size:].T @ self._multipliers[-1]

    def _strips(self, sizes: list[int], rows: Indices, columns: Indices, values: Array) -> list[Array]:
        """Return each group's rows of K, in its own columns and those of the next group."""
        group = np.repeat(np.arange(len(sizes)), sizes)[rows]
        widths = np.add(sizes, [*sizes[1:], 0])
        ends = np.cumsum(widths * sizes)
        first = self._starts[group]
        places = (ends - widths * sizes)[group] + (rows - first) * widths[group] + columns - first
        is_kept = columns >= first
        entries = np.bincount(places[is_kept], values[is_kept], ends[-1]).astype(float)
        return [strip.reshape(size, -1) for size, strip in zip(sizes, np.split(entries, ends[:-1]))]

    def solve(self, loads: Array) -> Array:
        """Return x [unknown, case] for f = loads[unknown, case]."""
        solution = loads.astype(float)
        parts = np.split(solution, self._starts[1:-1])
        for part, following, multiplier in zip(parts, parts[1:], self._multipliers):
            following -= multiplier.T @ part
        following = np.zeros((0, loads.shape[1]))
        for part, inverse, multiplier in reversed(list(zip(parts, self._inverses, self._multipliers))):
            part[:] = inverse @ part - multiplier @ following
            following = part
        return solution
