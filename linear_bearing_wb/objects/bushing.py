"""A bushing or block from the catalogue."""

from __future__ import annotations

from .. import kinds
from ..freecad_types import Document, DocumentObject, Placement
from ..scene.saved_parts import part_for_kind
from ..solids.build import part_shape
from .base.catalogue_part import PART_PROPERTIES, carry, carry_current
from .base.properties import Property
from .proxy import PlacedSolid, finish, removed_on_error

BALL_PROPERTIES = (
    Property("RowsFixed", "Bool", "Balls", "The ball rows will be fitted at Row Angle, not in their worst position"),
    Property("RowAngle", "Angle", "Balls", "The angle from the part's +Y to one ball row, about its Z"),
    Property(
        "Clearance", "Distance", "Balls", "The radial clearance, or half the play on the diameter; negative for preload"
    ),
    Property("BallDiameter", "Length", "Balls", "The balls' diameter, for the elastic method; 0 uses an estimate"),
    Property("BallsPerRow", "Integer", "Balls", "Loaded balls in a row, for the elastic method; 0 takes an estimate"),
)


class Bushing(PlacedSolid):
    """This is the document object of a bushing or guide block from the catalogue."""

    KIND = kinds.BUSHING
    PROPERTIES = (*PART_PROPERTIES, *BALL_PROPERTIES)

    def rebuild(self, obj: DocumentObject) -> None:
        """Build the solid of the current part number."""
        self.set_shape(obj, part_shape(carry_current(obj)))


def add_bushing(doc: Document, part: str, placement: Placement = None) -> DocumentObject:
    """Insert a bushing or guide block from the catalogue.

    Args:
        doc: The document.
        part: The part's name, such as "LM8UU" or "MGN12H".
        placement: Where to put it. Its origin is the centre of its bore, with Z along the shaft.

    Returns:
        The new object.

    Raises:
        UnknownPartError: If the catalogue has no such part.
        InputError: If the part is a support or a rail, or if the placement is invalid.
    """
    found = part_for_kind(part, kinds.BUSHING)
    with removed_on_error(Bushing.create(doc)) as obj:
        carry(obj, found)
        return finish(obj, placement)
