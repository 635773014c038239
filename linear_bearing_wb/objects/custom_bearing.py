"""A bearing whose figures the user enters: a slide guide, ball spline, slide table, or a bush that no table lists."""

from __future__ import annotations

import FreeCAD as App
import Part as Shapes

from .. import kinds
from ..errors import InputError, finite, not_negative
from ..freecad_types import Document, DocumentObject, Placement
from ..parts.coefficients import find_coefficients
from ..scene.custom_part import COEFFICIENTS, FAMILIES, LIFE_EXPONENTS, MILLINEWTONS, custom_part
from ..solids.build import envelope_shape
from .base.properties import HIDDEN, Property, assign, chosen, output
from .bushing import BALL_PROPERTIES
from .proxy import PlacedSolid, finish, removed_on_error

_UNKNOWN = "; 0 if unknown"


class CustomBearing(PlacedSolid):
    """This is the document object of a bearing whose figures the user enters."""

    KIND = kinds.BUSHING
    PROPERTIES = (
        Property("PartNumber", "String", "Part", "The name under which it is ordered"),
        Property("Maker", "String", "Part", "Whose figures these are"),
        Property("Family", "Enumeration", "Part", "Decides the life formula and the limits", choices=FAMILIES),
        Property("Mass", "Float", "Part", "The mass of one bearing, in kg" + _UNKNOWN),
        Property("Sealed", "Bool", "Part", "Has seals, which add drag"),
        Property("Bore", "Length", "Shape", "The shaft's diameter; unused for a guide or table"),
        Property("Length", "Length", "Shape", "The length along the travel"),
        Property("OuterDiameter", "Length", "Shape", "The diameter of a round outline; 0 for a box"),
        Property("Width", "Length", "Shape", "The width of a box outline, along X"),
        Property("Height", "Length", "Shape", "The height of a box outline, along Y, which points away from the rail"),
        Property("Base", "Link", "Shape", "A solid of your own to show in place of the envelope"),
        Property("BaseOffset", "Placement", "Shape", "Where that solid sits, from the bearing's centre"),
        Property("RollingElement", "Enumeration", "Ratings", "Sets the life exponent", choices=tuple(LIFE_EXPONENTS)),
        Property("DynamicRating", "Force", "Ratings", "The dynamic load rating C" + _UNKNOWN),
        Property("StaticRating", "Force", "Ratings", "The static load rating C0" + _UNKNOWN),
        Property("RatingBasis", "Float", "Ratings", "The life in km that C is given for: 50 or 100", 50.0),
        Property(
            "DynamicTorqueRating",
            "Float",
            "Ratings",
            "The dynamic torque rating CT of a ball spline, in N m" + _UNKNOWN,
        ),
        Property("StaticPitchMoment", "Float", "Ratings", "The allowable pitch moment MP, in N m" + _UNKNOWN),
        Property("StaticYawMoment", "Float", "Ratings", "The allowable yaw moment MY, in N m" + _UNKNOWN),
        Property(
            "StaticRollMoment", "Float", "Ratings", "The allowable roll moment MR, or a spline's C0T, in N m" + _UNKNOWN
        ),
        Property("BallRows", "Integer", "Ratings", "The number of ball circuits" + _UNKNOWN),
        Property("Stiffness", "Float", "Ratings", "The stiffness in N/µm at a load of 0.1 C" + _UNKNOWN),
        Property(
            "CoefficientsOf", "String", "Moments", "A part by the maker NB, such as SGL15F, whose coefficients to use"
        ),
        output("CoefficientsTaken", "String", "Moments", "The NB part last filled in", mode=HIDDEN),
        *(
            Property(name, "Float", "Moments", "Equivalent load per moment, in 1/mm" + _UNKNOWN)
            for name in COEFFICIENTS
        ),
        Property("MaxSpeed", "Speed", "Limits", "The allowable speed" + _UNKNOWN),
        Property("MaxRpm", "Float", "Limits", "The allowable revolutions a minute" + _UNKNOWN),
        Property("MaxStroke", "Length", "Limits", "The longest stroke of a stroke bush or table" + _UNKNOWN),
        Property("MinTemperature", "Float", "Limits", "The lowest allowable temperature, in °C", -20.0),
        Property(
            "MaxTemperature",
            "Float",
            "Limits",
            "The highest allowable temperature, in °C. The maker NB gives 80 with resin, 110 for all steel, "
            "140 for stainless and 120 with seals",
            80.0,
        ),
        *BALL_PROPERTIES,
    )

    def rebuild(self, obj: DocumentObject) -> None:
        """Look up the moment coefficients if their source has changed, and build the solid."""
        if obj.CoefficientsOf != obj.CoefficientsTaken:
            if obj.CoefficientsOf:
                found = find_coefficients(obj.CoefficientsOf)
                assign(obj, **{name: getattr(found, field) or 0.0 for name, field in COEFFICIENTS.items()})
            obj.CoefficientsTaken = obj.CoefficientsOf
        part = custom_part(obj)
        if obj.Base is not None:
            solid = Shapes.getShape(obj.Base).copy()
            solid.Placement = obj.BaseOffset
            shape = Shapes.Compound([solid])
        elif part.outer_diameter:
            shape = envelope_shape(part.bore, obj.Length.Value, outer_diameter=part.outer_diameter)
        else:
            shape = envelope_shape(part.bore, obj.Length.Value, width=obj.Width.Value, height=obj.Height.Value)
        self.set_shape(obj, shape)


