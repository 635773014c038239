"""The model of an axis, in N, mm, kg, m/s and m/s2. Its x axis lies along the travel.

Every part is where it is drawn. Angles about x are in radians, from +y toward +z.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

from ...errors import InputError, not_negative, positive
from ...parts.part import Part
from ..findings import Finding
from .choices import CATALOGUE, METHODS, STANDARD_GRAVITY, STEEL_DENSITY, STEEL_MODULUS
from .coordinates import Frame, Vec
from .drivetrain import Drivetrain
from .duty import Duty, Requirements
from .payload import Belt, Carrier, DrivePoint, Force, Mass, Rider

if TYPE_CHECKING:
    from ..structure.machine import DrawnMachine


@dataclass(frozen=True)
class Bushing:
    """One bearing of the carriage: a bushing on a shaft, or a block on a rail."""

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
    rail: int | None = None  # index into the model's rails, for a block on a profile rail
    known_by_size: bool = False  # so that any maker's part of its size may be the real one

    @property
    def length(self) -> float:
        """The length along the travel in mm."""
        return self.part.length or 0.0

    @property
    def title(self) -> str:
        """The name with the part number, for messages."""
        return titled(self.name, self.part)


def titled(name: str, part: Part) -> str:
    """Return an object's name with its part number, unless the name contains that already."""
    return name if part.name in name else f"{name} ({part.name})"


@dataclass(frozen=True)
class Support:
    """Something that holds a shaft, from `start` to `end` in mm along x."""

    name: str
    start: float
    end: float
    clamped: bool = False
    is_rail: bool = False  # carries the shaft along its length, and lets open bushings pass
    assumed: bool = False
    part: Part | None = None
    key: str = ""
    orientation: float | None = None  # of a rail: the way from its bed to the shaft, where that is known

    @property
    def center(self) -> float:
        """The x of its middle in mm."""
        return (self.start + self.end) / 2


@dataclass(frozen=True)
class Shaft:
    """A round shaft or tube with its supports. Its modulus is in MPa and its density in kg/m3."""

    name: str
    diameter: float
    start: float
    end: float
    y: float  # of its centre line at x = 0
    z: float
    supports: tuple[Support, ...]
    bore: float = 0.0
    hardness: float = 60.0  # HRC; 0 is not hardened
    hardness_factor: float | None = None
    modulus: float = STEEL_MODULUS
    density: float = STEEL_DENSITY
    yield_strength: float | None = None  # MPa
    tolerance: str = ""
    skew: tuple[float, float] = (0.0, 0.0)  # dy/dx and dz/dx
    key: str = ""
    material: str = ""  # its name; the figures above are what counts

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
        """The length in mm."""
        return self.end - self.start

    @property
    def center(self) -> Vec:
        """The middle of the centre line in mm."""
        x = (self.start + self.end) / 2
        return x, self.y + self.skew[0] * x, self.z + self.skew[1] * x

    @property
    def second_moment(self) -> float:
        """The second moment of area of the section in mm4."""
        return math.pi * (self.diameter**4 - self.bore**4) / 64

    @property
    def mass_per_length(self) -> float:
        """The mass in kg for each mm of length."""
        return math.pi * (self.diameter**2 - self.bore**2) / 4 * self.density * 1e-9


def check_shaft(name: str, diameter: float, length: float, bore: float, hardness: float) -> None:
    """Raise InputError if no shaft can have these dimensions in mm, or this hardness in HRC."""
    positive(f"The diameter of {name}", diameter)
    positive(f"The length of {name}", length)
    if not_negative(f"The bore of {name}", bore) >= diameter:
        raise InputError(f"The bore of {name} ({bore:g} mm) must be smaller than its diameter ({diameter:g} mm).")
    if not_negative(f"The hardness of {name}", hardness) > 70:
        raise InputError(f"The hardness of {name} is {hardness:g}, but the HRC scale ends at 70.")


@dataclass(frozen=True)
class Rail:
    """A profile rail, from `start` to `end` in mm along x."""

    name: str
    part: Part
    start: float
    end: float
    y: float  # of the line that its blocks' centres run on
    z: float
    orientation: float = math.pi / 2  # as its blocks'
    skew: tuple[float, float] = (0.0, 0.0)
    key: str = ""

    @property
    def length(self) -> float:
        """The length in mm."""
        return self.end - self.start

    @property
    def center(self) -> Vec:
        """The middle of the line that its blocks run on, in mm."""
        return (self.start + self.end) / 2, self.y, self.z


