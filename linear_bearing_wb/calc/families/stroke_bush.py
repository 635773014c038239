"""Stroke bushes: balls in a retainer that travels with them, so the stroke is limited (NB)."""

from __future__ import annotations

from typing import Iterator

from ...parts.fits import stroke_bush_preload_limit
from ..figure import Figure
from ..findings import FAIL, WARNING
from ..model.choices import GREASE, OIL
from ..rounding import against, figure
from .base import Family, Fault, Running

PITCH_DIAMETER = 1.15
DN_LIMITS = {GREASE: 300_000.0, OIL: 600_000.0}
STROKE_RATE_LIMIT = 50_000.0  # stroke x cycles a minute
USABLE_STROKE = 0.8


class StrokeBush(Family):
    """A bush whose balls do not recirculate. It allows rotation, but only a limited stroke."""

    allows_rotation = True
    is_recognised_by_size = False
    pitch_diameter = PITCH_DIAMETER
    usual_friction = 0.0012
    usual_max_rpm = 5000.0

    def figures(self, run: Running) -> Iterator[Figure]:
        """Yield NB's speed figure DN, which combines the rotation and the stroke rate."""
        cycles, stroke, duty = run.motion.cycles_per_minute, run.motion.stroke, run.duty
        if cycles is not None:
            yield Figure(
                "dn",
                "Speed figure DN",
                PITCH_DIAMETER * run.part.bore * duty.rpm + 10 * stroke * cycles,
                limit=DN_LIMITS[duty.lubricant],
                code="dn",
                symbolic="DN = dm × n + 10 × s × n1",
                numbers="{} × {} × {} + 10 × {} × {}",
                terms=(PITCH_DIAMETER, run.part.bore, duty.rpm, stroke, cycles),
                source="NB, stroke and slide rotary bushes",
                remedy="Slow down." if duty.lubricant == OIL else "Slow down, or use oil.",
            )

    def faults(self, run: Running) -> Iterator[Fault]:
        """Yield the usual findings, and those on the usable stroke, the stroke rate and the preload."""
        yield from super().faults(run)
        most, stroke, cycles = run.part.max_stroke, run.motion.stroke, run.motion.cycles_per_minute
        if most is None:
            message = "has no maximum stroke, so the stroke is not checked. Enter the maker's figure."
            yield "max_stroke", WARNING, message
        elif USABLE_STROKE * most < stroke <= most:
            found, limit = against(stroke, USABLE_STROKE * most)
            message = f"has a stroke of {found} mm; above 80 % of its maximum ({limit} mm) the retainer may slip."
            yield "max_stroke", WARNING, f"{message} Use a longer type."
        if cycles is None:
            yield "dn", WARNING, "cannot be checked against its DN limit. Set the cycles a minute."
        elif stroke * cycles > STROKE_RATE_LIMIT:
            rate, limit = against(stroke * cycles, STROKE_RATE_LIMIT)
            yield "speed", FAIL, f"has a stroke rate of {rate} (mm x cycles a minute); the limit is {limit}. Slow down."
        tightest, preload = stroke_bush_preload_limit(run.part.bore), -1000 * run.bushing.clearance
        if tightest is not None and preload > abs(tightest) + 1e-9:
            message = f"has {figure(preload)} µm of preload; the limit is {abs(tightest):g} µm. Choose a looser fit."
            yield "preload", FAIL, message


FAMILY = StrokeBush()
