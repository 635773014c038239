"""A housing, drawn around one or two bushings and following them."""

from __future__ import annotations

import FreeCAD as App

from .. import kinds
from ..errors import InputError
from ..freecad_types import Document, DocumentObject, Placement, UserValue
from ..parts.part import Part
from ..scene.saved_parts import part_for_kind, part_of
from ..solids.housing import STYLES, HousingSpec, housing_layout, housing_shape
from .base.catalogue_part import PART_PROPERTIES, carry
from .base.properties import Property, assign
from .base.seat_properties import (
    AUTOMATIC,
    SEAT_PROPERTIES,
    length_or_none,
    put_beside,
    seat_of,
    seen_from_parent_of,
    set_dimensions,
)
from .loads import set_density
from .proxy import PlacedSolid, finish, removed_on_error

SUITED = "to suit the bushing"
IN_LINE = 0.01  # mm


class Housing(PlacedSolid):
    """This is the document object of a housing for one or two bushings."""

    KIND = kinds.HOUSING
    PROPERTIES = (
        *PART_PROPERTIES,
        Property("Bushings", "LinkListGlobal", "Housing", "One or two bushings, whose size and place it follows"),
        Property("Count", "Integer", "Housing", "How many bushings it holds: 1 or 2", 1),
        Property("Style", "Enumeration", "Housing", "Closed, clamping or open", choices=(SUITED, *STYLES)),
        Property("Spacing", "Length", "Housing", "The distance between the centres of two bushings" + AUTOMATIC),
        Property("Length", "Length", "Housing", "The length along the shaft" + AUTOMATIC),
        Property("Wall", "Length", "Housing", "The wall thickness around the seat" + AUTOMATIC),
        Property("CentreHeight", "Length", "Housing", "From the mounting face to the shaft's centre" + AUTOMATIC),
        Property("FootThickness", "Length", "Housing", "The thickness under the bolt heads" + AUTOMATIC),
        Property("HoleDiameter", "Length", "Bolts", "The diameter of the holes in the foot" + AUTOMATIC),
        Property("HolePitchAcross", "Length", "Bolts", "The hole spacing across the shaft" + AUTOMATIC),
        Property("HolePitchAlong", "Length", "Bolts", "The hole spacing along the shaft" + AUTOMATIC),
        Property("TwoHoles", "Bool", "Bolts", "One hole on each side, not two"),
        *SEAT_PROPERTIES,
    )

    def rebuild(self, obj: DocumentObject) -> None:
        """Move the housing onto its bushings, and build its solid. Raises InputError if they are not in line."""
        part = _part_of_bushings(obj) if obj.Bushings else part_of(obj)
        carry(obj, part)
        places = [seen_from_parent_of(obj, bushing) for bushing in obj.Bushings]
        along = [0.0]
        if len(places) == 2:
            x, y, z = places[0].inverse().multVec(places[1].Base)
            if abs(x) + abs(y) > IN_LINE:
                raise InputError(f"The two bushings of {obj.Label} are not on one line.")
            along.append(z)
            assign(obj, Spacing=abs(z))
        assign(obj, Count=len(places) or obj.Count)
        spec = spec_of(obj)
        if places:
            centres = housing_layout(part, spec).bushing_centres
            middle = (sum(along) - sum(centres)) / len(places)
            obj.Placement = places[0].multiply(App.Placement(App.Vector(0, 0, middle), App.Rotation()))
        self.set_shape(obj, housing_shape(part, spec))


def _part_of_bushings(housing: DocumentObject) -> Part:
    if len(housing.Bushings) > 2 or any(kinds.kind_of(obj) != kinds.BUSHING for obj in housing.Bushings):
        raise InputError("A housing holds one or two bushings, and nothing else.")
    first, *others = (part_of(bushing) for bushing in housing.Bushings)
    if any((other.outer_diameter, other.length) != (first.outer_diameter, first.length) for other in others):
        raise InputError(f"{first.name} and {others[0].name} differ in size, so they cannot share a housing.")
    return first


def spec_of(housing: DocumentObject) -> HousingSpec:
    """Return the dimensions that are set on a housing, in mm."""
    return HousingSpec(
        style=None if housing.Style == SUITED else housing.Style,
        bushings=housing.Count,
        spacing=length_or_none(housing, "Spacing"),
        length=length_or_none(housing, "Length"),
        wall=length_or_none(housing, "Wall"),
        centre_height=length_or_none(housing, "CentreHeight"),
        foot_thickness=length_or_none(housing, "FootThickness"),
        hole_diameter=length_or_none(housing, "HoleDiameter"),
        hole_pitch_x=length_or_none(housing, "HolePitchAcross"),
        hole_pitch_z=0.0 if housing.TwoHoles else length_or_none(housing, "HolePitchAlong"),
        seat=seat_of(housing),
    )


def add_housing(
    doc: Document,
    bushings: UserValue,
    placement: Placement = None,
    *,
    density: float | None = None,
    **dimensions: UserValue,
) -> DocumentObject:
    """Insert a housing for one or two round bushings. It follows their size and place.

    Args:
        doc: The document.
        bushings: A bushing, a list of two in line, or a part name.
        placement: Where to put a housing that is made for a part name.
        density: Its density, in kg/m3.
        **dimensions: Its properties in snake case and mm, such as style="clamping", wall=4 or clearance=0.2.

    Returns:
        The new object.

    Raises:
        InputError: If the bushings differ in size or are not in line, or if a dimension is unknown or invalid.
    """
    with removed_on_error(Housing.create(doc)) as obj:
        if isinstance(bushings, str):
            carry(obj, part_for_kind(bushings, kinds.BUSHING))
        else:
            held = list(bushings) if isinstance(bushings, (list, tuple)) else [bushings]
            if not held or any(kinds.kind_of(bushing) != kinds.BUSHING for bushing in held):
                raise InputError("A housing is made for one or two bushings, or for a part name.")
            obj.Bushings = held
            put_beside(obj, held[0])
        set_dimensions(obj, Housing.PROPERTIES, dimensions)
        if density is not None:
            set_density(obj, density)
        return finish(obj, placement)
