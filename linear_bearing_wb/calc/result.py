"""The result of a check. Points and vectors are in world coordinates, and None is a figure that is not known."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Callable

from ..freecad_types import Json
from . import as_json
from .contact.detail import ElasticDetail
from .finding_kinds import finding_kinds
from .findings import DOUBTS_ON_LIFE, FAIL, INVALID_INPUT, MISSING_MASS, WARNING, Finding, verdict_of
from .limit import Limit
from .loads.cycle import Cycle
from .loads.solution import Solution
from .model import AxisModel, Vec
from .model.choices import CATALOGUE
from .part_results import BushingResult as BushingResult
from .part_results import Drive as Drive
from .part_results import Factors as Factors
from .part_results import RailResult as RailResult
from .part_results import ShaftResult as ShaftResult
from .structure.figures import Stiffness


@dataclass(frozen=True)
class AxisResult:
    """All figures and findings of one axis. Unless a name gives another unit, they are in N, mm, kg and m/s."""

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
    elastic: ElasticDetail | None = field(default=None, compare=False, repr=False)
    model: AxisModel | None = field(default=None, compare=False, repr=False)
    cycle: Cycle | None = field(default=None, compare=False, repr=False)
    solution: Solution | None = field(default=None, compare=False, repr=False)
    rails: tuple[RailResult, ...] = ()
    limits: tuple[Limit, ...] = ()  # worst first; add to them with `with_limits`
    # The elastic method's figures, without its detail, where the catalogue method asked for them
    second_opinion: AxisResult | None = field(default=None, compare=False, repr=False)
    stiffness: Stiffness | None = field(default=None, compare=False, repr=False)
    # Solves the elastic method for a life that changes no finding. It is called only when an output shows the life.
    find_second_life: Callable[[], AxisResult | None] | None = field(default=None, compare=False, repr=False)

    @property
    def by_elastic_method(self) -> AxisResult | None:
        """The second opinion or, where tilt or uneven sharing shortens the life, the elastic method's result."""
        return self.second_opinion or (self.find_second_life() if self.find_second_life else None)

    @property
    def natural_frequency(self) -> float | None:
        """The lowest natural frequency across the travel in Hz, at the worst position of the carriage."""
        return None if self.stiffness is None else self.stiffness.ringing.across

    @property
    def gravity(self) -> Vec | None:
        """The gravity that the axis was checked with, in m/s2."""
        return None if self.model is None else self.model.frame.world_vector(self.model.gravity)

    @property
    def shafts_move(self) -> bool | None:
        """Whether the shafts move with the carriage while the bushings stand still."""
        return None if self.model is None else self.model.shafts_move

    @property
    def stroke_start(self) -> float | None:
        """Where the checked stroke begins, in mm from the start of the free travel."""
        return self.cycle.travel.offset if self.cycle and self.cycle.travel.stops else None

    @property
    def utilisation(self) -> float | None:
        """The largest ratio of a figure to its limit."""
        return self.limits[0].ratio if self.limits else None

    def limits_on(self, name: str) -> list[Limit]:
        """Return the limits on the part with this name, the most utilised first."""
        return [limit for limit in self.limits if limit.object == name]

    @property
    def governing_limits(self) -> list[Limit]:
        """For each kind of limit, the one on the part that is most utilised. The highest comes first."""
        worst: dict[str, Limit] = {}
        for limit in self.limits:
            worst.setdefault(limit.figure, limit)
        return list(worst.values())

    @property
    def verdict(self) -> str:
        """The verdict on the whole axis: "pass", "warning" or "fail"."""
        return verdict_of(self.findings)

    @property
    def provisional(self) -> tuple[str, ...]:
        """Return the reasons why the verdict is provisional, or none if it is not."""
        return self.model.provisional if self.model else ()

    def verdict_of(self, name: str) -> str:
        """Return the verdict on one bushing or shaft. If the axis has no figures, it is the axis's verdict."""
        return verdict_of(self.findings_on(name)) if self.has_figures else self.verdict

    def findings_on(self, name: str) -> list[Finding]:
        """Return the findings on one bushing or shaft.

        Findings on other parts that put its figures in doubt follow as warnings.
        """
        bushing = next((b for b in self.bushings if b.name == name), None)

        def casts_doubt(finding: Finding) -> bool:
            if finding.code in MISSING_MASS:
                return True
            if bushing is None or finding.object not in (self.name, bushing.shaft):
                return False
            if finding.code == "binding":
                return finding.severity == FAIL
            if finding.code == "shaft_slope":
                return self.method == CATALOGUE
            return finding.code in DOUBTS_ON_LIFE or (finding.code == "soft_shaft" and bushing.life_is_upper_bound)

        inherited = [replace(f, severity=WARNING) for f in self.findings if f.object != name and casts_doubt(f)]
        return [*(f for f in self.findings if f.object == name), *inherited]

    @property
    def has_figures(self) -> bool:
        """Whether the axis could be calculated. If not, the findings say why."""
        return self.moving_mass is not None

    @property
    def is_input_invalid(self) -> bool:
        """Whether a setting or the model has an error that prevents the check."""
        return any(finding.code == INVALID_INPUT for finding in self.findings)

    @property
    def is_mass_incomplete(self) -> bool:
        """Whether some of the moving mass is not known, and is missing from the loads."""
        return any(finding.code in MISSING_MASS for finding in self.findings)

    @property
    def life_km(self) -> float | None:
        """The shortest life of any loaded bearing in km, or None if one of them has no known life."""
        return self._worst("life_km")

    @property
    def life_h(self) -> float | None:
        """The shortest life of any loaded bearing in hours, or None if one of them has no known life."""
        return self._worst("life_h")

    @property
    def static_safety(self) -> float | None:
        """The lowest static safety factor of any loaded bearing, or None if one of them has none."""
        return self._worst("static_safety")

    @property
    def life_is_upper_bound(self) -> bool:
        """Whether the real life may be shorter, as no maker gives a factor for this hardness or temperature."""
        return any(bushing.life_is_upper_bound for bushing in self.bushings)

    @property
    def max_deflection(self) -> float | None:
        """The largest deflection of any shaft in mm."""
        return max((s.max_deflection for s in self.shafts if s.max_deflection is not None), default=None)

    def _worst(self, figure: str) -> float | None:
        """Return the lowest value among the loaded bearings, or None if it is not known for one of them."""
        values = [getattr(bushing, figure) for bushing in self.bushings if not bushing.is_unloaded]
        return None if None in values else min(values, default=None)

    def headline(self) -> dict[str, Json]:
        """Return the verdict and the main figures as plain JSON."""
        return {
            "method": self.method,
            "positions": self.cycle and len(self.cycle.positions),
            "verdict": self.verdict,
            "life_km": self.life_km,
            "life_h": self.life_h,
            "static_safety": self.static_safety,
            "peak_load_N": max(bushing.peak_load or 0.0 for bushing in self.bushings),
            "max_deflection_mm": self.max_deflection,
        }

    def as_dict(self) -> dict[str, Json]:
        """Return the whole result as plain JSON, with a unit in each key.

        Programs rely on the keys, so none may change.
        """
        drive, masses = self.drive, self.model.moving_masses if self.model else ()
        return {
            "name": self.name,
            "verdict": self.verdict,
            "provisional": list(self.provisional),
            "method": self.method,
            "moving_mass_kg": self.moving_mass,
            "moving_mass_is_incomplete": self.is_mass_incomplete,
            "moving_mass_is_estimated": any(mass.estimate for mass in masses),
            "masses": as_json.masses(masses),
            "center_of_gravity_mm": as_json.listed(self.center_of_gravity),
            "stroke_mm": self.stroke,
            "stroke_start_mm": self.stroke_start,
            "free_travel_mm": self.free_travel,
            "free_travel_ends": [stop.name for stop in self.cycle.travel.stops] if self.cycle else [],
            "speed_m_s": self.speed,
            "cycles_per_minute": self.cycles_per_minute,
            "life_km": self.life_km,
            "life_h": self.life_h,
            "life_is_upper_bound": self.life_is_upper_bound,
            "required_life_km": self.required_life_km,
            "static_safety": self.static_safety,
            "required_static_safety": self.required_static_safety,
            "displacement_mm": self.displacement,
            "displacement_includes_bushings": self.displacement_includes_bushings,
            **as_json.drive_figures(drive),
            "relubrication_km": self.relubrication_km,
            "relubrication_h": self.relubrication_h,
            "steps": as_json.steps(self.cycle, drive),
            "bushings": [as_json.bushing(bushing) for bushing in self.bushings],
            "shafts": [as_json.shaft(shaft) for shaft in self.shafts],
            "rails": [as_json.rail(rail) for rail in self.rails],
            "gravity_m_s2": as_json.listed(self.gravity),
            "shafts_move": self.shafts_move,
            "natural_frequency_Hz": self.natural_frequency,
            "tool": self.stiffness and self.stiffness.tool and self.stiffness.tool.as_dict(),
            "ringing": self.stiffness and self.stiffness.ringing.as_dict(),
            "structure": self.stiffness and self.stiffness.structure_as_dict(),
            "utilisation": self.utilisation,
            "limits": [as_json.limit(limit) for limit in self.limits],
            "findings": [
                {"code": f.code, "severity": f.severity, "object": f.object, "message": f.message}
                for f in self.findings
            ],
            "finding_kinds": finding_kinds(self.findings, self.limits),
            "assumptions": list(self.assumptions),
            "second_opinion": self.by_elastic_method and self.by_elastic_method.headline(),
            "catalogue": self.catalogue and self.catalogue.as_dict(),
            "elastic": self.elastic and self.elastic.as_dict(),
        }
