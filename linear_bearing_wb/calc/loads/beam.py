"""A shaft as an Euler-Bernoulli beam on any number of pins and clamps, solved exactly.

The method is superposition with singularity functions (Macaulay's method; Gere and Timoshenko, Mechanics of Materials).
A unit force at a bends a free beam by |x - a|^3 / (12 E I). The reactions of the supports are further forces of this
kind, and a clamp also gives couples. One small linear system finds the reactions, together with the beam's rigid-body
shift and tilt.
"""

from __future__ import annotations

from functools import cached_property, lru_cache
from typing import Sequence, Tuple, Union

import numpy as np

from ..arrays import Array
from ..model import Shaft, Support

DEFLECTION, SLOPE, CURVATURE = 0, 1, 2
FORCE, COUPLE = 0, 1  # a couple is positive where it raises the slope
SAME_POINT = 1e-3  # mm
DECIMALS = 8  # Lengths in mm are rounded to this many, as equal shafts in a rotated model differ by round-off.
# A free length's mass stands at this many Gauss points, which finds its first frequency within 0.3 %.
LUMPED_MASSES = 8
SHORT = 0.15  # of the longest free length; the natural frequency of a shorter one is too high to matter
_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(LUMPED_MASSES)
_STUB, _SPAN = np.linspace(0, 1, 3), np.linspace(0, 1, 49)

Places = Union[Array, Sequence[float]]  # along the shaft
# Places [point, position or 1], each set with its kind of response or of load
Points = Sequence[Tuple[Array, int]]


def restraints(shaft: Shaft) -> list[tuple[float, float, bool]]:
    """Return (start, end, is clamped) for each separate constraint on the shaft, in mm and in order.

    A pin has no length.
    """
    each: list[tuple[float, float, bool]] = []
    for support in shaft.supports:
        start, end = max(support.start, shaft.start), min(support.end, shaft.end)
        if support.clamped or support.is_rail:
            each.append((start, end, True))
        else:
            pin = min(max(support.center, start), end)
            each.append((pin, pin, False))
    merged: list[tuple[float, float, bool]] = []
    for start, end, clamped in sorted(each):
        if merged and start <= merged[-1][1] + SAME_POINT:
            before = merged.pop()
            start, end, clamped = before[0], max(end, before[1]), clamped or before[2]
        merged.append((start, end, clamped))
    if len(merged) == 1:
        # One pin cannot hold a beam, so a single support is taken as a clamp.
        start = max(min(s.start for s in shaft.supports), shaft.start)
        return [(start, min(max(s.end for s in shaft.supports), shaft.end), True)]
    return merged


def _kernel(r: Array, order: int) -> Array:
    """Return the derivative of |r|^3 / 12 of this order."""
    size = np.abs(r)
    values: Array = (
        size * r * r / 12 if order == 0 else size * r / 4 if order == 1 else size / 2 if order == 2 else np.sign(r) / 2
    )
    return values


