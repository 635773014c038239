"""A round shaft, solid or hollow."""

from __future__ import annotations

from typing import Sequence

from .. import kinds
from ..calc.model import check_shaft
from ..errors import positive
from ..freecad_types import Document, DocumentObject, Placement
from ..parts.shaft_materials import DEFAULT_MATERIAL, find_material, shaft_materials
from ..parts.shafts import TOLERANCE_CLASSES
from ..scene.instances import Instance
from ..scene.shaft_material import KILOPASCALS, in_force
from ..solids.build import shaft_shape
from .base.properties import HIDDEN, Property, add_missing, assign, chosen, output
from .proxy import PlacedSolid, finish, removed_on_error

_STEEL = shaft_materials()[DEFAULT_MATERIAL]


class _Default(int):
    """This marks a default value, to tell it from the same number given by the caller."""


_HARDNESS = _Default(60)

SHAFT_PROPERTIES = (
    Property("Diameter", "Length", "Shaft", "The outside diameter"),
    Property("Length", "Length", "Shaft", "The overall length"),
    Property("Bore", "Length", "Shaft", "The inside diameter of a hollow shaft; 0 for a solid one"),
    Property(
        "Tolerance", "Enumeration", "Shaft", "The tolerance class of the diameter", "h6", tuple(TOLERANCE_CLASSES)
    ),
    Property(
        "ClampedInHolders", "Bool", "Shaft", "Your own supports clamp this shaft. Otherwise they act as pinned supports"
    ),
    Property(
        "ShaftMaterial",
        "Enumeration",
        "Material",
        "Sets the modulus, density, hardness and yield strength, each of which you can then change",
        choices=tuple(shaft_materials()),
    ),
    output("MaterialTaken", "String", "Material", "The material that last set the figures", DEFAULT_MATERIAL, HIDDEN),
    output("CardTaken", "StringList", "Material", "FreeCAD's material card as it last set them", mode=HIDDEN),
    Property(
        "Hardness",
        "Float",
        "Material",
        "The surface hardness in HRC; 0 if not hardened. Load ratings need 58 or more",
        60.0,
    ),
    Property("HardnessFactor", "Float", "Material", "Your own factor fH on the ratings; 0 takes it from the hardness"),
    Property("ElasticModulus", "Pressure", "Material", "Young's modulus", _STEEL.modulus * KILOPASCALS),
    Property("Density", "Float", "Material", "The density, in kg/m³", _STEEL.density),
    Property(
        "YieldStrength",
        "Pressure",
        "Material",
        "The yield strength of the core, for the bending safety; 0 leaves that unchecked",
        (_STEEL.yield_strength or 0.0) * KILOPASCALS,
    ),
)


class Shaft(PlacedSolid):
    """This is the document object of a round shaft."""

    KIND = kinds.SHAFT
    PROPERTIES = SHAFT_PROPERTIES

    def rebuild(self, obj: DocumentObject) -> None:
        """Apply a newly chosen material, and build the solid."""
        take_material(obj)
        self.set_shape(obj, shaft_shape(obj.Diameter.Value, obj.Length.Value, obj.Bore.Value))


def take_material(obj: DocumentObject, host: Instance | None = None) -> None:
    """Write the figures of a newly chosen material or card into the shaft's properties."""
    if not hasattr(obj, "CardTaken"):  # an older shaft that has lost its proxy
        add_missing(obj, SHAFT_PROPERTIES)
    material, card = in_force(obj, host)
    if (obj.ShaftMaterial, card) != (obj.MaterialTaken, obj.CardTaken):
        assign(obj, ElasticModulus=material.modulus * KILOPASCALS, Density=material.density)
        assign(obj, Hardness=material.hardness, YieldStrength=(material.yield_strength or 0.0) * KILOPASCALS)
        assign(obj, MaterialTaken=obj.ShaftMaterial, CardTaken=card)


def set_shaft_material(shafts: Sequence[Instance], name: str) -> None:
    """Give these shafts the modulus, density, hardness and yield strength of a shaft material."""
    for part in shafts:
        add_missing(part.source, SHAFT_PROPERTIES)
        part.source.ShaftMaterial, part.source.MaterialTaken = name, ""
        take_material(part.source, part.host)


def add_shaft(
    doc: Document,
    diameter: float,
    length: float,
    placement: Placement = None,
    *,
    hardness: float = _HARDNESS,
    bore: float = 0,
    tolerance: str = "h6",
    material: str = DEFAULT_MATERIAL,
) -> DocumentObject:
    """Insert a round shaft, solid or hollow.

    Args:
        doc: The document.
        diameter: The outside diameter, in mm.
        length: The length, in mm.
        placement: Where to put it. It runs from its origin along its Z.
        hardness: The surface hardness, in HRC. If it is not given, that of the material is used.
        bore: The inside diameter in mm, or 0 for a solid shaft.
        tolerance: The tolerance class of the diameter, such as "h6".
        material: The name of a shaft material.

    Returns:
        The new object.

    Raises:
        InputError: If a size is invalid, or if the material or the tolerance class is unknown.
    """
    made_of = find_material(material)
    hardness = made_of.hardness if hardness is _HARDNESS else positive("The hardness of the shaft", hardness)
    check_shaft("the shaft", diameter, length, bore, hardness)
    with removed_on_error(Shaft.create(doc)) as obj:
        obj.Diameter, obj.Length, obj.Bore = float(diameter), float(length), float(bore)
        obj.ShaftMaterial = made_of.name
        take_material(obj)
        obj.Hardness = hardness
        obj.Tolerance = chosen("The tolerance class", tolerance, TOLERANCE_CLASSES)
        return finish(obj, placement)
