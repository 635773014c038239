"""A slide before it is built: what is asked of it, the model that a part makes of that, and the part to take.

Shafts or profile rails, bushings or blocks, and a plate. The origin is the middle of the bushings.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields, replace
from typing import Mapping

import FreeCAD as App

from ...calc.check import check
from ...calc.findings import FAIL
from ...calc.model import AxisModel, Bushing, Drivetrain, Duty, Frame, Mass, Rail, Requirements, Shaft, Vec, choices
from ...calc.sizing.obstacles import obstacle_in, warnings_in
from ...calc.sizing.search import Candidate
from ...errors import InputError, not_negative, positive, triple
from ...freecad_types import Rotation, UserValue, Vector
from ...parts.beds import Bed, find_bed
from ...parts.catalogue import series_parts
from ...parts.part import BUSHING, Part
from ...parts.shaft_materials import find_material
from ...shapes.lines import as_tuple
from ...solids.primitives import X, Y, Z, drawable
from ..base.properties import chosen
from .bed_layout import foot_depth, require_bed_fits, share_one_bed
from .carriage_design import SlideCarriage, unlisted_masses
from .carrier import CarrierFace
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

# These go to the built axis. They have no part in choosing the size of its guides.
_DRIVE_KEYWORDS = {
    *(each.name for each in fields(Drivetrain)),
    *("belt", "belt_tension", "open_belt", "drive_stiffness"),
}


@dataclass(frozen=True)
class SlideDesign:
    """This is what the user asks of a new slide, in mm, kg and kg/m3."""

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
    carrier: CarrierFace | None = None  # the face of another axis's carriage that it stands on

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
        duty, _ = self.duty_and_requirements()
        if self.bed is None and duty.bed_span is not None:
            raise InputError("A slide with a bed span needs a bed. Name one, such as 2040.")

    @property
    def bed(self) -> Bed | None:
        """Return the beam under each rail, if one is named."""
        return find_bed(self.settings["bed"]) if self.settings.get("bed") else None

    @property
    def base_thickness(self) -> float:
        """Return the thickness in mm of the plate that a stacked slide stands on where it has no bed; otherwise 0."""
        return self.plate_thickness if self.carrier is not None and self.bed is None else 0.0

    @property
    def gravity(self) -> Vec:
        """Return gravity in world coordinates, in m/s2. A stacked slide has that of the axis below."""
        return (0.0, 0.0, -choices.STANDARD_GRAVITY) if self.carrier is None else self.carrier.gravity

    def stacked_origin(self, part: Part) -> Vector:
        """Return the middle of the bushings in the world, when the slide stands on the middle of its carrier."""
        assert self.carrier is not None
        height = foot_depth(support_for(part)) + (self.bed.depth if self.bed else self.base_thickness)
        return self.carrier.centre + self.carrier.normal * height

    @property
    def rotation(self) -> Rotation:
        """Return the rotation from the slide's coordinates to the world."""
        return self.turn.multiply(ORIENTATIONS[self.orientation])

    def duty_and_requirements(self) -> tuple[Duty, Requirements]:
        """Return the duty and the requirements from the settings. Raises InputError for an unknown or invalid one."""
        given = {keyword: value for keyword, value in self.settings.items() if value is not None}
        duty, required = (
            {f.name: given.pop(f.name) for f in fields(record) if f.name in given} for record in (Duty, Requirements)
        )
        unknown = [keyword for keyword in given if keyword not in _DRIVE_KEYWORDS]
        if unknown:
            raise InputError(f"A slide has no setting called {unknown[0]!r}.")
        chosen("The environment", duty.get("environment", choices.NORMAL_ENVIRONMENT), choices.RELUBRICATION_KM)
        if "machine" in required:
            chosen("The machine", required["machine"], choices.STATIC_SAFETY_BY_MACHINE)
        return Duty(stroke=self.stroke, **duty), Requirements(**required)

    def carriage(self, part: Part) -> SlideCarriage:
        """Return the carriage for this part. A spacing that is not given is chosen in proportion to the part."""
        along = self.bushing_spacing or _up_to_ten(2 * (part.length or 0.0) + 30)
        across = self.shaft_spacing or _up_to_ten(2 * mount_of(part).width)
        if self.bed and not self.shaft_spacing and not share_one_bed(self.bed, support_for(part), across):
            across = max(across, self.bed.width)
        spacings = along * (self.bushings_per_guide - 1), across * (self.guides - 1)
        return SlideCarriage(part, *spacings, self.plate_thickness, self.density, self.density)

    def model(self, part: Part) -> AxisModel:
        """Return the model that the check will read from the built slide.

        Raises InputError if the part does not fit.
        """
        support, carriage = support_for(part), self.carriage(part)
        carriage.require_room(support)
        self._require_room_for_beds(support, carriage.shaft_spacing)
        # Whole millimetres, as shafts and rails are cut to them.
        end = math.ceil(self.stroke + 2 * OVERRUN + carriage.bushing_spacing + (part.length or 0.0)) / 2
        drawable("The guides' length", 2 * end)
        on_rails, up = part.is_guide_block, math.pi / 2
        rails = [
            Rail(f"Rail {number}", support, -end, end, y, 0.0, key=f"Rail{number}")
            for number, y in enumerate(carriage.guides if on_rails else (), 1)
        ]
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
        if on_rails and self.base_thickness:  # these depend on the base plate, and are checked once that is built
            requirements = replace(requirements, max_displacement=None, min_frequency=None)
        return AxisModel(
            "The slide",
            tuple(bushings),
            tuple(shafts),
            (*carriage.masses(frame, frame), *unlisted_masses(bushings), *payload),
            rails=tuple(rails),
            gravity=frame.local_vector(self.gravity),
            duty=duty,
            requirements=requirements,
            frame=frame,
            method=self.method,
        )

    def _require_room_for_beds(self, rail: Part, spacing: float) -> None:
        bed = self.bed
        if bed is None:
            return
        require_bed_fits(bed, rail, spacing)
        if self.carrier is not None and not share_one_bed(bed, rail, spacing):
            room = self.carrier.extent(self.rotation).YLength
            if spacing > room:
                raise InputError(
                    f"The beds are {spacing:g} mm apart, and the carriage of {self.carrier.axis.Label} is only "
                    f"{room:.0f} mm wide there. Move the rails closer, or leave the bed out to get a base plate."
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
    """Return the bushings of a series that the catalogue has supports for, smallest first."""
    parts = (part for part in series_parts(series) if part.kind == BUSHING and has_support(part))
    return sorted(parts, key=lambda part: (part.bore, part.length or 0.0))


def try_part(design: SlideDesign, part: Part) -> Candidate:
    """Check the slide with this part. Return the result, with the reason why the part will not do if there is one."""
    try:
        result = check(design.model(part))
    except InputError as error:
        return Candidate(part, None, str(error))
    return Candidate(part, result, obstacle_in(result))


def choose(design: SlideDesign, series: str) -> Candidate:
    """Return the smallest part that passes with no warning, or else the smallest with the fewest warnings.

    If none passes, return the smallest that does not fail, or else the largest that fits, with the reason.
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
