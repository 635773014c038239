"""The base class of all families of bearings. Its defaults are NB's rules for rolling guides in general."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, Iterator, NamedTuple, Tuple

from ...parts.family_traits import FamilyTraits
from ...parts.part import Part
from ..figure import Figure
from ..findings import FAIL, WARNING
from ..loads.motion import Motion
from ..model import Bushing, Duty, Requirements
from ..model.choices import OIL, RELUBRICATION_KM
from ..rounding import against, figure

if TYPE_CHECKING:  # Looking a part up loads its family, and should not have to wait for numpy.
    from ..arrays import Array

Fault = Tuple[str, str, str]  # A finding's code, its severity, and a message that follows the bearing's name
Bands = Tuple[Tuple[float, float], ...]  # (up to m/min, the top of the band's fW)
RESIN_TEMPERATURES = (-20.0, 80.0)  # NB Table 1-23, for parts that state no range


@dataclass(frozen=True)
class Running:
    """One bearing with the duty that it runs under. `peak_load` is in N, or None if it is not known."""

    bushing: Bushing
    duty: Duty
    motion: Motion
    requirements: Requirements
    peak_load: float | None

    @property
    def part(self) -> Part:
        """The bearing's catalogue part."""
        return self.bushing.part


class OwnLoads(NamedTuple):
    """The loads along a block's own axes, in N. Each moment has been multiplied by its coefficient.

    The arrays have one shape, usually [case, position].
    """

    pressing: Array  # toward the rail; negative pulls the block off
    sideways: Array  # This and the three below are never negative.
    roll: Array
    pitch: Array
    yaw: Array


