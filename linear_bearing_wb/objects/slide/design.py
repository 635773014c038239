"""A slide before it is built: what is asked of it, the model that a part makes of that, and the part to take.

Two shafts on end supports or rails, four bushings and a plate. The origin is the middle of the bushings.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields
from typing import Any, Mapping

import FreeCAD as App

from ...calc import choices
from ...calc.check import check
from ...calc.model import AxisModel, Bushing, Duty, Frame, Mass, Requirements, Shaft, Support, Vec
from ...calc.sizing.search import Candidate, obstacle_in
from ...errors import InputError, not_negative, positive, triple
from ...parts.catalogue import series_parts, supports_for
from ...parts.part import BUSHING, RAIL, Part
from ...shapes.lines import as_tuple
from ...solids.housing import HousingSpec
from ...solids.primitives import X, Y, Z, about, drawable
from ..base.properties import chosen
from .mount import housing_bulk, mount_of, needs_housing

# kg/m3, from FreeCAD's material cards Aluminum-Generic, Steel-Generic, PLA-Generic, PET-Generic and ABS-Generic.
DENSITIES = {"aluminium": 2700.0, "steel": 7900.0, "PLA": 1240.0, "PET": 1380.0, "ABS": 1060.0}
# Where the slide's x (travel), y and z (towards the plate) point in the world.
ORIENTATIONS = {
    "horizontal": App.Rotation(),
    "wall": App.Rotation(X, Z, -Y),
    "vertical": App.Rotation(Z, -X, -Y),
    "ceiling": App.Rotation(X, -Y, -Z),
}
OVERRUN = 5.0  # mm of free travel beyond each end of the stroke
_TOO_SMALL = ("shaft_slope", "load_over_half_rating")  # the warnings that a larger size cures
_MM3_PER_M3 = 1e9


@dataclass(frozen=True)
class Carriage:
    """The plate and housings for one part."""

    part: Part
    bushing_spacing: float
    shaft_spacing: float
    plate_thickness: float
    plate_density: float
    housing_density: float
    housing: HousingSpec = field(default_factory=HousingSpec)

    def require_room(self, support: Part) -> None:
        part, mount = self.part, mount_of(self.part, self.housing)
        least_along = max(part.length or 0.0, mount.length)
        least_across = max(mount.width, support.drawn_dimensions["width_mm"])
        if self.bushing_spacing < least_along - 1e-6:
            raise InputError(f"{part.name} needs its bushings at least {least_along:g} mm apart.")
        if self.shaft_spacing < least_across - 1e-6:
            raise InputError(f"{part.name} needs its shafts at least {least_across:g} mm apart.")

    @property
    def centres(self) -> list[Vec]:
        return [(x, y, 0.0) for y in about(self.shaft_spacing) for x in about(self.bushing_spacing)]

    @property
    def top(self) -> float:
        return mount_of(self.part, self.housing).height + self.plate_thickness

    @property
    def masses(self) -> list[Mass]:
        mount = mount_of(self.part, self.housing)
        area = (self.bushing_spacing + mount.length) * (self.shaft_spacing + mount.width)
        area -= len(self.centres) * len(mount.holes) * math.pi * mount.hole_diameter**2 / 4
        kg = area * self.plate_thickness * self.plate_density / _MM3_PER_M3
        plate = Mass("Plate", kg, (mount.offset, 0.0, self.top - self.plate_thickness / 2))
        if not needs_housing(self.part):
            return [plate]
        volume, (dx, dy, dz) = housing_bulk(self.part, self.housing)
        kg = volume * self.housing_density / _MM3_PER_M3
        return [plate, *(Mass("Housing", kg, (x + dx, y + dy, dz)) for x, y, _ in self.centres)]


@dataclass(frozen=True)
class SlideDesign:
    stroke: float
    payload_kg: float
    payload_at: Vec = (0.0, 0.0, 0.0)  # from the middle of the plate's top: along, across, away from it
    orientation: str = "horizontal"
    bushing_spacing: float | None = None  # None keeps it in proportion to the part
    shaft_spacing: float | None = None
    plate_thickness: float = 10.0
    density: float = DENSITIES["aluminium"]  # of the plate and housings
    settings: Mapping[str, Any] = field(default_factory=dict)  # duty and requirements, by the keywords of `add_axis`
    turn: Any = field(default_factory=App.Rotation)  # on top of the orientation
    hardness: float = 60.0  # of the shafts, HRC
    method: str = choices.CATALOGUE

    def __post_init__(self) -> None:
        drawable("The stroke", self.stroke)
        not_negative("The payload", self.payload_kg)
        triple("The payload's place", self.payload_at)
        chosen("The orientation", self.orientation, ORIENTATIONS)
        drawable("The plate's thickness", self.plate_thickness)
        positive("The density", self.density)
        positive("The shafts' hardness", self.hardness)
        chosen("The method", self.method, choices.METHODS)
        for what, spacing in (("bushing", self.bushing_spacing), ("shaft", self.shaft_spacing)):
            if spacing is not None:
                drawable(f"The {what} spacing", spacing)
        self.duty_and_requirements()

    @property
    def rotation(self) -> Any:
        return self.turn.multiply(ORIENTATIONS[self.orientation])

    def duty_and_requirements(self) -> tuple[Duty, Requirements]:
        given = {keyword: value for keyword, value in self.settings.items() if value is not None}
        duty, required = (
            {f.name: given.pop(f.name) for f in fields(record) if f.name in given} for record in (Duty, Requirements)
        )
        if given:
            raise InputError(f"A slide has no setting called {next(iter(given))!r}.")
        chosen("The environment", duty.get("environment", choices.NORMAL_ENVIRONMENT), choices.RELUBRICATION_KM)
        if "machine" in required:
            chosen("The machine", required["machine"], choices.STATIC_SAFETY_BY_MACHINE)
        return Duty(stroke=self.stroke, **duty), Requirements(**required)

    def carriage(self, part: Part) -> Carriage:
        along = self.bushing_spacing or _up_to_ten(2 * (part.length or 0.0) + 30)
        across = self.shaft_spacing or _up_to_ten(2 * mount_of(part).width)
        return Carriage(part, along, across, self.plate_thickness, self.density, self.density)

    def model(self, part: Part) -> AxisModel:
        """What the check will read from the built slide. Raises InputError where the part cannot be fitted."""
        support, carriage = _support_for(part), self.carriage(part)
        carriage.require_room(support)
        # Whole millimetres, as shafts are cut to them.
        inside = math.ceil(self.stroke + 2 * OVERRUN + carriage.bushing_spacing + (part.length or 0.0)) / 2
        end = inside + (0.0 if support.kind == RAIL else support.length or 0.0)
        spans = [(-end, end)] if support.kind == RAIL else [(-end, -inside), (inside, end)]
        supports = tuple(Support(support.name, *span, is_rail=support.kind == RAIL, part=support) for span in spans)
        drawable("The shafts' length", 2 * end)
        shafts = tuple(
            Shaft(
                "The shaft",
                part.bore,
                -end,
                end,
                y,
                0.0,
                supports,
                hardness=self.hardness,
                yield_strength=choices.SHAFT_YIELD_STRENGTH,
            )
            for y in about(carriage.shaft_spacing)
        )
        orientation = math.copysign(math.pi / 2, mount_of(part).face_y)
        bushings = tuple(Bushing(part.name, part, at, i // 2, orientation) for i, at in enumerate(carriage.centres))
        x, y, z = self.payload_at
        payload = [Mass("Payload", self.payload_kg, (x, y, carriage.top + z))] if self.payload_kg else []
        frame = Frame((0.0, 0.0, 0.0), *(as_tuple(self.rotation.multVec(unit)) for unit in (X, Y, Z)))
        duty, requirements = self.duty_and_requirements()
        return AxisModel(
            "The slide",
            bushings,
            shafts,
            (*carriage.masses, *payload),
            gravity=frame.local_vector((0.0, 0.0, -choices.STANDARD_GRAVITY)),
            duty=duty,
            requirements=requirements,
            frame=frame,
            method=self.method,
        )


def _up_to_ten(mm: float) -> float:
    return 10.0 * math.ceil(mm / 10)


def _support_for(part: Part) -> Part:
    """A rail for an open block, as the two are made for each other; otherwise an upright support."""
    rails = supports_for(part.bore, "SBR-RAIL") if part.style == "open_block" else ()
    found = rails or supports_for(part.bore)
    if not found:
        raise InputError(f"The catalogue has no support for the {part.bore:g} mm shaft of {part.name}.")
    return found[0]


def sizes_in(series: str) -> list[Part]:
    """The bushings of a series that the catalogue has supports for, smallest first."""
    parts = (part for part in series_parts(series) if part.kind == BUSHING and supports_for(part.bore))
    return sorted(parts, key=lambda part: (part.bore, part.length or 0.0))


def try_part(design: SlideDesign, part: Part) -> Candidate:
    try:
        result = check(design.model(part))
    except InputError as error:
        return Candidate(part, None, str(error))
    return Candidate(part, result, obstacle_in(result))


def choose(design: SlideDesign, series: str) -> Candidate:
    """The smallest part that passes without a warning about its size, or else the smallest that passes.

    Where none passes, the largest that can be fitted, with its obstacle.
    """
    parts = sizes_in(series)
    if not parts:
        raise InputError(f"The series {series!r} has no bushings that a slide can be built with.")
    tried: list[Candidate] = []
    for part in parts:
        candidate = try_part(design, part)
        findings = candidate.result.findings if candidate.result else ()
        if candidate.obstacle is None and not any(finding.code in _TOO_SMALL for finding in findings):
            return candidate
        tried.append(candidate)
    fitting = [candidate for candidate in tried if candidate.obstacle is None]
    checked = [candidate for candidate in tried if candidate.result]
    return fitting[0] if fitting else checked[-1] if checked else tried[0]
