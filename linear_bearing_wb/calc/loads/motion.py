"""The trapezoidal speed profile of one stroke: accelerate, cruise and brake."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...errors import InputError
from ..model import Duty
from ..rounding import against, figure

# Rounded inputs may miss a cycle time by this much and still mean a cycle with no rest.
CYCLE_TIME_TOLERANCE = 1.005


@dataclass(frozen=True)
class Phase:
    """A part of the stroke with constant acceleration."""

    name: str
    start: float  # mm from the beginning of the stroke
    end: float
    acceleration: float  # m/s2 in the direction of motion


@dataclass(frozen=True)
class Motion:
    """The speed profile of one stroke, whose length is in mm."""

    stroke: float
    phases: tuple[Phase, ...]
    speed: float | None  # the highest reached, m/s
    cycles_per_minute: float | None
    rest: float = 0.0  # s standing still in each cycle

    @property
    def ramp_share(self) -> float:
        """The share of the time in motion that is spent accelerating or braking."""
        speed = self.speed or 1.0
        ramps = sum(speed / abs(phase.acceleration) for phase in self.phases if phase.acceleration)
        return min(ramps / (self.time_at(self.stroke) or math.inf), 1.0)

    def time_at(self, distance: float) -> float | None:
        """Return the time in s for the first `distance` mm of the stroke, or None if the speed is not known."""
        if self.speed is None:
            return None
        elapsed = 0.0
        for phase in self.phases:
            covered = (min(distance, phase.end) - phase.start) / 1000
            if covered <= 0:
                break
            if phase.acceleration:
                entry = 0.0 if phase.acceleration > 0 else self.speed
                elapsed += (math.sqrt(max(entry**2 + 2 * phase.acceleration * covered, 0)) - entry) / phase.acceleration
            else:
                elapsed += covered / self.speed
        return elapsed


def motion_of(duty: Duty, stroke: float) -> Motion:
    """Return the speed profile for a stroke in mm. Raises InputError if the cycle rate cannot be reached."""
    up = duty.acceleration or duty.deceleration
    down = duty.deceleration or duty.acceleration
    # Both ramps together take ramps * v^2 metres and 2 * ramps * v seconds.
    ramps = (1 / up + 1 / down) / 2 if up and down else 0.0
    metres = stroke / 1000
    reachable = math.sqrt(metres / ramps) if ramps else math.inf

    speed = duty.speed
    if speed is None and duty.cycles_per_minute is not None:
        speed = _speed_that_fills_the_cycle(duty, duty.cycles_per_minute, metres, ramps)
    speed = min(speed or math.inf, reachable)
    if math.isinf(speed):
        return Motion(stroke, (Phase("cruise", 0.0, stroke, 0.0),), None, None)

    moving = 2 * (metres / speed + ramps * speed)
    shortest = moving + 2 * duty.dwell
    cycles = duty.cycles_per_minute or 60 / shortest
    if shortest > 60 / cycles * CYCLE_TIME_TOLERANCE:
        needed, allowed = against(shortest, 60 / cycles)
        raise InputError(
            f"The motion profile is impossible: {figure(stroke)} mm out and back at this speed, acceleration and "
            f"dwell takes {needed} s, but {cycles:g} cycles a minute leave {allowed} s. "
            f"Raise the speed or acceleration, or run at most {figure(60 / shortest)} cycles a minute."
        )
    cruise_start = 1000 * speed**2 / (2 * up) if up else 0.0
    cruise_end = stroke - 1000 * speed**2 / (2 * down) if down else stroke
    phases = (
        Phase("accelerate", 0.0, cruise_start, up or 0.0),
        Phase("cruise", cruise_start, cruise_end, 0.0),
        Phase("brake", cruise_end, stroke, -(down or 0.0)),
    )
    real = tuple(phase for phase in phases if phase.end - phase.start > 1e-9 * stroke)
    return Motion(stroke, real, speed, cycles, max(60 / cycles - moving, 0.0))


def _speed_that_fills_the_cycle(duty: Duty, cycles_per_minute: float, metres: float, ramps: float) -> float | None:
    """Return the lowest speed in m/s that reaches the cycle rate, or None if no speed does."""
    seconds = 30 / cycles_per_minute - duty.dwell
    if seconds <= 0:
        raise InputError(
            f"The motion profile is impossible: a dwell of {duty.dwell:g} s at each end leaves no time to move "
            f"at {cycles_per_minute:g} cycles a minute."
        )
    discriminant = seconds**2 - 4 * ramps * metres
    return 2 * metres / (seconds + math.sqrt(discriminant)) if discriminant >= 0 else None
