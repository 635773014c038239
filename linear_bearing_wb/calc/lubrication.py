"""How often to lubricate."""

from __future__ import annotations

from .choices import OIL, RELUBRICATION_KM
from .families import family_of
from .model import AxisModel, Duty

LONGEST_INTERVAL = "6 months"  # NB


def relubrication_interval(model: AxisModel) -> float | None:
    """In km, for the bearing that needs it soonest."""
    intervals = (family_of(bushing.part).relubrication_km(model.duty) for bushing in model.bushings)
    return min((interval for interval in intervals if interval), default=None)


def relubrication_km(duty: Duty) -> float | None:
    return None if duty.lubricant == OIL else RELUBRICATION_KM[duty.environment]
