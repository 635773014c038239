"""The loads that a method finds. Arrays begin [case, position, bushing], with one position where it does not matter."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Array


@dataclass(frozen=True, eq=False)
class BushingLoads:
    """The forces in N and moments in N mm that the carriage puts on each bearing.

    Together they equal the case's load.
    """

    forces: Array  # [..., 2]: y and z
    moments: Array  # [..., 3]: about x, y and z
    # The same loads ball by ball: mm from the centre [bushing, ball], and the forces there [..., ball, 2].
    spread: tuple[Array, Array] | None = None


@dataclass(frozen=True, eq=False)
class Solution:
    """The bearings' loads, and the equivalent loads in N that are compared with their ratings."""

    loads: BushingLoads
    nominal: Array  # the load as it is reported; NaN where it cannot be found
    dynamic: Array  # the load, centred and on a ball row, that gives the same life
    static: Array  # likewise for the same highest ball load
    pairing: tuple[float, ...] = ()  # for each bushing: 1 in a touching pair, 0 on its own
    by_moment: Array | None = None  # the part of `nominal` that the makers' moment coefficients add
    tilts: Array | None = None  # radians between each bushing and its shaft, where the method solves for them
