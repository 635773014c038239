"""Which lubricant, and how often."""

from __future__ import annotations

from ..parts.part import BALL_BUSHING, SLIDE_ROTARY, Part
from .choices import OIL, RELUBRICATION_KM
from .model import Duty

THICK_OIL_ABOVE = 50.0  # degrees C (NSK, Automotion)
LONGEST_INTERVAL = "6 months"  # NB


def lubricant_for(part: Part, duty: Duty) -> str:
    if duty.lubricant != OIL:
        return f"lithium soap grease No. {0 if part.family == SLIDE_ROTARY else 2}"
    if part.family != BALL_BUSHING:
        return "turbine oil ISO VG 32 to 68"
    return "oil ISO VG 46 to 100" if duty.temperature > THICK_OIL_ABOVE else "oil ISO VG 15 to 46"


def relubrication_km(duty: Duty) -> float | None:
    """Oil is dripped on all the time, so it has no interval."""
    return None if duty.lubricant == OIL else RELUBRICATION_KM[duty.environment]
