"""The contents of containers and links that another addon defines in Python, such as those of Assembly3.

FreeCAD answers for such an object through its sub-object interface, but only while that addon is installed.
Without the addon, the object still has the properties in which it was saved, and those are read instead.
"""

from __future__ import annotations

import re
from typing import NamedTuple

import FreeCAD as App

from ..freecad_types import DocumentObject, Matrix

_MEMBER_LISTS = ("ElementList", "Group")
_FACE_EDGE_OR_VERTEX = re.compile(r"(?:^|\.)(?:Face|Edge|Vertex)\d+$")
_BOOLEAN_ASSEMBLIES = ("Fuse", "Cut", "Common")  # values of an Assembly3 assembly's BuildShape


class ContainedObject(NamedTuple):
    """This is one object directly inside a scripted container."""

    obj: DocumentObject
    step: str  # its part of a subname, with the dot
    matrix: Matrix  # its frame in the container's; None where that is its own Placement


def is_scripted_link(obj: DocumentObject) -> bool:
    """Return whether a scripted object stands for one other object, rather than holding a list of them."""
    if not obj.hasExtension("App::LinkBaseExtension"):
        return False
    return "LinkedObject" in obj.PropertiesList or obj.getLinkedObject(False) is not obj


def is_constraint_reference(link: DocumentObject) -> bool:
    """Return whether a scripted link only marks the face, edge or vertex that a constraint acts on."""
    if {"Offset", "_Parent"} <= set(link.PropertiesList):  # Assembly3's elements, which may refer to each other
        return True
    target = getattr(link, "LinkedObject", None)
    subnames = target[1] if isinstance(target, tuple) else ()
    return any(_FACE_EDGE_OR_VERTEX.search(name) for name in ([subnames] if isinstance(subnames, str) else subnames))


def is_scripted_container(obj: DocumentObject) -> bool:
    """Return whether a scripted object is to be read as the objects in it, rather than as a shape of its own."""
    has_shape = obj.isDerivedFrom("Part::Feature") and not obj.Shape.isNull()
    if not obj.hasExtension("App::LinkBaseExtension"):
        return not has_shape and bool(obj.getSubObjects())
    if not has_shape:
        return True
    # Of a frozen assembly in another file, FreeCAD loads only the shape.
    return getattr(obj, "BuildShape", None) not in _BOOLEAN_ASSEMBLIES and bool(contents_of(obj))


def contents_of(container: DocumentObject) -> list[ContainedObject]:
    """Return the objects directly inside a link group or a scripted container."""
    if container.hasExtension("App::LinkBaseExtension"):
        # FreeCAD's own list also has the members of plain groups, which would then be counted twice.
        listed = dict.fromkeys(obj for obj in _saved_members(container) if obj is not None)
        if listed:
            return [ContainedObject(obj, f"{obj.Name}.", None) for obj in listed]
    contents = []
    for step in container.getSubObjects():
        found = container.getSubObject(step, retType=2, matrix=App.Matrix(), transform=False)
        if not found or found[0] is None:
            raise LookupError(f"it lists {step.rstrip('.')}, but cannot find it")
        contents.append(ContainedObject(found[0], step, found[1]))
    return contents


def shows_member(container: DocumentObject, step: str, member: DocumentObject) -> bool:
    """Return whether a container shows a member. A link group keeps this itself, apart from the member's Visibility."""
    answer = container.isElementVisible(step[:-1])
    if answer >= 0:
        return bool(answer)
    if not container.hasExtension("App::LinkBaseExtension"):
        return bool(member.Visibility)
    saved = dict(zip(_saved_members(container), getattr(container, "VisibilityList", ())))
    return bool(saved.get(member, True))


def _saved_members(container: DocumentObject) -> list[DocumentObject]:
    lists = (getattr(container, name, None) for name in _MEMBER_LISTS)
    return next((members for members in lists if members and isinstance(members, list)), [])
