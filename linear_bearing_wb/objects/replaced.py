"""A shapeless marker which says that a catalogue part has taken the place of a drawn one.

Saved files name this module, so it must stay here.
"""

from __future__ import annotations

from .. import kinds
from ..errors import InputError
from ..freecad_types import DocumentObject
from .base.properties import HIDDEN, READ_ONLY, Property, output
from .proxy import Proxy

# What it takes over from the marker of the adopted part, by which the scene finds the drawn solids
SOURCE_PROPERTIES = (
    Property("Source", "LinkSubGlobal", "Replaced", "The geometry that is no longer in the machine", mode=READ_ONLY),
    Property("SourcePlacement", "Placement", "Replaced", "Where the part lay in that geometry", mode=HIDDEN),
    output("SourceSolids", "IntegerList", "Replaced", "Which of its solids were this part", mode=HIDDEN),
    output("SourceBodies", "IntegerList", "Replaced", "Which of its shells were this part", mode=HIDDEN),
)


class ReplacedPart(Proxy):
    """This marks a drawn part as replaced. That part is then not weighed, supports nothing, and is not scanned."""

    KIND = kinds.REPLACED
    PROPERTIES = (
        *SOURCE_PROPERTIES,
        Property("Replacement", "LinkGlobal", "Replaced", "The catalogue part in its place", mode=READ_ONLY),
    )

    def execute(self, obj: DocumentObject) -> None:
        """Turn red in the tree if the catalogue part has been deleted while the drawn one is still there."""
        if obj.Replacement is None and obj.Source is not None:
            raise InputError(f"The catalogue part is gone. To use the drawn one, delete {obj.Label} and scan again.")
