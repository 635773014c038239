"""A round shaft, solid or hollow."""

from __future__ import annotations

from typing import Any

from .. import kinds
from ..calc.choices import SHAFT_YIELD_STRENGTH, STEEL_DENSITY, STEEL_MODULUS
from ..calc.model import check_shaft
from ..parts.shafts import TOLERANCE_CLASSES
from ..solids.build import shaft_shape
from .base.properties import Property, chosen
from .proxy import PlacedSolid, finish, removed_on_error

KILOPASCALS = 1000.0  # in one MPa; FreeCAD's own unit of pressure is the kPa

SHAFT_PROPERTIES = (
    Property("Diameter", "Length", "Shaft", "The outside diameter"),
    Property("Length", "Length", "Shaft", "The overall length"),
    Property("Bore", "Length", "Shaft", "The inside diameter of a hollow shaft; 0 for a solid one"),
    Property(
        "Tolerance", "Enumeration", "Shaft", "The tolerance class of the diameter", "h6", tuple(TOLERANCE_CLASSES)
    ),
    Property(
        "ClampedInHolders", "Bool", "Shaft", "Parts of your own that hold this shaft clamp it; else they are pins"
    ),
    Property("Hardness", "Float", "Steel", "Surface hardness in HRC; ratings hold from 58 up", 60.0),
    Property("HardnessFactor", "Float", "Steel", "Your own factor fH on the ratings; 0 takes it from the hardness"),
    Property("ElasticModulus", "Pressure", "Steel", "Young's modulus", STEEL_MODULUS * KILOPASCALS),
    Property("Density", "Float", "Steel", "In kg/m³", STEEL_DENSITY),
    Property(
        "YieldStrength",
        "Pressure",
        "Steel",
        "Of the core, for the bending safety; the default is a Cf53 shaft's, and 0 leaves it unchecked",
        SHAFT_YIELD_STRENGTH * KILOPASCALS,
    ),
)


class Shaft(PlacedSolid):
    KIND = kinds.SHAFT
    PROPERTIES = SHAFT_PROPERTIES

    def rebuild(self, obj: Any) -> None:
        self.set_shape(obj, shaft_shape(obj.Diameter.Value, obj.Length.Value, obj.Bore.Value))


def add_shaft(
    doc: Any,
    diameter: float,
    length: float,
    placement: Any = None,
    *,
    hardness: float = 60,
    bore: float = 0,
    tolerance: str = "h6",
) -> Any:
    """Insert a shaft that runs from its origin along its Z. `hardness` is HRC."""
    check_shaft("the shaft", diameter, length, bore, hardness)
    with removed_on_error(Shaft.create(doc)) as obj:
        obj.Diameter, obj.Length, obj.Bore = float(diameter), float(length), float(bore)
        obj.Hardness = float(hardness)
        obj.Tolerance = chosen("The tolerance class", tolerance, TOLERANCE_CLASSES)
        return finish(obj, placement)
