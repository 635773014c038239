"""A shaft support, a rail under a shaft or a profile rail from the catalogue."""

from __future__ import annotations

from .. import kinds
from ..errors import InputError, positive
from ..freecad_types import Document, DocumentObject, Placement
from ..parts.part import RAIL
from ..scene.saved_parts import part_for_kind
from ..solids.build import part_shape
from .base.catalogue_part import PART_PROPERTIES, carry, carry_current
from .base.properties import EDITABLE, HIDDEN, Property
from .proxy import PlacedSolid, finish, removed_on_error


class Support(PlacedSolid):
    """This is the document object of a shaft support, a support rail or a profile rail."""

    KIND = kinds.SUPPORT
    PROPERTIES = (
        *PART_PROPERTIES,
        Property("Clamped", "Bool", "Support", "The support clamps the shaft. Otherwise it acts as a pinned support"),
        Property("Length", "Length", "Support", "The length that a rail is cut to"),
    )

    def rebuild(self, obj: DocumentObject) -> None:
        """Build the solid of the current part number, and show only the properties that apply to it."""
        part = carry_current(obj)
        obj.setEditorMode("Length", EDITABLE if part.kind == RAIL else HIDDEN)
        obj.setEditorMode("Clamped", HIDDEN if part.is_guide_rail else EDITABLE)
        self.set_shape(obj, part_shape(part, obj.Length.Value))


def add_support(
    doc: Document, part: str, placement: Placement = None, *, clamped: bool = False, length: float | None = None
) -> DocumentObject:
    """Insert a shaft support, a support rail or a profile rail from the catalogue.

    Args:
        doc: The document.
        part: The part's name, such as "SK20", "SBR16" or "MGNR12".
        placement: Where to put it, with Z along the travel. A rail is centred on this point.
        clamped: If True, it keeps the shaft straight over its thickness. Otherwise it acts as a pinned support.
        length: The length of a rail, in mm.

    Returns:
        The new object.

    Raises:
        UnknownPartError: If the catalogue has no such part.
        InputError: If the part is a bearing, if a rail has no length, or if another support is given one.
    """
    found = part_for_kind(part, kinds.SUPPORT)
    if found.kind == RAIL and length is None:
        raise InputError(f"{found.name} is a rail: give its length.")
    if found.kind != RAIL and length is not None:
        raise InputError(f"{found.name} is not a rail, so it takes no length.")
    with removed_on_error(Support.create(doc)) as obj:
        carry(obj, found)
        obj.Clamped = bool(clamped)
        if length is not None:
            obj.Length = positive("The rail's length", length)
        return finish(obj, placement)
