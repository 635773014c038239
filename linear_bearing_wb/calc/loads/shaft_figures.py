"""Each shaft's deflection, slope, tilt and stress, from the loads of its bushings."""

from __future__ import annotations

from dataclasses import replace
from typing import Sequence

import numpy as np

from ..arrays import Array, magnitude
from ..life import factors
from ..model import AxisModel, Shaft
from ..model.choices import CLAMPED, MIXED, PINNED
from ..part_results import ShaftResult
from .beam import restraints
from .bending import Bending
from .cycle import Cycle
from .sharing import Sharing
from .solution import Solution


def unchecked_shaft(model: AxisModel, shaft: Shaft) -> ShaftResult:
    """Return a shaft's result with its name and dimensions, but no figures."""
    center = model.frame.world_point(shaft.center)
    return ShaftResult(
        shaft.name, shaft.key, center, model.frame.x, shaft.diameter, shaft.length, material=shaft.material
    )


def shaft_results(
    model: AxisModel, cycle: Cycle, sharing: Sharing, solution: Solution, catalogue: Sequence[ShaftResult] = ()
) -> tuple[ShaftResult, ...]:
    """Return the figures of every shaft.

    The elastic method copies the deflections for other supports from `catalogue`.
    """
    bendings = [Bending(model, i, cycle, solution.loads) for i in range(len(model.shafts))]
    if not bendings:
        return ()
    tilts = magnitude(tilt_vectors(model, sharing, bendings)) if solution.tilts is None else solution.tilts
    largest = cycle.where_it_occurs(tilts).max(axis=(0, 1)).tolist()
    others: Sequence[ShaftResult | None] = catalogue or [None] * len(bendings)
    return tuple(_shaft(model, bending, largest, other) for bending, other in zip(bendings, others))


def carriage_slopes(model: AxisModel, sharing: Sharing, bendings: Sequence[Bending]) -> Array:
    """Return [case, position, 2]: the slopes dy/dx and dz/dx of the carriage as it follows its shafts.

    By virtual work, the matrices that distribute a moment also give the carriage's rotation from the bushings'
    movements.
    """
    turn = np.zeros((*bendings[0].at_bushings.shape[:2], 2))
    for bending in bendings:
        by_offset = sharing.to_forces[bending.bushings, :, :2:-1] * (1, -1)
        by_slope = sharing.to_moments[bending.bushings, :0:-1, :2:-1] * [[1, -1], [-1, 1]]
        for values, weights in ((bending.at_bushings, by_offset), (bending.slope_at_bushings, by_slope)):
            turn += values.reshape(*turn.shape[:2], -1) @ weights.reshape(-1, 2)
    return model.sense * turn


def tilt_vectors(model: AxisModel, sharing: Sharing, bendings: Sequence[Bending]) -> Array:
    """Return [case, position, bushing, 2]: the angle in radians between the shaft and each bushing."""
    turn = carriage_slopes(model, sharing, bendings)
    tilts = np.zeros((*turn.shape[:2], len(model.bushings), 2))
    for bending in bendings:
        tilts[:, :, bending.bushings] = bending.slope_at_bushings - model.sense * turn[:, :, None]
    return tilts


def _shaft(model: AxisModel, bending: Bending, tilts: list[float], catalogue: ShaftResult | None) -> ShaftResult:
    shaft, stress, deflection = (
        bending.shaft,
        _without_round_off(bending.max_stress),
        _without_round_off(bending.worst[0]),
    )
    constraints, ends = restraints(shaft), _ends(shaft)
    pinned = clamped = None
    if ends and catalogue is not None:
        pinned = deflection if ends == PINNED else catalogue.deflection_pinned
        clamped = deflection if ends == CLAMPED else catalogue.deflection_clamped
    elif ends:
        pinned = deflection if ends == PINNED else bending.deflection_if(clamped=False)
        clamped = deflection if ends == CLAMPED else bending.deflection_if(clamped=True)
    limits = {i: limit for i in bending.bushings if (limit := factors.slope_limit(model.bushings[i].part))}
    nearest = max(limits, key=lambda i: tilts[i] / limits[i], default=None)
    return replace(
        unchecked_shaft(model, shaft),
        spans=tuple(after[0] - before[1] for before, after in zip(constraints, constraints[1:])),
        overhangs=(constraints[0][0] - shaft.start, shaft.end - constraints[-1][1]),
        max_deflection=deflection,
        max_slope=_without_round_off(float(bending.max_slopes.max())),
        slope_limit=min(limits.values(), default=None),
        max_stress=stress,
        stress_safety=shaft.yield_strength / stress if shaft.yield_strength and stress > 1e-6 else None,
        bending=bending,
        max_tilt=_without_round_off(max(tilts[i] for i in bending.bushings) if nearest is None else tilts[nearest]),
        tilt_limit=None if nearest is None else limits[nearest],
        ends=ends,
        deflection_pinned=pinned,
        deflection_clamped=clamped,
    )


def _without_round_off(value: float) -> float:
    return value if value > 1e-9 else 0.0


def _ends(shaft: Shaft) -> str:
    """Return how the shaft's ends are supported.

    The text is empty on a rail or in a single support, which leave no choice.
    """
    if any(support.is_rail for support in shaft.supports) or len(restraints(shaft)) < 2:
        return ""
    clamped = {support.clamped for support in shaft.supports}
    return MIXED if len(clamped) > 1 else CLAMPED if True in clamped else PINNED
