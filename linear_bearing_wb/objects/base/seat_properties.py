"""What a housing and a pocket share: how the seat is cut, and where the part that sits in it is."""

from __future__ import annotations

from ...errors import InputError, not_negative, switch
from ...freecad_types import DocumentObject, Placement, UserValue
from ...kinds import kind_of
from ...parts.fits import HOUSING_CLASSES
from ...scene.placements import world_placement
from ...solids.seat import SeatSpec
from .properties import Property, chosen

RECOMMENDED, PRINTED = "recommended", "3D printed"
FITS = (RECOMMENDED, *HOUSING_CLASSES, PRINTED)
AUTOMATIC = "; 0 chooses it to suit the bushing"

SEAT_PROPERTIES = (
    Property("Fit", "Enumeration", "Seat", "The seat's tolerance class, or a clearance for printing", choices=FITS),
    Property("Clearance", "Length", "Seat", "Added to the diameter of a printed seat; try it on your printer", 0.2),
    Property("RingGrooves", "Bool", "Seat", "A groove for an internal circlip at each end of the bushing"),
    Property("RingGrooveDiameter", "Length", "Seat", "Take it from your circlip's table" + AUTOMATIC),
    Property("RingGrooveWidth", "Length", "Seat", "Take it from your circlip's table" + AUTOMATIC),
    Property("SlitWidth", "Length", "Seat", "The width of the clamp slit" + AUTOMATIC),
)


def length_or_none(obj: DocumentObject, name: str) -> float | None:
    """Return a length property in mm, or None if it is 0."""
    return getattr(obj, name).Value or None


def seat_of(obj: DocumentObject) -> SeatSpec:
    """Return how the seat of a housing or pocket is to be cut."""
    return SeatSpec(
        fit=obj.Fit if obj.Fit in HOUSING_CLASSES else None,
        clearance=obj.Clearance.Value if obj.Fit == PRINTED else None,
        ring_grooves=obj.RingGrooves,
        ring_groove_diameter=length_or_none(obj, "RingGrooveDiameter"),
        ring_groove_width=length_or_none(obj, "RingGrooveWidth"),
        slit_width=length_or_none(obj, "SlitWidth"),
    )


def set_dimensions(obj: DocumentObject, properties: tuple[Property, ...], dimensions: dict[str, UserValue]) -> None:
    """Set properties by their names in snake case. A clearance asks for a printed seat."""
    known = {prop.name: prop for prop in properties if prop.type in ("Length", "Bool", "Enumeration", "Integer")}
    if "clearance" in dimensions:
        dimensions = {"fit": PRINTED, **dimensions}
    for keyword, value in dimensions.items():
        prop = known.get(keyword.title().replace("_", ""))
        what = "The " + keyword.replace("_", " ")
        if prop is None:
            raise InputError(f"A {kind_of(obj)} has no dimension called {keyword!r}.")
        if prop.choices:
            value = chosen(what, value, prop.choices)
        elif prop.type == "Bool":
            value = switch(keyword, value)
        else:
            value = int(not_negative(what, value)) if prop.type == "Integer" else not_negative(what, value)
        setattr(obj, prop.name, value)


def seen_from_parent_of(obj: DocumentObject, other: DocumentObject) -> Placement:
    """Return the placement of `other` in the container that `obj` is in."""
    if not other.isDerivedFrom("App::GeoFeature") or other.hasExtension("App::LinkBaseExtension"):
        raise InputError(f"{other.Label} is a link. Use the object that it links to.")
    parent = world_placement(obj).multiply(obj.Placement.inverse())
    return parent.inverse().multiply(world_placement(other))


def put_beside(obj: DocumentObject, other: DocumentObject) -> None:
    """Move `obj` into the container that `other` is in, if there is one."""
    container = other.getParentGeoFeatureGroup()
    if container is not None:
        container.addObject(obj)
