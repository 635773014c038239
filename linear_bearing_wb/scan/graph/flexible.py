"""Belts, cords and screws, which join a carriage to its frame and yet let it move."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Collection

import numpy as np

from ...calc.arrays import Array
from ...shapes import tolerances as tol
from ...shapes.slender import is_belt, is_cord, long_rod
from .bodies import Bodies
from .cut import Groups


@dataclass(frozen=True, eq=False)
class Spindle:
    """This is a long round body, or that part of one: a screw or a tie rod.

    It is given in the machine's frame, in mm.
    """

    number: int
    centre: Array
    direction: Array
    length: float
    radius: float

    def is_mid_way(self, point: Array) -> bool:
        """Say whether the point is away from both ends, where a nut would be. A screw's bearings are at its ends."""
        return bool(abs((point - self.centre) @ self.direction) < self.length / 2 - 2 * self.radius)


class FlexibleBodies:
    """This recognises belts, cords and long rods among the machine's bodies, other than those of the guides."""

    def __init__(self, bodies: Bodies, guides: Collection[int]) -> None:
        self._bodies = bodies
        self._long = set(np.flatnonzero(bodies.size.max(axis=1) >= tol.LONG_PART).tolist()).difference(guides)
        self._is_strip: dict[int, bool] = {}
        self._is_wire: dict[int, bool] = {}
        self._spindles: dict[int, Spindle | None] = {}

    @cached_property
    def toothed(self) -> list[list[int]]:
        """Return the belts that are drawn tooth by tooth, each as the numbers of its teeth."""
        bodies = self._bodies
        thin, middle, wide = np.sort(bodies.size, axis=1).T
        is_tooth = (middle <= tol.LARGEST_TOOTH) & (1.5 * thin < wide) & (wide <= tol.WIDEST_BELT)  # a ball is none
        teeth = set(np.flatnonzero(is_tooth).tolist())
        rows = Groups()
        for tooth in teeth if len(teeth) >= tol.FEWEST_TEETH else ():
            rows.join(tooth, *teeth.intersection(bodies.near(tooth, tol.SCREW_PLAY)))
        long_ones = (row for row in rows.sorted_out(sorted(teeth)).values() if len(row) >= tol.FEWEST_TEETH)
        return [row for row in long_ones if np.ptp(bodies.low[row], axis=0).max() >= tol.LONG_PART]

    def is_strip(self, number: int) -> bool:
        """Say whether the body has a belt's form. A flat bar has it too, until it is seen to join two links."""
        if number not in self._is_strip:
            self._is_strip[number] = number in self._long and is_belt(*self._bodies.placed(number))
        return self._is_strip[number]

    def is_wire(self, number: int) -> bool:
        """Return whether the body is a cord, a filament or a hot wire, which joins nothing rigidly."""
        if number not in self._is_wire:
            self._is_wire[number] = number in self._long and is_cord(*self._bodies.placed(number))
        return self._is_wire[number]

    def spindle(self, number: int) -> Spindle | None:
        """Return the screw or tie rod that the body is, or that is part of it."""
        if number not in self._spindles:
            rod = long_rod(self._bodies.faces(number)) if number in self._long else None
            self._spindles[number] = None if rod is None else Spindle(number, *rod)
        return self._spindles[number]
