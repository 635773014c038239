"""The makers' rules for how much preload to give a bushing, in N."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..families import family_of
from ..part_results import BushingResult


@dataclass(frozen=True)
class PreloadAdvice:
    """Three amounts of preload in N, each by one maker's rule."""

    slight: float | None  # NSK: 1 % of C, where accuracy calls for any
    usual: float  # PRAX: about a third of the load
    least_that_holds: float  # NB: a preload is gone at 2.8 times itself


def preload_advice(bushing: BushingResult) -> PreloadAdvice | None:
    """Return the makers' advice for this bearing's peak load, or None if it has no load or takes no preload."""
    part, load = bushing.part, bushing.peak_load
    if not load or not family_of(part).takes_preload:
        return None
    slight = 0.01 * part.dynamic_rating if part.dynamic_rating and family_of(part).has_ball_rows else None
    return PreloadAdvice(slight, load / 3, load / (2 * math.sqrt(2)))
