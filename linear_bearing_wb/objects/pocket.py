"""The user's own solid, with the seat or the bolt holes for one of our parts cut into it."""

from __future__ import annotations

from typing import Mapping

import Part as Shapes

from .. import kinds
from ..axes.stacking import axes_of
from ..errors import InputError
from ..freecad_types import DocumentObject, Shape, UserValue
from ..parts.part import Part
from ..scene.members import as_references, references_in
from ..scene.saved_parts import part_of
from ..solids.seat import seat_shape
from .base.properties import Property
from .base.seat_properties import (
    AUTOMATIC,
    SEAT_PROPERTIES,
    length_or_none,
    put_beside,
    seat_of,
    seen_from_parent_of,
    set_dimensions,
)
from .proxy import Proxy, removed_on_error

CLAMP_SLITS = {"for an adjustable bushing": None, "always": True, "never": False}


class Pocket(Proxy):
    """This is the document object of a user's solid with seats or bolt holes cut into it."""

    TYPE_ID = "Part::FeaturePython"
    KIND = kinds.POCKET
    PROPERTIES = (
        Property("Base", "Link", "Pocket", "Your solid, which is left as it is"),
        Property("Parts", "LinkListGlobal", "Pocket", "The bushings and supports to cut seats or bolt holes for"),
        Property(
            "Depth", "Length", "Pocket", "The seat's depth from the bushing's -Z end or flange; 0 cuts right through"
        ),
        Property("HoleDiameter", "Length", "Pocket", "The diameter of the bolt holes" + AUTOMATIC),
        Property("ClampSlit", "Enumeration", "Pocket", "When to cut a slit to clamp with", choices=tuple(CLAMP_SLITS)),
        *SEAT_PROPERTIES,
    )

    def execute(self, obj: DocumentObject) -> None:
        """Cut the seats into the base solid."""
        obj.Shape = pocket_shape(obj, {})


def pocket_shape(obj: DocumentObject, swapped: Mapping[DocumentObject, Part]) -> Shape:
    """Return the cut solid, as it would be if the objects in `swapped` were those other parts."""
    if obj.Base is None:
        raise InputError(f"{obj.Label} has no solid to cut. Set its Base.")
    shape = base = Shapes.getShape(obj.Base)
    if not base.Solids:
        raise InputError(f"{obj.Base.Label} has no solid to cut a seat into.")
    for seated in obj.Parts:
        # A larger block's face may have passed right through a thin plate, which still gets its holes.
        reach = base.BoundBox.DiagonalLength
        tools = (_tool(obj, seated, swapped.get(seated), reach, from_axis) for from_axis in (False, True))
        # Against the whole solid: two bushings in line share one seat.
        tool = next((each for each in tools if base.common(each).Solids), None)
        if tool is None:
            raise InputError(f"The seat of {seated.Label} does not reach {obj.Base.Label}. Move one onto the other.")
        shape = shape.cut(tool)
    whole = Shapes.Compound(shape.Solids)
    whole.Placement = obj.Placement
    return whole


def _tool(pocket: DocumentObject, seated: DocumentObject, part: Part | None, reach: float, from_axis: bool) -> Shape:
    if kinds.kind_of(seated) not in (kinds.BUSHING, kinds.SUPPORT):
        raise InputError(f"{seated.Label} is neither a bushing nor a support.")
    tool = seat_shape(
        part or part_of(seated),
        seat_of(pocket),
        depth=length_or_none(pocket, "Depth"),
        reach=reach,
        clamp_slit=CLAMP_SLITS[pocket.ClampSlit],
        hole_diameter=length_or_none(pocket, "HoleDiameter"),
        length=seated.Length.Value if kinds.kind_of(seated) == kinds.SUPPORT else None,
        from_axis=from_axis,
    )
    tool.Placement = pocket.Placement.inverse().multiply(seen_from_parent_of(pocket, seated)).multiply(tool.Placement)
    return tool


def add_pocket(solid: DocumentObject, parts: UserValue, **dimensions: UserValue) -> DocumentObject:
    """Cut seats or bolt holes into a solid. The result takes the solid's place, also in carriages.

    Args:
        solid: Your solid. It is hidden, and not changed.
        parts: A bushing or support, or a list of them.
        **dimensions: The pocket's properties in snake case and mm, such as fit="H7", clearance=0.2 or depth=20.

    Returns:
        The new object.

    Raises:
        InputError: If a seat does not reach the solid, or if a dimension is unknown or invalid.
    """
    if not hasattr(solid, "Document"):
        raise InputError(f"A solid of the document is needed to cut into, not {solid!r}.")
    body = solid.getParentGeoFeatureGroup()
    if body is not None and body.isDerivedFrom("PartDesign::Body"):
        solid = body
    doc = solid.Document
    seated = [obj for obj, _ in as_references(doc, parts)]
    with removed_on_error(Pocket.create(doc)) as obj:
        put_beside(obj, solid)
        obj.Base, obj.Parts = solid, seated
        set_dimensions(obj, Pocket.PROPERTIES, dimensions)
        obj.Proxy.execute(obj)
    obj.Label = f"{solid.Label} with seat"
    solid.Visibility = False
    for axis in axes_of(doc):
        members = references_in(axis.Carriage)
        if (solid, "") in members:
            axis.Carriage = [(obj, "") if member == (solid, "") else member for member in members]
    return obj
