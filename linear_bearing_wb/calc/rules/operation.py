"""Findings on how a bushing is run: speed, rotation, temperature, stroke, preload and lubricant."""

from __future__ import annotations

import math
from typing import Iterator, Tuple

from ...parts.fits import stroke_bush_preload_limit
from ...parts.part import BALL_BUSHING, STROKE_BUSH, Part
from .. import factors
from ..choices import GREASE, OIL
from ..elastic.balls import estimate_balls
from ..findings import FAIL, WARNING, Finding
from ..model import Bushing, Duty
from ..motion import Motion
from ..result import BushingResult
from ..rounding import against, figure

SHORT_STROKE = 2.0  # bushing lengths (THK)
BUSHING_SPEED_LIMIT = 2.0  # m/s: NSK's 120 m/min, for ball bushings whose maker gives none
# NB's limits for stroke bushes
DN_LIMITS = {GREASE: 300_000.0, OIL: 600_000.0}
STROKE_BUSH_RPM = 5000.0
STROKE_RATE_LIMIT = 50_000.0  # stroke x cycles a minute
USABLE_STROKE = 0.8

Fault = Tuple[str, str, str]


def operation_findings(bushing: Bushing, result: BushingResult, duty: Duty, motion: Motion) -> Iterator[Finding]:
    part = bushing.part
    faults = [*_speed(part, duty, motion), *_temperature(part, duty), *_stroke(bushing, motion), *_oil(part, duty)]
    if part.family == STROKE_BUSH:
        faults += _stroke_bush(bushing, result, duty, motion)
    for code, severity, message in faults:
        yield Finding(code, severity, bushing.name, f"{bushing.title} {message}", bushing.key)


def _speed(part: Part, duty: Duty, motion: Motion) -> Iterator[Fault]:
    limit = part.max_speed or (BUSHING_SPEED_LIMIT if part.family == BALL_BUSHING else None)
    if limit and motion.speed and motion.speed > limit * (1 + 1e-9):
        speed, allowed = against(motion.speed, limit)
        whose = "its limit is" if part.max_speed else "its maker gives no limit, but NSK's for such bushings is"
        yield "speed", FAIL if part.max_speed else WARNING, f"runs at {speed} m/s; {whose} {allowed} m/s. Slow down."
    if not duty.rpm:
        return
    max_rpm = part.max_rpm or (STROKE_BUSH_RPM if part.family == STROKE_BUSH else None)
    if part.family not in factors.PITCH_DIAMETER:
        yield (
            "rotation",
            FAIL,
            f"turns at {figure(duty.rpm)} rpm, but allows no rotation: the balls would skid and score the shaft. "
            "Use a slide rotary bush (FR, FRA) or a stroke bush.",
        )
    elif max_rpm is None:
        yield "rotation_speed", WARNING, f"turns at {figure(duty.rpm)} rpm, and its limit is unknown. Ask the maker."
    elif duty.rpm > max_rpm:
        rpm, allowed = against(duty.rpm, max_rpm)
        yield "rotation_speed", FAIL, f"turns at {rpm} rpm; its limit is {allowed} rpm. Turn it more slowly."


def _temperature(part: Part, duty: Duty) -> Iterator[Fault]:
    low = factors.RESIN_TEMPERATURES[0] if part.min_temperature is None else part.min_temperature
    high = factors.RESIN_TEMPERATURES[1] if part.max_temperature is None else part.max_temperature
    runs = f"runs at {duty.temperature:g} °C"
    if not low <= duty.temperature <= high:
        is_stated = (part.min_temperature if duty.temperature < low else part.max_temperature) is not None
        whose = "its range" if is_stated else "the range of resin retainers and seals"
        message = f"{runs}, outside {whose} of {low:g} to {high:g} °C. Use a type made for that temperature."
        yield "temperature", FAIL if is_stated else WARNING, message
    elif duty.temperature > factors.HOTTEST_RATED:
        message = f"{runs}; no factor is known above {factors.HOTTEST_RATED:g} °C, so its life is an upper bound."
        yield "temperature", WARNING, f"{message} Ask the maker."


