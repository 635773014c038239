"""Plain bushes, which are checked for pressure, pv and speed wherever their table has a limit."""

from __future__ import annotations

import math
from typing import Iterator

from ...parts.part import Part
from ..figure import Figure
from ..findings import INFO, WARNING
from ..model import Duty
from .base import Bands, Family, Fault, Running

# The 2:1 rule of igus and PBC Linear is the ratio at which a slide locks with this static friction (igus).
RULE_FRICTION = 0.25
_PROJECTED = "pressure on the projected area"


class PlainBush(Family):
    """A bush that slides on its shaft. It has no fatigue life, and its friction can lock the carriage."""

    slides = True
    is_recognised_by_size = False
    can_be_custom = False
    allows_rotation = True
    usual_friction = RULE_FRICTION

    def source(self, part: Part) -> str:
        """Return the maker or the material that the limits come from."""
        return part.maker or part.material or "the part's table"

    def seal_drag(self, part: Part) -> float:
        """Return 0 N, since a plain bush has no seals."""
        return 0.0

    def load_bands(self, part: Part) -> tuple[Bands, str]:
        """Return a load factor of 1 at every speed."""
        return ((math.inf, 1.0),), "none applies to a plain bush"

    def lubricant(self, part: Part, duty: Duty) -> str:
        """Return the advice that a plain bush usually needs no lubricant."""
        return "none, unless its maker asks for one"

    def relubrication_km(self, duty: Duty) -> float | None:
        """Return None, since a plain bush is not greased."""
        return None

    def figures(self, run: Running) -> Iterator[Figure]:
        """Yield the sliding speed in m/s, the pressure in MPa, their product pv, and the play in mm."""
        part, load, speed = run.part, run.peak_load, _sliding_speed(run)
        if speed is not None:
            yield speed
        if load is not None:
            pressure = load / (part.bore * run.bushing.length)
            yield Figure(
                "pressure_MPa",
                "Pressure",
                pressure,
                "MPa",
                part.max_pressure,
                "pressure",
                "p = P / (d × L)",
                "{} / ({} × {})",
                (load, part.bore, run.bushing.length),
                _PROJECTED,
                "Use a longer or thicker bush.",
            )
            if speed is not None:
                yield Figure(
                    "pv_MPa_m_s",
                    "Pressure × speed",
                    pressure * speed.value,
                    "MPa m/s",
                    part.max_pv,
                    "pv",
                    "pv = p × vs",
                    "{} × {}",
                    (pressure, speed.value),
                    "the peak pressure at the peak speed",
                    "Slow down, or use a longer or thicker bush.",
                )
        if part.max_play is not None:
            source = "the part's table; the shaft's undersize adds to it"
            yield Figure("play_mm", "Most play on the diameter", part.max_play, "mm", symbolic="c", source=source)

    def unrated(self, run: Running) -> Iterator[Fault]:
        """Yield findings on the limits that are not known, and on the wear life, which is never known."""
        part = run.part
        limits = {"static load": part.static_rating, "pressure": part.max_pressure, "pv": part.max_pv}
        missing = [what for what, limit in {**limits, "speed": part.max_speed}.items() if limit is None]
        if None in limits.values():
            yield (
                "not_rated",
                WARNING,
                f"is a plain bush, and no limit is known for its {_listed(missing, 'or')}, so "
                f"{'these are' if missing[1:] else 'this is'} not checked. Compare its figures with the maker's, or "
                "enter the limits in a catalogue of your own.",
            )
        if part.max_pv is not None and _sliding_speed(run) is None:
            yield "pv_not_checked", WARNING, "is not checked for pv or speed, as the speed is unknown. Set the speed."
        unknown = [
            "wear",
            "allowable tilt",
            *["play"] * (part.max_play is None),
            *["speed limit"] * (missing == ["speed"]),
        ]
        message = f"is a plain bush, so it has no ball life. Its {_listed(unknown, 'and')} are not known"
        if run.requirements.required_life_h:
            yield "no_wear_life", WARNING, f"{message}, and the required life is not checked. Ask the maker."
        else:
            yield "no_wear_life", INFO, f"{message}."

    def faults(self, run: Running) -> Iterator[Fault]:
        """Yield the findings on temperature. Speed and rotation are checked in `figures`, as the sliding speed."""
        part, degrees = run.part, run.duty.temperature
        if part.min_temperature is not None or part.max_temperature is not None:
            yield from self.temperature_faults(run)
        elif any(self.temperature_faults(run)):
            yield "temperature", WARNING, f"runs at {degrees:g} °C, and its range is not known. Ask the maker."

    def assumptions(self, part: Part, duty: Duty) -> dict[str, str]:
        """Return a sentence on the friction coefficient if neither the part nor the user gives one."""
        if part.friction is not None or duty.friction is not None:
            return {}
        whose = "igus's figure for its own bushes" if self.usual_friction == RULE_FRICTION else "the usual figure"
        text = f"{part.name} states no friction coefficient, so {self.usual_friction:g} is borrowed: {whose}."
        return {f"friction of {part.name}": text}


def _sliding_speed(run: Running) -> Figure | None:
    along, rpm, bore = run.motion.speed, run.duty.rpm, run.part.bore
    if along is None:
        return None
    return Figure(
        "sliding_speed_m_s",
        "Sliding speed",
        math.hypot(along, math.pi * bore * rpm / 60_000),
        "m/s",
        run.part.max_speed,
        "speed",
        "vs = √(v^2 + (π × d × n / 60000)^2)" if rpm else "vs",
        "√({}^2 + (π × {} × {} / 60000)^2)" if rpm else "",
        (along, bore, rpm),
        "kinematics",
        "Slow down.",
    )


def _listed(words: list[str], last: str) -> str:
    return f" {last} ".join(filter(None, (", ".join(words[:-1]), words[-1])))


FAMILY = PlainBush()
