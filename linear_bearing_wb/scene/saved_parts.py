"""Reads the figures that a document stores for a part. They apply even if the catalogue differs or lacks the part."""

from __future__ import annotations

from .. import kinds
from ..errors import InputError
from ..freecad_types import DocumentObject
from ..parts import part as parts
from ..parts.catalogue import UnknownPartError, blocks_for, find_part
from ..parts.part import Part
from ..parts.snapshot import differences, from_json
from .custom_part import custom_part, is_custom


def part_for_kind(name: str, kind: str) -> Part:
    """Return the catalogue's part of this name. Raises InputError if it is unknown, or is not of this kind."""
    part = find_part(name)
    if (part.kind == parts.BUSHING) == (kind == kinds.SUPPORT):
        hint = f" Its rail is {part.rail}." if part.rail else ""
        if part.is_guide_rail and blocks_for(part):
            hint = f" Its blocks are {', '.join(block.name for block in blocks_for(part))}."
        wanted = "support" if kind == kinds.SUPPORT else "bushing"
        raise InputError(f"{part.name} is a {part.kind}, not a {wanted}.{hint}")
    return part


def part_of(obj: DocumentObject) -> Part:
    """Return the part of a bushing or support. The catalogue is read again only if the part number has changed."""
    require_known_format(obj)
    if is_custom(obj):
        return custom_part(obj)
    try:
        part = from_json(obj.PartData)
        if part.name == obj.PartNumber:
            return part
    except InputError:
        if obj.PartData:
            raise
    return part_for_kind(obj.PartNumber, obj.LinearBearingType)


def require_known_format(obj: DocumentObject) -> None:
    """Raise InputError if the object was saved by a newer version of the workbench."""
    if obj.FormatVersion > kinds.FORMAT_VERSION:
        raise InputError(f"{obj.Label} was saved by a newer version of the workbench. Update the workbench.")


def catalogue_change(part: Part) -> str | None:
    """Return a message on how the catalogue now differs from the stored part, or None if it does not."""
    try:
        current = find_part(part.name)
    except UnknownPartError:
        return f"{part.name} is not in this machine's catalogue; the document's own figures are used."
    changes = [] if current == part else differences(part, current)
    if not changes:
        return None
    return (
        f"The catalogue's {part.name} now differs ({'; '.join(changes)}). The document's figures are used; "
        "Use Update Parts to take the catalogue's figures."
    )
