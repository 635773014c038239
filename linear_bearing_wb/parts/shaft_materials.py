"""What shafts are made of: one choice sets the modulus, the density and the hardness."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from ..errors import InputError
from ..freecad_types import UserValue
from .tables import table

DEFAULT_MATERIAL = "hardened steel"
NOT_HARDENED = 0.0  # in place of a hardness in HRC


@dataclass(frozen=True)
class ShaftMaterial:
    """A material for shafts, with the source of its figures."""

    name: str
    modulus: float  # MPa
    density: float  # kg/m3
    hardness: float  # HRC, of the surface
    yield_strength: float | None = None  # MPa
    source: str = ""
    note: str = ""  # what is an estimate in it
    aliases: tuple[str, ...] = ()


@lru_cache(maxsize=None)
def shaft_materials() -> dict[str, ShaftMaterial]:
    """Return the materials by name, with the default first."""
    return {
        row["name"]: ShaftMaterial(
            row["name"],
            1000.0 * row["modulus_GPa"],
            float(row["density_kg_m3"]),
            float(row["hardness_HRC"]),
            float(row.get("yield_MPa", 0)) or None,
            row["source"],
            row.get("note", ""),
            tuple(row["aliases"]),
        )
        for row in table("shaft-materials")
    }


def find_material(name: UserValue) -> ShaftMaterial:
    """Return the material of this name, whatever its case, spaces and hyphens. Raises InputError if there is none."""
    for material in shaft_materials().values() if isinstance(name, str) else ():
        if material_key(name) in map(material_key, (material.name, *material.aliases)):
            return material
    raise InputError(f"The shaft's material must be one of {', '.join(map(repr, shaft_materials()))}, not {name!r}.")


def material_key(name: str) -> str:
    """Return a material's name without its case, spaces and hyphens."""
    return "".join(filter(str.isalnum, name.casefold()))