class Beam:
    """The bending of one shaft under unit loads. Places are in mm along the shaft, forces in N and couples in N mm.

    A response is the deflection in mm, the slope in radians or the curvature in 1/mm.
    """

    def __init__(self, shaft: Shaft) -> None:
        self.shaft = shaft
        self.constraints = restraints(shaft)
        self.rigidity = shaft.modulus * shaft.second_moment
        faces = [(x, clamped) for a, b, clamped in self.constraints for x in ([a, b] if b - a > SAME_POINT else [a])]
        self._held = self._scaled([x for x, _ in faces])
        self._clamped = self._scaled([x for x, clamped in faces if clamped])
        rows = np.hstack([self._basis(self._held, DEFLECTION), self._basis(self._clamped, SLOPE)]).T
        count = len(rows)
        system = np.zeros((count + 2, count + 2))
        system[:count] = rows
        system[count:, :count] = rows[:, count:].T
        self._inverse = np.linalg.inv(system)
        free = [self._free_under_weight(self._held, DEFLECTION), self._free_under_weight(self._clamped, SLOPE)]
        self._weight_reactions = self._inverse @ np.concatenate([*free, [1.0, 0.5]])

    def influence(self, x: Places, at: Places, response: int = DEFLECTION, load: int = FORCE) -> Array:
        """Return [position, i, j]: the response at x [position, i] to a unit load at `at` [position, j].

        Either array may lack the first dimension if it is the same at every position. If both do, so does the result.
        """
        x, at = np.asarray(x, dtype=float), np.asarray(at, dtype=float)
        values = self.swept([(np.atleast_2d(x).T, response)], [(np.atleast_2d(at).T, load)], has_weight=False).T
        return values if max(x.ndim, at.ndim) > 1 else values[0]

    def swept(self, wanted: Points, loads: Points, has_weight: bool = True) -> Array:
        """Return [load, point, position]: every wanted response to every unit load, and last to the shaft's weight.

        The positions come last because numpy is fastest along a long last dimension.
        """
        length, positions = self.shaft.length, max(x.shape[1] for x, _ in (*wanted, *loads))
        sources = []
        for at, load in loads:
            a, sizes = self._scaled(at), self._outside_clamps(at) * length**-load
            reactions = self._inverse @ np.swapaxes(self._basis(a, load) * sizes, 0, 1)
            sources.append((a[:, None], load, (-sizes if load == COUPLE else sizes)[:, None], reactions))
        count = sum(len(at) for at, _ in loads) + has_weight
        matrix, row = np.empty((count, sum(len(x) for x, _ in wanted), positions)), 0
        for x, order in wanted:
            u, rows, first = self._scaled(x), matrix[:, row : row + len(x)], 0
            basis = self._basis(u, order)
            for a, load, sizes, reactions in sources:
                held = basis[..., 0].T @ reactions if x.shape[1] == 1 else np.einsum("knp,jkp->jnp", basis, reactions)
                np.subtract(_kernel(u - a, order + load) * sizes, held, out=rows[first : first + len(a)])
                first += len(a)
            if has_weight:
                rows[-1] = self._under_weight(u, basis, order)
            rows *= self._outside_clamps(x) * (length ** (3 - order) / self.rigidity)
            row += len(x)
        return matrix

    @property
    def support_points(self) -> Array:
        """The places in mm at which the shaft is supported: each pin, and both faces of each clamp."""
        points: Array = self.shaft.start + self.shaft.length * self._held
        return points

    def settlement(self, x: Places, response: int = DEFLECTION) -> Array:
        """Return the response at x [..., support point, 2] to a unit deflection and a unit slope of each support point.

        By reciprocity these are also the force and the couple that a unit load at x puts on each support point.
        """
        count, length = len(self._held), self.shaft.length
        values = np.moveaxis(self._basis(self._scaled(x), response), 0, -1) @ self._inverse[:, :-2] / length**response
        responses = np.zeros((*values.shape[:-1], count, 2))
        responses[..., 0] = values[..., :count]
        responses[..., np.isin(self._held, self._clamped), 1] = values[..., count:] * length
        return responses

    def under_own_weight(self, x: Places, response: int = DEFLECTION) -> Array:
        """Return the response at x to the shaft's own weight, for a gravity of 1 m/s2 across it."""
        u, scale = self._scaled(x), self.shaft.length ** (3 - response) / self.rigidity
        result: Array = self._under_weight(u, self._basis(u, response), response) * scale * self._outside_clamps(x)
        return result

    def _under_weight(self, u: Array, basis: Array, order: int) -> Array:
        held = (self._weight_reactions @ basis.reshape(len(basis), -1)).reshape(u.shape)
        values: Array = (self._free_under_weight(u, order) - held) * (self.shaft.mass_per_length * self.shaft.length)
        return values

    @cached_property
    def lumped_masses(self) -> tuple[Array, Array, Array]:
        """The lumped masses of the free lengths: places [n] in mm, masses [n] in kg and flexibility [n, n] in mm/N."""
        edges = np.array([self.shaft.start, *(x for a, b, _ in self.constraints for x in (a, b)), self.shaft.end])
        starts, lengths = edges[::2], edges[1::2] - edges[::2]
        counts = lengths > max(SHORT * lengths.max(), SAME_POINT)
        halves = lengths[counts, None] / 2
        x = (starts[counts, None] + halves * (1 + _GAUSS_POINTS)).ravel()
        return x, (halves * _GAUSS_WEIGHTS).ravel() * self.shaft.mass_per_length, self.influence(x, x)

    def stations(self) -> Array:
        """Return places along the shaft in mm, close enough together to find the largest deflection in each span."""
        edges = [self.shaft.start, *(x for a, b, _ in self.constraints for x in (a, b)), self.shaft.end]
        pieces = []
        for i in range(0, len(edges), 2):
            is_stub = i in (0, len(edges) - 2) and edges[i + 1] - edges[i] < 0.1 * self.shaft.length
            shares = _STUB if is_stub else _SPAN
            pieces.append(edges[i] * (1 - shares) + edges[i + 1] * shares)
        return np.concatenate(pieces)

    def _scaled(self, x: Places) -> Array:
        scaled: Array = (np.asarray(x, dtype=float) - self.shaft.start) / self.shaft.length
        return scaled

    def _outside_clamps(self, x: Places) -> Array:
        x = np.asarray(x, dtype=float)
        outside = np.ones(x.shape)
        for start, end, clamped in self.constraints:
            if clamped:
                outside[(x > start) & (x < end)] = 0.0
        return outside

    def _basis(self, u: Array, order: int) -> Array:
        """Return [unknown, ...]: this derivative at u of the shape of each reaction, each clamp couple, the shift and
        the tilt.
        """
        forces, couples, each = len(self._held), len(self._clamped), (-1,) + (1,) * u.ndim
        basis = np.empty((forces + couples + 2, *u.shape))
        basis[:forces] = _kernel(u - self._held.reshape(each), order)
        if couples:
            basis[forces:-2] = -_kernel(u - self._clamped.reshape(each), order + 1)
        basis[-2] = order == 0
        basis[-1] = u if order == 0 else order == 1
        return basis

    @staticmethod
    def _free_under_weight(u: Array, order: int) -> Array:
        v = 1 - u
        uu, vv = u * u, v * v
        values: Array = (
            (uu * uu + vv * vv) / 48 if order == 0 else (uu * u - vv * v) / 12 if order == 1 else (uu + vv) / 4
        )
        return values


def beam_of(shaft: Shaft) -> Beam:
    """Return the beam of a shaft.

    Shafts that bend alike share one, so do not change it or read a name from its `shaft`.
    """
    ends = round(shaft.start, DECIMALS), round(shaft.end, DECIMALS)
    holds = tuple((round(s.start, DECIMALS), round(s.end, DECIMALS), s.clamped or s.is_rail) for s in shaft.supports)
    return _beam(ends, (shaft.diameter, shaft.bore, shaft.modulus, shaft.density), holds)


@lru_cache(maxsize=64)
def _beam(
    ends: tuple[float, float], section: tuple[float, float, float, float], holds: tuple[tuple[float, float, bool], ...]
) -> Beam:
    diameter, bore, modulus, density = section
    supports = tuple(Support("", *hold) for hold in holds)
    return Beam(Shaft("", diameter, *ends, 0.0, 0.0, supports, bore, modulus=modulus, density=density))