def _stroke(bushing: Bushing, motion: Motion) -> Iterator[Fault]:
    part, stroke = bushing.part, figure(motion.stroke)
    if part.max_stroke and motion.stroke > part.max_stroke:
        yield "max_stroke", FAIL, f"allows {part.max_stroke:g} mm of stroke, not {stroke} mm. Use a longer type."
    if part.family == BALL_BUSHING and motion.stroke <= SHORT_STROKE * bushing.length:
        yield (
            "short_stroke",
            WARNING,
            f"has a stroke of {stroke} mm, no more than twice its length ({figure(SHORT_STROKE * bushing.length)} "
            "mm), so it may not reach its calculated life. Use a shorter bushing, or allow a margin.",
        )
    is_worth_estimating = part.family == BALL_BUSHING and motion.stroke <= math.pi * part.bore
    ball = bushing.ball_diameter or (estimate_balls(part).diameter if is_worth_estimating else None)
    # A ball rolls half as far as the carriage, so half a turn of it takes a stroke of one circumference.
    if ball and motion.stroke <= math.pi * ball:
        yield (
            "fretting",
            WARNING,
            f"has a stroke of {stroke} mm, and below {'' if bushing.ball_diameter else 'an estimated '}"
            f"{figure(math.pi * ball, 2)} mm its balls make less than half a turn and fret the raceway. "
            "Use anti-fretting grease, and run a full stroke every few thousand cycles.",
        )


def _oil(part: Part, duty: Duty) -> Iterator[Fault]:
    if duty.lubricant == OIL and part.seals == 2 and part.family == BALL_BUSHING:
        yield "lubrication", WARNING, "has two seals, which wipe dripped oil off. Use grease, or an unsealed type."


def _stroke_bush(bushing: Bushing, result: BushingResult, duty: Duty, motion: Motion) -> Iterator[Fault]:
    part = bushing.part
    if part.max_stroke is None:
        yield "max_stroke", WARNING, "has no maximum stroke, so the stroke is not checked. Enter the maker's figure."
    elif USABLE_STROKE * part.max_stroke < motion.stroke <= part.max_stroke:
        stroke, limit = against(motion.stroke, USABLE_STROKE * part.max_stroke)
        message = f"has a stroke of {stroke} mm; above 80 % of its maximum ({limit} mm) the retainer may slip."
        yield "max_stroke", WARNING, f"{message} Use a longer type."
    if result.dn is None or motion.cycles_per_minute is None:
        yield "dn", WARNING, "cannot be checked against its DN limit. Set the cycles a minute."
        return
    if result.dn > DN_LIMITS[duty.lubricant]:
        dn, limit = against(result.dn, DN_LIMITS[duty.lubricant])
        remedy = "Slow down." if duty.lubricant == OIL else "Slow down, or use oil."
        yield "dn", FAIL, f"runs at DN {dn}; the limit with {duty.lubricant} is {limit}. {remedy}"
    if motion.stroke * motion.cycles_per_minute > STROKE_RATE_LIMIT:
        rate, limit = against(motion.stroke * motion.cycles_per_minute, STROKE_RATE_LIMIT)
        yield "speed", FAIL, f"has stroke x cycles a minute of {rate}; the limit is {limit}. Slow down."


def preload_findings(bushing: Bushing) -> Iterator[Finding]:
    """NB Table E-2."""
    limit = stroke_bush_preload_limit(bushing.part.bore) if bushing.part.family == STROKE_BUSH else None
    if limit is not None and -1000 * bushing.clearance > abs(limit) + 1e-9:
        message = (
            f"{bushing.title} has {figure(-1000 * bushing.clearance)} µm of preload; "
            f"the limit is {abs(limit):g} µm. Choose a looser fit."
        )
        yield Finding("preload", FAIL, bushing.name, message, bushing.key)
