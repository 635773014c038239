"""What a member of a frame is made of: as set, as FreeCAD's material card says, or as guessed."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..freecad_types import DocumentObject
from ..parts.frame_materials import PLAIN_ALUMINIUM, PLAIN_STEEL, FrameMaterial, find_frame_material
from .instances import Instance
from .masses import density_of, own_property, value_for
from .materials import PRINTED, proposed_materials
from .shaft_material import card_of, positive_figure

MATERIAL_PROPERTY = "LinearBearingMaterial"
LONGEST_PRINT = 300.0  # mm: a longer member of which nothing is known is taken as aluminium

_PRINTED, _WOOD = "printed PLA", "MDF"
# The material that a density in kg/m3 suggests, from the heaviest down. Each has the least density that does.
_BY_DENSITY = ((6500.0, PLAIN_STEEL), (2600.0, PLAIN_ALUMINIUM), (900.0, _PRINTED), (0.0, _WOOD))
_BY_ESTIMATE = {"steel": PLAIN_STEEL, "aluminium": PLAIN_ALUMINIUM, "acrylic": "acrylic", "wood": _WOOD}
_SPARSE_INFILL = 2.5  # times as flexible as a solid print


class MemberMaterial(NamedTuple):
    """This is a member's material. If that is a guess, the member may be up to `softest` times as flexible."""

    material: FrameMaterial
    is_guess: bool = False
    softest: float = 1.0


def member_material(body: Instance, length: float) -> MemberMaterial:
    """Return the material of a member that is this many mm long, with the density that the body has, if it has one."""
    density = density_of(body)
    stated = value_for(body, _set_material) or value_for(body, _from_card)
    found = MemberMaterial(stated) if stated else _guessed(body, length, density)
    usual = found.material.density or PRINTED.density
    return found._replace(material=replace(found.material, density=density or usual))


def _set_material(obj: DocumentObject) -> FrameMaterial | None:
    name = own_property(obj, MATERIAL_PROPERTY)
    return find_frame_material(name) if name else None


def _from_card(obj: DocumentObject) -> FrameMaterial | None:
    card = card_of(obj) if own_property(obj, "ShapeMaterial") is not None else None
    if card is not None and card.modulus:
        return FrameMaterial(card.name, card.modulus, card.density, source="FreeCAD's material card")
    values = own_property(obj, "Material")  # App::Part's map before 1.0, or a link to a BIM material that has one
    values = getattr(values, "Material", values)
    if not isinstance(values, dict):
        return None
    modulus = positive_figure(values.get("YoungsModulus"), "MPa")
    return FrameMaterial(values.get("Name") or "its card's material", modulus, None) if modulus else None


def _guessed(body: Instance, length: float, density: float | None) -> MemberMaterial:
    """Guess the material. A metal's density decides first, then form and name, then any other density, then size."""
    by_density = next(name for least, name in _BY_DENSITY if density >= least) if density else None
    if by_density in (PLAIN_STEEL, PLAIN_ALUMINIUM):
        return MemberMaterial(find_frame_material(by_density), True)
    estimate = proposed_materials([body], [])[body]
    named = _BY_ESTIMATE.get(estimate.taken_as)
    material = find_frame_material(named or by_density or (PLAIN_ALUMINIUM if length > LONGEST_PRINT else _PRINTED))
    if material.name == _PRINTED:
        return MemberMaterial(material, True, _SPARSE_INFILL)
    if named == PLAIN_STEEL and estimate.least < estimate.density:
        return MemberMaterial(material, True, material.modulus / find_frame_material(PLAIN_ALUMINIUM).modulus)
    return MemberMaterial(
        material, True, 1.0 if named or by_density else material.modulus / find_frame_material(_WOOD).modulus
    )
