"""The outcome of a check. Points and vectors are world coordinates; None is a figure that could not be found."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from ..parts.part import Part
from .choices import CATALOGUE
from .findings import DOUBTS_ON_LIFE, INVALID_INPUT, MISSING_MASS, WARNING, Finding, verdict_of

if TYPE_CHECKING:
    from .bending import Bending
    from .cycle import Cycle
    from .model import AxisModel, Vec
    from .solution import Solution


@dataclass(frozen=True)
class Factors:
    """Life = reliability x basis x (hardness x temperature x contact x dynamic_row x C / (load x Pm))^exponent."""

    hardness: float
    temperature: float
    contact: float
    load: float
    reliability: float
    dynamic_row: float = 1.0  # ball-row position or opening; in the elastic method also tilt and clearance
    static_row: float = 1.0


@dataclass(frozen=True)
class BushingResult:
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

    @property
    def is_unloaded(self) -> bool:
        return self.peak_load == 0 and not self.mean_torque


@dataclass(frozen=True)
class ShaftResult:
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


@dataclass(frozen=True)
class Drive:
    """What the drive must deliver, in N."""

    peak_thrust: float
    rms_thrust: float | None
    friction: float  # the largest, seals included
    seal_drag: float
    step_thrusts: tuple[float, ...]


@dataclass(frozen=True)
class AxisResult:
    name: str
    key: str = ""
    method: str = CATALOGUE
    findings: tuple[Finding, ...] = ()
    assumptions: tuple[str, ...] = ()
    assumed: frozenset[str] = frozenset()  # names of the Duty and Requirements fields that were not given
    bushings: tuple[BushingResult, ...] = ()
    shafts: tuple[ShaftResult, ...] = ()
    moving_mass: float | None = None
    center_of_gravity: Vec | None = None
    drive_point: Vec | None = None
    stroke: float | None = None
    free_travel: float | None = None
    speed: float | None = None
    cycles_per_minute: float | None = None
    required_static_safety: float | None = None
    required_life_km: float | None = None
    drive: Drive | None = None
    displacement: float | None = None  # of the tool point, the largest over the stroke
    displacement_includes_bushings: bool = False
    relubrication_km: float | None = None
    relubrication_h: float | None = None
    catalogue: AxisResult | None = None  # beside the elastic method's figures
    elastic: Any = field(default=None, compare=False, repr=False)  # elastic.ElasticDetail
    model: AxisModel | None = field(default=None, compare=False, repr=False)
    cycle: Cycle | None = field(default=None, compare=False, repr=False)
    solution: Solution | None = field(default=None, compare=False, repr=False)

    @property
    def verdict(self) -> str:
        return verdict_of(self.findings)

    def verdict_of(self, name: str) -> str:
        """The verdict on one bushing or shaft. Without figures it is no pass."""
        return verdict_of(self.findings_on(name)) if self.has_figures else self.verdict

    def findings_on(self, name: str) -> list[Finding]:
        """A bushing's or shaft's own findings and, as warnings, those on others that put its figures in doubt."""
        bushing = next((b for b in self.bushings if b.name == name), None)

        def casts_doubt(finding: Finding) -> bool:
            if finding.code in MISSING_MASS:
                return True
            if bushing is None or finding.object not in (self.name, bushing.shaft):
                return False
            if finding.code == "shaft_slope":
                return self.method == CATALOGUE
            return finding.code in DOUBTS_ON_LIFE or (finding.code == "soft_shaft" and bushing.life_is_upper_bound)

        inherited = [replace(f, severity=WARNING) for f in self.findings if f.object != name and casts_doubt(f)]
        return [*(f for f in self.findings if f.object == name), *inherited]

    @property
    def has_figures(self) -> bool:
        return self.moving_mass is not None

    @property
    def is_input_invalid(self) -> bool:
        return any(finding.code == INVALID_INPUT for finding in self.findings)

    @property
    def is_mass_incomplete(self) -> bool:
        return any(finding.code in MISSING_MASS for finding in self.findings)

    @property
    def life_km(self) -> float | None:
        return self._worst("life_km")

    @property
    def life_h(self) -> float | None:
        return self._worst("life_h")

    @property
    def static_safety(self) -> float | None:
        return self._worst("static_safety")

    @property
    def life_is_upper_bound(self) -> bool:
        return any(bushing.life_is_upper_bound for bushing in self.bushings)

    @property
    def max_deflection(self) -> float | None:
        return max((s.max_deflection for s in self.shafts if s.max_deflection is not None), default=None)

    def _worst(self, figure: str) -> float | None:
        """The least among the loaded bushings; unknown if it is unknown for any of them."""
        values = [getattr(bushing, figure) for bushing in self.bushings if not bushing.is_unloaded]
        return None if None in values else min(values, default=None)

    def as_dict(self) -> dict[str, Any]:
        from .as_json import axis_as_dict

        return axis_as_dict(self)
