"""The figures of an axis's parts, in N and mm. Points and vectors are in world coordinates, and None is not known."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..parts.part import Part
from .drive.results import DrivePartResult
from .figure import Figure, RatedLife
from .loads.bending import Bending
from .model.coordinates import Vec


@dataclass(frozen=True)
class Factors:
    """The makers' factors on a bearing's life. All are plain ratios.

    life = reliability x basis x (hardness x temperature x contact x dynamic_row x C / (load x Pm))^exponent
    """

    hardness: float
    temperature: float
    contact: float
    load: float
    reliability: float
    dynamic_row: float = 1.0  # ball-row position or opening; in the elastic method also tilt and clearance
    static_row: float = 1.0


@dataclass(frozen=True)
class BushingResult:
    """The loads in N, the life and the static safety of one bushing or block."""

    name: str
    key: str
    part: Part
    center: Vec
    shaft: str | None = None
    mean_load: float | None = None
    peak_load: float | None = None
    peak_force: Vec | None = None  # the radial part of the peak load, as the carriage presses on the guide
    peak_moment: Vec | None = None  # N mm: the largest roll, pitch and yaw that the bushing itself carries
    step_loads: tuple[float, ...] = ()  # for each of the cycle's steps
    factors: Factors | None = None
    life_km: float | None = None
    life_h: float | None = None
    life_rotations: float | None = None  # slide rotary and stroke bushes
    torque_life_km: float | None = None  # ball splines
    mean_torque: float | None = None  # N mm
    life_is_upper_bound: bool = False
    static_safety: float | None = None
    moment_safety: float | None = None  # allowable static moment over the peak moment
    stiffness: float | None = None  # N/um at the peak load
    dn: float | None = None  # stroke bushes
    lubricant: str = ""
    rail: str | None = None
    utilisation: float | None = None  # the largest ratio among its limits
    figures: tuple[Figure, ...] = ()  # those of its family alone
    ratings: tuple[RatedLife, ...] = ()

    @property
    def is_unloaded(self) -> bool:
        """Whether the bearing carries neither a load nor a torque."""
        return self.peak_load == 0 and not self.mean_torque


@dataclass(frozen=True)
class ShaftResult:
    """The bending of one shaft. Lengths are in mm, slopes in radians and stresses in MPa."""

    name: str
    key: str
    center: Vec
    direction: Vec
    diameter: float
    length: float
    spans: tuple[float, ...] = ()  # from support to support: pin centres, clamp faces
    overhangs: tuple[float, ...] = ()  # beyond the first and the last support
    max_deflection: float | None = None
    max_slope: float | None = None
    slope_limit: float | None = None
    max_stress: float | None = None  # MPa
    stress_safety: float | None = None
    bending: Bending | None = field(default=None, compare=False, repr=False)
    material: str = ""
    utilisation: float | None = None
    max_tilt: float | None = None  # radians between the shaft and the bushing that is nearest to its limit
    tilt_limit: float | None = None
    ends: str = ""  # pinned, clamped or mixed, as the verdict takes them; empty on a rail or in a single support
    deflection_pinned: float | None = None
    deflection_clamped: float | None = None


@dataclass(frozen=True)
class RailResult:
    """One profile rail, with its length in mm, its mass in kg, its holes and its mounting tolerances."""

    name: str
    key: str
    part: Part
    center: Vec
    direction: Vec
    length: float
    utilisation: float | None = None  # of its worst block
    mass: float | None = None
    figures: tuple[Figure, ...] = ()


@dataclass(frozen=True)
class Drive:
    """The thrust that the drive must deliver and the friction that it works against, in N."""

    peak_thrust: float
    rms_thrust: float | None
    friction: float  # the largest, seals included
    seal_drag: float
    step_thrusts: tuple[float, ...]
    # The friction that each newton of thrust causes. It is None where friction adds no load: see `loads.friction`.
    binding_ratio: float | None = None
    each: tuple[tuple[str, Vec, float], ...] = ()  # each drive's name, point and peak thrust
    parts: tuple[DrivePartResult, ...] = ()  # its belts or its screws, and its motors

    def part(self, kind: str) -> DrivePartResult | None:
        """Return the figures of the "belt", the "screw" or the "motor", or None if the drive has no such part."""
        return next((part for part in self.parts if part.kind == kind), None)

    @property
    def locks(self) -> bool:
        """Whether no thrust can move the carriage.

        The thrusts then leave out the friction that they cause themselves.
        """
        return self.binding_ratio is not None and self.binding_ratio >= 1 - 1e-9

    @property
    def binding_margin(self) -> float | None:
        """The factor by which the friction, or the drive's offset, could grow before the carriage locks."""
        return 1 / self.binding_ratio if self.binding_ratio else None
