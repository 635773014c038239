"""An axis's lists of bushings and carriage parts, as the occurrences in the machine that they stand for."""

from __future__ import annotations

from typing import Iterable, Tuple

import FreeCAD as App

from .. import kinds
from ..errors import InputError
from ..freecad_types import Document, DocumentObject, UserValue
from .instances import Instance
from .scene import Scene, scene_of
from .tree import is_alive

Reference = Tuple[DocumentObject, str]  # an object, and the path to something inside it


def require_document(doc: Document) -> Document:
    """Return `doc`. Raises InputError unless it is an open FreeCAD document."""
    if not isinstance(doc, App.Document):
        raise InputError(f"A FreeCAD document is needed, not {described(doc)}. Create or open one first.")
    if doc not in App.listDocuments().values():
        raise InputError("That document has been closed.")
    return doc


def require_object(obj: DocumentObject) -> DocumentObject:
    """Return `obj`. Raises InputError unless it is a document object that still exists."""
    if not isinstance(obj, App.DocumentObject):
        raise InputError(f"A document object is needed, not {described(obj)}.")
    if not is_alive(obj):
        raise InputError("That object has been deleted, or its document closed.")
    return obj


def require_axis(obj: DocumentObject) -> DocumentObject:
    """Return `obj`. Raises InputError unless it is an axis."""
    if not isinstance(obj, App.DocumentObject) or kinds.kind_of(require_object(obj)) != kinds.AXIS:
        raise InputError(f"An axis is needed, not {described(obj)}.")
    return obj


def described(value: UserValue) -> str:
    """Return words that name any value in an error message."""
    if isinstance(value, (App.DocumentObject, App.Document)):
        return repr(value.Label) if is_alive(value) else "one that has been deleted"
    return repr(value)


def as_references(doc: Document, members: UserValue) -> list[Reference]:
    """Return one or several objects, or (object, subname) pairs, as a list of such pairs without repeats.

    Raises InputError for anything else, and for an object of another document.
    """
    is_pair = isinstance(members, tuple) and len(members) == 2 and isinstance(members[1], str)
    if is_pair or isinstance(members, (App.DocumentObject, str)) or not hasattr(members, "__iter__"):
        members = [members]
    references = []
    for member in members:
        obj, subname = member if isinstance(member, tuple) and len(member) == 2 else (member, "")
        if not isinstance(subname, str):
            raise InputError(f"A document object is needed, not {member!r}.")
        if require_object(obj).Document != doc:
            raise InputError(f"{obj.Label} is in another document. Link it into {doc.Label}, and use the link.")
        references.append((obj, subname))
    return list(dict.fromkeys(references))


def references_in(link_list: Iterable[UserValue]) -> list[Reference]:
    """Return the value of a link list property as (object, subname) pairs. FreeCAD groups the subnames by object."""
    return [(obj, subname) for obj, subnames in link_list for subname in subnames or ("",)]


def instances_of(scene: Scene, references: Iterable[Reference]) -> list[Instance]:
    """Return the parts that the references stand for, each once."""
    found = {instance.key: instance for obj, subname in references for instance in scene.under(obj, subname)}
    return list(found.values())


def bushings_among(doc: Document, references: Iterable[Reference]) -> None:
    """Raise InputError if one of the references contains no bushing."""
    scene = scene_of(doc)
    for obj, subname in references:
        if not any(instance.kind == kinds.BUSHING for instance in scene.under(obj, subname)):
            raise InputError(f"{obj.Label} is not a bushing and contains none. Scan the model to adopt your own parts.")
