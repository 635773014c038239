"""Putting a new part into the right container, and making it follow what it was snapped to."""

from __future__ import annotations

from typing import Any

import FreeCADGui as Gui

from .. import kinds
from ..objects.base import attachment
from ..objects.joining import active_assembly, add_slider
from ..scene.originals import is_assembly
from ..scene.scene import scene_of
from .snapping import Seat, support_of


def active_container(doc: Any) -> Any | None:
    """The assembly that is being edited, or the active Part."""
    views = Gui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")
    parts = (view.getActiveObject("part") for view in views)
    return active_assembly(doc) or next((part for part in parts if part is not None and part.Document == doc), None)


def can_follow(doc: Any, seat: Seat) -> bool:
    """FreeCAD's attachment knows nothing of containers, and in an assembly it would fight the solver."""
    container, target, _ = support_of(seat)
    if target is None or active_container(doc) not in (None, container):
        return False
    return container is None or not is_assembly(container)


def gets_joint(doc: Any, seat: Seat) -> bool:
    assembly = active_assembly(doc)
    if assembly is None or seat.kind != kinds.SHAFT:
        return False
    return all(assembly in (part.host or part).path for part in scene_of(doc).under(*seat.pick.reference))


def put(obj: Any, world: Any, seat: Seat | None, *, follows: bool) -> None:
    """Move a new object to the `world` placement, in the active container or else in that of its seat."""
    doc = obj.Document
    home, target, edge = (None, None, "") if seat is None else support_of(seat)
    container = active_container(doc) or home
    attachment.detach(obj)
    if container is not None and obj.getParentGeoFeatureGroup() != container:
        container.addObject(obj)
    obj.Placement = world if container is None else container.getGlobalPlacement().inverse().multiply(world)
    if follows and seat is not None and can_follow(doc, seat):
        attachment.attach(obj, target, edge)


def join(bushing: Any, seat: Seat) -> None:
    """In an active assembly, let a bushing slide on the shaft that it was snapped to."""
    if gets_joint(bushing.Document, seat):
        add_slider(active_assembly(bushing.Document), bushing, seat.pick.reference)
