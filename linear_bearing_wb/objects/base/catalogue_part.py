"""What bushings and supports share: a part number, and the document's own copy of that part's figures."""

from __future__ import annotations

from functools import lru_cache

from ...freecad_types import DocumentObject
from ...parts.part import Part
from ...parts.snapshot import to_json
from ...scene.saved_parts import part_of
from .properties import HIDDEN, Property, assign, output

PART_PROPERTIES = (
    Property("PartNumber", "String", "Part", "The catalogue's name for the part, such as LM8UU or SK8"),
    output("PartData", "String", "Part", "The part's figures as this document carries them", mode=HIDDEN),
    output("Maker", "String", "Part", "Whose table the figures come from"),
    output("Notes", "StringList", "Part", "Corrections and assumptions in the part's data"),
)
_as_json = lru_cache(maxsize=128)(to_json)


def carry(obj: DocumentObject, part: Part) -> None:
    """Store `part` in the object. A label that names the old part is changed to name the new one."""
    assign(obj, PartNumber=part.name)
    data = _as_json(part)
    if obj.PartData == data:
        return
    if obj.Label == obj.Name or (obj.Label.startswith(obj.Name + " (") and obj.Label.endswith(")")):
        obj.Label = f"{obj.Name} ({part.name})"
    obj.PartData, obj.Maker, obj.Notes = data, part.maker or "no named maker", list(part.notes)


def carry_current(obj: DocumentObject) -> Part:
    """Return the object's part, and store it if the part number has changed."""
    part = part_of(obj)
    carry(obj, part)
    return part
