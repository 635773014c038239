"""The user's selection, as references and as parts of the machine."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import FreeCADGui as Gui

from .. import kinds
from ..freecad_types import Document, DocumentObject, Vector

if TYPE_CHECKING:
    from ..scene.instances import Instance


class Pick(NamedTuple):
    """One selected object, face, edge or vertex."""

    root: DocumentObject  # at the top of the tree
    path: str  # from the root to the picked object: "" or "Part.Box."
    element: str  # "" or "Face3"
    point: Vector  # where it was clicked, in the world; None if it was picked in the tree

    @property
    def obj(self) -> DocumentObject:
        """The selected object itself."""
        return self.root.getSubObject(self.path, retType=1) if self.path else self.root

    @property
    def reference(self) -> tuple[DocumentObject, str]:
        """The whole object, as (root, subname)."""
        return self.root, self.path

    @property
    def element_reference(self) -> tuple[DocumentObject, str]:
        """The selected face, edge or vertex, as (root, subname)."""
        return self.root, self.path + self.element


def picks(doc: Document) -> list[Pick]:
    """Return all that is selected in a document."""
    found = []
    for selected in Gui.Selection.getSelectionEx(doc.Name, 0):
        subnames, points = selected.SubElementNames or ("",), selected.PickedPoints
        for i, subname in enumerate(subnames):
            *steps, element = subname.split(".")
            # From 1.0 on, a mapped element name such as ";g1;SKT" stands in front of the plain one.
            plain = next((n for n, step in enumerate(steps) if step.startswith(";")), len(steps))
            point = points[i] if element and len(points) == len(subnames) and points[i].Length else None
            found.append(Pick(selected.Object, "".join(f"{step}." for step in steps[:plain]), element, point))
    return found


def references(doc: Document) -> list[tuple[DocumentObject, str]]:
    """Return the selected objects as (root, subname), each once, without faces and edges."""
    return list(dict.fromkeys(pick.reference for pick in picks(doc)))


def objects(doc: Document, *wanted: str) -> list[DocumentObject]:
    """Return the selected objects, each once. If any kinds are `wanted`, only objects of those kinds count."""
    found = dict.fromkeys(pick.obj for pick in picks(doc))
    return [obj for obj in found if obj is not None and (not wanted or kinds.kind_of(obj) in wanted)]


def instances(doc: Document) -> list[Instance]:
    """Return the parts of the machine that are selected, or that lie in a selected container."""
    from ..scene.members import instances_of
    from ..scene.scene import scene_of

    return instances_of(scene_of(doc), references(doc))


def select(doc: Document, *keys: str | None) -> bool:
    """Select parts by their keys or objects by their names, and return whether any was found."""
    from ..scene.scene import scene_of

    Gui.Selection.clearSelection()
    for key in filter(None, keys):
        instance = scene_of(doc).by_key.get(key)
        if instance is not None:
            shown = instance.host or instance
            subname = shown.subname
            # A compound's members have no place of their own in FreeCAD's selection.
            while subname and shown.root.getSubObject(subname, retType=1) is None:
                subname = subname[: subname.rfind(".", 0, -1) + 1]
            Gui.Selection.addSelection(doc.Name, shown.root.Name, subname)
        elif doc.getObject(key) is not None:
            Gui.Selection.addSelection(doc.getObject(key))
    return bool(Gui.Selection.getSelectionEx(doc.Name, 0))
