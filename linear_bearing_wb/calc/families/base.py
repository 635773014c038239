"""What the check asks of a family of bearings, with the answers that NB gives for rolling guides in general."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar, Iterator, NamedTuple, Tuple

from ...parts.family_traits import FamilyTraits
from ...parts.part import Part
from ..arrays import Array
from ..figure import Figure
from ..findings import FAIL, WARNING
from ..loads.motion import Motion
from ..model import Bushing, Duty, Requirements
from ..model.choices import OIL, RELUBRICATION_KM
from ..rounding import against, figure

Fault = Tuple[str, str, str]  # code, severity, and a message that follows the bearing's name
Bands = Tuple[Tuple[float, float], ...]  # (up to m/min, the top of the band's fW)
RESIN_TEMPERATURES = (-20.0, 80.0)  # NB Table 1-23, for parts that state no range


@dataclass(frozen=True)
class Running:
    """One bearing at work."""

    bushing: Bushing
    duty: Duty
    motion: Motion
    requirements: Requirements
    peak_load: float | None

    @property
    def part(self) -> Part:
        return self.bushing.part


class OwnLoads(NamedTuple):
    """Loads along a block's own axes, in N. Each moment is the load that its coefficient makes of it."""

    pressing: Array  # toward the rail; negative pulls the block off
    sideways: Array  # a size, as are the rest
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
        """Whose formulas for life and static safety are used."""
        return "NB"

    def friction(self, part: Part) -> float:
        return part.friction or self.usual_friction

    def seal_drag(self, part: Part) -> float:
        """In N, the top of NB's 2 to 5."""
        return 5.0

    def load_bands(self, part: Part) -> tuple[Bands, str]:
        """With their source."""
        return ((15.0, 1.5), (60.0, 2.0), (math.inf, 3.5)), "NB, Table 1-3"

    def lubricant(self, part: Part, duty: Duty) -> str:
        return "turbine oil ISO VG 32 to 68" if duty.lubricant == OIL else self.grease

    def relubrication_km(self, duty: Duty) -> float | None:
        """Oil is dripped on all the time, so it has no interval."""
        return None if duty.lubricant == OIL else RELUBRICATION_KM[duty.environment]

    def equivalent_loads(self, part: Part, loads: OwnLoads) -> tuple[Array, Array]:
        """The loads to hold against C and against C0."""
        raise NotImplementedError

    def equivalent_working(self, part: Part, loads: OwnLoads) -> list[Figure]:
        """The steps to the first of those for one state, ending with it."""
        raise NotImplementedError

    def figures(self, run: Running) -> Iterator[Figure]:
        """Those that only this family has. One that is over its limit becomes a failure by itself."""
        yield from ()

    def assumptions(self, part: Part, duty: Duty) -> dict[str, str]:
        return {}

    def unrated(self, run: Running) -> Iterator[Fault]:
        """What the part's table leaves unchecked."""
        gaps = {"life": run.part.dynamic_rating, "static safety": run.part.static_rating}
        missing = [what for what, rating in gaps.items() if rating is None]
        remedy = "Enter the maker's figures in a catalogue of your own or on a custom bearing."
        if len(missing) == 2:
            yield "not_rated", WARNING, f"is not rated, so its life and static safety are not checked. {remedy}"
        elif missing:
            rating = "dynamic" if missing == ["life"] else "static"
            yield "not_rated", WARNING, f"has no {rating} rating, so its {missing[0]} is not checked. {remedy}"

    def faults(self, run: Running) -> Iterator[Fault]:
        yield from self.speed_faults(run)
        yield from self.rotation_faults(run)
        yield from self.temperature_faults(run)
        yield from self.fretting_faults(run)
        most = run.part.max_stroke
        if most and run.motion.stroke > most:
            stroke = figure(run.motion.stroke)
            yield "max_stroke", FAIL, f"allows {most:g} mm of stroke, not {stroke} mm. Use a longer type."

    def speed_faults(self, run: Running) -> Iterator[Fault]:
        limit, speed = run.part.max_speed, run.motion.speed
        if limit and speed and speed > limit * (1 + 1e-9):
            found, allowed = against(speed, limit)
            yield "speed", FAIL, f"runs at {found} m/s; its limit is {allowed} m/s. Slow down."

    def rotation_faults(self, run: Running) -> Iterator[Fault]:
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
        part, degrees = run.part, run.duty.temperature
        low = RESIN_TEMPERATURES[0] if part.min_temperature is None else part.min_temperature
        high = RESIN_TEMPERATURES[1] if part.max_temperature is None else part.max_temperature
        if not low <= degrees <= high:
            is_stated = (part.min_temperature if degrees < low else part.max_temperature) is not None
            whose = "its range" if is_stated else "the range of resin retainers and seals"
            message = f"runs at {degrees:g} °C, outside {whose} of {low:g} to {high:g} °C."
            yield "temperature", FAIL if is_stated else WARNING, f"{message} Use a type made for that temperature."

    def ball_diameter(self, run: Running) -> float | None:
        return run.bushing.ball_diameter

    def fretting_faults(self, run: Running) -> Iterator[Fault]:
        ball, stroke = self.ball_diameter(run), run.motion.stroke
        # A ball rolls half as far as the carriage, so half a turn of it takes a stroke of one circumference.
        if ball and stroke <= math.pi * ball:
            yield (
                "fretting",
                WARNING,
                f"has a stroke of {figure(stroke)} mm, and below {'' if run.bushing.ball_diameter else 'an estimated '}"
                f"{figure(math.pi * ball, 2)} mm its balls make less than half a turn and fret the raceway. "
                "Use anti-fretting grease, and run a full stroke every few thousand cycles.",
            )
