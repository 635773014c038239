"""Ball bushings on a round shaft."""

from __future__ import annotations

import math
from typing import Iterator

from ...parts.part import Part
from ..findings import WARNING
from ..model import Duty
from ..model.choices import OIL
from ..rounding import against, figure
from .base import Bands, Family, Fault, Running

SHORT_STROKE = 2.0  # bushing lengths (THK)
SPEED_LIMIT = 2.0  # m/s: NSK's 120 m/min, for bushings whose maker gives none
THICK_OIL_ABOVE = 50.0  # degrees C (NSK, Automotion)


class BallBushing(Family):
    """A bushing in which rows of balls recirculate and run on a hardened round shaft."""

    has_ball_rows = True
    takes_preload = True
    usual_friction = 0.003

    def friction(self, part: Part) -> float:
        """Return the friction coefficient. NSK gives 0.001 to 0.004 for its own bushings."""
        return part.friction or (0.004 if part.maker == "NSK" else self.usual_friction)

    def seal_drag(self, part: Part) -> float:
        """Return the drag of the seals in N. This is the top of NSK's range of 0.3 to 2.4 N."""
        return 2.4

    def load_bands(self, part: Part) -> tuple[Bands, str]:
        """Return Automotion's load factors for its own bushings, and NB's for all others."""
        if part.maker == "Automotion":
            return ((15.0, 1.5), (60.0, 2.0), (math.inf, 4.0)), "Automotion"
        return super().load_bands(part)

    def lubricant(self, part: Part, duty: Duty) -> str:
        """Return the grease, or an oil whose viscosity suits the temperature."""
        if duty.lubricant != OIL:
            return self.grease
        return "oil ISO VG 46 to 100" if duty.temperature > THICK_OIL_ABOVE else "oil ISO VG 15 to 46"

    def speed_faults(self, run: Running) -> Iterator[Fault]:
        """Yield a finding on the speed. Where the maker gives no limit, NSK's limit gives a warning."""
        speed = run.motion.speed
        if run.part.max_speed:
            yield from super().speed_faults(run)
        elif speed and speed > SPEED_LIMIT * (1 + 1e-9):
            found, allowed = against(speed, SPEED_LIMIT)
            whose = "its maker gives no limit, but NSK's for such bushings is"
            yield "speed", WARNING, f"runs at {found} m/s; {whose} {allowed} m/s. Slow down."

    def faults(self, run: Running) -> Iterator[Fault]:
        """Yield the usual findings, and those on a short stroke and on oil with two seals."""
        yield from super().faults(run)
        shortest = SHORT_STROKE * run.bushing.length
        if run.motion.stroke <= shortest:
            yield (
                "short_stroke",
                WARNING,
                f"has a stroke of {figure(run.motion.stroke)} mm, no more than twice its length ({figure(shortest)} "
                "mm), so it may not reach its calculated life. Use a shorter bushing, or allow a margin.",
            )
        if run.duty.lubricant == OIL and run.part.seals == 2:
            yield (
                "lubrication",
                WARNING,
                "has two seals, which wipe the oil off the shaft. Use grease, or an unsealed type.",
            )

    def ball_diameter(self, run: Running) -> float | None:
        """Return the diameter of the balls in mm. It is estimated only where the stroke is short enough to matter."""
        from ..contact.balls import estimate_balls  # This needs numpy, which looking a part up must not load.

        is_worth_estimating = run.motion.stroke <= math.pi * run.part.bore
        return run.bushing.ball_diameter or (estimate_balls(run.part).diameter if is_worth_estimating else None)


FAMILY = BallBushing()
