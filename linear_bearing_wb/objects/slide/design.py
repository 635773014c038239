"""A slide before it is built: what is asked of it, the model that a part makes of that, and the part to take.

Shafts or profile rails, bushings or blocks, and a plate. The origin is the middle of the bushings.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields
from typing import Mapping

import FreeCAD as App

from ...calc import choices
from ...calc.check import check
from ...calc.findings import FAIL
from ...calc.model import AxisModel, Bushing, Duty, Frame, Mass, Rail, Requirements, Shaft, Vec
from ...calc.sizing.obstacles import obstacle_in, warnings_in
from ...calc.sizing.search import Candidate
from ...errors import InputError, not_negative, positive, triple
from ...freecad_types import Rotation, UserValue
from ...parts.catalogue import series_parts
from ...parts.part import BUSHING, Part
from ...parts.shaft_materials import find_material
from ...shapes.lines import as_tuple
from ...solids.primitives import X, Y, Z, drawable
from ..base.properties import chosen
from .carriage import Carriage, unlisted_masses
from .guides import OVERRUN, has_support, on_supports, support_for
from .mount import mount_of

# kg/m3, from FreeCAD's material cards Aluminum-Generic, Steel-Generic, PLA-Generic, PET-Generic and ABS-Generic.
DENSITIES = {"aluminium": 2700.0, "steel": 7900.0, "PLA": 1240.0, "PET": 1380.0, "ABS": 1060.0}
# Where the slide's x (travel), y and z (towards the plate) point in the world.
ORIENTATIONS = {
    "horizontal": App.Rotation(),
    "wall": App.Rotation(X, Z, -Y),
    "vertical": App.Rotation(Z, -X, -Y),
    "ceiling": App.Rotation(X, -Y, -Z),
}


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
    settings: Mapping[str, UserValue] = field(
        default_factory=dict
    )  # duty and requirements, by the keywords of `add_axis`
    turn: Rotation = field(default_factory=App.Rotation)  # on top of the orientation
    hardness: float = 60.0  # of the shafts, HRC
    method: str = choices.CATALOGUE
    guides: int = 2  # shafts or rails
    bushings_per_guide: int = 2
    clamped: bool = False  # the end supports
    shaft_material: str | None = None  # None is hardened steel of that hardness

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
        for what, count in (("guides", self.guides), ("bushings on each guide", self.bushings_per_guide)):
            if isinstance(count, bool) or count not in (1, 2):
                raise InputError(f"A slide has 1 or 2 {what}, not {count!r}.")
        self.duty_and_requirements()

    @property
    def rotation(self) -> Rotation:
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
        spacings = along * (self.bushings_per_guide - 1), across * (self.guides - 1)
        return Carriage(part, *spacings, self.plate_thickness, self.density, self.density)

    def model(self, part: Part) -> AxisModel:
        """What the check will read from the built slide. Raises InputError where the part cannot be fitted."""
        support, carriage = support_for(part), self.carriage(part)
        carriage.require_room(support)
        # Whole millimetres, as shafts and rails are cut to them.
        end = math.ceil(self.stroke + 2 * OVERRUN + carriage.bushing_spacing + (part.length or 0.0)) / 2
        drawable("The guides' length", 2 * end)
        on_rails, up = part.is_guide_block, math.pi / 2
        rails = [Rail("The rail", support, -end, end, y, 0.0) for y in carriage.guides if on_rails]
        shafts = [
            on_supports(self._shaft(part.bore, end, y), support, -end, end, up, self.clamped)
            for y in carriage.guides
            if not on_rails
        ]
        orientation = math.copysign(up, carriage.mount.face_y)
        bushings = []
        for i, at in enumerate(carriage.centres):
            guide = carriage.guides.index(at[1])
            shaft, rail = (None, guide) if on_rails else (guide, None)
            bushings.append(Bushing(part.name, part, at, shaft, orientation, key=f"Bushing{i}", rail=rail))
        x, y, z = self.payload_at
        payload = [Mass("Payload", self.payload_kg, (x, y, carriage.top + z))] if self.payload_kg else []
        frame = Frame((0.0, 0.0, 0.0), *(as_tuple(self.rotation.multVec(unit)) for unit in (X, Y, Z)))
        duty, requirements = self.duty_and_requirements()
        return AxisModel(
            "The slide",
            tuple(bushings),
            tuple(shafts),
            (*carriage.masses(frame, frame), *unlisted_masses(bushings), *payload),
            rails=tuple(rails),
            gravity=frame.local_vector((0.0, 0.0, -choices.STANDARD_GRAVITY)),
            duty=duty,
            requirements=requirements,
            frame=frame,
            method=self.method,
        )

    def _shaft(self, diameter: float, end: float, y: float) -> Shaft:
        size = "The shaft", diameter, -end, end, y, 0.0, ()
        if self.shaft_material is None:
            return Shaft(*size, hardness=self.hardness, yield_strength=choices.SHAFT_YIELD_STRENGTH)
        made_of = find_material(self.shaft_material)
        return Shaft(
            *size,
            modulus=made_of.modulus,
            density=made_of.density,
            hardness=made_of.hardness,
            yield_strength=made_of.yield_strength,
            material=made_of.name,
        )


def _up_to_ten(mm: float) -> float:
    return 10.0 * math.ceil(mm / 10)


def sizes_in(series: str) -> list[Part]:
    """The bushings of a series that the catalogue has supports for, smallest first."""
    parts = (part for part in series_parts(series) if part.kind == BUSHING and has_support(part))
    return sorted(parts, key=lambda part: (part.bore, part.length or 0.0))


def try_part(design: SlideDesign, part: Part) -> Candidate:
    try:
        result = check(design.model(part))
    except InputError as error:
        return Candidate(part, None, str(error))
    return Candidate(part, result, obstacle_in(result))


def choose(design: SlideDesign, series: str) -> Candidate:
    """The smallest part that passes with no warning, or else the smallest of those with the fewest.

    Where none passes, with its obstacle: the smallest that is only unproven, or the largest that can be fitted.
    """
    parts = sizes_in(series)
    if not parts:
        raise InputError(f"The series {series!r} has no bushings that a slide can be built with.")
    tried: list[Candidate] = []
    for part in parts:
        tried.append(try_part(design, part))
        if tried[-1].obstacle is None and not _warnings(tried[-1]):
            return tried[-1]
    fitting = [candidate for candidate in tried if candidate.obstacle is None]
    checked = [candidate for candidate in tried if candidate.result]
    unproven = [candidate for candidate in checked if candidate.result and candidate.result.verdict != FAIL]
    return min(fitting or unproven or checked[-1:] or tried[:1], key=_warnings)


def _warnings(candidate: Candidate) -> int:
    return len(warnings_in(candidate.result)) if candidate.result else 0
