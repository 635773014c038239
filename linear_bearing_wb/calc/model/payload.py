"""What acts on a carriage: masses, forces, belts, drives, and the axes above and below it."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...errors import InputError, not_negative, positive
from ...parts.belts import TimingBelt
from .choices import ALWAYS, CONSTANT
from .coordinates import Tensor, Vec


@dataclass(frozen=True)
class Rider:
    """Another axis that this carriage carries.

    `ends` are the offsets in mm from where it is drawn to the ends of its stroke.
    """

    name: str
    ends: tuple[Vec, Vec]
    acceleration: float = 0.0  # the larger of its own two
    key: str = ""  # of its own model
    share: float = 0.0  # of its time in motion that it spends speeding up or braking


@dataclass(frozen=True)
class Carrier:
    """An axis that carries this one. It accelerates and brakes in both directions, whatever this axis is doing."""

    name: str
    acceleration: Vec  # along its travel: the larger of its own two
    share: float = 0.0  # of its time in motion that it spends speeding up or braking


@dataclass(frozen=True)
class Mass:
    """A mass that moves with the carriage, with its centre of gravity `at` in mm."""

    name: str
    kg: float
    at: Vec
    riders: tuple[int, ...] = ()  # the carried axes that it moves with
    inertia: Tensor | None = None  # kg mm2 about `at`, in the model's axes; None is a point
    key: str = ""
    estimate: str = ""  # what it was taken for, such as "aluminium"; empty where the mass is known
    bounds: tuple[float, float] | None = None  # the least and the most kg of an estimate


@dataclass(frozen=True)
class Force:
    """An outside force in N on the carriage.

    It acts from `start` to `end`, which are fractions of the outward stroke.
    """

    name: str
    vector: Vec
    at: Vec
    when: str = ALWAYS
    start: float = 0.0
    end: float = 1.0
    profile: str = CONSTANT
    riders: tuple[int, ...] = ()

    def __post_init__(self) -> None:
        if not 0 <= self.start < self.end <= 1:
            raise InputError(
                f"{self.name} acts from {self.start * 100:g} % to {self.end * 100:g} % of the stroke: "
                "the start must lie before the end, and both between 0 and 100 %."
            )

    @property
    def is_steady(self) -> bool:
        """Whether the force is the same during the whole cycle."""
        return self.when == ALWAYS and self.profile == CONSTANT and (self.start, self.end) == (0.0, 1.0)


@dataclass(frozen=True)
class DrivePoint:
    """Where one of a carriage's drives pushes it."""

    name: str
    at: Vec
    is_screw: bool = True  # screws in step keep the carriage square; belts stretch, and only share the thrust


@dataclass(frozen=True)
class Pulley:
    """A pulley of a belt, with its centre `at` in mm."""

    at: Vec
    on_carriage: bool = False  # on this axis's carriage, so that its pull reaches these guides


@dataclass(frozen=True)
class Belt:
    """A belt round its pulleys, in order. Without pulleys it runs beside the guides from end to end."""

    name: str
    tension: float = 0.0  # N in each span
    pulleys: tuple[Pulley, ...] = ()
    is_loop: bool = True  # else its first and last pulleys are where its ends are clamped
    drives: bool = True  # this axis; else it belongs to an axis that this one carries
    axial_rigidity: float | None = None  # EA in N: a free span L has the stiffness EA / L
    source: str = ""  # of EA, where that is an estimate
    part: TimingBelt | None = None  # its type, where that is given

    def __post_init__(self) -> None:
        not_negative(f"The tension of {self.name}", self.tension)
        if self.axial_rigidity is not None:
            positive(f"The axial rigidity of {self.name}", self.axial_rigidity)

    @property
    def pulls(self) -> list[Force]:
        """The force in N on each pulley that the carriage carries, from the tension in its two spans."""
        pulls, count = [], len(self.pulleys)
        for i, pulley in enumerate(self.pulleys):
            if pulley.on_carriage and self.tension:
                others = [self.pulleys[k % count].at for k in (i - 1, i + 1) if self.is_loop or 0 <= k < count]
                spans = [(other, math.dist(other, pulley.at) or math.inf) for other in others]
                x, y, z = (sum(self.tension * (to[a] - pulley.at[a]) / span for to, span in spans) for a in range(3))
                pulls.append(Force(f"{self.name}, pulley {i + 1}", (x, y, z), pulley.at))
        return pulls
