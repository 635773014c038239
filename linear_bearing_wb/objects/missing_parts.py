"""Places the parts that complete a guide, where a scan found only half of it."""

from __future__ import annotations

from ..errors import InputError
from ..freecad_types import Document, DocumentObject
from ..scan.recognition.incomplete_guides import IncompleteGuide, MissingPart
from .base.undo import transaction
from .bushing import add_bushing
from .shaft import add_shaft
from .support import add_support


def place_missing(doc: Document, sighting: IncompleteGuide) -> list[DocumentObject]:
    """Add the parts that would complete an incomplete guide, as one undo step. Scan again afterwards.

    Args:
        doc: The document.
        sighting: An incomplete guide, from the list `sightings` of a scan.

    Returns:
        The new bushings, blocks, shafts or rails.

    Raises:
        InputError: If `sighting` is not one of a scan's incomplete guides, or if it offers no part to place.
    """
    if not isinstance(sighting, IncompleteGuide):
        raise InputError(
            f"One of a scan's incomplete guides is needed, such as scan(doc).sightings[0], not {sighting!r}."
        )
    if not sighting.missing:
        raise InputError(f"There is no part to place. {sighting.message}")
    with transaction(doc, "Place missing parts"):
        return [_placed(doc, missing) for missing in sighting.missing]


def _placed(doc: Document, missing: MissingPart) -> DocumentObject:
    if missing.part is None:
        return add_shaft(doc, missing.diameter, missing.length, missing.placement)
    if missing.part.is_guide_rail:
        return add_support(doc, missing.part.name, missing.placement, length=missing.length)
    return add_bushing(doc, missing.part.name, missing.placement)
