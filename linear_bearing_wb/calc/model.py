"""The axis as the calculation sees it: N, mm, kg, m/s and m/s2, in a frame whose x is the travel.

Everything stands where it is drawn. Angles about x are radians from +y towards +z.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Tuple

from ..errors import InputError, finite, not_negative, positive
from ..parts.part import Part
from .choices import (
    ALWAYS,
    CATALOGUE,
    CONSTANT,
    GREASE,
    METHODS,
    NORMAL_ENVIRONMENT,
    STANDARD_GRAVITY,
    STEEL_DENSITY,
    STEEL_MODULUS,
)
from .findings import Finding

Vec = Tuple[float, float, float]


@dataclass(frozen=True)
class Frame:
    """The model's origin and unit axes, in world coordinates."""

    origin: Vec = (0.0, 0.0, 0.0)
    x: Vec = (1.0, 0.0, 0.0)
    y: Vec = (0.0, 1.0, 0.0)
    z: Vec = (0.0, 0.0, 1.0)

    def world_vector(self, v: Vec) -> Vec:
        a, b, c = map(float, v)
        x, y, z = self.x, self.y, self.z
        return a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2]

    def world_point(self, p: Vec) -> Vec:
        x, y, z = self.world_vector(p)
        return x + self.origin[0], y + self.origin[1], z + self.origin[2]

    def local_vector(self, v: Vec) -> Vec:
        x, y, z = (v[0] * unit[0] + v[1] * unit[1] + v[2] * unit[2] for unit in (self.x, self.y, self.z))
        return x, y, z

    def local_point(self, p: Vec) -> Vec:
        return self.local_vector((p[0] - self.origin[0], p[1] - self.origin[1], p[2] - self.origin[2]))


@dataclass(frozen=True)
class Bushing:
    name: str
    part: Part
    center: Vec
    shaft: int | None  # index into the model's shafts; None for a guide or table, whose rail is taken as rigid
    orientation: float = math.pi / 2  # of the part's local +Y; an opening faces the other way
    row_angle: float | None = None  # of one ball row; None takes the worst position
    clearance: float = 0.0  # mm at each ball, so half the play on the diameter; negative is preload
    ball_diameter: float | None = None
    balls_per_row: int | None = None
    key: str = ""  # finds the object again in the document

    @property
    def length(self) -> float:
        return self.part.length or 0.0

    @property
    def title(self) -> str:
        return titled(self.name, self.part)


def titled(name: str, part: Part) -> str:
    """An object's name with its part number, once."""
    return name if part.name in name else f"{name} ({part.name})"


@dataclass(frozen=True)
class Support:
    name: str
    start: float
    end: float
    clamped: bool = False
    is_rail: bool = False  # carries the shaft along its length, and lets open bushings pass
    assumed: bool = False
    part: Part | None = None
    key: str = ""

    @property
    def center(self) -> float:
        return (self.start + self.end) / 2


@dataclass(frozen=True)
class Shaft:
    name: str
    diameter: float
    start: float
    end: float
    y: float  # of its centre line at x = 0
    z: float
    supports: tuple[Support, ...]
    bore: float = 0.0
    hardness: float = 60.0  # HRC
    hardness_factor: float | None = None
    modulus: float = STEEL_MODULUS
    density: float = STEEL_DENSITY
    yield_strength: float | None = None  # MPa
    tolerance: str = ""
    skew: tuple[float, float] = (0.0, 0.0)  # dy/dx and dz/dx
    key: str = ""

    def __post_init__(self) -> None:
        check_shaft(self.name, self.diameter, self.length, self.bore, self.hardness)
        positive(f"The elastic modulus of {self.name}", self.modulus)
        positive(f"The density of {self.name}", self.density)
        if self.hardness_factor is not None and positive("The hardness factor", self.hardness_factor) > 1:
            raise InputError(f"The hardness factor of {self.name} cannot exceed 1, but is {self.hardness_factor:g}.")
        if self.yield_strength is not None:
            positive(f"The yield strength of {self.name}", self.yield_strength)

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def center(self) -> Vec:
        x = (self.start + self.end) / 2
        return x, self.y + self.skew[0] * x, self.z + self.skew[1] * x

    @property
    def second_moment(self) -> float:
        return math.pi * (self.diameter**4 - self.bore**4) / 64

    @property
    def mass_per_length(self) -> float:
        """kg/mm"""
        return math.pi * (self.diameter**2 - self.bore**2) / 4 * self.density * 1e-9


def check_shaft(name: str, diameter: float, length: float, bore: float, hardness: float) -> None:
    positive(f"The diameter of {name}", diameter)
    positive(f"The length of {name}", length)
    if not_negative(f"The bore of {name}", bore) >= diameter:
        raise InputError(f"The bore of {name} ({bore:g} mm) must be smaller than its diameter ({diameter:g} mm).")
    if positive(f"The hardness of {name}", hardness) > 70:
        raise InputError(f"The hardness of {name} is {hardness:g}, but the HRC scale ends at 70.")


