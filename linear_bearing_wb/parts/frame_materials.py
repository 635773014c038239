"""What the members of a frame are made of."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from ..errors import InputError
from ..freecad_types import UserValue
from .shaft_materials import material_key, shaft_materials
from .tables import table

USUAL_POISSON_RATIO = 0.3
EXTRUSION_ALLOY, PLAIN_ALUMINIUM, PLAIN_STEEL = "aluminium extrusion", "aluminium", "unhardened steel"


@dataclass(frozen=True)
class FrameMaterial:
    """An isotropic material, with its modulus in MPa and its density in kg/m3, if a source gives one."""

    name: str
    modulus: float
    density: float | None
    poisson_ratio: float = USUAL_POISSON_RATIO
    source: str = ""
    aliases: tuple[str, ...] = ()

    @property
    def shear_modulus(self) -> float:
        """The shear modulus in MPa."""
        return self.modulus / (2 * (1 + self.poisson_ratio))


@lru_cache(maxsize=None)
def frame_materials() -> dict[str, FrameMaterial]:
    """Return every material that a solid can be given, by name: the shafts' materials, and then those of frames."""
    of_shafts = [
        FrameMaterial(each.name, each.modulus, each.density, source=each.source, aliases=each.aliases)
        for each in shaft_materials().values()
    ]
    of_frames = [
        FrameMaterial(
            row["name"],
            float(row["modulus_MPa"]),
            row.get("density_kg_m3"),
            row.get("poisson", USUAL_POISSON_RATIO),
            row["source"],
            tuple(row["aliases"]),
        )
        for row in table("frame-materials")
    ]
    return {material.name: material for material in (*of_shafts, *of_frames)}


def find_frame_material(name: UserValue) -> FrameMaterial:
    """Return the material of this name, whatever its case, spaces and hyphens. Raises InputError if there is none."""
    for material in frame_materials().values() if isinstance(name, str) else ():
        if material_key(name) in map(material_key, (material.name, *material.aliases)):
            return material
    raise InputError(f"The material must be one of {', '.join(map(repr, frame_materials()))}, not {name!r}.")
