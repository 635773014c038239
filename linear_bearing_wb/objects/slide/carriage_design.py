"""A slide's carriage before it is built: where its bushings stand, and what its plate and housings weigh."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Iterable

import numpy as np

from ...calc.model import Bushing, Frame, Mass, Vec
from ...errors import InputError
from ...parts.part import Part
from ...scene.materials import material_of_part
from ...solids.housing import HousingSpec
from ...solids.primitives import about
from .mount import Mount, bulk_in_slide, mount_of, needs_housing

_MM3_PER_M3 = 1e9


@dataclass(frozen=True)
class SlideCarriage:
    """This is the design of a slide's carriage, in mm and kg/m3. The origin is the middle of the bushings."""

    part: Part
    bushing_spacing: float  # 0 for one bushing on each guide
    shaft_spacing: float  # 0 for one rail
    plate_thickness: float
    plate_density: float
    housing_density: float
    housing: HousingSpec = field(default_factory=HousingSpec)

    @cached_property
    def mount(self) -> Mount:
        """Return the face of a block or housing that the plate is bolted to."""
        return mount_of(self.part, self.housing)

    def require_room(self, support: Part) -> None:
        """Raise InputError if the bushings or the guides are too close together for this part and this support."""
        part, guides = self.part, "rails" if self.part.is_guide_block else "shafts"
        least_along = max(part.length or 0.0, self.mount.length)
        least_across = max(self.mount.width, support.drawn_dimensions["width_mm"])
        if not self.shaft_spacing and not part.is_guide_block:
            raise InputError(f"{part.name} needs two shafts, or the carriage would turn about the one.")
        if 0 < self.bushing_spacing < least_along - 1e-6:
            raise InputError(f"{part.name} needs its bushings at least {least_along:g} mm apart.")
        if 0 < self.shaft_spacing < least_across - 1e-6:
            raise InputError(f"{part.name} needs its {guides} at least {least_across:g} mm apart.")

    @property
    def guides(self) -> list[float]:
        """Return the y of each shaft or rail, in mm."""
        return _apart(self.shaft_spacing)

    @property
    def centres(self) -> list[Vec]:
        """Return the centre of each bushing, in mm."""
        return [(x, y, 0.0) for y in self.guides for x in _apart(self.bushing_spacing)]

    @property
    def top(self) -> float:
        """Return the height of the plate's top above the guides' centre lines, in mm."""
        return self.mount.height + self.plate_thickness

    @property
    def plate_size(self) -> Vec:
        """Return the plate's length, width and thickness, in mm."""
        return self.bushing_spacing + self.mount.length, self.shaft_spacing + self.mount.width, self.plate_thickness

    @property
    def plate_centre(self) -> Vec:
        """Return the centre of the plate, in mm."""
        return self.mount.offset, 0.0, self.top - self.plate_thickness / 2

    def masses(self, slide: Frame, model: Frame) -> list[Mass]:
        """Return the masses of the plate and housings in the coordinates of `model`.

        Both frames are given in the world.
        """
        solids = [("Plate", self.plate_density, self.plate_centre, *self._plate_bulk())]
        if needs_housing(self.part):
            volume, (dx, dy, dz), inertia = bulk_in_slide(self.part, self.housing)
            places = ((x + dx, y + dy, dz) for x, y, _ in self.centres)
            solids += [("Housing", self.housing_density, at, volume, inertia) for at in places]
        axes = np.array([slide.x, slide.y, slide.z])
        return [
            Mass(
                name,
                volume * density / _MM3_PER_M3,
                model.local_point(slide.world_point(at)),
                inertia=model.local_tensor((axes.T @ np.array(inertia) @ axes * density / _MM3_PER_M3).tolist()),
            )
            for name, density, at, volume, inertia in solids
        ]

    def _plate_bulk(self) -> tuple[float, list[list[float]]]:
        """Return the plate's volume in mm3, and the second moments of that volume about its centre, [3, 3] in mm5."""
        (length, width, thickness), mount = self.plate_size, self.mount
        holes = [(x + along, y + across) for x, y, _ in self.centres for across, along in mount.holes]
        hole, whole = math.pi * mount.hole_diameter**2 / 4 * thickness, length * width * thickness
        volume = whole - len(holes) * hole
        xx, yy = (
            whole * size**2 / 12 - hole * sum(at[i] ** 2 + mount.hole_diameter**2 / 16 for at in holes)
            for i, size in enumerate((length, width))
        )
        zz = volume * thickness**2 / 12
        return volume, np.diag([yy + zz, xx + zz, xx + yy]).tolist()


def unlisted_masses(bushings: Iterable[Bushing]) -> list[Mass]:
    """Estimate from its outline the mass of each bushing whose table gives none, as the check will once it is built."""
    masses = []
    for bushing in (each for each in bushings if each.part.mass_kg is None):
        part, size, material = bushing.part, bushing.part.drawn_dimensions, material_of_part(bushing.part)
        outline = math.pi / 4 * part.outer_diameter**2 if part.outer_diameter else size["width_mm"] * size["height_mm"]
        area = (outline - math.pi / 4 * part.bore**2) * (1 - (part.opening_angle or 0.0) / 360)
        kg = area * (part.length or 0.0) * material.density / _MM3_PER_M3
        masses.append(Mass(bushing.name, kg, bushing.center, key=bushing.key, estimate=material.taken_as))
    return masses


def _apart(spacing: float) -> list[float]:
    return list(about(spacing)) if spacing else [0.0]
