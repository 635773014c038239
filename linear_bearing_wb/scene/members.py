"""An axis's lists of bushings and carriage parts, as the occurrences in the machine that they stand for."""

from __future__ import annotations

from typing import Any, Iterable, Tuple

from .. import kinds
from ..errors import InputError
from .instances import Instance
from .scene import Scene, scene_of

Reference = Tuple[Any, str]  # an object, and the path to something inside it


def as_references(doc: Any, members: Iterable[Any]) -> list[Reference]:
    if hasattr(members, "Document"):
        members = [members]
    references = []
    for member in members:
        obj, subname = member if isinstance(member, tuple) and len(member) == 2 else (member, "")
        if not hasattr(obj, "Document") or not isinstance(subname, str):
            raise InputError(f"A document object is needed, not {member!r}.")
        if obj.Document != doc:
            raise InputError(f"{obj.Label} is in another document. Link it into {doc.Label}, and use the link.")
        references.append((obj, subname))
    return list(dict.fromkeys(references))


def references_in(link_list: Iterable[Any]) -> list[Reference]:
    """FreeCAD groups the subnames of a link list by object."""
    return [(obj, subname) for obj, subnames in link_list for subname in subnames or ("",)]


def instances_of(scene: Scene, references: Iterable[Reference]) -> list[Instance]:
    found = {instance.key: instance for obj, subname in references for instance in scene.under(obj, subname)}
    return list(found.values())


def bushings_among(doc: Any, references: Iterable[Reference]) -> None:
    """Refuse a list of bushings that names something else."""
    scene = scene_of(doc)
    for obj, subname in references:
        if not any(instance.kind == kinds.BUSHING for instance in scene.under(obj, subname)):
            raise InputError(f"{obj.Label} is not a bushing and holds none. Scan the model to adopt your own parts.")