@dataclass(frozen=True)
class Stop:
    """A position at which a moving body meets a fixed one, and so ends the travel."""

    name: str  # such as "Plate meets Motor"
    position: float  # of the carriage, mm along +x from where it is drawn
    direction: int  # the movement that it stops: +1 along +x, or -1
    key: str = ""


@dataclass(frozen=True)
class AxisModel:
    """Everything that the check of one axis needs: its guides, loads, drive, duty and requirements."""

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
    rails: tuple[Rail, ...] = ()
    stops: tuple[Stop, ...] = ()  # besides the supports and the guides' ends
    drives: tuple[DrivePoint, ...] = ()  # as found in the geometry, or several; `drive_at` overrides them
    drive_stiffness: float | None = None  # N/mm along the travel, of all drives together
    belts: tuple[Belt, ...] = ()
    carriers: tuple[Carrier, ...] = ()
    drivetrain: Drivetrain = Drivetrain()
    # The drawn frame and the other axes; without it, all that is not this axis's guides and drive is rigid
    machine: DrawnMachine | None = field(default=None, compare=False, repr=False)
    provisional: tuple[str, ...] = ()  # sentences: what a scanned axis has not been told, and could change its verdict

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise InputError(f"The method must be one of {', '.join(METHODS)}, not {self.method!r}.")
        if not self.bushings:
            raise InputError(f"{self.name} has no bushings.")
        if self.drive_stiffness is not None:
            positive("The drive's stiffness", self.drive_stiffness)

    @cached_property
    def centroid(self) -> Vec:
        """The mean of the bearings' centres in mm."""
        x, y, z = (sum(b.center[i] for b in self.bushings) / len(self.bushings) for i in range(3))
        return x, y, z

    @cached_property
    def drive_points(self) -> tuple[DrivePoint, ...]:
        """The points at which the drives push the carriage. There is always at least one."""
        if self.drives and self.drive_at is None:
            return self.drives
        return (DrivePoint("Drive", self.drive_at or self.centroid),)

    @cached_property
    def drive_center(self) -> Vec:
        """The mean of the drive points in mm. This point of the carriage cannot move along the travel."""
        x, y, z = (sum(d.at[i] for d in self.drive_points) / len(self.drive_points) for i in range(3))
        return x, y, z

    @cached_property
    def pulley_forces(self) -> tuple[Force, ...]:
        """The forces of the belts on the pulleys that the carriage carries."""
        return tuple(pull for belt in self.belts for pull in belt.pulls)

    @property
    def friction_feeds_back(self) -> bool:
        """Whether friction adds to the bearings' loads.

        As in the makers' formulas, the small friction of balls does not, unless the user sets it.
        """
        return self.duty.friction is not None or any(b.part.is_plain for b in self.bushings)

    @property
    def sense(self) -> int:
        """The sign of a bushing's movement along its shaft when the carriage moves along +x: 1, or -1 if the shafts
        move.
        """
        return -1 if self.shafts_move else 1

    def by_catalogue(self) -> AxisModel:
        """Return the same model with the catalogue method."""
        return self if self.method == CATALOGUE else replace(self, method=CATALOGUE)

    def bushings_on(self, shaft: int) -> list[int]:
        """Return the indices of the bushings on the shaft with this index."""
        return [i for i, bushing in enumerate(self.bushings) if bushing.shaft == shaft]

    @cached_property
    def moving_masses(self) -> tuple[Mass, ...]:
        """All masses that move with the carriage, including the bearings or the moving guides."""
        if self.shafts_move:
            guides = [Mass(s.name, s.mass_per_length * s.length, s.center) for s in self.shafts]
            guides += [
                Mass(support.name, support.part.mass_kg or 0.0, (support.center, shaft.y, shaft.z))
                for shaft in self.shafts
                for support in shaft.supports
                if support.part is not None
            ]
            guides += [Mass(rail.name, rail.part.mass_of(rail.length) or 0.0, rail.center) for rail in self.rails]
        else:
            guides = [Mass(b.name, b.part.mass_kg or 0.0, b.center) for b in self.bushings]
        return (*self.masses, *guides)
