"""Putting a new part into the right container, and making it follow what it was snapped to."""

from __future__ import annotations

import FreeCADGui as Gui

from .. import kinds
from ..freecad_types import Document, DocumentObject, Placement
from ..objects import following
from ..objects.base import attachment
from ..objects.joining import active_assembly, is_inside
from ..scene.originals import is_assembly
from ..scene.placements import world_placement
from .seats import Seat
from .snapping import support_of

_ASSEMBLY_WORKBENCH = "AssemblyWorkbench"


def active_container(doc: Document) -> DocumentObject | None:
    """Return the assembly that is being edited, or the active Part, or None."""
    views = Gui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")
    parts = (view.getActiveObject("part") for view in views)
    return active_assembly(doc) or next((part for part in parts if part is not None and part.Document == doc), None)


def can_follow(doc: Document, seat: Seat) -> bool:
    """Return whether a new part can be attached to this seat.

    FreeCAD's attachment ignores containers, and in an assembly it would work against the solver.
    """
    container, target, _ = support_of(seat)
    if target is None or active_container(doc) not in (None, container):
        return False
    return container is None or not is_assembly(container)


def gets_joint(doc: Document, seat: Seat) -> bool:
    """Return whether a part on this seat is held by a joint of the active assembly."""
    assembly = active_assembly(doc)
    return assembly is not None and seat.part is not None and is_inside(assembly, seat.part)


def put(obj: DocumentObject, world: Placement, seat: Seat | None, *, follows: bool, share: float = 0.0) -> None:
    """Move a new object to the `world` placement, in the active container or else in that of its seat.

    With a `share`, it keeps its distance from that share of its shaft's length.
    """
    doc = obj.Document
    home, target, edge = (None, None, "") if seat is None else support_of(seat)
    container = active_container(doc) or home
    attachment.detach(obj)
    if container is not None and obj.getParentGeoFeatureGroup() != container:
        container.addObject(obj)
    obj.Placement = world if container is None else world_placement(container).inverse().multiply(world)
    if follows and seat is not None and can_follow(doc, seat):
        attachment.attach(obj, target, edge)
        if share and kinds.kind_of(target) == kinds.SHAFT:
            following.keep_at(obj, following.ALONG_ITS_SHAFT, obj.AttachmentOffset.Base.z, target, share)


def open_for_dragging(assembly: DocumentObject) -> None:
    """Make an assembly the active one, as a double-click does. Only then does FreeCAD drag its parts."""
    if active_assembly(assembly.Document) != assembly and _ASSEMBLY_WORKBENCH in Gui.listWorkbenches():
        workbench = Gui.activeWorkbench().name()
        Gui.activateWorkbench(_ASSEMBLY_WORKBENCH)
        Gui.getDocument(assembly.Document.Name).setEdit(assembly)
        Gui.activateWorkbench(workbench)