class Family(FamilyTraits):
    """The formulas and limits of one family of bearings. A subclass overrides only what differs from these."""

    has_own_equivalent: ClassVar[bool] = False  # `equivalent_loads` replaces NB's sum of the loads.
    takes_preload: ClassVar[bool] = False  # The makers' advice on preload applies.
    # The friction coefficient of a part that states none. This is the highest of any rolling guide in NB Table 1-22.
    usual_friction: ClassVar[float] = 0.006
    usual_max_rpm: ClassVar[float | None] = None
    grease: ClassVar[str] = "lithium soap grease No. 2"

    def source(self, part: Part) -> str:
        """Return the name of the maker whose formulas for life and static safety are used."""
        return "NB"

    def friction(self, part: Part) -> float:
        """Return the part's own friction coefficient, or else the family's usual one."""
        return part.friction or self.usual_friction

    def seal_drag(self, part: Part) -> float:
        """Return the drag of one bearing's seals in N. This is the top of NB's range of 2 to 5 N."""
        return 5.0

    def load_bands(self, part: Part) -> tuple[Bands, str]:
        """Return the load factor fW for each range of speed, and the source of that table."""
        return ((15.0, 1.5), (60.0, 2.0), (math.inf, 3.5)), "NB, Table 1-3"

    def lubricant(self, part: Part, duty: Duty) -> str:
        """Return the name of the grease or oil that the maker advises."""
        return "turbine oil ISO VG 32 to 68" if duty.lubricant == OIL else self.grease

    def relubrication_km(self, duty: Duty) -> float | None:
        """Return the distance between two greasings in km, or None for oil, which is fed all the time."""
        return None if duty.lubricant == OIL else RELUBRICATION_KM[duty.environment]

    def equivalent_loads(self, part: Part, loads: OwnLoads) -> tuple[Array, Array]:
        """Return the dynamic and the static equivalent load in N, each shaped like the arrays of `loads`."""
        raise NotImplementedError

    def equivalent_working(self, part: Part, loads: OwnLoads) -> list[Figure]:
        """Return the steps that lead to the dynamic equivalent load of one load case, with that load last."""
        raise NotImplementedError

    def figures(self, run: Running) -> Iterator[Figure]:
        """Yield the figures that only this family has. A figure that is over its limit becomes a failure."""
        yield from ()

    def assumptions(self, part: Part, duty: Duty) -> dict[str, str]:
        """Return a sentence for each assumption about the part, under a name for what is assumed."""
        return {}

    def unrated(self, run: Running) -> Iterator[Fault]:
        """Yield a warning for what cannot be checked because the part has no rating for it."""
        gaps = {"life": run.part.dynamic_rating, "static safety": run.part.static_rating}
        missing = [what for what, rating in gaps.items() if rating is None]
        remedy = "Enter the maker's figures in a catalogue of your own or on a custom bearing."
        if len(missing) == 2:
            yield "not_rated", WARNING, f"is not rated, so its life and static safety are not checked. {remedy}"
        elif missing:
            rating = "dynamic" if missing == ["life"] else "static"
            yield "not_rated", WARNING, f"has no {rating} rating, so its {missing[0]} is not checked. {remedy}"

    def faults(self, run: Running) -> Iterator[Fault]:
        """Yield the findings on the bearing's speed, rotation, temperature and stroke."""
        yield from self.speed_faults(run)
        yield from self.rotation_faults(run)
        yield from self.temperature_faults(run)
        yield from self.fretting_faults(run)
        most = run.part.max_stroke
        if most and run.motion.stroke > most:
            stroke = figure(run.motion.stroke)
            yield "max_stroke", FAIL, f"allows {most:g} mm of stroke, not {stroke} mm. Use a longer type."

    def speed_faults(self, run: Running) -> Iterator[Fault]:
        """Yield a failure if the bearing runs faster than its maker allows."""
        limit, speed = run.part.max_speed, run.motion.speed
        if limit and speed and speed > limit * (1 + 1e-9):
            found, allowed = against(speed, limit)
            yield "speed", FAIL, f"runs at {found} m/s; its limit is {allowed} m/s. Slow down."

    def rotation_faults(self, run: Running) -> Iterator[Fault]:
        """Yield a finding if the shaft turns, and the bearing does not allow that or that speed."""
        rpm, most = run.duty.rpm, run.part.max_rpm or self.usual_max_rpm
        if not rpm:
            return
        if not self.allows_rotation:
            yield (
                "rotation",
                FAIL,
                f"turns at {figure(rpm)} rpm, but allows no rotation: the balls would skid and score the shaft. "
                "Use a slide rotary bush (FR, FRA) or a stroke bush.",
            )
        elif most is None:
            yield "rotation_speed", WARNING, f"turns at {figure(rpm)} rpm, and its limit is unknown. Ask the maker."
        elif rpm > most:
            found, allowed = against(rpm, most)
            yield "rotation_speed", FAIL, f"turns at {found} rpm; its limit is {allowed} rpm. Turn it more slowly."

    def temperature_faults(self, run: Running) -> Iterator[Fault]:
        """Yield a finding if the temperature is outside the part's range, or the usual range if it states none."""
        part, degrees = run.part, run.duty.temperature
        low = RESIN_TEMPERATURES[0] if part.min_temperature is None else part.min_temperature
        high = RESIN_TEMPERATURES[1] if part.max_temperature is None else part.max_temperature
        if not low <= degrees <= high:
            is_stated = (part.min_temperature if degrees < low else part.max_temperature) is not None
            whose = "its range" if is_stated else "the range of resin retainers and seals"
            message = f"runs at {degrees:g} °C, outside {whose} of {low:g} to {high:g} °C."
            yield "temperature", FAIL if is_stated else WARNING, f"{message} Use a type made for that temperature."

    def ball_diameter(self, run: Running) -> float | None:
        """Return the diameter of the balls in mm for the check of fretting, or None if it is not known."""
        return run.bushing.ball_diameter

    def fretting_faults(self, run: Running) -> Iterator[Fault]:
        """Yield a warning if the stroke is so short that the balls wear the raceway by fretting."""
        ball, stroke = self.ball_diameter(run), run.motion.stroke
        # A ball rolls half as far as the carriage, so half a turn of it takes a stroke of one circumference.
        if ball and stroke <= math.pi * ball:
            yield (
                "fretting",
                WARNING,
                f"has a stroke of {figure(stroke)} mm, and below {'' if run.bushing.ball_diameter else 'an estimated '}"
                f"{figure(math.pi * ball, 2)} mm its balls make less than half a turn, which causes fretting wear. "
                "Use anti-fretting grease, and run a full stroke every few thousand cycles.",
            )