# Keyword: the property's units in one of the API's. Moments are N m, as the makers print them.
_SCALES = {"dynamic_rating": MILLINEWTONS, "static_rating": MILLINEWTONS, "max_speed": 1000.0}
_NUMBERS = {
    prop.name: prop.type
    for prop in CustomBearing.PROPERTIES
    if prop.type in ("Float", "Force", "Length", "Speed", "Integer")
}


def add_custom_bearing(
    doc: Document,
    name: str,
    family: str,
    placement: Placement = None,
    *,
    solid: DocumentObject = None,
    maker: str = "",
    coefficients: str = "",
    rolling_element: str = "ball",
    sealed: bool = False,
    **figures: float,
) -> DocumentObject:
    """Insert a bearing that is in no catalogue, with figures of your own.

    Args:
        doc: The document.
        name: The name under which it is ordered.
        family: The kind of bearing, which decides the life formula and the limits.
        placement: Where to put it. With `solid`, this says where the bearing's centre and axis lie in that solid.
        solid: A solid of yours to show in place of a plain envelope. It stays where it is.
        maker: Whose figures these are.
        coefficients: The name of an NB part whose moment coefficients to use, such as "SGL15F".
        rolling_element: "ball" or "roller", which sets the life exponent.
        sealed: Whether it has seals, which add drag.
        **figures: Its properties in snake case, such as `length` (mm), `static_rating` (N) and `static_roll_moment` (N
            m).

    Returns:
        The new object.

    Raises:
        InputError: If the family or a keyword is unknown, or if a figure is missing or invalid.
    """
    with removed_on_error(CustomBearing.create(doc, "Bearing")) as obj:
        obj.PartNumber, obj.Maker, obj.CoefficientsOf, obj.Sealed = name, maker, coefficients, bool(sealed)
        obj.Label = f"{obj.Name} ({name})"
        obj.Family = chosen("The family", family, FAMILIES)
        obj.RollingElement = chosen("The rolling element", rolling_element, LIFE_EXPONENTS)
        for keyword, value in figures.items():
            prop = keyword.title().replace("_", "")
            if prop not in _NUMBERS:
                raise InputError(f"A custom bearing has no figure called {keyword!r}.")
            number = (finite if "temperature" in keyword else not_negative)(keyword, value) * _SCALES.get(keyword, 1)
            setattr(obj, prop, int(number) if _NUMBERS[prop] == "Integer" else number)
        if solid is not None:
            shape = Shapes.getShape(solid)
            if not shape.Solids:
                raise InputError(f"{solid.Label} has no solid to stand for the bearing.")
            placement = placement or App.Placement(shape.BoundBox.Center, shape.Placement.Rotation)
            obj.Base, obj.BaseOffset = solid, placement.inverse().multiply(shape.Placement)
        finish(obj, placement)
    if solid is not None:
        solid.Visibility = False
    return obj