@dataclass(frozen=True)
class Rider:
    """Another axis that this carriage carries. Its two offsets lead from where it is drawn to its stroke's ends."""

    name: str
    ends: tuple[Vec, Vec]
    acceleration: float = 0.0  # the larger of its own two


@dataclass(frozen=True)
class Mass:
    name: str
    kg: float
    at: Vec
    riders: tuple[int, ...] = ()  # the carried axes that it moves with


@dataclass(frozen=True)
class Force:
    """An outside force on the carriage, acting from `start` to `end`, as fractions of the outward stroke."""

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
        return self.when == ALWAYS and self.profile == CONSTANT and (self.start, self.end) == (0.0, 1.0)


@dataclass(frozen=True)
class Duty:
    """How the axis is run. None leaves a value to the method's rule for it."""

    stroke: float | None = None
    cycles_per_minute: float | None = None
    speed: float | None = None
    acceleration: float | None = None
    deceleration: float | None = None
    dwell: float = 0.0  # s, at each end
    rpm: float = 0.0  # of the shaft in the bushing
    load_factor: float | None = None
    reliability: float = 90.0  # %
    temperature: float = 20.0  # degrees C
    lubricant: str = GREASE
    environment: str = NORMAL_ENVIRONMENT
    friction: float | None = None
    seal_drag: float | None = None  # N for each sealed bushing

    def __post_init__(self) -> None:
        _positive_if_set(self, "stroke", "cycles_per_minute", "speed", "acceleration", "deceleration", "friction")
        not_negative("The dwell", self.dwell)
        not_negative("The rotation speed", self.rpm)
        not_negative("The seal drag", self.seal_drag or 0.0)
        if finite("The temperature", self.temperature) < -273.15:
            raise InputError(f"The temperature of {self.temperature:g} °C is below absolute zero.")
        if self.load_factor is not None and finite("The load factor", self.load_factor) < 1:
            raise InputError(f"The load factor must be at least 1, not {self.load_factor:g}.")
        if not 90 <= finite("The reliability", self.reliability) <= 99:
            raise InputError(f"The reliability must be from 90 to 99 %, not {self.reliability:g}.")


@dataclass(frozen=True)
class Requirements:
    required_life_h: float | None = None
    min_static_safety: float | None = None
    max_deflection: float | None = None
    machine: str | None = None  # a kind of machine, which sets the static safety where none is given

    def __post_init__(self) -> None:
        _positive_if_set(self, "required_life_h", "min_static_safety", "max_deflection")


def _positive_if_set(record: object, *names: str) -> None:
    for name in names:
        value = getattr(record, name)
        if value is not None:
            positive("The " + name.replace("_h", "").replace("_", " "), value)


@dataclass(frozen=True)
class AxisModel:
    name: str
    bushings: tuple[Bushing, ...]
    shafts: tuple[Shaft, ...]
    masses: tuple[Mass, ...] = ()  # without the bushings or the moving shafts, which are weighed from their data
    forces: tuple[Force, ...] = ()
    riders: tuple[Rider, ...] = ()
    gravity: Vec = (0.0, 0.0, -STANDARD_GRAVITY)
    drive_at: Vec | None = None  # default: the bushings' centroid
    tool_at: Vec | None = None  # where the carriage's displacement is taken; same default
    shafts_move: bool = False  # the bushings stand still, and the shafts' supports are on the carriage
    duty: Duty = Duty()
    requirements: Requirements = Requirements()
    method: str = CATALOGUE
    frame: Frame = Frame()
    findings: tuple[Finding, ...] = ()  # from reading the geometry
    assumptions: tuple[str, ...] = ()
    key: str = ""

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise InputError(f"The method must be one of {', '.join(METHODS)}, not {self.method!r}.")
        if not self.bushings:
            raise InputError(f"{self.name} has no bushings.")

    @cached_property
    def centroid(self) -> Vec:
        x, y, z = (sum(b.center[i] for b in self.bushings) / len(self.bushings) for i in range(3))
        return x, y, z

    @property
    def sense(self) -> int:
        """Which way a bushing moves along its shaft when the carriage moves along +x."""
        return -1 if self.shafts_move else 1

    def by_catalogue(self) -> AxisModel:
        return self if self.method == CATALOGUE else replace(self, method=CATALOGUE)

    def bushings_on(self, shaft: int) -> list[int]:
        return [i for i, bushing in enumerate(self.bushings) if bushing.shaft == shaft]

    @cached_property
    def moving_masses(self) -> tuple[Mass, ...]:
        if self.shafts_move:
            guides = [Mass(s.name, s.mass_per_length * s.length, s.center) for s in self.shafts]
            guides += [
                Mass(support.name, support.part.mass_kg or 0.0, (support.center, shaft.y, shaft.z))
                for shaft in self.shafts
                for support in shaft.supports
                if support.part is not None
            ]
        else:
            guides = [Mass(b.name, b.part.mass_kg or 0.0, b.center) for b in self.bushings]
        return (*self.masses, *guides)
