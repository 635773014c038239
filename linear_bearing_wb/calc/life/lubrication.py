"""How often to lubricate."""

from __future__ import annotations

from ..families import family_of
from ..model import AxisModel

LONGEST_INTERVAL = "6 months"  # NB


def relubrication_interval(model: AxisModel) -> float | None:
    """Return the shortest distance in km after which any bearing needs grease, or None if none does."""
    intervals = (family_of(bushing.part).relubrication_km(model.duty) for bushing in model.bushings)
    return min((interval for interval in intervals if interval), default=None)
